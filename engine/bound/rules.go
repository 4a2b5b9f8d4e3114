package bound

import (
	"math/big"
	"slices"

	"github.com/cubage/cubage/engine/internal/statics"
	"github.com/cubage/cubage/engine/model"
)

// OfPart is Of without the arguments that further pieces could undo by carrying these ones. So if
// it refutes some containers for an instance, they take no load that includes its pieces either.
func OfPart(in *model.Instance) *big.Int { return of(in, false) }

// byPlacement returns the tightest of the bounds that ask where pieces can stand.
func byPlacement(in *model.Instance, complete bool) *big.Int {
	types := slices.DeleteFunc(slices.Clone(in.Containers), func(c model.ContainerType) bool { return c.Stock <= 0 })
	if len(types) == 0 || len(in.Items) == 0 {
		return new(big.Int)
	}
	for t := range types {
		types[t].MaxFill = model.Ratio{} // the arguments below enlarge pieces, which must still fit
	}
	l := throughDoors(loadOf(in), types)
	limitByAxles(types, l.weight())
	// These two come first, since byGeometry changes the load and the types.
	others := byLayers(in, l, types, complete)
	others = append(others, byFloor(in, l, types, complete)...)
	others = append(others, byOpenFill(in)...)
	best := byGeometry(in, l, types)
	for _, other := range others {
		if in.Objective == model.Knapsack {
			best = smaller(best, other)
		} else {
			best = larger(best, other)
		}
	}
	return best
}

// throughDoors takes from each item the orientations that get into no container. No plan uses them.
func throughDoors(l load, types []model.ContainerType) load {
	const maxChecks = 1 << 22
	if len(l)*len(types) > maxChecks || !slices.ContainsFunc(types, func(c model.ContainerType) bool { return c.Door != model.Size{} }) {
		return l
	}
	for i, p := range l {
		var buf [6]model.Size
		all := p.shapes(&buf, model.Size{})
		passing := slices.DeleteFunc(all, func(s model.Size) bool {
			return !slices.ContainsFunc(types, func(c model.ContainerType) bool { return s.Within(c.Size) && s.Within(c.Door) })
		})
		if len(passing) > 0 && len(passing) < len(all) {
			narrowed := *p.ItemType
			narrowed.Orientations = model.OrientationsOf(p.Size, passing...)
			l[i].ItemType = &narrowed
		}
	}
	return l
}

// limitByAxles lowers each payload to the heaviest cargo that the axles can carry at departure,
// with its centre of gravity at the best point of the length, whole or not.
func limitByAxles(types []model.ContainerType, allCargo int64) {
	for t := range types {
		if c := &types[t]; c.Axles != nil && c.Size[model.X] > 0 {
			if _, heaviest := statics.AxleLimits(c).Weights(c.Size[model.X]); heaviest < allCargo {
				c.MaxWeight = min(c.MaxWeight, max(0, heaviest))
			}
		}
	}
}

// flatten returns the pieces with a height of 1 and a base that lies within the base of each of
// their shapes. If their bases cannot overlap in a plan, these fit a flat container.
func (p lot) flatten(limits model.Size) lot {
	base := model.Size{ceiling, ceiling, 1}
	var lengthwise, crosswise bool
	var buf [6]model.Size
	for _, s := range p.shapes(&buf, limits) {
		base[0], base[1] = min(base[0], max(s[0], s[1])), min(base[1], s[0], s[1])
		lengthwise, crosswise = lengthwise || s[0] > s[1], crosswise || s[0] < s[1]
	}
	flat := &model.ItemType{Size: base, Weight: p.Weight, Value: p.Value, Orientations: model.LWH}
	if lengthwise && crosswise {
		flat.Orientations = model.Upright
	} else if crosswise {
		flat.Size[0], flat.Size[1] = base[1], base[0]
	}
	return lot{flat, p.count}
}

// floorOf returns a container of the same floor, with a height of 1.
func floorOf(c model.ContainerType) model.ContainerType {
	return model.ContainerType{Size: model.Size{c.Size[model.X], c.Size[model.Y], 1}, MaxWeight: c.MaxWeight, Cost: c.Cost, Stock: c.Stock}
}

// profitOf returns what so many pieces add to the value of a knapsack.
func profitOf(p lot, count int64, valued bool) model.Uint128 {
	if valued {
		return wide(p.Value).Mul(count)
	}
	return p.Size.Volume().Mul(count)
}

// carryingObstacles reports whether a piece could rest on an obstacle of any container.
func carryingObstacles(types []model.ContainerType) bool {
	return slices.ContainsFunc(types, func(c model.ContainerType) bool {
		return slices.ContainsFunc(c.ObstacleList(), func(o model.ObstacleType) bool { return o.Stackable })
	})
}
