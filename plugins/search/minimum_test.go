package search_test

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/sample"
	"github.com/cubage/cubage/plugins/search"
)

func problemOf(t *testing.T, text string) *model.Problem {
	t.Helper()
	var p model.Problem
	if err := json.Unmarshal([]byte(text), &p); err != nil {
		t.Fatal(err)
	}
	return &p
}

func packedOf(s *model.Solution, item string) (n int) {
	for _, c := range s.Containers {
		for _, p := range c.Placements {
			if p.Item == item {
				n++
			}
		}
	}
	return n
}

// withRule returns a random problem under one rule and some of the others that the search honours.
func withRule(seed int64, objective model.Objective, rule model.Rule) *model.Problem {
	rules := append(sample.SomeRules(seed, search.Algorithms()[0].Info().Rules), rule)
	return sample.Random(seed, sample.Spec{
		Objective: objective, Rules: rules, Prefer: sample.SomePreferences(seed),
		Items: 2 + int(seed%5)*3, Quantity: 2 + int(seed%7)*3, Scarce: seed%3 == 0,
	})
}

func TestPlansWithFillersAreValid(t *testing.T) {
	for _, objective := range []model.Objective{model.Bins, model.Knapsack} {
		for seed := range int64(150) {
			t.Run(fmt.Sprint(objective, seed), func(t *testing.T) {
				s := solve(t, withRule(seed, objective, model.RuleMinQuantity), 1+seed%2*60, 1)
				if slices.ContainsFunc(s.Warnings, func(w string) bool { return strings.Contains(w, "claimed the bound") }) {
					t.Error(s.Warnings)
				}
			})
		}
	}
}

// With values invented to stand in for min_quantity, the search finds room for 30 to 39.
func TestHowManyMoreFit(t *testing.T) {
	for _, objective := range []model.Objective{model.Bins, model.Knapsack} {
		p := problemOf(t, `{"containers":[{"length":589.8,"width":235.2,"height":239.3}],"rules":{"min_support":0.8},"items":[
			{"length":120,"width":100,"height":110,"rotation":"upright","quantity":2,"min_quantity":2},
			{"length":60,"width":40,"height":40,"rotation":"upright","quantity":80,"min_quantity":80},
			{"length":50,"width":40,"height":30,"rotation":"upright","quantity":90,"min_quantity":90},
			{"length":70,"width":50,"height":35,"rotation":"upright","quantity":60,"min_quantity":60},
			{"length":40,"width":30,"height":30,"rotation":"upright","quantity":100,"min_quantity":100},
			{"id":"extra","length":55,"width":45,"height":40,"rotation":"upright","quantity":500,"min_quantity":0}]}`)
		p.Objective = objective
		s := solve(t, p, 10_000, 1)
		if got := packedOf(s, "extra"); got < 49 || s.Status == model.Partial || len(s.Containers) != 1 {
			t.Errorf("%s: %d more in %d containers (%s), want at least 49 in one", objective, got, len(s.Containers), s.Status)
		}
	}
}
