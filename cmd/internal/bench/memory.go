package bench

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"
	"time"
)

// watchMemory samples the resident memory of a process and its plugins together,
// until the returned function is called for the peak. Without Linux's /proc that is 0.
func watchMemory(pid string) (peak func() int64) {
	if pid == "self" {
		debug.FreeOSMemory()
	}
	stop, highest := make(chan struct{}), make(chan int64)
	go func() {
		tick := time.NewTicker(20 * time.Millisecond)
		defer tick.Stop()
		var most int64
		for {
			select {
			case <-tick.C:
				most = max(most, resident(pid))
			case <-stop:
				highest <- max(most, resident(pid))
				return
			}
		}
	}()
	return func() int64 {
		close(stop)
		return <-highest
	}
}

// resident counts a process and its descendants. One that has just ended counts 0.
func resident(pid string) int64 {
	statm, _ := os.ReadFile("/proc/" + pid + "/statm")
	var size, pages int64
	if _, err := fmt.Sscan(string(statm), &size, &pages); err != nil {
		return 0
	}
	total := pages * int64(os.Getpagesize())
	for _, child := range children(pid) {
		total += resident(child)
	}
	return total
}

func children(pid string) (pids []string) {
	lists, _ := filepath.Glob("/proc/" + pid + "/task/*/children")
	for _, list := range lists {
		text, _ := os.ReadFile(list)
		pids = append(pids, strings.Fields(string(text))...)
	}
	slices.Sort(pids)
	return slices.Compact(pids)
}
