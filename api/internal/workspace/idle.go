package workspace

import (
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/override"
)

// idleChoices returns a note for each choice that is valid, but can have no effect on the plan.
func idleChoices(in *Inputs, p *model.Problem) (notes []model.Fault) {
	note := func(idle bool, path, message string) {
		if idle && len(in.Items) > 0 {
			notes = append(notes, model.Fault{Path: path, Message: message})
		}
	}
	someItem := func(test func(Item) bool) bool { return slices.ContainsFunc(in.Items, test) }
	weightless := !override.HasWeights(p)
	limitsWeight := slices.ContainsFunc(slices.Concat(in.Containers, in.Pallets), func(e Equipment) bool { return e.MaxWeight != "" || e.Axles != nil })
	note(weightless && limitsWeight, "containers", "The cargo has no weights, so the plan cannot tell whether a payload or an axle's limit is passed.")
	note(weightless && someItem(func(it Item) bool { return it.MaxLoad != "" }), "units", "The cargo has no weights, so a limit on the weight on top has no effect.")
	note(len(in.Pallets) == 0 && someItem(func(it Item) bool { return it.Loose }), "containers",
		"Some lines are marked as loose, but no pallets are built first, so all the cargo goes in as it is.")
	note(hasOpenGoal(in) && slices.Contains(in.Rules.Prefer, model.PreferEven), "rules", "This goal fills one container, so “Even weights” has no effect.")
	return notes
}
