package engine

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// stage is the part of Auto in which the algorithms of one role have their turns.
type stage struct {
	role      Role
	allowance float64 // the most that they get together, of the time or effort that is left
}

// stages has the guarantee first, and the search last, so that it inherits what the others leave.
var stages = []stage{{RoleOpener, 0.1}, {RoleGuest, 0.5}, {RoleSpecialist, 0.6}, {RoleProver, 0.6}, {RoleSearch, 1}}

// warmUpShare is what the search gets before the provers. A good plan to beat spares them most of their work.
const warmUpShare = 0.05

// entrant is an installed algorithm as one solve sees it.
type entrant struct {
	algorithm Algorithm
	trusted   bool
	added     bool
	info      Info
	role      Role  // the one that the engine grants
	wish      *Turn // its answer, once it has been asked
}

// entrants describes the installed algorithms. Only trusted ones may take time from a trusted
// search, so beside such a search all others are guests.
func (e *Engine) entrants() []*entrant {
	trustedSearch := slices.ContainsFunc(e.Algorithms, func(a Installed) bool { return a.Trusted && claimedRole(a.Algorithm) == RoleSearch })
	all := make([]*entrant, len(e.Algorithms))
	for i, a := range e.Algorithms {
		all[i] = &entrant{algorithm: a.Algorithm, trusted: a.Trusted, added: a.Added, info: a.Info(), role: RoleGuest}
		if a.Trusted || !trustedSearch {
			all[i].role = claimedRole(a.Algorithm)
		}
	}
	return all
}

func claimedRole(a Algorithm) Role {
	taker, ok := a.(TurnTaker)
	if !ok {
		return RoleGuest
	}
	role := taker.Role()
	if !slices.ContainsFunc(stages, func(st stage) bool { return st.role == role }) {
		return RoleGuest
	}
	return role
}

func autoInfo(entrants []*entrant) Info {
	auto := Info{
		Name:    Auto,
		Summary: "A quick plan with a guarantee, then the algorithms likeliest to beat it",
		Rules:   []model.Rule{},
	}
	for _, e := range entrants {
		auto.Objectives = union(auto.Objectives, e.info.Objectives)
		auto.Rules = union(auto.Rules, e.info.Rules)
		auto.Rotation = auto.Rotation || e.info.Rotation
		auto.UsesLP = auto.UsesLP || e.info.UsesLP
		if e.role == RoleOpener {
			auto.Guarantees = union(auto.Guarantees, e.info.Guarantees)
		}
	}
	return auto
}

func union[T comparable](set, more []T) []T {
	for _, x := range more {
		if !slices.Contains(set, x) {
			set = append(set, x)
		}
	}
	return set
}

// autoTurns returns the turns of Auto, or an error if no algorithm applies.
func (s *solve) autoTurns(ctx context.Context) (iter.Seq[turn], error) {
	var applicable []*entrant
	var refusals []error
	rules := s.Rules()
	for _, e := range s.engine.entrants() {
		err := e.info.accepts(s.Objective, rules)
		if err == nil {
			applicable = append(applicable, e)
			continue
		}
		refusals = append(refusals, err)
		if e.added {
			s.skipped = append(s.skipped, SkipWarning+e.info.Name+": "+e.info.whyNot(s.Objective, rules))
		}
	}
	if len(applicable) == 0 {
		return nil, errors.Join(append([]error{fmt.Errorf("%s %w: no installed algorithm takes this problem", Auto, ErrNotApplicable)}, refusals...)...)
	}
	turns := s.wantedTurns(ctx, applicable)
	if slices.ContainsFunc(applicable, func(e *entrant) bool { return e.role == RoleSearch }) {
		return turns, nil
	}
	// With no search to use up the rest, the last turn does. Finding it means asking everyone first.
	return func(yield func(turn) bool) {
		all := slices.Collect(turns)
		all[len(all)-1].share = 1
		slices.Values(all)(yield)
	}, nil
}

// wantedTurns yields at least one turn. It asks the algorithms of a stage only when that stage
// comes, so a solve that ends early does not wait for their answers.
func (s *solve) wantedTurns(ctx context.Context, applicable []*entrant) iter.Seq[turn] {
	return func(yield func(turn) bool) {
		wanted := false
		for _, st := range stages {
			for _, t := range s.stageTurns(ctx, st, applicable) {
				wanted = true
				if !yield(t) {
					return
				}
			}
		}
		if wanted {
			return
		}
		// The problem still needs a plan, so those that declined have to try.
		for i, e := range applicable {
			t := turn{entrant: e, share: 0.5}
			if i == len(applicable)-1 {
				t.share = 1
			}
			if !yield(t) {
				return
			}
		}
	}
}

// stageTurns returns the turns of one stage, or none if the solve has no use for it.
func (s *solve) stageTurns(ctx context.Context, st stage, applicable []*entrant) []turn {
	if s.outOfTime() && !st.role.essential() {
		return nil
	}
	if st.role != RoleProver {
		if s.finished(st.role.ties(false)) {
			return nil
		}
		return s.divide(ctx, st, applicable)
	}
	// This stage includes the warm-up, so it is of use for as long as the search is.
	if s.finished(RoleSearch.ties(false)) {
		return nil
	}
	provers := s.divide(ctx, st, applicable)
	if len(provers) == 0 {
		return nil
	}
	return append(s.divide(ctx, stage{RoleSearch, warmUpShare}, applicable), provers...)
}

// divide gives each algorithm of the stage the share that it wants, up to an equal part of the allowance.
func (s *solve) divide(ctx context.Context, st stage, applicable []*entrant) []turn {
	var turns []turn
	for _, e := range applicable {
		// A guest that lists an LP may be able to do without one.
		lacksLP := e.info.UsesLP && s.engine.LP == nil && e.role != RoleGuest
		if e.role != st.role || lacksLP {
			continue
		}
		if e.wish == nil {
			e.wish = new(s.ask(ctx, e, st.allowance))
		}
		if e.wish.Share > 0 {
			turns = append(turns, turn{entrant: e, essential: e.role.essential()})
		}
	}
	for i := range turns {
		t := &turns[i]
		// A share is of what the earlier turns leave, so equal parts need growing shares.
		t.share = min(t.entrant.wish.Share, st.allowance/(float64(len(turns))-float64(i)*st.allowance))
		if t.entrant.wish.BreaksTies {
			t.ties = st.role.ties(false)
		}
	}
	return turns
}

// essential reports whether a first plan from this role is worth waiting for, even past the limit.
func (r Role) essential() bool { return r == RoleOpener || r == RoleSearch }

// ask returns the turn that an algorithm wants. The wait is off the clock, and no longer than
// a run with the given share may take.
func (s *solve) ask(ctx context.Context, e *entrant, share float64) Turn {
	taker, ok := e.algorithm.(TurnTaker)
	if !ok {
		return Turn{Share: 1}
	}
	if ctx.Err() != nil {
		return Turn{}
	}
	wait := s.waitFor(e, s.limitsOf(share))
	defer s.stopClock()()
	askCtx, cancel := context.WithCancel(ctx)
	defer cancel()
	wish, err := await(askCtx, cancel, wait, nil, func() (Turn, error) {
		return taker.Turn(askCtx, TurnRequest{Instance: &s.Instance, Time: s.opts.Time, Effort: s.opts.Effort})
	})
	if errors.Is(err, errOverdue) {
		err = errors.New("no answer in time")
	}
	if err != nil {
		if ctx.Err() == nil {
			s.failures = append(s.failures, fmt.Errorf("%s failed to say whether it wants a turn: %w", e.info.Name, err))
		}
		return Turn{}
	}
	return wish
}
