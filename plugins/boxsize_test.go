package plugins_test

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/sample"
	"github.com/cubage/cubage/plugins/exact"
	"github.com/cubage/cubage/plugins/internal/algotest"
	"github.com/cubage/cubage/plugins/search"
)

var searchAndExact = []engine.Algorithm{search.Algorithms()[0], exact.Algorithms()[0]}

// agreeUnder solves random problems under a rule, and some others, with search and exact. The engine verifies
// each plan. Neither may beat a bound of the other or of the engine.
func agreeUnder(t *testing.T, objective model.Objective, rule model.Rule, seeds int64) {
	t.Helper()
	for seed := range seeds {
		t.Run(fmt.Sprint(objective, "/", rule, "/", seed), func(t *testing.T) {
			p := sample.Random(seed, sample.Spec{
				Objective: objective, Rules: append(sample.SomeRules(seed, searchAndExact[1].Info().Rules), rule),
				Prefer: sample.SomePreferences(seed), Items: 2 + int(seed%4), Quantity: 2 + int(seed%3)*2, Scarce: seed%3 == 0,
			})
			var complete []*model.Solution
			for _, a := range searchAndExact {
				s := algotest.SolveWith(t, a, nil, p, engine.Options{Effort: 1 + min(1, seed%4)*50, Threads: 1})
				if slices.ContainsFunc(s.Warnings, func(w string) bool { return strings.Contains(w, "claimed the bound") }) {
					t.Error(s.Warnings)
				}
				if s.Status != model.Partial {
					complete = append(complete, s)
				}
			}
			for _, a := range complete {
				for _, b := range complete {
					if order := a.Value.Cmp(b.Bound); order < 0 && objective != model.Knapsack || order > 0 && objective == model.Knapsack {
						t.Errorf("the value %s of %s beats the bound %s of %s", a.Value, a.Algorithm, b.Bound, b.Algorithm)
					}
				}
			}
		})
	}
}

func TestPlansKeepToTheRulesOnSize(t *testing.T) {
	agreeUnder(t, model.Strip, model.RuleMaxFill, 40)
	for _, rule := range []model.Rule{model.RuleMaxFill, model.RuleMaxSideSum, model.RuleMaxLengthAndGirth} {
		agreeUnder(t, model.BoundingBox, rule, 40)
	}
}

func TestSizeRulesKnownAnswers(t *testing.T) {
	const box, cubes = `"objective":"bounding-box",`, `"items":[{"length":1,"width":1,"height":1,"quantity":`
	for _, c := range []struct {
		why, problem, value string
		partial             bool
		reason              string
	}{
		{"a row of seven is too long, so one place stays empty", box + `"rules":{"max_side_sum":8},` + cubes + `7}]`, "8", false, ""},
		{"a cube holds most for a sum of sides", box + `"rules":{"max_side_sum":9},` + cubes + `40}]`, "27", true, "no box within max_side_sum"},
		{"a box twice as long as wide holds most for a length and girth", box + `"rules":{"max_length_and_girth":12},` + cubes + `40}]`, "16", true, "max_length_and_girth"},
		{"a rod passes the limit by itself", box + `"rules":{"max_length_and_girth":12},"items":[{"length":9,"width":1,"height":1},{"length":2,"width":1,"height":1}]`,
			"2", true, "come to 13, and max_length_and_girth is 12"},
		{"the aspect takes a rod past the limit", box + `"rules":{"max_side_sum":12,"max_aspect":2},"items":[{"length":8,"width":1,"height":1},{"length":2,"width":1,"height":1}]`,
			"2", true, "as max_aspect lengthens it, add up to 16"},
		{"the strip is lengthened", `"objective":"strip","containers":[{"width":2,"height":2,"max_fill":0.8}],` + cubes + `8}]`, "2.5", false, ""},
		{"the box is lengthened", box + `"containers":[{"max_fill":0.8}],` + cubes + `8}]`, "10", false, ""},
		{"only a cube is roomy enough within the limit", box + `"containers":[{"max_fill":0.125}],"rules":{"max_side_sum":12},` + cubes + `8}]`, "64", false, ""},
		{"the side limits leave room for half", box + `"containers":[{"length":2,"width":2,"height":2,"max_fill":0.5}],` + cubes + `8}]`, "8", true, "no room"},
	} {
		var p model.Problem
		if err := json.Unmarshal([]byte("{"+c.problem+"}"), &p); err != nil {
			t.Fatal(err)
		}
		for _, a := range searchAndExact {
			s := algotest.SolveWith(t, a, nil, &p, engine.Options{Effort: 500, Threads: 1})
			if s.Value.String() != c.value || (s.Status == model.Partial) != c.partial || c.partial && !strings.Contains(s.Unpacked[0].Reason, c.reason) {
				t.Errorf("%s: %s gives %s (%s, %v), want %s", c.why, s.Algorithm, s.Value, s.Status, s.Unpacked, c.value)
			}
			if !c.partial && a.Info().Name == "exact" && s.Status != model.Optimal {
				t.Errorf("%s: exact proves only %s", c.why, s.Bound)
			}
		}
	}
}
