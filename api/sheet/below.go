package sheet

import (
	"cmp"
	"slices"
)

// passOthers marks the rows that repeat the header, and those of other tables further down.
// A changed header is a fault, unless it is that of containers or the options have chosen the table.
func (t *table) passOthers(rows []row) error {
	for i, r := range rows {
		if err := t.refuseLoadRecord(r); err != nil {
			return err
		}
		if r.number > t.headerUntil && t.hasSideColumns() && t.mayBeHeader(r) {
			window := slices.Concat(rows[i:min(len(rows), i+lookAhead+1)], t.ahead[:min(len(t.ahead), lookAhead)])
			for k := range window {
				window[k] = window[k].without(t.beside...)
			}
			if err := cmp.Or(t.options.meter.check(), t.meetHeader(window)); err != nil {
				return err
			}
		}
		switch rest := r.without(t.beside...); {
		case rest.blank(), t.inOther && (r.number <= t.headerUntil || slices.ContainsFunc(r.cells, startsWithDigit)):
			rows[i] = row{number: r.number, passed: "another table"}
		case r.number <= t.headerUntil:
			rows[i] = row{number: r.number, passed: "the header again"}
		default:
			rows[i] = rest
		}
	}
	return nil
}

func (t *table) mayBeHeader(r row) bool {
	return !slices.ContainsFunc(t.byField[fieldLength:fieldSize+1], func(col *column) bool { return startsWithDigit(r.cell(col)) })
}

// meetHeader decides what follows if the first of the rows starts a header.
func (t *table) meetHeader(rows []row) error {
	found := candidatesAt(rows, t.options, t.kind)
	if len(found) == 0 && t.repeatsHeader(rows[0]) && t.headerHeight == 1 {
		l := newLayout(rows[0].cells, nil, t.options, t.kind)
		found = []candidate{{layout: l, span: span{0, l.width}, row: rows[0].number, height: 1}}
	}
	for _, other := range found {
		otherKind := other.ofContainers != t.ofContainers && t.ofContainers == (t.kind == containerList)
		mayPass := otherKind || t.options.headerRow(t.kind) > 0
		switch {
		case !t.uses(other.span) && mayPass:
			t.leaveUnread(other)
			t.beside = append(t.beside, other.span)
			continue
		case t.uses(other.span) && t.sameAs(other.layout) && (!otherKind || t.kind == containerList):
			t.inOther = false
		case mayPass:
			t.leaveUnread(other)
			t.inOther = true
		default:
			return t.severalTables(t.asCandidate(), found)
		}
		t.headerUntil = rows[other.height-1].number
	}
	return nil
}

func (t *table) asCandidate() candidate {
	return candidate{layout: t.layout, span: span{t.columns[0].index, t.columns[len(t.columns)-1].index + 1}, row: t.headerRow}
}
