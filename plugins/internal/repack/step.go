package repack

import "math/bits"

// step forces one box of the pool into a bin, and refills the bin from those evicted and the pool.
func (w *walker) step(b *bin) {
	last := len(w.pool) - 1
	first := w.draw(last)
	it := &w.items[first]
	if it.weight > b.kind.MaxWeight || b.kind.overfilledBy(it.exactVolume) {
		return
	}
	if w.random.below(10) == 0 {
		w.loosen(b)
	}
	var at spot
	w.setPrices(b)
	if !w.find(b, it, int64(w.limit*float64(w.worth[first]))+1, &at) {
		return
	}
	if at.evicts != 0 {
		for range 1 + w.random.below(w.ruin) {
			at.evicts |= 1 << w.random.below(len(b.boxes))
		}
	}
	if w.rules.LimitsContents() {
		w.evictSurplus(b, first, &at)
	}
	w.lighten(b, it, &at)

	w.queue, w.out = w.queue[:0], w.out[:0]
	spare := w.worth[first]
	for set := at.evicts; set != 0; set &= set - 1 {
		w.enqueue(b.boxes[bits.TrailingZeros64(set)].item)
	}
	kept := max(0, last-w.take)
	for k := last - 1; k >= kept; k-- {
		i := w.draw(k)
		spare += w.worth[i]
		w.enqueue(i)
	}
	w.trial.copyFrom(b)
	w.trial.remove(at.evicts, w.items)
	w.trial.add(first, &at, w.items)
	if w.refill(spare) {
		*b, w.trial = w.trial, *b
		w.pool = append(w.pool[:kept], w.out...)
	}
}

// draw swaps a random box of the pool, up to position k, into that position and returns its item.
func (w *walker) draw(k int) int {
	other := w.random.below(k + 1)
	w.pool[k], w.pool[other] = w.pool[other], w.pool[k]
	return w.pool[k]
}

func (w *walker) enqueue(i int) {
	k := len(w.queue)
	w.queue = append(w.queue, i)
	for ; k > 0 && w.worth[w.queue[k-1]] > w.worth[i]; k-- {
		w.queue[k] = w.queue[k-1]
	}
	w.queue[k] = i
	w.work += 10
}

// lighten adds to the boxes that a spot evicts until the bin can take one more of that weight.
func (w *walker) lighten(b *bin, it *item, at *spot) {
	over := b.weight + it.weight - b.kind.MaxWeight
	for set := at.evicts; set != 0 && over > 0; set &= set - 1 {
		over -= w.items[b.boxes[bits.TrailingZeros64(set)].item].weight
	}
	for over > 0 || len(b.boxes) == maxBoxes && at.evicts == 0 {
		if j := w.random.below(len(b.boxes)); at.evicts>>j&1 == 0 {
			at.evicts |= 1 << j
			over -= w.items[b.boxes[j].item].weight
		}
	}
}

// refill puts what fits of the queue into the trial bin. It gives up once the boxes left
// out are worth more than spare.
func (w *walker) refill(spare int64) bool {
	t, loose := &w.trial, false
	var at spot
	for k := len(w.queue) - 1; k >= 0; k-- {
		i := w.queue[k]
		it := &w.items[i]
		if t.weight+it.weight <= t.kind.MaxWeight && t.volume+it.volume <= roundUp*t.kind.volume && len(t.boxes) < maxBoxes && w.mayTake(t, i) {
			if !loose {
				w.loosen(t)
				w.setPrices(t)
				loose = true
			}
			if w.find(t, it, 1, &at) {
				t.add(i, &at, w.items)
				loose = false
				continue
			}
		}
		if spare -= w.worth[i]; spare < 0 {
			return false
		}
		w.out = append(w.out, i)
	}
	if !loose {
		w.loosen(t)
	}
	return true
}

// setPrices makes every eviction cost at least 1.
func (w *walker) setPrices(b *bin) {
	for j := range b.boxes {
		w.price[j&63] = w.worth[b.boxes[j].item]
	}
}

// loosen mostly starts from the middle layout, whose gaps say best how to keep boxes apart.
func (w *walker) loosen(b *bin) {
	mix := [3]int64{1, 1, 1}
	if w.random.below(10) == 0 {
		mix = [3]int64{int64(w.random.below(3)), int64(w.random.below(3)), int64(w.random.below(3))}
	}
	w.slider.loosen(b, mix)
	n := len(b.boxes)
	w.work += 10 + n*(12+n)
}
