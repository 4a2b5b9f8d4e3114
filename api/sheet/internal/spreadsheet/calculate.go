package spreadsheet

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// The limits of a calculation. A step is a cell that a formula reads, or a few characters of it.
const (
	maxSteps       = 50_000_000
	maxDepth       = 1000 // of brackets and of formulas that wait for others, together
	maxFormulaSize = 8192
	maxTextSize    = 32767
)

// formula is the formula of a cell, in the notation of .xlsx files.
type formula struct {
	source        string
	down, right   int  // by which its references move
	array         bool // it is part of an array formula
	started, done bool
	failure       error
}

// Uncalculated says why a formula that needed calculating was not calculated.
type Uncalculated struct {
	// Reason completes a sentence about the formula, as in "uses the function INDIRECT".
	Reason error
	// Stored says that the cell keeps a stored result, which may be right. If not, the cell has no value.
	Stored bool
}

var (
	errArray    = errors.New("is an array formula")
	errCircular = errors.New("depends on itself")
	errTooMuch  = errors.New("is past the limit of work for one workbook")
	errSyntax   = errors.New("has a form that is not calculated here")
)

// isPlaceholder reports whether a result is what a writer stores that does not calculate.
func (c *Cell) isPlaceholder() bool { return c.Text == "" || c.Text == "0" }

// markArray marks the cells that an array formula fills, since only the first of them holds the formula.
func (b *Book) markArray(s *Sheet, r Range) error {
	for row := r.Top; row <= min(r.Bottom, len(s.Rows)-1); row++ {
		for column := r.Left; column <= min(r.Right, MaxColumns-1); column++ {
			c := s.cell(row, column)
			c.formula = &formula{array: true}
			if c.Kind == Empty && s.cell(r.Top, r.Left).Kind != Empty {
				c.Kind = Text // the formula has stored results, and this one is ""
			}
			if err := b.put(s, row, column, c, s.Rows[row].Hidden); err != nil {
				return err
			}
		}
		if err := b.count(1); err != nil {
			return err
		}
	}
	return nil
}

// Calculate gives a cell of the sheet the result of its formula, if the stored one is missing, or the workbook says
// that it is out of date, or every stored result is 0. It returns nil if the cell then has a value to rely on.
func (b *Book) Calculate(s *Sheet, c *Cell) *Uncalculated {
	f := c.formula
	if f == nil {
		return nil
	}
	if !f.started && (c.Kind == Empty || b.outdated || !b.anyResult) {
		f.started = true
		var result value
		result, f.failure = b.evaluate(s, f)
		f.done = true
		if f.failure == nil {
			c.Kind, c.Text = result.kind, result.stored()
			f.failure = b.use(int64(len(c.Text)))
		}
	}
	switch {
	case f.started && !f.done:
		return &Uncalculated{Reason: errCircular}
	case f.failure != nil:
		return &Uncalculated{f.failure, c.Kind != Empty && (!b.outdated || !c.isPlaceholder())}
	}
	return nil
}

// spend counts steps. It fails once they are used up, or the caller has given up.
func (b *Book) spend(steps int) error {
	before := b.steps
	b.steps = min(b.steps+steps, maxSteps)
	if b.steps == maxSteps {
		return errTooMuch
	}
	if before>>12 != b.steps>>12 {
		return b.use(0)
	}
	return nil
}

// valueAt returns the value of a cell that a formula refers to.
func (b *Book) valueAt(s *Sheet, row, column int) (value, error) {
	c := s.cell(row, column)
	if c.formula != nil {
		if failed := b.Calculate(s, &s.Rows[row].Cells[column]); failed != nil {
			return value{}, dependent(failed.Reason)
		}
		c = s.cell(row, column)
	}
	v := value{kind: c.Kind, text: c.Text}
	switch c.Kind {
	case Number, Boolean:
		number, err := strconv.ParseFloat(c.Text, 64)
		if err != nil {
			return v, errors.New("refers to a number that is damaged")
		}
		v.number = number
	case Date:
		return v, errors.New("refers to a date")
	}
	return v, b.spend(1 + len(c.Text)/16)
}

func dependent(reason error) error {
	const prefix = "needs another that "
	if errors.Is(reason, errCircular) || errors.Is(reason, errTooMuch) || strings.HasPrefix(reason.Error(), prefix) {
		return reason
	}
	return fmt.Errorf(prefix+"%w", reason)
}
