package search

import (
	"math/big"
	"slices"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/bands"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/rules"
	"github.com/cubage/cubage/plugins/internal/subproblem"
	"github.com/cubage/cubage/plugins/internal/walls"
)

const (
	// bandsShare of the budget goes to the whole problem, and the rest to a few loads at a time.
	bandsShare = 0.5
	// maxRepriced is the most loads that are packed again together.
	maxRepriced = 4
)

// needsBands reports whether prices depend on weight, which the search for the cheapest fleet cannot see.
func (s *solver) needsBands() bool {
	return s.in.Objective == model.Bins && !s.banded && s.in.HasRates()
}

// underTariffs searches the whole problem with a container type for each rate, and then parts of it.
func (s *solver) underTariffs() {
	b := s.budget
	if !s.atBound() {
		b = b.Part(bandsShare)
	}
	over := s.searchBands(s.in, s.best, s.req.Bound, b, func(plan *model.Plan) { s.offer(plan) })
	if over != nil {
		s.offer(over)
	}
	for try := 0; len(s.best.Loads) > 0 && !s.done(); try++ {
		s.reprice(try)
	}
}

// searchBands passes on the plans that it finds for an instance, starting from one that may be nil. The bands of
// a type do not know that they share its stock. If its best plan overdraws that, it returns a mended one.
func (s *solver) searchBands(in *model.Instance, start *model.Plan, enough *big.Int, b budget.Budget, found func(*model.Plan)) (mended *model.Plan) {
	p, req := bands.Of(in), *s.req
	req.Instance, req.Incumbent, req.Bound, req.Seed = &p.Instance, p.Assign(start), enough, s.random.Int64()
	inner := newSolver(s.ctx, &req, b, func(u engine.Update) {
		if plan := p.Restore(u.Plan); plan != nil && slices.Min(spareStock(in, plan.Loads)) >= 0 {
			found(plan)
		}
	})
	inner.banded = true
	if !inner.atBound() {
		b.Spend(1e-5 + 2e-6*float64(len(in.Items)+len(p.Containers)))
		if !inner.buildWalls() {
			return nil
		}
	}
	inner.improve()
	inner.progress.Flush()
	if best := p.Restore(inner.best); slices.Min(spareStock(in, best.Loads)) < 0 {
		return s.withinStock(in, best)
	}
	return nil
}

// spareStock returns, by type, the containers that some loads leave.
func spareStock(in *model.Instance, loads []model.Load) []int {
	stock := stockOf(in)
	for _, load := range loads {
		stock[load.Container]--
	}
	return stock
}

// withinStock keeps the first loads of each type, and builds walls of the pieces in the others.
// It returns nil if the run is cancelled.
func (s *solver) withinStock(in *model.Instance, plan *model.Plan) *model.Plan {
	kept, stock, left := &model.Plan{}, stockOf(in), make([]int, len(in.Items))
	for _, load := range plan.Loads {
		if stock[load.Container] > 0 {
			stock[load.Container]--
			kept.Loads = append(kept.Loads, load)
			continue
		}
		for _, box := range load.Boxes {
			left[box.Item]++
		}
	}
	rest := walls.PackRest(s.ctx, in, left, stock)
	if rest == nil {
		return nil
	}
	kept.Loads = append(kept.Loads, rest.Loads...)
	return kept
}

// reprice packs the pieces of a few loads again, with any that are left out, into any number of containers.
func (s *solver) reprice(try int) {
	loads := slices.Clone(s.best.Loads)
	kept := len(loads) - min(len(loads), 1+s.random.IntN(maxRepriced))
	for l := len(loads) - 1; l >= kept; l-- {
		pick := s.random.IntN(l + 1)
		if other := s.random.IntN(l + 1); s.priceOfVolume(&loads[other]) > s.priceOfVolume(&loads[pick]) {
			pick = other
		}
		loads[l], loads[pick] = loads[pick], loads[l]
	}
	loads = slices.Clip(loads[:kept])
	left := s.quantities()
	for _, load := range loads {
		for _, box := range load.Boxes {
			left[box.Item]--
		}
	}
	part := subproblem.Of(s.in)
	for _, item := range present(left) {
		part.Add(item, left[item])
	}
	part.SetStock(spareStock(s.in, loads))
	s.budget.Spend(1e-5 + 3e-8*float64(s.pieces))
	if len(part.Items) == 0 {
		return
	}
	if try%3 == 2 {
		s.evenOut(&part.Instance, len(s.best.Loads)-kept)
	}
	offer := func(plan *model.Plan) {
		s.offer(&model.Plan{Loads: slices.Concat(loads, part.RestorePlan(plan).Loads)})
	}
	// The search goes deeper with each round through the loads.
	seconds := 2e-5 * float64(part.Pieces()) * (1 + float64(try)/float64(len(s.best.Loads)))
	if mended := s.searchBands(&part.Instance, nil, nil, s.budget.AtMost(seconds), offer); mended != nil {
		offer(mended)
	}
}

// evenOut lowers the payloads to a little over an equal share of the weight. Filling one container after
// another leaves the last one light, which is dear where the price falls with the weight.
func (s *solver) evenOut(part *model.Instance, loads int) {
	share := part.Weight()/int64(loads) + 1
	share += s.random.Int64N(1 + share/4)
	for t := range part.Containers {
		part.Containers[t].MaxWeight = min(part.Containers[t].MaxWeight, share)
	}
}

// priceOfVolume returns what a load pays for each unit of volume in it.
func (s *solver) priceOfVolume(load *model.Load) float64 {
	volume := 1.0
	for _, box := range load.Boxes {
		volume += s.volume(box.Item)
	}
	return float64(rules.Price(s.in, load)) / volume
}

// room returns the volume of cargo that a container type takes. A light band of a large container is full by weight first.
func (f *fleet) room(t int, density float64) float64 {
	if payload := float64(f.in.Containers[t].MaxWeight); f.banded && density*f.capacity[t] > payload {
		return max(payload, 0.5) / density
	}
	return f.capacity[t]
}

// costsMore reports whether the loads at the given indices would be dearer with these pieces in them.
func (t *tidier) costsMore(indices []int, boxes [][]model.Box) bool {
	var change int64
	for k, l := range indices {
		change += rules.Price(t.in, &model.Load{Container: t.loads[l].Container, Boxes: boxes[k]}) - rules.Price(t.in, &t.loads[l])
	}
	return change > 0
}
