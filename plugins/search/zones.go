package search

import (
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/budget"
)

// zoned returns an instance in which each group of a stop has a stop of its own, so that a layout has the groups one behind
// the other. It returns nil if that changes nothing. Its loads are legal, since its stops only divide the real ones.
func zoned(in *model.Instance) *model.Instance {
	if !prefersGroups(in) {
		return nil
	}
	hasStops := slices.ContainsFunc(in.Items, func(it model.ItemType) bool { return it.Stop > 0 })
	zoneOf := func(it *model.ItemType) int64 {
		if hasStops && it.Stop == 0 {
			return 0
		}
		return int64(it.Stop)<<32 | int64(it.Group)
	}
	zones := []int64{0}
	for i := range in.Items {
		zones = append(zones, zoneOf(&in.Items[i]))
	}
	slices.Sort(zones)
	zones = slices.Compact(zones)
	if len(zones) <= 2 {
		return nil
	}
	divided := *in
	divided.Items = slices.Clone(in.Items)
	for i := range divided.Items {
		divided.Items[i].Stop, _ = slices.BinarySearch(zones, zoneOf(&in.Items[i]))
	}
	return &divided
}

// arrangeByGroup offers layouts of a load that have its groups one behind the other.
func (t *tidier) arrangeByGroup(l int, b budget.Budget) {
	load := t.loads[l]
	first := t.in.Items[load.Boxes[0].Item].Group
	if !slices.ContainsFunc(load.Boxes, func(box model.Box) bool { return t.in.Items[box.Item].Group != first }) {
		return
	}
	hold, c := t.hold(&load), t.contentsOf(load.Boxes)
	boxes := t.newArranger(t.steadier, hold, c).layOut(b.Part(0.5))
	if boxes == nil {
		return
	}
	t.adopt([]int{l}, boxes)
	if t.in.Prefers(model.PreferLow) {
		t.lower(hold, c, boxes, b, func(boxes []model.Box) bool { return boxes != nil && t.adopt([]int{l}, boxes) })
	}
}

// zoneGroups brings the pieces of each group near one another, within each load.
func (t *tidier) zoneGroups(b budget.Budget) {
	if divided := zoned(t.steadier); divided != nil {
		plain := t.steadier
		t.steadier = divided
		t.eachLoad(b, t.arrangeByGroup)
		t.steadier = plain
	}
}
