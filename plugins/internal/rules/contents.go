package rules

import (
	"sort"

	"github.com/cubage/cubage/engine/model"
)

// LimitsContents reports whether apart, max_per_container or max_fill is in force. These rules look at
// which pieces a load has and not at where they stand, so a part of a load that keeps them keeps them too.
func (s *Set) LimitsContents() bool { return s.class != nil || s.countLimits || s.fillLimits }

// LimitsFill reports whether some hold may be filled only in part.
func (s *Set) LimitsFill() bool { return s.fillLimits }

// MostPerLoad returns how many of an item's pieces one container may hold.
func (s *Set) MostPerLoad(item int) int {
	it := &s.items[item]
	if it.MaxPerContainer > 0 {
		return min(it.Quantity, int(it.MaxPerContainer))
	}
	return it.Quantity
}

// Restricted reports whether apart or max_per_container can keep an item's pieces out of a container that has room for them.
func (s *Set) Restricted(item int) bool {
	return s.Class(item) > 0 || s.countLimits && s.MostPerLoad(item) < s.items[item].Quantity
}

// Contents is what apart, max_per_container and max_fill remember of a load in the making. Start prepares it.
type Contents struct {
	set    *Set
	counts map[int]int // of the items with a limit
	aboard map[int32]bool
	barred map[int32]bool // classes
	capped bool
	spare  model.Uint128 // the volume that may still go in, if capped
}

// Start empties the contents, for a hold.
func (c *Contents) Start(s *Set, h *Hold) {
	c.set, c.capped = s, h.MaxFill.Num > 0
	if c.capped {
		c.spare = h.MaxVolume()
	}
	if c.counts == nil {
		c.counts, c.aboard, c.barred = map[int]int{}, map[int32]bool{}, map[int32]bool{}
	}
	clear(c.counts)
	clear(c.aboard)
	clear(c.barred)
}

// Takes returns how many more pieces of an item may go in, up to the number wanted.
func (c *Contents) Takes(item, wanted int) int {
	if class := c.set.Class(item); class > 0 && c.barred[class] {
		return 0
	}
	it := &c.set.items[item]
	if it.MaxPerContainer > 0 {
		wanted = min(wanted, int(it.MaxPerContainer)-c.counts[item])
	}
	if !c.capped {
		return wanted
	}
	volume := it.Size.Volume()
	tooMany := func(n int) bool { return volume.Mul(int64(n)).Cmp(c.spare) > 0 }
	if !tooMany(wanted) {
		return wanted
	}
	return sort.Search(wanted, tooMany) - 1
}

// HasRoom reports whether max_fill leaves room for a piece of this size.
func (c *Contents) HasRoom(size model.Size) bool { return !c.capped || size.Volume().Cmp(c.spare) <= 0 }

// Add puts in as many pieces as Takes allows, or fewer.
func (c *Contents) Add(item, n int) {
	it := &c.set.items[item]
	if it.MaxPerContainer > 0 {
		c.counts[item] += n
	}
	if c.capped {
		c.spare = c.spare.Sub(it.Size.Volume().Mul(int64(n)))
	}
	if class := c.set.Class(item); class > 0 && n > 0 && !c.aboard[class] {
		c.aboard[class] = true
		for _, other := range c.set.excluded[class] {
			c.barred[other] = true
		}
	}
}

// MayHold reports whether some pieces may share a hold, wherever they stand.
// The kth of the lots is so many pieces of one item.
func (s *Set) MayHold(h *Hold, lots int, lot func(k int) (item, pieces int)) bool {
	if !s.LimitsContents() {
		return true
	}
	var c Contents
	c.Start(s, h)
	for k := range lots {
		item, pieces := lot(k)
		if c.Takes(item, pieces) < pieces {
			return false
		}
		c.Add(item, pieces)
	}
	return true
}

// MayHoldAll is MayHold for all the pieces of the instance.
func (s *Set) MayHoldAll(h *Hold) bool {
	return s.MayHold(h, len(s.items), func(i int) (int, int) { return i, s.items[i].Quantity })
}

func (s *Set) mayHoldBoxes(h *Hold, boxes []model.Box) bool {
	return s.MayHold(h, len(boxes), func(b int) (int, int) { return boxes[b].Item, 1 })
}
