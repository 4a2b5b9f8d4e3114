package httpapi

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/cubage/cubage/api/internal/planstore"
	"github.com/cubage/cubage/api/internal/workspace"
)

// version1 was exported by the first version that kept plans. Every later one must open it, so never change the file.
func version1() string { return string(must(os.ReadFile("testdata/version1.cubage.json"))) }

func (s *site) storePlan(document string) (entry planstore.Entry) {
	s.Helper()
	if err := json.Unmarshal([]byte(s.want(201, "", "POST /page/plans", document).body), &entry); err != nil {
		s.Fatal(err)
	}
	return entry
}

func TestAPlanIsSavedOnlyOverTheRevisionThatItsEditorKnows(t *testing.T) {
	s := start(t, nil)
	s.want(200, `"plans":[]`, "GET /page/plans", "")
	entry := s.storePlan(version1())
	path, changed := " /page/plans/"+entry.ID, strings.Replace(version1(), "Two drops", "Three drops", 1)
	tag := s.want(200, version1(), "GET"+path, "").header.Get("ETag")
	if head := s.want(200, "", "HEAD"+path, "").header.Get("ETag"); tag != `"`+entry.Revision+`"` || head != tag {
		t.Errorf("the revision %s has the tags %s and %s", entry.Revision, tag, head)
	}
	s.want(412, "changed elsewhere", "PUT"+path, changed)
	s.want(412, "changed elsewhere", "PUT"+path, changed, "If-Match: *")
	s.want(200, `"revision":"revision-2"`, "PUT"+path+"?revision=revision-2", changed, `If-Match: "other", W/`+tag)
	s.want(412, "changed elsewhere", "PUT"+path, version1(), "If-Match: "+tag)
	s.want(412, "changed elsewhere", "DELETE"+path, "", "If-Match: "+tag)
	s.want(200, "Three drops", "GET /page/plans", "")
	s.want(200, `"plans":[]`, "DELETE"+path, "", `If-Match: "revision-2"`)
	s.want(404, "no such plan", "GET"+path, "")
	s.want(404, "no such plan", "PUT"+path, changed, `If-Match: "revision-2"`)
	s.want(200, entry.ID, "PUT"+path, changed)

	s.want(400, "8 to 64", "PUT /page/plans/new", changed)
	s.want(400, "not a whole plan", "POST /page/plans", order)
	s.want(400, "not a whole plan", "POST /page/plans", "")
	s.want(409, "newer version", "POST /page/plans", strings.Replace(version1(), `"version":1`, `"version":2`, 1))
}

func TestAnExportOfVersion1StillPacksAndVerifies(t *testing.T) {
	s := start(t, forPlanners)
	var plan workspace.Workspace
	if err := decodeBody([]byte(s.want(200, "", "GET /page/plans/"+s.storePlan(version1()).ID, "").body), &plan); err != nil {
		t.Fatal(err)
	}
	s.want(200, `"ready":true`, "POST /page/check", string(must(json.Marshal(plan.Inputs))))
	s.want(200, `"violations":0`, "POST /page/view", planOf(plan.Alternatives[0].Problem, plan.Alternatives[0].Solution))
	if packed := s.packed(packBody(string(must(json.Marshal(plan.Inputs))), nil, "")).View.Summary; packed.Packed != 5 || packed.Cost != "140" {
		t.Errorf("packed anew: %+v", packed)
	}
}

func TestStoredPlansHaveTheirOwnLimits(t *testing.T) {
	size := int64(len(version1()))
	s := start(t, func(c *Config) { c.Limits.Body, c.Limits.PlanSize, c.Limits.Plans = 100, size, 1 })
	s.want(413, "larger than the 6 KB", "POST /page/plans", version1()+" ")
	s.want(413, "larger than the 6 KB", "POST /page/plans", version1()+" ", "Transfer-Encoding: chunked")
	s.storePlan(version1())
	s.want(507, "at most 1;", "POST /page/plans", version1())

	s = start(t, func(c *Config) { c.Limits.Storage, c.Limits.Memory = size, 32<<20 })
	s.storePlan(version1())
	s.want(507, "together may take 6 KB", "POST /page/plans", version1())
	s.want(413, "memory", "POST /page/plans", strings.Replace(version1(), `"items":[`, `"items":[`+strings.Repeat("{},", 50_000), 1))
}

func TestTheDefaultLimitsFitEightAlternativesOf20000Pieces(t *testing.T) {
	s := start(t, func(c *Config) { forPlanners(c); c.Options.Algorithm = "layers" })
	in := workspace.Inputs{Objective: "bins", Profile: "none", Containers: []workspace.Equipment{{Preset: "40hc"}}}
	in.Units.Length, in.Units.Weight = "cm", "kg"
	for i := range 2000 {
		in.Items = append(in.Items, workspace.Item{ID: fmt.Sprintf("Article number %d in its carton", i), Length: "40.5", Width: "30.2", Height: "25.1", Weight: "4.25", Quantity: "10"})
	}
	result := s.packed(packBody(string(must(json.Marshal(in))), nil, ""))
	plan := workspace.Workspace{Format: workspace.Format, Version: workspace.Version, Name: "Large", Inputs: in}
	for i := range 8 {
		plan.Alternatives = append(plan.Alternatives, workspace.Alternative{ID: fmt.Sprint(i), Inputs: in, Problem: result.Problem, Solution: result.Solution})
	}
	if entry := s.storePlan(string(must(json.Marshal(plan)))); result.View.Summary.Packed != 20_000 || entry.Alternatives != 8 {
		t.Errorf("packed %d pieces, and stored %+v", result.View.Summary.Packed, entry)
	}
}

func TestAServerThatCannotKeepPlansSaysSoAndStillSolves(t *testing.T) {
	file := filepath.Join(t.TempDir(), "secret-path")
	if err := os.WriteFile(file, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	s := start(t, func(c *Config) { c.DataDir = "" })
	s.want(200, `"plans":[]`, "GET /page/plans", "")
	s.want(200, `"equipment":[]`, "GET /page/equipment", "")
	s.want(501, "no data folder", "POST /page/plans", version1())

	s = start(t, func(c *Config) { c.DataDir = file })
	if answer := s.want(503, "cannot use its data folder", "POST /page/plans", version1()); strings.Contains(answer.body, "secret-path") {
		t.Errorf("the answer names a path: %s", answer.body)
	}
	s.want(200, "optimal", "POST /v1/solve", order)
}

func TestOwnEquipmentIsKeptUnderAnyName(t *testing.T) {
	s := start(t, nil)
	s.want(200, `[{"id":"7/8 van","length":"330"}]`, "PUT /page/equipment/7%2F8%20van", `{"length":"330"}`)
	s.want(400, "colour", "PUT /page/equipment/van", `{"colour":"330"}`)
	s.want(413, "16 KB", "PUT /page/equipment/van", strings.Repeat(" ", 17<<10))
	s.want(200, "7/8 van", "GET /page/equipment", "")
	s.want(200, `"equipment":[]`, "DELETE /page/equipment/7%2F8%20van", "")
}

func TestEveryRouteOfThePageIsGuardedAndDescribed(t *testing.T) {
	s := start(t, func(c *Config) { c.Token = "s3cret" })
	const token = "Authorization: Bearer s3cret"
	document := s.openAPI()
	static := map[string]bool{"/page/page.css": true, "/page/page.js": true, "/page/setup": true}
	for _, r := range (&server{metrics: &metrics{}}).routes() {
		if !strings.HasPrefix(r.path, "/page/") || static[r.path] {
			continue
		}
		line := r.method + " " + regexp.MustCompile(`\{\w+\}`).ReplaceAllString(r.path, "something")
		s.want(401, "", line, "")
		s.want(403, "", line, "", token, "Origin: http://elsewhere.example")
		if document.Paths[r.path][strings.ToLower(r.method)] == nil {
			t.Errorf("the OpenAPI document lacks %s %s", r.method, r.path)
		}
	}
	for _, c := range [][2]string{
		{"Workspace", version1()},
		{"PlanEntry", s.want(201, "", "POST /page/plans", version1(), token).body},
		{"PlanList", s.want(200, "Two drops", "GET /page/plans", "", token).body},
		{"EquipmentList", s.want(200, "van", "PUT /page/equipment/van", "{}", token).body},
	} {
		if err := document.check(c[0], c[1]); err != nil {
			t.Errorf("%s: %v", c[0], err)
		}
	}
}
