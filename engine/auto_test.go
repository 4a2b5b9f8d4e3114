package engine_test

import (
	"context"
	"slices"
	"testing"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/sample"
	"github.com/cubage/cubage/lpbackend/simplex"
)

func TestAutoChoosesByTheKindOfLoad(t *testing.T) {
	boxes := func(types, each int) []model.Item {
		items := sample.Uniform(1, types, 10, 50)
		for i := range items {
			items[i].Quantity = &each
		}
		return items
	}
	cube, tower := sample.Container(model.Size{100, 100, 100}), sample.Container(model.Size{100, 100, 0})
	van := sample.Container(model.Size{200, 140, 140})
	for _, c := range []struct {
		objective model.Objective
		container model.Container
		items     []model.Item
		effort    int64
		want      []string
	}{
		{model.Bins, cube, boxes(9, 1), 1000, []string{"layers", "search", "exact", "search"}},
		{model.Bins, cube, boxes(300, 1), 1000, []string{"layers", "search"}},
		{model.Bins, cube, boxes(5, 100), 1000, []string{"layers", "colgen", "search"}},
		{model.Knapsack, cube, boxes(5, 5), 1000, []string{"layers", "search", "exact", "search"}},
		{model.Knapsack, van, boxes(2, 75), 1000, []string{"layers", "search", "exact", "search"}},
		{model.Knapsack, van, boxes(5, 30), 1000, []string{"layers", "search"}},
		{model.Strip, tower, boxes(30, 100), 10000, []string{"layers", "jansen-pradel-strip", "search"}},
		{model.Strip, tower, boxes(30, 100), 100, []string{"layers", "search"}},
		{model.BoundingBox, model.Container{}, boxes(30, 100), 10000, []string{"layers", "kkr-box-asymptotic", "search"}},
	} {
		var turns []string
		var spent int64
		e := engine.Engine{LP: simplex.New()}
		for _, name := range []string{"search", "exact", "colgen", "layers", "kkr-box-asymptotic", "jansen-pradel-strip", "kkr-strip"} {
			e.Algorithms = append(e.Algorithms, trusted(name, func(_ context.Context, req engine.Request, report func(engine.Update)) error {
				if turns = append(turns, name); name != "layers" {
					spent += req.Effort
				}
				report(engine.Update{Plan: &model.Plan{Loads: rows(req.Instance, 1).Loads[:1]}})
				return nil
			}))
		}
		s, err := e.Solve(t.Context(), &model.Problem{Objective: c.objective, Containers: []model.Container{c.container}, Items: c.items}, engine.Options{Effort: c.effort})
		if err != nil {
			t.Fatal(err)
		}
		if !slices.Equal(turns, c.want) || spent != c.effort || len(s.Runs) != len(slices.Compact(slices.Sorted(slices.Values(turns)))) {
			t.Errorf("%s of %d items: turns %v in %d runs with an effort of %d, want %v", c.objective, len(c.items), turns, len(s.Runs), spent, c.want)
		}
	}
}
