package planview

import (
	"slices"

	"github.com/cubage/cubage/api/internal/steps"
	"github.com/cubage/cubage/engine/model"
)

// detail says which steps the loads of a plan get.
type detail int

const (
	noSteps detail = iota
	containerSteps
	palletSteps
)

// HasSteps reports whether a plan is small enough to get steps for the dock.
func HasSteps(s *model.Solution) bool {
	pieces := -len(s.Pallets) // each is also a piece in a container
	for _, loads := range [][]model.LoadedContainer{s.Containers, s.Pallets} {
		for i := range loads {
			pieces += len(loads[i].Placements)
		}
	}
	return pieces <= steps.MaxPieces
}

// addSteps gives a container its steps. They are layers where the engine, too, orders the pieces in layers.
func (c *container) addSteps(p *model.Problem, scaled *model.Scaled, load *model.Load, wanted detail) {
	severalStops := slices.ContainsFunc(load.Boxes, func(box model.Box) bool {
		return scaled.Items[box.Item].Stop != scaled.Items[load.Boxes[0].Item].Stop
	})
	c.FromAbove = wanted == palletSteps || scaled.LoadedFromAbove(load.Container) && scaled.Reach == nil && !severalStops && !hasDoor(c.ID)
	c.Steps = steps.Load{Load: load, Problem: p, Scaled: scaled, Report: c.Report, FromAbove: c.FromAbove}.Steps()
}
