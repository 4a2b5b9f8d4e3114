package exact

import (
	"math"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// bruteFit tries every piece in every shape at every whole position. A cell is a bit, so the
// container has at most 64.
func bruteFit(items []model.ItemType, pieces []int, size model.Size) bool {
	places := make([][]uint64, len(pieces))
	var volume int64
	for p, item := range pieces {
		volume += int64(items[item].Size.Volume().Lo)
		for _, shape := range items[item].Shapes() {
			for at := range size[0] * size[1] * size[2] {
				pos := model.Size{at % size[0], at / size[0] % size[1], at / size[0] / size[1]}
				if (&model.Box{Pos: pos, Size: shape}).End().Within(size) {
					places[p] = append(places[p], cellsOf(shape, size)<<at)
				}
			}
		}
	}
	dead := map[uint64]bool{}
	var place func(p int, used uint64) bool
	place = func(p int, used uint64) bool {
		if p == len(pieces) || dead[used] {
			return p == len(pieces)
		}
		dead[used] = true
		return slices.ContainsFunc(places[p], func(cells uint64) bool { return cells&used == 0 && place(p+1, used|cells) })
	}
	return volume <= size[0]*size[1]*size[2] && place(0, 0)
}

func cellsOf(shape, size model.Size) (cells uint64) {
	for z := range shape[2] {
		for y := range shape[1] {
			cells |= (1<<shape[0] - 1) << ((z*size[1] + y) * size[0])
		}
	}
	return cells
}

// bruteValue returns the optimum of an instance whose containers have all their sides, and
// whether a plan exists. For Strip, open is the axis that the container only limits.
func bruteValue(in *model.Instance, open int) (int64, bool) {
	var pieces []int
	for i, it := range in.Items {
		pieces = append(pieces, slices.Repeat([]int{i}, it.Quantity)...)
	}
	if in.Objective == model.Bins || in.Objective == model.Knapsack {
		return bruteShare(in, pieces)
	}
	best, limits := int64(math.MaxInt64), in.Containers[0].Size
	for at := range limits[0] * limits[1] * limits[2] {
		size := model.Size{1 + at%limits[0], 1 + at/limits[0]%limits[1], 1 + at/limits[0]/limits[1]}
		value := size[open]
		if in.Objective == model.BoundingBox {
			value = size[0] * size[1] * size[2]
		}
		if a := in.MaxAspect; a.Num > 0 && slices.Max(size[:])*a.Den > slices.Min(size[:])*a.Num {
			continue
		}
		if value < best && bruteFit(in.Items, pieces, size) {
			best = value
		}
	}
	return best, best < math.MaxInt64
}

// bruteShare gives each container in stock, in turn, every subset of the pieces.
func bruteShare(in *model.Instance, pieces []int) (int64, bool) {
	costs := map[int]int64{0: 0} // by the subset packed
	for _, c := range in.Containers {
		var fitting []int
		prices := map[int]int64{}
		for subset := 1; subset < 1<<len(pieces); subset++ {
			var chosen []int
			var weight int64
			for p, item := range pieces {
				if subset>>p&1 == 1 {
					chosen, weight = append(chosen, item), weight+in.Items[item].Weight
				}
			}
			if weight <= c.MaxWeight && !splitsGroup(in, chosen) && mayShare(in, &c, chosen) && bruteFit(in.Items, chosen, c.Size) {
				fitting, prices[subset] = append(fitting, subset), c.Price(weight)
			}
		}
		for range min(c.Stock, len(pieces)) {
			for done := 1<<len(pieces) - 1; done >= 0; done-- {
				cost, reached := costs[done]
				for _, subset := range fitting {
					if old, ok := costs[done|subset]; reached && done&subset == 0 && (!ok || cost+prices[subset] < old) {
						costs[done|subset] = cost + prices[subset]
					}
				}
			}
		}
	}
	if in.Objective == model.Bins {
		cost, ok := costs[1<<len(pieces)-1]
		return cost, ok
	}
	var best int64
	for subset := range costs {
		var profit int64
		for p, item := range pieces {
			profit += int64(subset>>p&1) * int64(in.Profit(item).Lo)
		}
		best = max(best, profit)
	}
	return best, true
}
