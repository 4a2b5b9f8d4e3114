package httpapi

import (
	"strings"
	"testing"
)

const twoConsignees = "Item,Qty,Length (cm),Width (cm),Height (cm),Weight (kg),Consignee\ncrate,2,100,100,100,50,North\ndrum,3,100,100,100,50,South\n"

func TestConsigneesGetContainersOfTheirOwnInABrowser(t *testing.T) {
	p := startForImports(t)
	p.showsFile("orders.csv", twoConsignees)
	p.click("#import-accept")
	p.click("#cargo-next")
	p.click("#add-20gp")
	p.click("#equipment .form-next")
	p.click(named("rules.groups_apart"))
	p.click("#rules-next")
	p.sees("#verdict", "Verified")
	p.sees("#totals", "Containers2")
}

func TestAListOfSizesDroppedOnTheEquipmentTabIsEquipment(t *testing.T) {
	const sizes = "Name,Length (cm),Width (cm),Height (cm),Cost\nswap body,765,248,270,900\n"
	p := startForImports(t)
	for _, c := range []struct{ tab, name, content, want string }{
		{"Equipment", "fleet.csv", sizes, "Use this equipment"},
		{"Equipment", "orders.csv", twoConsignees, "Use this cargo"},
		{"Cargo", "sizes.csv", sizes, "Use this cargo"},
	} {
		p.click("#tab-" + strings.ToLower(c.tab))
		p.sees("#tabs [aria-current]", c.tab)
		p.showsFile(c.name, c.content)
		p.sees("#import-accept", c.want)
		p.click("#import-cancel")
	}
}

func TestWhatHindersPackingIsNamedAsOnItsTab(t *testing.T) {
	s := start(t, forPlanners)
	p := s.visit(s.storeInputs("Truck", `{"objective": "bins", "profile": "freight", "units": {"length": "in", "weight": "lb"}, "rules": {},
		"items": [{"length": "48", "width": "40", "height": "50", "weight": "900"}],
		"containers": [{"id": "ours", "length": "288", "width": "96", "height": "96", "max_weight": "12,000 ", "axles": {"front": {}, "rear": {"x": "200"}}}]}`))
	p.click("#pack")
	p.sees("#pack-faults", "ours, front axle, distance from the front wall: is missing", "ours, payload: 12,000 has two meanings")
}

func TestLargeVolumesAreInCubicMetresInABrowser(t *testing.T) {
	p := startForImports(t)
	p.showsFile("orders.csv", twoConsignees)
	p.click("#import-accept")
	p.click("#tab-rules")
	p.click("#goal-bounding-box")
	p.click("#pack")
	p.sees("#totals", "Volume5 m³")
	p.click("#compare")
	p.sees("#comparison", "5 m³ (volume)")
}
