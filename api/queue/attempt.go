package queue

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"sync"
	"time"

	"github.com/nats-io/nats.go/jetstream"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
)

// attempt is one delivery of a task to a worker. Wherever it gives up without a word to
// the server, the lease runs out and the task is delivered again.
type attempt struct {
	*Queue
	worker     *Worker
	workerName string
	message    jetstream.Msg
	task       task
	record     *record
	stopping   context.Context // ends when the worker is told to stop
	leave      func()          // gives back what Worker.Admit has granted; may be nil
}

func (a *attempt) run(ctx context.Context) {
	// What has been found is stored even if the worker is stopping.
	storing, cancel := outlast(ctx, 2*callLimit)
	defer cancel()
	claimed, err := a.claim(storing)
	if claimed {
		err = a.work(ctx, storing)
	}
	switch {
	case errors.Is(err, errChanged):
		// If another worker has the job, it has this same message, which must stay.
		if r, err := a.read(storing, a.task.ID); err == nil && r.State.Ended() {
			a.record = r
			a.acknowledge(storing)
		}
	case err != nil:
		a.log.Warn("job left for another attempt", "job", a.task.ID, "error", err)
	}
}

// claim marks the job as running here, or disposes of a task that is not to be run.
func (a *attempt) claim(ctx context.Context) (bool, error) {
	if len(a.message.Data()) == 0 {
		return false, a.message.Ack() // a keeper's probe
	}
	delivery, err := a.message.Metadata()
	if err == nil {
		err = decode(a.message.Data(), &a.task)
	}
	if errors.Is(err, errVersion) {
		return false, err // for a newer worker
	} else if err != nil {
		a.log.Error("dropped a message that is no task", "error", err)
		return false, a.message.Term()
	}
	r, err := a.readPatiently(ctx, a.task.ID)
	a.record = r
	switch {
	case errors.Is(err, ErrNotFound) && delivery.NumDelivered == 1:
		// A leader that was frozen answers from its old state for a moment, so the question is asked twice.
		return false, a.message.NakWithDelay(checkInterval)
	case errors.Is(err, ErrNotFound):
		a.log.Warn("job expired before a worker took it", "job", a.task.ID)
		return false, a.message.Ack()
	case err != nil:
		return false, err
	case r.State.Ended(), r.State == Running && r.Message != delivery.Sequence.Stream:
		if r.State.Ended() || r.Problem != a.task.Problem.Object {
			a.discard(ctx, a.task.Problem)
		}
		return false, a.message.Ack() // a repeat, or the twin of a task that is still held
	case r.State == Running && delivery.NumDelivered == 1:
		// The consumer is new. If the job's worker lives, it renews this lease as it did the old one.
		return false, a.message.NakWithDelay(a.lease())
	case r.State == Running:
		r.Error = fmt.Sprintf("the worker %s died or lost the queue", r.Worker)
		if r.Attempts >= r.MaxAttempts {
			r.State = Failed
			return false, a.conclude(ctx, false)
		}
	}
	r.State, r.Worker, r.Started, r.Message = Running, a.workerName, time.Now().UTC(), delivery.Sequence.Stream
	r.Problem = a.task.Problem.Object
	r.Attempts++
	err = a.write(ctx, r)
	return err == nil, err
}

func (a *attempt) work(ctx, storing context.Context) error {
	solving, lost := context.WithCancelCause(ctx)
	defer lost(nil)
	release, err := a.holdLease(storing, lost)
	if err != nil {
		return err
	}
	defer release()
	defer func() {
		if a.leave != nil {
			a.leave()
		}
	}()
	solution, err := a.solve(solving)
	var stored payload
	cutShort := a.cutShort(ctx, solution, err)
	if err == nil && !cutShort && !errors.Is(context.Cause(solving), errChanged) {
		stored, err = a.store(storing, solution)
		cutShort = err != nil && a.stopping.Err() != nil
	}
	switch r := a.record; {
	case errors.Is(context.Cause(solving), errChanged):
		a.discard(storing, stored)
		return errChanged
	case cutShort:
		r.State, r.Attempts = Queued, r.Attempts-1
	case err != nil:
		r.fail(err)
	default:
		r.State, r.Error, r.Solution = Done, "", stored
	}
	return a.conclude(storing, cutShort)
}

// signalLag is how long a worker may take to hear of a signal that has already ended a plugin.
const signalLag = 250 * time.Millisecond

// cutShort reports whether the worker's stop may have spoilt a solve. A service manager
// signals all of a service's processes at once, so a plugin that fails then may have been ended by it.
func (a *attempt) cutShort(ctx context.Context, s *model.Solution, err error) bool {
	if err != nil || slices.ContainsFunc(s.Runs, func(run model.Run) bool { return run.Error != "" }) {
		return !pause(a.stopping, signalLag)
	}
	return ctx.Err() != nil && s.Stopped == model.StoppedByCaller
}

// store also waits for a full disk to be freed, for as long as the queue's patience lasts.
func (a *attempt) store(ctx context.Context, s *model.Solution) (payload, error) {
	for start := time.Now(); ; {
		stored, err := a.put(ctx, func(w io.Writer) error { return format.WriteSolution(w, s, format.JSONLines) })
		if err == nil {
			return stored, nil
		}
		if !errors.Is(err, errCannotWrite) || time.Since(start) >= a.patience || !pause(ctx, time.Second) {
			return payload{}, fmt.Errorf("cannot store the solution: %w", err)
		}
	}
}

// holdLease renews the lease until it is released, and calls lost if the job is cancelled or given to another.
func (a *attempt) holdLease(ctx context.Context, lost func(error)) (release func(), err error) {
	w, err := a.watch(a.task.ID, min(a.lease()/4, time.Second))
	if err != nil {
		return nil, err
	}
	ctx, cancel := context.WithCancel(ctx)
	revision := a.record.revision
	var holding sync.WaitGroup
	holding.Go(func() {
		for w.next(ctx) {
			_ = a.message.InProgress() // the next one may get through
			asking, cancel := context.WithTimeout(ctx, a.lease()/4)
			r, err := a.read(asking, a.task.ID)
			cancel()
			if errors.Is(err, ErrNotFound) || err == nil && r.revision > revision {
				lost(errChanged)
				return
			}
		}
	})
	return func() {
		cancel()
		holding.Wait()
		w.stop()
	}, nil
}

func (a *attempt) solve(ctx context.Context) (_ *model.Solution, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("panic: %v", cause)
		}
	}()
	t := &a.task
	problem, err := a.admit(ctx)
	if err != nil {
		return nil, err
	}
	return a.worker.Solve(ctx, problem, engine.Options{
		Algorithm: t.Algorithm, Params: t.Params, Time: t.Time, Effort: t.Effort, Seed: t.Seed, Threads: max(1, a.worker.Threads),
	})
}

// admit reads the problem once there is room for the job. One that still waits when the worker is told to stop goes back at once.
func (a *attempt) admit(ctx context.Context) (problem *model.Problem, err error) {
	read := func() (*model.Problem, error) {
		doc, err := a.document(ctx, a.task.Problem)
		if err != nil {
			return nil, errFetching(err)
		}
		return doc.Problem()
	}
	if a.worker.Admit == nil {
		return read()
	}
	_, size, err := a.open(ctx, a.task.Problem)
	if err != nil {
		return nil, errFetching(err)
	}
	waiting, cancel := context.WithCancel(ctx)
	defer cancel()
	defer context.AfterFunc(a.stopping, cancel)()
	problem, a.leave, err = a.worker.Admit(waiting, size, read)
	return problem, err
}

func errFetching(cause error) error { return fmt.Errorf("cannot fetch the problem: %w", cause) }

// fail ends the job if no attempt is left or another would fare no better, and else queues it.
func (r *record) fail(err error) {
	r.State, r.Error, r.Solution = Queued, clip(err.Error()), payload{}
	r.NotApplicable = errors.Is(err, engine.ErrNotApplicable)
	if invalid, ok := errors.AsType[*model.InputError](err); ok {
		size := 0
		for _, fault := range invalid.Faults {
			if size < 4*maxText { // the record must fit a small message
				r.Faults = append(r.Faults, model.Fault{Path: clip(fault.Path), Message: clip(fault.Message)})
			}
			size += len(fault.Path) + len(fault.Message)
		}
		r.MoreFaults = invalid.More + len(invalid.Faults) - len(r.Faults)
	}
	if r.Faults != nil || r.NotApplicable || r.Attempts >= r.MaxAttempts {
		r.State = Failed
	}
}

// conclude stores the record, and only then answers for the message. It outlasts any outage while ctx lasts.
func (a *attempt) conclude(ctx context.Context, handBack bool) error {
	r := a.record
	err := a.write(ctx, r)
	for (transient(err) || errors.Is(err, errCannotWrite) || hasCode(err, codeInsufficientResources)) && pause(ctx, time.Second) {
		err = a.write(ctx, r)
	}
	switch {
	case err != nil:
		return err
	case r.State.Ended():
		a.acknowledge(ctx)
		return nil
	case handBack:
		a.log.Info("job handed back", "job", r.ID)
		return a.message.Nak()
	}
	a.log.Warn("job will be tried again", "job", r.ID, "attempts", r.Attempts, "error", r.Error)
	return a.message.NakWithDelay(min(time.Minute, 250*time.Millisecond<<min(r.Attempts, 8)))
}

func (a *attempt) acknowledge(ctx context.Context) {
	_ = a.message.Ack() // if it is lost, the next delivery finds the job ended
	a.discard(ctx, a.task.Problem)
	facts := []any{"job", a.record.ID, "state", a.record.State, "attempts", a.record.Attempts}
	if a.record.State == Failed {
		facts = append(facts, "error", a.record.Error)
	}
	a.log.Info("job ended", facts...)
}
