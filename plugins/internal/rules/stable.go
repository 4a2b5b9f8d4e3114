package rules

import "github.com/cubage/cubage/engine/model"

// The core of a top is the part that can carry any weight, because what is under it leads
// down to the floor. A piece may stand where it has core on all sides of its centre. Then
// every weight has a way down by itself, so the load stands whatever is added or removed.

const (
	// marginShift keeps a piece's centre inside its support by 1/32 of its side.
	marginShift = 5
	// maxCores is the most rectangles that describe one block's core. Dropping some is safe.
	maxCores = 4
)

// Stable reports whether the load must stand with no help from the walls.
func (s *Set) Stable() bool { return s.stable }

// findFooting lists the parts of the carriers' cores under a base, and reports whether they cover it.
func (at *Site) findFooting(base *Rect) (covered bool) {
	at.footing = at.footing[:0]
	var area model.Uint128
	for i := range at.cores {
		if at.cores[i].Meets(base) {
			part := at.cores[i].within(base)
			at.footing, area = append(at.footing, part), area.Add(part.area())
		}
	}
	return area == base.area()
}

// stands reports whether each piece of a block is safely over the carriers' cores. Within a
// block, pieces are fully supported, so an upper one has the footing that is straight below it.
func stands(at *Site, p *Placement) bool {
	whole := p.footprint()
	if at.findFooting(&whole) {
		return true
	}
	return p.EachGrid(func(grid *Block, low model.Size) bool {
		return eachBaseOf(grid, low, func(base Rect) bool {
			at.Work += 10
			return surrounded(&base, at.footing)
		})
	})
}

// surrounded reports whether a base has footing in each quadrant around its centre, past the margin.
func surrounded(base *Rect, footing []Rect) bool {
	// Lengths are doubled, so that the centre is whole.
	x, y := base.Low[0]+base.High[0], base.Low[1]+base.High[1]
	marginX, marginY := (base.High[0]-base.Low[0])>>(marginShift-1), (base.High[1]-base.Low[1])>>(marginShift-1)
	quadrants := 0
	for i := range footing {
		f := &footing[i]
		if !f.Meets(base) {
			continue
		}
		sides := 0
		if 2*f.Low[0] < x-marginX {
			sides |= 1
		}
		if 2*f.High[0] > x+marginX {
			sides |= 2
		}
		if 2*f.Low[1] < y-marginY {
			quadrants |= sides
		}
		if 2*f.High[1] > y+marginY {
			quadrants |= sides << 2
		}
	}
	return quadrants == 15
}

// addCores appends the core of a block that has just been placed to the tally.
func addCores(t *Tally, at *Site, p *Placement, top *Rect) {
	whole := p.footprint()
	switch {
	case top.Empty():
		return
	case p.Low[axisZ] == 0 || at.findFooting(&whole):
		t.cores = append(t.cores, *top)
		return
	}
	if len(at.footing) == 0 {
		return // a fixed piece may stand in a way that cores do not show
	}
	if shape := &p.Block.Shape; shape[axisX] == p.Block.Size[axisX] && shape[axisY] == p.Block.Size[axisY] {
		// A single column also carries weight between its supports.
		span, direct := between(at.footing), model.Uint128{}
		for i := range at.footing {
			direct = direct.Add(at.footing[i].area())
		}
		if !span.Empty() && span.area().Cmp(direct) >= 0 {
			t.cores = append(t.cores, span)
			return
		}
	}
	first := len(t.cores)
	for i := range at.footing {
		if at.footing[i].Meets(top) {
			t.cores = append(t.cores[:first], withCore(t.cores[first:], at.footing[i].within(top))...)
		}
	}
}

// withCore adds a rectangle to a core. It joins two that share a whole edge, and past maxCores drops the smallest.
func withCore(core []Rect, r Rect) []Rect {
	smallest := 0
	for i := range core {
		c := &core[i]
		for a := range 2 {
			if c.Low[1-a] == r.Low[1-a] && c.High[1-a] == r.High[1-a] && (c.High[a] == r.Low[a] || r.High[a] == c.Low[a]) {
				c.Low[a], c.High[a] = min(c.Low[a], r.Low[a]), max(c.High[a], r.High[a])
				return core
			}
		}
		if c.area().Cmp(core[smallest].area()) < 0 {
			smallest = i
		}
	}
	if len(core) < maxCores {
		return append(core, r)
	}
	if r.area().Cmp(core[smallest].area()) > 0 {
		core[smallest] = r
	}
	return core
}

// between returns a rectangle, perhaps empty, each point of which has footing in all four quadrants.
// It lies within the four outermost corners of the footing.
func between(footing []Rect) Rect {
	lowLow, lowHigh, highLow, highHigh := &footing[0], &footing[0], &footing[0], &footing[0]
	for i := range footing {
		f := &footing[i]
		if f.Low[0]+f.Low[1] < lowLow.Low[0]+lowLow.Low[1] {
			lowLow = f
		}
		if f.Low[0]-f.High[1] < lowHigh.Low[0]-lowHigh.High[1] {
			lowHigh = f
		}
		if f.High[0]-f.Low[1] > highLow.High[0]-highLow.Low[1] {
			highLow = f
		}
		if f.High[0]+f.High[1] > highHigh.High[0]+highHigh.High[1] {
			highHigh = f
		}
	}
	return Rect{
		Low:  [2]int64{max(lowLow.Low[0], lowHigh.Low[0]), max(lowLow.Low[1], highLow.Low[1])},
		High: [2]int64{min(highLow.High[0], highHigh.High[0]), min(lowHigh.High[1], highHigh.High[1])},
	}
}

// steadyShare is the least share of a side that must be over a solid base for the centre to be within the margin.
var steadyShare = model.Ratio{Num: 1<<(marginShift-1) + 2, Den: 1 << marginShift}
