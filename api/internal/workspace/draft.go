package workspace

import (
	"fmt"
	"math"
	"math/big"
	"slices"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/override"
)

var sideNames = [3]string{"length", "width", "height"}

// Draft is the problem that a planner's inputs stand for, with their warnings.
type Draft struct{ *override.Draft }

// Annotate puts the draft's warnings first in a verified solution. A shortest load that is longer than its
// real container is cut to what that holds and verified again, and the pieces cut off count as not packed.
func (d *Draft) Annotate(s *model.Solution) {
	if d.OpenLimit.IsSet() && len(d.Containers) == 1 && len(s.Containers) == 1 {
		d.cutToSize(s)
	}
	d.Draft.Annotate(s)
}

// openAxis returns the first axis that has no side, or else the length.
func openAxis(c *model.Container) int {
	return max(0, slices.IndexFunc([]model.Decimal{c.Length, c.Width, c.Height}, func(side model.Decimal) bool { return !side.IsSet() }))
}

func (d *Draft) cutToSize(s *model.Solution) {
	axis, load := openAxis(&d.Containers[0]), &s.Containers[0]
	needed := *sideOf(load, axis)
	if needed.Cmp(d.OpenLimit) <= 0 {
		return
	}
	kept := within(load.Placements, axis, d.OpenLimit)
	// A piece that is cut off may have been the counterweight of one that stays. Then more go, the last loaded first.
	for n, step := len(kept), 1; ; n, step = max(0, n-step), 2*step {
		warning := fmt.Sprintf("the cargo does not fit: the shortest load found has a %s of %s, and %s has %s, so this plan leaves out %d of %d pieces; "+
			"to ship it all, choose the goal “Fewest containers” or larger equipment",
			sideNames[axis], d.shown(needed), load.ID, d.shown(d.OpenLimit), len(load.Placements)-n, len(load.Placements))
		cut, _, _ := engine.Restate(d.Problem, withOnly(s, kept[:n], axis, warning))
		if cut != nil {
			*s = *cut
		}
		if cut != nil || n == 0 {
			return
		}
	}
}

func (d *Draft) shown(length model.Decimal) string {
	text := model.Float(math.Round(100*length.Float64()) / 100).String()
	if d.Units.Length == "" {
		return text
	}
	return text + " " + d.Units.Length
}

func sideOf(c *model.LoadedContainer, axis int) *model.Decimal {
	return [3]*model.Decimal{&c.Length, &c.Width, &c.Height}[axis]
}

// endOf returns where a piece ends along an axis.
func endOf(p *model.Placement, axis int) model.Decimal {
	start, extent := [3]model.Decimal{p.X, p.Y, p.Z}[axis], [3]model.Decimal{p.Length, p.Width, p.Height}[axis]
	return model.Round(new(big.Rat).Add(start.Rat(), extent.Rat()), max(start.Decimals(), extent.Decimals()))
}

// within returns the pieces, which are in loading order, that end within the limit and rest on none that does not.
func within(pieces []model.Placement, axis int, limit model.Decimal) (kept []model.Placement) {
	type face struct{ x0, x1, y0, y1 float64 }
	lostTops := map[float64][]face{} // by height
	for i := range pieces {
		p := &pieces[i]
		base := face{p.X.Float64(), endOf(p, model.X).Float64(), p.Y.Float64(), endOf(p, model.Y).Float64()}
		touches := func(top face) bool {
			return top.x0 < base.x1 && base.x0 < top.x1 && top.y0 < base.y1 && base.y0 < top.y1
		}
		if endOf(p, axis).Cmp(limit) <= 0 && !slices.ContainsFunc(lostTops[p.Z.Float64()], touches) {
			kept = append(kept, *p)
		} else if axis == model.Z || [2]model.Decimal{p.X, p.Y}[axis].Cmp(limit) < 0 { // the rest can carry nothing that stays
			top := endOf(p, model.Z).Float64()
			lostTops[top] = append(lostTops[top], base)
		}
	}
	return kept
}

// withOnly returns a copy of a strip's solution that has only some of its pieces, and claims nothing.
func withOnly(s *model.Solution, kept []model.Placement, axis int, warning string) *model.Solution {
	cut, whole := *s, &s.Containers[0]
	cut.Value, cut.Bound, cut.Gap, cut.Status, cut.Guarantee = model.Decimal{}, model.Decimal{}, model.Decimal{}, "", nil
	cut.Fill, cut.Weight, cut.Containers = model.Decimal{}, model.Decimal{}, []model.LoadedContainer{}
	if s.Stopped == model.StoppedAtBound {
		cut.Stopped = model.StoppedFinished
	}
	isAboutLoad := func(text string) bool { return model.KindOfWarning(text) != "" }
	cut.Warnings = append([]string{warning}, slices.DeleteFunc(slices.Clone(s.Warnings), isAboutLoad)...)

	load := model.LoadedContainer{ID: whole.ID, Length: whole.Length, Width: whole.Width, Height: whole.Height, Placements: kept}
	reached, lost := model.Int(0), map[string]int{}
	for i := range kept {
		lost[kept[i].Item]--
		if end := endOf(&kept[i], axis); end.Cmp(reached) > 0 {
			reached = end
		}
	}
	*sideOf(&load, axis) = reached
	if len(kept) > 0 {
		cut.Containers = append(cut.Containers, load)
	}

	for i := range whole.Placements {
		lost[whole.Placements[i].Item]++
	}
	cut.Unpacked = slices.Clone(s.Unpacked)
	for i := range cut.Unpacked {
		entry := &cut.Unpacked[i]
		entry.Quantity += lost[entry.Item]
		delete(lost, entry.Item)
	}
	for i := range whole.Placements {
		item := whole.Placements[i].Item
		if lost[item] > 0 {
			cut.Unpacked = append(cut.Unpacked, model.Unpacked{Item: item, Quantity: lost[item], Reason: "no room: the container is full"})
		}
		delete(lost, item)
	}
	return &cut
}
