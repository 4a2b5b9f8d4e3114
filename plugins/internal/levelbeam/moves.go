package levelbeam

import (
	"cmp"
	"math"
	"slices"
)

// pick is a shape for a space, with a quick estimate of its worth.
type pick struct {
	score float64
	shape int32
	at    rect
}

// movesOf appends the best few moves of a state. It first passes over the spaces and levels that take no piece.
func (w *worker) movesOf(st *state, parent int32, moves []move) []move {
	w.picks = w.picks[:0]
	for len(w.picks) == 0 && (st.fresh || len(st.spaces) > 0) {
		if st.fresh {
			w.findSpaces(st)
		}
		slices.SortFunc(st.spaces, func(a, b rect) int { return cmp.Compare(w.fromCorner(a), w.fromCorner(b)) })
		tried := min(len(st.spaces), maxSpaces)
		for _, space := range st.spaces[:tried] {
			w.scan(st, space)
		}
		if len(w.picks) == 0 {
			st.spaces = slices.Delete(st.spaces, 0, tried)
			if len(st.spaces) == 0 {
				w.rise(st)
			}
		}
	}
	for _, p := range w.picks {
		w.place(&w.trial, st, p.shape, p.at)
		moves = append(moves, move{parent, p.shape, p.at, w.score(&w.trial), w.trial.hash})
	}
	return moves
}

func (c *cargo) fromCorner(r rect) int32 {
	return min(r.x0, c.plan.x1-r.x1) + min(r.y0, c.plan.y1-r.y1)
}

// scan adds the best shapes for a space to the picks.
func (w *worker) scan(st *state, space rect) {
	site := w.survey(st, space)
	length, width, room := space.length(), space.width(), w.height-st.z
	gap, resting := w.gapHeight(st.z), st.resting(space)
	// The strips beside a piece count as far as they are carried.
	strip := w.openShare * gap * min(1, float64(resting)/float64(space.area()))
	lengthwise, crosswise := strip*w.usable[0].at(length), strip*w.usable[1].at(width)
	cutoff := w.worstPick()
	w.work += 100 + 6*len(st.above)
	// The longest shapes are likeliest to be picked, and then rule the others out early.
	fitting := w.shorterThan(length + 1)
	w.work += 2 * fitting
	for i := fitting - 1; i >= 0; i-- {
		sh := &w.shapes[i]
		if (width-sh.width)|(room-sh.height)|(st.stock[sh.item]-1) < 0 {
			continue
		}
		w.work += 4
		alongX, alongY := w.usable[0].at(length-sh.length), w.usable[1].at(width-sh.width)
		score := sh.bonus + sh.area*(gap-w.headroom.at(room-sh.height)) + sh.outlook + alongX*crosswise + alongY*(lengthwise-alongX*strip)
		if st.z == 0 {
			score += sh.onFloor
		}
		if w.level[uint8(sh.height)] == sh.height {
			score += pickLevelBonus * w.levelWorth * sh.area * w.meanHeight
		}
		if score <= cutoff || sh.support > resting || sh.weight > st.payload {
			continue
		}
		w.work += 50
		if at, supported := site.position(st, sh); supported {
			w.add(pick{score, int32(i), at})
			cutoff = w.worstPick()
		}
	}
}

func (w *worker) worstPick() float64 {
	if len(w.picks) < maxPicks {
		return math.Inf(-1)
	}
	return w.picks[len(w.picks)-1].score
}

// add keeps the picks in order, the best first.
func (w *worker) add(p pick) {
	if len(w.picks) < maxPicks {
		w.picks = append(w.picks, p)
	}
	k := len(w.picks) - 1
	for ; k > 0 && w.picks[k-1].score < p.score; k-- {
		w.picks[k] = w.picks[k-1]
	}
	w.picks[k] = p
}

// site is a space, with the corner that a piece goes into.
type site struct {
	space      rect
	footing    rect // the largest part of it that one carrier takes
	farX, farY bool
}

// survey chooses the sides of a space that stay closed for longest. The gap that a piece
// leaves is then next to the neighbours that end first, and the pieces on those can use it.
// It also notes the heights of the neighbours.
func (w *worker) survey(st *state, space rect) site {
	clear(w.level[:])
	var ends [4]int32 // left, right, front, back
	for side, atWall := range [4]bool{space.x0 == 0, space.x1 == w.plan.x1, space.y0 == 0, space.y1 == w.plan.y1} {
		if atWall {
			ends[side] = w.height + 1
		}
	}
	near := space.grown(w.least[1]/4+1, w.least[1]/4+1)
	for i := range st.above {
		t := &st.above[i]
		if !t.overlaps(near) {
			continue
		}
		w.level[uint8(t.z-st.z)] = t.z - st.z
		for side, touches := range [4]bool{t.x1 == space.x0, t.x0 == space.x1, t.y1 == space.y0, t.y0 == space.y1} {
			if touches {
				ends[side] = max(ends[side], t.z)
			}
		}
	}
	s := site{space: space, farX: ends[1] > ends[0], farY: ends[3] > ends[2]}
	most := int64(0)
	for _, r := range st.carriers {
		if shared := r.shared(space); shared > most {
			s.footing, most = r.within(space), shared
		}
	}
	return s
}

// position returns a place near the site's corner where a shape has enough support, if it finds one.
func (s *site) position(st *state, sh *shape) (rect, bool) {
	xs := starts(s.space.x0, s.space.x1, s.footing.x0, s.footing.x1, sh.length, s.farX)
	ys := starts(s.space.y0, s.space.y1, s.footing.y0, s.footing.y1, sh.width, s.farY)
	for _, y := range ys {
		for _, x := range xs {
			if at := (rect{x, y, x + sh.length, y + sh.width}); st.resting(at) >= sh.support {
				return at, true
			}
		}
	}
	return rect{}, false
}

// starts returns two places for a side within a space: at one end, and as near to that as rests most on the footing.
func starts(low, high, footLow, footHigh, side int32, far bool) [2]int32 {
	if far {
		return [2]int32{high - side, min(high-side, max(footLow, footHigh-side))}
	}
	return [2]int32{low, max(low, min(footLow, footHigh-side))}
}
