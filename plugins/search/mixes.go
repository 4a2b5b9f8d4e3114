package search

import (
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/rules"
)

const (
	// maxMixLoads is the most loads for which mixes are tried. With more, the choice of the last few matters little.
	maxMixLoads = 10
	maxMixNodes = 20_000
)

// mix lists container types, one for each load.
type mix []int

// cheaperMixes chooses the containers first, and then tries to get everything into them.
// It goes on to the next cheaper mix after each success.
func (f *fleet) cheaperMixes(b budget.Budget) {
	if !f.complete() || len(f.best.Loads) > maxMixLoads || f.everyone == nil {
		return
	}
	bias := slices.Repeat([]float64{1}, len(f.bulk))
	for m := f.roomiestCheaperMix(); m != nil && f.fillMix(m, bias, b); {
		m = f.roomiestCheaperMix()
	}
}

// roomiestCheaperMix returns the mix of most volume that is cheaper than the best plan and not ruled out, or nil.
func (f *fleet) roomiestCheaperMix() (best mix) {
	if !f.score.Value.IsInt64() {
		return nil
	}
	least := int64(0)
	if f.req.Bound != nil {
		least = f.req.Bound.Int64()
	}
	most, weight, nodes := f.in.Volume().Float64(), float64(f.in.Weight()), 0
	var grow func(m mix, from int, cost int64, volume, payload float64)
	grow = func(m mix, from int, cost int64, volume, payload float64) {
		nodes++
		if volume > most && payload >= weight && cost >= least && f.takesEveryItem(m) {
			best, most = slices.Clone(m), volume
		}
		for k := from; k < len(f.thrifty) && len(m) <= maxMixLoads && nodes < maxMixNodes; k++ {
			t := f.thrifty[k]
			c := &f.in.Containers[t]
			// The loads of a type are last in the mix.
			outOfStock := c.Stock == 0 || len(m) >= c.Stock && m[len(m)-c.Stock] == t
			if !outOfStock && c.Cost < f.score.Value.Int64()-cost {
				grow(append(m, t), k, cost+c.Cost, volume+f.capacity[t], payload+float64(c.MaxWeight))
			}
		}
	}
	grow(nil, 0, 0, 0, 0)
	f.budget.Spend(1e-7 * float64(nodes))
	return best
}

func (f *fleet) takesEveryItem(m mix) bool {
	return !slices.ContainsFunc(f.in.Items, func(it model.ItemType) bool {
		return !slices.ContainsFunc(m, func(t int) bool { return it.Fits(&f.in.Containers[t]) })
	})
}

// fillMix loads the containers of a mix in turn, again and again, and reports whether all pieces went in.
// The pieces that stay out gain in profit, so that they go in earlier.
func (f *fleet) fillMix(m mix, bias []float64, b budget.Budget) bool {
	base, allowance := f.restrictedFirst(largeFirst(f.bulk)), 0.0
	rule := biasRule{fade: 0.99, raise: func() float64 { return 1 + 0.12*(0.5+f.random.Float64()) }}
	for !b.Over() {
		profit, start := slices.Clone(base), b.Left()
		for i := range profit {
			profit[i] *= bias[i]
		}
		f.everyone.rank(profit, nil)
		order := slices.Clone(m)
		f.random.Shuffle(len(order), func(i, j int) { order[i], order[j] = order[j], order[i] })
		plan, left := f.loadInTurn(order, b.AtMost(allowance))
		rule.apply(bias, func(i int) bool { return left[i] > 0 })
		if slices.Max(left) == 0 {
			return f.offer(f.downsize(plan))
		}
		allowance = 1.2 * max(allowance, (start-b.Left())/2)
	}
	return false
}

// loadInTurn fills each container from what the earlier ones have left.
func (f *fleet) loadInTurn(order mix, b budget.Budget) (plan *model.Plan, left []int) {
	plan, left = &model.Plan{}, f.quantities()
	for k, t := range order {
		if slices.Max(left) == 0 || f.budget.Over() {
			break
		}
		packing := f.everyone.loadFrom(rules.HoldOf(f.in, t), left, b.Part(1/float64(len(order)-k)))
		for at, n := range packing.Counts() {
			left[f.everyone.items[at]] -= n
		}
		if boxes := f.everyone.boxes(packing); len(boxes) > 0 {
			plan.Loads = append(plan.Loads, model.Load{Container: t, Boxes: boxes})
		}
	}
	return plan, left
}
