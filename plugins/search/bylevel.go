package search

import (
	"cmp"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/levelbeam"
	"github.com/cubage/cubage/plugins/internal/rules"
)

const (
	// levelFill is about how full the level beam gets a container.
	levelFill = 0.93

	// Shares of the budget that is left.
	trialShare = 0.04 // for a quick pass of each of the two searches
	deepShare  = 0.65
	tailShare  = 0.2 // for one repacking of the emptiest loads

	// blocksHandicap is how much more the block search gains from a deep pass than the level beam does.
	blocksHandicap = 1.01
)

// leveller fills containers of the only type with the level beam.
type leveller struct {
	*fleet
	hold    rules.Hold
	urgency []float64    // by item; it grows for those that end in the last load
	loads   []model.Load // the best complete plan of its own, the fullest load first
}

// suitsLevels reports whether the level beam applies, and has time for more than a greedy pass.
func (f *fleet) suitsLevels(perLoad float64) bool {
	if !f.varied || !f.complete() || !levelbeam.Suits(f.in) {
		return false
	}
	return perLoad <= levelbeam.MaxPieces && levelbeam.GreedyCost(f.in, len(f.best.Loads)) < f.budget.Left()/4
}

// byLevel makes a quick pass of the level beam, which also finds the awkward items. Unless one of the
// block search does about as well, it makes a deep pass, and repacks the emptiest loads until the budget ends.
func (f *fleet) byLevel() {
	l := &leveller{fleet: f, hold: rules.HoldOf(f.in, 0), urgency: make([]float64, len(f.in.Items))}
	l.keep(l.pack(f.quantities(), f.budget.Part(trialShare)))
	if l.loads == nil || f.done() || l.blocksDoAsWell() {
		return
	}
	if !f.done() {
		l.keep(l.pack(f.quantities(), f.budget.Part(deepShare)))
	}
	for try, seconds := 1, tailShare*f.budget.Left(); !f.done(); try++ {
		l.repackEmptiest(2+try%3, f.budget.Part(0.95).AtMost(seconds))
	}
}

// blocksDoAsWell tries the block search. It wins where many sides are equal, and where pieces may hardly overhang.
func (l *leveller) blocksDoAsWell() bool {
	unbiased := slices.Repeat([]float64{1}, len(l.bulk))
	plan := l.sequence(l.style(largeFirst(l.bulk), unbiased, 0), l.budget.Part(trialShare))
	l.offer(plan)
	if l.in.Score(plan).Pieces < l.pieces || l.extent(plan.Loads) >= blocksHandicap*l.extent(l.loads) {
		return false
	}
	// A few awkward pieces can spoil the end of a quick pass, so the first half must agree.
	lead := 0.0
	for k := range (min(len(plan.Loads), len(l.loads)) + 1) / 2 {
		lead += blocksHandicap*l.fill(plan.Loads[k]) - l.fill(l.loads[k])
	}
	return lead > 0
}

// extent is the number of loads, with the emptiest counted by its fill.
func (l *leveller) extent(loads []model.Load) float64 {
	least := 1.0
	for _, load := range loads {
		least = min(least, l.fill(load))
	}
	return float64(len(loads)-1) + least
}

// pack fills one container after another. It returns nil if the time ends first, or no piece goes in.
func (l *leveller) pack(left []int, b budget.Budget) (loads []model.Load) {
	rest := 0.0
	for i, n := range left {
		rest += l.volume(i) * float64(n) / l.capacity[0]
	}
	for slices.Max(left) > 0 {
		// A container that takes the rest with ease needs little search.
		share := min(levelFill/rest, rest)
		load := model.Load{Boxes: levelbeam.Load(l.in, &l.hold, left, l.urgency, l.req.Threads, b.Part(share))}
		if len(load.Boxes) == 0 || l.budget.Late() {
			return nil
		}
		for _, box := range load.Boxes {
			left[box.Item]--
		}
		loads, rest = append(loads, load), rest-l.fill(load)
	}
	if len(loads) > 1 {
		l.urge(loads[len(loads)-1])
	}
	return loads
}

// urge makes the items of a last load go in earlier. The fewer they are, the surer it is that they are awkward.
func (l *leveller) urge(last model.Load) {
	raise := 0.7 / (1 + 10*l.fill(last))
	for _, box := range last.Boxes {
		l.urgency[box.Item] += raise / float64(l.in.Items[box.Item].Quantity)
	}
}

// repackEmptiest packs the pieces of n loads again: the two emptiest, and the next or any others.
func (l *leveller) repackEmptiest(n int, b budget.Budget) {
	loads, kept := slices.Clone(l.loads), max(0, len(l.loads)-n)
	if n > 2 && kept > 0 && l.random.Float64() < 0.6 {
		// A full load brings the small pieces that the emptiest ones lack.
		other := l.random.IntN(kept)
		loads[other], loads[kept] = loads[kept], loads[other]
	}
	left := make([]int, len(l.in.Items))
	for _, load := range loads[kept:] {
		for _, box := range load.Boxes {
			left[box.Item]++
		}
	}
	if repacked := l.pack(left, b); repacked != nil {
		l.keep(append(loads[:kept], repacked...))
	}
}

// keep takes the loads of a complete plan if they are fewer than the best, or have less in the emptiest.
func (l *leveller) keep(loads []model.Load) {
	if loads == nil || l.loads != nil && l.extent(loads) >= l.extent(l.loads) {
		return
	}
	slices.SortStableFunc(loads, func(a, b model.Load) int { return cmp.Compare(l.fill(b), l.fill(a)) })
	l.loads = loads
	if len(loads) <= l.hold.Stock {
		l.offer(&model.Plan{Loads: loads})
	}
}

// fill returns the share of its container's volume that a load takes.
func (f *fleet) fill(load model.Load) (share float64) {
	for _, box := range load.Boxes {
		share += f.volume(box.Item) / f.capacity[load.Container]
	}
	return share
}
