package cli

import (
	"cmp"
	"slices"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/api/sheet"
	"github.com/cubage/cubage/cmd/internal/released"
	"github.com/cubage/cubage/engine/model"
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

// asReleased returns the problem with which to draw a plan that the first release saved, if p may differ from the
// plan's own problem only because a spreadsheet is now read otherwise. It returns nil for any other plan.
func (f *problemFlags) asReleased(p *model.Problem, s *model.Solution) *model.Problem {
	if f.itemFile != "" || p.Profile == model.ProfileFreight {
		return nil
	}
	rereads := func(mappings []sheet.Mapping) bool { return slices.ContainsFunc(mappings, released.MayReadOtherwise) }
	reread := released.Reread{Items: f.isSheet && (rereads(f.mappings) || f.listWarned || len(p.Items) == 0), Apart: f.apartTexts == nil}
	switch {
	case f.containerFile != "":
		reread.Containers = len(p.Containers) == 0
		for _, list := range f.byUnits {
			reread.Containers = reread.Containers || rereads(list.Mappings)
		}
	case f.containers == nil || len(p.Containers) == 0:
		reread.Containers = reread.Items
	}
	return released.Problem(p, s, reread)
}
