package rules

import "github.com/cubage/cubage/engine/model"

// Hold is the inside of one container, with everything about it that a rule looks at.
type Hold struct{ model.ContainerType }

// HoldOf returns the hold of one of an instance's container types. A strip or a bounding box
// meets max_fill by its size, so its hold has no such limit.
func HoldOf(in *model.Instance, container int) Hold {
	h := Hold{in.Containers[container]}
	if !fixedSize(in) {
		h.MaxFill = model.Ratio{}
	}
	return h
}

func fixedSize(in *model.Instance) bool {
	return in.Objective == model.Bins || in.Objective == model.Knapsack
}

// Resized returns the hold with other sides, for a strip or a bounding box.
func (h Hold) Resized(size model.Size) Hold {
	h.Size = size
	return h
}

// Layout returns the hold without what cannot affect a layout whose weight is within the
// payload. Holds with equal layouts take the same pieces in the same places.
func (h Hold) Layout() Hold {
	h.MaxWeight, h.Cost, h.Stock, h.Rates = model.Unlimited, 1, model.MaxPieces, nil
	return h
}

// Fits reports whether a shape is within the hold's sides and passes its door.
func (h *Hold) Fits(shape model.Size) bool { return shape.Within(h.Size) && shape.Within(h.Door) }

// StandsInFor reports whether every legal load of the other hold is legal in this one, as it is.
func (h *Hold) StandsInFor(other *Hold) bool {
	plain := h.Balance == nil && h.Axles == nil && h.Obstacles == nil && other.Obstacles == nil
	return plain && h.MaxWeight >= other.MaxWeight && other.Size.Within(h.Size) && h.doorTakes(other) &&
		(h.MaxFill.Num == 0 || h.MaxVolume().Cmp(other.MaxVolume()) >= 0)
}

// Price returns what a load adds to the cost of a plan. It is never below the Cost of its
// container type, which methods may use to rank and to rule out types before they are loaded.
func Price(in *model.Instance, load *model.Load) int64 { return in.Price(load) }
