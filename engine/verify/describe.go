package verify

import (
	"errors"
	"fmt"
	"slices"

	"github.com/cubage/cubage/engine/internal/facts"
	"github.com/cubage/cubage/engine/model"
)

// Describe returns a copy of a valid solution, whoever made it, in which the units, fills, weights,
// centres of gravity, load reports, rules and warnings about loads are worked out from the
// placements. The copy shares the placements with s.
//
// It does not verify the plan. If it finds that the plan cannot be measured, the copy has no
// reports, and a warning says why.
func Describe(p *model.Problem, s *model.Solution) *model.Solution {
	if len(p.Pallets) > 0 {
		return describeStages(p, s)
	}
	return describeStage(p, s)
}

func describeStage(p *model.Problem, s *model.Solution) *model.Solution {
	out := *s
	out.Containers, out.Rules = slices.Clone(s.Containers), nil
	out.Warnings = slices.DeleteFunc(slices.Clone(s.Warnings), func(warning string) bool { return model.KindOfWarning(warning) != "" })
	scaled, plan, err := measurable(p, s)
	if err != nil {
		for l := range out.Containers {
			out.Containers[l].Report = nil
		}
		out.Warnings = append(out.Warnings, fmt.Sprintf("%s: the plan cannot be measured: %v", model.WarnNotChecked, err))
		return &out
	}
	if p.Profile == model.ProfileFreight {
		out.Profile = p.Profile
	}
	score := scaled.Score(plan)
	out.Units, out.Fill = p.Units, facts.Fill(score.Packed.Big(), score.Capacity)
	facts.Add(&out, p, scaled, plan, nil)
	return &out
}

// Read returns the problem and a solution's plan in integers, on one grid. It does not verify the plan.
// It fails for a plan with pallets, or with a piece that is unknown or outside its container.
func Read(p *model.Problem, s *model.Solution) (*model.Scaled, *model.Plan, error) {
	if inTwoStages(p, s) {
		return nil, nil, errors.New("a plan with pallets has two stages, and is no single plan")
	}
	return measurable(p, s)
}

// measurable reads a plan whose pieces are known, and lie inside their containers. It may break rules.
func measurable(p *model.Problem, s *model.Solution) (*model.Scaled, *model.Plan, error) {
	scaled, err := scaleFor(p, s)
	if err != nil {
		return nil, nil, err
	}
	c := checker{Scaled: scaled}
	plan := c.read(s, indexByID(len(scaled.Items), scaled.ItemID))
	for l := 0; l < len(plan.Loads) && len(c.violations) == 0; l++ {
		load := &plan.Loads[l]
		for b := range load.Boxes {
			if !inside(&load.Boxes[b], load.Size) {
				c.report("outside", boxPath(l, b), "the piece is not inside its container")
			}
		}
	}
	if len(c.violations) > 0 {
		return nil, nil, errors.New(c.violations[0].String())
	}
	return scaled, plan, nil
}

func inside(box *model.Box, container model.Size) bool {
	for axis, side := range container {
		if at, extent := box.Pos[axis], box.Size[axis]; at < 0 || extent <= 0 || side <= 0 || side > maxCoordinate || extent > model.MaxLength || at > side-extent {
			return false
		}
	}
	return true
}
