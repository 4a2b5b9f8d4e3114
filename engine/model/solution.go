package model

// Status says how good a solution is known to be.
type Status string

// The statuses of a solution.
const (
	Optimal  Status = "optimal"  // the value equals the bound
	Feasible Status = "feasible" // valid, and within Gap of the best possible
	Partial  Status = "partial"  // some pieces that must go are unpacked
)

// StopReason says why a solve ended.
type StopReason string

// The reasons for which a solve ends.
const (
	StoppedAtBound  StopReason = "bound"       // no better plan exists
	StoppedAtTime   StopReason = "time"        // the time limit passed
	StoppedAtEffort StopReason = "effort"      // the work limit applied
	StoppedByCaller StopReason = "interrupted" // Ctrl-C, or a cancelled context
	StoppedFinished StopReason = "finished"    // the algorithms had nothing more to try
)

// Solution is a verified plan in the user's names and units.
type Solution struct {
	Version    int               `json:"version"`
	Name       string            `json:"name,omitempty"`
	Objective  Objective         `json:"objective"`
	Status     Status            `json:"status"`
	Value      Decimal           `json:"value"`
	Bound      Decimal           `json:"bound"` // unset for a partial plan
	Gap        Decimal           `json:"gap"`   // |value - bound| over the larger; unset for a partial plan
	Units      Units             `json:"units,omitzero"`
	Profile    Profile           `json:"profile,omitempty"` // the one that it was made under, if any
	Rules      []Rule            `json:"rules,omitempty"`   // those in force, less any that no plan could break
	Fill       Decimal           `json:"fill,omitzero"`     // packed volume over container volume, 0 to 1
	Weight     Decimal           `json:"weight,omitzero"`
	Containers []LoadedContainer `json:"containers"`
	Pallets    []LoadedContainer `json:"pallets,omitempty"` // each is one placement in Containers
	Unpacked   []Unpacked        `json:"unpacked"`
	Algorithm  string            `json:"algorithm,omitempty"` // the one that found this plan
	Guarantee  *Guarantee        `json:"guarantee,omitempty"` // a worst case that this plan is no worse than
	LPBackend  string            `json:"lp_backend,omitempty"`
	Seed       int64             `json:"seed"`
	Stopped    StopReason        `json:"stopped,omitempty"`
	Seconds    float64           `json:"seconds"`
	Warnings   []string          `json:"warnings,omitempty"` // KindOfWarning tells those about loads from the rest
	Runs       []Run             `json:"runs"`
}

// LoadedContainer is one container used, with all three sides.
type LoadedContainer struct {
	ID     string  `json:"id"`
	Label  string  `json:"label,omitempty"` // of a pallet: the Item of its placement
	Length Decimal `json:"length"`
	Width  Decimal `json:"width"`
	Height Decimal `json:"height"`
	Fill   Decimal `json:"fill,omitzero"`
	Weight Decimal `json:"weight,omitzero"`
	// Cost includes the tariff's price, and is set where the problem has costs. BillableWeight is set under a tariff.
	Cost           Decimal `json:"cost,omitzero"`
	BillableWeight Decimal `json:"billable_weight,omitzero"`
	// CenterOfGravity takes each box as uniform, and weighs by volume if no box has a weight.
	CenterOfGravity *Point `json:"center_of_gravity,omitempty"`
	// WeakestSupport is the least share of any box's base that rests on something.
	WeakestSupport Decimal     `json:"weakest_support,omitzero"`
	Report         *LoadReport `json:"report,omitempty"`
	Placements     []Placement `json:"placements"` // in loading order
}

// Point is a position in a container.
type Point struct {
	X Decimal `json:"x"`
	Y Decimal `json:"y"`
	Z Decimal `json:"z"`
}

// Placement is one piece: its corner nearest the origin, and its extents along x, y and z.
type Placement struct {
	Item   string  `json:"item"`
	X      Decimal `json:"x"`
	Y      Decimal `json:"y"`
	Z      Decimal `json:"z"`
	Length Decimal `json:"length"`
	Width  Decimal `json:"width"`
	Height Decimal `json:"height"`
}

// Unpacked counts the pieces of an item that were left out.
type Unpacked struct {
	Item     string `json:"item"`
	Quantity int    `json:"quantity"`
	Reason   string `json:"reason"` // starts with "too large", "too heavy", "out of stock", "no room" or "no legal place"
}

// Run records one algorithm's part in a solve.
type Run struct {
	Algorithm string            `json:"algorithm"`
	Value     Decimal           `json:"value,omitzero"`     // of its best plan, before settling
	Unpacked  int               `json:"unpacked,omitempty"` // pieces that this plan leaves out
	Seconds   float64           `json:"seconds"`
	LPSolves  int               `json:"lp_solves"`
	Checks    []Check           `json:"checks"`
	Guarantee *Guarantee        `json:"guarantee,omitempty"` // what is proven for this problem
	Details   map[string]string `json:"details,omitempty"`
	Error     string            `json:"error,omitempty"`

	// Certified is the ratio that the algorithm aims at, with the least additive term that makes it true of this run.
	Certified *Certificate `json:"certified,omitempty"`
	// Uncertified takes its place if the run misses that aim. It has the additive term that the algorithm allowed itself.
	Uncertified *Certificate `json:"uncertified,omitempty"`
	Baseline    *Baseline    `json:"baseline,omitempty"`
}

// Check is an inequality Left <= Right that an algorithm's analysis promises, on one run's numbers.
type Check struct {
	Name  string  `json:"name"`
	Left  Decimal `json:"left"`
	Right Decimal `json:"right"`
}

// Guarantee is a proven worst case: the value is at most Ratio times the optimum plus
// Additive. For Knapsack it is at least the optimum divided by Ratio.
type Guarantee struct {
	Objective  Objective `json:"objective"`
	Ratio      float64   `json:"ratio"`                // rounded up
	Additive   string    `json:"additive,omitempty"`   // empty for an absolute ratio, else it is asymptotic
	Conditions string    `json:"conditions,omitempty"` // when it holds
}
