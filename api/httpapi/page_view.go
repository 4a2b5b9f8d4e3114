package httpapi

import (
	"net/http"

	"github.com/cubage/cubage/api/internal/workspace"
)

func (s *server) viewRoutes() []route {
	return []route{{
		method: http.MethodPost, path: "/page/view", handle: s.through(s.solves, s.view),
		id: "viewPlan", summary: "Verify a plan, and lay it out for drawing", request: "Plan", answer: "View",
	}}
}

func (s *server) view(w http.ResponseWriter, r *http.Request, body []byte) error {
	ctx, cancel := s.withinTime(r)
	defer cancel()
	p, violations, err := s.checkPlan(ctx, w, r, body)
	if err != nil {
		return err
	}
	if err := exchangeOf(w).claim.need(renderMemory(p.Solution)); err != nil {
		return err
	}
	view, err := workspace.NewView(p.Problem, p.Solution, violations)
	if err != nil {
		return err
	}
	return writeJSON(w, http.StatusOK, view)
}
