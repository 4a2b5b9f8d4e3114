package model

// Certificate is an inequality that the engine has tested on one run, against a bound that it trusts:
// the run's value is at most Ratio times Bound, plus Additive. For Knapsack, the value and Bound change places.
type Certificate struct {
	Ratio    float64 `json:"ratio"`    // the factor on the bound
	Additive Decimal `json:"additive"` // the additive term, in the units of the objective
	Bound    Decimal `json:"bound"`    // the bound that the run was tested against
}

// Baseline says that a run's plan came from a simpler method that the algorithm keeps for its
// guarantee, and not from the construction that it is named for.
type Baseline struct {
	Name string `json:"name"` // the simpler method
	// Construction is the value that the algorithm's own construction reached. It is unset if that gave no complete plan.
	Construction Decimal `json:"construction,omitzero"`
}
