package production

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/api/sheet"
	"github.com/cubage/cubage/config"
	"github.com/cubage/cubage/engine/model"
)

// order is one problem of the inputs, not yet decoded.
type order struct {
	*format.Document
	file   string
	number int // in the whole run, from 1
}

func sheetOptions(run *config.Run) sheet.Options {
	return sheet.Options{
		Units: run.Units, Objective: run.Objective,
		Columns: run.Columns, Decimal: run.Decimal, Encoding: run.Encoding, Sheet: run.Sheet, Unsorted: run.Unsorted, HeaderRow: run.HeaderRow,
	}
}

var (
	columnFlag = regexp.MustCompile(`--column ((?:item\.)?\w+)=`)
	flagKeys   = strings.NewReplacer(
		"--unit", "run.unit", "--weight-unit", "run.weight_unit", "--column", "run.columns",
		"--decimal", "run.decimal", "--encoding", "run.encoding", "--sheet", "run.sheet", "--header-row", "run.header_row",
		"--divisor", "run.divisor", "--tariff-column", "run.tariff_column", "--apart", "run.apart",
		"--item-file", "run.item_file", "--item-sheet", "run.item_sheet",
	)
)

// inKeys rewords advice that names flags of cubage solve.
func inKeys(text string) string {
	return flagKeys.Replace(columnFlag.ReplaceAllString(text, "run.columns.$1="))
}

// reworded applies inKeys to the faults of a *model.InputError.
func reworded(err error) error {
	invalid, ok := errors.AsType[*model.InputError](err)
	if !ok {
		return err
	}
	copied := &model.InputError{More: invalid.More}
	for _, fault := range invalid.Faults {
		copied.Faults = append(copied.Faults, model.Fault{Path: inKeys(fault.Path), Message: inKeys(fault.Message)})
	}
	return copied
}

// orderFile is an open input.
type orderFile struct {
	io.Closer
	next     func() (*format.Document, error)
	mappings func() []sheet.Mapping
	alike    bool // its orders have the same units, objective and containers
}

func openOrders(ctx context.Context, input *source, options sheet.Options) (*orderFile, error) {
	file, err := input.open(ctx)
	if err != nil {
		return nil, err
	}
	f := &orderFile{Closer: file, mappings: func() []sheet.Mapping { return nil }}
	if err := f.start(bufio.NewReaderSize(file, 64<<10), input.Name, options); err != nil {
		file.Close()
		return nil, err
	}
	return f, nil
}

func (f *orderFile) start(r *bufio.Reader, name string, options sheet.Options) error {
	head, err := r.Peek(4096)
	if err != nil && !errors.Is(err, io.EOF) {
		return err
	}
	if !sheet.Detect(name, head) {
		documents, err := format.NewReader(r, name, format.KindOf(name))
		f.next = documents.Next
		return err
	}
	if column, given := options.Columns["order"]; given && column == "" {
		return f.startList(r, name, options)
	}
	orders, err := sheet.NewOrders(r, name, options)
	f.mappings, f.alike = orders.Mappings, true
	f.next = func() (*format.Document, error) {
		list, err := orders.Next()
		if err != nil {
			return nil, err
		}
		return list.Document(), nil
	}
	return err
}

// startList reads a spreadsheet as one order.
func (f *orderFile) startList(r *bufio.Reader, name string, options sheet.Options) error {
	data, err := io.ReadAll(io.LimitReader(r, format.MaxSize+1))
	if err != nil {
		return err
	}
	list, err := sheet.Read(bytes.NewReader(data), name, options)
	if err != nil {
		list = &sheet.List{Problem: &model.Problem{}, Row: 1, Err: err}
	}
	doc := list.Document()
	f.mappings = func() []sheet.Mapping { return list.Mappings }
	f.next = func() (next *format.Document, err error) {
		if next, doc = doc, nil; next == nil {
			return nil, io.EOF
		}
		return next, nil
	}
	return nil
}

// count reads an input to its end, so that whatever would stop the reading shows before any solving.
func (r *Run) count(ctx context.Context, input *source) error {
	file, err := openOrders(ctx, input, r.sheet)
	if err != nil {
		return err
	}
	defer file.Close()
	unchecked := file.alike
	for input.Orders = 0; ; input.Orders++ {
		doc, err := file.next()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return err
		}
		if !unchecked {
			continue
		}
		if p, err := doc.Problem(); err == nil {
			unchecked = false
			if err := r.checkLike(doc, p); err != nil {
				return err
			}
		}
	}
	r.show(file.mappings())
	if input.Orders == 0 {
		r.Warn(input.Name + " holds no orders")
	}
	return nil
}

func (r *Run) show(mappings []sheet.Mapping) {
	for _, mapping := range mappings {
		mapping.Notes = slices.Clone(mapping.Notes)
		for i, note := range mapping.Notes {
			mapping.Notes[i] = inKeys(note)
		}
		r.Mapped(mapping)
	}
}

// orderReader reads the counted inputs one after another.
type orderReader struct {
	ctx     context.Context
	inputs  []*source // from the current one
	options sheet.Options
	skip    int // orders to pass over, from the start of the run

	file         *orderFile
	read, inFile int
}

func (r *Run) orders(ctx context.Context, skip int) *orderReader {
	return &orderReader{ctx: ctx, inputs: r.inputs, options: r.sheet, skip: skip}
}

// next returns io.EOF after the last order. A file is closed once it is read or fails.
func (r *orderReader) next() (*order, error) {
	for len(r.inputs) > 0 {
		input := r.inputs[0]
		if r.file == nil && r.read+input.Orders <= r.skip {
			r.read, r.inputs = r.read+input.Orders, r.inputs[1:]
			continue
		}
		doc, err := r.readFrom(input)
		if errors.Is(err, io.EOF) {
			r.inputs = r.inputs[1:]
		} else if err != nil {
			return nil, err
		} else if r.read++; r.read > r.skip {
			return &order{doc, input.Name, r.read}, nil
		}
	}
	return nil, io.EOF
}

func (r *orderReader) readFrom(input *source) (doc *format.Document, err error) {
	if r.file == nil {
		if r.file, err = openOrders(r.ctx, input, r.options); err != nil {
			if invalid, ok := errors.AsType[*model.InputError](err); ok && r.skip > 0 {
				invalid.Add(input.Name, "could be read when the run began; resume with the version of Cubage that began it, or %s", startAnew)
			}
			return nil, err
		}
		r.inFile = 0
	}
	doc, err = r.file.next()
	if ended := errors.Is(err, io.EOF); (ended || err == nil) && ended != (r.inFile == input.Orders) {
		err = model.Invalid(input.Name, "no longer reads as the %d orders that the run began with; resume with the version of Cubage that began it", input.Orders)
	}
	if r.inFile++; err != nil {
		r.file.Close()
		r.file = nil
	}
	return doc, err
}
