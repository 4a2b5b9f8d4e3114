package httpapi

import (
	"bytes"
	"cmp"
	"context"
	"io"
	"net/http"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/api/internal/workspace"
	"github.com/cubage/cubage/api/sheet"
	"github.com/cubage/cubage/api/viewer"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
)

const xlsxType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

func renderParameters() []parameter {
	return []parameter{{name: "name", doc: "The plan's title"}, {name: "out_of_date", doc: "true adds a warning that the inputs have changed since"}}
}

func (s *server) renderRoute() route {
	return route{
		method: http.MethodPost, path: "/page/render/{format}", handle: s.through(s.solves, s.render),
		id: "renderPlan", summary: "Write a valid plan as a file: html, xlsx, csv or json", query: renderParameters(), request: "Plan",
		answerTypes: []string{"text/html", xlsxType, "text/csv", jsonType},
	}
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
	var faults model.InputError
	query := readQuery(r, renderParameters(), &faults)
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
