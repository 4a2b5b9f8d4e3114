package bound

import (
	"math/big"

	"github.com/cubage/cubage/engine/model"
)

// withWholeGroups tightens a bound by the rule whole_groups. Each group becomes one rod as long as its volume,
// and each container a tube as long as its own. Any plan is then also a plan for the rods.
func withWholeGroups(in *model.Instance, other *big.Int) *big.Int {
	if !in.WholeGroups || in.Objective != model.Bins && in.Objective != model.Knapsack {
		return other
	}
	groups := in.Groups()
	var types []model.ContainerType
	for _, c := range in.Containers {
		if c.Stock > 0 {
			types = append(types, c)
		}
	}
	if len(groups) == 0 || len(types) == 0 {
		return other
	}
	limitByAxles(types, in.Weight())
	r := newRods(in, types)
	grouped := make([]bool, len(in.Items))
	for _, g := range groups {
		var profit model.Uint128
		for _, i := range g.Items {
			grouped[i], profit = true, profit.Add(in.Profit(i).Mul(int64(in.Items[i].Quantity)))
		}
		r.add(g.Volume, g.Weight, profit, 1)
	}
	for i := range in.Items {
		if it := &in.Items[i]; !grouped[i] && it.Quantity > 0 {
			r.add(it.Size.Volume(), it.Weight, in.Profit(i), int64(it.Quantity))
		}
	}
	if in.Objective == model.Knapsack {
		value := mostValue(r.load, r.tubes, true)
		return smaller(other, value.Mul(value, r.valueUnit).Add(value, r.tooShort.Big()))
	}
	if len(r.load) == 0 {
		return other
	}
	return larger(other, big.NewInt(leastCost(r.load, r.tubes)))
}

// rods is a problem in one dimension. Lengths are rounded down, tubes' too: rods that add up
// to no more than a tube still do so afterwards. Values are rounded up.
type rods struct {
	load                  load
	tubes                 []model.ContainerType
	volumeUnit, valueUnit *big.Int
	tooShort              model.Uint128 // the profit of the pieces that round to no length
}

func newRods(in *model.Instance, types []model.ContainerType) *rods {
	const longest, dearest = model.MaxLength, ceiling / 4
	var roomiest, profit model.Uint128
	for _, c := range types {
		if v := c.Size.Volume(); v.Cmp(roomiest) > 0 {
			roomiest = v
		}
	}
	for i := range in.Items {
		profit = profit.Add(in.Profit(i).Mul(int64(in.Items[i].Quantity)))
	}
	unit := func(most model.Uint128, limit int64) *big.Int {
		n := new(big.Int).Quo(most.Big(), big.NewInt(limit))
		return n.Add(n, big.NewInt(1))
	}
	r := &rods{volumeUnit: unit(roomiest, longest), valueUnit: unit(profit, dearest)}
	for _, c := range types {
		length := max(1, r.length(c.MaxVolume()))
		r.tubes = append(r.tubes, model.ContainerType{Size: model.Size{length, 1, 1}, MaxWeight: c.MaxWeight, Cost: c.Cost, Stock: c.Stock})
	}
	return r
}

// length is capped just past the longest tube.
func (r *rods) length(volume model.Uint128) int64 {
	n := volume.Big()
	return smaller(n.Quo(n, r.volumeUnit), big.NewInt(model.MaxLength+1)).Int64()
}

// add leaves out a rod that fits no tube, since no plan has it.
func (r *rods) add(volume model.Uint128, weight int64, profit model.Uint128, count int64) {
	value := profit.Big()
	value.Add(value, r.valueUnit).Sub(value, big.NewInt(1)).Quo(value, r.valueUnit)
	rod := &model.ItemType{Size: model.Size{r.length(volume), 1, 1}, Orientations: model.LWH, Weight: weight, Value: value.Int64()}
	if rod.Size[model.X] == 0 {
		r.tooShort = r.tooShort.Add(profit.Mul(count))
		return
	}
	for t := range r.tubes {
		if rod.Fits(&r.tubes[t]) {
			r.load = append(r.load, lot{rod, count})
			return
		}
	}
}
