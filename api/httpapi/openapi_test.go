package httpapi

import (
	"context"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/google/jsonschema-go/jsonschema"
)

type openAPIDocument struct {
	Paths      map[string]map[string]*operation
	Components struct{ Schemas map[string]*jsonschema.Schema }
	text       string
}

type operation struct {
	Parameters []struct{ Name, Description string }
	Responses  map[string]struct {
		Content map[string]struct{ Schema jsonschema.Schema }
		Headers map[string]struct {
			Description string
			Required    bool
		}
	}
}

// openAPI returns the served document, with its references in the form that a JSON Schema validator follows.
func (s *site) openAPI() *openAPIDocument {
	d := &openAPIDocument{text: strings.ReplaceAll(s.want(200, `"3.1.0"`, "GET /openapi.json", "").body, componentsPath, "#/$defs/")}
	if err := json.Unmarshal([]byte(d.text), d); err != nil {
		s.Fatal(err)
	}
	return d
}

func (d *openAPIDocument) check(name, text string) error {
	var value any
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		return err
	}
	return must((&jsonschema.Schema{Ref: "#/$defs/" + name, Defs: d.Components.Schemas}).Resolve(nil)).Validate(value)
}

func TestTheOpenAPIDocumentDescribesEverything(t *testing.T) {
	d := start(t, nil).openAPI()
	for _, match := range regexp.MustCompile(`"\$ref":"#/\$defs/(\w+)"`).FindAllStringSubmatch(d.text, -1) {
		if d.Components.Schemas[match[1]] == nil {
			t.Errorf("there is no schema %s; add its Go type to the roots in schema/internal/generate", match[1])
		}
	}
	for name, schema := range d.Components.Schemas {
		if schema.Description == "" {
			t.Errorf("%s has no description; give its Go type a comment, and run make generate-schema", name)
		}
		for key, property := range schema.Properties {
			if property.Description == "" {
				t.Errorf("%s.%s has no description; give its Go field a comment, and run make generate-schema", name, key)
			}
		}
	}
	for path, methods := range d.Paths {
		for method, operation := range methods {
			for _, p := range operation.Parameters {
				if p.Description == "" {
					t.Errorf("%s %s: the parameter %s has no description", method, path, p.Name)
				}
			}
			for _, response := range operation.Responses {
				for name, header := range response.Headers {
					if header.Description == "" {
						t.Errorf("%s %s: the header %s has no description", method, path, name)
					}
				}
			}
		}
	}
}

// described makes a request, and holds the answer's body and headers to what the document says of the route.
func (s *site) described(d *openAPIDocument, status int, route, id, body string) reply {
	s.Helper()
	got := s.want(status, "", pathParameter.ReplaceAllString(route, id), body)
	method, path, _ := strings.Cut(route, " ")
	path, _, _ = strings.Cut(path, "?")
	responses := d.Paths[path][strings.ToLower(method)].Responses
	response, ok := responses[strconv.Itoa(status)]
	if !ok {
		response = responses["default"]
	}
	content, ok := response.Content[got.header.Get("Content-Type")]
	if !ok {
		s.Fatalf("%s: %d with %s is not declared", route, status, got.header.Get("Content-Type"))
	}
	name := strings.TrimPrefix(content.Schema.Ref, "#/$defs/")
	if err := d.check(name, got.body); err != nil || d.check(name, "{}") == nil {
		s.Errorf("%s: %s fits anything, or not this answer: %v\n%.500s", route, name, err, got.body)
	}
	for header := range headerDocs {
		declared, ok := response.Headers[header]
		if sent := got.header.Get(header) != ""; sent && !ok || !sent && declared.Required {
			s.Errorf("%s: the header %s is %q, but declared as %+v", route, header, got.header.Get(header), declared)
		}
	}
	return got
}

func TestAnswersFitTheOpenAPIDocument(t *testing.T) {
	s := start(t, nil)
	d := s.openAPI()
	tooWide := strings.Replace(order, `"width": 1`, `"width": 3`, 1)
	partial := s.described(d, 200, "POST /v1/solve", "", tooWide).body
	solution := s.described(d, 200, "POST /v1/solve", "", order).body
	s.described(d, 400, "POST /v1/solve", "", "{}")
	s.described(d, 200, "POST /v1/verify", "", planOf(order, solution))
	s.described(d, 200, "POST /v1/verify", "", planOf(order, partial))
	s.described(d, 200, "GET /v1/algorithms", "", "")
	s.described(d, 200, "GET /healthz", "", "")

	job := s.described(d, 202, "POST /v1/jobs", "", order).header.Get("Location")
	s.await(`"state":"done"`, "GET "+job)
	s.described(d, 200, "GET /v1/jobs/{id}", filepath.Base(job), "")
	s.described(d, 200, "GET /v1/jobs/{id}/solution", filepath.Base(job), "")
	s.described(d, 409, "DELETE /v1/jobs/{id}", filepath.Base(job), "")
	s.described(d, 200, "DELETE /v1/jobs/{id}", filepath.Base(s.submit("?algorithm=stall&time=1m")), "")

	guarded := start(t, func(c *Config) { c.Token = "s3cret" })
	guarded.described(d, 401, "POST /v1/solve", "", order)
}

func TestTheWorkspacesAnswersFitTheOpenAPIDocument(t *testing.T) {
	s := start(t, nil)
	d := s.openAPI()
	s.described(d, 200, "GET /page/setup", "", "")
	s.described(d, 200, "POST /page/read?name=list.csv", "", string(must(os.ReadFile("../../examples/packing-list.csv"))))
	var reading struct{ Inputs json.RawMessage }
	if err := json.Unmarshal([]byte(s.described(d, 200, "POST /page/read?name=order.json", "", order).body), &reading); err != nil {
		t.Fatal(err)
	}
	s.described(d, 200, "POST /page/check", "", string(reading.Inputs))
	plan := planOf(order, s.want(200, "", "POST /v1/solve", order).body)
	s.described(d, 200, "POST /page/view", "", plan)
	for _, edit := range []string{`{"action": "remove", "piece": {"container": 0, "index": 0}}`, `{"action": "put-back", "item": "1"}`} {
		s.described(d, 200, "POST /page/judge", "", `{"edit": `+edit+", "+plan[1:])
	}
	const truck = `{"containers": [{"length": 90, "width": 20, "height": 20, "tare": 5, "balance": {"width": 0.4}, "axles": {"front": {"x": 0}, "rear": {"x": 70, "max": 9}}}],
		"items": [{"length": 10, "width": 10, "height": 10, "weight": 1}]}`
	const loaded = `{"objective": "bins", "status": "feasible", "value": 1, "containers": [{"id": "1", "length": 90, "width": 20, "height": 20,
		"placements": [{"item": "1", "x": 0, "y": 0, "z": 0, "length": 10, "width": 10, "height": 10}]}]}`
	s.described(d, 200, "POST /page/view", "", planOf(truck, loaded))
	if err := d.check("Solution", s.want(200, `"legs"`, "POST /v1/render/json", planOf(truck, loaded)).body); err != nil {
		t.Errorf("a solution with a load report: %v", err)
	}
	stored := filepath.Base(s.described(d, 201, "POST /page/plans", "", version1()).header.Get("Location"))
	s.described(d, 200, "GET /page/plans/{id}", stored, "")
	s.described(d, 200, "DELETE /page/plans/{id}", stored, "")
}

func TestVerifyRequiresOnlyWhatItNeeds(t *testing.T) {
	s := start(t, nil)
	d := s.openAPI()
	const least = `{"containers": [{"id": "1", "length": 2, "width": 2, "height": 2,
		"placements": [{"item": "1", "x": 0, "y": 0, "z": 0, "length": 1, "width": 1, "height": 1}]}],
		"unpacked": [{"item": "1", "quantity": 1}], "made_by": "another tool"}`
	for solution, valid := range map[string]bool{
		least: true,
		strings.Replace(least, `"containers"`, `"bins"`, 1): false,
		strings.Replace(least, `"length": 2, `, "", 1):      false,
		strings.Replace(least, `"x": 0, `, "", 1):           false,
		strings.Replace(least, `, "quantity": 1`, "", 1):    false,
	} {
		body := planOf(order, solution)
		answer := s.send(t.Context(), "POST /v1/verify", body).body
		if err := d.check("Plan", body); (err == nil) != valid || strings.Contains(answer, `"valid":true`) != valid {
			t.Errorf("%s\nshould be valid: %v; the schema says %v, and the server %s", solution, valid, err, answer)
		}
	}
}

func TestSchemasAreServedWithoutAToken(t *testing.T) {
	s := start(t, func(c *Config) { c.Token = "s3cret" })
	for _, name := range []string{"problem.schema.json", "solution.schema.json", "cubage.schema.json"} {
		s.want(200, string(must(os.ReadFile("../../schema/"+name))), "GET /schema/"+name, "")
	}
	s.want(404, "problem.schema.json", "GET /schema/problem.json", "")
}

// TestAGeneratedTypeScriptClientCompilesAndRuns needs Node.js and the packages of api/web, which `make test-client` installs.
func TestAGeneratedTypeScriptClientCompilesAndRuns(t *testing.T) {
	if os.Getenv("TEST_CLIENT") == "" {
		t.Skip("make test-client runs this test")
	}
	s, dir := start(t, nil), t.TempDir()
	modules := must(filepath.Abs("../web/node_modules"))
	for _, err := range []error{
		os.CopyFS(dir, os.DirFS("testdata/client")),
		os.Symlink(modules, filepath.Join(dir, "node_modules")),
		os.WriteFile(filepath.Join(dir, "openapi.json"), []byte(s.want(200, "", "GET /openapi.json", "").body), 0o600),
	} {
		if err != nil {
			t.Fatal(err)
		}
	}
	ctx, cancel := context.WithTimeout(t.Context(), 5*time.Minute)
	defer cancel()
	run := func(program string, args ...string) string {
		command := exec.CommandContext(ctx, program, args...)
		command.Dir = dir
		output, err := command.CombinedOutput()
		if err != nil {
			t.Fatalf("%s: %v\n%s", program, err, output)
		}
		return string(output)
	}
	run(filepath.Join(modules, ".bin", "openapi-typescript"), "openapi.json", "--output", "cubage.ts")
	run(filepath.Join(modules, ".bin", "tsc"))
	const want = "optimal: 2 pieces in 1 carton\nvalid: true\njob: true\nitems[0].width\n"
	if got := run("node", "--input-type=module", "--eval", `import {main} from "./client.js"; await main(process.argv[1])`, s.url); got != want {
		t.Errorf("the client printed\n%s\nwant\n%s", got, want)
	}
}
