package viewer

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/cubage/cubage/api/internal/planview"
	"github.com/cubage/cubage/internal/testkit/browsertest"
)

// printed prints the page, and returns the text that was on the paper.
func printed(page *browsertest.Page) string {
	browsertest.Eval[bool](page, `(addEventListener("beforeprint", () => window.onPaper = document.getElementById("paper").textContent, {once: true}), true)`)
	browsertest.Run(page, chromedp.PrintToPDF())
	return browsertest.Eval[string](page, "window.onPaper")
}

func TestStepsOnAPhone(t *testing.T) {
	page := browsertest.Start(t, chromedp.Flag("disable-3d-apis", true))
	page.Do(chromedp.EmulateViewport(390, 740))
	p, s := route(t)
	s.Warnings = []string{planview.OutOfDate}
	open(t, page, p, s)
	page.WantText("#dock-content", "Container 1 of 3", "This plan is out of date", "Load it in 2 steps")
	page.Do(click("#dock-next"), press("#dock-next", kb.Enter))
	const second = "2 × lamp, upright, from wall to wall, from the floor up"
	page.WantText(".dock-step", "Step 2 of 2", second, "2 high", "stop 3")
	// Each lamp has its letter, and the piece of the first step is grey.
	wantTrue(t, page, `[...document.querySelectorAll(".dock-faced .letter")].map((letter) => letter.textContent).join() === "A,A"`)
	wantTrue(t, page, `document.querySelectorAll(".dock-faced .earlier").length === 1`)
	wantTrue(t, page, `{
		const { bottom, height } = document.getElementById("dock-next").getBoundingClientRect();
		bottom <= innerHeight && height >= 48 && document.documentElement.scrollWidth <= 390;
	}`)

	page.Do(chromedp.Reload())
	page.WantText(".dock-step", "Step 2 of 2", second)
	page.WantText("#dock-next", "Next container")
	page.Do(click("#dock-next"))
	page.WantText("#dock-content", "Container 2 of 3")
	page.Do(click("#dock-back"), click("#dock-back"))
	page.WantText(".dock-step", "Step 1 of 2", "1 × "+hostile)

	// Paper gets every step, whichever is on the screen, and the caution is among the warnings and in each sheet's heading.
	if paper := printed(page); !strings.Contains(paper, second) || strings.Count(paper, "This plan is out of date") != 1+3 {
		t.Errorf("the paper has %s", paper)
	}
	wantTrue(t, page, namesStayText)
}
