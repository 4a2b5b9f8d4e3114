package spreadsheet

import (
	"cmp"
	"errors"
	"math"
	"strconv"
	"strings"
)

// value is an operand of a formula: what a cell can hold, or else a reference to cells.
type value struct {
	kind   Kind
	number float64 // of a Number or a Boolean
	text   string  // of a Text or an Error

	sheet *Sheet // of a reference
	cells Range
}

// cellError is an error that a spreadsheet shows in the cell, and that IFERROR can catch.
type cellError string

func (e cellError) Error() string { return string(e) }

const (
	errValue    = cellError("#VALUE!")
	errNumber   = cellError("#NUM!")
	errDivision = cellError("#DIV/0!")
	errNotFound = cellError("#N/A")
	errRef      = cellError("#REF!")
)

// caught turns a cellError into a value. Any other error means that the formula is not calculated.
func caught(v value, err error) (value, error) {
	if shown, ok := errors.AsType[cellError](err); ok {
		return value{kind: Error, text: string(shown)}, nil
	}
	if err == nil && v.kind == Number && (math.IsNaN(v.number) || math.IsInf(v.number, 0)) {
		return caught(v, errNumber)
	}
	return v, err
}

func numberValue(n float64) value { return value{kind: Number, number: n} }

func textValue(text string) value { return value{kind: Text, text: text} }

func booleanValue(b bool) value {
	if b {
		return value{kind: Boolean, number: 1}
	}
	return value{kind: Boolean}
}

// significant drops the noise past the 15 digits that a spreadsheet keeps.
func significant(n float64) float64 {
	if n == math.Trunc(n) {
		return n
	}
	n, _ = strconv.ParseFloat(strconv.FormatFloat(n, 'e', 14, 64), 64)
	return n
}

func compareNumbers(a, b float64) int {
	if math.Abs(a-b) <= 1e-15*math.Abs(a) {
		return 0
	}
	return cmp.Compare(a, b)
}

// stored returns the value as the text of a Cell.
func (v value) stored() string {
	switch {
	case v.kind != Number && v.kind != Boolean:
		return v.text
	case v.number == 0:
		return "0" // never -0
	}
	return strconv.FormatFloat(v.number, 'f', -1, 64)
}

func (v value) asNumber() (float64, error) {
	if v.kind != Text {
		return v.number, nil
	}
	if !strings.ContainsAny(v.text, "0123456789") {
		return 0, errValue
	}
	// What any other text means depends on the language of the spreadsheet program.
	n, err := strconv.ParseUint(strings.TrimSpace(v.text), 10, 50)
	if err != nil {
		return 0, errors.New("calculates with text")
	}
	return float64(n), nil
}

func (v value) asText() string {
	switch v.kind {
	case Number:
		return numberValue(significant(v.number)).stored()
	case Boolean:
		return strings.ToUpper(strconv.FormatBool(v.number != 0))
	}
	return v.text
}

// compare puts numbers before text, and text before truth values. Text is compared in any case.
func compare(a, b value) int {
	a.kind, b.kind = cmp.Or(a.kind, b.kind), cmp.Or(b.kind, a.kind) // an empty cell is 0 or "" as needed
	rank := [...]int{Number: 1, Text: 2, Boolean: 3, Error: 4}
	switch {
	case a.kind != b.kind:
		return cmp.Compare(rank[a.kind], rank[b.kind])
	case a.kind == Text:
		return strings.Compare(strings.ToLower(a.text), strings.ToLower(b.text))
	}
	return compareNumbers(a.number, b.number)
}

// single returns the one value that an operand stands for. An error in a cell comes back as a cellError.
func (b *Book) single(v value) (value, error) {
	var err error
	if v.sheet != nil {
		if v.cells.Top != v.cells.Bottom || v.cells.Left != v.cells.Right {
			return v, errArray
		}
		v, err = b.valueAt(v.sheet, v.cells.Top, v.cells.Left)
	}
	if err == nil && v.kind == Error {
		err = cellError(v.text)
	}
	return v, err
}

func (b *Book) number(v value) (float64, error) {
	v, err := b.single(v)
	if err != nil {
		return 0, err
	}
	return v.asNumber()
}

// each visits the cells of a reference row by row, down to the sheet's last row, until visit returns false.
// Their places count from the reference's first cell.
func (b *Book) each(reference value, visit func(down, right int, v value) (more bool)) error {
	s, r := reference.sheet, reference.cells
	if s == nil {
		return errSyntax
	}
	for row := r.Top; row <= min(r.Bottom, len(s.Rows)-1); row++ {
		if err := b.spend(1); err != nil {
			return err
		}
		for column := r.Left; column <= min(r.Right, len(s.Rows[row].Cells)-1); column++ {
			v, err := b.valueAt(s, row, column)
			if err != nil || !visit(row-r.Top, column-r.Left, v) {
				return err
			}
		}
	}
	return nil
}

// at returns a reference to one cell of a reference.
func (v value) at(down, right int) (value, error) {
	row, column := v.cells.Top+down, v.cells.Left+right
	if v.sheet == nil {
		return v, errSyntax
	}
	if row > v.cells.Bottom || column > v.cells.Right {
		return v, errRef
	}
	return value{sheet: v.sheet, cells: Range{row, column, row, column}}, nil
}
