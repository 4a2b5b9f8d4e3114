// Package httpapi serves an engine and a job queue over HTTP, with a planner's workspace.
// Errors are RFC 9457 problem documents. No request can name a file or a program.
package httpapi

import (
	"cmp"
	"context"
	"crypto/tls"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"runtime/debug"
	"sync"
	"time"

	"github.com/cubage/cubage/api/internal/planstore"
	"github.com/cubage/cubage/api/queue"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/loopback"
)

// Config describes a server. All but Worker, Options, DataDir, Token and Hosts are required.
type Config struct {
	Engine *engine.Engine
	Queue  *queue.Queue
	// Worker, if set, has the server work the queue's jobs too, within Limits.Memory. The server sets its Admit.
	Worker *queue.Worker
	// Options apply where a request gives none. Threads are shared among the solves that run.
	Options engine.Options
	Limits  Limits
	// DataDir is the folder in which the page's plans are kept. Servers may share one. Without it, the page keeps none.
	DataDir string
	// Token is the bearer token that requests must carry. Without one, only requests
	// for a loopback host or one of Hosts are answered.
	Token   string
	Hosts   []string
	Version string // of the program, for the OpenAPI document
	Log     *slog.Logger

	pause time.Duration // replaces pauseLimit in tests
}

// Limits bound what requests may ask. Past the first four the answer is 413, and past the rest 429.
type Limits struct {
	Body    int64         // bytes
	Pieces  int           // of a problem that is no job
	Time    time.Duration // of a solve
	JobTime time.Duration // of a job

	Solves  int           // at once
	Waiting int           // requests that may wait for their turn
	Wait    time.Duration // how long they may

	// Memory is the bytes that bodies, solves, answers and the Worker's jobs may take together, by estimate.
	// Zero is 640 MiB, or more if Body or Pieces needs it.
	Memory int64

	// These bound the plans in DataDir. Zero is 1,000 plans, 32 MiB for one and 1 GiB for all.
	Plans             int
	PlanSize, Storage int64 // bytes
}

type server struct {
	Config
	mux     *http.ServeMux
	metrics *metrics
	budget  *budget
	// Jobs have their own gate, so that they are accepted while solves fill the cores.
	solves, jobs *gate
	storing      *gate // for the same reason
	store        *planstore.Store
	// stopping ends when solves must answer with the plans that they have.
	stopping context.Context
	searches sync.Map // the context.CancelFunc of each search of the page, by its id
}

// Listen opens HOST:PORT for Serve, with TLS if the two PEM files are named. It refuses any
// address but loopback unless there is a token.
func Listen(address, token, certFile, keyFile string) (net.Listener, error) {
	if err := checkExposure(address, token); err != nil {
		return nil, err
	}
	if certFile == "" && keyFile == "" {
		return net.Listen("tcp", address)
	}
	certificate, err := tls.LoadX509KeyPair(certFile, keyFile)
	if err != nil {
		return nil, model.Invalid("serve.tls_cert and serve.tls_key", "%v", err)
	}
	return tls.Listen("tcp", address, &tls.Config{Certificates: []tls.Certificate{certificate}})
}

func checkExposure(address, token string) error {
	if token == "" && !loopback.Is(address) {
		return model.Invalid("serve.listen", "%s is not a loopback address, so it needs a bearer token; set CUBAGE_SERVE_TOKEN or serve.token", address)
	}
	return nil
}

// Serve answers requests until ctx ends. Solves in hand then have the grace period to
// finish, after which they answer with their best plan so far.
func Serve(ctx context.Context, listener net.Listener, c Config, grace time.Duration) error {
	defer listener.Close()
	if err := checkExposure(listener.Addr().String(), c.Token); err != nil {
		return err
	}
	stopping, stopSolves := context.WithCancel(context.WithoutCancel(ctx))
	defer stopSolves()
	s := &server{Config: c, stopping: stopping, budget: newBudget(c.Limits), solves: newGate(c.Limits), jobs: newGate(c.Limits)}
	s.storing, s.store = newGate(c.Limits), planstore.New(c.DataDir, c.Limits.storage())
	s.metrics = newMetrics(s)
	s.mux = s.newMux()
	defer s.startWorker(ctx)()
	web := &http.Server{
		Handler: s, ErrorLog: slog.NewLogLogger(c.Log.Handler(), slog.LevelWarn), MaxHeaderBytes: 64 << 10,
		ReadHeaderTimeout: 10 * time.Second, ReadTimeout: transferLimit, IdleTimeout: 2 * time.Minute,
	}
	defer web.Close()
	failed := make(chan error, 1)
	go func() { failed <- web.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	defer time.AfterFunc(grace, stopSolves).Stop()
	closing, cancel := context.WithTimeout(context.WithoutCancel(ctx), grace+10*time.Second)
	defer cancel()
	if err := web.Shutdown(closing); err != nil {
		c.Log.Warn("closed connections that were still in use")
	}
	return nil
}

// startWorker works jobs until ctx ends or stop is called. stop waits until they are done or handed back.
func (s *server) startWorker(ctx context.Context) (stop func()) {
	ctx, cancel := context.WithCancel(ctx)
	var working sync.WaitGroup
	if s.Worker != nil {
		worker := *s.Worker
		worker.Admit = newJobMemory(s.budget).admit
		working.Go(func() { s.Queue.Work(ctx, worker) })
	}
	return func() { cancel(); working.Wait() }
}

func (s *server) ServeHTTP(plain http.ResponseWriter, r *http.Request) {
	start, w := time.Now(), &exchange{ResponseWriter: plain, claim: claim{budget: s.budget}, pause: cmp.Or(s.pause, pauseLimit)}
	defer w.claim.release()
	w.Header().Set("X-Content-Type-Options", "nosniff")
	w.Header().Set("Cache-Control", "no-store")
	if r.ContentLength != 0 {
		// Until the body has been read. To keep the connection, net/http would wait for it before it sends a refusal.
		w.Header().Set("Connection", "close")
		_ = http.NewResponseController(plain).SetReadDeadline(start.Add(w.pause))
	}
	defer func() {
		if cause := recover(); cause != nil {
			s.fail(w, r, fmt.Errorf("panic: %v\n%s", cause, debug.Stack()))
		}
		elapsed, level := time.Since(start), slog.LevelInfo
		if r.Method == http.MethodGet && w.status < http.StatusBadRequest {
			level = slog.LevelDebug
		}
		s.metrics.observe(r.Pattern, w.status, elapsed)
		s.Log.Log(r.Context(), level, "request", "method", r.Method, "path", r.URL.Path, "status", w.status, "seconds", elapsed.Round(time.Microsecond).Seconds())
	}()
	if err := s.checkOrigin(r); err != nil {
		s.fail(w, r, err)
		return
	}
	s.mux.ServeHTTP(w, r)
}
