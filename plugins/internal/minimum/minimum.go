// Package minimum divides an instance under min_quantity into the pieces that must go and the fillers.
package minimum

import (
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/subproblem"
)

// InForce reports whether some pieces of a Bins instance may stay out, or some of a Knapsack must go.
func InForce(in *model.Instance) bool {
	return slices.ContainsFunc(in.Items, func(it model.ItemType) bool { return it.Fillers > 0 || it.Required > 0 })
}

// Needed returns, by item, the pieces that every complete plan has.
func Needed(in *model.Instance) []int {
	needed := make([]int, len(in.Items))
	for i := range in.Items {
		needed[i] = min(max(0, in.Due(i)), in.Items[i].Quantity)
	}
	return needed
}

// Grouped reports whether an item's pieces go only with all of their group.
func Grouped(in *model.Instance, item int) bool { return in.WholeGroups && in.Items[item].Group > 0 }

// Plain returns a problem of so many pieces of each item, without min_quantity and without values.
func Plain(in *model.Instance, quantity []int) *subproblem.Problem {
	part := subproblem.Of(in)
	part.Valued = false
	for i, n := range quantity {
		if n > 0 {
			Add(part, i, n)
		}
	}
	return part
}

// Add appends pieces to a problem as an item without min_quantity and without a value, and returns that item.
func Add(part *subproblem.Problem, item, quantity int) *model.ItemType {
	part.Add(item, quantity)
	it := &part.Items[len(part.Items)-1]
	it.Fillers, it.Required, it.Value = 0, 0, 0
	return it
}

// Counts returns the pieces of some loads by item.
func Counts(in *model.Instance, loads []model.Load) []int {
	counts := make([]int, len(in.Items))
	for l := range loads {
		for b := range loads[l].Boxes {
			counts[loads[l].Boxes[b].Item]++
		}
	}
	return counts
}

// Paid returns the container of a load as fillers may use it. Under Bins its payload ends where a dearer rate begins.
func Paid(in *model.Instance, load *model.Load) model.ContainerType {
	c := in.Containers[load.Container]
	if c.Rates == nil || in.Objective != model.Bins {
		return c
	}
	var weight int64
	for b := range load.Boxes {
		weight += in.Items[load.Boxes[b].Item].Weight
	}
	price, payload := c.Price(weight), weight
	for _, rate := range *c.Rates {
		if rate.MaxWeight < weight {
			continue
		}
		if c.Cost+rate.Extra > price {
			break
		}
		payload = rate.MaxWeight
	}
	c.MaxWeight, c.Rates = min(c.MaxWeight, payload), nil
	return c
}

// Fleet returns the containers that a plan's fillers may use, each with its stock, and the number
// of each in the instance. Under Bins they are those of the plan, as Paid gives them.
func Fleet(in *model.Instance, plan *model.Plan) (types []model.ContainerType, source []int) {
	if in.Objective == model.Knapsack {
		for t := range in.Containers {
			source = append(source, t)
		}
		return in.Containers, source
	}
	index := map[[2]int64]int{}
	for l := range plan.Loads {
		c := Paid(in, &plan.Loads[l])
		key := [2]int64{int64(plan.Loads[l].Container), c.MaxWeight}
		if _, known := index[key]; !known {
			c.Stock, index[key] = 0, len(types)
			types, source = append(types, c), append(source, plan.Loads[l].Container)
		}
		types[index[key]].Stock++
	}
	return types, source
}

// WithoutIdleLoads returns a plan of a Bins instance without the containers that only fillers need.
func WithoutIdleLoads(in *model.Instance, plan *model.Plan, needed []int) *model.Plan {
	if in.Objective != model.Bins {
		return plan
	}
	packed, kept := Counts(in, plan.Loads), &model.Plan{}
	for _, load := range slices.Backward(plan.Loads) {
		idle := true
		for _, box := range load.Boxes {
			packed[box.Item]--
			idle = idle && packed[box.Item] >= needed[box.Item]
		}
		if idle {
			continue
		}
		for _, box := range load.Boxes {
			packed[box.Item]++
		}
		kept.Loads = append(kept.Loads, load)
	}
	slices.Reverse(kept.Loads)
	return kept
}
