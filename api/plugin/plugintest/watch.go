package plugintest

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"reflect"
	"slices"
	"sync"
	"time"

	"github.com/cubage/cubage/api/plugin/internal/wire"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
)

// stopLimit is how long a cancelled algorithm may take to return. It allows for a busy machine.
const stopLimit = 3 * time.Second

// watch stands between the engine and the algorithm for one solve, and takes notes.
type watch struct {
	engine.Algorithm
	lp          engine.LPSolver
	cancelAfter time.Duration // if positive
	returned    chan struct{}

	mu       sync.Mutex
	instance *model.Instance // a copy from before the solve; nil if there was none
	updates  []engine.Update // those that the engine verified
	copies   []*model.Plan   // of their plans, as reported
	fault    error
}

func (k *kit) watch() *watch {
	return &watch{Algorithm: k.algorithm, lp: k.lp, returned: make(chan struct{})}
}

func (w *watch) solve(ctx context.Context, p *model.Problem, options engine.Options) (*model.Solution, error) {
	if w.cancelAfter > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithCancel(ctx)
		defer cancel()
		w.Algorithm = cancelling{w.Algorithm, w.cancelAfter, cancel}
	}
	options.Algorithm = w.Info().Name
	e := engine.Engine{Algorithms: []engine.Installed{{Algorithm: w, Trusted: true}}, LP: w.lp}
	return e.Solve(wire.WithPatience(ctx), p, options)
}

// cancelling starts its clock with the algorithm, so that a slow engine cannot use up the time.
type cancelling struct {
	engine.Algorithm
	after  time.Duration
	cancel context.CancelFunc
}

func (c cancelling) Solve(ctx context.Context, req engine.Request, report func(engine.Update)) error {
	defer time.AfterFunc(c.after, c.cancel).Stop()
	return c.Algorithm.Solve(ctx, req, report)
}

func (w *watch) Solve(ctx context.Context, req engine.Request, report func(engine.Update)) error {
	defer close(w.returned)
	before := cloneInstance(req.Instance)
	w.mu.Lock()
	w.instance = before
	w.mu.Unlock()

	err := wire.Guard(func() error {
		return w.Algorithm.Solve(ctx, req, func(u engine.Update) {
			w.mu.Lock()
			defer w.mu.Unlock()
			if ctx.Err() == nil {
				w.updates, w.copies = append(w.updates, u), append(w.copies, clone(u.Plan))
				report(u)
			}
		})
	})

	w.mu.Lock()
	defer w.mu.Unlock()
	switch {
	case !reflect.DeepEqual(before, req.Instance):
		w.fault = errors.New("it changed the instance")
	case !slices.EqualFunc(w.updates, w.copies, func(u engine.Update, c *model.Plan) bool { return reflect.DeepEqual(u.Plan, c) }):
		w.fault = errors.New("it changed a plan after reporting it")
	case err != nil && !errors.Is(err, ctx.Err()):
		w.fault = err // the engine does not hear of one that follows a cancellation
	}
	return err
}

func cloneInstance(in *model.Instance) *model.Instance {
	copied := *in
	copied.Containers, copied.Items = slices.Clone(in.Containers), slices.Clone(in.Items)
	return &copied
}

func clone(plan *model.Plan) *model.Plan {
	if plan == nil {
		return nil
	}
	loads := slices.Clone(plan.Loads)
	for l := range loads {
		loads[l].Boxes = slices.Clone(loads[l].Boxes)
	}
	return &model.Plan{Loads: loads}
}

// verdict waits for the algorithm to return, and says what it did wrong.
func (w *watch) verdict() error {
	select {
	case <-w.returned:
	case <-time.After(stopLimit):
		return fmt.Errorf("it did not return within %s of being cancelled", stopLimit)
	}
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.fault
}

// claims holds the order of the plans, and the bounds and guarantees, against the plans
// themselves and against the optimum, which may be nil.
func (w *watch) claims(optimum *big.Int) error {
	w.mu.Lock()
	defer w.mu.Unlock()
	in := w.instance
	reached := optimum // the best value that some plan is known to have
	var last model.Score
	for _, u := range w.updates {
		if u.Plan == nil {
			continue
		}
		plan := clone(u.Plan)
		plan.Loads = slices.DeleteFunc(plan.Loads, func(l model.Load) bool { return len(l.Boxes) == 0 })
		for l := range plan.Loads {
			plan.Loads[l].Size = model.Size{} // as the engine does
		}
		score := in.Score(plan)
		if last.Value != nil && last.Better(score) {
			return fmt.Errorf("a plan of value %s followed a better one, of value %s", score.Value, last.Value)
		}
		last = score
		if score.Due < in.DuePieces() {
			continue
		}
		if optimum == nil {
			reached = score.Value
		} else if err := guaranteeHolds(u.Guarantee, in.Objective, score.Value, optimum); err != nil {
			return err
		}
	}
	beaten := 1
	if in.Objective == model.Knapsack {
		beaten = -1
	}
	for _, u := range w.updates {
		if u.Bound != nil && reached != nil && u.Bound.Cmp(reached) == beaten {
			return fmt.Errorf("it claims the bound %s, but a plan of value %s exists", u.Bound, reached)
		}
	}
	return nil
}

// guaranteeHolds tests absolute ratios only: an additive term is text.
func guaranteeHolds(g *model.Guarantee, objective model.Objective, value, optimum *big.Int) error {
	if g == nil || g.Additive != "" {
		return nil
	}
	larger, smaller := value, optimum
	if objective == model.Knapsack {
		larger, smaller = optimum, value
	}
	limit := new(big.Rat).SetFloat64(g.Ratio)
	if limit == nil || new(big.Rat).SetInt(larger).Cmp(limit.Mul(limit, new(big.Rat).SetInt(smaller))) > 0 {
		return fmt.Errorf("it guarantees the ratio %v, but has the value %s where the optimum is %s", g.Ratio, value, optimum)
	}
	return nil
}
