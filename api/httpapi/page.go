package httpapi

import (
	"bytes"
	"cmp"
	"context"
	_ "embed" // for the assets
	"io"
	"net/http"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/api/internal/workspace"
	"github.com/cubage/cubage/api/sheet"
	"github.com/cubage/cubage/api/viewer"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
)

var (
	//go:embed assets/page.html
	pageMarkup []byte
	// These two are built from api/web by `make generate`.
	//go:embed assets/bundle.min.css
	pageStyle []byte
	//go:embed assets/bundle.min.js
	pageScript []byte
)

// pagePolicy lets nothing run but the page's one script, and trusted types keep text from becoming markup.
// The data grid writes its own styles.
const pagePolicy = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; connect-src 'self'; " +
	"frame-ancestors 'self'; base-uri 'none'; form-action 'none'; require-trusted-types-for 'script'"

func asset(contentType string, data []byte) handler {
	return func(w http.ResponseWriter, _ *http.Request) error {
		w.Header().Set("Content-Security-Policy", pagePolicy)
		return write(w, http.StatusOK, contentType+"; charset=utf-8", data)
	}
}

func (s *server) pageSetup(w http.ResponseWriter, _ *http.Request) error {
	presets, err := workspace.Presets()
	if err != nil {
		return err
	}
	return writeJSON(w, http.StatusOK, object{
		"plan_bytes": s.Limits.planSize(),
		"token":      s.Token != "", "presets": presets, "seconds": s.Limits.Time.Seconds(), "profile": s.pageProfile(),
		"usual_seconds": s.usualTime().Seconds(),
	})
}

// pageProfile is the page's default. An algorithm that the server's settings name might refuse
// the freight profile, so it gets that only by asking.
func (s *server) pageProfile() model.Profile {
	if cmp.Or(s.Options.Algorithm, engine.Auto) == engine.Auto {
		return model.ProfileFreight
	}
	return model.ProfileNone
}

// render writes a plan as a file, once it has passed the verifier. The query may name the plan, and mark it as out of date.
func (s *server) render(w http.ResponseWriter, r *http.Request, body []byte) error {
	ctx, cancel := s.withinTime(r)
	defer cancel()
	file, ok := map[string]struct {
		contentType string
		write       func(io.Writer, *model.Problem, *model.Solution) error
	}{
		"html": {"text/html; charset=utf-8", viewer.Write},
		"csv":  {"text/csv; charset=utf-8", sheet.WriteCSV},
		"xlsx": {"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", func(w io.Writer, p *model.Problem, s *model.Solution) error {
			return sheet.WriteXLSXContext(ctx, w, p, s)
		}},
		"json": {jsonType, func(w io.Writer, p *model.Problem, s *model.Solution) error {
			return format.WriteSolution(w, verify.Describe(p, s), format.JSON)
		}},
	}[r.PathValue("format")]
	if !ok {
		return refuse(http.StatusNotFound, "a plan is rendered as html, xlsx, csv or json")
	}
	var faults model.InputError
	query := readQuery(r, []parameter{{name: "name"}, {name: "out_of_date"}}, &faults)
	if err := faults.Err(); err != nil {
		return err
	}
	p, violations, err := s.checkPlan(ctx, w, r, body)
	if err != nil {
		return err
	}
	if len(violations) > 0 {
		return model.Invalid("solution", "is invalid: %s", violations[0])
	}
	p.Problem.Name = cmp.Or(query.Get("name"), p.Problem.Name)
	p.Solution = workspace.ForDownload(p.Solution, p.Problem.Name, query.Get("out_of_date") == "true")
	if err := exchangeOf(w).claim.need(renderMemory(p.Solution)); err != nil {
		return err
	}
	var data bytes.Buffer
	if err := file.write(contextWriter{ctx, &data}, p.Problem, p.Solution); err != nil {
		return err
	}
	return write(w, http.StatusOK, file.contentType, data.Bytes())
}

// contextWriter fails once its context has ended.
type contextWriter struct {
	ctx context.Context
	to  io.Writer
}

func (w contextWriter) Write(data []byte) (int, error) {
	if err := w.ctx.Err(); err != nil {
		return 0, err
	}
	return w.to.Write(data)
}
