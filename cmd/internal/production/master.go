package production

import (
	"context"
	"strings"

	"github.com/cubage/cubage/api/sheet"
	"github.com/cubage/cubage/engine/model"
)

// readMaster reads the item master once, for all spreadsheets of the run.
func (r *Run) readMaster(ctx context.Context) (err error) {
	run := &r.Settings.Run
	if run.ItemFile == "" {
		needed := run.ItemSheet != ""
		for key := range run.Columns {
			needed = needed || strings.HasPrefix(key, "item.")
		}
		if needed {
			return model.Invalid("run.item_file", "is missing, and run.item_sheet and the columns named item.FIELD apply to the item master")
		}
		return nil
	}
	if r.masterFile, err = newSource(r.dir, run.ItemFile); err != nil {
		return err
	}
	file, err := r.masterFile.open(ctx)
	if err != nil {
		return err
	}
	defer file.Close()
	options := r.sheet
	options.Sheet = run.ItemSheet
	if r.sheet.ItemMaster, err = sheet.ReadItemMaster(file, r.masterFile.Name, options); err != nil {
		return err
	}
	r.catalogueMappings = append(r.catalogueMappings, r.sheet.ItemMaster.Mapping)
	return nil
}
