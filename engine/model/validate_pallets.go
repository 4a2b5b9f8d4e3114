package model

// maxPalletTypes bounds the pallet types, each of which is compared with every container type.
const maxPalletTypes = 100

func (v *validator) pallets(p *Problem) {
	switch objective := p.objective(); {
	case len(p.Pallets) == 0:
		return
	case objective == Strip || objective == BoundingBox:
		v.Add("pallets", "apply to the objectives bins and knapsack only, not to %s", objective)
		return
	case len(p.Pallets) > maxPalletTypes:
		v.Add("pallets", "%d pallet types are past the limit of %d", len(p.Pallets), maxPalletTypes)
		return
	}
	if len(p.Fixed) > 0 {
		v.Add("fixed", "cannot be combined with pallets; to keep pallets where they stand, list the loaded pallets as items")
	}
	ids := map[string]int{}
	for i := range p.Pallets {
		c := &p.Pallets[i].Container
		at := entry{"pallets", i, c.ID}
		v.unique(at, ids)
		v.sides(at, c.sides(), true)
		v.notNegative(at, "deck", p.Pallets[i].Deck)
		v.notNegative(at, "max_weight", c.MaxWeight)
		v.notNegative(at, "cost", c.Cost)
		v.allOrNone(at, "cost", c.Cost, p.Pallets[0].Cost)
		v.count(at, c.Quantity)
		v.equipment(at, c, Bins)
		if c.Tariff != nil {
			v.fault(at, "tariff", "does not apply to a pallet: a plan's value is the cost of its containers")
		} else {
			v.shippedContainer(at, c)
		}
	}
}
