package model

import "slices"

// Tariff is what a carrier charges for a container, by its billable weight: the greater of
// cargo plus tare, and its outer volume over the divisor.
type Tariff struct {
	Divisor Decimal `json:"divisor,omitzero"` // the volume for each unit of weight; by default only the real weight counts
	Rates   []Rate  `json:"rates"`            // the prices, by rising weight; past the last the container may not be used
}

// Rate is the price for billable weights up to a limit, and above that of the rate before it.
type Rate struct {
	UpTo  Decimal `json:"up_to"` // the greatest billable weight at this price
	Price Decimal `json:"price"` // what is added to the container's cost
}

// Sides are the length, width and height of a box.
type Sides struct {
	Length Decimal `json:"length"` // the side along x
	Width  Decimal `json:"width"`  // the side along y
	Height Decimal `json:"height"` // the side along z
}

// RateType is a Rate in integers, for one container type.
type RateType struct {
	MaxWeight int64 // of the cargo
	Extra     int64 // what it adds to the Cost of the container type
}

// Price returns the cost of a container with so much cargo, which must be within its payload.
func (c *ContainerType) Price(weight int64) int64 {
	if c.Rates == nil {
		return c.Cost
	}
	rates := *c.Rates
	first, _ := slices.BinarySearchFunc(rates, weight, func(r RateType, w int64) int {
		if r.MaxWeight < w {
			return -1
		}
		return 1
	})
	return c.Cost + rates[min(first, len(rates)-1)].Extra
}

// Price returns what a load adds to the cost of a plan.
func (in *Instance) Price(load *Load) int64 {
	c := &in.Containers[load.Container]
	if c.Rates == nil {
		return c.Cost
	}
	var weight int64
	for i := range load.Boxes {
		weight += in.Items[load.Boxes[i].Item].Weight
	}
	return c.Price(weight)
}

// Due returns how many pieces of an item a plan must pack, or else be Partial.
func (in *Instance) Due(item int) int {
	it := &in.Items[item]
	if in.Objective == Knapsack {
		return int(it.Required)
	}
	return it.Quantity - int(it.Fillers)
}

// DuePieces adds up Due over the items.
func (in *Instance) DuePieces() int {
	n := 0
	for i := range in.Items {
		n += in.Due(i)
	}
	return n
}

// splitsGroups reports whether some group has more than one piece, so that a plan could split it.
func (in *Instance) splitsGroups() bool {
	seen := map[int32]bool{}
	for i := range in.Items {
		if it := &in.Items[i]; it.Group > 0 && it.Quantity > 0 {
			if it.Quantity > 1 || seen[it.Group] {
				return true
			}
			seen[it.Group] = true
		}
	}
	return false
}

// keepsApart reports whether there are pieces of both classes of some pair.
func (in *Instance) keepsApart() bool {
	if len(in.Apart) == 0 {
		return false
	}
	present := map[int32]bool{}
	for i := range in.Items {
		if it := &in.Items[i]; it.Quantity > 0 {
			present[it.Class] = true
		}
	}
	return slices.ContainsFunc(in.Apart, func(pair [2]int32) bool { return present[pair[0]] && present[pair[1]] })
}

// ratesDiffer reports whether the price of a container changes within this weight of cargo.
func (c *ContainerType) ratesDiffer(weight int64) bool {
	if c.Rates == nil {
		return false
	}
	for _, rate := range *c.Rates {
		if rate.Extra > 0 {
			return true
		}
		if rate.MaxWeight >= weight {
			break
		}
	}
	return false
}

func (r *Rules) apart() [][]string {
	if r.Apart == nil {
		return nil
	}
	return *r.Apart
}

func (s *Sides) sides() [3]Decimal { return [3]Decimal{s.Length, s.Width, s.Height} }

func (p *Problem) hasTariff() bool {
	return slices.ContainsFunc(p.Containers, func(c Container) bool { return c.Tariff != nil })
}
