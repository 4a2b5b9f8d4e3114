package search

import (
	"cmp"
	"math"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/blocksearch"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/rules"
	"github.com/cubage/cubage/plugins/internal/walls"
)

// sequence is one pass: it fills the best container for what is left, repeats that load
// as often as it can, and goes on.
type sequence struct {
	*fleet
	style
	left    []int // pieces by item
	stock   []int // by container type
	rest    cargo
	waiting []int // items that have not been in a pool yet
	pool    *pool
	loads   []model.Load
	cost    int64

	// ending is the cheapest way seen to finish with one container.
	ending     []model.Load
	endingCost int64
}

func (f *fleet) sequence(st style, b budget.Budget) *model.Plan {
	q := &sequence{fleet: f, style: st, left: f.quantities(), stock: stockOf(f.in), endingCost: math.MaxInt64}
	for i, n := range q.left {
		q.rest.add(f.solver, i, n)
	}
	q.waiting = interleave(present(q.left))
	for q.rest.pieces > 0 && q.cost < q.endingCost && slices.Max(q.stock) > 0 {
		if f.budget.Over() {
			if rest := walls.PackRest(q.ctx, q.in, q.left, q.stock); rest != nil {
				q.loads = append(q.loads, rest.Loads...)
			}
			break
		}
		q.restock(b)
		if !q.loadOne(b) {
			if len(q.waiting) == 0 {
				break
			}
			q.pool = nil // nothing in it fits what is in stock
		}
	}
	if q.ending != nil && (q.rest.pieces > 0 || q.endingCost <= q.cost) {
		return &model.Plan{Loads: q.ending}
	}
	return &model.Plan{Loads: q.loads}
}

// restock builds a new pool once the old one runs low, from its leftovers and a fair sample of the rest.
func (q *sequence) restock(b budget.Budget) {
	if len(q.in.Items) <= q.poolSize {
		if q.everyone == nil {
			seconds := q.budget.Left() / q.loadsToGo(len(q.left))
			if q.varied {
				seconds /= 12
			}
			q.everyone = q.newPool(present(q.left), q.left, q.sizes, seconds)
		}
		if q.pool == nil {
			q.pool, q.waiting = q.everyone, nil
			q.pool.rank(q.profit, q.appeal)
		}
		return
	}
	var items []int
	if q.pool != nil {
		items = q.onHand()
		if len(q.waiting) == 0 || len(items) > q.poolSize/2 {
			return
		}
	}
	n := min(len(q.waiting), q.poolSize-len(items))
	items, q.waiting = append(items, q.waiting[:n]...), q.waiting[n:]
	q.pool = q.newPool(items, q.left, q.sizes, b.Left()/q.loadsToGo(len(items)))
	q.pool.rank(q.profit, q.appeal)
}

// onHand lists the pool's items of which pieces are left.
func (q *sequence) onHand() []int {
	return slices.DeleteFunc(slices.Clone(q.pool.items), func(i int) bool { return q.left[i] == 0 })
}

// loadsToGo estimates how many different loads are still to be found.
func (q *sequence) loadsToGo(items int) float64 {
	stock := 0
	for _, n := range q.stock {
		stock += n
	}
	byVolume := q.rest.volume / q.room(q.thrifty[0], float64(q.rest.weight)/q.rest.volume) / 0.9
	return max(1, min(max(byVolume, q.loadsByCount()), float64(stock), float64(2*(items+len(q.waiting)))))
}

// candidates returns the container types worth trying next: the thriftiest that take some
// piece, one that takes the largest, and the cheapest that might take all.
func (q *sequence) candidates(items []int) (types []int) {
	add := func(order []int, most int, suits func(c *model.ContainerType, t int) bool) {
		for _, t := range order {
			if most > 0 && q.stock[t] > 0 && suits(&q.in.Containers[t], t) {
				most--
				if !slices.Contains(types, t) {
					types = append(types, t)
				}
			}
		}
	}
	add(q.thrifty, 6, func(c *model.ContainerType, _ int) bool {
		return slices.ContainsFunc(items, func(i int) bool { return q.in.Items[i].Fits(c) })
	})
	if len(types) == 6 {
		largest := &q.in.Items[slices.Min(items)]
		add(q.thrifty, 1, func(c *model.ContainerType, _ int) bool { return largest.Fits(c) })
		add(q.cheapest, 3, func(_ *model.ContainerType, t int) bool { return len(q.waiting) == 0 && q.mayHold(t, q.rest, items) })
	}
	slices.SortStableFunc(types, q.compareTypes)
	return types
}

// loadOne reports whether it found a load with which to go on.
func (q *sequence) loadOne(b budget.Budget) bool {
	items := q.onHand()
	types := q.candidates(items)
	onHand := 0
	for _, i := range items {
		onHand += q.left[i]
	}
	b = b.Part(1 / q.loadsToGo(len(items)))
	var best *blocksearch.Packing
	bestType := 0
	for k, t := range types {
		c := &q.in.Containers[t]
		if q.cost+c.Cost >= q.endingCost {
			break
		}
		packing := q.pool.loadFrom(rules.HoldOf(q.in, t), q.left, b.Part(1/float64(len(types)-k)))
		if packing.Complete && onHand == q.rest.pieces {
			last := model.Load{Container: t, Boxes: q.pool.boxes(packing)}
			q.ending, q.endingCost = append(slices.Clip(q.loads), last), q.cost+rules.Price(q.in, &last)
		} else if packing.Profit > 0 && (best == nil || cmp.Less(best.Profit/q.price[bestType], packing.Profit/q.price[t])) {
			best, bestType = packing, t
		}
	}
	if best == nil {
		return false
	}
	q.repeat(bestType, best)
	return true
}

func (q *sequence) repeat(t int, packing *blocksearch.Packing) {
	counts, times := packing.Counts(), q.stock[t]
	for k, n := range counts {
		if n > 0 {
			times = min(times, q.left[q.pool.items[k]]/n)
		}
	}
	// The last repeat is left open, for its pieces may combine better with the rest.
	times = max(1, times-1)
	for k, n := range counts {
		q.left[q.pool.items[k]] -= n * times
		q.rest.add(q.solver, q.pool.items[k], -n*times)
	}
	q.stock[t] -= times
	load := model.Load{Container: t, Boxes: q.pool.boxes(packing)}
	q.cost += rules.Price(q.in, &load) * int64(times)
	q.loads = append(q.loads, slices.Repeat([]model.Load{load}, times)...)
}
