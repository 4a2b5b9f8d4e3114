package httpapi

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/cubage/cubage/internal/testkit/browsertest"
)

// prints prints the page, and checks that the paper has each of the texts.
func (p planner) prints(texts ...string) string {
	p.site.Helper()
	p.run(`addEventListener("beforeprint", () => window.onPaper = document.querySelector("#paper").textContent, {once: true})`)
	browsertest.Run(p.Page, chromedp.PrintToPDF())
	paper := strings.Join(strings.Fields(browsertest.Eval[string](p.Page, "window.onPaper")), " ")
	for _, text := range texts {
		if !strings.Contains(paper, text) {
			p.site.Errorf("the paper lacks %q: %.2000s", text, paper)
		}
	}
	return paper
}

func TestDockSheetsInTheWorkspace(t *testing.T) {
	s := start(t, forPlanners)
	p := s.visit(s.storeInputs("Week 12", fmt.Sprintf(`{
		"objective": "bins", "profile": "none", "rules": {}, "units": {"length": "in", "weight": "lb"},
		"items": [{"id": %q, "length": "39.370079", "width": "40", "height": "60", "weight": "80", "quantity": "9", "rotation": "none", "fragility": "1"}],
		"containers": [{"id": "van", "length": "120", "width": "80", "height": "60"}]}`, hostile)))
	p.click("#tab-dock")
	p.sees("#no-plan", "No plan yet")
	p.prints("No dock sheets", "Nothing has been packed")

	p.click("#pack")
	p.until(`document.querySelector("#alternatives button") && document.querySelector("#pack")`)
	p.click("#tab-dock")
	line := "2 × " + hostile + ", upright, from wall to wall, on the floor"
	p.sees("#dock-content", "Container 1 of 2: van", "Step 1 of", line, "fragile", "heavy", "80 lb each")
	p.until(`document.querySelector("#downloads") && !document.querySelector(".load-list")`)
	p.click("#dock-coordinates")
	p.sees(".load-list", "39.37 × 40 × 60")
	p.until(`!/\.\d{4}/.test(document.querySelector("#dock-content").innerText)`)
	p.click("#dock-coordinates")

	// Every tab prints all containers. Only the button for it prints one.
	p.run(`window.print = () => {}`)
	p.fill("#dock-sheet", "1")
	p.click("#dock-print-one")
	if paper := p.prints("Container 2 of 2"); strings.Contains(paper, "Container 1 of 2") {
		t.Errorf("both containers are printed: %s", paper)
	}
	p.click("#tab-equipment")
	if paper := p.prints("Week 12", "Container 1 of 2", "Container 2 of 2", line); strings.Contains(paper, "out of date") {
		t.Errorf("the plan is called out of date: %s", paper)
	}
	p.click("#add-40hc")
	if paper := p.prints(); strings.Count(paper, "This plan is out of date") != 2 {
		t.Errorf("not each sheet says that it is out of date: %s", paper)
	}

	// The place is kept through a change of tab.
	p.Do(chromedp.EmulateViewport(390, 740))
	p.click("#tab-dock")
	p.click("#dock-one")
	p.click("#dock-next")
	p.click("#tab-rules")
	p.click("#tab-dock")
	p.sees("#dock-content", "Container 2 of 2", "This plan is out of date", "Step 1 of")
	p.until(`document.querySelector("#dock-next").getBoundingClientRect().bottom <= innerHeight && document.querySelector("#page").scrollWidth <= 390`)
}

func TestAPlanThatBreaksARuleHasNoDockSheets(t *testing.T) {
	const (
		sides    = `"length": 2, "width": 2, "height": 2`
		problem  = `{"items": [{"id": "a", ` + sides + `, "quantity": 2}], "containers": [{"id": "c", ` + sides + `}]}`
		piece    = `{"item": "a", "x": 0, "y": 0, "z": 0, ` + sides + `}`
		solution = `{"containers": [{"id": "c", ` + sides + `, "placements": [` + piece + `, ` + piece + `]}]}`
		inputs   = `{"objective": "bins", "profile": "none", "rules": {}, "units": {}, "items": [], "containers": []}`
	)
	s := start(t, forPlanners)
	stored := s.want(201, "", "POST /page/plans", fmt.Sprintf(`{"format": "cubage-workspace", "version": 1, "name": "Overlap", "inputs": %[1]s, "alternatives": [
		{"id": "a", "name": "Plan A", "inputs": %[1]s, "problem": %[2]q, "solution": %[3]q, "summary": {"containers": [], "measure": "containers", "value": "1", "violations": 1}}]}`,
		inputs, problem, solution))
	var entry struct{ ID string }
	if err := json.Unmarshal([]byte(stored.body), &entry); err != nil {
		t.Fatal(err)
	}
	p := s.visit("#/plans/" + entry.ID + "/dock")
	p.sees("#no-sheets", "breaks rules")
	if paper := p.prints("breaks rules"); strings.Contains(paper, "Step") {
		t.Errorf("steps are printed: %s", paper)
	}
}
