package exact

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/bound"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/algotest"
)

// mayShare checks apart, max_per_container and max_fill for the brute force. It takes the item of each piece.
func mayShare(in *model.Instance, c *model.ContainerType, pieces []int) bool {
	var volume int64
	counts := map[int]int32{}
	for _, item := range pieces {
		it := &in.Items[item]
		counts[item]++
		volume += int64(it.Size.Volume().Lo)
		conflicts := func(other int) bool { return slices.Contains(in.Apart, [2]int32{it.Class, in.Items[other].Class}) }
		if it.MaxPerContainer > 0 && counts[item] > it.MaxPerContainer || slices.ContainsFunc(pieces, conflicts) {
			return false
		}
	}
	return c.MaxFill.Num == 0 || volume*c.MaxFill.Den <= int64(c.Size.Volume().Lo)*c.MaxFill.Num
}

// limitContents sets the rules on contents whose bits are given, and reports whether every item still fits a container.
func limitContents(r *rand.Rand, in *model.Instance, which int) bool {
	const classes = 4
	for a := int32(1); a <= classes && which&1 != 0; a++ {
		for b := a + 1; b <= classes; b++ {
			if r.IntN(3) > 0 {
				in.Apart = append(in.Apart, [2]int32{a, b})
			}
		}
	}
	for t := range in.Containers {
		if which&2 != 0 && r.IntN(4) > 0 {
			in.Containers[t].MaxFill = model.Ratio{Num: 2 + r.Int64N(6), Den: 8}
		}
	}
	for i := range in.Items {
		it := &in.Items[i]
		it.Class = r.Int32N(classes + 1)
		if which&4 != 0 {
			it.MaxPerContainer = r.Int32N(3)
		}
		if !slices.ContainsFunc(in.Containers, func(c model.ContainerType) bool { return it.Fits(&c) }) {
			return false
		}
	}
	return true
}

func TestOptimaAndBoundsUnderRulesOnContentsAgreeWithBruteForce(t *testing.T) {
	var tightened [8]int // by the rules in force: how often the engine's bound gains by them
	for seed := range 1400 * *rounds {
		r, which := algotest.Rand(seed), 1+seed%7
		in := tinyInstance(r, []model.Objective{model.Bins, model.Knapsack}[seed%2])
		plain := *in
		plain.Items, plain.Containers = slices.Clone(in.Items), slices.Clone(in.Containers)
		if !limitContents(r, in, which) {
			continue
		}
		value, exists := bruteValue(in, 0)
		if !exists {
			continue
		}
		if bound.Of(in).Cmp(bound.Of(&plain)) != 0 {
			tightened[which]++
		}
		if in.Objective == model.Bins && seed%3 == 0 {
			for i := range in.Items {
				in.Items[i].Size = magnified(in.Items[i].Size)
			}
			for c := range in.Containers {
				in.Containers[c].Size = magnified(in.Containers[c].Size)
			}
		}
		plan, bounds := watch(t, engine.Request{Instance: in, Effort: 1e6})
		checkBounds(t, in, append(slices.Clip(bounds), bound.Of(in)), big.NewInt(value))
		if score := in.Score(plan); score.Value.Int64() != value || in.Objective == model.Bins && score.Pieces != in.Pieces() {
			t.Fatalf("seed %d: value %s with %d pieces, want %d for %+v", seed, score.Value, score.Pieces, value, in)
		}
		if value > 0 && (len(bounds) == 0 || bounds[len(bounds)-1].Int64() != value) {
			t.Fatalf("seed %d: the bounds %v do not prove %d", seed, bounds, value)
		}
	}
	if min(tightened[1], tightened[2], tightened[4]) < 10 {
		t.Errorf("the rules tighten the engine's bound too seldom to test it: %v", tightened)
	}
}

// magnified makes volumes pass 64 bits.
func magnified(size model.Size) model.Size {
	const factor = 99_999_977
	return model.Size{size[0] * factor, size[1] * factor, size[2] * factor}
}
