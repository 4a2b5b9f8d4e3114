package steps

import (
	"cmp"
	"math"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// relate finds what lies under and behind each piece. It reports whether it finished.
func (b *builder) relate() bool {
	b.under = inLine(b.Boxes, b.Size, model.Z, [2]int{model.X, model.Y})
	if b.FromAbove || b.under == nil {
		return b.under != nil
	}
	b.behind = inLine(b.Boxes, b.Size, model.X, [2]int{model.Y, model.Z})
	return b.behind != nil
}

// inLine lists for each piece those that come before it along an axis, and overlap it on the other two.
// It may leave out one that can be reached through another. It returns nil if there are too many.
func inLine(boxes []model.Box, room model.Size, axis int, face [2]int) [][]int32 {
	sorted := make([]int32, len(boxes))
	for i := range sorted {
		sorted[i] = int32(i)
	}
	slices.SortFunc(sorted, func(i, j int32) int { return cmp.Or(cmp.Compare(boxes[i].Pos[axis], boxes[j].Pos[axis]), int(i-j)) })

	// Each cell of a grid over the face holds the pieces that still show in it.
	side := int64(math.Cbrt(float64(len(boxes)))) + 1
	cells := make([][]int32, side*side)
	cell := [2]int64{room[face[0]]/side + 1, room[face[1]]/side + 1}
	span := func(box *model.Box, f int) (first, last int64) {
		return min(box.Pos[face[f]]/cell[f], side-1), min((end(box, face[f])-1)/cell[f], side-1)
	}
	covers := func(box, old *model.Box, f int, at int64) bool {
		a := face[f]
		return box.Pos[a] <= max(old.Pos[a], at*cell[f]) && end(box, a) >= min(end(old, a), (at+1)*cell[f])
	}
	before, listedFor := make([][]int32, len(boxes)), make([]int32, len(boxes))
	work, pairs := 1_000_000+2000*len(boxes), 100_000+100*len(boxes)
	for _, i := range sorted {
		box := &boxes[i]
		u0, u1 := span(box, 0)
		v0, v1 := span(box, 1)
		for u := u0; u <= u1; u++ {
			for v := v0; v <= v1; v++ {
				showing := &cells[u*side+v]
				work -= 1 + len(*showing)
				*showing = append(slices.DeleteFunc(*showing, func(j int32) bool {
					old := &boxes[j]
					if !share(box, old, face[0]) || !share(box, old, face[1]) {
						return false
					}
					if listedFor[j] != i+1 {
						listedFor[j], before[i] = i+1, append(before[i], j)
					}
					return covers(box, old, 0, u) && covers(box, old, 1, v)
				}), i)
			}
		}
		pairs -= len(before[i])
		if work < 0 || pairs < 0 {
			return nil
		}
	}
	return before
}

// needs lists the pieces that should be in before piece i.
func (b *builder) needs(i int32) []int32 {
	if b.FromAbove {
		return slices.Clone(b.under[i])
	}
	return slices.Concat(b.under[i], b.behind[i])
}

// order returns the pieces to load. It keeps the plan's order, but brings a piece forward
// that would have to go behind or under an earlier one.
func (b *builder) order() []int32 {
	s := sorter{builder: b, visit: make([]int, len(b.Boxes))}
	for i := b.loaded; i < len(b.Boxes); i++ {
		switch {
		case b.Scaled.Reach != nil:
			// The plan's order is known to be within reach, and a piece that comes forward may spoil that.
			s.sorted = append(s.sorted, int32(i))
		case s.visit[i] == 0:
			s.search(int32(i))
		}
	}
	return s.sorted
}

// sorter is Tarjan's search for strongly connected components. Pieces that each need the other
// in first are one component, and keep the plan's order, in which a carrier comes before its load.
type sorter struct {
	*builder
	visit           []int // by piece: 0 before its visit, then its number, and MaxInt once it is sorted
	visits          int
	pending, sorted []int32
}

// search returns the lowest number of a pending piece that i leads to.
func (s *sorter) search(i int32) int {
	s.visits++
	s.visit[i] = s.visits
	lowest, first := s.visits, len(s.pending)
	s.pending = append(s.pending, i)
	needs := s.needs(i)
	slices.Sort(needs)
	for _, j := range needs {
		switch {
		case int(j) < s.loaded:
		case s.visit[j] == 0:
			lowest = min(lowest, s.search(j))
		default:
			lowest = min(lowest, s.visit[j])
		}
	}
	if lowest == s.visit[i] {
		component := s.pending[first:]
		slices.Sort(component)
		for _, j := range component {
			s.visit[j] = math.MaxInt
		}
		s.sorted, s.pending = append(s.sorted, component...), s.pending[:first]
	}
	return lowest
}
