package exact

import (
	"math"
	"math/big"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/rules"
)

// maxSpans is the most spans that wait for a later round.
const maxSpans = 1 << 14

// span is a range of how far a load may reach along each axis. A fixed side has no range.
type span struct {
	lo, hi model.Size
	least  *big.Int // the value at lo
}

// shrinking searches for the shortest strip or the smallest box. If the pieces do not fit the
// largest size of a span, they fit none of it. Otherwise the span is halved.
type shrinking struct {
	*solver
	lot    lot
	kinds  []kind
	volume *big.Int
	open   [3]bool
	grid   [3]sums
	swaps  [][2]int // pairs of axes, of which the first may as well be the longer
	spans  []span
	// settled is the least value of the spans that were closed by a fit. It lies below the
	// plan's only where max_aspect or max_fill lengthens a side.
	settled *big.Int
}

func (s *solver) shrink(l lot) {
	root := span{hi: s.roomiest()[0].Size}
	h := shrinking{solver: s, lot: l, volume: s.bulkOf(l).volume.Big()}
	h.settled = h.record()
	h.kinds, _ = s.kindsOf(l, new(rules.HoldOf(s.in, 0).Resized(root.hi)))
	for axis, side := range s.in.Containers[0].Size {
		if h.open[axis] = side == 0 || s.in.Objective == model.BoundingBox; h.open[axis] {
			root.lo[axis], h.grid[axis] = 1, s.sumsOf(h.kinds, axis, root.hi[axis], 1<<13)
		} else {
			root.lo[axis] = side
		}
	}
	for _, axes := range [][2]int{{0, 1}, {1, 2}, {0, 2}} {
		if a, b := axes[0], axes[1]; h.open[a] && h.open[b] && !s.rules.AtRest() && root.hi[a] == root.hi[b] && swappable(h.kinds, a, b) {
			h.swaps = append(h.swaps, axes)
		}
	}
	var perfect []model.Size
	if h.narrow(&root) {
		h.spans, perfect = []span{root}, h.perfectBoxes(root)
	}
	s.rounds(func() {
		// A box without waste ends the search at once, so these get a head start.
		for round := s.round; round <= s.round+3; round++ {
			perfect = slices.DeleteFunc(perfect, func(size model.Size) bool { return h.done() || h.try(size, round).verdict != maybe })
		}
		h.pass()
		s.cutShort = s.cutShort && len(h.spans) > 0
	})
}

// done also holds once max_fill sets the size: what is left to gain is only the rounding of a side.
func (h *shrinking) done() bool {
	return h.floor().Cmp(h.record()) >= 0 || h.record() != beyondAnyBox && rules.Lengthened(h.in, h.best)
}

// try asks whether the pieces fit a size, and offers the layout if so.
func (h *shrinking) try(size model.Size, round int) *answer {
	a := h.fit(h.lot, rules.HoldOf(h.in, 0).Resized(size), round)
	if a.verdict == yes {
		boxes := slices.Clone(a.boxes)
		for axis := 0; axis < 3 && !h.rules.AtRest(); axis++ {
			push(boxes, axis)
		}
		a.boxes = boxes
		h.offer([]model.Load{{Boxes: boxes}})
	}
	return a
}

// pass gives each span a round, and reports the bound that is left.
func (h *shrinking) pass() {
	todo := h.spans
	h.spans = nil
	for len(todo) > 0 && !h.stopped && !h.done() {
		sp := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		if h.narrow(&sp) {
			todo = append(todo, h.examine(sp)...)
		}
	}
	if h.done() {
		h.spans = nil
		return
	}
	h.spans = append(h.spans, todo...)
	least := slices.MinFunc([]*big.Int{h.settled, h.record()}, (*big.Int).Cmp)
	for _, sp := range h.spans {
		if sp.least.Cmp(least) < 0 {
			least = sp.least
		}
	}
	h.prove(least)
}

// examine returns what remains to do of a span in this round.
func (h *shrinking) examine(sp span) []span {
	record, width := h.record(), 1.0
	for axis := range sp.lo {
		width *= float64(sp.hi[axis]) / float64(sp.lo[axis])
	}
	// A wide span is halved rather than worked on: its largest size says little about the rest.
	narrow := 1 + 0.8/math.Sqrt(float64(1+h.round))
	if h.in.Objective == model.Strip {
		narrow = 1.02
	}
	wide, round := width > narrow && len(h.spans) < maxSpans, h.round
	if wide && h.in.Objective == model.BoundingBox {
		round = max(0, round-1)
	}
	a := h.try(sp.hi, round)
	switch {
	case a.verdict == no:
		return nil
	case h.record() != record:
		return []span{sp}
	case a.verdict == yes && extentOf(a.boxes).Within(sp.lo):
		if sp.least.Cmp(h.settled) < 0 {
			h.settled = sp.least
		}
		return nil
	case a.verdict == yes || wide:
		return sp.halves()
	}
	// The largest size may be no better than the plan, but this one is.
	probe, axis := sp.lo, h.random.IntN(3)
	if probe[axis] = sp.hi[axis]; h.in.Objective == model.BoundingBox {
		h.try(probe, h.round)
	}
	h.spans = append(h.spans, sp)
	return nil
}

// halves splits the axis whose range is relatively widest. The span must not be a single size.
func (sp span) halves() []span {
	axis, widest := 0, 0.0
	for a := range sp.lo {
		if width := float64(sp.hi[a]-sp.lo[a]) / float64(sp.lo[a]); width > widest {
			axis, widest = a, width
		}
	}
	low, high := sp, sp
	middle := int64(math.Sqrt(float64(sp.lo[axis]) * float64(sp.hi[axis])))
	low.hi[axis] = min(max(middle, sp.lo[axis]), sp.hi[axis]-1)
	high.lo[axis] = low.hi[axis] + 1
	return []span{low, high}
}

// narrow cuts a span down to the sizes that might beat the plan, and reports whether there are any.
func (h *shrinking) narrow(sp *span) bool {
	for range 2 {
		h.spend(200 + 10*len(h.kinds))
		for _, axes := range h.swaps {
			long, short := axes[0], axes[1]
			sp.lo[long], sp.hi[short] = max(sp.lo[long], sp.lo[short]), min(sp.hi[short], sp.hi[long])
		}
		if !h.raise(sp) {
			return false
		}
		if sp.least = h.value(sp.lo); sp.least.Cmp(h.record()) >= 0 || !h.mayEnclose(sp.lo) {
			return false
		}
		for axis, open := range h.open {
			if open {
				sp.hi[axis] = h.grid[axis].floor(h.longest(sp, axis))
			}
		}
	}
	return true
}

// raise lifts the low end of a span to what the pieces need, and reports whether it stays within the high end.
func (h *shrinking) raise(sp *span) bool {
	for _, k := range h.kinds {
		least := model.Size{model.Unlimited, model.Unlimited, model.Unlimited}
		for _, shape := range k.shapes {
			if shape.Within(sp.hi) {
				least = model.Size{min(least[0], shape[0]), min(least[1], shape[1]), min(least[2], shape[2])}
			}
		}
		sp.lo = model.Size{max(sp.lo[0], least[0]), max(sp.lo[1], least[1]), max(sp.lo[2], least[2])}
	}
	for axis, open := range h.open {
		side, rest := new(big.Int).QuoRem(h.volume, across(sp.hi, axis), new(big.Int))
		if !side.IsInt64() || side.Int64() > sp.hi[axis] {
			return false
		}
		if open {
			sp.lo[axis] = h.grid[axis].ceil(max(sp.lo[axis], side.Int64()+int64(rest.Sign())))
		}
	}
	return sp.lo.Within(sp.hi)
}

func across(size model.Size, axis int) *big.Int {
	return model.Product(size[(axis+1)%3], size[(axis+2)%3]).Big()
}

// longest returns the greatest side in a span that can beat the plan, as its low end does.
func (h *shrinking) longest(sp *span, axis int) int64 {
	side := new(big.Int).Sub(h.record(), big.NewInt(1))
	if h.in.Objective == model.BoundingBox {
		side.Quo(side, across(sp.lo, axis))
	}
	low, high := sp.lo[axis], sp.hi[axis]
	if side.IsInt64() {
		high = min(high, side.Int64())
	}
	for size := sp.lo; (h.in.MaxAspect.Num > 0 || rules.BoxLimited(h.in)) && low < high; h.spend(50) {
		if size[axis] = (low + high + 1) / 2; h.value(size).Cmp(h.record()) < 0 && h.mayEnclose(size) {
			low = size[axis]
		} else {
			high = size[axis] - 1
		}
	}
	return high
}

// value returns the objective for a load of some extent. A side that max_aspect lengthens
// counts at its true length, and the volume is rounded down.
func (h *shrinking) value(extent model.Size) *big.Int {
	if h.in.Objective == model.Strip {
		return big.NewInt(extent[h.in.OpenAxis()])
	}
	aspect := h.in.MaxAspect
	if aspect.Num == 0 {
		area := across(extent, 0)
		return area.Mul(area, big.NewInt(extent[0]))
	}
	// All sides are taken aspect.Num times.
	volume, shortest := big.NewInt(1), model.Product(slices.Max(extent[:]), aspect.Den)
	for _, side := range extent {
		volume.Mul(volume, larger(model.Product(side, aspect.Num), shortest).Big())
	}
	return volume.Quo(volume, new(big.Int).Exp(big.NewInt(aspect.Num), big.NewInt(3), nil))
}
