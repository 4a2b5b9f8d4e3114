package program

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/cubage/cubage/engine"
)

// KernelsOf returns kernels that solve with lp. A back end from NewSolver gives its own,
// which spares a copy of the program and lets each attempt have other settings.
func KernelsOf(lp engine.LPSolver) NewKernel {
	if own, ok := lp.(*solver); ok {
		return own.newKernel
	}
	return func(p *Program, _ int) (Kernel, error) { return &outsideKernel{solver: lp, program: p}, nil }
}

// outsideKernel is a model of a back end that is not built on this package.
type outsideKernel struct {
	solver  engine.LPSolver
	program *Program
	model   engine.LPModel // nil until the first solve
}

func (k *outsideKernel) Free() {
	if k.model != nil {
		_ = k.model.Close() // nothing depends on the model any more
	}
}

func (k *outsideKernel) Solve(ctx context.Context, changes Changes) (*engine.LPSolution, error) {
	if err := k.apply(context.WithoutCancel(ctx), changes); err != nil {
		// The text alone: the caller's program is valid, so this is no ErrInvalidLP.
		return nil, fmt.Errorf("the solver refused the program: %s", err.Error())
	}
	answer, err := k.model.Solve(ctx)
	switch {
	case err != nil:
		return nil, err
	case answer == nil:
		return nil, errors.New("the solver gave neither a solution nor an error")
	}
	s := &engine.LPSolution{Status: answer.Status, Iterations: answer.Iterations}
	switch s.Status {
	case engine.LPInfeasible, engine.LPUnbounded:
		return s, nil
	case engine.LPOptimal:
		s.Values, s.Duals = slices.Clone(answer.Values), slices.Clone(answer.Duals)
		return s, k.checkShape(s)
	}
	return nil, fmt.Errorf("the solver gave the unknown status %d", s.Status)
}

func (k *outsideKernel) checkShape(s *engine.LPSolution) error {
	if p := k.program; len(s.Values) != len(p.Columns) || len(s.Duals) != len(p.Rows) {
		return fmt.Errorf("the solver gave %d values and %d duals for %d columns and %d rows", len(s.Values), len(s.Duals), len(p.Columns), len(p.Rows))
	}
	notFinite := func(x float64) bool { return math.IsNaN(x) || math.IsInf(x, 0) }
	if slices.ContainsFunc(s.Values, notFinite) || slices.ContainsFunc(s.Duals, notFinite) {
		return fmt.Errorf("%w: the solver gave a number that is not finite", ErrNumerical)
	}
	return nil
}

func (k *outsideKernel) apply(ctx context.Context, changes Changes) error {
	p := k.program
	if k.model == nil {
		rows := make([]engine.Bounds, len(p.Rows))
		for i, row := range p.Rows {
			rows[i] = withinRange(row)
		}
		opened, err := k.solver.Open(ctx, engine.Minimize, rows)
		if err != nil {
			return err
		}
		k.model = opened
	}
	for _, i := range changes.Rows {
		if err := k.model.SetRowBounds(i, withinRange(p.Rows[i])); err != nil {
			return err
		}
	}
	for _, j := range changes.Columns {
		if err := k.model.SetColumnBounds(j, p.Columns[j]); err != nil {
			return err
		}
	}
	var columns []engine.Column
	for j := changes.FirstNew; j < len(p.Columns); j++ {
		rows, values := p.Column(j)
		c := engine.Column{Cost: p.Cost[j], Bounds: p.Columns[j], Rows: make([]int, len(rows)), Values: slices.Clone(values)}
		for t, i := range rows {
			c.Rows[t] = int(i)
		}
		columns = append(columns, c)
	}
	if len(columns) == 0 {
		return nil
	}
	return k.model.AddColumns(columns...)
}

// withinRange cuts back the ends of a row that scaling has taken past MaxLPNumber.
// Should such an end bind, the check of the answer fails.
func withinRange(b engine.Bounds) engine.Bounds {
	cut := func(x float64) float64 {
		if math.IsInf(x, 0) {
			return x
		}
		return min(max(x, -engine.MaxLPNumber), engine.MaxLPNumber)
	}
	return engine.Bounds{Lower: cut(b.Lower), Upper: cut(b.Upper)}
}
