package cubage_test

import (
	"cmp"
	"math/big"
	"sync"
	"testing"

	"github.com/cubage/cubage"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
	"github.com/cubage/cubage/internal/sample"
)

// compareSolutions is above 0 if a is the better one. Partial plans with pallets count as equal.
func compareSolutions(t *testing.T, p *model.Problem, a, b *model.Solution) int {
	t.Helper()
	if len(p.Pallets) > 0 {
		complete := func(s *model.Solution) int { return map[bool]int{true: 1}[s.Status != model.Partial] }
		direction := map[bool]int{true: 1, false: -1}[p.Objective == model.Knapsack]
		return cmp.Or(complete(a)-complete(b), complete(a)*direction*a.Value.Cmp(b.Value))
	}
	score := func(s *model.Solution) model.Score {
		scaled, plan, err := verify.Read(p, s)
		if err != nil {
			t.Fatal(err)
		}
		return scaled.Score(plan)
	}
	switch {
	case score(a).Better(score(b)):
		return 1
	case score(b).Better(score(a)):
		return -1
	}
	return 0
}

func TestASolveGoesOnFromItsStartAndItsPreviewsAreValid(t *testing.T) {
	keptBetter := 0
	for seed := int64(1); seed <= 48; seed++ {
		spec := sample.Spec{
			Objective: sample.Objectives[seed%4], Rules: sample.SomeRules(seed, model.KnownRules()), Prefer: sample.SomePreferences(seed),
			Items: 12, Scarce: seed%5 == 0,
		}
		p := sample.Random(seed, spec)
		if seed%3 == 0 {
			spec.Objective = []model.Objective{model.Bins, model.Knapsack}[seed%2]
			p = sample.Palletised(seed, spec)
		}
		var previews sync.WaitGroup
		offered := 0
		start := solvePallets(t, p, engine.Options{Effort: 150, Threads: 1, Preview: func(build func() (*model.Solution, error)) {
			offered++
			previews.Go(func() {
				s, err := build()
				if err != nil {
					t.Errorf("%s: %v", p.Name, err)
				} else if violations, err := verify.Solution(p, s); err != nil || len(violations) > 0 {
					t.Errorf("%s: a preview is invalid: %v %v", p.Name, violations, err)
				}
			})
		}})
		previews.Wait()
		if offered == 0 && len(start.Containers) > 0 {
			t.Errorf("%s: no preview", p.Name)
		}

		brief := engine.Options{Effort: 1, Threads: 1, Seed: 7}
		afresh := solvePallets(t, p, brief)
		brief.Start = start
		again := solvePallets(t, p, brief)
		if compareSolutions(t, p, again, start) < 0 {
			t.Errorf("%s: the value %s, with %v left, became %s, with %v left", p.Name, start.Value, start.Unpacked, again.Value, again.Unpacked)
		}
		if start.Gap.IsSet() && again.Gap.Cmp(start.Gap) > 0 {
			t.Errorf("%s: the gap grew from %s to %s", p.Name, start.Gap, again.Gap)
		}
		if compareSolutions(t, p, again, afresh) > 0 {
			keptBetter++
		}
	}
	if keptBetter < 5 {
		t.Errorf("only %d starts were better than a brief solve, so the test shows little", keptBetter)
	}
}

func TestAStartMayBeEditedButNotInvalid(t *testing.T) {
	p := palletProblem(t, "{containers: [{length: 3, width: 1, height: 1}], items: [{length: 1, width: 1, height: 1, quantity: 2}]}")
	start := solvePallets(t, p, engine.Options{Effort: 1})
	pieces := start.Containers[0].Placements
	pieces[0].X, pieces[1].X = model.Int(0), model.Round(big.NewRat(3, 2), 1)
	if s := solvePallets(t, p, engine.Options{Effort: 1, Start: start}); s.Status != model.Optimal {
		t.Errorf("from a start on a finer grid, the status is %s", s.Status)
	}
	pieces[1].X = model.Int(0)
	if _, err := cubage.Solve(t.Context(), p, engine.Options{Effort: 1, Start: start}); err == nil {
		t.Error("a start with an overlap was taken")
	}
}
