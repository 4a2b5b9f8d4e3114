package plugins_test

import (
	"fmt"
	"testing"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/sample"
	"github.com/cubage/cubage/internal/testkit/testlp"
	"github.com/cubage/cubage/plugins/colgen"
	"github.com/cubage/cubage/plugins/exact"
	"github.com/cubage/cubage/plugins/internal/algotest"
	"github.com/cubage/cubage/plugins/search"
)

// The engine verifies every plan that is reported.
func TestEveryMethodKeepsTheRulesOnContents(t *testing.T) {
	forced := []model.Rule{model.RuleApart, model.RuleMaxPerContainer, model.RuleMaxFill}
	for seed := range int64(144) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			spec := sample.Spec{
				Objective: sample.Objectives[seed%2], Rules: append(sample.SomeRules(seed, sample.Rules), forced[seed/6%3]),
				Prefer: sample.SomePreferences(seed), Items: 2 + int(seed%5)*15, Quantity: 1 + int(seed%7)*2, Scarce: seed%9 == 0,
			}
			algorithm := search.Algorithms()[0]
			switch seed % 3 {
			case 0:
				algorithm, spec.Items, spec.Quantity = exact.Algorithms()[0], 4, 3
			case 1:
				algorithm = colgen.Algorithms()[0]
			}
			algotest.SolveWith(t, algorithm, testlp.All()[0], sample.Random(seed, spec), engine.Options{Effort: 60, Threads: 1})
		})
	}
}
