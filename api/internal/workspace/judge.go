package workspace

import (
	"context"
	"errors"
	"regexp"
	"slices"

	"github.com/cubage/cubage/api/internal/handedit"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
)

// Judgement is a plan after an edit, with the verifier's verdict.
type Judgement struct {
	Result
	handedit.Effect
	Refusal string `json:"refusal,omitempty"` // why the edit cannot be made; the other fields are then empty
}

// Judge makes an edit to s, and verifies the outcome. A plan that breaks a rule is a result too, and claims
// no status and no bound. The inputs may be nil. They keep a shortest load within its real container.
func Judge(ctx context.Context, p *model.Problem, s *model.Solution, edit handedit.Edit, in *Inputs) (*Judgement, error) {
	var openLimit model.Decimal
	if in != nil {
		draft, err := Compose(in)
		if err != nil {
			return nil, err
		}
		openLimit = draft.OpenLimit
	}
	effect, err := handedit.Apply(ctx, p, s, edit, openLimit)
	if refusal, ok := errors.AsType[handedit.Refusal](err); ok {
		return &Judgement{Refusal: string(refusal)}, nil
	} else if err != nil {
		return nil, err
	}
	judged, violations, err := restateEdited(ctx, p, s)
	if err != nil {
		return nil, err
	}
	result, err := NewResult(p, judged, violations)
	if err != nil {
		return nil, err
	}
	return &Judgement{Result: *result, Effect: effect}, nil
}

// cutOffCount is the part of cutToSize's warning that an edit may make untrue.
var cutOffCount = regexp.MustCompile(`, so this plan leaves out \d+ of \d+ pieces`)

// restateEdited works out again all that follows from the placements.
func restateEdited(ctx context.Context, p *model.Problem, s *model.Solution) (*model.Solution, []verify.Violation, error) {
	// What the search has said of its own plan does not hold for this one.
	bare := &model.Solution{
		Version: model.Version, Name: s.Name, Objective: s.Objective, Units: s.Units, Profile: s.Profile,
		Containers: s.Containers, Pallets: s.Pallets, Unpacked: s.Unpacked, Runs: []model.Run{},
		Warnings: slices.DeleteFunc(slices.Clone(s.Warnings), aboutLoads),
	}
	for i, warning := range bare.Warnings {
		bare.Warnings[i] = cutOffCount.ReplaceAllString(warning, "")
	}
	violations, err := verify.SolutionContext(ctx, p, bare)
	if err != nil {
		return nil, nil, err
	}
	if len(violations) > 0 {
		return verify.Describe(p, bare), violations, nil
	}
	// A bound is about the problem, so it outlives an edit. Restate makes a new one for a plan that was partial.
	bare.Bound = s.Bound
	if !s.Bound.IsSet() {
		bare.Status = model.Partial
	}
	restated, violations, err := engine.Restate(p, bare)
	if restated == nil {
		return bare, violations, err
	}
	// Restate warns that figures have changed, which is no news after an edit.
	restated.Warnings = slices.DeleteFunc(restated.Warnings, func(w string) bool { return !aboutLoads(w) && !slices.Contains(bare.Warnings, w) })
	return restated, nil, nil
}

func aboutLoads(warning string) bool { return model.KindOfWarning(warning) != "" }
