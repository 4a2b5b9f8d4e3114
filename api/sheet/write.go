package sheet

import (
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/cubage/cubage/api/internal/rounding"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/plaintext"
)

// WriteCSV writes a plan as one table: for each container a row that sums it up, then its pieces
// in loading order; likewise for each pallet; and at the end what is not packed and the warnings. The first column tells them
// apart. The figures and the warnings about loads are worked out from the placements.
func WriteCSV(w io.Writer, p *model.Problem, s *model.Solution) error {
	// Without the mark, Excel takes the file for a code page.
	if _, err := io.WriteString(w, "\ufeff"); err != nil {
		return err
	}
	l, out := newLoadList(p, s), csv.NewWriter(w)
	headers := slices.Concat([]any{"Record", "Container", "Type", "Step", "Item", "Pieces"}, l.measureHeaders(""), []any{"Stop", "Note", "Fill (%)"})
	headers = slices.Concat(headers, l.factHeaders(), []any{withUnit("Axle loads", l.Units.Weight)})
	if len(l.Pallets) > 0 {
		headers = append(headers, "Pallet")
	}
	record := make([]string, len(headers))
	var failed error
	write := func(parts ...[]any) {
		clear(record)
		for i, value := range slices.Concat(parts...) {
			switch v := value.(type) {
			case nil:
			case string:
				record[i] = plaintext.Inert(v)
			case gapList:
				record[i] = plaintext.Inert(string(v))
			default:
				record[i] = fmt.Sprint(v)
			}
		}
		failed = out.Write(record) // an error stays, for Error
	}
	write(headers)
	for i := range l.Containers {
		c := &l.Containers[i]
		sum := summary(c)
		write([]any{"container", i + 1, c.ID, nil, nil}, sum[:8], []any{nil, "x, y and z are the centre of gravity", sum[8]}, facts(c.Report), []any{axlesText(c)})
		for step, piece := range l.pieces(i) {
			write([]any{"piece", i + 1, c.ID, step, piece[0], 1}, piece[1:])
			if failed != nil {
				return failed
			}
		}
	}
	for row := range l.palletRecords(len(headers) - 1) {
		write(row)
		if failed != nil {
			return failed
		}
	}
	for _, u := range s.Unpacked {
		write([]any{"not packed", nil, nil, nil, u.Item, u.Quantity}, make([]any, 8), []any{u.Reason})
	}
	for _, warning := range l.Warnings {
		write([]any{"warning"}, make([]any, 13), []any{warning})
	}
	out.Flush()
	return out.Error()
}

// WriteXLSX writes a plan as a workbook: a summary with a row for each container, the pieces in
// loading order, the same for any pallets, what is not packed, the warnings, the axle loads and the steps for the dock. It has the figures of WriteCSV.
func WriteXLSX(w io.Writer, p *model.Problem, s *model.Solution) error {
	return WriteXLSXContext(context.Background(), w, p, s)
}

// WriteXLSXContext is WriteXLSX, but gives up with the error of ctx once that ends. A writer
// that fails cannot stop it as soon, since nothing is written until all rows are made.
func WriteXLSXContext(ctx context.Context, w io.Writer, p *model.Problem, s *model.Solution) error {
	return writeXLSX(ctx, w, p, s, excelize.TotalRows)
}

func writeXLSX(ctx context.Context, w io.Writer, p *model.Problem, s *model.Solution, maxRows int) error {
	l, out := newLoadList(p, s), newBookWriter(maxRows)
	defer out.file.Close()
	out.start("Summary", slices.Concat([]any{"Container", "Type", "Pieces"}, l.measureHeaders("Centre of gravity "), []any{"Fill (%)"}, l.factHeaders()))
	for i := range l.Containers {
		if err := ctx.Err(); err != nil {
			return err
		}
		c := &l.Containers[i]
		out.row(slices.Concat([]any{i + 1, c.ID}, summary(c), facts(c.Report)))
	}
	out.start("Load list", slices.Concat([]any{"Container", "Type", "Step", "Item"}, l.measureHeaders(""), []any{"Stop", "Note"}))
	for i := range s.Containers {
		for step, piece := range l.pieces(i) {
			if err := ctx.Err(); err != nil {
				return err
			}
			out.row(append([]any{i + 1, s.Containers[i].ID, step}, piece...))
		}
	}
	if err := l.writePallets(ctx, out); err != nil {
		return err
	}
	if len(s.Unpacked) > 0 {
		out.start("Not packed", []any{"Item", "Pieces", "Reason"})
		for _, u := range s.Unpacked {
			out.row([]any{u.Item, u.Quantity, rounding.Shorten(u.Reason)})
		}
	}
	if len(l.Warnings) > 0 {
		out.start("Warnings", []any{"Warning"})
		for _, warning := range l.Warnings {
			out.row([]any{rounding.Shorten(warning)})
		}
	}
	l.writeAxles(out)
	if err := l.writeSteps(ctx, out); err != nil {
		return err
	}
	if out.flush(); out.err != nil {
		return out.err
	}
	return out.file.Write(w)
}

// wideColumns holds the widths of the columns of text, in characters.
var wideColumns = map[string]int{
	"Item": 32, "Note": 32, "Reason": 32, "Warnings": 32, "Warning": 160, "Stands": 16, "When": 16,
	"Loading": 20, "What to do": 54, "How they stand": 32, "Take care": 22,
}

// Kinds of text for a cell, besides a plain string.
type (
	paragraph string // wraps
	heading   string // is bold
	gapList   string // has its numbers rounded
)

// bookWriter streams tables into worksheets. A table too long for one goes on in the next.
type bookWriter struct {
	file                *excelize.File
	stream              *excelize.StreamWriter
	err                 error
	bold, text, wrapped int         // styles
	rounded             map[int]int // the style that shows so many decimals

	title               string
	headers             []any
	rows, maxRows, part int
}

func newBookWriter(maxRows int) *bookWriter {
	b := &bookWriter{file: excelize.NewFile(), maxRows: maxRows, rounded: map[int]int{}}
	b.bold = b.style(&excelize.Style{Font: &excelize.Font{Bold: true}})
	b.text = b.style(&excelize.Style{NumFmt: 49}) // stays text even when edited
	b.wrapped = b.style(&excelize.Style{NumFmt: 49, Alignment: &excelize.Alignment{WrapText: true}})
	return b
}

func (b *bookWriter) style(style *excelize.Style) int {
	id, err := b.file.NewStyle(style)
	b.err = errors.Join(b.err, err)
	return id
}

// number keeps all of n in its cell, but shows only the decimals that matter.
func (b *bookWriter) number(n float64) any {
	decimals, rounded := rounding.Decimals(n)
	if !rounded {
		return n
	}
	if b.rounded[decimals] == 0 {
		b.rounded[decimals] = b.style(&excelize.Style{CustomNumFmt: new("0." + strings.Repeat("0", decimals))})
	}
	return excelize.Cell{StyleID: b.rounded[decimals], Value: n}
}

func styledText(style int, text string) any {
	if text == "" {
		return nil
	}
	return excelize.Cell{StyleID: style, Value: text}
}

func (b *bookWriter) flush() {
	if b.stream != nil && b.err == nil {
		b.err = b.stream.Flush()
	}
}

func (b *bookWriter) start(title string, headers []any) {
	b.title, b.headers, b.part = title, headers, 1
	b.newSheet(title)
}

func (b *bookWriter) newSheet(name string) {
	switch b.flush(); {
	case b.err != nil:
	case b.stream == nil:
		b.err = b.file.SetSheetName(b.file.GetSheetName(0), name)
	default:
		_, b.err = b.file.NewSheet(name)
	}
	if b.err == nil && b.title == dockSheet {
		b.err = b.fitForPrinting(name)
	}
	if b.err == nil {
		b.stream, b.err = b.file.NewStreamWriter(name)
	}
	if b.err != nil {
		return
	}
	cells := make([]any, len(b.headers))
	for i, header := range b.headers {
		width := max(len(header.(string))+3, wideColumns[header.(string)])
		b.err = errors.Join(b.err, b.stream.SetColWidth(i+1, i+1, float64(max(width, 10))))
		cells[i] = excelize.Cell{StyleID: b.bold, Value: header}
	}
	b.rows = 1
	b.err = errors.Join(b.err, b.stream.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}), b.stream.SetRow("A1", cells))
}

func (b *bookWriter) row(values []any) {
	if b.rows == b.maxRows {
		b.part++
		b.newSheet(b.title + " " + strconv.Itoa(b.part))
	}
	for i, value := range values {
		switch v := value.(type) {
		case string:
			values[i] = styledText(b.text, v)
		case paragraph:
			values[i] = styledText(b.wrapped, string(v))
		case heading:
			values[i] = styledText(b.bold, string(v))
		case gapList:
			values[i] = styledText(b.text, rounding.Shorten(string(v)))
		case model.Decimal:
			if values[i] = nil; v.IsSet() {
				values[i] = b.number(v.Float64())
			}
		}
	}
	if b.rows++; b.err == nil {
		b.err = b.stream.SetRow("A"+strconv.Itoa(b.rows), values)
	}
}
