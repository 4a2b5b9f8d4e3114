package httpapi

import (
	"bytes"
	"cmp"
	"context"
	"net/http"
	"runtime"
	"strings"
	"time"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/api/sheet"
	"github.com/cubage/cubage/engine/model"
)

// bodyName stands for the request's body in the places of errors.
const bodyName = "body"

// overtime is how far past the time limit a first plan, or a given effort, may take a solve.
const overtime = 5 * time.Second

func (s *server) solve(w http.ResponseWriter, r *http.Request, body []byte) error {
	options, err := s.options(r, s.Limits.Time, "serve.max_time")
	if err != nil {
		return err
	}
	ctx, cancel := s.withinTime(r)
	defer cancel()
	doc, problem, err := s.postedProblem(ctx, r, body)
	if err != nil {
		return err
	}
	if err := s.checkPieces(problem); err != nil {
		return err
	}
	claim := &exchangeOf(w).claim
	if err := claim.needWithContacts(solveMemory(problem, countPieces(problem, s.Limits.Pieces)), problem, ""); err != nil {
		return err
	}
	options.Threads = s.shareOfThreads(options.Threads)
	solution, err := s.Engine.Solve(ctx, problem, options)
	switch {
	case r.Context().Err() != nil:
		return r.Context().Err()
	case err != nil && s.stopping.Err() != nil:
		return errStopping()
	case err != nil && ctx.Err() != nil:
		return refuse(http.StatusRequestEntityTooLarge, "there was no plan within the limit of %s (serve.max_time); submit the problem to /v1/jobs", s.Limits.Time)
	case err != nil:
		return doc.Locate(err)
	}
	s.metrics.solutions.WithLabelValues(string(solution.Status)).Inc()
	claim.work.shrink(answerMemory(solution))
	w.Header().Set("Content-Type", jsonType)
	_ = format.WriteSolution(w, solution, format.JSONLines) // an error means that the client has left
	return nil
}

// shareOfThreads divides the threads among the requests that have a turn.
func (s *server) shareOfThreads(threads int) int {
	return max(1, cmp.Or(threads, runtime.GOMAXPROCS(0))/max(1, len(s.solves.turns)))
}

// withinTime returns the context of a request's work. It ends past serve.max_time, or as the server stops.
func (s *server) withinTime(r *http.Request) (context.Context, context.CancelFunc) {
	ctx, cancel := context.WithTimeout(r.Context(), s.Limits.Time+overtime)
	stop := context.AfterFunc(s.stopping, cancel)
	return ctx, func() { stop(); cancel() }
}

// countPieces stops once it is past the limit.
func countPieces(p *model.Problem, limit int) (pieces int) {
	for i := 0; i < len(p.Items) && pieces <= limit; i++ {
		pieces += min(max(0, *cmp.Or(p.Items[i].Quantity, new(1))), limit+1)
	}
	return pieces
}

// checkPieces is needed because a small body may ask for a plan of a gigabyte.
func (s *server) checkPieces(p *model.Problem) error {
	if countPieces(p, s.Limits.Pieces) > s.Limits.Pieces {
		return refuse(http.StatusRequestEntityTooLarge, "the problem is past the limit of %d pieces (serve.max_pieces); submit it to /v1/jobs", s.Limits.Pieces)
	}
	return nil
}

// kindOf leaves the format to the content unless the type names one, so that curl's default type works.
func kindOf(r *http.Request) format.Kind {
	switch contentType := strings.ToLower(r.Header.Get("Content-Type")); {
	case strings.HasPrefix(contentType, jsonType):
		return format.JSON
	case strings.Contains(contentType, "yaml"):
		return format.YAML
	}
	return ""
}

func (s *server) readDocument(ctx context.Context, name string, kind format.Kind, data []byte) (*format.Document, error) {
	reader, err := format.NewReader(bytes.NewReader(data), name, kind)
	if err != nil {
		return nil, err
	}
	if reader.Kind() == format.JSONLines {
		return nil, model.Invalid(name, "is JSON Lines; send one problem at a time")
	}
	doc, err := reader.Next()
	if err != nil {
		return nil, err
	}
	return doc.Within(ctx, s.budget.yamlMemory()), nil
}

// postedProblem names what was sent in place of a problem, where a syntax error would not help.
func (s *server) postedProblem(ctx context.Context, r *http.Request, body []byte) (*format.Document, *model.Problem, error) {
	var problem *model.Problem
	doc, err := s.readDocument(ctx, bodyName, kindOf(r), body)
	if err == nil {
		problem, err = doc.Problem()
	}
	switch {
	case err == nil, ctx.Err() != nil:
	case strings.HasPrefix(strings.ToLower(r.Header.Get("Content-Type")), "multipart/"):
		err = model.Invalid(bodyName, "is a form; send the problem itself, as curl does with --data-binary @FILE")
	case kindOf(r) == "" && sheet.Detect(bodyName, body[:min(len(body), 4096)]):
		err = model.Invalid(bodyName, "looks like a spreadsheet, and this route takes JSON or YAML; use the page at / or cubage solve")
	}
	return doc, problem, err
}

func (s *server) algorithms(w http.ResponseWriter, _ *http.Request) error {
	return writeJSON(w, http.StatusOK, s.Engine.Infos())
}
