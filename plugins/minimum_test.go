package plugins_test

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins"
	"github.com/cubage/cubage/plugins/internal/algotest"
)

func TestSearchAndExactAgreeUnderMinQuantity(t *testing.T) {
	agreeUnder(t, model.Bins, model.RuleMinQuantity, 60)
	agreeUnder(t, model.Knapsack, model.RuleMinQuantity, 60)
}

func TestMinQuantityKnownAnswers(t *testing.T) {
	const (
		box      = `"containers":[{"length":2,"width":2,"height":2}],`
		cube     = `"length":1,"width":1,"height":1`
		knapsack = `"objective":"knapsack",`
	)
	for _, c := range []struct {
		why, problem string
		status       model.Status
		value        string
		pieces       int
		says         string // in a reason or a warning
	}{
		{"fillers take the rest of the last container, and no further one",
			box + `"items":[{"length":2,"width":2,"height":1,"quantity":3},{` + cube + `,"quantity":20,"min_quantity":0}]`, model.Optimal, "2", 7, "optional: 4 are packed"},
		{"one item is due in part", box + `"items":[{` + cube + `,"quantity":20,"min_quantity":9}]`, model.Optimal, "2", 16, "without adding cost"},
		{"nothing is due", box + `"items":[{` + cube + `,"quantity":20,"min_quantity":0}]`, model.Optimal, "0", 0, "use the objective knapsack"},
		{"fillers do not buy the larger container",
			`"containers":[{"length":2,"width":1,"height":1,"cost":1},{"length":9,"width":1,"height":1,"cost":2}],
			"items":[{` + cube + `},{` + cube + `,"quantity":5,"min_quantity":0}]`, model.Optimal, "1", 2, "optional"},
		{"fillers stop short of a dearer rate",
			`"containers":[{"length":2,"width":2,"height":2,"tariff":{"rates":[{"up_to":3,"price":5},{"up_to":20,"price":6}]}}],
			"items":[{` + cube + `,"weight":1,"quantity":8,"min_quantity":1}]`, model.Optimal, "5", 3, "optional"},
		{"a group of fillers goes whole or not at all",
			box + `"rules":{"whole_groups":true},"items":[{` + cube + `,"quantity":4},{` + cube + `,"quantity":5,"min_quantity":0,"group":"a"},
			{` + cube + `,"quantity":3,"min_quantity":0,"group":"b"}]`, model.Optimal, "1", 7, ""},
		{"a worthless piece that must go displaces valuable ones, and the bound knows it",
			knapsack + box + `"items":[{"length":2,"width":2,"height":1,"value":0,"min_quantity":1},{` + cube + `,"quantity":20,"value":10}]`, model.Optimal, "40", 5, "optional"},
		{"a knapsack that misses a minimum is partial",
			knapsack + box + `"items":[{` + cube + `,"quantity":20,"min_quantity":9}]`, model.Partial, "8", 8, "min_quantity asks for 9, and 8 are packed"},
		{"a knapsack of one item with no quantity", knapsack + box + `"items":[{` + cube + `}]`, model.Optimal, "1", 1, "as many as fit, give it a large quantity, such as 8"},
	} {
		var p model.Problem
		if err := json.Unmarshal([]byte("{"+c.problem+"}"), &p); err != nil {
			t.Fatal(err)
		}
		options := engine.Options{Effort: 200, Threads: 1}
		solutions := []*model.Solution{solveByAuto(t, &p, options)}
		for _, a := range searchAndExact {
			solutions = append(solutions, algotest.SolveWith(t, a, nil, &p, options))
		}
		for _, s := range solutions {
			pieces, said := 0, slices.Clone(s.Warnings)
			for _, container := range s.Containers {
				pieces += len(container.Placements)
			}
			for _, u := range s.Unpacked {
				said = append(said, u.Reason)
			}
			if s.Status != c.status || s.Value.String() != c.value || pieces != c.pieces || !strings.Contains(strings.Join(said, "\n"), c.says) {
				t.Errorf("%s: %s gives %s, the value %s, %d pieces and %q; want %s, %s, %d and %q",
					c.why, s.Algorithm, s.Status, s.Value, pieces, said, c.status, c.value, c.pieces, c.says)
			}
		}
	}
}

func solveByAuto(t *testing.T, p *model.Problem, options engine.Options) *model.Solution {
	t.Helper()
	var e engine.Engine
	for _, a := range plugins.Algorithms() {
		e.Algorithms = append(e.Algorithms, engine.Installed{Algorithm: a, Trusted: true})
	}
	s, err := e.Solve(t.Context(), p, options)
	if err != nil {
		t.Fatal(err)
	}
	return s
}
