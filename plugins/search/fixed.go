package search

import (
	"cmp"
	"slices"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/bound"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/rules"
	"github.com/cubage/cubage/plugins/internal/subproblem"
)

// firstPlanRounds is how many rounds may pass the limit while there is no plan. A round fails only
// where a fixed load needs more cargo, for its balance or to complete a group.
const firstPlanRounds = 6

// aroundFixed solves an instance with fixed loads. Each round tops those loads up, and solves what
// is left as an instance of its own. Rounds differ in what they offer to the fixed loads, and get longer.
func (s *solver) aroundFixed() error {
	free := *s.in
	free.Fixed = nil
	set, loose := rules.Compile(&free), s.in.Unfixed()
	s.budget = s.budget.AtMost(s.budget.Left() - s.progress.PlanCost())
	allowance, polished := 0.0, false
	for number := 0; !s.budget.Cancelled(); number++ {
		first := s.best == nil
		if first && number >= firstPlanRounds && s.budget.Over() || !first && (s.budget.Over() || s.atBound() && polished) {
			break
		}
		plan := s.newRound(number, set, loose).play(s.budget.AtMost(allowance))
		if plan != nil && !s.offer(plan) && !polished && !s.score.Better(s.in.Score(plan)) {
			s.replace(plan)
		}
		if first {
			s.progress.Flush()
		}
		if loose.Pieces() == 0 {
			break
		}
		// The first round has no time for the preferences in the containers that it adds.
		polished = number > 0 || plan != nil && len(plan.Loads) == len(s.in.Fixed)
		allowance = max(1.4*allowance, 0.001+5e-5*float64(loose.Pieces()))
		if left := s.budget.Left(); allowance > left/3 {
			allowance = left
		}
		s.budget.Spend(1e-4)
	}
	s.progress.Flush()
	return s.ctx.Err()
}

// round is one attempt at a plan around the fixed loads.
type round struct {
	*solver
	number int
	rules  *rules.Set
	loads  []model.Load // the fixed ones, as topped up so far
	left   []int        // pieces by item
	due    []int        // those of them that must go

	groups  [][]int       // under whole_groups, the items of each group that has no fixed piece
	owed    map[int][]int // by load: the items of the groups that it has started
	singles []int         // the other items

	profit, appeal []float64
	share          float64 // of the pieces left, that a load may take to mend its balance
}

func (s *solver) newRound(number int, set *rules.Set, loose *model.Instance) *round {
	r := &round{solver: s, number: number, rules: set, share: 1}
	for i := range loose.Items {
		r.left, r.due = append(r.left, loose.Items[i].Quantity), append(r.due, loose.Due(i))
	}
	for _, f := range s.in.Fixed {
		r.loads = append(r.loads, model.Load{Container: f.Container, Boxes: slices.Clip(f.Boxes)})
	}
	r.sortItems()
	c := &s.in.Containers[s.in.Fixed[0].Container]
	bulk := s.bulk(c.Size.Volume().Float64(), c.MaxWeight)
	r.profit = largeFirst(bulk)
	if s.in.Objective == model.Knapsack {
		r.profit = s.profits()
		r.appeal = appeal(r.profit, bulk, float64(1+number%3))
	}
	switch {
	case number < 2:
	case s.in.Objective == model.Knapsack:
		r.appeal = s.jitter(r.appeal, appealSpread)
	default:
		r.profit = s.jitter(r.profit, 2*appealSpread)
	}
	return r
}

// sortItems tells apart the items that go by themselves, in whole groups, and into one certain load.
func (r *round) sortItems() {
	home, index := map[int32]int{}, map[int32]int{}
	for l, load := range r.loads {
		for _, box := range load.Boxes {
			home[r.in.Items[box.Item].Group] = l
		}
	}
	r.owed = map[int][]int{}
	for _, i := range present(r.left) {
		group := r.in.Items[i].Group
		l, started := home[group]
		switch {
		case group == 0 || !r.in.WholeGroups:
			r.singles = append(r.singles, i)
		case started:
			r.owed[l] = append(r.owed[l], i)
		default:
			if _, known := index[group]; !known {
				index[group], r.groups = len(r.groups), append(r.groups, nil)
			}
			r.groups[index[group]] = append(r.groups[index[group]], i)
		}
	}
}

// play returns a valid plan, or nil if a fixed load could not be mended.
func (r *round) play(b budget.Budget) *model.Plan {
	var unfinished, finished []int
	for l := range r.loads {
		if r.finished(l) {
			finished = append(finished, l)
		} else {
			unfinished = append(unfinished, l)
		}
	}
	if r.number > 1 {
		shuffle(r.solver, unfinished)
		shuffle(r.solver, finished)
	}
	order, topUps := slices.Concat(unfinished, finished), b.Part(r.topUpShare())
	for k, l := range order {
		part := topUps.Part(1 / float64(len(order)-k))
		r.share = 1
		if k < len(unfinished) && r.number%2 == 1 {
			r.share = 1 / float64(len(unfinished)-k)
		}
		r.topUp(l, duePieces, part)
		if !r.finished(l) {
			r.topUp(l, anyPieces, part)
		}
		if !r.finished(l) {
			return nil
		}
	}
	r.share = 1
	fillUp := func(b budget.Budget) {
		for k, l := range order {
			r.topUp(l, anyPieces, b.Part(1/float64(len(order)-k)))
		}
	}
	// In a knapsack, the fixed loads and the others take turns at having the first choice.
	fixedFirst := r.in.Objective == model.Knapsack && r.number%3 != 2
	if fixedFirst {
		fillUp(topUps)
	}
	share := 1.0
	if !fixedFirst && !slices.Equal(r.left, r.due) {
		share = 0.6
	}
	added := r.packRest(b.Part(share))
	if !fixedFirst && share < 1 {
		fillUp(b)
	}
	return &model.Plan{Loads: slices.Concat(r.loads, added)}
}

// topUpShare returns the part of a round that is for the fixed loads: nearly all, if the plan is likely to have no others.
func (r *round) topUpShare() float64 {
	if r.best != nil && len(r.best.Loads) == len(r.loads) {
		return 0.9
	}
	return 0.5
}

func shuffle[T any](s *solver, list []T) {
	s.random.Shuffle(len(list), func(i, j int) { list[i], list[j] = list[j], list[i] })
}

// finished reports whether a load is legal as it is: balanced, and with all of each group that it has started.
func (r *round) finished(l int) bool {
	return !slices.ContainsFunc(r.owed[l], r.remains) && r.rules.Balanced(new(rules.HoldOf(r.in, r.loads[l].Container)), r.loads[l].Boxes)
}

func (r *round) remains(item int) bool { return r.left[item] > 0 }

// take counts pieces as packed.
func (r *round) take(boxes []model.Box) {
	for _, box := range boxes {
		r.left[box.Item]--
		r.due[box.Item] = max(0, r.due[box.Item]-1)
	}
}

// packRest packs what is left into the containers that are still in stock, and returns their loads.
func (r *round) packRest(b budget.Budget) []model.Load {
	rest, types := r.rest()
	if len(rest.Items) == 0 || rest.Objective == model.Bins && rest.DuePieces() == 0 {
		return nil
	}
	req := engine.Request{Instance: &rest.Instance, Params: r.req.Params, LP: r.req.LP, Threads: r.req.Threads, Seed: r.req.Seed + int64(r.number)}
	if !b.Over() {
		req.Bound = bound.Of(req.Instance)
	}
	b.HandOver(&req)
	var best model.Plan
	var score model.Score
	// Its only error is that of the context, which ends this run too.
	_ = algorithm{}.Solve(r.ctx, req, func(u engine.Update) {
		if u.Plan == nil {
			return
		}
		if reached := rest.Score(u.Plan); !score.Better(reached) {
			best, score = *u.Plan, reached
		}
	})
	loads := rest.RestorePlan(&best).Loads
	for l := range loads {
		loads[l].Container = types[loads[l].Container]
		r.take(loads[l].Boxes)
	}
	return loads
}

// rest returns the pieces that are left and that fit a container in stock, as an instance with only those
// containers and nothing fixed. It also returns the number that each of them has in the whole instance.
func (r *round) rest() (rest *subproblem.Problem, types []int) {
	rest = subproblem.Of(r.in)
	rest.Fixed, rest.Containers = nil, nil
	stock := spareStock(r.in, r.loads)
	for _, t := range present(stock) {
		c := r.in.Containers[t]
		c.Stock = stock[t]
		rest.Containers, types = append(rest.Containers, c), append(types, t)
	}
	excluded := func(i int) bool {
		return !r.remains(i) || !slices.ContainsFunc(rest.Containers, func(c model.ContainerType) bool { return r.in.Items[i].Fits(&c) })
	}
	items := slices.DeleteFunc(slices.Clone(r.singles), excluded)
	for _, group := range r.groups {
		if !slices.ContainsFunc(group, excluded) {
			items = append(items, group...)
		}
	}
	slices.SortFunc(items, cmp.Compare)
	for k, i := range items {
		rest.Add(i, r.left[i])
		if it := &rest.Items[k]; rest.Objective == model.Knapsack {
			it.Required = int32(r.due[i])
		} else {
			it.Fillers = int32(r.left[i] - r.due[i])
		}
	}
	return rest, types
}
