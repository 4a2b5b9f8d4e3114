package layering

import (
	"slices"
	"testing"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/algotest"
	"github.com/cubage/cubage/plugins/internal/check"
)

func randomBoxes(seed int) ([]model.Box, model.Size) {
	rng := algotest.Rand(seed)
	var bin, most model.Size
	for axis := range bin {
		bin[axis] = 10 + rng.Int64N([]int64{20, 1000, 1e11}[seed%3])
		most[axis] = bin[axis] / (1 + rng.Int64N(3))
	}
	boxes := make([]model.Box, 1+rng.IntN(120))
	for i := range boxes {
		boxes[i] = model.Box{Item: i, Size: model.Size{1 + rng.Int64N(most[0]), 1 + rng.Int64N(most[1]), 1 + rng.Int64N(most[2])}}
	}
	return boxes, bin
}

func requireAllPacked(t *testing.T, bins [][]model.Box, size model.Size, n int) {
	t.Helper()
	var items []int
	for _, bin := range bins {
		algotest.Disjoint(t, bin, size)
		for _, box := range bin {
			items = append(items, box.Item)
		}
	}
	slices.Sort(items)
	if len(items) != n || len(slices.Compact(items)) != n {
		t.Fatalf("packed %v of %d boxes", items, n)
	}
}

func TestStripMeetsItsBoundAndCutsIntoBins(t *testing.T) {
	for seed := range 600 {
		boxes, bin := randomBoxes(seed)
		height := Strip(boxes, bin, 7)
		requireAllPacked(t, [][]model.Box{boxes}, model.Size{bin[0], bin[1], height}, len(boxes))
		algotest.Holds(t, check.Length("height", check.Int(height-7), StripBound(boxes, bin)))
		requireAllPacked(t, CutBins(boxes, bin[model.Z]), bin, len(boxes))
	}
}

func TestCuttingNeverBeatsLeastCut(t *testing.T) {
	for seed := range 600 {
		boxes, bin := randomBoxes(seed)
		layers := Layers(boxes, bin, Options{Mixed: seed%2 == 0})
		if least, cut := leastCut(layers, bin[model.Z]), len(cutLayers(layers, bin[model.Z])); least > cut {
			t.Fatalf("seed %d: %d bins, but at least %d were foreseen", seed, cut, least)
		}
	}
}

func TestBinsMeetTheirBound(t *testing.T) {
	for seed := range 600 {
		boxes, bin := randomBoxes(seed)
		for _, bins := range [][][]model.Box{VolBins(boxes, bin), cutLayers(Layers(boxes, bin, Options{}), bin[model.Z])} {
			requireAllPacked(t, bins, bin, len(boxes))
			algotest.Holds(t, check.Number("bins", check.Int(len(bins)), BinsBound(boxes, bin)))
		}
	}
}
