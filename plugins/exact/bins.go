package exact

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

const (
	maxMixes   = 20_000
	tieSeconds = 0.004 // for smaller containers, once the cost is proven
)

// mix is a number of containers of each type.
type mix struct {
	types    []int // one entry a container
	cost     int64
	capacity model.Uint128 // up to vast
}

// cheapest finds the containers that take a lot at the least cost, and then with the least volume.
func (s *solver) cheapest(l lot) {
	h := s.newPricedSharing()
	for s.floor().Cmp(s.score.Value) < 0 {
		record := s.score.Value
		mixes, whole := h.mixes(l, h.undominated(l.pieces()), s.floor().Int64(), s.score.Value.Int64()-1)
		s.rounds(func() {
			mixes = s.tryMixes(h, l, mixes, func(m mix) bool { return m.cost < s.score.Value.Int64() }, func(m mix) {
				if whole {
					s.prove(big.NewInt(m.cost))
				}
			})
		})
		if len(mixes) == 0 && whole {
			s.prove(s.score.Value)
			break
		}
		// Below a cheaper plan the list may be whole.
		if whole || s.stopped || s.score.Value.Cmp(record) == 0 {
			return
		}
	}
	if len(h.types) == 1 {
		return
	}
	s.budget = s.budget.AtMost(tieSeconds)
	all := make([]int, len(h.types))
	for t := range all {
		all[t] = t
	}
	mixes, _ := h.mixes(l, all, s.score.Value.Int64(), s.score.Value.Int64())
	s.rounds(func() {
		mixes = s.tryMixes(h, l, mixes, func(m mix) bool { return m.capacity.Big().Cmp(s.score.Capacity) < 0 }, func(mix) {})
	})
}

// capacityOf returns the volume of some containers, whatever share of it may be filled.
func (h *sharing) capacityOf(types []int) model.Uint128 {
	var all bulk
	for _, t := range types {
		all = all.plus(bulk{volume: capacity(h.types[t].Size)})
	}
	return all.volume
}

// tryMixes gives a round to each mix that would improve the plan, and returns those still in
// doubt. It tells lead of every mix before which all are refuted.
func (s *solver) tryMixes(h *sharing, l lot, mixes []mix, improves func(mix) bool, lead func(mix)) (open []mix) {
	fleet := make(lot, len(h.types))
	for i, m := range mixes {
		if !improves(m) {
			break
		}
		if len(open) == 0 {
			lead(m)
		}
		if s.stopped {
			return append(open, mixes[i:]...)
		}
		clear(fleet)
		for _, t := range m.types {
			fleet[t]++
		}
		switch found, loads := h.share(l, fleet, s.round); found {
		case yes:
			s.offer(h.restore(loads))
		case maybe:
			open = append(open, m)
		case no:
		}
	}
	return slices.DeleteFunc(open, func(m mix) bool { return !improves(m) })
}

// undominated returns the types of container that no other, in ample stock, replaces at no more cost.
func (h *sharing) undominated(pieces int) (kept []int) {
	replaces := func(a, b int) bool {
		c, d := h.hold(a), h.hold(b)
		return c.Stock >= pieces && c.Cost <= d.Cost && c.Rates == nil && c.StandsInFor(&d)
	}
	for t := range h.types {
		h.spend(len(kept))
		if h.stopped || !slices.ContainsFunc(kept, func(k int) bool { return replaces(k, t) }) {
			kept = append(slices.DeleteFunc(kept, func(k int) bool { return replaces(t, k) }), t)
		}
	}
	return kept
}

// mixes lists, by cost and then volume, the mixes of some types that cost from least to most
// and have room for a lot. It reports whether the list is whole.
func (h *sharing) mixes(l lot, types []int, least, most int64) (mixes []mix, whole bool) {
	need, pieces, limit := h.bulkOf(l), l.pieces(), h.steps+50*maxMixes
	types = slices.DeleteFunc(slices.Clone(types), func(t int) bool {
		return !slices.ContainsFunc(h.in.Items, func(it model.ItemType) bool { return it.Fits(&h.types[t]) })
	})
	slices.SortStableFunc(types, func(a, b int) int { return cmp.Compare(h.types[a].Cost, h.types[b].Cost) })
	var grow func(chosen []int, from int, cost int64, room bulk) bool
	grow = func(chosen []int, from int, cost int64, room bulk) bool {
		if h.spend(10); h.past(limit) || len(mixes) == maxMixes {
			return false
		}
		if cost >= least && need.within(room) {
			mixes = append(mixes, mix{slices.Clone(chosen), cost, h.capacityOf(chosen)})
		}
		for i := from; i < len(types) && len(chosen) < pieces; i++ {
			c := &h.types[types[i]]
			if cost+c.Cost > most {
				break
			}
			if h.inStock(types[i], chosen) && !grow(append(chosen, types[i]), i, cost+c.Cost, room.plus(roomOf(c))) {
				return false
			}
		}
		return true
	}
	whole = grow(nil, 0, 0, bulk{})
	slices.SortStableFunc(mixes, func(a, b mix) int { return cmp.Or(cmp.Compare(a.cost, b.cost), a.capacity.Cmp(b.capacity)) })
	return mixes, whole
}
