// Package groups assigns whole groups to containers, for the rule whole_groups. It chooses what
// goes into a container by volume, weight and the rules on contents. A placement method, which
// knows nothing of groups, then tells whether the choice fits.
package groups

import (
	"math"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/subproblem"
)

// InForce reports whether a plan for the instance could break the rule.
func InForce(in *model.Instance) bool {
	return in.WholeGroups && slices.Contains(in.Rules(), model.RuleWholeGroups)
}

// Unit is what goes into a container whole: a group, or one piece of an item outside the groups.
type Unit struct {
	Items                  []int
	Grouped                bool
	Pieces                 int
	Volume, Weight, Profit float64
	classes                []int32 // for the rule apart
}

// Lot is a number of copies of a unit. A group has one.
type Lot struct{ Unit, Count int }

// Cargo is an instance divided into units.
type Cargo struct {
	Units  []Unit
	in     *model.Instance
	unitOf []int // by item
	all    []Lot
}

// Of divides an instance into units.
func Of(in *model.Instance) *Cargo {
	c := &Cargo{in: in, unitOf: slices.Repeat([]int{-1}, len(in.Items))}
	for _, g := range in.Groups() {
		c.add(g.Items, true)
	}
	for i := range in.Items {
		if c.unitOf[i] < 0 && in.Items[i].Quantity > 0 {
			c.add([]int{i}, false)
		}
	}
	return c
}

func (c *Cargo) add(items []int, grouped bool) {
	u, lot := Unit{Items: items, Grouped: grouped}, Lot{len(c.Units), 1}
	for _, i := range items {
		it := &c.in.Items[i]
		n, volume := float64(it.Quantity), it.Size.Volume().Float64()
		if !grouped {
			n, lot.Count = 1, it.Quantity
		}
		u.Pieces += int(n)
		profit := volume
		if c.in.Objective == model.Knapsack {
			profit = c.in.Profit(i).Float64()
		}
		u.Volume, u.Weight, u.Profit = u.Volume+n*volume, u.Weight+n*float64(it.Weight), u.Profit+n*profit
		if it.Class != 0 && !slices.Contains(u.classes, it.Class) {
			u.classes = append(u.classes, it.Class)
		}
		c.unitOf[i] = lot.Unit
	}
	c.Units, c.all = append(c.Units, u), append(c.all, lot)
}

// All returns every unit, with all its copies.
func (c *Cargo) All() []Lot { return slices.Clone(c.all) }

// Lots returns the units that some pieces make up, in rising order, and the groups of which they are only a part.
func (c *Cargo) Lots(boxes []model.Box) (whole []Lot, broken []int) {
	units := make([]int, len(boxes))
	for b := range boxes {
		units[b] = c.unitOf[boxes[b].Item]
	}
	slices.Sort(units)
	for len(units) > 0 {
		u := units[0]
		n, _ := slices.BinarySearch(units, u+1)
		units = units[n:]
		switch {
		case !c.Units[u].Grouped:
			whole = append(whole, Lot{u, n})
		case n == c.Units[u].Pieces:
			whole = append(whole, Lot{u, 1})
		default:
			broken = append(broken, u)
		}
	}
	return whole, broken
}

// Whole reports whether a plan keeps the rule.
func (c *Cargo) Whole(plan *model.Plan) bool {
	return !slices.ContainsFunc(plan.Loads, func(load model.Load) bool {
		_, broken := c.Lots(load.Boxes)
		return len(broken) > 0
	})
}

// Problem returns the pieces of some lots as a problem without the rule.
func (c *Cargo) Problem(lots []Lot) *subproblem.Problem {
	part := subproblem.Of(c.in)
	part.WholeGroups = false
	for _, l := range lots {
		u := &c.Units[l.Unit]
		for _, i := range u.Items {
			if u.Grouped {
				part.Add(i, c.in.Items[i].Quantity)
			} else {
				part.Add(i, l.Count)
			}
		}
	}
	return part
}

// Grouped reports whether an item's pieces must stay with others.
func (c *Cargo) Grouped(item int) bool { return c.Units[c.unitOf[item]].Grouped }

// Totals adds up some lots.
type Totals struct{ Volume, Weight, Profit float64 }

// Sum returns the totals of some lots.
func (c *Cargo) Sum(lots []Lot) (t Totals) {
	for _, l := range lots {
		u, n := &c.Units[l.Unit], float64(l.Count)
		t = Totals{t.Volume + n*u.Volume, t.Weight + n*u.Weight, t.Profit + n*u.Profit}
	}
	return t
}

// Room returns the volume that cargo may take in a container type, which is infinite if a side is open.
func (c *Cargo) Room(container int) float64 {
	t := &c.in.Containers[container]
	if slices.Min(t.Size[:]) == 0 {
		return math.Inf(1)
	}
	return max(1, t.MaxVolume().Float64())
}

// Price returns about what a container of some lots costs.
func (c *Cargo) Price(container int, t Totals) float64 {
	return float64(c.in.Containers[container].Price(int64(t.Weight)))
}

// Merge returns the lots in rising order of units, with those of one unit added up and the empty ones left out.
func Merge(lots []Lot) []Lot {
	lots = slices.Clone(lots)
	slices.SortFunc(lots, func(a, b Lot) int { return a.Unit - b.Unit })
	merged := lots[:0]
	for _, l := range lots {
		if last := len(merged) - 1; last >= 0 && merged[last].Unit == l.Unit {
			merged[last].Count += l.Count
		} else {
			merged = append(merged, l)
		}
	}
	return slices.DeleteFunc(merged, func(l Lot) bool { return l.Count == 0 })
}
