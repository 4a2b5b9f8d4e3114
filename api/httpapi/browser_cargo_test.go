package httpapi

import (
	"context"
	"encoding/json"
	"fmt"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/cubage/cubage/api/internal/workspace"
)

func TestTheCargoTableWorksLikeASpreadsheet(t *testing.T) {
	c := atCargoTable(start(t, forPlanners).visit("#/plans/new/cargo"))
	c.sees("#cargo-empty", "Drop a file", "Paste", "Type")
	// Each step starts from the table that the one before has left.
	c.typeLines()
	c.correctFaults()
	c.copyAndPaste()
	c.sortAndFind()
	c.changeLines()
	c.setEveryRule()
	c.changeUnits()
}

func (c cargoTable) typeLines() {
	c.click("#cargo-type")
	c.keys("Oven\t2\t589,8\t")
	c.sent()
	c.until(`!document.querySelector("#cargo-faults, .cargo-wrong")`)
	c.until(`document.querySelector("#tab-cargo").textContent === "Cargo"`) // a line that is half typed is no mistake
	c.keys("50\t100\t30\n")
	c.focusIsOn(cargoCell(1, "id"))
	c.keys("Box" + kb.ArrowRight + "10\t100\t100\t100\t2.5\tu\tn\n")
	c.column("length", "589.8", "100")
	c.column("rotation", "Any way", "Keep upright")
	c.sees("#cargo-totals", "Lines 2", "Pieces 12", "Volume 15.9 m³", "Weight 85 kg")
	if box := c.sent().Items[1]; box.Stackable == nil || *box.Stackable || box.Rotation != "upright" {
		c.site.Errorf("the box is %+v, not upright and unstackable", box)
	}
	c.click(cargoCell(0, "stackable") + " input")
	c.keys("\t", chromedp.ModifierShift)
	c.keys("d\n")
	if oven := c.sent().Items[0]; oven.Stackable == nil || oven.Rotation != "none" {
		c.site.Errorf("the oven is %+v, not unturned and unstackable", oven)
	}
	c.click(cargoCell(2, "id"))
	c.keys("Never" + kb.Escape + kb.Escape)
	c.focusIsOn("#cargo-skip")
	c.keys("\n\t")
	c.focusIsOn("#cargo-next")
	c.column("id", "Oven", "Box")
}

func (c cargoTable) correctFaults() {
	c.click(cargoCell(0, "quantity"))
	c.keys("1,200\t-5\t" + kb.Delete)
	c.sees("#cargo-faults", "2 cells to correct, 1 cell to fill in", "Line 1, Oven, quantity: 1,200 has two meanings", "greater than 0")
	c.until("document.querySelector(%q)?.title.includes('greater than 0')", cargoCell(0, "length")+".cargo-wrong")
	c.column("quantity", "1,200", "10")
	c.click("#cargo-faults button")
	c.focusIsOn(cargoCell(0, "quantity"))
	c.keys("zzz", chromedp.ModifierCtrl)
	c.column("quantity", "2", "10")
	c.until(`!document.querySelector("#cargo-faults, .cargo-wrong")`)
	c.keys("y", chromedp.ModifierCtrl)
	c.column("quantity", "1,200", "10")
	c.click("#cargo-undo")
	c.column("quantity", "2", "10")
}

func (c cargoTable) copyAndPaste() {
	c.click(cargoCell(2, "id"))
	c.clipboard("paste", hostile+"\t3\t10\t20\t30\r\n\"=Two\nlines\"\t1\t12,5\t20\t30\t\t\tmaybe\r\n")
	c.column("id", "Oven", "Box", hostile, "=Two lines")
	c.sees("#messages", "Not pasted: 1 cell with no meaning under Stackable")
	c.click("#messages button")
	c.click(cargoCell(0, "width"))
	c.clipboard("paste", "51\t52\n53\t54\n")
	c.column("height", "52", "54", "30", "30")
	if got := c.clipboard("copy", ""); got != "51" {
		c.site.Errorf("a cell is copied as %q", got)
	}
	c.click(cargoCell(2, "weight"))
	c.keys(kb.ArrowDown, chromedp.ModifierShift)
	c.clipboard("paste", "7")
	c.column("weight", "30", "2.5", "7", "7")
	want := hostile + "\t3\t10\t20\t30\t7\tAny way\tYes\n =Two lines\t1\t12.5\t20\t30\t7\tAny way\tYes"
	if got := c.clipboard("cut", ""); got != want {
		c.site.Errorf("two lines are cut as %q, not %q", got, want)
	}
	c.column("id", "Oven", "Box")
	c.click(cargoCell(2, "id"))
	c.clipboard("paste", want)
	c.column("id", "Oven", "Box", hostile, "=Two lines")
}

func (c cargoTable) sortAndFind() {
	const header = `#cargo-table .ag-header-cell[col-id="quantity"]`
	c.click(header)
	c.column("quantity", "1", "2", "3", "10")
	c.click(cargoCell(0, "quantity"))
	c.keys("40\n")
	c.column("quantity", "40", "2", "3", "10") // the line stays under the cursor
	if items := c.sent().Items; items[0].ID != "Oven" || items[3].Quantity != "40" {
		c.site.Errorf("after sorting and typing, the cargo is %+v", items)
	}
	c.click(header)
	c.column("quantity", "40", "10", "3", "2")
	c.click(header)
	c.fill("#cargo-find", "UPRIGHT")
	c.column("id", "Box")
	c.click("#cargo-table .ag-header-select-all input")
	c.click("#cargo-delete")
	c.fill("#cargo-find", "")
	c.column("id", "Oven", hostile, "=Two lines")
	c.click("#cargo-undo")
	c.column("id", "Oven", "Box", hostile, "=Two lines")
}

func (c cargoTable) changeLines() {
	c.click(cargoCell(0, "height"))
	c.keys(kb.Home + "Oven (6)\n" + kb.ArrowUp)
	c.keys("d", chromedp.ModifierCtrl)
	c.column("id", "Oven (6)", "Oven (6) (2)", "Box", hostile, "=Two lines")
	c.keys("zz", chromedp.ModifierCtrl)
	c.click(cargoCell(0, "id"))
	c.click("#cargo-duplicate")
	c.column("id", "Oven", "Oven (2)", "Box", hostile, "=Two lines")
	c.keys(hostile + "\n")
	c.sees("#cargo-faults", hostile) // the name is taken
	c.click(cargoCell(1, "id"))
	c.keys(kb.Delete, chromedp.ModifierCtrl)
	c.column("id", "Oven", "Box", hostile, "=Two lines")

	c.keys(kb.ArrowDown, chromedp.ModifierShift)
	c.sees("#cargo-edit", "Edit 2 lines")
	c.click("#cargo-edit")
	c.fill("#cargo-set-stop", "2")
	c.click("#cargo-apply")
	c.column("stop", "", "2", "2", "")
	c.column("quantity", "2", "10", "3", "40")
	c.click("#cargo-table .ag-header-select-all input")
	c.click("#cargo-delete")
	c.sees("#cargo-empty", "Drop a file")
}

func (c cargoTable) setEveryRule() {
	c.click("#cargo-columns")
	c.click(`#cargo-column-choice [value="tags"]`)
	c.click("#cargo-columns-done")
	c.click(cargoCell(0, "tags"))
	c.keys("food, cold\t")
	c.click(cargoCell(0, "id"))
	c.keys("\n", chromedp.ModifierAlt)
	for name, text := range map[string]string{
		"id": "Crate", "quantity": "9", "length": "120", "width": "80", "height": "50", "weight": "10", "rotation": "lwh, wlh",
		"stackable": "No", "max-load": "20", "max-layers": "3", "fragility": "1", "floor-only": "Yes", "stop": "4", "group": "Lyon",
		"max-per-container": "5", "min-quantity": "6", "value": "7,5", "loose": "Yes",
	} {
		c.fill("#cargo-set-"+name, text)
	}
	c.click(`#cargo-form [value="hwl"]`)
	c.click("#cargo-apply")
	c.column("rotation", "3 of 6 ways")
	want := workspace.Item{
		ID: "Crate", Quantity: "9", Length: "120", Width: "80", Height: "50", Weight: "10", Orientations: []string{"lwh", "wlh", "hwl"},
		Stackable: new(false), MaxLoad: "20", MaxLayers: "3", Fragility: "1", FloorOnly: true, Stop: "4", Group: "Lyon",
		Tags: []string{"food", "cold"}, MaxPerContainer: "5", MinQuantity: "6", Value: "7.5", Loose: true,
	}
	if got := c.sent().Items[0]; !reflect.DeepEqual(got, want) {
		c.site.Errorf("the form gave %+v, not %+v", got, want)
	}
	for field, value := range reflect.ValueOf(want).Fields() {
		if value.IsZero() && field.Name != "Rotation" { // which Orientations stands in for
			c.site.Errorf("the cargo table is not shown to set %s", field.Name)
		}
	}
}

func (c cargoTable) changeUnits() {
	c.fill("#cargo-length-unit", "in")
	c.sees("#cargo-convert", "120 cm becomes 47.244 in")
	c.click("#cargo-convert")
	c.sees("#cargo-table", "Length (in)")
	c.column("width", "31.496")
	c.fill("#cargo-length-unit", "cm")
	c.click("#cargo-convert")
	c.column("width", "80")
	c.fill("#cargo-weight-unit", "lb")
	c.click("#cargo-relabel")
	c.sees("#cargo-totals", "90 lb")
	c.click("#cargo-undo")
	c.sees("#cargo-totals", "90 kg")
	c.fill("#cargo-weight-unit", "t")
	c.click("#cargo-convert")
	c.column("max_load", "0.02")
}

// typedNumbers are read in a browser that writes 1.5, and in one that writes 1,5. What is no number is kept, and marked.
var typedNumbers = []struct{ typed, point, comma string }{
	{"589,8", "589.8", "589.8"},
	{"589.8", "589.8", "589.8"},
	{" 12 ", "12", "12"},
	{",5", "0.5", "0.5"},
	{"7.", "7", "7"},
	{"2,50", "2.5", "2.5"},
	{"0,125", "0.125", "0.125"},
	{"1200,125", "1200.125", "1200.125"},
	{"1,2000", "1.2", "1.2"},
	{"1 200,5", "1200.5", "1200.5"},
	{"1\u00a0200", "1200", "1200"},
	{"1'200.5", "1200.5", "1200.5"},
	{"1,200.5", "1200.5", "1200.5"},
	{"1.200,5", "1200.5", "1200.5"},
	{"1.200.000", "1200000", "1200000"},
	{"1.200", "1.2", "marked 1.200"},
	{"1,200", "marked 1,200", "marked 1,200"},
	{"1,20,0", "marked 1,20,0", "marked 1,20,0"},
	{"12 5", "marked 12 5", "marked 12 5"},
	{"5 kg", "marked 5 kg", "marked 5 kg"},
	{"-", "marked -", "marked -"},
	{"-1,5", "marked -1.5", "marked -1.5"},
}

func TestTypedNumbersAreNeverGuessed(t *testing.T) {
	p := start(t, forPlanners).visit("#/plans/new/cargo")
	for _, locale := range []string{"en_US", "de_DE"} {
		p.Do(chromedp.Navigate("about:blank"), chromedp.Func(func(ctx context.Context, target *chromedp.Target) error {
			_, err := cdp.Call(ctx, target, emulation.SetLocaleOverride, emulation.SetLocaleOverrideParams{Locale: locale})
			return err
		}), chromedp.Navigate(p.site.url+"/#/plans/new/cargo"))
		c := atCargoTable(p)
		var block strings.Builder
		for _, number := range typedNumbers {
			fmt.Fprintf(&block, "1\t1\t1\t%s\n", number.typed)
		}
		c.click(cargoCell(0, "length"))
		c.keys("1\t") // a block for an empty table would be read as a file
		c.click(cargoCell(0, "length"))
		c.clipboard("paste", block.String())
		in := c.sent()
		faults := fmt.Sprint(workspace.CheckInputs(&in, 100).Errors)
		for i, number := range typedNumbers {
			got, want := strings.TrimSpace(string(in.Items[i].Weight)), map[string]string{"en_US": number.point, "de_DE": number.comma}[locale]
			if strings.Contains(faults, fmt.Sprintf("items[%d].weight", i)) {
				got = "marked " + got
			}
			if got != want {
				t.Errorf("in %s, %q is read as %q, not %q", locale, number.typed, got, want)
			}
		}
	}
}

func TestCargoComesFromFilesAndIsEditedOnAPhone(t *testing.T) {
	c := atCargoTable(start(t, forPlanners).visit("#/plans/new/cargo"))
	c.clipboard("paste", "Item\tLength (mm)\tWidth (mm)\tHeight (mm)\tQty\nDrum\t600\t600\t900\t4\n")
	c.click("#import-accept")
	c.column("length", "600")
	c.sees("#cargo-table", "Length (mm)")
	c.clipboard("paste", "Name\tL (mm)\tW (mm)\tH (mm)\nBale\t500\t400\t300\n") // headings make it a file, whatever the table holds
	c.until(`document.querySelector("#import-accept:enabled")`)
	c.keys(kb.Escape)
	c.until(`!document.querySelector("dialog")`)
	c.column("id", "Drum")
	c.Do(chromedp.SetUploadFiles(chromedp.CSS("#cargo-tools [type=file]"), []string{must(filepath.Abs("../../examples/packing-list.xlsx"))}))
	c.click("#import-accept")
	c.until("document.querySelector(%q)", cargoCell(3, "id"))
	c.click("#cargo-undo")
	c.column("id", "Drum")

	in := workspace.Inputs{
		Objective: "bins", Profile: "freight", Warnings: []string{hostile, "Row 9 was skipped."},
		Rules:      workspace.Rules{Reach: "50", Apart: [][]string{{"Carton 1900", "Carton 1"}}},
		Containers: []workspace.Equipment{{ID: "Van", Sides: workspace.Sides{Length: "300", Width: "170", Height: "180"}}},
	}
	in.Units.Length, in.Units.Weight = "cm", "kg"
	for i := range 2000 {
		in.Items = append(in.Items, workspace.Item{ID: fmt.Sprint("Carton ", i+1), Length: "40.123456", Width: "30", Height: "20"})
	}
	in.Items[1899].Width = "wide"
	plan := must(json.Marshal(object{"format": "cubage-workspace", "version": 1, "name": "Long", "inputs": in, "alternatives": []any{}}))
	var stored struct{ ID string }
	if err := json.Unmarshal([]byte(c.site.want(201, "", "POST /page/plans", string(plan)).body), &stored); err != nil {
		t.Fatal(err)
	}
	c.Do(chromedp.Navigate("about:blank"), chromedp.EmulateViewport(390, 760, chromedp.EmulateMobile, chromedp.EmulateTouch),
		chromedp.Navigate(c.site.url+"/#/plans/"+stored.ID+"/cargo"))
	c = atCargoTable(c.planner)
	c.until("document.querySelector(%q)?.textContent === '40.123'", cargoCell(0, "length"))
	c.sees("#cargo-warnings", "2 notes", hostile)
	c.until(`["#cargo-faults", "#cargo-totals", "#cargo-tools", "#cargo-table"].every(selector => {
		const box = document.querySelector(selector)?.getBoundingClientRect();
		return box && box.top >= 0 && box.bottom <= 760 && box.right <= 390;
	})`)
	c.photograph("cargo-phone")
	c.click("#cargo-faults button")
	c.focusIsOn(cargoCell(1899, "width"))
	c.keys("30\n")
	c.until(`!document.querySelector("#cargo-faults")`)
	c.click("#cargo-duplicate")
	c.click("#cargo-add")
	c.keys("Last\t5\t10\t10\t10\n")
	c.sees("#cargo-totals", "Lines 2,002", "Pieces 2,006")
	c.click("#cargo-warnings summary")
	c.click("#cargo-warnings button")
	c.sees("#cargo-warnings", "1 note")

	c.click("#cargo-more")
	c.fill("#cargo-length-unit", "mm")
	c.click("#cargo-relabel")
	got := c.sent()
	if copied := got.Items[1900]; copied.ID != "Carton 1900 (2)" || !reflect.DeepEqual(copied.Tags, []string{"Carton 1900"}) {
		t.Errorf("the copy of a line that is kept apart is %+v", copied)
	}
	if van := got.Containers[0]; van.Length != "300" || van.Units.Length != "cm" || got.Rules.Reach != "500" || len(got.Warnings) != 1 {
		t.Errorf("with the cargo in mm, the van is %+v, the reach %s and the warnings %q", van, got.Rules.Reach, got.Warnings)
	}
}
