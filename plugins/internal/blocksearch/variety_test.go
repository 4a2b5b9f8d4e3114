package blocksearch

import (
	"math/rand/v2"
	"testing"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/algotest"
)

func TestEachBeamGrowsItsOwnSoundLoad(t *testing.T) {
	l, _ := freight(t, false)
	b, random := effort(1), rand.New(rand.NewPCG(1, 0))
	s, w := l.start(new(taskOf(twentyFoot, model.Unlimited)), b, nil), l.workers[0]
	for beam, anchored := range anchorings {
		s.container.vary(l.tuning, random)
		s.container.anchor(anchorings[beam])
		w.trial.copyFrom(&s.root.state)
		w.rollOut(&w.trial, &b)
		var fromFarWall [3]bool
		for _, p := range w.trial.placed {
			for a, mirrored := range p.mirrored {
				fromFarWall[a] = fromFarWall[a] || mirrored
			}
		}
		for a := range 3 {
			if fromFarWall[a] == anchored[a] {
				t.Errorf("beam %d, axis %d: anchored %v, but grown from the far wall %v", beam, a, anchored[a], fromFarWall[a])
			}
		}
		s.keep(w.trial.placed, w.trial.profit, nil)
		algotest.Disjoint(t, s.best.Boxes(), twentyFoot)
	}
}

// A beam that grew from the ceiling would leave boxes without support, and rework expects the usual corners.
func TestWideSearchesKeepTheirRules(t *testing.T) {
	for _, withRules := range []bool{false, true} {
		l, _ := freight(t, withRules)
		s := l.start(new(taskOf(model.Size{160, 233, 220}, model.Unlimited)), effort(3000), nil)
		usual, varied := *s.container, false
		s.improved = func(*Packing) {
			varied = varied || *s.container != usual
			s.best.value = 0 // so that every beam reports
		}
		if width := s.widen(); beamsFor(width) < 2 {
			t.Fatalf("with rules %v: a width of %d is not split", withRules, width)
		}
		if varied == withRules || *s.container != usual {
			t.Errorf("with rules %v: varied %v, and ended with %+v", withRules, varied, *s.container)
		}
	}
}
