package viewer

import (
	"fmt"
	"strconv"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"github.com/cubage/cubage/api/internal/plantest"
	"github.com/cubage/cubage/internal/testkit/browsertest"
)

func TestPageOpensAPallet(t *testing.T) {
	page := browsertest.Start(t)
	p, s := plantest.Read(t, `
objective: knapsack
pallets: [{id: eur, length: 120, width: 80, height: 100, deck: 14.5}]
containers: [{id: van, length: 120, width: 80, height: 120}]
items: [{id: lamp, length: 60, width: 80, height: 100, value: 21, quantity: 2}]
`, fmt.Sprintf(`
containers:
  - {id: van, length: 120, width: 80, height: 120, placements: [{item: %[1]s, x: 0, y: 0, z: 0, length: 120, width: 80, height: 114.5}]}
pallets:
  - {id: eur, label: %[1]s, length: 120, width: 80, height: 100, placements: [
      {item: lamp, x: 0, y: 0, z: 0, length: 60, width: 80, height: 100},
      {item: lamp, x: 60, y: 0, z: 0, length: 60, width: 80, height: 100}]}
`, strconv.Quote(hostile)))
	open(t, page, p, s)
	page.WantText("#totals", "42")
	page.WantText("#facts", "Pallets and loose pieces 1")
	page.WantText("#piece", "1 of 1 loaded", hostile)
	page.Do(click("#canvas"))
	page.WantText("#container-name", "Pallet "+hostile)
	page.WantText("#facts", "container 1, as piece 1", "114.5")
	page.WantText("#piece", "2 of 2 loaded", "lamp, 60 × 80 × 100")
	page.Do(click("#to-carrier"))
	page.WantText("#container-name", "Container: van")
	page.Do(click("#show-sheets"))
	page.Do(click("#dock-all"))
	page.WantText("#sheets", "Container: van", "1 × Pallet "+hostile)
	page.Do(press("#dock-sheet", kb.End))
	page.WantText("#dock-content", "container 1, step 1", "Layer, 0 to 100 up", "2 × lamp, upright, from side to side")
	wantTrue(t, page, namesStayText)
}
