package verify

import "github.com/cubage/cubage/engine/model"

// bill checks a load against its tariff as the problem states it, and reports whether some rate covers it.
// Plans are valued by the scaled rates, so those must give the same price.
func (c *checker) bill(l, container int, cargo int64) (covered bool) {
	bill, kind := c.Bill(container, cargo), &c.Containers[container]
	if bill.PastTariff {
		c.report("tariff", loadPath(l), "its billable weight is %s, but the last rate goes up to %s", bill.BillableWeight, bill.LastRate)
		return false
	}
	if c.Objective == model.Bins && bill.LastRate.IsSet() && cargo <= kind.MaxWeight {
		if counted := c.UserValue(model.Product(kind.Price(cargo), 1).Big()); counted.Cmp(bill.Cost) != 0 {
			c.report("tariff", loadPath(l), "costs %s by its tariff, but counts as %s", bill.Cost, counted)
		}
	}
	return true
}
