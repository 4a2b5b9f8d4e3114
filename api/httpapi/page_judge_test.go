package httpapi

import (
	"encoding/json"
	"fmt"
	"testing"

	"github.com/cubage/cubage/api/internal/workspace"
)

func TestJudgingAnEdit(t *testing.T) {
	const (
		problem  = `{"containers": [{"id": "c", "length": 4, "width": 1, "height": 2}], "items": [{"id": "a", "length": 1, "width": 1, "height": 1}]}`
		solution = `{"containers": [{"id": "c", "length": 4, "width": 1, "height": 2, "placements": [{"item": "a", "x": 0, "y": 0, "z": 0, "length": 1, "width": 1, "height": 1}]}]}`
		route    = "POST /page/judge"
	)
	with := func(edit string) string {
		return fmt.Sprintf(`{"problem": %s, "solution": %s, "edit": %s}`, problem, solution, edit)
	}
	s := start(t, nil)
	s.want(200, `\"x\":0.000001`, route, with(`{"action": "move", "position": [0.000001, 0, 0], "size": [1, 1, 1]}`))
	s.want(200, `"refusal":"The container has no such piece."`, route, with(`{"action": "remove", "piece": {"container": 0, "index": 1}}`))
	s.want(400, "no action", route, with(`{"action": "shake"}`))
	s.want(400, "must be", route, `{"edit": {"action": "let-down"}}`)
	s.want(200, `"/page/judge"`, "GET /openapi.json", "")

	// A plan that breaks a rule can be opened again, with the same words.
	var broken workspace.Result
	answer := s.want(200, "hangs in the air", route, with(`{"action": "move", "position": [0, 0, 1], "size": [1, 1, 1]}`))
	if err := json.Unmarshal([]byte(answer.body), &broken); err != nil {
		t.Fatal(err)
	}
	s.want(200, "hangs in the air", "POST /page/view", planOf(broken.Problem, broken.Solution))
	s.want(200, `"valid":false`, "POST /v1/verify", planOf(broken.Problem, broken.Solution))
}
