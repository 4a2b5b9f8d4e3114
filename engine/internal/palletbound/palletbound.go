// Package palletbound bounds a problem with pallets, for any way of building them. Each argument is a plain
// problem, with no rules but sides and payloads, for which any plan with pallets gives a plan that is as good.
package palletbound

import (
	"math/big"
	"slices"

	"github.com/cubage/cubage/engine/bound"
	"github.com/cubage/cubage/engine/internal/decimals"
	"github.com/cubage/cubage/engine/model"
)

// Of returns an upper bound for Knapsack, and for Bins a lower one over complete plans. scaled is that of p.
func Of(p *model.Problem, scaled *model.Scaled) model.Decimal {
	r := relaxer{p, scaled}
	if scaled.Objective == model.Knapsack {
		return r.mostValue()
	}
	return r.leastCost()
}

// relaxer derives the plain problems.
type relaxer struct {
	problem *model.Problem
	scaled  *model.Scaled
}

func (r relaxer) leastCost() model.Decimal {
	var cartons []model.Item
	byStop, volume := map[int][]model.Item{}, new(big.Rat)
	for i := range r.scaled.Items {
		it := r.bare(i, r.scaled.Due(i))
		cartons = append(cartons, it)
		if stop := r.scaled.Items[i].Stop; !r.problem.Items[i].Loose && *it.Quantity > 0 {
			byStop[stop] = append(byStop[stop], it)
			volume.Add(volume, product(it.Length, it.Width, it.Height, model.Int(int64(*it.Quantity))))
		}
	}
	pallets, spaces := 0, r.loadSpaces(nil)
	for _, items := range byStop {
		pallets += count(boundOf(model.Bins, spaces, items))
	}
	smallest, vehicles := r.smallestPallet(), r.bareVehicles()
	pieces := func(n int, height, weight model.Decimal) []model.Item {
		return []model.Item{{Length: smallest.Length, Width: smallest.Width, Height: height, Weight: weight, Quantity: &n, Rotation: model.RotateUpright}}
	}

	best := model.Int(0)
	raise := func(vehicles []model.Container, items []model.Item) {
		if b := boundOf(model.Bins, vehicles, items); b.Cmp(best) > 0 {
			best = b
		}
	}
	// The cartons lie in the vehicles, and so do the empty pallets under them.
	raise(vehicles, cartons)
	if smallest.Deck.Sign() > 0 {
		raise(vehicles, append(cartons, pieces(pallets, smallest.Deck, smallest.Tare)...))
	}
	if r.allOnFloor() {
		raise(floors(vehicles), pieces(pallets, model.Int(1), smallest.Tare))
		return best
	}
	// Stacked or not, the pallets can be cut into slices as thin as the grid. Their heights add up to at
	// least the decks, and the cargo's volume over the largest area.
	largest, grid := new(big.Rat), r.scaled.LengthDecimals()
	for _, kind := range r.problem.Pallets {
		largest = slices.MaxFunc([]*big.Rat{largest, product(kind.Length, kind.Width)}, (*big.Rat).Cmp)
		grid = max(grid, kind.Deck.Decimals())
		if kind.Obstacles != nil {
			return best // cargo on an obstacle may be off the grid
		}
	}
	heights := new(big.Rat).Quo(volume, largest)
	heights.Add(heights, product(smallest.Deck, model.Int(int64(pallets))))
	if slice := model.Fixed(1, grid); grid <= model.MaxDecimals {
		raise(vehicles, pieces(count(decimals.RoundDown(heights.Quo(heights, slice.Rat()))), slice, model.Decimal{}))
	}
	return best
}

func (r relaxer) mostValue() model.Decimal {
	var cartons []model.Item
	var total model.Uint128
	for i := range r.scaled.Items {
		it := r.bare(i, r.scaled.Items[i].Quantity)
		it.Value = r.problem.Items[i].Value
		cartons, total = append(cartons, it), total.Add(r.scaled.Profit(i).Mul(int64(*it.Quantity)))
	}
	best, vehicles := r.scaled.UserValue(total.Big()), r.bareVehicles()
	lower := func(containers []model.Container) {
		if b := boundOf(model.Knapsack, containers, cartons); b.IsSet() {
			best = decimals.Least(best, b)
		}
	}
	lower(vehicles)
	if r.allOnFloor() {
		// The floors have places for only so many pallets.
		smallest := r.smallestPallet()
		place := model.Item{
			Length: smallest.Length, Width: smallest.Width, Height: model.Int(1), Value: model.Int(1), Quantity: new(r.scaled.Pieces()), Rotation: model.RotateUpright,
		}
		if places := boundOf(model.Knapsack, floors(vehicles), []model.Item{place}); places.IsSet() {
			lower(r.loadSpaces(new(count(places))))
		}
	}
	return best
}

// allOnFloor reports whether there is nothing for a pallet to rest on but the floor.
func (r relaxer) allOnFloor() bool {
	return !slices.ContainsFunc(r.problem.Pallets, func(p model.Pallet) bool { return p.Stackable }) &&
		!slices.ContainsFunc(r.problem.Items, func(it model.Item) bool { return it.Loose }) &&
		!slices.ContainsFunc(r.scaled.Containers, func(c model.ContainerType) bool {
			return slices.ContainsFunc(c.ObstacleList(), func(o model.ObstacleType) bool { return o.Stackable })
		})
}

// bare returns pieces of an item without its rules. They may also turn about z, as their pallet does.
func (r relaxer) bare(item, quantity int) model.Item {
	it, length := &r.scaled.Items[item], r.scaled.UserLength
	bare := model.Item{
		Length: length(it.Size[model.X]), Width: length(it.Size[model.Y]), Height: length(it.Size[model.Z]),
		Weight: r.problem.Items[item].Weight, Quantity: &quantity,
	}
	if it.Orientations&^model.Upright == 0 {
		bare.Rotation = model.RotateUpright
	}
	return bare
}

// bareVehicles returns the containers with their least prices, and without their equipment.
func (r relaxer) bareVehicles() []model.Container {
	vehicles := make([]model.Container, len(r.scaled.Containers))
	for v, c := range r.scaled.Containers {
		given := &r.problem.Containers[v]
		vehicles[v] = model.Container{Length: given.Length, Width: given.Width, Height: given.Height, MaxWeight: given.MaxWeight, Quantity: &c.Stock}
		if r.scaled.Objective == model.Bins {
			vehicles[v].Cost = decimals.RoundDown(r.scaled.UserValue(big.NewInt(c.Cost)).Rat())
		}
	}
	return vehicles
}

// floors returns the vehicles with room for one layer of pieces of height 1.
func floors(vehicles []model.Container) []model.Container {
	vehicles = slices.Clone(vehicles)
	for v := range vehicles {
		vehicles[v].Height = model.Int(1)
	}
	return vehicles
}

// loadSpaces returns the room on each type of pallet, as far as the highest vehicle or door allows.
func (r relaxer) loadSpaces(stock *int) (spaces []model.Container) {
	var headroom int64
	for v := range r.scaled.Containers {
		if c := &r.scaled.Containers[v]; c.Stock > 0 {
			headroom = max(headroom, c.Clearance(model.Z))
		}
	}
	for _, kind := range r.problem.Pallets {
		if height := decimals.Least(kind.Height, decimals.Minus(r.scaled.UserLength(headroom), kind.Deck)); height.Sign() > 0 {
			spaces = append(spaces, model.Container{Length: kind.Length, Width: kind.Width, Height: height, MaxWeight: kind.MaxWeight, Quantity: stock})
		}
	}
	return spaces
}

// smallestPallet returns one that is no larger and no heavier than any type.
func (r relaxer) smallestPallet() (smallest model.Pallet) {
	for t, kind := range r.problem.Pallets {
		if kind.Length.Cmp(kind.Width) < 0 {
			kind.Length, kind.Width = kind.Width, kind.Length
		}
		if t == 0 {
			smallest = kind
		}
		smallest.Length, smallest.Width = decimals.Least(smallest.Length, kind.Length), decimals.Least(smallest.Width, kind.Width)
		smallest.Deck, smallest.Tare = decimals.Least(smallest.Deck, kind.Deck), decimals.Least(smallest.Tare, kind.Tare)
	}
	// Rounded up one by one, they could come to more than a pallet that is rounded as a whole.
	smallest.Deck, smallest.Tare = decimals.RoundDown(smallest.Deck.Rat()), decimals.RoundDown(smallest.Tare.Rat())
	return smallest
}

// boundOf bounds a plain problem, less the items that fit nothing in stock. For a problem past
// the limits on size it returns an unset number, which reads as 0.
func boundOf(objective model.Objective, containers []model.Container, items []model.Item) model.Decimal {
	scaled, err := model.Scale(&model.Problem{Objective: objective, Containers: containers, Items: items}, 0)
	if err != nil {
		return model.Decimal{}
	}
	in := scaled.Instance
	in.Containers = slices.DeleteFunc(in.Containers, func(c model.ContainerType) bool { return c.Stock == 0 })
	in.Items = slices.DeleteFunc(in.Items, func(it model.ItemType) bool {
		return it.Quantity == 0 || !slices.ContainsFunc(in.Containers, func(c model.ContainerType) bool { return it.Fits(&c) })
	})
	if len(in.Items) == 0 {
		return model.Int(0)
	}
	return scaled.UserValue(bound.Of(&in))
}

// count rounds down, to no more pieces than a problem may have.
func count(d model.Decimal) int { return int(min(d.Float64(), model.MaxPieces)) }

func product(factors ...model.Decimal) *big.Rat {
	p := big.NewRat(1, 1)
	for _, f := range factors {
		p.Mul(p, f.Rat())
	}
	return p
}
