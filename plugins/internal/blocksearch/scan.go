package blocksearch

import (
	"math/bits"
	"slices"
)

type pick struct {
	score float32
	rank  int32
}

// scan returns the n best blocks for the site, best first. Blocks come by falling merit and
// the other factors are at most 1, so most are ruled out in bulk.
func (w *worker) scan(s *state, n int) []pick {
	j, v := w.setSpace(s), &w.sieve
	w.picks = w.picks[:0]
	w.work += 250
	floor, queued := lowest, 0
scan:
	for from := int(w.firstWord[volumeClass(j.room[0], j.room[1], j.room[2])]); from < len(w.merits) && w.merits[from] > floor; from += window {
		var words uint32
		if vector {
			words = siftAVX2(v, w.all.rows, s.alive, from)
		} else {
			words = sift(v, w.all.rows, s.alive, from)
		}
		for ; words != 0; words &= words - 1 {
			at := bits.TrailingZeros32(words) % window
			merit := w.merits[from+at]
			if merit <= floor {
				break scan
			}
			// A block too short to reach any far side touches with half its surface at most.
			set := v.passed[one(merit-j.contact <= floor)][at]
			if w.phases != nil {
				set &= w.phases[s.phase][from+at]
			}
			queued = w.enqueue(queued, int32(from+at)*64, set)
			if queued >= batch {
				done := 0
				for ; done+batch <= queued; done += batch {
					floor = w.consider(s, (*[batch]int32)(w.queue[done:]), batch, n, floor)
				}
				*(*[batch]int32)(w.queue[:]), queued = [batch]int32(w.queue[done:]), queued-done
			}
		}
	}
	if queued > 0 {
		w.consider(s, (*[batch]int32)(w.queue[:]), queued, n, floor)
	}
	if n > 1 {
		w.keepBest(n)
	}
	return w.picks
}

// enqueue adds the blocks of one word to the queue, and returns its new length.
func (w *worker) enqueue(queued int, first int32, set uint64) int {
	end := queued + bits.OnesCount64(set)
	// Most words have few bits, and writing past them is cheaper than a jump.
	for ; ; queued += 3 {
		three := (*[3]int32)(w.queue[queued:])
		three[0], set = first+int32(bits.TrailingZeros64(set)), set&(set-1)
		three[1], set = first+int32(bits.TrailingZeros64(set)), set&(set-1)
		three[2], set = first+int32(bits.TrailingZeros64(set)), set&(set-1)
		if set == 0 {
			return end
		}
	}
}

// setSpace passes the space being filled to the block scorer (judge) and the fit filter (sieve).
func (w *worker) setSpace(s *state) *judge {
	t, j := &w.site, &w.judge
	j.weights = w.container.stages[one(s.volume >= w.container.late)]
	reach := int32(1<<(2*slackBits)) / (1<<slackBits + j.slack)
	for a := range 3 {
		shift, length, flip := w.shift[a]&63, t.high[a]-t.low[a], -int64(one(t.mirrored[a]))
		j.room[a], j.anchor[a], j.flip[a] = int32(length>>shift), int32((t.low[a]+length&flip)>>shift), int32(flip)
		rows := w.all.rowsAt[a]
		w.sieve.spans[a] = span{rows[j.room[a]].fitting, rows[j.room[a]*reach>>slackBits].shorter}
	}
	j.perRoom = 1 / ((float32(j.room[0]) + tiny) * (float32(j.room[1]) + tiny) * (float32(j.room[2]) + tiny))
	j.neighbours = j.neighbours[:0]
	return j
}

// consider adds those of the first count blocks that beat the floor to the picks, and returns the new floor.
func (w *worker) consider(s *state, ranks *[batch]int32, count, n int, floor float32) float32 {
	j := &w.judge
	w.work += 20 * int64(count)
	if len(j.neighbours) == 0 {
		w.findNeighbours(s, j.slack)
	}
	if !vector {
		for _, rank := range ranks[:count] {
			if score := j.score(rank, floor); score > floor {
				floor = w.admit(s, pick{score, rank}, n, floor)
			}
		}
		return floor
	}
	above, best := scoreAVX2(j, ranks, count, floor)
	if above == 0 {
		return floor
	}
	if n == 1 && !w.atRest && w.allowed(s, ranks[best]) {
		return w.add(pick{j.scores[best], ranks[best]}, n, floor)
	}
	for ; above != 0; above &= above - 1 {
		i := bits.TrailingZeros32(above)
		if j.scores[i] > floor {
			floor = w.admit(s, pick{j.scores[i], ranks[i]}, n, floor)
		}
	}
	return floor
}

// admit makes the dearer tests on a block whose score beats the floor, and returns the new floor.
func (w *worker) admit(s *state, p pick, n int, floor float32) float32 {
	if w.tuning.fullSupport {
		p.score -= w.stranded(s, p.rank)
	}
	if p.score > floor && w.allowed(s, p.rank) {
		return w.add(p, n, floor)
	}
	return floor
}

// allowed makes the exact tests.
func (w *worker) allowed(s *state, rank int32) bool {
	b := &w.cargo[rank]
	return b.weight <= s.payload && fits(b.size, w.site.size()) && w.withinFill(s, rank) && (!w.atRest || w.legal(s, rank))
}

// add lets the picks grow to twice their number before it drops the worse half.
func (w *worker) add(p pick, n int, floor float32) float32 {
	if n == 1 {
		w.picks = append(w.picks[:0], p)
		return p.score
	}
	w.picks = append(w.picks, p)
	if len(w.picks) < 2*n {
		return floor
	}
	w.keepBest(n)
	return w.picks[n-1].score
}

func (w *worker) keepBest(n int) {
	slices.SortFunc(w.picks, func(a, b pick) int {
		switch {
		case a.score > b.score:
			return -1
		case a.score < b.score:
			return 1
		}
		return int(a.rank - b.rank)
	})
	w.picks = w.picks[:min(n, len(w.picks))]
}
