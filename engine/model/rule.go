package model

import "slices"

// Rule names a feature of a problem that an algorithm has to honour or refuse.
// Orientations, stock and side limits bind every algorithm, so they are not rules.
type Rule string

// The rules, by the names that users know.
const (
	RuleMaxWeight      Rule = "max_weight"
	RuleContainerTypes Rule = "container_types" // more than one type of container
	RuleMinSupport     Rule = "min_support"
	RuleStackable      Rule = "stackable"
	RuleMaxLoad        Rule = "max_load"
	RuleStop           Rule = "stop"
	RuleMaxAspect      Rule = "max_aspect"
	RuleFloorOnly      Rule = "floor_only"
	RuleStable         Rule = "stable"
	RuleReach          Rule = "reach"
	RuleFragility      Rule = "fragility"
	RuleMaxLayers      Rule = "max_layers"
	RuleDoor           Rule = "door"
	RuleBalance        Rule = "balance"
	RuleAxles          Rule = "axles"
	RuleObstacles      Rule = "obstacles"

	RuleWholeGroups       Rule = "whole_groups"
	RuleApart             Rule = "apart"
	RuleMaxPerContainer   Rule = "max_per_container"
	RuleMinQuantity       Rule = "min_quantity"
	RuleMaxFill           Rule = "max_fill"
	RuleTariff            Rule = "tariff" // a price that depends on the weight of the cargo
	RuleMaxSideSum        Rule = "max_side_sum"
	RuleMaxLengthAndGirth Rule = "max_length_and_girth"
	RuleFixed             Rule = "fixed"
)

// KnownRules returns every rule, in the order in which Instance.Rules lists them.
func KnownRules() []Rule {
	return []Rule{
		RuleMaxWeight, RuleContainerTypes, RuleMinSupport, RuleStackable, RuleMaxLoad, RuleStop, RuleMaxAspect,
		RuleFloorOnly, RuleStable, RuleReach, RuleFragility, RuleMaxLayers, RuleDoor, RuleBalance, RuleAxles, RuleObstacles,
		RuleWholeGroups, RuleApart, RuleMaxPerContainer, RuleMinQuantity, RuleMaxFill, RuleTariff, RuleMaxSideSum, RuleMaxLengthAndGirth,
		RuleFixed,
	}
}

// Stacking reports whether the rule depends on where pieces come to rest, so that
// settling a plan, or sliding its pieces, could break it.
func (r Rule) Stacking() bool {
	switch r {
	case RuleMinSupport, RuleStackable, RuleMaxLoad, RuleStop, RuleFloorOnly, RuleStable, RuleReach,
		RuleFragility, RuleMaxLayers, RuleBalance, RuleAxles, RuleObstacles, RuleFixed:
		return true
	default:
		return false
	}
}

// Rules returns the rules in force. One that no plan could break, such as a payload
// above the weight of all pieces or a single stop, is left out.
func (in *Instance) Rules() []Rule {
	items := in.summarizeItems()
	anyContainer := func(has func(c *ContainerType) bool) bool {
		for i := range in.Containers {
			if has(&in.Containers[i]) {
				return true
			}
		}
		return false
	}
	obstacles := anyContainer(func(c *ContainerType) bool { return len(c.ObstacleList()) > 0 })
	stacks := items.pieces > 1 || obstacles
	var rules []Rule
	add := func(rule Rule, binds bool) {
		if binds {
			rules = append(rules, rule)
		}
	}
	add(RuleMaxWeight, anyContainer(func(c *ContainerType) bool { return c.MaxWeight < items.weight }))
	add(RuleContainerTypes, len(in.Containers) > 1)
	add(RuleMinSupport, in.MinSupport.Num > 0 && stacks)
	add(RuleStackable, items.unstackable && stacks)
	add(RuleMaxLoad, items.loadLimit)
	add(RuleStop, items.stops)
	add(RuleMaxAspect, in.MaxAspect.Num > 0)
	add(RuleFloorOnly, items.floorOnly && stacks)
	add(RuleStable, in.Stable && stacks)
	add(RuleReach, in.Reach != nil && items.pieces > 1)
	add(RuleFragility, items.fragilities)
	add(RuleMaxLayers, items.layerLimit)
	add(RuleDoor, anyContainer(func(c *ContainerType) bool { return c.doorStops(items.longest) }))
	add(RuleBalance, items.weight > 0 && anyContainer(func(c *ContainerType) bool { return c.Balance != nil }))
	add(RuleAxles, anyContainer(func(c *ContainerType) bool { return c.Axles != nil }))
	add(RuleObstacles, obstacles)
	add(RuleWholeGroups, in.WholeGroups && in.splitsGroups())
	add(RuleApart, in.keepsApart())
	add(RuleMaxPerContainer, items.countLimit)
	add(RuleMinQuantity, items.minimum)
	add(RuleMaxFill, anyContainer(func(c *ContainerType) bool { return c.MaxFill.Num > 0 }))
	add(RuleTariff, anyContainer(func(c *ContainerType) bool { return c.ratesDiffer(items.weight) }))
	add(RuleMaxSideSum, in.MaxSideSum > 0)
	add(RuleMaxLengthAndGirth, in.MaxLengthAndGirth > 0)
	add(RuleFixed, len(in.Fixed) > 0)
	return rules
}

// itemSummary says which of the items' rules could bind.
type itemSummary struct {
	pieces          int
	weight, longest int64

	unstackable, loadLimit, stops, floorOnly, fragilities, layerLimit, countLimit, minimum bool
}

func (in *Instance) summarizeItems() itemSummary {
	s := itemSummary{weight: in.Weight()}
	firstStop := 0
	for i := range in.Items {
		it := &in.Items[i]
		s.pieces += it.Quantity
		s.longest = max(s.longest, it.Size[X], it.Size[Y], it.Size[Z])
		s.unstackable = s.unstackable || it.Unstackable
		s.floorOnly = s.floorOnly || it.FloorOnly
		s.loadLimit = s.loadLimit || it.MaxLoad < s.weight-it.Weight
		s.fragilities = s.fragilities || it.Fragility != in.Items[0].Fragility
		s.layerLimit = s.layerLimit || it.layersBind()
		s.countLimit = s.countLimit || it.MaxPerContainer > 0 && int(it.MaxPerContainer) < it.Quantity
		s.minimum = s.minimum || it.Fillers > 0 || it.Required > 0
		if firstStop == 0 {
			firstStop = it.Stop
		}
		s.stops = s.stops || it.Stop != 0 && it.Stop != firstStop
	}
	return s
}

func (it *ItemType) layersBind() bool { return it.MaxLayers > 0 && int(it.MaxLayers) < it.Quantity }

// doorStops reports whether the door could stop a piece with a side of this length that the inside would take.
func (c *ContainerType) doorStops(side int64) bool {
	return slices.ContainsFunc([]int{Y, Z}, func(axis int) bool {
		return c.Door[axis] > 0 && c.Door[axis] < side && (c.Size[axis] == 0 || c.Door[axis] < c.Size[axis])
	})
}
