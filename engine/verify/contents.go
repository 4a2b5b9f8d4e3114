package verify

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// contents checks the rules on what shares a container, wherever it stands. The load's items must be known.
func (c *checker) contents(l int, load *model.Load) {
	var counts map[int]int32
	var firstOfClass map[int32]int
	var volume model.Uint128
	for b := range load.Boxes {
		box := &load.Boxes[b]
		item := &c.Items[box.Item]
		volume = volume.Add(box.Size.Volume())
		if item.MaxPerContainer == 0 && item.Class == 0 {
			continue
		}
		if counts == nil {
			counts, firstOfClass = map[int]int32{}, map[int32]int{}
		}
		counts[box.Item]++
		if item.MaxPerContainer > 0 && counts[box.Item] == item.MaxPerContainer+1 {
			c.report("max_per_container", boxPath(l, b), "a container may hold at most %d of %q", item.MaxPerContainer, c.ItemID(box.Item))
		}
		if _, seen := firstOfClass[item.Class]; !seen {
			firstOfClass[item.Class] = b
		}
	}
	if len(firstOfClass) > 1 {
		c.apart(l, load, firstOfClass)
	}
	if limit := c.Containers[load.Container].MaxFill; limit.Num > 0 && slices.Min(load.Size[:]) > 0 {
		room := new(big.Int).Mul(model.Product(load.Size[model.X], load.Size[model.Y]).Big(), big.NewInt(load.Size[model.Z]))
		if fill := new(big.Rat).SetFrac(volume.Big(), room); fill.Cmp(big.NewRat(limit.Num, limit.Den)) > 0 {
			c.report("max_fill", loadPath(l), "is filled to %s, past the limit of %v", model.Round(fill, 9), float64(limit.Num)/float64(limit.Den))
		}
	}
}

// apart takes the first box of each class in the load.
func (c *checker) apart(l int, load *model.Load, first map[int32]int) {
	for _, pair := range c.Apart {
		a, hasA := first[pair[0]]
		b, hasB := first[pair[1]]
		if !hasA || !hasB || c.full() {
			continue
		}
		i, j := load.Boxes[a].Item, load.Boxes[b].Item
		why := ""
		if labels, found := c.WhyApart(i, j); found {
			why = fmt.Sprintf(", but %q and %q must stay apart", labels[0], labels[1])
		}
		c.report("apart", boxPath(l, max(a, b)), "%q shares the container with %q%s", c.ItemID(i), c.ItemID(j), why)
	}
}

// wholeGroups checks that each group is in one container, whole, or in none. The pieces must have been counted.
func (c *checker) wholeGroups(plan *model.Plan) {
	if !c.WholeGroups {
		return
	}
	home, split := map[int32]int{}, map[int32]bool{}
	for l := range plan.Loads {
		for b, box := range plan.Loads[l].Boxes {
			if box.Item < 0 || box.Item >= len(c.Items) || c.Items[box.Item].Group == 0 {
				continue
			}
			group := c.Items[box.Item].Group
			if first, seen := home[group]; !seen {
				home[group] = l
			} else if first != l && !split[group] {
				split[group] = true
				c.report("whole_groups", boxPath(l, b), "%q is of the group %q, which is also in %s", c.ItemID(box.Item), c.GroupName(box.Item), loadPath(first))
			}
		}
	}
	for i := range c.Items {
		it := &c.Items[i]
		if l, aboard := home[it.Group]; aboard && c.packed[i] < it.Quantity && !split[it.Group] {
			split[it.Group] = true
			c.report("whole_groups", loadPath(l), "holds a part of the group %q, but %d of %q are left out", c.GroupName(i), it.Quantity-c.packed[i], c.ItemID(i))
		}
	}
}

// sizeLimits checks the sums of a made-to-measure box's sides.
func (c *checker) sizeLimits(l int, size model.Size) {
	var sum model.Uint128
	for _, side := range size {
		sum = sum.Add(model.Product(side, 1))
	}
	if c.MaxSideSum > 0 && sum.Cmp(model.Product(c.MaxSideSum, 1)) > 0 {
		c.report("max_side_sum", loadPath(l), "the sides of %s add up to more than %s", c.sides(size), c.UserLength(c.MaxSideSum))
	}
	withGirth := sum.Mul(2).Sub(model.Product(max(size[0], size[1], size[2]), 1))
	if c.MaxLengthAndGirth > 0 && withGirth.Cmp(model.Product(c.MaxLengthAndGirth, 1)) > 0 {
		c.report("max_length_and_girth", loadPath(l), "the length and girth of %s come to more than %s", c.sides(size), c.UserLength(c.MaxLengthAndGirth))
	}
}
