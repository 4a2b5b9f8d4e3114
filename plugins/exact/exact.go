// Package exact is the algorithm "exact": a complete search of small orders.
//
// Each objective comes down to one question: do these pieces fit this container? It is asked
// in rounds, each with more work allowed than the last, and the answer is yes, no or maybe.
// Plans rest on yes alone, and bounds on no alone. A yes honours every rule. A no is proven for
// real coordinates, without using the rules on where pieces rest.
package exact

import (
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/minimum"
	"github.com/cubage/cubage/plugins/internal/rules"
	"github.com/cubage/cubage/plugins/internal/walls"
)

const (
	// maxPieces is the most that one container is searched for: a set of them is one word.
	maxPieces = 64
	// Orders of up to fewItems items may be larger, since they have few subsets.
	fewItems, maxRepeated = 8, 256
)

// Algorithms returns the algorithms of this package.
func Algorithms() []engine.Algorithm { return []engine.Algorithm{algorithm{}} }

type algorithm struct{}

func (algorithm) Info() engine.Info {
	return engine.Info{
		Name:       "exact",
		Summary:    "Complete search of small orders; finds interlocking fits and proves that none is better",
		Objectives: []model.Objective{model.Bins, model.Knapsack, model.Strip, model.BoundingBox},
		Rotation:   true,
		Rules:      append(rules.Honoured(), model.RuleMaxAspect, model.RuleWholeGroups, model.RuleMinQuantity, model.RuleMaxSideSum, model.RuleMaxLengthAndGirth),
		Caveat:     "Under rules on where pieces stand, such as min_support or stop, it proves only what also holds without them",
	}
}

func (algorithm) Solve(ctx context.Context, req engine.Request, report func(engine.Update)) error {
	in := req.Instance
	if tooLarge(in) {
		return fmt.Errorf("exact %w: the problem has %d pieces, and it takes %d, or for bins and knapsack %d of up to %d items",
			engine.ErrNotApplicable, in.Pieces(), maxPieces, maxRepeated, fewItems)
	}
	s := newSolver(ctx, &req, report)
	if req.Incumbent != nil {
		s.best, s.score = req.Incumbent, in.Score(req.Incumbent)
	}
	if minimum.InForce(in) {
		return s.withMinimum(req)
	}
	return s.solve()
}

// solve fails only if the run is cancelled before its first plan.
func (s *solver) solve() error {
	in := s.in
	if s.best == nil {
		first := walls.Pack(s.ctx, in)
		if first == nil {
			return s.ctx.Err()
		}
		s.offer(first.Loads)
	}
	if in.Objective == model.Knapsack {
		s.choose(in.Containers)
		return nil
	}
	if !s.complete() && rules.BoxLimited(in) {
		s.fillLimitedBox()
	} else if !s.complete() {
		s.choose(s.roomiest())
	}
	switch {
	case s.score.Pieces == 0:
	case in.Objective == model.Bins:
		s.cheapest(s.packed())
	default:
		s.shrink(s.packed())
	}
	return nil
}

// solver is the state of one run.
type solver struct {
	meter
	ctx    context.Context
	in     *model.Instance
	report func(engine.Update)
	random *rand.Rand
	shapes [][]model.Size  // by item
	volume []model.Uint128 // by item
	group  [][]int         // by item: see groupsOf
	rules  *rules.Set
	stack  rules.Stack

	best  *model.Plan
	score model.Score
	bound *big.Int // nil if there is none

	round      int
	roundLimit int  // the last round that a pass gets
	cutShort   bool // some maybe of this round might yield to more work
	fits       map[question]*answer
	remembered int      // the size of fits, in pieces
	classes    *classes // made when first needed, since it is large
}

func newSolver(ctx context.Context, req *engine.Request, report func(engine.Update)) *solver {
	s := &solver{
		meter: meter{budget: budget.Of(ctx, req)}, ctx: ctx, in: req.Instance, report: report, bound: req.Bound,
		random: rand.New(rand.NewPCG(uint64(req.Seed), 0)), fits: map[question]*answer{}, roundLimit: lastRound,
	}
	s.stopped = s.budget.Over()
	for i := range s.in.Items {
		s.shapes, s.volume = append(s.shapes, s.in.Items[i].Shapes()), append(s.volume, s.in.Items[i].Size.Volume())
	}
	s.rules, s.group = rules.Compile(s.in), groupsOf(s.in)
	return s
}

// rounds repeats a pass, with more work each time, until more would not help.
func (s *solver) rounds(pass func()) {
	for s.round = 0; !s.stopped && s.round <= s.roundLimit; s.round++ {
		s.cutShort = false
		pass()
		if !s.cutShort {
			return
		}
	}
}

// offer reports a plan if it is the best so far.
func (s *solver) offer(loads []model.Load) {
	plan := &model.Plan{Loads: loads}
	score := s.in.Score(plan)
	s.spend(100)
	if !score.Better(s.score) || !rules.Enclosed(s.in, plan) {
		return
	}
	s.best, s.score = plan, score
	s.report(engine.Update{Plan: plan})
	s.spend(500 * score.Pieces)
}

// prove reports a bound if it is the tightest so far. Outside Knapsack, a search about
// the pieces of a partial plan proves nothing.
func (s *solver) prove(bound *big.Int) {
	tighter := 1
	if s.in.Objective == model.Knapsack {
		tighter = -1
	} else if !s.complete() {
		return
	}
	if s.bound == nil || bound.Cmp(s.bound) == tighter {
		s.bound = bound
		s.report(engine.Update{Bound: bound})
	}
}

// floor returns a value that no plan of the best plan's pieces is below.
func (s *solver) floor() *big.Int {
	if s.bound == nil || !s.complete() {
		return new(big.Int)
	}
	return s.bound
}

func (s *solver) complete() bool { return s.score.Pieces == s.in.Pieces() }

// packed returns the pieces of the best plan.
func (s *solver) packed() lot {
	l := make(lot, len(s.in.Items))
	for _, load := range s.best.Loads {
		for _, b := range load.Boxes {
			l[b.Item]++
		}
	}
	return l
}

// roomiest returns the containers, with each open side long enough for all pieces in a row.
func (s *solver) roomiest() []model.ContainerType {
	if s.in.Objective == model.Bins {
		return s.in.Containers
	}
	c := rules.HoldOf(s.in, 0).ContainerType
	c.Stock = 1
	var row int64
	for _, it := range s.in.Items {
		row += slices.Max(it.Size[:]) * int64(it.Quantity)
	}
	for axis, side := range c.Size {
		if side == 0 {
			c.Size[axis] = row
		}
	}
	return []model.ContainerType{c}
}
