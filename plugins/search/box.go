package search

import (
	"cmp"
	"math"
	"math/big"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/rules"
)

// boxLimits returns the sides within which to look for a bounding box. A few pieces may
// pack best in a row; many pack best in a compact box.
func (s *solver) boxLimits() model.Size {
	limits := s.roomiest()
	if s.pieces > 30 {
		extent := s.best.Loads[0].Extent()
		reach := int64(2.5 * math.Cbrt(s.score.Packed.Float64()))
		for i := range s.in.Items {
			reach = max(reach, 2*slices.Max(s.in.Items[i].Size[:]))
		}
		for axis := range limits {
			limits[axis] = min(limits[axis], max(reach, 2*extent[axis]))
		}
	}
	return limits
}

// trial is a base for the box. The third side follows from the volume to beat.
type trial struct {
	size   model.Size
	axis   int     // of the third side
	profit float64 // packed at its last attempt
}

// boundingBox runs tournaments among random bases: each round drops the bases that left
// the most out of a box just smaller than the best, and searches the others harder.
func (k *shrinker) boundingBox() {
	for entrants := 4; !k.done(); entrants = min(2*entrants, 1<<14) {
		left := k.budget.Left()
		var trials []trial
		for n := 0; n < entrants && !k.done(); n++ {
			if t, ok := k.randomBase(); ok {
				trials = append(trials, t)
				k.challenge(&trials[len(trials)-1], 0)
			}
		}
		round := left - k.budget.Left()
		for len(trials) > 1 && !k.done() {
			slices.SortStableFunc(trials, func(a, b trial) int { return cmp.Compare(b.profit, a.profit) })
			trials = trials[:(len(trials)+3)/4]
			for i := range trials {
				k.challenge(&trials[i], round/float64(len(trials)))
			}
		}
		if k.score.Pieces <= 30 {
			k.rank(k.jitter(k.profit, 0.5), nil)
		}
	}
}

// challenge packs a base into less than the best volume for as long as that succeeds.
func (k *shrinker) challenge(t *trial, seconds float64) {
	for t.profit = 0; !k.done() && k.undercut(t); {
		record := k.score.Value
		packing, load := k.attempt(t.size, k.budget.AtMost(seconds))
		t.profit = packing.Profit
		// The aspect can make a box larger than its contents, and so no gain.
		if load == nil || k.score.Value.Cmp(record) == 0 {
			return
		}
	}
}

// undercut sets the third side so that the box beats the best one, and reports whether it could
// suffice. Only a box of few pieces may break the aspect and leave it to Enclose.
func (k *shrinker) undercut(t *trial) bool {
	t.size[t.axis] = 1
	base := t.size.Volume()
	side := new(big.Int).Sub(k.score.Value, big.NewInt(1))
	t.size[t.axis] = k.limit[t.axis]
	if side.Quo(side, base.Big()); side.IsInt64() {
		t.size[t.axis] = min(t.size[t.axis], side.Int64())
	}
	if a := k.in.MaxAspect; a.Num > 0 && k.score.Pieces > 30 {
		side = model.Product(min(t.size[(t.axis+1)%3], t.size[(t.axis+2)%3]), a.Num).Big()
		if side.Quo(side, big.NewInt(a.Den)); side.IsInt64() {
			t.size[t.axis] = min(t.size[t.axis], side.Int64())
		}
	}
	if rules.BoxLimited(k.in) {
		shortest := t.size
		shortest[t.axis] = 1
		t.size[t.axis] = rules.LongestSide(k.in, shortest, t.axis, t.size[t.axis])
	}
	return t.size[t.axis] >= k.largest[t.axis] && t.size.Volume().Cmp(k.score.Packed) >= 0 &&
		(k.in.MaxAspect.Num == 0 || k.in.Enclose(0, t.size) == t.size || k.score.Pieces <= 30)
}

// randomBase draws two sides, each as long as some row of pieces.
func (k *shrinker) randomBase() (trial, bool) {
	spread := 0.3
	if k.score.Pieces <= 30 || k.random.IntN(4) == 0 {
		spread = 0.8
	}
	for range 20 {
		k.budget.Spend(1e-6)
		t := trial{axis: k.random.IntN(3)}
		u, v := (t.axis+1)%3, (t.axis+2)%3
		volume := k.score.Packed.Float64() * 1.05
		t.size[u] = k.randomRow(u, math.Cbrt(volume)*math.Exp(spread*k.random.NormFloat64()))
		t.size[v] = k.randomRow(v, math.Sqrt(volume/float64(t.size[u]))*math.Exp(spread*k.random.NormFloat64()))
		if k.undercut(&t) {
			return t, true
		}
	}
	return k.squareBase()
}

// squareBase is the base of a cube just smaller than the best box. Random rows seldom meet an aspect near 1.
func (k *shrinker) squareBase() (trial, bool) {
	if k.in.MaxAspect.Num == 0 {
		return trial{}, false
	}
	volume, _ := k.score.Value.Float64()
	side := max(1, int64(math.Cbrt(volume)*(1-1e-9)))
	t := trial{axis: k.random.IntN(3)}
	for axis := range t.size {
		t.size[axis] = min(side, k.limit[axis])
	}
	ok := k.undercut(&t)
	return t, ok
}

// randomRow lines up random pieces along an axis to about the given length.
func (k *shrinker) randomRow(axis int, length float64) int64 {
	length = min(max(length, float64(k.largest[axis])), float64(k.limit[axis]))
	var row int64
	var buffer [6]model.Size
	for range 16 {
		it := &k.in.Items[k.items[k.random.IntN(len(k.items))]]
		shapes := it.Orientations.AppendShapes(buffer[:0], it.Size)
		side := shapes[k.random.IntN(len(shapes))][axis]
		if float64(row+side/2) > length && row >= k.largest[axis] {
			break
		}
		most := min(int64(it.Quantity), 1+int64(length-float64(row))/side)
		row += side * (1 + k.random.Int64N(max(1, most)))
	}
	return min(max(row, k.largest[axis], int64(length/2)), k.limit[axis])
}
