package engine

import (
	"cmp"
	"math"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// A sort key has an item's index in its low bits, which hold any number up to model.MaxPieces.
const (
	indexBits = 21
	indexMask = 1<<indexBits - 1
	_         = uint(indexMask - model.MaxPieces)
)

// sortItems sorts items by compareItems, equal ones as they were, and returns where each came from.
// Plain integers sort many times faster than items, so the leading bits of the volumes do most of the work.
func sortItems(items []model.ItemType) (from []int32) {
	keys := make([]uint64, len(items))
	for i := range items {
		volume := items[i].Size.Volume()
		if volume.Hi > 0 {
			volume.Lo = math.MaxUint64
		}
		keys[i] = ^math.Float64bits(float64(volume.Lo))&^indexMask | uint64(i)
	}
	slices.Sort(keys)
	from = make([]int32, len(items))
	start := 0
	for k, key := range keys {
		from[k] = int32(key & indexMask)
		if k+1 < len(keys) && keys[k+1]>>indexBits == key>>indexBits {
			continue
		}
		slices.SortFunc(from[start:k+1], func(i, j int32) int { return cmp.Or(compareItems(&items[i], &items[j]), int(i-j)) })
		start = k + 1
	}
	permute(items, from)
	return from
}

// permute moves items[from[k]] to k, cycle by cycle, so that it needs no second list of items.
func permute(items []model.ItemType, from []int32) {
	placed := make([]bool, len(items))
	for start := range items {
		if placed[start] {
			continue
		}
		first, k := items[start], start
		for ; int(from[k]) != start; k = int(from[k]) {
			items[k], placed[k] = items[from[k]], true
		}
		items[k], placed[k] = first, true
	}
}
