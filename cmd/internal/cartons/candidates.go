package cartons

import (
	"cmp"
	"math"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// drawnSizes is how many sizes are made from the layouts of random parcels, for each search.
const drawnSizes = 300

// carton is a size that may be chosen, with the parcels that it is known to take.
type carton struct {
	offer
	size    model.Size
	payload int64
	volume  float64
	takes   []bool // by parcel
}

func (d *design) newCarton(o offer) *carton {
	c := &carton{offer: o, size: insideOf(&o.container), payload: millionths(o.container.MaxWeight), takes: make([]bool, len(d.parcels))}
	c.volume = volumeOf(c.size)
	room := math.Inf(1)
	if d.limits.maxFill.IsSet() {
		room = c.volume * d.limits.maxFill.Float64()
	}
	turned := [...]model.Size{noTurns: c.size, flatTurns: flatTurns.turn(c.size), allTurns: allTurns.turn(c.size)}
	for i, p := range d.parcels {
		c.takes[i] = p.weight <= c.payload && p.volume <= room && p.hasLayoutWithin(turned[p.freedom])
	}
	return c
}

// plain returns a container of the given size with the carton's payload and max_fill, and nothing else.
func (c *carton) plain(size model.Size) model.Container {
	container := containerOf(size)
	container.MaxWeight, container.MaxFill = c.container.MaxWeight, c.container.MaxFill
	return container
}

func byVolume(cartons []*carton) []*carton {
	return slices.SortedStableFunc(slices.Values(cartons), func(a, b *carton) int { return cmp.Compare(a.volume, b.volume) })
}

// cartonOf returns the same carton for the same offer, throughout a search.
func (s *search) cartonOf(o offer) *carton {
	o.container.MaxFill = s.limits.maxFill
	if s.cartons[o] == nil {
		s.cartons[o] = s.newCarton(o)
	}
	return s.cartons[o]
}

// newSize returns the carton of the next size that is allowed.
func (s *search) newSize(size model.Size) *carton {
	container := containerOf(s.history.freedom.turn(s.limits.round(size)))
	container.MaxWeight = s.limits.payload
	return s.cartonOf(offer{container, sourceNew})
}

// drawPool returns the candidates that do not depend on a choice: the listed sizes, and new sizes that
// each take a few parcels of similar volume. One takes all parcels, so that a first choice can too.
func (s *search) drawPool() (pool []*carton) {
	for _, o := range s.limits.listed {
		pool = append(pool, s.cartonOf(o))
	}
	if !s.limits.allowsNew {
		return pool
	}
	parcels := slices.DeleteFunc(slices.Clone(s.parcels), func(p *parcel) bool { return len(p.layouts) == 0 })
	slices.SortStableFunc(parcels, func(a, b *parcel) int { return cmp.Compare(b.volume, a.volume) })
	pool = append(pool, s.newSize(around(parcels)), s.newSize(s.limits.maxSize))
	for range drawnSizes {
		// Large parcels are few, but have much of the volume, so they are drawn more often.
		share := s.random.Float64()
		first := int(share * share * float64(len(parcels)))
		group := []*parcel{parcels[first]}
		for range 1<<s.random.IntN(6) - 1 {
			group = append(group, parcels[first+s.random.IntN(min(len(parcels)-first, 1+len(parcels)/5))])
		}
		pool = append(pool, s.newSize(around(group)))
	}
	return unique(pool)
}

// around returns a small size that takes each of the parcels.
func around(parcels []*parcel) (size model.Size) {
	for _, p := range parcels {
		size = join(size, slices.MinFunc(p.layouts, func(a, b model.Size) int {
			return cmp.Compare(volumeOf(join(size, a)), volumeOf(join(size, b)))
		}))
	}
	return size
}

// neighbours returns the new sizes near a carton's: with each side a step longer, shorter or the same,
// and with one side changed by more. Where steps are small against the side, it takes several at once.
func (s *search) neighbours(c *carton) (near []*carton) {
	if !s.limits.allowsNew {
		return nil
	}
	step := s.limits.step
	for i := range 27 {
		size := c.size
		for axis, change := range [3]int{i % 3, i / 3 % 3, i / 9} {
			size[axis] += int64(change-1) * step
		}
		near = append(near, s.newSize(size))
	}
	for axis, side := range c.size {
		for _, percent := range []int64{2, 4, 7, 10, 15, 20, 30, 45} {
			for _, sign := range []int64{-1, 1} {
				size := c.size
				size[axis] += sign * s.limits.roundUp(side/100*percent)
				near = append(near, s.newSize(size))
			}
		}
	}
	return unique(near)
}

func unique(cartons []*carton) []*carton {
	seen := map[*carton]bool{}
	return slices.DeleteFunc(cartons, func(c *carton) bool {
		repeated := seen[c]
		seen[c] = true
		return repeated
	})
}
