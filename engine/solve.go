package engine

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"maps"
	"math/big"
	"runtime"
	"slices"
	"strings"
	"time"

	"github.com/cubage/cubage/engine/bound"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
)

const maxThreads = 1024

// Infos describes the algorithms, Auto first.
func (e *Engine) Infos() []Info {
	entrants := e.entrants()
	infos := []Info{autoInfo(entrants)}
	for _, entrant := range entrants {
		infos = append(infos, entrant.info)
	}
	return infos
}

// Validate returns a *model.InputError if the options do not suit this engine.
func (e *Engine) Validate(opts Options) error {
	var faults model.InputError
	if opts.Time < 0 {
		faults.Add("time", "must not be negative, but is %s", opts.Time)
	}
	if opts.Effort < 0 {
		faults.Add("effort", "must not be negative, but is %d", opts.Effort)
	}
	if opts.Threads < 0 || opts.Threads > maxThreads {
		faults.Add("threads", "%d is not from 0 (all cores) to %d", opts.Threads, maxThreads)
	}
	infos := e.Infos()
	find := func(path, name string) *Info {
		names := make([]string, len(infos))
		for i := range infos {
			names[i] = infos[i].Name
			if names[i] == name {
				return &infos[i]
			}
		}
		faults.Add(path, "there is no algorithm %q; installed are %s", name, strings.Join(names, ", "))
		return nil
	}
	if opts.Algorithm != "" {
		find("algorithm", opts.Algorithm)
	}
	for _, name := range slices.Sorted(maps.Keys(opts.Params)) {
		if info := find("parameters", name); info != nil {
			_, err := info.Resolve(opts.Params[name])
			if invalid, ok := errors.AsType[*model.InputError](err); ok {
				faults.Faults = append(faults.Faults, invalid.Faults...)
			}
		}
	}
	return faults.Err()
}

// Solve returns the best verified plan that it finds. If ctx ends first, that is the best
// so far. A problem or options that the user must correct give a *model.InputError, and
// an algorithm that refuses the problem an error that wraps ErrNotApplicable.
func (e *Engine) Solve(ctx context.Context, p *model.Problem, opts Options) (*model.Solution, error) {
	s := &solve{engine: e, problem: p, opts: opts, start: time.Now(), stopped: model.StoppedFinished}
	if err := e.Validate(opts); err != nil {
		return nil, err
	}
	if p == nil {
		return nil, model.Invalid("", "there is no problem to solve")
	}
	scaled, err := model.Scale(p, 0)
	if err != nil {
		return nil, err
	}
	if err := checkFixed(ctx, scaled); err != nil {
		return nil, err
	}
	if opts.Start, err = checkStart(p, opts.Start); err != nil {
		return nil, err
	}
	if len(p.Pallets) > 0 {
		return e.solveWithPallets(ctx, p, scaled, opts)
	}
	var startPlan *model.Plan
	if opts.Start != nil {
		// A plan that was edited by hand may need a finer grid than its problem.
		if scaled, startPlan, err = verify.Read(p, opts.Start); err != nil {
			return nil, err
		}
	}
	if err := s.prepare(ctx, scaled); err != nil {
		return nil, err
	}
	turns, err := s.turns(ctx)
	if err != nil {
		return nil, err
	}
	var release context.CancelFunc
	s.verifying, release = withGrace(ctx)
	defer release()
	if s.pieces == 0 {
		s.best, _ = s.verify(ctx, &model.Plan{})
		return s.solution(), nil
	}
	if ctx.Err() != nil {
		return nil, stoppedEarly(ctx)
	}
	s.bounds = append(s.bounds, claim{by: "the engine", value: bound.Of(&s.Instance)})
	if startPlan != nil {
		s.startFrom(opts.Start, startPlan)
	}
	s.runAll(ctx, turns)
	if s.best == nil {
		if ctx.Err() != nil {
			return nil, stoppedEarly(ctx)
		}
		return nil, s.whyNoPlan(ctx)
	}
	return s.solution(), nil
}

func stoppedEarly(ctx context.Context) error {
	return fmt.Errorf("stopped before the first plan: %w", ctx.Err())
}

// solve is the state of one call of Solve.
type solve struct {
	*canonical
	engine  *Engine
	problem *model.Problem
	opts    Options
	start   time.Time

	deadline   time.Time // zero if only effort limits the work; time that is off the clock moves it
	effortLeft int64
	verifying  context.Context // its end stops the verifying of plans, and the costly checks of the load reports

	best     *candidate
	behind   *run // a run that has ended, but whose plan is still being verified
	bounds   []claim
	accounts []*account
	failures []error
	skipped  []string // warnings about the added algorithms that Auto could not use
	stopped  model.StopReason
}

// claim is a bound and who vouches for it.
type claim struct {
	by    string
	value *big.Int
}

func (s *solve) prepare(ctx context.Context, scaled *model.Scaled) (err error) {
	if s.opts.Time == 0 && s.opts.Effort == 0 {
		s.opts.Time = DefaultTime
	}
	if s.opts.Time > 0 {
		s.deadline = s.start.Add(s.opts.Time)
	}
	if s.opts.Threads == 0 {
		s.opts.Threads = runtime.GOMAXPROCS(0)
	}
	s.effortLeft = s.opts.Effort
	s.canonical, err = canonicalize(ctx, scaled)
	return err
}

// turns returns those of Auto, or the one turn of the algorithm that the options name.
func (s *solve) turns(ctx context.Context) (iter.Seq[turn], error) {
	if s.opts.Algorithm == "" || s.opts.Algorithm == Auto {
		return s.autoTurns(ctx)
	}
	entrants := s.engine.entrants()
	named := entrants[slices.IndexFunc(entrants, func(e *entrant) bool { return e.info.Name == s.opts.Algorithm })]
	only := turn{entrant: named, share: 1, essential: true, ties: named.role.ties(true)}
	return slices.Values([]turn{only}), named.info.Accepts(&s.Instance)
}

// runAll runs the turns that are still of use when they come, and notes why the solve stopped.
func (s *solve) runAll(ctx context.Context, turns iter.Seq[turn]) {
	var done []*entrant // those that have had a turn with the value proven, and so their try at the ties
	for t := range turns {
		if ctx.Err() != nil {
			break
		}
		owesFirstPlan := t.essential && !s.hasRun(t.entrant.info.Name)
		if s.finished(t.ties) || slices.Contains(done, t.entrant) || s.outOfTime() && !owesFirstPlan {
			continue
		}
		s.run(ctx, t)
		// Preferences and fillers are worth more time than a short turn has, and a later plan may need tidying again.
		if s.atBound() && len(s.Prefer) == 0 && !s.fillersLeft() {
			done = append(done, t.entrant)
		}
	}
	s.catchUp()
	switch {
	case s.atBound() && !s.fillersLeft():
		s.stopped = model.StoppedAtBound
	case ctx.Err() != nil:
		s.stopped = model.StoppedByCaller
	case !s.deadline.IsZero() && time.Until(s.deadline) < s.opts.Time/20:
		s.stopped = model.StoppedAtTime
	case s.opts.Effort > 0:
		s.stopped = model.StoppedAtEffort
	}
}

func (s *solve) hasRun(name string) bool {
	return slices.ContainsFunc(s.accounts, func(a *account) bool { return a.record.Algorithm == name })
}

// bounded reports whether bounds speak of the plan: they hold for complete plans only.
func (s *solve) bounded(c *candidate) bool {
	return c != nil && c.score.Due == s.due
}

// beats reports whether the value a is better than b.
func (s *solve) beats(a, b *big.Int) bool {
	if s.Objective == model.Knapsack {
		return a.Cmp(b) > 0
	}
	return a.Cmp(b) < 0
}

func (s *solve) contradicted(c claim) bool {
	return s.bounded(s.best) && s.beats(s.best.score.Value, c.value)
}

// bound returns the tightest claim that the best plan does not contradict.
func (s *solve) bound() *big.Int {
	var total model.Uint128
	var tightest *big.Int
	for _, c := range s.bounds {
		if !s.contradicted(c) && (tightest == nil || s.beats(tightest, c.value)) {
			tightest = c.value
		}
	}
	if tightest != nil {
		return tightest
	}
	if s.Objective == model.Knapsack {
		for i := range s.Items {
			total = total.Add(s.Profit(i).Mul(int64(s.Items[i].Quantity)))
		}
	}
	return total.Big()
}

func (s *solve) atBound() bool {
	return s.bounded(s.best) && s.best.score.Value.Cmp(s.bound()) == 0
}
