package walls

import (
	"context"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/rules"
)

// packLimitedBox improves on a plan that a limit on the size of the box has left partial.
// It fills some of the largest boxes that the limit allows.
func packLimitedBox(ctx context.Context, in *model.Instance, plan *model.Plan) *model.Plan {
	best, all := champion{in: in, plan: plan}, in.Pieces()
	sizes := largestBoxes(in, newTrials(ctx, in).needs(in.Containers[0].Size))
	for _, size := range sizes[:min(len(sizes), 1+200_000/(len(in.Items)+all/20+1))] {
		if pieces(best.plan) == all || ctx.Err() != nil {
			break
		}
		best.offer(rules.CutToEnclose(in, packFleet(ctx, rules.InBox(in, size))))
	}
	return best.plan
}

// largestBoxes returns boxes at the limit: around a size that takes any one item, around the largest piece, and around nothing.
func largestBoxes(in *model.Instance, needs model.Size) (sizes []model.Size) {
	var largest []model.Size
	for i := range in.Items {
		it := &in.Items[i]
		if it.Quantity == 0 || len(largest) > 0 && it.Size.Volume().Cmp(largest[0].Volume()) <= 0 {
			continue
		}
		shapes := slices.DeleteFunc(it.Shapes(), func(s model.Size) bool { return !rules.BoxAllowed(in, s) || !s.Within(in.Containers[0].Door) })
		if len(shapes) > 0 {
			largest = shapes
		}
	}
	if len(largest) == 0 {
		return nil
	}
	// A cube holds most for a sum of sides, and a box twice as long as wide for a length and girth.
	paces := []model.Size{{1, 1, 1}, {2, 1, 1}, {1, 2, 1}, {1, 1, 2}, {2, 2, 1}}
	if in.MaxLengthAndGirth > 0 {
		paces[0], paces[1] = paces[1], paces[0]
	}
	for _, pace := range paces {
		for _, from := range slices.Concat([]model.Size{needs}, largest, []model.Size{{1, 1, 1}}) {
			if !rules.BoxAllowed(in, from) {
				continue
			}
			if size := rules.LargestBox(in, from, pace); !slices.Contains(sizes, size) {
				sizes = append(sizes, size)
			}
		}
	}
	return sizes
}
