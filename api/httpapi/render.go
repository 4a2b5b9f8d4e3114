package httpapi

import (
	"bytes"
	"cmp"
	"context"
	"io"
	"net/http"
	"net/url"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/api/internal/workspace"
	"github.com/cubage/cubage/api/sheet"
	"github.com/cubage/cubage/api/viewer"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
)

const xlsxType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

// renderRoute returns a route that writes a plan as a file. prepare may change the plan once it has passed the verifier.
func (s *server) renderRoute(r route, prepare func(*plan, url.Values) error) route {
	r.method, r.request, r.answerTypes = http.MethodPost, "Plan", []string{"text/html", xlsxType, "text/csv", jsonType}
	r.handle = s.through(s.solves, func(w http.ResponseWriter, request *http.Request, body []byte) error {
		var faults model.InputError
		query := readQuery(request, r.query, &faults)
		if err := faults.Err(); err != nil {
			return err
		}
		return s.render(w, request, body, func(p *plan) error { return prepare(p, query) })
	})
	return r
}

// restate works out the figures that the solution leaves out.
func restate(p *plan, _ url.Values) error {
	restated, _, err := engine.Restate(p.Problem, p.Solution)
	if restated != nil {
		p.Solution = restated
	}
	return err
}

// forPlanner names the plan, and words its warnings as the workspace does.
func forPlanner(p *plan, query url.Values) error {
	p.Problem.Name = cmp.Or(query.Get("name"), p.Problem.Name)
	p.Solution = workspace.ForDownload(p.Solution, p.Problem.Name, query.Get("out_of_date") == "true")
	return nil
}

func (s *server) render(w http.ResponseWriter, r *http.Request, body []byte, prepare func(*plan) error) error {
	ctx, cancel := s.withinTime(r)
	defer cancel()
	file, ok := map[string]struct {
		contentType string
		write       func(io.Writer, *model.Problem, *model.Solution) error
	}{
		"html": {"text/html; charset=utf-8", viewer.Write},
		"csv":  {"text/csv; charset=utf-8", sheet.WriteCSV},
		"xlsx": {xlsxType, func(w io.Writer, p *model.Problem, s *model.Solution) error {
			return sheet.WriteXLSXContext(ctx, w, p, s)
		}},
		"json": {jsonType, func(w io.Writer, p *model.Problem, s *model.Solution) error {
			return format.WriteSolution(w, verify.Describe(p, s), format.JSON)
		}},
	}[r.PathValue("format")]
	if !ok {
		return refuse(http.StatusNotFound, "a plan is rendered as html, xlsx, csv or json")
	}
	p, violations, err := s.checkPlan(ctx, w, r, body)
	if err != nil {
		return err
	}
	if len(violations) > 0 {
		return model.Invalid("solution", "is invalid: %s", violations[0])
	}
	if err := prepare(&p); err != nil {
		return err
	}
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
