package cartons

import (
	"context"
	"math"
	"slices"
	"time"
)

const (
	// restartWork, divided by the count of sizes, is how often a search starts again from a changed choice.
	restartWork = 60
	// maxRelaxations is how often the last search solves the LP.
	maxRelaxations = 3
)

// search chooses sizes by the layouts that are known when it starts. A choice lists the kept cartons first.
type search struct {
	*design
	deadline time.Time
	cartons  map[offer]*carton
	kept     []*carton
	pool     []*carton
}

func (d *design) newSearch(deadline time.Time) *search {
	s := &search{design: d, deadline: deadline, cartons: map[offer]*carton{}}
	for _, o := range d.limits.kept {
		s.kept = append(s.kept, s.cartonOf(o))
	}
	s.pool = s.drawPool()
	// The last parcels that could be saved are the dearest, so half of them are enough.
	d.margin = math.Floor(max(0, -d.scoreOf(slices.Concat(s.kept, s.pool)).extra) / 2)
	return s
}

// choose improves on the choice of an earlier search, which may be empty.
func (s *search) choose(earlier []*carton) []*carton {
	chosen := slices.Clone(s.kept)
	for _, c := range earlier {
		if c.source != sourceKept {
			chosen = append(chosen, s.cartonOf(c.offer))
		}
	}
	chosen = s.descend(chosen)
	restarts := max(2, restartWork/s.options.Count)
	for i := 0; i < restarts && len(chosen) > len(s.kept) && !s.isOver(s.deadline); i++ {
		s.progress("choosing sizes", i, restarts)
		// One size gives way to a random one, which the descent comes to last.
		trial := slices.Clone(chosen)
		free := trial[len(s.kept):]
		s.random.Shuffle(len(free), func(a, b int) { free[a], free[b] = free[b], free[a] })
		free[len(free)-1] = s.pool[s.random.IntN(len(s.pool))]
		chosen = s.best(chosen, s.descend(trial))
	}
	return chosen
}

func (s *search) best(incumbent, trial []*carton) []*carton {
	if s.better(s.scoreOf(trial), s.scoreOf(incumbent)) {
		return trial
	}
	return incumbent
}

// descend adds the best sizes up to the count, and then swaps one at a time for as long as that helps.
func (s *search) descend(start []*carton) []*carton {
	chosen := unique(slices.Clone(start))
	current := s.scoreOf(chosen)
	for len(chosen) < s.options.Count {
		candidates := s.pool
		if len(chosen) > 0 && !s.isOver(s.deadline) {
			candidates = s.candidatesNear(chosen[len(chosen)-1:])
		}
		c, with := s.bestAddition(chosen, candidates)
		if c == nil || !s.better(with, current) {
			break
		}
		chosen, current = append(chosen, c), with
	}
	free := len(chosen) - len(s.kept)
	for turn, unchanged := 0, 0; unchanged < free && !s.isOver(s.deadline); turn++ {
		i := len(s.kept) + turn%free
		c, with := s.bestAddition(slices.Delete(slices.Clone(chosen), i, i+1), s.candidatesNear(chosen[i:i+1]))
		unchanged++
		if s.better(with, current) {
			chosen[i], current, unchanged = c, with, 0
		}
	}
	return unique(chosen)
}

func (s *search) candidatesNear(cartons []*carton) []*carton {
	candidates := slices.Clone(s.pool)
	for _, c := range cartons {
		candidates = append(append(candidates, c), s.neighbours(c)...)
	}
	return unique(slices.DeleteFunc(candidates, func(c *carton) bool { return c.source == sourceKept }))
}

// finish tries the sizes that the LP favours, and returns the final choice with its bound, if there is one.
func (s *search) finish(chosen []*carton) ([]*carton, *Bound) {
	chosen = s.withoutUnused(s.noWorseThanToday(chosen))
	ctx := s.ctx
	if !s.deadline.IsZero() {
		var cancel context.CancelFunc
		ctx, cancel = context.WithDeadline(ctx, s.deadline.Add(s.left/20))
		defer cancel()
	}
	for i := 1; len(chosen) > 0 && s.engine.LP != nil; i++ {
		s.progress("solving the linear program", i-1, maxRelaxations)
		r := s.newRelaxation(chosen)
		bound, err := r.solve(ctx, s.engine.LP)
		if err != nil {
			if ctx.Err() == nil {
				s.warn("there is no bound, since the LP back end %s failed: %v", s.engine.LP.Name(), err)
			}
			break
		}
		if i == maxRelaxations || s.isOver(s.deadline) {
			return chosen, bound
		}
		trial := s.descend(slices.Concat(s.kept, r.favourites()))
		if !s.better(s.scoreOf(trial), s.scoreOf(chosen)) {
			return chosen, bound
		}
		chosen = s.withoutUnused(trial)
	}
	return chosen, nil
}

// noWorseThanToday gives up the margin in parcels if it costs more volume than today's cartons have.
func (s *search) noWorseThanToday(chosen []*carton) []*carton {
	var today float64
	for _, m := range s.demands {
		today += m.count * m.today.volume
	}
	if s.scoreOf(chosen).volume <= today {
		return chosen
	}
	s.margin = 0
	chosen = s.descend(chosen)
	present := slices.Concat(s.kept, slices.DeleteFunc(slices.Clone(s.pool), func(c *carton) bool { return c.source != sourceToday }))
	if len(present) > s.options.Count {
		return chosen
	}
	return s.best(chosen, s.descend(present))
}

func (s *search) withoutUnused(chosen []*carton) []*carton {
	for i := len(chosen) - 1; i >= len(s.kept); i-- {
		if rest := slices.Delete(slices.Clone(chosen), i, i+1); !s.better(s.scoreOf(chosen), s.scoreOf(rest)) {
			chosen = rest
		}
	}
	return chosen
}
