// Package budget measures out a run's time or effort in one unit, so that a search plans
// its work the same way under either limit. Under effort, nothing here reads a clock
// unless a time limit is set too, so equal requests take equal decisions.
package budget

import (
	"context"
	"math"
	"time"

	"github.com/cubage/cubage/engine"
)

// secondsPerEffort is the work that one unit of engine.Request.Effort buys.
const secondsPerEffort = 1e-4

// Budget is an allowance of work, in seconds: real ones under a deadline, and nominal
// ones, as charged by Spend, under effort. Copies and parts draw on the same account.
// Spend is for one goroutine at a time.
type Budget struct {
	ctx      context.Context
	deadline time.Time
	end      time.Time // of the whole run
	limit    float64   // of *spent
	spent    *float64
}

// Of returns the budget of a request. One with no limit at all gets engine.DefaultTime.
func Of(ctx context.Context, req *engine.Request) Budget {
	b := Budget{ctx: ctx, deadline: req.Deadline, limit: math.Inf(1), spent: new(float64)}
	if req.Effort > 0 {
		b.limit = float64(req.Effort) * secondsPerEffort
	} else if b.deadline.IsZero() {
		b.deadline = time.Now().Add(engine.DefaultTime)
	}
	b.end = b.deadline
	return b
}

// Overtime returns a part with the whole run's deadline, for work that is of no use half done.
func (b Budget) Overtime() Budget {
	b.deadline = b.end
	return b
}

// Left returns the seconds that remain, and 0 once the run is cancelled.
func (b Budget) Left() float64 {
	if b.Cancelled() {
		return 0
	}
	left := b.limit - *b.spent
	if !b.deadline.IsZero() {
		left = min(left, time.Until(b.deadline).Seconds())
	}
	return max(0, left)
}

// Over reports whether nothing is left.
func (b Budget) Over() bool { return b.Left() == 0 }

// Late reports whether the run is cancelled or past its deadline. It ignores effort, so
// parallel workers may ask it without making the result depend on their timing.
func (b Budget) Late() bool {
	return b.Cancelled() || !b.deadline.IsZero() && time.Until(b.deadline) <= 0
}

// Cancelled reports whether even a first plan is no longer wanted.
func (b Budget) Cancelled() bool { return b.ctx.Err() != nil }

// Spend charges work that takes about so many seconds on one typical core.
func (b Budget) Spend(seconds float64) { *b.spent += seconds }

// Spent returns all that was charged so far.
func (b Budget) Spent() float64 { return *b.spent }

// Part returns a share, from 0 to 1, of what is left.
func (b Budget) Part(share float64) Budget {
	if !math.IsInf(b.limit, 1) {
		b.limit = *b.spent + share*max(0, b.limit-*b.spent)
		return b
	}
	b.deadline = time.Now().Add(time.Duration(share * float64(time.Until(b.deadline))))
	return b
}

// AtMost returns a budget of no more than so many seconds.
func (b Budget) AtMost(seconds float64) Budget {
	if !math.IsInf(b.limit, 1) {
		b.limit = min(b.limit, *b.spent+seconds)
	} else if time.Until(b.deadline).Seconds() > seconds {
		b.deadline = time.Now().Add(time.Duration(seconds * float64(time.Second)))
	}
	return b
}

// Fork returns the same allowance on an account of its own, for a parallel task.
// The caller then charges what the fork has Spent, in a fixed order.
func (b Budget) Fork() Budget {
	b.limit, b.spent = b.limit-*b.spent, new(float64)
	return b
}

// HandOver makes what is left the limit of a request. Under effort it charges all of it, and at least one unit.
func (b Budget) HandOver(req *engine.Request) {
	req.Deadline, req.Effort = b.deadline, 0
	if !math.IsInf(b.limit, 1) {
		req.Effort = max(1, int64((b.limit-*b.spent)/secondsPerEffort))
		b.Spend(float64(req.Effort) * secondsPerEffort)
	}
}
