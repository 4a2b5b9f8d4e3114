package engine

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math/big"
	"slices"
	"sync"
	"time"

	"github.com/cubage/cubage/engine/internal/facts"
	"github.com/cubage/cubage/engine/model"
)

// turn is one run that a solve has in store for an algorithm.
type turn struct {
	entrant   *entrant
	share     float64 // of the time or effort that is left
	essential bool    // its first plan is worth waiting for, even past the limit
	ties      ties    // those that it still works on once the value is proven
}

// run is one algorithm at work. The algorithm may report from any goroutine.
type run struct {
	solve   *solve
	turn    turn
	account *account
	cancel  context.CancelFunc

	mu      sync.Mutex
	over    bool  // later reports are ignored
	planned bool  // it has reported a valid plan
	fault   error // an invalid plan or a failed check
	held    *heldUpdate
}

// account is what an algorithm has done in a solve.
type account struct {
	record model.Run
	own    model.Score
	target *Target
	took   time.Duration
}

// run gives an algorithm its turn, and records the outcome.
func (s *solve) run(ctx context.Context, t turn) {
	start, name := time.Now(), t.entrant.info.Name
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	r := &run{solve: s, turn: t, account: s.accountOf(name), cancel: cancel}
	lp := &countingLP{solver: s.engine.LP}
	err := r.execute(ctx, lp)
	if errors.Is(err, ctx.Err()) {
		err = nil // being cancelled is no failure
	}

	r.mu.Lock()
	defer r.mu.Unlock()
	r.over = true
	r.account.record.LPSolves += int(lp.solves.Load())
	r.account.took += time.Since(start)
	r.account.record.Seconds = seconds(r.account.took)
	s.catchUp()
	if r.held != nil && err == nil {
		s.behind = r
		return
	}
	r.conclude(err)
}

// conclude records how a run has ended.
func (r *run) conclude(err error) {
	r.considerHeld()
	s, name, record := r.solve, r.turn.entrant.info.Name, &r.account.record
	if r.fault != nil {
		// It has been wrong once, so its bounds, its guarantee and its target do not count either.
		s.bounds = slices.DeleteFunc(s.bounds, func(c claim) bool { return c.by == name })
		record.Guarantee, r.account.target, err = nil, nil, r.fault
	}
	if err == nil && s.best == nil {
		err = errNoPlan
	}
	if err != nil {
		record.Error = err.Error()
		if !errors.Is(err, ErrNotApplicable) {
			err = fmt.Errorf("%s failed: %w", name, err)
		}
		s.failures = append(s.failures, err)
	}
}

// accountOf returns the account of an algorithm, which auto may give more than one turn.
func (s *solve) accountOf(name string) *account {
	for _, a := range s.accounts {
		if a.record.Algorithm == name {
			return a
		}
	}
	a := &account{record: model.Run{Algorithm: name, Checks: []model.Check{}}}
	s.accounts = append(s.accounts, a)
	return a
}

// execute starts the algorithm, runs it, and ends it if it overstays.
func (r *run) execute(ctx context.Context, lp LPSolver) error {
	s, e := r.solve, r.turn.entrant
	params, err := e.info.Resolve(s.opts.Params[e.info.Name])
	if err != nil {
		return err
	}
	algorithm, err := r.start(ctx)
	if err != nil {
		return err
	}
	l := s.limitsOf(r.turn.share)
	if e.role != RoleOpener { // an opener spends next to nothing of its share
		s.effortLeft -= l.effort
	}
	if !r.turn.essential {
		// Time past its own deadline must not come out of the later turns.
		defer s.refundSince(l.deadline)
	}
	req := Request{
		Instance: &s.Instance, Params: params, LP: lp, Threads: s.opts.Threads, Seed: s.opts.Seed,
		Deadline: l.deadline, Effort: l.effort, Bound: new(big.Int).Set(s.bound()),
	}
	req.Incumbent = s.incumbent()
	_, err = await(ctx, r.cancel, s.waitFor(e, l), r.extension, func() (struct{}, error) {
		return struct{}{}, algorithm.Solve(ctx, req, r.report)
	})
	if errors.Is(err, errOverdue) {
		return errors.New("did not stop at its limit, and was ended")
	}
	return err
}

// manyPieces make a plan that is slow to send and to verify.
const manyPieces = 100_000

// incumbent returns the plan for the next algorithm to improve, or nil. A very large one is
// kept back once the time is up, since only a first plan is still wanted.
func (s *solve) incumbent() *model.Plan {
	if s.best == nil || s.pieces >= manyPieces && s.outOfTime() && len(s.Prefer) == 0 {
		return nil
	}
	return s.canonicalCopy(s.best.restored)
}

// start waits, off the clock, for the processes that the turn needs, and returns the algorithm to call.
func (r *run) start(ctx context.Context) (Algorithm, error) {
	s, e := r.solve, r.turn.entrant
	starter, hasProcess := e.algorithm.(Starter)
	// An essential turn must not fail over a back end that it may never call.
	needsLP := e.info.UsesLP && s.engine.LP != nil && !r.turn.essential
	if s.deadline.IsZero() || !hasProcess && !needsLP {
		return e.algorithm, nil
	}
	wait := s.waitFor(e, s.limitsOf(r.turn.share))
	defer s.stopClock()()
	algorithm, err := await(ctx, r.cancel, wait, r.extension, func() (Algorithm, error) {
		if needsLP {
			startLP(ctx, s.engine.LP)
		}
		if hasProcess {
			return starter.Start(ctx)
		}
		return e.algorithm, nil
	})
	switch {
	case !errors.Is(err, errOverdue):
		return algorithm, err
	case needsLP:
		return nil, errors.New("it or the LP back end did not start in time")
	}
	return nil, errors.New("did not start in time")
}

// startLP solves a trivial model, which makes a back end in another process start.
// It ignores errors, since the algorithm meets them again and reports them.
func startLP(ctx context.Context, lp LPSolver) {
	m, err := lp.Open(ctx, Minimize, []Bounds{AtLeast(1)})
	if err != nil {
		return
	}
	defer m.Close()
	if m.AddColumns(Column{Cost: 1, Bounds: AtLeast(0), Rows: []int{0}, Values: []float64{1}}) == nil {
		_, _ = m.Solve(ctx)
	}
}

// extension returns the extra time for a run that is overdue: none, unless the solve depends on its first plan.
func (r *run) extension() time.Duration {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.planned || !r.turn.essential && r.solve.best != nil {
		return 0
	}
	return r.solve.firstPlanWait(r.turn.entrant)
}

func (r *run) report(u Update) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.over {
		return
	}
	s, e, record := r.solve, r.turn.entrant, &r.account.record
	s.catchUp()
	r.considerHeld()
	if len(u.Details) > 0 {
		if record.Details == nil {
			record.Details = map[string]string{}
		}
		maps.Copy(record.Details, u.Details)
	}
	if u.Bound != nil && e.trusted {
		s.bounds = append(s.bounds, claim{e.info.Name, new(big.Int).Set(u.Bound)})
	}
	if u.Plan != nil && r.fault == nil && !r.hold(u) {
		r.fault = r.consider(u, func() (*candidate, error) { return s.verify(s.verifying, u.Plan) })
	}
	if r.fault != nil || s.finished(r.turn.ties) {
		r.over = true
		r.cancel()
	}
}

// consider verifies the plan of an update, and keeps it if it is the best so far.
func (r *run) consider(u Update, verify func() (*candidate, error)) error {
	s, e, record := r.solve, r.turn.entrant, &r.account.record
	checks, err := s.userChecks(u.Checks)
	if err != nil {
		return err
	}
	c, err := verify()
	if err != nil && errors.Is(err, s.verifying.Err()) {
		return nil // the plan came too late, which is no fault
	} else if err != nil {
		return err
	}
	if u.Target != nil {
		if r.account.target, err = u.Target.adopt(); err != nil {
			return err
		}
	}
	c.algorithm, r.planned = e.info.Name, true
	if !r.account.own.Better(c.own) {
		r.account.own = c.own
		record.Value, record.Unpacked = s.source.UserValue(c.own.Value), s.source.Pieces()-c.own.Pieces
		record.Baseline = s.userBaseline(u.Baseline)
		if len(checks) > 0 {
			record.Checks = checks
		}
	}
	if u.Guarantee != nil && e.trusted && s.bounded(c) {
		record.Guarantee = new(*u.Guarantee)
	}
	if c.better(s.best) {
		s.best = c
		s.progress()
		s.preview()
	}
	return nil
}

// userChecks compares exactly, then rounds both sides alike, which keeps their order.
func (s *solve) userChecks(checks []Check) ([]model.Check, error) {
	var converted []model.Check
	for _, check := range checks {
		if check.Left == nil || check.Right == nil {
			return nil, fmt.Errorf("the check %q lacks a side", check.Name)
		}
		unit := big.NewRat(1, 1)
		switch length := s.source.UserLength(1).Rat(); check.Unit {
		case UnitLength:
			unit = length
		case UnitVolume:
			unit.Mul(length, length).Mul(unit, length)
		case UnitObjective:
			unit = s.source.UserValue(big.NewInt(1)).Rat()
		case UnitNumber:
		}
		left, right := model.Round(new(big.Rat).Mul(check.Left, unit), 6), model.Round(new(big.Rat).Mul(check.Right, unit), 6)
		if check.Left.Cmp(check.Right) > 0 {
			return nil, fmt.Errorf("the check %q failed: %s > %s", check.Name, left, right)
		}
		converted = append(converted, model.Check{Name: check.Name, Left: left, Right: right})
	}
	return converted, nil
}

func (s *solve) progress() {
	if s.opts.Progress == nil {
		return
	}
	score := s.best.score
	p := Progress{
		Algorithm:  s.best.algorithm,
		Elapsed:    time.Since(s.start),
		Value:      s.source.UserValue(score.Value),
		Containers: len(s.best.restored.Loads),
		Unpacked:   s.source.Pieces() - score.Pieces,
		Fill:       facts.Fill(score.Packed.Big(), score.Capacity).Float64(),
	}
	if !s.partial() {
		p.Bound = s.source.UserValue(s.bound())
	}
	s.opts.Progress(p)
}

func seconds(d time.Duration) float64 { return float64(d.Microseconds()) / 1e6 }
