package exact

import (
	"math/big"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// maxLots is the most choices of pieces that are listed for a box of limited size.
const maxLots = 4096

// fillLimitedBox looks for more volume than the best plan has in a bounding box of limited size. It tries
// choices of pieces by falling volume, or where they are too many, all pieces and then one piece more at a time.
func (s *solver) fillLimitedBox() {
	all := make(lot, len(s.in.Items))
	for i := range all {
		all[i] = s.in.Items[i].Quantity
	}
	lots := s.subLots(all)
	if lots == nil {
		s.shrinkFrom(all, quickRounds)
		for item := 0; item < len(all) && !s.stopped; item++ {
			for gained := true; gained && s.packed()[item] < all[item] && !s.stopped; {
				gained = s.shrinkFrom(s.plus(s.packed(), item), quickRounds)
			}
		}
		return
	}
	slices.SortStableFunc(lots, func(a, b lot) int { return s.bulkOf(b).volume.Cmp(s.bulkOf(a).volume) })
	for _, rounds := range []int{quickRounds, lastRound} {
		for _, l := range lots {
			if s.stopped || s.bulkOf(l).volume.Cmp(s.score.Packed) <= 0 || s.shrinkFrom(l, rounds) {
				break
			}
		}
	}
}

// quickRounds is how many rounds a choice of pieces gets before the others have had theirs.
const quickRounds = 2

// shrinkFrom searches for a box of limited size for a lot of more volume than the best plan, and reports whether it found one.
func (s *solver) shrinkFrom(l lot, rounds int) bool {
	if l.pieces() > maxPieces || !s.bulkOf(l).within(roomOf(&s.roomiest()[0])) {
		return false
	}
	before := s.score.Packed
	s.roundLimit = rounds
	s.shrink(l)
	s.roundLimit = lastRound
	return s.score.Packed != before
}

// plus returns a lot with one more piece of an item, or with its whole group.
func (s *solver) plus(l lot, item int) lot {
	c := choice{sharing: &sharing{solver: s}, taken: slices.Clone(l)}
	c.take(item, 1)
	return c.taken
}

// subLots returns every choice of some of the pieces, or nil if there are more than maxLots.
func (s *solver) subLots(all lot) []lot {
	lots := []lot{make(lot, len(all))}
	for item, count := range all {
		for _, l := range lots {
			for s.leader(item) == item && l[item] < count {
				l = s.plus(l, item)
				lots = append(lots, l)
			}
			if len(lots) > maxLots {
				return nil
			}
		}
	}
	return lots
}

// record returns the value to beat: that of the best plan, or more than any box has while that plan lacks some of the lot.
func (h *shrinking) record() *big.Int {
	if h.score.Packed.Big().Cmp(h.volume) < 0 {
		return beyondAnyBox
	}
	return h.score.Value
}

var beyondAnyBox = new(big.Int).Lsh(big.NewInt(1), 192)

// mayEnclose is false if every box around an extent passes a limit on its size, also in real coordinates.
func (h *shrinking) mayEnclose(extent model.Size) bool {
	if a := h.in.MaxAspect; a.Num > 0 && (h.in.MaxSideSum > 0 || h.in.MaxLengthAndGirth > 0) {
		shortest := model.Product(slices.Max(extent[:]), a.Den).Big()
		shortest.Quo(shortest, big.NewInt(a.Num))
		for axis := range extent {
			extent[axis] = max(extent[axis], shortest.Int64())
		}
	}
	return h.in.WithinSizeLimits(extent)
}
