package model

import (
	"fmt"
	"slices"
)

var placementFields = [6]string{"x", "y", "z", "length", "width", "height"}

func (p *Placement) lengths() [6]Decimal {
	return [6]Decimal{p.X, p.Y, p.Z, p.Length, p.Width, p.Height}
}

func fixedPiece(container, piece int) entry {
	return entry{list: fmt.Sprintf("fixed[%d].placements", container), index: piece}
}

// fixed checks that the fixed containers name what the problem has, and no more of it than there is.
// Where their pieces stand is for the verifier.
func (v *validator) fixed(p *Problem) {
	if len(p.Fixed) == 0 {
		return
	}
	if objective := p.objective(); objective == Strip || objective == BoundingBox {
		v.Add("fixed", "applies to the objectives bins and knapsack only, not to %s", objective)
		return
	}
	items, containers := p.itemsByID(), p.containersByID()
	pieces, used := make([]int, len(p.Items)), make([]int, len(p.Containers))
	unknown := map[string]bool{}
	for l := range p.Fixed {
		f, at := &p.Fixed[l], entry{list: "fixed", index: l}
		if t, known := containers[f.ID]; known {
			used[t]++
			v.fixedSides(at, f, &p.Containers[t])
		} else {
			v.fault(at, "id", "the problem has no container %.100q", f.ID)
		}
		if len(f.Placements) == 0 {
			v.fault(at, "placements", "there is no piece to keep in place; leave the container out")
		}
		for b := range f.Placements {
			placement := &f.Placements[b]
			if i, known := items[placement.Item]; known {
				pieces[i]++
			} else if !unknown[placement.Item] {
				unknown[placement.Item] = true
				v.fault(fixedPiece(l, b), "item", "the problem has no item %.100q", placement.Item)
			}
			for k, length := range placement.lengths() {
				if !length.IsSet() {
					v.fault(fixedPiece(l, b), placementFields[k], "is missing")
				}
			}
		}
	}
	for i, n := range pieces {
		if it := &p.Items[i]; n > max(0, it.quantity()) {
			v.Add("fixed", "has %d of item %q, but its quantity is %d; the quantity includes the fixed pieces", n, idOrPosition(it.ID, i), it.quantity())
		}
	}
	for t, n := range used {
		if c := &p.Containers[t]; n > max(0, c.stock(p.objective())) {
			v.Add("fixed", "has %d of container %q, but its quantity is %d; the quantity includes the fixed containers", n, idOrPosition(c.ID, t), c.stock(p.objective()))
		}
	}
}

func (v *validator) fixedSides(at entry, f *FixedContainer, c *Container) {
	for axis, side := range [3]Decimal{f.Length, f.Width, f.Height} {
		// A solution gives the side as Scale has rounded it.
		stated := c.sides()[axis]
		rounded, _ := integer(stated, MaxDecimals, down)
		if side.IsSet() && stated.IsSet() && side.Cmp(stated) != 0 && side.Cmp(Fixed(rounded, MaxDecimals)) != 0 {
			v.fault(at, sideNames[axis], "is %s, but container %q has a %s of %s", side, f.ID, sideNames[axis], stated)
		}
	}
}

// stock returns how many of the container a plan may use.
func (c *Container) stock(objective Objective) int {
	stock := 1
	if objective == Bins || objective == Knapsack && c.Quantity != nil {
		stock = MaxPieces
	}
	if c.Quantity != nil {
		stock = min(stock, *c.Quantity)
	}
	return stock
}

func (p *Problem) itemsByID() map[string]int {
	index := make(map[string]int, len(p.Items))
	for i := range p.Items {
		index[idOrPosition(p.Items[i].ID, i)] = i
	}
	return index
}

func (p *Problem) containersByID() map[string]int {
	index := make(map[string]int, len(p.Containers))
	for t := range p.Containers {
		index[idOrPosition(p.Containers[t].ID, t)] = t
	}
	return index
}

// fixedDecimals returns the most decimals of any length of a fixed piece.
func (p *Problem) fixedDecimals() (decimals int) {
	for l := range p.Fixed {
		for b := range p.Fixed[l].Placements {
			for _, length := range p.Fixed[l].Placements[b].lengths() {
				decimals = max(decimals, length.Decimals())
			}
		}
	}
	return decimals
}

// fixed scales the fixed containers. It rounds no position, since that would move the piece.
func (s *scaler) fixed() {
	p := s.problem
	if len(p.Fixed) == 0 {
		return
	}
	items, containers := p.itemsByID(), p.containersByID()
	s.Fixed = make([]FixedLoad, len(p.Fixed))
	for l := range p.Fixed {
		f, t := &p.Fixed[l], containers[p.Fixed[l].ID]
		s.Fixed[l] = FixedLoad{Load{Container: t, Size: s.Containers[t].Size, Boxes: make([]Box, len(f.Placements))}, f.Loaded}
		for b := range f.Placements {
			var scaled [6]int64
			lengths := f.Placements[b].lengths()
			for k, length := range lengths {
				n, exact := length.Scaled(s.length)
				switch {
				case length.Decimals() > s.length:
					fixedPiece(l, b).fault(&s.faults, placementFields[k], "%s has more than 6 decimals, and a fixed piece is never rounded", length)
				case !exact || n > MaxLength || n < -MaxLength:
					s.tooLong(fixedPiece(l, b), placementFields[k], length)
				}
				scaled[k] = n
			}
			s.Fixed[l].Boxes[b] = Box{Item: items[f.Placements[b].Item], Pos: Size(scaled[:3]), Size: Size(scaled[3:])}
			if k := slices.IndexFunc(lengths[3:], func(side Decimal) bool { return side.Sign() <= 0 }); k >= 0 {
				fixedPiece(l, b).fault(&s.faults, sideNames[k], "must be greater than 0, not %s", lengths[3+k])
			}
		}
	}
}
