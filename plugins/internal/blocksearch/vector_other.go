//go:build !amd64 || purego

package blocksearch

var vector = false

const noAVX2 = "blocksearch: vector code is not built"

func findSlabsAVX2([]uint8, []cuboid, *cuboid, *[256]uint8)              { panic(noAVX2) }
func scoreAVX2(*judge, *[batch]int32, int, float32) (above, best uint32) { panic(noAVX2) }
func clearBitsAVX2(_, _ []uint64)                                        { panic(noAVX2) }
func siftAVX2(_ *sieve, _, _ []uint64, _ int) uint32                     { panic(noAVX2) }
