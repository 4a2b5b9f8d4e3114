// Package plugintest is the conformance kit for algorithms:
//
//	func TestConformance(t *testing.T) { plugintest.Run(t, myAlgorithm{}, simplex.New()) }
//
// `cubage plugin check PATH` runs the same checks on an executable.
package plugintest

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"reflect"
	"sync"
	"testing"
	"time"

	"github.com/cubage/cubage/api/plugin/internal/wire"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
)

// effort is the work allowed for one problem.
const effort = 30

// Result is the outcome of one check.
type Result struct {
	Name string
	// Err is nil if the check passed. It wraps engine.ErrNotApplicable if the algorithm
	// refused all the problems of the check, which is no failure.
	Err error
}

// Run runs Check, with a subtest for each result.
func Run(t *testing.T, algorithm engine.Algorithm, lp engine.LPSolver) {
	t.Helper()
	for result := range Check(t.Context(), algorithm, lp) {
		t.Run(result.Name, func(t *testing.T) {
			if errors.Is(result.Err, engine.ErrNotApplicable) {
				t.Skip(result.Err)
			} else if result.Err != nil {
				t.Error(result.Err)
			}
		})
	}
}

// Check tests that an algorithm keeps the contract of engine.Algorithm. Its description
// must be valid. For each objective and rule that it lists, its plans must pass the
// verifier, and its bounds and guarantees must hold against known optima. It must cope with
// the large numbers of real freight, such as volumes past 64 bits. It must repeat
// itself under a limit on effort, keep to a deadline, and stop when cancelled. An
// engine.TurnTaker must also have a known role, and answer for its turns promptly and repeatably.
// lp may be nil for an algorithm that uses none.
func Check(ctx context.Context, algorithm engine.Algorithm, lp engine.LPSolver) iter.Seq[Result] {
	return func(yield func(Result) bool) {
		k := &kit{algorithm: algorithm, info: algorithm.Info(), lp: lp}
		_, err := wire.DecodeInfo(wire.EncodeInfo(k.info))
		if !yield(Result{"description", err}) || err != nil {
			return
		}
		if taker, ok := algorithm.(engine.TurnTaker); ok {
			err := k.turns(ctx, taker)
			if ctx.Err() != nil || !yield(Result{"asks for turns", err}) {
				return
			}
		}
		passed, refused := false, 0
		for _, objective := range k.info.Objectives {
			err := k.plans(ctx, objective)
			if ctx.Err() != nil || !yield(Result{"plans for " + string(objective), err}) {
				return
			}
			passed = passed || err == nil
			if errors.Is(err, engine.ErrNotApplicable) {
				refused++
			}
			if err != nil {
				continue
			}
			err = k.largeNumbers(ctx, objective)
			if ctx.Err() != nil || !yield(Result{"large numbers for " + string(objective), err}) {
				return
			}
		}
		if refused == len(k.info.Objectives) {
			yield(Result{"plans", errors.New("it refused every problem, down to a single cube")})
		}
		for _, check := range []struct {
			name string
			run  func(context.Context, *trial) error
		}{{"repeats under effort", k.repeats}, {"keeps to a deadline", k.deadline}, {"stops when cancelled", k.cancels}} {
			if !passed {
				return
			}
			err := k.onHardest(ctx, check.run)
			if ctx.Err() != nil || !yield(Result{check.name, err}) {
				return
			}
		}
	}
}

type kit struct {
	algorithm engine.Algorithm
	info      engine.Info
	lp        engine.LPSolver
	hardest   []*trial // by objective that passed: the last problem that it took
}

func (k *kit) plans(ctx context.Context, objective model.Objective) error {
	hardest, err := k.solveEach(ctx, trials(objective, k.info.Rules))
	if err == nil {
		k.hardest = append(k.hardest, hardest)
	}
	return err
}

// solveEach returns the last trial that the algorithm took. A refusal is an error only if it took none.
func (k *kit) solveEach(ctx context.Context, all []*trial) (last *trial, err error) {
	var refusal error
	for _, t := range all {
		switch _, err := k.solve(ctx, t, engine.Options{Effort: effort, Threads: 1}); {
		case errors.Is(err, engine.ErrNotApplicable):
			refusal = err
		case err != nil:
			return nil, fmt.Errorf("%s: %w", t.name, err)
		default:
			last = t
		}
	}
	if last == nil {
		return nil, refusal
	}
	return last, nil
}

func (k *kit) onHardest(ctx context.Context, check func(context.Context, *trial) error) error {
	for _, t := range k.hardest {
		if err := check(ctx, t); err != nil {
			return fmt.Errorf("%s, %s: %w", t.problem.Objective, t.name, err)
		}
	}
	return nil
}

// repeats runs its two solves at once, which also shows up state that they share.
func (k *kit) repeats(ctx context.Context, t *trial) error {
	var solutions [2]*model.Solution
	var errs [2]error
	var solving sync.WaitGroup
	for i, threads := range []int{1, 3} {
		solving.Go(func() {
			solutions[i], errs[i] = k.solve(ctx, t, engine.Options{Effort: 3 * effort, Threads: threads, Seed: 7})
		})
	}
	solving.Wait()
	for _, err := range errs {
		if err != nil {
			return err
		}
	}
	if !reflect.DeepEqual(solutions[0].Containers, solutions[1].Containers) {
		return errors.New("the same seed and effort gave different plans on 1 and on 3 threads")
	}
	return nil
}

// deadline starts with one that has passed, which still calls for a first plan.
func (k *kit) deadline(ctx context.Context, t *trial) error {
	for _, limit := range []time.Duration{time.Nanosecond, 20 * time.Millisecond} {
		if _, err := k.solve(ctx, t, engine.Options{Time: limit, Threads: 2}); err != nil {
			return fmt.Errorf("with %s to go: %w", limit, err)
		}
	}
	return nil
}

func (k *kit) cancels(ctx context.Context, t *trial) error {
	w := k.watch()
	w.cancelAfter = 20 * time.Millisecond
	_, _ = w.solve(ctx, t.problem, engine.Options{Time: time.Hour, Threads: 2}) // it need not have a plan yet
	return w.verdict()
}
