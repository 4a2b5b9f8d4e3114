package httpapi

import (
	"context"
	"encoding/json"
	"fmt"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"github.com/cubage/cubage/api/internal/workspace"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
)

// dawdler is the search, unless it is given a long time. Then it puts each piece in a container of its own, and waits to be stopped.
type dawdler struct{ engine.Algorithm }

func (d dawdler) Solve(ctx context.Context, req engine.Request, report func(engine.Update)) error {
	if time.Until(req.Deadline) < 20*time.Second || req.Incumbent != nil {
		return d.Algorithm.Solve(ctx, req, report)
	}
	var plan model.Plan
	for i, it := range req.Instance.Items {
		for range it.Quantity {
			plan.Loads = append(plan.Loads, model.Load{Boxes: []model.Box{{Item: i, Size: it.Size}}})
		}
	}
	report(engine.Update{Plan: &plan})
	<-ctx.Done()
	return nil
}

func dawdling(c *Config) {
	forPlanners(c)
	c.Options.Algorithm = "search"
	for i, a := range c.Engine.Algorithms {
		if a.Info().Name == "search" {
			c.Engine.Algorithms[i].Algorithm = dawdler{a.Algorithm}
		}
	}
}

// storeInputs stores a plan that has only inputs, and returns the address of its Plan tab.
func (s *site) storeInputs(name, inputs string) string {
	s.Helper()
	body := fmt.Sprintf(`{"format": "cubage-workspace", "version": 1, "name": %q, "alternatives": [], "inputs": %s}`, name, inputs)
	var entry struct{ ID string }
	if err := json.Unmarshal([]byte(s.want(201, "", "POST /page/plans", body).body), &entry); err != nil {
		s.Fatal(err)
	}
	return "#/plans/" + entry.ID + "/plan"
}

// packsInto presses a button that starts a search, and waits until there are so many alternatives.
func (p planner) packsInto(button string, alternatives int) {
	p.site.Helper()
	p.click(button)
	p.until(`document.querySelectorAll("#alternatives button").length === %d && document.querySelector("#pack")`, alternatives)
}

// With the freight rules off, choosing a preset's axles states no figure, and yet puts the preset's in force.
func TestTurningOnAxlesIsAChangeOfEquipment(t *testing.T) {
	s := start(t, forPlanners)
	p := s.visit(s.storeInputs("Week 12", `{"objective": "bins", "units": {"length": "m", "weight": "kg"}, "profile": "none", "rules": {},
		"containers": [{"id": "ours", "preset": "rigid"}], "items": [{"length": "1", "width": "1", "height": "1", "weight": "8000"}]}`))
	p.packsInto("#pack", 1)
	p.click("#tab-equipment")
	p.click(".equipment-keep")
	p.sees(".equipment-keep", "Kept for next time")
	p.click(".equipment-fittings summary")
	p.fill(`[name="containers[0].axles"]`, "rigid")
	p.click("#tab-plan")
	p.sees("#out-of-date", "Equipment: ours changed")
	p.click("#tab-equipment")
	p.sees(".equipment-keep", "Replace the kept one")
	p.click(".equipment-keep")
	p.sees(".equipment-keep", "Kept for next time")
}

func TestPackingAndComparingInABrowser(t *testing.T) {
	s := start(t, dawdling)
	inputs := strings.Replace(cubeInputs(hostile, 4), `"id": "box"`, fmt.Sprintf(`"id": %q`, hostile), 1)
	inputs = strings.Replace(inputs, `"rules": {}`, `"rules": {"min_support": "0.8"}`, 1)
	address, other := s.storeInputs("Week 12", inputs), s.storeInputs("Week 13", inputs)
	p := s.visit(address)
	p.sees("#no-plan", "No plan yet")

	// The best plan so far is shown, survives a change of tab, and is kept by Stop.
	p.fill("#pack-time", "60")
	p.click("#pack")
	p.sees("#best-so-far", "Best so far")
	p.sees("#totals", "Cost42")
	const mayLeave = `dispatchEvent(new Event("beforeunload", {cancelable: true}))`
	p.until("!" + mayLeave)
	p.click("#tab-rules")
	p.click("#pack-stop")
	p.until(mayLeave)
	p.click("#tab-plan")
	p.sees("#alternatives", "Alternative A", "4 × "+hostile, "cost 42")
	p.sees("#warnings", "ow 9 was skipped")
	p.click("#verdict")
	p.sees("#verdict-detail", "Verified", "no two overlap", "enough of its base supported", "the cargo has no weights")
	p.click("#verdict-detail .buttons button")

	// More time improves the alternative in its place.
	p.click("#more-time")
	p.sees("#alternatives", "1 × "+hostile)
	p.sees("#totals", "the best possible")
	p.until(`document.querySelectorAll("#alternatives button").length === 1`)

	// A change of the inputs leaves the plan, and can be taken back.
	p.click("#tab-equipment")
	p.click("#add-40hc")
	p.click("#tab-plan")
	p.sees("#out-of-date", "Equipment: 40hc added")
	p.sees("#alternatives", "Alternative A out of date")
	p.run(`URL.createObjectURL = (blob) => { blob.text().then((text) => window.saved = text); return "blob:file" };
		HTMLAnchorElement.prototype.click = function () { window.savedAs = this.download }`)
	p.click("#downloads")
	p.click("#download-json")
	p.until(`window.savedAs === "Week 12.json" && window.saved?.includes("this plan is out of date")`)
	p.click("#restore-inputs")
	p.until(`!document.querySelector("#out-of-date")`)
	p.click("#undo-restore")
	p.sees("#out-of-date", "40hc added")
	p.click("#restore-inputs")

	// Alternatives stand side by side, up to their limit.
	p.fill("#pack-time", "0.2")
	for count := 2; count <= 8; count++ {
		p.packsInto("#pack", count)
	}
	p.click("#pack")
	p.sees("#pack-full", "up to 8 alternatives")
	p.click("#pack-make-room")
	p.sees("#comparison", "Cost10.510.5", "Fill50.0 %", "This is the best possible", "8 of at most 8")
	p.fill("#comparison td:nth-of-type(2) .pack-name", hostile)
	p.click("#comparison td:nth-of-type(1) .pack-delete")
	p.click("#comparison .pack-confirm")
	p.sees("#comparison", "7 of at most 8")
	p.click("#comparison td:nth-of-type(1) .pack-show")
	p.sees(`#alternatives [aria-pressed="true"] bdi`, hostile)

	// On a phone the verdict is on the screen, and nothing widens the page.
	p.Do(chromedp.EmulateViewport(390, 740))
	p.until(`document.querySelector("#verdict")?.getBoundingClientRect().bottom < innerHeight && document.querySelector("#page").scrollWidth <= 390`)

	// A search ends when another plan is opened, and leaves nothing there.
	p.fill("#pack-time", "60")
	p.click("#pack")
	p.sees("#best-so-far", "Best so far")
	p.run("location.hash = %q", other)
	p.sees("#no-plan", "No plan yet")
	s.await("cubage_solves_running 0", "GET /metrics")
}

func TestTheVerdictAndTheFaultsInABrowser(t *testing.T) {
	s := start(t, forPlanners)
	p := s.visit("#/plans/new/plan")
	p.sees("#no-plan", "Start with the cargo")
	p.click("#pack")
	p.sees("#pack-faults", "no cargo yet", "Equipment")
	p.click("#pack-mend")
	p.sees("#tabs [aria-current]", "Cargo")

	open := func(name, old, changed string) {
		t.Helper()
		p.run("location.hash = %q", s.storeInputs(name, strings.Replace(cubeInputs(hostile, 9), old, changed, 1)))
		p.sees("h1", name)
		p.sees("#no-plan", "Pack now")
	}
	open("Faulty", `"cost": "10.5"`, `"cost": "dear"`)
	p.click("#pack")
	p.sees("#pack-faults", "box, price", "not a number")
	p.click("#pack-mend")
	p.until(`document.activeElement.value === "dear"`)

	open("Too large", `"width": "1"`, `"width": "3"`)
	p.packsInto("#pack", 1)
	p.sees("#verdict", "Nothing is packed")
	p.until(`!/verified|best possible/i.test(document.querySelector("#page").innerText)`)

	open("Short of stock", `"cost": "10.5"`, `"quantity": "1"`)
	p.packsInto("#pack", 1)
	p.click("#verdict")
	p.sees("#verdict-detail", "Partial plan", "Left out: 1 piece.")

	// A stored plan is verified again when it is opened, whatever its summary says.
	inputs := cubeInputs(hostile, 2)
	result := s.packed(packBody(inputs, nil, ""))
	overlapping := regexp.MustCompile(`"([xyz])":\s*1\b`).ReplaceAllString(result.Solution, `"$1":0`)
	stored := workspace.Workspace{Format: workspace.Format, Version: workspace.Version, Name: "Broken"}
	if err := json.Unmarshal([]byte(inputs), &stored.Inputs); err != nil {
		t.Fatal(err)
	}
	stored.Alternatives = []workspace.Alternative{{ID: "a", Name: "A", Inputs: stored.Inputs, Problem: result.Problem, Solution: overlapping, Summary: result.View.Summary}}
	s.want(200, "", "PUT /page/plans/broken-plan", string(must(json.Marshal(stored))))
	p.run(`location.hash = "#/plans/broken-plan/plan"`)
	p.sees("#verdict", "Breaks rules")
	p.click("#downloads")
	p.until(`document.querySelector("#download-xlsx")?.disabled && document.querySelector("#more-time").disabled && !document.querySelector("#out-of-date")`)
}
