package production

import (
	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/override"
)

// checkShared finds the faults in the settings, the catalogue and the tariff that would fail any order.
func (r *Run) checkShared() error {
	run := &r.Settings.Run
	// An order's own objective wins over the setting, so each is tried.
	return override.TryAnyOrder("", run.Units, r.catalogue == nil, func(trial *model.Problem) error {
		return r.try(trial, nil, func(err error) error { return err })
	})
}

// checkLike finds those that would fail each order of a spreadsheet, given one that could be read.
func (r *Run) checkLike(doc *format.Document, p *model.Problem) error {
	return r.try(override.TrialLike(p), doc.Presets, doc.Locate)
}

func (r *Run) try(trial *model.Problem, presets []string, locate func(error) error) error {
	doc := format.NewDocument(0, func() (*model.Problem, error) { return trial, nil }, locate)
	doc.Presets = presets
	draft, catalogued, err := r.complete(&order{Document: doc})
	if err != nil {
		return err
	}
	if _, err = model.Scale(draft.Problem, 0); catalogued {
		return inCatalogue(err)
	}
	return locate(err)
}
