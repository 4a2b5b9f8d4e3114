package engine

import (
	"math/big"

	"github.com/cubage/cubage/engine/model"
)

// checkStart verifies Options.Start, and returns it with its claims worked out again.
func checkStart(p *model.Problem, start *model.Solution) (*model.Solution, error) {
	if start == nil {
		return nil, nil
	}
	own := *start
	own.Profile = "" // the problem alone says which rules hold
	restated, violations, err := Restate(p, &own)
	if len(violations) > 0 {
		return nil, model.Invalid("start", "is no valid plan of this problem: %s", violations[0])
	}
	return restated, err
}

// startFrom makes a verified solution the best so far. plan is that solution in the indices of the source.
func (s *solve) startFrom(start *model.Solution, plan *model.Plan) {
	own := s.canonicalCopy(plan)
	s.best = &candidate{score: s.Score(own), restored: plan, penalties: s.Penalties(own)}
	// Settled like any other plan, it has its support measured, and so ties with its equal.
	settled, err := s.verify(s.verifying, own)
	if err == nil && !s.best.better(settled) {
		s.best = settled
	}
	s.best.algorithm = start.Algorithm

	if start.Bound.IsSet() {
		bound := new(big.Rat).Quo(start.Bound.Rat(), s.source.UserValue(big.NewInt(1)).Rat())
		if bound.IsInt() {
			s.bounds = append(s.bounds, claim{by: "the earlier plan", value: bound.Num()})
		}
	}
	s.progress()
	s.preview()
}
