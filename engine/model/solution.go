package model

// Status says how good a solution is known to be.
type Status string

// The statuses of a solution.
const (
	Optimal  Status = "optimal"  // the value equals the bound
	Feasible Status = "feasible" // valid, and within the gap of the best possible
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
	Version    int               `json:"version"`              // the version of the format
	Name       string            `json:"name,omitempty"`       // the problem's name
	Objective  Objective         `json:"objective"`            // the problem's objective
	Status     Status            `json:"status"`               // whether the plan is complete, and whether it is proven best
	Value      Decimal           `json:"value"`                // the cost or count for Bins, packed value for Knapsack, open side for Strip, or volume for BoundingBox
	Bound      Decimal           `json:"bound"`                // a value that no plan can beat; null for a partial plan
	Gap        Decimal           `json:"gap"`                  // the difference of Value and Bound over the larger; null for a partial plan
	Units      Units             `json:"units,omitzero"`       // the problem's units
	Profile    Profile           `json:"profile,omitempty"`    // the profile that it was made under, if any
	Rules      []Rule            `json:"rules,omitempty"`      // the rules in force, less any that no plan could break
	Fill       Decimal           `json:"fill,omitzero"`        // packed volume over container volume, 0 to 1
	Weight     Decimal           `json:"weight,omitzero"`      // the weight of all packed pieces
	Containers []LoadedContainer `json:"containers"`           // one entry for each container used
	Pallets    []LoadedContainer `json:"pallets,omitempty"`    // the loaded pallets, each of which is one placement in Containers
	Unpacked   []Unpacked        `json:"unpacked"`             // the pieces that were left out
	Algorithm  string            `json:"algorithm,omitempty"`  // the algorithm that found this plan
	Guarantee  *Guarantee        `json:"guarantee,omitempty"`  // a worst case that this plan is no worse than
	LPBackend  string            `json:"lp_backend,omitempty"` // the LP back end that ran, if any
	Seed       int64             `json:"seed"`                 // the seed of the random choices
	Stopped    StopReason        `json:"stopped,omitempty"`    // why the search ended
	Seconds    float64           `json:"seconds"`              // how long the solve took
	Warnings   []string          `json:"warnings,omitempty"`   // sentences about the input, the solve and the loads; one about a load starts with its WarningKind
	Runs       []Run             `json:"runs"`                 // one entry for each algorithm that was started
}

// LoadedContainer is one container used, with all three sides.
type LoadedContainer struct {
	ID             string  `json:"id"`                       // the id of its container type
	Label          string  `json:"label,omitempty"`          // a pallet's name, which its placement gives as the item
	Length         Decimal `json:"length"`                   // its inner side along x
	Width          Decimal `json:"width"`                    // its inner side along y
	Height         Decimal `json:"height"`                   // its inner side along z
	Fill           Decimal `json:"fill,omitzero"`            // packed volume over its volume, 0 to 1
	Weight         Decimal `json:"weight,omitzero"`          // the weight of its cargo
	Cost           Decimal `json:"cost,omitzero"`            // its cost with the tariff's price, where the problem has costs
	BillableWeight Decimal `json:"billable_weight,omitzero"` // the weight that its tariff charges for, if it has one
	// CenterOfGravity takes each box as uniform, and weighs by volume if no box has a weight.
	CenterOfGravity *Point `json:"center_of_gravity,omitempty"`
	// WeakestSupport is the least share of any box's base that rests on something.
	WeakestSupport Decimal     `json:"weakest_support,omitzero"`
	Report         *LoadReport `json:"report,omitempty"` // whether the load stands, its balance, axle loads and gaps
	Placements     []Placement `json:"placements"`       // its pieces, in loading order
}

// Point is a position in a container.
type Point struct {
	X Decimal `json:"x"` // the distance from the front wall, along the length
	Y Decimal `json:"y"` // the distance along the width
	Z Decimal `json:"z"` // the height above the floor
}

// Placement is one piece: its corner nearest the origin, and its extents along x, y and z.
type Placement struct {
	Item   string  `json:"item"`   // the id of its item, or the label of a pallet
	X      Decimal `json:"x"`      // the x of its corner nearest the origin
	Y      Decimal `json:"y"`      // the y of its corner nearest the origin
	Z      Decimal `json:"z"`      // the z of its corner nearest the origin
	Length Decimal `json:"length"` // its extent along x, as placed
	Width  Decimal `json:"width"`  // its extent along y, as placed
	Height Decimal `json:"height"` // its extent along z, as placed
}

// Unpacked counts the pieces of an item that were left out.
type Unpacked struct {
	Item     string `json:"item"`     // the id of the item
	Quantity int    `json:"quantity"` // how many of its pieces were left out
	Reason   string `json:"reason"`   // why; it starts with "too large", "too heavy", "out of stock", "no room", "no legal place" or "optional"
}

// Run records one algorithm's part in a solve.
type Run struct {
	Algorithm string            `json:"algorithm"`           // the algorithm's name
	Value     Decimal           `json:"value,omitzero"`      // the value of its best plan, before the pieces were settled
	Unpacked  int               `json:"unpacked,omitempty"`  // how many pieces that plan leaves out
	Seconds   float64           `json:"seconds"`             // how long it ran
	LPSolves  int               `json:"lp_solves"`           // how many linear programs it solved
	Checks    []Check           `json:"checks"`              // the inequalities that its analysis promises
	Guarantee *Guarantee        `json:"guarantee,omitempty"` // what is proven for this problem
	Details   map[string]string `json:"details,omitempty"`   // what else the algorithm reports, by name
	Error     string            `json:"error,omitempty"`     // why it failed, if it did

	// Certified is the ratio that the algorithm aims at, with the least additive term that makes it true of this run.
	Certified   *Certificate `json:"certified,omitempty"`
	Uncertified *Certificate `json:"uncertified,omitempty"` // set in place of Certified if the run misses that aim, with the additive term that the algorithm allowed itself
	Baseline    *Baseline    `json:"baseline,omitempty"`    // set if a simpler method made the run's plan
}

// Check is an inequality that an algorithm's analysis promises, on one run's numbers: Left is at most Right.
type Check struct {
	Name  string  `json:"name"`  // what the inequality says
	Left  Decimal `json:"left"`  // the side that must not be greater
	Right Decimal `json:"right"` // the limit on Left
}

// Guarantee is a proven worst case: the value is at most Ratio times the optimum plus
// Additive. For Knapsack it is at least the optimum divided by Ratio.
type Guarantee struct {
	Objective  Objective `json:"objective"`            // the objective for which it holds
	Ratio      float64   `json:"ratio"`                // the factor on the optimum, rounded up
	Additive   string    `json:"additive,omitempty"`   // the additive term of an asymptotic ratio, as a formula; unset for an absolute ratio
	Conditions string    `json:"conditions,omitempty"` // when it holds
}
