package search

import (
	"slices"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/groups"
)

// wholeGroups is improve under the rule whole_groups.
func (s *solver) wholeGroups() {
	if s.atBound() {
		if s.in.Objective != model.Bins || len(s.in.Containers) == 1 {
			return
		}
		s.budget = s.budget.AtMost(0.002 + 1e-4*float64(s.pieces)) // for smaller containers at the same cost
	}
	if s.in.Objective == model.Bins && !s.complete() {
		s.loadLeftOut()
	}
	if s.budget.Over() {
		return
	}
	a := s.newAssignment()
	if s.in.Objective == model.Strip || s.in.Objective == model.BoundingBox {
		a.shrinkWhole()
		return
	}
	if a.ruleMattersLittle() {
		a.startWithoutRule()
	}
	a.reassign(s.budget.Part(0.3))
	a.improveUngrouped()
	a.reassign(s.budget)
}

// loadLeftOut gives new containers to the groups that walls could not load. That completes the first
// plan, so it has a small budget of its own, even when the run's is used up.
func (s *solver) loadLeftOut() {
	whole := s.budget
	s.budget = budget.Of(s.ctx, &engine.Request{Effort: int64(100 + min(10*(s.pieces-s.score.Pieces), 2000+s.pieces/10))})
	a := s.newAssignment()
	a.refill(nil, a.out, a.plainStyle(), s.budget)
	a.offer(groups.PlanOf(a.loads))
	whole.Spend(s.budget.Spent())
	s.budget = whole
}

// shrinkWhole chooses the groups for the one container of a strip or a bounding box, and then shrinks it around them.
func (a *assignment) shrinkWhole() {
	if !a.complete() {
		a.searchWithoutRule(a.cargo.All(), nil, a.budget.Part(0.3))
		a.adopt(a.best)
	}
	if !a.complete() {
		a.reassign(a.budget.Part(0.6))
	}
	if len(a.loads) > 0 {
		a.searchWithoutRule(a.loads[0].Lots, groups.PlanOf(a.loads), a.budget)
	}
}

// ruleMattersLittle reports whether one container may take everything, or most cargo is outside the groups.
func (a *assignment) ruleMattersLittle() bool {
	all := a.cargo.All()
	total := a.cargo.Sum(all)
	for t, c := range a.in.Containers {
		if total.Volume <= a.cargo.Room(t) && total.Weight <= float64(c.MaxWeight) {
			return true
		}
	}
	return a.cargo.Sum(slices.DeleteFunc(all, a.grouped)).Volume > total.Volume/2
}

func (a *assignment) grouped(l groups.Lot) bool { return a.cargo.Units[l.Unit].Grouped }

// startWithoutRule runs the plain search, for longer if its plan happens to keep the groups whole.
// Otherwise it loads the containers with broken groups again.
func (a *assignment) startWithoutRule() {
	plan := a.searchWithoutRule(a.cargo.All(), nil, a.budget.Part(0.3))
	if plan != nil && a.cargo.Whole(plan) && !a.done() {
		plan = a.searchWithoutRule(a.cargo.All(), plan, a.budget.Part(0.7))
	}
	if plan != nil && !a.cargo.Whole(plan) {
		a.adopt(&model.Plan{Loads: slices.DeleteFunc(plan.Loads, func(load model.Load) bool {
			_, broken := a.cargo.Lots(load.Boxes)
			return len(broken) > 0
		})})
		a.refill(nil, a.out, a.plainStyle(), a.budget)
		a.offer(groups.PlanOf(a.loads))
	}
	a.adopt(a.best)
}

// searchWithoutRule runs the plain search on some lots, from a plan of theirs if one is given. It offers
// the plans that keep the groups whole, and returns the best of all, or nil if the run is cancelled.
func (a *assignment) searchWithoutRule(lots []groups.Lot, start *model.Plan, b budget.Budget) *model.Plan {
	part := a.cargo.Problem(lots)
	req := *a.req
	req.Instance, req.Incumbent = &part.Instance, nil
	if part.Pieces() < a.pieces {
		req.Bound = nil
	}
	if start != nil {
		inPart := make([]int, len(a.in.Items))
		for k, item := range part.Source {
			inPart[item] = k
		}
		req.Incumbent = renumbered(start, inPart)
	}
	plain := newSolver(a.ctx, &req, b, func(u engine.Update) {
		if plan := renumbered(u.Plan, part.Source); a.cargo.Whole(plan) {
			a.offer(plan)
		}
	})
	if start == nil && !plain.buildWalls() {
		return nil
	}
	plain.improve()
	plain.progress.Flush()
	return renumbered(plain.best, part.Source)
}

// renumbered returns a copy of a plan with other numbers for its items.
func renumbered(plan *model.Plan, number []int) *model.Plan {
	loads := slices.Clone(plan.Loads)
	for l := range loads {
		loads[l].Boxes = slices.Clone(loads[l].Boxes)
		for b := range loads[l].Boxes {
			loads[l].Boxes[b].Item = number[loads[l].Boxes[b].Item]
		}
	}
	return &model.Plan{Loads: loads}
}

// improveUngrouped gives the containers without groups to the plain search, for their share of the budget.
func (a *assignment) improveUngrouped() {
	plan, stock := &model.Plan{}, slices.Clone(a.stock)
	lots := slices.DeleteFunc(slices.Clone(a.out), a.grouped)
	for _, load := range a.loads {
		if slices.ContainsFunc(load.Lots, a.grouped) {
			plan.Loads = append(plan.Loads, load.Load)
		} else {
			lots = append(lots, load.Lots...)
			stock[load.Container]++
		}
	}
	if len(plan.Loads) == len(a.loads) || a.done() {
		return
	}
	// The plain search expects every container to be in stock, and every item to fit one.
	types := present(stock)
	part := a.cargo.Problem(slices.DeleteFunc(groups.Merge(lots), func(l groups.Lot) bool {
		return !slices.ContainsFunc(types, func(t int) bool { return a.cargo.PiecesFit(l.Unit, t) })
	}))
	part.SetStock(stock)
	part.Containers = slices.DeleteFunc(part.Containers, func(c model.ContainerType) bool { return c.Stock == 0 })
	other := a.solveOther(&part.Instance, nil, a.budget.Part(0.9*(1-float64(len(plan.Loads))/float64(len(a.loads)))))
	if other == nil {
		return
	}
	for _, load := range renumbered(other.best, part.Source).Loads {
		plan.Loads = append(plan.Loads, model.Load{Container: types[load.Container], Boxes: load.Boxes})
	}
	if a.offer(plan) {
		a.adopt(plan)
	}
}
