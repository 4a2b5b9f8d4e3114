package search

import "math"

// biasRule is how the factors on the items' profits change after a try that left pieces out.
type biasRule struct {
	fade  float64        // the power that draws every factor back towards 1
	raise func() float64 // the factor for an item that stayed out
}

// apply raises the bias of the items that stayed out, so that they go in earlier, and lets earlier raises fade.
func (r biasRule) apply(bias []float64, stayedOut func(item int) bool) {
	for i := range bias {
		bias[i] = math.Pow(bias[i], r.fade)
		if stayedOut(i) {
			bias[i] *= r.raise()
		}
	}
}
