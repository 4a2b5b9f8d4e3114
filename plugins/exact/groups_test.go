package exact

import (
	"math/big"
	"slices"
	"testing"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/bound"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/algotest"
)

// splitsGroup reports whether some pieces, given by their items, are a part of a group that must go whole.
func splitsGroup(in *model.Instance, chosen []int) bool {
	missing := map[int32]int{}
	for _, it := range in.Items {
		missing[it.Group] += it.Quantity
	}
	for _, item := range chosen {
		missing[in.Items[item].Group]--
	}
	return in.WholeGroups && slices.ContainsFunc(chosen, func(item int) bool {
		group := in.Items[item].Group
		return group != 0 && missing[group] > 0
	})
}

func TestWholeGroupsAgreeWithBruteForce(t *testing.T) {
	for _, objective := range []model.Objective{model.Bins, model.Knapsack} {
		changed := 0
		for seed := range 150 * *rounds {
			r := algotest.Rand(seed)
			in := tinyInstance(r, objective)
			free, _ := bruteValue(in, 0)
			in.WholeGroups = true
			for i := range in.Items {
				in.Items[i].Group = r.Int32N(4)
			}
			value, exists := bruteValue(in, 0)
			if value != free {
				changed++
			}
			if objective == model.Bins && seed%2 == 0 {
				stretch(r, in, 99_999_999_977)
			}
			if exists {
				checkBounds(t, in, []*big.Int{bound.Of(in)}, big.NewInt(value))
			}
			for _, effort := range []int64{1, 3, 1e6} {
				plan, bounds := watch(t, engine.Request{Instance: in, Effort: effort})
				for _, load := range plan.Loads {
					var items []int
					for _, box := range load.Boxes {
						items = append(items, box.Item)
					}
					if splitsGroup(in, items) {
						t.Fatalf("%s, seed %d: the load %v splits a group of %+v", objective, seed, items, in)
					}
				}
				if !exists {
					continue
				}
				checkBounds(t, in, bounds, big.NewInt(value))
				score := in.Score(plan)
				if effort == 1e6 && (score.Value.Int64() != value || objective == model.Bins && score.Pieces != in.Pieces()) {
					t.Fatalf("%s, seed %d: value %s with %d pieces, want %d for %+v", objective, seed, score.Value, score.Pieces, value, in)
				}
				if effort == 1e6 && value > 0 && (len(bounds) == 0 || bounds[len(bounds)-1].Int64() != value) {
					t.Fatalf("%s, seed %d: the bounds %v do not prove %d", objective, seed, bounds, value)
				}
			}
		}
		if changed < 15 {
			t.Errorf("%s: the rule changes only %d optima", objective, changed)
		}
	}
}
