package httpapi

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/cubage/cubage/api/queue"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/layers"
)

const order = `{"name": "o", "containers": [{"length": 2, "width": 2, "height": 2}],
 "items": [{"length": 1, "width": 1, "height": 1, "quantity": 2}]}`

// stall reports a wasteful plan for order, and waits to be cancelled.
type stall struct{ started, ended chan engine.Request }

func (stall) Info() engine.Info {
	return engine.Info{Name: "stall", Objectives: []model.Objective{model.Bins}, Params: []engine.Param{
		{Name: "depth", Type: engine.ParamInt}, {Name: "trace", Type: engine.ParamString},
	}}
}

func (a stall) Solve(ctx context.Context, req engine.Request, report func(engine.Update)) error {
	box := model.Box{Size: model.Size{1, 1, 1}}
	report(engine.Update{Plan: &model.Plan{Loads: []model.Load{{Boxes: []model.Box{box}}, {Boxes: []model.Box{box}}}}})
	a.started <- req
	<-ctx.Done()
	a.ended <- req
	return nil
}

type site struct {
	*testing.T
	stall
	url  string
	stop func()
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func start(t *testing.T, change func(*Config)) *site {
	s := &site{T: t, stall: stall{make(chan engine.Request, 9), make(chan engine.Request, 9)}}
	c := Config{
		Engine:  &engine.Engine{Algorithms: []engine.Installed{{Algorithm: layers.Algorithms()[0], Trusted: true}, {Algorithm: s.stall}}},
		Queue:   must(queue.Open(t.Context(), queue.Config{DataDir: t.TempDir()})),
		DataDir: t.TempDir(), Options: engine.Options{Algorithm: "layers"}, Log: slog.New(slog.DiscardHandler),
		Limits: Limits{Body: 64 << 10, Pieces: 1000, Time: time.Hour, JobTime: 2 * time.Hour, Solves: 1, Waiting: 1, Wait: time.Hour},
	}
	c.Worker = &queue.Worker{Solve: c.Engine.Solve}
	if change != nil {
		change(&c)
	}
	listener := must(Listen("127.0.0.1:0", c.Token, "", ""))
	s.url = "http://" + listener.Addr().String()
	ctx, cancel := context.WithCancel(context.Background())
	var running sync.WaitGroup
	running.Go(func() {
		if err := Serve(ctx, listener, c, 0); err != nil {
			t.Error(err)
		}
	})
	s.stop = func() { cancel(); running.Wait() }
	t.Cleanup(func() { s.stop(); c.Queue.Close() })
	return s
}

type reply struct {
	status int
	header http.Header
	body   string
}

// send takes "METHOD /path", and headers as "Name: value". It has curl's default content type.
func (s *site) send(ctx context.Context, line, body string, headers ...string) reply {
	method, path, _ := strings.Cut(line, " ")
	request := must(http.NewRequestWithContext(ctx, method, s.url+path, strings.NewReader(body)))
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	for _, header := range headers {
		name, value, _ := strings.Cut(header, ": ")
		if request.Header.Set(name, value); name == "Transfer-Encoding" {
			request.ContentLength = -1
		}
	}
	request.Host, request.Close = cmp.Or(request.Header.Get("Host"), request.Host), true
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return reply{body: err.Error()}
	}
	defer response.Body.Close()
	return reply{response.StatusCode, response.Header, string(must(io.ReadAll(response.Body)))}
}

func (s *site) want(status int, text, line, body string, headers ...string) reply {
	s.Helper()
	got := s.send(s.Context(), line, body, headers...)
	if got.status != status || !strings.Contains(got.body, text) {
		s.Errorf("%s %v: got %d %.400s\nwant %d with %s", line, headers, got.status, got.body, status, text)
	}
	var document refusal
	if status >= 400 && (got.header.Get("Content-Type") != errorType || json.Unmarshal([]byte(got.body), &document) != nil || document.Status != status || document.Title == "") {
		s.Errorf("%s: not a problem document: %v", line, got)
	}
	return got
}

func (s *site) await(text, line string) {
	s.Helper()
	for limit := time.Now().Add(time.Minute); !strings.Contains(s.send(s.Context(), line, "").body, text); time.Sleep(10 * time.Millisecond) {
		if time.Now().After(limit) {
			s.Fatalf("%s never had %s", line, text)
		}
	}
}

func (s *site) submit(query string) (path string) {
	return s.want(202, `"id":"`, "POST /v1/jobs"+query, order).header.Get("Location")
}

func planOf(problem, solution string) string {
	return fmt.Sprintf(`{"problem": %s, "solution": %s}`, problem, solution)
}

func TestSolveAndVerify(t *testing.T) {
	s := start(t, nil)
	solution := s.want(200, `"status":"optimal"`, "POST /v1/solve", order).body
	s.want(200, `"seed":7`, "POST /v1/solve?seed=7&effort=10", "objective: bounding-box\nitems: [{length: 1, width: 2, height: 3}]")
	s.want(200, `{"name":"o","valid":true,"violations":[]}`, "POST /v1/verify", planOf(order, solution))
	wrong := planOf(order, strings.Replace(solution, `"x":0`, `"x":5`, 1))
	s.want(200, `"valid":false`, "POST /v1/verify", wrong)
	s.want(400, "solution: is invalid", "POST /page/render/html", wrong)
	s.want(400, "solution: is invalid", "POST /v1/render/html", wrong)
	s.want(200, `cubage_http_requests_total{code="200",route="POST /v1/solve"} 2`, "GET /metrics", "")
}

func TestRefusals(t *testing.T) {
	s := start(t, nil)
	negative := strings.Replace(order, `"width": 1`, `"width": -1`, 1)
	for _, route := range []string{"POST /v1/solve", "POST /v1/jobs"} {
		s.want(400, `"path":"body:2:35: items[0].width"`, route, negative)
		s.want(400, `did you mean \"width\"`, route, strings.Replace(order, "width", "widht", 1))
		s.want(400, "empty", route, "")
		s.want(400, "looks like a spreadsheet", route, list)
		s.want(400, "is a form", route, "--b\r\n\r\n"+order, "Content-Type: multipart/form-data; boundary=b")
		s.want(400, "one problem at a time", route, "{}\n{}\n")
		s.want(413, "serve.max_body", route, strings.Repeat(" ", 65<<10))
		s.want(413, "serve.max_body", route, strings.Repeat(" ", 65<<10), "Transfer-Encoding: chunked")
		s.want(415, "compressed", route, order, "Content-Encoding: gzip")
		s.want(413, "is past the limit", route+"?time=3h", order)
		s.want(413, "is past the limit", route+"?effort=9000000000000000000", order)
		for query, text := range map[string]string{
			"time=5": "with a unit", "time=0s": "above 0", "tme=1s": `did you mean \"time\"`, "seed=1&seed=2": "twice", "seed=1.5": "whole",
			"effort=-1": "negative", "algorithm=/bin/sh": "no algorithm", "plugin-dir=/tmp": "unknown query", "time=%zz": "escape",
			"param=x": "KEY=VALUE", "param=stall.depth=x": "depth", "param=stall.trace=/tmp/x": "could name a file",
		} {
			s.want(400, text, route+"?"+query, order)
		}
	}
	s.want(413, "serve.max_pieces", "POST /v1/solve", strings.Replace(order, `"quantity": 2`, `"quantity": 1001`, 1))
	s.want(422, "knapsack", "POST /v1/solve?algorithm=stall", strings.Replace(order, `"name": "o"`, `"objective": "knapsack"`, 1))
	s.want(404, `did you mean \"/v1/solve\"`, "POST /v1/solv", order)
	s.want(404, "no such job", "GET /v1/jobs/%3E", "")
	if allow := s.want(405, "not PUT", "PUT /v1/jobs/a", "").header.Get("Allow"); allow != "GET, HEAD, DELETE" {
		t.Errorf("Allow: %s", allow)
	}
	for body, text := range map[string]string{
		planOf(negative, `{"containers": []}`): "body:2:35: items[0].width",
		planOf(order, `{"containers": 3}`):     "body:2:",
		planOf(order, `{"error": "none"}`):     "no plan to check",
		`{"problem": {}}`:                      "must be",
		`{"problem": {},`:                      "body:1:",
		`{"problem": {}, "problem": {}}`:       "duplicate",
		order:                                  "name: unknown field",
		"":                                     "must be",
	} {
		s.want(400, text, "POST /v1/verify", body)
	}
}

func TestOtherOriginsAndHostsAreKeptOut(t *testing.T) {
	s := start(t, func(c *Config) { c.Hosts = []string{"pack.example"} })
	for _, header := range []string{"Origin: http://evil.example", "Origin: null", "Origin: http://127.0.0.1:1", "Sec-Fetch-Site: same-site", "Host: evil.example"} {
		s.want(403, "", "POST /v1/solve", order, header)
		s.want(403, "", "GET /v1/algorithms", "", header)
	}
	for _, header := range []string{"Origin: " + s.url, "Sec-Fetch-Site: same-origin", "Host: localhost:80", "Host: Pack.example:443"} {
		s.want(200, "optimal", "POST /v1/solve", order, header)
	}
	s.want(200, "<title>", "GET /", "", "Sec-Fetch-Site: cross-site")
}

func TestTheTokenGuardsAllButTheStaticRoutes(t *testing.T) {
	s := start(t, func(c *Config) { c.Token = "s3cret" })
	for _, line := range []string{
		"POST /v1/solve", "POST /v1/verify", "GET /v1/algorithms", "POST /v1/jobs", "GET /v1/jobs/a", "DELETE /v1/jobs/a",
		"GET /v1/jobs/a/solution", "GET /metrics", "POST /page/read", "POST /page/render/csv", "POST /v1/render/csv",
	} {
		s.want(401, "needs the header", line, "")
		s.want(401, "wrong", line, "", "Authorization: Bearer s3cre")
	}
	s.want(200, "optimal", "POST /v1/solve", order, "Authorization: bearer s3cret", "Host: pack.example")
	s.want(200, `"ok"`, "GET /healthz", "")
	for _, address := range []string{":80", "0.0.0.0:80", "[::]:80", "pack.example:80"} {
		if checkExposure(address, "") == nil || checkExposure(address, "s3cret") != nil {
			t.Errorf("%s does not depend on a token", address)
		}
	}
}

func TestABurstWaitsAndOverloadIsRefused(t *testing.T) {
	s := start(t, nil)
	ctx, leave := context.WithCancel(t.Context())
	var clients sync.WaitGroup
	clients.Go(func() { s.send(ctx, "POST /v1/solve?algorithm=stall&time=1h&seed=3&param=depth=4", order) })
	if req := <-s.started; req.Seed != 3 || req.Params.Int("depth") != 4 || time.Until(req.Deadline) < 30*time.Minute {
		t.Errorf("the algorithm got %+v", req)
	}
	clients.Go(func() { s.want(200, "optimal", "POST /v1/solve", order) })
	s.await("cubage_solves_waiting 1", "GET /metrics")
	if s.want(429, "serve.max_waiting", "POST /v1/solve", order).header.Get("Retry-After") == "" {
		t.Error("no Retry-After")
	}
	s.submit("")
	leave()
	<-s.ended
	clients.Wait()
}

func TestWaitingIsBoundedAndShutdownGivesTheBestPlanSoFar(t *testing.T) {
	s := start(t, func(c *Config) { c.Limits.Wait = 200 * time.Millisecond })
	var client sync.WaitGroup
	client.Go(func() { s.want(200, `"stopped":"interrupted"`, "POST /v1/solve?algorithm=stall&time=1h", order) })
	<-s.started
	s.want(429, "serve.max_wait)", "POST /v1/solve", order)
	s.stop()
	client.Wait()
}

func TestJobs(t *testing.T) {
	s := start(t, nil)
	running := s.submit("?algorithm=stall&time=2h")
	<-s.started
	queued := s.submit("")
	s.want(200, `"state":"running"`, "GET "+running, "")
	s.want(409, "it is queued", "GET "+queued+"/solution", "")
	s.want(200, "cubage_queue_backlog 2", "GET /metrics", "")
	s.want(200, `"state":"cancelled"`, "DELETE "+running, "")
	<-s.ended
	s.await(`"state":"done"`, "GET "+queued)
	s.want(200, `"status":"optimal"`, "GET "+queued+"/solution", "")
	s.want(409, "already ended as done", "DELETE "+queued, "")
	s.want(409, "it is cancelled", "GET "+running+"/solution", "")
}
