package model

// Bands returns a container type for each rate that some load of the instance could pay, with that
// rate's payload and price, and the index of the type that each comes from. A type without Rates is
// its own band. The bands of one type each show its whole stock, which they share.
//
// Every load has a band whose Cost is its price, and no load costs more than a band's Price says. A band
// has Rates only if a lighter rate is dearer: then it keeps its Cost for heavy enough loads alone.
func (in *Instance) Bands() (bands []ContainerType, sources []int) {
	lightest, all := int64(Unlimited), in.Weight()
	for i := range in.Items {
		if it := &in.Items[i]; it.Quantity > 0 {
			lightest = min(lightest, it.Weight)
		}
	}
	for t := range in.Containers {
		bands = in.Containers[t].appendBands(bands, lightest, all)
		for len(sources) < len(bands) {
			sources = append(sources, t)
		}
	}
	return bands, sources
}

// appendBands adds the bands for loads that weigh from lightest to heaviest.
func (c *ContainerType) appendBands(bands []ContainerType, lightest, heaviest int64) []ContainerType {
	if c.Rates == nil {
		return append(bands, *c)
	}
	first, dearest := len(bands), int64(0)
	for _, rate := range *c.Rates {
		if rate.MaxWeight < min(lightest, c.MaxWeight) {
			continue
		}
		band := *c
		band.MaxWeight, band.Cost, band.Rates = min(rate.MaxWeight, c.MaxWeight), c.Cost+rate.Extra, nil
		if last := len(bands) - 1; last >= first && bands[last].Cost == band.Cost {
			bands = bands[:last]
		}
		if band.Cost < dearest {
			band.Rates = &[]RateType{{bands[len(bands)-1].MaxWeight, dearest - band.Cost}, {band.MaxWeight, 0}}
		}
		bands, dearest = append(bands, band), max(dearest, band.Cost)
		if band.MaxWeight >= min(heaviest, c.MaxWeight) {
			break
		}
	}
	return bands
}

// HasRates reports whether the price of some container type depends on the weight of its cargo.
func (in *Instance) HasRates() bool {
	for t := range in.Containers {
		if in.Containers[t].Rates != nil {
			return true
		}
	}
	return false
}
