package queue

import (
	"context"
	"errors"
	"fmt"
	"os"
	"sync"
	"time"

	"github.com/nats-io/nats.go"
	"github.com/nats-io/nats.go/jetstream"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
)

// Worker says how jobs are solved.
type Worker struct {
	// Solve is usually the method of an engine.Engine.
	Solve func(context.Context, *model.Problem, engine.Options) (*model.Solution, error)
	// Jobs is how many are solved at once, and Threads the cores that each may use. Both are at least 1.
	Jobs, Threads int
	// Grace is how long running jobs may go on once the worker is told to stop.
	Grace time.Duration
	// Admit, if set, may hold a job back until there is room for it, or ctx ends. It is given the size of the problem's
	// JSON, and may call read more than once. release is called once the job's solution is stored, or given up.
	Admit func(ctx context.Context, size int64, read func() (*model.Problem, error)) (p *model.Problem, release func(), err error)
}

// Work solves jobs until ctx ends, and outlasts a loss of the server. Jobs that the
// grace period does not see finished go back to the queue, at no cost in attempts.
func (q *Queue) Work(ctx context.Context, w Worker) {
	host, _ := os.Hostname()
	name := fmt.Sprintf("%s:%d", host, os.Getpid())
	solving, abandon := outlast(ctx, w.Grace)
	defer abandon()
	var slots sync.WaitGroup
	for range max(1, w.Jobs) {
		slots.Go(func() {
			for ctx.Err() == nil && !q.conn.IsClosed() {
				if message := q.take(ctx); message != nil {
					(&attempt{Queue: q, worker: &w, workerName: name, message: message, stopping: ctx}).run(solving)
				}
			}
		})
	}
	slots.Wait()
}

// take asks for one task, so that none waits here while another worker is idle. It returns nil if none came.
func (q *Queue) take(ctx context.Context) jetstream.Msg {
	if q.embedded.fault() != nil {
		pause(ctx, time.Second) // the job could not be claimed, and would wait for its lease to run out
		return nil
	}
	// A server that restarts forgets the request, so it is kept short.
	asking, cancel := context.WithTimeout(ctx, 3*time.Second)
	defer cancel()
	message, err := q.consumer.Next(jetstream.FetchContext(asking))
	if err != nil && asking.Err() == nil && !errors.Is(err, nats.ErrTimeout) {
		q.wakeKeeper()
		if q.Health() == nil {
			q.log.Warn("cannot take a job", "error", err)
		}
		pause(ctx, time.Second)
	}
	return message
}
