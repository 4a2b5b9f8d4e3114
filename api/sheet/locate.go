package sheet

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/preset"
)

// lookAhead is how many rows after a header may pass before its first entry.
const lookAhead = 4

// span is the columns from one index up to another, which is not included.
type span struct{ from, to int }

// candidate is a header that names all three sides and has entries below it. A sheet may have several.
type candidate struct {
	*layout
	span
	row, height  int // the header's first row, and how many it takes
	ofContainers bool
}

func (c candidate) String() string {
	if c.row == 0 {
		return "the first rows, which have none"
	}
	var headers []string
	for _, col := range c.columns {
		if col.index >= c.from && col.index < c.to && len(headers) < 6 {
			headers = append(headers, col.header)
		}
	}
	return fmt.Sprintf("row %d, columns %s to %s (%s)", c.row, letter(c.from), letter(c.to-1), clip(strings.Join(headers, ", ")))
}

// headerRow is the row that the options give for this kind of list, or 0.
func (o Options) headerRow(kind listKind) int {
	if kind == containerList {
		return 0
	}
	return o.HeaderRow
}

// head returns the rows among which the header is: the first ones, or those around the row that the options give.
func (next rowSource) head(headerRow int) (rows []row, err error) {
	for headerRow > 0 && (rows == nil || rows[len(rows)-1].number < headerRow) {
		r, err := next()
		if errors.Is(err, io.EOF) {
			return rows, nil
		} else if err != nil {
			return nil, err
		}
		if !r.blank() {
			// The first rows stay, and the last before the header.
			if len(rows) > headerWithin {
				rows = slices.Delete(rows, headerWithin-1, headerWithin)
			}
			rows = append(rows, r)
		}
	}
	more, err := next.take(headerWithin)
	return append(rows, more...), err
}

// headerAt is findHeader for a header that has the row with this number, and may take the row above or below.
// The layout is nil if that row is blank. With the number 0, any row may be the header.
func headerAt(rows []row, number int, o Options, kind listKind) (l *layout, start, end int) {
	if number == 0 {
		return findHeader(rows, o, kind)
	}
	i := slices.IndexFunc(rows, func(r row) bool { return r.number == number })
	if i < 0 {
		return nil, 0, 0
	}
	for _, first := range []int{i, i - 1} {
		if first >= 0 && first+2 <= len(rows) {
			if l, start, end := findHeader(rows[first:first+2], o, kind); end-start == 2 && l.score() >= complete {
				return l, first, first + 2
			}
		}
	}
	return newLayout(rows[i].cells, nil, o, kind), i, i + 1
}

// locate finds the header, which is rows[start:end]. It empties the cells of the tables beside it.
func (t *table) locate(rows []row) (start, end int, err error) {
	o, number := t.options, t.options.headerRow(t.kind)
	var all []candidate
	for i := 0; i < len(rows) && o.meter.check() == nil; i++ {
		found := candidatesAt(rows[i:], o, t.kind)
		if all = append(all, found...); len(found) == 1 {
			i += found[0].height - 1
		}
	}
	if len(all) > 1 {
		var chosen *candidate
		if chosen, err = t.chooseTable(all); chosen != nil {
			number = chosen.row
			t.setAside(all, chosen, rows)
		}
	}
	l, start, end := headerAt(rows, number, o, t.kind)
	if l == nil {
		return 0, 0, model.Invalid(t.source, "--header-row %d: that row is blank, or past the last", number)
	}
	t.layout, t.ofContainers = l, l.listsContainers(rows[end:])
	return start, end, err
}

// chooseTable returns the table to read, or nil if the options point to none of these.
func (t *table) chooseTable(all []candidate) (*candidate, error) {
	left := slices.Clone(all)
	if number := t.options.headerRow(t.kind); number > 0 {
		left = slices.DeleteFunc(left, func(c candidate) bool { return number < c.row || number >= c.row+c.height })
	}
	if left = slices.DeleteFunc(left, func(c candidate) bool { return !c.hasNamedColumns(t.options) }); len(left) == 0 {
		return nil, nil
	}
	if wanted := func(c candidate) bool { return c.ofContainers == (t.kind == containerList) }; slices.ContainsFunc(left, wanted) {
		left = slices.DeleteFunc(left, func(c candidate) bool { return !wanted(c) })
	}
	first := left[0]
	if others := slices.DeleteFunc(left[1:], func(c candidate) bool { return first.sameAs(c.layout) }); len(others) > 0 {
		return &first, t.severalTables(first, others)
	}
	return &first, nil
}

func (l *layout) hasNamedColumns(o Options) bool {
	for f := range fieldCount {
		if name := o.Columns[l.kind.key(f)]; name != "" && l.kind.has(f) && l.named(name) == nil {
			return false
		}
	}
	return true
}

func (t *table) severalTables(first candidate, others []candidate) error {
	names := []string{first.String()}
	for _, c := range others[:min(len(others), 5)] {
		names = append(names, c.String())
	}
	advice := fmt.Sprintf("choose one, as in --header-row %d, or put all rows under one header", first.row)
	switch side := cmp.Or(first.byField[fieldSize], first.byField[fieldLength]); {
	case t.kind == containerList:
		advice = "put all containers under one header"
	case others[0].row == first.row && side != nil:
		advice = fmt.Sprintf("choose one by a column of its own, as in --column %s=%s, or put all rows under one header", side.field, first.handle(side))
	}
	return model.Invalid(t.source, "has tables with different headers, in %s; %s", strings.Join(names, ", and in "), advice)
}

// setAside takes the other tables out of the rows, except those below the chosen one, which passOthers meets.
func (t *table) setAside(all []candidate, chosen *candidate, rows []row) {
	top := slices.IndexFunc(rows, func(r row) bool { return r.number == chosen.row })
	for _, other := range all {
		overlaps := other.from < chosen.to && chosen.from < other.to
		switch {
		case other.row == chosen.row && overlaps:
			continue
		case other.row > chosen.row && (overlaps || chosen.uses(other.span)):
			continue
		case !overlaps && (other.row >= chosen.row || other.isEntry(rows[top])):
			t.beside = append(t.beside, other.span)
		}
		t.leaveUnread(other)
		for i, r := range rows[:top] {
			if r.number >= other.row && (r.number < other.row+other.height || other.isEntry(r)) {
				rows[i] = r.without(other.span)
			}
		}
	}
	// passOthers does the same to the rows below the header.
	for i := top; i < top+chosen.height; i++ {
		rows[i] = rows[i].without(t.beside...)
	}
}

// leaveUnread names a table that is not read. One that may list cargo gets a warning.
func (t *table) leaveUnread(other candidate) {
	switch {
	case len(t.notes)+len(t.warnings) >= maxSkipped:
	case t.kind == containerList:
		t.notes = append(t.notes, fmt.Sprintf("the table in %s is not read", other))
	case other.ofContainers:
		t.notes = append(t.notes, fmt.Sprintf("the table in %s lists containers, and is not read", other))
	default:
		t.warnings = append(t.warnings, fmt.Sprintf("%s: the table in %s is not read; --header-row chooses the table", t.source, other))
	}
}

func (l *layout) uses(s span) bool {
	return slices.ContainsFunc(l.columns, func(col *column) bool { return col.used && col.index >= s.from && col.index < s.to })
}

// without returns the row with the cells in these spans empty.
func (r row) without(spans ...span) row {
	if len(spans) > 0 {
		r.cells = slices.Clone(r.cells)
	}
	for _, s := range spans {
		clear(r.cells[min(s.from, len(r.cells)):min(s.to, len(r.cells))])
	}
	return r
}

func startsWithDigit(c cell) bool { return c.text != "" && isDigit(c.text[0]) }

// candidatesAt returns the tables whose header starts in the first of the rows.
func candidatesAt(rows []row, o Options, kind listKind) (found []candidate) {
	if len(rows) < 2 {
		return nil
	}
	rows = rows[:min(len(rows), lookAhead+1)]
	blocks := textBlocks(rows[0], rows[1])
	if len(blocks) == 0 {
		return nil
	}
	whole := span{blocks[0].from, blocks[len(blocks)-1].to}
	// Numbers in the row are those of a table beside this one.
	shared := slices.ContainsFunc(rows[0].cells, startsWithDigit)
	for _, block := range blocks {
		if c, ok := candidateIn(rows, block, o, kind); ok {
			found = append(found, c)
		}
	}
	separate := len(found) > 1 && !slices.ContainsFunc(found, func(c candidate) bool { return !c.hasOwnNames() })
	if separate || len(blocks) == 1 || shared && len(found) < 2 {
		return found
	}
	c, ok := candidateIn(rows, whole, o, kind)
	if !ok {
		return nil
	}
	if len(found) == 1 {
		c.span = found[0].span
	}
	return []candidate{c}
}

// hasOwnNames tells a table from more columns of the one beside it, such as the sides of a carton after those of its product.
func (c candidate) hasOwnNames() bool {
	if c.byField[fieldID] != nil || c.byField[fieldQuantity] != nil {
		return true
	}
	return !c.columns[0].used && !slices.ContainsFunc(c.sideColumns(), func(col *column) bool { return col.rank > understand("length").rank })
}

// textBlocks splits a row at its numbers, and at the columns that are empty in the next row too.
func textBlocks(r, below row) (blocks []span) {
	for i := range min(max(len(r.cells), len(below.cells)), maxColumns) {
		switch c, last := cellAt(r.cells, i), len(blocks)-1; {
		case startsWithDigit(c), c.text == "" && cellAt(below.cells, i).text == "":
		case last >= 0 && blocks[last].to == i:
			blocks[last].to++
		case c.text != "":
			blocks = append(blocks, span{i, i + 1})
		}
	}
	return blocks
}

func candidateIn(rows []row, s span, o Options, kind listKind) (candidate, bool) {
	if s.to-s.from < 2 {
		return candidate{}, false
	}
	outside := []span{{0, s.from}, {s.to, maxColumns}}
	top := []row{rows[0].without(outside...), rows[1].without(outside...)}
	// Letters in the options would make a header of any row.
	l, height := newLayout(top[0].cells, nil, Options{}, kind), 1
	if continuesHeader(top[1].cells) {
		var start int
		if l, start, height = findHeader(top, Options{}, kind); start > 0 {
			return candidate{}, false
		}
	}
	if l.score() < complete+2 || !l.hasEntry(rows[height:]) {
		return candidate{}, false
	}
	c := candidate{span: s, row: rows[0].number, height: height, ofContainers: l.listsContainers(rows[height:])}
	if c.layout = newLayout(top[0].cells, nil, o, kind); height == 2 {
		c.layout = newLayout(top[0].cells, top[1].cells, o, kind)
	}
	return c, true
}

func (l *layout) sideColumns() []*column {
	return slices.DeleteFunc(slices.Clone(l.byField[fieldLength:fieldSize+1]), func(col *column) bool { return col == nil })
}

// isEntry reports whether a row has a number for each side.
func (l *layout) isEntry(r row) bool {
	for _, col := range l.byField[fieldLength : fieldSize+1] {
		if text := r.cell(col).text; col != nil && (!strings.ContainsFunc(text, unicode.IsNumber) || col.field == fieldSize && !strings.ContainsAny(text, "xX×*✕хb")) {
			return false
		}
	}
	return l.hasSideColumns()
}

// hasEntry reports whether the first row with anything for a side is an entry.
func (l *layout) hasEntry(rows []row) bool {
	sides := l.sideColumns()
	i := slices.IndexFunc(rows, func(r row) bool { return r.cell(sides[len(sides)-1]).text != "" })
	return i >= 0 && l.isEntry(rows[i])
}

var containerName = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(container)?(10|20|30|40|45|48|53)(ft|feet|foot|fuß|pieds|pies|尺|gp|dc|dv|hc|hq|ot|fr|rf|std|standard|dry|highcube|reefer|container)*$`)
})

// listsContainers reports whether a table plainly lists containers: by a payload, or by the names in its first rows.
func (l *layout) listsContainers(rows []row) bool {
	has := func(meaning string) bool {
		return slices.ContainsFunc(l.columns, func(col *column) bool { return col.meaning == meaning })
	}
	if has("max_weight") || has("quantity") {
		return has("max_weight") && !has("weight")
	}
	named := 0
	for _, r := range rows[:min(len(rows), lookAhead)] {
		if !l.isEntry(r) {
			break
		}
		name := clip(r.cell(l.byField[fieldID]).text)
		if _, known := preset.Find(name); !known && (digits(name) == len(name) || !containerName().MatchString(fold(name))) {
			return false
		}
		named++
	}
	return named > 0
}

// sameAs reports whether the rows below another header can be read by this one.
// The other may leave out a unit or a column, and may have a heading in place of the name's header.
func (l *layout) sameAs(other *layout) bool {
	for _, col := range other.columns {
		i := slices.IndexFunc(l.columns, func(own *column) bool { return own.index == col.index })
		own := &column{}
		if i >= 0 {
			own = l.columns[i]
		}
		switch {
		case own.header == col.header, own.used && own.field == fieldID:
		case !own.used && (!col.used || col.field == fieldID):
		case !own.used || !col.used || own.field != col.field || own.order != col.order || col.unit != "" && col.unit != own.unit:
			return false
		}
	}
	return true
}
