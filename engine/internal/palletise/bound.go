package palletise

import (
	"math/big"
	"slices"

	"github.com/cubage/cubage/engine/bound"
	"github.com/cubage/cubage/engine/model"
)

// provenBound holds for any way of building the pallets. Each argument is a plain problem, with no rules
// but sides and payloads, for which any plan with pallets gives a plan that is as good.
func (j *Job) provenBound() model.Decimal {
	if j.Scaled.Objective == model.Knapsack {
		return j.mostValue()
	}
	return j.leastCost()
}

func (j *Job) leastCost() model.Decimal {
	var cartons []model.Item
	byStop, volume := map[int][]model.Item{}, new(big.Rat)
	for i := range j.Scaled.Items {
		it := j.bare(i, j.Scaled.Due(i))
		cartons = append(cartons, it)
		if stop := j.Scaled.Items[i].Stop; !j.Problem.Items[i].Loose && *it.Quantity > 0 {
			byStop[stop] = append(byStop[stop], it)
			volume.Add(volume, product(it.Length, it.Width, it.Height, model.Int(int64(*it.Quantity))))
		}
	}
	pallets, spaces := 0, j.loadSpaces(nil)
	for _, items := range byStop {
		pallets += count(boundOf(model.Bins, spaces, items))
	}
	smallest, vehicles := j.smallestPallet(), j.bareVehicles()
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
	if j.allOnFloor() {
		raise(floors(vehicles), pieces(pallets, model.Int(1), smallest.Tare))
		return best
	}
	// Stacked or not, the pallets can be cut into slices as thin as the grid. Their heights add up to at
	// least the decks, and the cargo's volume over the largest area.
	largest, decimals := new(big.Rat), j.Scaled.LengthDecimals()
	for _, kind := range j.Problem.Pallets {
		largest = slices.MaxFunc([]*big.Rat{largest, product(kind.Length, kind.Width)}, (*big.Rat).Cmp)
		decimals = max(decimals, kind.Deck.Decimals())
		if kind.Obstacles != nil {
			return best // cargo on an obstacle may be off the grid
		}
	}
	heights := new(big.Rat).Quo(volume, largest)
	heights.Add(heights, product(smallest.Deck, model.Int(int64(pallets))))
	if slice := model.Fixed(1, decimals); decimals <= model.MaxDecimals {
		raise(vehicles, pieces(count(roundDown(heights.Quo(heights, slice.Rat()))), slice, model.Decimal{}))
	}
	return best
}

func (j *Job) mostValue() model.Decimal {
	var cartons []model.Item
	var total model.Uint128
	for i := range j.Scaled.Items {
		it := j.bare(i, j.Scaled.Items[i].Quantity)
		it.Value = j.Problem.Items[i].Value
		cartons, total = append(cartons, it), total.Add(j.Scaled.Profit(i).Mul(int64(*it.Quantity)))
	}
	best, vehicles := j.Scaled.UserValue(total.Big()), j.bareVehicles()
	lower := func(containers []model.Container) {
		if b := boundOf(model.Knapsack, containers, cartons); b.IsSet() {
			best = least(best, b)
		}
	}
	lower(vehicles)
	if j.allOnFloor() {
		// The floors have places for only so many pallets.
		smallest := j.smallestPallet()
		place := model.Item{
			Length: smallest.Length, Width: smallest.Width, Height: model.Int(1), Value: model.Int(1), Quantity: new(j.Scaled.Pieces()), Rotation: model.RotateUpright,
		}
		if places := boundOf(model.Knapsack, floors(vehicles), []model.Item{place}); places.IsSet() {
			lower(j.loadSpaces(new(count(places))))
		}
	}
	return best
}

// allOnFloor reports whether there is nothing for a pallet to rest on but the floor.
func (j *Job) allOnFloor() bool {
	return !slices.ContainsFunc(j.Problem.Pallets, func(p model.Pallet) bool { return p.Stackable }) &&
		!slices.ContainsFunc(j.Problem.Items, func(it model.Item) bool { return it.Loose }) &&
		!slices.ContainsFunc(j.Scaled.Containers, func(c model.ContainerType) bool {
			return slices.ContainsFunc(c.ObstacleList(), func(o model.ObstacleType) bool { return o.Stackable })
		})
}

// bare returns pieces of an item without its rules. They may also turn about z, as their pallet does.
func (j *Job) bare(item, quantity int) model.Item {
	it, length := &j.Scaled.Items[item], j.Scaled.UserLength
	bare := model.Item{
		Length: length(it.Size[model.X]), Width: length(it.Size[model.Y]), Height: length(it.Size[model.Z]),
		Weight: j.Problem.Items[item].Weight, Quantity: &quantity,
	}
	if it.Orientations&^model.Upright == 0 {
		bare.Rotation = model.RotateUpright
	}
	return bare
}

// bareVehicles returns the containers with their least prices, and without their equipment.
func (j *Job) bareVehicles() []model.Container {
	vehicles := make([]model.Container, len(j.Scaled.Containers))
	for v, c := range j.Scaled.Containers {
		given := &j.Problem.Containers[v]
		vehicles[v] = model.Container{Length: given.Length, Width: given.Width, Height: given.Height, MaxWeight: given.MaxWeight, Quantity: &c.Stock}
		if j.Scaled.Objective == model.Bins {
			vehicles[v].Cost = roundDown(j.Scaled.UserValue(big.NewInt(c.Cost)).Rat())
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
func (j *Job) loadSpaces(stock *int) (spaces []model.Container) {
	var headroom int64
	for v := range j.Scaled.Containers {
		if c := &j.Scaled.Containers[v]; c.Stock > 0 {
			headroom = max(headroom, clearance(c, model.Z))
		}
	}
	for _, kind := range j.Problem.Pallets {
		if height := least(kind.Height, minus(j.Scaled.UserLength(headroom), kind.Deck)); height.Sign() > 0 {
			spaces = append(spaces, model.Container{Length: kind.Length, Width: kind.Width, Height: height, MaxWeight: kind.MaxWeight, Quantity: stock})
		}
	}
	return spaces
}

// smallestPallet returns one that is no larger and no heavier than any type.
func (j *Job) smallestPallet() (smallest model.Pallet) {
	for t, kind := range j.Problem.Pallets {
		if kind.Length.Cmp(kind.Width) < 0 {
			kind.Length, kind.Width = kind.Width, kind.Length
		}
		if t == 0 {
			smallest = kind
		}
		smallest.Length, smallest.Width = least(smallest.Length, kind.Length), least(smallest.Width, kind.Width)
		smallest.Deck, smallest.Tare = least(smallest.Deck, kind.Deck), least(smallest.Tare, kind.Tare)
	}
	// Rounded up one by one, they could come to more than a pallet that is rounded as a whole.
	smallest.Deck, smallest.Tare = roundDown(smallest.Deck.Rat()), roundDown(smallest.Tare.Rat())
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
