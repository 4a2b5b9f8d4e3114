package cli

import (
	"bytes"
	"errors"

	"github.com/spf13/pflag"

	"github.com/cubage/cubage/api/sheet"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/override"
)

// tariffFlags price the containers by a carrier's rate table.
type tariffFlags struct {
	tariffFile    string
	tariffOptions sheet.TariffOptions

	tariff *sheet.Tariff
}

func (f *tariffFlags) addTariff(flags *pflag.FlagSet) {
	flags.StringVar(&f.tariffFile, "tariff", "", "add to each container's cost its price by the rate table in this spreadsheet `FILE`")
	flags.StringVar(&f.tariffOptions.Divisor, "divisor", "", "with --tariff: bill bulky parcels by this `VOLUME` for each unit of weight, such as 5000cm3/kg or 139in3/lb")
	flags.StringVar(&f.tariffOptions.Column, "tariff-column", "", "with --tariff: the `HEADER` of the prices, where the table has several zones or services")
}

func (f *problemFlags) readTariff(faults *model.InputError) {
	if f.tariffFile == "" {
		if f.tariffOptions.Divisor != "" || f.tariffOptions.Column != "" {
			faults.Add("--tariff", "is missing, and --divisor and --tariff-column apply to its rate table")
		}
		return
	}
	f.tariffOptions.Decimal, f.tariffOptions.Encoding = *f.decimal, f.sheetOptions.Encoding
	data, err := readFile(f.tariffFile)
	if err != nil {
		faults.Add("--tariff", "%v", err)
		return
	}
	f.tariff, err = sheet.ReadTariff(bytes.NewReader(data), f.tariffFile, f.tariffOptions)
	if invalid, ok := errors.AsType[*model.InputError](err); ok {
		faults.Faults, faults.More = append(faults.Faults, invalid.Faults...), faults.More+invalid.More
	} else if err != nil {
		faults.Add("--tariff", "%v", err)
	} else {
		f.show([]sheet.Mapping{f.tariff.Mapping})
	}
}

func (f *tariffFlags) applyTariff(draft *override.Draft) error {
	if f.tariff == nil {
		return nil
	}
	warnings, err := f.tariff.Apply(draft.Problem)
	draft.Warnings = append(draft.Warnings, warnings...)
	return err
}
