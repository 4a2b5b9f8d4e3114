package search

import (
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/blocksearch"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/rules"
	"github.com/cubage/cubage/plugins/internal/subproblem"
)

// shrinker serves Strip and BoundingBox: it tries ever smaller containers for the pieces of the best plan.
type shrinker struct {
	*pool
	limit   model.Size
	volume  float64
	profit  []float64
	largest model.Size // no container is smaller along any axis
}

func (s *solver) shrink() {
	if !s.complete() && rules.BoxLimited(s.in) {
		s.fillLimitedBox(s.budget.Part(0.85))
	} else if !s.complete() {
		s.fill(s.roomiest(), s.budget.Part(0.6))
	}
	if len(s.best.Loads) == 0 || s.done() || s.lengthened {
		return
	}
	if s.in.Objective == model.BoundingBox && s.complete() {
		if len(s.in.Items) > maxPool {
			s.reshape(s.budget)
		} else if s.pieces > 1000 && rules.Compile(s.in).AtRest() {
			s.reshape(s.budget.Part(0.3))
		}
	}
	if s.in.Objective == model.Strip && s.complete() && len(s.in.Items) > maxPool {
		s.inStretches(s.budget)
		return
	}
	quantity := make([]int, len(s.in.Items))
	for _, box := range s.best.Loads[0].Boxes {
		quantity[box.Item]++
	}
	items := present(quantity)
	k := &shrinker{limit: s.best.Loads[0].Extent(), volume: s.score.Packed.Float64()}
	if s.in.Objective == model.BoundingBox {
		k.limit = s.boxLimits()
	}
	for axis, given := range s.in.Containers[0].Size {
		if s.in.Objective == model.Strip && given > 0 {
			k.limit[axis] = given
		}
	}
	if len(items) > maxPool || slices.Max(k.limit[:]) > model.MaxLength {
		return
	}
	for _, i := range items {
		shapes := slices.DeleteFunc(s.in.Items[i].Shapes(), func(shape model.Size) bool { return !shape.Within(s.in.Containers[0].Size) })
		for axis := range 3 {
			k.largest[axis] = max(k.largest[axis], slices.MinFunc(shapes, func(a, b model.Size) int { return int(a[axis] - b[axis]) })[axis])
		}
	}
	k.pool = s.newPool(items, quantity, []model.Size{k.limit}, s.budget.Left())
	k.profit = largeFirst(s.bulk(k.volume, model.Unlimited))
	k.rank(k.profit, nil)
	if s.in.Objective == model.Strip {
		k.shorten(k.limit, s.in.OpenAxis(), s.budget)
	} else {
		k.boundingBox()
	}
}

// roomiest returns the container with its open sides long enough to be no obstacle.
func (s *solver) roomiest() model.Size {
	var row int64
	for i := range s.in.Items {
		row += slices.Max(s.in.Items[i].Size[:]) * int64(s.in.Items[i].Quantity)
	}
	size := s.in.Containers[0].Size
	for axis := range size {
		if size[axis] == 0 {
			size[axis] = min(row, model.MaxLength)
		}
	}
	return size
}

// attempt tries to pack everything into a container. It returns the packing, and its boxes if that is complete.
func (k *shrinker) attempt(size model.Size, b budget.Budget) (*blocksearch.Packing, *model.Load) {
	packing := k.load(rules.HoldOf(k.in, 0).Resized(size), b)
	if !packing.Complete {
		return packing, nil
	}
	plan := single(0, k.boxes(packing))
	k.offer(plan)
	return packing, &plan.Loads[0]
}

// shorten cuts a container that is known to suffice along one axis. It halves the cut after
// each failure, and where a small cut fails too, it searches harder, favouring what was left out.
func (k *shrinker) shorten(size model.Size, axis int, b budget.Budget) {
	const smallCut = 0.1 // of the way to the volume bound
	enough := size[axis]
	size[axis] = 1
	least := max(k.largest[axis], int64(k.volume/size.Volume().Float64()))
	share, seconds := 0.5, 0.0
	bias := slices.Repeat([]float64{1}, len(k.items))
	for enough > least && !b.Over() && !k.atBound() && !k.lengthened {
		size[axis] = enough - max(1, int64(share*float64(enough-least)))
		left := b.Left()
		packing, load := k.attempt(size, b.AtMost(seconds))
		switch {
		case load != nil:
			enough = load.Extent()[axis]
		case share > smallCut:
			share /= 2
		default:
			seconds = 1.3 * max(seconds, left-b.Left())
			share = smallCut
			k.favour(packing, bias)
		}
	}
}

// favour ranks the blocks again, with more profit for the items that a packing leaves out.
func (k *shrinker) favour(packing *blocksearch.Packing, bias []float64) {
	favourLeftOut(k.part, packing, bias)
	profit := slices.Clone(k.profit)
	for at, i := range k.items {
		profit[i] *= bias[at]
	}
	k.rank(k.jitter(profit, 0.01), nil)
}

// favourLeftOut raises the bias of the items that a packing leaves out, and lets earlier raises fade.
func favourLeftOut(part *subproblem.Problem, packing *blocksearch.Packing, bias []float64) {
	counts, rule := packing.Counts(), biasRule{fade: 0.9, raise: func() float64 { return 1.15 }}
	rule.apply(bias, func(i int) bool { return counts[i] < part.Items[i].Quantity })
}
