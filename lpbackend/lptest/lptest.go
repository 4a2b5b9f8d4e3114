// Package lptest is the conformance kit for LP back ends:
//
//	func TestConformance(t *testing.T) { lptest.Run(t, mysolver.New()) }
//
// `cubage plugin check PATH` runs the same checks on an executable.
package lptest

import (
	"context"
	"iter"
	"slices"
	"testing"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/lpbackend/internal/lpgen"
)

var checks = []struct {
	name string
	run  func(*trial, engine.LPSolver)
}{
	{"name", hasName},
	{"known answers", knownAnswers},
	{"invalid input", invalidInput},
	{"arguments and results are not shared", nothingShared},
	{"closed model", closedModel},
	{"random programs", randomPrograms},
	{"random changes", randomChanges},
	{"rescaled programs", rescaledPrograms},
	{"covering", covering},
	{"assignment", assignment},
	{"column generation", columnGeneration},
	{"degenerate patterns", degeneratePatterns},
	{"warm start", warmStart},
	{"cancelled before", cancelledBefore},
	{"cancelled at the start", cancelledAtTheStart},
	{"cancelled midway", cancelledMidway},
	{"concurrent models", concurrentModels},
}

// Run runs the checks of Check, each as a subtest.
func Run(t *testing.T, solver engine.LPSolver) {
	t.Helper()
	for _, check := range checks {
		t.Run(check.name, func(t *testing.T) {
			if err := try(t.Context(), func(t *trial) { check.run(t, solver) }); err != nil {
				t.Error(err)
			}
		})
	}
}

// Result is the outcome of one check.
type Result struct {
	Name string
	Err  error // the first fault found, or nil if the check passed
}

// Check tests that solver keeps the contract of engine.LPSolver. Every optimum that it reports must
// be feasible, be a vertex, and be proved by its own duals. It takes a few seconds. If ctx
// ends, the check that was running is the last, and fails with ctx's cause.
func Check(ctx context.Context, solver engine.LPSolver) iter.Seq[Result] {
	return func(yield func(Result) bool) {
		for _, check := range checks {
			err := try(ctx, func(t *trial) { check.run(t, solver) })
			if ctx.Err() != nil {
				yield(Result{check.name, context.Cause(ctx)})
				return
			}
			if !yield(Result{check.name, err}) {
				return
			}
		}
	}
}

func hasName(t *trial, solver engine.LPSolver) {
	if solver.Name() == "" {
		t.Errorf("the back end has no name")
	}
}

// subject is a model under test, beside the program that it should hold.
type subject struct {
	t     *trial
	model engine.LPModel
	lp    lpgen.LP
}

func open(t *trial, solver engine.LPSolver, lp lpgen.LP) *subject {
	model, err := solver.Open(t.Context(), lp.Sense, lp.Rows)
	if err != nil {
		t.Fatalf("Open: %v", err)
	}
	s := &subject{t, model, lpgen.LP{Sense: lp.Sense, Rows: slices.Clone(lp.Rows)}}
	t.Cleanup(func() { s.must("Close", model.Close()) })
	s.add(lp.Columns...)
	return s
}

func (s *subject) must(call string, err error) {
	if err != nil {
		s.t.Fatalf("%s: %v", call, err)
	}
}

func (s *subject) add(columns ...engine.Column) {
	s.must("AddColumns", s.model.AddColumns(columns...))
	s.lp.Columns = append(s.lp.Columns, columns...)
}

func (s *subject) setColumn(j int, b engine.Bounds) {
	s.must("SetColumnBounds", s.model.SetColumnBounds(j, b))
	s.lp.Columns[j].Bounds = b
}

func (s *subject) setRow(i int, b engine.Bounds) {
	s.must("SetRowBounds", s.model.SetRowBounds(i, b))
	s.lp.Rows[i] = b
}

// solve solves, wants one of the given statuses, and checks the proof of an optimum.
func (s *subject) solve(want ...engine.LPStatus) *engine.LPSolution {
	solution, err := s.model.Solve(s.t.Context())
	s.must("Solve", err)
	if !slices.Contains(want, solution.Status) {
		s.t.Fatalf("status %v, want %v", solution.Status, want)
	}
	if solution.Status == engine.LPOptimal {
		s.must("the optimum", certify(s.lp, solution))
	} else if solution.Objective != 0 || len(solution.Values)+len(solution.Duals) > 0 {
		s.t.Fatalf("status %v comes with an objective, values or duals", solution.Status)
	}
	return solution
}

func (s *subject) wantObjective(want float64) *engine.LPSolution {
	solution := s.solve(engine.LPOptimal)
	if !near(solution.Objective, want) {
		s.t.Fatalf("objective %v, want %v", solution.Objective, want)
	}
	return solution
}
