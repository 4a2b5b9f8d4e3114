package sample

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// Spec describes a family of random problems.
type Spec struct {
	Objective model.Objective // default Bins
	// Rules are the rules in force, as Instance.Rules gives them, less those that the
	// objective does not have. No other rule binds.
	Rules    []model.Rule
	Prefer   []model.Preference
	Items    int // most item types; default 8. There are at least two
	Quantity int // most pieces of a type; default 4
	// Scarce allows short stock, tight side limits and items that fit nowhere. Without
	// it a complete plan exists, except for Knapsack, for a single container under
	// RuleMaxWeight, for a strip open along z under rules on stacking, and under
	// the rules of a container's equipment: door, balance, axles and obstacles, or those of Restricted.
	Scarce bool
}

// SomeRules returns a random subset of the rules: few, half or most of them. One seed in five
// gets no rule on stacking, since the methods work differently then.
func SomeRules(seed int64, rules []model.Rule) []model.Rule {
	d := newDice(^seed)
	eighths, free := pick(d, 1, 2, 4, 6), d.oneIn(5)
	return slices.DeleteFunc(slices.Clone(rules), func(r model.Rule) bool {
		if free {
			return r.Stacking() || d.oneIn(2)
		}
		return d.IntN(8) >= eighths
	})
}

// Random returns a valid problem. Some have decimals, and one in eight has lengths
// so long that volumes pass 64 bits.
func Random(seed int64, spec Spec) *model.Problem {
	g := generator{dice: newDice(seed), Spec: spec, unit: 1}
	g.Objective = cmp.Or(g.Objective, model.Bins)
	g.p = &model.Problem{Name: fmt.Sprintf("random-%d", seed), Objective: g.Objective}
	longest := pick[int64](g.dice, 6, 12, 30, 100)
	switch g.IntN(8) {
	case 0:
		longest *= 10_000_000
		g.unit = pick[int64](g.dice, 1, longest/20)
		longest /= g.unit
	case 1, 2:
		g.decimals = 1 + g.IntN(3)
	}
	for axis := range g.room {
		g.room[axis] = g.between(longest/2, longest)
	}
	g.items()
	g.containers()
	g.rules()
	g.physicalRules()
	g.shippingRules(seed)
	return g.p
}

type generator struct {
	dice
	Spec
	p        *model.Problem
	room     model.Size // the container that every item fits
	unit     int64      // of all lengths
	decimals int

	pieces           int
	weight, heaviest int64 // in tenths
	longest          int64 // of all items' sides
	row              int64 // length of all pieces end to end
}

func (g *generator) has(rule model.Rule) bool { return slices.Contains(g.Rules, rule) }

func (g *generator) length(n int64) model.Decimal { return model.Fixed(n*g.unit, g.decimals) }

func (g *generator) items() {
	valued := g.Objective == model.Knapsack && g.oneIn(2)
	weighed := g.has(model.RuleMaxWeight) || g.has(model.RuleMaxLoad) || g.has(model.RuleBalance) || g.has(model.RuleAxles) || g.has(model.RuleTariff) || g.oneIn(3)
	named, divisor := g.oneIn(2), g.between(1, 3)
	g.p.Items = make([]model.Item, g.between(2, int64(max(2, cmp.Or(g.Items, 8)))))
	for i := range g.p.Items {
		it := &g.p.Items[i]
		var size model.Size
		for axis := range size {
			size[axis] = g.between(1, g.room[axis]/pick(g.dice, 1, divisor, divisor))
		}
		if g.Scarce && i >= 2 && g.oneIn(8) {
			size[g.IntN(3)] = 3 * slices.Max(g.room[:])
		}
		size = g.orient(it, size)
		it.Length, it.Width, it.Height = g.length(size[model.X]), g.length(size[model.Y]), g.length(size[model.Z])
		quantity := 1 + g.IntN(cmp.Or(g.Quantity, 4))
		if i == 0 && (g.has(model.RuleMaxLayers) || g.has(model.RuleMaxPerContainer) || g.has(model.RuleWholeGroups)) {
			quantity++
		}
		if quantity > 1 {
			it.Quantity = &quantity
		}
		g.pieces += quantity
		g.longest = max(g.longest, slices.Max(size[:]))
		g.row += int64(quantity) * slices.Max(size[:])
		if named {
			it.ID = fmt.Sprintf("item-%d", i+1)
		}
		if valued {
			it.Value = model.Fixed(g.between(0, 400), 1)
		}
		if weighed {
			weight := g.between(1, 200)
			it.Weight = model.Fixed(weight, 1)
			g.weight += weight * int64(quantity)
			g.heaviest = max(g.heaviest, weight)
		}
	}
}

// orient sets the item's orientations and returns sides that one of them turns into shape.
func (g *generator) orient(it *model.Item, shape model.Size) model.Size {
	if !g.oneIn(4) {
		it.Rotation = pick(g.dice, "", model.RotateAny, model.RotateUpright, model.RotateNone)
		return g.turn(shape, it.Rotation)
	}
	sides := g.turn(shape, model.RotateAny)
	fitting := model.OrientationsOf(sides, shape)
	for i, name := range []string{"lwh", "wlh", "lhw", "hlw", "whl", "hwl"} {
		if fitting&(1<<i) != 0 || g.oneIn(3) {
			it.Orientations = append(it.Orientations, name)
		}
	}
	return sides
}

func (g *generator) containers() {
	sizes := []model.Size{g.room}
	switch g.Objective {
	case model.Strip:
		sizes[0][g.IntN(3)] = 0
	case model.BoundingBox:
		sizes[0] = g.limits()
		if sizes[0] == (model.Size{}) && !g.has(model.RuleMaxWeight) && !g.has(model.RuleDoor) && !g.has(model.RuleMaxFill) {
			return
		}
	case model.Bins, model.Knapsack:
		g.fleet()
		return
	}
	g.p.Containers = []model.Container{g.container(sizes[0])}
}

func (g *generator) limits() (limits model.Size) {
	if g.oneIn(2) {
		return limits
	}
	// A row of all pieces along the floor always keeps every rule.
	along := g.IntN(2)
	for axis := range limits {
		switch {
		case g.oneIn(3):
		case g.Scarce || axis != along && !g.has(model.RuleMaxAspect):
			limits[axis] = g.between(g.room[axis], 2*g.room[axis])
		case g.row < model.MaxLength/1000/g.unit:
			limits[axis] = g.row
		}
	}
	return limits
}

func (g *generator) fleet() {
	types := 1
	if g.has(model.RuleContainerTypes) {
		types = 2 + g.IntN(3)
	}
	priced := g.oneIn(2)
	for i := range types {
		size := g.room
		for axis := range size {
			if i > 0 {
				size[axis] = g.between(size[axis]/2, size[axis]*3/2)
			}
		}
		c := g.container(size)
		if priced {
			c.Cost = model.Fixed(g.between(1, 60), 1)
		}
		switch {
		case g.oneIn(2):
		case i > 0 || g.Scarce || g.Objective == model.Knapsack:
			c.Quantity = new(1 + g.IntN(3))
		default:
			c.Quantity = new(g.pieces)
		}
		g.p.Containers = append(g.p.Containers, c)
	}
	g.Shuffle(types, func(i, j int) { g.p.Containers[i], g.p.Containers[j] = g.p.Containers[j], g.p.Containers[i] })
}

func (g *generator) container(size model.Size) model.Container {
	c := container(size, g.length)
	g.equip(&c, size)
	if g.has(model.RuleMaxWeight) {
		c.MaxWeight = model.Fixed(g.between(g.heaviest, g.weight-1), 1)
	}
	return c
}

// rules puts each rule on the first items, so that it binds, and on others by chance.
func (g *generator) rules() {
	if g.has(model.RuleMinSupport) {
		g.p.Rules.MinSupport = model.Fixed(pick(g.dice, 50, 75, 80, 100, g.between(1, 100)), 2)
	}
	if g.has(model.RuleMaxAspect) && g.Objective == model.BoundingBox {
		g.p.Rules.MaxAspect = model.Fixed(pick(g.dice, 10, 15, 20, g.between(10, 50)), 1)
	}
	for i := range g.p.Items {
		it := &g.p.Items[i]
		if g.has(model.RuleStackable) && (i == 1 || g.oneIn(4)) {
			it.Stackable = new(false)
		}
		if g.has(model.RuleMaxLoad) && (i == 0 || g.oneIn(2)) {
			own, _ := it.Weight.Scaled(1)
			it.MaxLoad = model.Fixed(g.between(0, min(g.weight-own-1, 3*g.heaviest)), 1)
		}
		switch {
		case !g.has(model.RuleStop):
		case i < 2:
			it.Stop = new(1 + i)
		case !g.oneIn(5):
			it.Stop = new(1 + g.IntN(4))
		}
		it.FloorOnly = g.has(model.RuleFloorOnly) && (i == 0 || g.oneIn(4))
	}
}
