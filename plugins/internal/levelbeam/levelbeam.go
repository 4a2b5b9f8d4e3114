// Package levelbeam fills one container with many different pieces that need support. It is a
// beam search that sets down one piece at a time, always on the lowest level that is still open.
//
// All that matters of such a load is its cross-section at that level: a few dozen rectangles.
// A state is judged by the room that it has lost, without a rollout, so the beam can be
// a hundred wide where that of the block search is three or four.
package levelbeam

import (
	"cmp"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/rules"
)

// MaxPieces is the most pieces to a load for which the search is meant. A step takes time by the pieces on a level.
const MaxPieces = 1000

const (
	maxWidth = 4096
	// maxSide keeps the sum of a few lengths within 32 bits.
	maxSide = 1 << 29
)

// Suits reports whether Load can steer by all the rules of an instance, and hold its lengths.
func Suits(in *model.Instance) bool {
	steered := []model.Rule{model.RuleMinSupport, model.RuleMaxWeight, model.RuleDoor}
	unit := rules.Unit(in)
	return in.MinSupport.Num > 0 &&
		!slices.ContainsFunc(in.Rules(), func(r model.Rule) bool { return !slices.Contains(steered, r) }) &&
		!slices.ContainsFunc(in.Containers, func(c model.ContainerType) bool { return slices.Max(c.Size[:])/unit > maxSide })
}

// GreedyCost returns about the seconds that the narrowest beam takes to put all the pieces into so many containers.
func GreedyCost(in *model.Instance, loads int) float64 {
	shapes := 0
	for i := range in.Items {
		shapes += len(in.Items[i].Shapes())
	}
	return float64(loads)*setupCost(shapes) + float64(in.Pieces())*(3e-6+3e-9*float64(shapes))
}

// setupCost returns the nominal seconds that measuring the cargo and checking the load take.
func setupCost(shapes int) float64 { return 3e-4 + 2e-6*float64(shapes) }

// step is a piece that was set down, after those of an earlier step.
type step struct {
	before, shape int32
	at            rect
	z             int32
}

// move is a piece that may extend a state of the beam.
type move struct {
	parent, shape int32
	at            rect
	score         float64
	hash          uint64
}

// search is the work on one hold.
type search struct {
	*cargo
	team    *budget.Team
	workers []worker

	beam, spare []state
	slots       [][]move // by state of the beam
	moves       []move
	seen        map[uint64]bool
	steps       []step

	best      int32 // the last step of the most valuable load
	bestValue float64
}

// Load returns a legal load of a hold from so many pieces of each item. It takes the awkward
// pieces first, as far as that costs little room. The urgency of an item is the share of its
// volume that it may waste on top of that. The instance must be one that Suits.
func Load(in *model.Instance, hold *rules.Hold, left []int, urgency []float64, threads int, b budget.Budget) []model.Box {
	s := &search{cargo: newCargo(in, hold, left, urgency), team: budget.NewTeam(threads), seen: map[uint64]bool{}, best: -1}
	b.Spend(setupCost(len(s.shapes)))
	if len(s.shapes) == 0 {
		return nil
	}
	s.workers = make([]worker, s.team.Size())
	for i := range s.workers {
		s.workers[i].cargo = s.cargo
	}
	s.run(b)
	boxes, _ := rules.Compile(in).Replay(hold, s.boxes())
	return boxes
}

// run sets the width step by step, so that the load is finished when the budget ends.
func (s *search) run(b budget.Budget) {
	s.beam = []state{s.empty()}
	start, expanded := b.Left(), 0
	for len(s.beam) > 0 && !b.Cancelled() {
		expanded += len(s.beam)
		b.Spend(s.expand())
		left := b.Left()
		perState := max(1e-7, (start-left)/float64(expanded))
		width := left / perState / s.stepsToGo(&s.beam[0])
		s.advance(int(max(1, min(width, maxWidth))))
	}
}

// stepsToGo estimates how many more pieces a state takes.
func (s *search) stepsToGo(st *state) float64 {
	room := min(s.floor*float64(s.height), s.volume) - st.volume
	return 3 + room/s.meanVolume
}

// expand lists the moves of all states, and returns the nominal seconds that a step takes.
func (s *search) expand() float64 {
	for len(s.slots) < len(s.beam) {
		s.slots = append(s.slots, nil)
	}
	s.team.Run(len(s.beam), func(worker, k int) bool {
		s.slots[k] = s.workers[worker].movesOf(&s.beam[k], int32(k), s.slots[k][:0])
		return true
	})
	s.moves = s.moves[:0]
	for _, slot := range s.slots[:len(s.beam)] {
		s.moves = append(s.moves, slot...)
	}
	work := 120*len(s.moves) + (200+len(s.stock)/4)*len(s.beam)
	for i := range s.workers {
		work, s.workers[i].work = work+s.workers[i].work, 0
	}
	return 1e-9 * float64(work)
}

// advance makes the best moves the next beam.
func (s *search) advance(width int) {
	slices.SortFunc(s.moves, func(a, b move) int { return cmp.Compare(b.score, a.score) })
	clear(s.seen)
	next := s.spare[:0]
	for i := 0; i < len(s.moves) && len(next) < width; i++ {
		m := &s.moves[i]
		if s.seen[m.hash] {
			continue
		}
		s.seen[m.hash] = true
		next = slices.Grow(next, 1)[:len(next)+1]
		parent, child := &s.beam[m.parent], &next[len(next)-1]
		s.workers[0].place(child, parent, m.shape, m.at)
		child.stock = append(child.stock[:0], parent.stock...)
		child.stock[s.shapes[m.shape].item]--
		child.last = int32(len(s.steps))
		s.steps = append(s.steps, step{parent.last, m.shape, m.at, parent.z})
		if child.value > s.bestValue {
			s.best, s.bestValue = child.last, child.value
		}
	}
	s.beam, s.spare = next, s.beam
}

// boxes returns the best load, the lowest pieces first.
func (s *search) boxes() (boxes []model.Box) {
	for k := s.best; k >= 0; k = s.steps[k].before {
		st := &s.steps[k]
		sh := &s.shapes[st.shape]
		boxes = append(boxes, model.Box{
			Item: s.items[sh.item],
			Pos:  model.Size{int64(st.at.x0) * s.unit, int64(st.at.y0) * s.unit, int64(st.z) * s.unit},
			Size: model.Size{int64(sh.length) * s.unit, int64(sh.width) * s.unit, int64(sh.height) * s.unit},
		})
	}
	slices.Reverse(boxes)
	return boxes
}
