package statics

import (
	"math/big"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// forceBits is the number of binary places of a force, which makes rounding it harmless.
const forceBits = 64

// force is a downward force with its moments about the origin. The moments are doubled, so
// that the weight of a piece has whole ones. It acts at moments / 2 / amount.
type force struct {
	amount  big.Int
	moments [2]big.Int
}

func (f *force) add(g *force) {
	f.amount.Add(&f.amount, &g.amount)
	f.moments[0].Add(&f.moments[0], &g.moments[0])
	f.moments[1].Add(&f.moments[1], &g.moments[1])
}

func (f *force) sub(g *force) {
	f.amount.Sub(&f.amount, &g.amount)
	f.moments[0].Sub(&f.moments[0], &g.moments[0])
	f.moments[1].Sub(&f.moments[1], &g.moments[1])
}

// momentAt returns the moment that the force would have if it acted halfway between two coordinates.
func (f *force) momentAt(a, b int64) *big.Int {
	moment := new(big.Int).SetUint64(uint64(a) + uint64(b))
	return moment.Mul(moment, &f.amount)
}

// presses reports whether the force points down and acts within a patch.
func (f *force) presses(p *patch) bool {
	for a := range 2 {
		if f.moments[a].Cmp(f.momentAt(p.low[a], p.low[a])) < 0 || f.moments[a].Cmp(f.momentAt(p.high[a], p.high[a])) > 0 {
			return false
		}
	}
	return f.amount.Sign() >= 0
}

// arm returns the force's moment about the centre of a base.
func (f *force) arm(base *patch, axis int) *big.Int {
	moment := f.momentAt(base.low[axis], base.high[axis])
	return moment.Sub(&f.moments[axis], moment)
}

// over reports whether the force acts within a convex hull under a base. Its edge counts.
func (f *force) over(base *patch, hull []point) bool {
	arms := [2]*big.Int{f.arm(base, 0), f.arm(base, 1)}
	for k, from := range hull {
		to := hull[(k+1)%len(hull)]
		var cross [2]big.Int
		for a := range 2 {
			cross[a].Mul(&f.amount, big.NewInt(from.at[a])).Sub(arms[a], &cross[a]).Mul(&cross[a], big.NewInt(to.at[1-a]-from.at[1-a]))
		}
		if cross[1].Cmp(&cross[0]) < 0 {
			return false
		}
	}
	return len(hull) > 0
}

// findForces tries to pass all weights down, first by a rough estimate and then by a better one.
func (s *structure) findForces(items []model.ItemType) (verdict Verdict, piece int) {
	pieces := s.boxes[:len(s.under)]
	weighed := slices.ContainsFunc(pieces, func(b model.Box) bool { return items[b.Item].Weight > 0 })
	weights := make([]model.Uint128, len(pieces))
	for i := range pieces {
		weights[i] = pieces[i].Size.Volume()
		if weighed {
			weights[i] = model.Product(items[pieces[i].Item].Weight, 1)
		}
	}
	e := newEstimate(s, weights)
	e.improve(firstRounds)
	if verdict, piece = s.passForces(weights, e, 0); verdict == Proven {
		return verdict, piece
	}
	e.improve(maxRounds)
	// Some loads stand only with no force at all on a contact, which the estimate nears but never reaches.
	for _, cutoff := range []float64{0.001, 0.02, 0} {
		if verdict, piece = s.passForces(weights, e, cutoff); verdict == Proven {
			break
		}
	}
	return verdict, piece
}

// passForces goes from the top down, and splits all that bears on each piece among its
// contacts. Floats propose the split. Integers check that each part presses on its contact,
// and the parts add up exactly, so a wrong proposal can only fail.
func (s *structure) passForces(weights []model.Uint128, e *estimate, cutoff float64) (Verdict, int) {
	borne := make([]force, len(s.boxes))
	for _, i := range slices.Backward(s.rising) {
		if !s.meter.Step(0) {
			return Unproven, i
		}
		var whole force
		base := baseOf(&s.boxes[i])
		whole.amount.Lsh(weights[i].Big(), forceBits)
		for a := range 2 {
			whole.moments[a].Set(whole.momentAt(base.low[a], base.high[a]))
		}
		whole.add(&borne[i])
		if whole.amount.Sign() == 0 {
			continue
		}
		parts := s.split(i, &whole, e, cutoff)
		if parts == nil && cutoff > 0 {
			parts = s.split(i, &whole, e, 0)
		}
		for c := range parts {
			borne[s.under[i][c].on].add(&parts[c])
		}
		// A force between the cores below has a way down of its own, and need not be followed.
		if parts == nil && !whole.over(&base, hullOf(&base, s.onCores(nil, i))) {
			return Unproven, i
		}
	}
	return Proven, 0
}

// split returns the parts of a force on piece i by contact, or nil unless they all press.
func (s *structure) split(i int, whole *force, e *estimate, cutoff float64) []force {
	contacts, base, largest := s.under[i], baseOf(&s.boxes[i]), 0
	parts := make([]force, len(contacts))
	if len(contacts) > 1 {
		amount := new(big.Float).SetInt(&whole.amount)
		var target [2]float64
		for a := range 2 {
			target[a], _ = new(big.Float).Quo(new(big.Float).SetInt(whole.arm(&base, a)), amount).Float64()
		}
		shares := e.shares(i, target, cutoff)
		for c := range shares {
			if shares[c].part > shares[largest].part {
				largest = c
			}
		}
		for c := range shares {
			if c != largest && shares[c].part > negligible {
				shares[c].round(&parts[c], amount, &base)
				parts[largest].sub(&parts[c])
			}
		}
	}
	parts[largest].add(whole)
	for c := range parts {
		if !parts[c].presses(&contacts[c]) {
			return nil
		}
	}
	return parts
}

// round sets f to the share of a whole force on a base.
func (s share) round(f *force, whole *big.Float, base *patch) {
	new(big.Float).Mul(whole, big.NewFloat(s.part)).Int(&f.amount)
	for a := range 2 {
		exact := new(big.Float).SetPrec(uint(f.amount.BitLen() + 64)).SetInt(&f.amount)
		exact.Mul(exact, big.NewFloat(s.at[a])).Int(&f.moments[a])
		f.moments[a].Add(&f.moments[a], f.momentAt(base.low[a], base.high[a]))
	}
}
