package search_test

import (
	"fmt"
	"testing"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/sample"
)

// cartonsUnder returns more cartons than a 20 ft container takes, with no rule but those that set adds.
func cartonsUnder(seed int64, types int, set func(p *model.Problem, i int, given model.Item)) *model.Problem {
	p := &model.Problem{
		Objective: model.Knapsack, Containers: []model.Container{sample.Container(model.Size{587, 233, 220})},
		Items: sample.Cartons(seed, types, 190),
	}
	for i, given := range p.Items {
		p.Items[i].MaxLoad, p.Items[i].Stop = model.Decimal{}, nil
		set(p, i, given)
	}
	return p
}

// A rule can be honoured by only refusing what breaks it, which wastes room. Each threshold lies
// a little under the fill that is reached, and above the fill without that rule's steering. The least effort leaves the
// plan to the wall builder, and the larger one to the block search.
func TestSteeringKeepsTheFillUnderEachRule(t *testing.T) {
	for _, c := range []struct {
		rule          model.Rule
		set           func(p *model.Problem, i int, given model.Item)
		walls, blocks float64
	}{
		{model.RuleMinSupport, func(p *model.Problem, _ int, _ model.Item) { p.Rules.MinSupport = model.Int(1) }, 0.86, 0.939},
		{model.RuleStackable, func(p *model.Problem, i int, _ model.Item) { p.Items[i].Stackable = new(i%3 > 0) }, 0.8, 0.928},
		{model.RuleMaxLoad, func(p *model.Problem, i int, given model.Item) {
			p.Items[i].MaxLoad = model.Float(given.MaxLoad.Float64() / float64(int(1)<<(i%5)))
		}, 0.77, 0.89},
		{model.RuleStop, func(p *model.Problem, i int, _ model.Item) {
			p.Items[i].Stop, p.Rules.MinSupport = new(1+i%10), model.Fixed(8, 1)
		}, 0.66, 0.8},
		{model.RuleFloorOnly, func(p *model.Problem, i int, _ model.Item) {
			// Only where every piece must go does it matter which of them get the floor.
			p.Objective, p.Containers[0].Length, p.Items[i].FloorOnly = model.Strip, model.Decimal{}, i%5 == 0
		}, 0.74, 0.8},
		{model.RuleStable, func(p *model.Problem, _ int, _ model.Item) { p.Rules.Stable = new(true) }, 0.88, 0.945},
		{model.RuleReach, func(p *model.Problem, _ int, _ model.Item) { p.Rules.Reach = model.Int(40) }, 0.88, 0.935},
		{model.RuleFragility, func(p *model.Problem, i int, _ model.Item) { p.Items[i].Fragility = max(0, i%5-2) }, 0.86, 0.925},
		{model.RuleMaxLayers, func(p *model.Problem, i int, _ model.Item) { p.Items[i].MaxLayers = new(1 + i%2) }, 0.86, 0.93},
		{model.RuleDoor, func(p *model.Problem, _ int, _ model.Item) { p.Containers[0].Door.Height = model.Int(60) }, 0.85, 0.9},
		{model.RuleBalance, func(p *model.Problem, i int, given model.Item) {
			p.Items[i].Weight = model.Float(given.Weight.Float64() * float64(1+i%4*(i%4)))
			p.Containers[0].Balance = model.Balance{Length: model.Fixed(1, 2), Width: model.Fixed(1, 2), Height: model.Fixed(43, 2)}
		}, 0.75, 0.86},
		{model.RuleAxles, func(p *model.Problem, i int, _ model.Item) {
			p.Items[i].Stop = new(1 + i%3)
			p.Containers[0].Axles = &model.Axles{Front: model.Axle{X: model.Int(-100), Max: model.Int(1300)}, Rear: model.Axle{X: model.Int(420), Max: model.Int(3600)}}
		}, 0.77, 0.86},
		{model.RuleObstacles, func(p *model.Problem, _ int, _ model.Item) {
			arch := model.Obstacle{X: model.Int(300), Length: model.Int(90), Width: model.Int(25), Height: model.Int(40), Stackable: true}
			p.Containers[0].Obstacles = &[]model.Obstacle{arch, arch}
			(*p.Containers[0].Obstacles)[1].Y = model.Int(208)
		}, 0.86, 0.92},
		{model.RuleMaxWeight, func(p *model.Problem, _ int, _ model.Item) { p.Containers[0].MaxWeight = model.Int(4000) }, 0.86, 0.89},
	} {
		t.Run(string(c.rule), func(t *testing.T) {
			t.Parallel()
			const seeds = 8
			for effort, least := range map[int64]float64{1: c.walls, 600: c.blocks} {
				fill := 0.0
				for seed := range int64(seeds) {
					fill += solve(t, cartonsUnder(seed, 60, c.set), effort, 1).Fill.Float64() / seeds
				}
				t.Logf("effort %d: fill %.4f", effort, fill)
				if fill < least {
					t.Errorf("at an effort of %d the fill is %.4f, want at least %v", effort, fill, least)
				}
			}
		})
	}
}

// Without steering, the pieces that go with anything are used up first, and the last containers are nearly empty.
// Each threshold is the number of containers over all seeds, a little above what is reached.
func TestSteeringSavesContainersUnderRulesOnContents(t *testing.T) {
	for _, c := range []struct {
		rule          model.Rule
		set           func(p *model.Problem, i int)
		walls, blocks float64
	}{
		{model.RuleApart, func(p *model.Problem, i int) {
			p.Rules.Apart = &[][]string{{"t0", "t1"}, {"t0", "t2"}, {"t0", "t3"}, {"t1", "t2"}, {"t1", "t3"}, {"t2", "t3"}}
			p.Items[i].Tags = []string{fmt.Sprint("t", i%8)}
		}, 37, 35},
		{model.RuleMaxPerContainer, func(p *model.Problem, i int) {
			if i%3 == 0 {
				p.Items[i].MaxPerContainer = new((*p.Items[i].Quantity + 4) / 5)
			}
		}, 38, 37},
		{model.RuleMaxFill, func(p *model.Problem, _ int) { p.Containers[0].MaxFill = model.Fixed(8, 1) }, 40, 40},
	} {
		t.Run(string(c.rule), func(t *testing.T) {
			t.Parallel()
			for effort, most := range map[int64]float64{1: c.walls, 600: c.blocks} {
				containers := 0.0
				for seed := range int64(6) {
					p := &model.Problem{Containers: []model.Container{sample.Container(model.Size{587, 233, 220})}, Items: sample.Cartons(seed, 40, 700+25*int(seed))}
					for i := range p.Items {
						p.Items[i].MaxLoad, p.Items[i].Stop = model.Decimal{}, nil
						c.set(p, i)
					}
					containers += solve(t, p, effort, 1).Value.Float64()
				}
				if containers > most {
					t.Errorf("an effort of %d takes %v containers, want at most %v", effort, containers, most)
				}
			}
		})
	}
}
