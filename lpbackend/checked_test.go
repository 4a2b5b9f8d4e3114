package lpbackend_test

import (
	"context"
	"math"
	"strings"
	"testing"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/lpbackend"
	"github.com/cubage/cubage/lpbackend/lptest"
	"github.com/cubage/cubage/lpbackend/simplex"
)

// outside is the simplex as a third party's back end, whose answers pass through spoil.
type outside struct {
	engine.LPSolver
	spoil func(*engine.LPSolution)
}

func (o outside) Open(ctx context.Context, sense engine.Sense, rows []engine.Bounds) (engine.LPModel, error) {
	m, err := o.LPSolver.Open(ctx, sense, rows)
	return outsideModel{m, o.spoil}, err
}

type outsideModel struct {
	engine.LPModel
	spoil func(*engine.LPSolution)
}

func (m outsideModel) Solve(ctx context.Context) (*engine.LPSolution, error) {
	s, err := m.LPModel.Solve(ctx)
	if err == nil {
		m.spoil(s)
	}
	return s, err
}

func TestCheckedOutsideBackEndConforms(t *testing.T) {
	lptest.Run(t, lpbackend.Checked(outside{simplex.New(), func(s *engine.LPSolution) { s.Objective = math.NaN() }}))
}

// solveSmall maximises 3x with 2x <= 4.
func solveSmall(t *testing.T, spoil func(*engine.LPSolution)) (*engine.LPSolution, error) {
	m, err := lpbackend.Checked(outside{simplex.New(), spoil}).Open(t.Context(), engine.Maximize, []engine.Bounds{engine.AtMost(4)})
	if err != nil {
		t.Fatal(err)
	}
	defer m.Close()
	if err := m.AddColumns(engine.Column{Cost: 3, Bounds: engine.AtLeast(0), Rows: []int{0}, Values: []float64{2}}); err != nil {
		t.Fatal(err)
	}
	return m.Solve(t.Context())
}

func TestCheckedRetriesAWrongAnswerAndNeverPassesItOn(t *testing.T) {
	for _, c := range []struct {
		want  string
		spoil func(*engine.LPSolution)
	}{
		{"row 0 is not optimal", func(s *engine.LPSolution) { s.Values[0]++ }},
		{"column 0 is not optimal", func(s *engine.LPSolution) { s.Duals[0] *= -1 }},
		{"not finite", func(s *engine.LPSolution) { s.Duals[0] = math.NaN() }},
		{"1 values and 0 duals", func(s *engine.LPSolution) { s.Duals = nil }},
		{"unknown status", func(s *engine.LPSolution) { s.Status = 0 }},
		{"called unbounded", func(s *engine.LPSolution) { s.Status = engine.LPUnbounded }},
		{"called infeasible", func(s *engine.LPSolution) {
			if s.Objective != 0 {
				s.Status = engine.LPInfeasible
			}
		}},
	} {
		if s, err := solveSmall(t, c.spoil); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %+v and %v, want an error with %q", s, err, c.want)
		}
		solves := 0
		s, err := solveSmall(t, func(s *engine.LPSolution) {
			solves++
			if solves == 1 {
				c.spoil(s)
			}
		})
		if err != nil || s.Objective != 6 || s.Duals[0] != 1.5 {
			t.Errorf("after one answer with the fault %q, got %+v and %v", c.want, s, err)
		}
	}
}

func TestKitFailsAWrongBackEnd(t *testing.T) {
	noDuals := outside{simplex.New(), func(s *engine.LPSolution) { clear(s.Duals) }}
	for result := range lptest.Check(t.Context(), noDuals) {
		if result.Name == "covering" {
			if result.Err == nil || !strings.HasPrefix(result.Err.Error(), "seed 0: the optimum: ") {
				t.Errorf("got %v", result.Err)
			}
			return
		}
	}
	t.Error("the kit has no check of covering programs")
}
