package lptest

import (
	"math"
	"slices"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/lpbackend/internal/lpgen"
)

var (
	free     = engine.Bounds{Lower: math.Inf(-1), Upper: math.Inf(1)}
	positive = engine.AtLeast(0)
)

func between(lower, upper float64) engine.Bounds { return engine.Bounds{Lower: lower, Upper: upper} }

// column has one coefficient for each row, zeros too.
func column(cost float64, bounds engine.Bounds, values ...float64) engine.Column {
	c := engine.Column{Cost: cost, Bounds: bounds, Values: values}
	for i := range values {
		c.Rows = append(c.Rows, i)
	}
	return c
}

func rows(bounds ...engine.Bounds) []engine.Bounds { return bounds }

func minimize(rows []engine.Bounds, columns ...engine.Column) lpgen.LP {
	return lpgen.LP{Sense: engine.Minimize, Rows: rows, Columns: columns}
}

func maximize(rows []engine.Bounds, columns ...engine.Column) lpgen.LP {
	return lpgen.LP{Sense: engine.Maximize, Rows: rows, Columns: columns}
}

// diet has its optimum at (3, 1), with objective dietCost.
func diet() lpgen.LP {
	return minimize(rows(engine.AtLeast(4), engine.AtLeast(6)), column(2, positive, 1, 1), column(3, positive, 1, 3))
}

const dietCost = 9

func knownAnswers(t *trial, solver engine.LPSolver) {
	atLeast, atMost := engine.AtLeast, engine.AtMost
	for _, c := range []struct {
		name          string
		lp            lpgen.LP
		objective     float64
		values, duals []float64 // where they are unique
	}{
		{"minimum on lower ends", diet(), dietCost, []float64{3, 1}, []float64{1.5, 0.5}},
		{"minimum on an upper end", minimize(rows(atMost(6)), column(-3, positive, 2)), -9, []float64{3}, []float64{-1.5}},
		{"maximum on a lower end", maximize(rows(atLeast(6)), column(-3, positive, 2)), -9, []float64{3}, []float64{-1.5}},
		{"maximum on upper ends",
			maximize(rows(atMost(4), atMost(12), atMost(18)), column(3, positive, 1, 0, 3), column(5, positive, 0, 2, 2)),
			36, []float64{2, 6}, []float64{0, 1.5, 1}},
		{"ranged rows",
			minimize(rows(between(2, 5), between(-3, 7)), column(1, free, 1, 0), column(-2, free, 0, 1)),
			-12, []float64{2, 7}, []float64{1, -2}},
		{"equations and free columns",
			minimize(rows(between(1, 1), between(5, 5)), column(1, free, 1, 1), column(3, free, 1, -1)),
			-3, []float64{3, -2}, []float64{2, -1}},
		{"free row", minimize(rows(free, atLeast(2)), column(1, positive, 5, 1)), 2, []float64{2}, []float64{0, 1}},
		{"bounded, negative and fixed columns",
			maximize(rows(atMost(10)), column(5, between(1, 3), 1), column(4, atMost(-2), 1), column(0, between(4, 4), 1), column(1, positive, 1)),
			12, []float64{3, -2, 4, 5}, []float64{1}},
		{"a face of optima", maximize(rows(atMost(1)), column(1, positive, 1), column(1, positive, 1)), 1, nil, []float64{1}},
		{"repeated rows",
			minimize(rows(between(2, 2), between(2, 2), between(4, 4)), column(1, positive, 1, 1, 2), column(2, positive, 1, 1, 2)),
			2, []float64{2, 0}, nil},
		{"Beale's cycling example",
			minimize(rows(atMost(0), atMost(0), atMost(1)),
				column(-0.75, positive, 0.25, 0.5, 0), column(150, positive, -60, -90, 0),
				column(-0.02, positive, -0.04, -0.02, 1), column(6, positive, 9, 3, 0)),
			-0.05, []float64{0.04, 0, 1, 0}, nil},
		{"demands of 1 and 1e12",
			minimize(rows(atLeast(1), atLeast(1e12)), column(1, positive, 2, 0), column(1, positive, 0, 4)),
			2.5e11 + 0.5, []float64{0.5, 2.5e11}, []float64{0.5, 0.25}},
		{"the largest numbers",
			maximize(rows(atMost(engine.MaxLPNumber), atMost(engine.MaxLPNumber)), column(1, positive, 1, 0), column(engine.MaxLPNumber, positive, 0, engine.MaxLPNumber)),
			2 * engine.MaxLPNumber, []float64{engine.MaxLPNumber, 1}, []float64{1, 1}},
		{"tiny costs",
			maximize(rows(atMost(1)), column(1e-12, positive, 1), column(3e-12, positive, 1), column(2e-12, positive, 1)),
			3e-12, []float64{0, 1, 0}, nil},
		{"nothing", minimize(nil), 0, nil, nil},
		{"no columns", minimize(rows(atMost(1), positive)), 0, nil, []float64{0, 0}},
		{"no rows", maximize(nil, column(2, between(1, 3)), column(-1, between(1, 3))), 5, []float64{3, 1}, nil},
		{"empty row and column",
			minimize(rows(atLeast(2), atMost(0)), column(1, positive, 1), column(-1, atMost(5))),
			-3, []float64{2, 5}, nil},
	} {
		t.Run(c.name, func(t *trial) {
			s := open(t, solver, c.lp).wantObjective(c.objective)
			if c.values != nil && !slices.EqualFunc(s.Values, c.values, near) {
				t.Errorf("values %v, want %v", s.Values, c.values)
			}
			if c.duals != nil && !slices.EqualFunc(s.Duals, c.duals, near) {
				t.Errorf("duals %v, want %v", s.Duals, c.duals)
			}
		})
	}

	for _, c := range []struct {
		name   string
		lp     lpgen.LP
		status engine.LPStatus
	}{
		{"infeasible rows", minimize(rows(atLeast(2), atMost(1)), column(1, positive, 1, 1)), engine.LPInfeasible},
		{"infeasible bounds", minimize(rows(atLeast(2)), column(1, between(0, 1), 1)), engine.LPInfeasible},
		{"infeasible without columns", minimize(rows(atLeast(1))), engine.LPInfeasible},
		{"infeasible empty row", minimize(rows(positive, atLeast(1)), column(1, positive, 1)), engine.LPInfeasible},
		{"infeasible with a ray",
			maximize(rows(atLeast(2), atMost(1)), column(1, positive, 1, 1), column(1, positive, -1, -1), column(1, positive)),
			engine.LPInfeasible},
		{"unbounded", maximize(rows(atMost(1)), column(1, positive, 1), column(1, positive, -1)), engine.LPUnbounded},
		{"unbounded free column", minimize(rows(atMost(1)), column(1, free, 1)), engine.LPUnbounded},
		{"unbounded without rows", minimize(nil, column(-1, positive)), engine.LPUnbounded},
		{"unbounded empty column", minimize(rows(atLeast(1)), column(1, positive, 1), column(-1, positive)), engine.LPUnbounded},
	} {
		t.Run(c.name, func(t *trial) { open(t, solver, c.lp).solve(c.status) })
	}
}
