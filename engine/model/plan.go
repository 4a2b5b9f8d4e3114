package model

import (
	"cmp"
	"math/big"
)

// Plan is an answer to an Instance. Pieces that it does not place are unpacked.
type Plan struct{ Loads []Load }

// Load is one container and what it holds.
type Load struct {
	Container int  // index into Instance.Containers
	Size      Size // an algorithm may leave this zero: the engine sets it by Instance.EncloseLoad
	Boxes     []Box
}

// Box is one placed piece.
type Box struct {
	Item int  // index into Instance.Items
	Pos  Size // the corner nearest the origin
	Size Size
}

// End returns the corner farthest from the origin.
func (b *Box) End() Size {
	return Size{b.Pos[X] + b.Size[X], b.Pos[Y] + b.Size[Y], b.Pos[Z] + b.Size[Z]}
}

// Extent returns how far the boxes reach along each axis.
func (l *Load) Extent() Size {
	var extent Size
	for i := range l.Boxes {
		end := l.Boxes[i].End()
		extent = Size{max(extent[X], end[X]), max(extent[Y], end[Y]), max(extent[Z], end[Z])}
	}
	return extent
}

// Score ranks the plans of one Instance.
type Score struct {
	Value    *big.Int // cost, profit, length or volume, by the objective
	Pieces   int      // pieces packed
	Packed   Uint128  // their volume
	Capacity *big.Int // volume of the containers used
	Due      int      // the pieces packed that Instance.Due asks for

	dueVolume Uint128
	objective Objective
}

// Score measures a plan whose indices are in range. An open side counts as
// Load.Size gives it, or as EncloseLoad does where that is zero. Empty loads count nothing.
func (in *Instance) Score(plan *Plan) Score {
	s := Score{Value: new(big.Int), Capacity: new(big.Int), objective: in.Objective}
	var total Uint128
	var volume, side big.Int
	var counts map[int]int // of the items that are due in part
	for l := range plan.Loads {
		load := &plan.Loads[l]
		if len(load.Boxes) == 0 {
			continue
		}
		s.Pieces += len(load.Boxes)
		for i := range load.Boxes {
			item, packed := load.Boxes[i].Item, load.Boxes[i].Size.Volume()
			s.Packed = s.Packed.Add(packed)
			due := in.Objective != Knapsack
			if it := &in.Items[item]; it.Fillers|it.Required != 0 {
				if counts == nil {
					counts = map[int]int{}
				}
				counts[item]++
				due = counts[item] <= in.Due(item)
			}
			if due {
				s.Due, s.dueVolume = s.Due+1, s.dueVolume.Add(packed)
			}
			if in.Objective == Knapsack {
				total = total.Add(in.Profit(item))
			}
		}
		size := load.Size
		if size == (Size{}) {
			size, _ = in.EncloseLoad(load)
		}
		volume.Mul(Product(size[X], size[Y]).Big(), side.SetInt64(size[Z]))
		s.Capacity.Add(s.Capacity, &volume)
		switch in.Objective {
		case Bins:
			total = total.Add(Product(in.Price(load), 1))
		case Strip:
			total = total.Add(Product(size[in.OpenAxis()], 1))
		case Knapsack, BoundingBox:
		}
	}
	if in.Objective == BoundingBox {
		s.Value.Set(s.Capacity)
	} else {
		s.Value = total.Big()
	}
	return s
}

// Better reports whether s beats t. The volume of the due pieces packed comes first, which tells
// partial plans apart, then value, and then the volume of all pieces packed.
// Ties go to the least container volume. Any score beats the zero Score.
func (s Score) Better(t Score) bool {
	if s.Value == nil || t.Value == nil {
		return s.Value != nil
	}
	value := t.Value.Cmp(s.Value)
	if s.objective == Knapsack {
		value = -value
	}
	return cmp.Or(s.dueVolume.Cmp(t.dueVolume), value, s.Packed.Cmp(t.Packed), t.Capacity.Cmp(s.Capacity)) > 0
}
