package sheet

import (
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/suggest"
)

// ItemMaster has the sizes, weights and rules of items by id, for lists that give only ids and quantities.
// It may serve any number of lists, from several goroutines.
type ItemMaster struct {
	// Mapping says how the file was read.
	Mapping Mapping

	table *table
	base  *converter
	rows  []row
	byKey map[string][]int // positions in rows, by the idKey of their ids

	mu    sync.Mutex
	hints map[string]string // for the unknown ids so far
}

// masterPrefix marks the keys of Options.Columns that name columns of the item master.
const masterPrefix = "item."

// ReadItemMaster reads an item master, for Options.ItemMaster. Options.Sheet names its worksheet, and keys
// of Options.Columns such as "item.length" its columns. A bad row is a fault only of the lists that use it.
func ReadItemMaster(r io.Reader, name string, o Options) (*ItemMaster, error) {
	if err := o.Validate(); err != nil {
		return nil, err
	}
	// A count in a master is its stock, or the contents of a carton. How many go is for the order to say.
	columns := map[string]string{fieldQuantity.String(): ""}
	for key, header := range o.Columns {
		if f, ok := strings.CutPrefix(key, masterPrefix); ok {
			columns[f] = header
		}
	}
	o.Columns, o.ItemMaster, o.ItemsOnly, o.NeedUnit, o.HeaderRow = columns, nil, true, false, 0
	m, err := readMaster(r, name, o)
	if invalid, ok := errors.AsType[*model.InputError](err); ok {
		for i, fault := range invalid.Faults {
			invalid.Faults[i].Message = inMasterFlags(fault.Message)
		}
	}
	return m, err
}

func readMaster(r io.Reader, name string, o Options) (*ItemMaster, error) {
	b, err := open(r, name, o, itemList)
	if err != nil {
		return nil, err
	}
	t := b.main
	rows, err := t.take(model.MaxPieces + 1)
	if err != nil {
		return nil, err
	}
	m := &ItemMaster{table: t, base: b.converter(o, rows), byKey: make(map[string][]int, len(rows)), hints: map[string]string{}}
	faults := &m.base.faults
	switch header := t.place(t.headerRow, nil); {
	case len(rows) > model.MaxPieces:
		faults.Add(name, "is past the limit of 2,000,000 rows")
	case len(rows) == 0:
		faults.Add(t.source, "there are no items below the header in row %d", t.headerRow)
	case t.byField[fieldID] == nil:
		faults.Add(header, "no column is the id; name one with --column id=HEADER (the headers are %s)", strings.Join(t.headers(), ", "))
	case t.byField[fieldTotalWeight] != nil && t.byField[fieldQuantity] == nil:
		col := t.byField[fieldTotalWeight]
		faults.Add(t.place(t.headerRow, col), "may be the weight of several pieces; give --column weight=%s if it is that of one, or else --column quantity=HEADER for their number", t.handle(col))
	}
	if err := faults.Err(); err != nil {
		return nil, err
	}
	m.base.fork().surveyColumns(t, rows, true) // a tick in any row makes a column one of ticks
	m.index(rows)
	t.joined = true
	m.Mapping = t.mapping(m.base)
	m.Mapping.Notes = slices.DeleteFunc(m.Mapping.Notes, func(note string) bool {
		return strings.Contains(note, "--column quantity=") || strings.Contains(note, "--column order=")
	})
	for i, note := range m.Mapping.Notes {
		m.Mapping.Notes[i] = inMasterFlags(note)
	}
	return m, nil
}

// index also takes the rows that a list would skip, so that an item with no sizes is not called unknown.
func (m *ItemMaster) index(rows []row) {
	m.rows = slices.Clone(rows)
	m.table.entries(rows)
	for i, r := range m.rows {
		if key := idKey(m.id(r)); key != "" {
			m.byKey[key] = append(m.byKey[key], i)
		}
	}
}

var columnFlag = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`--column (\w+=)`) })

// inMasterFlags rewords advice that names the flags for a list.
func inMasterFlags(text string) string {
	return strings.ReplaceAll(columnFlag().ReplaceAllString(text, "--column "+masterPrefix+"$1"), "--sheet", "--item-sheet")
}

func (m *ItemMaster) id(r row) string { return r.cell(m.table.byField[fieldID]).text }

// plainID drops case and spaces. Punctuation stays, since 1-23 and 12-3 are different items.
func plainID(id string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, id)
}

// idKey is plainID, and also drops the zeros before a number.
func idKey(id string) string {
	key := plainID(id)
	if number := strings.TrimLeft(key, "0"); number != "" && strings.Trim(number, "0123456789") == "" {
		return number
	}
	return key
}

// errUnknownItem starts the error of an id that is like none in the master.
var errUnknownItem = errors.New("is not in")

// find returns the rows of an id. They all spell it the same.
func (m *ItemMaster) find(id cell) ([]row, error) {
	alike := m.byKey[idKey(id.text)]
	for _, matches := range []func(cell) bool{
		func(c cell) bool { return c.text == id.text },
		func(c cell) bool { return plainID(c.text) == plainID(id.text) },
		func(c cell) bool { return c.numeric || id.numeric }, // a workbook keeps no zeros before a number
	} {
		var found []row
		for _, i := range alike {
			if matches(m.rows[i].cell(m.table.byField[fieldID])) {
				found = append(found, m.rows[i])
			}
		}
		if other := slices.IndexFunc(found, func(r row) bool { return m.id(r) != m.id(found[0]) }); other >= 0 {
			return nil, fmt.Errorf("could be %q in row %d or %q in row %d of %s; write it as one of them",
				clip(m.id(found[0])), found[0].number, clip(m.id(found[other])), found[other].number, m.table.source)
		}
		if found != nil {
			return found, nil
		}
	}
	if alike != nil {
		return nil, fmt.Errorf("%w %s; did you mean %q? Zeros before a number count, and a spreadsheet drops them unless the column is formatted as text",
			errUnknownItem, m.table.source, clip(m.id(m.rows[alike[0]])))
	}
	return nil, fmt.Errorf("%w %s; %s", errUnknownItem, m.table.source, m.hint(id.text))
}

// hintRows bounds the rows that are searched for the hints of all unknown ids together.
const hintRows = 2_000_000

func (m *ItemMaster) hint(id string) string {
	m.mu.Lock()
	defer m.mu.Unlock()
	const usual = "add it there, or give its sides in this row"
	if hint, known := m.hints[id]; known {
		return hint
	}
	if len(m.hints)*len(m.rows) >= hintRows {
		return usual
	}
	hint, ids := usual, make([]string, len(m.rows))
	for i, r := range m.rows {
		ids[i] = m.id(r)
		at := slices.IndexFunc(m.table.columns, func(col *column) bool { return !col.used && strings.EqualFold(r.cell(col).text, id) })
		if at >= 0 && hint == usual {
			col := m.table.columns[at]
			hint = fmt.Sprintf("its column %s (%s) has this text; if those are the ids, give --column %sid=%s", letter(col.index), clip(col.header), masterPrefix, m.table.handle(col))
		}
	}
	if hint == usual {
		if nearest := suggest.Nearest(id, ids); nearest != "" {
			hint = fmt.Sprintf("did you mean %q?", clip(nearest))
		}
	}
	m.hints[strings.Clone(id)] = hint
	return hint
}
