package model

import (
	"math/big"
	"slices"
)

// Bill is what one loaded container costs.
type Bill struct {
	Cost           Decimal // unset if the problem states no costs, or if PastTariff
	BillableWeight Decimal // rounded up to 6 decimals; unset without a tariff
	LastRate       Decimal // the weight up to which the tariff goes; likewise
	PastTariff     bool    // no rate reaches the billable weight
}

// HasCosts reports whether the containers have costs or tariffs, so that the value of Bins is money and not a count.
func (p *Problem) HasCosts() bool {
	return len(p.Containers) > 0 && p.Containers[0].Cost.IsSet() || p.hasTariff()
}

// Bill prices a container with so much cargo from the problem's own decimals. It does not use
// ContainerType.Rates, so it can check them. Only Bins and Knapsack have bills.
func (s *Scaled) Bill(container int, cargo int64) (bill Bill) {
	if !s.billed {
		return bill
	}
	c := &s.problem.Containers[container]
	cost, _ := integer(c.Cost, s.cost, up)
	if c.Tariff != nil {
		weight := s.UserWeight(cargo).Rat()
		weight = slices.MaxFunc([]*big.Rat{weight.Add(weight, c.Tare.Rat()), c.volumetricWeight()}, (*big.Rat).Cmp)
		rates := c.Tariff.Rates
		bill.BillableWeight, bill.LastRate = fixedBig(scaleRat(weight, MaxDecimals, up), MaxDecimals), rates[len(rates)-1].UpTo
		paid := c.Tariff.firstToReach(weight)
		if paid == len(rates) {
			bill.PastTariff = true
			return bill
		}
		price, _ := integer(rates[paid].Price, s.cost, up)
		cost += price
	}
	bill.Cost = Fixed(cost, s.cost)
	return bill
}

// firstToReach returns the index of the rate for a billable weight, or the number of rates if there is none.
func (t *Tariff) firstToReach(weight *big.Rat) int {
	first, _ := slices.BinarySearchFunc(t.Rates, weight, func(r Rate, w *big.Rat) int { return r.UpTo.Rat().Cmp(w) })
	return first
}

// volumetricWeight returns the outer volume over the tariff's divisor, or 0 if it has none.
func (c *Container) volumetricWeight() *big.Rat {
	if !c.Tariff.Divisor.IsSet() {
		return new(big.Rat)
	}
	sides := c.sides()
	if c.Outer != (Sides{}) {
		sides = c.Outer.sides()
	}
	weight := new(big.Rat).Inv(c.Tariff.Divisor.Rat())
	for _, side := range sides {
		weight.Mul(weight, side.Rat())
	}
	return weight
}

// scaleRat returns r * 10^decimals, rounded as asked. r must not be negative.
func scaleRat(r *big.Rat, decimals int, dir direction) *big.Int {
	q, rest := new(big.Int).QuoRem(new(big.Int).Mul(r.Num(), pow10(decimals)), r.Denom(), new(big.Int))
	if rest.Sign() != 0 && dir == up {
		q.Add(q, big.NewInt(1))
	}
	return q
}
