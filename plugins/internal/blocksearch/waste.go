package blocksearch

import (
	"math"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// wasteTable gives, for each axis and coarse length, the part of that length which no
// row of the pieces in stock can cover.
type wasteTable [3][]uint16

// tabulate solves the subset sums. A piece offers any one of its sides along the axis.
func (w *worker) tabulate(s *state, size model.Size, waste *wasteTable) {
	for a := range 3 {
		length := int(size[a] >> w.shift[a])
		words := length/64 + 1
		w.sums = append(w.sums[:0], make([]uint64, words)...)
		w.sums[0] = 1
		s.thinnest[a] = model.MaxLength
		for item, stock := range s.stock {
			if stock == 0 || w.profit[item] == 0 {
				continue
			}
			var buffer [3]int
			sides := buffer[:0]
			for _, shape := range w.shapes[item] {
				s.thinnest[a] = min(s.thinnest[a], shape[a])
				if side := int(shape[a] >> w.shift[a]); !slices.Contains(sides, side) {
					sides = append(sides, side)
				}
			}
			for ; stock > 0 && w.addPiece(sides); stock-- {
				continue
			}
		}
		table := slices.Grow(waste[a][:0], length+2)[:length+1] // the vector code reads entries in twos
		gap := uint16(0)
		for r := range table {
			gap = (gap + 1) & uint16(w.sums[r/64]>>(r%64)&1-1)
			table[r] = gap
		}
		waste[a] = table
		w.work += int64(length + 8*len(s.stock))
	}
}

// addPiece reports whether the piece made any new sum.
func (w *worker) addPiece(sides []int) (grew bool) {
	sums := w.sums
	for i := len(sums) - 1; i >= 0; i-- {
		word := sums[i]
		if word == math.MaxUint64 {
			continue
		}
		for _, side := range sides {
			if from := i - side/64; from >= 0 {
				word |= sums[from] << (side % 64)
				if from > 0 {
					word |= sums[from-1] >> (64 - side%64)
				}
			}
		}
		grew = grew || word != sums[i]
		sums[i] = word
		w.work += 5
	}
	return grew
}
