package production

import (
	"bytes"
	"encoding/csv"
	"strconv"
	"strings"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/api/report"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/plaintext"
)

// summaryColumns may grow at the end only, since programs read them by position.
var summaryColumns = []string{
	"file", "line", "order", "status", "value", "bound", "fill", "containers", "types", "unpacked", "error",
	"weight", "billable_weight", "weight_unit", "volume", "void", "length_unit",
}

// firstColumns is how many of them the first release wrote.
const firstColumns = 11

// summaryHeader starts with a byte-order mark, without which Excel takes the file for a code page.
func summaryHeader(columns int) string {
	return "\ufeff" + strings.Join(summaryColumns[:columns], ",") + "\n"
}

func solved(o *order, s *model.Solution, line []byte) *outcome {
	var types []string
	counts := map[string]int{}
	for i := range s.Containers {
		id := s.Containers[i].ID
		if counts[id]++; counts[id] == 1 {
			types = append(types, id)
		}
	}
	for i, id := range types {
		if counts[id] > 1 {
			types[i] = strconv.Itoa(counts[id]) + " x " + id
		}
	}
	unpacked := 0
	for _, u := range s.Unpacked {
		unpacked += u.Quantity
	}
	usage, billable := report.UsageOf(s), ""
	use := usage.Measures[0]
	if use.BillableWeight.Sign() > 0 {
		billable = number(use.BillableWeight)
	}
	return &outcome{line: line, status: s.Status, used: len(s.Containers), backend: s.LPBackend, usage: usage, cells: []string{
		o.file, strconv.Itoa(o.Line()), s.Name, string(s.Status), number(s.Value), number(s.Bound), number(s.Fill),
		strconv.Itoa(len(s.Containers)), strings.Join(types, " + "), strconv.Itoa(unpacked), "",
		number(use.Weight), billable, s.Units.Weight, number(use.Volume), number(use.Void), s.Units.Length,
	}}
}

func failed(o *order, f *format.Failure, line []byte) *outcome {
	return &outcome{line: line, failure: f.Message, cells: []string{
		o.file, strconv.Itoa(o.Line()), f.Name, "failed", "", "", "", "", "", "", strings.ReplaceAll(f.Message, "\n", " | "),
	}}
}

func number(d model.Decimal) string {
	if !d.IsSet() {
		return ""
	}
	return d.String()
}

// row returns one line of so many columns, whatever the cells hold.
func (out *outcome) row(columns int) []byte {
	cells := make([]string, columns)
	for i, cell := range out.cells[:min(columns, len(out.cells))] {
		cells[i] = plaintext.Inert(plaintext.Escape(cell))
	}
	var row bytes.Buffer
	_ = csv.NewWriter(&row).WriteAll([][]string{cells}) // writing to memory cannot fail
	return row.Bytes()
}
