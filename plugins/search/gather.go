package search

import (
	"cmp"
	"maps"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/blocksearch"
	"github.com/cubage/cubage/plugins/internal/budget"
)

const (
	// maxGathered is the most loads that are packed again together, to bring groups into fewer of them.
	maxGathered = 5
	// rivalDivisions is how many divisions of the groups get a quick layout before the nearest to fitting gets longer ones.
	rivalDivisions = 6
)

// prefersGroups reports whether there are groups for the preference together to keep together.
func prefersGroups(in *model.Instance) bool {
	return in.Prefers(model.PreferTogether) && slices.ContainsFunc(in.Items, func(it model.ItemType) bool { return it.Group > 0 })
}

// gatherGroups packs a few loads again at a time, so that each group is in as few containers as can be found.
func (t *tidier) gatherGroups(b budget.Budget) {
	if !prefersGroups(t.in) || t.in.WholeGroups {
		return
	}
	bias := slices.Repeat([]float64{1}, len(t.in.Items))
	for idle := 0; idle < 4+len(t.loads) && !b.Over(); idle++ {
		rivals := t.drawRivals(bias, b)
		if len(rivals) > 0 {
			idle = 0
		}
		for try := 0; try < 4*len(rivals) && !b.Over(); try++ {
			g := slices.MinFunc(rivals, func(g, h *gathering) int { return cmp.Compare(g.shortfall, h.shortfall) })
			if g.layOut(b) {
				break
			}
		}
	}
}

// drawRivals returns some divisions that did not fit at their first layout. It returns none if no group is split.
func (t *tidier) drawRivals(bias []float64, b budget.Budget) (rivals []*gathering) {
	for try := 0; try < 4*rivalDivisions && len(rivals) < rivalDivisions && !b.Over(); try++ {
		indices := t.loadsOfSplitGroup()
		if indices == nil {
			return nil
		}
		g := t.newGathering([]*model.Instance{t.steadier, t.in}[try%2], indices, bias)
		divide := g.divide
		if len(indices) == 2 && t.random.IntN(4) > 0 {
			divide = g.divideSome
		}
		switch {
		case len(g.part.Items) > maxPool || !divide():
		case g.layOut(b):
			rivals, try = nil, 0 // the others were drawn for loads that have changed
		default:
			rivals = append(rivals, g)
		}
	}
	return rivals
}

// loadsOfSplitGroup returns two or more loads that share a random group, at times with another load. It returns nil if no group is split.
func (t *tidier) loadsOfSplitGroup() []int {
	homes := map[int32][]int{}
	for l := range t.loads {
		for _, box := range t.loads[l].Boxes {
			if group := t.in.Items[box.Item].Group; group > 0 && !slices.Contains(homes[group], l) {
				homes[group] = append(homes[group], l)
			}
		}
	}
	t.budget.Spend(1e-6 + 3e-8*float64(t.score.Pieces))
	maps.DeleteFunc(homes, func(_ int32, loads []int) bool { return len(loads) < 2 })
	if len(homes) == 0 {
		return nil
	}
	split := slices.Sorted(maps.Keys(homes))
	indices := homes[split[t.random.IntN(len(split))]]
	t.random.Shuffle(len(indices), func(i, j int) { indices[i], indices[j] = indices[j], indices[i] })
	indices = indices[:min(len(indices), 2+t.random.IntN(2)*t.random.IntN(maxGathered))]
	if other := t.random.IntN(6 * len(t.loads)); other < len(t.loads) && !slices.Contains(indices, other) {
		indices = append(indices, other)
	}
	return indices[:min(len(indices), maxGathered)]
}

// gathering fills some containers in turn. Each group has a first container, and goes on to the next one if it must.
type gathering struct {
	*arranger
	tidier  *tidier
	indices []int            // of the loads, in the order of filling
	spans   map[int32][2]int // by group: the first and the last place in that order that it is expected in
	awkward []float64        // by item of the instance: it grows while pieces are left over

	seconds   float64 // for the next layout of each container
	shortfall float64 // the share of the volume that the last layout left over, raised with each failure
	failures  int
}

func (t *tidier) newGathering(in *model.Instance, indices []int, bias []float64) *gathering {
	var boxes []model.Box
	for _, l := range indices {
		boxes = append(boxes, t.loads[l].Boxes...)
	}
	t.budget.Spend(2e-6 + 1e-7*float64(len(boxes)))
	return &gathering{arranger: t.newArranger(in, t.hold(&t.loads[indices[0]]), t.contentsOf(boxes)), tidier: t, indices: indices, awkward: bias}
}

// divide draws divisions by volume and weight. It keeps the one that splits least, and reports whether that is less than now.
func (g *gathering) divide() (found bool) {
	const draws = 20
	needs, fewest := map[int32][2]float64{}, 0
	for _, l := range g.indices {
		seen := map[int32]bool{0: true}
		for _, box := range g.tidier.loads[l].Boxes {
			it := &g.in.Items[box.Item]
			seen[it.Group] = true
			needs[it.Group] = [2]float64{needs[it.Group][0] + g.volume(box.Item), needs[it.Group][1] + float64(it.Weight)}
		}
		fewest += len(seen) - 1
	}
	delete(needs, 0)
	order, indices := slices.Sorted(maps.Keys(needs)), slices.Clone(g.indices)
	fill := g.hopedFill()
	for range draws {
		g.random.Shuffle(len(order), func(i, j int) { order[i], order[j] = order[j], order[i] })
		g.random.Shuffle(len(indices), func(i, j int) { indices[i], indices[j] = indices[j], indices[i] })
		g.budget.Spend(1e-6 + 2e-7*float64(len(order)*len(indices)))
		if spans, count := g.drawSpans(order, indices, needs, fill); spans != nil && count < fewest {
			g.spans, g.indices, fewest, found = spans, slices.Clone(indices), count, true
			if g.random.IntN(3) == 0 {
				break // the best division may not fit, so others get a turn
			}
		}
	}
	return found
}

// divideSome is divide for two loads. It moves a few of the groups that they share to the one that has more of each,
// and leaves the others free to even out the loads.
func (g *gathering) divideSome() bool {
	held := map[int32][2]float64{}
	var holds [2]float64
	for side, l := range g.indices {
		for _, box := range g.tidier.loads[l].Boxes {
			group := g.in.Items[box.Item].Group
			volumes := held[group]
			volumes[side] += g.volume(box.Item)
			held[group] = volumes
		}
		hold := g.tidier.hold(&g.tidier.loads[l])
		holds[side] = hold.MaxVolume().Float64()
	}
	delete(held, 0)
	spans, room := map[int32][2]int{}, added([2]float64{}, holds, g.hopedFill())
	var shared []int32
	for _, group := range slices.Sorted(maps.Keys(held)) {
		volumes := held[group]
		if side := slices.Index(volumes[:], 0); side >= 0 {
			spans[group] = [2]int{1 - side, 1 - side}
			room = added(room, volumes, -1)
		} else {
			spans[group], shared = [2]int{0, 1}, append(shared, group)
		}
	}
	g.random.Shuffle(len(shared), func(i, j int) { shared[i], shared[j] = shared[j], shared[i] })
	for _, group := range shared[:1+g.random.IntN(len(shared))] {
		volumes, side := held[group], 0
		all := volumes[0] + volumes[1]
		if g.random.Float64()*all < volumes[1] {
			side = 1
		}
		if all > room[side] {
			side = 1 - side
		}
		if all <= room[side] {
			room[side] -= all
			spans[group], g.spans = [2]int{side, side}, spans
		}
	}
	return g.spans != nil
}

// hopedFill returns a random share of a container, from the mean fill of the loads to a little over the best.
func (g *gathering) hopedFill() float64 {
	var cargo, room, best float64
	for _, l := range g.indices {
		load := &g.tidier.loads[l]
		hold := g.tidier.hold(load)
		volume, capacity := volumeOf(load.Boxes), hold.MaxVolume().Float64()
		cargo, room, best = cargo+volume, room+capacity, max(best, volume/capacity)
	}
	best += (1 - best) * g.random.Float64() * g.random.Float64()
	return cargo/room + (best-cargo/room)*(1-g.random.Float64()*g.random.Float64()) + 1e-9
}

// drawSpans gives each container the groups that fit it whole, in order. It starts one more where the later containers would
// not take the rest. It returns nil if volume or weight is left over, and else counts the groups of each container.
func (g *gathering) drawSpans(order []int32, indices []int, needs map[int32][2]float64, fill float64) (spans map[int32][2]int, count int) {
	rooms := make([][2]float64, len(indices))
	var later, left, open [2]float64 // open is what remains of the group that was started last
	for k, l := range indices {
		hold := g.tidier.hold(&g.tidier.loads[l])
		rooms[k] = [2]float64{fill * hold.MaxVolume().Float64(), min(float64(hold.MaxWeight), float64(g.part.Weight()))}
		later = added(later, rooms[k], 1)
	}
	for _, group := range order {
		left = added(left, needs[group], 1)
	}
	spans = map[int32][2]int{}
	var started int32
	for k, room := range rooms {
		later = added(later, room, -1)
		take := func(group int32, need [2]float64) (rest [2]float64) {
			share := min(1, room[0]/need[0], (room[1]+1e-9)/(need[1]+1e-18))
			room, left, count = added(room, need, -share), added(left, need, -share), count+1
			span, known := spans[group]
			if !known {
				span[0] = k
			}
			spans[group] = [2]int{span[0], k}
			return added(need, need, -share)
		}
		if open[0] > 0 {
			open = take(started, open)
		}
		for _, group := range order {
			if _, done := spans[group]; !done && covers(room, needs[group]) {
				take(group, needs[group])
			}
		}
		next := slices.IndexFunc(order, func(group int32) bool { _, done := spans[group]; return !done })
		if next >= 0 && open[0] == 0 && (!covers(later, left) || g.random.IntN(4) == 0) {
			started = order[next]
			open = take(started, needs[started])
		}
	}
	if len(spans) < len(order) || open[0] > 0 {
		return nil, 0
	}
	return spans, count
}

func added(a, b [2]float64, factor float64) [2]float64 {
	return [2]float64{max(0, a[0]+factor*b[0]), max(0, a[1]+factor*b[1])}
}

func covers(room, need [2]float64) bool { return need[0] <= room[0] && need[1] <= room[1] }

// layOut tries the division, each time for longer, and reports whether the plan took it.
func (g *gathering) layOut(b budget.Budget) bool {
	pieces, volume := float64(g.part.Pieces()), g.part.Volume().Float64()
	if g.pool == nil || g.failures == 1 {
		var sizes []model.Size
		for _, l := range g.indices {
			sizes = append(sizes, g.tidier.hold(&g.tidier.loads[l]).Size)
		}
		g.pool = g.poolOf(g.part, sizes, 4*g.seconds)
	}
	layouts, left := g.loadInTurn(b, min(g.seconds, b.Left()/float64(len(g.indices))))
	if slices.Max(left) == 0 && g.tidier.adopt(g.indices, layouts...) {
		g.tidier.dropEmptyLoads()
		return true
	}
	g.failures++
	g.seconds, g.shortfall = max(1.15*g.seconds, 3e-6*pieces), 0
	for k, item := range g.part.Source {
		g.shortfall += float64(left[k]) * g.volume(item) / volume
		g.awkward[item] = 1 + 0.97*(g.awkward[item]-1)
		if left[k] > 0 {
			g.awkward[item] *= 1.05 + 0.1*g.random.Float64()
		}
	}
	if g.shortfall == 0 {
		g.shortfall = 1 // it fits, but the plan prefers what it has
	}
	g.shortfall += 0.001 * float64(g.failures)
	return false
}

func (t *tidier) dropEmptyLoads() {
	t.loads = slices.DeleteFunc(t.loads, func(load model.Load) bool { return len(load.Boxes) == 0 })
	t.score = t.in.Score(&model.Plan{Loads: t.loads})
}

// loadInTurn offers each container the groups that have started, and the pieces of no group. A group
// counts for more in the container that it should end in. It returns the layouts, and the pieces left by item.
func (g *gathering) loadInTurn(b budget.Budget, seconds float64) (layouts [][]model.Box, left []int) {
	const endingFactor = 1.3
	left = make([]int, len(g.part.Items))
	for i := range left {
		left[i] = g.part.Items[i].Quantity
	}
	for k, l := range g.indices {
		hold := g.tidier.hold(&g.tidier.loads[l])
		offered := make([]int, len(left))
		profit := largeFirst((&solver{in: &g.part.Instance}).bulk(hold.MaxVolume().Float64(), hold.MaxWeight))
		for i := range left {
			span, grouped := g.spans[g.part.Items[i].Group]
			if span[0] <= k {
				offered[i] = left[i]
			}
			profit[i] *= g.awkward[g.part.Source[i]]
			if grouped && span[1] <= k {
				profit[i] *= endingFactor
			}
		}
		if slices.Max(offered) == 0 {
			layouts = append(layouts, nil)
			continue
		}
		loader := g.pool.catalog.NewLoader(profit, nil, g.req.Threads)
		g.budget.Spend(loader.Cost())
		packing := loader.Search(blocksearch.NewTask(hold, offered), b.AtMost(seconds), nil)
		for i, n := range packing.Counts() {
			left[i] -= n
		}
		layouts = append(layouts, g.pool.boxes(packing))
	}
	return layouts, left
}
