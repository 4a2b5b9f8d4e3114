package engine

import (
	"time"

	"github.com/cubage/cubage/engine/model"
)

// Auto names the default algorithm, which shares the time among the others.
const Auto = "auto"

// SkipWarning starts the warning about an algorithm that is [Installed.Added] and that Auto has skipped.
const SkipWarning = Auto + " skipped "

// DefaultTime is the time limit of a solve that sets no limit.
const DefaultTime = 2 * time.Second

// Engine solves problems with a set of algorithms. It may be used from several
// goroutines as long as its fields stay as they are.
type Engine struct {
	Algorithms []Installed
	LP         LPSolver // handed to every algorithm; nil if there is none
}

// Installed is an algorithm that an Engine may run.
type Installed struct {
	Algorithm
	// Trusted lets its bounds, its guarantees and its [Role] count. Its plans are verified either way.
	Trusted bool
	// Added marks one that the user has added, and so expects to run. If Auto must skip it
	// for an objective or a rule that it lacks, the solution has a warning that says which.
	Added bool
}

// Options controls one solve. The zero value runs Auto for DefaultTime on all cores.
type Options struct {
	Algorithm string
	Params    map[string]Params // by algorithm name
	// Time bounds improvement: a problem too large for it still gets a first plan. Waiting for
	// a process to start, or for a guest that overstays, does not count against it.
	// Zero means DefaultTime, or no limit if Effort is set.
	Time time.Duration
	// Effort limits work, so that a solve repeats exactly. See Request.Effort.
	Effort  int64
	Threads int
	Seed    int64
	// Progress, if set, hears of each better plan. Calls come one at a time.
	Progress func(Progress)
	// Preview, if set, is offered each better plan. Calls come one at a time, and hold up the search, so
	// the work is left to build, which may be called later, from any goroutine, or not at all.
	// Its solution is verified. It has no record of the runs.
	Preview func(build func() (*model.Solution, error))
	// Start, if set, is a valid solution of the same problem, from which the search goes on.
	// The result is no worse. The bound of Start is trusted, unless a plan beats it.
	Start *model.Solution
}

// Progress describes the best plan so far.
type Progress struct {
	Algorithm  string
	Elapsed    time.Duration
	Value      model.Decimal
	Bound      model.Decimal // unset while the plan is partial
	Containers int
	Unpacked   int
	Fill       float64 // 0 to 1
}
