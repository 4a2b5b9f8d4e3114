package walls

import (
	"math"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/rules"
)

// topsWork bounds the pieces times the tops that each is tried on.
const topsWork = 1_000_000

// columns packs a container whose floor runs out before its height does. The largest footprints
// go in first, and each piece offers its top to the next. So if the chosen footprints nest,
// and only support limits the stacking, every piece is placed.
func (t *trials) columns(size model.Size) {
	try := func(style style, stack func(p *packer)) {
		hold := rules.HoldOf(t.in, 0).Resized(size)
		p := newPacker(t.ctx, t.in, hold.ContainerType)
		limits := p.rules.WeightLimits(&hold)
		p.begin(&hold)
		p.style = style
		floor := space{size: closed(size), base: rules.Floor(open, limits.Payload(hold.MaxWeight))}
		p.spaces = p.addSpaces(nil, floor, p.rules.Occupied(&hold))
		if p.singleFile() {
			p.style, p.spaces = oneTower, p.spaces[max(0, len(p.spaces)-1):]
		}
		if stack(p); limits != nil || hold.Obstacles != nil {
			p.legalize(0, noItem)
		}
		if len(p.boxes) > 0 {
			t.offer(&model.Plan{Loads: []model.Load{{Boxes: p.boxes}}})
		}
	}
	for n := range max(1, t.spare) {
		// The first trial is the likeliest to place everything, and later ones may be lower.
		tightest, style, choose := n&1 == 0, []style{anyTowers, wholeTowers}[n>>1&1], []footprintChoice{bestNested, smallest}[n>>2&1]
		try(style, func(p *packer) { p.stackColumns(p.byFootprint(choose), tightest) })
	}
	for _, lanes := range []bool{true, false} {
		if pieces(t.plan) < t.pieces && t.pieces*len(t.in.Items) <= topsWork {
			try(oneTower, func(p *packer) { p.widenColumns(lanes && !p.singleFile()) })
		}
	}
}

// singleFile reports whether only one column keeps the rules, since tops are not filled from the front wall on.
func (p *packer) singleFile() bool { return p.rules.Stops() || p.rules.Reach() }

// stackColumns sets each piece on the lowest top that takes it, or on the one that it wastes least of.
func (p *packer) stackColumns(order []shape, tightest bool) {
	mostTops := min(256, max(4, topsWork/max(1, cap(p.boxes))))
	for i := 0; i < len(order) && p.ctx.Err() == nil; i++ {
		for sh := &order[i]; p.left[sh.item] > 0 && p.setOnBestTop(sh, tightest); {
			p.dropSmallestTops(mostTops)
		}
	}
}

// setOnBestTop places a piece, and reports whether it could. It tips the shape only if it must.
func (p *packer) setOnBestTop(sh *shape, tightest bool) bool {
	for _, tipped := range []bool{false, true} {
		at, size, least := -1, model.Size{}, math.Inf(1)
		p.eachTop(sh.item, func(k int, turned model.Size) {
			s := &p.spaces[k]
			cost := float64(s.pos[model.Z])
			if tightest {
				// The pieces to come are no longer, but may be wider.
				_, short := longAndShort(s.top())
				cost += float64(short) * open
			}
			if tipped == (turned[model.Z] != sh.size[model.Z]) && cost < least {
				at, size, least = k, turned, cost
			}
		})
		if at >= 0 {
			p.setOnTop(at, sh.item, size)
			return true
		}
	}
	return false
}

// eachTop visits the spaces, by index, and the sizes in which a piece may go there.
func (p *packer) eachTop(item int32, visit func(at int, size model.Size)) {
	if p.available(item) == 0 {
		return
	}
	var buf [6]model.Size
	it := &p.in.Items[item]
	for _, size := range it.Orientations.AppendShapes(buf[:0], it.Size) {
		for k := range p.spaces {
			s := &p.spaces[k]
			if size.Within(s.size) && size.Within(p.hold.Door) && it.Weight <= s.base.Ceiling-p.weight &&
				p.rules.Room(&s.base, size) == size && p.rules.TiersOn(&s.base, int(item), s.pos[model.X]+size[model.X]) > 0 {
				visit(k, size)
			}
		}
	}
}

func (p *packer) setOnTop(at int, item int32, size model.Size) {
	top := p.spaces[at]
	p.spaces = slices.Delete(p.spaces, at, at+1)
	p.refresh(p.poolOf(int(item)))
	p.place(&top, &shape{size: size, weight: p.in.Items[item].Weight, item: item}, model.Size{1, 1, 1})
}

// top returns the sides of the part of a space's floor that carries.
func (s *space) top() model.Size {
	return model.Size{min(s.size[model.X], s.base.Solid[model.X]), min(s.size[model.Y], s.base.Solid[model.Y]), 1}
}

func (p *packer) dropSmallestTops(most int) {
	for len(p.spaces) > most {
		least := 0
		for k := range p.spaces {
			if volume(p.spaces[k].top()) < volume(p.spaces[least].top()) {
				least = k
			}
		}
		p.spaces = slices.Delete(p.spaces, least, least+1)
	}
}
