package sheet

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"

	"github.com/cubage/cubage/api/sheet/internal/spreadsheet"
	"github.com/cubage/cubage/engine/model"
)

const (
	headerWithin = 50 // rows that are not blank
	maxColumns   = spreadsheet.MaxColumns
)

type cell struct {
	text    string
	numeric bool   // text is a workbook's raw number
	date    bool   // or a time; text is then not what the user sees
	merged  bool   // text comes from the cell above
	flaw    string // why the cell cannot be used

	look      *spreadsheet.Look // of a number that has a format
	unchecked bool              // text is the saved result of a formula, and may be out of date
}

type row struct {
	number int
	cells  []cell
	hidden bool
	passed string // why the row is known to be no entry; it then has no cells
	// ordered is, for a row of an item master, the quantity in the order that it is read for.
	ordered *int
}

func cellAt(cells []cell, i int) cell {
	if i < len(cells) {
		return cells[i]
	}
	return cell{}
}

func (r row) cell(col *column) cell {
	if col == nil {
		return cell{}
	}
	return cellAt(r.cells, col.index)
}

func (r row) blank() bool {
	return !slices.ContainsFunc(r.cells, func(c cell) bool { return c.text != "" || c.flaw != "" })
}

// trim drops spaces, and the invisible characters that come with pasted text.
func trim(text string) string {
	return strings.TrimFunc(text, func(r rune) bool {
		return unicode.IsSpace(r) || r == 0x1a || r > unicode.MaxLatin1 && unicode.Is(unicode.Cf, r)
	})
}

// rowSource returns the next row, or io.EOF.
type rowSource func() (row, error)

// take returns up to n rows that are not blank.
func (next rowSource) take(n int) (rows []row, err error) {
	for len(rows) < n {
		r, err := next()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return nil, err
		}
		if !r.blank() {
			rows = append(rows, r)
		}
	}
	return rows, nil
}

// table is a header and the rows below it.
type table struct {
	*layout
	source       string
	headerRow    int
	header       []cell
	headerFaults model.InputError
	delimited    bool
	ahead        []row
	rest         rowSource
	options      Options

	headerHeight int
	ofContainers bool   // it plainly lists containers, whatever it is read as
	hasRecords   bool   // it is a load list, whose first column tells pieces from containers
	beside       []span // the columns of other tables
	inOther      bool   // the last header was that of another table
	headerUntil  int    // the last row of that header, or of a repeated one

	warnings    []string // about the table as a whole
	remarks     []remark
	remarksSeen int
	warnedOf    []string // the texts of remarks
	read        runningTotals
	volumes     map[*column]string

	lastRow         int
	skipped         []Skipped
	moreSkipped     int
	notes           []string
	tallies         []tally
	inferredDecimal bool

	firstRows []row // only for a preview, as are the next two
	badRows   []badRow
	itemsRead int
}

// newTable finds the header. If there is any row, it returns a table even with an error.
func newTable(source string, next rowSource, o Options, kind listKind) (*table, error) {
	rows, err := next.head(o.headerRow(kind))
	if err != nil {
		return nil, err
	}
	if len(rows) == 0 {
		return nil, model.Invalid(source, "the input is empty")
	}
	t := &table{layout: &layout{kind: kind}, source: source, rest: next, options: o}
	if o.trace != nil {
		t.firstRows = slices.Clone(rows)
	}
	start, end := 0, 1
	if o.trace.lacksHeader(t, rows) {
		rows = slices.Insert(rows, 0, madeUpHeader(rows))
		t.layout = newLayout(rows[0].cells, nil, o, kind)
	} else {
		start, end, err = t.locate(rows)
	}
	if err = cmp.Or(err, t.recogniseLoadList()); err != nil {
		return t, err
	}
	l := t.layout
	t.headerRow, t.headerHeight, t.header = rows[start].number, end-start, rows[end-1].cells
	t.ahead, t.lastRow = rows[end:], rows[end-1].number
	l.preferFilled(t.ahead, o)
	if start > 0 {
		t.skip(rows[0].number, t.headerRow-1, "above the header")
	}
	l.findPresets(t.ahead)
	if !l.onlyPresets && l.master == nil && l.score() >= complete && !slices.ContainsFunc(l.byField[fieldLength:fieldSize+1], isHeaded) {
		// Letters have named the sides, and there is no header: the row is the first entry.
		blanks := slices.Repeat([]cell{{text: noHeader}}, l.width)
		l = newLayout(blanks, nil, o, kind)
		t.layout, t.header, t.ahead, t.lastRow = l, blanks, rows[start:], t.headerRow-1
	}
	for _, r := range rows[:start] {
		t.remember(r, false)
	}
	if kind != containerList && l.byField[fieldQuantity] == nil {
		t.notes = append(t.notes, "no column is the quantity, so each row is one piece; --column quantity=HEADER names one")
	}
	if col := l.byField[fieldTotalWeight]; col != nil {
		t.notes = append(t.notes, fmt.Sprintf("column %s is divided by the quantity; --column weight=%s takes it as the weight of one piece", letter(col.index), l.handle(col)))
	}
	t.notes = append(t.notes, l.leftOut(o)...)
	l.checkMissing()
	var faults model.InputError
	for _, message := range l.faults {
		faults.Add(t.place(t.headerRow, nil), "%s", message)
	}
	// The rows are still read where that is of use, so that all faults are told at once.
	if t.headerFaults = faults; kind != orderList && l.hasSideColumns() {
		return t, nil
	}
	return t, faults.Err()
}

func isHeaded(col *column) bool { return col != nil && !isDigit(col.header[0]) }

func (t *table) take(n int) ([]row, error) {
	rows := slices.Clone(t.ahead[:min(n, len(t.ahead))])
	t.ahead = t.ahead[len(rows):]
	more, err := t.rest.take(n - len(rows))
	if err != nil {
		return nil, err
	}
	rows = append(rows, more...)
	// A header among the last rows is known by the rows after it.
	if more, err = t.rest.take(lookAhead - len(t.ahead)); err != nil {
		return nil, err
	}
	t.ahead = append(t.ahead, more...)
	return rows, t.passOthers(rows)
}

// entries returns the rows that stand for an item or a container, and records the others as skipped.
func (t *table) entries(rows []row) (kept []row) {
	last := len(rows) - 1
	for last >= 0 && !t.hasDigits(rows[last], fieldLength, fieldWidth, fieldHeight, fieldSize) {
		last--
	}
	for i, r := range rows {
		t.skip(t.lastRow+1, r.number-1, "blank")
		t.lastRow = r.number
		if reason := t.whyNoEntry(r, i >= last && last > 0 || i > last); reason != "" && !t.namesPreset(r) {
			t.skip(r.number, r.number, reason)
			if reason != "the header again" {
				t.remember(r, strings.HasSuffix(reason, "totals"))
			}
			continue
		}
		if r.hidden {
			t.count("hidden in the workbook, but read like the rest", r.number)
		}
		kept = append(kept, r)
	}
	return kept
}

func (t *table) hasDigits(r row, fields ...field) bool {
	return slices.ContainsFunc(fields, func(f field) bool {
		c := r.cell(t.byField[f])
		return c.flaw != "" || strings.ContainsFunc(c.text, unicode.IsNumber)
	})
}

func (t *table) repeatsHeader(r row) bool {
	if t.onlyPresets {
		return slices.Equal(r.cells, t.header)
	}
	return !slices.ContainsFunc(t.byField[fieldLength:fieldSize+1], func(col *column) bool {
		return col != nil && r.cell(col).text != cellAt(t.header, col.index).text
	})
}

// whyNoEntry errs on the side of keeping a row, which then fails loudly if it is no entry.
func (t *table) whyNoEntry(r row, atEnd bool) string {
	switch {
	case r.passed != "":
		return r.passed
	case t.master != nil && t.byField[fieldID] != nil:
		return t.whyNoLine(r, t.master)
	}
	return t.whyNoSizedEntry(r, atEnd)
}

func (t *table) whyNoSizedEntry(r row, atEnd bool) string {
	sized := t.hasDigits(r, fieldLength, fieldWidth, fieldHeight, fieldSize)
	order := r.cell(t.byField[fieldOrder]).text
	if sized && !atEnd || order != "" && !says(order, "total") && !t.repeatsHeader(r) && (sized || !says(r.cell(t.byField[fieldID]).text, "total")) {
		return ""
	}
	first := slices.IndexFunc(r.cells, func(c cell) bool { return c.text != "" })
	label, name := cellAt(r.cells, max(first, 0)).text, r.cell(t.byField[fieldID]).text
	word, _, _ := strings.Cut(label, " ")
	counted := t.hasDigits(r, fieldQuantity, fieldWeight, fieldTotalWeight, fieldMaxWeight)
	switch {
	case says(label, "total") || says(name, "total") || !sized && atEnd && says(word, "total"):
		return "totals"
	case sized:
		return ""
	case t.repeatsHeader(r):
		return "the header again"
	case counted && atEnd && t.byField[fieldID] != nil && name == "" && t.kind != orderList:
		return "no name and no size, taken as totals"
	case counted, t.onlyPresets && t.hasDigits(r, fieldCost), name != "" && r.cell(t.byField[fieldLength]).text != "" && r.cell(t.byField[fieldHeight]).text != "" && label[0] != '#':
		return ""
	}
	return fmt.Sprintf("no size and no quantity (%s)", clip(label))
}
