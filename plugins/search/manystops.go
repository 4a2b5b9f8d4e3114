package search

import (
	"math"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/frontier"
	"github.com/cubage/cubage/plugins/internal/piecebeam"
	"github.com/cubage/cubage/plugins/internal/rules"
	"github.com/cubage/cubage/plugins/internal/subproblem"
)

const (
	// maxPiecesPerItem is the mean quantity above which blocks of like pieces do better than single pieces.
	maxPiecesPerItem = 3
	// leastSecondsPerPiece is the budget below which even the narrowest beam takes too much of it.
	leastSecondsPerPiece = 5e-4
	// level is the share of the best plan's fill from which a trial counts as level with it.
	level = 0.995
	// nearlyAll is the share of the cargo that a trial must load for a longer search to have a chance at all of it.
	nearlyAll = 0.96
	// offeredLoads is how many times its volume a container may choose from.
	offeredLoads = 1.3
)

// withManyStops runs a block search. Where different pieces need support and go to several stops, it also
// tries package frontier. Each has a short trial, and the rest of the budget goes to the one that is ahead.
func (s *solver) withManyStops(byBlocks func()) {
	if !s.suitsFrontier() {
		byBlocks()
		return
	}
	whole := s.budget
	s.budget = whole.Part(0.1)
	byBlocks()
	s.budget = whole
	promising := false
	for trial := 0; trial < 4 && !s.done(); trial++ {
		before := s.best
		promising = s.byFrontier(whole.Part(0.05))
		// A plan of fewer containers sets a new goal, which needs a trial of its own.
		if s.in.Objective != model.Bins || s.best == before {
			break
		}
	}
	for promising && !s.done() {
		promising = s.byFrontier(whole.Part(0.98)) && whole.Left() > 0.1
	}
	if s.in.Objective == model.Bins || !s.done() {
		byBlocks()
	}
}

func (s *solver) suitsFrontier() bool {
	in := s.in
	switch {
	case in.MinSupport.Num == 0 && !in.Stable, !slices.Contains(in.Rules(), model.RuleStop), slices.Contains(in.Rules(), model.RuleObstacles):
		return false
	case s.pieces > frontier.MaxPieces, s.budget.Left() < leastSecondsPerPiece*float64(s.pieces), s.pieces > maxPiecesPerItem*len(in.Items):
		return false
	case in.Objective == model.Strip:
		return in.OpenAxis() == model.X
	}
	return s.pieces > piecebeam.MaxPieces && (in.Objective == model.Bins || in.Objective == model.Knapsack && !in.Valued)
}

// byFrontier tries to beat the best plan. It reports whether it did, or might with more time.
func (s *solver) byFrontier(b budget.Budget) bool {
	if len(s.best.Loads) == 0 {
		return false
	}
	if s.in.Objective == model.Strip {
		boxes := frontier.Shortest(s.in, rules.HoldOf(s.in, 0).Resized(s.roomiest()), b, s.random.Uint64())
		if boxes == nil {
			return false
		}
		plan := single(0, boxes)
		s.offer(plan)
		return float64(s.best.Loads[0].Extent()[model.X]) >= level*float64(plan.Loads[0].Extent()[model.X])
	}
	needed := level * s.score.Packed.Float64()
	if s.complete() {
		emptiest := math.Inf(1)
		for _, load := range s.best.Loads {
			emptiest = min(emptiest, s.in.Score(single(load.Container, load.Boxes)).Packed.Float64())
		}
		needed = max(needed-emptiest, nearlyAll*s.score.Packed.Float64())
	}
	plan := s.fillInOrder(s.containersToWin(), b)
	s.offer(plan)
	return s.in.Score(plan).Packed.Float64() >= needed
}

// containersToWin returns the containers of the best plan, the largest first. If that plan is complete,
// its smallest gives way to the roomiest cheaper type, or to none.
func (s *solver) containersToWin() (types []int) {
	containers, stock := s.in.Containers, stockOf(s.in)
	for _, load := range s.best.Loads {
		types = append(types, load.Container)
		stock[load.Container]--
	}
	larger := func(a, b int) int { return containers[b].Size.Volume().Cmp(containers[a].Size.Volume()) }
	slices.SortStableFunc(types, larger)
	if !s.complete() {
		return types
	}
	kept, cheaper := types[:len(types)-1], -1
	for t := range containers {
		if stock[t] > 0 && containers[t].Cost < containers[types[len(kept)]].Cost && (cheaper < 0 || larger(t, cheaper) < 0) {
			cheaper = t
		}
	}
	if cheaper >= 0 {
		return append(kept, cheaper)
	}
	return kept
}

// fillInOrder fills containers one after another, each from the last stops of which pieces are left.
func (s *solver) fillInOrder(types []int, b budget.Budget) *model.Plan {
	left := s.quantities()
	order := present(left)
	slices.SortStableFunc(order, func(i, j int) int { return frontier.CompareItems(&s.in.Items[i], &s.in.Items[j]) })
	capacity := func(t int) float64 { return s.in.Containers[t].Size.Volume().Float64() }
	cargo, room := s.in.Volume().Float64(), 0.0
	for _, t := range types {
		room += capacity(t)
	}
	plan, set := &model.Plan{}, rules.Compile(s.in)
	for _, t := range types {
		share := min(1, capacity(t)/room)
		part, wanted := subproblem.Of(s.in), max(offeredLoads*capacity(t), share*cargo)
		// All that is offered may share the container, so the frontier search need not ask.
		var offered rules.Contents
		offered.Start(set, new(rules.HoldOf(s.in, t)))
		for _, i := range order {
			if n := offered.Takes(i, left[i]); n > 0 && wanted > 0 && s.in.Items[i].Fits(&s.in.Containers[t]) {
				part.Add(i, n)
				offered.Add(i, n)
				wanted -= float64(n) * s.volume(i)
			}
		}
		room -= capacity(t)
		if len(part.Items) == 0 || b.Overtime().Late() {
			continue
		}
		boxes := part.Restore(frontier.Fill(&part.Instance, rules.HoldOf(s.in, t), b.Part(share), s.random.Uint64()))
		for _, box := range boxes {
			left[box.Item]--
			cargo -= s.volume(box.Item)
		}
		if len(boxes) > 0 {
			plan.Loads = append(plan.Loads, model.Load{Container: t, Boxes: boxes})
		}
	}
	return plan
}
