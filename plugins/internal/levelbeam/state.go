package levelbeam

import "slices"

// top is the upper face of a piece.
type top struct {
	rect
	z       int32
	outlook float32 // what it adds to the score while it is above the level
}

// state is a load up to a level. The load is finished if it has no spaces and is not fresh.
type state struct {
	z        int32
	carriers []rect // the tops at the level
	above    []top  // those of the pieces that pass through the level or stand on it
	spaces   []rect // the maximal free rectangles that could take a piece
	fresh    bool   // nothing stands on the level yet, and its spaces are still to be found

	stock   []int32
	last    int32 // step
	payload int64 // still free
	volume  float64
	value   float64 // the volume with the bonuses
	merit   float64 // the bonuses, less the room lost below the level
	covered float64 // the area of the tops above
	outlook float64 // their sum
	pending float64 // the outlook of the carriers, while the level is fresh
	hash    uint64
}

// worker is one thread's scratch memory.
type worker struct {
	*cargo
	trial state
	parts []rect
	picks []pick
	level [256]int32 // by their low bits, the heights that would be level with a neighbour
	work  int        // in about nanoseconds
}

func (c *cargo) empty() state {
	return state{carriers: []rect{c.plan}, fresh: true, stock: c.stock, last: -1, payload: c.payload}
}

// place makes child the parent with one more piece, but for its stock.
func (w *worker) place(child, parent *state, shape int32, at rect) {
	sh := &w.shapes[shape]
	z, volume := parent.z+sh.height, sh.area*float64(sh.height)
	child.z, child.fresh, child.payload = parent.z, false, parent.payload-sh.weight
	child.volume, child.value = parent.volume+volume, parent.value+volume+sh.bonus
	child.merit = parent.merit + sh.bonus + w.levelReward(parent, at, z)
	if parent.z == 0 {
		child.merit += sh.onFloor
	}
	// The hash leaves out positions, so that the beam does not fill up with one choice of pieces.
	hash := (uint64(shape)+1)*0x9e3779b97f4a7c15 + uint64(parent.z)
	child.hash = parent.hash + (hash^hash>>29)*0xbf58476d1ce4e5b9>>7
	outlook := float32(w.outlookOf(sh, z))
	child.covered, child.outlook = parent.covered+sh.area, parent.outlook+float64(outlook)
	child.above = append(append(child.above[:0], parent.above...), top{at, z, outlook})
	child.carriers = append(child.carriers[:0], parent.carriers...)
	child.spaces = append(child.spaces[:0], parent.spaces...)
	w.cut(child, at)
	if len(child.spaces) == 0 {
		w.rise(child)
	}
	w.work += 70 + 4*len(child.above)
}

func (c *cargo) outlookOf(sh *shape, z int32) float64 {
	room := c.height - z
	return sh.outlook*min(1, float64(room)/(2*c.meanHeight)) - sh.area*c.headroom.at(room)
}

// levelReward rewards a top for each neighbour that it is level with, since together they carry more shapes.
func (c *cargo) levelReward(st *state, at rect, z int32) (bonus float64) {
	if c.height-z < c.least[2] {
		return 0
	}
	for i := range st.above {
		if t := &st.above[i]; t.z == z {
			// The bonus falls as the two fill less of the rectangle around them.
			areas := float64(at.area() + t.area())
			snug := areas / float64(at.around(t.rect).area())
			bonus += max(0, snug-leastSnug) / (1 - leastSnug) * areas
		}
	}
	return levelBonus * c.levelWorth * bonus * c.meanHeight
}

// rise closes the level and opens the next. If no piece fits under the ceiling there, the load is finished.
func (c *cargo) rise(st *state) {
	st.carriers, st.spaces, st.pending = st.carriers[:0], st.spaces[:0], 0
	z := c.height
	for i := range st.above {
		z = min(z, st.above[i].z)
	}
	st.merit -= (c.floor - st.covered) * float64(z-st.z)
	st.z, st.fresh = z, c.height-z >= c.least[2]
	if !st.fresh {
		return
	}
	kept := st.above[:0]
	for _, t := range st.above {
		if t.z > z {
			kept = append(kept, t)
			continue
		}
		st.carriers = append(st.carriers, t.rect)
		st.covered -= float64(t.area())
		st.outlook -= float64(t.outlook)
		st.pending += float64(t.outlook)
	}
	st.above = kept
}

// findSpaces finds the spaces of a fresh level, as far as a piece could reach beyond its carriers.
func (w *worker) findSpaces(st *state) {
	reach := st.carriers[0]
	for _, r := range st.carriers[1:] {
		reach = reach.around(r)
	}
	reach = reach.grown(int32(w.overhang*float64(reach.length())), int32(w.overhang*float64(reach.width()))).within(w.plan)
	st.spaces, st.fresh = append(st.spaces[:0], reach), false
	for i := range st.above {
		if st.above[i].overlaps(reach) {
			w.cut(st, st.above[i].rect)
		}
	}
}

// cut takes a rectangle out of the spaces.
func (w *worker) cut(st *state, taken rect) {
	kept, parts := st.spaces[:0], w.parts[:0]
	for _, r := range st.spaces {
		if !r.overlaps(taken) {
			kept = append(kept, r)
			continue
		}
		for _, part := range [4]rect{{r.x0, r.y0, taken.x0, r.y1}, {taken.x1, r.y0, r.x1, r.y1}, {r.x0, r.y0, r.x1, taken.y0}, {r.x0, taken.y1, r.x1, r.y1}} {
			if part.length() >= w.least[0] && part.width() >= w.least[1] && st.resting(part) >= w.leastSupport {
				parts = append(parts, part)
			}
		}
	}
	for i, part := range parts {
		holds := func(r rect) bool { return r.contains(part) }
		if !slices.ContainsFunc(kept, holds) && !slices.ContainsFunc(parts[i+1:], holds) {
			kept = append(kept, part)
		}
	}
	w.work += 20 + 25*len(st.spaces) + 20*len(parts)
	st.spaces, w.parts = kept, parts
}

// resting returns the area of a base that lies on the carriers.
func (st *state) resting(base rect) (area int64) {
	for _, r := range st.carriers {
		area += r.shared(base)
	}
	return area
}

// score is the merit of a state, less the room that it is likely to lose above the level.
func (c *cargo) score(st *state) float64 {
	covered, outlook := st.covered, st.outlook
	if st.fresh {
		covered += float64(st.resting(c.plan))
		outlook += st.pending
	} else {
		open := c.openArea(st)
		covered += c.openShare * open
		outlook -= open * c.headroom.at(c.height-st.z)
	}
	return st.merit + outlook - (c.floor-covered)*c.gapHeight(st.z)
}

// gapHeight is how far up a gap at a level is expected to stay empty.
func (c *cargo) gapHeight(z int32) float64 { return min(gapHeights*c.meanHeight, float64(c.height-z)) }

// openArea estimates how much of the spaces pieces will cover.
func (c *cargo) openArea(st *state) (open float64) {
	for i, r := range st.spaces {
		counted := int64(0)
		for _, earlier := range st.spaces[:i] {
			counted = max(counted, r.shared(earlier))
		}
		area := float64(r.area())
		usable := min(c.usable[0].at(r.length())*c.usable[1].at(r.width()), carriedShare*float64(st.resting(r)))
		open += usable * (1 - float64(counted)/area)
	}
	return open
}
