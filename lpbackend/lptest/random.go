package lptest

import (
	"fmt"
	"math"
	"slices"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/lpbackend/internal/lpgen"
)

// effort multiplies the number of seeds.
var effort = 1

func eachSeed(t *trial, seeds int, test func(t *trial, source lpgen.Source)) {
	for seed := range seeds * effort {
		t.Run(fmt.Sprint("seed ", seed), func(t *trial) { test(t, lpgen.New(seed)) })
	}
}

// randomPrograms solves programs whose status is known from how they are made.
func randomPrograms(t *trial, solver engine.LPSolver) {
	eachSeed(t, 100, func(t *trial, source lpgen.Source) {
		lp, _ := source.General(1+source.IntN(25), 1+source.IntN(40), true)
		s := open(t, solver, lp)
		optimum := s.solve(engine.LPOptimal).Objective

		// A column and its opposite, which together gain 1, are a ray.
		c := lp.Columns[0]
		opposite := engine.Column{Cost: -c.Cost - 1, Bounds: positive, Rows: c.Rows}
		if lp.Sense == engine.Maximize {
			opposite.Cost += 2
		}
		for _, v := range c.Values {
			opposite.Values = append(opposite.Values, -v)
		}
		c.Bounds = positive
		s.add(c, opposite)
		s.solve(engine.LPUnbounded)
		open(t, solver, s.lp).solve(engine.LPUnbounded)
		s.setColumn(len(lp.Columns), engine.Bounds{})
		s.setColumn(len(lp.Columns)+1, engine.Bounds{})
		s.wantObjective(optimum)

		// No point is better than the optimum.
		better := engine.AtMost(math.Floor(optimum) - 1)
		if lp.Sense == engine.Maximize {
			better = engine.AtLeast(math.Ceil(optimum) + 1)
		}
		for j := range lp.Columns {
			c := &lp.Columns[j]
			c.Rows, c.Values = append(c.Rows, len(lp.Rows)), append(c.Values, c.Cost)
		}
		lp.Rows = append(lp.Rows, better)
		s = open(t, solver, lp)
		s.solve(engine.LPInfeasible)
		s.setRow(len(lp.Rows)-1, free)
		s.wantObjective(optimum)
	})
}

// randomChanges compares a model that is changed step by step with fresh ones.
func randomChanges(t *trial, solver engine.LPSolver) {
	anyStatus := []engine.LPStatus{engine.LPOptimal, engine.LPInfeasible, engine.LPUnbounded}
	eachSeed(t, 40, func(t *trial, source lpgen.Source) {
		lp, point := source.General(1+source.IntN(12), 20, source.IntN(4) > 0)
		later := lp.Columns[12:]
		lp.Columns = lp.Columns[:12]
		s := open(t, solver, lp)
		for step := range 10 {
			switch j := source.IntN(len(s.lp.Columns)); {
			case step < 4:
				s.add(later[2*step : 2*step+2]...)
			case step%2 == 0:
				s.setColumn(j, source.Around(point[j]))
			default:
				s.setRow(source.IntN(len(lp.Rows)), source.Around(source.Between(-9, 9)))
			}
			open(t, solver, s.lp).solve(s.solve(anyStatus...).Status)
		}
	})
}

func rescaledPrograms(t *trial, solver engine.LPSolver) {
	eachSeed(t, 30, func(t *trial, source lpgen.Source) {
		lp, _ := source.General(1+source.IntN(25), 1+source.IntN(40), true)
		open(t, solver, source.Rescaled(lp, 2)).wantObjective(open(t, solver, lp).solve(engine.LPOptimal).Objective)
	})
}

func covering(t *trial, solver engine.LPSolver) {
	eachSeed(t, 4, func(t *trial, source lpgen.Source) {
		for _, digits := range []int{0, 3, 12} {
			open(t, solver, source.Covering(50, 400, digits)).solve(engine.LPOptimal)
		}
	})
}

func assignment(t *trial, solver engine.LPSolver) {
	eachSeed(t, 4, func(t *trial, source lpgen.Source) {
		for _, digits := range []int{0, 4, 12} {
			open(t, solver, source.Assignment(60, 6, digits)).solve(engine.LPOptimal)
		}
	})
}

func columnGeneration(t *trial, solver engine.LPSolver) {
	eachSeed(t, 2, func(t *trial, source lpgen.Source) {
		for _, most := range []int{1, 100, math.MaxInt32} {
			stock := source.CuttingStock(25, 1000, most)
			s := open(t, solver, stock.LP)
			// Since each optimum is certified, no pattern comes twice and the loop ends.
			for {
				pattern, improves := stock.Price(s.solve(engine.LPOptimal).Duals)
				if !improves {
					break
				}
				if s.add(pattern); len(s.lp.Columns) > 2000 {
					t.Fatalf("column generation does not converge")
				}
			}
		}
	})
}

// degeneratePatterns adds columns to a program with very many optimal bases, and wants no stalling.
func degeneratePatterns(t *trial, solver engine.LPSolver) {
	const patterns, planted, batch = 400, 40, 25
	eachSeed(t, 4, func(t *trial, source lpgen.Source) {
		lp := source.Tilings(200, patterns, planted)
		first := len(lp.Columns) - patterns
		later := lp.Columns[first:]
		lp.Columns = lp.Columns[:first]
		s := open(t, solver, lp)
		for columns := range slices.Chunk(later, batch) {
			if pivots := s.wantObjective(planted).Iterations; pivots > 15*len(lp.Rows) {
				t.Fatalf("%d pivots on %d rows and %d columns", pivots, len(lp.Rows), len(s.lp.Columns))
			}
			s.add(columns...)
		}
	})
}

// warmStart wants small changes to cost far fewer pivots than a fresh solve.
func warmStart(t *trial, solver engine.LPSolver) {
	const size, changes = 80, 8
	lp := lpgen.New(1).Covering(size, 8*size, 2)
	for name, change := range map[string]func(s *subject, last *engine.LPSolution, step int){
		"no change": func(*subject, *engine.LPSolution, int) {},
		"new column": func(s *subject, _ *engine.LPSolution, step int) {
			c := lp.Columns[size+step]
			c.Cost = 0.5
			s.add(c)
		},
		"column bounds": func(s *subject, last *engine.LPSolution, _ int) {
			j := 0
			for last.Values[j] < 0.01 {
				j++
			}
			s.setColumn(j, engine.Bounds{})
		},
		"row bounds": func(s *subject, _ *engine.LPSolution, step int) {
			s.setRow(step, engine.AtLeast(lp.Rows[step].Lower+3))
		},
	} {
		t.Run(name, func(t *trial) {
			s := open(t, solver, lp)
			last := s.solve(engine.LPOptimal)
			cold, warm := last.Iterations, 0
			for step := range changes {
				change(s, last, step)
				last = s.solve(engine.LPOptimal)
				warm += last.Iterations
			}
			if 2*warm >= changes*cold {
				t.Errorf("%d pivots for %d warm solves, against %d for a cold one", warm, changes, cold)
			}
		})
	}
}
