package workspace

import "github.com/cubage/cubage/engine/model"

// Number is a number with a decimal point, or whatever was typed if that is no number. Empty is unset.
type Number string

// Inputs are all that a planner states. They have the shape of a model.Problem, but may be unfinished or wrong.
type Inputs struct {
	Objective  model.Objective  `json:"objective"`
	Units      model.Units      `json:"units"`
	Items      []Item           `json:"items"`
	Containers []Equipment      `json:"containers"`
	Pallets    []Equipment      `json:"pallets,omitempty"`
	Rules      Rules            `json:"rules"`
	Profile    model.Profile    `json:"profile"`
	Fixed      []FixedContainer `json:"fixed,omitempty"`
	Warnings   []string         `json:"warnings,omitempty"` // warnings from reading the cargo's files; every plan repeats them
}

// Item is a line of the cargo table. See model.Item.
type Item struct {
	ID              string         `json:"id,omitempty"`
	Length          Number         `json:"length,omitempty"`
	Width           Number         `json:"width,omitempty"`
	Height          Number         `json:"height,omitempty"`
	Quantity        Number         `json:"quantity,omitempty"`
	Weight          Number         `json:"weight,omitempty"`
	Value           Number         `json:"value,omitempty"`
	Rotation        model.Rotation `json:"rotation,omitempty"`
	Orientations    []string       `json:"orientations,omitempty"`
	Stackable       *bool          `json:"stackable,omitempty"`
	MaxLoad         Number         `json:"max_load,omitempty"`
	Stop            Number         `json:"stop,omitempty"`
	Loose           bool           `json:"loose,omitempty"`
	FloorOnly       bool           `json:"floor_only,omitempty"`
	Fragility       Number         `json:"fragility,omitempty"`
	MaxLayers       Number         `json:"max_layers,omitempty"`
	Group           string         `json:"group,omitempty"`
	Tags            []string       `json:"tags,omitempty"`
	MaxPerContainer Number         `json:"max_per_container,omitempty"`
	MinQuantity     Number         `json:"min_quantity,omitempty"`
}

// Sides are three figures, for the length, the width and the height.
type Sides struct {
	Length Number `json:"length,omitempty"`
	Width  Number `json:"width,omitempty"`
	Height Number `json:"height,omitempty"`
}

// Equipment is a type of container or pallet. With a preset, a field that is unset has the preset's figure.
type Equipment struct {
	ID     string      `json:"id,omitempty"`
	Preset string      `json:"preset,omitempty"` // the name of the preset that it starts from
	Units  model.Units `json:"units,omitzero"`   // the units of its figures; by default those of the cargo
	Sides
	MaxWeight Number     `json:"max_weight,omitempty"`
	Cost      Number     `json:"cost,omitempty"`
	Quantity  Number     `json:"quantity,omitempty"`
	Door      Door       `json:"door,omitzero"`
	Tare      Number     `json:"tare,omitempty"`
	Balance   Sides      `json:"balance,omitzero"`
	Axles     *Axles     `json:"axles,omitempty"`
	Obstacles []Obstacle `json:"obstacles,omitempty"`
	MaxFill   Number     `json:"max_fill,omitempty"`
	Tariff    *Tariff    `json:"tariff,omitempty"`
	Outer     Sides      `json:"outer,omitzero"`
	Without   []string   `json:"without,omitempty"`   // the preset's door, balance, axles or obstacles, if turned off
	Deck      Number     `json:"deck,omitempty"`      // only for a pallet
	Stackable bool       `json:"stackable,omitempty"` // only for a pallet
}

// Door is a model.Door.
type Door struct {
	Width  Number `json:"width,omitempty"`
	Height Number `json:"height,omitempty"`
}

// Axles are model.Axles.
type Axles struct {
	Front   Axle     `json:"front"`
	Rear    Axle     `json:"rear"`
	Tractor *Tractor `json:"tractor,omitempty"`
}

// Axle is a model.Axle.
type Axle struct {
	X        Number `json:"x,omitempty"`
	Empty    Number `json:"empty,omitempty"`
	Max      Number `json:"max,omitempty"`
	MinShare Number `json:"min_share,omitempty"`
}

// Tractor is a model.Tractor.
type Tractor struct {
	Wheelbase  Number `json:"wheelbase,omitempty"`
	FifthWheel Number `json:"fifth_wheel,omitempty"`
	Steer      Axle   `json:"steer,omitzero"`
	Drive      Axle   `json:"drive,omitzero"`
}

// Cuboid is a corner and three extents.
type Cuboid struct {
	X Number `json:"x,omitempty"`
	Y Number `json:"y,omitempty"`
	Z Number `json:"z,omitempty"`
	Sides
}

// Obstacle is a model.Obstacle.
type Obstacle struct {
	Cuboid
	Stackable bool `json:"stackable,omitempty"`
}

// Tariff is a model.Tariff.
type Tariff struct {
	Divisor Number `json:"divisor,omitempty"`
	Rates   []Rate `json:"rates"`
}

// Rate is a model.Rate.
type Rate struct {
	UpTo  Number `json:"up_to,omitempty"`
	Price Number `json:"price,omitempty"`
}

// Rules are model.Rules, and one that Compose states as pairs to keep apart.
type Rules struct {
	MinSupport        Number             `json:"min_support,omitempty"`
	MaxAspect         Number             `json:"max_aspect,omitempty"`
	Stable            *bool              `json:"stable,omitempty"`
	Reach             Number             `json:"reach,omitempty"`
	Prefer            []model.Preference `json:"prefer,omitzero"`
	WholeGroups       bool               `json:"whole_groups,omitempty"`
	GroupsApart       bool               `json:"groups_apart,omitempty"` // no container holds two groups
	Apart             [][]string         `json:"apart,omitempty"`
	MaxSideSum        Number             `json:"max_side_sum,omitempty"`
	MaxLengthAndGirth Number             `json:"max_length_and_girth,omitempty"`
}

// FixedContainer is a model.FixedContainer.
type FixedContainer struct {
	ID         string      `json:"id"`
	Placements []Placement `json:"placements"`
	Loaded     bool        `json:"loaded,omitempty"`
}

// Placement is a model.Placement.
type Placement struct {
	Item string `json:"item"`
	Cuboid
}
