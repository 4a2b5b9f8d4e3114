package httpapi

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"

	"github.com/cubage/cubage/api/internal/workspace"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
)

// statusClientLeft is logged for a request whose client did not wait, as nginx does.
const statusClientLeft = 499

// refusal is an RFC 9457 problem document.
type refusal struct {
	Type       string        `json:"type"`                  // always about:blank, so the status is the kind of error
	Title      string        `json:"title"`                 // the name of the HTTP status
	Status     int           `json:"status"`                // the HTTP status
	Detail     string        `json:"detail"`                // what went wrong, for a person to read
	Errors     []model.Fault `json:"errors,omitempty"`      // the faults of bad input, with their places
	MoreErrors int           `json:"more_errors,omitempty"` // how many more faults are not listed
}

func (e *refusal) Error() string { return e.Detail }

func refuse(status int, format string, args ...any) *refusal {
	return &refusal{Type: "about:blank", Title: http.StatusText(status), Status: status, Detail: fmt.Sprintf(format, args...)}
}

// inPlainWords returns a copy that is worded for a planner.
func (e *refusal) inPlainWords() *refusal {
	plain := *e
	lines := strings.Split(e.Detail, "\n")
	for i := range lines {
		lines[i] = workspace.Plain(lines[i])
	}
	plain.Detail, plain.Errors = strings.Join(lines, "\n"), slices.Clone(e.Errors)
	for i := range plain.Errors {
		plain.Errors[i].Message = workspace.Plain(plain.Errors[i].Message)
	}
	return &plain
}

func (s *server) fail(w http.ResponseWriter, r *http.Request, err error) {
	answer, known := errors.AsType[*refusal](err)
	invalid, isInvalid := errors.AsType[*model.InputError](err)
	switch {
	case known:
	case isInvalid:
		answer = refuse(http.StatusBadRequest, "%v", invalid)
		answer.Errors, answer.MoreErrors = invalid.Faults, invalid.More
	case errors.Is(err, engine.ErrNotApplicable):
		answer = refuse(http.StatusUnprocessableEntity, "%v", err)
	case r.Context().Err() != nil:
		answer = refuse(statusClientLeft, "the client closed the connection")
	case errors.Is(err, context.Canceled) && s.stopping.Err() != nil:
		answer = refuse(http.StatusServiceUnavailable, stoppingText)
	case errors.Is(err, context.DeadlineExceeded):
		answer = refuse(http.StatusRequestEntityTooLarge, "the request was not done within the limit of %s (serve.max_time)", s.Limits.Time)
	default:
		// A plugin's failure may quote paths and output that are not the client's to see.
		s.Log.Error("request failed", "path", r.URL.Path, "error", err)
		answer = refuse(http.StatusInternalServerError, "the server failed; its log has the cause")
	}
	if strings.HasPrefix(r.URL.Path, "/page/") {
		answer = answer.inPlainWords()
	}
	switch answer.Status {
	case http.StatusUnauthorized:
		w.Header().Set("WWW-Authenticate", "Bearer")
	case http.StatusTooManyRequests, http.StatusServiceUnavailable:
		w.Header().Set("Retry-After", "1")
	}
	w.Header().Set("Content-Type", errorType)
	w.WriteHeader(answer.Status)
	_ = json.NewEncoder(w).Encode(answer) // the client has left
}
