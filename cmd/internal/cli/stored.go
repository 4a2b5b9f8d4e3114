package cli

import (
	"cmp"
	"slices"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
	"github.com/cubage/cubage/internal/override"
)

// pair decodes a stored plan, and its problem under the profile that the plan names.
// With an error, the draft still has the name.
func (f *problemFlags) pair(problemDoc, solutionDoc *format.Document) (*override.Draft, *model.Solution, error) {
	var named model.Profile
	solution, solutionErr := solutionDoc.Solution()
	if solutionErr == nil {
		named = solution.Profile
	}
	draft, err := f.problem(problemDoc, named)
	if named == model.ProfileFreight && f.choices.Profile == model.ProfileNone {
		draft.Warnings = append(draft.Warnings, "the plan names the freight profile, so that applies in spite of --profile none")
	}
	return draft, solution, cmp.Or(err, solutionErr)
}

// breaksOnlyNewColumns reports whether a plan could be a valid one of the first release, which
// had no profile and did not read the columns for floor only, fragility, most layers, doors and the shipping rules.
func (f *problemFlags) breaksOnlyNewColumns(p *model.Problem, s *model.Solution) bool {
	if s.Profile != "" {
		return false
	}
	released := *p
	released.Items, released.Containers = slices.Clone(p.Items), slices.Clone(p.Containers)
	if f.isSheet {
		for i := range released.Items {
			it := &released.Items[i]
			it.FloorOnly, it.Fragility, it.MaxLayers = false, 0, nil
			it.MaxPerContainer, it.MinQuantity = nil, nil
		}
		if f.apartTexts == nil {
			released.Rules.Apart = nil
		}
	}
	if containersFromSheet := f.containerFile != "" || f.isSheet && f.containers == nil; containersFromSheet && p.Profile != model.ProfileFreight {
		for i := range released.Containers {
			c := &released.Containers[i]
			c.Door = model.Door{}
			// Of a list with inner and outer sides, the release took the outer ones.
			if slices.ContainsFunc(s.Containers, func(used model.LoadedContainer) bool { return used.ID == c.ID && used.Length.Cmp(c.Outer.Length) == 0 }) {
				c.Length, c.Width, c.Height = c.Outer.Length, c.Outer.Width, c.Outer.Height
			}
		}
	}
	violations, err := verify.Solution(&released, s)
	return err == nil && len(violations) == 0
}
