package sheet

import (
	"cmp"
	"fmt"
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
)

// loadList is a plan as rows. A value is a string, an int, a model.Decimal or nil.
type loadList struct {
	*model.Solution
	problem *model.Problem
	items   map[string]*model.Item
	labels  map[string]bool // of the pallets
}

func newLoadList(p *model.Problem, s *model.Solution) *loadList {
	l := &loadList{verify.Describe(p, s), p, make(map[string]*model.Item, len(p.Items)), map[string]bool{}}
	for i := range s.Pallets {
		l.labels[s.Pallets[i].Label] = true
	}
	if len(s.Pallets) > 0 {
		p = p.VehicleStage(s.Pallets) // its items include the pallets
	}
	for i := range p.Items {
		l.items[cmp.Or(p.Items[i].ID, strconv.Itoa(i+1))] = &p.Items[i]
	}
	return l
}

func withUnit(header, unit string) string {
	if unit == "" {
		return header
	}
	return header + " (" + unit + ")"
}

// measureHeaders heads a position, a size and a weight.
func (l *loadList) measureHeaders(position string) (headers []any) {
	for _, name := range []string{position + "x", position + "y", position + "z", "Length", "Width", "Height"} {
		headers = append(headers, withUnit(name, l.Units.Length))
	}
	return append(headers, withUnit("Weight", l.Units.Weight))
}

// summary gives a container's pieces, centre of gravity, size, weight and fill.
func summary(c *model.LoadedContainer) []any {
	var g model.Point
	if c.CenterOfGravity != nil {
		g = *c.CenterOfGravity
	}
	return []any{len(c.Placements), g.X, g.Y, g.Z, c.Length, c.Width, c.Height, c.Weight, inPercent(c.Fill)}
}

// pieces yields the step and the row of each piece: its item, position, size, weight, stop and note.
func (l *loadList) pieces(container int) iter.Seq2[int, []any] {
	fixed := l.problem.FixedSteps(l.Solution, container)
	if fixed == nil {
		return l.piecesOf(&l.Containers[container], nil, nil)
	}
	return l.piecesOf(&l.Containers[container], &l.problem.Fixed[container], fixed)
}

// piecesOf is pieces for any load. The steps in fixed, from 0, are those of the given container.
func (l *loadList) piecesOf(c *model.LoadedContainer, given *model.FixedContainer, fixed []int) iter.Seq2[int, []any] {
	return func(yield func(int, []any) bool) {
		for i := range c.Placements {
			p := &c.Placements[i]
			var weight, stop, note any
			if item := l.items[p.Item]; item != nil {
				weight, note = item.Weight, handling(item, p)
				if _, isFixed := slices.BinarySearch(fixed, i); isFixed {
					note = fixedNote(given, handling(item, p))
				}
				if item.Stop != nil {
					stop = *item.Stop
				}
			}
			if !yield(i+1, []any{p.Item, p.X, p.Y, p.Z, p.Length, p.Width, p.Height, weight, stop, note}) {
				return
			}
		}
	}
}

// fixedNote puts the mark of a fixed piece before its other notes.
func fixedNote(f *model.FixedContainer, others string) string {
	mark := "fixed in place"
	if f.Loaded {
		mark = "loaded already"
	}
	return strings.TrimSuffix(mark+"; "+others, "; ")
}

func handling(item *model.Item, p *model.Placement) string {
	// A side may have been rounded, so the side that stands up is the nearest one.
	off := func(side model.Decimal) float64 {
		d := side.Float64() - p.Height.Float64()
		return d * d
	}
	var notes []string
	if min(off(item.Length), off(item.Width)) < off(item.Height) {
		notes = append(notes, "on its side")
	}
	if item.Stackable != nil && !*item.Stackable {
		notes = append(notes, "nothing on top")
	}
	if item.Fragility == 1 {
		notes = append(notes, "fragile")
	} else if item.Fragility > 1 {
		notes = append(notes, fmt.Sprintf("fragile (level %d)", item.Fragility))
	}
	if item.FloorOnly {
		notes = append(notes, "on the floor")
	}
	if n := item.MaxLayers; n != nil {
		notes = append(notes, fmt.Sprintf("max. %d high", *n))
	}
	if item.Group != "" {
		notes = append(notes, "group "+item.Group)
	}
	return strings.Join(append(notes, item.Tags...), "; ")
}
