package workspace

import (
	"context"
	"testing"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
)

// lineUp packs a strip by putting the pieces one behind the other, the largest first.
type lineUp struct{}

func (lineUp) Info() engine.Info {
	return engine.Info{Name: "line-up", Objectives: []model.Objective{model.Strip}, Rules: model.KnownRules()}
}

func (lineUp) Solve(_ context.Context, req engine.Request, report func(engine.Update)) error {
	var load model.Load
	var at model.Size
	for i, it := range req.Instance.Items {
		for range it.Quantity {
			load.Boxes = append(load.Boxes, model.Box{Item: i, Pos: at, Size: it.Size})
			at[model.X] += it.Size[model.X]
		}
	}
	report(engine.Update{Plan: &model.Plan{Loads: []model.Load{load}}})
	return nil
}

func TestMoreTimeKeepsAShortestLoadThatHoldsMoreOnceItIsCut(t *testing.T) {
	// Two crates of 2.9 m fit a 20 ft container, but one of 3 m leaves room for no other.
	request := PackRequest{Inputs: Inputs{
		Objective: model.Strip, Units: model.Units{Length: "cm"}, Profile: model.ProfileNone, Containers: []Equipment{{Preset: "20gp"}},
		Items: []Item{
			{ID: "long", Length: "300", Width: "200", Height: "200", Rotation: model.RotateNone},
			{ID: "short", Length: "290", Width: "200", Height: "200", Quantity: "2", Rotation: model.RotateNone},
		},
	}}
	pack := func() *Result {
		t.Helper()
		search, err := NewSearch(&request)
		if err != nil {
			t.Fatal(err)
		}
		solution, err := search.Run(t.Context(), &engine.Engine{Algorithms: []engine.Installed{{Algorithm: lineUp{}}}}, engine.Options{Effort: 1})
		if err != nil {
			t.Fatal(err)
		}
		result, err := search.Result(solution)
		if err != nil {
			t.Fatal(err)
		}
		return result
	}
	first := pack()
	if got := first.View.Summary; got.Packed != 1 || got.Value != "300" {
		t.Fatalf("the first plan has %+v", got)
	}
	request.Problem = first.Problem
	request.Solution = `{"unpacked": [{"item": "long", "quantity": 1, "reason": "no room"}],
		"containers": [{"id": "20gp", "length": 580, "width": 235.2, "height": 239.3, "placements": [
			{"item": "short", "x": 0, "y": 0, "z": 0, "length": 290, "width": 200, "height": 200},
			{"item": "short", "x": 290, "y": 0, "z": 0, "length": 290, "width": 200, "height": 200}]}]}`
	if got := pack().View.Summary; got.Packed != 2 || got.Value != "580" {
		t.Errorf("with more time it has %+v", got)
	}
}
