package sample

import (
	"fmt"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// shippingRules sets the rules on what travels together, what must go and what it costs. It has dice of
// its own, so that a seed gives the same cargo with these rules as without.
func (g *generator) shippingRules(seed int64) {
	g.dice = newDice(seed ^ 0x5417)
	closed := g.Objective == model.Bins || g.Objective == model.Knapsack
	if g.has(model.RuleWholeGroups) || slices.Contains(g.Prefer, model.PreferTogether) && g.oneIn(2) {
		g.groups()
	}
	if g.has(model.RuleApart) {
		g.segregation()
	}
	for i := range g.p.Items {
		it := &g.p.Items[i]
		if g.has(model.RuleMaxPerContainer) && it.Quantity != nil && (i == 0 || g.oneIn(2)) {
			it.MaxPerContainer = new(1 + g.IntN(*it.Quantity-1))
		}
		if g.has(model.RuleMinQuantity) && closed && (i == 1 || g.oneIn(3)) {
			g.minimum(it)
		}
	}
	for i := range g.p.Containers {
		c := &g.p.Containers[i]
		if g.has(model.RuleMaxFill) && (i == 0 || g.oneIn(2)) {
			c.MaxFill = model.Fixed(g.between(20, 95), 2)
		}
		if g.has(model.RuleTariff) && g.Objective == model.Bins && (i == 0 || !g.oneIn(4)) {
			g.tariff(c)
		}
	}
	if g.Objective == model.BoundingBox {
		g.sizeLimits()
	}
}

func (g *generator) groups() {
	g.p.Rules.WholeGroups = g.has(model.RuleWholeGroups)
	for i := range g.p.Items {
		if i == 0 || !g.oneIn(3) {
			g.p.Items[i].Group = fmt.Sprintf("group-%d", g.IntN(1+len(g.p.Items)/2))
		}
	}
}

// segregation never contradicts itself: the first two items are in no group together, and a group has one tag.
func (g *generator) segregation() {
	tags := []string{"food", "toxic", "acid"}
	g.p.Rules.Apart = &[][]string{{"food", "toxic"}, {"acid", pick(g.dice, "food", "toxic")}}
	if g.p.Items[1].Group == g.p.Items[0].Group {
		g.p.Items[1].Group = ""
	}
	ofGroup := map[string]string{}
	for i := range g.p.Items {
		it, tag := &g.p.Items[i], pick(g.dice, tags...)
		if i < 2 {
			tag = tags[i]
		} else if g.oneIn(2) {
			continue
		}
		if given := ofGroup[it.Group]; given != "" && it.Group != "" {
			tag = given
		}
		it.Tags, ofGroup[it.Group] = []string{tag}, tag
	}
}

// minimum makes some pieces fillers under Bins, and some of them due under Knapsack.
func (g *generator) minimum(it *model.Item) {
	quantity := 1
	if it.Quantity != nil {
		quantity = *it.Quantity
	}
	it.MinQuantity = new(g.IntN(quantity))
	if g.Objective == model.Knapsack {
		*it.MinQuantity++
	}
}

// tariff has a first rate below the weight of all cargo, and a last one above it. One in four gets cheaper somewhere.
func (g *generator) tariff(c *model.Container) {
	tare, _ := c.Tare.Scaled(1)
	c.Tariff = &model.Tariff{}
	upTo, price, falls := g.between(1, max(1, g.heaviest-1)), g.between(10, 60), g.oneIn(4)
	for last := false; !last; upTo += g.between(1, 1+g.weight/2) {
		c.Tariff.Rates = append(c.Tariff.Rates, model.Rate{UpTo: model.Fixed(tare+upTo, 1), Price: model.Fixed(price, 1)})
		price += g.between(1, 80)
		if falls && g.oneIn(3) {
			price /= 2
		}
		last = upTo >= g.weight
	}
	if g.oneIn(2) {
		// The empty container is billed at about the weight of the first rate.
		volume := c.Length.Float64() * c.Width.Float64() * c.Height.Float64()
		c.Tariff.Divisor = model.Float(volume / c.Tariff.Rates[0].UpTo.Float64() * float64(g.between(101, 300)) / 100)
	}
}

func (g *generator) sizeLimits() {
	room := g.room[model.X] + g.room[model.Y] + g.room[model.Z]
	if g.has(model.RuleMaxSideSum) {
		g.p.Rules.MaxSideSum = g.length(g.between(room, 2*room))
	}
	if g.has(model.RuleMaxLengthAndGirth) {
		g.p.Rules.MaxLengthAndGirth = g.length(g.between(2*room, 3*room))
	}
}

// Restricted reports whether a problem has a shipping rule that can leave it without a complete plan.
func Restricted(p *model.Problem) bool {
	r := &p.Rules
	return r.WholeGroups || r.Apart != nil || r.MaxSideSum.IsSet() || r.MaxLengthAndGirth.IsSet() ||
		slices.ContainsFunc(p.Containers, func(c model.Container) bool { return c.MaxFill.IsSet() }) ||
		slices.ContainsFunc(p.Items, func(it model.Item) bool { return it.MaxPerContainer != nil || it.MinQuantity != nil })
}
