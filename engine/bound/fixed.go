package bound

import (
	"math/big"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// aroundFixed bounds an instance with fixed loads. Each argument lets the fixed pieces move, which only adds plans.
func aroundFixed(in *model.Instance) *big.Int {
	free, rest := *in, in.Unfixed()
	free.Fixed, free.Items = nil, slices.Clone(in.Items)
	for i := range free.Items {
		free.Items[i].Fillers = rest.Items[i].Fillers // a filler that is fixed must go
	}
	if in.Objective == model.Knapsack {
		return smaller(Of(&free), withFixedValue(in, rest))
	}
	return larger(Of(&free), withSunkCost(in, free))
}

// withSunkCost charges each fixed container at the least that it can still cost, and then lets all pieces use it for free.
func withSunkCost(in *model.Instance, free model.Instance) *big.Int {
	sunk, used := new(big.Int), make([]int, len(in.Containers))
	for l := range in.Fixed {
		f := &in.Fixed[l]
		used[f.Container]++
		sunk.Add(sunk, big.NewInt(leastPriceFrom(&in.Containers[f.Container], weightOf(in, f))))
	}
	free.Containers = nil
	for t, c := range in.Containers {
		paid := c
		paid.Cost, paid.Rates, paid.Stock = 0, nil, used[t]
		c.Stock -= used[t]
		free.Containers = append(free.Containers, c, paid)
	}
	free.Containers = slices.DeleteFunc(free.Containers, func(c model.ContainerType) bool { return c.Stock <= 0 })
	return sunk.Add(sunk, Of(&free))
}

// leastPriceFrom returns the least price of a container with at least so much cargo. A tariff may get cheaper with weight.
func leastPriceFrom(c *model.ContainerType, weight int64) int64 {
	least := c.Price(weight)
	if c.Rates != nil {
		for _, rate := range *c.Rates {
			if rate.MaxWeight >= weight {
				least = min(least, c.Cost+rate.Extra)
			}
		}
	}
	return least
}

func weightOf(in *model.Instance, f *model.FixedLoad) (weight int64) {
	for _, box := range f.Boxes {
		weight += in.Items[box.Item].Weight
	}
	return weight
}

// withFixedValue adds the value of the fixed pieces to the most that the others could have in the payload that is left.
func withFixedValue(in, rest *model.Instance) *big.Int {
	var value model.Uint128
	used, spare := make([]int, len(in.Containers)), make([]int64, len(in.Containers))
	for l := range in.Fixed {
		f := &in.Fixed[l]
		for _, box := range f.Boxes {
			value = value.Add(in.Profit(box.Item))
		}
		used[f.Container]++
		spare[f.Container] = max(spare[f.Container], in.Containers[f.Container].MaxWeight-weightOf(in, f))
	}
	rest.Containers = nil
	for t, c := range in.Containers {
		// The fixed pieces are on the axles too, so the limits say nothing about the others alone.
		started := c
		started.Stock, started.Axles, started.Balance, started.Rates = used[t], nil, nil, nil
		if c.MaxWeight != model.Unlimited {
			started.MaxWeight = spare[t]
		}
		c.Stock -= used[t]
		rest.Containers = append(rest.Containers, c, started)
	}
	rest.Containers = slices.DeleteFunc(rest.Containers, func(c model.ContainerType) bool { return c.Stock <= 0 })
	rest.Items = slices.DeleteFunc(rest.Items, func(it model.ItemType) bool {
		return it.Quantity == 0 || !slices.ContainsFunc(rest.Containers, func(c model.ContainerType) bool { return it.Fits(&c) })
	})
	// The fixed pieces may carry the others, which OfPart allows for.
	return new(big.Int).Add(value.Big(), OfPart(rest))
}
