package model

import (
	"math/big"
	"slices"
	"sort"
)

// longestSide is the most to which max_fill lengthens an open side.
const longestSide = MaxLength * MaxPieces

// EncloseLoad returns the container of a load, and whether that keeps to the rules on its size. It is
// that of Enclose, but a strip or a bounding box is lengthened until the cargo is within MaxFill.
func (in *Instance) EncloseLoad(load *Load) (size Size, legal bool) {
	size = in.Enclose(load.Container, load.Extent())
	if in.Objective != Strip && in.Objective != BoundingBox || len(load.Boxes) == 0 {
		return size, true
	}
	fill := in.Containers[0].MaxFill
	if legal = in.WithinSizeLimits(size); !legal || fill.Num == 0 {
		return size, legal
	}
	var cargo Uint128
	for i := range load.Boxes {
		cargo = cargo.Add(load.Boxes[i].Size.Volume())
	}
	need := cargo.Big()
	need.Mul(need, big.NewInt(fill.Den)).Add(need, big.NewInt(fill.Num-1)).Quo(need, big.NewInt(fill.Num))
	if bigVolume(size).Cmp(need) >= 0 {
		return size, true
	}
	return in.lengthen(size, need)
}

// WithinSizeLimits reports whether a box keeps to MaxSideSum and MaxLengthAndGirth.
func (in *Instance) WithinSizeLimits(size Size) bool {
	sum := Product(size[X], 1).Add(Product(size[Y], 1)).Add(Product(size[Z], 1))
	lengthAndGirth := sum.Mul(2).Sub(Product(slices.Max(size[:]), 1))
	return (in.MaxSideSum == 0 || sum.Cmp(Product(in.MaxSideSum, 1)) <= 0) &&
		(in.MaxLengthAndGirth == 0 || lengthAndGirth.Cmp(Product(in.MaxLengthAndGirth, 1)) <= 0)
}

func bigVolume(s Size) *big.Int {
	area := Product(s[X], s[Y]).Big()
	return area.Mul(area, big.NewInt(s[Z]))
}

// lengthen returns the smallest legal box that it finds around size with at least the given volume. It
// tries each side alone, and then the shapes that hold most under the limits: a cube, and a box twice as long as wide.
func (in *Instance) lengthen(size Size, need *big.Int) (best Size, legal bool) {
	paces := []Size{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 1, 1}}
	if in.Objective == Strip {
		paces = paces[in.OpenAxis():][:1]
	} else if in.MaxLengthAndGirth > 0 {
		paces = append(paces, Size{2, 1, 1}, Size{1, 2, 1}, Size{1, 1, 2})
	}
	best = size
	for _, pace := range paces {
		grown, enough := in.growTo(size, pace, need)
		if enough && in.WithinSizeLimits(grown) && (!legal || bigVolume(grown).Cmp(bigVolume(best)) < 0) {
			best, legal = grown, true
		}
		if legal && bigVolume(best).Cmp(need) == 0 {
			break
		}
	}
	return best, legal
}

// growTo raises the sides to a common multiple of their paces, within the side limits, until the box has a volume.
func (in *Instance) growTo(from, pace Size, need *big.Int) (size Size, enough bool) {
	limits := in.Containers[0].Size
	at := func(level int64) Size {
		size := from
		for axis, limit := range limits {
			size[axis] = max(size[axis], level*pace[axis])
			if limit > 0 {
				size[axis] = min(size[axis], limit)
			}
		}
		return size
	}
	holds := func(size Size) bool { return bigVolume(in.Enclose(0, size)).Cmp(need) >= 0 }
	low, high := int64(0), int64(1)
	for ; !holds(at(high)); low, high = high, 2*high {
		if high > longestSide/4 {
			return from, false
		}
	}
	size = at(low + int64(sort.Search(int(high-low), func(n int) bool { return holds(at(low + int64(n))) })))
	// The last step raised several sides at once, and some may not need it.
	for axis := range size {
		shorter := size
		shorter[axis] = max(from[axis], size[axis]-pace[axis])
		if holds(shorter) {
			size = shorter
		}
	}
	size = in.Enclose(0, size)
	return size, size.Within(limits)
}
