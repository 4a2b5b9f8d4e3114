package exact

import (
	"slices"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/minimum"
)

// dueShare of the budget is the most that the due pieces get by themselves.
const dueShare = 0.7

// withMinimum solves an instance under min_quantity: first the due pieces alone, and then the best fillers to go with them.
func (s *solver) withMinimum(req engine.Request) error {
	needed := lot(minimum.Needed(s.in))
	unproven := s.in.Objective == model.Bins && (s.bound == nil || s.best == nil || s.score.Value.Cmp(s.bound) > 0)
	switch {
	case needed.pieces() == 0:
		s.offer(nil)
	case s.score.Due < s.in.DuePieces() || unproven:
		if err := s.packDue(req, needed); err != nil {
			return err
		}
	}
	base := s.packed()
	for item := range base {
		base[item] = min(base[item], needed[item])
	}
	types, sources := minimum.Fleet(s.in, s.best)
	if len(types) > 0 {
		h := s.newSharing(types)
		h.sources = sources
		s.chooseWith(h, base, slices.Equal(base, needed), func(loads []model.Load) {
			s.offer(minimum.WithoutIdleLoads(s.in, &model.Plan{Loads: h.restore(loads)}, needed).Loads)
		})
	}
	return nil
}

// packDue solves the problem without its fillers. Containers that cannot take the due pieces cannot take them
// with fillers either, so its bound on the cost holds, unless the weight of fillers could earn a lower rate.
func (s *solver) packDue(req engine.Request, needed lot) error {
	due := minimum.Plain(s.in, needed)
	bands, _ := s.in.Bands()
	proves := s.in.Objective == model.Bins && !pricesFall(bands)
	req.Instance, req.Incumbent = &due.Instance, nil
	if s.in.Objective == model.Knapsack {
		req.Bound = nil
	}
	inner := newSolver(s.ctx, &req, func(u engine.Update) {
		if u.Plan != nil {
			s.offer(due.RestorePlan(u.Plan).Loads)
		}
		if u.Bound != nil && proves {
			s.report(engine.Update{Bound: u.Bound})
		}
	})
	inner.budget = s.budget.Part(dueShare)
	return inner.solve()
}
