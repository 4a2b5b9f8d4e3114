// Package viewer writes a loading plan as one HTML page, with a 3D view and dock sheets.
// The page's script is built from the TypeScript in api/web by `make generate-web`.
package viewer

import (
	"crypto/sha256"
	_ "embed" // for the assets
	"encoding/base64"
	"encoding/json"
	"fmt"
	"html/template"
	"io"
	"strings"
	"sync"

	"github.com/cubage/cubage/api/internal/planview"
	"github.com/cubage/cubage/engine/model"
)

var (
	//go:embed assets/page.html
	markup string
	//go:embed assets/bundle.min.css
	style string
	//go:embed assets/bundle.min.js
	script string
)

var pageTemplate = sync.OnceValue(func() *template.Template { return template.Must(template.New("page").Parse(markup)) })

// Write writes the page for a solution of p. The page needs no network, and its own
// Content-Security-Policy lets nothing run but its one script.
//
// Write does not verify the plan. It works out the value, the figures and the warnings about
// loads from the placements, so s may lack them; the bound and other warnings are shown as s states them.
func Write(w io.Writer, p *model.Problem, s *model.Solution) error {
	plan, err := planview.Describe(p, s)
	if err != nil {
		return err
	}
	// Marshal escapes <, > and &, so no name can end the element that holds the data.
	data, err := json.Marshal(plan)
	if err != nil {
		return err
	}
	css, js := unixLines(style), unixLines(script)
	return pageTemplate().Execute(w, map[string]any{
		"Name": plan.Name,
		"Policy": fmt.Sprintf("default-src 'none'; script-src '%s'; style-src '%s'; img-src data:; base-uri 'none'; form-action 'none'; require-trusted-types-for 'script'",
			digest(js), digest(css)),
		"Style":  template.CSS(css),
		"Script": template.JS(js),
		"Data":   template.JS(data),
	})
}

// unixLines undoes a checkout with CRLF, as the browser does before it takes a digest.
func unixLines(text string) string { return strings.ReplaceAll(text, "\r\n", "\n") }

func digest(text string) string {
	sum := sha256.Sum256([]byte(text))
	return "sha256-" + base64.StdEncoding.EncodeToString(sum[:])
}
