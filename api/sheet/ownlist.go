package sheet

import (
	"slices"
	"strings"

	"github.com/cubage/cubage/engine/model"
)

const ownLoadList = "this is a load list that Cubage wrote, which has rows for containers or pallets as well as for their pieces; give the packing list that it was made from"

// startsWith reports whether the first headers start with these words.
func (l *layout) startsWith(headers ...string) bool {
	return len(l.columns) >= len(headers) && slices.EqualFunc(l.columns[:len(headers)], headers, func(col *column, header string) bool {
		return strings.HasPrefix(col.header, header)
	})
}

// recogniseLoadList refuses the worksheets of WriteXLSX that sum up containers or pallets, and warns of its lists of pieces.
func (t *table) recogniseLoadList() error {
	t.hasRecords = t.startsWith("Record", "Container", "Type", "Step", "Item", "Pieces")
	switch {
	case t.startsWith("Container", "Type", "Pieces", "Centre of gravity x"), t.startsWith("Pallet", "Type", "Container", "Step", "Pieces", "Centre of gravity x"):
		return &unreadable{model.Invalid(t.source, `%s, or read only its pieces with --sheet "Load list"`, ownLoadList)}
	case t.hasRecords, t.startsWith("Container", "Type", "Step", "Item", "x"), t.startsWith("Pallet", "Type", "Step", "Item", "x"):
		t.warnings = append(t.warnings, t.source+": this is a load list that Cubage wrote, so the sides are as each piece was placed, and the rules of the first list are missing")
		for _, col := range t.columns {
			col.ignored = true
		}
	}
	return nil
}

// refuseLoadRecord refuses a row of WriteCSV that sums up other rows.
func (t *table) refuseLoadRecord(r row) error {
	if t.hasRecords && slices.Contains([]string{"container", "pallet", "on pallet"}, r.cell(t.columns[0]).text) {
		return model.Invalid(t.place(r.number, nil), "%s, or keep only the rows whose Record is piece", ownLoadList)
	}
	return nil
}
