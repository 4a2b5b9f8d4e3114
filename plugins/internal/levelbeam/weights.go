package levelbeam

// A score is a volume. These weights were fitted by simultaneous perturbation on generated orders
// of cartons with 70 % support. A size is the logarithm of a side or a base over the typical one.

// The bonus for placing a piece.
const (
	// As shares of its volume.
	volumeBonus = 0.13
	baseBonus   = 0.1  // by the size of its base
	heightBonus = 0.03 // by the size of its height

	// As shares of its base times the typical height, so that flat pieces gain as much as tall ones.
	largeBonus      = 0.17 // by the squared size of a base that is larger than the typical one
	lateBonus       = 0.2  // by the size of its base, over the number of loads still to come
	floorBonus      = 0.13 // on the floor, by the size of its base
	floorLargeBonus = 0.8  // on the floor, by how far that size exceeds largeBase
	largeBase       = 0.5
	levelBonus      = 0.1 // for a top that is level with another
	leastSnug       = 0.6 // the share of the rectangle around the two from which that counts
)

// The room that a state is expected to lose above its level.
const (
	gapHeights    = 2.0  // a gap stays empty for this many typical heights
	oddOpenShare  = 0.87 // cargo.openShare where nearly all heights differ
	evenOpenShare = 0.96 // and where many are equal
	carriedShare  = 1.25 // the most that gets covered, over the area that carries
	gapPower      = 0.17 // the usable share of a gap is this power of the share of shapes that fit it
	ceilingPower  = 0.18 // likewise for the room under the ceiling
	ceilingLoss   = 0.03 // in typical heights, however many shapes fit
	rareTopLoss   = 0.25 // in typical heights, for a top that no piece matches
	// A base matches a top if each of its sides is within these shares of the top's.
	matchFrom, matchTo = 0.88, 1.03
)

// The choice of the moves that are scored in full.
const (
	maxSpaces      = 3
	maxPicks       = 4
	pickLevelBonus = 0.17 // stands in for levelBonus
)
