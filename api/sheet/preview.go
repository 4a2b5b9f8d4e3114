package sheet

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/cubage/cubage/api/internal/preview"
	"github.com/cubage/cubage/engine/model"
)

const (
	previewColumns = 100
	previewFaults  = 20 // the rows with faults that are shown, and the bad cells that are explained
	badCellMemory  = 300
	noHeader       = "no header"
)

// Preview serves Cubage's own web page, and is of no use to other programs. It reads a file as far as
// it can, and shows what it has found. The list is nil if there are faults. o.Columns names columns by letter only.
func Preview(ctx context.Context, data []byte, name string, o Options, choices preview.Options) (*List, *preview.File, error) {
	seen := &trace{Options: choices}
	o.meter, o.trace = &meter{ctx: ctx, reserve: o.Reserve}, seen
	readList := read
	if choices.Containers {
		readList = ReadContainers
	}
	list, err := readList(bytes.NewReader(data), name, o)
	if o.meter.err != nil {
		return nil, nil, o.meter.err
	}
	if invalid, ok := errors.AsType[*model.InputError](err); ok {
		seen.file.Faults = *invalid
	} else if err != nil {
		return nil, nil, err
	}
	for _, t := range []*table{seen.main, seen.containers} {
		if t != nil {
			seen.file.Tables = append(seen.file.Tables, seen.show(t, list))
		}
	}
	if list != nil {
		list.Warnings = append(list.Warnings, seen.leftOutWarnings()...)
	}
	seen.file.LooksLikeContainers = !choices.Containers && seen.main != nil && seen.main.ofContainers
	return list, &seen.file, nil
}

// trace gathers a preview while a file is read. It is nil in any other reading.
type trace struct {
	preview.Options
	file             preview.File
	main, containers *table
	converter        *converter
	leftOut          model.InputError
}

// found notes the table that is read, which may be nil, and the worksheets.
func (tr *trace) found(t *table, sheet string, sheets []string) {
	if tr != nil {
		tr.main, tr.file.Sheet, tr.file.Sheets = t, sheet, sheets
	}
}

func (tr *trace) foundContainers(t *table) {
	if tr != nil {
		tr.containers = t
	}
}

// numberFields are the fields of an item that a table of cargo can keep as text until they are corrected.
var numberFields = []field{
	fieldLength, fieldWidth, fieldHeight, fieldSize, fieldQuantity, fieldWeight, fieldTotalWeight, fieldValue,
	fieldMaxLoad, fieldStop, fieldMaxLayers, fieldMaxPerContainer,
}

// takes reports whether the reading goes on despite a fault in a row. One that an option settles always stays.
func (tr *trace) takes(e entry, f field, message string) bool {
	if tr == nil || e.converter != tr.converter {
		return false // the fault of an optional column is a warning already
	}
	t, col := e.table, e.table.byField[f]
	t.markBad(e.row, col)
	if strings.Contains(message, "give --") {
		return false
	}
	fault := model.Fault{Path: t.place(e.row.number, col), Message: message}
	switch {
	case t.kind == containerList:
		return false
	case slices.Contains(numberFields, f):
		bad := preview.BadCell{Item: t.itemsRead, Field: f.String(), Text: clip(e.row.cell(col).text)}
		if len(tr.file.BadCells) < previewFaults {
			bad.Fault = fault
		}
		tr.file.BadCells = append(tr.file.BadCells, bad)
		_ = e.options.meter.use(badCellMemory) // the next row checks the meter
		return true
	case tr.LeaveOut:
		tr.leftOut.Add(fault.Path, "%s; this %s was left out", message, map[bool]string{true: "row", false: "cell"}[col == nil])
		return true
	}
	tr.file.CanLeaveOut++
	return false
}

func (tr *trace) leftOutWarnings() (warnings []string) {
	for _, fault := range tr.leftOut.Faults {
		warnings = append(warnings, fault.String())
	}
	if tr.leftOut.More > 0 {
		warnings = append(warnings, fmt.Sprintf("%s: %d more cells or rows were left out", tr.main.source, tr.leftOut.More))
	}
	return warnings
}

// soundLines returns the lines that have no bad cell.
func (tr *trace) soundLines(lines []line) []line {
	if tr == nil || tr.file.BadCells == nil {
		return lines
	}
	bad := make([]bool, len(lines))
	for _, c := range tr.file.BadCells {
		bad[c.Item] = true
	}
	var sound []line
	for i, l := range lines {
		if !bad[i] {
			sound = append(sound, l)
		}
	}
	return sound
}

// lacksHeader reports whether the first rows are entries, by the user's word or because no header was found above them.
func (tr *trace) lacksHeader(t *table, rows []row) bool {
	if tr == nil || t.kind == containerList || t.options.HeaderRow > 0 {
		return false
	}
	isSize := func(c cell) bool { return startsWithDigit(c) && len(splitSides(c.text)) == 3 }
	if tr.NoHeader || !looksLikeEntry(rows[0]) && !slices.ContainsFunc(rows[0].cells, isSize) {
		return tr.NoHeader
	}
	l, _, _ := findHeader(rows, Options{}, t.kind)
	return l.score() < complete
}

// madeUpHeader is a row 0 that lets letters name each column of the rows.
func madeUpHeader(rows []row) row {
	widest := slices.MaxFunc(rows, func(a, b row) int { return len(a.cells) - len(b.cells) })
	return row{cells: slices.Repeat([]cell{{text: noHeader}}, len(widest.cells))}
}

// badRow is a row with faults, and the letters of the cells that have them.
type badRow struct {
	row
	letters []string
}

func (t *table) markBad(r row, col *column) {
	if n := len(t.badRows); n == 0 || t.badRows[n-1].number != r.number {
		if r.number > t.firstRows[len(t.firstRows)-1].number && n >= previewFaults {
			return
		}
		t.badRows = append(t.badRows, badRow{row: r})
	}
	if last := &t.badRows[len(t.badRows)-1]; col != nil {
		last.letters = append(last.letters, letter(col.index))
	}
}

func (tr *trace) show(t *table, list *List) preview.Table {
	m := t.mapping(cmp.Or(tr.converter, &converter{}))
	shown := preview.Table{Containers: t.kind == containerList, HeaderRow: t.headerRow, Notes: m.Notes, Columns: []preview.Column{}}
	for _, s := range m.Skipped {
		shown.Skipped = append(shown.Skipped, preview.Skipped(s))
	}
	rows := slices.Clone(t.firstRows)
	for _, bad := range t.badRows {
		if bad.number > rows[len(rows)-1].number {
			rows = append(rows, bad.row)
		}
	}
	indexes := t.shownColumns(rows)
	for _, index := range indexes {
		shown.Columns = append(shown.Columns, t.showColumn(index))
	}
	if t.kind != containerList {
		shown.Notes = append(shown.Notes, t.suggestions(rows[len(rows)-1])...)
	}
	for _, r := range rows {
		shown.Rows = append(shown.Rows, t.showRow(r, indexes, list))
	}
	return shown
}

// suggestions point to unused columns of values or of names, judging the latter by one row.
func (t *table) suggestions(sample row) (notes []string) {
	isOpen := func(f field) bool {
		_, given := t.options.Columns[f.String()]
		return !given && t.byField[f] == nil
	}
	if values := t.candidates("value"); values != nil && isOpen(fieldValue) {
		notes = append(notes, fmt.Sprintf("column %s is not used, since values count only if not all cargo has to go; --column value=%[1]s reads it", letter(values[0].index)))
	}
	names := slices.IndexFunc(t.columns, func(col *column) bool {
		return !col.used && !col.ignored && sample.cell(col).text != "" && !startsWithDigit(sample.cell(col))
	})
	if names >= 0 && isOpen(fieldID) {
		notes = append(notes, fmt.Sprintf("no column is the name, so each line is named after its row; --column id=%s names one", letter(t.columns[names].index)))
	}
	return notes
}

// shownColumns returns the indexes of the columns that are used, and of the first others that hold anything.
func (t *table) shownColumns(rows []row) (indexes []int) {
	for i := range len(madeUpHeader(rows).cells) {
		filled := slices.ContainsFunc(rows, func(r row) bool { return cellAt(r.cells, i).text != "" })
		used := slices.ContainsFunc(t.byField[:], func(col *column) bool { return col != nil && col.index == i })
		if used || filled && len(indexes) < previewColumns {
			indexes = append(indexes, i)
		}
	}
	return indexes
}

func (t *table) showColumn(index int) preview.Column {
	shown := preview.Column{Letter: letter(index)}
	if i := slices.IndexFunc(t.columns, func(col *column) bool { return col.index == index }); i >= 0 {
		col := t.columns[i]
		if col.header != noHeader {
			shown.Header = clip(col.header)
		}
		if col.used {
			shown.Field, shown.Unit = t.kind.key(col.field), col.unit
		}
	}
	return shown
}

func (t *table) showRow(r row, indexes []int, list *List) preview.Row {
	isBody := r.number >= t.headerRow+t.headerHeight || r.number >= t.headerRow && cellAt(t.header, 0).text == noHeader
	shown := preview.Row{Number: r.number, Body: isBody, Cells: []string{}}
	for _, i := range indexes {
		c := cellAt(r.cells, i)
		if d, err := raw(c.text); err == nil && c.numeric {
			c.text = model.Round(d.Rat(), 4).String()
		}
		shown.Cells = append(shown.Cells, clip(c.text))
	}
	if i := slices.IndexFunc(t.badRows, func(bad badRow) bool { return bad.number == r.number }); i >= 0 {
		shown.Bad = t.badRows[i].letters
	}
	if list != nil {
		from := list.items
		if t.kind == containerList {
			from = list.containers
		}
		if i, found := slices.BinarySearch(from.rows, r.number); found {
			shown.Entry = &i
		}
	}
	return shown
}
