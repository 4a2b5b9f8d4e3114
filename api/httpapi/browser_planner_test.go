package httpapi

import (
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
	p.click("#pack")
	p.sees("#verdict", "Verified")
	p.sees("#totals", "Containers2")
}
