// Command backend is a third party's LP back end, for tests. Under the name cubage-lp-wrong it loses its duals.
package main

import (
	"context"
	"os"
	"strings"

	"github.com/cubage/cubage/api/plugin"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/lpbackend"
	"github.com/cubage/cubage/lpbackend/simplex"
)

type noDuals struct{ engine.LPSolver }

func (s noDuals) Open(ctx context.Context, sense engine.Sense, rows []engine.Bounds) (engine.LPModel, error) {
	m, err := s.LPSolver.Open(ctx, sense, rows)
	return noDualsModel{m}, err
}

type noDualsModel struct{ engine.LPModel }

func (m noDualsModel) Solve(ctx context.Context) (*engine.LPSolution, error) {
	s, err := m.LPModel.Solve(ctx)
	if err == nil {
		clear(s.Duals)
	}
	return s, err
}

func main() {
	solver := lpbackend.Checked(simplex.New())
	if strings.HasSuffix(os.Args[0], "-wrong") {
		solver = noDuals{solver}
	}
	plugin.ServeLP(solver)
}
