package spreadsheet

import (
	"fmt"
	"strconv"
	"strings"
)

// xlsxSheet reads one worksheet. A row or a cell with no reference follows the one before.
type xlsxSheet struct {
	*xlsxBook
	sheet       *Sheet
	row, column int
	hiddenRow   bool
	shared      map[string]sharedFormula
	arrays      []Range

	// The cell being read.
	inCell, hasValue bool
	cellType         string
	cell             Cell
	formulaTag       element
	value, source    []byte
	inside           string
	inline           richText
}

// sharedFormula is written once, in its first cell, and holds for others with its references moved.
type sharedFormula struct {
	source      string
	row, column int
}

func (x *xlsxBook) readSheet(s *Sheet, part string) error {
	r := &xlsxSheet{xlsxBook: x, sheet: s, row: -1, shared: map[string]sharedFormula{}}
	if err := x.archive.walk(part, visitor{r.start, r.text, r.end}); err != nil {
		return err
	}
	for _, array := range r.arrays {
		if err := x.markArray(s, array); err != nil {
			return err
		}
	}
	return nil
}

func (r *xlsxSheet) start(e element) error {
	r.inside = e.name
	r.inline.enter(e.name, true)
	switch e.name {
	case "row":
		number := e.count("r", 0)
		if number == 0 {
			number = r.row + 2
		}
		r.row, r.column, r.hiddenRow = number-1, -1, e.is("hidden")
	case "c":
		return r.startCell(e)
	case "v":
		r.hasValue = true
	case "f":
		r.formulaTag = e
	case "col":
		for i := max(e.count("min", 1), 1); e.is("hidden") && i <= min(e.count("max", 0), MaxColumns); i++ {
			r.sheet.HiddenColumns[i-1] = true
		}
	case "mergeCell":
		if merged, ok := parseRange(e.get("ref"), 0, 0); ok {
			return r.merge(r.sheet, merged)
		}
	case "sheetCalcPr":
		r.outdated = r.outdated || e.is("fullCalcOnLoad")
	}
	return nil
}

func (r *xlsxSheet) startCell(e element) error {
	r.column++
	if reference := e.get("r"); reference != "" {
		r.row, r.column, _ = parseCell(reference, 0, 0)
	}
	if r.row < 0 || r.column < 0 {
		return fmt.Errorf("the cell %q has no place", e.get("r"))
	}
	r.inCell, r.hasValue, r.cellType, r.cell, r.formulaTag = true, false, e.get("t"), Cell{}, element{}
	r.value, r.source, r.inline.text = r.value[:0], r.source[:0], r.inline.text[:0]
	if style := e.count("s", 0); style < len(r.formats) {
		r.cell.Format = r.formats[style]
	}
	return nil
}

func (r *xlsxSheet) text(text []byte) {
	switch r.inside {
	case "v":
		r.value = append(r.value, text...)
	case "f":
		r.source = append(r.source, text...)
	default:
		r.inline.add(text)
	}
}

func (r *xlsxSheet) end(name string) error {
	r.inside = ""
	r.inline.enter(name, false)
	if name != "c" || !r.inCell {
		return nil
	}
	r.inCell = false
	c := r.cell
	c.Kind, c.Text = Text, string(r.value)
	switch r.cellType {
	case "s":
		if c.Text == "" {
			break
		}
		i, err := strconv.Atoi(strings.TrimSpace(c.Text))
		if err != nil || i < 0 || i >= len(r.strings) {
			return fmt.Errorf("the text of a cell in row %d is missing", r.row+1)
		}
		c.Text = r.strings[i]
	case "inlineStr", "str":
		c.Text = unescape(c.Text) + r.inline.take()
	case "b":
		c.Kind = Boolean
	case "d":
		c.Kind = Date
	case "e":
		c.Kind = Error
	default:
		c.Kind, c.Text = Number, strings.TrimSpace(c.Text)
	}
	// Only a formula that gives text can have an empty result.
	if c.Text == "" && (c.Kind != Text || !r.hasValue) {
		c.Kind = Empty
	}
	if r.formulaTag.name != "" {
		c.formula = r.formula()
	}
	return r.put(r.sheet, r.row, r.column, c, r.hiddenRow)
}

func (r *xlsxSheet) formula() *formula {
	source := string(r.source)
	switch r.formulaTag.get("t") {
	case "shared":
		index := r.formulaTag.get("si")
		if source != "" {
			r.shared[index] = sharedFormula{source, r.row, r.column}
		}
		first := r.shared[index]
		return &formula{source: first.source, down: r.row - first.row, right: r.column - first.column}
	case "array", "dataTable":
		if array, ok := parseRange(r.formulaTag.get("ref"), 0, 0); ok {
			r.arrays = append(r.arrays, array)
		}
		return &formula{array: true}
	}
	return &formula{source: source}
}
