package blocksearch

import (
	"math"
	"math/rand/v2"

	"github.com/cubage/cubage/plugins/internal/budget"
)

const (
	reworkShare = 0.1 // of a search's budget, besides what the beam leaves
	// stackShare takes its place where whole stacks can be taken out.
	stackShare = 0.25
	// lastPassFactor: once less than this many times a pass's cost is left, the last beams take it all.
	lastPassFactor = 40
)

// Load fills a container with one beam of the given width; 0 is a single greedy rollout.
// That rollout starts whatever the budget, but past the deadline it ends within 256 blocks.
func (l *Loader) Load(task Task, width int, b budget.Budget) *Packing {
	s := l.start(&task, b, nil)
	if width > 0 {
		s.pass(&s.root.state, func(int) int { return width })
	}
	return s.finish()
}

// Search fills a container as well as the budget allows. It calls improved, if not nil, with each better packing.
func (l *Loader) Search(task Task, b budget.Budget, improved func(*Packing)) *Packing {
	s := l.start(&task, b, improved)
	s.budget = b.Part(1 - reworkShare)
	if s.tuning.fullSupport {
		s.budget = b.Part(1 - stackShare)
	}
	width := s.widen()
	s.budget = b
	s.rework(width)
	return s.finish()
}

// widen spends the budget on beams, and returns about the width that it affords.
// Doubling the width pass by pass wastes time, so the narrow passes only measure the cost.
func (s *search) widen() int {
	width := 2
	for ; !s.done(); width *= 2 {
		costs := s.pass(&s.root.state, func(int) int { return width })
		for level := len(costs) - 2; level >= 0; level-- {
			costs[level] += costs[level+1]
		}
		if len(costs) > 0 && (width >= maxWidth || costs[0]*float64(width*width)*lastPassFactor > s.budget.Left()) {
			return s.spend(costs)
		}
	}
	return min(width, maxWidth)
}

// spend shares the budget among the last beams, given what the levels from each one on cost at a width of 1.
// It returns the width that a single beam could have had.
func (s *search) spend(costs []float64) int {
	affordable := func(level int) int {
		rest := max(costs[min(level, len(costs)-1)], costs[0]/100, 1e-9)
		return max(1, int(math.Sqrt(s.budget.Left()/rest)))
	}
	width, beams := min(affordable(0), maxWidth), 1
	if !s.atRest || s.tuning.fullSupport {
		beams = beamsFor(width)
	}
	whole, usual := s.budget, *s.container
	random := rand.New(rand.NewPCG(uint64(s.best.value), 1))
	for beam := range beams {
		if beam > 0 {
			s.container.vary(s.tuning, random)
		}
		if beam > 0 && !s.atRest {
			s.container.anchor(anchorings[beam%len(anchorings)])
		}
		s.budget = whole.Part(1 / float64(beams-beam))
		s.pass(&s.root.state, affordable)
	}
	s.budget, *s.container = whole, usual
	return width
}
