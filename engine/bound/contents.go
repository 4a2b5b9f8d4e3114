package bound

import (
	"cmp"
	"math/big"
	"math/bits"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// of is byPlacement, tightened by apart, max_per_container and max_fill.
// complete says that the load has every piece that could carry another.
func of(in *model.Instance, complete bool) *big.Int {
	switch in.Objective {
	case model.Bins:
		return larger(costWithinLimits(in, complete), costOfClasses(in))
	case model.Knapsack:
		const fewItems = 200
		if len(in.Items) > fewItems {
			return valueOfClasses(withinCounts(in), complete, 1)
		}
		return valueOfClasses(withinCounts(in), complete, 4)
	default:
		// No plan with one container is complete if apart or max_per_container binds.
		return byPlacement(in, complete)
	}
}

// costWithinLimits bounds the cost under max_fill and max_per_container.
func costWithinLimits(in *model.Instance, complete bool) *big.Int {
	cost := byPlacement(in, complete)
	if limitsFill(in) {
		cost = larger(cost, byFill(in))
	}
	for _, item := range mostSpread(in) {
		cost = larger(cost, byCount(in, item))
	}
	return cost
}

func limitsFill(in *model.Instance) bool {
	return slices.ContainsFunc(in.Containers, func(c model.ContainerType) bool { return c.MaxFill.Num > 0 })
}

// byMeasure bounds some items by their geometry and by one sum that each container limits, which takes the place of weight.
func byMeasure(in *model.Instance, items []model.ItemType, measure func(item int) int64, limit func(*model.ContainerType) int64) *big.Int {
	var types []model.ContainerType
	for t := range in.Containers {
		if c := &in.Containers[t]; c.Stock > 0 {
			types = append(types, model.ContainerType{Size: c.Size, Door: c.Door, MaxWeight: limit(c), Cost: c.Cost, Stock: c.Stock})
		}
	}
	if len(types) == 0 || len(items) == 0 {
		return new(big.Int)
	}
	items = slices.Clone(items)
	for i := range items {
		items[i].Weight = measure(i)
	}
	return byGeometry(in, loadOf(&model.Instance{Items: items}), types)
}

// byFill measures volumes, in a unit in which they add up within 60 bits. Volumes that are rounded
// down add up to no more than their sum rounded down, so no legal load is lost.
func byFill(in *model.Instance) *big.Int {
	all := in.Volume()
	shift := uint(max(0, all.Big().BitLen()-60))
	inUnits := func(v model.Uint128) int64 {
		if v.Cmp(all) > 0 {
			v = all
		}
		if shift >= 64 {
			return int64(v.Hi >> (shift - 64))
		}
		return int64(v.Hi<<(64-shift) | v.Lo>>shift)
	}
	return byMeasure(in, in.Items,
		func(item int) int64 { return inUnits(in.Items[item].Size.Volume()) },
		func(c *model.ContainerType) int64 { return inUnits(c.MaxVolume()) })
}

// mostSpread returns the few items for which max_per_container asks most containers.
func mostSpread(in *model.Instance) (items []int) {
	const few = 3
	loads := func(item int) int { return (in.Items[item].Quantity-1)/int(in.Items[item].MaxPerContainer) + 1 }
	for i := range in.Items {
		if in.Items[i].MaxPerContainer > 0 && loads(i) > 1 {
			items = append(items, i)
		}
	}
	slices.SortStableFunc(items, func(i, j int) int { return loads(j) - loads(i) })
	return items[:min(len(items), few)]
}

// byCount measures the pieces of one item. In a small load, the other items take room beside them.
func byCount(in *model.Instance, item int) *big.Int {
	items, most := in.Items, int64(in.Items[item].MaxPerContainer)
	if len(items) > maxSample {
		items, item = items[item:item+1], 0
	}
	count := func(i int) int64 {
		if i == item {
			return 1
		}
		return 0
	}
	return byMeasure(in, items, count, func(*model.ContainerType) int64 { return most })
}

// only returns the instance with the items of some classes.
func only(in *model.Instance, keep func(class int32) bool) *model.Instance {
	part := *in
	part.Items = nil
	for i := range in.Items {
		if keep(in.Items[i].Class) {
			part.Items = append(part.Items, in.Items[i])
		}
	}
	return &part
}

// classesApart returns up to 16 classes that must stay apart from another that has pieces, those of most volume first.
func classesApart(in *model.Instance) (classes []int32) {
	if len(in.Apart) == 0 {
		return nil
	}
	volume := map[int32]float64{}
	for i := range in.Items {
		it := &in.Items[i]
		volume[it.Class] += float64(it.Size.Volume().Float64() * float64(it.Quantity))
	}
	for _, pair := range in.Apart {
		if volume[pair[0]] > 0 && volume[pair[1]] > 0 {
			classes = append(classes, pair[:]...)
		}
	}
	slices.Sort(classes)
	classes = slices.Compact(classes)
	slices.SortStableFunc(classes, func(a, b int32) int { return cmp.Compare(volume[b], volume[a]) })
	return classes[:min(len(classes), 16)]
}

// costOfClasses finds parts of the load of which no two share a container, and adds up their bounds.
// Pieces outside a part may carry its own, so no part counts as complete.
func costOfClasses(in *model.Instance) *big.Int {
	const starts = 3
	classes, best, costs := classesApart(in), new(big.Int), map[uint]*big.Int{}
	for first := range min(len(classes), starts) {
		sum := new(big.Int)
		for _, part := range partsApart(in, classes, first) {
			if costs[part] == nil {
				costs[part] = costWithinLimits(only(in, func(class int32) bool {
					k := slices.Index(classes, class)
					return k >= 0 && part>>k&1 != 0
				}), false)
			}
			sum.Add(sum, costs[part])
		}
		best = larger(best, sum)
	}
	return best
}

// partsApart returns sets of the classes, as bits, such that any two classes of different sets must stay apart.
// It begins with the first class and the largest that it excludes, and adds the others where it can.
func partsApart(in *model.Instance, classes []int32, first int) []uint {
	excluded := func(k int) (set uint) {
		for j, other := range classes {
			if in.KeptApart(classes[k], other) {
				set |= 1 << j
			}
		}
		return set
	}
	if excluded(first) == 0 {
		return nil
	}
	parts := []uint{1 << first, 1 << bits.TrailingZeros(excluded(first))}
	taken := parts[0] | parts[1]
	for k := range classes {
		if taken>>k&1 != 0 {
			continue
		}
		if mates := taken &^ excluded(k); mates == 0 {
			parts, taken = append(parts, 1<<k), taken|1<<k
		} else if home := slices.IndexFunc(parts, func(part uint) bool { return mates&^part == 0 }); home >= 0 {
			parts[home], taken = parts[home]|1<<k, taken|1<<k
		}
	}
	return parts
}

func totalStock(in *model.Instance) (stock int64) {
	for t := range in.Containers {
		stock += int64(in.Containers[t].Stock)
	}
	return stock
}

// withinCounts returns the instance without the pieces that max_per_container leaves no container for.
func withinCounts(in *model.Instance) *model.Instance {
	if !slices.ContainsFunc(in.Items, func(it model.ItemType) bool { return it.MaxPerContainer > 0 }) {
		return in
	}
	part, stock := *in, min(max(1, totalStock(in)), model.MaxPieces)
	part.Items = slices.Clone(in.Items)
	for i := range part.Items {
		if it := &part.Items[i]; it.MaxPerContainer > 0 {
			it.Quantity = int(min(int64(it.Quantity), stock*int64(it.MaxPerContainer)))
		}
	}
	return &part
}

// valueOfClasses bounds a knapsack. A single container holds none of a class or none
// of those that it excludes, so it branches on that, up to a depth.
func valueOfClasses(in *model.Instance, complete bool, depth int) *big.Int {
	if classes := classesApart(in); depth > 0 && len(classes) > 0 && totalStock(in) == 1 {
		without := only(in, func(class int32) bool { return class != classes[0] })
		with := only(in, func(class int32) bool { return !in.KeptApart(class, classes[0]) })
		return larger(valueOfClasses(without, complete, depth-1), valueOfClasses(with, complete, depth-1))
	}
	value := byPlacement(in, complete)
	if limitsFill(in) {
		value = smaller(value, byFill(in))
	}
	return value
}
