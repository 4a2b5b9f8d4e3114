package override

import (
	"cmp"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// A trial is a problem of one small piece. No fault in it is that of an order, so it shows
// the faults of the flags, settings and files that the orders of a batch share.

// TrialLike returns a trial with the units, the objective and the containers of an order.
func TrialLike(order *model.Problem) *model.Problem {
	one := model.Int(1)
	piece := model.Item{Length: one, Width: one, Height: one}
	if HasWeights(order) {
		piece.Weight = one
	}
	return &model.Problem{Objective: order.Objective, Units: order.Units, Containers: slices.Clone(order.Containers), Items: []model.Item{piece}}
}

// TryAnyOrder calls try with trials for whatever an order may state for itself: its objective and its units, unless
// they are given, and its containers if ownContainers is set. It returns the first error, unless some trial passes.
func TryAnyOrder(objective model.Objective, units model.Units, ownContainers bool, try func(*model.Problem) error) (first error) {
	objectives := []model.Objective{model.Bins, model.Knapsack, model.Strip, model.BoundingBox}
	if objective != "" {
		objectives = []model.Objective{objective}
	}
	known := model.Units{Length: cmp.Or(units.Length, "mm"), Weight: cmp.Or(units.Weight, "kg")}
	for _, objective := range objectives {
		for _, units := range []model.Units{known, units} {
			order := &model.Problem{Objective: objective, Units: units}
			if ownContainers {
				order.Containers = trialContainers(objective)
			}
			err := try(TrialLike(order))
			if err == nil {
				return nil
			}
			first = cmp.Or(first, err)
		}
	}
	return first
}

func trialContainers(objective model.Objective) []model.Container {
	one := model.Int(1)
	switch objective {
	case model.Strip:
		return []model.Container{{Length: one, Width: one}}
	case model.BoundingBox:
		return nil
	}
	// With a tariff of its own, it needs none from a rate table that names other containers.
	return []model.Container{{Length: one, Width: one, Height: one, Tariff: &model.Tariff{Rates: []model.Rate{{UpTo: one, Price: one}}}}}
}
