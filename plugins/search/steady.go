package search

import (
	"slices"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/groups"
	"github.com/cubage/cubage/plugins/internal/rules"
	"github.com/cubage/cubage/plugins/internal/walls"
)

// steadyShare of the limit is kept for steady.
const steadyShare = 0.02

// steady repacks loads with full support where there is room for that, although no rule
// asks for it. The value stays the same, and the engine prefers the plan that stands better.
func (s *solver) steady() {
	if s.in.MinSupport.Num > 0 || s.budget.Left() <= 4*s.progress.PlanCost() {
		return
	}
	supported := *s.in
	supported.MinSupport = model.Ratio{Num: 1, Den: 1}
	// Walls of whole groups take several times as long as is kept for them.
	if !groups.InForce(s.in) {
		if plan := walls.Pack(s.ctx, &supported); plan != nil && !s.score.Better(s.in.Score(plan)) {
			s.replace(plan)
			return
		}
	}
	t := &solver{in: &supported, req: s.req, budget: s.budget.AtMost(0.002 + 2e-4*float64(s.pieces))}
	plan, changed := &model.Plan{Loads: slices.Clone(s.best.Loads)}, false
	quantity, profit := make([]int, len(s.in.Items)), largeFirst(s.bulk(1, model.Unlimited))
	for l := len(plan.Loads) - 1; l >= 0 && !t.budget.Over(); l-- {
		load := &plan.Loads[l]
		size := s.in.Enclose(load.Container, load.Extent())
		items, contents := t.count(load.Boxes, quantity)
		if len(load.Boxes) > 1 && len(items) <= maxPool && slices.Max(size[:]) <= model.MaxLength &&
			(contents.volume < 0.88*size.Volume().Float64() || len(load.Boxes) < 30) {
			b := t.budget.Part(1 / float64(l+1))
			p := t.newPool(items, quantity, []model.Size{size}, b.Left())
			p.rank(profit, nil)
			if packing := p.load(rules.HoldOf(s.in, load.Container).Resized(size), b); packing.Complete {
				*load, changed = model.Load{Container: load.Container, Boxes: p.boxes(packing)}, true
			}
		}
		for _, i := range items {
			quantity[i] = 0
		}
	}
	if changed {
		s.replace(plan)
	}
}

// replace reports a plan that is no worse in value, and goes on from it.
func (s *solver) replace(plan *model.Plan) {
	if !rules.Enclosed(s.in, plan) || s.score.Better(s.in.Score(plan)) {
		return // max_fill can round the sides of another layout differently
	}
	s.best, s.score = plan, s.in.Score(plan)
	s.report(engine.Update{Plan: plan})
}
