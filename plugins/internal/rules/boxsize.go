package rules

import (
	"slices"
	"sort"

	"github.com/cubage/cubage/engine/model"
)

// BoxLimited reports whether a bounding box cannot always take a load that is within its side limits:
// the sum of its sides is limited, or max_fill holds and no side is open.
func BoxLimited(in *model.Instance) bool {
	if in.Objective != model.BoundingBox {
		return false
	}
	c := &in.Containers[0]
	return in.MaxSideSum > 0 || in.MaxLengthAndGirth > 0 || c.MaxFill.Num > 0 && slices.Min(c.Size[:]) > 0
}

// sized reports whether a rule concerns the size of a strip or a bounding box, besides max_aspect.
func sized(in *model.Instance) bool {
	return !fixedSize(in) && (in.MaxSideSum > 0 || in.MaxLengthAndGirth > 0 || in.Containers[0].MaxFill.Num > 0)
}

// Enclosed reports whether the strip or the bounding box of a plan keeps to the rules on its size.
func Enclosed(in *model.Instance, plan *model.Plan) bool {
	if !sized(in) || len(plan.Loads) == 0 {
		return true
	}
	_, legal := in.EncloseLoad(&plan.Loads[0])
	return legal
}

// Lengthened reports whether max_fill sets the size of a plan's strip or bounding box. A tighter layout then gains nothing.
func Lengthened(in *model.Instance, plan *model.Plan) bool {
	if fixedSize(in) || in.Containers[0].MaxFill.Num == 0 || len(plan.Loads) == 0 {
		return false
	}
	size, legal := in.EncloseLoad(&plan.Loads[0])
	return legal && size != in.Enclose(0, plan.Loads[0].Extent())
}

// CutToEnclose returns a plan without as many of its last pieces as it takes to be Enclosed.
// Each piece must come after those that it rests on.
func CutToEnclose(in *model.Instance, plan *model.Plan) *model.Plan {
	if Enclosed(in, plan) {
		return plan
	}
	boxes := plan.Loads[0].Boxes
	first := func(n int) *model.Plan { return &model.Plan{Loads: []model.Load{{Boxes: boxes[:n]}}} }
	n := sort.Search(len(boxes), func(n int) bool { return !Enclosed(in, first(n+1)) })
	if n == 0 {
		return &model.Plan{}
	}
	return first(n)
}

// BoxAllowed reports whether the bounding box around an extent is within all limits on its size.
func BoxAllowed(in *model.Instance, extent model.Size) bool {
	size := in.Enclose(0, extent)
	return size.Within(in.Containers[0].Size) && in.WithinSizeLimits(size)
}

// LongestSide returns the most, up to a limit, to which one side of an allowed extent can grow.
func LongestSide(in *model.Instance, extent model.Size, axis int, limit int64) int64 {
	from := extent[axis]
	return from + int64(sort.Search(int(max(0, limit-from)), func(n int) bool {
		extent[axis] = from + int64(n) + 1
		return !BoxAllowed(in, extent)
	}))
}

// LargestBox grows an allowed extent until no side can be longer. The sides tend to the proportions of pace.
func LargestBox(in *model.Instance, from, pace model.Size) model.Size {
	at := func(level int64) model.Size {
		size := from
		for axis, limit := range in.Containers[0].Size {
			size[axis] = min(max(size[axis], level*pace[axis], 1), model.MaxLength)
			if limit > 0 {
				size[axis] = min(size[axis], limit)
			}
		}
		return size
	}
	size := at(int64(sort.Search(model.MaxLength, func(n int) bool { return !BoxAllowed(in, at(int64(n)+1)) })))
	for axis := range size {
		size[axis] = LongestSide(in, size, axis, model.MaxLength)
	}
	return size
}

// InBox returns the instance of filling one bounding box of a given size with the most volume.
func InBox(in *model.Instance, size model.Size) *model.Instance {
	box, c := *in, in.Containers[0]
	c.Size, c.Stock = size, 1
	box.Objective, box.Valued, box.Containers = model.Knapsack, false, []model.ContainerType{c}
	box.MaxAspect, box.MaxSideSum, box.MaxLengthAndGirth = model.Ratio{}, 0, 0
	return &box
}
