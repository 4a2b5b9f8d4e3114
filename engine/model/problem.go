// Package model holds Cubage's data. A Problem and a Solution are what users read
// and write, in exact decimals. An Instance and a Plan are the same things in
// integers, as algorithms see them. Scale leads from the first pair to the second.
//
// x runs along the length, y along the width, and z is up.
package model

// Version is the format version of problems and solutions.
const Version = 1

// Limits on the size of a problem.
const (
	MaxPieces         = 2_000_000
	MaxContainerTypes = 10_000
)

// Objective is the question that a problem asks.
type Objective string

// The four objectives.
const (
	Bins        Objective = "bins"         // pack everything at the least container cost
	Knapsack    Objective = "knapsack"     // pack the most value into the containers at hand
	Strip       Objective = "strip"        // pack everything with the shortest open side
	BoundingBox Objective = "bounding-box" // pack everything in the box of least volume
)

// Rotation names a common set of orientations.
type Rotation string

// The rotations of an item.
const (
	RotateAny     Rotation = "any"
	RotateUpright Rotation = "upright" // turns about z only
	RotateNone    Rotation = "none"
)

// Problem is a packing task as a user states it.
type Problem struct {
	Version    int              `json:"version,omitempty"`    // the version of the format; default 1
	Name       string           `json:"name,omitempty"`       // a name, which is copied to the solution
	Objective  Objective        `json:"objective,omitempty"`  // what to optimise; default Bins
	Units      Units            `json:"units,omitzero"`       // the units of all lengths and weights
	Containers []Container      `json:"containers,omitempty"` // the types of container to choose from
	Pallets    []Pallet         `json:"pallets,omitempty"`    // types of pallet; if there are any, the items go onto these, and these into the containers
	Items      []Item           `json:"items"`                // the boxes to pack
	Rules      Rules            `json:"rules,omitzero"`       // the rules and preferences for a whole load
	Profile    Profile          `json:"profile,omitempty"`    // a set of rules and preferences, behind the problem's own; default ProfileNone
	Fixed      []FixedContainer `json:"fixed,omitempty"`      // for Bins and Knapsack: the first containers of the solution, which count in quantities and in stock
}

// Units names the units of a problem's numbers. A solution has the same ones.
type Units struct {
	Length string `json:"length,omitempty"` // the unit of every length, such as mm, cm, m or in
	Weight string `json:"weight,omitempty"` // the unit of every weight, such as g, kg or lb
}

// Container is a type of container, by its inner sides. For Strip, the side left
// unset is the open one. For BoundingBox, the sides that are set are upper limits.
type Container struct {
	ID        string  `json:"id,omitempty"`        // a name that is unique in its list; default the position, from "1"
	Length    Decimal `json:"length,omitzero"`     // its inner side along x, from the front wall to the door
	Width     Decimal `json:"width,omitzero"`      // its inner side along y
	Height    Decimal `json:"height,omitzero"`     // its inner side along z, which is up
	MaxWeight Decimal `json:"max_weight,omitzero"` // its payload; default unlimited
	Cost      Decimal `json:"cost,omitzero"`       // the cost of using one: for all containers or none, default 1; or for any, default 0, if one has a tariff
	Quantity  *int    `json:"quantity,omitempty"`  // how many are in stock; default unlimited, or 1 for Knapsack

	Door Door    `json:"door,omitzero"` // the opening that every piece must pass; default no limit
	Tare Decimal `json:"tare,omitzero"` // its weight when empty
	// Balance, Axles and Obstacles are for Bins and Knapsack. The pointer to the list keeps Container comparable.
	Balance   Balance     `json:"balance,omitzero"`    // limits on the centre of gravity
	Axles     *Axles      `json:"axles,omitempty"`     // the axles of a vehicle, with the limits on their loads
	Obstacles *[]Obstacle `json:"obstacles,omitempty"` // up to 100 parts that cargo cannot take

	MaxFill Decimal `json:"max_fill,omitzero"` // the share of its volume that cargo may take; default 1
	Tariff  *Tariff `json:"tariff,omitempty"`  // a price by weight, which adds to Cost
	Outer   Sides   `json:"outer,omitzero"`    // its outer sides, for the tariff's volume; default the inner sides
}

// Item is a type of box to pack.
type Item struct {
	ID           string   `json:"id,omitempty"`           // a name that is unique in its list; default the position, from "1"
	Length       Decimal  `json:"length"`                 // its side along x, before it is turned
	Width        Decimal  `json:"width"`                  // its side along y, before it is turned
	Height       Decimal  `json:"height"`                 // its side along z, which is up, before it is turned
	Quantity     *int     `json:"quantity,omitempty"`     // the number of pieces; default 1
	Weight       Decimal  `json:"weight,omitzero"`        // the weight of one piece; default 0
	Value        Decimal  `json:"value,omitzero"`         // what one piece is worth under Knapsack: for all items or none; default its volume
	Rotation     Rotation `json:"rotation,omitempty"`     // how it may be turned; default RotateAny
	Orientations []string `json:"orientations,omitempty"` // instead of Rotation: the ways in which it may lie, as its sides along x, y and z, such as "lwh"
	Stackable    *bool    `json:"stackable,omitempty"`    // whether anything may rest on it; default true
	MaxLoad      Decimal  `json:"max_load,omitzero"`      // the weight that may rest on one piece; default unlimited
	Stop         *int     `json:"stop,omitempty"`         // its place in the order of unloading, lowest first
	Loose        bool     `json:"loose,omitempty"`        // it goes into a container without a pallet
	FloorOnly    bool     `json:"floor_only,omitempty"`   // it stands on the floor
	Fragility    int      `json:"fragility,omitempty"`    // nothing less fragile rests directly on it; default 0
	MaxLayers    *int     `json:"max_layers,omitempty"`   // the most of its pieces that stand directly on one another

	Group           string   `json:"group,omitempty"`             // its shipment or consignee
	Tags            []string `json:"tags,omitempty"`              // names by which the rules can keep it apart from other items
	MaxPerContainer *int     `json:"max_per_container,omitempty"` // the most of its pieces in any container
	// MinQuantity is how many pieces must go: by default all for Bins, and none for Knapsack. The rest fill what room is left.
	MinQuantity *int `json:"min_quantity,omitempty"`
}

// Rules holds the rules that apply to a whole load.
type Rules struct {
	MinSupport Decimal `json:"min_support,omitzero"` // the share of a box's base that must rest on something; default 0
	MaxAspect  Decimal `json:"max_aspect,omitzero"`  // for BoundingBox: the most that the longest side may be over the shortest
	// Stable asks for a load that stands with no help from the walls or from friction.
	Stable *bool `json:"stable,omitempty"`
	// Reach asks that nothing is between a piece and the door when it goes in, and that
	// nothing lower in its lane sticks out towards the door by more than this length.
	Reach Decimal `json:"reach,omitzero"`
	// The pointers to lists keep Rules comparable.
	Prefer *[]Preference `json:"prefer,omitempty"` // preferences among plans of equal value, the most important first
	// WholeGroups puts each group in one container, whole or not at all.
	WholeGroups bool `json:"whole_groups,omitempty"`
	// Apart lists pairs of tags or item ids that never share a container.
	Apart             *[][]string `json:"apart,omitempty"`
	MaxSideSum        Decimal     `json:"max_side_sum,omitzero"`         // for BoundingBox: the most that the three sides may add up to
	MaxLengthAndGirth Decimal     `json:"max_length_and_girth,omitzero"` // for BoundingBox: the most for the longest side plus twice the other two
}

var sideNames = [3]string{"length", "width", "height"}

func (c *Container) sides() [3]Decimal { return [3]Decimal{c.Length, c.Width, c.Height} }

func (it *Item) sides() [3]Decimal { return [3]Decimal{it.Length, it.Width, it.Height} }

func (it *Item) quantity() int {
	if it.Quantity == nil {
		return 1
	}
	return *it.Quantity
}

func (p *Problem) objective() Objective {
	if p.Objective == "" {
		return Bins
	}
	return p.Objective
}
