package exact

import (
	"slices"

	"github.com/cubage/cubage/engine/bound"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/rules"
	"github.com/cubage/cubage/plugins/internal/subproblem"
	"github.com/cubage/cubage/plugins/internal/walls"
)

type verdict int8

const (
	maybe verdict = iota
	yes
	no
)

const (
	maxRemembered = 1 << 21 // pieces, over all answers that are kept
	maxSums       = 600     // along a side of one container
)

// question asks whether a lot fits a container, weight aside.
type question struct {
	lot  string
	hold rules.Hold // its layout
}

type answer struct {
	verdict verdict
	boxes   []model.Box // for yes; for maybe, the best start on a layout
	rounds  int         // that have worked on it
	loose   bool        // the pieces fit if the rules on stacking are ignored
	final   bool        // no further work is planned
}

// fit answers whether a lot fits a container, with the work of the given round.
func (s *solver) fit(l lot, hold rules.Hold, round int) *answer {
	q := question{l.key(), hold.Layout()}
	s.spend(10 + len(l)/2)
	a := s.fits[q]
	if a == nil {
		s.remembered += 4 + l.pieces()
		if s.remembered > maxRemembered {
			clear(s.fits)
			s.remembered = 0
		}
		a = &answer{}
		s.fits[q] = a
	}
	for ; a.verdict == maybe && !a.final && a.rounds <= round && !s.stopped; a.rounds++ {
		s.work(a, l, &q.hold)
	}
	if a.verdict == maybe && !a.final {
		s.cutShort = true
	}
	return a
}

// work gives each method its turn at a question, the cheapest first.
func (s *solver) work(a *answer, l lot, hold *rules.Hold) {
	size := hold.Size
	kinds, ok := s.kindsOf(l, hold)
	s.spend(40 + 5*len(l))
	if !ok || s.bulkOf(l).volume.Cmp(capacity(size)) > 0 || !s.rules.MayHold(hold, len(l), func(item int) (int, int) { return item, l[item] }) {
		a.verdict = no
		return
	}
	n, steps := l.pieces(), allowance(a.rounds)
	if n > maxPieces {
		s.guess(a, kinds, hold)
		if a.verdict == maybe && s.overfull(merged(kinds), size, allowance(3)) {
			a.verdict = no
		}
		a.final = true
		return
	}
	if a.rounds == 0 {
		s.inherit(a, l, hold)
		if a.verdict == no {
			return
		}
		s.insert(a, kinds, hold, 0)
	}
	if a.verdict == maybe && a.rounds == min(1, 12/(n+1)) {
		s.guess(a, kinds, hold)
	}
	if a.verdict == maybe && !a.loose {
		s.decide(a, kinds, hold, steps)
	}
	if a.verdict == maybe {
		if !a.loose {
			// The fewer the pieces, the likelier it is that a complete search decides.
			steps = steps / 256 * int64(min(n*n, 256))
		}
		s.insert(a, kinds, hold, steps)
		// Few pieces have few layouts, and by now insertion has met those that it can.
		a.final = a.loose && a.rounds >= n
	}
	if a.verdict == no {
		a.boxes = nil
	}
}

// inherit looks at the lots with one piece less: one may be refuted, or have a layout to start from.
func (s *solver) inherit(a *answer, l lot, hold *rules.Hold) {
	for item := range l {
		if l[item] == 0 {
			continue
		}
		l[item]--
		less := s.fits[question{l.key(), *hold}]
		l[item]++
		s.spend(5 + len(l)/2)
		switch {
		case less == nil:
		case less.verdict == no:
			a.verdict = no
			return
		case len(less.boxes) >= len(a.boxes):
			a.boxes = less.boxes
		}
	}
}

// guess tries the engine's bounds for a no, and walls for a yes.
func (s *solver) guess(a *answer, kinds []kind, hold *rules.Hold) {
	if slices.Max(hold.Size[:]) > model.MaxLength {
		return
	}
	one := subproblem.Of(s.in)
	one.Objective, one.MaxAspect, one.Containers = model.Bins, model.Ratio{}, []model.ContainerType{hold.ContainerType}
	one.WholeGroups = false
	for _, k := range kinds {
		one.Add(k.item, k.count)
	}
	s.spend(2000 + 100*len(kinds)*min(one.Pieces(), maxPieces))
	if bound.OfPart(&one.Instance).Int64() > 1 {
		a.verdict = no
		return
	}
	plan := walls.Pack(s.ctx, &one.Instance)
	if plan == nil || len(plan.Loads) != 1 || len(plan.Loads[0].Boxes) != one.Pieces() {
		return
	}
	boxes := one.Restore(plan.Loads[0].Boxes)
	if len(boxes) > maxPieces {
		a.verdict, a.boxes = yes, boxes
	} else {
		s.accept(a, boxes, hold)
	}
}

// accept takes a layout that may ignore the rules on stacking.
func (s *solver) accept(a *answer, boxes []model.Box, hold *rules.Hold) {
	a.loose = true
	if s.rules.AtRest() {
		boxes = s.legalMirror(boxes, hold)
	}
	if boxes != nil {
		a.verdict, a.boxes = yes, boxes
	}
}

// decide runs the complete searches, which know nothing of the rules on stacking.
func (s *solver) decide(a *answer, kinds []kind, hold *rules.Hold, steps int64) {
	size := hold.Size
	plain, usable := merged(kinds), size
	var grid [3]sums
	var volume model.Uint128
	for _, k := range kinds {
		volume = volume.Add(s.volume[k.item].Mul(int64(k.count)))
	}
	if a.rounds > 0 {
		for axis := range grid {
			grid[axis] = s.sumsOf(plain, axis, size[axis], maxSums)
			usable[axis] = grid[axis].floor(size[axis])
		}
	}
	var found verdict
	var boxes []model.Box
	switch {
	case volume.Cmp(capacity(usable)) > 0:
		found = no
	case snug(volume, usable, &grid):
		found, boxes = tile(&s.meter, plain, usable, 2*steps)
	}
	if found == maybe && a.rounds > 0 && s.overfull(plain, usable, min(steps/2, allowance(5))) {
		found = no
	}
	if found == maybe {
		if s.classes == nil {
			s.classes = new(classes)
		}
		found, boxes = s.classes.solve(&s.meter, plain, usable, steps)
	}
	if found == yes {
		relabel(boxes, kinds)
		s.accept(a, boxes, hold)
	} else {
		a.verdict = found
	}
}
