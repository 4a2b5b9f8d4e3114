package engine

import (
	"fmt"
	"math"
	"strings"

	"github.com/cubage/cubage/engine/model"
)

// fillersLeft reports whether the best plan of a Bins problem has containers, and leaves out fillers that might go into them.
func (s *solve) fillersLeft() bool {
	return s.Objective == model.Bins && s.bounded(s.best) && s.best.score.Pieces > 0 && s.best.score.Pieces < s.pieces
}

// quantityWarnings points out quantities that seldom mean what was intended.
func (s *solve) quantityWarnings() []string {
	switch items := s.problem.Items; {
	case s.Objective == model.Bins && s.source.DuePieces() == 0 && len(s.best.restored.Loads) == 0:
		return []string{"every min_quantity is 0, so nothing must go and no container is used; to fill containers with as much as fits, use the objective knapsack"}
	case s.Objective == model.Knapsack && len(items) == 1 && items[0].Quantity == nil && len(s.Items) == 1:
		var most float64
		for _, c := range s.Containers {
			most += float64(c.Stock) * math.Floor(c.MaxVolume().Float64()/s.Items[0].Size.Volume().Float64())
		}
		if most > 1 {
			return []string{fmt.Sprintf("the item has no quantity, so one piece is packed; to ask for as many as fit, give it a large quantity, such as %d",
				int(min(most, model.MaxPieces)))}
		}
	}
	return nil
}

// reasonWithMinimum says why pieces of an item stay out, given how many are packed. A filler that stays out is no failure.
func (e *explainer) reasonWithMinimum(item, packed int) string {
	it, due := &e.Items[item], e.Due(item)
	reason := e.reason(item)
	switch {
	case !e.minimums || it.Fillers == 0 && e.Objective == model.Bins:
		return reason
	case packed < due:
		return fmt.Sprintf("%s; min_quantity asks for %d, and %d are packed", reason, due, packed)
	case !forWantOfRoom(reason):
		return reason
	case e.Objective == model.Bins:
		return fmt.Sprintf("optional: %d are packed, and the plan has no room for more without adding cost", packed)
	}
	return fmt.Sprintf("optional: %d are packed, and the rest of the load takes the room for more", packed)
}

// forWantOfRoom reports whether a reason blames the other cargo or the stock, rather than the piece.
func forWantOfRoom(reason string) bool {
	return strings.HasPrefix(reason, "no room") || strings.HasPrefix(reason, "out of stock: every")
}
