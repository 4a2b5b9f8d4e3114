package frontier

import (
	"math"
	"math/bits"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/rules"
)

const (
	// window is how many pieces of a stop are on offer at a time.
	window = 64
	// onFloor and leftOut stand for the top of a move that has none.
	onFloor, leftOut = -1, -2
)

// move is a piece that may extend a state.
type move struct {
	parent int
	piece  int
	top    int // of the parent, or onFloor
	shadow shadow
	cost   float64
	hash   uint64
}

// place is a corner of the free floor.
type place struct {
	x     int64
	lane  span
	right bool // the piece goes to the end of the lane
}

// estimate is what is known of a move before its place is.
type estimate struct {
	cost    float64 // without the tops that it covers
	bestTop float64 // about the most that its own top can be worth
}

// expand lists the moves from a state that could get into the next beam.
func (s *search) expand(parent int) {
	st := &s.beam[parent]
	s.findPlaces(st)
	if s.mayLeaveOut {
		s.leaveOut(parent)
	}
	for i := st.first; i < min(s.pieces[st.first].stopEnd, st.first+window); i++ {
		p, bit := &s.pieces[i], uint64(1)<<(i-st.first)
		repeats := i > st.first && st.placed&(bit>>1) == 0 && s.pieces[i-1].item == p.item
		if st.placed&bit != 0 || repeats || s.in.Items[p.item].Weight > s.hold.MaxWeight-st.weight {
			continue
		}
		m := move{parent: parent, piece: i}
		for _, shape := range p.shapes {
			s.work += 20 + 4*int64(len(st.tops)+len(s.places))
			s.tryTops(st, &m, shape)
			s.tryFloor(st, &m, shape)
		}
	}
}

func (s *search) estimateOf(st *state, m *move, shape model.Size, headroom int64) estimate {
	o, x, y, z := s.outlook, float64(shape[model.X]), float64(shape[model.Y]), float64(headroom)
	return estimate{
		cost:    st.cost - s.pieces[m.piece].worth - o.above(x, y, z) + estimateMargin*o.volume,
		bestTop: o.above(usualStretch*x, usualStretch*y, z) + openTopBonus*o.volume,
	}
}

func (s *search) tryTops(st *state, m *move, shape model.Size) {
	needed := s.support * float64(shape[model.X]) * float64(shape[model.Y])
	for k := range st.tops {
		t := &st.tops[k]
		headroom := s.hold.Size[model.Z] - t.z - shape[model.Z]
		resting := float64(min(t.x.size(), shape[model.X])) * float64(min(t.y.size(), shape[model.Y]))
		if headroom < 0 || shape[model.Y] > t.lane.size() || resting < needed {
			continue
		}
		s.work += 20
		if guess := s.estimateOf(st, m, shape, headroom); guess.cost+s.leastLoss(t, shape) < s.cutoff {
			m.top = k
			s.tryOnTop(st, m, shape, guess)
		}
	}
}

func (s *search) tryFloor(st *state, m *move, shape model.Size) {
	m.top = onFloor
	price := floorFill * float64(s.hold.Size[model.Z])
	guess := s.estimateOf(st, m, shape, s.hold.Size[model.Z]-shape[model.Z])
	guess.cost += price * float64(shape[model.X]) * float64(shape[model.Y])
	for k := 0; k < len(s.places) && guess.cost < s.cutoff; k++ {
		at := &s.places[k]
		if shape[model.Y] > at.lane.size() {
			continue
		}
		m.shadow = shadow{span{at.x, at.x + shape[model.X]}, span{at.lane.from, at.lane.from + shape[model.Y]}, shape[model.Z]}
		if at.right {
			m.shadow.y = span{at.lane.to - shape[model.Y], at.lane.to}
		}
		s.try(st, m, estimate{guess.cost + price*st.skipped(&m.shadow), guess.bestTop})
	}
}

// skipped returns the area of free floor behind a piece.
func (st *state) skipped(sh *shadow) (area float64) {
	for _, e := range st.floor {
		if e.y.meets(sh.y) {
			area += float64(e.y.within(sh.y).size()) * float64(sh.x.from-e.x)
		}
	}
	return area
}

// leastLoss returns about the least value that a top loses to a piece on it.
func (s *search) leastLoss(t *top, shape model.Size) float64 {
	least := &s.outlook.least
	if t.x.size()-shape[model.X] < least[model.X] && t.y.size()-shape[model.Y] < least[model.Y] {
		return t.value
	}
	return t.value * float64(min(t.x.size(), shape[model.X])) * float64(min(t.y.size(), shape[model.Y])) / (float64(t.x.size()) * float64(t.y.size()))
}

// findPlaces lists the two corners of the widest lane that starts at each edge of the floor.
func (s *search) findPlaces(st *state) {
	s.places = s.places[:0]
	for i, e := range st.floor {
		first, last := i, i
		for first > 0 && st.floor[first-1].x <= e.x {
			first--
		}
		for last+1 < len(st.floor) && st.floor[last+1].x <= e.x {
			last++
		}
		lane := span{st.floor[first].y.from, st.floor[last].y.to}
		s.places = append(s.places, place{e.x, lane, false}, place{e.x, lane, true})
	}
	s.work += 50 + 15*int64(len(st.floor))
}

// tryOnTop tries a piece as far back as its support allows, and as far to either side as it can go without losing more.
func (s *search) tryOnTop(st *state, m *move, shape model.Size, guess estimate) {
	t := &st.tops[m.top]
	length, width := shape[model.X], shape[model.Y]
	resting := int64(math.Ceil(s.support * float64(length) * float64(width) / float64(min(width, t.y.size()))))
	x := max(t.back, t.x.from+min(resting, length, t.x.size())-length)
	left := max(t.lane.from, min(t.y.from, t.y.to-width))
	right := min(t.lane.to-width, max(t.y.from, t.y.to-width))
	m.shadow = shadow{span{x, x + length}, span{left, left + width}, t.z + shape[model.Z]}
	s.try(st, m, guess)
	if right != left {
		m.shadow.y = span{right, right + width}
		s.try(st, m, guess)
	}
}

// try costs a move, the cheap terms first, and keeps it if it is good enough.
func (s *search) try(st *state, m *move, guess estimate) {
	s.work += 25
	if guess.cost >= s.cutoff || m.shadow.x.to > s.hold.Size[model.X] {
		return
	}
	lost := s.cutTops(st, &m.shadow, s.cutoff-guess.cost)
	if guess.cost+lost >= s.cutoff || !s.allows(st, m) {
		return
	}
	p := &s.pieces[m.piece]
	m.cost = st.cost - p.worth + lost + s.cutFloor(st, &m.shadow) - st.floorCost
	if m.cost-guess.bestTop >= s.cutoff {
		return
	}
	m.cost -= s.topOf(st, m).value
	if m.cost < s.cutoff {
		m.hash = st.hash + hashOf(p.item, &m.shadow)
		s.offer(m)
	}
}

// allows applies the rules that depend on what a piece stands on.
func (s *search) allows(st *state, m *move) bool {
	sh, item := &m.shadow, s.pieces[m.piece].item
	if s.rules.Reach() && st.reached(sh.y)-sh.x.to > *s.in.Reach {
		return false
	}
	if m.top == onFloor {
		return true
	}
	t := &st.tops[m.top]
	if s.rules.TiersOn(&t.on.base, item, sh.x.to) < 1 || s.spareAfter(st, m) < 0 {
		return false
	}
	if s.rules.Stable() && (!centred(sh.x, t.on.coreX) || !centred(sh.y, t.on.coreY)) {
		return false
	}
	if !s.rules.ContactsMatter() {
		return true
	}
	// A second carrier would have to be checked too, and one may be among the forgotten pieces.
	if sh.x.from < st.hidden && (sh.x.within(t.x) != sh.x || sh.y.within(t.y) != sh.y) {
		return false
	}
	for i := range st.shadows {
		other := &st.shadows[i]
		isCarrier := other.x.meets(t.x) && other.y.meets(t.y)
		if !isCarrier && other.z == t.z && other.x.meets(sh.x) && other.y.meets(sh.y) {
			return false
		}
	}
	return true
}

// centred reports whether the middle eighth of a side is over a core.
func centred(side, core span) bool {
	middle, margin := side.from+side.to, side.size()/8
	return 2*core.from < middle-margin && middle+margin < 2*core.to
}

// spareAfter returns the weight that may rest on a move's piece. It is negative if the piece is too heavy itself.
func (s *search) spareAfter(st *state, m *move) float64 {
	if !s.rules.LoadLimits() {
		return math.MaxFloat64
	}
	item := s.pieces[m.piece].item
	own := float64(s.rules.Bearing(item, 1))
	if m.top == onFloor {
		return own
	}
	t, sh, least := &st.tops[m.top], &m.shadow, &s.outlook.least
	spare := t.spare
	if 2*(t.x.to-sh.x.to) > least[model.X] || 2*max(sh.y.from-t.y.from, t.y.to-sh.y.to) > least[model.Y] {
		// The rest of the top keeps its share.
		spare *= area(t.x.within(sh.x), t.y.within(sh.y)) / area(t.x, t.y)
	}
	return min(own, spare-float64(s.in.Items[item].Weight))
}

// apply makes the state that a move leads to.
func (s *search) apply(st *state, m *move) {
	parent := &s.beam[m.parent]
	st.copyFrom(parent)
	st.cost, st.hash = m.cost, m.hash
	st.placed |= 1 << (m.piece - st.first)
	done := bits.TrailingZeros64(^st.placed)
	st.first, st.placed = st.first+done, st.placed>>done
	s.work += 400
	if m.top == leftOut {
		return
	}
	p := &s.pieces[m.piece]
	st.volume, st.weight = st.volume+p.volume, st.weight+s.in.Items[p.item].Weight
	s.cutTops(parent, &m.shadow, math.Inf(1))
	for i := range parent.tops {
		if !parent.tops[i].touchedBy(&m.shadow) {
			s.trial.tops = append(s.trial.tops, parent.tops[i])
		}
	}
	st.floorCost = s.cutFloor(parent, &m.shadow)
	st.tops, s.trial.tops = s.trial.tops, st.tops
	st.floor, s.trial.floor = s.trial.floor, st.floor
	// A top that has waited long is probably one that no piece suits.
	for i := range st.tops {
		t := &st.tops[i]
		st.cost += s.fade * t.value
		t.value, t.trust = (1-s.fade)*t.value, (1-s.fade)*t.trust
	}
	st.last = s.nodeOf(parent, m)
	if t := s.topOf(parent, m); t.value > 0 {
		t.on = st.last
		st.tops = append(st.tops, t)
	}
	st.addShadow(m.shadow)
}

func (s *search) nodeOf(parent *state, m *move) *node {
	sh, item := &m.shadow, s.pieces[m.piece].item
	n := &node{before: parent.last, coreX: sh.x, coreY: sh.y}
	z, base := int64(0), rules.Floor(model.MaxLength, model.Unlimited)
	if m.top != onFloor {
		under := &parent.tops[m.top]
		z, base = under.z, under.on.base
		n.coreX, n.coreY = sh.x.within(under.on.coreX), sh.y.within(under.on.coreY)
	}
	n.box = model.Box{Item: item, Pos: model.Size{sh.x.from, sh.y.from, z}, Size: model.Size{sh.x.size(), sh.y.size(), sh.z - z}}
	n.base, _ = s.rules.Above(&base, item, sh.x.from, n.box.Size, 1, 0)
	return n
}

// hashOf adds up over pieces, so that a load has one hash in whatever order it was built. It leaves
// out where a piece is along x and y: of loads that differ only by small shifts, the best will do.
func hashOf(item int, sh *shadow) uint64 {
	h := (uint64(item) + 1) * 0x94d049bb133111eb
	for _, n := range [3]int64{sh.x.size(), sh.y.size(), sh.z} {
		h = (h ^ uint64(n)) * 0x9e3779b97f4a7c15
		h ^= h >> 29
	}
	return h * 0xbf58476d1ce4e5b9
}
