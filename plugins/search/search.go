// Package search is the algorithm "search": block-building beam search, for every
// objective and every rule. It first builds walls, which gives a plan at once at any size,
// and then turns its objective into a series of single containers for package blocksearch.
package search

import (
	"context"
	"math/big"
	"math/rand/v2"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/groups"
	"github.com/cubage/cubage/plugins/internal/minimum"
	"github.com/cubage/cubage/plugins/internal/progress"
	"github.com/cubage/cubage/plugins/internal/rules"
	"github.com/cubage/cubage/plugins/internal/walls"
)

// Algorithms returns the algorithms of this package.
func Algorithms() []engine.Algorithm { return []engine.Algorithm{algorithm{}} }

type algorithm struct{}

func (algorithm) Info() engine.Info {
	return engine.Info{
		Name:       "search",
		Summary:    "Beam search over blocks of boxes and maximal spaces; honours every rule",
		Objectives: []model.Objective{model.Bins, model.Knapsack, model.Strip, model.BoundingBox},
		Rotation:   true,
		Rules:      append(rules.Honoured(), model.RuleMaxAspect, model.RuleWholeGroups, model.RuleMinQuantity, model.RuleFixed, model.RuleMaxSideSum, model.RuleMaxLengthAndGirth),
		Params: []engine.Param{{
			Name: "blocks", Type: engine.ParamInt, Min: new(1.0), Max: new(1e5),
			Doc: "how many blocks to build; by default it grows with the limit",
		}},
	}
}

func (algorithm) Solve(ctx context.Context, req engine.Request, report func(engine.Update)) error {
	in := req.Instance
	s := newSolver(ctx, &req, budget.Of(ctx, &req), report)
	if len(req.Instance.Fixed) > 0 {
		return s.aroundFixed()
	}
	if !s.buildWalls() {
		return ctx.Err()
	}
	// The last plan still has to be finished, sent and verified within the limit. Walls finish it,
	// and their time goes by the number of distinct items.
	whole := s.budget.AtMost(s.budget.Left() - s.progress.PlanCost()*(1+float64(len(in.Items))/float64(s.pieces)))
	s.budget = whole
	switch {
	case len(in.Prefer) > 0:
		s.budget = whole.Part(1 - tidyShare(in))
	case in.Objective == model.Bins && in.MinSupport.Num == 0:
		s.budget = whole.Part(1 - steadyShare)
	}
	s.improve()
	s.progress.Flush()
	s.budget = whole
	s.steady()
	if len(in.Prefer) > 0 {
		s.tidy()
	}
	return nil
}

func newSolver(ctx context.Context, req *engine.Request, b budget.Budget, report func(engine.Update)) *solver {
	in := req.Instance
	s := &solver{
		ctx: ctx, in: in, req: req, report: report, pieces: in.Pieces(),
		random: rand.New(rand.NewPCG(uint64(req.Seed), 0)), budget: b,
	}
	s.progress = progress.NewReporter(report, b, s.pieces)
	if req.Incumbent != nil {
		s.best, s.score, s.lengthened = req.Incumbent, in.Score(req.Incumbent), rules.Lengthened(in, req.Incumbent)
	}
	return s
}

// buildWalls reports the first plan. It fails only if the run is cancelled.
func (s *solver) buildWalls() bool {
	if minimum.InForce(s.in) {
		return s.newFilling().firstPlan()
	}
	first := walls.PackOn(s.ctx, s.in, s.req.Threads)
	if first != nil {
		s.offer(first)
		s.progress.Flush()
	}
	return first != nil
}

// improve looks for plans of better value.
func (s *solver) improve() {
	if minimum.InForce(s.in) {
		s.newFilling().improve()
		return
	}
	if s.needsBands() {
		s.underTariffs()
		return
	}
	if groups.InForce(s.in) {
		s.wholeGroups()
		return
	}
	if s.improveOneLoad() {
		return
	}
	s.palletize()
	switch {
	case s.budget.Over():
	case s.in.Objective == model.Bins:
		s.withManyStops(func() { s.withSmallLoad(s.bins) })
	case s.atBound():
	case s.in.Objective == model.Knapsack:
		s.withManyStops(func() { s.withSmallLoad(s.knapsack) })
	default:
		s.withManyStops(s.shrink)
	}
}

// solveOther searches another instance without reporting its plans, until it reaches the value enough, if that is not nil.
// It returns nil if the run is cancelled.
func (s *solver) solveOther(in *model.Instance, enough *big.Int, b budget.Budget) *solver {
	req := *s.req
	req.Instance, req.Incumbent, req.Bound = in, nil, enough
	other := newSolver(s.ctx, &req, b, func(engine.Update) {})
	other.banded = s.banded
	if !other.buildWalls() {
		return nil
	}
	other.improve()
	return other
}

// solver is the state of one run.
type solver struct {
	ctx    context.Context
	in     *model.Instance
	req    *engine.Request
	report func(engine.Update)
	pieces int
	random *rand.Rand
	budget budget.Budget
	banded bool // the container types are the rates of tariffs

	best       *model.Plan // ours or the incumbent
	score      model.Score
	lengthened bool // max_fill sets the size of the best plan's strip or box

	own      model.Score
	progress *progress.Reporter
}

// offer takes note of a plan and reports whether it is the best so far.
func (s *solver) offer(plan *model.Plan) bool {
	score := s.in.Score(plan)
	s.budget.Spend(1e-6 + 3e-8*float64(score.Pieces))
	if !rules.Enclosed(s.in, plan) {
		return false
	}
	if score.Better(s.own) {
		s.own = score
		s.progress.Offer(func() *model.Plan { return plan })
	}
	if !score.Better(s.score) {
		return false
	}
	s.best, s.score, s.lengthened = plan, score, rules.Lengthened(s.in, plan)
	return true
}

func (s *solver) complete() bool { return s.score.Pieces == s.pieces }

func (s *solver) atBound() bool {
	if (s.in.Objective == model.Knapsack || s.lengthened) && s.complete() {
		return true
	}
	if s.req.Bound == nil || !s.complete() && s.in.Objective != model.Knapsack {
		return false
	}
	return s.score.Value.Cmp(s.req.Bound) == 0 && s.score.Due >= s.in.DuePieces()
}

func (s *solver) done() bool { return s.atBound() || s.budget.Over() }

func single(container int, boxes []model.Box) *model.Plan {
	return &model.Plan{Loads: []model.Load{{Container: container, Boxes: boxes}}}
}
