package httpapi

import (
	"context"
	"errors"
	"testing"

	"github.com/cubage/cubage/api/queue"
	"github.com/cubage/cubage/engine/model"
)

// startWithJobs has a work share of 20 MiB, in which 10,000 pieces take 14 MB.
func startWithJobs(t *testing.T) (s *site, jobs *queue.Queue) {
	s = start(t, func(c *Config) {
		c.Limits.Memory, c.Limits.Pieces, c.Limits.Solves, c.Limits.Body = 32<<20, 20_000, 4, 1<<20
		c.Worker.Jobs, jobs = 4, c.Queue
	})
	return s, jobs
}

func (s *site) submitCubes(query string, quantity int) (path string) {
	return s.want(202, "", "POST /v1/jobs"+query, cubes(quantity)).header.Get("Location")
}

func TestAJobWaitsForTheMemoryOfARequestAndMayPassTheBudget(t *testing.T) {
	s, _ := startWithJobs(t)
	holder := s.begin("/v1/solve?algorithm=stall&time=1h", len(cubes(10_000)), "\r\n"+cubes(10_000))
	<-s.started
	large := s.submitCubes("", 27_000)
	s.await("cubage_jobs_waiting 1", "GET /metrics")
	s.await(`"state":"done"`, "GET "+s.submit(""))
	s.want(200, "optimal", "POST /v1/solve", order)
	s.want(200, `"state":"running"`, "GET "+large, "")
	holder.Close()
	s.await(`"state":"done","attempts":1`, "GET "+large)
	s.want(200, "optimal", "POST /v1/solve", cubes(14_000)) // all of the share is free again
}

func TestARequestWaitsForTheMemoryOfAJob(t *testing.T) {
	s, _ := startWithJobs(t)
	job := s.submitCubes("?algorithm=stall&time=1h", 10_000)
	<-s.started
	request := s.begin("/v1/solve", len(cubes(10_000)), "\r\n"+cubes(10_000))
	s.await("cubage_solves_waiting 1", "GET /metrics")
	s.want(200, "cancelled", "DELETE "+job, "")
	s.wantStatus(request, 200)
}

func TestAJobThatWaitsForAnotherHoldsUpNoRequestAndGoesBackAtAStop(t *testing.T) {
	s, jobs := startWithJobs(t)
	s.submitCubes("?algorithm=stall&time=1h", 6000)
	<-s.started
	waiting := s.submitCubes("", 14_000)
	s.await("cubage_jobs_waiting 1", "GET /metrics")
	s.want(200, "optimal", "POST /v1/solve", cubes(6000))
	s.stop()
	if job := must(jobs.Job(t.Context(), waiting[len("/v1/jobs/"):])); job.State != queue.Queued || job.Attempts != 0 {
		t.Errorf("got %+v", job)
	}
}

func TestAJobThatCannotBeReadKeepsNoMemory(t *testing.T) {
	b := newBudget(Limits{Memory: 32 << 20})
	m := newJobMemory(b)
	for _, size := range []int64{100, 1 << 30} {
		if _, _, err := m.admit(t.Context(), size, func() (*model.Problem, error) { return nil, context.Canceled }); !errors.Is(err, context.Canceled) {
			t.Errorf("got %v", err)
		}
	}
	if !b.small.TryAcquire(b.smallSize) || !b.work.TryAcquire(b.workSize) || !m.small.TryAcquire(b.smallSize/2) || !m.large.TryAcquire(b.workSize/2) {
		t.Error("some memory is still held")
	}
}
