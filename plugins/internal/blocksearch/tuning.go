package blocksearch

// tuning shapes the greedy choice. A block's score is
//
//	appeal * boxes^-count * contact^weights.contact * usable^weights.usable
//
// where contact is the share of its surface that lies against something, and usable is the
// share of the space that can still be filled with the block in it. Counting boxes against
// a block saves the small ones for the gaps.
type tuning struct {
	count  float64
	stages [2]weights // early and late
	climb  int64      // how much more height counts than length and width, in a space's distance from a corner
}

type weights struct {
	contact, usable float32
	slack           int32 // a gap of up to this share of the block's side counts as contact
}

const (
	slackBits = 12    // slack is in units of 2^-12
	lateFill  = 0.674 // the late weights apply from this fill on
)

// The free weights start from those published with Fontan's packingsolver. Under gravity, a
// level floor for the next block matters more than a snug fit. Both were checked on the
// first instances of the BR classes.
var (
	freeTuning    = tuning{count: 0.42, stages: [2]weights{{3.7, 2.66, 57}, {2.09, 1.46, 150}}, climb: 1}
	gravityTuning = tuning{count: 0.5, stages: [2]weights{{2, 2.2, 120}, {1.2, 1.2, 250}}, climb: 8}
)
