package model

import (
	"fmt"
	"strings"
)

// Limits on the lists of shipping rules.
const (
	maxRates      = 1000
	maxApartPairs = 10_000
)

func (v *validator) refuseOpen(at entry, field string, objective Objective) {
	if objective == Strip || objective == BoundingBox {
		v.fault(at, field, "applies to the objectives bins and knapsack only, not to %s", objective)
	}
}

// shippedItem checks an item's tags and its limits on counts.
func (v *validator) shippedItem(at entry, it *Item, objective Objective) {
	for i, tag := range it.Tags {
		if strings.TrimSpace(tag) == "" {
			v.fault(at, fmt.Sprintf("tags[%d]", i), "is empty")
		}
	}
	if it.MaxPerContainer != nil && *it.MaxPerContainer < 1 {
		v.fault(at, "max_per_container", "must be at least 1, not %d; leave it out for no limit", *it.MaxPerContainer)
	}
	if it.MinQuantity == nil {
		return
	}
	v.refuseOpen(at, "min_quantity", objective)
	if least := *it.MinQuantity; least < 0 || least > it.quantity() {
		v.fault(at, "min_quantity", "%d is not from 0 to the quantity, %d; quantity is the most that may go", least, it.quantity())
	}
}

// shippedContainer checks a container's limit on fill, its outer sides and its tariff.
func (v *validator) shippedContainer(at entry, c *Container) {
	v.positive(at, "max_fill", c.MaxFill)
	if c.MaxFill.Sign() > 0 {
		v.share(at.path("max_fill"), c.MaxFill)
	}
	if c.Outer != (Sides{}) {
		for axis, side := range c.Outer.sides() {
			field, inner := "outer."+sideNames[axis], c.sides()[axis]
			v.positive(at, field, side)
			if !side.IsSet() {
				v.fault(at, field, "is missing")
			} else if side.Sign() > 0 && inner.IsSet() && side.Cmp(inner) < 0 {
				v.fault(at, field, "%s is less than the inner %s, %s", side, sideNames[axis], inner)
			}
		}
	}
	if c.Tariff != nil {
		v.tariff(at, c.Tariff)
	}
}

func (v *validator) tariff(at entry, t *Tariff) {
	v.positive(at, "tariff.divisor", t.Divisor)
	if len(t.Rates) == 0 || len(t.Rates) > maxRates {
		v.fault(at, "tariff.rates", "a tariff has from 1 to 1,000 rates, not %d", len(t.Rates))
		return
	}
	for i, rate := range t.Rates {
		field := func(name string) string { return fmt.Sprintf("tariff.rates[%d].%s", i, name) }
		switch {
		case !rate.UpTo.IsSet():
			v.fault(at, field("up_to"), "is missing")
		case rate.UpTo.Sign() <= 0:
			v.positive(at, field("up_to"), rate.UpTo)
		case i > 0 && rate.UpTo.Cmp(t.Rates[i-1].UpTo) <= 0:
			v.fault(at, field("up_to"), "%s is not above that of the rate before it, %s; list the rates by rising weight", rate.UpTo, t.Rates[i-1].UpTo)
		}
		if !rate.Price.IsSet() {
			v.fault(at, field("price"), "is missing")
		} else if rate.Price.Sign() < 0 {
			v.notNegative(at, field("price"), rate.Price)
		}
	}
}

// shippingRules checks the pairs to keep apart and the limits on a box's size.
func (v *validator) shippingRules(p *Problem) {
	at := entry{list: "rules", index: noIndex}
	sizeLimit := func(field string, limit Decimal) {
		v.positive(at, field, limit)
		if limit.IsSet() && p.objective() != BoundingBox {
			v.fault(at, field, "applies to the objective bounding-box only, not to %s", p.objective())
		}
	}
	sizeLimit("max_side_sum", p.Rules.MaxSideSum)
	sizeLimit("max_length_and_girth", p.Rules.MaxLengthAndGirth)
	if n := len(p.Rules.apart()); n > maxApartPairs {
		v.fault(at, "apart", "%d pairs are past the limit of 10,000; give the items tags, and pair those", n)
		return
	}
	for i, pair := range p.Rules.apart() {
		field := fmt.Sprintf("apart[%d]", i)
		switch {
		case len(pair) != 2:
			v.fault(at, field, "must be two tags or item ids, such as [food, toxic], not %d", len(pair))
		case max(len(pair[0]), len(pair[1])) > maxLabel:
			v.fault(at, field, "a name is past the limit of 1,000 bytes")
		case pair[0] == pair[1]:
			v.fault(at, field, "%q cannot be kept apart from itself; for one piece to a container, set max_per_container to 1", pair[0])
		}
	}
}
