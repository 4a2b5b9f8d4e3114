package rules

import (
	"math"

	"github.com/cubage/cubage/engine/model"
)

// mass is a weight with its moments about the origin, in floats. It is for steering only.
type mass struct {
	weight  float64
	moments [3]float64
}

func (m *mass) add(other *mass) {
	m.weight += other.weight
	for a := range 3 {
		m.moments[a] += other.moments[a]
	}
}

// moved returns the mass after a shift along one axis.
func (m mass) moved(axis int, by int64) mass {
	m.moments[axis] += m.weight * float64(by)
	return m
}

// mass returns the mass of a block where it is.
func (p *Placement) mass() mass {
	m := p.Block.mass
	for a := range 3 {
		if a != axisZ && p.Mirrored[a] {
			m.moments[a] = m.weight*float64(p.High[a]) - m.moments[a]
		} else {
			m.moments[a] += m.weight * float64(p.Low[a])
		}
	}
	return m
}

// weigh adds a block to the masses of a tally. Blocks come the last stop first, so the mass so far,
// when an earlier stop begins, is about what is aboard after that stop.
func (t *Tally) weigh(p *Placement) {
	if stop := p.Block.Stop; stop > 0 && stop < t.firstStop {
		t.legs = append(t.legs, t.mass)
	}
	t.mass.add(new(p.mass()))
}

// Signature tells apart loads that hold the same pieces but that a rule judges differently.
// Loads with equal contents and equal signatures may be taken for one another.
func (s *Set) Signature(t *Tally) uint64 {
	if t.mass.weight == 0 {
		return 0
	}
	// Centres of gravity within about 1 % of each other count as the same.
	step := func(axis int) uint64 { return uint64(math.Float32bits(float32(t.mass.moments[axis])) >> 17) }
	return (step(axisX)<<32 | step(axisY)) * 0x9e3779b97f4a7c15
}

// Imbalance estimates how far a load's centre of gravity is outside the limits once the load
// has been shifted as a whole, in shares of the hold's sides. Finish makes the exact test.
func (s *Set) Imbalance(l *Limits, t *Tally) (imbalance float64) {
	if t.mass.weight == 0 {
		return 0
	}
	low, high := model.Size{model.Unlimited, model.Unlimited}, model.Size{}
	for i := t.obstacles; i < len(t.placed); i++ {
		for a := range 2 {
			low[a], high[a] = min(low[a], t.placed[i].Low[a]), max(high[a], t.placed[i].High[a])
		}
	}
	unit := float64(s.unit)
	for a := range 3 {
		var shift window
		if a != axisZ && t.obstacles == 0 && s.fixed == nil {
			shift = window{-unit * float64(low[a]), float64(l.size[a]) - unit*float64(high[a])}
		}
		narrow := func(m *mass, departure bool) {
			w, centre := l.window(a, m.weight, departure), unit*m.moments[a]/m.weight
			shift = window{max(shift.low, w.low-centre), min(shift.high, w.high-centre)}
		}
		narrow(&t.mass, true)
		for leg := range t.legs {
			if a == axisX && t.legs[leg].weight > 0 {
				narrow(&t.legs[leg], false)
			}
		}
		imbalance += max(0, shift.low-shift.high) / float64(l.size[a])
	}
	return imbalance
}
