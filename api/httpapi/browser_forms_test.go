package httpapi

import (
	"fmt"
	"net/http"
	"strconv"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// named selects the field for a path of the inputs.
func named(path string) string { return fmt.Sprintf("[name=%q]", path) }

// wantsChecked waits until `sent` meets a condition.
func (p planner) wantsChecked(condition string) {
	p.site.Helper()
	p.until("(() => { try { return %s } catch { return false } })()", condition) // an earlier request may lack a field
}

// watchChecks makes the page keep, as `sent`, the last inputs that it sent to be checked.
func (p planner) watchChecks() {
	p.site.Helper()
	p.run(`const send = fetch; window.fetch = (path, init) => { if (path === "page/check") window.sent = JSON.parse(init.body); return send(path, init) }`)
}

func TestCheckingInputs(t *testing.T) {
	s := start(t, nil)
	s.want(http.StatusOK, `"ready":false,"missing":[{"path":"items"`, "POST /page/check", `{"items":[],"containers":[]}`)
	const cargo = `{"units":{"length":"cm"},"containers":[{"preset":"20gp"}],"items":[{"length":"1","width":"1","height":"1","quantity":"%d"}]}`
	s.want(http.StatusOK, `"ready":true`, "POST /page/check", fmt.Sprintf(cargo, 1000))
	s.want(http.StatusOK, `packs at most 1000`, "POST /page/check", fmt.Sprintf(cargo, 1001))
	s.want(http.StatusBadRequest, `unknown field`, "POST /page/check", `{"cargo":[]}`)
	s.want(http.StatusOK, `"figures":{"id":"20gp","units":{"length":"mm","weight":"kg"},"length":"5898"`, "GET /page/setup", "")
}

func TestStatingEquipment(t *testing.T) {
	p := start(t, forPlanners).visit("#/plans/new/equipment")
	p.watchChecks()
	shows := func(path, property, want string) {
		t.Helper()
		p.until("document.querySelector(%q)?.%s === %q", named(path), property, want)
	}
	p.sees("#no-equipment", "What does the cargo go into?")

	// A preset shows its figures, and a typed one keeps its decimal comma.
	p.click("#add-trailer")
	shows("containers[0].length", "placeholder", "1360")
	p.sees(".equipment-fittings summary", "door 245 × 265 cm", "axle loads checked")
	p.click(".equipment-fittings summary")
	shows("containers[0].axles.tractor.drive.min_share", "placeholder", "25")
	p.Do(chromedp.SendKeys(chromedp.CSS(named("containers[0].height")), "259,8"+kb.Tab))
	p.fill(named("containers[0].axles.rear.max"), "21 000")
	p.fill(named("containers[0].balance.width"), "2,5 %")
	p.click(named("containers[0].door"))
	p.wantsChecked(`sent.containers[0].height === "259.8" && sent.containers[0].axles.rear.max === "21000" &&
		sent.containers[0].balance.width === "0.025" && sent.containers[0].without[0] === "door" && sent.containers[0].units.length === "cm"`)
	p.fill(named("containers[0].axles"), "none")
	p.wantsChecked(`!sent.containers[0].axles && sent.containers[0].without.includes("axles")`)

	// What is yet to come is asked for calmly, and a mistake is marked at its field.
	p.fill(named("containers[0].cost"), "900")
	p.click("#add-own")
	shows("containers[1].width", "placeholder", "needed")
	p.sees("#equipment", "Give a price for every type")
	p.until(`!document.querySelector("#equipment :is(.fault, [aria-invalid=true])")`)
	p.fill(named("containers[1].length"), "1,200")
	p.sees("#equipment .fault", "1,200 has two meanings")
	p.fill(named("containers[1].length"), "-3")
	p.sees("#equipment .fault", "greater than 0")
	p.fill(named("containers[1].units.length"), "in")
	p.sees("#messages", "not converted")
	p.run(`document.querySelector("#messages button")?.click()`) // it may cover the next button
	for field, value := range map[string]string{"length": "240", "width": "96", "height": "90", "cost": "400", "quantity": "2", "id": hostile} {
		p.fill(named("containers[1]."+field), value)
	}
	p.fill(named("containers[1].axles"), "rigid")
	p.fill(named("containers[1].axles.front.x"), "-30")
	p.fill(named("containers[1].axles.rear.x"), "180")
	p.wantsChecked(`sent.containers[1].axles?.rear.x === "180" && sent.containers[1].units.length === "in"`)
	p.until(`!document.querySelector("#equipment :is(.fault, .form-needed, [aria-required=true])")`)

	// Own equipment is kept, and can be removed, brought back and deleted.
	const second = ".equipment-card:nth-of-type(2) "
	p.click(second + ".equipment-keep")
	p.sees(second+".equipment-keep", "Kept for next time")
	p.sees("#kept-equipment", hostile, "240 × 96 × 90 in")
	p.click(second + ".equipment-remove")
	p.click("#restore-containers")
	shows("containers[1].id", "value", hostile)
	p.click("#add-eur")
	p.click(named("pallets[0].stackable"))
	p.wantsChecked(`sent.pallets?.[0].stackable`)
	p.photograph("equipment")
	p.Do(chromedp.EmulateViewport(390, 800))
	p.until(`document.querySelector("#page").scrollWidth <= 390`)

	p.run(`location.hash = "#/"`)
	p.until(`!document.querySelector("#equipment")`)
	p.run(`location.hash = "#/plans/new/equipment"`)
	p.click("#add-gma")
	p.click("#pallets-only")
	p.wantsChecked(`!sent.pallets && sent.containers.length === 1 && sent.containers[0].preset === "gma"`)
	p.click("#kept-equipment .equipment-offer")
	shows("containers[1].axles.front.x", "value", "-30")
	p.click("#kept-equipment .form-quiet")
	p.click("#delete-equipment .primary")
	p.until(`!document.querySelector("#kept-equipment")`)

	// What only a file can state is shown, and can be removed.
	p.drop("van.json", `{"units":{"length":"cm","weight":"kg"},"items":[{"length":9,"width":9,"height":9}],"containers":[{"length":90,"width":90,"height":90,
		"obstacles":[{"x":5,"length":10,"width":20,"height":30}],"tariff":{"rates":[{"up_to":30,"price":7.5}]}}]}`)
	p.click("#import-accept")
	p.sees("#tabs [aria-current]", "Cargo")
	p.click("#tab-equipment")
	p.click(".equipment-fittings summary")
	p.sees(".equipment-fittings", "10 × 20 × 30 cm, 5 cm from the front wall", "Up to 30 kg: 7.5")
	p.click(".equipment-obstacles button")
	p.click(".equipment-tariff button")
	p.wantsChecked(`sent.containers[0].length === "90" && !sent.containers[0].obstacles && !sent.containers[0].tariff`)
}

func TestStatingRules(t *testing.T) {
	p := start(t, forPlanners).visit("#/plans/new/equipment")
	p.watchChecks()
	p.drop("cubes.json", `{"profile":"freight","units":{"length":"cm","weight":"kg"},"items":[
		{"id":"cube","length":100,"width":100,"height":100,"quantity":44,"rotation":"any","tags":["food"]},
		{"id":`+strconv.Quote(hostile)+`,"length":9,"width":8,"height":7,"quantity":0,"orientations":["lwh","hwl"],"tags":["toxic"]},
		{"id":"mast","length":9,"width":8,"height":7,"quantity":0,"orientations":["hwl"]}]}`)
	p.click("#import-accept")
	p.sees("#tabs [aria-current]", "Cargo")
	p.click("#tab-equipment")
	p.click("#add-20gp")
	p.click("#tab-rules")

	p.until(`document.querySelector("#freight")?.checked && document.querySelector(%q).placeholder === "75"`, named("rules.min_support"))
	p.fill(named("rules.min_support"), "120")
	p.sees("#rules-safety .fault", "from 0 to 100")
	p.fill(named("rules.min_support"), "82,5")
	p.click(named("rules.stable"))
	p.wantsChecked(`sent.rules.min_support === "0.825" && sent.rules.stable === false`)

	// Keeping cargo upright says what it changed, and what it could not.
	p.click("#keep-upright")
	p.sees("#rules-turning", "Changed 2 lines to stay upright: cube, "+hostile, "1 line cannot be kept upright", "mast")
	p.wantsChecked(`sent.items[0].rotation === "upright" && sent.items[1].orientations.join() === "lwh" && sent.items[2].orientations.join() === "hwl"`)
	p.click("#keep-upright")
	p.wantsChecked(`sent.items[0].rotation === "any"`)

	// The keyboard moves a preference twice, so the button must keep the focus.
	p.click("#prefer-even")
	p.run(`document.querySelector("#prefer-upright-down").focus()`)
	p.Do(chromedp.KeyEvent(kb.Enter))
	p.sees("#rules-preferences li:nth-child(2)", "Upright")
	p.Do(chromedp.KeyEvent(kb.Enter))
	p.wantsChecked(`sent.rules.prefer?.join() === "low,together,upright,even"`)

	// A rule without effect says so.
	p.click(named("rules.whole_groups"))
	p.sees("#rules-shipments .form-notes", "group")
	p.click(named("rules.whole_groups"))
	p.click(".rules-tags button:nth-child(1)")
	p.fill("#apart-2", "toys")
	p.click("#add-pair")
	p.sees("#rules-shipments .form-notes", `"toys"`)
	p.click("#pairs button")
	p.click(".rules-tags button:nth-child(1)")
	p.click(".rules-tags button:nth-child(2)")
	p.click("#add-pair")
	p.sees("#pairs", "food apart from toxic")

	// A size limit stays in sight under a goal that cannot use it.
	p.click("#goal-bounding-box")
	p.fill(named("rules.max_side_sum"), "300")
	p.click("#goal-strip")
	p.until(`document.querySelector(%q).ariaInvalid === "true"`, named("rules.max_side_sum"))
	p.fill(named("rules.max_side_sum"), "")
	p.until(`!document.querySelector("#rules .fault")`)
	p.photograph("rules")
	p.Do(chromedp.EmulateViewport(390, 800))
	p.until(`document.querySelector("#page").scrollWidth <= 390`)

	// The shortest load would be 11 m long, and the container keeps its length.
	p.click("#pack")
	p.sees("#page", "20gp has 589.8 cm, so this plan leaves out 24 of 44 pieces")
}
