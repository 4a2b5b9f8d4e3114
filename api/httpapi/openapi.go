package httpapi

import (
	"cmp"
	"maps"
	"net/http"
	"reflect"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/google/jsonschema-go/jsonschema"

	"github.com/cubage/cubage/api/queue"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
)

type object = map[string]any

var pathParameter = regexp.MustCompile(`\{(\w+)\}`)

// openAPI builds the document from the table of routes and from the Go types.
func (s *server) openAPI(w http.ResponseWriter, _ *http.Request) error {
	schemas, err := schemas(s.routes())
	if err != nil {
		return err
	}
	paths := map[string]object{}
	for _, route := range s.routes() {
		if route.id == "" {
			continue
		}
		if paths[route.path] == nil {
			paths[route.path] = object{}
		}
		paths[route.path][strings.ToLower(route.method)] = s.operation(&route)
	}
	return writeJSON(w, http.StatusOK, object{
		"openapi":    "3.1.0",
		"info":       object{"title": "Cubage", "version": s.Version},
		"paths":      paths,
		"components": object{"schemas": schemas, "securitySchemes": object{"token": object{"type": "http", "scheme": "bearer"}}},
	})
}

func reference(name string) *jsonschema.Schema {
	return &jsonschema.Schema{Ref: "#/components/schemas/" + name}
}

func (s *server) operation(r *route) object {
	content := func(name string, contentTypes ...string) object {
		all := object{}
		for _, contentType := range contentTypes {
			if all[contentType] = (object{}); name != "" {
				all[contentType] = object{"schema": reference(name)}
			}
		}
		return all
	}
	answerTypes := r.answerTypes
	if answerTypes == nil {
		answerTypes = []string{jsonType}
	}
	parameters := []object{}
	for _, match := range pathParameter.FindAllStringSubmatch(r.path, -1) {
		parameters = append(parameters, object{"name": match[1], "in": "path", "required": true, "schema": object{"type": "string"}})
	}
	for _, p := range r.query {
		schema := object{"type": "string"}
		if p.integer {
			schema = object{"type": "integer", "format": "int64"}
		} else if p.repeat {
			schema = object{"type": "array", "items": schema}
		}
		parameters = append(parameters, object{"name": p.name, "in": "query", "description": p.doc, "schema": schema})
	}
	status := cmp.Or(r.status, http.StatusOK)
	operation := object{"operationId": r.id, "summary": r.summary, "parameters": parameters, "responses": object{
		strconv.Itoa(status): object{"description": http.StatusText(status), "content": content(r.answer, answerTypes...)},
		"default":            object{"description": "An RFC 9457 problem document", "content": content("Error", errorType)},
	}}
	if r.request != "" {
		operation["requestBody"] = object{"required": true, "content": content(r.request, jsonType)}
	}
	if strings.HasPrefix(r.path, "/page/") {
		operation["tags"], operation["description"] = []string{"workspace"}, "This route serves the workspace in the browser, and may change."
	}
	if s.Token != "" && !r.public {
		operation["security"] = []object{{"token": []string{}}}
	}
	return operation
}

func schemas(routes []route) (map[string]*jsonschema.Schema, error) {
	enum := func(values ...any) *jsonschema.Schema { return &jsonschema.Schema{Type: "string", Enum: values} }
	options := &jsonschema.ForOptions{TypeSchemas: map[reflect.Type]*jsonschema.Schema{
		reflect.TypeFor[model.Decimal]():   {Types: []string{"number", "null"}},
		reflect.TypeFor[time.Time]():       {Type: "string", Format: "date-time"},
		reflect.TypeFor[model.Objective](): enum(model.Bins, model.Knapsack, model.Strip, model.BoundingBox),
		reflect.TypeFor[model.Rotation]():  enum(model.RotateAny, model.RotateUpright, model.RotateNone),
		reflect.TypeFor[model.Status]():    enum(model.Optimal, model.Feasible, model.Partial),
		reflect.TypeFor[queue.State]():     enum(queue.Queued, queue.Running, queue.Done, queue.Failed, queue.Cancelled),
	}}
	values := object{
		"Problem": model.Problem{}, "Solution": model.Solution{}, "Plan": plan{}, "Verdict": verdict{},
		"Algorithms": []engine.Info{}, "Job": queue.Job{}, "Health": health{}, "Error": refusal{},
	}
	for _, r := range routes {
		maps.Copy(values, r.schemas)
	}
	all := map[string]*jsonschema.Schema{}
	for name, value := range values {
		schema, err := jsonschema.ForType(reflect.TypeOf(value), options)
		if err != nil {
			return nil, err
		}
		if all[name] = schema; name != "Problem" && name != "Plan" {
			allowNewFields(schema)
		}
	}
	all["Plan"].Properties = map[string]*jsonschema.Schema{"problem": reference("Problem"), "solution": reference("Solution")}
	return all, nil
}

// allowNewFields keeps a generated client working when an answer gains a field.
func allowNewFields(schema *jsonschema.Schema) {
	if schema.Items != nil {
		allowNewFields(schema.Items)
	}
	for _, property := range schema.Properties {
		schema.AdditionalProperties = nil
		allowNewFields(property)
	}
}
