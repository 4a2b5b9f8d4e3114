package model

import (
	"fmt"
	"math/big"
	"slices"
)

// tariff turns a container's tariff into its payload, its least cost and the extra cost of heavier
// cargo. So an algorithm that knows nothing of tariffs still has a true bound on the cost.
func (s *scaler) tariff(at entry, c *Container, t *ContainerType) {
	if s.Objective == Strip || s.Objective == BoundingBox {
		s.notes = append(s.notes, at.path("tariff")+": was not applied, since the objective "+string(s.Objective)+" has no container of a known size to price")
		return
	}
	least := c.Tare.Rat()
	if c.Tariff.Divisor.IsSet() {
		volumetric := new(big.Rat).Quo(c.outerVolume(), c.Tariff.Divisor.Rat())
		least = slices.MaxFunc([]*big.Rat{least, volumetric}, (*big.Rat).Cmp)
	}
	var rates []RateType
	cheapest := int64(Unlimited)
	for _, rate := range c.Tariff.Rates {
		if rate.UpTo.Rat().Cmp(least) < 0 {
			continue
		}
		cargo := new(big.Rat).Sub(rate.UpTo.Rat(), c.Tare.Rat())
		most, _ := integer(Round(cargo, max(rate.UpTo.Decimals(), c.Tare.Decimals())), s.weight, down)
		most = min(most, t.MaxWeight)
		if len(rates) == 0 || most > rates[len(rates)-1].MaxWeight {
			price := s.number(at, "tariff.rates", rate.Price, s.cost, up)
			rates, cheapest = append(rates, RateType{most, price}), min(cheapest, price)
		}
	}
	if rates == nil {
		t.Stock = 0
		s.notes = append(s.notes, fmt.Sprintf("%s: container %q cannot be used: even empty its billable weight is %s, past the last rate",
			at.path("tariff"), idOrPosition(c.ID, at.index), Round(least, 3)))
		return
	}
	for i := range rates {
		rates[i].Extra -= cheapest
	}
	t.MaxWeight, t.Cost = rates[len(rates)-1].MaxWeight, t.Cost+cheapest
	if len(rates) > 1 && s.Objective == Bins {
		t.Rates = &rates
	}
}

func (c *Container) outerVolume() *big.Rat {
	sides := c.sides()
	if c.Outer != (Sides{}) {
		sides = c.Outer.sides()
	}
	volume := big.NewRat(1, 1)
	for _, side := range sides {
		volume.Mul(volume, side.Rat())
	}
	return volume
}

// rates returns those of the container's tariff, if it has one.
func (c *Container) rates() []Rate {
	if c.Tariff == nil {
		return nil
	}
	return c.Tariff.Rates
}
