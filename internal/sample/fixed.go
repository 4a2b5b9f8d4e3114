package sample

import (
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// Fixed returns a copy of a Bins or Knapsack problem in which some pieces of one of its solutions are fixed: up to
// three containers, each whole or up to some step, loaded or not. So the solution still answers it, once those
// containers come first. A solution without containers fixes nothing.
//
// A part of a load may be off balance, or lack some of a group. Unless unfinished is set, the loads to
// which that could happen are fixed whole, so the fixed pieces are a valid plan by themselves.
func Fixed(seed int64, p *model.Problem, s *model.Solution, unfinished bool) *model.Problem {
	d, out := newDice(seed^0xf1bed), *p
	weighed := slices.ContainsFunc(p.Containers, func(c model.Container) bool { return c.Axles != nil || c.Balance != model.Balance{} })
	cut := unfinished || !weighed && !p.Rules.WholeGroups
	out.Fixed = nil
	for _, l := range d.Perm(len(s.Containers))[:min(len(s.Containers), 1+d.IntN(3))] {
		f := model.FixedContainer{ID: s.Containers[l].ID, Placements: slices.Clone(s.Containers[l].Placements), Loaded: d.oneIn(2)}
		if cut && !d.oneIn(4) {
			f.Placements = f.Placements[:1+d.IntN(len(f.Placements))]
		}
		if !f.Loaded {
			d.Shuffle(len(f.Placements), func(i, j int) { f.Placements[i], f.Placements[j] = f.Placements[j], f.Placements[i] })
		}
		out.Fixed = append(out.Fixed, f)
	}
	return &out
}
