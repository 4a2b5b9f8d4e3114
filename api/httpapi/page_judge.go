package httpapi

import (
	"encoding/json"
	"net/http"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/api/internal/handedit"
	"github.com/cubage/cubage/api/internal/workspace"
	"github.com/cubage/cubage/engine/model"
)

// planEdit is the body of a request to judge an edit. The two documents are read as any problem and solution are.
type planEdit[Problem, Solution any] struct {
	Problem  Problem           `json:"problem"`          // the problem of the plan
	Solution Solution          `json:"solution"`         // the plan before the edit
	Edit     handedit.Edit     `json:"edit"`             // the change to make
	Inputs   *workspace.Inputs `json:"inputs,omitempty"` // the inputs of a shortest load, whose problem does not say how long the real container is
}

func (s *server) judgeRoutes() []route {
	return []route{{
		method: http.MethodPost, path: "/page/judge", handle: s.through(s.solves, s.judge),
		id: "judgeEdit", summary: "Make one change to a plan by hand, and verify the outcome", request: "PlanEdit", answer: "Judgement",
	}}
}

func (s *server) judge(w http.ResponseWriter, r *http.Request, body []byte) error {
	ctx, cancel := s.withinTime(r)
	defer cancel()
	var request planEdit[json.RawMessage, json.RawMessage]
	if err := s.decodeInputs(w, r, body, &request); err != nil {
		return err
	}
	if request.Problem == nil || request.Solution == nil {
		return model.Invalid(bodyName, `must be {"problem": ..., "solution": ..., "edit": ...}`)
	}
	problem, err := s.readDocument(ctx, "problem", format.JSON, request.Problem)
	if err != nil {
		return err
	}
	solution, err := s.readDocument(ctx, "solution", format.JSON, request.Solution)
	if err != nil {
		return err
	}
	p, err := planIn(problem, solution)
	if err != nil {
		return err
	}
	// The answer has the solution twice: as a document, and laid out for drawing.
	size := s.readingMemory(r, body) + answerMemory(p.Solution) + renderMemory(p.Solution)
	if err := exchangeOf(w).claim.needWithContacts(size, p.Problem, p.Solution.Profile); err != nil {
		return err
	}
	judgement, err := workspace.Judge(ctx, p.Problem, p.Solution, request.Edit, request.Inputs)
	if err != nil {
		return err
	}
	return writeJSON(w, http.StatusOK, judgement)
}
