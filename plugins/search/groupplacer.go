package search

import (
	"encoding/binary"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/groups"
)

const (
	// maxKeptPieces bounds the memory for layouts that were found before.
	maxKeptPieces = 1 << 19
	// nearMiss is the share of the volume that a quick search must place for a longer one to follow.
	nearMiss = 0.9
)

// groupPlacer lays out whole groups in one container by the plain search, and remembers its answers.
// Its searches grow longer as the run goes on.
type groupPlacer struct {
	*solver
	cargo      *groups.Cargo
	containers int     // in the first plan
	start      float64 // the seconds that were left then
	layouts    map[string]layout
	kept       int // pieces in layouts
}

type layout struct {
	boxes   []model.Box
	seconds float64 // that it was given
}

func (s *solver) newGroupPlacer(cargo *groups.Cargo, containers int) *groupPlacer {
	return &groupPlacer{solver: s, cargo: cargo, containers: containers, start: s.budget.Left(), layouts: map[string]layout{}}
}

// place returns as much of some lots as it can get into a container.
func (p *groupPlacer) place(container int, lots []groups.Lot, b budget.Budget) []model.Box {
	key, pieces := binary.AppendUvarint(nil, uint64(container)), 0
	for _, l := range lots {
		key = binary.AppendUvarint(binary.AppendUvarint(key, uint64(l.Unit)), uint64(l.Count))
		pieces += l.Count * p.cargo.Units[l.Unit].Pieces
	}
	p.budget.Spend(1e-6 + 1e-7*float64(pieces))
	n := float64(pieces)
	quick := 1e-4 + 2e-5*n
	long := max(quick, (p.start-p.budget.Left())/float64(8*(1+p.containers)))
	best, known := p.layouts[string(key)]
	if !known {
		best = layout{p.search(container, lots, b.AtMost(quick)), quick}
	}
	// A few pieces that do not fit can miss by much.
	promising := volumeOf(best.boxes) >= nearMiss*p.cargo.Sum(lots).Volume || pieces-len(best.boxes) == 1
	if len(best.boxes) < pieces && promising && min(long, 5e-5*n*n) > 3*best.seconds {
		best.seconds = min(long, 5e-5*n*n)
		if boxes := p.search(container, lots, b.AtMost(best.seconds)); volumeOf(boxes) >= volumeOf(best.boxes) {
			best.boxes = boxes
		}
	}
	if !known {
		p.kept += pieces
	}
	if p.kept > maxKeptPieces {
		clear(p.layouts)
		p.kept = 0
	}
	p.layouts[string(key)] = best
	return best.boxes
}

func (p *groupPlacer) search(container int, lots []groups.Lot, b budget.Budget) []model.Box {
	part := p.cargo.Problem(lots)
	part.Valued = false
	if p.in.Objective == model.Bins || p.in.Objective == model.Knapsack {
		c := p.in.Containers[container]
		c.Stock, c.Rates = 1, nil
		part.Objective, part.Containers = model.Knapsack, []model.ContainerType{c}
		// Pieces outside the groups can go elsewhere, so they are worth less.
		if slices.ContainsFunc(part.Source, func(item int) bool { return !p.cargo.Grouped(item) }) {
			part.Valued = p.in.Valued || slices.ContainsFunc(part.Source, p.cargo.Grouped)
			p.setValues(&part.Instance, part.Source, p.cargo.Sum(lots))
		}
	}
	p.budget.Spend(2e-5 + 1e-6*float64(part.Pieces()) + 5e-6*float64(len(part.Items)))
	other := p.solveOther(&part.Instance, nil, b)
	if other == nil || len(other.best.Loads) == 0 {
		return nil
	}
	return part.Restore(other.best.Loads[0].Boxes)
}

// setValues gives each piece outside the groups its share of the profit, and each piece of a group several times its share of the volume.
func (p *groupPlacer) setValues(part *model.Instance, source []int, total groups.Totals) {
	const scale, groupFactor = 1e12, 4
	for k, item := range source {
		share := p.volume(item) / total.Volume
		if p.cargo.Grouped(item) {
			share *= groupFactor
		} else if p.in.Valued {
			share = p.in.Profit(item).Float64() / max(1, total.Profit)
		}
		part.Items[k].Value = 1 + int64(scale*share)
	}
}
