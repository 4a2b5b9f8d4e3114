// Package colgen is the algorithm "colgen": Gilmore and Gomory's configuration LP over
// whole-container patterns. The block search prices the patterns. Diving, and a set cover
// over all patterns seen, turn the LP's fractions into plans.
//
// The pricing is heuristic, so the LP's value guides the search but is no bound.
package colgen

import (
	"context"
	"fmt"
	"math/rand/v2"
	"strconv"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/progress"
	"github.com/cubage/cubage/plugins/internal/rules"
	"github.com/cubage/cubage/plugins/internal/walls"
)

// maxRows limits the LP, which has a row for each item and each container type of limited stock.
const maxRows = 1000

// Algorithms returns the algorithms of this package.
func Algorithms() []engine.Algorithm { return []engine.Algorithm{algorithm{}} }

type algorithm struct{}

func (algorithm) Info() engine.Info {
	return engine.Info{
		Name:       "colgen",
		Summary:    "Column generation over whole-container patterns, for repetitive loads and mixed fleets",
		Objectives: []model.Objective{model.Bins, model.Knapsack},
		Rotation:   true,
		UsesLP:     true,
		Rules:      rules.Honoured(),
	}
}

func (algorithm) Solve(ctx context.Context, req engine.Request, report func(engine.Update)) error {
	if req.Instance.HasRates() {
		req, report = inBands(req, report)
	}
	in := req.Instance
	s := &solver{
		ctx: ctx, in: in, req: &req, rules: rules.Compile(in), pieces: in.Pieces(),
		random: rand.New(rand.NewPCG(uint64(req.Seed), 0)), budget: budget.Of(ctx, &req),
	}
	s.master, s.progress = newMaster(in), progress.NewReporter(report, s.budget, s.pieces)
	if rows := len(in.Items) + len(s.limited); rows > maxRows {
		return fmt.Errorf("colgen %w: it takes %d types of items and of containers with limited stock, not %d; use search",
			engine.ErrNotApplicable, maxRows, rows)
	}
	first := req.Incumbent
	if first == nil {
		first = walls.Pack(ctx, in)
		if first == nil {
			return ctx.Err()
		}
		report(engine.Update{Plan: first})
	}
	// The last plan still has to be sent and verified within the limit.
	s.budget = s.budget.AtMost(s.budget.Left() - s.progress.PlanCost())
	if s.budget.Over() {
		return nil
	}
	s.best = s.newDraft()
	s.adopt(s.best, first)
	s.score = s.best.score(in)
	err := s.improve()
	if ctx.Err() != nil {
		return ctx.Err()
	}
	s.progress.Flush()
	report(engine.Update{Details: map[string]string{"patterns": strconv.Itoa(len(s.pool.patterns)), "dives": strconv.Itoa(s.dives)}})
	return err
}

// solver is the state of one run.
type solver struct {
	ctx    context.Context
	in     *model.Instance
	req    *engine.Request
	rules  *rules.Set
	pieces int
	random *rand.Rand
	budget budget.Budget

	master
	pricer
	pool  pool
	dives int

	best     *draft // ours or the incumbent
	score    model.Score
	progress *progress.Reporter
	gainedAt float64 // the work spent at the last progress
}

// improve alternates between the LP of the whole instance and dives from it. Each round
// has more time than the last, and so searches harder for each pattern.
func (s *solver) improve() error {
	whole, reached := s.budget.Left(), 0.0
	for allowance := 2e-4 * float64(len(s.in.Items)+2); !s.done(); allowance *= 2.2 {
		left := s.budget.Left()
		if allowance > left/2.5 {
			allowance = left
		}
		s.weigh(s.best)
		s.prepare(allowance)
		all, share := s.newDraft(), s.rootShare()
		root, err := s.relaxWhole(all, s.budget.AtMost(share*allowance))
		if err != nil {
			return err
		}
		// Progress is what, kept up for a few rounds, would make room for a better plan.
		if reached == 0 || reached-root.value > max(1e-4*root.value, (root.value-s.target())/8) {
			s.gainedAt = s.budget.Spent()
		}
		reached = root.value
		b := s.budget.AtMost((1 - share) * allowance)
		if err := s.round(all, root, b); err != nil {
			return err
		}
		if idle := s.budget.Spent() - s.gainedAt; root.value > s.target() && idle > max(2*s.gainedAt, whole*0.3) {
			break
		}
	}
	return nil
}

// rootShare is the part of a round for the whole instance. A dive settles the last
// few containers, which matter the less the more there are.
func (s *solver) rootShare() float64 {
	loads := float64(s.best.loads)
	return min(0.8, max(0.45, loads/(loads+4*float64(len(s.in.Items)))))
}

// offer keeps a finished draft if it is the best so far.
func (s *solver) offer(d *draft) {
	score := d.score(s.in)
	if !score.Better(s.score) {
		return
	}
	s.best, s.score, s.gainedAt = d, score, s.budget.Spent()
	s.progress.Offer(d.plan)
}

func (s *solver) done() bool {
	complete, knapsack := s.best.pieces == 0, s.in.Objective == model.Knapsack
	atBound := s.req.Bound != nil && (complete || knapsack) && s.score.Value.Cmp(s.req.Bound) == 0
	return atBound || complete && knapsack || s.budget.Over()
}
