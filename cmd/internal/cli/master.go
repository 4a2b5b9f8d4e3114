package cli

import (
	"bytes"
	"strings"

	"github.com/spf13/pflag"

	"github.com/cubage/cubage/api/sheet"
	"github.com/cubage/cubage/engine/model"
)

// masterFlags name the item master, which has the sizes of the items that a list gives only by id.
type masterFlags struct {
	itemFile, itemSheet string
}

func (f *masterFlags) addMaster(flags *pflag.FlagSet) {
	flags.StringVar(&f.itemFile, "item-file", "", "take each item's sizes, weight and rules by its id from this spreadsheet `FILE`, the item master")
	flags.StringVar(&f.itemSheet, "item-sheet", "", "with --item-file: the `NAME` of the worksheet that holds the item master")
}

func (f *problemFlags) checkMaster(faults *model.InputError) {
	needed := f.itemSheet != ""
	for key := range f.sheetOptions.Columns {
		needed = needed || strings.HasPrefix(key, "item.")
	}
	if needed && f.itemFile == "" {
		faults.Add("--item-file", "is missing, and --item-sheet and --column item.FIELD apply to the item master")
	}
}

// readMaster reads the item master into the options for the list, which must be settled otherwise.
func (f *problemFlags) readMaster() error {
	if f.itemFile == "" {
		return nil
	}
	data, err := readFile(f.itemFile)
	if err != nil {
		return err
	}
	options := f.sheetOptions
	options.Sheet = f.itemSheet
	if f.sheetOptions.ItemMaster, err = sheet.ReadItemMaster(bytes.NewReader(data), f.itemFile, options); err != nil {
		return err
	}
	f.show([]sheet.Mapping{f.sheetOptions.ItemMaster.Mapping})
	return nil
}
