package model

import (
	"math"
	"math/big"
	"slices"
)

// Axes index a Size.
const (
	X = iota
	Y
	Z
)

const (
	// MaxLength bounds every side in an Instance, so the sides of all pieces add up within 62 bits.
	MaxLength = 1_000_000_000_000
	// Unlimited stands for a payload or a load limit that is not set.
	Unlimited = math.MaxInt64
)

// Size is three extents, or a position, along x, y and z.
type Size [3]int64

// Volume returns the product of the extents.
func (s Size) Volume() Uint128 { return Product(s[X], s[Y]).Mul(s[Z]) }

// Within reports whether s fits the limits without turning. A limit of 0 is open.
func (s Size) Within(limits Size) bool {
	return (s[X] <= limits[X] || limits[X] == 0) &&
		(s[Y] <= limits[Y] || limits[Y] == 0) &&
		(s[Z] <= limits[Z] || limits[Z] == 0)
}

// Ratio is the fraction Num/Den. A Num of 0 means that the rule is not set.
type Ratio struct{ Num, Den int64 }

// Instance is a problem in integers. Lengths, weights, costs and values each have
// a unit of their own. All weights together fit 62 bits, as do all values, and the
// cost of one container for each piece.
type Instance struct {
	Objective  Objective
	Containers []ContainerType // exactly one for Strip and BoundingBox
	Items      []ItemType
	Valued     bool // ItemType.Value counts; otherwise an item is worth its volume
	MinSupport Ratio
	MaxAspect  Ratio
	Stable     bool
	Reach      *int64       // nil if the rule is not set
	Prefer     []Preference // the most important first

	WholeGroups bool
	// Apart lists the pairs of ItemType.Class that never share a container, in order, each with the lower class first.
	Apart                         [][2]int32
	MaxSideSum, MaxLengthAndGirth int64 // 0 for no limit

	// Fixed are the first loads of every plan, to which it may add pieces. Quantity and Stock include them.
	Fixed []FixedLoad
}

// ContainerType is a Container in integers.
type ContainerType struct {
	Size      Size  // 0 for the open side of Strip, and for a side of BoundingBox without a limit
	MaxWeight int64 // or Unlimited
	Cost      int64
	Stock     int // unlimited stock is MaxPieces, which no plan can use up

	Door      Size // the greatest extents along y and z that pass; 0 is no limit
	Tare      int64
	Balance   *BalanceType
	Axles     *AxlesType
	Obstacles *[]ObstacleType

	MaxFill Ratio
	// Rates, if not nil, make the price depend on the cargo's weight. They rise to MaxWeight, and Cost is the least price.
	Rates *[]RateType
}

// ItemType is an Item in integers.
type ItemType struct {
	Size         Size
	Quantity     int
	Weight       int64
	Value        int64
	MaxLoad      int64 // or Unlimited
	Stop         int   // 0 for none, else the rank in unloading order, from 1
	Orientations Orientations
	Unstackable  bool
	FloorOnly    bool
	Fragility    int32
	MaxLayers    int32 // 0 for no limit
	Group        int32 // 0 for none
	// UprightHeight is its extent along z when it is not tipped. It is 0 unless PreferUpright
	// is set and the item may stand both ways.
	UprightHeight int64

	Class           int32 // for Instance.Apart; 0 goes with everything
	MaxPerContainer int32 // 0 for no limit
	Fillers         int32 // for Bins: the pieces of Quantity that may stay out
	Required        int32 // for Knapsack: the pieces of Quantity that must go
}

// Shapes returns the distinct extents that the item may take.
func (it *ItemType) Shapes() []Size {
	return it.Orientations.AppendShapes(make([]Size, 0, 6), it.Size)
}

// Fits reports whether one piece can go into an empty container, by size, door, weight and fill.
func (it *ItemType) Fits(c *ContainerType) bool {
	if it.Weight > c.MaxWeight || it.overfills(c) {
		return false
	}
	for i := range orientationAxes {
		axes := &orientationAxes[i]
		shape := Size{it.Size[axes[0]], it.Size[axes[1]], it.Size[axes[2]]}
		if it.Orientations&(1<<i) != 0 && shape.Within(c.Size) && shape.Within(c.Door) {
			return true
		}
	}
	return false
}

// Pieces returns the total quantity of the items.
func (in *Instance) Pieces() int {
	n := 0
	for i := range in.Items {
		n += in.Items[i].Quantity
	}
	return n
}

// Volume returns the volume of all pieces.
func (in *Instance) Volume() Uint128 {
	var v Uint128
	for i := range in.Items {
		v = v.Add(in.Items[i].Size.Volume().Mul(int64(in.Items[i].Quantity)))
	}
	return v
}

// Weight returns the weight of all pieces.
func (in *Instance) Weight() int64 {
	var w int64
	for i := range in.Items {
		w += in.Items[i].Weight * int64(in.Items[i].Quantity)
	}
	return w
}

// Profit returns what one piece of an item adds to the value of a Knapsack plan.
func (in *Instance) Profit(item int) Uint128 {
	if in.Valued {
		return Uint128{Lo: uint64(in.Items[item].Value)}
	}
	return in.Items[item].Size.Volume()
}

// OpenAxis returns the axis along which the container of a Strip instance is open.
func (in *Instance) OpenAxis() int { return slices.Index(in.Containers[0].Size[:], 0) }

// Enclose returns the smallest container of the given type around a load that reaches
// to extent: the type's own size, with any open side cut to the load and, for
// BoundingBox, short sides lengthened until MaxAspect holds.
func (in *Instance) Enclose(container int, extent Size) Size {
	size := in.Containers[container].Size
	for axis := range size {
		if size[axis] == 0 || in.Objective == BoundingBox {
			size[axis] = extent[axis]
		}
	}
	if a := in.MaxAspect; a.Num > 0 {
		n := Product(slices.Max(size[:]), a.Den).Add(Uint128{Lo: uint64(a.Num - 1)}).Big()
		shortest := n.Quo(n, big.NewInt(a.Num)).Int64()
		for axis := range size {
			size[axis] = max(size[axis], shortest)
		}
	}
	return size
}
