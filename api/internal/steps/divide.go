package steps

import (
	"cmp"
	"math"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

const (
	maxLines = 12
	// maxSeen bounds the pieces of a step, each of which is compared with the others. A picture cannot show more.
	maxSeen = 1500
	// maxPassed is how many pieces a step may leave for later before it stops looking for more.
	maxPassed = 100
)

// divide cuts an order into steps, and those into lines. A piece moves ahead of another only if it does not hinder that one.
func (b *builder) divide(waiting []int32) (steps [][][]int32) {
	b.spots = make([]spot, len(b.Boxes))
	rowStart := make([]int64, len(b.Boxes))
	for len(waiting) > 0 {
		// A flat wall is best built again and again. Rows keep shallow pieces level with the deep ones beside them.
		d := draft{builder: b, number: len(steps) + 1}
		seen := d.fill(waiting)
		if !d.flat() {
			for _, i := range d.faces {
				b.spots[i] = spot{}
			}
			d = draft{builder: b, number: len(steps) + 1, rowStart: rowStart}
			seen = d.fill(waiting)
		}
		waiting = waiting[seen-len(d.passed):]
		copy(waiting, d.passed)
		steps = append(steps, b.joinLines(d.lines))
	}
	return steps
}

// draft is a step that is still growing.
type draft struct {
	*builder
	number     int
	lines      [][]int32
	faces      []int32 // the first piece of each row
	passed     []int32 // pieces that come earlier in the order, but are left for a later step
	rowStart   []int64 // by piece: where its row starts; nil if the step is to have no rows
	nearestEnd int64   // of any of the faces
}

// fill takes what it can from the head of an order, and returns how many pieces it looked at.
func (d *draft) fill(waiting []int32) (seen int) {
	d.nearestEnd = math.MaxInt64
	for ; seen < min(len(waiting), maxSeen) && len(d.passed) < maxPassed; seen++ {
		if !d.take(waiting[seen]) {
			d.passed = append(d.passed, waiting[seen])
		}
	}
	return seen
}

// flat reports whether all pieces of the step start and end at the same depth.
func (d *draft) flat() bool {
	low, high := d.bounds(d.faces)
	return !slices.ContainsFunc(d.faces, func(i int32) bool { return d.Boxes[i].Size[d.depth] != high[d.depth]-low[d.depth] })
}

// take adds piece i to the step if it can. It always takes the first.
func (d *draft) take(i int32) bool {
	box := &d.Boxes[i]
	if d.hindersAny(i, d.passed) {
		return false
	}
	if last, ok := d.rowOf(i); ok {
		line := d.spots[last].line
		if d.rowStart == nil || end(box, d.depth)-d.rowStart[last] > d.armsLength || d.hindersLines(i, d.lines[line+1:]) {
			return false
		}
		d.add(i, line, d.rowStart[last])
		return true
	}
	if d.tooFar(box) || slices.ContainsFunc(d.faces, func(j int32) bool {
		return share(box, &d.Boxes[j], d.face[0]) && share(box, &d.Boxes[j], d.face[1])
	}) {
		return false
	}
	line := len(d.lines) - 1
	for line >= 0 && !alike(box, &d.Boxes[d.lines[line][0]]) {
		line--
	}
	if line < 0 || d.hindersLines(i, d.lines[line+1:]) {
		if len(d.lines) == maxLines {
			return false
		}
		line, d.lines = len(d.lines), append(d.lines, nil)
	}
	d.add(i, line, box.Pos[d.depth])
	d.faces, d.nearestEnd = append(d.faces, i), min(d.nearestEnd, end(box, d.depth))
	return true
}

func (d *draft) add(i int32, line int, rowStart int64) {
	d.lines[line] = append(d.lines[line], i)
	d.spots[i] = spot{step: d.number, line: line}
	if d.rowStart != nil {
		d.rowStart[i] = rowStart
	}
}

// tooFar keeps the pieces of a step together. The face of a load is ragged, so a wall gets more room than a layer.
func (d *draft) tooFar(box *model.Box) bool {
	if d.FromAbove {
		return box.Pos[d.depth] >= d.nearestEnd
	}
	return box.Pos[d.depth]-d.armsLength >= d.nearestEnd
}

// rowOf finds a like piece of this step that piece i stands squarely against.
func (d *draft) rowOf(i int32) (last int32, ok bool) {
	box, before := &d.Boxes[i], d.under
	if !d.FromAbove {
		before = d.behind
	}
	corner := box.Pos
	corner[d.depth] -= box.Size[d.depth]
	for _, j := range before[i] {
		if d.spots[j].step == d.number && d.Boxes[j].Pos == corner && alike(box, &d.Boxes[j]) {
			return j, true
		}
	}
	return 0, false
}

func alike(a, b *model.Box) bool { return a.Item == b.Item && a.Size == b.Size }

func (b *builder) hindersLines(i int32, lines [][]int32) bool {
	return slices.ContainsFunc(lines, func(line []int32) bool { return b.hindersAny(i, line) })
}

func (b *builder) hindersAny(i int32, others []int32) bool {
	return slices.ContainsFunc(others, func(j int32) bool { return b.hinders(&b.Boxes[i], &b.Boxes[j]) })
}

// hinders reports whether one piece, once it is in, makes it harder to load the next, or is for an earlier stop.
func (b *builder) hinders(in, next *model.Box) bool {
	stop, nextStop := b.Scaled.Items[in.Item].Stop, b.Scaled.Items[next.Item].Stop
	switch {
	case stop > 0 && stop < nextStop:
		return true
	case !share(in, next, model.Y):
		return false
	case share(in, next, model.X) && in.Pos[model.Z] > next.Pos[model.Z]:
		return true
	case b.FromAbove && b.Scaled.Reach == nil:
		return false
	case share(in, next, model.Z):
		return in.Pos[model.X] > next.Pos[model.X]
	}
	reach := b.armsLength
	if b.Scaled.Reach != nil {
		reach = *b.Scaled.Reach
	}
	return in.Pos[model.Z] < next.Pos[model.Z] && end(in, model.X)-end(next, model.X) > reach
}

// findBlocked notes the pieces that still go behind or under one that is in.
func (b *builder) findBlocked() {
	b.blocked = make([]string, len(b.Boxes))
	mark := func(before [][]int32, axis int, note string) {
		// From the far end back, each piece passes on the earliest turn of all that are in line past it.
		sorted, earliest := make([]int32, len(before)), make([]int, len(before))
		for i := range sorted {
			sorted[i], earliest[i] = int32(i), math.MaxInt
		}
		slices.SortFunc(sorted, func(i, j int32) int { return cmp.Compare(b.Boxes[j].Pos[axis], b.Boxes[i].Pos[axis]) })
		for _, i := range sorted {
			if earliest[i] < b.spots[i].turn {
				b.blocked[i] = note
			}
			for _, j := range before[i] {
				earliest[j] = min(earliest[j], earliest[i], b.spots[i].turn)
			}
		}
	}
	mark(b.under, model.Z, "goes under cargo that is in already")
	mark(b.behind, model.X, "goes behind cargo that is in already")
}
