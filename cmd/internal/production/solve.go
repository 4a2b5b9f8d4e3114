package production

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"strings"
	"time"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/api/queue"
	"github.com/cubage/cubage/api/report"
	"github.com/cubage/cubage/cmd/internal/ordered"
	"github.com/cubage/cubage/config"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/override"
	"github.com/cubage/cubage/internal/unit"
)

// solver answers an order. An error fails that order alone, unless it wraps errQueue.
type solver func(ctx context.Context, o *order, p *model.Problem) (*model.Solution, error)

var errQueue = errors.New("the queue failed")

// outcome is what a run keeps of an order.
type outcome struct {
	line     []byte        // of the plans
	cells    []string      // of its row in the summary
	usage    *report.Usage // nil if it failed
	status   model.Status
	used     int // containers
	backend  string
	failure  string // with its place
	warnings []string

	doubted time.Time // when an algorithm failed, if one did
	stop    error
}

// complete gives an order the defaults that it does not override. With an error, the result still has the name.
func (r *Run) complete(o *order) (draft *override.Draft, catalogued bool, err error) {
	p, err := o.Problem()
	draft = override.NewDraft(p, o.Presets, o.Warnings)
	if err != nil {
		return draft, false, err
	}
	run := &r.Settings.Run
	p.Profile = cmp.Or(p.Profile, run.Profile)
	p.Rules.Prefer = cmp.Or(p.Rules.Prefer, run.Rules.Prefer)
	p.Objective, p.Units = cmp.Or(p.Objective, run.Objective), orDefault(p.Units, run.Units)
	if !p.Rules.MinSupport.IsSet() {
		p.Rules.MinSupport = run.Rules.MinSupport
	}
	if !p.Rules.MaxAspect.IsSet() && p.Objective == model.BoundingBox {
		p.Rules.MaxAspect = run.Rules.MaxAspect
	}
	for i := range p.Items {
		if it := &p.Items[i]; it.Rotation == "" && it.Orientations == nil {
			it.Rotation = run.Rotation
		}
	}
	catalogued = len(p.Containers) == 0 && r.catalogue != nil
	if catalogued {
		err = r.catalogue.fill(draft)
	}
	if err == nil {
		err = draft.ApplyDefaults(r.defaultRules(p.Units), run.MaxFill)
	}
	if err == nil {
		err = r.applyTariff(draft, catalogued)
	}
	if err == nil {
		err = draft.Finish()
	}
	return draft, catalogued, o.Locate(err)
}

// defaultRules returns those of the settings, with their lengths in an order's own unit.
func (r *Run) defaultRules(units model.Units) *model.Rules {
	rules := r.Settings.Run.Rules
	if c, _ := conversion(unit.Lengths, r.Settings.Run.Units.Length, units.Length); c.From != c.To {
		rules.MaxSideSum = unit.ConvertLimit(rules.MaxSideSum, c.From, c.To, c.Source)
		rules.MaxLengthAndGirth = unit.ConvertLimit(rules.MaxLengthAndGirth, c.From, c.To, c.Source)
	}
	return &rules
}

func (r *Run) work(ctx context.Context, o *order, solve solver) *outcome {
	var solution *model.Solution
	draft, catalogued, err := r.complete(o)
	if err == nil {
		if solution, err = solve(ctx, o, draft.Problem); catalogued {
			err = inCatalogue(err)
		}
		err = o.Locate(err)
	}
	var line bytes.Buffer // writing to it cannot fail
	switch {
	case errors.Is(err, errQueue):
		return &outcome{stop: err}
	case err != nil:
		failure := &format.Failure{Name: draft.Name, Line: o.Line(), Message: reworded(err).Error()}
		if !strings.HasPrefix(failure.Message, o.file) {
			failure.Message = o.place() + failure.Message
		}
		_ = format.WriteFailure(&line, failure)
		out := failed(o, failure, line.Bytes())
		if !refused(err) {
			out.doubted = time.Now()
		}
		return out
	case solution == nil:
		return &outcome{}
	}
	for i, warning := range draft.Warnings {
		draft.Warnings[i] = inKeys(warning)
	}
	draft.Annotate(solution)
	_ = format.WriteSolution(&line, solution, format.JSONLines)
	out := solved(o, solution, bytes.Clone(line.Bytes()))
	for _, warning := range r.warned.News(draft, solution) {
		out.warnings = append(out.warnings, o.place()+warning)
	}
	for _, run := range solution.Runs {
		if run.Error != "" {
			out.doubted = time.Now()
		}
	}
	return out
}

func (o *order) place() string { return fmt.Sprintf("%s:%d: ", o.file, o.Line()) }

// refused reports whether err is a fault of the order.
func refused(err error) bool {
	_, invalid := errors.AsType[*model.InputError](err)
	return invalid || errors.Is(err, engine.ErrNotApplicable)
}

// signalLag is how long the run may take to hear of a signal that has already ended a plugin.
const signalLag = 250 * time.Millisecond

// stream solves the orders, and passes their outcomes to keep in order. From the moment
// that ctx ends it keeps none, since any of them may have been cut short.
func (r *Run) stream(ctx context.Context, orders *orderReader, solve solver, keep func(*outcome) error, idle func()) error {
	workers := cmp.Or(r.Settings.Threads, runtime.GOMAXPROCS(0))
	ahead := workers * ordered.PerCore
	if r.Settings.Run.Queue {
		workers = cmp.Or(r.Settings.Run.InFlight, config.DefaultInFlight)
		ahead = 16 * workers
	}
	return ordered.Stream[*order, *outcome]{
		Workers: workers,
		Ahead:   ahead,
		Next:    orders.next,
		Work:    func(ctx context.Context, o *order) *outcome { return r.work(ctx, o, solve) },
		Emit: func(out *outcome) error {
			if !out.doubted.IsZero() {
				pause(ctx, time.Until(out.doubted.Add(signalLag)))
			}
			if err := cmp.Or(ctx.Err(), out.stop); err != nil {
				return err
			}
			if out.failure != "" {
				r.Failed(out.failure)
			}
			for _, warning := range out.warnings {
				r.Warn(warning)
			}
			return keep(out)
		},
		Idle: idle,
	}.Run(ctx)
}

func pause(ctx context.Context, d time.Duration) {
	select {
	case <-time.After(d):
	case <-ctx.Done():
	}
}

func (r *Run) options() engine.Options {
	options := r.Settings.Options()
	options.Threads = 1
	return options
}

func (r *Run) solveHere(ctx context.Context, _ *order, p *model.Problem) (*model.Solution, error) {
	return r.Deployment.Engine.Solve(ctx, p, r.options())
}

// validate is a solver that gives no solution. With no time at all, the engine makes
// every check of a solve and starts no algorithm.
func (r *Run) validate(ctx context.Context, o *order, p *model.Problem) (*model.Solution, error) {
	ctx, cancel := context.WithCancel(ctx)
	cancel()
	if _, err := r.solveHere(ctx, o, p); !errors.Is(err, context.Canceled) {
		return nil, err
	}
	return nil, nil
}

// solveInQueue names each job by the run and the order, so a resumed run finds the jobs that it left.
func (r *Run) solveInQueue(q *queue.Queue, runID string) solver {
	return func(ctx context.Context, o *order, p *model.Problem) (*model.Solution, error) {
		id := fmt.Sprintf("run-%s-%d", runID, o.number)
		for reached := time.Now(); ; pause(ctx, time.Second) {
			var solution *model.Solution
			_, err := q.Submit(ctx, id, p, r.options())
			if err == nil {
				solution, err = q.Wait(ctx, id) // the job may expire meanwhile
			}
			switch {
			case err == nil, refused(err), errors.Is(err, queue.ErrNotDone), ctx.Err() != nil:
				return solution, err
			case errors.Is(err, queue.ErrNotFound):
				r.Queue.Log.Warn("the queue has lost a job, or it has expired; submitting it again", "job", id)
				reached = time.Now()
			case errors.Is(err, queue.ErrFull):
				reached = time.Now()
			case time.Since(reached) > r.Settings.Queue.Patience:
				return nil, fmt.Errorf("%w: %w", errQueue, err)
			}
		}
	}
}
