package facts

import (
	"cmp"
	"math"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

const (
	// minGap is the free floor, in metres each way, above which cargo needs bracing.
	minGap = 0.15
	// gapsToWidth gives about the same for a container whose unit is unknown.
	gapsToWidth = 16
	maxGaps     = 12
)

// rectangle is a part of the floor.
type rectangle struct {
	x0, x1, y0, y1 int64
	where          model.GapPlace // of a gap
	narrowObstacle bool
}

func (r rectangle) area() float64 { return float64(r.x1-r.x0) * float64(r.y1-r.y0) }

func byCorner(a, b rectangle) int { return cmp.Or(cmp.Compare(a.x0, b.x0), cmp.Compare(a.y0, b.y0)) }

// gaps lists the free floor into which cargo could slide.
func (l *load) gaps() {
	f := gapFinder{length: l.Size[model.X], width: l.Size[model.Y], least: l.Size[model.Y] / gapsToWidth}
	if l.metre > 0 {
		f.least = int64(math.Floor(minGap*l.metre + 1e-6))
	}
	if !l.goesOn() || !f.sweep(l.floor(), l.goesOn) {
		l.gapsSkipped = true
		return
	}
	r := l.out.Report
	if len(f.found) > maxGaps {
		slices.SortStableFunc(f.found, func(a, b rectangle) int { return cmp.Compare(b.area(), a.area()) })
		f.found, r.MoreGaps = f.found[:maxGaps], len(f.found)-maxGaps
	}
	slices.SortFunc(f.found, byCorner)
	for _, g := range f.found {
		r.Gaps = append(r.Gaps, model.Gap{
			Where: g.where, X: l.UserLength(g.x0), Y: l.UserLength(g.y0), Length: l.UserLength(g.x1 - g.x0), Width: l.UserLength(g.y1 - g.y0),
		})
	}
}

// floor returns what stands on the floor, from the front wall to the door.
func (l *load) floor() (taken []rectangle) {
	add := func(pos, size model.Size, narrowObstacle bool) {
		if pos[model.Z] == 0 {
			taken = append(taken, rectangle{
				x0: pos[model.X], x1: pos[model.X] + size[model.X], y0: pos[model.Y], y1: pos[model.Y] + size[model.Y], narrowObstacle: narrowObstacle,
			})
		}
	}
	for i := range l.Boxes {
		add(l.Boxes[i].Pos, l.Boxes[i].Size, false)
	}
	for _, o := range l.container().ObstacleList() {
		add(o.Pos, o.Size, 2*o.Size[model.Y] < l.Size[model.Y])
	}
	slices.SortFunc(taken, byCorner)
	return taken
}

// gapFinder cuts the floor into slices across the width, and joins the free parts of neighbouring slices.
type gapFinder struct {
	length, width, least int64

	open  []rectangle // the gaps that reach the present slice, by y
	found []rectangle
}

// sweep reports whether it finished. It gives up where very many long pieces lie beside very many short ones, or when told to.
func (f *gapFinder) sweep(waiting []rectangle, goesOn func() bool) bool {
	var present, free []rectangle
	work := 100_000 + 64*len(waiting)
	for x := int64(0); x < f.length; {
		present = slices.DeleteFunc(present, func(r rectangle) bool { return r.x1 == x })
		for len(waiting) > 0 && waiting[0].x0 == x {
			present, waiting = append(present, waiting[0]), waiting[1:]
		}
		work -= len(present)
		if work < 0 || !goesOn() {
			return false
		}
		slices.SortFunc(present, func(a, b rectangle) int { return cmp.Compare(a.y0, b.y0) })
		next := f.length
		if len(waiting) > 0 {
			next = waiting[0].x0
		}
		for i := range present {
			next = min(next, present[i].x1)
		}
		free = f.freeParts(free[:0], present, x, next)
		f.join(free)
		f.open, free, x = free, f.open, next
	}
	f.join(nil)
	return true
}

// freeParts appends the wide free parts of the slice from x0 to x1.
func (f *gapFinder) freeParts(free, present []rectangle, x0, x1 int64) []rectangle {
	// Wheel arches alone do not stop cargo that slides along the vehicle.
	if !slices.ContainsFunc(present, func(r rectangle) bool { return !r.narrowObstacle }) {
		return append(free, rectangle{x0: x0, x1: x1, y1: f.width, where: model.GapBetween})
	}
	y, where := int64(0), model.GapLeft
	for _, r := range present {
		if r.y0-y > f.least {
			free = append(free, rectangle{x0: x0, x1: x1, y0: y, y1: r.y0, where: where})
		}
		y, where = max(y, r.y1), model.GapMiddle
	}
	if f.width-y > f.least {
		free = append(free, rectangle{x0: x0, x1: x1, y0: y, y1: f.width, where: model.GapRight})
	}
	return free
}

// join lets the free parts of a slice continue the open gaps, and closes the other open gaps.
func (f *gapFinder) join(free []rectangle) {
	for _, gap := range f.open {
		for len(free) > 0 && free[0].y1-gap.y0 <= f.least {
			free = free[1:]
		}
		if len(free) > 0 && f.continues(gap, free[0]) {
			free[0].x0, free[0].y0, free[0].y1 = gap.x0, max(gap.y0, free[0].y0), min(gap.y1, free[0].y1)
			free = free[1:]
			continue
		}
		switch {
		case gap.x1-gap.x0 <= f.least:
			continue
		case gap.where == model.GapBetween && gap.x0 == 0:
			gap.where = model.GapFront
		case gap.where == model.GapBetween && gap.x1 == f.length:
			gap.where = model.GapDoor
		}
		f.found = append(f.found, gap)
	}
}

// continues reports whether a free part is the same gap: one of about the same width, or one
// beside a ragged edge, which would otherwise fall into parts that are each too short to count.
func (f *gapFinder) continues(gap, part rectangle) bool {
	shared := min(gap.y1, part.y1) - max(gap.y0, part.y0)
	alike := max(gap.y1-gap.y0, part.y1-part.y0)-shared <= f.least
	short := gap.x1-gap.x0 <= f.least && part.x1-part.x0 <= f.least
	return gap.where == part.where && shared > f.least && (alike || short)
}
