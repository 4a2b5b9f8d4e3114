package walls

import (
	"cmp"
	"context"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/rules"
	"github.com/cubage/cubage/plugins/internal/subproblem"
)

const (
	// hopedFill is what a container type is expected to reach until it has been tried.
	hopedFill = 0.9
	// typeTrials is the most types that are tried for one load.
	typeTrials = 5
	// mergedLoads is the most loads at the end of a plan that are tried in one container.
	mergedLoads = 4
	// itemWork is the cost of packing an item, in looks at a container type.
	itemWork = 200
)

// fleet chooses a container type for each load, by cost over the volume that it takes.
type fleet struct {
	*packer
	stock  []int
	yield  []float64 // the volume that a type took when last tried, or is hoped to
	all    []int     // the types
	used   []int     // those in the plan
	credit int       // work left for comparing types
}

func packFleet(ctx context.Context, in *model.Instance) *model.Plan {
	return packShare(ctx, in, wholeOf(in))
}

// packShare packs a share of the pieces into a share of the stock.
func packShare(ctx context.Context, in *model.Instance, sh share) *model.Plan {
	n := len(in.Containers)
	f := fleet{stock: make([]int, n), yield: make([]float64, n), credit: itemWork * (2000 + in.Pieces()/4)}
	var roomiest model.ContainerType
	for t, c := range in.Containers {
		if f.stock[t] = sh.stock(t); f.stock[t] > 0 {
			f.all = append(f.all, t)
			roomiest.MaxWeight = max(roomiest.MaxWeight, c.MaxWeight)
			for axis, side := range c.Size {
				roomiest.Size[axis] = max(roomiest.Size[axis], side)
			}
		}
	}
	plan := &model.Plan{}
	if len(f.all) == 0 {
		return plan
	}
	f.packer = newPackerOf(ctx, in, roomiest, sh.pieces)
	for _, t := range f.all {
		f.yield[t] = capacity(&in.Containers[t], f.density)
	}
	for len(f.all) > 0 && ctx.Err() == nil {
		item := f.next()
		if item == noItem {
			break
		}
		if t := f.choose(item); t < 0 {
			f.take(item, f.left[item])
		} else {
			plan.Loads = append(plan.Loads, f.loadBest(t, item))
		}
	}
	if in.Objective == model.Bins && n > 1 {
		f.mergeLast(plan)
	}
	return plan
}

// capacity returns the volume of goods of the given density that a type can be hoped to take.
func capacity(c *model.ContainerType, density float64) float64 {
	v := hopedFill * volume(c.Size)
	if c.MaxFill.Num > 0 {
		v = min(v, c.MaxVolume().Float64())
	}
	if density*v > float64(c.MaxWeight) {
		return float64(c.MaxWeight) / density
	}
	return v
}

// choose returns the best type in stock that takes the item, or -1.
func (f *fleet) choose(item int32) int {
	if f.credit <= 0 {
		if t := f.cheapest(f.used, item); t >= 0 {
			return t
		}
	}
	f.credit -= len(f.all)
	return f.cheapest(f.all, item)
}

func (f *fleet) cheapest(types []int, item int32) int {
	best, bestRate, bestYield := -1, 0.0, 0.0
	for _, t := range types {
		c := &f.in.Containers[t]
		yield := max(min(f.yield[t], f.volume), 1)
		rate := 1 / yield
		if f.in.Objective == model.Bins {
			rate *= float64(c.Price(int64(min(yield*f.density, float64(c.MaxWeight), 1<<62))))
		}
		if best >= 0 && (rate > bestRate || rate == bestRate &&
			cmp.Or(cmp.Compare(bestYield, yield), cmp.Compare(volume(c.Size), volume(f.in.Containers[best].Size))) >= 0) {
			continue
		}
		if f.stock[t] > 0 && volume(c.Size)*(1+1e-9) >= f.volumes[item] && f.in.Items[item].Fits(c) && f.takesAlone(t, item) {
			best, bestRate, bestYield = t, rate, yield
		}
	}
	return best
}

// takesAlone reports whether one piece of an item that fits a type is a legal load of it.
// That makes sure that a load chosen for the item is not empty.
func (f *fleet) takesAlone(t int, item int32) bool {
	hold := rules.HoldOf(f.in, t)
	if f.rules.WeightLimits(&hold) == nil && hold.Obstacles == nil {
		return true
	}
	_, legal := f.rules.Alone(&hold, int(item))
	return legal
}

// loadBest loads type t, or another one if t turns out to take less than was hoped.
func (f *fleet) loadBest(t int, item int32) model.Load {
	// The type was chosen for this item, so the item goes in. With one type the choice is free.
	var boxes []model.Box
	for trial := 1; ; trial++ {
		hold, before := rules.HoldOf(f.in, t), f.volume
		boxes = f.load(&hold, item, len(f.stock) > 1)
		packed := 0.0
		for i := range boxes {
			packed += f.volumes[boxes[i].Item]
		}
		hoped := min(f.yield[t], before)
		f.yield[t] = packed
		if packed >= 0.95*hoped || trial == typeTrials || f.credit <= 0 || f.in.Objective != model.Bins {
			break
		}
		after := f.volume
		f.volume = before
		other := f.choose(item)
		f.volume = after
		if other == t {
			break
		}
		f.credit -= itemWork * (len(boxes) + f.unload(boxes)/4)
		f.boxes = f.boxes[:len(f.boxes)-len(boxes)]
		t = other
	}
	if !slices.Contains(f.used, t) {
		f.used = append(f.used, t)
	}
	f.stock[t]--
	if f.stock[t] == 0 {
		spent := func(u int) bool { return u == t }
		f.all, f.used = slices.DeleteFunc(f.all, spent), slices.DeleteFunc(f.used, spent)
	}
	return model.Load{Container: t, Boxes: boxes}
}

// mergeLast moves the last load, and then the last few together, to the cheapest type that takes them.
func (f *fleet) mergeLast(plan *model.Plan) {
	for n := 1; n <= min(mergedLoads, len(plan.Loads)); n++ {
		kept := len(plan.Loads) - n
		last := plan.Loads[kept:]
		for _, load := range last {
			f.stock[load.Container]++
		}
		if merged, ok := f.merge(last); ok {
			plan.Loads = append(plan.Loads[:kept], merged)
			n = 1
		}
		for _, load := range plan.Loads[kept:] {
			f.stock[load.Container]--
		}
	}
}

// merge looks for one container that takes the loads and is cheaper, or as cheap and smaller.
func (f *fleet) merge(loads []model.Load) (merged model.Load, ok bool) {
	types := f.substitutes(loads)
	if len(types) == 0 {
		return merged, false
	}
	goods, index := subproblem.Of(f.in), map[int]int{}
	for _, load := range loads {
		for i := range load.Boxes {
			item := load.Boxes[i].Item
			if _, seen := index[item]; !seen {
				index[item] = len(goods.Items)
				goods.Add(item, 0)
			}
			goods.Items[index[item]].Quantity++
		}
	}
	types = slices.DeleteFunc(types, func(t int) bool {
		some := goods.Items[:min(len(goods.Items), 32)]
		return slices.ContainsFunc(some, func(it model.ItemType) bool { return !it.Fits(&f.in.Containers[t]) })
	})
	takes := func(t int) bool {
		hold := rules.HoldOf(f.in, t)
		if len(loads) == 1 {
			if boxes, legal := f.rules.Transfer(new(rules.HoldOf(f.in, loads[0].Container)), &hold, loads[0].Boxes); legal {
				merged, ok = model.Load{Container: t, Boxes: boxes}, true
				return true
			}
		}
		boxes := Load(f.ctx, &goods.Instance, &hold, 0)
		if len(boxes) < goods.Pieces() {
			return false
		}
		goods.Restore(boxes)
		merged, ok = model.Load{Container: t, Boxes: boxes}, true
		return true
	}
	// The cheapest few are all tried. Beyond them, a dearer type is taken to be a roomier one.
	thorough := 2 + 2000/(len(goods.Items)+50)
	failed, at := -1, 0
	for step := 1; at < len(types) && !takes(types[at]); {
		if at >= thorough {
			step *= 2
		}
		failed, at = at, max(at+1, min(at+step, len(types)-1))
	}
	for ok && at-failed > 1 {
		if middle := (failed + at) / 2; takes(types[middle]) {
			at = middle
		} else {
			failed = middle
		}
	}
	return merged, ok
}

// substitutes returns the types in stock that would be better than the loads' own and have
// the volume and the payload for them, the best first.
func (f *fleet) substitutes(loads []model.Load) (types []int) {
	var cost, weight int64
	var packed, room model.Uint128
	for _, load := range loads {
		cost, room = cost+rules.Price(f.in, &load), room.Add(f.in.Containers[load.Container].Size.Volume())
		for i := range load.Boxes {
			weight += f.in.Items[load.Boxes[i].Item].Weight
			packed = packed.Add(load.Boxes[i].Size.Volume())
		}
	}
	compare := func(t int, cost int64, room model.Uint128) int {
		return cmp.Or(cmp.Compare(f.in.Containers[t].Price(weight), cost), f.in.Containers[t].Size.Volume().Cmp(room))
	}
	for t := range f.in.Containers {
		if c := &f.in.Containers[t]; f.stock[t] > 0 && c.MaxWeight >= weight && c.Size.Volume().Cmp(packed) >= 0 && compare(t, cost, room) < 0 {
			types = append(types, t)
		}
	}
	slices.SortFunc(types, func(t, u int) int {
		return cmp.Or(compare(t, f.in.Containers[u].Price(weight), f.in.Containers[u].Size.Volume()), t-u)
	})
	return types
}
