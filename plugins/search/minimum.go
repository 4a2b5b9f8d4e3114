package search

import (
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/minimum"
	"github.com/cubage/cubage/plugins/internal/subproblem"
)

const (
	// dueShare of the budget is the most that the due pieces get by themselves.
	dueShare = 0.7
	// wallTrials is how many amounts of fillers the first plan tries, where it has at most wallTrialPieces.
	wallTrials, wallTrialPieces = 6, 20_000
)

// filling solves an instance under min_quantity. It packs the due pieces by themselves, which under
// Bins settles the containers, and then packs them again together with fillers.
type filling struct {
	*solver
	needed []int     // by item
	worth  []float64 // of a filler: its value, or else its volume
}

func (s *solver) newFilling() *filling {
	return &filling{solver: s, needed: minimum.Needed(s.in), worth: s.profits()}
}

// firstPlan fails only if the run is cancelled.
func (f *filling) firstPlan() bool {
	if !f.packDue(f.budget.AtMost(0)) {
		return false
	}
	f.progress.Flush()
	trials := wallTrials
	if f.score.Pieces > wallTrialPieces {
		trials = 1
	}
	// A bisection on the share of the room that is offered to fillers.
	fits, tooMany := 0.0, 1.0
	for range trials {
		if f.finished() {
			break
		}
		if share := (fits + tooMany) / 2; f.packWithShare(share) {
			fits = share
		} else {
			tooMany = share
		}
	}
	f.progress.Flush()
	return true
}

func (f *filling) improve() {
	if !f.allDue() || f.in.Objective == model.Bins && !f.atProvenValue() {
		f.packDue(f.budget.Part(dueShare))
	}
	if f.finished() || f.budget.Over() {
		return
	}
	if f.in.Objective == model.Bins {
		// The value is settled, so a small order gets only milliseconds.
		n := float64(f.score.Pieces)
		f.budget = f.budget.AtMost(0.01 + 2e-4*n*n)
	}
	f.packByWeighting(f.budget.Part(f.weightingShare()))
	f.refillLoads()
}

func (f *filling) allDue() bool { return f.score.Due >= f.in.DuePieces() }

func (f *filling) atProvenValue() bool {
	return f.req.Bound != nil && f.allDue() && f.score.Value.Cmp(f.req.Bound) == 0
}

// finished reports whether no filler can add anything.
func (f *filling) finished() bool {
	if f.in.Objective == model.Bins {
		return f.complete() || len(f.best.Loads) == 0
	}
	return f.complete() || f.atProvenValue()
}

// packDue packs the pieces that must go, with no fillers. It fails only if the run is cancelled.
func (f *filling) packDue(b budget.Budget) bool {
	due := minimum.Plain(f.in, f.needed)
	if len(due.Items) == 0 {
		f.offer(&model.Plan{})
		return true
	}
	enough := f.req.Bound
	if f.in.Objective == model.Knapsack {
		enough = nil
	}
	other := f.solveOther(&due.Instance, enough, b)
	if other != nil {
		f.offer(due.RestorePlan(other.best))
	}
	return other != nil
}

// packFleet solves a part as a knapsack in the containers that fillers may use. It reports whether all of it went in.
func (f *filling) packFleet(part *subproblem.Problem, b budget.Budget) bool {
	types, source := minimum.Fleet(f.in, f.best)
	part.Objective, part.Containers = model.Knapsack, types
	other := f.solveOther(&part.Instance, nil, b)
	if other == nil {
		return false
	}
	plan := part.RestorePlan(other.best)
	for l := range plan.Loads {
		plan.Loads[l].Container = source[plan.Loads[l].Container]
	}
	f.offer(minimum.WithoutIdleLoads(f.in, plan, f.needed))
	return other.complete()
}

// room returns the volume of the containers that fillers may use, and that of the due pieces.
func (f *filling) room() (all, due float64) {
	types, _ := minimum.Fleet(f.in, f.best)
	for _, c := range types {
		all += c.MaxVolume().Float64() * float64(c.Stock)
	}
	for i, n := range f.needed {
		due += f.volume(i) * float64(n)
	}
	return all, due
}

// packWithShare builds walls of the due pieces and of the best fillers for a share of the room that those leave.
func (f *filling) packWithShare(share float64) bool {
	all, due := f.room()
	quantity := slices.Clone(f.needed)
	f.choose(f.fillers(f.needed), quantity, share*(all-due), model.Unlimited, 0)
	part := minimum.Plain(f.in, quantity)
	return len(part.Items) == 0 || f.packFleet(part, f.budget.AtMost(0))
}

// weightingShare returns the part of the budget for packByWeighting. It does well where
// the choice of fillers matters more than room for the due pieces.
func (f *filling) weightingShare() float64 {
	switch all, due := f.room(); {
	case len(f.in.Items) == 1:
		return 0.9
	case due < 0.5*all:
		return 0.6
	case len(f.best.Loads) > 1 || !f.allDue():
		return 0.3
	}
	return 0.05
}

// packByWeighting solves a knapsack of all pieces, in which a due piece is worth more than any filler, also for its volume.
func (f *filling) packByWeighting(b budget.Budget) {
	if len(f.in.Items) == 1 {
		f.packFleet(minimum.Plain(f.in, f.quantities()), b)
		return
	}
	var dearest, densest float64
	for i, worth := range f.worth {
		if f.needed[i] < f.in.Items[i].Quantity {
			dearest, densest = max(dearest, worth), max(densest, worth/f.volume(i))
		}
	}
	if dearest == 0 {
		return
	}
	part := subproblem.Of(f.in)
	var values []float64
	var total float64
	add := func(item, quantity int, value float64) {
		if quantity > 0 {
			minimum.Add(part, item, quantity)
			values, total = append(values, value), total+value*float64(quantity)
		}
	}
	for i, needed := range f.needed {
		it := &f.in.Items[i]
		add(i, needed, 2*dearest+4*densest*f.volume(i))
		// As two items, its pieces would be counted apart by these rules.
		if needed == 0 || it.MaxLayers == 0 && it.MaxPerContainer == 0 {
			add(i, it.Quantity-needed, f.worth[i])
		}
	}
	part.Valued = true
	for k, value := range values {
		part.Items[k].Value = int64(value / total * (1 << 52))
	}
	f.packFleet(part, b)
}
