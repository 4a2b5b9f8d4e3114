// Package piecebeam looks for a legal layout of a few dozen pieces in one hold, under rules on
// where pieces rest. It is a beam search that sets down one piece at a time, the last stop first.
//
// The block search puts each block into the corner of a space. Small loads with support and stops
// often need other places: over a gap, flush with the end of a carrier, or short of a wall.
package piecebeam

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/rules"
)

// MaxPieces is the most pieces that Fit takes.
const MaxPieces = 64

const (
	// Many narrow beams with different weights find more layouts than a few wide ones, so the width grows slowly.
	widthGrowth = 1.35
	maxWidth    = 4096
)

// state is a partial layout.
type state struct {
	boxes  []model.Box
	left   [MaxPieces]uint8 // pieces by item
	shadow shadow
	score  float64 // lower is better
	hash   uint64
}

// move is a piece that may extend a state.
type move struct {
	parent int
	box    model.Box
	score  float64
	hash   uint64
}

// search is the work on one hold.
type search struct {
	in     *model.Instance
	rules  *rules.Set
	hold   *rules.Hold
	shapes [][]model.Size // by item, those that fit
	needs  [][]need       // as shapes
	random *rand.Rand
	stack  rules.Stack
	work   int64 // in about nanoseconds

	weights
	moves, places []move
	cutoff        float64 // the score from which a move cannot get into the next beam
	seen          map[uint64]bool
	xs, ys        []int64
	lane          []*model.Box
}

// weights make one beam differ from the next.
type weights struct {
	gain     []float64 // by item: the reward for placing a piece, over its volume
	fragile  float64   // the share of the room above a fragile piece that counts as lost
	support  float64   // the penalty on the share of a piece that overhangs
	depth    float64   // the penalty on a piece's distance from the front wall
	noise    float64   // the most that chance adds to a move's score
	choices  int       // places for one shape
	crowding float64   // the penalty for a piece that has no room left
	early    bool      // a piece may go in while some of the next later stop are still out
}

// Fit returns a legal layout of all the pieces of an instance, or nil if it finds none within
// the budget. They must be at most MaxPieces, and within the hold's payload.
func Fit(in *model.Instance, hold *rules.Hold, b budget.Budget, random *rand.Rand) []model.Box {
	s := &search{in: in, rules: rules.Compile(in), hold: hold, random: random, seen: map[uint64]bool{}}
	if !s.rules.MayHoldAll(hold) {
		return nil
	}
	s.shapes, s.needs = make([][]model.Size, len(in.Items)), make([][]need, len(in.Items))
	for i := range in.Items {
		s.shapes[i] = slices.DeleteFunc(in.Items[i].Shapes(), func(shape model.Size) bool { return !hold.Fits(shape) })
		for _, shape := range s.shapes[i] {
			s.needs[i] = append(s.needs[i], s.needOf(shape))
		}
	}
	bias := make([]float64, len(in.Items))
	for width := 2.0; !b.Over(); width = min(width*widthGrowth, maxWidth) {
		s.drawWeights(bias)
		boxes, furthest := s.beam(int(width), b)
		if boxes != nil {
			return boxes
		}
		// The items that stayed out are worth more to the next beam.
		for i := range bias {
			bias[i] *= 0.8
			if furthest.left[i] > 0 {
				bias[i] += 0.4
			}
		}
	}
	return nil
}

func (s *search) drawWeights(bias []float64) {
	r := s.random
	s.weights = weights{
		fragile: r.Float64(), support: r.Float64(), depth: 0.3 * r.Float64(), noise: 0.05 * r.Float64(),
		early: r.Float64() < 0.02, choices: 1 + r.IntN(2), crowding: 0.3 * r.Float64(),
	}
	base := 3 * r.Float64()
	for _, b := range bias {
		s.gain = append(s.gain, base+b)
	}
}

// beam returns a finished layout, or else the best state of the deepest level that it reached.
func (s *search) beam(width int, b budget.Budget) ([]model.Box, *state) {
	beam := make([]state, 1)
	for i := range s.in.Items {
		beam[0].left[i] = uint8(s.in.Items[i].Quantity)
	}
	for range s.in.Pieces() {
		s.moves, s.cutoff = s.moves[:0], math.Inf(1)
		clear(s.seen)
		for k := range beam {
			s.work = 0
			s.expand(&beam[k], k, width)
			b.Spend(float64(s.work) * 1e-9)
			if k%16 == 15 && b.Over() {
				return nil, &beam[0]
			}
		}
		s.keepBest(width)
		if len(s.moves) == 0 {
			return nil, &beam[0]
		}
		next := make([]state, len(s.moves))
		for k, m := range s.moves {
			parent := &beam[m.parent]
			next[k] = state{boxes: append(slices.Clip(parent.boxes), m.box), left: parent.left, shadow: parent.shadow, score: m.score, hash: m.hash}
			next[k].left[m.box.Item]--
			next[k].shadow.add(s.outline(&m.box, s.thinnest(parent, m.box.Item)))
		}
		beam = next
		b.Spend(1e-6 * float64(len(next)))
	}
	for k := 0; k < len(beam) && (k == 0 || !b.Over()); k++ {
		b.Spend(2e-5)
		if boxes, legal := s.rules.Finish(s.hold, beam[k].boxes); legal {
			return boxes, nil
		}
	}
	return nil, &beam[0]
}

func compareMoves(a, b move) int {
	return cmp.Or(cmp.Compare(a.score, b.score), cmp.Compare(a.hash, b.hash))
}

func (s *search) keepBest(width int) {
	slices.SortFunc(s.moves, compareMoves)
	s.work += 100 * int64(len(s.moves))
	if len(s.moves) >= width {
		s.moves = s.moves[:width]
		s.cutoff = s.moves[width-1].score
	}
}

// nextStop returns the earliest stop whose pieces may go in now.
func (s *search) nextStop(st *state) int {
	last, before := 0, 0
	for i := range s.in.Items {
		switch stop := s.in.Items[i].Stop; {
		case st.left[i] == 0:
		case stop > last:
			last, before = stop, last
		case stop < last:
			before = max(before, stop)
		}
	}
	if s.early {
		return before
	}
	return last
}

// thinnest returns the least extents of the pieces that are left once one of an item is in.
func (s *search) thinnest(st *state, placed int) model.Size {
	least := s.hold.Size
	for i, shapes := range s.shapes {
		if st.left[i] > 1 || st.left[i] == 1 && i != placed {
			for _, shape := range shapes {
				least = model.Size{min(least[0], shape[0]), min(least[1], shape[1]), min(least[2], shape[2])}
			}
		}
	}
	return least
}
