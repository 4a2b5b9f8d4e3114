package sample

import (
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// SomePreferences returns a random list of preferences, which is empty for half the seeds.
func SomePreferences(seed int64) []model.Preference {
	d := newDice(seed ^ 0x5eed)
	all := []model.Preference{model.PreferLow, model.PreferTogether, model.PreferEven, model.PreferInterlock}
	d.Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
	return all[:d.IntN(2)*(1+d.IntN(len(all)))]
}

// physicalRules sets the rules on how a load stands and goes in, on the first items and on others by chance.
func (g *generator) physicalRules() {
	if g.has(model.RuleStable) {
		g.p.Rules.Stable = new(true)
	}
	if g.has(model.RuleReach) {
		g.p.Rules.Reach = g.length(g.between(0, g.room[model.X]/2))
	}
	if len(g.Prefer) > 0 {
		g.p.Rules.Prefer = new(slices.Clone(g.Prefer))
	}
	for i := range g.p.Items {
		it := &g.p.Items[i]
		if g.has(model.RuleFragility) && i != 1 && (i == 0 || g.oneIn(3)) {
			it.Fragility = 1 + g.IntN(2)
		}
		if g.has(model.RuleMaxLayers) && it.Quantity != nil && (i == 0 || g.oneIn(2)) {
			it.MaxLayers = new(1 + g.IntN(min(3, *it.Quantity-1)))
		}
	}
}

// equip gives a container of this size a door, a balance window, axles and obstacles, as the rules ask.
func (g *generator) equip(c *model.Container, size model.Size) {
	if g.has(model.RuleDoor) {
		// A door binds only if it is below both the inside and the longest side of an item.
		side := func(axis int) model.Decimal {
			most := g.longest
			if size[axis] > 0 {
				most = min(most, size[axis])
			}
			return model.Fixed(g.between(7*most, 10*most-1)*g.unit, g.decimals+1)
		}
		c.Door.Height = side(model.Z)
		if g.oneIn(2) {
			c.Door.Width = side(model.Y)
		}
	}
	if g.Objective != model.Bins && g.Objective != model.Knapsack {
		return
	}
	if g.has(model.RuleBalance) {
		c.Tare = model.Fixed(g.between(0, g.weight/4), 1)
		c.Balance.Length = model.Fixed(g.between(2, 15), 2)
		if g.oneIn(2) {
			c.Balance.Width = model.Fixed(g.between(2, 15), 2)
		}
		if g.oneIn(3) {
			c.Balance.Height = model.Fixed(g.between(30, 60), 2)
		}
	}
	if g.has(model.RuleAxles) {
		c.Axles = g.axles(size[model.X])
	}
	if g.has(model.RuleObstacles) {
		c.Obstacles = new(g.obstacles(size))
	}
}

func (g *generator) axles(length int64) *model.Axles {
	usual := g.between(g.heaviest, max(g.heaviest, g.weight/2))
	axle := func(share int64) model.Axle {
		empty := g.between(0, usual/2)
		return model.Axle{Empty: model.Fixed(empty, 1), Max: model.Fixed(empty+usual*g.between(share, 2*share)/10, 1)}
	}
	a := &model.Axles{Front: axle(4), Rear: axle(6)}
	a.Front.X, a.Rear.X = g.length(g.between(-length/4, length/4)), g.length(g.between(length/2+1, length))
	driven := &a.Rear
	if g.oneIn(2) {
		a.Front = model.Axle{X: a.Front.X}
		a.Tractor = &model.Tractor{Wheelbase: g.length(8), FifthWheel: g.length(7), Steer: axle(1), Drive: axle(4)}
		driven = &a.Tractor.Drive
	}
	if g.oneIn(3) {
		driven.MinShare = model.Fixed(g.between(5, 25), 2)
	}
	return a
}

// obstacles returns up to three, each in its own part of the length. Some hang above the floor.
func (g *generator) obstacles(size model.Size) []model.Obstacle {
	obstacles := make([]model.Obstacle, min(size[model.X], g.between(1, 3)))
	part := size[model.X] / int64(len(obstacles))
	for i := range obstacles {
		length, width, height := g.between(1, max(1, part/2)), g.between(1, max(1, size[model.Y]/3)), g.between(1, max(1, size[model.Z]/3))
		obstacles[i] = model.Obstacle{
			X:      g.length(int64(i)*part + g.between(0, part-length)),
			Y:      g.length(pick(g.dice, 0, size[model.Y]-width, g.between(0, size[model.Y]-width))),
			Z:      g.length(pick(g.dice, 0, 0, g.between(0, size[model.Z]-height))),
			Length: g.length(length), Width: g.length(width), Height: g.length(height), Stackable: g.oneIn(2),
		}
	}
	return obstacles
}

// Equipped reports whether a container of the problem has a door, a balance window, axles,
// obstacles or a max_fill. Random does not promise that a complete plan exists then.
func Equipped(p *model.Problem) bool {
	return slices.ContainsFunc(p.Containers, func(c model.Container) bool {
		return c.Door != model.Door{} || c.Balance != model.Balance{} || c.Axles != nil || c.Obstacles != nil || c.MaxFill.IsSet()
	})
}
