package plugintest

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/sample"
)

// What to do about a failure that only large numbers bring out.
var (
	lpCure = fmt.Sprintf("An LP takes numbers up to %g, and works best with those near 1. "+
		"Use Instance.ScaledProfits and ScaledCosts (in Python, scaled_profit and scaled_cost), "+
		"and divide each row of volumes or weights by its limit", engine.MaxLPNumber)
	overflowCure = "It passed with small numbers, so look for an overflow or for rounding: " +
		"a volume can pass 64 bits (Size.Volume has 128), and a float holds only 53"
)

// fortyFoot is the inside of a 40 ft container in micrometres. Its volume passes 64 bits.
var fortyFoot = model.Size{12_032_001, 2_352_003, 2_698_007}

// largeTrials have the magnitudes of real freight. One side with six decimals, as a conversion to inches
// leaves it, makes every length that fine. The numbers have no common factor that would bring them down again.
func largeTrials(objective model.Objective, rules []model.Rule) []*trial {
	crates := []model.Size{{4_200_011, 2_200_013, 2_300_017}, {1_219_201, 1_016_003, 1_447_807}, {609_601, 406_403, 457_207}}
	cubes := []model.Size{{2_700_001, 2_700_001, 2_700_001}, {1_300_021, 1_300_021, 1_300_021}, {700_001, 700_001, 700_001}}
	cartons := []model.Size{{601, 403, 397}, {409, 307, 251}, {311, 199, 151}}

	quantity := 700
	if objective == model.Knapsack {
		quantity = 40_000 // few of them fit, so the plan stays small
	}
	all := []*trial{
		{name: "a 40 ft container in micrometres", problem: freight(objective, fortyFoot, crates, 8)},
		{name: "cubes with volumes past 64 bits", problem: freight(objective, model.Size{5_900_003, 5_900_003, 5_900_003}, cubes, 6)},
		{name: "large costs, values and weights", problem: priced(freight(objective, fortyFoot, crates, 8), rules)},
		{name: "large quantities", problem: freight(objective, model.Size{2_991, 2_352, 2_393}, cartons, quantity)},
	}
	for _, t := range all {
		t.complete = objective != model.Knapsack
	}
	return all
}

// freight returns a problem with so many pieces of each size.
func freight(objective model.Objective, space model.Size, sizes []model.Size, quantity int) *model.Problem {
	p := &model.Problem{Objective: objective}
	if objective == model.Strip {
		space[model.Z] = 0
	}
	if objective != model.BoundingBox {
		p.Containers = []model.Container{sample.Container(space)}
	}
	for _, size := range sizes {
		item := sample.Item(size, model.RotateAny)
		item.Quantity = new(quantity)
		p.Items = append(p.Items, item)
	}
	return p
}

// priced adds costs and values beyond the range of an LP, as billions with six decimals are, and weights in milligrams.
func priced(p *model.Problem, rules []model.Rule) *model.Problem {
	for i := range p.Items {
		p.Items[i].Weight = model.Int(3_000_000_019 / int64(1+i*i))
		if p.Objective == model.Knapsack {
			p.Items[i].Value = model.Int(20_000_000_000_000_003 / int64(1+i))
		}
	}
	if p.Objective != model.Bins && p.Objective != model.Knapsack {
		return p
	}
	if slices.Contains(rules, model.RuleContainerTypes) {
		p.Containers = append(p.Containers, sample.Container(model.Size{5_898_001, 2_352_003, 2_393_009}))
	}
	for i := range p.Containers {
		if p.Objective == model.Bins {
			p.Containers[i].Cost = model.Int(30_000_000_000_000_001 / int64(2+i))
		}
		if slices.Contains(rules, model.RuleMaxWeight) {
			p.Containers[i].MaxWeight = model.Int(26_460_000_001)
		}
	}
	return p
}

// largeNumbers runs the large trials for an objective whose small ones have passed.
func (k *kit) largeNumbers(ctx context.Context, objective model.Objective) error {
	_, err := k.solveEach(ctx, largeTrials(objective, k.info.Rules))
	switch {
	case err == nil, errors.Is(err, engine.ErrNotApplicable):
		return err
	case errors.Is(err, engine.ErrInvalidLP):
		return fmt.Errorf("%w. %s", err, lpCure)
	case k.info.UsesLP:
		return fmt.Errorf("%w. %s. %s", err, overflowCure, lpCure)
	}
	return fmt.Errorf("%w. %s", err, overflowCure)
}
