package walls

import (
	"context"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/groups"
	"github.com/cubage/cubage/plugins/internal/rules"
)

// manyGroupedPieces is the size from which a container keeps its first layout of whole groups.
const manyGroupedPieces = 50_000

// packGroups is Pack under the rule whole_groups. The largest groups go first, or those of most value for their volume.
func packGroups(ctx context.Context, in *model.Instance, threads int) *model.Plan {
	cargo := groups.Of(in)
	closed := in.Objective == model.Bins || in.Objective == model.Knapsack
	f := cargo.NewFiller(func() bool { return ctx.Err() != nil })
	f.GroupsOnly = closed
	if in.Pieces() > manyGroupedPieces {
		f.Tries = 1
	}
	f.Place = func(container int, lots []groups.Lot) []model.Box {
		part := cargo.Problem(lots)
		if closed {
			part.Containers = in.Containers[container : container+1]
			return part.Restore(Load(ctx, &part.Instance, new(rules.HoldOf(in, container)), 0))
		}
		if plan := PackOn(ctx, &part.Instance, threads); plan != nil && len(plan.Loads) > 0 {
			return part.Restore(plan.Loads[0].Boxes)
		}
		return nil
	}
	lots, stock := cargo.All(), groups.Stock(in)
	cargo.Sort(lots, func(u *groups.Unit) float64 {
		if in.Objective == model.Knapsack && in.Valued {
			return u.Profit / u.Volume
		}
		return u.Volume
	})
	loads, left := f.Fill(lots, stock)
	plan := groups.PlanOf(loads)
	left = slices.DeleteFunc(left, func(l groups.Lot) bool { return cargo.Units[l.Unit].Grouped })
	if closed && len(left) > 0 {
		rest := cargo.Problem(left)
		rest.SetStock(stock)
		if others := PackOn(ctx, &rest.Instance, threads); others != nil {
			for _, load := range others.Loads {
				plan.Loads = append(plan.Loads, model.Load{Container: load.Container, Boxes: rest.Restore(load.Boxes)})
			}
		}
	}
	if ctx.Err() != nil {
		return nil
	}
	return plan
}
