package piecebeam_test

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/sample"
	"github.com/cubage/cubage/plugins/internal/algotest"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/piecebeam"
	"github.com/cubage/cubage/plugins/internal/rules"
)

// alone runs Fit on the first container, so that the engine verifies what it finds.
type alone struct{}

func (alone) Info() engine.Info {
	return engine.Info{Name: "alone", Objectives: []model.Objective{model.Knapsack}, Rotation: true, Rules: rules.Honoured()}
}

func (alone) Solve(ctx context.Context, req engine.Request, report func(engine.Update)) error {
	in, plan := req.Instance, &model.Plan{}
	if hold := rules.HoldOf(in, 0); in.Weight() <= hold.MaxWeight {
		if boxes := piecebeam.Fit(in, &hold, budget.Of(ctx, &req), rand.New(rand.NewPCG(1, 0))); boxes != nil {
			plan.Loads = []model.Load{{Boxes: boxes}}
		}
	}
	report(engine.Update{Plan: plan})
	return nil
}

func TestLayoutsAreValidUnderAnyRules(t *testing.T) {
	stacked := 0
	for seed := range int64(2400) {
		p := sample.Random(seed, sample.Spec{Objective: model.Knapsack, Rules: sample.SomeRules(seed, sample.Rules), Items: 4, Quantity: 3})
		for _, c := range algotest.SolveWith(t, alone{}, nil, p, engine.Options{Effort: 5}).Containers {
			if slices.ContainsFunc(c.Placements, func(p model.Placement) bool { return p.Z.Sign() > 0 }) {
				stacked++
			}
		}
	}
	if stacked < 200 {
		t.Errorf("only %d layouts have a piece off the floor, too few to test the rules", stacked)
	}
}
