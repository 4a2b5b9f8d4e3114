package blocksearch

import (
	"math"
	"math/rand/v2"
)

// anchorings are the axes on which a load grows from the near wall alone, for one beam after another.
// None is best on all loads. The first does best on many different boxes, which afford only one beam.
var anchorings = [][3]bool{{axisY: true}, {}, {axisZ: true}, {axisY: true, axisZ: true}, {axisX: true}}

// Chosen on instances 1-20 of the BR classes.
const (
	splitWidth = 8
	splitPower = 0.7
	jitter     = 0.2 // standard deviation of the logarithm of a weight
)

// beamsFor returns how many different beams should share the cost of one of this width.
// A wide beam fills up with variants of one layout, so a fresh start gains more than further width.
func beamsFor(width int) int {
	return max(1, int(math.Pow(float64(width)/splitWidth, splitPower)))
}

// vary gives a beam its own weights.
func (h *container) vary(t *tuning, random *rand.Rand) {
	for i, w := range t.stages {
		w.contact *= float32(math.Exp(jitter * random.NormFloat64()))
		w.usable *= float32(math.Exp(jitter * random.NormFloat64()))
		h.stages[i] = w
	}
}
