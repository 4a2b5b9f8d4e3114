package search

import (
	"cmp"
	"math"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/rules"
)

// fleet packs several containers, one after another, again and again.
type fleet struct {
	*solver
	cheapest []int // container types by cost, then volume
	thrifty  []int // by cost per volume
	capacity []float64
	sizes    []model.Size
	bulk     []float64
	poolSize int
	everyone *pool // if one pool holds all items
	// varied is set where loads are stacks of many different pieces. They gain more from one wide
	// beam, with all items to choose from and few joined blocks, than from repeated passes.
	// One quick pass goes first, to find the awkward items.
	varied bool
}

// style is how one pass chooses.
type style struct {
	profit, appeal []float64
	price          []float64 // by container type: what the profit loaded is set against
}

func (s *solver) bins() {
	if !s.atBound() {
		s.fillAndRepack()
	}
	if s.atBound() && len(s.in.Containers) > 1 {
		s.budget = s.budget.AtMost(0.002 + 1e-4*float64(s.pieces))
		if f := s.newFleet(); f != nil {
			s.offer(f.downsize(s.best))
			if len(s.best.Loads) > 1 {
				f.passes(s.budget.Over)
			}
		}
	}
}

func (s *solver) fleet() {
	if f := s.newFleet(); f != nil {
		f.passes(s.done)
	}
}

// newFleet returns nil if one container takes more items than the block search can.
func (s *solver) newFleet() *fleet {
	containers := s.in.Containers
	f := &fleet{solver: s}
	for t, c := range containers {
		f.cheapest, f.capacity = append(f.cheapest, t), append(f.capacity, max(1, c.MaxVolume().Float64()))
	}
	f.thrifty = slices.Clone(f.cheapest)
	slices.SortStableFunc(f.cheapest, f.compareTypes)
	density := float64(s.in.Weight()) / s.in.Volume().Float64()
	slices.SortStableFunc(f.thrifty, func(a, b int) int {
		return cmp.Or(cmp.Compare(float64(containers[a].Cost)/f.room(a, density), float64(containers[b].Cost)/f.room(b, density)), cmp.Compare(f.capacity[b], f.capacity[a]))
	})
	for _, t := range f.thrifty {
		f.sizes = append(f.sizes, containers[t].Size)
	}
	main := f.thrifty[0]
	f.bulk = s.bulk(f.capacity[main], containers[main].MaxWeight)
	itemsPerLoad := float64(len(s.in.Items)) * min(1, f.capacity[main]/s.in.Volume().Float64())
	if itemsPerLoad > 0.75*maxPool {
		return nil
	}
	f.poolSize = min(maxPool, int(max(400, 6*itemsPerLoad)))
	if items := len(s.in.Items); s.in.Objective == model.Bins && len(containers) == 1 && s.in.MinSupport.Num > 0 && itemsPerLoad > 40 && items > 150 {
		f.varied, f.poolSize = true, max(f.poolSize, min(items, maxPool*3/5))
	}
	return f
}

func (f *fleet) compareTypes(a, b int) int {
	return cmp.Or(cmp.Compare(f.in.Containers[a].Cost, f.in.Containers[b].Cost), cmp.Compare(f.capacity[a], f.capacity[b]))
}

// passes repeats the packing with a growing budget. Between passes, pieces that ended in
// poorly filled containers, or in none, gain in profit, so that they go in earlier.
func (f *fleet) passes(done func() bool) {
	base, bias := f.restrictedFirst(largeFirst(f.bulk)), slices.Repeat([]float64{1}, len(f.bulk))
	if f.in.Objective == model.Knapsack {
		base = f.profits()
	}
	allowance := 0.0
	for round := 0; !done(); round++ {
		left := f.budget.Left()
		if f.varied && round > 0 || len(f.in.Items) > f.poolSize || allowance > left/3 {
			// There is no time for many passes, or little to learn from them.
			allowance = 0.95 * left
		}
		plan := f.sequence(f.style(base, bias, round), f.budget.AtMost(allowance))
		if f.in.Objective == model.Bins {
			plan = f.downsize(plan)
		}
		f.offer(plan)
		f.correct(bias, plan)
		allowance = 1.05 * max(allowance, (left-f.budget.Left())/2)
	}
}

func (f *fleet) style(base, bias []float64, round int) style {
	st := style{profit: slices.Clone(base), price: make([]float64, len(f.capacity))}
	if f.in.Objective == model.Knapsack {
		st.appeal = appeal(base, f.bulk, float64(1+round%4))
		if round >= 4 {
			st.appeal = f.jitter(st.appeal, appealSpread)
		}
	} else {
		for i := range bias {
			st.profit[i] *= bias[i]
		}
	}
	for t, c := range f.in.Containers {
		// While pieces are left over, it is fill that counts, not cost.
		st.price[t] = float64(c.Cost) + 1e-9
		if f.in.Objective == model.Knapsack || !f.complete() && round%2 == 0 {
			st.price[t] = f.capacity[t]
		}
	}
	if round > 1 {
		st.price = f.jitter(st.price, 0.1)
	}
	return st
}

func (f *fleet) correct(bias []float64, plan *model.Plan) {
	const leftOver, noise, rate = 1.6, 0.05, 0.3
	want := make([]float64, len(bias))
	for i := range want {
		want[i] = leftOver * float64(f.in.Items[i].Quantity)
	}
	for _, load := range plan.Loads {
		fill := f.fill(load)
		for _, box := range load.Boxes {
			want[box.Item] += min(leftOver, 1/fill) - leftOver
		}
	}
	for i, w := range f.jitter(want, noise) {
		bias[i] += rate * (w/float64(f.in.Items[i].Quantity) - bias[i])
	}
}

// downsize moves each load, the last first, into the cheapest and smallest container found to take it.
func (f *fleet) downsize(plan *model.Plan) *model.Plan {
	if len(f.cheapest) == 1 {
		return plan
	}
	plan = &model.Plan{Loads: slices.Clone(plan.Loads)}
	used := make([]int, len(f.capacity))
	for _, load := range plan.Loads {
		used[load.Container]++
	}
	b := f.budget.AtMost(0.002 + f.budget.Spent()/20)
	quantity := make([]int, len(f.in.Items))
	for l := len(plan.Loads) - 1; l >= 0 && (l == len(plan.Loads)-1 || !b.Over()); l-- {
		load := &plan.Loads[l]
		used[load.Container]--
		*load = f.smaller(*load, used, quantity, b.Part(0.5))
		used[load.Container]++
	}
	return plan
}

// smaller takes quantity as zeroed scratch memory.
func (f *fleet) smaller(load model.Load, used, quantity []int, b budget.Budget) model.Load {
	items, contents := f.count(load.Boxes, quantity)
	defer func() {
		for _, i := range items {
			quantity[i] = 0
		}
	}()
	var types []int
	var sizes []model.Size
	for _, t := range f.cheapest {
		if f.compareTypes(t, load.Container) >= 0 || len(types) == 8 || len(items) > maxPool {
			break
		}
		if used[t] < f.in.Containers[t].Stock && f.mayHold(t, contents, items) {
			types, sizes = append(types, t), append(sizes, f.in.Containers[t].Size)
		}
	}
	if len(types) == 0 {
		return load
	}
	p := f.newPool(items, quantity, sizes, b.Left())
	p.rank(f.bulk, nil)
	for k, t := range types {
		if packing := p.load(rules.HoldOf(f.in, t), b.Part(1/float64(len(types)-k))); packing.Complete {
			return model.Load{Container: t, Boxes: p.boxes(packing)}
		}
	}
	return load
}

// cargo sums up some pieces.
type cargo struct {
	pieces int
	volume float64
	weight int64
}

func (c *cargo) add(s *solver, item, n int) {
	c.pieces += n
	c.volume += s.volume(item) * float64(n)
	c.weight += s.in.Items[item].Weight * int64(n)
}

// count counts boxes into quantity, which must be zero, and returns their items.
func (s *solver) count(boxes []model.Box, quantity []int) (items []int, contents cargo) {
	for _, box := range boxes {
		quantity[box.Item]++
		if quantity[box.Item] == 1 {
			items = append(items, box.Item)
		}
		contents.add(s, box.Item, 1)
	}
	return items, contents
}

// mayHold is false for containers that are not worth a try.
func (f *fleet) mayHold(t int, c cargo, items []int) bool {
	container := &f.in.Containers[t]
	return c.weight <= container.MaxWeight && math.Floor(c.volume/f.capacity[t]*1e6) <= 1e6 &&
		!slices.ContainsFunc(items, func(i int) bool { return !f.in.Items[i].Fits(container) })
}
