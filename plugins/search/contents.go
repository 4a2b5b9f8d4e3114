package search

import (
	"slices"

	"github.com/cubage/cubage/engine/bound"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/rules"
	"github.com/cubage/cubage/plugins/internal/subproblem"
)

const (
	// restrictedProfit is the factor on the profit of pieces that not every container may take.
	restrictedProfit = 1.5
	// maxChoices is the most choices of classes that are tried for a single container.
	maxChoices = 8
	// choiceTrialShare of the budget goes to comparing them.
	choiceTrialShare = 0.3
)

// restrictedFirst raises the profits of the items that apart or max_per_container restricts, in place. A container that
// takes a class then takes as much of it as it can, and the pieces that go with anything are left to fill up the last loads.
func (s *solver) restrictedFirst(profit []float64) []float64 {
	set := rules.Compile(s.in)
	for i := range profit {
		if set.Restricted(i) {
			profit[i] *= restrictedProfit
		}
	}
	return profit
}

// loadsByCount returns how many more loads max_per_container asks for.
func (q *sequence) loadsByCount() (loads float64) {
	if q.pool == nil {
		return 0
	}
	for _, i := range q.pool.items {
		if most := q.in.Items[i].MaxPerContainer; most > 0 {
			loads = max(loads, float64(q.left[i])/float64(most))
		}
	}
	return loads
}

// improveOneLoad searches a single container that may not hold all the pieces together, and reports whether the
// problem is such. It chooses the pieces first. Each choice has a short trial, and the best gets the rest of the budget.
func (s *solver) improveOneLoad() bool {
	parts := subproblem.OneLoad(s.in, maxChoices)
	if parts == nil {
		return false
	}
	parts = slices.DeleteFunc(parts, func(part *subproblem.Problem) bool { return len(part.Items) == 0 || !s.mayGainBy(part) })
	if len(parts) == 0 {
		return true
	}
	best, record, trials := parts[0], model.Score{}, s.budget.Part(choiceTrialShare)
	for k := 0; len(parts) > 1 && k < len(parts) && !s.done(); k++ {
		if !s.mayGainBy(parts[k]) {
			continue
		}
		if score := s.searchPart(parts[k], trials.Part(1/float64(len(parts)-k))); score.Better(record) {
			best, record = parts[k], score
		}
	}
	if !s.done() {
		s.searchPart(best, s.budget)
	}
	return true
}

// mayGainBy reports whether a load of some of a part's pieces could be as good as the best plan.
func (s *solver) mayGainBy(part *subproblem.Problem) bool {
	if s.in.Objective != model.Knapsack {
		return part.Volume().Cmp(s.score.Packed) >= 0
	}
	var profit model.Uint128
	for i := range part.Items {
		profit = profit.Add(part.Profit(i).Mul(int64(part.Items[i].Quantity)))
	}
	return profit.Big().Cmp(s.score.Value) >= 0
}

// searchPart offers the best plan that it finds for some of the pieces, and returns its score.
func (s *solver) searchPart(part *subproblem.Problem, b budget.Budget) model.Score {
	other := s.solveOther(&part.Instance, bound.Of(&part.Instance), b)
	if other == nil {
		return model.Score{}
	}
	plan := part.RestorePlan(other.best)
	s.offer(plan)
	return s.in.Score(plan)
}

// mayShare reports whether the new division keeps the rules on what shares a container.
func (p *pair) mayShare() bool {
	first := func(k int) (int, int) { return p.pooled[k].item, p.first[k] }
	second := func(k int) (int, int) { return p.pooled[k].item, p.pooled[k].pieces - p.first[k] }
	return p.rules.MayHold(&p.holds[0], len(p.pooled), first) && p.rules.MayHold(&p.holds[1], len(p.pooled), second)
}
