package engine

import (
	"context"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// preview offers the best plan to Options.Preview. The plan and the problem never change, so
// a copy of the solve's own state is enough to describe it while the search goes on.
func (s *solve) preview() {
	if s.opts.Preview == nil {
		return
	}
	frozen := &solve{
		canonical: s.canonical, engine: &Engine{}, problem: s.problem, opts: s.opts, start: s.start,
		verifying: context.WithoutCancel(s.verifying),
		best:      s.best, bounds: slices.Clone(s.bounds), failures: slices.Clone(s.failures),
	}
	s.opts.Preview(func() (*model.Solution, error) { return frozen.solution(), nil })
}
