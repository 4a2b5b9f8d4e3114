package search

import (
	"cmp"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/rules"
	"github.com/cubage/cubage/plugins/internal/subproblem"
)

// inStretches packs a strip of more items than the block search takes. It divides them, the last
// stop first, packs each part as a strip of its own, and sets these end to end.
func (s *solver) inStretches(b budget.Budget) {
	axis := s.in.OpenAxis()
	if axis == model.Z && rules.Compile(s.in).AtRest() {
		return // a stretch could not rest on the uneven top of the one below
	}
	items := interleave(present(s.quantities()))
	slices.SortStableFunc(items, func(i, j int) int { return cmp.Compare(s.in.Items[j].Stop, s.in.Items[i].Stop) })
	// Longer stretches have fewer loose ends, and cost more for each piece.
	perStretch := int(min(maxPool/2, max(150, 1.5e6*b.Left()/float64(len(items)))))
	var boxes []model.Box
	end, packed := int64(0), 0.0
	toBeat := s.score.Packed.Float64() / float64(s.best.Loads[0].Extent()[axis])
	for left := (len(items) + perStretch - 1) / perStretch; left > 0; left-- {
		part := subproblem.Of(s.in)
		for _, i := range items[:len(items)/left] {
			part.Add(i, s.in.Items[i].Quantity)
		}
		items = items[len(part.Items):]
		stretch := s.solveOther(&part.Instance, nil, b.Part(1/float64(left)))
		if stretch == nil || !stretch.complete() {
			return
		}
		load := &stretch.best.Loads[0]
		for _, box := range load.Boxes {
			box.Item, box.Pos[axis] = part.Source[box.Item], box.Pos[axis]+end
			boxes = append(boxes, box)
		}
		end, packed = end+load.Extent()[axis], packed+stretch.score.Packed.Float64()
		if packed/float64(end) < 0.98*toBeat {
			return // with so many items to choose from, walls are often the denser
		}
	}
	s.offer(single(0, boxes))
}
