package walls

import (
	"cmp"
	"math"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

const (
	// windowSize is the most items on offer at a time. More would add little fill, and
	// their tree would outgrow the processor's cache.
	windowSize = 10_000
	// fewItems is the most items for which every grid is scored, without a tree.
	fewItems = 40
	// hugeRatio is the volume, over that of the median item, from which an item is huge.
	hugeRatio = 50
)

// pool holds the items of one stop. A fair sample of them, the window, is on offer.
type pool struct {
	tree
	stop    int
	waiting []int32 // not yet in the window
	window  []int32 // largest first
	first   int     // those before it in the window are used up
	live    int     // items in the window with pieces left
	pieces  int     // left, in the window or waiting
	volume  float64 // of those pieces
	renewAt int     // the value of live at which the window is renewed
	few     bool
	// Huge items have gap models of their own: if they leave gaps for the others to fill,
	// the others run out first.
	gaps, hugeGaps gapModels
	hugeFrom       float32 // the least priority of a huge item
}

func (g *pool) empty() bool { return g.pieces == 0 }

// newPools sorts the items that have pieces left by stop, the last one first and none last.
func (p *packer) newPools() {
	keys := make([]int64, 0, len(p.left)) // the stop above the item, since plain integers sort fastest
	for i, left := range p.left {
		if left > 0 {
			keys = append(keys, int64(-p.in.Items[i].Stop)<<32|int64(i))
		}
	}
	slices.Sort(keys)
	items := make([]int32, len(keys))
	for k, key := range keys {
		items[k] = int32(key)
	}
	p.largestFirst = slices.IsSortedFunc(p.volumes, func(a, b float64) int { return cmp.Compare(b, a) })
	var fragility []int32
	if slices.ContainsFunc(items, func(i int32) bool { return p.rules.Fragility(int(i)) != 0 }) {
		fragility = make([]int32, len(p.left))
		for _, i := range items {
			fragility[i] = p.rules.Fragility(int(i))
		}
	}
	for len(items) > 0 {
		n, stop := 1, p.in.Items[items[0]].Stop
		for n < len(items) && keys[n]>>32 == keys[0]>>32 {
			n++
		}
		keys = keys[n:]
		p.sortByVolume(items[:n])
		group := &pool{tree: tree{fragility: fragility}, stop: stop, waiting: p.interleave(items[:n])}
		for _, i := range items[:n] {
			group.pieces += int(p.left[i])
			group.volume += float64(p.left[i]) * p.volumes[i]
		}
		if items = items[n:]; group.stop == 0 {
			p.free = group
		} else {
			p.stops = append(p.stops, group)
		}
	}
}

// sortByVolume puts the largest items first.
func (p *packer) sortByVolume(items []int32) {
	if p.largestFirst {
		slices.Sort(items)
	} else {
		slices.SortFunc(items, p.larger)
	}
}

func (p *packer) larger(i, j int32) int {
	switch {
	case p.volumes[i] > p.volumes[j]:
		return -1
	case p.volumes[i] < p.volumes[j]:
		return 1
	}
	return int(i - j)
}

// countHuge returns how many of the items, given largest first, are far larger than most.
func (p *packer) countHuge(items []int32) (n int) {
	for n < len(items) && p.volumes[items[n]] > hugeRatio*p.volumes[items[len(items)/2]] {
		n++
	}
	return n
}

// interleave reorders items, given largest first, so that every stretch has all sizes.
// Those far larger than the rest stay in front: they need an empty container.
func (p *packer) interleave(items []int32) []int32 {
	if len(items) <= windowSize {
		return items
	}
	huge := min(p.countHuge(items), windowSize/2)
	mixed := append(make([]int32, 0, len(items)), items[:huge]...)
	stride := len(items)/(windowSize/8) + 1
	for offset := range stride {
		for i := huge + offset; i < len(items); i += stride {
			mixed = append(mixed, items[i])
		}
	}
	return mixed
}

// refresh tops up the window and rebuilds its tree, if enough has changed since the last time.
func (p *packer) refresh(g *pool) {
	if g.live > g.renewAt {
		return
	}
	g.window = slices.DeleteFunc(g.window, func(i int32) bool { return p.left[i] == 0 })
	n := min(len(g.waiting), max(0, windowSize-len(g.window)))
	g.window, g.waiting = append(g.window, g.waiting[:n]...), g.waiting[n:]
	p.sortByVolume(g.window)
	g.window = slices.Compact(g.window)
	g.first, g.live, g.few = 0, len(g.window), len(g.window) <= fewItems
	if g.renewAt = g.live / 2; len(g.waiting) > 0 {
		g.renewAt = g.live / 4
	}

	g.shapes = slices.Grow(g.shapes[:0], 6*g.live)
	var buf [6]model.Size
	huge, hugeShapes := p.countHuge(g.window), 0
	g.hugeFrom = math.MaxFloat32
	for n, i := range g.window {
		it := &p.in.Items[i]
		priority := p.priority(i)
		if n < huge {
			priority += hugeBonus
		}
		for _, size := range it.Orientations.AppendShapes(buf[:0], it.Size) {
			if size.Within(p.limits) {
				g.shapes = append(g.shapes, shape{size, it.Weight, priority, i})
			}
		}
		if n < huge {
			g.hugeFrom, hugeShapes = min(g.hugeFrom, priority), len(g.shapes)
		}
	}
	if g.gaps = p.measureGaps(g.shapes[hugeShapes:]); huge > 0 {
		g.hugeGaps = p.measureGaps(g.shapes[:hugeShapes])
	}
	if g.few {
		g.nodes = append(g.nodes[:0], node{end: int32(len(g.shapes))})
		g.fitLeaf(&g.nodes[0])
	} else {
		g.build()
	}
}

// largest returns the largest item on offer in a pool that is not empty.
func (p *packer) largest(g *pool) int32 {
	p.refresh(g)
	for p.left[g.window[g.first]] == 0 {
		g.first++
	}
	return g.window[g.first]
}

func (p *packer) poolOf(item int) *pool {
	if len(p.stops) == 0 || p.in.Items[item].Stop == 0 {
		return p.free
	}
	stop := p.in.Items[item].Stop
	i, _ := slices.BinarySearchFunc(p.stops, stop, func(g *pool, stop int) int { return stop - g.stop })
	return p.stops[i]
}

// take removes pieces from their pool.
func (p *packer) take(item, n int32) {
	p.volume -= float64(n) * p.volumes[item]
	g := p.poolOf(int(item))
	g.pieces -= int(n)
	g.volume -= float64(n) * p.volumes[item]
	if p.left[item] -= n; p.left[item] == 0 {
		g.live--
	}
}

// unload returns pieces of the last load to the pools, and the number of items whose trees it outdates.
func (p *packer) unload(boxes []model.Box) (outdated int) {
	for i := range boxes {
		item := boxes[i].Item
		p.volume += p.volumes[item]
		g := p.poolOf(item)
		g.pieces++
		g.volume += p.volumes[item]
		if p.left[item]++; p.left[item] > 1 {
			continue
		}
		if g.renewAt != math.MaxInt {
			outdated += len(g.window)
		}
		g.window, g.live, g.renewAt = append(g.window, int32(item)), g.live+1, math.MaxInt
	}
	p.lastStop = p.loadStop
	return outdated
}

// gapsFor returns the gap models that apply to a shape of the given priority.
func (g *pool) gapsFor(priority float32) *gapModels {
	if priority >= g.hugeFrom {
		return &g.hugeGaps
	}
	return &g.gaps
}

// priority says how soon an item should be placed.
func (p *packer) priority(item int32) float32 {
	priority := math.Log(p.volumes[item])
	if p.in.Items[item].Unstackable {
		priority += unstackableBonus
	}
	if p.rules.FloorOnly(int(item)) {
		priority += floorOnlyBonus
	}
	if p.in.Objective == model.Bins && p.rules.Restricted(int(item)) {
		priority += restrictedBonus
	}
	return float32(priority)
}
