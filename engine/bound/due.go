package bound

import (
	"math/big"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// withDue lowers a bound by what the due pieces take: in a complete plan, the
// others have only what those leave of each constraint.
func (k *knapsack) withDue(most *big.Int) *big.Int {
	if !slices.ContainsFunc(k.load, func(p lot) bool { return p.Required > 0 }) {
		return most
	}
	dueTotal := func(measure []model.Uint128) *big.Int {
		var total model.Uint128
		for i, p := range k.load {
			total = total.Add(measure[i].Mul(min(p.count, int64(p.Required))))
		}
		return total.Big()
	}
	rest := knapsack{load: slices.Clone(k.load), profits: k.profits}
	for i, p := range rest.load {
		rest.load[i].count = max(0, p.count-int64(p.Required))
	}
	for _, c := range k.constraints {
		left := new(big.Int).Sub(c.capacity, dueTotal(c.demands))
		if left.Sign() < 0 {
			return most // no plan is complete
		}
		rest.constraints = append(rest.constraints, constraint{c.demands, left})
	}
	due := dueTotal(k.profits)
	extra := larger(new(big.Int), new(big.Int).Sub(most, due))
	for _, c := range rest.constraints {
		extra = smaller(extra, rest.fractional(c, nil))
	}
	if best, _ := rest.whole(extra, nil, k.load.effort()/6); best != nil {
		extra = best
	}
	return smaller(most, due.Add(due, extra))
}
