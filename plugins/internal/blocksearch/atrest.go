package blocksearch

import (
	"cmp"
	"math"
	"slices"

	"github.com/cubage/cubage/plugins/internal/rules"
)

// findFooting moves the site's corner onto the carrier nearest a corner of the container,
// and reports whether there is one.
func (w *worker) findFooting(s *state) bool {
	t, region := &w.site, w.site.region()
	w.rules.Survey(&s.tally, &t.rules, &region)
	if t.low[axisZ] == 0 || w.overhang == 0 {
		return true
	}
	whole, floor, nearest := t.cuboid, t.footprint(), int64(math.MaxInt64)
	for carrier := range t.rules.Carriers() {
		top := t.rules.Top(carrier)
		if top.Empty() || !top.Meets(&floor) {
			continue
		}
		footing, distance := corner{cuboid: whole}, int64(0)
		for a := range 2 {
			low, high := max(top.Low[a], whole.low[a]), min(top.High[a], whole.high[a])
			distance += min(low, w.container.farWall[a]-high)
			footing.mirrored[a] = w.container.farWall[a]-high < low
			if footing.mirrored[a] {
				footing.high[a] = high
			} else {
				footing.low[a] = low
			}
		}
		if distance < nearest {
			t.corner, nearest = footing, distance
		}
	}
	return nearest < math.MaxInt64
}

// legal reports whether the rules let a block stand in the site's corner.
func (w *worker) legal(s *state, rank int32) bool {
	t, at, p, size := &w.site, &w.site.rules, &w.site.candidate, &w.cargo[rank].size
	for a := range 3 {
		low := t.start(a, size[a])
		p.Low[a], p.High[a] = low, low+size[a]
	}
	p.Block, p.Mirrored[axisX], p.Mirrored[axisY] = &w.blocks[w.order[rank]].Block, t.mirrored[axisX], t.mirrored[axisY]
	allowed := w.rules.Allows(&s.tally, at, p)
	w.work, at.Work = w.work+at.Work, 0
	return allowed
}

// setDown cuts the spaces around a block that goes in at rest. The only new space above it
// is the one that its top can carry.
func (w *worker) setDown(s *state, p *placed) {
	at, placement := &w.site.rules, w.placement(p)
	w.rules.Place(&s.tally, at, &placement)
	w.work, at.Work = w.work+at.Work, 0
	taken := p.cuboid
	if w.rules.ContactsMatter() && taken.low[axisZ] > 0 {
		// Nothing may come to touch an overhang from below, which would shift its load.
		taken.low[axisZ]--
		taken.tag = w.container.tagOf(&taken.low, &taken.high)
	}
	w.cutAround(s, &taken, placement.Top())
}

// addObstacles cuts the empty container around its obstacles, the lowest first.
func (w *worker) addObstacles(s *state, obstacles []rules.Obstacle) {
	slices.SortStableFunc(obstacles, func(a, b rules.Obstacle) int { return cmp.Compare(a.High[axisZ], b.High[axisZ]) })
	for _, o := range obstacles {
		taken := cuboid{low: o.Low, high: o.High}
		taken.high[axisZ] = min(taken.high[axisZ], w.container.size[axisZ])
		if taken.low[axisZ] < taken.high[axisZ] {
			taken.tag = w.container.tagOf(&taken.low, &taken.high)
			w.cutAround(s, &taken, o.Top())
			w.addSurface(s, &taken)
		}
	}
}

// cutAround cuts the spaces around a cuboid, and adds those over the part of its top that carries.
func (w *worker) cutAround(s *state, taken *cuboid, top rules.Rect) {
	w.cut(s, taken)
	w.addSpacesOver(s, w.entered, taken.high[axisZ], top)
}

// addSpacesOver adds the parts of some empty cuboids that a top at height z can carry.
func (w *worker) addSpacesOver(s *state, empty []cuboid, z int64, top rules.Rect) {
	if top.Empty() {
		return
	}
	w.parts = w.parts[:0]
	for _, above := range empty {
		above.low[axisZ] = z
		for a := range 2 {
			margin := int64(w.overhang * float64(top.High[a]-top.Low[a]))
			above.low[a], above.high[a] = max(above.low[a], top.Low[a]-margin), min(above.high[a], top.High[a]+margin)
		}
		if floor := above.footprint(); above.high[axisZ]-above.low[axisZ] >= s.thinnest[axisZ] && !floor.Empty() && floor.Meets(&top) {
			w.parts = append(w.parts, above)
		}
	}
	// Level tops multiply quickly among equal boxes, so the merging is cut short.
	first := 0
	for len(w.parts) > 0 && first < len(s.spaces) && s.spaces[first].low[axisZ] != z {
		first++
	}
	for i := 0; i < min(len(w.parts), 24); i++ {
		w.merge(s, w.parts[i], first)
	}
}

// merge adds a space, and queues those that it forms with its neighbours on the same level.
// None of those comes before first.
func (w *worker) merge(s *state, c cuboid, first int) {
	for i := first; i < len(s.spaces); i++ {
		if sp := &s.spaces[i]; sp.low[axisZ] == c.low[axisZ] && sp.contains(&c) {
			return
		}
	}
	for i := first; i < len(s.spaces); i++ {
		sp := &s.spaces[i]
		if sp.low[axisZ] != c.low[axisZ] {
			continue
		}
		if c.contains(&sp.cuboid) {
			s.remove(i)
			i--
			continue
		}
		if !c.meets(&sp.cuboid) {
			continue
		}
		var common cuboid
		for a := range 3 {
			common.low[a], common.high[a] = max(c.low[a], sp.low[a]), min(c.high[a], sp.high[a])
		}
		for a := range 2 {
			if common.low[a] <= common.high[a] && common.high[1-a]-common.low[1-a] >= s.thinnest[1-a] {
				both := common
				both.low[a], both.high[a] = min(c.low[a], sp.low[a]), max(c.high[a], sp.high[a])
				if !c.contains(&both) && !sp.contains(&both) {
					w.parts = append(w.parts, both)
				}
			}
		}
	}
	w.addSpace(s, &c)
}
