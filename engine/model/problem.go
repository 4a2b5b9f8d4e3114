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
	Version    int         `json:"version,omitempty"`
	Name       string      `json:"name,omitempty"`
	Objective  Objective   `json:"objective,omitempty"` // default Bins
	Units      Units       `json:"units,omitzero"`
	Containers []Container `json:"containers,omitempty"`
	Pallets    []Pallet    `json:"pallets,omitempty"` // if any, the items go onto these, and these into the containers
	Items      []Item      `json:"items"`
	Rules      Rules       `json:"rules,omitzero"`
	Profile    Profile     `json:"profile,omitempty"` // default ProfileNone
	// Fixed, for Bins and Knapsack, are the first containers of the solution. They count in quantities and in stock.
	Fixed []FixedContainer `json:"fixed,omitempty"`
}

// Units labels the numbers of a problem. The engine converts nothing.
type Units struct {
	Length string `json:"length,omitempty"`
	Weight string `json:"weight,omitempty"`
}

// Container is a type of container, by its inner sides. For Strip, the side left
// unset is the open one. For BoundingBox, the sides that are set are upper limits.
type Container struct {
	ID        string  `json:"id,omitempty"` // default: the position, from "1"
	Length    Decimal `json:"length,omitzero"`
	Width     Decimal `json:"width,omitzero"`
	Height    Decimal `json:"height,omitzero"`
	MaxWeight Decimal `json:"max_weight,omitzero"` // payload; default unlimited
	Cost      Decimal `json:"cost,omitzero"`       // for all containers or none, default 1; or for any, default 0, if one has a tariff
	Quantity  *int    `json:"quantity,omitempty"`  // stock; default unlimited, or 1 for Knapsack

	Door Door    `json:"door,omitzero"`
	Tare Decimal `json:"tare,omitzero"` // its weight when empty
	// Balance, Axles and Obstacles are for Bins and Knapsack. The pointer to the list keeps Container comparable.
	Balance   Balance     `json:"balance,omitzero"`
	Axles     *Axles      `json:"axles,omitempty"`
	Obstacles *[]Obstacle `json:"obstacles,omitempty"`

	MaxFill Decimal `json:"max_fill,omitzero"` // the share of its volume that cargo may take
	Tariff  *Tariff `json:"tariff,omitempty"`  // adds to Cost
	Outer   Sides   `json:"outer,omitzero"`    // for the tariff's volume; default the inner sides
}

// Item is a type of box to pack.
type Item struct {
	ID           string   `json:"id,omitempty"` // default: the position, from "1"
	Length       Decimal  `json:"length"`
	Width        Decimal  `json:"width"`
	Height       Decimal  `json:"height"`
	Quantity     *int     `json:"quantity,omitempty"` // default 1
	Weight       Decimal  `json:"weight,omitzero"`
	Value        Decimal  `json:"value,omitzero"`         // for all items or none; default the volume
	Rotation     Rotation `json:"rotation,omitempty"`     // default RotateAny
	Orientations []string `json:"orientations,omitempty"` // instead of Rotation: "lwh", "wlh", ...
	Stackable    *bool    `json:"stackable,omitempty"`    // false: nothing rests on it
	MaxLoad      Decimal  `json:"max_load,omitzero"`      // weight that may rest on it
	Stop         *int     `json:"stop,omitempty"`         // unloading order, lowest first
	Loose        bool     `json:"loose,omitempty"`        // it goes into a container without a pallet
	FloorOnly    bool     `json:"floor_only,omitempty"`   // it stands on the floor
	Fragility    int      `json:"fragility,omitempty"`    // nothing less fragile rests directly on it
	MaxLayers    *int     `json:"max_layers,omitempty"`   // the most of its pieces that stand directly on one another

	Group           string   `json:"group,omitempty"`             // its shipment or consignee
	Tags            []string `json:"tags,omitempty"`              // for Rules.Apart
	MaxPerContainer *int     `json:"max_per_container,omitempty"` // the most of its pieces in any container
	// MinQuantity is how many pieces must go: by default all for Bins, and none for Knapsack. The rest fill what room is left.
	MinQuantity *int `json:"min_quantity,omitempty"`
}

// Rules holds the rules that apply to a whole load.
type Rules struct {
	MinSupport Decimal `json:"min_support,omitzero"` // share of a box's base that must rest on something
	MaxAspect  Decimal `json:"max_aspect,omitzero"`  // for BoundingBox: longest side over shortest
	// Stable asks for a load that stands with no help from the walls or from friction.
	Stable *bool `json:"stable,omitempty"`
	// Reach asks that nothing is between a piece and the door when it goes in, and that
	// nothing lower in its lane sticks out towards the door by more than this length.
	Reach Decimal `json:"reach,omitzero"`
	// Prefer lists preferences, the most important first. The pointer keeps Rules comparable.
	Prefer *[]Preference `json:"prefer,omitempty"`
	// WholeGroups puts each group in one container, whole or not at all.
	WholeGroups bool `json:"whole_groups,omitempty"`
	// Apart lists pairs of tags or item ids that never share a container.
	Apart *[][]string `json:"apart,omitempty"`
	// For BoundingBox: the most that the three sides may add up to, and the longest side plus twice the other two.
	MaxSideSum        Decimal `json:"max_side_sum,omitzero"`
	MaxLengthAndGirth Decimal `json:"max_length_and_girth,omitzero"`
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
