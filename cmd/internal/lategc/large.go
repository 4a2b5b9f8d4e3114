package lategc

import (
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// leastGarbage is how much garbage any heap may gather before it is collected early.
const leastGarbage = 32 << 20

// percentFor returns the growth of the heap after which to collect again. A collection costs as much as
// the heap has pointers to scan, and large instances and plans have none. So they need not double the heap.
func percentFor(usual int, live, scannable uint64) int {
	return int(min(uint64(usual), 1+100*max(leastGarbage, scannable/10)/max(1, live)))
}

type percents struct{ usual, now int }

// adapt sets the percentage, now and after each collection.
func adapt(p percents) {
	heap := []metrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/gc/scan/heap:bytes"}}
	metrics.Read(heap)
	// Setting it stops the world, which a small heap is spared.
	if next := percentFor(p.usual, heap[0].Value.Uint64(), heap[1].Value.Uint64()); next != p.now {
		p.now = next
		debug.SetGCPercent(next)
	}
	runtime.AddCleanup(new([64]byte), adapt, p)
}
