package httpapi

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/cubage/cubage/api/internal/workspace"
	"github.com/cubage/cubage/engine/model"
)

// cubeInputs asks for unit cubes in containers that hold eight.
func cubeInputs(id string, pieces int) string {
	return fmt.Sprintf(`{"objective": "bins", "units": {"length": "m"}, "profile": "none", "rules": {}, "warnings": ["row 9 was skipped"],
		"containers": [{"id": "box", "length": "2", "width": "2", "height": "2", "cost": "10.5"}],
		"items": [{"id": %q, "length": "1", "width": "1", "height": "1", "quantity": "%d"}]}`, id, pieces)
}

func packBody(inputs string, from *workspace.Result, fixed string) string {
	body := `{"inputs": ` + inputs
	if from != nil {
		body += fmt.Sprintf(`, "problem": %s, "solution": %s`, must(json.Marshal(from.Problem)), must(json.Marshal(from.Solution)))
	}
	if fixed != "" {
		body += `, "fixed": ` + fixed
	}
	return body + "}"
}

// startPacking returns a function that reads the next line of a search.
func (s *site) startPacking(ctx context.Context, body string) func() packNews {
	s.Helper()
	request := must(http.NewRequestWithContext(ctx, http.MethodPost, s.url+"/page/pack", strings.NewReader(body)))
	response := must(http.DefaultClient.Do(request)) //nolint:bodyclose // the test's cleanup closes it
	s.Cleanup(func() { response.Body.Close() })
	lines := json.NewDecoder(response.Body)
	return func() (news packNews) {
		s.Helper()
		var line json.RawMessage
		if err := lines.Decode(&line); err != nil || response.StatusCode != http.StatusOK {
			s.Fatalf("status %d, %s: %v", response.StatusCode, line, err)
		}
		if err := json.Unmarshal(line, &news); err != nil || news.Error != "" {
			s.Fatal(news.Error, err)
		}
		return news
	}
}

func (s *site) packed(body string) *workspace.Result {
	s.Helper()
	for next := s.startPacking(s.Context(), body); ; {
		if result := next().Result; result != nil {
			return result
		}
	}
}

func bodyOfResult(r *workspace.Result) string {
	return planOf(r.Problem, r.Solution)
}

// stalling has the server run an algorithm that reports a wasteful plan of two pieces, and waits.
func stalling(c *Config) { c.Options.Algorithm, c.Options.Time = "stall", c.Limits.Time }

func TestASearchShowsItsBestPlanAndCanBeStopped(t *testing.T) {
	s := start(t, stalling)
	next := s.startPacking(t.Context(), packBody(cubeInputs("cube", 2), nil, ""))
	first := next()
	if got := first.Preview.Summary; got.Cost != "21" || got.Bound != "10.5" || got.Warnings == 0 {
		t.Errorf("the preview has %+v", got)
	}
	s.want(200, "cubage_solves_running 1", "GET /metrics", "")
	s.want(404, "has ended", "DELETE /page/pack/other", "")
	s.want(200, first.ID, "DELETE /page/pack/"+first.ID, "")
	last := next()
	if last.Stopped != model.StoppedByCaller || last.Result.View.Summary.Cost != "21" {
		t.Errorf("the last line is %+v", last)
	}
	s.want(200, `"valid":true`, "POST /v1/verify", bodyOfResult(last.Result))
}

func TestASearchEndsWithItsClientOrItsServer(t *testing.T) {
	s := start(t, stalling)
	ctx, leave := context.WithCancel(t.Context())
	s.startPacking(ctx, packBody(cubeInputs("cube", 2), nil, ""))()
	leave()
	<-s.ended
	s.await("cubage_solves_running 0", "GET /metrics")

	next := s.startPacking(t.Context(), packBody(cubeInputs("cube", 2), nil, ""))
	next()
	s.stop()
	if next().Result == nil {
		t.Error("a server that stops gave no plan")
	}
}

func TestAPlannerWhoDoesNotReadHoldsNoTurn(t *testing.T) {
	s := start(t, func(c *Config) { c.Limits.Pieces, c.pause = 20_000, c.Limits.Time })
	// The answer is far larger than a connection's buffers.
	body := packBody(cubeInputs(strings.Repeat("n", 900), 20_000), nil, "")
	s.wantStatus(s.begin("/page/pack", len(body), "\r\n"+body), 200)
	s.want(200, "optimal", "POST /v1/solve", order)
}

func TestPackingKeepsToTheServersLimits(t *testing.T) {
	s := start(t, nil)
	two := packBody(cubeInputs("cube", 2), nil, "")
	s.want(200, `"seconds":3,`, "POST /page/pack?time=3s", two)
	s.want(413, "", "POST /page/pack?time=2h", two)
	s.want(400, "algorithm", "POST /page/pack?algorithm=stall", two)
	s.want(413, "1000 pieces", "POST /page/pack", packBody(cubeInputs("cube", 1001), nil, ""))
	s.want(400, `"path":"items[0].width"`, "POST /page/pack", strings.Replace(two, `"width": "1"`, `"width": "wide"`, 1))
	for _, from := range []*workspace.Result{{Problem: order}, {Solution: "{}"}, {Problem: order, Solution: "{}"}, {Problem: "[", Solution: "["}} {
		s.want(400, "", "POST /page/pack", packBody(cubeInputs("cube", 2), from, ""))
	}
	small := start(t, func(c *Config) { c.Limits.Memory = 32 << 20 })
	small.want(413, "memory", "POST /page/pack", packBody(cubeInputs(strings.Repeat("<", 900), 1000), nil, ""))
	guarded := start(t, func(c *Config) { c.Token = "s3cret" })
	guarded.want(401, "", "POST /page/pack", two)
	guarded.want(401, "", "DELETE /page/pack/any", "")
}

func TestMoreTimeNeverGivesAWorsePlan(t *testing.T) {
	inputs := cubeInputs("cube", 2)
	best := start(t, nil).packed(packBody(inputs, nil, ""))
	// Its own plan would cost twice as much.
	again := start(t, stalling).packed(packBody(inputs, best, ""))
	if got := again.View.Summary; got.Cost != "10.5" || got.Warnings != best.View.Summary.Warnings {
		t.Errorf("%+v became %+v", best.View.Summary, got)
	}
}

func TestPackingAroundPinsKeepsThemAndThePlannersProblem(t *testing.T) {
	s, inputs := start(t, forPlanners), cubeInputs("cube", 3)
	first := s.packed(packBody(inputs, nil, ""))
	const far = `{"id": "box", "placements": [{"item": "cube", "x": "0.5", "y": "1", "z": "0", "length": "1", "width": "1", "height": "1"}]}`
	around := s.packed(packBody(inputs, first, "["+far+","+far+"]"))
	var solution model.Solution
	if err := json.Unmarshal([]byte(around.Solution), &solution); err != nil {
		t.Fatal(err)
	}
	for _, c := range solution.Containers {
		if !slices.ContainsFunc(c.Placements, func(p model.Placement) bool { return p.X.String() == "0.5" && p.Y.String() == "1" }) {
			t.Errorf("the pinned piece is not among %v", c.Placements)
		}
	}
	// Two containers are the best with these pins, but not the best for the cargo.
	if got := around.View.Summary; around.Problem != first.Problem || got.Cost != "21" || got.Bound != "10.5" || got.Packed != 3 {
		t.Errorf("got %+v for the problem %s", got, around.Problem)
	}
	s.want(200, `"valid":true`, "POST /v1/verify", bodyOfResult(around))
	s.want(400, "fixed", "POST /page/pack", packBody(inputs, first, "["+strings.Replace(far, "0.5", "1.5", 1)+"]"))
}

func TestMoreTimeAroundPinsInALaterContainerIsNoWorse(t *testing.T) {
	inputs := cubeInputs("cube", 10)
	best := start(t, nil).packed(packBody(inputs, nil, ""))
	var solution model.Solution
	if err := json.Unmarshal([]byte(best.Solution), &solution); err != nil {
		t.Fatal(err)
	}
	// With the full container last, only that one has the pinned pieces.
	slices.SortFunc(solution.Containers, func(a, b model.LoadedContainer) int { return len(a.Placements) - len(b.Placements) })
	best.Solution = string(must(json.Marshal(&solution)))
	pinned := workspace.FromProblem(&model.Problem{Fixed: []model.FixedContainer{{ID: "box", Placements: solution.Containers[1].Placements}}}, nil).Fixed
	// Without the earlier plan, this server's search would ignore the pins, and so find no valid plan.
	s := start(t, func(c *Config) { dawdling(c); c.Options.Time = c.Limits.Time })
	again := s.packed(packBody(inputs, best, string(must(json.Marshal(pinned)))))
	if got := again.View.Summary; got.Cost != "21" || got.Packed != 10 {
		t.Errorf("got %+v", got)
	}
}

func TestDownloadsHaveThePlansNameAndWarnings(t *testing.T) {
	s := start(t, nil)
	body := bodyOfResult(s.packed(packBody(cubeInputs("cube", 2), nil, "")))
	for _, text := range []string{"Week 12", "ow 9 was skipped", "this plan is out of date"} {
		s.want(200, text, "POST /page/render/json?name=Week+12&out_of_date=true", body)
	}
	s.want(200, "Week 12", "POST /page/render/html?name=Week+12", body)
	s.want(400, "open_limit", "POST /page/render/json?open_limit=4.3", body)
}

func TestTheVerdictHasWordsForEveryRule(t *testing.T) {
	source := string(must(os.ReadFile("../web/src/workspace/packing/verdict.ts")))
	for _, rule := range model.KnownRules() {
		if rule != model.RuleContainerTypes && !strings.Contains(source, "\n  "+string(rule)+`: "`) {
			t.Errorf("verdict.ts has no words for %s", rule)
		}
	}
}
