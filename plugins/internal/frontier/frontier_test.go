package frontier_test

import (
	"context"
	"slices"
	"testing"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/sample"
	"github.com/cubage/cubage/plugins/internal/algotest"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/frontier"
	"github.com/cubage/cubage/plugins/internal/rules"
)

// alone runs the package on the first container, so that the engine verifies what it finds.
type alone struct{}

func (alone) Info() engine.Info {
	return engine.Info{Name: "alone", Objectives: []model.Objective{model.Knapsack, model.Strip}, Rotation: true, Rules: rules.Honoured()}
}

func (alone) Solve(ctx context.Context, req engine.Request, report func(engine.Update)) error {
	in, plan := req.Instance, &model.Plan{}
	hold, load := rules.HoldOf(in, 0), frontier.Fill
	if in.Objective == model.Strip {
		hold.Size[model.X], load = model.MaxLength, frontier.Shortest
	}
	if boxes := load(in, hold, budget.Of(ctx, &req), 1); len(boxes) > 0 {
		plan.Loads = []model.Load{{Boxes: boxes}}
	}
	report(engine.Update{Plan: plan})
	return nil
}

func TestLoadsAreValidUnderAnyRules(t *testing.T) {
	allowed := slices.DeleteFunc(slices.Clone(sample.Rules), func(rule model.Rule) bool { return rule == model.RuleObstacles })
	stacked := 0
	for seed := range int64(360) {
		p := sample.Random(seed, sample.Spec{Objective: model.Knapsack, Rules: sample.SomeRules(seed, allowed), Items: 12, Quantity: 3})
		for _, c := range algotest.SolveWith(t, alone{}, nil, p, engine.Options{Effort: 40}).Containers {
			if slices.ContainsFunc(c.Placements, func(p model.Placement) bool { return p.Z.Sign() > 0 }) {
				stacked++
			}
		}
	}
	if stacked < 70 {
		t.Errorf("only %d loads have a piece off the floor, too few to test the rules", stacked)
	}
}

// The final check drops an illegal load, so a rule that the search overlooked would leave pieces unpacked.
func TestAStripTakesEveryPieceUnderTheStackingRules(t *testing.T) {
	for seed := range int64(24) {
		items := sample.Cartons(seed, 60, 90)
		for i := range items {
			it := &items[i]
			it.Stop, it.FloorOnly, it.Stackable = new(1+i%15), i%23 == 0, new(i%19 != 0)
			if i%7 == 0 {
				it.Fragility, it.MaxLayers, it.Stop = 1, new(2), nil
			}
		}
		p := &model.Problem{
			Objective: model.Strip, Items: items, Containers: []model.Container{sample.Container(model.Size{0, 245, 270})},
			Rules: model.Rules{MinSupport: model.Fixed(6+seed%5, 1), Stable: new(seed%2 == 0)},
		}
		if seed%3 == 0 {
			p.Rules.Reach = model.Int(60)
		}
		solution := algotest.SolveWith(t, alone{}, nil, p, engine.Options{Effort: 300})
		if len(solution.Containers) != 1 || len(solution.Containers[0].Placements) != 90 {
			t.Errorf("seed %d: not all 90 pieces are loaded", seed)
		}
	}
}
