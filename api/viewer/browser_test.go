package viewer

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/cubage/cubage/api/internal/plantest"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/testkit/browsertest"
)

const hostile = `</script><script>window.ran=1</script><img src=x onerror="window.ran=1"><!--`

// route has the hostile name in every place where a user's text can stand.
func route(t *testing.T) (*model.Problem, *model.Solution) {
	name := strconv.Quote(hostile)
	return plantest.Read(t, fmt.Sprintf(`
name: %[1]s
units: {length: cm, weight: %[1]s}
containers: [{id: %[1]s, length: 60, width: 20, height: 20}]
items:
  - {id: %[1]s, length: 40, width: 20, height: 20, weight: 1, stop: 7, quantity: 2}
  - {id: lamp, length: 19.5, width: 20, height: 10, weight: 1.5, stop: 3, quantity: 3}
`, name), fmt.Sprintf(`
containers:
  - {id: %[1]s, length: 60, width: 20, height: 20, placements: [
      {item: %[1]s, x: 0, y: 0, z: 0, length: 40, width: 20, height: 20},
      {item: lamp, x: 40.25, y: 0, z: 0, length: 19.5, width: 20, height: 10},
      {item: lamp, x: 40.25, y: 0, z: 10, length: 19.5, width: 20, height: 10}]}
  - {id: %[1]s, length: 60, width: 20, height: 20, placements: [
      {item: lamp, x: 0, y: 0, z: 0, length: 19.5, width: 20, height: 10}]}
  - {id: %[1]s, length: 60, width: 20, height: 20, placements: []}
unpacked: [{item: %[1]s, quantity: 1, reason: %[1]s}]
`, name))
}

func open(t *testing.T, page *browsertest.Page, p *model.Problem, s *model.Solution) {
	t.Helper()
	var html bytes.Buffer
	path := filepath.Join(t.TempDir(), "plan.html")
	if err := Write(&html, p, s); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, html.Bytes(), 0o600); err != nil {
		t.Fatal(err)
	}
	page.OpenFile(path)
}

func click(selector string) chromedp.Action[chromedp.Void] {
	return chromedp.Click(chromedp.CSS(selector))
}

func press(selector, keys string) chromedp.Action[chromedp.Void] {
	return chromedp.SendKeys(chromedp.CSS(selector), keys)
}

func wantTrue(t *testing.T, page *browsertest.Page, expression string) {
	t.Helper()
	if !browsertest.Eval[bool](page, expression) {
		t.Errorf("%s is false", expression)
	}
}

// namesStayText does not lean on the page's policy: it also looks for elements made from a name.
const namesStayText = `window.ran === undefined && document.images.length === 0 && document.scripts.length === 2`

// coloredPixels counts the pixels of boxes. The container is grey.
func coloredPixels(page *browsertest.Page) int { return pixelsWhere(page, "Math.abs(red - blue) > 70") }

// pixelsWhere has the slider ask for a frame, and counts its pixels whose red, green and blue meet a condition.
func pixelsWhere(page *browsertest.Page, condition string) int {
	return browsertest.Eval[int](page, `new Promise((resolve) => {
		document.getElementById("step").dispatchEvent(new Event("input"));
		requestAnimationFrame(() => {
			const pen = new OffscreenCanvas(200, 100).getContext("2d");
			pen.drawImage(document.getElementById("canvas"), 0, 0, 200, 100);
			const { data } = pen.getImageData(0, 0, 200, 100);
			const meets = (red, green, blue) => `+condition+`;
			resolve(data.filter((red, i) => i % 4 === 0 && meets(red, data[i + 1], data[i + 2])).length);
		});
	})`)
}

func TestPageIn3D(t *testing.T) {
	page := browsertest.Start(t)
	p, s := route(t)
	open(t, page, p, s)
	page.WantText("h1", hostile)
	page.WantText("#totals", "1 not packed", "partial plan")
	page.WantText("#unpacked", hostile)
	page.WantText("#legend", hostile+" 1", "lamp 2")
	page.WantText("#facts", "99.2 %", "42.5 cm 71 % of length")
	page.WantText("#piece", "3 of 3 loaded", "lamp, 19.5 × 20 × 10 cm, at x 40.25, y 0, z 10 cm")
	all := coloredPixels(page)

	page.Do(press("#step", kb.ArrowLeft+kb.ArrowLeft))
	page.WantText("#piece", "1 of 3 loaded", hostile)
	page.WantText("#facts", "so far 20 cm")
	one := coloredPixels(page)
	page.Do(click("#previous-step"))
	if none := coloredPixels(page); none != 0 || one == 0 || one >= all {
		t.Errorf("0, 1 and 3 boxes cover %d, %d and %d pixels", none, one, all)
	}

	page.Do(press("#step", kb.End), click("#legend li:last-child button"))
	if lamps := coloredPixels(page); lamps == 0 || lamps >= all {
		t.Errorf("the lamps alone cover %d pixels, and all boxes %d", lamps, all)
	}
	page.Do(press("#coloring", kb.ArrowDown), click("#viewpoints [value=side]"), click("#canvas"))
	page.WantText("#legend", "Stop 3 2 Stop 7 1")
	page.WantText("#tooltip", hostile, "1 of 3", "40 × 20 × 20 cm")
	near := coloredPixels(page)
	page.Do(press("#canvas", "--"))
	if far := coloredPixels(page); far == 0 || far >= near {
		t.Errorf("from afar the boxes cover %d pixels, and %d at first", far, near)
	}

	page.Do(click("#next-container"))
	page.WantText("#container-name", "Container 2 of 3: "+hostile)
	page.Do(click("#play"), chromedp.WaitReady(chromedp.CSS("#play[aria-pressed=false]")))
	page.WantText("#piece", "1 of 1 loaded")
	page.Do(click("#next-container"))
	page.WantText("#piece", "0 of 0 loaded")
	wantTrue(t, page, `new Promise((resolve) => requestAnimationFrame(() => {
		window.requestAnimationFrame = () => resolve(false);
		setTimeout(resolve, 200, true); // a page at rest asks for no frame
	}))`)

	// Printing builds the sheets, though they have never been shown.
	if paper := printed(page); strings.Count(paper, "Container ") != 3 || !strings.Contains(paper, "Container 3 of 3: "+hostile) {
		t.Errorf("the paper has %s", paper)
	}
	wantTrue(t, page, namesStayText)

	page.Do(chromedp.EmulateViewport(360, 740))
	wantTrue(t, page, `document.documentElement.scrollWidth <= 360`)

	page.ExpectError("Trusted")
	wantTrue(t, page, `try { document.body.innerHTML = "<b>"; false } catch { true }`)
}

func TestPageWithoutWebGL(t *testing.T) {
	page := browsertest.Start(t, chromedp.Flag("disable-3d-apis", true))
	p, s := route(t)
	open(t, page, p, s)
	page.WantText("#notice", "WebGL")
	wantTrue(t, page, `!document.querySelector(".load-list")`)
	page.Do(click("#dock-coordinates"))
	page.WantText(".load-list", "1 1 "+hostile+" 0 0 0 40 × 20 × 20 1 7", "3 2 lamp 40.25 0 10 19.5 × 20 × 10 1.5 3")
	wantTrue(t, page, namesStayText)
	// From above, the large box is on the left in the first colour, and a lamp on the right in the second.
	wantTrue(t, page, `{
		const pen = document.querySelector(".dock-overview canvas").getContext("2d");
		const color = (x) => String(pen.getImageData(x, 100, 1, 1).data);
		color(300) === "91,155,224,255" && color(1400) === "245,167,66,255";
	}`)

	// A plan that is too large for steps has its list, in parts, and none of it is lost.
	p, s = cubes(46, 13)
	open(t, page, p, s)
	page.Do(press("#dock-sheet", kb.End))
	page.WantText("#dock-print", "Print part 92 of 92")
	page.WantText(".load-list tbody tr:last-child", "2197 cube 1,200 1,200 1,200")
	if paper := printed(page); !strings.Contains(paper, "Part 92 of 92") || !strings.Contains(paper, "too large for steps") {
		t.Errorf("the paper has %.500s", paper)
	}

	p, s = plantest.Read(t, "items: [{id: a, length: 999999.929999, width: 1, height: 1}]\nobjective: bounding-box",
		"containers: [{length: 999999.929999, width: 1, height: 1, placements: [{item: a, x: 0, y: 0, z: 0, length: 999999.929999, width: 1, height: 1}]}]")
	open(t, page, p, s)
	page.Do(click("#dock-coordinates"))
	page.WantText(".load-list", "999,999.93 × 1 × 1")

	p, s = plantest.Read(t, "items: [{id: a, length: 2, width: 2, height: 2}]\ncontainers: [{id: c, length: 4, width: 2, height: 5}]\n", "{containers: [], unpacked: [{item: a, quantity: 1}]}")
	open(t, page, p, s)
	page.WantText("body", "Nothing is packed", "Not packed: 1 piece")
}

// truck has every kind of equipment, and a plan that claims to stand though its second piece tips.
func truck(t *testing.T) (*model.Problem, *model.Solution) {
	return plantest.Read(t, fmt.Sprintf(`
units: {length: cm, weight: kg}
containers:
  - id: truck
    length: 600
    width: 240
    height: 240
    tare: 3000
    door: {height: 220}
    balance: {length: 0.05}
    obstacles: [{x: 350, length: 80, width: 30, height: 40}]
    axles: {front: {x: -100, empty: 2000, max: 5000}, rear: {x: 400, empty: 1000, max: 8000}}
items:
  - {id: %[1]s, length: 120, width: 240, height: 100, weight: 1000, quantity: 2, stop: 9, fragility: 2, max_layers: 2}
  - {id: drum, length: 120, width: 80, height: 100, weight: 1000, stop: 4, floor_only: true}
`, strconv.Quote(hostile)), fmt.Sprintf(`
warnings: ["off centre: stale", %[1]s]
containers:
  - {id: truck, length: 600, width: 240, height: 240, report: {stands: proven}, placements: [
      {item: %[1]s, x: 60, y: 0, z: 0, length: 120, width: 240, height: 100},
      {item: %[1]s, x: 140, y: 0, z: 100, length: 120, width: 240, height: 100},
      {item: drum, x: 480, y: 70, z: 0, length: 120, width: 100, height: 80}]}
`, strconv.Quote(hostile)))
}

func TestPageShowsTheLoadReport(t *testing.T) {
	page := browsertest.Start(t)
	p, s := truck(t)
	open(t, page, p, s)
	const axles = "Front Rear Departure 2,680 3,320 After stop 4 2,960 2,040 Limit 5,000 8,000"
	facts := []string{"Stands no piece 2", "Gross weight 6,000 kg", "Loading metres 5.4", "Door opening 240 × 220 cm", "Pieces tipped 1", "1.1 % to the front, limit 5.0 %"}
	page.WantText("#totals", "does not stand")
	page.WantText("#warnings", "5 warnings", hostile, "Does not stand: piece 2", "Weak support", "Needs bracing", "Pieces tipped: piece 3")
	page.WantText("#report", facts...)
	page.WantText("#axles", axles)
	page.WantText("#gaps", "Front wall 0 60 240", "Between parts 180 300 240")
	page.WantText("#markings", "Obstacle Gap to brace Door opening Balance window")
	page.WantText("#marks", "front 2,680 kg", "rear 3,320 kg")
	page.WantText("#piece", "on its side, on the floor")

	// With no piece in, the green is the balance window's and the dark grey the tyres'.
	page.Do(press("#step", kb.Home))
	for _, color := range []string{"green > red + 25 && green > blue + 5", "red === 0x39 && green === 0x43 && blue === 0x4f"} {
		if pixelsWhere(page, color) == 0 {
			t.Errorf("no pixel has %s", color)
		}
	}
	page.Do(chromedp.EmulateViewport(360, 740))
	wantTrue(t, page, `document.documentElement.scrollWidth <= 360`)

	page.Do(click("#show-sheets"))
	page.Do(click("#dock-all"))
	page.WantText("#sheets", append(facts, "Does not stand: piece 2", axles, "First: Leave 60 cm free at the front wall", "FRAGILE", "TIPPED", "HEAVY")...)
	wantTrue(t, page, `document.documentElement.scrollWidth <= 360`)
	wantTrue(t, page, namesStayText)
}
