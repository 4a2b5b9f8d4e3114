// Package sheet reads item lists from CSV, TSV, XLSX and ODS files as people save them, and writes
// load lists. It never guesses in silence: what it infers is stated in a Mapping, and what is
// ambiguous is a *model.InputError that names the cell and the flag of cubage that settles it.
package sheet

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/suggest"
	"github.com/cubage/cubage/internal/textenc"
	"github.com/cubage/cubage/internal/unit"
)

// Options settle what a file leaves open. The zero value suits a file that is clear by itself.
type Options struct {
	// Units are those of the problem, and of numbers that name none. By default they are the sheet's.
	Units model.Units
	// NeedUnit makes it a fault that no unit of length is known, as for a standard container.
	NeedUnit bool
	// Objective is that of the problem. A value column is read only for model.Knapsack.
	Objective model.Objective
	// Columns maps some of Fields to a header or a column letter, or to "" to leave the field out.
	Columns map[string]string
	// Decimal is the decimal separator of numbers that are text: "point" or "comma".
	Decimal string
	// Encoding is that of a text file with no byte-order mark, such as "windows-1252" or "gbk".
	Encoding string
	// Sheet names the worksheet that holds the items.
	Sheet string
	// HeaderRow is the row of the items' header, from 1. With 0 it is found.
	HeaderRow int
	// ItemMaster, if set, gives the items what their own rows do not state, so that a list needs only ids.
	ItemMaster *ItemMaster
	// ItemsOnly leaves a worksheet of containers unread.
	ItemsOnly bool
	// Unsorted makes Orders read the whole file first, so that an order's rows may stand anywhere.
	Unsorted bool
	// MaxSize limits a file that is read whole, and a workbook once unpacked. The default is format.MaxSize.
	MaxSize int64
	// Reserve, if set, is told about how many bytes of memory Read needs in all, each time that grows.
	// An error ends the reading, and is returned as it is.
	Reserve func(bytes int64) error

	meter *meter
	trace *trace
}

// Validate returns a *model.InputError that lists what is wrong with o, or nil.
func (o Options) Validate() error {
	var faults model.InputError
	for _, key := range slices.Sorted(maps.Keys(o.Columns)) {
		if known := keysLike(key); !slices.Contains(known, key) {
			faults.Add("--column", "%q is not a field; %s", key, suggest.Hint(key, known))
		}
	}
	if o.HeaderRow < 0 {
		faults.Add("--header-row", "%d is not the number of a row, which starts at 1", o.HeaderRow)
	}
	if o.Decimal != "" && o.Decimal != "point" && o.Decimal != "comma" {
		faults.Add("--decimal", "%q is neither point nor comma", o.Decimal)
	}
	if _, ok := textenc.Named(o.Encoding); !ok && o.Encoding != "" {
		faults.Add("--encoding", "%q is not a known encoding, such as utf-8, windows-1252, gbk or shift_jis", o.Encoding)
	}
	for kind, name := range [...]string{o.Units.Length, o.Units.Weight} {
		if _, ok := dimension(kind).units().Find(name); !ok && name != "" {
			faults.Add(dimension(kind).flag(), "%q is not one of %s", name, dimension(kind).units().Symbols())
		}
	}
	return faults.Err()
}

// keysLike returns the keys of Options.Columns for the same list as key, or all of Fields if key names no list.
func keysLike(key string) (keys []string) {
	const containerPrefix = "container."
	for _, known := range Fields() {
		switch ofContainers := strings.HasPrefix(known, containerPrefix); {
		case strings.HasPrefix(key, containerPrefix) && ofContainers:
			keys = append(keys, known)
		case strings.HasPrefix(key, masterPrefix) && !ofContainers && known != fieldOrder.String():
			keys = append(keys, masterPrefix+known)
		}
	}
	if keys == nil {
		return Fields()
	}
	return keys
}

func (o Options) maxSize() int64 { return cmp.Or(o.MaxSize, format.MaxSize) }

// dimension is what a unit measures. It indexes pairs of units.
type dimension int

const (
	lengths dimension = iota
	weights
)

func (d dimension) units() unit.Table { return [...]unit.Table{unit.Lengths, unit.Weights}[d] }

func (d dimension) flag() string { return [...]string{"--unit", "--weight-unit"}[d] }

// Detect reports whether a file is a spreadsheet: by its extension or, if that says
// nothing, by head, its first bytes. Either may be empty.
func Detect(name string, head []byte) bool {
	switch strings.ToLower(filepath.Ext(name)) {
	case ".csv", ".tsv", ".tab", ".xlsx", ".xlsm", ".xltx", ".xls", ".xlsb", ".ods", ".ots", ".numbers":
		return true
	}
	if format.KindOf(name) != "" {
		return false
	}
	return isWorkbook(head) || looksDelimited(head)
}

// List is a problem read from a spreadsheet. It is not validated: the caller may have parts to add.
type List struct {
	Problem *model.Problem
	// Mappings say how the items were read, and then any containers. For an order, see Orders.Mappings.
	Mappings []Mapping
	// Presets has, by position, the name of the preset that each container stands for, or "".
	// Such a container has the preset's three sides and its payload.
	Presets []string
	// Warnings name the cells of rules that could not be read, and were left out.
	Warnings []string
	// Row is the first row of the list, from 1.
	Row int
	// Err is what is wrong with the rows of an order. Problem then has only its name.
	Err error

	items, containers origin
}

// Document returns the list in the form that the readers of other formats give.
func (l *List) Document() *format.Document {
	doc := format.NewDocument(l.Row, func() (*model.Problem, error) { return l.Problem, l.Err }, l.Locate)
	doc.Presets, doc.Warnings = l.Presets, l.Warnings
	return doc
}

// Read reads an item list, and the containers if a workbook has a sheet of them.
// The content decides between text, XLSX and ODS, and name stands in messages.
func Read(r io.Reader, name string, o Options) (*List, error) {
	return ReadContext(context.Background(), r, name, o)
}

// ReadContext is Read, but gives up with the error of ctx once that ends.
func ReadContext(ctx context.Context, r io.Reader, name string, o Options) (*List, error) {
	o.meter = &meter{ctx: ctx, reserve: o.Reserve}
	list, err := read(r, name, o)
	if o.meter.err != nil {
		return nil, o.meter.err // whatever else was found comes of the early end
	}
	return list, err
}

func read(r io.Reader, name string, o Options) (*List, error) {
	b, err := open(r, name, o, itemList)
	if err != nil {
		return nil, err
	}
	rows, err := b.main.take(model.MaxPieces + 1)
	if err != nil {
		return nil, err
	}
	if len(rows) > model.MaxPieces {
		return nil, model.Invalid(name, "is past the limit of 2,000,000 rows")
	}
	c := b.converter(o, rows)
	list := &List{Problem: &model.Problem{Name: strings.TrimSuffix(filepath.Base(name), filepath.Ext(name)), Objective: o.Objective}}
	c.listed(list, b.main, b.main.entries(rows))
	b.addContainers(c, list)
	if len(list.Problem.Items) == 0 && c.faults.Err() == nil {
		c.faults.Add(b.main.source, "there are no items below the header in row %d", b.main.headerRow)
	}
	if err := c.faults.Err(); err != nil {
		return nil, err
	}
	list.Problem.Units, list.Mappings = c.planUnits(), b.mappings(c)
	return list, nil
}

// ReadContainers reads a list of containers, into a Problem that has only those and their units.
// To match a list of items, give its units in o.
func ReadContainers(r io.Reader, name string, o Options) (*List, error) {
	b, err := open(r, name, o, containerList)
	if err != nil {
		return nil, err
	}
	c := b.converter(o, nil)
	list := &List{Problem: &model.Problem{}}
	b.addContainers(c, list)
	if len(list.Problem.Containers) == 0 && c.faults.Err() == nil {
		c.faults.Add(b.containers.source, "there are no containers below the header in row %d", b.containers.headerRow)
	}
	if err := c.faults.Err(); err != nil {
		return nil, err
	}
	list.Problem.Units, list.Mappings = c.planUnits(), b.mappings(c)
	return list, nil
}

// book is the tables of a file. Either may be nil.
type book struct {
	main, containers *table
	containerRows    []row
	inMemory         bool
}

func open(r io.Reader, name string, o Options, kind listKind) (b *book, err error) {
	if err := o.Validate(); err != nil {
		return nil, err
	}
	in := bufio.NewReader(r)
	head, err := in.Peek(8)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	workbook := isWorkbook(head)
	var data []byte
	if workbook || kind != orderList || o.Unsorted {
		if data, err = io.ReadAll(io.LimitReader(in, o.maxSize()+1)); err != nil {
			return nil, err
		}
		if int64(len(data)) > o.maxSize() {
			return nil, model.Invalid(name, "is past the limit of %s", byteCount(o.maxSize()))
		}
		in = bufio.NewReader(bytes.NewReader(data))
	}
	if workbook {
		b, err = openWorkbook(data, name, o, kind)
	} else {
		b = &book{inMemory: data != nil}
		b.main, err = openText(in, max(len(data), 1<<20), name, o, kind)
	}
	if err != nil {
		return nil, err
	}
	if kind == containerList {
		b.main, b.containers = nil, b.main
	}
	if b.containers != nil {
		b.containerRows, err = b.containers.take(model.MaxPieces)
	}
	return b, err
}

func byteCount(n int64) string {
	if n%(1<<20) == 0 {
		return fmt.Sprintf("%d MiB", n>>20)
	}
	return fmt.Sprintf("%d bytes", n)
}

// converter settles the decimal separator and the units, from the containers and these rows of items.
func (b *book) converter(o Options, rows []row) *converter {
	c := newConverter(o)
	if o.trace != nil {
		o.trace.converter = c
	}
	if b.main != nil {
		c.faults = b.main.headerFaults
		c.survey(b.main, rows)
		c.surveyMaster()
		if c.chooseUnits(); o.NeedUnit && c.plan[lengths] == "" {
			c.faults.Add(b.main.place(b.main.headerRow, nil), "the sides name no unit, and the container needs one; give --unit with one of %s", unit.Lengths.Symbols())
		}
	}
	if b.containers != nil {
		c.faults.Faults = append(c.faults.Faults, b.containers.headerFaults.Faults...)
		c.survey(b.containers, b.containerRows)
		c.chooseUnits()
		c.usePresetUnits(b)
	}
	return c
}

func (b *book) addContainers(c *converter, list *List) {
	if b.containers != nil {
		c.containers(list, b.containers, b.containers.entries(b.containerRows))
	}
}

func (b *book) mappings(c *converter) (all []Mapping) {
	for _, t := range []*table{b.main, b.containers} {
		if t != nil {
			all = append(all, t.mapping(c))
		}
	}
	return all
}
