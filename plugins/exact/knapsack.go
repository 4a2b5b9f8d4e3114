package exact

import (
	"math/big"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// choice is a branch and bound over the pieces to take. Large items come first, since they
// are what fails to fit.
type choice struct {
	*sharing
	fleet  lot
	room   bulk
	profit []model.Uint128 // by item
	ranks  [2][]int        // the items by profit per volume, and per weight
	base   lot
	taken  lot
	found  func([]model.Load)
	record model.Uint128 // the profit of the best plan
	doubt  model.Uint128 // the most that a branch left open in this round may hold
}

// choose finds the most profitable load. Outside Knapsack, profit is volume.
func (s *solver) choose(types []model.ContainerType) {
	s.chooseWith(s.newSharing(types), make(lot, len(s.in.Items)), true, s.offer)
}

// chooseWith is choose among the loads that include a base of pieces from the best plan. It passes better ones
// to found. Its bounds count only if proves says that every complete plan has the base.
func (s *solver) chooseWith(h *sharing, base lot, proves bool, found func([]model.Load)) {
	c := choice{sharing: h, base: base, taken: slices.Clone(base), found: found}
	for _, t := range h.types {
		c.fleet = append(c.fleet, min(t.Stock, s.in.Pieces()))
	}
	c.room = c.roomOfFleet(c.fleet)
	var baseProfit model.Uint128
	for item, count := range s.packed() {
		c.profit = append(c.profit, s.in.Profit(item))
		c.record = c.record.Add(c.profit[item].Mul(int64(count)))
		baseProfit = baseProfit.Add(c.profit[item].Mul(int64(base[item])))
	}
	for r := range c.ranks {
		for item := range c.profit {
			c.ranks[r] = append(c.ranks[r], item)
		}
		// Worthless items are left out, or one without weight would compare equal to all.
		c.ranks[r] = slices.DeleteFunc(c.ranks[r], func(item int) bool { return c.profit[item] == model.Uint128{} })
		slices.SortStableFunc(c.ranks[r], func(i, j int) int {
			return product(c.profit[j], s.bulkOfItem(i, 1).measure(r)).Cmp(product(c.profit[i], s.bulkOfItem(j, 1).measure(r)))
		})
	}
	s.rounds(func() {
		c.doubt = model.Uint128{}
		if !c.proven() {
			c.branch(0, s.bulkOf(base), baseProfit, true)
		}
		if s.in.Objective == model.Knapsack && proves {
			s.prove(larger(c.doubt, c.record).Big())
		}
		s.cutShort = s.cutShort && c.doubt.Cmp(c.record) > 0 && !c.proven()
	})
}

func (c *choice) proven() bool {
	return c.in.Objective == model.Knapsack && c.bound != nil && c.bound.Cmp(c.record.Big()) <= 0
}

func product(a, b model.Uint128) *big.Int { return new(big.Int).Mul(a.Big(), b.Big()) }

func larger(a, b model.Uint128) model.Uint128 {
	if a.Cmp(b) < 0 {
		return b
	}
	return a
}

// measure returns the volume for 0 and the weight for 1.
func (b bulk) measure(r int) model.Uint128 {
	if r == 0 {
		return b.volume
	}
	return model.Uint128{Lo: uint64(b.weight)}
}

// promise bounds what the items from one on can add: the fractional knapsack on volume or on weight.
func (c *choice) promise(from int, used bulk) model.Uint128 {
	var gains [2]model.Uint128
	c.spend(4 * len(c.profit))
	for r, rank := range c.ranks {
		free := c.room.measure(r).Sub(used.measure(r))
		for _, item := range rank {
			if c.leader(item) < from {
				continue
			}
			count := c.in.Items[item].Quantity - c.base[item]
			all, takes := c.profit[item].Mul(int64(count)), c.bulkOfItem(item, count).measure(r)
			if takes.Cmp(free) > 0 {
				gains[r] = gains[r].Add(fraction(all, free, takes))
				break
			}
			gains[r], free = gains[r].Add(all), free.Sub(takes)
		}
	}
	if gains[0].Cmp(gains[1]) < 0 {
		return gains[0]
	}
	return gains[1]
}

// fraction returns at least whole * part / of, rounded down, for part < of.
func fraction(whole, part, of model.Uint128) model.Uint128 {
	const unit = 1 << 30
	// Two units more cover the error of the floats.
	share := min(int64(part.Float64()/of.Float64()*unit)+2, unit)
	high := model.Uint128{Hi: whole.Hi / unit, Lo: whole.Hi%unit<<34 | whole.Lo/unit}
	return high.Mul(share).Add(model.Uint128{Lo: whole.Lo % unit * uint64(share) / unit})
}

// branch adds pieces of an item and of those after it. Sure says that the pieces taken are known to fit.
func (c *choice) branch(item int, used bulk, profit model.Uint128, sure bool) {
	for ; item < len(c.taken); item++ {
		if c.taken[item] == c.in.Items[item].Quantity || c.leader(item) != item {
			continue
		}
		size, gain := c.step(item)
		steps := 1
		if c.group[item] == nil {
			steps = c.in.Items[item].Quantity - c.taken[item]
		}
		// This counts the item's pieces in full, though some may be taken already.
		hope := profit.Add(c.promise(item+1, used)).Add(gain.Mul(int64(steps)))
		if loose := profit.Add(c.promise(item, used)); loose.Cmp(hope) < 0 {
			hope = loose
		}
		if hope.Cmp(c.record) <= 0 || c.proven() {
			return
		}
		// Below a lot in doubt there are only refutations to find, and this round can no longer close the gap.
		if c.stopped || !sure && !c.rules.AtRest() && c.doubt.Cmp(c.record) > 0 {
			c.doubt = larger(c.doubt, hope)
			return
		}
		if more := used.plus(size); more.within(c.room) {
			c.take(item, 1)
			c.visit(item, more, profit.Add(gain))
			c.take(item, -1)
		}
	}
}

// visit tests the pieces taken, the last of which is of the given item.
func (c *choice) visit(item int, used bulk, profit model.Uint128) {
	improves := profit.Cmp(c.record) > 0
	if !improves && c.taken[item] == c.in.Items[item].Quantity && profit.Add(c.promise(item+1, used)).Cmp(c.record) <= 0 {
		return
	}
	found, loads := c.share(c.taken, c.fleet, c.round)
	switch {
	case found == no:
		return
	case improves && found == yes:
		c.record = profit
		c.found(loads)
	case improves:
		c.doubt = larger(c.doubt, profit)
	}
	c.branch(item, used, profit, found == yes)
}
