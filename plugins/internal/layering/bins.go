package layering

import (
	"math/big"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/check"
	"github.com/cubage/cubage/plugins/internal/onedim"
	"github.com/cubage/cubage/plugins/internal/packing"
)

// VolBins is VOLBINS: it packs the boxes into at most BinsBound bins, none of them empty.
func VolBins(boxes []model.Box, bin model.Size) [][]model.Box {
	return Bins(Layers(boxes, bin, Options{}), bin[model.Z])
}

// BinsBound returns 2 * ceil(4V) + 1.
func BinsBound(boxes []model.Box, bin model.Size) *big.Rat {
	slabs := check.Ceil(check.Over(packing.Volume(boxes).Mul(4), bin.Volume()))
	return check.Sum(slabs, slabs, check.Int(1))
}

// Bins turns the result of Layers into bins, by cutting or by Stack, whichever takes fewer.
// Cutting is what proves the bound: the first layer of each list gets a bin, and the
// others, at most 4V high together, are piled up and cut.
func Bins(layers []Layer, height int64) [][]model.Box {
	stacked := Stack(layers, height, model.Unlimited)
	if int64(len(stacked)-1) <= (Height(layers)-1)/height || leastCut(layers, height) >= len(stacked) {
		return stacked
	}
	if cut := cutLayers(layers, height); len(cut) < len(stacked) {
		return cut
	}
	return stacked
}

func cutLayers(layers []Layer, height int64) [][]model.Box {
	var bins [][]model.Box
	var pieces int
	for _, layer := range layers {
		pieces += len(layer.Boxes)
	}
	strip, level := make([]model.Box, 0, pieces), int64(0)
	for _, layer := range layers {
		if layer.first {
			bins = append(bins, layer.Boxes)
		} else {
			strip, level = appendAt(strip, layer, level), level+layer.Height
		}
	}
	return append(bins, CutBins(strip, height)...)
}

func appendAt(boxes []model.Box, layer Layer, level int64) []model.Box {
	boxes = append(boxes, layer.Boxes...)
	packing.Shift(boxes[len(boxes)-len(layer.Boxes):], model.Size{model.Z: level})
	return boxes
}

// Stack copies whole layers, none of them empty, into bins by first fit decreasing.
// maxWeight may be model.Unlimited.
func Stack(layers []Layer, height, maxWeight int64) [][]model.Box {
	heights := make([]int64, len(layers))
	for i := range layers {
		heights[i] = layers[i].Height
	}
	row, order := onedim.NewRow(height, maxWeight), onedim.Decreasing(heights)
	binOf, levels := make([]int, len(layers)), make([]int64, len(layers))
	var counts []int
	for _, i := range order {
		binOf[i], levels[i] = row.Put(heights[i], layers[i].Weight)
		if binOf[i] == len(counts) {
			counts = append(counts, 0)
		}
		counts[binOf[i]] += len(layers[i].Boxes)
	}
	bins := make([][]model.Box, len(counts))
	for _, i := range order {
		bin := binOf[i]
		bins[bin] = appendAt(slices.Grow(bins[bin], counts[bin]-len(bins[bin])), layers[i], levels[i])
	}
	return bins
}

// Cut cuts a packed strip at the multiples of height, which no box exceeds. slabs[i] has
// copies of the boxes between planes i and i+1, moved down to start at 0. crossing[i] has
// those that plane i+1 cuts; their bases are disjoint, so they all stand at z = 0.
// Any of the sets may be empty.
func Cut(strip []model.Box, height int64) (slabs, crossing [][]model.Box) {
	n := (packing.Extent(strip)[model.Z] + height - 1) / height
	slabs, crossing = make([][]model.Box, n), make([][]model.Box, max(n-1, 0))
	for _, box := range strip {
		i := box.Pos[model.Z] / height
		if box.Pos[model.Z] -= i * height; box.End()[model.Z] <= height {
			slabs[i] = append(slabs[i], box)
		} else {
			box.Pos[model.Z] = 0
			crossing[i] = append(crossing[i], box)
		}
	}
	return slabs, crossing
}

// CutBins cuts a packed strip into bins: one for each slab, and the crossing sets stacked
// in further ones, at least k to a bin (but for the last) if none is over height/k.
func CutBins(strip []model.Box, height int64) [][]model.Box {
	slabs, crossing := Cut(strip, height)
	var layers []Layer
	for _, set := range crossing {
		if len(set) > 0 {
			layers = append(layers, LayerOf(set))
		}
	}
	slabs = slices.DeleteFunc(slabs, func(slab []model.Box) bool { return len(slab) == 0 })
	return append(slabs, Stack(layers, height, model.Unlimited)...)
}
