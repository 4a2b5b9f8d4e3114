// Package lpbackend helps the authors of LP back ends. Cubage's own are in the folders below it.
package lpbackend

import (
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/lpbackend/internal/program"
)

// Checked returns a back end of the same name that checks the answers of solver:
//
//	func main() { plugin.ServeLP(lpbackend.Checked(mysolver.New())) }
//
// An optimum must meet the optimality conditions. "Unbounded" must be confirmed by a feasible
// point and a ray, and "infeasible" by a second solve without costs. After an error or a failed
// check the solve starts again in a new model, twice at most, and then returns an error.
//
// solver is given valid minimisations only, with no free row and at least one coefficient.
// Rows and costs that are far from 1 are scaled. It need not set a solution's Objective.
func Checked(solver engine.LPSolver) engine.LPSolver {
	return program.NewSolver(solver.Name(), program.Audited(program.KernelsOf(solver)))
}
