package importer

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/cubage/cubage/api/internal/preview"
	"github.com/cubage/cubage/api/internal/workspace"
	"github.com/cubage/cubage/api/sheet"
)

// Level says how much a doubt matters.
type Level string

// The levels, the gravest first.
const (
	Question Level = "question" // the file cannot come in before it is settled
	BadCell  Level = "bad_cell" // the cell comes in as text, to be corrected
	Warning  Level = "warning"  // every plan repeats it
	Note     Level = "note"     // it says what was inferred
)

// Doubt is something that a person should know about the reading, with the choices that would change it.
type Doubt struct {
	Level  Level   `json:"level"`            // how grave it is
	Text   string  `json:"text"`             // the doubt in words
	Offers []Offer `json:"offers,omitempty"` // the choices that may settle it
}

// Offer is a choice that may settle a doubt.
type Offer struct {
	// Setting is a parameter of the request, or "omit" to read no column as Field.
	Setting string `json:"setting"`
	Field   string `json:"field,omitempty"` // the field that a column would be
	// Value is empty if the person has to pick one.
	Value string `json:"value,omitempty"`
	// Gives is what the number in doubt would become.
	Gives string `json:"gives,omitempty"`
}

func doubtsOf(name string, list *sheet.List, file *preview.File) (doubts []Doubt) {
	add := func(level Level, message string) {
		d := Doubt{Level: level, Text: inDialog(plain(message), name, file.Sheet), Offers: offersIn(message)}
		// One answer settles all cells that ask the same.
		if level != Question || d.Offers == nil || !slices.ContainsFunc(doubts, d.asksAs) {
			doubts = append(doubts, d)
		}
	}
	for _, fault := range file.Faults.Faults {
		add(Question, fault.String())
	}
	if len(doubts) == len(file.Faults.Faults) {
		doubts = append(doubts, andMore(Question, file.Faults.More)...)
	}
	if file.CanLeaveOut > 0 {
		text := "The file can come in without the cells or rows that are unclear. Each plan will warn of them."
		doubts = append(doubts, Doubt{Level: Question, Text: text, Offers: []Offer{{Setting: "leave_out", Value: "true"}}})
	}
	if list != nil {
		doubts = append(doubts, missingUnits(list.Problem)...)
		for _, bad := range file.BadCells {
			if bad.Fault.Message != "" {
				add(BadCell, bad.Fault.String())
			}
		}
		for _, warning := range list.Warnings {
			add(Warning, warning)
		}
	}
	for _, table := range file.Tables {
		for _, note := range table.Notes {
			// With no sides, it is too early to say what else is missing.
			if !lacksSides(file) || !strings.Contains(note, "--column") {
				add(Note, note)
			}
		}
	}
	return doubts
}

var (
	missingColumn = regexp.MustCompile(`^row \d+: no column is the ([a-z ]+)$`)
	needlessRow   = regexp.MustCompile(`^row \d+: (if another file)`)
	cellAsSubject = regexp.MustCompile(`^([^":]*column [A-Z]+(?: \([^:]*\))?): (is|has|holds|must|does) `)
	// The place of a header that the file lacks is row 0.
	madeUpHeader = strings.NewReplacer(": row 0: ", ": row 1: ", ": row 0, column ", ": column ", " (no header)", "", " below the header in row 0", "")
)

func plain(message string) string { return madeUpHeader.Replace(workspace.Plain(message)) }

// inDialog leaves out the name of the file and of the worksheet, which the dialog shows.
func inDialog(text, name, worksheet string) string {
	for _, source := range []string{name + ": ", name + "[" + worksheet + "]: "} {
		text = strings.TrimPrefix(text, source)
	}
	if strings.HasPrefix(text, "is ") || strings.HasPrefix(text, "has ") {
		return "the file " + text
	}
	text = cellAsSubject.ReplaceAllString(text, "$1 $2 ")
	return needlessRow.ReplaceAllString(missingColumn.ReplaceAllString(text, "Which column has the $1?"), "$1")
}

func (d Doubt) asksAs(other Doubt) bool {
	return slices.EqualFunc(d.Offers, other.Offers, func(a, b Offer) bool { return a.Setting == b.Setting && a.Field == b.Field })
}

func andMore(level Level, count int) []Doubt {
	if count == 0 {
		return nil
	}
	return []Doubt{{Level: level, Text: fmt.Sprintf("there are %d more faults", count)}}
}

var (
	quoted       = regexp.MustCompile(`"(?:[^"\\]|\\.)*"`)
	columnFlag   = regexp.MustCompile(`--column ([a-z_.]+)=([A-Z]*)`)
	settingFlag  = regexp.MustCompile(`--(decimal|unit|weight-unit|encoding|sheet|header-row)\b(?: (point|comma) to read it as ([\d.]*\d))?`)
	otherTable   = regexp.MustCompile(`in row (\d+), columns [A-Z]+ to`)
	rivalColumns = regexp.MustCompile(`columns [A-Z]+ \(.*\) and ([A-Z]+) \(.*\) could both be`)
)

// offersIn makes a choice of each flag that a message of package sheet advises.
// The advice is thus worked out once, for the command line and for the page.
func offersIn(message string) (offers []Offer) {
	add := func(o Offer) {
		if !slices.Contains(offers, o) {
			offers = append(offers, o)
		}
	}
	message = quoted.ReplaceAllString(message, `""`)
	for _, m := range columnFlag.FindAllStringSubmatch(message, -1) {
		switch field, column := m[1], m[2]; {
		case !slices.Contains(sheet.Fields(), field) || field == "order": // a plan is one order
		case column == "":
			add(Offer{Setting: "omit", Field: field})
		case column == "HEADER":
			add(Offer{Setting: "column", Field: field})
		default:
			add(Offer{Setting: "column", Field: field, Value: column})
			if rival := rivalColumns.FindStringSubmatch(message); rival != nil {
				add(Offer{Setting: "column", Field: field, Value: rival[1]})
			}
		}
	}
	if tables := otherTable.FindAllStringSubmatch(message, -1); tables != nil && strings.Contains(message, "--header-row") {
		for _, m := range tables {
			add(Offer{Setting: "header_row", Value: m[1]})
		}
		return offers
	}
	for _, m := range settingFlag.FindAllStringSubmatch(message, -1) {
		add(Offer{Setting: strings.ReplaceAll(m[1], "-", "_"), Value: m[2], Gives: m[3]})
	}
	return offers
}
