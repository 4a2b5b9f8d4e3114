package facts

import (
	"math"

	"github.com/cubage/cubage/engine/internal/boxtree"
	"github.com/cubage/cubage/engine/internal/statics"
	"github.com/cubage/cubage/engine/model"
)

// maxContacts bounds the work on a load of so many pieces. Crossed layers of rods have a contact for each pair.
func maxContacts(pieces int) int { return 10_000 + 16*pieces }

// support sets the weakest support, unless the load has too many contacts to find it.
func (l *load) support(stacked bool) {
	support, known := 1.0, true
	if stacked && l.verified() {
		support = l.verifiedSupport[l.index]
	} else if stacked {
		support, _, known = l.weakestSupport()
	}
	if known {
		// Rounded down, past the float's own error, so that it never overstates.
		l.out.WeakestSupport = model.Fixed(int64(support*1e4+1e-9), 4)
	}
	// Whole bases pass every force straight down. A float shows that only for areas that it holds exactly.
	whole := support == 1 && model.Product(l.Size[model.X], l.Size[model.Y]).Float64() < 1<<53
	l.needsForces = stacked && !whole
}

// roundedSupport returns the weakest support as it is reported, and 0 if that is not known.
func (l *load) roundedSupport() float64 {
	tenThousandths, _ := l.out.WeakestSupport.Scaled(4)
	return float64(tenThousandths) / 1e4
}

func (s *survey) verified() bool { return s.verifiedSupport != nil }

func (l *load) stability() (model.Stability, *model.Piece) {
	switch {
	case !l.needsForces, l.Stable && l.verified():
		return model.StandsProven, nil
	case !l.Stable && (!l.affordsStability || !l.hasFewContacts()), !l.goesOn():
		return model.StandsNotChecked, nil
	}
	verdict, piece := statics.StandsMetered(&l.Instance, l.Load, &l.work)
	if verdict == statics.Proven {
		return model.StandsProven, nil
	}
	if verdict == statics.Unproven && !l.goesOn() {
		return model.StandsNotChecked, nil
	}
	at := &model.Piece{Step: piece + 1, Item: l.ItemID(l.Boxes[piece].Item)}
	if verdict == statics.Tips {
		return model.StandsTips, at
	}
	return model.StandsNotShown, at
}

func (l *load) hasFewContacts() bool {
	if !l.verified() {
		return l.out.WeakestSupport.IsSet()
	}
	// No three pieces all touch each other, so at most a quarter of all pairs do.
	if n := len(l.Boxes) + len(l.container().ObstacleList()); n/2*(n/2+1) <= maxContacts(len(l.Boxes)) {
		return true
	}
	if l.levelPairs() <= maxContacts(len(l.Boxes)) {
		return true
	}
	_, _, counted := l.weakestSupport()
	return counted
}

// levelPairs counts the pairs of a top and a base at the same height, which is quicker than finding those that touch.
func (l *load) levelPairs() (pairs int) {
	tops := make(map[int64]int, len(l.Boxes)/4)
	for _, box := range boxtree.WithObstacles(l.Boxes, l.container()) {
		tops[box.Pos[model.Z]+box.Size[model.Z]]++
	}
	for i := range l.Boxes {
		pairs += tops[l.Boxes[i].Pos[model.Z]]
	}
	return pairs
}

// weakestSupport returns the least share of any base that rests on something, and that piece.
// It gives up past maxContacts, or when the context has ended.
func (l *load) weakestSupport() (weakest float64, piece int, counted bool) {
	if !l.goesOn() {
		return 0, 0, false
	}
	all := boxtree.WithObstacles(l.Boxes, l.container())
	tree, left := boxtree.New(all), maxContacts(len(l.Boxes))
	defer tree.Release()
	weakest = 1
	for i := range l.Boxes {
		under := boxtree.Of(&all[i])
		z := under.Low[model.Z]
		if z == 0 {
			continue
		}
		under.Low[model.Z], under.High[model.Z] = z-1, z
		var resting model.Uint128
		tree.Search(under, 0, func(j int, _ int64) int64 {
			if carrier := boxtree.Of(&all[j]); carrier.High[model.Z] == z {
				resting = resting.Add(under.Footprint(&carrier))
			}
			left--
			return 0
		})
		if left < 0 || !l.goesOn() {
			return 0, 0, false
		}
		if support := resting.Float64() / under.Footprint(&under).Float64(); support < weakest {
			weakest, piece = support, i
		}
	}
	return weakest, piece, true
}

func (l *load) needsReach() bool { return l.use == vehicle || l.Reach != nil }

// longestReach returns how far a piece goes in past earlier ones that are in its lane, and not above it.
// It is unset if the context has ended.
func (l *load) longestReach() model.Decimal {
	var tree *boxtree.Tree // the key of a piece that is in is the x at which it ends
	var longest, farthest int64
	entered := 0
	for i := range l.Boxes {
		if !l.goesOn() {
			return model.Decimal{}
		}
		lane := boxtree.Of(&l.Boxes[i])
		end := lane.High[model.X]
		farthest = max(farthest, end)
		if farthest-end <= longest {
			continue
		}
		if tree == nil {
			tree = boxtree.New(l.Boxes)
		}
		for ; entered < i; entered++ {
			tree.Raise(entered, l.Boxes[entered].End()[model.X])
		}
		lane.High[model.X], lane.Low[model.Z] = math.MaxInt64, 0
		tree.Search(lane, end+longest+1, func(_ int, far int64) int64 {
			longest = far - end
			return far + 1
		})
	}
	return l.UserLength(longest)
}
