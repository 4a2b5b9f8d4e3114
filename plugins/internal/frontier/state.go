package frontier

import (
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/rules"
)

// maxShadows is the most pieces that a state keeps in view. Forgetting one only limits overhangs.
const maxShadows = 32

// span is an interval along one axis.
type span struct{ from, to int64 }

func (a span) size() int64        { return a.to - a.from }
func (a span) meets(b span) bool  { return a.from < b.to && b.from < a.to }
func (a span) within(b span) span { return span{max(a.from, b.from), min(a.to, b.to)} }

func area(x, y span) float64 { return float64(x.size()) * float64(y.size()) }

// node is a placed piece. States share the nodes of their common past.
type node struct {
	before       *node
	box          model.Box
	base         rules.Base // that its top offers
	coreX, coreY span       // the part of its top that is over the cores below
}

// top is a free rectangle on a piece, with the free room around it. The room is open to the roof and the door.
type top struct {
	x, y  span
	z     int64
	back  int64   // where the room starts along x
	lane  span    // the room along y
	spare float64 // the weight that it can bear
	value float64
	trust float64 // the share of the usual value that it has
	on    *node
}

// edge is a stretch of the line at which the free floor starts.
type edge struct {
	y span
	x int64
}

// shadow is a piece with all the room behind and below it.
type shadow struct {
	x, y span
	z    int64
}

// state is the frontier of a partial load.
type state struct {
	floor   []edge // from y = 0 to the other wall
	tops    []top
	shadows []shadow
	hidden  int64 // the x up to which shadows were forgotten
	last    *node

	first  int    // the first piece that is not in
	placed uint64 // the pieces from first on that are in

	volume    float64
	weight    int64
	floorCost float64
	cost      float64 // lower is better
	hash      uint64
}

func (st *state) copyFrom(other *state) {
	floor, tops, shadows := st.floor[:0], st.tops[:0], st.shadows[:0]
	*st = *other
	st.floor, st.tops, st.shadows = floor, tops, shadows
	st.floor = append(st.floor, other.floor...)
	st.tops = append(st.tops, other.tops...)
	st.shadows = append(st.shadows, other.shadows...)
}

func cloneStates(states []state) []state {
	clones := make([]state, len(states))
	for k := range states {
		clones[k].copyFrom(&states[k])
	}
	return clones
}

// reached returns how far the load reaches towards the door within a lane.
func (st *state) reached(lane span) (x int64) {
	for _, e := range st.floor {
		if e.y.meets(lane) {
			x = max(x, e.x)
		}
	}
	return x
}

func (st *state) length() int64 { return st.reached(span{0, model.MaxLength}) }

// boxes returns the load in the order in which it was built.
func (st *state) boxes() (boxes []model.Box) {
	for n := st.last; n != nil; n = n.before {
		boxes = append(boxes, n.box)
	}
	slices.Reverse(boxes)
	return boxes
}

func (st *state) addShadow(sh shadow) {
	if len(st.shadows) < maxShadows {
		st.shadows = append(st.shadows, sh)
		return
	}
	deepest := &st.shadows[0]
	for i := range st.shadows {
		if st.shadows[i].x.to < deepest.x.to {
			deepest = &st.shadows[i]
		}
	}
	st.hidden, *deepest = max(st.hidden, deepest.x.to), sh
}
