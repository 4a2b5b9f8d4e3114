package sheet

import (
	"bytes"
	"regexp"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/cubage/cubage/api/internal/plantest"
	"github.com/cubage/cubage/api/internal/planview"
	"github.com/cubage/cubage/engine/model"
)

// vanPlan has names that a spreadsheet would take for formulas, and states its figures wrongly.
func vanPlan() (*model.Problem, *model.Solution) {
	zero, one, long := model.Int(0), model.Int(1), model.Fixed(25, 1)
	p := &model.Problem{
		Units: model.Units{Length: "m"},
		Containers: []model.Container{{
			ID: "@van", Length: long, Width: long, Height: long, Tare: one,
			Axles: &model.Axles{Front: model.Axle{X: zero}, Rear: model.Axle{X: model.Int(2), Max: model.Int(9)}},
		}},
		Items: []model.Item{
			{ID: "=1+1", Length: one, Width: one, Height: long, Weight: long, Quantity: new(2), Fragility: 1, FloorOnly: true, MaxLayers: new(1)},
			{ID: "-a;+b", Length: long, Width: long, Height: long, Quantity: new(3)},
		},
	}
	piece := func(y model.Decimal) model.Placement {
		return model.Placement{Item: "=1+1", X: zero, Y: y, Z: zero, Length: long, Width: one, Height: one}
	}
	return p, &model.Solution{
		Containers: []model.LoadedContainer{{
			ID: "@van", Length: long, Width: long, Height: long, Fill: one, Report: &model.LoadReport{Stands: model.StandsTips},
			Placements: []model.Placement{piece(zero), piece(one)},
		}},
		Unpacked: []model.Unpacked{{Item: "-a;+b", Quantity: 3, Reason: "no room"}},
		Warnings: []string{"does not stand: wrong", "=a plugin failed"},
	}
}

const (
	handlingNote   = "on its side; fragile; on the floor; max. 1 high"
	bracingWarning = "needs bracing: the floor is free for 0.5 m on the right"
)

func TestLoadListAsCSV(t *testing.T) {
	p, s := vanPlan()
	var out bytes.Buffer
	if err := WriteCSV(&out, p, s); err != nil {
		t.Fatal(err)
	}
	want := []string{
		"\ufeffRecord,Container,Type,Step,Item,Pieces,x (m),y (m),z (m),Length (m),Width (m),Height (m),Weight,Stop,Note,Fill (%)," +
			"Warnings,Stands,Gross weight,Length used (m),Loading metres,Height used (m),Longest reach (m),Pieces tipped,Full layers,Pieces per layer," +
			"Off centre along (%),Limit along (%),Off centre across (%),Limit across (%),Gaps to brace (m),Axle loads",
		`container,1,'@van,,,2,1.25,1,0.5,2.5,2.5,2.5,5,,"x, y and z are the centre of gravity",32,needs bracing; pieces tipped,proven,6,2.5,2.5,1,0,2,,,0,,-8.3,,` +
			`"2.5 x 0.5 on the right, from x 0, y 2","at departure: front 1.875, rear 3.125 of 9"`,
		"piece,1,'@van,1,'=1+1,1,0,0,0,2.5,1,1,2.5,," + handlingNote,
		"piece,1,'@van,2,'=1+1,1,0,1,0,2.5,1,1,2.5,," + handlingNote,
		"not packed,,,,'-a;'+b,3,,,,,,,,,no room",
		"warning,,,,,,,,,,,,,,'=a plugin failed",
		"warning,,,,,,,,,,,,,," + bracingWarning,
		`warning,,,,,,,,,,,,,,"pieces tipped: 2 pieces lie on a side or an end, such as piece 1 (""=1+1"")"`,
	}
	got := strings.Split(strings.TrimSpace(out.String()), "\n")
	if len(got) != len(want) {
		t.Fatalf("got\n%s", &out)
	}
	for i := range want {
		if line := strings.TrimRight(got[i], ","); line != want[i] {
			t.Errorf("got  %s\nwant %s", line, want[i])
		}
	}
}

func TestLoadListAsWorkbook(t *testing.T) {
	p, s := vanPlan()
	var out bytes.Buffer
	if err := writeXLSX(t.Context(), &out, p, s, 2); err != nil {
		t.Fatal(err)
	}
	file, err := excelize.OpenReader(&out)
	if err != nil {
		t.Fatal(err)
	}
	for sheet, want := range map[string]string{
		"Summary":      "1|@van|2|1.25|1|0.5|2.5|2.5|2.5|5|32|needs bracing; pieces tipped|proven|6|2.5|2.5|1|0|2|||0||-8.3||2.5 x 0.5 on the right, from x 0, y 2",
		"Load list":    "1|@van|1|=1+1|0|0|0|2.5|1|1|2.5||" + handlingNote,
		"Load list 2":  "1|@van|2|=1+1|0|1|0|2.5|1|1|2.5||" + handlingNote,
		"Not packed":   "-a;+b|3|no room",
		"Warnings 2":   bracingWarning,
		"Axle loads 2": "1|@van|at departure|rear|3.125|9|62.5",
	} {
		if rows, err := file.GetRows(sheet); err != nil || len(rows) != 2 || strings.Join(rows[1], "|") != want {
			t.Errorf("%s: got %q, %v", sheet, rows, err)
		}
	}
	if formula, _ := file.GetCellFormula("Load list", "D2"); formula != "" {
		t.Errorf("the name became the formula %s", formula)
	}
}

func TestTheWorkbookHasTheStepsAndShowsNoLongDecimals(t *testing.T) {
	p, s := plantest.Read(t, `
units: {length: in, weight: lb}
containers: [{id: van, length: 473.700787, width: 92.598425, height: 90}]
items: [{id: =glass, length: 23.622047, width: 40, height: 15.748031, weight: 92.594150, fragility: 1, quantity: 2}]
`, `
warnings: ["`+planview.OutOfDate+`"]
containers: [{id: van, length: 473.700787, width: 92.598425, height: 90, placements: [
  {item: =glass, x: 0, y: 0, z: 0, length: 15.748031, width: 40, height: 23.622047},
  {item: =glass, x: 0, y: 40, z: 0, length: 15.748031, width: 40, height: 23.622047}]}]
`)
	var out bytes.Buffer
	if err := WriteXLSX(&out, p, s); err != nil {
		t.Fatal(err)
	}
	file, err := excelize.OpenReader(&out)
	if err != nil {
		t.Fatal(err)
	}
	shown := map[string]string{}
	for _, sheet := range file.GetSheetList() {
		rows, _ := file.GetRows(sheet)
		shown[sheet] = listed(rows, func(row []string) string { return strings.Join(row, "|") })
		if long := regexp.MustCompile(`\.\d{4}`).FindString(shown[sheet]); long != "" {
			t.Errorf("%s shows %s", sheet, shown[sheet])
		}
	}
	for _, want := range []string{
		"This plan is out of date",
		"Container 1: van|1||Wall, 0 to 15.75 in from the front||||185.19|185.19",
		"Container 1: van|1|A|2 × =glass, on its side, along the left wall, on the floor|2 across; 40 in wide, 23.62 in high|TIPPED; FRAGILE; HEAVY|92.59",
		"Container 1: van|1|Then|Brace the end of the load: 457.95 in",
	} {
		if !strings.Contains(shown[dockSheet], want) {
			t.Errorf("got %s, want %s", shown[dockSheet], want)
		}
	}
	if exact, _ := file.GetCellValue("Load list", "H2", excelize.Options{RawCellValue: true}); exact != "15.748031" {
		t.Errorf("the cell holds %s", exact)
	}
}

func TestAPlanThatCannotBeMeasuredIsListedAsStated(t *testing.T) {
	p, s := vanPlan()
	s.Containers[0].Placements[1].Item = "unknown"
	var out bytes.Buffer
	err := WriteCSV(&out, p, s)
	if text := out.String(); err != nil || !strings.Contains(text, "2,unknown,1") || !strings.Contains(text, "the plan cannot be measured") || strings.Contains(text, "tips") {
		t.Errorf("got %v\n%s", err, text)
	}
}
