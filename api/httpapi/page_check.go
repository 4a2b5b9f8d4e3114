package httpapi

import (
	"errors"
	"net/http"

	"github.com/cubage/cubage/api/internal/workspace"
	"github.com/cubage/cubage/api/sheet"
	"github.com/cubage/cubage/engine/model"
)

// inputCheck is the opinion on a planner's inputs. Faults in them are a result, not a failed request.
type inputCheck struct {
	Totals     sheet.Totals  `json:"totals"`
	Errors     []model.Fault `json:"errors,omitempty"`
	MoreErrors int           `json:"more_errors,omitempty"`
	Warnings   []string      `json:"warnings,omitempty"`
}

func (s *server) checkRoutes() []route {
	return []route{{
		method: http.MethodPost, path: "/page/check", handle: s.through(s.solves, s.checkInputs),
		id: "checkInputs", summary: "Add up the cargo, and find the faults in a planner's inputs", request: "Inputs", answer: "InputCheck",
		schemas: object{"Inputs": workspace.Inputs{}, "InputCheck": inputCheck{}},
	}}
}

func (s *server) checkInputs(w http.ResponseWriter, _ *http.Request, body []byte) error {
	var in workspace.Inputs
	if err := decodeBody(body, &in); err != nil {
		return err
	}
	var result inputCheck
	draft, err := workspace.Compose(&in)
	if invalid, ok := errors.AsType[*model.InputError](err); ok {
		result.Errors, result.MoreErrors = invalid.Faults, invalid.More
	} else if err != nil {
		return err
	} else {
		result.Warnings = draft.Warnings
	}
	return writeJSON(w, http.StatusOK, result)
}
