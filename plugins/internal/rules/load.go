package rules

import (
	"cmp"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// Finish takes pieces that were each allowed where they are, and reports whether they make a legal
// load of the hold. It may return them moved, in a new slice and in the same order.
func (s *Set) Finish(h *Hold, boxes []model.Box) ([]model.Box, bool) {
	if !s.mayHoldBoxes(h, boxes) {
		return nil, false
	}
	if s.fixed != nil {
		// Beside fixed pieces, nothing can be shifted or mirrored.
		return boxes, s.Balanced(h, slices.Concat(s.fixed.boxes, boxes))
	}
	if s.Balanced(h, boxes) {
		return boxes, true
	}
	return s.rebalance(h, s.WeightLimits(h), boxes)
}

// Transfer is Finish for a legal load of another hold.
func (s *Set) Transfer(from, to *Hold, boxes []model.Box) ([]model.Box, bool) {
	var weight int64
	for i := range boxes {
		box := &boxes[i]
		if !box.End().Within(to.Size) || !to.Fits(box.Size) || from.touchesObstacle(box) || to.touchesObstacle(box) {
			return nil, false
		}
		weight += s.items[box.Item].Weight
	}
	if weight > to.MaxWeight {
		return nil, false
	}
	return s.Finish(to, boxes)
}

// Legalize is Finish, but leaves out pieces until the others are legal. Each piece must come
// after those that it rests on. The last ones go first, or the highest if the load is top-heavy.
func (s *Set) Legalize(h *Hold, boxes []model.Box) (kept, removed []model.Box) {
	for step := 1 + len(boxes)/100; len(boxes) > 0; step += 1 + step/3 {
		if finished, legal := s.Finish(h, boxes); legal {
			return finished, removed
		}
		n := len(boxes) - min(step, (len(boxes)+2)/3)
		if l := s.WeightLimits(h); l != nil && s.tooHigh(l, boxes) {
			boxes = highestLast(boxes, n)
		}
		boxes, removed = boxes[:n], append(removed, boxes[n:]...)
	}
	return nil, removed
}

// highestLast returns the pieces with all but the n lowest moved to the end. The lowest keep their order.
func highestLast(boxes []model.Box, n int) []model.Box {
	order := make([]int, len(boxes))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(boxes[i].Pos[axisZ], boxes[j].Pos[axisZ]) })
	slices.Sort(order[:n])
	sorted := make([]model.Box, len(boxes))
	for k, i := range order {
		sorted[k] = boxes[i]
	}
	return sorted
}

// Remove takes the surplus of each item out of a legal load, from the top down, and counts
// the surplus down as it goes. It reports whether it took all of it and left a legal load.
// Where pieces must be at rest it takes only those that carry nothing, in quadratic time:
// then nothing moves, no support shrinks and no load grows.
func (s *Set) Remove(h *Hold, boxes []model.Box, surplus []int) ([]model.Box, bool) {
	boxes = slices.Clone(boxes)
	slices.SortStableFunc(boxes, func(a, b model.Box) int { return cmp.Compare(b.Pos[axisZ], a.Pos[axisZ]) })
	kept := boxes[:0]
	for _, box := range boxes {
		if surplus[box.Item] > 0 && (!s.atRest || !slices.ContainsFunc(kept, func(above model.Box) bool { return restsOn(&above, &box) })) {
			surplus[box.Item]--
		} else {
			kept = append(kept, box)
		}
	}
	if slices.Max(surplus) > 0 {
		return kept, false
	}
	return s.Finish(h, kept)
}
