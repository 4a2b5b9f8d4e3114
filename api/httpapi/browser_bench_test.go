package httpapi

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"slices"
	"strconv"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"github.com/cubage/cubage/api/internal/workspace"
	"github.com/cubage/cubage/api/queue"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/testkit/browsertest"
)

// timedPlan is a stored plan in a browser, with the times in milliseconds that each step has taken.
type timedPlan struct {
	*browsertest.Page
	b       *testing.B
	url, id string
	times   map[string][]float64
}

// storeCartons starts a server, and stores a plan with cartons of different sizes for 40 ft containers.
func storeCartons(b *testing.B, lines, each int) *timedPlan {
	c := Config{Queue: must(queue.Open(b.Context(), queue.Config{DataDir: b.TempDir()})), DataDir: b.TempDir(), Log: slog.New(slog.DiscardHandler)}
	forPlanners(&c)
	c.Options.Time = 2 * time.Second
	listener := must(Listen("127.0.0.1:0", "", "", ""))
	ctx, stop := context.WithCancel(context.Background())
	var running sync.WaitGroup
	running.Go(func() {
		if err := Serve(ctx, listener, c, 0); err != nil {
			b.Error(err)
		}
	})
	b.Cleanup(func() { stop(); running.Wait(); c.Queue.Close() })

	in := workspace.Inputs{
		Objective: model.Bins, Profile: model.ProfileFreight, Units: model.Units{Length: "cm", Weight: "kg"},
		Containers: []workspace.Equipment{{Preset: "40hc"}},
	}
	number := func(n int) workspace.Number { return workspace.Number(strconv.Itoa(n)) }
	for i := range lines {
		in.Items = append(in.Items, workspace.Item{
			ID: fmt.Sprint("Carton ", i+1), Quantity: number(each), Weight: number(5 + i%11),
			Length: number(40 + i*7%19), Width: number(28 + i*5%11), Height: number(22 + i*3%13),
		})
	}
	p := &timedPlan{Page: browsertest.Start(b), b: b, url: "http://" + listener.Addr().String(), times: map[string][]float64{}}
	var stored struct{ ID string }
	p.request(http.MethodPost, "/page/plans", object{"format": "cubage-workspace", "version": 1, "name": "Cartons", "inputs": in, "alternatives": []any{}}, &stored)
	p.id = stored.ID
	p.Do(chromedp.EmulateViewport(1440, 860))
	return p
}

func (p *timedPlan) request(method, path string, body, answer any) {
	p.b.Helper()
	request := must(http.NewRequestWithContext(p.b.Context(), method, p.url+path, nil))
	if body != nil {
		request.Body = io.NopCloser(bytes.NewReader(must(json.Marshal(body))))
		request.Header.Set("Content-Type", jsonType)
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		p.b.Fatal(err)
	}
	defer response.Body.Close()
	if data := must(io.ReadAll(response.Body)); response.StatusCode >= 300 || json.Unmarshal(data, answer) != nil {
		p.b.Fatalf("%s %s: %s %.300s", method, path, response.Status, data)
	}
}

// await runs a script, and returns the time until a condition holds and that frame is drawn. $ is querySelector.
// Without a script the time counts from the start of the navigation.
func (p *timedPlan) await(script, condition string) float64 {
	p.b.Helper()
	return browsertest.Eval[float64](p.Page, fmt.Sprintf(`(async () => {
		const $ = selector => document.querySelector(selector), pause = () => new Promise(done => setTimeout(done));
		const start = %t ? 0 : performance.now(), deadline = performance.now() + 90000;
		%s;
		for (await pause(); !(%s); await pause()) {
			if (performance.now() > deadline) throw new Error("waited in vain for " + %[3]q + "; the page shows: " + document.body.innerText);
		}
		await new Promise(requestAnimationFrame).then(pause);
		return performance.now() - start;
	})()`, script == "", script, condition))
}

func (p *timedPlan) note(step string, ms float64) { p.times[step] = append(p.times[step], ms) }

// open loads the page afresh, as a link to the plan does.
func (p *timedPlan) open(tab, condition string) float64 {
	p.b.Helper()
	p.Do(chromedp.Navigate("about:blank"), chromedp.Navigate(p.url+"/#/plans/"+p.id+"/"+tab))
	return p.await("", condition)
}

// settle waits for the save, so that it falls into no other step's time.
func (p *timedPlan) settle() {
	p.b.Helper()
	p.await("", `$("#save-state[data-state=saved]")`)
}

// pack makes the plan's first alternative, and returns its number of containers.
func (p *timedPlan) pack(pieces int) (containers int) {
	p.b.Helper()
	p.open("cargo", tableIsReady)
	p.await(`$("#pack").click()`, `$("#pack") && `+modelIsReady)
	p.settle()
	var stored struct {
		Alternatives []struct{ Summary workspace.Summary }
	}
	p.request(http.MethodGet, "/page/plans/"+p.id, nil, &stored)
	if len(stored.Alternatives) != 1 || stored.Alternatives[0].Summary.Packed != pieces {
		p.b.Fatalf("the plan has %+v, not one alternative of %d pieces", stored.Alternatives, pieces)
	}
	return stored.Alternatives[0].Summary.Containers[0].Count
}

// report gives each step's median.
func (p *timedPlan) report() {
	p.b.ReportMetric(0, "ns/op")
	for step, times := range p.times {
		slices.Sort(times)
		p.b.ReportMetric(times[len(times)/2], step+"-ms")
	}
}

const (
	tableIsReady  = `$("#cargo-table .ag-cell bdi") && $("#cargo-totals[aria-busy=false]")`
	modelIsReady  = `$("#verdict") && $("#edit-next")`
	sheetsAreUp   = `$("#dock-content svg")`
	firstQuantity = `$('[row-index="0"] [col-id="quantity"]')`
)

func BenchmarkWorkspaceTableOf2000Lines(b *testing.B) {
	p := storeCartons(b, 2000, 10)
	for quantity := 11; b.Loop(); quantity++ {
		p.note("open", p.open("cargo", tableIsReady))
		p.Do(chromedp.Click(chromedp.CSS(cargoCell(0, "quantity"))), chromedp.KeyEvent("1"))
		enter := fmt.Sprintf(`window.entered = performance.now(); $(".cargo-editor").value = %d;
			$(".cargo-editor").dispatchEvent(new KeyboardEvent("keydown", {key: "Enter", bubbles: true, cancelable: true}))`, quantity)
		p.note("edit", p.await(enter, fmt.Sprintf(`%s.textContent === "%d"`, firstQuantity, quantity)))
		summed := p.await("", fmt.Sprintf(`$("#cargo-totals").textContent.replaceAll(",", "").includes("Pieces %d")`, 19_990+quantity))
		p.note("totals", summed-browsertest.Eval[float64](p.Page, "window.entered"))
		p.settle()
		p.note("sort", p.await(`$('.ag-header-cell[col-id="quantity"] .ag-header-cell-label').click()`, firstQuantity+`?.textContent === "10"`))
		p.note("find", p.await(`$("#cargo-find").value = "carton 1999"; $("#cargo-find").dispatchEvent(new Event("input"))`,
			`$('[row-index="0"] [col-id="id"]')?.textContent === "Carton 1999"`))
	}
	p.report()
}

func BenchmarkWorkspacePlanOf20000Pieces(b *testing.B) {
	p := storeCartons(b, 200, 100)
	p.pack(20_000)
	for b.Loop() {
		p.note("open", p.open("plan", modelIsReady))
		p.note("to-cargo", p.await(`$("#tab-cargo").click()`, tableIsReady))
		p.note("to-sheets", p.await(`$("#tab-dock").click()`, sheetsAreUp))
		p.note("to-plan", p.await(`$("#tab-plan").click()`, modelIsReady))
	}
	p.report()
}

// "judged" is the request alone, as the browser times it. "drawn" runs from the click to the new picture.
func BenchmarkWorkspaceEditOf1000Pieces(b *testing.B) {
	p := storeCartons(b, 20, 50)
	if containers := p.pack(1000); containers != 1 {
		b.Fatalf("the pieces are in %d containers, not in one", containers)
	}
	const (
		judged = `performance.getEntriesByType("resource").find(({name, responseStatus}) => name.endsWith("/page/judge") && responseStatus === 200)`
		idle   = `$(".editor-tools[aria-busy=false]")`
	)
	for b.Loop() {
		p.await(`$("#edit-next").click()`, `$("#edit-turn[aria-disabled=false]")`)
		p.note("drawn", p.await(`performance.clearResourceTimings(); $("#edit-turn").click()`, judged+" && "+idle))
		p.note("judged", browsertest.Eval[float64](p.Page, judged+".duration"))
		p.await(`$("#edit-undo").click()`, idle)
		p.settle()
	}
	p.report()
}
