package queue

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/nats-io/nats.go"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
)

// State is where a job stands.
type State string

// The states of a job.
const (
	Queued    State = "queued"
	Running   State = "running"
	Done      State = "done"
	Failed    State = "failed"
	Cancelled State = "cancelled"
)

// Ended reports whether no worker will touch the job again.
func (s State) Ended() bool { return s != Queued && s != Running }

// Job is the state of a problem that was handed to the queue.
type Job struct {
	ID        string    `json:"id"`                // chosen by the queue
	Name      string    `json:"name,omitempty"`    // the problem's name
	State     State     `json:"state"`             // how far it has come
	Attempts  int       `json:"attempts"`          // how often a worker has started it
	Worker    string    `json:"worker,omitempty"`  // the last worker to start it
	Error     string    `json:"error,omitempty"`   // why it failed, or why its last attempt did
	Submitted time.Time `json:"submitted"`         // when the queue took it
	Started   time.Time `json:"started,omitzero"`  // when a worker last started it
	Finished  time.Time `json:"finished,omitzero"` // when it ended
}

// The errors that callers may want to tell apart.
var (
	ErrNotFound = errors.New("there is no such job, or it has expired")
	ErrNotDone  = errors.New("the job has no solution")
	ErrFull     = errors.New("the queue is full")
)

const maxText = 4 << 10 // of a name or a reason in a record

func clip(text string) string {
	if len(text) <= maxText {
		return text
	}
	return strings.ToValidUTF8(text[:maxText], "") + "…"
}

func validID(id string) bool {
	return id != "" && len(id) <= 128 && strings.Trim(id, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_") == ""
}

// Submit returns once a job is stored. An invalid problem gives a *model.InputError.
// Threads and Progress do not travel with the options.
//
// An empty id gets a random one. A caller's own, of up to 128 letters, digits, - and _, makes
// it safe to submit the same task again: a job that is queued, running or done stays as it is,
// and one that failed or was cancelled starts anew.
func (q *Queue) Submit(ctx context.Context, id string, p *model.Problem, opts engine.Options) (*Job, error) {
	if !q.conn.IsConnected() {
		return nil, nats.ErrDisconnected
	}
	r, err := q.readPatiently(ctx, id)
	id = cmp.Or(id, strings.ToLower(rand.Text()))
	switch {
	case !validID(id):
		return nil, model.Invalid("id", "must be up to 128 letters, digits, - and _")
	case errors.Is(err, ErrNotFound):
		r = &record{}
	case err != nil:
		return nil, err
	case r.State == Running || r.State == Done:
		return &r.Job, nil
	}
	if _, err := model.Scale(p, 0); err != nil {
		return nil, err
	}
	t := task{Version: formatVersion, ID: id, Algorithm: opts.Algorithm, Params: opts.Params, Time: opts.Time, Effort: opts.Effort, Seed: opts.Seed}
	t.Problem, err = q.put(ctx, func(w io.Writer) error { return encodeTo(w, p) })
	if err != nil {
		return nil, err
	}
	// A job that is queued gets its task again, since its submitter may have died between the two writes.
	fresh := r.State != Queued
	if fresh {
		r = &record{Job: Job{ID: id, Name: clip(p.Name), State: Queued, Submitted: time.Now().UTC()}, MaxAttempts: q.attempts, revision: r.revision}
		if err := q.write(ctx, r); err != nil {
			q.discardLater(t.Problem)
			if errors.Is(err, errChanged) {
				return q.Submit(ctx, id, p, opts)
			}
			return nil, err
		}
	}
	// A caller that leaves now must not leave a record without a task.
	ctx, cancel := outlast(ctx, callLimit)
	defer cancel()
	if err = q.enqueue(ctx, &t); errors.Is(err, ErrFull) {
		q.discard(ctx, t.Problem)
		if fresh {
			_ = q.deleteMessage(ctx, q.records, r.revision) // or else it expires
		}
	}
	if err != nil {
		return nil, err
	}
	return &r.Job, nil
}

// enqueue may store the task twice, if a write is not confirmed. Workers drop the twin.
func (q *Queue) enqueue(ctx context.Context, t *task) error {
	data, err := encode(t)
	if err != nil {
		return err
	}
	err = q.retry(ctx, func() error {
		_, err := q.publish(ctx, q.tasks, q.taskSubject(), data)
		return err
	})
	if atLimit(err) {
		return ErrFull
	}
	return err
}

// Job returns a job as it stands.
func (q *Queue) Job(ctx context.Context, id string) (*Job, error) {
	r, err := q.read(ctx, id)
	if err != nil {
		return nil, err
	}
	return &r.Job, nil
}

// Cancel ends a job, on whichever worker has it. A job that has ended stays as it is.
func (q *Queue) Cancel(ctx context.Context, id string) (*Job, error) {
	for {
		r, err := q.read(ctx, id)
		if err == nil && !r.State.Ended() {
			r.State = Cancelled
			err = q.write(ctx, r)
		}
		if err == nil {
			return &r.Job, nil
		} else if !errors.Is(err, errChanged) {
			return nil, err
		}
	}
}

// SolutionJSON returns a job's solution as one line of JSON. Unless the job is done, the error wraps ErrNotDone.
func (q *Queue) SolutionJSON(ctx context.Context, id string) ([]byte, error) {
	text, _, err := q.OpenSolution(ctx, id)
	if err != nil {
		return nil, err
	}
	return io.ReadAll(text)
}

// OpenSolution is SolutionJSON for a solution of any size: the reader fetches it piece by piece, while ctx lasts.
func (q *Queue) OpenSolution(ctx context.Context, id string) (text io.Reader, size int64, err error) {
	r, err := q.read(ctx, id)
	if err != nil {
		return nil, 0, err
	}
	if r.State != Done {
		return nil, 0, r.notDone()
	}
	return q.open(ctx, r.Solution)
}

func (r *record) notDone() error {
	if r.State == Failed {
		return fmt.Errorf("%w: it failed: %s", ErrNotDone, r.Error)
	}
	return fmt.Errorf("%w: it is %s", ErrNotDone, r.State)
}
