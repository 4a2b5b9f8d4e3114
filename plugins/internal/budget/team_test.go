package budget

import (
	"runtime"
	"strings"
	"sync/atomic"
	"testing"
	"testing/synctest"
)

// The bubble ends only when the helpers have.
func TestATeamDoesEachTaskOnceUpToAStop(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(3))
	synctest.Test(t, func(t *testing.T) {
		team := NewTeam(3)
		for n := range 200 {
			done, stop := make([]int, n), n*(1+n%3)/3
			var busy [3]atomic.Bool
			team.Run(n, func(worker, task int) bool {
				if busy[worker].Swap(true) || worker >= n {
					t.Errorf("%d tasks: worker %d is not free", n, worker)
				}
				defer busy[worker].Store(false)
				if done[task]++; task%16 == 0 {
					runtime.Gosched()
				}
				return task != stop
			})
			for task, times := range done {
				if times > 1 || times == 0 && task <= stop {
					t.Fatalf("task %d of %d ran %d times, with a stop at %d", task, n, times, stop)
				}
			}
		}
	})
}

func TestAHelperComesBackAfterAPause(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(2))
	if size := NewTeam(64).Size(); size != 2 {
		t.Fatalf("%d workers on two cores", size)
	}
	synctest.Test(t, func(t *testing.T) {
		team := NewTeam(2)
		for range 3 {
			// The two tasks can only meet on two workers.
			meeting, met := make(chan int), 0
			team.Run(2, func(_, task int) bool {
				if task == 0 {
					met = <-meeting
				} else {
					meeting <- 7
				}
				return true
			})
			if synctest.Wait(); met != 7 || team.awake[1].Load() {
				t.Errorf("met %d; the helper is awake: %v", met, team.awake[1].Load())
			}
		}
	})
}

func TestAWorkersPanicReachesTheCaller(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(3))
	defer func() {
		if p, _ := recover().(string); !strings.HasPrefix(p, "task 7") {
			t.Errorf("recovered %q", p)
		}
	}()
	NewTeam(3).Run(100, func(_, task int) bool {
		if task == 7 {
			panic("task 7")
		}
		return true
	})
}
