package search_test

import (
	"encoding/json"
	"fmt"
	"reflect"
	"slices"
	"strconv"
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
	return sample.Random(seed, sample.Spec{
		Objective: objective, Rules: rules, Prefer: sample.SomePreferences(seed),
		Items: 2 + int(seed%5)*4, Quantity: 1 + int(seed%4), Scarce: seed%3 == 0,
	})
}

// The engine verifies every plan that is reported. One problem in five only prefers its groups together.
func TestPlansWithGroupsAreValidUnderAnyRules(t *testing.T) {
	for _, objective := range sample.Objectives {
		for seed := range int64(120) {
			t.Run(fmt.Sprint(objective, seed), func(t *testing.T) {
				p := randomGroups(seed, objective)
				p.Rules.WholeGroups = seed%5 > 0
				if !p.Rules.WholeGroups {
					p.Rules.Prefer = &[]model.Preference{model.PreferTogether, model.PreferLow}
				}
				for _, warning := range solve(t, p, []int64{1, 60, 200}[seed/3%3], 1).Warnings {
					if strings.Contains(warning, "claimed the bound") {
						t.Error(warning)
					}
				}
			})
		}
	}
}

func parse(t *testing.T, problem string) *model.Problem {
	t.Helper()
	var p model.Problem
	if err := json.Unmarshal([]byte(problem), &p); err != nil {
		t.Fatal(err)
	}
	return &p
}

// rods returns the items of groups of unit cubes, with so many in each.
func rods(counts ...int) string {
	var items []string
	for g, n := range counts {
		items = append(items, fmt.Sprintf(`{"group":"g%d","length":1,"width":1,"height":1,"weight":1,"quantity":%d}`, g, n))
	}
	return `"rules":{"whole_groups":true},"items":[` + strings.Join(items, ",") + `]}`
}

func TestKnownAnswersWithWholeGroups(t *testing.T) {
	const ten = `"length":10,"width":1,"height":1`
	for _, c := range []struct {
		why, problem, value string
		status              model.Status
	}{
		{"no two groups share a container, and the bound knows it", `{"containers":[{` + ten + `}],` + rods(6, 6, 6, 6, 6), "5", model.Optimal},
		{"largest first would take three", `{"containers":[{` + ten + `}],` + rods(4, 4, 3, 3, 3, 3), "2", model.Optimal},
		{"the one cheap container takes the group that fills it",
			`{"containers":[{` + ten + `,"cost":5},{"length":7,"width":1,"height":1,"cost":1,"quantity":1}],` + rods(7, 6, 4), "6", model.Optimal},
		{"two smaller groups beat the largest", `{"objective":"knapsack","containers":[{` + ten + `}],` + rods(7, 5, 4), "9", model.Optimal},
		{"a group that fits nowhere does not count in the bound", `{"objective":"knapsack","containers":[{` + ten + `}],` + rods(11, 3), "3", model.Optimal},
		{"a group that fits nowhere makes the plan partial", `{"containers":[{` + ten + `}],` + rods(11, 3), "1", model.Partial},
		{"the payload takes two smaller groups", `{"objective":"strip","containers":[{"width":1,"height":1,"max_weight":10}],` + rods(7, 5, 4), "9", model.Partial},
		{"the limits take two smaller groups", `{"objective":"bounding-box","containers":[{` + ten + `}],` + rods(7, 5, 4), "9", model.Partial},
	} {
		if s := solve(t, parse(t, c.problem), 200, 1); s.Value.String() != c.value || s.Status != c.status {
			t.Errorf("%s: got %s (%s), want %s (%s)", c.why, s.Value, s.Status, c.value, c.status)
		}
	}
}

// consignees returns so many groups of three items each.
func consignees(groups, quantity int, least, most int64) []model.Item {
	items := sample.Uniform(1, 3*groups, least, most)
	for i := range items {
		items[i].Group, items[i].Quantity = fmt.Sprint("g", i%groups), &quantity
	}
	return items
}

func TestAThousandSetsAreAllPackedAtTheLeastEffort(t *testing.T) {
	p := &model.Problem{Containers: []model.Container{sample.Container(model.Size{60, 40, 40})}, Items: consignees(1000, 2, 5, 22)}
	p.Rules.WholeGroups = true
	if s := solve(t, p, 1, 1); s.Status == model.Partial || s.Fill.Float64() < 0.65 {
		t.Errorf("%s at a fill of %s", s.Status, s.Fill)
	}
}

func TestWholeGroupsRepeatAtAnyThreadCount(t *testing.T) {
	for _, objective := range sample.Objectives {
		for seed := range int64(5) {
			p := randomGroups(seed, objective)
			if one, many := solve(t, p, 200, 1), solve(t, p, 200, 3); !reflect.DeepEqual(one.Containers, many.Containers) {
				t.Errorf("%s, seed %d: the plans differ", objective, seed)
			}
		}
	}
}

// stretches returns, for each group in each container, where it starts and ends along x.
func stretches(p *model.Problem, s *model.Solution) map[string][2]float64 {
	all := map[string][2]float64{}
	for n, c := range s.Containers {
		for _, piece := range c.Placements {
			item, _ := strconv.Atoi(piece.Item)
			key := fmt.Sprint(p.Items[item-1].Group, " in ", n)
			from, to := piece.X.Float64(), piece.X.Float64()+piece.Length.Float64()
			if seen, known := all[key]; known {
				from, to = min(from, seen[0]), max(to, seen[1])
			}
			all[key] = [2]float64{from, to}
		}
	}
	return all
}

func TestTogetherSplitsFewGroupsAtTheSameCost(t *testing.T) {
	p := &model.Problem{Containers: []model.Container{sample.Container(model.Size{500, 200, 200})}, Items: consignees(8, 20, 30, 60)}
	mixed := solve(t, p, 1000, 1)
	p.Rules.Prefer = &[]model.Preference{model.PreferTogether}
	gathered := solve(t, p, 1000, 1)
	if n := len(stretches(p, gathered)); gathered.Value.Cmp(mixed.Value) != 0 || n > 8+len(gathered.Containers)-1 || n >= len(stretches(p, mixed)) {
		t.Errorf("%d parts of groups at a cost of %s; without the preference, %d at %s", n, gathered.Value, len(stretches(p, mixed)), mixed.Value)
	}
}

func TestTogetherLoadsGroupsOneBehindTheOther(t *testing.T) {
	p := &model.Problem{Containers: []model.Container{sample.Container(model.Size{1200, 200, 200})}, Items: consignees(4, 30, 30, 60)}
	p.Rules.Prefer = &[]model.Preference{model.PreferTogether}
	var sum, length float64
	for _, s := range stretches(p, solve(t, p, 1000, 1)) {
		sum, length = sum+s[1]-s[0], max(length, s[1])
	}
	if sum > 1.5*length {
		t.Errorf("the groups stretch over %v together, in a load of %v", sum, length)
	}
}
