//go:build !purego

package blocksearch

import "golang.org/x/sys/cpu"

// vector selects the AVX2 forms of the hottest loops. Each stands in for the Go function
// of the same name, and leads to the same plans.
var vector = cpu.X86.HasAVX2

//go:noescape
func findSlabsAVX2(slabs []uint8, spaces []cuboid, grown *cuboid, needless *[256]uint8)

// scoreAVX2 sets j.scores for the first count ranks, which must rise. It returns the set of
// those above the floor, and the first of the best.
//
//go:noescape
func scoreAVX2(j *judge, ranks *[batch]int32, count int, floor float32) (above, best uint32)

//go:noescape
func clearBitsAVX2(set, gone []uint64)

//go:noescape
func siftAVX2(v *sieve, rows, alive []uint64, from int) (words uint32)
