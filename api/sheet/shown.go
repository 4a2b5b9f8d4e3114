package sheet

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
	"unicode"

	"github.com/cubage/cubage/internal/unit"
)

// formatWords returns the words that a cell's number format shows beside the digits.
func formatWords(c cell) []string {
	if c.look == nil {
		return nil
	}
	return strings.FieldsFunc(plain(c.look.Literal), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsNumber(r) && r != '"' && r != '\''
	})
}

// withShownUnit gives a workbook's number the unit that its format shows, if any.
func withShownUnit(a amount, c cell, units unit.Table) (amount, error) {
	var shown unit.Unit
	for _, word := range formatWords(c) {
		u, ok := units.Find(word)
		// An apostrophe that digits follow groups them, as in Switzerland, and is no mark for feet.
		if !ok || word == "'" && strings.HasSuffix(c.look.Literal, " ") {
			continue
		}
		if shown.Symbol != "" && shown.Symbol != u.Symbol {
			return a, fmt.Errorf("has a number format that shows both %s and %s; give the cell one unit", shown.Symbol, u.Symbol)
		}
		shown = u
	}
	a.unit = shown.Symbol
	if a.unit == "" || c.look.Thousands == 0 {
		return a, nil
	}
	// A format that shows 2500 as 2.5 t says that the stored number is in kilograms.
	scale := new(big.Rat).SetFrac(big.NewInt(1), new(big.Int).Exp(big.NewInt(1000), big.NewInt(int64(min(c.look.Thousands, 10))), nil))
	if i := slices.IndexFunc(units, func(u unit.Unit) bool { return unit.Convert(big.NewRat(1, 1), u, shown).Cmp(scale) == 0 }); i >= 0 {
		a.unit = units[i].Symbol
	} else {
		a.fraction = scale.Mul(scale, a.rat())
	}
	return a, nil
}

// workbookWarnings has one for each used column with cells that were read, but may not mean what was read.
func (t *table) workbookWarnings(rows []row) (warnings []string) {
	for _, col := range t.columns {
		if !col.used || t.delimited {
			continue
		}
		first, more := "", 0
		for _, r := range rows {
			if doubt := t.doubtOf(r, col); doubt != "" && first == "" {
				first = t.place(r.number, col) + ": " + doubt
			} else if doubt != "" {
				more++
			}
		}
		if more > 0 {
			first += fmt.Sprintf(" (and %d more in this column)", more)
		}
		if first != "" {
			warnings = append(warnings, first)
		}
	}
	return warnings
}

func (t *table) doubtOf(r row, col *column) string {
	c := r.cell(col)
	if c.unchecked {
		return fmt.Sprintf("the formula's saved result %q was read, but may be out of date; %s", clip(c.text), recalculate)
	}
	d, measured := col.field.dimension()
	words := formatWords(c)
	if !measured || len(words) == 0 {
		return ""
	}
	shown, _ := withShownUnit(amount{}, c, d.units())
	stated := t.unitOf(amount{}, r, col)
	// The k of a format that shows thousands is no unit.
	isWord := func(word string) bool {
		return word != "k" && word != "K" && strings.ContainsFunc(word, unicode.IsLetter)
	}
	switch literal := clip(strings.Join(words, " ")); {
	case shown.unit == "" && slices.ContainsFunc(words, isWord):
		return fmt.Sprintf("the number format shows %q, which is not one of %s and was passed over; the header or %s gives the unit", literal, d.units().Symbols(), d.flag())
	case shown.unit != "" && stated != "" && shown.unit != stated:
		return fmt.Sprintf("the number format shows %q, so %s was read in %s, not in %s; if that is wrong, clear the cell's format", literal, c.text, shown.unit, stated)
	}
	return ""
}
