package rules

import "github.com/cubage/cubage/engine/model"

// Tally is what the rules remember of a load in the making. Start prepares it.
// It is needed only where pieces must be at rest.
type Tally struct {
	placed    []placed // the obstacles, and then the blocks
	heights   []int64  // of their tops, apart for a quick scan
	obstacles int
	cores     []Rect
	columns   []column
	contacts  []contact
	firstStop int32 // the earliest among the placed blocks, or 0
	mass      mass
	legs      []mass // what is aboard after each stop, the last first
}

// placed is a block in a tally. It holds no pointer, so that copying a tally is quick.
type placed struct {
	Region
	top    Rect
	shape  [2]int64 // the footprint of one piece, under load limits
	column int32    // its first, under load limits
	stop   int32

	firstCore, cores int32 // under stable
	fragility        int32 // of its top
	item, layers     int32 // under a limit on layers
}

// CopyFrom makes t equal to other. It allocates nothing once t has held as much.
func (t *Tally) CopyFrom(other *Tally) {
	t.placed = append(t.placed[:0], other.placed...)
	t.heights = append(t.heights[:0], other.heights...)
	t.columns = append(t.columns[:0], other.columns...)
	t.contacts = append(t.contacts[:0], other.contacts...)
	t.cores = append(t.cores[:0], other.cores...)
	t.legs = append(t.legs[:0], other.legs...)
	t.obstacles, t.firstStop, t.mass = other.obstacles, other.firstStop, other.mass
}

// Site is an empty region in which blocks are tried, with the placed blocks that matter there.
// It is also the scratch memory of one thread.
type Site struct {
	// Work grows by about the nanoseconds that Allows and Place take. The caller may reset it.
	Work int64

	carriers []carrier // the blocks whose tops are level with the floor of the region
	ahead    []int32   // the blocks that could be in the way of one in the region
	lane     []int32   // the blocks that could put one in the region out of reach
	cores    []Rect    // of the carriers

	footing  []Rect
	pressing []int64
	contacts []contact
	steps    int64 // taken in passing loads down, since the survey
}

// carrier is a block on which another may come to rest.
type carrier struct {
	footprint, top Rect
	index          int32 // in the tally
}

// Carriers returns the number of blocks whose tops are level with the floor of the site.
func (at *Site) Carriers() int { return len(at.carriers) }

// Top returns the part of a carrier's top on which pieces may rest. It may be empty.
func (at *Site) Top(carrier int) *Rect { return &at.carriers[carrier].top }

// Survey makes an empty region the site, for as long as the tally stays as it is.
func (s *Set) Survey(t *Tally, at *Site, r *Region) {
	at.findCarriers(t, r)
	at.steps = 0
	if s.stops {
		at.findAhead(t, r)
	}
	if s.Reach() {
		at.findLane(t, r)
	}
}

func (at *Site) findCarriers(t *Tally, r *Region) {
	at.carriers, at.cores = at.carriers[:0], at.cores[:0]
	if r.Low[axisZ] == 0 {
		return
	}
	floor := r.footprint()
	for i, height := range t.heights {
		if height != r.Low[axisZ] {
			continue
		}
		p := &t.placed[i]
		if footprint := p.footprint(); footprint.Meets(&floor) {
			at.carriers = append(at.carriers, carrier{footprint, p.top, int32(i)})
			if p.cores > 0 {
				at.cores = append(at.cores, t.cores[p.firstCore:][:p.cores]...)
			}
		}
	}
}

// Allows reports whether a block may stand on the floor of the site. It must lie within the site.
func (s *Set) Allows(t *Tally, at *Site, p *Placement) bool {
	at.Work += 30
	switch {
	case s.stops && blocksAStop(t, at, p), s.Reach() && s.outOfReach(t, at, p):
		return false
	case p.Low[axisZ] == 0:
		return true
	case p.Block.floorOnly, onUnstackable(at, p), s.fragile && onMoreFragile(t, at, p):
		return false
	case p.Block.layerLimit && int64(layersWith(t, at, p)) > s.maxLayers(int(p.Block.Item)):
		return false
	}
	// A piece that stands has some support, which is all that is asked without min_support.
	supported := s.stable && s.support.Num == 0 || s.supported(at, p)
	return supported && (!s.stable || stands(at, p)) && (!s.loadLimits || at.affords(t, p) && s.passLoad(t, at, p, false))
}

// Place adds a block that is allowed where it is. The site needs a new survey afterwards.
func (s *Set) Place(t *Tally, at *Site, p *Placement) {
	if s.loadLimits || s.stable || p.Block.layerLimit {
		at.findCarriers(t, &p.Region)
	}
	b := t.add(&p.Region)
	b.top, b.stop, b.fragility, b.item = p.Top(), p.Block.Stop, p.Block.topFragility, p.Block.Item
	if s.stable {
		b.firstCore = int32(len(t.cores))
		addCores(t, at, p, &b.top)
		b.cores = int32(len(t.cores)) - b.firstCore
	}
	if p.Block.layerLimit {
		b.layers = layersWith(t, at, p)
	}
	if s.weighed {
		t.weigh(p)
	}
	if s.loadLimits {
		b.shape, b.column = [2]int64(p.Block.Shape[:2]), int32(len(t.columns))
		s.passLoad(t, at, p, true)
	}
	if b.stop > 0 && (t.firstStop == 0 || b.stop < t.firstStop) {
		t.firstStop = b.stop
	}
}

func (t *Tally) add(r *Region) *placed {
	t.placed, t.heights = append(t.placed, placed{}), append(t.heights, r.High[axisZ])
	added := &t.placed[len(t.placed)-1]
	added.Region = *r
	return added
}

// eachBase visits the bases of a block's lowest pieces, until visit returns false.
func (p *Placement) eachBase(visit func(base Rect) bool) bool {
	return p.EachGrid(func(grid *Block, low model.Size) bool {
		return low[axisZ] != p.Low[axisZ] || eachBaseOf(grid, low, visit)
	})
}

// eachBaseOf visits the bases of a grid's columns. It starts from the far end, where overhang is likeliest.
func eachBaseOf(grid *Block, low model.Size, visit func(base Rect) bool) bool {
	for x := low[0] + grid.Size[0]; x > low[0]; x -= grid.Shape[0] {
		for y := low[1] + grid.Size[1]; y > low[1]; y -= grid.Shape[1] {
			if !visit(Rect{[2]int64{x - grid.Shape[0], y - grid.Shape[1]}, [2]int64{x, y}}) {
				return false
			}
		}
	}
	return true
}
