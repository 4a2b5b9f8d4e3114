package override

import (
	"math"
	"math/big"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/unit"
)

// DoubtUnit warns if every item is far too large for every container, and all would fit in a smaller unit.
// It is for lists whose containers come from elsewhere, so that a wrong unit does not apply to both.
func (d *Draft) DoubtUnit() {
	stated, known := unit.Lengths.Find(d.Units.Length)
	if !known || d.Units.Length == "" || len(d.Containers) == 0 || len(d.Items) == 0 {
		return
	}
	// The largest of each side stand for all containers, which keeps the work linear.
	var room [3]float64
	for i := range d.Containers {
		c := &d.Containers[i]
		for k, side := range sortedSides(c.Length, c.Width, c.Height) {
			room[k] = max(room[k], side)
		}
	}
	worst := 0.0 // the greatest ratio of an item's side to the room for it
	for i := range d.Items {
		it, over, ratio := &d.Items[i], 0, 0.0
		for k, side := range sortedSides(it.Length, it.Width, it.Height) {
			ratio = max(ratio, side/room[k])
			if side > room[k] {
				over++
			}
		}
		if over < 2 && ratio < 2 {
			return // it fits, or is just long or wide, as real cargo may be
		}
		worst = max(worst, ratio)
	}
	for _, symbol := range []string{"in", "cm", "mm"} {
		smaller, _ := unit.Lengths.Find(symbol)
		scale, _ := unit.Convert(big.NewRat(1, 1), smaller, stated).Float64()
		if worst*scale <= 1 && (stated.Imperial || !smaller.Imperial) {
			d.warn("no item fits any container with its sides in %s, but all are small enough in %s; if that is their unit, correct the header, or give --unit %[2]s if it names none", stated.Symbol, symbol)
			return
		}
	}
}

// sortedSides takes an open side as endless.
func sortedSides(length, width, height model.Decimal) (sides [3]float64) {
	for i, side := range [3]model.Decimal{length, width, height} {
		sides[i] = math.Inf(1)
		if side.IsSet() {
			sides[i] = side.Float64()
		}
	}
	slices.Sort(sides[:])
	return sides
}
