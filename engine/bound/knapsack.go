package bound

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// knapsack relaxes packing to a choice of pieces under linear constraints.
type knapsack struct {
	load        load
	profits     []model.Uint128
	constraints []constraint
}

// constraint says that the demands of the chosen pieces add up to at most the capacity.
type constraint struct {
	demands  []model.Uint128
	capacity *big.Int
}

// mostValue bounds the value that the containers can take. It changes l.
func mostValue(l load, types []model.ContainerType, valued bool) *big.Int {
	largest := hull(types)
	l = slices.DeleteFunc(l, func(p lot) bool { return !p.Fits(&largest) })
	limitCounts(l, types)
	k := knapsack{load: l}
	k.profits = k.each(func(p lot) model.Uint128 {
		if valued {
			return wide(p.Value)
		}
		return p.Size.Volume()
	})
	var all model.Uint128
	for i, p := range l {
		all = all.Add(k.profits[i].Mul(p.count))
	}
	if len(l) == 0 || inOneLine(l, largest.Size) && l.weight() <= largest.MaxWeight && len(types) == 1 {
		return all.Big()
	}
	volume := constraint{k.each(func(p lot) model.Uint128 { return p.Size.Volume() }), supply(types, func(c *model.ContainerType) model.Uint128 {
		if len(types)*len(l) > 8*maxSample && len(types) > 1 {
			return c.Size.Volume()
		}
		return newRoom(l, c.Size).reduced.Volume()
	})}
	weight := constraint{k.each(func(p lot) model.Uint128 { return wide(p.Weight) }),
		supply(types, func(c *model.ContainerType) model.Uint128 { return wide(c.MaxWeight) })}
	k.constraints = []constraint{volume, weight}
	most := smaller(all.Big(), k.fractional(weight, nil))
	chosen := make([]int64, len(l))
	if valued || len(l) <= maxSample {
		most = smaller(most, k.fractional(volume, chosen))
	} else {
		most, chosen = smaller(most, volume.capacity), nil
	}
	most = k.withDue(k.cut(most, chosen, types))
	if all.Cmp(wide(ceiling)) < 0 {
		totals := newSums(len(l), func(i int) term { return term{[3]int64{int64(k.profits[i].Lo)}, l[i].count} }, most.Int64())
		most = big.NewInt(totals.floor(most.Int64()))
	}
	return most
}

func smaller(a, b *big.Int) *big.Int {
	if a.Cmp(b) > 0 {
		return b
	}
	return a
}

func (k *knapsack) each(of func(lot) model.Uint128) []model.Uint128 {
	values := make([]model.Uint128, len(k.load))
	for i, p := range k.load {
		values[i] = of(p)
	}
	return values
}

// supply adds a measure over all containers in stock.
func supply(types []model.ContainerType, of func(*model.ContainerType) model.Uint128) *big.Int {
	total := new(big.Int)
	for t := range types {
		n := of(&types[t]).Big()
		total.Add(total, n.Mul(n, big.NewInt(int64(types[t].Stock))))
	}
	return total
}

// limitCounts lowers each count to what the containers could take of that item alone.
func limitCounts(l load, types []model.ContainerType) {
	if len(l)*len(types) > 32 {
		return
	}
	for i, p := range l {
		if p.count == 1 {
			continue
		}
		var most int64
		for t := range types {
			c := &types[t]
			if !p.Fits(c) {
				continue
			}
			r := newRoom(l[i:i+1], c.Size)
			f := r.bestRow(l[i:i+1], 2000)
			each := min(p.count, c.MaxWeight/max(1, p.Weight))
			if p.Weight == 0 {
				each = p.count
			}
			if demand := r.demand(f, p); demand != (model.Uint128{}) {
				each = min(each, ceilDiv(r.capacity(f).Add(wide(1)), demand)-1)
			}
			most += each * int64(c.Stock)
		}
		l[i].count = min(p.count, most)
	}
}

// cut lowers a bound round by round. Each adds the row that the last best choice of
// pieces breaks most, and chooses again. A nil choice stands for all pieces.
func (k *knapsack) cut(most *big.Int, chosen []int64, types []model.ContainerType) *big.Int {
	largest := hull(types)
	r := newRoom(k.load, largest.Size)
	stock := supply(types, func(*model.ContainerType) model.Uint128 { return wide(1) })
	var single *model.ContainerType
	if stock.Int64() == 1 {
		single = &largest
	}
	rounds, effort := 6, k.load.effort()/6
	if len(k.load) > maxSample {
		rounds = 1
	}
	for round := 0; ; round++ {
		if best, counts := k.whole(most, single, effort); best != nil {
			most, chosen = best, counts
		}
		if round == rounds {
			return most
		}
		taken := k.load
		if chosen != nil {
			taken = nil
			for i, n := range chosen {
				if n > 0 {
					taken = append(taken, lot{k.load[i].ItemType, n})
				}
			}
		}
		f := r.bestRow(taken, effort)
		if r.need(f, taken) <= stock.Int64() || f == (row{}) && round > 0 {
			return most
		}
		c := constraint{k.each(func(p lot) model.Uint128 { return r.demand(f, p) }), new(big.Int).Mul(stock, r.capacity(f).Big())}
		k.constraints = append(k.constraints, c)
		chosen = make([]int64, len(k.load))
		most = smaller(most, k.fractional(c, chosen))
	}
}

// ranked is an item with its profit for a unit of demand.
type ranked struct {
	item  int
	ratio float64
}

// ranking orders the items by falling ratio. Those that demand nothing come first.
func (k *knapsack) ranking(c constraint) []ranked {
	order := make([]ranked, len(k.load))
	for i := range order {
		order[i] = ranked{i, 0x1p200}
		if demand := c.demands[i].Float64(); demand > 0 {
			order[i].ratio = k.profits[i].Float64() / demand
		}
	}
	slices.SortFunc(order, func(a, b ranked) int {
		if a.ratio != b.ratio {
			return cmp.Compare(b.ratio, a.ratio)
		}
		return a.item - b.item
	})
	return order
}

// fractional returns Dantzig's bound for one constraint, and puts the whole pieces of
// its choice in chosen unless that is nil. Floats pick the price of a unit of demand.
// Any price gives a bound: that of the capacity, plus all profit above the price.
func (k *knapsack) fractional(c constraint, chosen []int64) *big.Int {
	var profit, demand model.Uint128
	for i, p := range k.load {
		profit, demand = profit.Add(k.profits[i].Mul(p.count)), demand.Add(c.demands[i].Mul(p.count))
	}
	if demand.Big().Cmp(c.capacity) <= 0 {
		for i := range chosen {
			chosen[i] = k.load[i].count
		}
		return profit.Big()
	}
	order := k.ranking(c)
	left, _ := c.capacity.Float64()
	var critical ranked
	for _, critical = range order {
		each, n := c.demands[critical.item].Float64(), float64(k.load[critical.item].count)
		fit := n
		if each > 0 {
			fit = min(n, left/each)
		}
		if chosen != nil {
			chosen[critical.item] = int64(fit)
		}
		if left -= float64(n * each); left < 0 {
			break
		}
	}
	num, den := k.profits[critical.item].Big(), c.demands[critical.item].Big()
	profit, demand = model.Uint128{}, model.Uint128{}
	var a, b big.Int
	for _, r := range order {
		if r.ratio < critical.ratio*(1-slack) {
			break
		}
		if i := r.item; r.ratio > critical.ratio*(1+slack) || a.Mul(k.profits[i].Big(), den).Cmp(b.Mul(num, c.demands[i].Big())) > 0 {
			profit, demand = profit.Add(k.profits[i].Mul(k.load[i].count)), demand.Add(c.demands[i].Mul(k.load[i].count))
		}
	}
	rest := new(big.Int).Sub(c.capacity, demand.Big())
	rest.Div(rest.Mul(rest, num), den)
	return rest.Add(rest, profit.Big())
}
