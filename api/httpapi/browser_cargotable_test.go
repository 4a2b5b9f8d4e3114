package httpapi

import (
	"context"
	"encoding/json"
	"fmt"
	"strings"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/cubage/cubage/api/internal/workspace"
	"github.com/cubage/cubage/internal/testkit/browsertest"
)

// cargoTable is a planner at the Cargo tab. Rows count from 0, in the order shown.
type cargoTable struct{ planner }

// atCargoTable waits for the table, and from then on keeps the inputs that the page has checked.
func atCargoTable(p planner) cargoTable {
	p.site.Helper()
	p.until("document.querySelector('#cargo-table .ag-cell')")
	p.run(`const send = window.fetch;
		window.fetch = (path, init) => { if (path === "page/check") window.checked = init.body; return send(path, init) }`)
	return cargoTable{p}
}

func cargoCell(row int, column string) string {
	return fmt.Sprintf(`#cargo-table [row-index="%d"] [col-id="%s"]`, row, column)
}

// keys presses keys. Unlike chromedp.KeyEvent, it types no character if the page has taken the key, as a keyboard does.
func (c cargoTable) keys(keys string, modifiers ...chromedp.Modifier) {
	c.site.Helper()
	c.Do(chromedp.Func(func(ctx context.Context, target *chromedp.Target) error {
		for _, key := range keys {
			events := kb.Encode(key)
			down, up := events[0], events[len(events)-1]
			if len(modifiers) == 0 {
				down.Text = events[1].Text
			}
			for _, event := range []*input.DispatchKeyEventParams{down, up} {
				chromedp.KeyModifiers(modifiers...)(event)
				if _, err := cdp.Call(ctx, target, input.DispatchKeyEvent, *event); err != nil {
					return err
				}
			}
		}
		return nil
	}))
}

// clipboard sends a copy, cut or paste event to where the focus is, and returns the clipboard's text after it.
func (c cargoTable) clipboard(event, text string) string {
	c.site.Helper()
	return browsertest.Eval[string](c.Page, fmt.Sprintf(`(() => {
		const clipboardData = new DataTransfer(); clipboardData.setData("text/plain", %q);
		document.activeElement.dispatchEvent(new ClipboardEvent(%q, {clipboardData, bubbles: true, cancelable: true}));
		return clipboardData.getData("text/plain");
	})()`, text, event))
}

// column waits until a column shows these texts, down to the empty row.
func (c cargoTable) column(name string, texts ...string) {
	c.site.Helper()
	c.until(`[...document.querySelectorAll('#cargo-table .ag-cell[col-id=%q]')].slice(0, -1).map(cell => cell.textContent).join("|") === %q`,
		name, strings.Join(texts, "|"))
}

func (c cargoTable) focusIsOn(selector string) {
	c.site.Helper()
	c.until("document.activeElement.matches(%q)", selector)
}

// sent returns the inputs as the server has them, once it has answered the last change.
func (c cargoTable) sent() (in workspace.Inputs) {
	c.site.Helper()
	c.until(`document.querySelector("#cargo-totals[aria-busy=false]")`)
	if err := json.Unmarshal([]byte(browsertest.Eval[string](c.Page, "window.checked")), &in); err != nil {
		c.site.Fatal(err)
	}
	return in
}
