package report

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/cubage/cubage/engine/model"
)

// shipment is where the pieces of one group are.
type shipment struct {
	name          string
	pieces, loads []int // how many are in which load, from 1
}

// shipments returns the groups that a plan has pieces of, those in most loads first.
func shipments(p *model.Problem, s *model.Solution) (all []*shipment) {
	byName, byItem := map[string]*shipment{}, map[string]*shipment{}
	for i := range p.Items {
		it := &p.Items[i]
		if it.Group == "" {
			continue
		}
		if byName[it.Group] == nil {
			byName[it.Group] = &shipment{name: it.Group}
			all = append(all, byName[it.Group])
		}
		byItem[cmp.Or(it.ID, strconv.Itoa(i+1))] = byName[it.Group]
	}
	if all == nil {
		return nil
	}
	for l, piece := range cargo(s) {
		if g := byItem[piece.Item]; g != nil {
			g.add(l + 1)
		}
	}
	all = slices.DeleteFunc(all, func(g *shipment) bool { return g.loads == nil })
	slices.SortStableFunc(all, func(a, b *shipment) int { return len(b.loads) - len(a.loads) })
	return all
}

func (g *shipment) add(load int) {
	if len(g.loads) == 0 || g.loads[len(g.loads)-1] != load {
		g.pieces, g.loads = append(g.pieces, 0), append(g.loads, load)
	}
	g.pieces[len(g.pieces)-1]++
}

// shipments says which loads hold each group, where there is a choice of loads.
func (p *page) shipments(problem *model.Problem, s *model.Solution) {
	all := shipments(problem, s)
	if len(all) == 0 || len(s.Containers) < 2 {
		return
	}
	const maxParts = 4
	rows := [][]string{{"group", "where"}}
	for _, g := range all[:min(len(all), maxRows)] {
		var parts []string
		for k, load := range g.loads[:min(len(g.loads), maxParts)] {
			parts = append(parts, counted(g.pieces[k], "piece")+" in load "+count(load))
		}
		if len(g.loads) > maxParts {
			parts = append(parts, "and some in "+counted(len(g.loads)-maxParts, "more load"))
		}
		rows = append(rows, []string{name(g.name), strings.Join(parts, ", ")})
	}
	p.line("")
	p.table("ll", rows)
	if len(all) > maxRows {
		p.line("  and %s", counted(len(all)-maxRows, "more group"))
	}
}
