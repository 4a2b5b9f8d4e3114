package search

import (
	"math"
	"math/big"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/blocksearch"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/rules"
)

// appealSpread is how far a restart strays from the appeals that it starts from.
const appealSpread = 0.15

func (s *solver) knapsack() {
	if c := s.in.Containers; len(c) > 1 || c[0].Stock > 1 {
		s.fleet()
		return
	}
	s.fill(s.in.Containers[0].Size, s.budget)
}

// profits returns what each piece adds to the objective: its volume, unless values count.
func (s *solver) profits() []float64 {
	profit, least := make([]float64, len(s.in.Items)), math.Inf(1)
	for i := range profit {
		profit[i] = s.in.Profit(i).Float64()
		if profit[i] > 0 {
			least = min(least, profit[i])
		}
	}
	for i := range profit {
		if profit[i] == 0 {
			// A worthless piece is still better shipped than left.
			profit[i] = min(1, least) / float64(2*s.pieces)
		}
	}
	return profit
}

// fill loads one container of the first type, at the given size, with the most profit.
func (s *solver) fill(size model.Size, b budget.Budget) {
	payload, profit := s.in.Containers[0].MaxWeight, s.profits()
	hold := rules.HoldOf(s.in, 0).Resized(size)
	room := float64(size[0]) * float64(size[1]) * float64(size[2])
	if hold.MaxFill.Num > 0 {
		room = max(1, hold.MaxVolume().Float64())
	}
	bulk := s.bulk(room, payload)
	items := s.mostProfitable(profit, bulk)
	if items == nil {
		return
	}
	p := s.newPool(items, s.quantities(), []model.Size{size}, b.Left())
	task := blocksearch.NewTask(hold, nil)
	if s.in.Objective == model.Knapsack && s.req.Bound != nil {
		task.Enough, _ = new(big.Float).SetInt(s.req.Bound).Float64()
	}
	record := 0.0
	try := func(appeal []float64, b budget.Budget) float64 {
		p.rank(profit, appeal)
		return p.loader.Search(task, b, func(packing *blocksearch.Packing) {
			if packing.Profit > record {
				record = packing.Profit
				s.offer(single(0, p.boxes(packing)))
			}
		}).Profit
	}
	over := func() bool { return b.Over() || s.atBound() || s.in.Objective != model.Knapsack && s.complete() }

	// With many pieces that are worth their volume, the greedy choice is sound and one wide beam does best.
	if !s.in.Valued && payload >= s.in.Weight() && s.pieces > 40 && !slices.Contains(s.in.Rules(), model.RuleStop) {
		try(nil, b)
	}
	// Otherwise it is the choice of pieces that needs searching: climb through their appeals.
	var base []float64
	reached := 0.0
	for round := 0; !over(); round++ {
		var trial []float64
		switch powers := []float64{1, 2, 4, 8}; {
		case round < len(powers):
			trial = appeal(profit, bulk, powers[round])
		case s.in.Valued && (round < 12 && round%2 == 0 || round%8 == 2):
			trial = s.shortlist(items, profit, bulk, 0.85+0.15*s.random.Float64())
		case round%4 == 0:
			trial = s.jitter(appeal(profit, bulk, 1+3*s.random.Float64()), appealSpread)
		default:
			trial = s.jitter(base, appealSpread)
		}
		if got := try(trial, b.AtMost(2e-5*float64(len(items))*float64(8+round))); got >= reached {
			base, reached = trial, got
		}
	}
}
