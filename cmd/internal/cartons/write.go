package cartons

import (
	"encoding/csv"
	"fmt"
	"io"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/plaintext"
	"github.com/cubage/cubage/internal/unit"
)

// table returns the catalogue under a heading, without the columns that are empty.
func (p *Proposal) table(text func(string) string, number func(model.Decimal) string) [][]string {
	rows := [][]string{{"Name"}}
	for _, c := range p.Cartons {
		rows = append(rows, []string{text(c.ID)})
	}
	add := func(heading string, known unit.Table, unitName string, of func(Carton) model.Decimal) {
		if !slices.ContainsFunc(p.Cartons, func(c Carton) bool { return of(c).IsSet() }) {
			return
		}
		if u, ok := known.Find(unitName); ok {
			heading += " (" + u.Symbol + ")"
		}
		rows[0] = append(rows[0], heading)
		for i, c := range p.Cartons {
			cell := ""
			if of(c).IsSet() {
				cell = number(of(c))
			}
			rows[i+1] = append(rows[i+1], cell)
		}
	}
	add("Length", unit.Lengths, p.Units.Length, func(c Carton) model.Decimal { return c.Length })
	add("Width", unit.Lengths, p.Units.Length, func(c Carton) model.Decimal { return c.Width })
	add("Height", unit.Lengths, p.Units.Length, func(c Carton) model.Decimal { return c.Height })
	add("Max weight", unit.Weights, p.Units.Weight, func(c Carton) model.Decimal { return c.MaxWeight })
	add("Tare", unit.Weights, p.Units.Weight, func(c Carton) model.Decimal { return c.Tare })
	add("Max fill", nil, "", func(c Carton) model.Decimal { return c.MaxFill })
	add("Cost", nil, "", func(c Carton) model.Decimal { return c.Cost })
	return rows
}

// WriteCSV writes the catalogue as a list of containers.
func (p *Proposal) WriteCSV(w io.Writer) error {
	// Without the mark, Excel takes the file for a code page.
	if _, err := io.WriteString(w, "\ufeff"); err != nil {
		return err
	}
	return csv.NewWriter(w).WriteAll(p.table(plaintext.Inert, func(d model.Decimal) string {
		// A reader cannot tell whether 1.125 has a decimal point or a thousands separator.
		if d.Decimals() == 3 {
			return d.String() + "0"
		}
		return d.String()
	}))
}

// WriteSummary writes the sizes and the comparison for people.
func (p *Proposal) WriteSummary(w io.Writer) error {
	var b strings.Builder
	fmt.Fprintf(&b, "%s for %s, chosen on %s in %.1f s.\n\n", plural(len(p.Cartons), "carton size"), plural(p.Orders, "order"), p.share(p.Sampled), p.Seconds)
	rows := p.table(func(id string) string { return plaintext.Clip(id, 48) }, model.Decimal.String)
	rows[0] = append(rows[0], "Source", "Parcels")
	for i, c := range p.Cartons {
		rows[i+1] = append(rows[i+1], string(c.Source), strconv.Itoa(c.Parcels))
	}
	writeTable(&b, rows)
	p.writeComparison(&b)
	if bound := p.Bound; bound != nil && bound.Chosen > 0 {
		gap := math.Ceil(max(0, 1000*(1-bound.Volume/bound.Chosen)-1e-6)) / 10
		fmt.Fprintf(&b, "LP bound (%s): the choice is within %.1f %% of the best among %s.\n", bound.LPBackend, gap, plural(bound.Candidates, "candidate size"))
		b.WriteString("It holds only over those sizes, for the orders chosen on, their parcels, and the fits that were found.\n")
	}
	_, err := io.WriteString(w, b.String())
	return err
}

func (p *Proposal) writeComparison(b *strings.Builder) {
	if p.Measured == 0 {
		b.WriteString("No order was packed into these sizes, so the saving is not measured.\n")
		return
	}
	fmt.Fprintf(b, "Measured by packing %s again:\n\n", p.share(p.Measured))
	factor, name := volumeUnit(p.Units.Length)
	volume := func(t Totals) string { return strconv.FormatFloat(t.Volume*factor, 'f', 1, 64) }
	percent := func(share float64) string { return fmt.Sprintf("%.1f %%", 100*share) }
	today, proposed := p.Today, p.Proposed
	writeTable(b, [][]string{
		{"", "Today", "Proposed", "Change"},
		{"Carton volume" + name, volume(today), volume(proposed), fmt.Sprintf("%+.1f %%", 0-100*p.Saving)},
		{"Parcels", strconv.Itoa(today.Parcels), strconv.Itoa(proposed.Parcels), fmt.Sprintf("%+d", proposed.Parcels-today.Parcels)},
		{"Void", percent(today.Void), percent(proposed.Void), fmt.Sprintf("%+.1f points", 100*(proposed.Void-today.Void))},
		{"Orders that do not fit", strconv.Itoa(today.Unfit), strconv.Itoa(proposed.Unfit), fmt.Sprintf("%+d", proposed.Unfit-today.Unfit)},
	})
	if today.Unfit+proposed.Unfit > 0 {
		b.WriteString("Volume, parcels and void are of the orders that fit both catalogues.\n")
	}
	if p.NoLongerFit > 0 {
		fmt.Fprintf(b, "%s would no longer fit, such as %s.\n", plural(p.NoLongerFit, "order"), plaintext.Clip(strings.Join(p.Examples, ", "), 300))
	}
}

// share words a part of the orders.
func (p *Proposal) share(n int) string {
	if n == p.Orders {
		return "all of them"
	}
	return fmt.Sprintf("a random %d of them", n)
}

// volumeUnit returns the factor to litres or to cubic feet, and the words for a heading.
func volumeUnit(length string) (factor float64, name string) {
	from, known := unit.Lengths.Find(length)
	if !known {
		return 1, ""
	}
	symbol, name := "dm", " (litres)"
	if from.Imperial {
		symbol, name = "ft", " (cubic feet)"
	}
	to, _ := unit.Lengths.Find(symbol)
	side, _ := unit.Convert(big.NewRat(1, 1), from, to).Float64()
	return side * side * side, name
}

func writeTable(b *strings.Builder, rows [][]string) {
	table := tabwriter.NewWriter(b, 0, 0, 2, ' ', 0)
	for _, row := range rows {
		fmt.Fprintln(table, "  "+strings.Join(row, "\t"))
	}
	_ = table.Flush() // a Builder does not fail
	b.WriteString("\n")
}

func plural(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
