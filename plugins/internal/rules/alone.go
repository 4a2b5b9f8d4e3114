package rules

import (
	"math"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// Alone returns a legal load of one piece of an item, if it finds one. It tries the middle and the ends
// of the ranges that the limits on weight leave, and the places beside each obstacle and on it.
func (s *Set) Alone(h *Hold, item int) ([]model.Box, bool) {
	it, limits := &s.items[item], s.WeightLimits(h)
	var stack Stack
	stack.Start(s, h)
	for _, shape := range it.Shapes() {
		if !h.Fits(shape) || !it.Fits(&h.ContainerType) {
			continue
		}
		ys := h.places(limits, axisY, shape[axisY], it.Weight)
		for _, x := range h.places(limits, axisX, shape[axisX], it.Weight) {
			for _, y := range ys {
				boxes := []model.Box{{Item: item, Pos: model.Size{x, y}, Size: shape}}
				h.Lift(&boxes[0])
				if allowed, _ := stack.Allows(&boxes[0]); allowed && boxes[0].End().Within(h.Size) && (limits == nil || s.balanced(limits, boxes)) {
					return boxes, true
				}
			}
		}
	}
	return nil, false
}

// places returns the coordinates along x or y that are worth trying for one piece, the best first.
func (h *Hold) places(l *Limits, axis int, side, weight int64) []int64 {
	least, most := int64(0), h.Size[axis]-side
	if l != nil && weight > 0 {
		w := l.window(axis, float64(weight), true)
		if w.low > w.high+roundingSlack {
			return nil
		}
		least = max(least, int64(math.Ceil(w.low-float64(side)/2-roundingSlack)))
		most = min(most, int64(math.Floor(w.high-float64(side)/2+roundingSlack)))
	}
	places := append([]int64{0, (least + most) / 2, least, most}, h.Edges(axis, side)...)
	for _, o := range h.ObstacleList() {
		if o.Stackable {
			places = append(places, o.Pos[axis]+(o.Size[axis]-side)/2)
		}
	}
	return slices.DeleteFunc(places, func(at int64) bool { return at < least || at > most })
}
