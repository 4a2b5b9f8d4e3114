package walls

import (
	"context"
	"slices"
	"sync"

	"github.com/cubage/cubage/engine/model"
)

// manyItems are enough for each half of them to fill its containers as well as the whole would.
const manyItems = 10 * windowSize

// share is a part of an instance's pieces, by item, and of its stock, by container type.
type share struct{ pieces, stock func(int) int }

func wholeOf(in *model.Instance) share {
	return share{func(item int) int { return in.Items[item].Quantity }, func(t int) int { return in.Containers[t].Stock }}
}

// halfOf has every other item, so that both halves have all sizes.
func halfOf(in *model.Instance, half int) share {
	return share{
		func(item int) int { return in.Items[item].Quantity * ((item + half) % 2) },
		func(t int) int { return (in.Containers[t].Stock + half) / 2 },
	}
}

// packHalves packs two halves of the items, each on its own, and then their last loads and leftovers together.
func packHalves(ctx context.Context, in *model.Instance, threads int) *model.Plan {
	var halves [2]*model.Plan
	var packing sync.WaitGroup
	for half := range halves {
		packing.Go(func() { halves[half] = packShare(ctx, in, halfOf(in, half)) })
		if threads < 2 {
			packing.Wait()
		}
	}
	packing.Wait()
	butLast := func(plan *model.Plan) []model.Load { return plan.Loads[:max(0, len(plan.Loads)-1)] }
	loads := slices.Concat(butLast(halves[0]), butLast(halves[1]))
	packed, used := make([]int32, len(in.Items)), make([]int, len(in.Containers))
	for _, load := range loads {
		used[load.Container]++
		for b := range load.Boxes {
			packed[load.Boxes[b].Item]++
		}
	}
	rest := packShare(ctx, in, share{
		func(item int) int { return in.Items[item].Quantity - int(packed[item]) },
		func(t int) int { return in.Containers[t].Stock - used[t] },
	})
	return &model.Plan{Loads: append(loads, rest.Loads...)}
}

// fillsManyContainers reports whether a container more or less is a small part of the plan.
func fillsManyContainers(in *model.Instance) bool {
	const many = 200
	all := in.Volume().Float64()
	return !slices.ContainsFunc(in.Containers, func(c model.ContainerType) bool { return many*volume(c.Size) > all })
}
