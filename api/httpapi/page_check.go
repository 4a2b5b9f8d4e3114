package httpapi

import (
	"net/http"

	"github.com/cubage/cubage/api/internal/workspace"
)

func (s *server) checkRoutes() []route {
	return []route{{
		method: http.MethodPost, path: "/page/check", handle: s.through(s.solves, s.checkInputs),
		id: "checkInputs", summary: "Add up the cargo, and find the faults in a planner's inputs", request: "Inputs", answer: "InputCheck",
	}}
}

func (s *server) checkInputs(w http.ResponseWriter, r *http.Request, body []byte) error {
	var in workspace.Inputs
	if err := s.decodeInputs(w, r, body, &in); err != nil {
		return err
	}
	return writeJSON(w, http.StatusOK, workspace.CheckInputs(&in, s.Limits.Pieces))
}
