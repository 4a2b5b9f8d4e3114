package workspace

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"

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
	var warning string
	if d.OpenLimit.IsSet() && len(d.Containers) == 1 && len(s.Containers) == 1 {
		warning = d.cutToSize(s)
	}
	d.Draft.Annotate(s)
	if warning != "" {
		s.Warnings = slices.Insert(s.Warnings, 0, warning)
	}
}

// openAxis returns the first axis that has no side, or else the length.
func openAxis(c *model.Container) int {
	return max(0, slices.IndexFunc([]model.Decimal{c.Length, c.Width, c.Height}, func(side model.Decimal) bool { return !side.IsSet() }))
}

// cutToSize returns a warning if it has changed the solution.
func (d *Draft) cutToSize(s *model.Solution) (warning string) {
	axis, load := openAxis(&d.Containers[0]), s.Containers[0]
	needed := *sideOf(&load, axis)
	if needed.Cmp(d.OpenLimit) <= 0 {
		return ""
	}
	kept := within(load.Placements, axis, d.OpenLimit)
	cut, _, _ := engine.Restate(d.Problem, withOnly(s, kept, axis))
	// A piece that is cut off may have been the counterweight of one that stays. Then more go, the last loaded first.
	for step := 1; cut == nil && len(kept) > 0; step *= 2 {
		kept = kept[:max(0, len(kept)-step)]
		cut, _, _ = engine.Restate(d.Problem, withOnly(s, kept, axis))
	}
	if cut == nil {
		return "" // the draft's own warning then says that the load is too long
	}
	*s = *cut
	left := 0
	for _, entry := range s.Unpacked {
		left += entry.Quantity
	}
	return fmt.Sprintf("the cargo does not fit: the shortest load found has a %s of %s, and %s has %s, so this plan leaves out %d of %d pieces; "+
		"to ship more, choose the goal “Fewest containers” or larger equipment",
		sideNames[axis], d.shown(needed), load.ID, d.shown(d.OpenLimit), left, left+len(kept))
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
func withOnly(s *model.Solution, kept []model.Placement, axis int) *model.Solution {
	cut, whole := *s, &s.Containers[0]
	cut.Value, cut.Bound, cut.Gap, cut.Status, cut.Guarantee = model.Decimal{}, model.Decimal{}, model.Decimal{}, "", nil
	cut.Fill, cut.Weight, cut.Containers = model.Decimal{}, model.Decimal{}, []model.LoadedContainer{}
	if s.Stopped == model.StoppedAtBound {
		cut.Stopped = model.StoppedFinished
	}
	cut.Warnings = slices.DeleteFunc(slices.Clone(s.Warnings), aboutLoads)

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
	const full = "no room: the container is full"
	cut.Unpacked = slices.Clone(s.Unpacked)
	for i := range cut.Unpacked {
		entry := &cut.Unpacked[i]
		entry.Quantity += lost[entry.Item]
		if strings.HasPrefix(entry.Reason, "no room") {
			entry.Reason = full // the payload may no longer be used up
		}
		delete(lost, entry.Item)
	}
	for i := range whole.Placements {
		item := whole.Placements[i].Item
		if lost[item] > 0 {
			cut.Unpacked = append(cut.Unpacked, model.Unpacked{Item: item, Quantity: lost[item], Reason: full})
		}
		delete(lost, item)
	}
	return &cut
}
