package engine

import (
	"context"
	"errors"
	"fmt"
	"math"
	"time"
)

// limits are those of one turn, as in Request.
type limits struct {
	deadline time.Time
	effort   int64
}

// limitsOf returns the limits of a turn that starts now, with a share of what is left.
func (s *solve) limitsOf(share float64) limits {
	var l limits
	if !s.deadline.IsZero() {
		now := time.Now()
		l.deadline = now.Add(time.Duration(share * float64(max(0, s.deadline.Sub(now)))))
	}
	if s.opts.Effort > 0 {
		l.effort = max(1, int64(share*float64(min(s.effortLeft, 1<<52))))
	}
	return l
}

// outOfTime reports whether there is a plan, and no time left to improve it.
func (s *solve) outOfTime() bool {
	return s.behind != nil || s.best != nil && !s.deadline.IsZero() && !time.Now().Before(s.deadline)
}

// refundSince moves the deadline by the time that has passed since then, if any has.
func (s *solve) refundSince(then time.Time) {
	if !s.deadline.IsZero() {
		s.deadline = s.deadline.Add(max(0, time.Since(then)))
	}
}

// stopClock keeps the time until restart is called from counting against the limit.
func (s *solve) stopClock() (restart func()) {
	stopped := time.Now()
	return func() { s.refundSince(stopped) }
}

// waitFor returns how long the engine waits for a call with these limits before it gives up.
// The margin grows with the problem, and is generous to trusted code.
func (s *solve) waitFor(e *entrant, l limits) time.Duration {
	margin := 250*time.Millisecond + 20*time.Microsecond*time.Duration(s.pieces)
	if e.trusted {
		margin += 2 * time.Second
	}
	if l.deadline.IsZero() {
		// Effort has no clock, so allow fifty times what it should take.
		return margin + 3*time.Second + 5*time.Millisecond*time.Duration(min(l.effort, 1<<39))
	}
	return margin + min(max(0, time.Until(l.deadline)), math.MaxInt64/2)
}

// firstPlanWait returns how much longer the engine waits for a first plan that it depends on.
func (s *solve) firstPlanWait(e *entrant) time.Duration {
	wait := 3*time.Second + 200*time.Microsecond*time.Duration(s.pieces)
	if e.trusted {
		wait *= 10
	}
	return wait
}

// errOverdue is the error of a call that await gave up on.
var errOverdue = errors.New("overdue")

// await calls an algorithm's code, which must stop when ctx ends, and turns a panic into an error.
// If the wait runs out, and then the one extension that extend (which may be nil) grants, it
// calls cancel and returns errOverdue. If ctx ends first, it returns the error of ctx.
func await[T any](ctx context.Context, cancel func(), wait time.Duration, extend func() time.Duration, call func() (T, error)) (T, error) {
	var result, none T
	var outcome, err error
	done := make(chan struct{})
	go func() {
		defer close(done)
		defer func() {
			if p := recover(); p != nil {
				outcome = fmt.Errorf("panic: %v", p)
			}
		}()
		result, outcome = call()
	}()
	timer := time.NewTimer(wait)
	defer timer.Stop()
	for err == nil {
		select {
		case <-done:
			if ctx.Err() != nil {
				return none, ctx.Err()
			}
			return result, outcome
		case <-ctx.Done():
			err = ctx.Err()
		case <-timer.C:
			if extend == nil {
				err = errOverdue
				cancel()
			} else {
				timer.Reset(extend())
				extend = nil
			}
		}
	}
	// A short wait frees its process for the next run; one that hangs is left behind.
	select {
	case <-done:
	case <-time.After(250 * time.Millisecond):
	}
	return none, err
}
