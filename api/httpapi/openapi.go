package httpapi

import (
	"bytes"
	"cmp"
	_ "embed"
	"encoding/json"
	"io/fs"
	"net/http"
	"regexp"
	"strconv"
	"strings"

	"github.com/cubage/cubage/internal/suggest"
	"github.com/cubage/cubage/schema"
)

type object = map[string]any

const componentsPath = "#/components/schemas/"

// workspaceTypes are generated with the files of package schema. They are not published, since they may change.
//
//go:embed workspace_types.json
var workspaceTypes []byte

var pathParameter = regexp.MustCompile(`\{(\w+)\}`)

var pathParameterDocs = map[string]string{
	"id":     "The id of the job, plan, search or equipment",
	"format": "html, xlsx, csv or json",
}

var headerDocs = map[string]string{
	"Location":         "The path of what was created",
	"ETag":             "The plan's revision, in quotes",
	"If-Match":         "The revisions that may be replaced or deleted",
	"Retry-After":      "With 429 and 503: the seconds to wait before trying again",
	"WWW-Authenticate": "With 401: Bearer",
}

// openAPI builds the document from the table of routes and from the generated schemas.
func (s *server) openAPI(w http.ResponseWriter, _ *http.Request) error {
	schemas, err := componentSchemas()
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
		"info":       object{"title": "Cubage", "version": s.Version, "description": "Packs boxes into containers, and checks such plans."},
		"paths":      paths,
		"components": object{"schemas": schemas, "securitySchemes": object{"token": object{"type": "http", "scheme": "bearer"}}},
	})
}

// componentSchemas returns the generated definitions, with their references pointing into an OpenAPI document.
func componentSchemas() (map[string]json.RawMessage, error) {
	published, err := schema.Files.ReadFile("cubage.schema.json")
	if err != nil {
		return nil, err
	}
	var all struct {
		Definitions map[string]json.RawMessage `json:"$defs"`
	}
	for _, file := range [][]byte{published, workspaceTypes} {
		// Each file adds to the same map.
		if err := json.Unmarshal(bytes.ReplaceAll(file, []byte(`"#/$defs/`), []byte(`"`+componentsPath)), &all); err != nil {
			return nil, err
		}
	}
	return all.Definitions, nil
}

func serveSchema(w http.ResponseWriter, r *http.Request) error {
	name := r.PathValue("file")
	data, err := schema.Files.ReadFile(name)
	if err != nil {
		names, _ := fs.Glob(schema.Files, "*") // only a bad pattern fails
		return refuse(http.StatusNotFound, "there is no schema %.200q; %s", name, suggest.Hint(name, names))
	}
	return write(w, http.StatusOK, "application/schema+json", data)
}

func (s *server) operation(r *route) object {
	status := cmp.Or(r.status, http.StatusOK)
	success := object{"description": http.StatusText(status), "content": content(r.answer, r.answerTypes...)}
	if r.answerHeaders != nil {
		success["headers"] = headers(true, r.answerHeaders...)
	}
	operation := object{"operationId": r.id, "summary": r.summary, "parameters": parameters(r), "responses": object{
		strconv.Itoa(status): success,
		"default": object{
			"description": "An RFC 9457 problem document",
			"content":     content("Error", errorType),
			"headers":     headers(false, "Retry-After", "WWW-Authenticate"),
		},
	}}
	if r.request != "" || r.requestTypes != nil {
		operation["requestBody"] = object{"required": true, "content": content(r.request, r.requestTypes...)}
	}
	if strings.HasPrefix(r.path, "/page/") {
		operation["tags"], operation["description"] = []string{"workspace"}, "This route serves the workspace in the browser, and may change."
	}
	if s.Token != "" && !r.public {
		operation["security"] = []object{{"token": []string{}}}
	}
	return operation
}

// content describes a body by the name of its schema, if it has one. Without media types it is JSON.
func content(name string, mediaTypes ...string) object {
	if mediaTypes == nil {
		mediaTypes = []string{jsonType}
	}
	body := object{}
	if name != "" {
		body["schema"] = object{"$ref": componentsPath + name}
	}
	all := object{}
	for _, mediaType := range mediaTypes {
		all[mediaType] = body
	}
	return all
}

func headers(required bool, names ...string) object {
	all := object{}
	for _, name := range names {
		all[name] = object{"description": headerDocs[name], "required": required, "schema": object{"type": "string"}}
	}
	return all
}

func parameters(r *route) []object {
	all, text := []object{}, object{"type": "string"}
	for _, match := range pathParameter.FindAllStringSubmatch(r.path, -1) {
		all = append(all, object{"name": match[1], "in": "path", "required": true, "description": pathParameterDocs[match[1]], "schema": text})
	}
	for _, p := range r.query {
		value := text
		if p.integer {
			value = object{"type": "integer", "format": "int64"}
		} else if p.repeat {
			value = object{"type": "array", "items": text}
		}
		all = append(all, object{"name": p.name, "in": "query", "description": p.doc, "schema": value})
	}
	for _, name := range r.requestHeaders {
		all = append(all, object{"name": name, "in": "header", "description": headerDocs[name], "schema": text})
	}
	return all
}
