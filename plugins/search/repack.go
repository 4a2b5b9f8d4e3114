package search

import (
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/repack"
)

// schedule is how a search for the cheapest fleet divides its budget.
type schedule struct {
	mixes bool    // whether the filling also tries mixes of container types that are chosen first
	fill  float64 // the share for filling one container after another
	slide float64 // the share of the rest for package repack; 0 where it does not apply
}

// fillAndRepack fills one container after another, and then improves the plan across containers.
func (s *solver) fillAndRepack() {
	f := s.newFleet()
	if f == nil {
		return
	}
	perLoad := float64(s.score.Pieces) / float64(max(1, len(s.best.Loads)))
	if f.suitsLevels(perLoad) {
		f.byLevel()
	}
	if f.done() {
		return
	}
	plan := f.schedule(perLoad)
	f.within(plan.fill, func() { f.fillContainers(plan.mixes) })
	f.repackAcross(plan.slide)
	f.passes(s.done)
}

// schedule chooses the shares by the mean number of pieces in a load.
func (f *fleet) schedule(perLoad float64) schedule {
	slides := repack.Suits(f.in) && perLoad <= 16
	mixed, pooled := len(f.cheapest) > 1 && perLoad > 6, len(f.in.Items) <= f.poolSize
	plan := schedule{mixes: mixed && len(f.best.Loads) <= maxMixLoads, fill: 0.7, slide: 1}
	switch {
	case mixed && pooled:
		// Repeated passes are the better way to find the mix of such a fleet.
		plan.fill, plan.slide = 0.9, 0.5
	case f.varied:
		plan.fill = 0.8
	case slides && perLoad <= 12:
		plan.fill = 0.05
	case slides:
		plan.fill = 0.4
	case perLoad > 200 || perLoad > 16 && !pooled:
		// The first search of each container takes all the time there is.
		plan.fill = 1
	}
	if !slides {
		plan.slide = 0
	}
	return plan
}

// within runs a phase on a share of the budget that is left.
func (s *solver) within(share float64, phase func()) {
	whole := s.budget
	s.budget = whole.Part(share)
	phase()
	s.budget = whole
}

func (f *fleet) fillContainers(mixes bool) {
	if mixes {
		f.within(0.15, func() { f.passes(f.done) })
		f.cheaperMixes(f.budget.Part(0.8))
	}
	f.passes(f.done)
}

// repackAcross moves pieces between the containers of the best plan, to do with a cheaper fleet.
func (f *fleet) repackAcross(slideShare float64) {
	improvable := func() bool { return f.complete() && len(f.best.Loads) > 1 && !f.done() }
	if slideShare > 0 && improvable() {
		repack.Improve(f.req, f.best, f.budget.Part(slideShare), func(plan *model.Plan) { f.offer(plan) })
		f.offer(f.downsize(f.best))
	}
	for try := 1; improvable(); try++ {
		f.dissolve(try)
	}
}
