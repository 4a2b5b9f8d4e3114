package search

import (
	"cmp"
	"math"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/blocksearch"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/minimum"
	"github.com/cubage/cubage/plugins/internal/rules"
)

const (
	// maxFillers is the most fillers, of different items or groups, that one load chooses from.
	maxFillers = 200
	// fillerProfit is what a filler counts in the block search, against a due piece of its volume.
	fillerProfit = 0.9
)

// filler is what can be added to a load: a piece of one item, or a whole group.
type filler struct {
	items         []int
	whole         bool // it is all pieces of the items
	worth, volume float64
	weight        int64
}

// fillers returns those of which a plan with so many pieces of each item leaves any out, the most worth for its volume first.
func (f *filling) fillers(packed []int) []filler {
	var all []filler
	ofGroup := map[int32]int{}
	for i := range f.in.Items {
		it := &f.in.Items[i]
		if max(packed[i], f.needed[i]) >= it.Quantity {
			continue
		}
		if !minimum.Grouped(f.in, i) {
			all = append(all, filler{items: []int{i}, worth: f.worth[i], volume: f.volume(i), weight: it.Weight})
			continue
		}
		if _, known := ofGroup[it.Group]; !known {
			ofGroup[it.Group], all = len(all), append(all, filler{whole: true})
		}
		g, n := &all[ofGroup[it.Group]], float64(it.Quantity)
		g.items, g.worth, g.volume, g.weight = append(g.items, i), g.worth+n*f.worth[i], g.volume+n*f.volume(i), g.weight+it.Weight*int64(it.Quantity)
	}
	slices.SortStableFunc(all, densestFiller)
	return all
}

func densestFiller(a, b filler) int { return cmp.Compare(b.worth/b.volume, a.worth/a.volume) }

// choose adds fillers to the quantities, in their order, within a volume and a payload. The first
// that it adds may pass the volume, up to a limit. It reports whether it added a whole group.
func (f *filling) choose(fillers []filler, quantity []int, volume float64, payload int64, limit float64) (group bool) {
	for _, c := range fillers {
		first := &f.in.Items[c.items[0]]
		n := min(float64(first.Quantity-quantity[c.items[0]]), math.Floor(volume/c.volume))
		if n < 1 && c.volume <= limit && quantity[c.items[0]] < first.Quantity {
			n = 1
		}
		if c.weight > 0 {
			n = min(n, float64(payload/c.weight))
		}
		if n < 1 {
			continue
		}
		if c.whole {
			n, group = 1, true
			for _, i := range c.items {
				quantity[i] = f.in.Items[i].Quantity
			}
		} else {
			quantity[c.items[0]] += int(n)
		}
		volume, payload, limit = volume-n*c.volume, payload-int64(n)*c.weight, 0
	}
	return group
}

// refillLoads packs each load again with more fillers, or better ones, the emptiest load first.
func (f *filling) refillLoads() {
	for _, share := range []float64{0.2, 1} {
		if f.finished() {
			return
		}
		loads := slices.Clone(f.best.Loads)
		if f.in.Objective == model.Knapsack {
			loads = append(loads, f.unusedContainers()...)
		}
		if len(loads) == 1 && share < 1 {
			continue
		}
		free, order := make([]float64, len(loads)), make([]int, len(loads))
		for l, load := range loads {
			order[l], free[l] = l, f.in.Containers[load.Container].MaxVolume().Float64()
			for _, box := range load.Boxes {
				free[l] -= f.volume(box.Item)
			}
		}
		slices.SortStableFunc(order, func(k, l int) int { return cmp.Compare(free[l], free[k]) })
		offer := func() {
			plan := &model.Plan{Loads: slices.DeleteFunc(slices.Clone(loads), func(l model.Load) bool { return len(l.Boxes) == 0 })}
			f.offer(minimum.WithoutIdleLoads(f.in, plan, f.needed))
		}
		b, packed := f.budget.Part(share), minimum.Counts(f.in, loads)
		for k, l := range order {
			if b.Over() || f.finished() {
				break
			}
			r := &refill{filling: f, load: &loads[l], packed: packed, improved: func() {}}
			if len(loads) <= 16 {
				r.improved = offer
			}
			r.run(b.Part(1 / float64(len(order)-k)))
		}
		offer()
	}
}

// unusedContainers returns an empty load for each of the first few types of which the best plan leaves one in stock.
func (f *filling) unusedContainers() (loads []model.Load) {
	for t, n := range spareStock(f.in, f.best.Loads) {
		if n > 0 && len(loads) < 8 {
			loads = append(loads, model.Load{Container: t})
		}
	}
	return loads
}

// refill is the search for one load. Each try offers the block search the load's own pieces and a few fillers more. Offered
// all the fillers, it would leave out the awkward due pieces; offered none, it would scatter the free room.
type refill struct {
	*filling
	load     *model.Load
	packed   []int // by item, in the whole plan
	improved func()

	hold   rules.Hold
	blocks *pool
	have   []int // by item, in the load
	keep   []int // of those, what the load must not lose
}

func (r *refill) run(b budget.Budget) {
	r.budget.Spend(1e-7 * float64(len(r.in.Items)))
	r.hold, r.have = rules.Hold{ContainerType: minimum.Paid(r.in, r.load)}, minimum.Counts(r.in, []model.Load{*r.load})
	r.keep = make([]int, len(r.have))
	elsewhere := make([]int, len(r.have))
	for i, n := range r.have {
		elsewhere[i] = r.packed[i] - n
		r.keep[i] = min(n, max(0, r.needed[i]-elsewhere[i]))
		if minimum.Grouped(r.in, i) {
			r.keep[i] = n
		}
	}
	fillers := r.candidates(elsewhere)
	most := r.mostOffered(fillers, elsewhere)
	items := present(most)
	if len(fillers) == 0 || len(items) > maxPool {
		return
	}
	r.blocks = r.poolOf(minimum.Plain(r.in, most), []model.Size{r.hold.Size}, b.Left())
	bias := slices.Repeat([]float64{1}, len(items))
	step, seconds := 0.5, 0.0 // step is the share of the free room that is offered
	for round := 0; (round == 0 || !b.Over()) && !r.finished(); round++ {
		left := b.Left()
		stock, whole := r.selection(fillers, most, step, round)
		if slices.Equal(stock, r.have) && len(fillers) == 1 {
			return
		}
		if r.try(stock, whole, bias, b.AtMost(seconds)) {
			continue
		}
		step = max(0.1, step/2)
		if round > 1 {
			seconds = 1.5 * max(seconds, left-b.Left())
		}
	}
}

// spare returns the volume and the payload that so many pieces of each item leave in the hold.
func (r *refill) spare(quantity []int) (volume float64, payload int64) {
	volume, payload = r.hold.MaxVolume().Float64(), r.hold.MaxWeight
	for i, n := range quantity {
		volume, payload = volume-float64(n)*r.volume(i), payload-int64(n)*r.in.Items[i].Weight
	}
	return volume * (1 + 1e-9), payload
}

// candidates returns the best fillers that might go in with the pieces that the load keeps.
func (r *refill) candidates(elsewhere []int) []filler {
	taken, classes := slices.Clone(elsewhere), map[int32]bool{}
	for i, n := range r.keep {
		taken[i] += n
		if n > 0 {
			classes[r.in.Items[i].Class] = true
		}
	}
	barred := map[int32]bool{}
	for _, pair := range r.in.Apart {
		barred[pair[0]], barred[pair[1]] = barred[pair[0]] || classes[pair[1]], barred[pair[1]] || classes[pair[0]]
	}
	volume, payload := r.spare(r.keep)
	fillers := slices.DeleteFunc(r.fillers(taken), func(c filler) bool {
		return c.volume > volume || c.weight > payload || slices.ContainsFunc(c.items, func(i int) bool {
			it := &r.in.Items[i]
			return barred[it.Class] || !it.Fits(&r.hold.ContainerType) || c.whole && it.MaxPerContainer > 0 && int(it.MaxPerContainer) < it.Quantity
		})
	})
	if len(fillers) > maxFillers && !r.in.Valued {
		r.random.Shuffle(len(fillers), func(i, j int) { fillers[i], fillers[j] = fillers[j], fillers[i] })
	}
	return fillers[:min(len(fillers), maxFillers)]
}

// mostOffered returns the most pieces of each item that any try may have.
func (r *refill) mostOffered(fillers []filler, elsewhere []int) []int {
	most := slices.Clone(r.have)
	volume, _ := r.spare(r.keep)
	for _, c := range fillers {
		for _, i := range c.items {
			it := &r.in.Items[i]
			n := it.Quantity - elsewhere[i]
			if !c.whole {
				n = int(min(float64(n), float64(r.keep[i])+volume/c.volume))
			}
			if it.MaxPerContainer > 0 {
				n = min(n, int(it.MaxPerContainer))
			}
			most[i] = max(most[i], n)
		}
	}
	return most
}

// selection returns the pieces for a try, and whether all of them must go in since they include a new group.
// Every other try adds to the load's fillers, and the rest choose them anew.
func (r *refill) selection(fillers []filler, most []int, step float64, round int) (stock []int, whole bool) {
	free, _ := r.spare(r.have)
	stock = slices.Clone(r.have)
	if round%2 == 1 && len(fillers) > 1 {
		copy(stock, r.keep)
	}
	if round > 0 {
		fillers = slices.Clone(fillers)
		for k := range fillers {
			fillers[k].worth *= math.Exp(appealSpread * r.random.NormFloat64())
		}
		slices.SortStableFunc(fillers, densestFiller)
	}
	// choose fills up to each item's quantity, so what the load cannot have counts as taken.
	volume, payload := r.spare(stock)
	for i := range stock {
		stock[i] += r.in.Items[i].Quantity - most[i]
	}
	whole = r.choose(fillers, stock, volume-(1-step)*free, payload, volume)
	for i := range stock {
		stock[i] -= r.in.Items[i].Quantity - most[i]
	}
	return stock, whole
}

// try searches for a load of these pieces, and reports whether it found a better one.
func (r *refill) try(stock []int, whole bool, bias []float64, b budget.Budget) (better bool) {
	p := r.blocks
	profit, appeal, pieces := make([]float64, len(stock)), make([]float64, len(stock)), make([]int, len(p.items))
	for k, i := range p.items {
		pieces[k], appeal[i] = stock[i], r.volume(i)*bias[k]
		profit[i] = appeal[i]
		if r.keep[i] == 0 {
			profit[i] *= fillerProfit
		}
	}
	p.rank(profit, r.jitter(appeal, 0.01))
	last := p.loader.Search(blocksearch.NewTask(r.hold, pieces), b, func(packing *blocksearch.Packing) {
		if (packing.Complete || !whole) && r.adopt(packing) {
			better = true
		}
	})
	counts, rule := last.Counts(), biasRule{fade: 0.9, raise: func() float64 { return 1.15 }}
	rule.apply(bias, func(k int) bool { return counts[k] < r.keep[p.items[k]] })
	if better {
		r.improved()
	}
	return better
}

// adopt makes a packing the load if it has all that the load must keep, is worth more and costs no more.
func (r *refill) adopt(packing *blocksearch.Packing) bool {
	counts, gain := packing.Counts(), 0.0
	for k, i := range r.blocks.items {
		if counts[k] < r.keep[i] {
			return false
		}
		gain += float64(counts[k]-r.have[i]) * r.worth[i]
	}
	if gain <= 0 {
		return false
	}
	load := model.Load{Container: r.load.Container, Boxes: r.blocks.boxes(packing)}
	if r.in.Objective == model.Bins && rules.Price(r.in, &load) > rules.Price(r.in, r.load) {
		return false
	}
	*r.load = load
	for k, i := range r.blocks.items {
		r.packed[i] += counts[k] - r.have[i]
		r.have[i] = counts[k]
		if minimum.Grouped(r.in, i) {
			r.keep[i] = counts[k]
		}
	}
	return true
}
