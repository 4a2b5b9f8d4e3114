package httpapi

import (
	"encoding/base64"
	"encoding/json"
	"errors"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/xuri/excelize/v2"

	"github.com/cubage/cubage/api/sheet"
	"github.com/cubage/cubage/internal/testkit/browsertest"
)

// showsFile drops a file, and waits until the dialog has its reading.
func (p planner) showsFile(name, content string) {
	p.site.Helper()
	p.run(`const dataTransfer = new DataTransfer(); dataTransfer.items.add(new File([Uint8Array.from(atob(%q), c => c.charCodeAt(0))], %q));
		document.querySelector("main").dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}))`,
		base64.StdEncoding.EncodeToString([]byte(content)), name)
	p.sees("#import h2", name)
	p.until(`document.querySelector("#import [aria-busy=false]")`)
}

// answers presses the button of a doubt, and waits until that doubt is gone.
func (p planner) answers(name string) {
	p.site.Helper()
	button := `[data-answer="` + name + `"]`
	p.click(button)
	p.until(`!document.querySelector(%q) && document.querySelector("#import [aria-busy=false]")`, button)
}

// storesText waits until the open plan, as the server has it, has each text in its JSON. Quotes are left out of that.
func (p planner) storesText(texts ...string) {
	p.site.Helper()
	p.until(`!location.hash.includes("/new/") && (await (await fetch("page/plans")).text()).includes(location.hash.split("/")[2])`)
	for _, text := range texts {
		p.until(`(await (await fetch("page/plans/" + location.hash.split("/")[2])).text()).replaceAll('"', "").includes(%q)`, text)
	}
}

func startForImports(t *testing.T) planner {
	t.Helper()
	return start(t, func(c *Config) { forPlanners(c); c.DataDir = t.TempDir() }).visit("#/plans/new/cargo")
}

func TestAFileIsShownAsItWasReadAndItsDoubtsAreSettledInPlace(t *testing.T) {
	p := startForImports(t)

	// A valid file asks nothing, and Enter takes it.
	p.showsFile("packing-list.xlsx", string(must(os.ReadFile("../../examples/packing-list.xlsx"))))
	p.sees("#import", "10 lines · 585 pieces", "Fridge-freezer", "15 of 66 × 64 × 192 cm, 67 kg each", "Skipped: rows 1 to 2", "Not used: HS code")
	p.until(`!document.querySelector("#import-questions, #import-warnings, [role=alert]") && document.activeElement.id == "import-accept"`)
	p.fill("#import-column-G", "weight")
	p.sees("#import", "61 kg each", "Gross weight (kg).")
	p.fill("#import-column-G", "ignore")
	p.sees("#import-totals", "no weights")
	p.fill("#import-column-H", "weight")
	p.sees("#import-totals", "8,741.4 kg")
	p.wantsEveryMeaning("#import-column-A", "")
	p.click("#import-accept")
	p.storesText("name:packing-list,", "id:Fridge-freezer,length:66")

	// The choice for one file does not carry over to the next, even of the same name.
	const doubtful = "Item;Length (cm);Width (cm);Height (cm);Qty;Weight (kg)\nCoil;200;200;200;1;57.000\n"
	p.showsFile("coils.csv", doubtful)
	p.until(`document.querySelector("#import-accept").disabled`)
	p.Do(chromedp.KeyEvent(kb.Tab), chromedp.KeyEvent(kb.Enter))
	p.sees("#import-totals", "8 m³ · 57 kg")
	p.showsFile("coils.csv", doubtful)
	p.sees("#import-questions", "is it 57 or 57000?")
	p.answers("decimal=comma")
	p.sees("#import-totals", "57,000 kg")
	p.Do(chromedp.KeyEvent(kb.Escape))
	p.until(`!document.querySelector("#import")`)

	// A pasted table with no header and no units, on a phone.
	p.Do(chromedp.EmulateViewport(390, 760))
	p.showsFile("Pasted table.tsv", "Fridge-freezer\t1200\t800\t950\t12\n"+hostile+"\t600\ttbc\t900\t20\n")
	for _, answer := range []string{"length=B", "width=C", "height=D", "unit=mm", "quantity=E", "id=A"} {
		p.answers(answer)
	}
	p.sees("#import", hostile, "12 of 1,200 × 800 × 950 mm", "1 cell cannot be read", "converted to cm", "Scroll sideways")
	p.until(`[...document.querySelectorAll("#import .buttons button, #import-totals")].map(e => e.getBoundingClientRect()).every(r => r.right <= 390 && r.bottom <= 760)`)
	p.photograph("import-phone")
	p.click("#import-add")
	p.storesText("id:Fridge-freezer (2),length:120,width:80,height:95,quantity:12", "length:60,width:tbc,height:90", "name:packing-list,")

	// Containers alone become equipment, which keeps its size when cargo in other units comes.
	p.showsFile(hostile+".csv", "Name,Length (m),Width (m),Height (m),Payload (t)\nTruck,7,2.4,2.5,8\n")
	p.sees("#import-totals", "1 container type")
	p.wantsEveryMeaning("#import-container-column-A", "container.")
	p.click("#import-accept")
	p.until(`location.hash.endsWith("/equipment")`)
	p.showsFile("paint.csv", "Item,L (in),W (in),H (in),Qty,IMDG class,Incompatible with,Note\nPaint,10,10,10,4,3,,Do not stack\nRice,10,10,10,4,,class 3,\n")
	p.sees("#import-warnings", "looks like a rule")
	p.click("#import-accept")
	p.until(`location.hash.endsWith("/cargo")`)
	p.storesText("units:{length:in,weight:kg},items:[{id:Paint", "units:{length:m,weight:t},length:7", "apart:[[not with class 3,class 3]]", "warnings:[paint.csv: row 2, column H")

	// A workbook has two lists to choose from, and containers.
	p.showsFile("months.xlsx", monthsAndContainers(t))
	p.answers("sheet=June")
	p.sees("#import", "7 pieces", "1 container type", "The workbook's containers", "containers replace the plan's")
	p.click("#import-items_only")
	p.until(`!document.querySelector("#import-container-column-A")`)
	p.click("#import-items_only")
	p.sees("#import", "The workbook's containers")
	p.click("#import-accept")
	p.storesText("items:[{id:June", "containers:[{id:40hc,preset:40hc", "rules:{},profile:freight}")

	// A problem brings all that it holds.
	p.showsFile("half-loaded.yaml", string(must(os.ReadFile("../../examples/half-loaded.yaml"))))
	p.sees("#import-contents", "Placed already3 pieces")
	p.click("#import-accept")
	p.storesText("fixed:[{id:20ft")
}

func monthsAndContainers(t *testing.T) string {
	t.Helper()
	book := excelize.NewFile()
	header := []any{"Item", "Length (cm)", "Width (cm)", "Height (cm)", "Qty"}
	for name, rows := range map[string][][]any{
		"May": {header, {"May", 10, 20, 30, 5}}, "June": {header, {"June", 10, 20, 30, 7}}, "Containers": {{"Preset", "Cost"}, {"40hc", 3050}},
	} {
		must(book.NewSheet(name))
		if err := errors.Join(book.SetSheetRow(name, "A1", &rows[0]), book.SetSheetRow(name, "A2", &rows[1])); err != nil {
			t.Fatal(err)
		}
	}
	return must(book.WriteToBuffer()).String()
}

// wantsEveryMeaning checks that a column's list offers each field of package sheet that has the prefix, in plain words.
func (p planner) wantsEveryMeaning(selector, prefix string) {
	p.site.Helper()
	quoted := string(must(json.Marshal(selector)))
	offered := browsertest.Eval[map[string]string](p.Page, `Object.fromEntries([...document.querySelector(`+quoted+`).options].map(o => [o.value, o.text]))`)
	for _, field := range sheet.Fields() {
		isWanted := strings.HasPrefix(field, "container.") == (prefix != "") && field != "order" // a plan is one order
		if isWanted && !regexp.MustCompile(`^[A-Z][^_]+$`).MatchString(offered[field]) {
			p.site.Errorf("%s is offered as %q", field, offered[field])
		}
	}
}
