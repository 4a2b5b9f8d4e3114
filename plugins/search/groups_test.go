package search_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/sample"
	"github.com/cubage/cubage/plugins/search"
)

func randomGroups(seed int64, objective model.Objective) *model.Problem {
	rules := sample.SomeRules(seed, search.Algorithms()[0].Info().Rules)
	if !slices.Contains(rules, model.RuleWholeGroups) {
		rules = append(rules, model.RuleWholeGroups)
	}
	if objective == model.Strip || objective == model.BoundingBox {
		rules = slices.DeleteFunc(rules, func(r model.Rule) bool { return r == model.RuleMaxFill })
	}
	return sample.Random(seed, sample.Spec{
		Objective: objective, Rules: rules, Prefer: sample.SomePreferences(seed),
		Items: 2 + int(seed%5)*4, Quantity: 1 + int(seed%4), Scarce: seed%3 == 0,
	})
}

func TestGroupsStayWholeUnderAnyRules(t *testing.T) {
	for _, objective := range sample.Objectives {
		for seed := range int64(120) {
			t.Run(fmt.Sprint(objective, seed), func(t *testing.T) {
				if s := solve(t, randomGroups(seed, objective), []int64{1, 60, 200}[seed/3%3], 1); len(s.Warnings) > 0 && s.Bound.IsSet() {
					for _, warning := range s.Warnings {
						if strings.Contains(warning, "claimed the bound") {
							t.Error(warning)
						}
					}
				}
			})
		}
	}
}
