package bench

import (
	"context"
	"fmt"
	"math"
	"slices"
	"sync"

	"github.com/cubage/cubage/engine"
)

// lpRecorder is an LP back end that notes every call, so that others can be given the same work.
type lpRecorder struct {
	engine.LPSolver
	mu     sync.Mutex
	traces []*lpTrace
}

// lpTrace is the calls that one model has had.
type lpTrace struct {
	sense           engine.Sense
	rows            []engine.Bounds
	calls           []func(context.Context, engine.LPModel) error
	columns, solves int
}

func (r *lpRecorder) Open(ctx context.Context, sense engine.Sense, rows []engine.Bounds) (engine.LPModel, error) {
	m, err := r.LPSolver.Open(ctx, sense, rows)
	if err != nil {
		return nil, err
	}
	trace := &lpTrace{sense: sense, rows: slices.Clone(rows)}
	r.mu.Lock()
	defer r.mu.Unlock()
	r.traces = append(r.traces, trace)
	return recordedModel{m, trace}, nil
}

// size returns the number of solves, and the rows and columns of the model with the most rows.
func (r *lpRecorder) size() (solves, rows, columns int) {
	for _, t := range r.traces {
		solves += t.solves
		if len(t.rows) > rows {
			rows, columns = len(t.rows), t.columns
		}
	}
	return solves, rows, columns
}

// replay makes the recorded calls on solver, and fails if it reaches another outcome.
func (r *lpRecorder) replay(ctx context.Context, solver engine.LPSolver) error {
	for _, t := range r.traces {
		if err := t.replay(ctx, solver); err != nil {
			return err
		}
	}
	return nil
}

func (t *lpTrace) replay(ctx context.Context, solver engine.LPSolver) error {
	m, err := solver.Open(ctx, t.sense, t.rows)
	if err != nil {
		return err
	}
	defer m.Close()
	for _, call := range t.calls {
		if err := call(ctx, m); err != nil {
			return err
		}
	}
	return nil
}

type recordedModel struct {
	engine.LPModel
	trace *lpTrace
}

// change makes a call, and records it if it succeeds.
func (m recordedModel) change(call func(engine.LPModel) error) error {
	if err := call(m.LPModel); err != nil {
		return err
	}
	m.trace.calls = append(m.trace.calls, func(_ context.Context, other engine.LPModel) error { return call(other) })
	return nil
}

func (m recordedModel) AddColumns(columns ...engine.Column) error {
	kept := slices.Clone(columns)
	for i, c := range kept {
		kept[i].Rows, kept[i].Values = slices.Clone(c.Rows), slices.Clone(c.Values)
	}
	m.trace.columns += len(kept)
	return m.change(func(lp engine.LPModel) error { return lp.AddColumns(kept...) })
}

func (m recordedModel) SetColumnBounds(column int, bounds engine.Bounds) error {
	return m.change(func(lp engine.LPModel) error { return lp.SetColumnBounds(column, bounds) })
}

func (m recordedModel) SetRowBounds(row int, bounds engine.Bounds) error {
	return m.change(func(lp engine.LPModel) error { return lp.SetRowBounds(row, bounds) })
}

func (m recordedModel) Solve(ctx context.Context) (*engine.LPSolution, error) {
	recorded, err := m.LPModel.Solve(ctx)
	if err != nil {
		return nil, err
	}
	status, objective := recorded.Status, recorded.Objective
	m.trace.solves++
	m.trace.calls = append(m.trace.calls, func(ctx context.Context, other engine.LPModel) error {
		s, err := other.Solve(ctx)
		if err == nil && (s.Status != status || math.Abs(s.Objective-objective) > 1e-5*(1+math.Abs(objective))) {
			return fmt.Errorf("a solve gave %v at %v, but the recorded one %v at %v", s.Status, s.Objective, status, objective)
		}
		return err
	})
	return recorded, nil
}
