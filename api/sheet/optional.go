package sheet

import (
	"fmt"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// addedFields are those that the first release did not read. A file that it took must still be
// read, so a column that is found for one of them by its header is optional: it has no say in the
// units or the decimal separator, and what is unclear in it is left out with a warning.
// A column that the options name is read as strictly as any other.
var addedFields = []field{
	fieldFloorOnly, fieldFragility, fieldMaxLayers, fieldTare, fieldDoorWidth, fieldDoorHeight, fieldOuterLength, fieldOuterWidth, fieldOuterHeight,
	fieldGroup, fieldTags, fieldHazardClass, fieldIncompatible, fieldMaxPerContainer, fieldMinQuantity, fieldLoose,
	fieldLengthVertical, fieldWidthVertical, fieldHeightVertical, fieldLWH, fieldWLH, fieldLHW, fieldHLW, fieldWHL, fieldHWL,
	fieldDoor, fieldMaxFill, fieldBalanceLength, fieldBalanceWidth, fieldBalanceHeight, fieldFrontAxleX, fieldFrontAxleEmpty, fieldFrontAxleMax, fieldFrontAxleMinShare,
	fieldRearAxleX, fieldRearAxleEmpty, fieldRearAxleMax, fieldRearAxleMinShare, fieldWheelbase, fieldFifthWheel,
	fieldSteerAxleEmpty, fieldSteerAxleMax, fieldSteerAxleMinShare, fieldDriveAxleEmpty, fieldDriveAxleMax, fieldDriveAxleMinShare,
}

// firstRules are the rules that the first release read. Under a header that it did not know, they are optional too.
var firstRules = []field{fieldRotation, fieldTiltable, fieldThisWayUp, fieldOrientations, fieldStackable, fieldNotStackable, fieldMaxLoad, fieldStop}

// optionalReader reads the added fields of a table's rows.
type optionalReader struct {
	table   *table
	own     *converter // keeps what the optional columns show apart from the rest; nil if there are none
	unclear [fieldCount]struct {
		first model.Fault
		count int
	}
}

func newOptionalReader(c *converter, t *table, rows []row) *optionalReader {
	r := &optionalReader{table: t}
	if slices.ContainsFunc(t.byField[:], func(col *column) bool { return col != nil && col.optional }) {
		r.own = c.fork()
		r.own.surveyColumns(t, rows, true)
	}
	return r
}

func (l *layout) isOptional(f field) bool { return l.byField[f] != nil && l.byField[f].optional }

// readAdded returns what read makes of a field, or the zero value if an optional cell is unclear.
func readAdded[T any](r *optionalReader, e entry, f field, read func(entry, field) T) (value T) {
	if r.table.byField[f] == nil {
		return value
	}
	if !r.table.isOptional(f) {
		return read(e, f)
	}
	e.converter = r.own
	e.faults, e.asked = model.InputError{}, nil
	found := read(e, f)
	if e.faults.Err() == nil {
		return found
	}
	if r.unclear[f].count == 0 {
		r.unclear[f].first = e.faults.Faults[0]
	}
	r.unclear[f].count++
	return value
}

// warnings has one for each optional column that is unclear, in its header or in some cells.
func (r *optionalReader) warnings() (warnings []string) {
	for _, message := range r.table.unclearHeaders {
		warnings = append(warnings, r.table.place(r.table.headerRow, nil)+": "+message)
	}
	for f := range fieldCount {
		switch u := r.unclear[f]; {
		case u.count > 0 && f >= fieldFrontAxleX && f <= fieldDriveAxleMinShare:
			warnings = append(warnings, fmt.Sprintf("%s; the axles of %d of the containers were left out", u.first, u.count))
		case u.count == 1:
			warnings = append(warnings, fmt.Sprintf("%s; this cell was left out", u.first))
		case u.count > 1:
			warnings = append(warnings, fmt.Sprintf("%s; this cell and %d more were left out", u.first, u.count-1))
		}
	}
	return warnings
}

// headerFault refuses the file, or leaves out an optional column with a warning.
func (l *layout) headerFault(col *column, format string, args ...any) {
	if !col.optional {
		l.faultf(format, args...)
		return
	}
	l.unclearHeaders = append(l.unclearHeaders, fmt.Sprintf(format, args...)+fmt.Sprintf("; the %s was left out", col.field))
	col.used, l.byField[col.field] = false, nil
}
