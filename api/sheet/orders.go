package sheet

import (
	"io"
	"math"
	"slices"
	"strings"

	"github.com/cubage/cubage/engine/model"
)

const (
	// sampleRows is how many rows of a long file settle its units and its decimal separator.
	sampleRows = 10_000
	// remembered is the least number of past orders among which a repeat is noticed.
	remembered = 50_000
)

// Orders reads a spreadsheet as many problems, one for each value in its order column.
//
// A text file of 10,000 rows or more is streamed in bounded memory, so the rows of an order must be
// adjacent, unless Options.Unsorted is set. An order that comes back within 50,000 orders gets an
// error. In a shorter file, and in a workbook, the rows may stand anywhere.
type Orders struct {
	book   *book
	base   *converter
	shared *List // the containers of a workbook

	grouped [][]row // the orders left, if the whole file has been read
	ahead   []row   // or else the next rows
	ended   bool
	seen    [2]map[string]int // first rows of recent orders, and of those before
}

// NewOrders reads the header. Options.Columns["order"] names the order column,
// unless it has a usual header such as "Order".
func NewOrders(r io.Reader, name string, o Options) (*Orders, error) {
	b, err := open(r, name, o, orderList)
	if err != nil {
		return nil, err
	}
	limit := sampleRows
	if b.inMemory {
		limit = math.MaxInt
	}
	rows, err := b.main.take(limit)
	if err != nil {
		return nil, err
	}
	orders := &Orders{book: b, base: b.converter(o, rows), shared: &List{Problem: &model.Problem{}}, ended: len(rows) < limit}
	b.addContainers(orders.base, orders.shared)
	if err := orders.base.faults.Err(); err != nil {
		return nil, err
	}
	if rows = b.main.entries(rows); orders.ended {
		orders.group(rows)
	} else {
		orders.ahead, orders.seen[0] = rows, map[string]int{}
	}
	return orders, nil
}

// Mappings says how the file has been read so far. It must not run during Next.
func (o *Orders) Mappings() []Mapping { return o.book.mappings(o.base) }

func (o *Orders) name(r row) string { return r.cell(o.book.main.byField[fieldOrder]).text }

// group keeps a row with no order with the row above, so that the order that may have lost it fails.
func (o *Orders) group(rows []row) {
	index, at := map[string]int{}, 0
	for _, r := range rows {
		if name := o.name(r); name != "" || o.grouped == nil {
			var known bool
			if at, known = index[name]; !known {
				at, index[name] = len(o.grouped), len(o.grouped)
				o.grouped = append(o.grouped, nil)
			}
		}
		o.grouped[at] = append(o.grouped[at], r)
	}
}

// Next returns the next order, or io.EOF after the last. An order with a bad row comes back
// with List.Err set, and the rest go on. An error from Next itself ends the reading.
func (o *Orders) Next() (*List, error) {
	rows, err := o.nextRows()
	if err != nil {
		return nil, err
	}
	t, name := o.book.main, strings.Clone(o.name(rows[0]))
	c := o.base.fork()
	c.survey(t, rows)
	c.chooseUnits()
	if first := max(o.seen[0][name], o.seen[1][name]); first > 0 {
		c.fault(t, rows[0], t.byField[fieldOrder], "the order %q also has rows from row %d, which were taken as all of it; sort the file by this column", clip(name), first)
	} else if o.seen[0] != nil {
		if o.seen[0][name] = rows[0].number; len(o.seen[0]) >= remembered {
			o.seen = [2]map[string]int{{}, o.seen[0]}
		}
	}
	for _, r := range rows {
		entry{c, t, r}.get(fieldOrder, true)
	}
	list := &List{containers: o.shared.containers, Presets: o.shared.Presets, Warnings: slices.Clone(o.shared.Warnings), Problem: &model.Problem{
		Name: name, Objective: c.options.Objective, Units: c.planUnits(),
		Containers: append([]model.Container(nil), o.shared.Problem.Containers...),
	}}
	c.listed(list, t, rows)
	if list.Row, list.Err = rows[0].number, c.faults.Err(); list.Err != nil {
		list.Problem = &model.Problem{Name: name}
	}
	return list, nil
}

func (o *Orders) nextRows() (rows []row, err error) {
	if len(o.grouped) > 0 {
		rows, o.grouped[0] = o.grouped[0], nil
		o.grouped = o.grouped[1:]
		return rows, nil
	}
	for {
		for len(o.ahead) == 0 && !o.ended {
			const batch = 1000
			if o.ahead, err = o.book.main.take(batch); err != nil {
				return nil, err
			}
			o.ended = len(o.ahead) < batch
			o.ahead = o.book.main.entries(o.ahead)
		}
		switch {
		case len(o.ahead) == 0 && rows == nil:
			return nil, io.EOF
		case len(o.ahead) == 0, rows != nil && o.name(o.ahead[0]) != "" && o.name(o.ahead[0]) != o.name(rows[0]):
			return rows, nil
		case len(rows) == model.MaxPieces:
			return nil, model.Invalid(o.book.main.place(rows[0].number, nil), "the order is past the limit of 2,000,000 rows")
		}
		rows, o.ahead = append(rows, o.ahead[0]), o.ahead[1:]
	}
}
