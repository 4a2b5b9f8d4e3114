package bound

import (
	"math/big"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// maxBands limits the work on tariffs. Past it, each container counts at its least price.
const maxBands = 2000

// underTariffs is Of for an instance with rates. Each rate counts as a container type of its own,
// with the whole stock and for lighter loads too. That allows more plans, and none at a higher price.
// The bands go up to the weight with all fillers, since those can bring a load to a cheaper rate.
func underTariffs(in *model.Instance) *big.Int {
	banded := *in
	banded.Containers = usefulBands(in)
	if len(banded.Containers) > maxBands {
		return atLeastPrices(in)
	}
	best, pieces := atLeastPrices(&banded), in.Pieces()
	if slices.ContainsFunc(in.Containers, func(c model.ContainerType) bool { return c.Stock < pieces }) {
		// Only the undivided types know how few containers there are.
		best = larger(best, atLeastPrices(in))
	}
	return best
}

// usefulBands leaves out each band that a heavier one of its type undercuts.
func usefulBands(in *model.Instance) (useful []model.ContainerType) {
	bands, sources := in.Bands()
	for b, band := range slices.Backward(bands) {
		heaviest := b == len(bands)-1 || sources[b+1] != sources[b]
		if heaviest || band.Cost < useful[len(useful)-1].Cost {
			band.Rates = nil
			useful = append(useful, band)
		}
	}
	return useful
}
