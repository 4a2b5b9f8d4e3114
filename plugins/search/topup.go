package search

import (
	"math"
	"slices"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/blocksearch"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/rules"
	"github.com/cubage/cubage/plugins/internal/subproblem"
)

// choice says which pieces a fixed load is offered.
type choice bool

const (
	duePieces choice = false
	anyPieces choice = true
)

const (
	// offerSize is the most items that one search of a fixed load chooses from.
	offerSize = 400
	// mendingTries is how many searches may pass the limit to balance a load, and mendingEffort is the work of each.
	mendingTries  = 24
	mendingEffort = 30
	// closingSteps is how many of them close ever more of the end at which the load is heavy.
	closingSteps = 8
	// owedPriority multiplies the profit of the pieces that a load must take.
	owedPriority = 1000
)

// offer is the pieces that may join a fixed load.
type offer struct {
	hold    rules.Hold
	pieces  map[int]int // by item
	owed    []int
	groups  [][]int // each goes in whole or not at all
	singles []int
	partial bool // there was more to offer
}

func (o *offer) items() []int { return slices.Concat(o.owed, slices.Concat(o.groups...), o.singles) }

// topUp adds what pieces it can to a fixed load. If it adds any, the load is finished afterwards.
func (r *round) topUp(l int, which choice, b budget.Budget) {
	for {
		o := r.offerFor(l, which)
		part := b
		if o.partial {
			part = b.Part(0.5)
		}
		added := r.addWhole(l, o, part)
		r.loads[l].Boxes = append(r.loads[l].Boxes, added...)
		r.take(added)
		if len(added) == 0 || !o.partial {
			return
		}
	}
}

// offerFor lists the pieces that the rules on a load's contents let in, with no more groups than could fit together.
func (r *round) offerFor(l int, which choice) *offer {
	load := &r.loads[l]
	o := &offer{hold: rules.HoldOf(r.in, load.Container), pieces: map[int]int{}}
	var contents rules.Contents
	var aboard cargo
	contents.Start(r.rules, &o.hold)
	reserve := func(item, n int) {
		contents.Add(item, n)
		aboard.add(r.solver, item, n)
	}
	for _, box := range load.Boxes {
		reserve(box.Item, 1)
	}
	for _, i := range r.owed[l] {
		if contents.Takes(i, r.left[i]) < r.left[i] {
			return &offer{}
		}
		if r.remains(i) {
			o.owed, o.pieces[i] = append(o.owed, i), r.left[i]
			reserve(i, r.left[i])
		}
	}
	if r.finished(l) {
		o.hold.MaxWeight = r.payloadToUse(&o.hold, aboard.weight, which)
	}
	room := o.hold.Size.Volume().Float64() * (1 + 1e-9)
	fits := func(more cargo) bool {
		return aboard.volume+more.volume <= room && aboard.weight+more.weight <= o.hold.MaxWeight
	}
	wanted := r.due
	if which == anyPieces {
		wanted = r.left
	}

	for _, i := range r.inOfferOrder(r.singles) {
		n := contents.Takes(i, int(math.Ceil(r.share*float64(wanted[i]))))
		if it := &r.in.Items[i]; n <= 0 || !fits(cargo{1, r.volume(i), it.Weight}) || !it.Fits(&o.hold.ContainerType) {
			continue
		}
		if len(o.singles) == offerSize {
			o.partial = true
			break
		}
		o.singles, o.pieces[i] = append(o.singles, i), n
	}
	if r.number > 1 {
		shuffle(r.solver, r.groups)
	}
	for _, group := range r.groups {
		var whole cargo
		for _, i := range group {
			whole.add(r.solver, i, r.left[i])
		}
		refused := func(i int) bool {
			return contents.Takes(i, r.left[i]) < r.left[i] || !r.in.Items[i].Fits(&o.hold.ContainerType)
		}
		if !slices.ContainsFunc(group, func(i int) bool { return wanted[i] > 0 }) || !fits(whole) || slices.ContainsFunc(group, refused) {
			continue
		}
		o.partial = true // those that do not go in leave room for others
		if len(o.pieces)+len(group) > maxPool {
			continue
		}
		o.groups = append(o.groups, group)
		for _, i := range group {
			o.pieces[i] = r.left[i]
			reserve(i, r.left[i])
		}
	}
	return o
}

// inOfferOrder returns items in an order of which the start is a good choice for one offer.
func (r *round) inOfferOrder(items []int) []int {
	if len(items) <= offerSize {
		return items
	}
	items = interleave(items)
	if r.in.Valued {
		slices.SortStableFunc(items, densestFirst(r.profit, r.bulk(1, model.Unlimited)))
	}
	return items
}

// payloadToUse returns the weight up to which to top up a load that has so much. Under a tariff, fillers
// must not raise its price, and rounds try out at which rate the other pieces should stop.
func (r *round) payloadToUse(h *rules.Hold, weight int64, which choice) int64 {
	if h.Rates == nil || r.in.Objective != model.Bins {
		return h.MaxWeight
	}
	rates := slices.DeleteFunc(slices.Clone(*h.Rates), func(rate model.RateType) bool { return rate.MaxWeight < weight })
	last := len(rates) - 1
	if dearer := slices.IndexFunc(rates, func(rate model.RateType) bool { return rate.Extra > rates[0].Extra }); dearer > 0 {
		switch {
		case which == anyPieces, r.number == 2:
			last = dearer - 1
		case r.number > 2:
			last = r.random.IntN(len(rates))
		}
	}
	return min(h.MaxWeight, rates[last].MaxWeight)
}

// addWhole returns pieces that finish a load and split no group, or nil. It offers less until that is so.
func (r *round) addWhole(l int, o *offer, b budget.Budget) []model.Box {
	for len(o.items()) > 0 {
		part := b
		if len(o.groups)+len(o.owed) > 0 {
			part = b.Part(0.5)
		}
		added, counts := r.add(l, o, part), map[int]int{}
		for _, box := range added {
			counts[box.Item]++
		}
		short := func(i int) bool { return counts[i] < o.pieces[i] }
		split := func(group []int) bool {
			return slices.ContainsFunc(group, short) && slices.ContainsFunc(group, func(i int) bool { return counts[i] > 0 })
		}
		unpaid := slices.ContainsFunc(o.owed, short)
		if !unpaid && !slices.ContainsFunc(o.groups, split) {
			return added
		}
		whole := slices.DeleteFunc(slices.Clone(o.groups), func(group []int) bool { return slices.ContainsFunc(group, short) })
		switch {
		case len(whole) > 0 && len(whole) < len(o.groups):
			o.groups = whole
		case len(o.groups) > 0:
			o.groups = o.groups[:len(o.groups)/2]
		case len(o.singles) > 0:
			o.singles, o.partial = nil, true
		default:
			return nil
		}
	}
	return nil
}

// add returns the most profitable pieces of an offer that it finds a place for, with the load in balance.
func (r *round) add(l int, o *offer, b budget.Budget) []model.Box {
	p := r.poolAround(l, o, b.Left())
	profit, appeal := make([]float64, len(p.items)), make([]float64, len(p.items))
	for k, i := range p.items[:len(o.items())] {
		profit[k], appeal[k] = r.profit[i], r.profit[i]
		if r.appeal != nil {
			appeal[k] = r.appeal[i]
		}
		if k < len(o.owed) {
			profit[k], appeal[k] = owedPriority*profit[k], owedPriority*appeal[k]
		}
	}
	loaders := map[bool]*blocksearch.Loader{}
	limited, balanced := r.rules.WeightLimits(&o.hold) != nil, r.rules.Balanced(&o.hold, r.loads[l].Boxes)
	best := &blocksearch.Packing{}
	for try := 0; !best.Complete && !b.Cancelled(); try++ {
		// A load that is off balance gets the tries that close its heavy end, and the others too until it is legal.
		mending := !balanced && (try < 2+closingSteps || best.Profit == 0) || len(o.owed) > 0 && try < 4
		part := b.Part(0.5)
		switch {
		case try >= mendingTries:
			return boxesOf(p, best)
		case mending && b.Over() && r.best == nil:
			part = budget.Of(r.ctx, &engine.Request{Effort: mendingEffort})
		case try > 1 && (b.Over() || !limited):
			return boxesOf(p, best)
		case limited:
			part = b.Part(0.2)
		}
		task, fromFront := r.attempt(l, o, try, balanced)
		if loaders[fromFront] == nil {
			loaders[fromFront] = p.catalog.NewStyledLoader(profit, appeal, r.req.Threads, blocksearch.Style{FromFront: fromFront})
			r.budget.Spend(loaders[fromFront].Cost())
		}
		if packing := loaders[fromFront].Search(task, part, nil); packing.Profit > best.Profit {
			best = packing
		}
	}
	return boxesOf(p, best)
}

func boxesOf(p *pool, packing *blocksearch.Packing) []model.Box {
	if packing.Profit == 0 {
		return nil
	}
	return p.boxes(packing)
}

// attempt returns the task of one search of a fixed load, and whether the cargo should grow from the front wall alone.
// The first keeps new pieces next to the old ones, and within an arm's length where those are loaded. The second is free.
// The rest close a part of the hold, which moves the new cargo's centre of gravity, since the load cannot be shifted.
func (r *round) attempt(l int, o *offer, try int, balanced bool) (task blocksearch.Task, fromFront bool) {
	task, size := blocksearch.NewTask(o.hold, nil), o.hold.Size
	var arm int64
	if try == 0 || try%4 > 1 {
		arm = size[model.Z] / 2
	}
	task.Closed = rules.Buried(r.in, &r.in.Fixed[l], arm)
	if try < 2 {
		return task, try == 0
	}
	closeOff := func(axis int, far bool, share float64) {
		closed, length := rules.Region{High: size}, int64(share*float64(size[axis]))
		if far {
			closed.Low[axis] = size[axis] - length
		} else {
			closed.High[axis] = length
		}
		task.Closed = append(task.Closed, closed)
	}
	var moments, total [2]float64
	for _, box := range r.loads[l].Boxes {
		weight := float64(r.in.Items[box.Item].Weight)
		for a := range moments {
			moments[a] += weight * float64(2*box.Pos[a]+box.Size[a])
			total[a] += weight * float64(size[a])
		}
	}
	// The side on which the load is heavy is closed more and more. Axles may want the other side, so chance has a say too.
	if !balanced && try < 2+closingSteps {
		closeOff(model.X, moments[model.X] > total[model.X], float64(try-1)/(closingSteps+2))
		return task, true
	}
	for a := range moments {
		if r.random.IntN(3) > 0 {
			closeOff(a, (moments[a] > total[a]) != (r.random.IntN(4) == 0), 0.9*r.random.Float64())
		}
	}
	return task, r.random.IntN(2) == 0
}

// poolAround builds the blocks of an offer, for a hold that has all the pieces of a load fixed. The offer's items come first.
func (r *round) poolAround(l int, o *offer, seconds float64) *pool {
	part, index := subproblem.Of(r.in), map[int]int{}
	for k, i := range o.items() {
		part.Add(i, o.pieces[i])
		index[i] = k
	}
	fixed := model.FixedLoad{Load: model.Load{Boxes: slices.Clone(r.loads[l].Boxes)}}
	for b, box := range fixed.Boxes {
		if _, known := index[box.Item]; !known {
			index[box.Item] = len(part.Items)
			part.Add(box.Item, 0)
		}
		fixed.Boxes[b].Item = index[box.Item]
		part.Items[index[box.Item]].Quantity++
	}
	part.Containers, part.Fixed = []model.ContainerType{o.hold.ContainerType}, []model.FixedLoad{fixed}
	r.budget.Spend(1e-6 * float64(len(fixed.Boxes)))
	return r.poolOf(part, []model.Size{o.hold.Size}, seconds)
}
