package production

import (
	"context"
	"slices"

	"github.com/cubage/cubage/api/sheet"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/override"
)

func (r *Run) readTariff(ctx context.Context) (err error) {
	run := &r.Settings.Run
	if run.Tariff == "" {
		if run.Divisor != "" || run.TariffColumn != "" {
			return model.Invalid("run.tariff", "is missing, and run.divisor and run.tariff_column apply to its rate table")
		}
		return nil
	}
	if r.tariffFile, err = newSource(r.dir, run.Tariff); err != nil {
		return err
	}
	file, err := r.tariffFile.open(ctx)
	if err != nil {
		return err
	}
	defer file.Close()
	options := sheet.TariffOptions{Divisor: run.Divisor, Column: run.TariffColumn, Decimal: run.Decimal, Encoding: run.Encoding}
	if r.tariff, err = sheet.ReadTariff(file, r.tariffFile.Name, options); err != nil {
		return err
	}
	r.catalogueMappings = append(r.catalogueMappings, r.tariff.Mapping)
	return nil
}

// applyTariff prices the containers of an order, unless one of them has a tariff of its own.
func (r *Run) applyTariff(draft *override.Draft, catalogued bool) error {
	if r.tariff == nil || !catalogued && slices.ContainsFunc(draft.Containers, func(c model.Container) bool { return c.Tariff != nil }) {
		return nil
	}
	warnings, err := r.tariff.Apply(draft.Problem)
	draft.Warnings = append(draft.Warnings, warnings...)
	return err
}

// catalogueFiles returns the files that describe the containers, their prices and the items.
func (r *Run) catalogueFiles() []*source {
	files := []*source{}
	for _, entry := range r.catalogue {
		if entry.file != nil {
			files = append(files, entry.file)
		}
	}
	if r.tariffFile != nil {
		files = append(files, r.tariffFile)
	}
	if r.masterFile != nil {
		files = append(files, r.masterFile)
	}
	return files
}
