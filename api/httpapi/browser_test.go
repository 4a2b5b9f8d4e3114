package httpapi

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/internal/testkit/browsertest"
	"github.com/cubage/cubage/lpbackend/simplex"
	"github.com/cubage/cubage/plugins"
)

// hostile is a name that must stay text.
const hostile = `<img src=x onerror=console.error(1)>"&amp;</script>`

// forPlanners gives a test's server the built-in algorithms, and limits that suit the workspace.
func forPlanners(c *Config) {
	c.Engine = &engine.Engine{LP: simplex.New()}
	for _, algorithm := range plugins.Algorithms() {
		c.Engine.Algorithms = append(c.Engine.Algorithms, engine.Installed{Algorithm: algorithm, Trusted: true})
	}
	c.Options = engine.Options{Time: 200 * time.Millisecond}
	c.Limits = Limits{Body: 16 << 20, Pieces: 100_000, Time: time.Minute, JobTime: time.Hour, Solves: 8, Waiting: 64, Wait: time.Minute}
}

// planner uses the workspace in a browser.
type planner struct {
	*browsertest.Page
	site *site
}

// visit opens an address of the workspace, such as "#/plans/new/cargo", in a new browser.
func (s *site) visit(address string) planner {
	s.Helper()
	p := planner{browsertest.Start(s.T), s}
	p.Do(chromedp.EmulateViewport(1440, 860), chromedp.Navigate(s.url+"/"+address))
	p.until("document.querySelector('#app > *')")
	return p
}

// run runs JavaScript statements.
func (p planner) run(format string, args ...any) {
	p.site.Helper()
	browsertest.Eval[bool](p.Page, "(async () => {"+fmt.Sprintf(format, args...)+"; return true })()")
}

// until waits for a JavaScript expression to be true. If it never is, the test ends with what the page shows.
func (p planner) until(format string, args ...any) {
	p.site.Helper()
	condition := fmt.Sprintf(format, args...)
	const wait = `(async () => {
		for (const end = Date.now() + 60000; Date.now() < end; await new Promise(done => setTimeout(done, 20))) if (%s) return "";
		return "the page shows: " + document.body.innerText;
	})()`
	if shown := browsertest.Eval[string](p.Page, fmt.Sprintf(wait, condition)); shown != "" {
		p.site.Fatalf("waited in vain for %s; %.3000s", condition, shown)
	}
}

// sees waits until the element that selector finds has each of the texts. Any run of white space counts as one space.
func (p planner) sees(selector string, texts ...string) {
	p.site.Helper()
	for _, text := range texts {
		p.until(`document.querySelector(%q)?.textContent.replace(/\s+/g, " ").includes(%q)`, selector, text)
	}
}

func (p planner) click(selector string) {
	p.site.Helper()
	p.until("document.querySelector(%q)?.matches(':not(:disabled)')", selector)
	p.Do(chromedp.Click(chromedp.CSS(selector)))
}

// fill sets a field or a list, as typing and then leaving it would.
func (p planner) fill(selector, value string) {
	p.site.Helper()
	p.until("document.querySelector(%q)", selector)
	p.run(`const field = document.querySelector(%q); field.value = %q;
		for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, {bubbles: true}))`, selector, value)
}

// drop drops a text file on the page.
func (p planner) drop(name, content string) {
	p.site.Helper()
	p.run(`const dataTransfer = new DataTransfer(); dataTransfer.items.add(new File([%q], %q));
		document.querySelector("main").dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}))`, content, name)
}

// photograph keeps a picture of the page if the tests run with -artifacts.
func (p planner) photograph(name string) {
	p.site.Helper()
	picture := browsertest.Run(p.Page, chromedp.CaptureScreenshot())
	if err := os.WriteFile(filepath.Join(p.site.ArtifactDir(), name+".png"), picture, 0o600); err != nil {
		p.site.Fatal(err)
	}
}

func TestTheWorkspaceHasATabForEachStep(t *testing.T) {
	p := start(t, forPlanners).visit("#/plans/new/cargo")
	p.click("#tab-rules")
	p.sees("#tabs [aria-current]", "Rules")
	p.run("history.back()")
	p.sees("#tabs [aria-current]", "Cargo")
}
