package plugins_test

import (
	"flag"
	"fmt"
	"testing"

	"github.com/cubage/cubage"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
	"github.com/cubage/cubage/internal/sample"
)

var mixSeeds = flag.Int64("mix-seeds", 300, "how many mixes of rules auto is tried on")

// The engine verifies every plan that an algorithm reports, and records a refused one as the run's error.
func TestAutoIsValidUnderAnyMixOfRulesAndPreferences(t *testing.T) {
	for seed := range *mixSeeds {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			p := sample.Random(seed, sample.Spec{
				Objective: sample.Objectives[seed%7%4], Rules: sample.SomeRules(seed, model.KnownRules()), Prefer: sample.SomePreferences(seed),
				Items: 2 + int(seed%5)*3, Quantity: 1 + int(seed%11), Scarce: seed%3 == 0,
			})
			if seed%4 == 1 {
				p.Profile = model.ProfileFreight
			}
			s, err := cubage.Solve(t.Context(), p, engine.Options{Effort: 100, Threads: 1})
			if err != nil {
				t.Fatal(err)
			}
			for _, run := range s.Runs {
				if run.Error != "" {
					t.Errorf("%s: %s", run.Algorithm, run.Error)
				}
			}
			if violations, err := verify.Solution(p, s); err != nil || len(violations) > 0 {
				t.Errorf("%v, %v", violations, err)
			}
		})
	}
}
