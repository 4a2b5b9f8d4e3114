package lptest

import (
	"context"
	"errors"
	"fmt"
	"math"
	"time"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/lpbackend/internal/lpgen"
)

func invalidInput(t *trial, solver engine.LPSolver) {
	refused := func(what string, err error) {
		if !errors.Is(err, engine.ErrInvalidLP) {
			t.Errorf("%s: got %v, want ErrInvalidLP", what, err)
		}
	}
	_, err := solver.Open(t.Context(), engine.Sense(2), nil)
	refused("an unknown sense", err)

	s, nan, inf := open(t, solver, diet()), math.NaN(), math.Inf(1)
	columns := []engine.Column{
		column(1, positive, 1, 1, 1),
		{Rows: []int{-1}, Values: []float64{1}},
		{Rows: []int{1, 0, 1}, Values: []float64{1, 1, 1}},
		{Rows: []int{0, 1}, Values: []float64{1}},
	}
	for _, bad := range []float64{nan, inf, -inf, 1e30} {
		columns = append(columns, column(bad, positive, 1), column(1, positive, bad))
	}
	for _, b := range rows(between(nan, 1), between(0, nan), between(2, 1), between(inf, inf), between(-inf, -inf), between(0, 1e30)) {
		_, err := solver.Open(t.Context(), engine.Minimize, rows(b))
		refused(fmt.Sprint("Open with row ", b), err)
		refused(fmt.Sprint("row bounds ", b), s.model.SetRowBounds(0, b))
		refused(fmt.Sprint("column bounds ", b), s.model.SetColumnBounds(0, b))
		columns = append(columns, column(1, b, 1))
	}
	for _, c := range columns {
		// The sound column would change the optimum if it were kept.
		refused(fmt.Sprintf("column %+v", c), s.model.AddColumns(column(0, positive, 1, 1), c))
	}
	for _, index := range []int{-1, 2, math.MaxInt} {
		refused(fmt.Sprint("bounds of row ", index), s.model.SetRowBounds(index, positive))
		refused(fmt.Sprint("bounds of column ", index), s.model.SetColumnBounds(index, positive))
	}
	s.wantObjective(dietCost)
}

func nothingShared(t *trial, solver engine.LPSolver) {
	given := diet()
	s := open(t, solver, given)
	s.lp = diet()
	clear(given.Rows)
	for _, c := range given.Columns {
		clear(c.Rows)
		clear(c.Values)
	}
	first := s.wantObjective(dietCost)
	s.setRow(0, positive)
	second := s.wantObjective(6)
	s.must("the first solution, after a second solve", certify(diet(), first))
	clear(second.Values)
	clear(second.Duals)
	s.wantObjective(6)
}

func closedModel(t *trial, solver engine.LPSolver) {
	s := open(t, solver, diet())
	s.wantObjective(dietCost)
	s.must("Close", s.model.Close())
	s.must("Close again", s.model.Close())
	_, solveErr := s.model.Solve(t.Context())
	for call, err := range map[string]error{
		"Solve":           solveErr,
		"AddColumns":      s.model.AddColumns(column(1, positive, 1)),
		"SetColumnBounds": s.model.SetColumnBounds(0, positive),
		"SetRowBounds":    s.model.SetRowBounds(0, positive),
	} {
		if err == nil {
			t.Errorf("%s works after Close", call)
		}
	}
}

func cancelledBefore(t *trial, solver engine.LPSolver) {
	s := open(t, solver, diet())
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := s.model.Solve(ctx); !errors.Is(err, context.Canceled) {
		t.Fatalf("got %v, want context.Canceled", err)
	}
	s.wantObjective(dietCost)
}

// ending is a context that ends just after it has first said that it has not.
type ending struct {
	context.Context
	cancel context.CancelFunc
}

func (e ending) Err() error {
	defer e.cancel()
	return e.Context.Err()
}

// cancelledAtTheStart stops a solver that has set up its work but not pivoted yet.
func cancelledAtTheStart(t *trial, solver engine.LPSolver) {
	s := open(t, solver, lpgen.New(1).Covering(30, 200, 1))
	for row := range 3 {
		ctx, cancel := context.WithCancel(t.Context())
		if _, err := s.model.Solve(ending{ctx, cancel}); err != nil && !errors.Is(err, context.Canceled) {
			t.Fatalf("got %v, want an optimum or context.Canceled", err)
		}
		cancel()
		s.setRow(row, engine.AtLeast(20))
		s.solve(engine.LPOptimal)
	}
}

func cancelledMidway(t *trial, solver engine.LPSolver) {
	// The simplex method needs many minutes for this program.
	const size, patience = 4000, time.Minute
	s := open(t, solver, lpgen.New(1).Covering(size, 5*size, 0))
	ctx, cancel := context.WithTimeout(t.Context(), 100*time.Millisecond)
	defer cancel()
	start := time.Now()
	if _, err := s.model.Solve(ctx); !errors.Is(err, context.DeadlineExceeded) {
		t.Fatalf("got %v, want context.DeadlineExceeded", err)
	}
	if taken := time.Since(start); taken > patience {
		t.Errorf("the solve went on for %v", taken)
	}
	for i := 10; i < size; i++ {
		s.setRow(i, engine.AtLeast(-1))
	}
	solution, err := s.model.Solve(t.Context())
	s.must("Solve after a cancelled one", err)
	if fresh := open(t, solver, s.lp).solve(engine.LPOptimal); !near(solution.Objective, fresh.Objective) {
		t.Errorf("objective %v after a cancelled solve, want %v", solution.Objective, fresh.Objective)
	}
}

func concurrentModels(t *trial, solver engine.LPSolver) {
	const models = 4
	results := make(chan error)
	for seed := range models {
		go func() { results <- solveAlone(t.Context(), solver, lpgen.New(seed).Covering(60, 400, 2)) }()
	}
	for range models {
		if err := <-results; err != nil {
			t.Errorf("%v", err)
		}
	}
}

func solveAlone(ctx context.Context, solver engine.LPSolver, lp lpgen.LP) (err error) {
	model, err := solver.Open(ctx, lp.Sense, lp.Rows)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, model.Close()) }()
	if err := model.AddColumns(lp.Columns...); err != nil {
		return err
	}
	solution, err := model.Solve(ctx)
	if err != nil {
		return err
	}
	return certify(lp, solution)
}
