package model

import (
	"math/bits"
	"slices"
)

// Orientations is a set of the six ways to turn a box. Each name gives the item's
// sides (length, width, height) that lie along x, y and z.
type Orientations uint8

// The single orientations, and the sets that Rotation names.
const (
	LWH Orientations = 1 << iota
	WLH
	LHW
	HLW
	WHL
	HWL

	Upright = LWH | WLH
	AnyWay  = LWH | WLH | LHW | HLW | WHL | HWL
)

var (
	orientationNames = []string{"lwh", "wlh", "lhw", "hlw", "whl", "hwl"}
	orientationAxes  = [6][3]int{{0, 1, 2}, {1, 0, 2}, {0, 2, 1}, {2, 0, 1}, {1, 2, 0}, {2, 1, 0}}
	rotations        = map[Rotation]Orientations{"": AnyWay, RotateAny: AnyWay, RotateUpright: Upright, RotateNone: LWH}
)

// AppendShapes appends the distinct extents that a box of the given sides takes in these orientations.
func (o Orientations) AppendShapes(shapes []Size, sides Size) []Size {
	for o = o.distinct(sides); o != 0; o &= o - 1 {
		axes := &orientationAxes[bits.TrailingZeros8(uint8(o))]
		shapes = append(shapes, Size{sides[axes[0]], sides[axes[1]], sides[axes[2]]})
	}
	return shapes
}

// distinct keeps the first of the orientations that give equal extents.
func (o Orientations) distinct(sides Size) Orientations {
	o &= AnyWay
	if sides[0] != sides[1] && sides[1] != sides[2] && sides[0] != sides[2] {
		return o
	}
	for i := range orientationAxes {
		if axes := &orientationAxes[i]; o&(1<<i) != 0 {
			o = o&^OrientationsOf(sides, Size{sides[axes[0]], sides[axes[1]], sides[axes[2]]}) | 1<<i
		}
	}
	return o
}

// OrientationsOf returns all the orientations that turn sides into one of the shapes.
func OrientationsOf(sides Size, shapes ...Size) Orientations {
	var o Orientations
	for i := range orientationAxes {
		axes := &orientationAxes[i]
		x, y, z := sides[axes[0]], sides[axes[1]], sides[axes[2]]
		for s := range shapes {
			if shape := &shapes[s]; shape[X] == x && shape[Y] == y && shape[Z] == z {
				o |= 1 << i
				break
			}
		}
	}
	return o
}

// orientations needs a validated item.
func (it *Item) orientations() Orientations {
	if len(it.Orientations) == 0 {
		return rotations[it.Rotation]
	}
	var o Orientations
	for _, name := range it.Orientations {
		o |= 1 << slices.Index(orientationNames, name)
	}
	return o
}

// mayTip reports whether the item may stand both at its given height and at another.
func (it *ItemType) mayTip() bool {
	var buf [6]Size
	shapes := it.Orientations.AppendShapes(buf[:0], it.Size)
	return slices.ContainsFunc(shapes, func(s Size) bool { return s[Z] == it.Size[Z] }) &&
		slices.ContainsFunc(shapes, func(s Size) bool { return s[Z] != it.Size[Z] })
}
