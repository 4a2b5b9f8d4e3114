package engine

import (
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// ties is a set of ways in which one plan can beat another of the same value.
type ties uint8

const (
	smallerContainers ties = 1 << iota // less container volume
	betterSupport
	preferences
	moreFillers

	allTies = ^ties(0)
)

// soundSupport is the support at which a load is sound enough to stop looking for a better one.
const soundSupport = 0.7

// openTies returns the ways in which a plan of the same value might still beat the best one.
func (s *solve) openTies() ties {
	var open ties
	if s.Objective == model.Bins && len(s.Containers) > 1 {
		open |= smallerContainers
	}
	if s.MinSupport.Num == 0 && slices.ContainsFunc(s.best.support, func(support float64) bool { return support < soundSupport }) {
		open |= betterSupport
	}
	if len(s.Prefer) > 0 {
		open |= preferences
	}
	if s.fillersLeft() {
		open |= moreFillers
	}
	return open
}

// ties returns those that an algorithm of this role works on. Under Auto a prover leaves most
// of them to the search; named by the user, it is alone and has them all.
func (r Role) ties(named bool) ties {
	switch {
	case r == RoleSearch, r == RoleProver && named:
		return allTies
	case r == RoleProver:
		return smallerContainers | moreFillers
	}
	return 0
}

// finished reports whether nothing is left to do for an algorithm that works on these ties:
// the value is proven, and none of them is open.
func (s *solve) finished(t ties) bool { return s.atBound() && t&s.openTies() == 0 }
