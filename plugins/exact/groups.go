package exact

import "github.com/cubage/cubage/engine/model"

// groupsOf returns, for each item that the rule whole_groups ties to other pieces, the items of its group in rising order.
func groupsOf(in *model.Instance) [][]int {
	members := make([][]int, len(in.Items))
	if in.WholeGroups {
		for _, g := range in.Groups() {
			for _, item := range g.Items {
				members[item] = g.Items
			}
		}
	}
	return members
}

// leader returns the first item of an item's group, with which the whole group is taken or passed over.
func (s *solver) leader(item int) int {
	if s.group[item] == nil {
		return item
	}
	return s.group[item][0]
}

// keepsWhole reports whether a container may take so many of the pieces that it has of an item.
// The lot must consist of whole groups, and the choice for the earlier items must be made.
func (f *filling) keepsWhole(item, count, have int) bool {
	switch leader := f.leader(item); {
	case f.group[item] == nil:
		return true
	case leader == item:
		return count == 0 || count == have
	case f.taken[leader] > 0:
		return count == have
	}
	return count == 0
}

// step returns the least that can be added to a lot with an item: one piece of it, or its whole group.
func (c *choice) step(item int) (size bulk, profit model.Uint128) {
	if c.group[item] == nil {
		return c.bulkOfItem(item, 1), c.profit[item]
	}
	for _, member := range c.group[item] {
		count := c.in.Items[member].Quantity
		size, profit = size.plus(c.bulkOfItem(member, count)), profit.Add(c.profit[member].Mul(int64(count)))
	}
	return size, profit
}

// take adds a step to the pieces taken, or with a sign of -1 removes it.
func (c *choice) take(item, sign int) {
	if c.group[item] == nil {
		c.taken[item] += sign
	}
	for _, member := range c.group[item] {
		c.taken[member] += sign * c.in.Items[member].Quantity
	}
}
