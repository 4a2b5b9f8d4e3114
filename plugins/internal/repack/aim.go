package repack

import (
	"math"
	"slices"
)

// trade gives up some bins for others that cost less.
type trade struct {
	sold   [3]int // indices of bins
	bought [3]*kind
	sells  int
	buys   int
}

// aim starts again from the best plan with a cheaper fleet, and reports whether it found one to try.
func (w *walker) aim() bool {
	w.restart()
	t, ok := w.chooseTrade()
	if !ok {
		return false
	}
	sold := t.sold[:t.sells]
	slices.Sort(sold)
	for _, k := range slices.Backward(sold) {
		w.unload(&w.bins[k])
		w.bins = slices.Delete(w.bins, k, k+1)
	}
	for _, k := range t.bought[:t.buys] {
		w.bins = append(w.bins, bin{kind: k})
	}
	w.begin()
	w.patience = math.MaxInt
	if len(w.kinds) > 1 {
		// Most tries are short and a few are long, since nothing tells which fleet can be packed.
		w.tries++
		w.patience = (1 + 2*len(w.bins)) * (w.tries & -w.tries)
	}
	return true
}

// restart copies the best plan, and moves its loads into any roomier containers that cost no more.
func (w *walker) restart() {
	w.pool = w.pool[:0]
	w.bins = w.bins[:min(len(w.bins), len(w.best))]
	for len(w.bins) < len(w.best) {
		w.bins = append(w.bins, bin{})
	}
	w.stock = w.stock[:0]
	w.work += len(w.kinds) + len(w.items)
	for t := range w.kinds {
		w.stock = append(w.stock, w.kinds[t].Stock)
	}
	for _, load := range w.frozen {
		w.stock[load.Container]--
	}
	for k := range w.best {
		w.bins[k].copyFrom(&w.best[k])
		w.stock[w.best[k].kind.index]--
		w.work += 10 + 2*len(w.best[k].boxes)
	}
	for k := range w.bins {
		b := &w.bins[k]
		for n, first := 0, w.random.below(len(w.kinds)); n < min(len(w.kinds), 32); n++ {
			if to := &w.kinds[(first+n)%len(w.kinds)]; to != b.kind && w.stock[to.index] > 0 &&
				to.Cost <= b.kind.Cost && to.StandsInFor(&b.kind.Hold) {
				w.stock[b.kind.index]++
				w.stock[to.index]--
				b.kind = to
				w.loosen(b)
			}
			w.work += 2
		}
	}
}

// chooseTrade draws trades at random, and takes about the one that leaves the most room.
func (w *walker) chooseTrade() (best trade, found bool) {
	if len(w.bins) == 0 {
		return best, false
	}
	var volume, capacity, weight, payload float64
	emptiest := 0
	for k := range w.bins {
		b := &w.bins[k]
		volume, capacity = volume+b.volume, capacity+b.kind.volume
		weight, payload = weight+float64(b.weight), payload+b.kind.payload
		if b.volume*w.bins[emptiest].kind.volume < w.bins[emptiest].volume*b.kind.volume {
			emptiest = k
		}
	}
	if len(w.kinds) == 1 {
		return trade{sold: [3]int{emptiest}, sells: 1}, len(w.bins) > 1
	}
	least := math.Inf(1)
	for draws, wanted := 0, 1<<w.random.below(6); draws < 5000 && wanted > 0; draws++ {
		w.work += 30
		t := w.drawTrade(emptiest)
		room, carries, cost := capacity, payload, w.cost
		for _, k := range t.sold[:t.sells] {
			kind := w.bins[k].kind
			room, carries, cost = room-kind.volume, carries-kind.payload, cost-kind.Cost
		}
		for _, kind := range t.bought[:t.buys] {
			room, carries, cost = room+kind.volume, carries+kind.payload, cost+kind.Cost
		}
		strain := max(volume/room, (weight+0.5)/(carries+0.5))
		if cost >= w.cost || cost < w.bound || len(w.bins)+t.buys == t.sells || strain > roundUp || !w.possible(&t) {
			continue
		}
		wanted--
		if strain < least {
			best, least, found = t, strain, true
		}
	}
	return best, found
}

func (w *walker) drawTrade(emptiest int) (t trade) {
	for n := range 1 + w.random.below(len(t.sold)) {
		k := w.random.below(len(w.bins))
		if n == 0 && w.random.below(2) == 0 {
			k = emptiest
		}
		if !slices.Contains(t.sold[:t.sells], k) {
			t.sold[t.sells] = k
			t.sells++
		}
	}
	t.buys = w.random.below(len(t.bought) + 1)
	for n := range t.buys {
		t.bought[n] = &w.kinds[w.random.below(len(w.kinds))]
	}
	return t
}

// possible reports whether the bins bought are in stock and of other kinds than those sold,
// and whether each box that loses its bin fits some other when that is empty.
func (w *walker) possible(t *trade) bool {
	sold, bought := t.sold[:t.sells], t.bought[:t.buys]
	for n, kind := range bought {
		wanted := 0
		for _, other := range bought[n:] {
			if other == kind {
				wanted++
			}
		}
		if wanted > w.stock[kind.index] || slices.ContainsFunc(sold, func(k int) bool { return w.bins[k].kind == kind }) {
			return false
		}
	}
	for _, k := range sold {
		for _, bx := range w.bins[k].boxes {
			it := &w.items[bx.item]
			fits := slices.ContainsFunc(bought, it.fits)
			for other := 0; other < len(w.bins) && !fits; other++ {
				fits = !slices.Contains(sold, other) && it.fits(w.bins[other].kind)
				w.work += 4
			}
			if !fits {
				return false
			}
		}
	}
	return true
}

func (it *item) fits(k *kind) bool {
	return it.weight <= k.MaxWeight && !k.overfilledBy(it.exactVolume) && slices.ContainsFunc(it.shapes, k.Fits)
}
