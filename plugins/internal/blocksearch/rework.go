package blocksearch

import (
	"cmp"
	"math/rand/v2"
	"slices"
)

// rework takes part of the best packing out and searches for a better way to fill the hole.
func (s *search) rework(width int) {
	random := rand.New(rand.NewPCG(uint64(s.best.value), 0))
	w, start := s.workers[0], s.newNode()
	for !s.done() && len(s.best.placed) > 1 {
		blocks := slices.Clone(s.best.placed)
		share := 0.15 + 0.35*random.Float64()
		out := max(1, int(min(share*float64(len(blocks)), 40)))
		switch {
		case !s.atRest:
			s.farthestFirst(blocks, random)
			blocks = blocks[:len(blocks)-out]
		case s.tuning.fullSupport && random.IntN(4) > 0:
			blocks = s.withoutStacks(blocks, out, random)
		default:
			// Those that went in last are sure to carry nothing.
			blocks = blocks[:len(blocks)-out]
		}
		w.work = 0
		start.copyFrom(&s.root.state)
		for _, p := range blocks {
			w.resume(&start.state, p)
		}
		s.budget.Spend(float64(w.work) * 1e-9)
		narrow := max(2, int(float64(width)*(0.07+0.15*random.Float64())))
		s.pass(&start.state, func(int) int { return narrow })
	}
	s.spare = append(s.spare, start)
}

// farthestFirst sorts blocks by their distance from a random point.
func (s *search) farthestFirst(blocks []placed, random *rand.Rand) {
	var point [3]int64
	for a := range point {
		point[a] = random.Int64N(s.container.size[a] + 1)
	}
	distance := func(p *placed) (d int64) {
		for a := range point {
			d = max(d, p.low[a]-point[a], point[a]-p.high[a])
		}
		return d
	}
	slices.SortStableFunc(blocks, func(p, q placed) int { return cmp.Compare(distance(&q), distance(&p)) })
}

// withoutStacks takes out the blocks nearest a random point, with all that they carry, until about n are gone.
// The others keep their order, in which each comes after those that carry it.
func (s *search) withoutStacks(blocks []placed, n int, random *rand.Rand) []placed {
	byDistance := slices.Clone(blocks)
	s.farthestFirst(byDistance, random)
	var gone []cuboid // each a little taller, so that it overlaps what it carried
	for i := len(byDistance) - 1; i >= 0 && len(gone) < n; i-- {
		blocks = slices.DeleteFunc(blocks, func(p placed) bool {
			if p.cuboid != byDistance[i].cuboid && !slices.ContainsFunc(gone, func(g cuboid) bool { return g.overlaps(&p.cuboid) }) {
				return false
			}
			p.high[axisZ]++
			gone = append(gone, p.cuboid)
			return true
		})
	}
	return blocks
}
