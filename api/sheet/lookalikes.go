package sheet

import (
	"slices"
	"strings"
)

// rereadLookalikes settles the headers whose meaning depends on their neighbours.
func (l *layout) rereadLookalikes() {
	for _, col := range l.columns {
		col.yields = col.later
		switch _, inWeightUnit := weights.units().Find(col.unit); {
		case col.key == "w" && inWeightUnit:
			col.meaning = "weight"
		case col.meaning == "max_load" && col.later && l.kind == containerList && col.resembles() != "":
			col.meaning = "" // what may stand on a container is not its payload
		}
	}
	l.rereadByLanguage()
	l.rereadInitials()
	l.keepFirstReading()
	l.rereadOrientations()
	l.rankInnerSides()
}

// rereadByLanguage settles the words that mean different things in two languages.
func (l *layout) rereadByLanguage() {
	has := func(meaning string) bool { return l.candidates(meaning) != nil }
	if ls := l.candidates("length"); len(ls) == 2 && !has("width") && ls[0].header[0] == 'L' && ls[1].header[0] == 'l' {
		ls[1].meaning = "width" // French: L and l
	}
	french := slices.ContainsFunc(l.candidates("length"), func(c *column) bool { return strings.HasPrefix(c.key, "longueur") })
	portuguese := l.keyed("comprimento") != nil
	for _, col := range l.columns {
		switch {
		case col.used:
		case col.key == "nombre" && french:
			col.meaning = "quantity" // in Spanish, a name
		case col.key == "volumes" && portuguese:
			col.meaning, col.rank = "quantity", 3 // packages
		case (col.key == "largo" || col.key == "l") && !has("width") && (portuguese || l.keyed("lunghezza") != nil):
			col.meaning = "width" // in Spanish, the length
		case col.key == "sl" && (l.keyed("cao") != nil || l.keyed("chieucao") != nil):
			col.meaning, col.rank = "quantity", 2 // Vietnamese; in India, a serial number
		case col.key == "boy" && !has("height") && (has("depth") || l.keyed("uzunluk") != nil):
			col.meaning = "height" // Turkish; beside a height, the length
		}
	}
}

// keyed returns the first free column with this key, or nil.
func (l *layout) keyed(key string) *column {
	if i := slices.IndexFunc(l.columns, func(c *column) bool { return !c.used && c.key == key }); i >= 0 {
		return l.columns[i]
	}
	return nil
}

// rereadInitials reads three columns such as C, L and A, whose letters say something else in English.
func (l *layout) rereadInitials() {
	if l.candidates("height") != nil {
		return
	}
	for _, initials := range sideInitials {
		found := []*column{l.keyed(string(initials[0])), l.keyed(string(initials[1])), l.keyed(string(initials[2]))}
		if slices.Contains(found, nil) {
			continue
		}
		for axis, col := range found {
			col.meaning, col.rank, col.later = sideFields[axis].String(), 1, true
		}
		return
	}
}

// keepFirstReading lets the words of the first release win, in a list whose sides that release could find.
// Its saved plans refer to the names that it read, and a header such as Comp or Alt may mean anything in English.
func (l *layout) keepFirstReading() {
	sides := l.candidates("length", "width", "height", "depth", "size")
	first := slices.DeleteFunc(slices.Clone(sides), func(c *column) bool { return c.later })
	if len(first) < len(sideFields) && !slices.ContainsFunc(first, func(c *column) bool { return c.meaning == "size" }) {
		return
	}
	for _, col := range append(sides, l.candidates("id")...) {
		if col.later {
			col.rank -= 10
		}
	}
}

// rankInnerSides settles a tie between Length and Inner length: an item is packed by its outside, and a container by its inside.
func (l *layout) rankInnerSides() {
	for _, col := range l.candidates("length", "width", "height", "depth", "size") {
		inner := false
		for i := range col.key {
			inner = inner || says(col.key[:i], "inner") || says(col.key[i:], "inner")
		}
		col.yields = col.yields || inner != (l.kind == containerList)
	}
}

// checkFourthSide refuses a header such as "l, d, h, w", in which W may be the weight.
func (l *layout) checkFourthSide(o Options) {
	length, w, height := l.byField[fieldLength], l.byField[fieldWidth], l.byField[fieldHeight]
	if length == nil || w == nil || height == nil || w.key != "w" || w.unit != "" || length.index+1 == w.index && w.index+1 == height.index {
		return
	}
	_, widthGiven := o.Columns[l.kind.key(fieldWidth)]
	_, weightGiven := o.Columns[fieldWeight.String()]
	if widthGiven || weightGiven || l.kind == containerList || l.byField[fieldWeight] != nil || l.byField[fieldTotalWeight] != nil {
		return
	}
	for _, depth := range l.candidates("depth") {
		if !depth.empty && depth.key != "t" && depth.key != "p" {
			l.faultf("four columns could be sides: %s, %s, %s and %s; give --column weight=%s if %[4]s is the weight, or --column width=%[5]s if it is the width",
				clip(length.header), clip(depth.header), clip(height.header), clip(w.header), l.handle(w))
			return
		}
	}
}

// preferFilled maps the columns again, so that one with nothing in the first rows yields to another with its meaning.
func (l *layout) preferFilled(rows []row, o Options) {
	again := false
	for _, col := range l.columns {
		col.empty = col.meaning != "" && col.meaning != "id" && len(rows) > 0 &&
			!slices.ContainsFunc(rows, func(r row) bool { return isFilled(r.cell(col).text) || r.cell(col).flaw != "" })
		again = again || col.empty
	}
	if !again {
		return
	}
	l.byField, l.faults, l.unclearHeaders = [fieldCount]*column{}, nil, nil
	for _, col := range l.columns {
		col.sense, col.field, col.used, col.optional = col.said, noField, false, false
	}
	l.override(o)
	l.choose(o)
}

// onlySizeIsFilled reports whether the list has empty columns for the sides, and a filled one for all three.
func (l *layout) onlySizeIsFilled() bool {
	sides, sizes := l.candidates("length", "width", "height"), l.candidates("size")
	return sides != nil && sides[0].empty && sizes != nil && !sizes[0].empty && !l.hasSideColumns()
}
