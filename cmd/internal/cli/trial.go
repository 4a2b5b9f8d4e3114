package cli

import (
	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/override"
)

// checkShared finds the faults in the flags and their files that would fail every problem of a batch.
func (f *problemFlags) checkShared() error {
	if f.sample != nil {
		return f.try(override.TrialLike(f.sample.Problem), f.sample.Presets, f.sample.Locate)
	}
	return override.TryAnyOrder(model.Objective(*f.objective), f.units, true, func(trial *model.Problem) error {
		return f.try(trial, nil, func(err error) error { return err })
	})
}

func (f *problemFlags) try(trial *model.Problem, presets []string, locate func(error) error) error {
	doc := format.NewDocument(0, func() (*model.Problem, error) { return trial, nil }, locate)
	doc.Presets = presets
	draft, err := f.problem(doc, "")
	if err != nil || f.containersOptional && len(draft.Containers) == 0 {
		return err
	}
	_, err = model.Scale(draft.Problem, 0)
	return f.locate(doc, err)
}
