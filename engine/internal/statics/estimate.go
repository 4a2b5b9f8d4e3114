package statics

import (
	"math"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

const (
	// firstRounds are enough for most loads.
	firstRounds = 8
	// maxRounds and the two limits on work keep the cost of an estimate linear in the contacts.
	maxRounds      = 1024
	workPerContact = 64
	baseWork       = 200_000

	// balanced is the imbalance, as a share of the forces on a piece, that the exact split is left to mend.
	balanced = 1e-5
	// leastForce, as a share of those on a piece, keeps each corner able to take up force again.
	leastForce = 1e-8
	// negligible is a share of a force or of a side that is taken for the error of floats.
	negligible = 1e-11
)

// bearing is a contact with a force at each of its corners.
type bearing struct {
	*patch
	upper  int32
	forces [4]float64
}

// corner returns where a corner is under or on a base, from -1 to 1 along each axis.
func (b *bearing) corner(k int, base *patch) (at [2]float64) {
	for a, coordinate := range [2]int64{[2]int64{b.low[0], b.high[0]}[k&1], [2]int64{b.low[1], b.high[1]}[k>>1]} {
		at[a] = float64(base.offset(a, coordinate)) / float64(base.high[a]-base.low[a])
	}
	return at
}

// estimate looks for forces in equilibrium, in floats. It balances one piece at a time by
// scaling the forces at its contacts, those above it too. So a piece that would tip draws weight
// towards its supported side, and its neighbours make up for that when their turn comes.
type estimate struct {
	*structure
	weights      []model.Uint128
	below, above [][]*bearing // by piece
	disturbed    []bool       // by piece or obstacle: a force on it has changed since its turn
	work         int          // the contacts that turns may still look at
	corners      []corner     // of the piece whose turn it is
}

// corner is a force on a piece.
type corner struct {
	force *float64
	at    [2]float64
	sign  float64 // 1 if it holds the piece up, -1 if it presses it down
}

// newEstimate starts from the top down, with all that bears on a piece spread over its contacts.
func newEstimate(s *structure, weights []model.Uint128) *estimate {
	e := &estimate{
		structure: s, weights: weights, below: make([][]*bearing, len(s.under)), above: make([][]*bearing, len(s.boxes)),
		disturbed: slices.Repeat([]bool{true}, len(s.boxes)), work: baseWork,
	}
	for _, i := range slices.Backward(s.rising) {
		load, area := weights[i].Float64(), 0.0
		for _, b := range e.above[i] {
			load += b.forces[0] + b.forces[1] + b.forces[2] + b.forces[3]
		}
		for c := range s.under[i] {
			area += s.under[i][c].area()
		}
		for c := range s.under[i] {
			contact := &s.under[i][c]
			each := load * contact.area() / area / 4
			b := &bearing{contact, int32(i), [4]float64{each, each, each, each}}
			e.below[i], e.above[contact.on] = append(e.below[i], b), append(e.above[contact.on], b)
		}
		e.work += workPerContact * len(s.under[i])
	}
	return e
}

// improve gives the disturbed pieces a turn in each round, until none is left or the work is spent.
func (e *estimate) improve(rounds int) {
	for changed := true; changed && rounds > 0 && e.work > 0; rounds-- {
		changed = false
		for _, i := range slices.Backward(e.rising) {
			if !e.disturbed[i] {
				continue
			}
			if !e.meter.Step(0) {
				return
			}
			if e.takeTurn(i) {
				changed = true
			}
		}
	}
}

// takeTurn brings a piece nearer to balance, and reports whether it was off.
func (e *estimate) takeTurn(i int) bool {
	base := baseOf(&e.boxes[i])
	e.corners = e.corners[:0]
	for _, b := range e.below[i] {
		e.addCorners(b, &base, 1)
	}
	for _, b := range e.above[i] {
		e.addCorners(b, &base, -1)
	}
	e.work -= len(e.below[i]) + len(e.above[i])
	e.disturbed[i] = rescale(e.corners, e.weights[i].Float64(), [2]float64{}, balanced, leastForce)
	if !e.disturbed[i] {
		return false
	}
	for _, b := range e.below[i] {
		e.disturbed[b.on] = true
	}
	for _, b := range e.above[i] {
		e.disturbed[b.upper] = true
	}
	return true
}

func (e *estimate) addCorners(b *bearing, base *patch, sign float64) {
	for k := range b.forces {
		e.corners = append(e.corners, corner{&b.forces[k], b.corner(k, base), sign})
	}
}

// rescale takes one Newton step towards forces that carry a weight at a point, unless they do
// so within the tolerance. It multiplies them by a linear function of their place, so they stay
// positive, and none ends below the least share of their sum. It reports whether it changed them.
func rescale(corners []corner, weight float64, at [2]float64, tolerance, least float64) bool {
	sum, lack, moment := 0.0, weight, [2]float64{weight * at[0], weight * at[1]}
	var middle [2]float64
	for _, c := range corners {
		sum, lack = sum+*c.force, lack-c.sign**c.force
		for a := range 2 {
			middle[a] += *c.force * c.at[a]
			moment[a] -= c.sign * *c.force * c.at[a]
		}
	}
	if sum == 0 || max(math.Abs(lack), math.Abs(moment[0]), math.Abs(moment[1])) <= tolerance*sum {
		return false
	}
	for a := range 2 {
		middle[a] /= sum
		moment[a] = (moment[a] - lack*middle[a]) / sum
	}
	var xx, xy, yy float64
	for _, c := range corners {
		x, y, share := c.at[0]-middle[0], c.at[1]-middle[1], *c.force/sum
		xx, xy, yy = xx+share*x*x, xy+share*x*y, yy+share*y*y
	}
	// The addition keeps the equations solvable where the forces are all on one line.
	xx, yy = xx*(1+1e-13)+1e-30, yy*(1+1e-13)+1e-30
	determinant := xx*yy - xy*xy
	slope := [2]float64{(yy*moment[0] - xy*moment[1]) / determinant, (xx*moment[1] - xy*moment[0]) / determinant}
	change := func(c corner) float64 {
		return c.sign * (lack/sum + slope[0]*(c.at[0]-middle[0]) + slope[1]*(c.at[1]-middle[1]))
	}
	// The step is shortened until it takes little more from the forces than they have.
	var excess float64
	for _, c := range corners {
		excess += *c.force * max(0, -change(c)-1)
	}
	length := 1 / (1 + 4*excess/sum)
	for _, c := range corners {
		*c.force = max(*c.force*max(0.1, 1+length*change(c)), least*sum)
	}
	return true
}

// share is a proposed part of a force. It acts at twice this offset from the centre of a piece.
type share struct {
	part float64
	at   [2]float64
}

// shares splits a force on piece i among its contacts, much as the estimate does. The
// target is where it acts, given as for a share. A corner with less than the cutoff gets nothing.
func (e *estimate) shares(i int, target [2]float64, cutoff float64) []share {
	base, bearings, sum := baseOf(&e.boxes[i]), make([]bearing, len(e.below[i])), math.SmallestNonzeroFloat64
	for c, b := range e.below[i] {
		bearings[c], sum = *b, sum+b.forces[0]+b.forces[1]+b.forces[2]+b.forces[3]
	}
	e.corners = e.corners[:0]
	for c := range bearings {
		for k, force := range bearings[c].forces {
			bearings[c].forces[k] = force/sum + leastForce
			if force < cutoff*sum {
				bearings[c].forces[k] = 0
			}
		}
		e.addCorners(&bearings[c], &base, 1)
	}
	sides := [2]float64{float64(base.high[0] - base.low[0]), float64(base.high[1] - base.low[1])}
	for range 50 {
		if !rescale(e.corners, 1, [2]float64{target[0] / sides[0], target[1] / sides[1]}, 1e-15, 0) {
			break
		}
	}
	shares := make([]share, len(bearings))
	for c := range bearings {
		shares[c] = bearings[c].share(&base)
	}
	return shares
}

// share adds up the forces at the corners. One that is all but on an edge is put right on it,
// since a piece whose centre is over the edge of its contacts stands no other way.
func (b *bearing) share(base *patch) share {
	f := b.forces
	s := share{part: f[0] + f[1] + f[2] + f[3]}
	if !(s.part > 0 && s.part < 2) {
		return share{}
	}
	for a, far := range [2]float64{f[1] + f[3], f[2] + f[3]} {
		low, high := float64(base.offset(a, b.low[a])), float64(base.offset(a, b.high[a]))
		switch {
		case far <= negligible:
			s.at[a] = low
		case s.part-far <= negligible:
			s.at[a] = high
		default:
			s.at[a] = low + (high-low)*far/s.part
		}
	}
	return s
}
