// Package lategc puts off the first garbage collection of a program that imports it, until its heap
// reaches 32 MB. The packages of cubage allocate nearly the usual 4 MB as they start, so a
// small order would otherwise pay for a collection in both host and plugin. Once the heap is large, it collects
// sooner than usual, so that garbage does not double the memory of a large solve.
package lategc

import (
	"os"
	"runtime"
	"runtime/debug"
)

func init() {
	if os.Getenv("GOGC") != "" {
		return
	}
	// The first goal is 4 MB for every 100 percent.
	const first = 800
	usual := debug.SetGCPercent(first)
	runtime.AddCleanup(new([64]byte), adapt, percents{usual, first})
}
