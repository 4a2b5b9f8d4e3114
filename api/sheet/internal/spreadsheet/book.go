// Package spreadsheet reads the cells of .xlsx and .ods workbooks, in time and memory that are
// proportional to their number. It calculates the formulas whose results a workbook does not vouch for.
package spreadsheet

import (
	"errors"
	"slices"
	"strconv"
	"strings"
)

const (
	// MaxColumns is the number of columns that are read. Further ones are passed over.
	MaxColumns = 1024
	// MaxCells limits a workbook's cells, counted with the empty ones above and to the left of each.
	MaxCells = 5_000_000

	maxMerges = 20_000
	maxSheets = 10_000
)

// Estimates of memory, in bytes, with the garbage that waits to be collected and the caller's copy of each cell.
const (
	cellMemory     = 300
	formulaMemory  = 200
	unpackedMemory = 3 // for each byte of a part that is read
)

// Refusal is an error in a file that is not damaged, but of another kind or too large.
type Refusal string

func (r Refusal) Error() string { return string(r) }

const (
	errTooLarge      = Refusal("the workbook is past the limit of 5,000,000 cells or 20,000 merged ranges; save the list as .csv")
	errTooManySheets = Refusal("the workbook is past the limit of 10,000 sheets; save the list as .csv")
)

// Kind is what a cell holds.
type Kind uint8

// The kinds of cell.
const (
	Empty Kind = iota
	Text
	Number
	Boolean // its text is 1 or 0
	Date    // stored as text; a Number may also be shown as a date
	Error   // its text is such as #REF!
)

// Cell is a value as it is stored, or the result of a formula.
type Cell struct {
	Kind    Kind
	Text    string
	Format  *Format // nil for the general format
	formula *formula
}

// Row is a row of a sheet, up to its last cell that is not empty.
type Row struct {
	Cells  []Cell
	Hidden bool
}

// Range is a rectangle of cells. Rows and columns count from 0, and both ends belong to it.
type Range struct{ Top, Left, Bottom, Right int }

// Sheet is a worksheet.
type Sheet struct {
	Name          string
	Hidden        bool
	Rows          []Row
	Merges        []Range
	HiddenColumns [MaxColumns]bool
	// Err says why the sheet could not be read. The other sheets may still be of use.
	Err error
}

// cell returns an empty cell for a place that the sheet does not reach.
func (s *Sheet) cell(row, column int) Cell {
	if row < len(s.Rows) && column < len(s.Rows[row].Cells) {
		return s.Rows[row].Cells[column]
	}
	return Cell{}
}

// Book is a workbook.
type Book struct {
	Sheets []*Sheet

	use           func(bytes int64) error
	byName        map[string]*Sheet      // in lower case
	lookups       map[value]*lookupIndex // by the reference that is searched
	cells, merges int
	outdated      bool // the workbook says that its formulas are yet to be calculated
	anyResult     bool // some formula has a stored result other than 0
	steps, depth  int  // of the calculation
}

func newBook(use func(int64) error) *Book {
	return &Book{use: use, byName: map[string]*Sheet{}, lookups: map[value]*lookupIndex{}}
}

// Open reads a workbook that unpacks to at most limit bytes. It calls use at each step, with the
// further memory that the step takes, and gives up with any error of use.
func Open(data []byte, limit int64, use func(bytes int64) error) (*Book, error) {
	b := newBook(use)
	a, err := openArchive(data, limit, use)
	if err != nil {
		return nil, err
	}
	if a.has("content.xml") {
		return b, readODS(b, a)
	}
	return b, readXLSX(b, a)
}

func (b *Book) addSheet(name string, hidden bool) (*Sheet, error) {
	if len(b.Sheets) == maxSheets {
		return nil, errTooManySheets
	}
	s := &Sheet{Name: name, Hidden: hidden}
	b.Sheets, b.byName[strings.ToLower(name)] = append(b.Sheets, s), s
	return s, b.use(2 * MaxColumns)
}

// count adds to the cells of the workbook, before they are made.
func (b *Book) count(cells int) error {
	b.cells += min(cells, MaxCells+1)
	if b.cells > MaxCells {
		return errTooLarge
	}
	return b.use(cellMemory * int64(cells))
}

// put stores a cell, unless it is empty or past the last column that is read.
func (b *Book) put(s *Sheet, row, column int, c Cell, hiddenRow bool) error {
	if c.Text == "" && c.formula == nil || column >= MaxColumns {
		return nil
	}
	var width int
	if row < len(s.Rows) {
		width = len(s.Rows[row].Cells)
	}
	newRows, newCells := max(0, row+1-len(s.Rows)), max(0, column+1-width)
	if err := b.count(max(1, newRows+newCells)); err != nil {
		return err
	}
	s.Rows = append(s.Rows, make([]Row, newRows)...)
	r := &s.Rows[row]
	if r.Cells == nil && row > 0 {
		r.Cells = slices.Grow(r.Cells, min(len(s.Rows[row-1].Cells), 16))
	}
	r.Cells = append(r.Cells, make([]Cell, newCells)...)
	size := int64(len(c.Text))
	if c.formula != nil {
		c.formula = new(*c.formula) // a repeated cell has its own result
		b.anyResult = b.anyResult || !c.isPlaceholder()
		size += formulaMemory
	}
	r.Cells[column], r.Hidden = c, hiddenRow
	return b.use(size)
}

func (b *Book) merge(s *Sheet, r Range) error {
	b.merges++
	if b.merges > maxMerges {
		return errTooLarge
	}
	s.Merges = append(s.Merges, r)
	return nil
}

// parseCell reads a reference such as B7 or $B$7. A part that is left out, as in B or 7, is -1.
// Parts with no $ are moved by so many rows and columns.
func parseCell(text string, down, right int) (row, column int, ok bool) {
	text, fixedColumn := strings.CutPrefix(text, "$")
	letters := 0
	for ; letters < len(text) && letters < 4 && text[letters]|0x20 >= 'a' && text[letters]|0x20 <= 'z'; letters++ {
		column = column*26 + int(text[letters]|0x20-'a') + 1
	}
	number, fixedRow := strings.CutPrefix(text[letters:], "$")
	if letters > 0 && !fixedColumn {
		column += right
	}
	if number == "" {
		return -1, column - 1, letters > 0 && letters < 4 && column > 0
	}
	n, err := strconv.ParseUint(number, 10, 30)
	row = int(n)
	if !fixedRow && (letters > 0 || !fixedColumn) {
		row += down
	}
	return row - 1, column - 1, err == nil && letters < 4 && row > 0 && (letters == 0 || column > 0)
}

// parseRange reads a reference such as B7, B7:C9, B:C or 7:9, moved as by parseCell.
func parseRange(text string, down, right int) (r Range, ok bool) {
	from, to, isPair := strings.Cut(text, ":")
	if !isPair {
		to = from
	}
	top, left, fromOK := parseCell(from, down, right)
	bottom, last, toOK := parseCell(to, down, right)
	if !fromOK || !toOK || (top < 0) != (bottom < 0) || (left < 0) != (last < 0) || !isPair && min(top, left) < 0 {
		return r, false
	}
	if top < 0 {
		top, bottom = 0, MaxCells
	}
	if left < 0 {
		left, last = 0, MaxColumns-1
	}
	return Range{min(top, bottom), min(left, last), max(top, bottom), max(left, last)}, true
}

func isRefusal(err error) bool {
	_, ok := errors.AsType[Refusal](err)
	return ok
}
