package httpapi

import (
	"encoding/json"
	"fmt"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/cubage/cubage/internal/testkit/browsertest"
)

func (p planner) saved() {
	p.site.Helper()
	p.until(`document.querySelector("#save-state")?.dataset.state === "saved"`)
}

// chooseAction picks an action from the menu of the top bar, or of a row of the list.
func (p planner) chooseAction(within, action string) {
	p.site.Helper()
	p.click(within + " .plans-menu summary")
	p.click(within + " .plans-menu [name=" + action + "]")
}

func (p planner) renamePlan(name string) {
	p.site.Helper()
	p.click("#plan-name")
	p.fill("#plan-new-name", name)
	p.click("#plan-rename")
	p.sees("#plan-name", name)
}

func (p planner) openPlanID() string {
	return browsertest.Eval[string](p.Page, `location.hash.split("/")[2]`)
}

func (p planner) reloadPage() {
	p.site.Helper()
	p.Do(chromedp.Reload())
}

// wantNames checks the names of the stored plans, the latest first.
func (s *site) wantNames(names ...string) {
	s.Helper()
	var list planList
	_ = json.Unmarshal([]byte(s.want(200, "", "GET /page/plans", "").body), &list)
	var got []string
	for _, entry := range list.Plans {
		got = append(got, entry.Name)
	}
	if fmt.Sprintf("%q", got) != fmt.Sprintf("%q", names) {
		s.Fatalf("the server has %q, want %q", got, names)
	}
}

func TestPlansAreListedCopiedExportedAndDeleted(t *testing.T) {
	s := start(t, forPlanners)
	p := s.visit("")
	p.sees("#welcome", "Drop a packing list here")

	// A plan is stored by its first change, and the steps before that lead back to it.
	p.click("#new-plan")
	p.click("#tab-equipment")
	p.click("#all-plans")
	p.sees("#welcome", "Drop")
	p.run("history.back()")
	p.sees("#tabs [aria-current]", "Equipment")
	s.wantNames()
	p.run(`window.drawn = document.querySelector("#page")`)
	p.click("#add-40hc")
	p.saved()
	p.until(`location.hash.endsWith("/equipment") && !location.hash.includes("new") && drawn.isConnected`)
	id := p.openPlanID()
	p.renamePlan(hostile)
	p.run("history.back()")
	p.until(`location.hash === "#/plans/%s/cargo" && document.title === %q`, id, hostile+" · Cargo · Cubage")
	p.saved()
	p.reloadPage()
	p.sees("#plan-name", hostile)

	p.chooseAction("#top", "link")
	p.until(`document.querySelector("#plan-link")?.value === location.href`)
	p.click("#plan-copy-link")

	// A list that is dropped on the list of plans starts a new plan.
	p.click("#all-plans")
	p.sees("#plans", hostile, "No cargo yet", "Not packed yet")
	p.drop("Hamburg.csv", "Name,Length (cm),Width (cm),Height (cm),Quantity\nCrate,60,40,30,12\n")
	p.click("#import-accept")
	p.saved()
	s.wantNames("Hamburg", hostile)

	const first = "#plans tbody tr:first-child"
	p.click("#all-plans")
	p.sees(first, "Hamburg", "12 pieces")
	p.chooseAction(first, "copy")
	p.sees(first, "Hamburg (copy)")
	p.run(`document.querySelector(%q).focus()`, first+" summary")
	p.Do(chromedp.KeyEvent(kb.ArrowDown + kb.Enter))
	p.until(`document.activeElement.id === "plan-new-name"`)
	p.Do(chromedp.KeyEvent("Bremen\r"))
	p.sees(first, "Bremen", "12 pieces")
	p.chooseAction("[data-plan='"+id+"']", "delete")
	p.sees("#plan-dialog", hostile, "cannot be undone")
	s.wantNames("Bremen", "Hamburg", hostile)
	p.click("#plan-delete")
	p.until(`document.querySelectorAll("#plans tbody tr").length === 2`)
	s.wantNames("Bremen", "Hamburg")
	p.ExpectError("404")
	p.run(`location.hash = "#/plans/%s/cargo"`, id)
	p.sees("#mishap", "cannot be opened", "may have been deleted")

	// An export opens as a new plan wherever it is dropped, and exports as the same file.
	p.drop("anything.txt", version1())
	p.sees("#page", "Verified", "1 × Van")
	p.run(`URL.createObjectURL = (file) => { window.exported = file; return "#" }; HTMLAnchorElement.prototype.click = function () { window.exportName = this.download }`)
	p.chooseAction("#top", "export")
	p.until(`window.exportName === "Two drops by van.cubage.json" && await exported.text() === %q`, version1())
	p.until(`(() => { const dataTransfer = new DataTransfer(); dataTransfer.items.add(new File([""], "a.pdf"));
		return !document.querySelector("#canvas, #page").dispatchEvent(new DragEvent("dragover", {dataTransfer, bubbles: true, cancelable: true})) })()`)
	p.ExpectError("409")
	p.drop("later.json", strings.Replace(version1(), `"version":1`, `"version":2`, 1))
	p.sees("#messages", "later.json", "newer version")
	s.wantNames("Two drops by van", "Bremen", "Hamburg")

	// Faults are marked on their tabs, and on a phone all of the top bar and the list is on the screen.
	p.Do(chromedp.EmulateViewport(390, 800))
	faults := strings.NewReplacer(`"width":"64.5"`, `"width":"wide"`, `"min_support":"0.8"`, `"min_support":"8"`, "Two drops by van", strings.Repeat("Long", 40))
	p.drop("faulty.json", faults.Replace(version1()))
	p.sees("#tab-cargo .plans-faults", "1")
	p.sees("#tab-rules .plans-faults", "1")
	const fits = `[...document.querySelectorAll(%q)].every(e => e.getBoundingClientRect().right <= 390)`
	p.until(`!document.querySelector("#tab-equipment .plans-faults") && `+fits, "#tabs a, #pack, #plan-name, #top summary")
	p.click("#all-plans")
	p.sees(first, "LongLong", "1 × Van")
	p.until(fits, "#plans a, #plans summary")
}

// unreliable stands between the browser and a server, and can lose the requests that save a plan, or their answers.
type unreliable struct {
	server                    atomic.Pointer[url.URL]
	loseRequests, loseAnswers atomic.Bool
}

func (u *unreliable) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	proxy := httputil.NewSingleHostReverseProxy(u.server.Load())
	proxy.ErrorLog = log.New(io.Discard, "", 0)
	switch saves := r.Method == http.MethodPut; {
	case saves && u.loseAnswers.Load():
		proxy.ServeHTTP(httptest.NewRecorder(), r)
		panic(http.ErrAbortHandler)
	case saves && u.loseRequests.Load():
		panic(http.ErrAbortHandler)
	}
	proxy.ServeHTTP(w, r)
}

func TestNoChangeIsLostOrOverwritten(t *testing.T) {
	folder, network := t.TempDir(), new(unreliable)
	restart := func(change func(*Config)) *site {
		s := start(t, func(c *Config) { forPlanners(c); c.DataDir = folder; change(c) })
		network.server.Store(must(url.Parse(s.url)))
		return s
	}
	s := restart(func(*Config) {})
	front := httptest.NewServer(network)
	t.Cleanup(front.Close)
	id := s.storePlan(version1()).ID
	p := (&site{T: t, url: front.URL}).visit("#/plans/" + id + "/rules")
	p.ExpectError("Failed to load resource")

	// A reload right after a change, and one while saving fails.
	p.renamePlan("Reloaded")
	p.reloadPage()
	p.sees("#plan-name", "Reloaded")
	p.saved()
	network.loseRequests.Store(true)
	p.renamePlan("Offline")
	p.sees("#save-notice", "does not answer", "stay in this browser")
	p.click("#all-plans")
	p.sees("#plans", "Offline", "only this browser")
	p.reloadPage()
	p.sees("#plans", "Offline")
	p.run("history.back()")
	p.sees("#save-state", "Not saved")
	s.wantNames("Reloaded")

	// A save whose answer is lost is not mistaken for someone else's.
	network.loseAnswers.Store(true)
	s.await("Offline", "GET /page/plans")
	p.renamePlan("Answered")
	network.loseRequests.Store(false)
	network.loseAnswers.Store(false)
	p.run(`dispatchEvent(new Event("online"))`)
	p.saved()
	p.until(`!document.querySelector("#save-notice") && !Object.keys(localStorage).some(key => key.includes("draft"))`)
	s.wantNames("Answered")

	// Someone else saves the plan.
	elsewhere := func(name string) {
		tag := s.want(200, "", "HEAD /page/plans/"+id, "").header.Get("ETag")
		s.want(200, "", "PUT /page/plans/"+id, strings.Replace(version1(), "Two drops by van", name, 1), "If-Match: "+tag)
	}
	elsewhere("Theirs 1")
	p.run(`dispatchEvent(new Event("focus"))`)
	p.sees("#take-theirs", "Show the latest")
	p.click("#take-theirs")
	p.sees("#plan-name", "Theirs 1")
	elsewhere("Theirs 2")
	p.renamePlan("Dropped")
	p.sees("#save-notice", "your changes here are not saved")
	p.click("#take-theirs")
	p.sees("#plan-name", "Theirs 2")
	elsewhere("Theirs 3")
	p.renamePlan("Mine")
	p.click("#keep-mine")
	p.saved()
	s.wantNames("Mine (my copy)", "Theirs 3")
	s.want(200, "", "DELETE /page/plans/"+p.openPlanID(), "")
	p.renamePlan("Restored")
	p.sees("#save-notice", "was deleted")
	p.click("#save-again")
	p.saved()
	s.wantNames("Restored", "Theirs 3")

	// After a restart the server wants a token, and takes only small plans.
	s.stop()
	s = restart(func(c *Config) { c.Token, c.Limits.PlanSize = "s3cret", 64<<10 })
	p.renamePlan("Guarded")
	p.fill("#token", "wrong")
	p.click("#token-submit")
	p.sees("#token-fault", "not this server’s token")
	p.fill("#token", "s3cret")
	p.click("#token-submit")
	p.saved()
	s.want(200, "Guarded", "GET /page/plans", "", "Authorization: Bearer s3cret")
	p.reloadPage()
	p.sees("#plan-name", "Guarded")

	// This plan is too large for the server, and for localStorage too.
	p.run(`const plan = JSON.parse(%q); plan.name = "Huge"; plan.alternatives = []; plan.chosen = "x".repeat(6 << 20);
		const dataTransfer = new DataTransfer(); dataTransfer.items.add(new File([JSON.stringify(plan)], "huge.json"));
		document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}))`, version1())
	p.sees("#save-notice", "This plan takes 6 MB", "at most 64 KB")
	p.until(`dispatchEvent(new Event("beforeunload", {cancelable: true}))`)
	p.reloadPage()
	p.sees("#plan-name", "Huge")
	p.sees("#save-notice", "This plan takes 6 MB")
	p.until(`dispatchEvent(new Event("beforeunload", {cancelable: true}))`)
}
