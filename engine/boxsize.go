package engine

import (
	"fmt"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// smallestBox returns the box around one piece alone, and whether it keeps to the limits on the sum of
// its sides. Turning a piece changes neither sum.
func (h *hold) smallestBox(it *model.ItemType) (size model.Size, allowed bool) {
	if h.sizeLimits == nil {
		return it.Size, true
	}
	size = h.sizeLimits.Enclose(0, it.Size)
	return size, h.sizeLimits.WithinSizeLimits(size)
}

// overSizeLimit names the limit that the box around one piece passes.
func (e *explainer) overSizeLimit(it *model.ItemType, h *hold) string {
	size, _ := h.smallestBox(it)
	length := func(n int64) string { return withUnit(e.UserLength(n), e.units.Length) }
	box, sum := "its box", size[model.X]+size[model.Y]+size[model.Z]
	if size != it.Size {
		box = "its box, as max_aspect lengthens it,"
	}
	if e.MaxSideSum > 0 && sum > e.MaxSideSum {
		return fmt.Sprintf("too large: the sides of %s add up to %s, and max_side_sum is %s", box, length(sum), length(e.MaxSideSum))
	}
	return fmt.Sprintf("too large: the length and girth of %s come to %s, and max_length_and_girth is %s",
		box, length(2*sum-slices.Max(size[:])), length(e.MaxLengthAndGirth))
}

// boxLimit names the limits on the sum of the box's sides, or is empty if there are none.
func (e *explainer) boxLimit() string {
	switch {
	case e.MaxSideSum > 0 && e.MaxLengthAndGirth > 0:
		return "max_side_sum and max_length_and_girth"
	case e.MaxSideSum > 0:
		return "max_side_sum"
	case e.MaxLengthAndGirth > 0:
		return "max_length_and_girth"
	}
	return ""
}

// enclose settles a load and sets its size. Where max_fill lengthens a box, the one found around the
// settled load can be larger than the one before, which still holds it.
func (c *canonical) enclose(load *model.Load, settle func()) {
	if c.Objective != model.BoundingBox || c.Containers[0].MaxFill.Num == 0 {
		settle()
		load.Size, _ = c.EncloseLoad(load)
		return
	}
	before, wasLegal := c.EncloseLoad(load)
	settle()
	after, legal := c.EncloseLoad(load)
	volume := func(s model.Size) float64 { return float64(s[model.X]) * float64(s[model.Y]) * float64(s[model.Z]) }
	load.Size = after
	if wasLegal && load.Extent().Within(before) && (!legal || volume(before) < volume(after)) {
		load.Size = before
	}
}
