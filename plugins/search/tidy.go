package search

import (
	"slices"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/rules"
)

// tidier repacks the pieces of the best plan into the same containers, to meet the preferences.
type tidier struct {
	*solver
	rules *rules.Set
	// steadier is the instance with enough support to stand, unless the instance sets its own.
	steadier *model.Instance
	loads    []model.Load
	changed  bool // since the last report
}

// tidyShare returns the part of the limit that is kept for the preferences. A knapsack gains
// value to the end, and has little room to tidy.
func tidyShare(in *model.Instance) float64 {
	switch in.Objective {
	case model.Bins:
		return 0.3
	case model.Knapsack:
		return 0.02
	}
	return 0.1
}

// tidy spends a bounded part of what is left on the preferences. Small orders get only milliseconds.
func (s *solver) tidy() {
	n := float64(s.score.Pieces)
	seconds := min(s.budget.Left()-2*s.progress.PlanCost(), 0.002+n*n*(5e-5+2e-6*n))
	if s.atBound() {
		seconds = min(seconds, 0.8*s.budget.Left())
	}
	if n == 0 || seconds <= 0 {
		return
	}
	s.budget = s.budget.AtMost(seconds)
	t := &tidier{solver: s, steadier: s.in, loads: slices.Clone(s.best.Loads)}
	if s.in.MinSupport.Num == 0 {
		steadier := *s.in
		steadier.MinSupport, steadier.Stable = model.Ratio{Num: 3, Den: 4}, true
		t.steadier = &steadier
	}
	t.rules = rules.Compile(t.steadier)
	t.gatherGroups(t.budget.Part(0.7))
	t.eachLoad(t.budget.Part(0.4), func(l int, b budget.Budget) { t.arrange(l, b.AtMost(quickSeconds(t.loads[l].Boxes))) })
	t.replanUpright(t.budget.Part(0.4))
	t.regroup(t.budget.Part(0.35))
	t.zoneGroups(t.budget.Part(0.4))
	t.flush()
	if s.in.Prefers(model.PreferInterlock) {
		t.eachLoad(t.budget.Part(0.85), t.arrange)
		t.eachLoad(t.budget, t.interlock)
	} else {
		t.eachLoad(t.budget, t.arrange)
	}
	t.flush()
}

// quickSeconds is the time for a first attempt at a load.
func quickSeconds(boxes []model.Box) float64 { return 5e-4 + 1e-4*float64(len(boxes)) }

// eachLoad shares a budget among the loads, the last first, since that has the most room.
func (t *tidier) eachLoad(b budget.Budget, work func(l int, b budget.Budget)) {
	for l := len(t.loads) - 1; l >= 0 && !b.Over(); l-- {
		work(l, b.Part(1/float64(l+1)))
	}
}

func (t *tidier) flush() {
	if t.changed && rules.Enclosed(t.in, &model.Plan{Loads: t.loads}) {
		t.report(engine.Update{Plan: &model.Plan{Loads: slices.Clone(t.loads)}})
		t.changed = false
	}
}

// hold returns the hold of a load, at the size that the plan gives it.
func (t *tidier) hold(load *model.Load) rules.Hold {
	return rules.HoldOf(t.in, load.Container).Resized(t.in.Enclose(load.Container, load.Extent()))
}

// maxCompared is the most pieces for which a change is judged within the whole plan, rather than by itself.
const maxCompared = 2000

// prefers reports whether the plan is better with these pieces in the loads at the given indices.
func (t *tidier) prefers(indices []int, boxes ...[]model.Box) bool {
	if t.costsMore(indices, boxes) {
		return false
	}
	var before, after model.Plan
	if t.score.Pieces <= maxCompared {
		before.Loads, after.Loads = t.loads, slices.Clone(t.loads)
		for k, l := range indices {
			after.Loads[l].Boxes = boxes[k]
		}
	} else {
		for k, l := range indices {
			before.Loads = append(before.Loads, t.loads[l])
			after.Loads = append(after.Loads, model.Load{Container: t.loads[l].Container, Boxes: boxes[k]})
		}
	}
	t.budget.Spend(2e-7 * float64(min(t.score.Pieces, maxCompared)))
	return slices.Compare(t.in.Penalties(&after), t.in.Penalties(&before)) < 0
}

// adopt puts legal loads into the plan if it prefers them, and reports whether it did.
func (t *tidier) adopt(indices []int, boxes ...[]model.Box) bool {
	if !t.prefers(indices, boxes...) {
		return false
	}
	for k, l := range indices {
		t.loads[l] = model.Load{Container: t.loads[l].Container, Boxes: boxes[k]}
	}
	t.changed = true
	return true
}
