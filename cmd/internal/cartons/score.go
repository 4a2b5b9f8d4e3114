package cartons

import (
	"math"
)

// deviations is how many standard deviations of the change in parcels a choice has to save. Sample and
// future both vary, so that is about two of their difference.
const deviations = 3

// score adds up what a choice of sizes does to the sample, by the layouts and splits that are known.
type score struct {
	lost   float64 // orders and awkward pieces that it cannot send
	extra  float64 // parcels more than today
	spread float64 // the squares of each order's extra parcels
	volume float64
}

func (s *score) add(m *demand, parcels int, volume float64) {
	if parcels == 0 {
		s.lost += max(1, m.count)
		return
	}
	extra := float64(parcels - len(m.today.cartons))
	s.extra += m.count * extra
	s.spread += m.count * extra * extra
	s.volume += m.count * volume
}

// parcelsOver returns by how much a choice misses its target in parcels. Sizes that only just match
// today's parcels on the sample would need more on other orders as often as not. So the target is to
// save more than chance would explain, up to the margin.
func (d *design) parcelsOver(s score) float64 {
	return max(0, s.extra+min(d.margin, deviations*math.Sqrt(1+s.spread)))
}

// better prefers sending every order, then the target in parcels, and then less volume.
func (d *design) better(a, b score) bool {
	if a.lost != b.lost {
		return a.lost < b.lost
	}
	if overA, overB := d.parcelsOver(a), d.parcelsOver(b); overA != overB {
		return overA < overB
	}
	return a.volume < b.volume*(1-1e-9) // equal sums may differ in their rounding
}

// volumes has, by parcel, the volume of the smallest carton that takes it, or infinity.
type volumes []float64

func (v volumes) of(p *parcel) float64 { return v[p.index] }

func (d *design) smallestVolumes(cartons []*carton) volumes {
	v := make(volumes, len(d.parcels))
	for i := range v {
		v[i] = math.Inf(1)
	}
	for _, c := range cartons {
		for i, takes := range c.takes {
			if takes && c.volume < v[i] {
				v[i] = c.volume
			}
		}
	}
	return v
}

func (d *design) scoreOf(cartons []*carton) (s score) {
	v := d.smallestVolumes(cartons)
	for _, m := range d.demands {
		parcels, volume := m.ship(v.of)
		s.add(m, len(parcels), volume)
	}
	return s
}

// bestAddition returns the candidate that does best beside the base, or nil if there are no candidates.
func (d *design) bestAddition(base, candidates []*carton) (best *carton, bestScore score) {
	v := d.smallestVolumes(base)
	// An order that goes whole into the base can only move to a smaller carton, which is quick to add up.
	type settledOrder struct {
		parcel        int
		volume, count float64
	}
	var settled []settledOrder
	var open []*demand
	var settledScore score
	for _, m := range d.demands {
		if volume := v.of(m.whole); math.IsInf(volume, 1) {
			open = append(open, m)
		} else {
			settled = append(settled, settledOrder{m.whole.index, volume, m.count})
			settledScore.add(m, 1, volume)
		}
	}
	for _, c := range candidates {
		s := settledScore
		for _, o := range settled {
			if c.takes[o.parcel] && c.volume < o.volume {
				s.volume -= o.count * (o.volume - c.volume)
			}
		}
		with := func(p *parcel) float64 {
			if c.takes[p.index] && c.volume < v.of(p) {
				return c.volume
			}
			return v.of(p)
		}
		for _, m := range open {
			parcels, volume := m.ship(with)
			s.add(m, len(parcels), volume)
		}
		if best == nil || d.better(s, bestScore) {
			best, bestScore = c, s
		}
	}
	return best, bestScore
}
