// Package bound proves how good any plan for an instance can be.
//
// The bounds hold for real coordinates. They use doors, axles, the rules on what shares a container, and
// those that keep pieces on the floor or in few layers, and ignore the others. Their work is capped by the size of
// the instance, never by time, so they repeat exactly. Floats choose what to try. Where one
// enters a bound, it is first moved to the safe side by more than its rounding error.
package bound

import (
	"math"
	"math/big"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// Of returns a bound on the Value of model.Score: over complete plans, an upper one
// for Knapsack and a lower one for the other objectives. Every item must fit some
// container and have a quantity of at least 1. If no complete plan exists, a lower
// bound means nothing.
func Of(in *model.Instance) *big.Int {
	if len(in.Fixed) > 0 {
		return aroundFixed(in)
	}
	if in.Objective == model.Bins && in.HasRates() {
		return underTariffs(in)
	}
	return atLeastPrices(in)
}

// atLeastPrices is Of with each container at its Cost, whatever it weighs.
func atLeastPrices(in *model.Instance) *big.Int {
	if !slices.ContainsFunc(in.Items, func(it model.ItemType) bool { return it.Fillers > 0 }) {
		return withWholeGroups(in, of(in, true))
	}
	due := withoutFillers(in)
	return withWholeGroups(due, of(due, false))
}

// withoutFillers returns the instance with only the pieces that must go.
func withoutFillers(in *model.Instance) *model.Instance {
	due := *in
	due.Items = nil
	for i, it := range in.Items {
		if in.Due(i) > 0 {
			it.Quantity, it.Fillers = in.Due(i), 0
			due.Items = append(due.Items, it)
		}
	}
	return &due
}

// byGeometry bounds a load by its sizes and weights alone. It may change the load and reorder the types.
func byGeometry(in *model.Instance, load load, stocked []model.ContainerType) *big.Int {
	switch in.Objective {
	case model.Knapsack:
		return mostValue(load, stocked, in.Valued)
	case model.Strip:
		return big.NewInt(shortestStrip(load, stocked[0].Size))
	case model.BoundingBox:
		return smallestBox(load, stocked[0].Size, in.MaxAspect)
	default:
		return big.NewInt(leastCost(load, stocked))
	}
}

// lot is a number of pieces of one item.
type lot struct {
	*model.ItemType
	count int64
}

// load is what has to be packed.
type load []lot

func loadOf(in *model.Instance) load {
	l := make(load, len(in.Items))
	for i := range in.Items {
		l[i] = lot{&in.Items[i], int64(in.Items[i].Quantity)}
	}
	return l
}

func (l load) pieces() (n int64) {
	for _, p := range l {
		n += p.count
	}
	return n
}

func (l load) volume() (v model.Uint128) {
	for _, p := range l {
		v = v.Add(p.Size.Volume().Mul(p.count))
	}
	return v
}

func (l load) weight() (w int64) {
	for _, p := range l {
		w += p.Weight * p.count
	}
	return w
}

func (l load) where(keep func(lot) bool) load {
	var kept load
	for _, p := range l {
		if keep(p) {
			kept = append(kept, p)
		}
	}
	return kept
}

// effort is the number of inner steps that one search may take on this load.
func (l load) effort() int {
	n := int(min(l.pieces(), 100))
	return 200 * n * n
}

// shapes returns the extents that a piece may take within the limits.
func (p lot) shapes(buf *[6]model.Size, limits model.Size) []model.Size {
	fitting := buf[:0]
	for _, s := range p.Orientations.AppendShapes(buf[:0], p.Size) {
		if s.Within(limits) {
			fitting = append(fitting, s)
		}
	}
	return fitting
}

// least returns the least extent along each axis of a piece within the limits, and
// whether it fits them at all.
func (p lot) least(limits model.Size) (extents model.Size, fits bool) {
	var buf [6]model.Size
	for _, s := range p.shapes(&buf, limits) {
		if !fits {
			extents, fits = s, true
		}
		extents = model.Size{min(extents[0], s[0]), min(extents[1], s[1]), min(extents[2], s[2])}
	}
	return extents, fits
}

// hull returns one type of container that holds whatever any of the given ones does.
func hull(types []model.ContainerType) (h model.ContainerType) {
	for _, c := range types {
		h.Size = model.Size{max(h.Size[0], c.Size[0]), max(h.Size[1], c.Size[1]), max(h.Size[2], c.Size[2])}
		h.MaxWeight = max(h.MaxWeight, c.MaxWeight)
	}
	return h
}

// slack exceeds the relative error of a float sum of model.MaxPieces positive terms,
// each a few products and quotients.
const slack = 1e-9

// ceiling caps costs and lengths. No plan's value reaches it, and two may be added.
const ceiling = math.MaxInt64 / 2

// atLeast returns an integer no greater than the ceiling of the number that x approximates.
func atLeast(x float64) int64 { return min(int64(math.Ceil(min(x*(1-slack), ceiling))), ceiling) }

// ceilDiv needs b > 0.
func ceilDiv(a, b model.Uint128) int64 {
	if a.Hi == 0 && b.Hi == 0 {
		return int64(min(a.Lo/b.Lo+min(a.Lo%b.Lo, 1), ceiling))
	}
	q, rest := new(big.Int).QuoRem(a.Big(), b.Big(), new(big.Int))
	if !q.IsInt64() {
		return ceiling
	}
	return min(q.Int64(), ceiling-1) + int64(rest.Sign())
}

func wide(n int64) model.Uint128 { return model.Uint128{Lo: uint64(n)} }
