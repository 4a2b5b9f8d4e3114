package levelbeam_test

import (
	"context"
	"slices"
	"testing"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/sample"
	"github.com/cubage/cubage/plugins/internal/algotest"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/levelbeam"
	"github.com/cubage/cubage/plugins/internal/rules"
)

// alone runs Load on the first container, so that the engine verifies what it finds.
type alone struct{ t *testing.T }

func (alone) Info() engine.Info {
	return engine.Info{Name: "alone", Objectives: []model.Objective{model.Knapsack}, Rotation: true, Rules: rules.Honoured()}
}

func (a alone) Solve(ctx context.Context, req engine.Request, report func(engine.Update)) error {
	in, plan := req.Instance, &model.Plan{}
	if hold := rules.HoldOf(in, 0); levelbeam.Suits(in) {
		var left []int
		for _, it := range in.Items {
			left = append(left, it.Quantity)
		}
		boxes := levelbeam.Load(in, &hold, left, make([]float64, len(left)), 1, budget.Of(ctx, &req))
		fits := func(it model.ItemType) bool { return it.Fits(&hold.ContainerType) }
		if len(boxes) > 0 {
			plan.Loads = []model.Load{{Boxes: boxes}}
		} else if slices.ContainsFunc(in.Items, fits) {
			a.t.Error("no load, although a piece fits")
		}
	}
	report(engine.Update{Plan: plan})
	return nil
}

func TestLoadsAreValidUnderTheRulesThatSuit(t *testing.T) {
	stacked := 0
	for seed := range int64(400) {
		others := sample.SomeRules(seed, []model.Rule{model.RuleMaxWeight, model.RuleDoor})
		p := sample.Random(seed, sample.Spec{Objective: model.Knapsack, Rules: append(others, model.RuleMinSupport), Items: 1 + int(seed%30), Quantity: 4})
		for _, c := range algotest.SolveWith(t, alone{t}, nil, p, engine.Options{Effort: 10}).Containers {
			if slices.ContainsFunc(c.Placements, func(p model.Placement) bool { return p.Z.Sign() > 0 }) {
				stacked++
			}
		}
	}
	if stacked < 200 {
		t.Errorf("only %d loads have a piece off the floor, too few to test the rules", stacked)
	}
}
