package exact

import (
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// pricing is set in a sharing whose types are the instance's bands, each at one price.
type pricing struct {
	sources    []int // by band: its container type
	pricesFall bool  // some band is cheaper than a lighter one, and so is not for light loads
}

// newPricedSharing returns a sharing in which the cost of a mix is that of its plans, or more.
func (s *solver) newPricedSharing() *sharing {
	bands, sources := s.in.Bands()
	h := s.newSharing(bands)
	h.pricing = pricing{sources, pricesFall(bands)}
	return h
}

func pricesFall(bands []model.ContainerType) bool {
	return slices.ContainsFunc(bands, func(c model.ContainerType) bool { return c.Rates != nil })
}

// tooLight reports whether a lot does not reach the weight from which a band's price applies.
func (h *sharing) tooLight(band int, l lot) bool {
	c := &h.types[band]
	return h.pricesFall && c.Price(h.bulkOf(l).weight) > c.Cost
}

// inStock reports whether a container is left for a band, beside those chosen. The bands of a type share its stock.
func (h *sharing) inStock(band int, chosen []int) bool {
	left := h.types[band].Stock
	if left > len(chosen) {
		return true
	}
	for _, other := range chosen {
		if h.sources[other] == h.sources[band] {
			left--
		}
	}
	return left > 0
}

// restore gives loads their container types in place of their bands, and returns them.
func (h *sharing) restore(loads []model.Load) []model.Load {
	for l := range loads {
		loads[l].Container = h.sources[loads[l].Container]
	}
	return loads
}
