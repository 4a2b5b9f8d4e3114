package engine

import (
	"sync"
	"time"

	"github.com/cubage/cubage/engine/model"
)

// leastVerifyTime is what settling and verifying take for each piece, at the least.
const leastVerifyTime = time.Microsecond

// heldUpdate is an update whose plan is verified while the next algorithm works.
type heldUpdate struct {
	Update
	verified func() (*candidate, error) // waits for the outcome
}

// hold starts to verify a very large plan in the background, and reports whether it did. It does so only where
// the next turn does not depend on the plan: it is a trusted opener's, it is not at the bound, and verifying it would
// use up the time. The search then owes a first plan and no more, for which it needs no incumbent.
func (r *run) hold(u Update) bool {
	s, e := r.solve, r.turn.entrant
	opensAuto := e.trusted && e.role == RoleOpener && e.info.Name != s.opts.Algorithm && s.best == nil
	// Settling changes the value under the other objectives, and that may bring it to the bound.
	fixedValue := s.Objective == model.Bins || s.Objective == model.Knapsack
	if s.pieces < manyPieces || !opensAuto || !fixedValue || len(s.Prefer) > 0 {
		return false
	}
	if s.deadline.IsZero() || time.Until(s.deadline) > time.Duration(s.pieces)*leastVerifyTime {
		return false
	}
	plan, err := s.adopt(u.Plan)
	if err != nil {
		return false
	}
	own := s.Score(plan)
	if !s.beats(s.bound(), own.Value) {
		return false
	}
	u.Plan = nil // the copy is enough
	r.held = &heldUpdate{u, sync.OnceValues(func() (*candidate, error) { return s.verifyAdopted(s.verifying, plan, own) })}
	go r.held.verified() //nolint:errcheck // considerHeld reads the outcome
	return true
}

// considerHeld waits for the plan that is being verified, if there is one, and considers it.
func (r *run) considerHeld() {
	if held := r.held; held != nil {
		r.held = nil
		r.fault = r.consider(held.Update, held.verified)
	}
}

// catchUp concludes the run that is behind, if there is one. It must come before anything that needs the best plan.
func (s *solve) catchUp() {
	if r := s.behind; r != nil {
		s.behind = nil
		r.conclude(nil)
	}
}
