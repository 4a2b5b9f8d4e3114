// Package walls builds a first plan in about n log n steps, for every objective and rule.
//
// It fills a container by guillotine cuts. A box, or a grid of equal boxes, goes into the
// corner of an empty cuboid, and what is left of the cuboid is cut into at most three more.
// The part nearer the origin is always filled first, so no box is behind or under an earlier
// one, and loading the stops from last to first keeps them in order. Under any rule on
// stacking, a box rests on the floor or on one grid only, so settling moves nothing.
//
// Floats rank the candidates. Whether one fits is decided in integers.
package walls

import (
	"context"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/groups"
	"github.com/cubage/cubage/plugins/internal/rules"
	"github.com/cubage/cubage/plugins/internal/subproblem"
)

// Pack returns a valid plan, or nil if ctx is cancelled. Equal instances give equal plans.
// Items may have no quantity or fit nothing, and containers may be out of stock.
func Pack(ctx context.Context, in *model.Instance) *model.Plan { return PackOn(ctx, in, 1) }

// PackOn is Pack on so many threads, of which a very large load uses two. The plan is the same on any number.
func PackOn(ctx context.Context, in *model.Instance, threads int) *model.Plan {
	if groups.InForce(in) {
		return packGroups(ctx, in, threads)
	}
	var plan *model.Plan
	if in.Objective == model.Bins && len(in.Items) >= manyItems && fillsManyContainers(in) {
		plan = packHalves(ctx, in, threads)
	} else {
		plan = packAll(ctx, in)
	}
	if len(in.Containers) > 1 && pieces(plan) < in.Pieces() {
		plan = packChoosyFirst(ctx, in, plan)
	}
	if pieces(plan) < in.Pieces() {
		plan = packBest(ctx, in, plan)
	}
	if ctx.Err() != nil {
		return nil
	}
	return plan
}

// Load fills one hold, no higher than a positive height, and returns the pieces that it placed.
func Load(ctx context.Context, in *model.Instance, hold *rules.Hold, height int64) []model.Box {
	p := newPacker(ctx, in, hold.ContainerType)
	p.height = height
	return p.load(hold, noItem, false)
}

// PackRest is Pack for what another method has left: so many pieces of each item, and
// so many containers of each type.
func PackRest(ctx context.Context, in *model.Instance, pieces, stock []int) *model.Plan {
	rest := subproblem.Of(in)
	for item, n := range pieces {
		rest.Add(item, n)
	}
	rest.SetStock(stock)
	return Pack(ctx, &rest.Instance)
}

// packAll tries to pack every piece, without regard to value.
func packAll(ctx context.Context, in *model.Instance) *model.Plan {
	switch parts := subproblem.OneLoad(in, choicesFor(in)); {
	case parts != nil:
		return packOneLoad(ctx, in, parts)
	case in.Objective == model.Bins || in.Objective == model.Knapsack:
		return packFleet(ctx, in)
	case in.Containers[0].Stock == 0:
		return &model.Plan{}
	case in.Objective == model.Strip:
		return packStrip(ctx, in)
	}
	plan := packBoundingBox(ctx, in)
	if rules.BoxLimited(in) && pieces(plan) < in.Pieces() {
		return packLimitedBox(ctx, in, plan)
	}
	return plan
}

func pieces(plan *model.Plan) (n int) {
	for i := range plan.Loads {
		n += len(plan.Loads[i].Boxes)
	}
	return n
}

func volume(s model.Size) float64 {
	return float64(s[model.X]) * float64(s[model.Y]) * float64(s[model.Z])
}

// champion keeps the best of several plans.
type champion struct {
	in    *model.Instance
	plan  *model.Plan
	score model.Score
}

func (c *champion) offer(plan *model.Plan) {
	plan = rules.CutToEnclose(c.in, plan)
	if c.plan == nil {
		c.plan = plan
		return
	}
	if c.score.Value == nil {
		c.score = c.in.Score(c.plan)
	}
	if score := c.in.Score(plan); score.Better(c.score) {
		c.plan, c.score = plan, score
	}
}

// packPart returns a plan for some of the pieces, in the item numbers of the whole instance.
func packPart(ctx context.Context, part *subproblem.Problem) *model.Plan {
	plan := packAll(ctx, &part.Instance)
	for _, load := range plan.Loads {
		part.Restore(load.Boxes)
	}
	return plan
}
