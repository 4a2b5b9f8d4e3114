package report

import (
	"fmt"
	"io"
	"strings"

	"github.com/cubage/cubage/api/sheet"
)

// Mapping writes which column of a spreadsheet became which field, and which rows were skipped and why.
func Mapping(w io.Writer, m sheet.Mapping) error {
	var out page
	out.line("Read %s:", m.Source)
	rows := [][]string{{"column", "header", "field", "unit"}}
	var unused []string
	for _, c := range m.Columns {
		if c.Field == "" {
			unused = append(unused, fmt.Sprintf("%s (%s)", c.Letter, name(c.Header)))
		} else {
			rows = append(rows, []string{c.Letter, name(c.Header), c.Field, c.Unit})
		}
	}
	out.table("llll", rows)
	if len(unused) > 2*maxRows {
		unused = append(unused[:2*maxRows], fmt.Sprintf("and %d more", len(unused)-2*maxRows))
	}
	if unused != nil {
		out.line("  Not used: %s", strings.Join(unused, ", "))
	}
	for _, s := range m.Skipped {
		if s.From == s.To {
			out.line("  Skipped row %d: %s", s.From, s.Reason)
		} else {
			out.line("  Skipped rows %d to %d: %s", s.From, s.To, s.Reason)
		}
	}
	for _, note := range m.Notes {
		out.line("  Note: %s", note)
	}
	if m.Totals != nil {
		out.line("  Totals: %s", m.Totals.String())
	}
	out.line("")
	return out.writeTo(w)
}
