package engine

import (
	"math/big"
	"slices"

	"github.com/cubage/cubage/engine/bound"
	"github.com/cubage/cubage/engine/internal/palletbound"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
)

// Restate is verify.Restate with the engine's own bounds: it checks a plan that may have been edited, and works its claims out again.
func Restate(p *model.Problem, s *model.Solution) (*model.Solution, []verify.Violation, error) {
	return verify.Restate(p, s, func(scaled *model.Scaled) model.Decimal {
		if len(p.Pallets) > 0 {
			return palletbound.Of(p, scaled)
		}
		return scaled.UserValue(boundOf(&scaled.Instance))
	})
}

// boundOf bounds the plans that pack all that must go. It lets fixed pieces move.
func boundOf(in *model.Instance) *big.Int {
	usable := *in
	usable.Fixed = nil
	usable.Containers = slices.DeleteFunc(slices.Clone(in.Containers), func(c model.ContainerType) bool { return c.Stock <= 0 })
	usable.Items = slices.DeleteFunc(slices.Clone(in.Items), func(it model.ItemType) bool {
		return it.Quantity <= 0 || !slices.ContainsFunc(usable.Containers, func(c model.ContainerType) bool { return it.Fits(&c) })
	})
	return bound.Of(&usable)
}
