package search

import (
	"cmp"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/packing"
	"github.com/cubage/cubage/plugins/internal/rules"
)

// regroup moves pieces between two loads at a time, for as long as that keeps meeting the preferences better.
func (t *tidier) regroup(b budget.Budget) {
	wanted := slices.DeleteFunc(slices.Clone(t.in.Prefer), func(p model.Preference) bool {
		return p == model.PreferInterlock || p == model.PreferUpright || p == model.PreferEven && t.in.Weight() == 0
	})
	patience := 12 * len(wanted) * len(t.loads)
	for try, failures := 0, 0; len(t.loads) > 1 && failures < patience && !b.Over(); try++ {
		failures++
		preference := wanted[try%len(wanted)]
		p := t.newPair(t.choosePair(preference))
		var proposed bool
		switch preference {
		case model.PreferTogether:
			proposed = p.gather()
		case model.PreferEven:
			proposed = p.spread(p.weightOf, [2]float64{1, 1})
		default:
			proposed = p.stacked() && p.spread(t.volume, p.floors())
		}
		if t.in.WholeGroups && preference != model.PreferTogether && p.splits()[0] > 0 {
			// Single pieces may not move, so whole groups are divided at random.
			p.first = p.drawDivision()
		}
		if proposed && p.repack(b) {
			failures = 0
		}
	}
}

// choosePair returns two loads between which a move might help, the one with more first.
func (t *tidier) choosePair(preference model.Preference) [2]int {
	amount := func(l int) (sum float64) {
		for _, box := range t.loads[l].Boxes {
			if preference == model.PreferEven {
				sum += float64(t.in.Items[box.Item].Weight)
			} else {
				sum += t.volume(box.Item) / t.in.Containers[t.loads[l].Container].Size.Volume().Float64()
			}
		}
		t.budget.Spend(1e-8 * float64(len(t.loads[l].Boxes)))
		return sum
	}
	best, most := [2]int{0, 1}, -1.0
	for range min(8, len(t.loads)/2) {
		a := t.random.IntN(len(t.loads))
		b := (a + 1 + t.random.IntN(len(t.loads)-1)) % len(t.loads)
		gain := amount(a) - amount(b)
		if gain < 0 {
			a, b, gain = b, a, -gain
		}
		switch {
		case preference == model.PreferTogether:
			gain = t.sharedKinds(a, b)
		case preference == model.PreferEven && t.loads[a].Container != t.loads[b].Container:
			gain = 0
		}
		if gain > most {
			best, most = [2]int{a, b}, gain
		}
	}
	return best
}

// sharedKinds counts the pieces of one load whose group, stop or item is in another too.
func (t *tidier) sharedKinds(a, b int) (n float64) {
	items, stops, groups := map[int]bool{}, map[int]bool{}, map[int32]bool{}
	for _, box := range t.loads[a].Boxes {
		it := &t.in.Items[box.Item]
		items[box.Item], stops[it.Stop], groups[it.Group] = true, true, true
	}
	for _, box := range t.loads[b].Boxes {
		if it := &t.in.Items[box.Item]; items[box.Item] || it.Stop > 0 && stops[it.Stop] || it.Group > 0 && groups[it.Group] {
			n++
		}
	}
	return n
}

// pair is two loads, and a new division of their pieces.
type pair struct {
	*tidier
	indices [2]int
	holds   [2]rules.Hold
	pooled  contents
	first   []int // by lot: its pieces in the first load
}

func (t *tidier) newPair(indices [2]int) *pair {
	a, b := &t.loads[indices[0]], &t.loads[indices[1]]
	p := &pair{tidier: t, indices: indices, holds: [2]rules.Hold{t.hold(a), t.hold(b)}, pooled: t.contentsOf(slices.Concat(a.Boxes, b.Boxes))}
	p.first = make([]int, len(p.pooled))
	for _, l := range t.contentsOf(a.Boxes) {
		k, _ := slices.BinarySearchFunc(p.pooled, l.item, func(other lot, item int) int { return other.item - item })
		p.first[k] = l.pieces
	}
	t.budget.Spend(2e-6 + 2e-7*float64(len(a.Boxes)+len(b.Boxes)))
	return p
}

func (p *pair) weightOf(item int) float64 { return float64(p.in.Items[item].Weight) }

func (p *pair) floors() (areas [2]float64) {
	for side, h := range p.holds {
		areas[side] = float64(h.Size[model.X]) * float64(h.Size[model.Y])
	}
	return areas
}

// stacked reports whether a piece of the first load is off the floor.
func (p *pair) stacked() bool {
	return slices.ContainsFunc(p.loads[p.indices[0]].Boxes, func(b model.Box) bool { return b.Pos[model.Z] > 0 })
}

// totals returns a measure of the pieces in each load, under the new division.
func (p *pair) totals(measure func(item int) float64) (sums [2]float64) {
	for k, l := range p.pooled {
		sums[0] += measure(l.item) * float64(p.first[k])
		sums[1] += measure(l.item) * float64(l.pieces-p.first[k])
	}
	return sums
}

// spread moves pieces from the first load to the second, item by item, towards a measure that is in
// proportion to the given shares. It reports whether it moved any.
func (p *pair) spread(measure func(item int) float64, shares [2]float64) (moved bool) {
	sums, volumes := p.totals(measure), p.totals(p.volume)
	excess := sums[0] - (sums[0]+sums[1])*shares[0]/(shares[0]+shares[1])
	excess *= []float64{1, 1, 0.5, p.random.Float64()}[p.random.IntN(4)]
	// The second load is not asked to be much fuller than either is now.
	room := p.holds[1].Size.Volume().Float64()*max(0.6, volumes[0]/p.holds[0].Size.Volume().Float64()) - volumes[1]
	density := func(k int) float64 { return measure(p.pooled[k].item) / p.volume(p.pooled[k].item) }
	order := p.random.Perm(len(p.pooled))
	if p.random.IntN(2) == 0 {
		slices.SortStableFunc(order, func(j, k int) int { return cmp.Compare(density(k), density(j)) })
	}
	back := len(order) - 1
	for _, k := range order {
		item := p.pooled[k].item
		for p.first[k] > 0 && measure(item) > 0 && measure(item) < 2*excess && p.in.Items[item].Fits(&p.holds[1].ContainerType) {
			// Where it has no room, lighter pieces go the other way.
			for room < p.volume(item) && back >= 0 {
				if j := order[back]; p.first[j] < p.pooled[j].pieces && density(j) < density(k) {
					p.first[j]++
					room, excess = room+p.volume(p.pooled[j].item), excess+measure(p.pooled[j].item)
				} else {
					back--
				}
			}
			if room < p.volume(item) {
				break
			}
			p.first[k]--
			room, excess, moved = room-p.volume(item), excess-measure(item), true
		}
	}
	return moved
}

// gather draws divisions that keep groups, stops or items whole, and takes one that splits fewer of them than now.
func (p *pair) gather() bool {
	const draws = 30
	best, fewest, evenest := p.first, p.splits(), 0.0
	if fewest == [3]int{} {
		return false
	}
	found := false
	for range draws {
		p.first = p.drawDivision()
		p.budget.Spend(1e-6 + 2e-7*float64(len(p.pooled)))
		splits, strain := p.splits(), p.strain()
		if order := slices.Compare(splits[:], fewest[:]); strain <= 1+1e-9 && (order < 0 || order == 0 && found && strain < evenest) {
			best, fewest, evenest, found = p.first, splits, strain, true
			if p.random.IntN(4) == 0 {
				break // the best division may not fit, so others get a turn
			}
		}
	}
	p.first = best
	return found
}

// drawDivision fills the first load with whole groups, stops or items in random order, up to a random volume.
// If the second cannot take the rest, it splits the first lots that were passed over.
func (p *pair) drawDivision() []int {
	sets, byStop := map[int][]int{}, p.random.IntN(4) > 0
	var keys []int
	for k, l := range p.pooled {
		key := -1 - k
		switch it := &p.in.Items[l.item]; {
		case it.Group > 0 && (byStop || p.in.WholeGroups):
			key = -1 - len(p.pooled) - int(it.Group)
		case it.Stop > 0 && byStop:
			key = it.Stop
		}
		if sets[key] == nil {
			keys = append(keys, key)
		}
		sets[key] = append(sets[key], k)
	}
	p.random.Shuffle(len(keys), func(i, j int) { keys[i], keys[j] = keys[j], keys[i] })
	now := [2]float64{volumeOf(p.loads[p.indices[0]].Boxes), volumeOf(p.loads[p.indices[1]].Boxes)}
	var room [2]float64
	for side := range room {
		room[side] = now[side] + p.random.Float64()*(p.holds[side].Size.Volume().Float64()-now[side]) + 1e-9*now[side]
	}
	first, left := make([]int, len(p.pooled)), now[0]+now[1]
	take := func(k, n int) {
		volume := p.volume(p.pooled[k].item) * float64(n)
		first[k], room[0], left = first[k]+n, room[0]-volume, left-volume
	}
	for _, key := range keys {
		volume := 0.0
		for _, k := range sets[key] {
			volume += p.volume(p.pooled[k].item) * float64(p.pooled[k].pieces)
		}
		if volume <= room[0] && volume < left*(1-1e-9) {
			for _, k := range sets[key] {
				take(k, p.pooled[k].pieces)
			}
		}
	}
	for _, key := range keys {
		for _, k := range sets[key] {
			if left > room[1] {
				take(k, min(p.pooled[k].pieces-first[k], int(room[0]/p.volume(p.pooled[k].item))))
			}
		}
	}
	return first
}

func volumeOf(boxes []model.Box) float64 { return packing.Volume(boxes).Float64() }

// splits counts the groups, the stops, and the items, that are in both loads.
func (p *pair) splits() (counts [3]int) {
	sides := map[[2]int]int{}
	for k, l := range p.pooled {
		in := min(1, p.first[k]) | min(1, l.pieces-p.first[k])<<1
		if in == 3 {
			counts[2]++
		}
		for kind, number := range [2]int{int(p.in.Items[l.item].Group), p.in.Items[l.item].Stop} {
			if key := [2]int{kind, number}; number > 0 && sides[key] != 3 {
				sides[key] |= in
				counts[kind] += sides[key] / 3
			}
		}
	}
	return counts
}

// strain returns the greatest share of its volume or payload that a load would use.
// It is above 1 for pieces that may not share a container.
func (p *pair) strain() (strain float64) {
	if !p.mayShare() {
		return 2
	}
	volumes, weights := p.totals(p.volume), p.totals(p.weightOf)
	for side, h := range p.holds {
		strain = max(strain, volumes[side]/h.Size.Volume().Float64(), weights[side]/max(1, float64(h.MaxWeight)))
	}
	return strain
}

// repack lays out the new division, and reports whether the plan took it.
func (p *pair) repack(b budget.Budget) bool {
	if p.in.WholeGroups && p.splits()[0] > 0 || p.strain() > 1+1e-9 {
		return false
	}
	var layouts [2][]model.Box
	for side := range layouts {
		var c contents
		for k, l := range p.pooled {
			if n := [2]int{p.first[k], l.pieces - p.first[k]}[side]; n > 0 {
				c = append(c, lot{item: l.item, pieces: n, tipped: l.tipped})
			}
		}
		layouts[side] = p.layOut(side, c, b)
		if layouts[side] == nil {
			return false
		}
	}
	return p.adopt(p.indices[:], layouts[:]...)
}

// layOut returns a quick layout of one side, or nil. It gives up first the upright pieces, then the extra support.
func (p *pair) layOut(side int, c contents, b budget.Budget) (best []model.Box) {
	if len(c) == 0 {
		return nil
	}
	hold, seconds := p.holds[side], quickSeconds(p.loads[p.indices[0]].Boxes)
	upright := slices.Clone(c)
	for k := range upright {
		upright[k].tipped = 0
	}
	best = p.newArranger(p.steadier, hold, upright).layOut(b.AtMost(seconds))
	if best == nil && !slices.Equal(c, upright) {
		best = p.newArranger(p.steadier, hold, c).layOut(b.AtMost(seconds))
	}
	if best == nil && p.steadier != p.in {
		return p.newArranger(p.in, hold, c).layOut(b.AtMost(seconds))
	}
	if best != nil && p.in.Prefers(model.PreferLow) {
		alone := func(boxes []model.Box) []float64 {
			return p.in.Penalties(single(p.loads[p.indices[side]].Container, boxes))
		}
		p.lower(hold, p.contentsOf(best), best, b.AtMost(seconds), func(boxes []model.Box) bool {
			better := boxes != nil && slices.Compare(alone(boxes), alone(best)) < 0
			if better {
				best = boxes
			}
			return better
		})
	}
	return best
}
