package search

import (
	"math/big"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/piecebeam"
	"github.com/cubage/cubage/plugins/internal/rules"
)

const (
	// blocksFirstShare of the budget goes to the block search first, since it settles most small orders at once.
	blocksFirstShare = 0.1
	// byPieceFill is the fill above which only blocks of like pieces have a chance.
	byPieceFill = 0.92
)

// withSmallLoad runs a block search. If a few dozen pieces that need support might all go into
// one container, it also tries them piece by piece.
func (s *solver) withSmallLoad(byBlocks func()) {
	if s.pieces > piecebeam.MaxPieces || s.in.MinSupport.Num == 0 && !s.in.Stable || s.roomiestForAll() < 0 {
		byBlocks()
		return
	}
	whole := s.budget
	s.budget = whole.Part(blocksFirstShare)
	byBlocks()
	s.budget = whole
	if s.atBound() {
		return
	}
	share := 0.85
	if s.in.Objective == model.Knapsack || len(s.in.Containers) > 1 {
		// There are other ways to gain than a single load of everything.
		share = 0.6
	}
	s.fitByPiece(whole.Part(share))
	if s.in.Objective == model.Bins || !s.done() {
		byBlocks()
	}
}

// fitByPiece puts everything into one container, and then into ever cheaper ones.
func (s *solver) fitByPiece(b budget.Budget) {
	for container := s.roomiestForAll(); container >= 0; container = s.roomiestForAll() {
		hold := rules.HoldOf(s.in, container)
		if boxes := piecebeam.Fit(s.in, &hold, b, s.random); boxes == nil || !s.offer(single(container, boxes)) {
			return
		}
	}
}

// roomiestForAll returns the largest container that might take all the pieces and would beat the best plan, or -1.
func (s *solver) roomiestForAll() int {
	roomiest, set := -1, rules.Compile(s.in)
	for t := range s.in.Containers {
		hold := rules.HoldOf(s.in, t)
		misfit := func(it model.ItemType) bool { return !it.Fits(&hold.ContainerType) }
		overfull := hold.Stock == 0 || hold.MaxWeight < s.in.Weight() || byPieceFill*hold.Size.Volume().Float64() < s.in.Volume().Float64()
		if overfull || !s.gainsByOne(&hold) || slices.ContainsFunc(s.in.Items, misfit) || !set.MayHoldAll(&hold) {
			continue
		}
		if roomiest < 0 || hold.Size.Volume().Cmp(s.in.Containers[roomiest].Size.Volume()) > 0 {
			roomiest = t
		}
	}
	return roomiest
}

// gainsByOne reports whether a plan of everything in one hold would be better, and is not ruled out by the bound.
func (s *solver) gainsByOne(hold *rules.Hold) bool {
	if s.in.Objective == model.Knapsack {
		return !s.atBound()
	}
	cost := big.NewInt(hold.Cost)
	return (s.req.Bound == nil || cost.Cmp(s.req.Bound) >= 0) && (!s.complete() || cost.Cmp(s.score.Value) < 0)
}
