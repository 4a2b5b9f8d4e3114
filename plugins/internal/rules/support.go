package rules

import (
	"math/big"
	"math/bits"

	"github.com/cubage/cubage/engine/model"
)

// maxOverhang stands for an overhang that no rule limits.
const maxOverhang = 4

// Overhang returns how far a piece can reach past the top that carries it, in sides of that top.
// It is for sizing spaces: Allows makes the exact test.
func (s *Set) Overhang() float64 {
	most := float64(maxOverhang)
	if s.stable {
		most = 1
	}
	if s.support.Num == 0 {
		return most
	}
	return min(most, float64(s.support.Den-s.support.Num)/float64(s.support.Num))
}

// supported reports whether enough of each of a block's lowest pieces rests on the carriers.
func (s *Set) supported(at *Site, p *Placement) bool {
	whole := p.footprint()
	resting := at.resting(&whole)
	if resting == whole.area() {
		return true
	}
	return s.enough(resting, whole.area()) && p.eachBase(func(base Rect) bool {
		at.Work += 20
		return s.enough(at.resting(&base), base.area())
	})
}

// resting returns the area of a base that lies on the carriers.
func (at *Site) resting(base *Rect) (area model.Uint128) {
	for i := range at.carriers {
		area = area.Add(at.carriers[i].top.shared(base))
	}
	return area
}

func (s *Set) enough(resting, base model.Uint128) bool {
	switch {
	case resting == model.Uint128{}:
		return false
	case base.Hi == 0 || s.support.Den < 1<<40:
		return resting.Mul(s.support.Den).Cmp(base.Mul(s.support.Num)) >= 0
	}
	return new(big.Rat).SetFrac(resting.Big(), base.Big()).Cmp(big.NewRat(s.support.Num, s.support.Den)) >= 0
}

// Room returns the part of a space of the given size within which any piece in the corner
// has enough of the base under it, and stands.
func (s *Set) Room(b *Base, size model.Size) model.Size {
	x, y := min(b.Solid[axisX], size[axisX]), min(b.Solid[axisY], size[axisY])
	if need := s.support; need.Num > 0 {
		if x < size[axisX] && y < size[axisY] {
			// Each axis gets half of the slack: ((1 + m) / 2)^2 is at least m.
			need = model.Ratio{Num: need.Num + need.Den, Den: 2 * need.Den}
		}
		size[axisX], size[axisY] = longest(x, size[axisX], need), longest(y, size[axisY], need)
	}
	if s.stable {
		size[axisX], size[axisY] = longest(x, size[axisX], steadyShare), longest(y, size[axisY], steadyShare)
	}
	return size
}

// longest returns the longest length up to limit of which solid is at least the given share.
func longest(solid, limit int64, share model.Ratio) int64 {
	scaled := model.Product(solid, share.Den)
	if solid == limit || model.Product(limit, share.Num).Cmp(scaled) <= 0 {
		return limit
	}
	length, _ := bits.Div64(scaled.Hi, scaled.Lo, uint64(share.Num))
	return int64(length)
}

// LeastSupport returns the least part of a base of this area that must rest on other pieces.
func (s *Set) LeastSupport(area int64) int64 {
	need := model.Product(area, s.support.Num)
	least, rest := bits.Div64(need.Hi, need.Lo, uint64(s.support.Den))
	return max(1, int64(least+min(1, rest)))
}
