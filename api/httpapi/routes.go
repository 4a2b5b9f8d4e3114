package httpapi

import (
	"encoding/json"
	"net/http"
	"slices"
	"strings"

	"github.com/cubage/cubage/internal/suggest"
)

const (
	jsonType  = "application/json"
	errorType = "application/problem+json"
)

// handler leaves the answer to fail if it returns an error.
type handler func(http.ResponseWriter, *http.Request) error

// route is read by both the mux and the OpenAPI document.
type route struct {
	method, path string
	handle       handler
	public       bool // needs no token

	id, summary string // empty for the static files, which the document leaves out
	query       []parameter
	status      int // of success; 200 if unset

	request, answer               string   // names of schemas, which schema/internal/generate gives to Go types
	requestTypes, answerTypes     []string // media types, if not plain JSON
	requestHeaders, answerHeaders []string // keys of headerDocs
}

func (s *server) routes() []route {
	return slices.Concat(
		s.apiRoutes(),
		s.pageRoutes(),
		s.planRoutes(),
		s.readRoutes(),
		s.checkRoutes(),
		s.viewRoutes(),
		s.judgeRoutes(),
		s.packRoutes(),
	)
}

func (s *server) apiRoutes() []route {
	const get, post = http.MethodGet, http.MethodPost
	jsonOrYAML := []string{jsonType, "application/yaml"}
	return []route{
		{
			method: post, path: "/v1/solve", handle: s.through(s.solves, s.solve),
			id: "solve", summary: "Solve a problem", query: solveParameters(),
			request: "Problem", requestTypes: jsonOrYAML, answer: "Solution",
		},
		{
			method: post, path: "/v1/verify", handle: s.through(s.solves, s.verify),
			id: "verify", summary: "Check a plan against its problem", request: "Plan", answer: "Verdict",
		},
		s.renderRoute(route{path: "/v1/render/{format}", id: "render", summary: "Write a valid plan as a file: html, xlsx, csv or json"}, restate),
		{method: get, path: "/v1/algorithms", handle: s.algorithms, id: "listAlgorithms", summary: "List the algorithms", answer: "Algorithms"},
		{
			method: post, path: "/v1/jobs", handle: s.through(s.jobs, s.submitJob), status: http.StatusAccepted,
			id: "submitJob", summary: "Store a problem for a worker to solve", query: solveParameters(),
			request: "Problem", requestTypes: jsonOrYAML, answer: "Job", answerHeaders: []string{"Location"},
		},
		{method: get, path: "/v1/jobs/{id}", handle: s.getJob, id: "getJob", summary: "Get a job's state", answer: "Job"},
		{method: http.MethodDelete, path: "/v1/jobs/{id}", handle: s.cancelJob, id: "cancelJob", summary: "Cancel a job that is queued or running", answer: "Job"},
		{method: get, path: "/v1/jobs/{id}/solution", handle: s.getSolution, id: "getSolution", summary: "Get the solution of a job that is done", answer: "Solution"},
		{method: get, path: "/healthz", handle: s.health, public: true, id: "health", summary: "Check the server and its queue", answer: "Health"},
		{method: get, path: "/metrics", handle: s.metrics.serve, id: "metrics", summary: "Get Prometheus metrics", answerTypes: []string{"text/plain"}},
		{method: get, path: "/openapi.json", handle: s.openAPI, public: true},
		{method: get, path: "/schema/{file}", handle: serveSchema, public: true},
	}
}

func (s *server) newMux() *http.ServeMux {
	mux := http.NewServeMux()
	add := func(pattern string, public bool, handle handler) {
		mux.HandleFunc(pattern, func(w http.ResponseWriter, r *http.Request) {
			var err error
			if !public {
				err = s.authorize(r)
			}
			if err == nil {
				err = handle(w, r)
			}
			if err != nil {
				s.fail(w, r, err)
			}
		})
	}
	allowed, paths := map[string][]string{}, []string{}
	for _, route := range s.routes() {
		add(route.method+" "+route.path, route.public, route.handle)
		allowed[route.path] = append(allowed[route.path], route.method)
		if route.method == http.MethodGet {
			allowed[route.path] = append(allowed[route.path], http.MethodHead)
		}
		if route.id != "" {
			paths = append(paths, route.path)
		}
	}
	// The mux's own answers to these two are plain text.
	for path, methods := range allowed {
		add(path, true, func(w http.ResponseWriter, r *http.Request) error {
			w.Header().Set("Allow", strings.Join(methods, ", "))
			return refuse(http.StatusMethodNotAllowed, "%s takes %s, not %s", r.URL.Path, strings.Join(methods, ", "), r.Method)
		})
	}
	paths = slices.Compact(paths)
	add("/", true, func(_ http.ResponseWriter, r *http.Request) error {
		return refuse(http.StatusNotFound, "there is no route %.200q; %s", r.URL.Path, suggest.Hint(r.URL.Path, paths))
	})
	return mux
}

func writeJSON(w http.ResponseWriter, status int, value any) error {
	data, err := json.Marshal(value)
	if err != nil {
		return err
	}
	return write(w, status, jsonType, append(data, '\n'))
}

func write(w http.ResponseWriter, status int, contentType string, data []byte) error {
	exchangeOf(w).claim.work.shrink(requestMemory + int64(cap(data)))
	w.Header().Set("Content-Type", contentType)
	w.WriteHeader(status)
	_, _ = w.Write(data) // an error means that the client has left
	return nil
}
