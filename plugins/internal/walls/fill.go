package walls

import (
	"cmp"
	"context"
	"math"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/rules"
)

const (
	// open stands for a side without a limit. All pieces end to end are shorter.
	open = 1 << 61
	// stopsAhead is how many stops a load may pass over at once.
	stopsAhead = 64
	noItem     = -1
	// bearsNothing is the bearing of an unstackable piece.
	bearsNothing = -1
)

// packer fills one container after another from the pieces that are left.
type packer struct {
	ctx    context.Context
	in     *model.Instance
	limits model.Size // no shape beyond them is of use

	rules    *rules.Set
	style    style
	height   int64   // if positive, no load is higher
	density  float64 // the mean
	mixed    bool    // densities differ
	thinnest model.Size
	lightest int64
	// largestFirst says that the items are numbered by falling volume, as the engine gives them.
	largestFirst bool

	volumes  []float64 // of one piece, by item
	left     []int32   // pieces by item
	bearing  []int64   // what one piece bears, by item; nil if all bear anything
	volume   float64   // of the pieces left
	free     *pool     // the items without a stop, or nil
	stops    []*pool
	lastStop int // the pools before it are empty
	loadStop int // lastStop when the current load began

	hold   *rules.Hold // being filled
	boxes  []model.Box // of all loads
	spaces []space     // a stack
	growth [3]int      // the order of the axes along which a grid grows
	stop   int         // the pool being loaded
	weight int64       // of the current load
	steps  int

	contents *rules.Contents // of the current load; nil if no rule limits them
	loads    int32           // begun so far, trials included

	// A load passes over goods no faster than lets it fill up before it runs out of stops.
	skippable float64 // the volume that it may pass over now
	pace      float64 // what a unit of volume loaded adds to that

	// Where payload is short, every load is steered to the mean density, so that heavy
	// goods do not fill some containers by weight and light ones the others by volume.
	excess        float64 // weight of the current load over that of its volume at the mean density
	excessPenalty float64 // the penalty for a unit of excess; 0 where payload is ample
	stride        int64   // how deep a grid may be meanwhile
}

// newPacker leaves out the items that do not fit the given type.
func newPacker(ctx context.Context, in *model.Instance, roomiest model.ContainerType) *packer {
	return newPackerOf(ctx, in, roomiest, wholeOf(in).pieces)
}

// newPackerOf is newPacker for so many pieces of each item.
func newPackerOf(ctx context.Context, in *model.Instance, roomiest model.ContainerType, piecesOf func(item int) int) *packer {
	p := &packer{
		ctx: ctx, in: in, rules: rules.Compile(in), limits: roomiest.Size, thinnest: model.Size{open, open, open}, lightest: model.Unlimited,
		volumes: make([]float64, len(in.Items)), left: make([]int32, len(in.Items)),
	}
	pieces, weight, weak := 0, 0.0, false
	var buf [6]model.Size
	for i := range in.Items {
		it := &in.Items[i]
		quantity := piecesOf(i)
		p.volumes[i] = volume(it.Size)
		if quantity == 0 || it.Weight > roomiest.MaxWeight {
			continue
		}
		for _, size := range it.Orientations.AppendShapes(buf[:0], it.Size) {
			if size.Within(p.limits) && size.Within(roomiest.Door) {
				p.left[i] = int32(quantity)
				p.thinnest = model.Size{min(p.thinnest[0], size[0]), min(p.thinnest[1], size[1]), min(p.thinnest[2], size[2])}
			}
		}
		pieces += int(p.left[i])
		p.volume += float64(p.left[i]) * p.volumes[i]
		weight += float64(p.left[i]) * float64(it.Weight)
		p.lightest = min(p.lightest, it.Weight)
		weak = weak || it.Unstackable || it.MaxLoad != model.Unlimited
	}
	if weak {
		p.bearing = bearings(p.rules, len(in.Items))
	}
	if p.rules.LimitsContents() {
		p.contents = new(rules.Contents)
	}
	p.density = weight / max(p.volume, 1)
	for i, left := range p.left {
		if left > 0 && float64(in.Items[i].Weight) > 1.1*p.density*p.volumes[i] {
			p.mixed = true
			break
		}
	}
	p.boxes = make([]model.Box, 0, pieces)
	p.newPools()
	return p
}

// bearings asks the rules once for each item. The search reads the answers so often that it gains from a dense list.
func bearings(set *rules.Set, items int) []int64 {
	bearing := make([]int64, items)
	for i := range bearing {
		bearing[i] = bearsNothing
		if set.Stackable(i) {
			bearing[i] = set.Bearing(i, 1)
		}
	}
	return bearing
}

// next returns the item to begin a load with: the largest of the last stop, or noItem.
func (p *packer) next() int32 {
	for ; p.lastStop < len(p.stops); p.lastStop++ {
		if g := p.stops[p.lastStop]; !g.empty() {
			return p.largest(g)
		}
	}
	if p.free != nil && !p.free.empty() {
		return p.largest(p.free)
	}
	return noItem
}

// load fills a container, in which a side of 0 is open. The chosen item is noItem or comes
// from next. It goes in first if so asked, and alone if nothing else makes a legal load. If the context ends, it stops early.
func (p *packer) load(hold *rules.Hold, chosen int32, chosenFirst bool) []model.Box {
	limits := p.rules.WeightLimits(hold)
	size, payload := closed(hold.Size), limits.Payload(hold.MaxWeight)
	if limits != nil {
		size[model.Z] = limits.Height()
	}
	size = p.within(size)
	p.begin(hold)
	p.growth = [3]int{model.Z, model.Y, model.X}
	switch {
	case size[model.Z] == open && !p.rules.AtRest():
		p.growth = [3]int{model.Y, model.X, model.Z}
	case size[model.Y] > size[model.X] && !p.rules.Reach():
		p.growth = [3]int{model.Z, model.X, model.Y}
	}
	p.excess, p.excessPenalty = 0, 0
	if limit := float64(payload); limit > 0 && p.in.Objective == model.Bins && p.mixed && p.density*p.volume > limit && 2*p.density*volume(size) > limit {
		p.excessPenalty, p.stride = densityPenalty/limit, size[p.growth[2]]/8
	}
	p.skippable, p.pace = 0, 0
	if p.in.Objective == model.Bins {
		p.pace = max(0, p.volume/(0.7*volume(size))-1)
	}
	start := len(p.boxes)
	p.stop, p.loadStop, p.weight = p.lastStop, p.lastStop, 0
	p.spaces = p.addSpaces(p.spaces[:0], space{size: size, base: rules.Floor(open, payload)}, p.rules.Occupied(hold))
	first := int32(noItem)
	if chosenFirst {
		first = chosen
	}
	for len(p.spaces) > 0 {
		p.steps++
		if p.steps%1024 == 0 && p.ctx.Err() != nil {
			break
		}
		s := p.spaces[len(p.spaces)-1]
		p.spaces = p.spaces[:len(p.spaces)-1]
		p.fill(&s, first)
		if first != noItem && len(p.boxes) == start {
			// An obstacle or a limit on height can leave no room for it in this space.
			p.fill(&s, noItem)
		}
		first = noItem
	}
	if limits != nil || hold.Obstacles != nil {
		p.legalize(start, chosen)
	}
	return p.boxes[start:len(p.boxes):len(p.boxes)]
}

// begin makes an empty hold the one being filled.
func (p *packer) begin(hold *rules.Hold) {
	p.hold = hold
	p.loads++
	if p.contents != nil {
		p.contents.Start(p.rules, hold)
	}
}

// within cuts a size down to the packer's own limit on height.
func (p *packer) within(size model.Size) model.Size {
	if p.height > 0 {
		size[model.Z] = min(size[model.Z], p.height)
	}
	return size
}

// legalize puts back pieces of the current load until the rest is legal as a whole. If that leaves
// nothing, it tries one piece of the chosen item alone.
func (p *packer) legalize(start int, chosen int32) {
	kept, removed := p.rules.Legalize(p.hold, p.boxes[start:])
	p.unload(removed)
	if len(kept) == 0 && chosen != noItem {
		var found bool
		if kept, found = p.rules.Alone(p.hold, int(chosen)); found {
			p.refresh(p.poolOf(int(chosen)))
			p.take(chosen, 1)
		}
	}
	p.boxes = append(p.boxes[:start], kept...)
}

// fill puts the best grid into the corner of a space, if any fits.
func (p *packer) fill(s *space, first int32) {
	q := query{packer: p, space: s, size: p.rules.Room(&s.base, s.size), spare: s.base.Ceiling - p.weight, score: noScore}
	for axis, side := range q.size {
		q.penalty[axis] = wastePenalty / float64(side)
		q.largest[axis] = min(side, cmp.Or(p.hold.Door[axis], side))
	}
	if first != noItem {
		q.offerItem(first)
	} else {
		q.offerStop()
		q.offer(p.free)
	}
	if q.score == noScore {
		return
	}
	q.pool = p.poolOf(int(q.best.item))
	for q.pool != p.free && p.stops[p.stop] != q.pool {
		p.skippable -= p.stops[p.stop].volume
		p.stop++
	}
	p.place(s, &q.best, q.grid(&q.best))
}

// offerStop offers the stop being loaded, and in two cases the stops before it. What a
// load passes over is left for another container.
func (q *query) offerStop() {
	for q.stop < len(q.stops) && q.stops[q.stop].empty() {
		q.stop++
	}
	if q.stop == len(q.stops) {
		return
	}
	g := q.stops[q.stop]
	q.offer(g)
	credit := q.skippable - g.volume
	switch {
	case q.score == noScore && len(q.spaces) == 0:
		// The last space takes no more of this stop.
		credit = math.Inf(1)
	case g.pieces > fewItems:
		// Only a stop of a few pieces gives too little choice.
		return
	}
	for _, g := range q.stops[q.stop+1 : min(q.stop+1+stopsAhead, len(q.stops))] {
		if credit < 0 {
			return
		}
		if g.empty() {
			continue
		}
		if q.score > noScore {
			q.score += skipPenalty
		}
		q.offer(g)
		credit -= g.volume
	}
}

func (p *packer) place(s *space, sh *shape, count model.Size) {
	extent := model.Size{count[0] * sh.size[0], count[1] * sh.size[1], count[2] * sh.size[2]}
	for x := int64(0); x < extent[model.X]; x += sh.size[model.X] {
		for z := int64(0); z < extent[model.Z]; z += sh.size[model.Z] {
			for y := int64(0); y < extent[model.Y]; y += sh.size[model.Y] {
				p.boxes = append(p.boxes, model.Box{Item: int(sh.item), Pos: model.Size{s.pos[0] + x, s.pos[1] + y, s.pos[2] + z}, Size: sh.size})
			}
		}
	}
	n := count[0] * count[1] * count[2]
	p.take(sh.item, int32(n))
	if p.contents != nil {
		p.contents.Add(int(sh.item), int(n))
	}
	p.weight += n * sh.weight
	p.skippable += p.pace * volume(extent)
	if p.excessPenalty > 0 {
		p.excess += float64(n) * (float64(sh.weight) - p.density*p.volumes[sh.item])
	}

	p.divide(s, extent, int(sh.item), count[model.Z])
}

// closed gives each open side a length that no load reaches.
func closed(size model.Size) model.Size {
	for axis, side := range size {
		if side == 0 {
			size[axis] = open
		}
	}
	return size
}
