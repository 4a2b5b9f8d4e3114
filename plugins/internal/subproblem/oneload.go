package subproblem

import (
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/rules"
)

// OneLoad is for an instance with a single container, in which apart or max_per_container forbids some
// pieces. It returns up to so many problems in which neither does, the one of most profit or volume first.
// For any other instance it returns none.
func OneLoad(in *model.Instance, most int) []*Problem {
	if len(in.Containers) != 1 || in.Containers[0].Stock > 1 && (in.Objective == model.Bins || in.Objective == model.Knapsack) {
		return nil
	}
	if active := in.Rules(); !slices.Contains(active, model.RuleApart) && !slices.Contains(active, model.RuleMaxPerContainer) {
		return nil
	}
	set := rules.Compile(in)
	worth := func(item int) float64 {
		it := &in.Items[item]
		switch pieces := float64(set.MostPerLoad(item)); {
		case !it.Fits(&in.Containers[0]):
			return 0
		case in.Objective == model.Knapsack:
			return pieces * in.Profit(item).Float64()
		default:
			return pieces * it.Size.Volume().Float64()
		}
	}
	choices := [][]bool{{true}}
	if set.Classes() > 0 {
		choices = set.Compatible(worth, most)
	}
	var problems []*Problem
	for _, taken := range choices {
		p := Of(in)
		for i := range in.Items {
			if it := &in.Items[i]; taken[set.Class(i)] && it.Quantity > 0 && it.Fits(&in.Containers[0]) {
				p.Add(i, set.MostPerLoad(i))
			}
		}
		problems = append(problems, p)
	}
	return problems
}
