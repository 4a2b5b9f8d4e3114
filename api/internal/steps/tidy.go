package steps

import (
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// joinLines makes one line of like pieces, wherever no other line must go in between them.
func (b *builder) joinLines(lines [][]int32) [][]int32 {
	for second := 1; second < len(lines); second++ {
		for first := second - 1; first >= 0; first-- {
			if !alike(&b.Boxes[lines[first][0]], &b.Boxes[lines[second][0]]) {
				continue
			}
			if joined, ok := b.joined(lines[first : second+1]); ok {
				return b.joinLines(slices.Concat(lines[:first], joined, lines[second+1:]))
			}
		}
	}
	return lines
}

// joined joins the first and the last of some lines. Those between go before the two, unless they must follow the first.
func (b *builder) joined(lines [][]int32) (reordered [][]int32, ok bool) {
	follows := func(line []int32, earlier [][]int32) bool {
		return slices.ContainsFunc(line, func(i int32) bool { return b.hindersLines(i, earlier) })
	}
	first, last := lines[0], lines[len(lines)-1]
	before, after := [][]int32{}, [][]int32{first}
	for _, line := range lines[1 : len(lines)-1] {
		if follows(line, after) {
			after = append(after, line)
		} else {
			before = append(before, line)
		}
	}
	if follows(last, after[1:]) {
		return nil, false
	}
	after[0] = slices.Concat(first, last)
	return append(before, after...), true
}

// run is a wall or a layer that is built one or more times. Each time it is a list of lines.
type run [][][]int32

// line returns the pieces of one line, over all the times.
func (r run) line(n int) (boxes []int32) {
	for _, lines := range r {
		boxes = append(boxes, lines[n]...)
	}
	return boxes
}

// pieces returns all the pieces, in the order of loading.
func (r run) pieces() []int32 { return slices.Concat(slices.Concat(r...)...) }

// runs gathers the walls or layers that repeat the one before, right against it.
func (b *builder) runs(all [][][]int32) (runs []run) {
	for n, lines := range all {
		if n > 0 && b.repeats(all[n-1], lines) {
			runs[len(runs)-1] = append(runs[len(runs)-1], lines)
		} else {
			runs = append(runs, run{lines})
		}
	}
	return runs
}

func (b *builder) repeats(first, next [][]int32) bool {
	low, high := b.bounds(slices.Concat(first...))
	moved := func(i int32) model.Box {
		box := b.Boxes[i]
		box.Pos[b.depth] += high[b.depth] - low[b.depth]
		return box
	}
	return slices.EqualFunc(first, next, func(line, twin []int32) bool {
		return slices.EqualFunc(line, twin, func(i, j int32) bool { return moved(i) == b.Boxes[j] })
	})
}

// number gives each piece its final spot.
func (b *builder) number(runs []run) {
	turn := 0
	for s, r := range runs {
		for _, lines := range r {
			for n, line := range lines {
				for _, i := range line {
					turn++
					b.spots[i] = spot{step: s + 1, line: n, turn: turn}
				}
			}
		}
	}
}
