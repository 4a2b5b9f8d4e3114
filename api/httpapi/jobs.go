package httpapi

import (
	"context"
	"errors"
	"io"
	"net/http"
	"strconv"
	"time"

	"github.com/cubage/cubage/api/queue"
	"github.com/cubage/cubage/engine/model"
)

func (s *server) submitJob(w http.ResponseWriter, r *http.Request, body []byte) error {
	options, err := s.options(r, s.Limits.JobTime, "serve.max_job_time")
	if err != nil {
		return err
	}
	doc, problem, err := s.postedProblem(r.Context(), r, body)
	if err != nil {
		return err
	}
	job, err := s.Queue.Submit(r.Context(), "", problem, options)
	if err != nil {
		return s.queueError(r, doc.Locate(err))
	}
	w.Header().Set("Location", "/v1/jobs/"+job.ID)
	return writeJSON(w, http.StatusAccepted, job)
}

func (s *server) getJob(w http.ResponseWriter, r *http.Request) error {
	job, err := s.Queue.Job(r.Context(), r.PathValue("id"))
	if err != nil {
		return s.queueError(r, err)
	}
	return writeJSON(w, http.StatusOK, job)
}

func (s *server) cancelJob(w http.ResponseWriter, r *http.Request) error {
	job, err := s.Queue.Cancel(r.Context(), r.PathValue("id"))
	if err != nil {
		return s.queueError(r, err)
	}
	if job.State != queue.Cancelled {
		return refuse(http.StatusConflict, "the job has already ended as %s", job.State)
	}
	return writeJSON(w, http.StatusOK, job)
}

func (s *server) getSolution(w http.ResponseWriter, r *http.Request) error {
	if err := s.awaitMemory(w, r, streamMemory); err != nil {
		return err
	}
	text, size, err := s.Queue.OpenSolution(r.Context(), r.PathValue("id"))
	if err != nil {
		return s.queueError(r, err)
	}
	w.Header().Set("Content-Type", jsonType)
	w.Header().Set("Content-Length", strconv.FormatInt(size, 10)) // so that the client can tell an answer that is cut short
	if _, err := io.Copy(w, text); err != nil && r.Context().Err() == nil {
		s.Log.Warn("a solution was sent only in part", "path", r.URL.Path, "error", err)
	}
	return nil
}

// awaitMemory is for a request that passes no gate.
func (s *server) awaitMemory(w http.ResponseWriter, r *http.Request, size int64) error {
	claim := &exchangeOf(w).claim
	err := claim.need(size)
	if _, short := errors.AsType[shortage](err); !short {
		return err
	}
	ctx, cancel := context.WithTimeout(r.Context(), s.Limits.Wait)
	defer cancel()
	return claim.await(ctx, size)
}

func (s *server) queueError(r *http.Request, err error) error {
	switch _, invalid := errors.AsType[*model.InputError](err); {
	case invalid || r.Context().Err() != nil:
		return err
	case errors.Is(err, queue.ErrNotFound):
		return refuse(http.StatusNotFound, "%v", err)
	case errors.Is(err, queue.ErrNotDone):
		return refuse(http.StatusConflict, "%v", err)
	case errors.Is(err, queue.ErrFull):
		return refuse(http.StatusTooManyRequests, "%v (queue.max_jobs, or its stream's max_bytes)", err)
	}
	s.Log.Error("the queue failed", "path", r.URL.Path, "error", err)
	return refuse(http.StatusServiceUnavailable, "the queue is not available; the server's log has the cause")
}

// health is the state of the server and its queue.
type health struct {
	Status string `json:"status"` // ok, or degraded while the queue cannot be reached or cannot store jobs
}

// health answers 200 even without the queue, since solves do not need it.
func (s *server) health(w http.ResponseWriter, _ *http.Request) error {
	if s.Queue.Health() != nil {
		return writeJSON(w, http.StatusOK, health{"degraded"})
	}
	return writeJSON(w, http.StatusOK, health{"ok"})
}

// backlog gives up before a probe's usual timeout of a second.
func (s *server) backlog(ctx context.Context) (int, error) {
	ctx, cancel := context.WithTimeout(ctx, 800*time.Millisecond)
	defer cancel()
	return s.Queue.Backlog(ctx)
}
