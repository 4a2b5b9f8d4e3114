package repack

import (
	"math/bits"

	"github.com/cubage/cubage/engine/model"
)

// surplus returns a set of boxes of a bin, besides those evicted, of which one must go before it may take
// a piece of an item. The set is empty if apart, max_per_container and max_fill allow the piece.
func (w *walker) surplus(b *bin, item int, evicted uint64) uint64 {
	var kept, alike uint64
	volume := w.items[item].exactVolume
	w.work += 3 * len(b.boxes)
	for j := range b.boxes {
		other := b.boxes[j].item
		switch {
		case evicted>>j&1 != 0:
			continue
		case other == item:
			alike |= 1 << j
		case w.rules.Apart(item, other):
			return 1 << j
		}
		kept, volume = kept|1<<j, volume.Add(w.items[other].exactVolume)
	}
	switch {
	case bits.OnesCount64(alike) >= w.rules.MostPerLoad(item):
		return alike
	case volume.Cmp(b.kind.maxVolume) > 0:
		return kept
	}
	return 0
}

// mayTake reports whether the rules on contents allow one more piece of an item in a bin.
func (w *walker) mayTake(b *bin, item int) bool {
	return !w.rules.LimitsContents() || !b.kind.overfilledBy(w.items[item].exactVolume) && w.surplus(b, item, 0) == 0
}

func (k *kind) overfilledBy(volume model.Uint128) bool { return volume.Cmp(k.maxVolume) > 0 }

// evictSurplus adds to the boxes that a spot evicts until the rules on contents allow the item. It must not overfill the bin alone.
func (w *walker) evictSurplus(b *bin, item int, at *spot) {
	for set := w.surplus(b, item, at.evicts); set != 0; set = w.surplus(b, item, at.evicts) {
		for range w.random.below(bits.OnesCount64(set)) {
			set &= set - 1
		}
		at.evicts |= set & -set
	}
}
