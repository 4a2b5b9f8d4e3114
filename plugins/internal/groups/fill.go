package groups

import (
	"cmp"
	"math"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

const (
	// typesTried is the most container types of each ranking that are tried for one load.
	typesTried = 4
	// slack keeps float sums from refusing an exact fit. The placement method has the last word.
	slack = 1 + 1e-9
)

// Load is one container with whole units.
type Load struct {
	model.Load
	Lots []Lot
	Totals
}

// Filler fills one container after another.
type Filler struct {
	*Cargo
	// Place lays out as much of some lots in a container as it can, and may break groups.
	// If it is nil, whatever is chosen is taken to fit, and loads have no boxes.
	Place func(container int, lots []Lot) []model.Box
	// Stop reports whether to leave all that is left unpacked.
	Stop func() bool

	Share   float64   // of a container's room that is offered cargo
	Surplus float64   // how many times the room that groups leave is offered in other pieces
	Tries   int       // layouts of one container, after which the best so far stands
	Bias    []float64 // by container type: a factor on its price; nil for none
	// GroupsOnly ends the filling once only pieces outside the groups are left.
	GroupsOnly bool

	byPrice, byThrift, byRoom []int
}

// NewFiller returns a filler that offers each container as much as it has room for.
func (c *Cargo) NewFiller(stop func() bool) *Filler {
	f := &Filler{Cargo: c, Stop: stop, Share: 1, Surplus: 1, Tries: 6}
	ranked := func(key func(t int, cost float64) float64) []int {
		types := make([]int, len(c.in.Containers))
		for t := range types {
			types[t] = t
		}
		slices.SortStableFunc(types, func(t, u int) int {
			return cmp.Or(cmp.Compare(key(t, float64(c.in.Containers[t].Cost)), key(u, float64(c.in.Containers[u].Cost))), cmp.Compare(c.Room(t), c.Room(u)))
		})
		return types
	}
	f.byPrice = ranked(func(_ int, cost float64) float64 { return cost })
	f.byThrift = ranked(func(t int, cost float64) float64 { return cost / c.Room(t) })
	f.byRoom = ranked(func(t int, _ float64) float64 { return -c.Room(t) })
	return f
}

// Sort orders lots by falling key. Under Bins the groups come first, since other pieces can fill any gap.
func (c *Cargo) Sort(lots []Lot, key func(u *Unit) float64) {
	type keyed struct {
		Lot
		late int
		key  float64
	}
	all := make([]keyed, len(lots))
	for k, l := range lots {
		all[k] = keyed{Lot: l, key: key(&c.Units[l.Unit])}
		if c.in.Objective != model.Knapsack && !c.Units[l.Unit].Grouped {
			all[k].late = 1
		}
	}
	slices.SortFunc(all, func(a, b keyed) int { return cmp.Or(a.late-b.late, cmp.Compare(b.key, a.key), a.Unit-b.Unit) })
	for k := range all {
		lots[k] = all[k].Lot
	}
}

// Fill loads lots of different units, and returns the loads and what is left. Each container starts with the
// first lot that is left. It counts down the stock.
func (f *Filler) Fill(lots []Lot, stock []int) (loads []Load, left []Lot) {
	q := f.newQueue(slices.Clone(lots))
	containers := 0
	for _, n := range stock {
		containers += n
	}
	for first := 0; first < len(q.lots) && len(loads) < containers && (q.groups > 0 || !f.GroupsOnly) && !f.Stop(); {
		if q.lots[first].Count == 0 {
			first++
			continue
		}
		load, found := f.loadWith(q, first, stock)
		if !found {
			left = append(left, q.lots[first])
			q.take(q.lots[first])
			continue
		}
		for _, l := range load.Lots {
			q.take(l)
		}
		stock[load.Container]--
		loads = append(loads, load)
	}
	return loads, Merge(append(left, q.lots...))
}

// loadWith loads the type that promises most for its price, among those that may take the lot at a place in the queue.
func (f *Filler) loadWith(q *queue, first int, stock []int) (Load, bool) {
	seed := []Lot{{q.lots[first].Unit, 1}}
	var types []int
	for _, ranking := range [][]int{f.byThrift, f.byPrice, f.byRoom} {
		types = append(types, f.typesFor(seed, ranking, stock)...)
	}
	slices.Sort(types)
	types = slices.Compact(types)
	if len(types) > 1 {
		rate := map[int]float64{}
		for _, t := range types {
			rate[t] = f.rate(t, f.Sum(f.choose(q, t, seed, f.Share*f.Room(t), 1, nil)))
		}
		slices.SortStableFunc(types, func(t, u int) int { return cmp.Or(cmp.Compare(rate[t], rate[u]), cmp.Compare(f.Room(t), f.Room(u))) })
	}
	for _, t := range types {
		if load, found := f.load(q, t, seed); found {
			return f.cheaper(load, stock), true
		}
	}
	return Load{}, false
}

// rate is what a container costs for each unit of its cargo. In a knapsack it costs its room.
func (f *Filler) rate(container int, cargo Totals) float64 {
	price := f.Room(container)
	if f.in.Objective == model.Bins {
		price = f.Price(container, cargo) + 1e-9
	}
	if f.Bias != nil {
		price *= f.Bias[container]
	}
	return price / cargo.Volume
}

// typesFor returns the first few types of a ranking that are in stock and may take the lots.
func (f *Filler) typesFor(lots []Lot, ranking, stock []int) (types []int) {
	total := f.Sum(lots)
	for _, t := range ranking {
		if stock[t] == 0 || total.Weight > slack*float64(f.in.Containers[t].MaxWeight) || total.Volume > slack*f.Room(t) {
			continue
		}
		if !slices.ContainsFunc(lots, func(l Lot) bool { return !f.PiecesFit(l.Unit, t) }) {
			types = append(types, t)
		}
		if len(types) == typesTried {
			break
		}
	}
	return types
}

// PiecesFit reports whether each piece of a unit, by itself, fits a container type.
func (c *Cargo) PiecesFit(unit, container int) bool {
	return !slices.ContainsFunc(c.Units[unit].Items, func(i int) bool { return !c.in.Items[i].Fits(&c.in.Containers[container]) })
}

// cheaper moves a load to the cheapest type that is found to take it.
func (f *Filler) cheaper(load Load, stock []int) Load {
	if f.in.Objective != model.Bins || len(stock) == 1 {
		return load
	}
	for _, t := range f.typesFor(load.Lots, f.byPrice, stock) {
		saves := cmp.Or(cmp.Compare(f.Price(t, load.Totals), f.Price(load.Container, load.Totals)), cmp.Compare(f.Room(t), f.Room(load.Container))) < 0
		if !saves || f.Place == nil && load.Volume > slack*f.Share*f.Room(t) {
			continue
		}
		if moved, broken := f.place(t, load.Lots); len(broken) == 0 && slices.Equal(moved.Lots, load.Lots) {
			return moved
		}
	}
	return load
}

// place returns the load that the placement method makes of some lots, and the groups of which it has only a part.
func (f *Filler) place(container int, lots []Lot) (load Load, broken []int) {
	load.Container, load.Lots = container, Merge(lots)
	if f.Place != nil {
		load.Boxes = f.Place(container, load.Lots)
		load.Lots, broken = f.Lots(load.Boxes)
	}
	load.Totals = f.Sum(load.Lots)
	return load, broken
}

// load fills one container around a first unit. It offers less after a layout that breaks a group, and more after
// one that has room for all, until the tries are used up.
func (f *Filler) load(q *queue, container int, seed []Lot) (best Load, found bool) {
	kept, refused := seed, map[int]bool{}
	most := f.Share * f.Room(container)
	volume, surplus, cut := most, f.Surplus, 0.01
	for try := 0; (!found || try < f.Tries) && !f.Stop(); try++ {
		lots := f.choose(q, container, kept, volume, surplus, refused)
		if found && len(lots) == len(kept) {
			if volume >= most {
				break
			}
			volume = most
			continue
		}
		load, broken := f.place(container, lots)
		if len(broken) == 0 && load.has(seed[0].Unit, f.Cargo) {
			if !found || load.Profit > best.Profit {
				best, found = load, true
			}
			if f.Place == nil || surplus > 1 && load.Volume < f.Sum(lots).Volume/slack && slices.ContainsFunc(load.Lots, f.loose) {
				break
			}
			f.refuseMissing(lots[len(kept):], &load, refused)
			kept, volume = best.Lots, (best.Volume+most)/2
			continue
		}
		if len(lots) == len(kept) {
			break
		}
		f.refuseOne(lots[len(kept):], broken, refused)
		volume = min(volume, f.Sum(lots).Volume, load.Volume+f.volumeOfBroken(load.Boxes, broken)) * max(0, 1-cut)
		if found {
			volume = max(volume, (best.Volume+f.Sum(lots).Volume)/2)
		}
		surplus, cut = 1, 2.5*cut
	}
	return best, found
}

func (c *Cargo) loose(l Lot) bool { return !c.Units[l.Unit].Grouped }

// has reports whether a load has the group that it was begun with. Any piece will do in place of one outside the groups.
func (l *Load) has(unit int, c *Cargo) bool {
	return len(l.Lots) > 0 && (!c.Units[unit].Grouped || slices.Contains(l.Lots, Lot{unit, 1}))
}

func (c *Cargo) volumeOfBroken(boxes []model.Box, broken []int) (volume float64) {
	for b := range boxes {
		if _, is := slices.BinarySearch(broken, c.unitOf[boxes[b].Item]); is {
			volume += boxes[b].Size.Volume().Float64()
		}
	}
	return volume
}

// refuseMissing rules out the units of which a layout did not take all.
func (f *Filler) refuseMissing(added []Lot, load *Load, refused map[int]bool) {
	for _, l := range added {
		k, has := slices.BinarySearchFunc(load.Lots, l.Unit, func(other Lot, unit int) int { return other.Unit - unit })
		if !has || load.Lots[k].Count < l.Count {
			refused[l.Unit] = true
		}
	}
}

// refuseOne rules out the last group that was added and broken, or else the last unit. Where pieces outside the groups
// were added, they may have taken the room, and there is no blame on a group yet.
func (f *Filler) refuseOne(added []Lot, broken []int, refused map[int]bool) {
	blamed := added[len(added)-1].Unit
	if !slices.ContainsFunc(added, f.loose) {
		for _, l := range added {
			if _, is := slices.BinarySearch(broken, l.Unit); is {
				blamed = l.Unit
			}
		}
	} else if len(added) > 1 || added[0].Count > 1 {
		return
	}
	refused[blamed] = true
}

// choose returns the kept lots, followed by those of the queue that may join them within a volume.
func (f *Filler) choose(q *queue, container int, kept []Lot, volume, surplus float64, refused map[int]bool) []Lot {
	lots, total, have := slices.Clone(kept), f.Sum(kept), make(map[int]int, len(kept))
	room, payload := slack*volume-total.Volume, slack*float64(f.in.Containers[container].MaxWeight)-total.Weight
	var classes []int32
	for _, l := range kept {
		have[l.Unit] = l.Count
		classes = withClasses(classes, &f.Units[l.Unit])
	}
	misses := 0
	for k := q.next(0, room, payload); k >= 0 && misses < 32+4*len(lots); k = q.next(k+1, room, payload) {
		l := q.lots[k]
		u := &f.Units[l.Unit]
		if limit := f.in.Items[u.Items[0]].MaxPerContainer; limit > 0 && !u.Grouped {
			l.Count = min(l.Count, int(limit))
		}
		l.Count -= have[l.Unit]
		if l.Count <= 0 || refused[l.Unit] || !f.PiecesFit(l.Unit, container) || f.clashes(classes, u) {
			misses++
			continue
		}
		volume, weight := u.Volume, u.Weight
		if !u.Grouped {
			volume, weight = volume/surplus, weight/surplus
		}
		l.Count = int(min(float64(l.Count), math.Floor(room/volume), math.Floor((payload+1e-9)/(weight+1e-18))))
		if l.Count > 0 {
			lots, classes = append(lots, l), withClasses(classes, u)
			room, payload = room-float64(l.Count)*volume, payload-float64(l.Count)*weight
		}
	}
	return lots
}

func withClasses(classes []int32, u *Unit) []int32 {
	for _, class := range u.classes {
		if !slices.Contains(classes, class) {
			classes = append(classes, class)
		}
	}
	return classes
}

func (c *Cargo) clashes(classes []int32, u *Unit) bool {
	return slices.ContainsFunc(u.classes, func(a int32) bool {
		return slices.ContainsFunc(classes, func(b int32) bool { return c.in.KeptApart(a, b) })
	})
}

// Stock returns how many containers of each type a plan may use.
func Stock(in *model.Instance) []int {
	stock := make([]int, len(in.Containers))
	for t := range stock {
		stock[t] = in.Containers[t].Stock
		if in.Objective == model.Strip || in.Objective == model.BoundingBox {
			stock[t] = min(stock[t], 1)
		}
	}
	return stock
}

// PlanOf returns the plan of some loads.
func PlanOf(loads []Load) *model.Plan {
	plan := &model.Plan{Loads: make([]model.Load, len(loads))}
	for l := range loads {
		plan.Loads[l] = loads[l].Load
	}
	return plan
}
