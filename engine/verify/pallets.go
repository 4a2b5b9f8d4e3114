package verify

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/cubage/cubage/engine/model"
)

const palletsRule = "pallets"

// inTwoStages reports whether a solution has pallets to check, or should have.
func inTwoStages(p *model.Problem, s *model.Solution) bool {
	return len(p.Pallets) > 0 || len(s.Pallets) > 0
}

// palletsAsContainers returns the solution of the first stage.
func palletsAsContainers(s *model.Solution) *model.Solution {
	return &model.Solution{Profile: s.Profile, Containers: s.Pallets}
}

// vehicleStage leaves out whole_groups, which is checked on the cargo itself.
func vehicleStage(p *model.Problem, s *model.Solution) *model.Problem {
	stage := p.VehicleStage(s.Pallets)
	stage.Rules.WholeGroups = false
	return stage
}

func palletPath(pallet int) string { return fmt.Sprintf("pallets[%d]", pallet) }

// twoStages checks the pallets, then the containers, and then what concerns both. c has the whole problem.
func (c *checker) twoStages(ctx context.Context, p *model.Problem, s *model.Solution) error {
	if len(p.Pallets) == 0 {
		c.report("unknown", "pallets", "the problem has no pallets; give the same pallet types as to solve")
		return nil
	}
	items := indexByID(len(c.Items), c.ItemID)
	first, pallets, err := checkStage(ctx, p.PalletStage(), palletsAsContainers(s))
	if err != nil {
		return aboutPallets(err)
	}
	for _, v := range first.violations {
		c.report(v.Rule, strings.Replace(v.Path, "containers", "pallets", 1), "%s", strings.Replace(v.Message, `container "`, `pallet "`, 1))
	}
	if len(c.violations) == 0 {
		c.palletLabels(s, items)
		c.palletStops(pallets)
		c.aboard(p, s, items)
	}
	if len(c.violations) > 0 {
		return nil
	}

	second, vehicles, err := checkStage(ctx, vehicleStage(p, s), s)
	if err != nil {
		return err
	}
	if c.violations = second.violations; len(c.violations) > 0 {
		return nil
	}
	cargo := c.unload(vehicles, pallets)
	c.packed = make([]int, len(c.Items))
	for l := range cargo.Loads {
		c.count(&cargo.Loads[l])
	}
	c.quantities()
	before := len(c.violations)
	c.wholeGroups(cargo)
	for i := before; i < len(c.violations); i++ {
		// The number of a piece of cargo is that of no placement.
		c.violations[i].Path, _, _ = strings.Cut(c.violations[i].Path, ".")
	}
	complete := c.unpacked(s, items)
	if len(c.violations) == 0 {
		c.claims(s, stagedValue(c.Scaled, cargo, second.Scaled, vehicles), complete)
	}
	return nil
}

// checkStage checks the containers of a solution as a plan for one stage.
func checkStage(ctx context.Context, stage *model.Problem, s *model.Solution) (*checker, *model.Plan, error) {
	scaled, err := scaleFor(stage, s)
	if err != nil {
		return nil, nil, err
	}
	c := &checker{Scaled: scaled}
	plan := c.read(s, indexByID(len(scaled.Items), scaled.ItemID))
	if len(c.violations) == 0 {
		err = c.plan(ctx, plan)
	}
	return c, plan, err
}

// aboutPallets gives the faults of the first stage their places in the whole problem.
func aboutPallets(err error) error {
	if invalid, ok := errors.AsType[*model.InputError](err); ok {
		for i := range invalid.Faults {
			invalid.Faults[i].Path = strings.Replace(invalid.Faults[i].Path, "containers", "pallets", 1)
		}
	}
	return err
}

func (c *checker) palletLabels(s *model.Solution, items map[string]int) {
	const maxLabel = 1000
	seen := map[string]bool{}
	for i := range s.Pallets {
		label := s.Pallets[i].Label
		_, isItem := items[label]
		switch {
		case label == "" || len(label) > maxLabel:
			c.report(palletsRule, palletPath(i), "needs a label of 1 to 1,000 bytes")
		case isItem:
			c.report(palletsRule, palletPath(i), "its label %q is the id of an item", label)
		case seen[label]:
			c.report(palletsRule, palletPath(i), "its label %q is that of an earlier pallet", label)
		}
		seen[label] = true
	}
}

func (c *checker) palletStops(pallets *model.Plan) {
	for l := range pallets.Loads {
		boxes := pallets.Loads[l].Boxes
		other := slices.IndexFunc(boxes, func(b model.Box) bool { return c.Items[b.Item].Stop != c.Items[boxes[0].Item].Stop })
		if other >= 0 {
			c.report(palletsRule, palletPath(l), "a pallet has one stop, but %q and %q differ in theirs", c.ItemID(boxes[0].Item), c.ItemID(boxes[other].Item))
		}
	}
}

// aboard checks that the containers hold each pallet once, and otherwise only loose pieces.
func (c *checker) aboard(p *model.Problem, s *model.Solution, items map[string]int) {
	times := map[string]int{}
	for l := range s.Containers {
		for b := range s.Containers[l].Placements {
			name := s.Containers[l].Placements[b].Item
			times[name]++
			if i, isItem := items[name]; isItem && !p.Items[i].Loose {
				c.report(palletsRule, boxPath(l, b), "%q is not loose, so it must be on a pallet", name)
			}
		}
	}
	for i := range s.Pallets {
		if label := s.Pallets[i].Label; times[label] != 1 {
			c.report(palletsRule, palletPath(i), "%q is in the containers %d times, not once", label, times[label])
		}
	}
}

// unload returns the vehicles with each pallet replaced by its cargo. The boxes have sizes, but no positions.
func (c *checker) unload(vehicles, pallets *model.Plan) *model.Plan {
	cargo := &model.Plan{Loads: make([]model.Load, len(vehicles.Loads))}
	for l, vehicle := range vehicles.Loads {
		load := &cargo.Loads[l]
		load.Container = vehicle.Container
		for _, box := range vehicle.Boxes {
			pieces := []model.Box{box}
			if box.Item >= len(c.Items) {
				pieces = pallets.Loads[box.Item-len(c.Items)].Boxes
			}
			for _, piece := range pieces {
				load.Boxes = append(load.Boxes, model.Box{Item: piece.Item, Size: c.Items[piece.Item].Size})
			}
		}
	}
	return cargo
}

// stagedValue values the cargo under Knapsack. A vehicle's price depends on the weight of its pallets too.
func stagedValue(whole *model.Scaled, cargo *model.Plan, second *model.Scaled, vehicles *model.Plan) model.Decimal {
	if whole.Objective == model.Knapsack {
		return whole.UserValue(whole.Score(cargo).Value)
	}
	return second.UserValue(second.Score(vehicles).Value)
}

// palletisedCargo is cargoOf for a problem with pallets.
func palletisedCargo(p *model.Problem, s *model.Solution) (whole *model.Scaled, cargo *model.Plan, value model.Decimal, err error) {
	if whole, err = scaleFor(p, s); err != nil {
		return nil, nil, value, err
	}
	_, pallets, err := measurable(p.PalletStage(), palletsAsContainers(s))
	if err != nil {
		return nil, nil, value, err
	}
	second, vehicles, err := measurable(vehicleStage(p, s), s)
	if err != nil {
		return nil, nil, value, err
	}
	cargo = (&checker{Scaled: whole}).unload(vehicles, pallets)
	return whole, cargo, stagedValue(whole, cargo, second, vehicles), nil
}

// describeStages is Describe for a solution with pallets.
func describeStages(p *model.Problem, s *model.Solution) *model.Solution {
	out, first := describeStage(vehicleStage(p, s), s), describeStage(p.PalletStage(), palletsAsContainers(s))
	out.Pallets, out.Warnings = first.Containers, append(out.Warnings, first.Warnings...)
	for i := range out.Pallets {
		out.Pallets[i].Cost = model.Decimal{} // it is no part of the value
	}
	inForce := slices.Concat(first.Rules, out.Rules)
	if p.Rules.WholeGroups {
		inForce = append(inForce, model.RuleWholeGroups)
	}
	if slices.ContainsFunc(p.Items, func(it model.Item) bool { return it.MinQuantity != nil }) {
		inForce = append(inForce, model.RuleMinQuantity)
	}
	out.Rules = slices.DeleteFunc(model.KnownRules(), func(rule model.Rule) bool { return !slices.Contains(inForce, rule) })
	return out
}
