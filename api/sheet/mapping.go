package sheet

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/cubage/cubage/engine/model"
)

// Mapping says how one table was read.
type Mapping struct {
	Source  string    `json:"source"`            // the file, and the worksheet in brackets
	Columns []Column  `json:"columns"`           // the columns that have a header
	Skipped []Skipped `json:"skipped,omitempty"` // the rows that were passed over
	// Notes state what was inferred, such as the encoding, and what deserves a second look.
	Notes  []string `json:"notes,omitempty"`
	Totals *Totals  `json:"totals,omitempty"` // the sums of the items read so far; unset for a list of containers
}

// Column is a column that has a header.
type Column struct {
	Letter string `json:"letter"`          // its letter, as a spreadsheet shows it
	Header string `json:"header"`          // the text of its header
	Field  string `json:"field,omitempty"` // the field that it was read as; unset if the column is not used
	Unit   string `json:"unit,omitempty"`  // the unit that the header names
}

// Skipped is a run of rows that hold no item.
type Skipped struct {
	From   int    `json:"from"`   // the first row, counting from 1
	To     int    `json:"to"`     // the last row
	Reason string `json:"reason"` // why they hold no item
}

// maxSkipped bounds the list of skipped rows, since a file may be of any length.
const maxSkipped = 100

func (t *table) skip(from, to int, reason string) {
	switch last := len(t.skipped) - 1; {
	case from > to:
	case last >= 0 && t.skipped[last].Reason == reason && t.skipped[last].To+1 == from:
		t.skipped[last].To = to
	case len(t.skipped) < maxSkipped:
		t.skipped = append(t.skipped, Skipped{from, to, reason})
	default:
		t.moreSkipped += to - from + 1
	}
}

// tally counts the rows that share something worth a note.
type tally struct {
	what         string
	first, count int
}

func (t *table) count(what string, row int) {
	i := slices.IndexFunc(t.tallies, func(n tally) bool { return n.what == what })
	if i < 0 {
		i, t.tallies = len(t.tallies), append(t.tallies, tally{what: what, first: row})
	}
	t.tallies[i].count++
}

func (t *table) mapping(c *converter) Mapping {
	m := Mapping{Source: t.source, Skipped: slices.Clone(t.skipped), Notes: slices.Clone(t.notes), Totals: t.read.totals()}
	slices.SortFunc(m.Skipped, func(a, b Skipped) int { return a.From - b.From })
	for _, col := range t.columns {
		entry := Column{Letter: letter(col.index), Header: col.header}
		if col.used {
			entry.Field, entry.Unit = col.field.String(), col.unit
		}
		m.Columns = append(m.Columns, entry)
	}
	if t.moreSkipped > 0 {
		m.Notes = append(m.Notes, fmt.Sprintf("%d more rows were skipped", t.moreSkipped))
	}
	if t.inferredDecimal {
		m.Notes = append(m.Notes, c.decimalNote())
	}
	for _, n := range t.tallies {
		if n.count == 1 {
			m.Notes = append(m.Notes, fmt.Sprintf("row %d: %s", n.first, n.what))
		} else {
			m.Notes = append(m.Notes, fmt.Sprintf("row %d and %d more: %s", n.first, n.count-1, n.what))
		}
	}
	return m
}

// origin remembers the row of each entry of a list.
type origin struct {
	table *table
	rows  []int
}

// Locate puts cells in place of the paths in a *model.InputError, such as validation
// gives for the list's problem. Any other error comes back as it is.
func (l *List) Locate(err error) error {
	invalid, ok := errors.AsType[*model.InputError](err)
	if !ok {
		return err
	}
	located := &model.InputError{More: invalid.More}
	for _, fault := range invalid.Faults {
		list, rest, _ := strings.Cut(fault.Path, "[")
		index, name, _ := strings.Cut(rest, "]")
		from := map[string]origin{"items": l.items, "containers": l.containers}[list]
		if i, err := strconv.Atoi(index); err == nil && i >= 0 && i < len(from.rows) {
			fault.Path = from.table.placeOf(from.rows[i], strings.TrimPrefix(name, "."))
		}
		located.Faults = append(located.Faults, fault)
	}
	return located
}

func (t *table) placeOf(row int, name string) string {
	if f := slices.Index(fieldNames[:], strings.Replace(name, ".", "_", 1)); f > 0 && t.byField[f] != nil {
		return t.place(row, t.byField[f])
	}
	return strings.TrimSuffix(t.place(row, nil)+": "+name, ": ")
}

func (t *table) place(row int, col *column) string {
	if col == nil {
		return fmt.Sprintf("%s: row %d", t.source, row)
	}
	return fmt.Sprintf("%s: row %d, column %s (%s)", t.source, row, letter(col.index), clip(col.header))
}

// letter names a column as spreadsheets do.
func letter(index int) (name string) {
	for ; index >= 0; index = index/26 - 1 {
		name = string(rune('A'+index%26)) + name
	}
	return name
}

// letterIndex is the reverse of letter. It returns -1 for text that is no column's letter.
func letterIndex(name string) int {
	if len(name) > 3 || strings.ContainsFunc(name, func(r rune) bool { return r < 'A' || r > 'Z' }) {
		return -1
	}
	number := 0
	for _, r := range name {
		number = 26*number + int(r-'A') + 1
	}
	return number - 1
}

// clip shortens text that a message quotes.
func clip(text string) string {
	if len(text) > 60 {
		return strings.ToValidUTF8(text[:60], "") + "..."
	}
	return text
}

// leftOut notes the unused columns that would change the plan, unless the options have spoken.
func (l *layout) leftOut(o Options) (notes []string) {
	note := func(f field, text string, resembles func(*column) bool) {
		i := slices.IndexFunc(l.columns, func(col *column) bool { return !col.used && resembles(col) })
		if _, given := o.Columns[f.String()]; i >= 0 && !given && l.byField[f] == nil && l.kind != containerList {
			notes = append(notes, fmt.Sprintf(text, l.handle(l.columns[i])))
		}
	}
	note(fieldOrder, "all rows are packed together; --column order=%s packs each order by itself", func(col *column) bool { return col.meaning == "order" })
	return notes
}
