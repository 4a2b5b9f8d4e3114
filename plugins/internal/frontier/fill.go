package frontier

import (
	"cmp"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/rules"
)

const (
	// usualFill is the share of the free room that the pieces to come can expect to fill.
	usualFill = 0.85
	// leastLeaveOutShare is what leaving a piece out costs when there are far too many, as a share of its worth.
	leastLeaveOutShare = 0.05
)

// Fill returns a legal load of a hold with as much volume as it finds, which may be none.
// The hold must have no obstacles.
func Fill(in *model.Instance, hold rules.Hold, b budget.Budget, seed uint64) []model.Box {
	s := newSearch(in, hold, b, seed)
	if len(s.pieces) == 0 {
		return nil
	}
	s.mayLeaveOut = true
	s.start()
	s.advance(len(s.pieces), b)
	slices.SortStableFunc(s.beam, func(a, b state) int { return cmp.Compare(b.volume, a.volume) })
	return s.firstLegal(b)
}

// leaveOut offers the move that does without a state's next piece.
func (s *search) leaveOut(parent int) {
	st := &s.beam[parent]
	m := move{parent: parent, piece: st.first, top: leftOut, cost: st.cost + s.leaveOutShare*s.pieces[st.first].worth, hash: st.hash}
	if m.cost < s.cutoff {
		s.offer(&m)
	}
}

// priceLeavingOut sets the share of its worth that it costs to leave a piece out. The more the pieces
// to come exceed the room, the lower it is, so that the hold and the pieces run out together.
func (s *search) priceLeavingOut() {
	st := &s.beam[0]
	room := 0.0
	for _, e := range st.floor {
		room += float64(e.y.size()) * float64(s.hold.Size[model.X]-e.x) * float64(s.hold.Size[model.Z])
	}
	for i := range st.tops {
		room += st.tops[i].value
	}
	toCome := s.pieces[st.first].volumeOn
	for i := st.first; i < min(len(s.pieces), st.first+window); i++ {
		if st.placed>>(i-st.first)&1 != 0 {
			toCome -= s.pieces[i].volume
		}
	}
	s.leaveOutShare = min(2, leastLeaveOutShare*toCome/max(1e-3*toCome, toCome-usualFill*room))
}
