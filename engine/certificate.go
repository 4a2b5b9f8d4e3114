package engine

import (
	"errors"
	"math/big"

	"github.com/cubage/cubage/engine/model"
)

// Target is what an algorithm asks the engine to certify of its best plan: value <= Ratio * bound + Additive.
// For Knapsack, the value and the bound change places. The engine tests it against the bounds that it
// trusts, so any algorithm may report one. A target that is missed does not fail the run.
type Target struct {
	Ratio    *big.Rat // at least 1
	Additive *big.Rat // in the units of model.Score; nil for an absolute ratio
}

// Baseline is a simpler method that an algorithm runs beside its own construction, for the sake of a guarantee.
type Baseline struct {
	Name string
	// Construction is the value of the best complete plan of the algorithm's own construction, in the units of model.Score, or nil.
	Construction *big.Int
}

// Met reports whether a value meets the target against a bound.
func (t *Target) Met(objective model.Objective, value, bound *big.Int) bool {
	return excess(objective, t.Ratio, value, bound).Cmp(t.additive()) <= 0
}

func (t *Target) additive() *big.Rat {
	if t.Additive == nil {
		return new(big.Rat)
	}
	return t.Additive
}

// excess returns the least additive term, 0 or more, with which a ratio holds.
func excess(objective model.Objective, ratio *big.Rat, value, bound *big.Int) *big.Rat {
	larger, smaller := new(big.Rat).SetInt(value), new(big.Rat).SetInt(bound)
	if objective == model.Knapsack {
		larger, smaller = smaller, larger
	}
	if larger.Sub(larger, smaller.Mul(smaller, ratio)).Sign() < 0 {
		return new(big.Rat)
	}
	return larger
}

// adopt validates a reported target and copies it. The ratio is rounded up to the four decimals
// that a solution shows, so that the printed inequality is the one that was tested.
func (t *Target) adopt() (*Target, error) {
	if t.Ratio == nil || t.Ratio.Cmp(big.NewRat(1, 1)) < 0 || t.Ratio.Cmp(big.NewRat(1e9, 1)) > 0 || t.additive().Sign() < 0 {
		return nil, errors.New("a target needs a ratio from 1 to 1e9, and no negative additive term")
	}
	const scale = 10_000
	ratio := ceil(new(big.Rat).Mul(t.Ratio, big.NewRat(scale, 1)))
	return &Target{Ratio: new(big.Rat).SetFrac(ratio, big.NewInt(scale)), Additive: new(big.Rat).Set(t.additive())}, nil
}

func ceil(x *big.Rat) *big.Int {
	n := new(big.Int).Neg(x.Num())
	return n.Neg(n.Div(n, x.Denom()))
}

// certify returns the record of a run with the verdict on its target. It is called once the solve
// is over, since until then a bound can still tighten, or be refuted by a plan.
func (s *solve) certify(a *account) model.Run {
	record, t := a.record, a.target
	if t == nil || a.own.Due < s.source.DuePieces() {
		return record
	}
	bound := s.bound()
	ratio, _ := t.Ratio.Float64()
	certificate := func(additive *big.Rat) *model.Certificate {
		return &model.Certificate{Ratio: ratio, Additive: s.source.UserValue(ceil(additive)), Bound: s.source.UserValue(bound)}
	}
	if t.Met(s.Objective, a.own.Value, bound) {
		record.Certified = certificate(excess(s.Objective, t.Ratio, a.own.Value, bound))
	} else {
		record.Uncertified = certificate(t.Additive)
	}
	return record
}

func (s *solve) userBaseline(b *Baseline) *model.Baseline {
	if b == nil {
		return nil
	}
	baseline := &model.Baseline{Name: b.Name}
	if b.Construction != nil {
		baseline.Construction = s.source.UserValue(b.Construction)
	}
	return baseline
}
