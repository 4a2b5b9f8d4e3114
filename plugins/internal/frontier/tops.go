package frontier

import "github.com/cubage/cubage/engine/model"

// topOf returns the top of a piece that is about to go in.
func (s *search) topOf(st *state, m *move) top {
	sh := &m.shadow
	t := top{x: sh.x, y: sh.y, z: sh.z, back: min(st.hidden, sh.x.from), lane: span{0, s.hold.Size[model.Y]}}
	if s.hold.Size[model.Z]-t.z < s.outlook.least[model.Z] {
		return t
	}
	t.trust, t.spare = s.pieces[m.piece].carries, s.spareAfter(st, m)
	if st.hidden > t.x.from {
		t.lane = t.y
	}
	t.back = max(t.back, t.x.from-t.x.size()/2)
	for i := range st.shadows {
		if other := &st.shadows[i]; other.z > t.z && other.x.to > t.back && other.y.meets(t.lane) {
			t.avoid(other)
		}
	}
	s.work += 20 + 2*int64(len(st.shadows))
	t.value = s.valueOf(&t)
	return t
}

// avoid shrinks the room of a top for a shadow that does not cover the top itself.
func (t *top) avoid(sh *shadow) {
	behind, left, right := t.x.from-sh.x.to, t.y.from-sh.y.to, sh.y.from-t.y.to
	switch {
	case behind >= max(left, right):
		t.back = sh.x.to
	case left >= 0:
		t.lane.from = sh.y.to
	default:
		t.lane.to = sh.y.from
	}
}

// valueOf returns the volume that a top can be expected to carry, or 0 if no piece fits on it.
func (s *search) valueOf(t *top) float64 {
	o := s.outlook
	headroom, depth := s.hold.Size[model.Z]-t.z, s.hold.Size[model.X]-t.back
	x, y := float64(t.x.size()), float64(t.y.size())
	if headroom < o.least[model.Z] || t.lane.size() < o.least[model.Y] || depth < o.least[model.X] ||
		x < s.support*float64(o.least[model.X]) || y < s.support*float64(o.least[model.Y]) {
		return 0
	}
	// Room beside a top is worth something, since a piece may overhang into it.
	x += roomShare * float64(min(t.x.from-t.back, int64((1-s.support)*x)))
	y += roomShare * float64(min(t.lane.size()-t.y.size(), int64((1-s.support)*y)))
	value := o.above(x, y, float64(headroom)) + openTopBonus*o.volume
	if value*s.density > t.spare {
		value = t.spare / s.density
	}
	return t.trust * value
}

// touchedBy reports whether a shadow takes any of the room of a top.
func (t *top) touchedBy(sh *shadow) bool { return t.z < sh.z && t.back < sh.x.to && t.lane.meets(sh.y) }

// cutTops sets the trial's tops to what a new piece leaves of those that it touches, and returns the value lost.
// It gives up once that is over a limit.
func (s *search) cutTops(st *state, sh *shadow, limit float64) (lost float64) {
	s.trial.tops = s.trial.tops[:0]
	for i := range st.tops {
		t := &st.tops[i]
		s.work += 4
		switch {
		case !t.touchedBy(sh):
			continue
		case t.x.from >= sh.x.to || !t.y.meets(sh.y):
			rest := *t
			rest.avoid(sh)
			lost += t.value - s.keep(&rest, t)
		default:
			lost += t.value - s.split(t, sh)
		}
		if lost > limit {
			break
		}
	}
	return lost
}

// split keeps the parts of a top that are beside and in front of a shadow, and returns their value.
func (s *search) split(t *top, sh *shadow) (value float64) {
	left, right, front := sh.y.from-t.y.from, t.y.to-sh.y.to, t.x.to-sh.x.to
	least := &s.outlook.least
	// The larger part gets the corner that two parts share.
	frontFirst := float64(front)*float64(t.y.size()) > float64(max(left, right))*float64(t.x.size())
	sides := t.x
	if 2*front > least[model.X] {
		part := *t
		part.x.from, part.back = sh.x.to, sh.x.to
		if frontFirst {
			sides.to = sh.x.to
		} else {
			part.y = t.y.within(sh.y)
		}
		value += s.keep(&part, t)
	}
	if 2*left > least[model.Y] {
		part := *t
		part.x, part.y.to, part.lane.to = sides, sh.y.from, sh.y.from
		value += s.keep(&part, t)
	}
	if 2*right > least[model.Y] {
		part := *t
		part.x, part.y.from, part.lane.from = sides, sh.y.to, sh.y.to
		value += s.keep(&part, t)
	}
	return value
}

// keep adds a part of a top to the trial if a piece may fit on it, and returns its value.
func (s *search) keep(part, whole *top) float64 {
	s.work += 25
	if s.rules.LoadLimits() {
		part.spare *= area(part.x, part.y) / area(whole.x, whole.y)
	}
	part.value = s.valueOf(part)
	if part.value > 0 {
		s.trial.tops = append(s.trial.tops, *part)
	}
	return part.value
}
