package model

import "slices"

// FixedContainer is a container with pieces that stay where they are. Other pieces may join them.
// Its sides and figures let a LoadedContainer be copied from a solution as it is.
type FixedContainer struct {
	ID         string      `json:"id"`               // the id of its container type
	Placements []Placement `json:"placements"`       // the pieces that stay
	Loaded     bool        `json:"loaded,omitempty"` // the pieces are in already, so they come first in the loading order, as they are listed

	Length          Decimal     `json:"length,omitzero"`             // if given, it must be the length of the container type
	Width           Decimal     `json:"width,omitzero"`              // if given, it must be the width of the container type
	Height          Decimal     `json:"height,omitzero"`             // if given, it must be the height of the container type
	Fill            Decimal     `json:"fill,omitzero"`               // a figure of a solution, which is not read
	Weight          Decimal     `json:"weight,omitzero"`             // a figure of a solution, which is not read
	Cost            Decimal     `json:"cost,omitzero"`               // a figure of a solution, which is not read
	BillableWeight  Decimal     `json:"billable_weight,omitzero"`    // a figure of a solution, which is not read
	CenterOfGravity *Point      `json:"center_of_gravity,omitempty"` // a figure of a solution, which is not read
	WeakestSupport  Decimal     `json:"weakest_support,omitzero"`    // a figure of a solution, which is not read
	Report          *LoadReport `json:"report,omitempty"`            // a figure of a solution, which is not read
}

// FixedLoad is a FixedContainer in integers.
type FixedLoad struct {
	Load
	Loaded bool
}

// FixedSteps returns the indices of the placements that the problem fixes, for one container of a valid solution.
func (p *Problem) FixedSteps(s *Solution, container int) (steps []int) {
	if container >= len(p.Fixed) {
		return nil
	}
	corner := func(at *Placement) [3]float64 { return [3]float64{at.X.Float64(), at.Y.Float64(), at.Z.Float64()} }
	given, placed := p.Fixed[container].Placements, s.Containers[container].Placements
	taken := make(map[[3]float64]bool, len(given))
	for i := range given {
		taken[corner(&given[i])] = true
	}
	for i := range placed {
		if taken[corner(&placed[i])] {
			steps = append(steps, i)
		}
	}
	return steps
}

// FixedCounts returns the number of fixed pieces of each item.
func (in *Instance) FixedCounts() []int {
	counts := make([]int, len(in.Items))
	for l := range in.Fixed {
		for _, box := range in.Fixed[l].Boxes {
			counts[box.Item]++
		}
	}
	return counts
}

// Unfixed returns the instance without its fixed pieces. Items keep their numbers, so some may have a
// quantity of 0. The stock still includes the fixed containers.
func (in *Instance) Unfixed() *Instance {
	rest := *in
	rest.Items, rest.Fixed = slices.Clone(in.Items), nil
	for i, n := range in.FixedCounts() {
		it := &rest.Items[i]
		it.Quantity -= n
		it.Fillers, it.Required = min(it.Fillers, int32(it.Quantity)), max(0, it.Required-int32(n))
	}
	return &rest
}

// LoadedFromAbove reports whether a container is filled from above, like a pallet or a carton:
// it has no door or axles, and is not much longer than high.
func (in *Instance) LoadedFromAbove(container int) bool {
	c := &in.Containers[container]
	if c.Door != (Size{}) || c.Axles != nil {
		return false
	}
	if in.Objective == Strip {
		return in.OpenAxis() == Z
	}
	return in.Objective == BoundingBox || 2*c.Size[X] <= 3*c.Size[Z] || c.Size[X] <= 3*c.Size[Y]/2
}
