package sheet

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/suggest"
)

type field int

const (
	noField field = iota
	fieldID
	fieldLength
	fieldWidth
	fieldHeight
	fieldSize
	fieldQuantity
	fieldLengthUnit
	fieldWeightUnit
	fieldWeight
	fieldTotalWeight
	fieldValue
	fieldRotation
	fieldTiltable
	fieldThisWayUp
	fieldOrientations
	fieldStackable
	fieldNotStackable
	fieldFloorOnly
	fieldFragility
	fieldMaxLayers
	fieldMaxLoad
	fieldStop
	fieldGroup
	fieldTags
	fieldHazardClass
	fieldIncompatible
	fieldMaxPerContainer
	fieldMinQuantity
	fieldLoose
	fieldLengthVertical
	fieldWidthVertical
	fieldHeightVertical
	fieldLWH
	fieldWLH
	fieldLHW
	fieldHLW
	fieldWHL
	fieldHWL
	fieldOrder
	fieldMaxWeight
	fieldCost
	fieldTare
	fieldDoorWidth
	fieldDoorHeight
	fieldPreset
	fieldOuterLength
	fieldOuterWidth
	fieldOuterHeight
	fieldDoor
	fieldMaxFill
	fieldBalanceLength
	fieldBalanceWidth
	fieldBalanceHeight
	fieldFrontAxleX
	fieldFrontAxleEmpty
	fieldFrontAxleMax
	fieldFrontAxleMinShare
	fieldRearAxleX
	fieldRearAxleEmpty
	fieldRearAxleMax
	fieldRearAxleMinShare
	fieldWheelbase
	fieldFifthWheel
	fieldSteerAxleEmpty
	fieldSteerAxleMax
	fieldSteerAxleMinShare
	fieldDriveAxleEmpty
	fieldDriveAxleMax
	fieldDriveAxleMinShare
	fieldCount
)

var fieldNames = [fieldCount]string{
	"", "id", "length", "width", "height", "size", "quantity", "length_unit", "weight_unit", "weight", "total_weight", "value", "rotation",
	"tiltable", "this_way_up", "orientations", "stackable", "not_stackable", "floor_only", "fragility", "max_layers", "max_load", "stop",
	"group", "tags", "hazard_class", "incompatible_with", "max_per_container", "min_quantity", "loose",
	"length_vertical", "width_vertical", "height_vertical", "lwh", "wlh", "lhw", "hlw", "whl", "hwl", "order",
	"max_weight", "cost", "tare", "door_width", "door_height", "preset", "outer_length", "outer_width", "outer_height",
	"door", "max_fill", "balance_length", "balance_width", "balance_height", "front_axle_x", "front_axle_empty", "front_axle_max", "front_axle_min_share",
	"rear_axle_x", "rear_axle_empty", "rear_axle_max", "rear_axle_min_share", "wheelbase", "fifth_wheel",
	"steer_axle_empty", "steer_axle_max", "steer_axle_min_share", "drive_axle_empty", "drive_axle_max", "drive_axle_min_share",
}

var sideFields = [3]field{fieldLength, fieldWidth, fieldHeight}

func (f field) String() string { return fieldNames[f] }

// fieldNamed returns noField for a name that is no field's.
func fieldNamed(name string) field { return field(max(0, slices.Index(fieldNames[:], name))) }

// dimension returns what the field measures, if it takes a unit.
func (f field) dimension() (d dimension, ok bool) {
	switch f {
	case fieldLength, fieldWidth, fieldHeight, fieldSize, fieldDoor, fieldDoorWidth, fieldDoorHeight,
		fieldOuterLength, fieldOuterWidth, fieldOuterHeight, fieldFrontAxleX, fieldRearAxleX, fieldWheelbase, fieldFifthWheel:
		return lengths, true
	case fieldWeight, fieldTotalWeight, fieldMaxLoad, fieldMaxWeight, fieldTare, fieldFrontAxleEmpty, fieldFrontAxleMax,
		fieldRearAxleEmpty, fieldRearAxleMax, fieldSteerAxleEmpty, fieldSteerAxleMax, fieldDriveAxleEmpty, fieldDriveAxleMax:
		return weights, true
	}
	return weights, false
}

type listKind int

const (
	itemList listKind = iota
	orderList
	containerList
)

func (k listKind) has(f field) bool {
	if k == containerList {
		return f > noField && f < fieldWeight || f > fieldOrder
	}
	return f > noField && f < fieldOrder || f == fieldOrder && k == orderList
}

// key is the name of a field in Options.Columns.
func (k listKind) key(f field) string {
	if k == containerList {
		return "container." + f.String()
	}
	return f.String()
}

// Fields lists the keys of Options.Columns.
func Fields() (names []string) {
	for _, kind := range []listKind{orderList, containerList} {
		for f := range fieldCount {
			if kind.has(f) {
				names = append(names, kind.key(f))
			}
		}
		names = append(names, kind.ignoreKey())
	}
	return names
}

type column struct {
	sense
	index  int
	header string
	field  field
	used   bool
	ticked bool // a tick marks yes, so an empty cell is no
	// optional marks a column that was found by its header, and that the first release did not read. See addedFields.
	optional bool

	said        sense // by the header alone, before its neighbours are considered
	circled     bool  // a circle marks yes, so a cross is no
	empty       bool  // in the first rows
	yields      bool  // it loses a tie with another column of its meaning
	ignored     bool  // by the options
	namesLength bool  // the header has a unit of length, which the field does not take
}

// preference orders the columns that mean one field.
func (col *column) preference() int {
	n := 2 * col.merit()
	if col.yields {
		n--
	}
	if col.empty {
		n -= 1000
	}
	return n
}

// layout is a row taken as the header.
type layout struct {
	kind    listKind
	columns []*column
	byField [fieldCount]*column
	faults  []string
	width   int

	unclearHeaders []string // of the optional columns that were left out
	onlyPresets    bool     // the containers have no columns for their sides
	byLetter       bool     // the options name columns by their letters only

	master *ItemMaster // has the sizes of this list's items, or is nil
	joined bool        // it is an item master or has one, so a row may lack sides
}

// newLayout maps the columns of a header, which may go on in a second row.
func newLayout(top, below []cell, o Options, kind listKind) *layout {
	l := &layout{kind: kind, width: max(len(top), len(below)), byLetter: o.trace != nil}
	if kind != containerList && o.ItemMaster != nil {
		l.master, l.joined = o.ItemMaster, true
	}
	group := ""
	for i := range min(l.width, maxColumns) {
		upper, lower := cellAt(top, i).text, cellAt(below, i).text
		if cellAt(below, i).merged {
			lower = ""
		}
		if upper != "" || lower == "" {
			group = upper
		}
		col := &column{index: i, header: strings.Join(strings.Fields(group+" "+lower), " ")}
		if col.sense = understand(col.header); lower != "" && (col.meaning == "" || col.meaning == "size" && col.later && understand(lower).isSide()) {
			both := col.sense
			col.sense = understand(lower)
			col.unit = cmp.Or(col.unit, both.unit)
			if col.meaning == "" && len(col.key) != 1 {
				col.key = both.key
			}
		}
		col.said = col.sense
		if col.header != "" {
			l.columns = append(l.columns, col)
		}
	}
	if l.byLetter {
		l.addUnheaded(o)
	}
	l.override(o)
	l.choose(o)
	return l
}

// addUnheaded adds the columns that the options name, and that have no header.
func (l *layout) addUnheaded(o Options) {
	for f := range fieldCount {
		name := o.Columns[l.kind.key(f)]
		if index := letterIndex(name); index >= 0 && index < maxColumns && l.kind.has(f) && l.named(name) == nil {
			l.columns, l.width = append(l.columns, &column{index: index, header: noHeader}), max(l.width, index+1)
		}
	}
	slices.SortFunc(l.columns, func(a, b *column) int { return a.index - b.index })
}

func (l *layout) faultf(format string, args ...any) {
	l.faults = append(l.faults, fmt.Sprintf(format, args...))
}

func (l *layout) use(col *column, f field) { col.field, col.used, l.byField[f] = f, true, col }

func (l *layout) override(o Options) {
	for f := range fieldCount {
		name := o.Columns[l.kind.key(f)]
		if name == "" || !l.kind.has(f) {
			continue
		}
		found := l.named(name)
		switch {
		case len(found) == 0:
			l.faultf("--column %s=%s: no column has this header; %s", l.kind.key(f), name, suggest.Hint(name, l.headers()))
		case len(found) > 1:
			l.faultf("columns %s and %s are both headed %q; give the letter, as in --column %s=%[1]s", letter(found[0].index), letter(found[1].index), name, l.kind.key(f))
		case found[0].used:
			l.faultf("--column gives column %s to both %s and %s", letter(found[0].index), found[0].field, f)
		default:
			found[0].aside = ""
			l.use(found[0], f)
		}
	}
	l.ignore(o)
}

// named finds columns by their header, exactly or nearly, or else by their letter.
func (l *layout) named(name string) (found []*column) {
	if l.byLetter {
		index := letterIndex(name)
		if i := slices.IndexFunc(l.columns, func(c *column) bool { return c.index == index }); i >= 0 {
			return []*column{l.columns[i]}
		}
		return nil
	}
	for _, matches := range []func(*column) bool{
		func(c *column) bool { return c.header == name },
		func(c *column) bool { return fold(name) != "" && fold(c.header) == fold(name) },
		func(c *column) bool { return letter(c.index) == name },
		func(c *column) bool {
			rest, symbol := words().cutUnit(clip(c.header))
			return symbol != "" && fold(rest) == fold(name)
		},
	} {
		for _, col := range l.columns {
			if matches(col) {
				found = append(found, col)
			}
		}
		if found != nil {
			break
		}
	}
	return found
}

// handle is what names a column in --column: its letter, unless that is the header of another.
func (l *layout) handle(col *column) string {
	if found := l.named(letter(col.index)); len(found) == 1 && found[0] == col {
		return letter(col.index)
	}
	return strconv.Quote(col.header)
}

func (l *layout) headers() (names []string) {
	for _, col := range l.columns[:min(len(l.columns), 30)] {
		names = append(names, clip(col.header))
	}
	return names
}

// candidates returns the free columns that have one of the meanings, best first.
func (l *layout) candidates(meanings ...string) (found []*column) {
	for _, col := range l.columns {
		if !col.used && slices.Contains(meanings, col.meaning) {
			found = append(found, col)
		}
	}
	slices.SortStableFunc(found, func(a, b *column) int { return b.preference() - a.preference() })
	return found
}

// pick gives a field the best of the columns, unless the options have spoken.
func (l *layout) pick(f field, found []*column, o Options) {
	if _, given := o.Columns[l.kind.key(f)]; given || len(found) == 0 || l.byField[f] != nil {
		return
	}
	best, taken := found[0], f
	if f == fieldWeight && best.total {
		taken = fieldTotalWeight
	}
	l.use(best, taken)
	best.optional = slices.Contains(addedFields, f) || best.later && slices.Contains(firstRules, f)
	// The same measure in two units is no dilemma.
	if len(found) > 1 && f != fieldID && best.preference() == found[1].preference() && (best.unit == found[1].unit || best.unit == "" || found[1].unit == "") {
		l.headerFault(best, "columns %s (%s) and %s (%s) could both be the %s; choose one, as in --column %s=%s",
			letter(best.index), clip(best.header), letter(found[1].index), clip(found[1].header), f, l.kind.key(f), l.handle(best))
	}
}

func (l *layout) choose(o Options) {
	l.rereadLookalikes()
	l.rereadOuterSides()
	if l.onlySizeIsFilled() {
		l.pick(fieldSize, l.candidates("size"), o)
	}
	for f := range fieldCount {
		meanings := []string{f.String()}
		switch {
		case !l.kind.has(f), f == fieldValue && o.Objective != model.Knapsack, f == fieldWeight && l.byField[fieldTotalWeight] != nil:
			continue
		case f == fieldSize, slices.Contains(sideFields[:], f) && l.byField[fieldSize] != nil:
			continue
		case f == fieldHazardClass:
			meanings = append(meanings, "hazardous")
		case f == fieldMaxWeight:
			meanings = append(meanings, "max_load")
		case f == fieldQuantity && l.kind == containerList:
			meanings = append(meanings, "stock")
		}
		l.pick(f, l.candidates(meanings...), o)
	}
	if missing := l.missingSides(); len(missing) == 1 {
		l.pick(missing[0], l.candidates("depth"), o)
	}
	if len(l.missingSides()) > 0 {
		l.pick(fieldSize, l.candidates("size"), o)
	}
	for _, f := range sideFields {
		if col := l.byField[f]; col != nil && l.byField[fieldSize] != nil {
			col.used, l.byField[f] = false, nil
		}
	}
	l.checkHeaders()
	l.checkFourthSide(o)
}

func (l *layout) missingSides() (missing []field) {
	for _, f := range sideFields {
		if l.byField[f] == nil && l.byField[fieldSize] == nil {
			missing = append(missing, f)
		}
	}
	return missing
}

func (l *layout) checkHeaders() {
	for _, col := range l.columns {
		d, measured := col.field.dimension()
		_, fits := d.units().Find(col.unit)
		switch {
		case !col.used:
		case (measured || col.field == fieldQuantity) && col.aside != "" && !says(col.aside, "count"):
			l.headerFault(col, "column %s (%s): %s is not understood; to read the column all the same, give --column %s=%s", letter(col.index), clip(col.header), col.aside, l.kind.key(col.field), l.handle(col))
		case !measured:
			_, col.namesLength = lengths.units().Find(col.unit)
			col.unit = ""
		case col.unit != "" && !fits:
			l.headerFault(col, "column %s (%s): %s is no unit for the %s", letter(col.index), clip(col.header), col.unit, col.field)
			col.unit = "" // the rows are still read, and cannot be converted from it
		}
	}
}

func (l *layout) checkMissing() {
	missing := l.missingSides()
	if l.onlyPresets {
		missing = nil
	}
	if l.master != nil {
		missing = slices.DeleteFunc([]field{fieldID}, func(f field) bool { return l.byField[f] != nil })
	} else if len(missing) == len(sideFields) && l.kind != containerList && l.byField[fieldID] != nil {
		defer l.faultf("or, if another file has the sizes of these items, name it with --item-file")
	}
	if l.kind == orderList && l.byField[fieldOrder] == nil {
		missing = append(missing, fieldOrder)
	}
	for _, f := range missing {
		l.faultf("no column is the %s; name one with --column %s=HEADER (the headers are %s)", f, l.kind.key(f), strings.Join(l.headers(), ", "))
	}
	if l.kind == containerList && len(missing) == len(sideFields) {
		l.faultf("or, instead of sides, name a preset such as 40hc in each row, in a column headed Preset")
	}
}

// score is higher for a row that is more likely to be the header.
func (l *layout) score() (n int) {
	for _, col := range l.byField {
		if col != nil {
			n++
		}
	}
	if len(l.missingSides()) == 0 || l.onlyPresets || l.master != nil && l.byField[fieldID] != nil {
		n += complete
	}
	return n
}

// complete is the score of having all three sides.
const complete = 100

// continuesHeader reports whether a row holds the units, or the parts, of the headers above it.
func continuesHeader(cells []cell) bool {
	known := 0
	for _, c := range cells[:min(len(cells), maxColumns)] {
		if c.merged {
			continue
		}
		if c.text != "" && unicode.IsDigit([]rune(c.text)[0]) {
			return false
		}
		if s := understand(c.text); s.unit != "" || s.meaning != "" && s.meaning != "id" {
			known++
		}
	}
	return known >= 2
}

// findHeader returns the likeliest header among the first rows, and how many rows come before the data.
func findHeader(rows []row, o Options, kind listKind) (best *layout, start, end int) {
	for i, r := range rows {
		l, next := newLayout(r.cells, nil, o, kind), i+1
		if next < len(rows) && rows[next].number == r.number+1 && continuesHeader(rows[next].cells) {
			alone, both := newLayout(rows[next].cells, nil, o, kind), newLayout(r.cells, rows[next].cells, o, kind)
			// A title above a whole header is no part of it.
			if both.score() >= max(l.score(), alone.score()) && (l.score() > 0 || both.score() > alone.score()) && (l.score() > 1 || len(l.columns) > 1 || r.cells[0].text == "") {
				l, next = both, next+1
			}
		}
		if best == nil || l.score() > best.score() || l.score() == best.score() && len(l.columns) > len(best.columns) && l.score() < complete {
			best, start, end = l, i, next
		}
		if best.score() >= complete+3 {
			break
		}
	}
	return best, start, end
}
