package frontier

import (
	"cmp"
	"math"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/budget"
)

// maxWidth limits the memory of a beam to some tens of megabytes.
const maxWidth = 8192

// start makes the empty hold the only state.
func (s *search) start() {
	s.restore([]state{{floor: []edge{{y: span{0, s.hold.Size[model.Y]}}}}})
}

// restore makes copies of some states the beam, without those that are longer than the hold now is.
func (s *search) restore(states []state) {
	s.beam = slices.DeleteFunc(cloneStates(states), func(st state) bool { return st.length() > s.hold.Size[model.X] })
}

// advance takes the beam so many pieces further, as wide as the budget allows.
// It stops short and returns false if no state takes another piece, or the run is out of time.
func (s *search) advance(pieces int, b budget.Budget) bool {
	began, spent := b.Left(), b.Spent()
	for level := range pieces {
		// Under a time limit, work takes more or less time than it is charged.
		pace := (began - b.Left() + 1e-3) / (b.Spent() - spent + 1e-3)
		perState := pace * 1e-9 * (s.allWork + 1e5) / (s.expanded + 1)
		s.width = int(max(1, min(maxWidth, b.Left()/float64(pieces-level)/perState)))
		s.moves, s.cutoff, s.work = s.moves[:0], math.Inf(1), 0
		clear(s.seen)
		s.beam = s.beam[:min(len(s.beam), 2*s.width)]
		if s.mayLeaveOut {
			s.priceLeavingOut()
		}
		for k := range s.beam {
			s.expand(k)
			if k%64 == 0 && b.Overtime().Late() {
				return false
			}
		}
		s.keepBest()
		s.next = slices.Grow(s.next[:0], len(s.moves))[:len(s.moves)]
		for k := range s.moves {
			s.apply(&s.next[k], &s.moves[k])
		}
		b.Spend(1e-9 * float64(s.work))
		s.allWork, s.expanded = s.allWork+float64(s.work), s.expanded+float64(len(s.beam))
		// Even a beam of one state can cost far more than a small budget allows.
		if len(s.moves) == 0 || b.Spent()-spent > 3*began+0.02 {
			return false
		}
		s.beam, s.next = s.next, s.beam
	}
	return true
}

// offer keeps a move, unless a better one leads to a state of the same hash.
func (s *search) offer(m *move) {
	s.work += 60
	if k, known := s.seen[m.hash]; known {
		if m.cost < s.moves[k].cost {
			s.moves[k] = *m
		}
		return
	}
	s.seen[m.hash] = len(s.moves)
	s.moves = append(s.moves, *m)
	if len(s.moves) > s.width+s.width/2+4 {
		s.keepBest()
		clear(s.seen)
		for k := range s.moves {
			s.seen[s.moves[k].hash] = k
		}
	}
}

func (s *search) keepBest() {
	slices.SortFunc(s.moves, func(a, b move) int {
		if a.cost != b.cost {
			return cmp.Compare(a.cost, b.cost)
		}
		return cmp.Compare(a.hash, b.hash)
	})
	s.work += 150 * int64(len(s.moves))
	if len(s.moves) >= s.width {
		s.moves = s.moves[:s.width]
		s.cutoff = s.moves[s.width-1].cost
	}
}
