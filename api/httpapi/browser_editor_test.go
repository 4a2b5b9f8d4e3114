package httpapi

import (
	"encoding/json"
	"fmt"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/cubage/cubage/api/internal/workspace"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/testkit/browsertest"
)

// handEditor edits a plan in a browser.
type handEditor struct{ planner }

// storeVan stores a plan in which a box stands on a crate at the front of a van, with a drum further back. It returns its address.
func (s *site) storeVan() string {
	s.Helper()
	in := workspace.Inputs{
		Objective: model.Bins, Units: model.Units{Length: "cm", Weight: "kg"}, Profile: model.ProfileNone, Rules: workspace.Rules{MinSupport: "0.75"},
		Items: []workspace.Item{
			{ID: "Crate", Length: "60.5", Width: "50", Height: "40", Weight: "30", Rotation: model.RotateUpright},
			{ID: hostile, Length: "40", Width: "30", Height: "20", Weight: "5", Rotation: model.RotateUpright},
			{ID: "Drum", Length: "50", Width: "40", Height: "60", Weight: "20"},
		},
		Containers: []workspace.Equipment{{
			ID: "Van", Sides: workspace.Sides{Length: "300", Width: "100", Height: "100"}, Balance: workspace.Sides{Length: "0.48"},
			Axles: &workspace.Axles{Front: workspace.Axle{X: "0"}, Rear: workspace.Axle{X: "290", Max: "900"}},
		}},
	}
	var solution model.Solution
	if err := json.Unmarshal(fmt.Appendf(nil, `{"containers": [{"id": "Van", "length": 300, "width": 100, "height": 100, "placements": [
		{"item": "Crate", "x": 0, "y": 0, "z": 0, "length": 60.5, "width": 50, "height": 40},
		{"item": %q, "x": 0, "y": 0, "z": 40, "length": 40, "width": 30, "height": 20},
		{"item": "Drum", "x": 200.3, "y": 0, "z": 0, "length": 50, "width": 40, "height": 60}]}]}`, hostile), &solution); err != nil {
		s.Fatal(err)
	}
	result := must(workspace.NewResult(must(workspace.Compose(&in)).Problem, &solution, nil))
	stored := must(json.Marshal(workspace.Workspace{
		Format: workspace.Format, Version: workspace.Version, Name: "Van", Inputs: in,
		Alternatives: []workspace.Alternative{{ID: "a", Name: "Plan A", Inputs: in, Problem: result.Problem, Solution: result.Solution, Summary: result.View.Summary}},
	}))
	var entry struct{ ID string }
	if err := json.Unmarshal([]byte(s.want(201, "", "POST /page/plans", string(stored)).body), &entry); err != nil {
		s.Fatal(err)
	}
	return "#/plans/" + entry.ID + "/plan"
}

// press presses keys in the picture.
func (e handEditor) press(keys string, modifiers ...chromedp.Modifier) {
	e.site.Helper()
	e.run(`document.querySelector("#canvas").focus()`)
	e.Do(chromedp.KeyEvent(keys, chromedp.KeyModifiers(modifiers...)))
}

// standsAt waits until every edit is judged, and the selected piece is at a position such as "0 10 40".
func (e handEditor) standsAt(position string) {
	e.site.Helper()
	e.until(`document.querySelector(".editor-tools[aria-busy=false]") && [..."xyz"].map(axis => document.querySelector("#edit-" + axis)?.value).join(" ") === %q`, position)
}

// selectNamed goes through the pieces until one of this item is selected.
func (e handEditor) selectNamed(item string) {
	e.site.Helper()
	e.until(`document.querySelector("#edit-card h2")?.textContent === %q || document.querySelector("#edit-next")?.click()`, item)
}

// findInPicture returns a line across the screen along which the tooltip names an item.
func (e handEditor) findInPicture(item string) (box struct{ Left, Right, Y float64 }) {
	e.site.Helper()
	found := browsertest.Eval[[3]float64](e.Page, fmt.Sprintf(`(() => {
		const canvas = document.querySelector("#canvas"), tip = document.querySelector("#tooltip"), r = canvas.getBoundingClientRect();
		const at = (clientX, clientY) => canvas.dispatchEvent(new PointerEvent("pointermove", {clientX, clientY})) && !tip.hidden && tip.firstChild.textContent === %q;
		for (let y = r.top; y < r.bottom; y += 25) for (let x = r.left; x < r.right; x += 25) if (at(x, y)) {
			let left = x, right = x;
			y += 8;
			while (at(left - 2, y)) left -= 2;
			while (at(right + 2, y)) right += 2;
			return [left, right, y];
		}
	})()`, item))
	box.Left, box.Right, box.Y = found[0], found[1], found[2]
	return box
}

func (e handEditor) drag(fromX, toX, y float64, beforeRelease func()) {
	e.site.Helper()
	e.Do(chromedp.MouseEvent(chromedp.MousePressed, fromX, y, chromedp.ButtonLeft), chromedp.MouseEvent(chromedp.MouseMoved, toX, y, chromedp.ButtonLeft))
	beforeRelease()
	e.Do(chromedp.MouseEvent(chromedp.MouseReleased, toX, y, chromedp.ButtonLeft))
}

func TestEditingAPlanByHand(t *testing.T) {
	s := start(t, forPlanners)
	e := handEditor{s.visit(s.storeVan())}
	e.sees("#verdict", "Verified")
	e.sees("#markings", "Balance window")
	e.sees("#axles", "Departure", "900")
	e.run(`window.firstCanvas = document.querySelector("#canvas")`)

	// Quick keys are each made on the plan that the last has left.
	e.press(kb.Enter + kb.ArrowRight + kb.ArrowRight + kb.ArrowUp)
	e.sees("#edit-card h2", "Drum")
	e.standsAt("202.3 1 0")
	e.press(kb.ArrowRight, chromedp.ModifierShift)
	e.standsAt("250 1 0")
	e.press(kb.ArrowRight)
	e.sees("#edit-status", "no further")
	e.press("r")
	e.sees("#edit-piece", "40 × 50 × 60 cm")
	e.press("t")
	e.sees("#edit-piece", "40 × 60 × 50 cm", "on its side")
	e.press("zzzzzz", chromedp.ModifierCtrl)
	e.standsAt("200.3 0 0")
	e.press("y", chromedp.ModifierCtrl)
	e.standsAt("201.3 0 0")
	e.click("#edit-undo")
	e.standsAt("200.3 0 0")

	// A dragged piece snaps to its neighbour, and comes to rest on top of it. Escape gives a drag up.
	e.click("#viewpoints [value=top]")
	box, drum := e.findInPicture(hostile), e.findInPicture("Drum")
	grip := (box.Left + box.Right) / 2
	e.Do(chromedp.MouseClickXY(grip, box.Y))
	e.sees("#edit-card h2", hostile)
	e.drag(grip, drum.Left-100, box.Y, func() {
		e.until(`document.querySelector("#edit-z").value === "0"`)
		e.press(kb.Escape)
	})
	e.standsAt("0 0 40")
	// The two tops are level, and their outer edges 250.3 cm apart.
	e.drag(grip, grip+(drum.Right-box.Left)*199/250.3, box.Y, func() {})
	e.standsAt("200.3 0 60")
	e.sees("#verdict", "Verified")
	e.sees("#edit-piece", "Piece 3 of 3")

	// A typed position is exact, and may break a rule. That plan is stored, and can be mended later.
	e.fill("#edit-x", "far")
	e.sees("#edit-x-fault", "not a number")
	e.fill("#edit-x", "230,3")
	e.sees("#violations", hostile, "has 50 % of its base supported, but needs 75 %")
	e.sees("#verdict", "Breaks rules")
	e.photograph("broken")
	e.click("#tab-cargo")
	e.click("#tab-plan")
	e.standsAt("230.3 0 60")
	e.until(`document.querySelector("#canvas") === firstCanvas`)
	e.sees("#top", "Saved")
	e.Do(chromedp.Reload())
	e.click("#violations li button")
	e.standsAt("230.3 0 60")
	e.fill("#edit-x", "100")
	e.sees("#violations", "hangs in the air")
	e.click("#let-down")
	e.sees("#verdict", "Verified")

	// Out of the plan, into a new container, and back.
	e.press("nn" + kb.Delete)
	e.sees("#not-packed", "1 × Crate", "by hand")
	e.fill("#put-target", "A new Van")
	e.click("#not-packed li button")
	e.sees("#container-name", "Container 2 of 2")
	e.until(`!document.querySelector("#not-packed")`)
	e.click("#edit-transfer")
	e.sees("#container-name", "Container: Van")
	e.standsAt("0 0 0")

	// A pin holds what the piece rests on too, against edits and against packing.
	e.press("n")
	e.standsAt("100 0 0")
	e.fill("#edit-x", "205")
	e.fill("#edit-z", "60")
	e.standsAt("205 0 60")
	e.click("#pack-rest")
	e.sees("#edit-status", "Pin the pieces")
	e.press("p" + kb.ArrowLeft)
	e.sees("#edit-pins", "2 pieces pinned")
	e.sees("#edit-status", "is pinned")
	e.press("n" + kb.Delete)
	e.sees("#not-packed", "Crate")
	e.packsInto("#pack-rest", 2)
	e.sees("#totals", "all packed")
	e.sees("#edit-pins", "2 pieces pinned")
	e.selectNamed(hostile)
	e.standsAt("205 0 60")
	e.click("#pin-container")
	e.sees("#edit-pins", "3 pieces pinned")
	e.click("#unpin-all")
	e.sees("#edit-pins", "Nothing pinned")

	// An answer that comes late goes to its own alternative, and leaves the one that is shown alone.
	e.run(`const send = fetch, gate = new Promise(open => window.answer = open);
		window.fetch = async (path, init) => { if (path === "page/judge") await gate; return send(path, init) }`)
	e.press(kb.ArrowRight)
	e.click("#alternatives button")
	e.sees("#not-packed", "Crate")
	e.run("answer()")
	e.until(`document.querySelector(".editor-tools[aria-busy=false]")`)
	e.sees("#not-packed", "Crate")
	e.click("#alternatives button:last-of-type")
	e.selectNamed(hostile)
	e.standsAt("206 0 60")

	// On a phone, what an edit breaks is said in the picture. A plan may be emptied, and filled again.
	e.Do(chromedp.EmulateViewport(390, 760))
	e.click("#edit-tip")
	e.sees("#edit-status", "may not stand this way")
	e.until(`document.querySelector(".editor-broken").getBoundingClientRect().bottom < innerHeight && document.querySelector("#page").scrollWidth <= innerWidth`)
	e.press(kb.Delete + "n" + kb.Delete + "n" + kb.Delete)
	e.sees("#scene-note", "Nothing is packed")
	e.until(`!document.querySelector("#verdict").textContent.includes("Verified")`)
	e.click("#not-packed li button")
	e.sees("#edit-piece", "Piece 1 of 1")
}

func TestAPlanIsEditedWithoutWebGL(t *testing.T) {
	s := start(t, forPlanners)
	e := handEditor{planner{browsertest.Start(t, chromedp.Flag("disable-3d-apis", true)), s}}
	e.Do(chromedp.Navigate(s.url + "/" + s.storeVan()))
	e.sees("#scene-note", "WebGL")
	e.sees("#facts", "300 × 100 × 100 cm")
	e.click("#edit-next")
	e.fill("#edit-y", "60")
	e.standsAt("200.3 60 0")
}
