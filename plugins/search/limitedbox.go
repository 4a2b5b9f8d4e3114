package search

import (
	"cmp"
	"math"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/rules"
	"github.com/cubage/cubage/plugins/internal/subproblem"
	"github.com/cubage/cubage/plugins/internal/walls"
)

// fillLimitedBox packs the most volume into a bounding box whose size is limited. It runs
// tournaments among random boxes at the limit, until one takes everything.
func (s *solver) fillLimitedBox(b budget.Budget) {
	pack := s.boxPacker(b)
	over := func() bool { return b.Over() || s.complete() }
	for entrants := 4; !over(); entrants = min(2*entrants, 1<<12) {
		left := b.Left()
		var trials []trial
		for n := 0; n < entrants && !over(); n++ {
			size, ok := s.randomLargestBox()
			if ok && !slices.ContainsFunc(trials, func(t trial) bool { return t.size == size }) {
				trials = append(trials, trial{size: size, profit: pack(size, b.AtMost(0))})
			}
		}
		round := left - b.Left()
		for len(trials) > 0 && !over() {
			slices.SortStableFunc(trials, func(p, q trial) int { return cmp.Compare(q.profit, p.profit) })
			trials = trials[:(len(trials)+3)/4]
			for i := 0; i < len(trials) && !over(); i++ {
				trials[i].profit = pack(trials[i].size, b.AtMost(round/float64(len(trials))))
			}
			if len(trials) == 1 {
				break
			}
		}
	}
}

// boxPacker returns a function that fills a box, offers the plan, and returns the volume packed.
func (s *solver) boxPacker(b budget.Budget) func(size model.Size, b budget.Budget) float64 {
	offer := func(plan *model.Plan) float64 {
		plan = rules.CutToEnclose(s.in, plan)
		s.offer(plan)
		return s.in.Score(plan).Packed.Float64()
	}
	if len(s.in.Items) > maxPool {
		return func(size model.Size, b budget.Budget) float64 {
			b.Spend(wallSeconds * float64(s.pieces))
			if plan := walls.Pack(s.ctx, rules.InBox(s.in, size)); plan != nil {
				return offer(plan)
			}
			return 0
		}
	}
	var reach model.Size
	for axis, roomy := range s.roomiest() {
		reach[axis] = rules.LongestSide(s.in, model.Size{1, 1, 1}, axis, roomy)
		if s.in.Containers[0].MaxFill.Num > 0 {
			reach[axis] = rules.LongestSide(s.in, model.Size{1, 1, 1}, axis, model.MaxLength)
		}
	}
	part := subproblem.Of(rules.InBox(s.in, reach))
	for i, n := range s.quantities() {
		part.Add(i, n)
	}
	p, profit := s.poolOf(part, []model.Size{reach}, b.Left()/8), s.profits()
	p.rank(profit, nil)
	tries := 0
	return func(size model.Size, b budget.Budget) float64 {
		if tries++; tries%32 == 0 {
			p.rank(profit, s.jitter(profit, appealSpread))
		}
		size = model.Size{min(size[0], reach[0]), min(size[1], reach[1]), min(size[2], reach[2])}
		boxes := p.boxes(p.load(rules.HoldOf(&part.Instance, 0).Resized(size), b))
		if len(boxes) == 0 {
			return 0
		}
		return offer(single(0, boxes))
	}
}

// randomLargestBox draws a box at the limit. Two of its sides are those of the best plan or of a round box, a little
// changed, and cut to a row of pieces. The third takes what the limit leaves.
func (s *solver) randomLargestBox() (size model.Size, ok bool) {
	s.budget.Spend(2e-5)
	piece := func() (model.Size, int) {
		it := &s.in.Items[s.random.IntN(len(s.in.Items))]
		shapes := it.Shapes()
		return shapes[s.random.IntN(len(shapes))], it.Quantity
	}
	least, _ := piece()
	if !rules.BoxAllowed(s.in, least) {
		return size, false
	}
	near := rules.LargestBox(s.in, least, model.Size{2 + s.random.Int64N(3), 2 + s.random.Int64N(3), 2 + s.random.Int64N(2)})
	if len(s.best.Loads) > 0 && s.random.IntN(2) == 0 {
		near = s.best.Loads[0].Extent()
	}
	size = least
	axes := s.random.Perm(3)
	for _, axis := range axes[:2] {
		want := min(float64(near[axis])*math.Exp(0.2*s.random.NormFloat64()), model.MaxLength)
		var row int64
		for range 8 {
			shape, quantity := piece()
			if fit := min(int64(quantity), (int64(want)-row)/shape[axis]); fit > 0 {
				row += shape[axis] * max(1+s.random.Int64N(fit), fit*s.random.Int64N(2))
			}
		}
		size[axis] = rules.LongestSide(s.in, size, axis, row)
	}
	for _, axis := range slices.Backward(axes) {
		size[axis] = rules.LongestSide(s.in, size, axis, model.MaxLength)
	}
	return size, true
}
