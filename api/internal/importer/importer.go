// Package importer turns a planner's file into inputs of the workspace, or into the questions that the file leaves open.
package importer

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/api/internal/preview"
	"github.com/cubage/cubage/api/internal/workspace"
	"github.com/cubage/cubage/api/sheet"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/override"
	"github.com/cubage/cubage/internal/unit"
)

// Kind is what a file holds.
type Kind string

// The kinds of file. A list of cargo may have a worksheet of containers.
const (
	Cargo      Kind = "cargo"
	Containers Kind = "containers"
	Problem    Kind = "problem"
)

// Choices settle what a spreadsheet leaves open.
type Choices struct {
	sheet.Options
	Kind               Kind // Cargo, Containers, or empty to let the file decide
	NoHeader, LeaveOut bool
}

// Admit is asked before a problem becomes inputs, which take memory. Its error is returned as it is.
type Admit func(*model.Problem) error

// Reading is a file as it was read. Faults in the file are a result, not an error.
type Reading struct {
	Kind   Kind            `json:"kind"`             // what the file holds
	Sheets []string        `json:"sheets,omitempty"` // the worksheets of a workbook
	Sheet  string          `json:"sheet,omitempty"`  // the worksheet that was read
	Tables []preview.Table `json:"tables,omitempty"` // the start of each table that was read
	Doubts []Doubt         `json:"doubts,omitempty"` // what a person should know or decide
	// Totals leave out the lines that have bad cells.
	Totals *sheet.Totals `json:"totals,omitempty"`
	// BadCells counts the cells that should hold a number. Inputs have them as text that is no number.
	BadCells int `json:"bad_cells,omitempty"`
	// Inputs are nil while any doubt is a Question.
	Inputs *workspace.Inputs `json:"inputs,omitempty"`
}

// ReadSheet reads a spreadsheet. Its name stands in the warnings.
func ReadSheet(ctx context.Context, data []byte, name string, c Choices, admit Admit) (*Reading, error) {
	read := func(kind Kind) (*sheet.List, *preview.File, error) {
		return sheet.Preview(ctx, data, name, c.Options, preview.Options{Containers: kind == Containers, NoHeader: c.NoHeader, LeaveOut: c.LeaveOut})
	}
	kind := cmp.Or(c.Kind, Cargo)
	list, file, err := read(kind)
	if err == nil && c.Kind == "" && (file.LooksLikeContainers || lacksSides(file)) {
		other, otherFile, err := read(Containers)
		if err != nil {
			return nil, err
		}
		if file.LooksLikeContainers || other != nil && !slices.Contains(other.Presets, "") {
			kind, list, file = Containers, other, otherFile
		}
	}
	if err != nil {
		return nil, err
	}
	r := &Reading{Kind: kind, Sheets: file.Sheets, Sheet: file.Sheet, Tables: file.Tables, BadCells: len(file.BadCells)}
	r.Doubts = doubtsOf(name, list, file)
	if list == nil || slices.ContainsFunc(r.Doubts, func(d Doubt) bool { return d.Level == Question }) {
		return r, nil
	}
	if err := admit(list.Problem); err != nil {
		return nil, err
	}
	r.Totals, r.Inputs = list.Mappings[0].Totals, inputsOf(list.Problem, list.Presets, list.Warnings)
	for _, bad := range file.BadCells {
		keepAsText(&r.Inputs.Items[bad.Item], bad, file.Tables[0])
	}
	return r, nil
}

// lacksSides reports whether the first table has no column for a side, as a list of presets has none.
func lacksSides(file *preview.File) bool {
	return len(file.Tables) > 0 && !slices.ContainsFunc(file.Tables[0].Columns, func(c preview.Column) bool {
		return slices.Contains([]string{"length", "width", "height", "size"}, c.Field)
	})
}

// ReadProblem takes a problem as it is. The workspace marks what is wrong with it, once it has the shape of one.
func ReadProblem(doc *format.Document, admit Admit) (*Reading, error) {
	p, err := doc.Problem()
	if err == nil {
		err = admit(p)
	}
	if err != nil {
		return nil, err
	}
	p.Profile = cmp.Or(p.Profile, model.ProfileNone)
	p.Units = model.Units{Length: symbolOf(p.Units.Length, unit.Lengths), Weight: symbolOf(p.Units.Weight, unit.Weights)}
	r := &Reading{Kind: Problem, Inputs: inputsOf(p, doc.Presets, doc.Warnings)}
	for _, warning := range doc.Warnings {
		r.Doubts = append(r.Doubts, Doubt{Level: Warning, Text: plain(warning)})
	}
	return r, nil
}

// symbolOf spells a unit such as "Inches" as the page does, which can then convert it.
func symbolOf(name string, known unit.Table) string {
	u, _ := known.Find(name)
	return cmp.Or(u.Symbol, name)
}

// Unreadable is the reading of a file that is no problem, for these reasons.
// A fault at a line of the file keeps the names of the fields, since it is those that have to be corrected.
func Unreadable(name string, faults *model.InputError) *Reading {
	r := &Reading{Kind: Problem}
	if format.KindOf(name) == "" {
		text := "This is no list of cargo that can be read. Use a workbook (.xlsx or .ods) or a .csv file, or copy the table and paste it into the Cargo tab."
		r.Doubts = []Doubt{{Level: Question, Text: text}}
		return r
	}
	for _, fault := range faults.Faults {
		if strings.Contains(fault.Message, " --") || !strings.Contains(fault.Path, ":") {
			fault.Message = workspace.Plain(fault.Message)
		}
		r.Doubts = append(r.Doubts, Doubt{Level: Question, Text: fault.String()})
	}
	r.Doubts = append(r.Doubts, andMore(Question, faults.More)...)
	return r
}

func inputsOf(p *model.Problem, presets, warnings []string) *workspace.Inputs {
	in := workspace.FromProblem(p, presets)
	for _, warning := range warnings {
		in.Warnings = append(in.Warnings, plain(warning))
	}
	return &in
}

// keepAsText puts a bad cell into its item, so that the table of cargo marks it and nothing is packed until it is corrected.
func keepAsText(it *workspace.Item, bad preview.BadCell, table preview.Table) {
	text := bad.Text
	if strings.Trim(text, "0123456789.,'+-eE ") == "" {
		text += "?" // a date or a merged cell would otherwise pass for a number
	}
	hasRowWeight := slices.ContainsFunc(table.Columns, func(c preview.Column) bool { return c.Field == "total_weight" })
	if _, err := model.ParseDecimal(string(it.Weight)); bad.Field == "quantity" && hasRowWeight && err == nil {
		it.Weight += " in all" // it could not be divided
	}
	for _, number := range map[string][]*workspace.Number{
		"length": {&it.Length}, "width": {&it.Width}, "height": {&it.Height}, "size": {&it.Length, &it.Width, &it.Height},
		"quantity": {&it.Quantity}, "weight": {&it.Weight}, "total_weight": {&it.Weight}, "value": {&it.Value},
		"max_load": {&it.MaxLoad}, "stop": {&it.Stop}, "max_layers": {&it.MaxLayers}, "max_per_container": {&it.MaxPerContainer},
	}[bad.Field] {
		*number = workspace.Number(text)
	}
}

// missingUnits asks for the units that the list does not name, since equipment and other cargo have their own.
func missingUnits(p *model.Problem) (doubts []Doubt) {
	if p.Units.Length == "" {
		doubts = append(doubts, Doubt{Level: Question, Text: "Which unit are the sizes in? The file does not say.", Offers: []Offer{{Setting: "unit"}}})
	}
	weighed := func(c model.Container) bool { return c.MaxWeight.IsSet() || c.Tare.IsSet() || c.Axles != nil }
	limited := func(it model.Item) bool { return it.MaxLoad.Sign() > 0 }
	if p.Units.Weight == "" && (override.HasWeights(p) || slices.ContainsFunc(p.Items, limited) || slices.ContainsFunc(p.Containers, weighed)) {
		doubts = append(doubts, Doubt{Level: Question, Text: "Which unit are the weights in? The file does not say.", Offers: []Offer{{Setting: "weight_unit"}}})
	}
	return doubts
}
