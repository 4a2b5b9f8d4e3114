package sheet

import (
	"slices"
	"strings"

	"github.com/cubage/cubage/engine/model"
)

var outerFields = [3]field{fieldOuterLength, fieldOuterWidth, fieldOuterHeight}

// outerWords mark a side as measured on the outside.
var outerWords = []string{"outer", "outside", "external", "exterior", "aussen", "außen", "exterieure", "外",
	"esterna", "externa", "externo", "buiten", "zewnętrzna", "внешняя", "외부"}

// rereadOuterSides sets a container's outer sides apart from its inner ones. Where a list has only outer sides, they are the sides.
func (l *layout) rereadOuterSides() {
	if l.kind != containerList {
		return
	}
	for axis, f := range sideFields {
		inner := l.byField[f] != nil || l.byField[fieldSize] != nil || slices.ContainsFunc(l.candidates(f.String(), "size"), func(col *column) bool { return outerSide(col) == "" })
		for _, col := range l.columns {
			if inner && !col.used && outerSide(col) == f.String() {
				col.meaning = outerFields[axis].String()
			}
		}
	}
}

// outerSide returns the meaning of a header such as "Outer length" without its first word, or "" for any other header.
func outerSide(col *column) string {
	rest, _ := words().cutUnit(clip(col.header))
	for _, word := range outerWords {
		if before, after, found := strings.Cut(fold(rest), fold(word)); found {
			return words().find(before + after).meaning
		}
	}
	return ""
}

// outer returns the row's outer sides, or none if an optional cell is unclear.
func (e entry) outer(r *optionalReader) model.Sides {
	var sides [3]model.Decimal
	for axis, f := range outerFields {
		sides[axis] = readAdded(r, e, f, entry.optionalMeasure)
	}
	if slices.Contains(sides[:], model.Decimal{}) && slices.ContainsFunc(outerFields[:], e.table.isOptional) {
		if sides != [3]model.Decimal{} {
			e.table.count("not all three outer sides are given, so a tariff takes the inner ones", e.row.number)
		}
		return model.Sides{}
	}
	return model.Sides{Length: sides[0], Width: sides[1], Height: sides[2]}
}
