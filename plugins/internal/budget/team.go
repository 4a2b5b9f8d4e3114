package budget

import (
	"fmt"
	"runtime"
	"runtime/debug"
	"sync"
	"sync/atomic"
)

// spins is how long a thread polls for the others, some 0.2 ms. Waking a sleeping one can take as long.
const spins = 1 << 19

// Team shares rounds of tasks among threads. Its helpers stay awake between rounds that
// follow closely, and end by themselves. It is for one goroutine at a time.
type Team struct {
	round atomic.Pointer[round]
	awake []atomic.Bool // by worker
}

// round is one call of Run.
type round struct {
	tasks, workers int
	do             func(worker, task int) bool
	helping        sync.RWMutex // the caller takes it for good, which turns late helpers away
	failure        atomic.Pointer[string]

	_    [64]byte // keeps the counter off the cache line that all workers read
	next atomic.Int64
}

// NewTeam returns a team of so many workers, of which the caller is the first. It has no
// more than there are cores, or those that poll would hold up those that work.
func NewTeam(threads int) *Team {
	return &Team{awake: make([]atomic.Bool, max(1, min(threads, runtime.GOMAXPROCS(0))))}
}

// Size returns the number of workers.
func (t *Team) Size() int { return len(t.awake) }

// Run calls do for the tasks 0 to n-1, handing them out in order. Once a call returns false,
// later tasks may be left out, but earlier ones are not, unless a call for one of them returns
// false too. A panic in a worker is raised again in the caller, where the engine can catch it.
func (t *Team) Run(n int, do func(worker, task int) bool) {
	workers := min(t.Size(), n)
	if workers <= 1 {
		for task := 0; task < n && do(0, task); task++ {
			continue
		}
		return
	}
	r := &round{tasks: n, workers: workers, do: do}
	t.round.Store(r)
	for worker := 1; worker < workers; worker++ {
		if t.awake[worker].CompareAndSwap(false, true) {
			go t.help(worker)
		}
	}
	r.work(0)
	r.wait()
	t.round.Store(nil)
	if p := r.failure.Load(); p != nil {
		panic(*p)
	}
}

func (t *Team) help(worker int) {
	var last *round
	for idle := 0; ; idle++ {
		if idle == spins {
			t.awake[worker].Store(false)
			// A round may have begun on the word that this helper was awake.
			if r := t.round.Load(); r == nil || r == last || !t.awake[worker].CompareAndSwap(false, true) {
				return
			}
			idle = 0
		}
		if r := t.round.Load(); r != nil && r != last {
			if last = r; worker < r.workers && r.helping.TryRLock() {
				r.work(worker)
				r.helping.RUnlock()
				idle = 0
			}
		}
	}
}

// work claims runs of tasks, which shorten towards the end so that all workers finish together.
func (r *round) work(worker int) {
	defer func() {
		if p := recover(); p != nil {
			r.next.Store(int64(r.tasks))
			r.failure.Store(new(fmt.Sprintf("%v\n%s", p, debug.Stack())))
		}
	}()
	for end := 0; end < r.tasks; {
		run := min(16, 1+(r.tasks-end)/(8*r.workers))
		end = int(r.next.Add(int64(run)))
		for task := end - run; task < min(end, r.tasks); task++ {
			if !r.do(worker, task) {
				r.next.Store(int64(r.tasks))
				return
			}
		}
	}
}

func (r *round) wait() {
	for range spins / 64 { // a try at the lock is that much slower than a poll
		if r.helping.TryLock() {
			return
		}
	}
	r.helping.Lock()
}
