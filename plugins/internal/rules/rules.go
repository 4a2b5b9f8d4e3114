// Package rules decides whether a placement or a finished load is legal. Every placement
// method asks it, and each rule has one file here. How to steer towards legal placements
// stays with the method. The verifier shares no code with this package.
//
// A method asks at up to four points:
//
//   - before the search, what fits a container (Hold) and which pieces may form a block (Grid, Join);
//   - for each candidate, whether it may stand on what is already there (Tally, or Base for
//     a method that puts each piece on one grid only), and whether it may share the container (Contents);
//   - for each load, whether it is legal as a whole (Finish), or which part of it is (Legalize);
//   - before a shortcut, whether the rules leave it sound (AtRest, StandsInFor, Remove).
package rules

import (
	"slices"
	"sync"

	"github.com/cubage/cubage/engine/model"
)

// Honoured returns the rules that a method honours by asking this package.
// It leaves out max_aspect, which concerns the objective rather than placements.
func Honoured() []model.Rule {
	return []model.Rule{
		model.RuleMaxWeight, model.RuleContainerTypes, model.RuleMinSupport,
		model.RuleStackable, model.RuleMaxLoad, model.RuleStop, model.RuleFloorOnly,
		model.RuleStable, model.RuleReach, model.RuleFragility, model.RuleMaxLayers,
		model.RuleDoor, model.RuleBalance, model.RuleAxles, model.RuleObstacles,
		model.RuleApart, model.RuleMaxPerContainer, model.RuleMaxFill, model.RuleTariff,
	}
}

// Set is the rules in force for an instance. It may be used from several goroutines.
type Set struct {
	items []model.ItemType
	unit  int64 // the lengths of blocks and tallies count in it; those of holds and pieces do not

	atRest      bool
	stops       bool
	loadLimits  bool
	unstackable bool
	stable      bool
	fragile     bool
	layerLimits bool
	doors       bool
	weighed     bool  // balance or axles is in force
	reach       int64 // or Unlimited
	support     model.Ratio
	loadShift   uint // loads count in 2^-loadShift of a weight, so that rounding up costs little

	segregation
	countLimits, fillLimits bool

	fixed *fixedLoad // nil unless the instance has one

	limits sync.Map // *Limits by Hold.Layout
}

// Compile returns the rules of an instance. Items are numbered as in the instance.
func Compile(in *model.Instance) *Set { return CompileIn(in, 1) }

// Unit returns the greatest length that divides the sides of all items and the edges of all obstacles and fixed pieces.
func Unit(in *model.Instance) (unit int64) {
	for i := range in.Items {
		for _, side := range in.Items[i].Size {
			unit = model.GCD(unit, side)
		}
	}
	for t := range in.Containers {
		for _, o := range in.Containers[t].ObstacleList() {
			for a := range 3 {
				unit = model.GCD(model.GCD(unit, o.Pos[a]), o.Size[a])
			}
		}
	}
	for _, f := range in.Fixed {
		for _, box := range f.Boxes {
			unit = model.GCD(model.GCD(model.GCD(unit, box.Pos[axisX]), box.Pos[axisY]), box.Pos[axisZ])
		}
	}
	return unit
}

// CompileIn is Compile for a method whose blocks count their lengths in the instance's Unit.
func CompileIn(in *model.Instance, unit int64) *Set {
	active := in.Rules()
	has := func(rule model.Rule) bool { return slices.Contains(active, rule) }
	s := &Set{
		items:       in.Items,
		atRest:      slices.ContainsFunc(active, model.Rule.Stacking),
		stops:       has(model.RuleStop),
		loadLimits:  has(model.RuleMaxLoad),
		unstackable: has(model.RuleStackable),
		support:     in.MinSupport,
		stable:      has(model.RuleStable),
		fragile:     has(model.RuleFragility),
		layerLimits: has(model.RuleMaxLayers),
		doors:       has(model.RuleDoor),
		weighed:     has(model.RuleBalance) || has(model.RuleAxles),
		countLimits: has(model.RuleMaxPerContainer),
		fillLimits:  has(model.RuleMaxFill) && fixedSize(in),
		reach:       model.Unlimited,
		unit:        unit,
	}
	if has(model.RuleReach) {
		s.reach = *in.Reach / unit
	}
	if has(model.RuleApart) {
		s.segregation = segregationOf(in)
	}
	if s.loadLimits {
		s.loadShift = loadShiftFor(in.Weight())
	}
	if len(in.Fixed) > 0 {
		s.fix(in)
	}
	return s
}

// AtRest reports whether each piece must be placed where it will rest. Otherwise pieces
// may hang in the air, and slide or leave, since no rule depends on where they are.
func (s *Set) AtRest() bool { return s.atRest }

// ContactsMatter reports whether a rule depends on which piece rests on which. Then no
// piece may come to touch an earlier one from below, since that contact would go unchecked.
func (s *Set) ContactsMatter() bool {
	return s.loadLimits || s.unstackable || s.fragile || s.layerLimits || s.Reach()
}
