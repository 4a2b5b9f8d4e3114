package frontier

import (
	"cmp"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/rules"
)

const (
	// The last endWalls walls of pieces are loaded up to endTries times more, and each of them has endShare times the budget of another piece.
	endWalls, endTries, endShare = 4, 5, 3
	// mostGain is about how much shorter those tries can make a load, in sides of a mean piece.
	mostGain = 1.2
)

// Shortest returns a legal load of all pieces that is short along x, or nil if it finds none within the hold.
// The hold must have no obstacles.
func Shortest(in *model.Instance, hold rules.Hold, b budget.Budget, seed uint64) []model.Box {
	s := newSearch(in, hold, b, seed)
	n := len(s.pieces)
	if n == 0 || n < in.Pieces() {
		return nil
	}
	last := int(min(float64(n), 1+endWalls*s.piecesToAWall()))
	s.start()
	if !s.advance(n-last, b.Part(float64(n-last)/(float64(n-last)+endShare*float64(last)))) {
		return nil
	}
	return s.finish(last, b)
}

// finish adds the last pieces. They fill the open tops only if the door leaves them no choice,
// so it loads them several times, and finds the nearest door by bisection.
func (s *search) finish(pieces int, b budget.Budget) []model.Box {
	saved := cloneStates(s.beam)
	attempt := func(b budget.Budget) []model.Box {
		s.restore(saved)
		if !s.advance(pieces, b) {
			return nil
		}
		slices.SortStableFunc(s.beam, func(a, b state) int { return cmp.Compare(a.length(), b.length()) })
		return s.firstLegal(b)
	}
	length := func(boxes []model.Box) int64 { return (&model.Load{Boxes: boxes}).Extent()[model.X] }
	best := attempt(b.Part(0.05))
	if best == nil {
		return nil
	}
	tooShort := length(best) - int64(mostGain*s.outlook.side)
	for left := endTries; left > 0 && !b.Over(); left-- {
		// One failure proves little, so the interval never closes.
		tooShort = min(tooShort, length(best)-max(2, int64(0.1*s.outlook.side)))
		s.hold.Size[model.X] = (length(best) + tooShort) / 2
		if boxes := attempt(b.Part(1 / float64(left))); boxes != nil {
			best = boxes
		} else {
			tooShort = s.hold.Size[model.X]
		}
	}
	return best
}
