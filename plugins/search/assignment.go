package search

import (
	"cmp"
	"math"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/groups"
)

const (
	// maxEmptied is the most containers that one step empties.
	maxEmptied = 8
	// divisionsDrawn is how many ways to fill them again are compared by volume and weight, before one is laid out.
	divisionsDrawn = 12
)

// assignment searches for the best division of whole groups among containers. A step empties a few
// containers and fills them again, and stands unless the result is worse.
type assignment struct {
	*solver
	cargo  *groups.Cargo
	filler *groups.Filler
	placer *groupPlacer

	loads []groups.Load
	out   []groups.Lot // in no container
	stock []int        // not in use
}

func (s *solver) newAssignment() *assignment {
	a := &assignment{solver: s, cargo: groups.Of(s.in)}
	a.filler = a.cargo.NewFiller(func() bool { return s.budget.Over() })
	a.filler.Tries = 4
	a.placer = s.newGroupPlacer(a.cargo, len(s.best.Loads))
	a.adopt(s.best)
	return a
}

// adopt goes on from a plan that keeps the rule.
func (a *assignment) adopt(plan *model.Plan) {
	a.loads, a.stock = nil, groups.Stock(a.in)
	out := a.cargo.All()
	for _, load := range plan.Loads {
		lots, _ := a.cargo.Lots(load.Boxes)
		a.loads = append(a.loads, groups.Load{Load: load, Lots: lots, Totals: a.cargo.Sum(lots)})
		a.stock[load.Container]--
		out = append(out, negated(lots)...)
	}
	a.out = groups.Merge(out)
	a.budget.Spend(1e-7 * float64(a.pieces))
}

func negated(lots []groups.Lot) []groups.Lot {
	lots = slices.Clone(lots)
	for k := range lots {
		lots[k].Count = -lots[k].Count
	}
	return lots
}

// outcome ranks sets of loads that are drawn from the same cargo.
type outcome struct {
	profit, cost float64
	room         float64
	squares      float64 // of the fills: it grows as cargo moves from poor loads to good ones
	fullest      float64
}

func (a *assignment) fill(load *groups.Load) float64 {
	return max(load.Volume/a.cargo.Room(load.Container), load.Weight/max(1, float64(a.in.Containers[load.Container].MaxWeight)))
}

func (a *assignment) outcomeOf(loads []groups.Load) (o outcome) {
	for l := range loads {
		load := &loads[l]
		if a.in.Objective == model.Bins {
			o.cost += a.cargo.Price(load.Container, load.Totals)
			o.room += a.cargo.Room(load.Container)
		}
		o.profit, o.squares = o.profit+load.Profit, o.squares+math.Pow(a.fill(load), 2)
		o.fullest = max(o.fullest, load.Volume/a.cargo.Room(load.Container))
	}
	return o
}

// compareSums is cmp.Compare for sums that may differ by the order of their terms.
func compareSums(a, b float64) int {
	if math.Abs(a-b) <= 1e-12*max(a, b) {
		return 0
	}
	return cmp.Compare(a, b)
}

// gain is positive if o has the better value.
func (o outcome) gain(than outcome) int {
	return cmp.Or(compareSums(o.profit, than.profit), compareSums(than.cost, o.cost))
}

func (o outcome) progress(than outcome) int {
	return cmp.Or(o.gain(than), compareSums(o.squares, than.squares))
}

// fillStyle is how one step fills containers.
type fillStyle struct {
	key   func(u *groups.Unit) float64 // the order of the units, the greatest first
	share float64                      // of each container's room
	bias  []float64
}

func (a *assignment) plainStyle() fillStyle {
	power := 0.0
	if a.in.Objective == model.Knapsack && a.in.Valued {
		power = 1
	}
	return fillStyle{key: func(u *groups.Unit) float64 { return u.Profit / math.Pow(u.Volume, power) }, share: 1}
}

// drawStyle orders the units by their profit over a random power of their bulk, with noise.
func (a *assignment) drawStyle(share float64) fillStyle {
	power, noise := 0.0, []float64{0.05, 0.2, 0.5, 2}[a.random.IntN(4)]
	if a.in.Objective == model.Knapsack && len(a.out) > 0 {
		power, noise = min(1, 1.5*a.random.Float64()), noise/2
	}
	t := a.random.IntN(len(a.in.Containers))
	room, payload := min(a.cargo.Room(t), math.MaxFloat32), max(1, float64(a.in.Containers[t].MaxWeight))
	st := fillStyle{share: share, key: func(u *groups.Unit) float64 {
		bulk, profit := max(u.Volume/room, u.Weight/payload), u.Profit
		if a.in.Objective == model.Bins && len(a.out) == 0 {
			profit = bulk
		}
		return profit / math.Pow(bulk, power) * math.Exp(noise*a.random.NormFloat64())
	}}
	if len(a.stock) > 1 {
		st.bias = a.jitter(slices.Repeat([]float64{1}, len(a.stock)), 0.2*a.random.Float64())
	}
	return st
}

// reassign takes steps until the budget is used up.
func (a *assignment) reassign(b budget.Budget) {
	over := func() bool { return b.Over() || a.atBound() && (a.in.Objective != model.Bins || len(a.stock) == 1) }
	if len(a.loads) > maxEmptied && b.Left() > 2e-4*float64(a.pieces) {
		all := a.random.Perm(len(a.loads))
		a.refill(all, a.out, a.plainStyle(), b)
	}
	improved := true
	for step := 1; !over(); step++ {
		improved = a.step(b) || improved
		// Scoring a plan takes about as long as one step for every few hundred containers.
		if improved && step%(1+len(a.loads)/50) == 0 {
			a.offer(groups.PlanOf(a.loads))
			improved = false
		}
	}
	a.offer(groups.PlanOf(a.loads))
}

// step reports whether it made the plan better.
func (a *assignment) step(b budget.Budget) bool {
	emptied := a.chooseEmptied()
	old, lots, stock := a.empty(emptied)
	waiting := a.someOut(32 + 2*len(lots))
	lots = groups.Merge(append(lots, waiting...))
	now := a.outcomeOf(old)
	share := 1.0
	if draw := a.random.IntN(8); draw < 5 && now.fullest > 0 {
		share = min(1, now.fullest+0.05*math.Abs(a.random.NormFloat64()))
	} else if draw == 5 {
		share = 0.2 + 0.8*a.random.Float64()
	}
	var best fillStyle
	var order []groups.Lot
	var hoped outcome
	a.filler.Place, a.filler.Surplus = nil, 1
	for draw := range divisionsDrawn {
		st := a.drawStyle(share * (1 - 0.15*a.random.Float64()*float64(draw%2)))
		a.cargo.Sort(lots, st.key)
		a.filler.Share, a.filler.Bias = st.share, st.bias
		loads, _ := a.filler.Fill(lots, slices.Clone(stock))
		a.budget.Spend(2e-6 + 3e-8*float64(len(stock)) + (4e-7*float64(len(lots))+1e-6*float64(len(loads)))*float64(min(len(stock), 6)))
		// Of two divisions that would gain the same, the one with more room to spare is likelier to fit.
		o := a.outcomeOf(loads)
		better := o.progress(hoped) > 0
		if o.gain(hoped) == 0 && o.gain(now) > 0 {
			better = o.fullest < hoped.fullest
		}
		if draw == 0 || better {
			best, order, hoped = st, slices.Clone(lots), o
		}
	}
	if hoped.progress(now) <= 0 && a.random.IntN(8) > 0 {
		return false
	}
	return a.layOut(emptied, waiting, order, best, b)
}

// chooseEmptied returns one of the poorest loads and a few others, or all if they are few.
func (a *assignment) chooseEmptied() []int {
	n := len(a.loads)
	if n == 0 || n <= maxEmptied && a.random.IntN(3) == 0 {
		return a.random.Perm(n)
	}
	poorest := a.random.IntN(n)
	for range min(n, 1<<a.random.IntN(8)) {
		if l := a.random.IntN(n); a.fill(&a.loads[l]) < a.fill(&a.loads[poorest]) {
			poorest = l
		}
	}
	emptied := []int{poorest}
	for range 1 + a.random.IntN(1+a.random.IntN(maxEmptied-1)) {
		if l := a.random.IntN(n); !slices.Contains(emptied, l) {
			emptied = append(emptied, l)
		}
	}
	return emptied
}

// empty returns some loads, their lots, and the stock that there would be without them.
func (a *assignment) empty(indices []int) (loads []groups.Load, lots []groups.Lot, stock []int) {
	stock = slices.Clone(a.stock)
	for _, l := range indices {
		loads, lots = append(loads, a.loads[l]), append(lots, a.loads[l].Lots...)
		stock[a.loads[l].Container]++
	}
	return loads, lots, stock
}

// someOut returns up to so many promising lots that are in no container.
func (a *assignment) someOut(most int) []groups.Lot {
	if len(a.out) <= most {
		return a.out
	}
	lots := slices.Clone(a.out)
	a.cargo.Sort(lots, a.drawStyle(1).key)
	a.budget.Spend(4e-7 * float64(len(lots)))
	return lots[:most]
}

// refill empties some loads, and fills containers with their lots and the waiting ones in a style.
func (a *assignment) refill(emptied []int, waiting []groups.Lot, st fillStyle, b budget.Budget) {
	_, lots, _ := a.empty(emptied)
	lots = groups.Merge(append(lots, waiting...))
	a.cargo.Sort(lots, st.key)
	a.layOut(emptied, waiting, lots, st, b)
}

// layOut is refill for lots that are in order. It keeps the new loads unless they are worse, and reports whether they are better.
func (a *assignment) layOut(emptied []int, waiting, order []groups.Lot, st fillStyle, b budget.Budget) bool {
	old, _, stock := a.empty(emptied)
	a.filler.Share, a.filler.Bias, a.filler.Surplus = st.share, st.bias, 1
	if st.share == 1 {
		a.filler.Surplus = 1.5
	}
	a.filler.Place = func(container int, lots []groups.Lot) []model.Box { return a.placer.place(container, lots, b) }
	loads, left := a.filler.Fill(order, stock)
	was, is := a.outcomeOf(old), a.outcomeOf(loads)
	if is.progress(was) < 0 && (is.gain(was) < 0 || a.random.IntN(10) > 0) {
		return false
	}
	for _, l := range slices.Backward(slices.Sorted(slices.Values(emptied))) {
		a.loads = slices.Delete(a.loads, l, l+1)
	}
	a.loads, a.stock = append(a.loads, loads...), stock
	a.out = groups.Merge(slices.Concat(a.out, negated(waiting), left))
	return cmp.Or(is.gain(was), compareSums(was.room, is.room)) > 0
}
