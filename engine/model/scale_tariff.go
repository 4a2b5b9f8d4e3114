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
	least := slices.MaxFunc([]*big.Rat{c.Tare.Rat(), c.volumetricWeight()}, (*big.Rat).Cmp)
	var rates []RateType
	cheapest := int64(Unlimited)
	for _, rate := range c.Tariff.Rates[c.Tariff.firstToReach(least):] {
		most := min(s.lessTare(rate.UpTo, c.Tare), t.MaxWeight)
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

// lessTare returns the most cargo that keeps a container within a gross weight, which is no less than the tare.
func (s *scaler) lessTare(gross, tare Decimal) int64 {
	whole, wholeExact := gross.Scaled(s.weight)
	empty, emptyExact := tare.Scaled(s.weight)
	if wholeExact && emptyExact {
		return whole - empty
	}
	if cargo := scaleRat(new(big.Rat).Sub(gross.Rat(), tare.Rat()), s.weight, down); cargo.IsInt64() {
		return cargo.Int64()
	}
	return Unlimited
}

// rates returns those of the container's tariff, if it has one.
func (c *Container) rates() []Rate {
	if c.Tariff == nil {
		return nil
	}
	return c.Tariff.Rates
}
