package model

import "strings"

// LoadReport is what a planner must know about one load, whether or not a rule asks for it.
// A figure that does not apply to the load is left unset.
type LoadReport struct {
	Stands Stability `json:"stands"` // whether the load stands with no help from the walls or from friction
	// UnstablePiece is the piece that tips, or for which no forces were found.
	UnstablePiece *Piece  `json:"unstable_piece,omitempty"`
	GrossWeight   Decimal `json:"gross_weight,omitzero"`   // the weight of cargo and tare, where a tare is given
	LengthUsed    Decimal `json:"length_used,omitzero"`    // the distance along x from the first piece to the last
	LoadingMetres Decimal `json:"loading_metres,omitzero"` // the length of a vehicle's floor that the load takes, in metres
	HeightUsed    Decimal `json:"height_used,omitzero"`    // the height of the top of the load
	// LongestReach is how far a piece goes in past cargo that was loaded before it.
	LongestReach Decimal       `json:"longest_reach,omitzero"`
	Tipped       int           `json:"tipped,omitempty"`       // how many pieces do not stand at their item's height
	Layers       Layers        `json:"layers,omitzero"`        // the pattern, if the load is one item in equal layers
	Fixed        int           `json:"fixed,omitempty"`        // how many pieces the problem holds in place
	Loaded       bool          `json:"loaded,omitempty"`       // the fixed pieces are in already, and are the first steps
	Offset       *Balance      `json:"offset,omitempty"`       // the centre of gravity as Balance measures it, negative towards the origin
	OffsetLimit  *Balance      `json:"offset_limit,omitempty"` // the container's balance window
	Legs         []Leg         `json:"legs,omitempty"`         // the axle loads at departure and after each stop
	Gaps         []Gap         `json:"gaps,omitempty"`         // the largest gaps that need bracing, from the front wall to the door
	MoreGaps     int           `json:"more_gaps,omitempty"`    // how many smaller gaps are not listed
	Warnings     []WarningKind `json:"warnings,omitempty"`     // the kinds of the solution's warnings that concern this load
}

// Stability says whether a load stands with no help from the walls or from friction.
type Stability string

// What is known about whether a load stands.
const (
	StandsProven     Stability = "proven"      // upward forces at the contacts balance every piece
	StandsTips       Stability = "tips"        // a piece's centre is not over what it rests on
	StandsNotShown   Stability = "not_shown"   // no such forces were found, though they may exist
	StandsNotChecked Stability = "not_checked" // the plan is too large for a check that no rule asks for
)

// Piece names one placement of a load.
type Piece struct {
	Step int    `json:"step"` // its place in the loading order, from 1
	Item string `json:"item"` // the id of its item
}

// Layers describes a load of one item in equal layers.
type Layers struct {
	Count    int `json:"count"`            // the number of full layers
	PerLayer int `json:"per_layer"`        // the pieces in a full layer
	OnTop    int `json:"on_top,omitempty"` // pieces in a last layer that is not full
}

// Leg is a part of a journey on which the load does not change.
type Leg struct {
	AfterStop *int       `json:"after_stop,omitempty"` // the stop after which it starts; unset for the departure
	Axles     []AxleLoad `json:"axles"`                // the loads on the axles, from front to rear
}

// AxleLoad is the load on one axle, with its limits.
type AxleLoad struct {
	Name     string  `json:"name"`               // which axle: front, steer, drive, kingpin or rear
	Load     Decimal `json:"load"`               // what it carries, with its empty load
	Max      Decimal `json:"max,omitzero"`       // the most that it may carry
	Share    Decimal `json:"share,omitzero"`     // its share of the weight on all road axles
	MinShare Decimal `json:"min_share,omitzero"` // the least share that it must carry
}

// Gap is a rectangle of free floor into which cargo could slide.
type Gap struct {
	Where  GapPlace `json:"where"`  // its place relative to the load
	X      Decimal  `json:"x"`      // the x of its corner nearest the origin
	Y      Decimal  `json:"y"`      // the y of its corner nearest the origin
	Length Decimal  `json:"length"` // its extent along x
	Width  Decimal  `json:"width"`  // its extent along y
}

// GapPlace says where a gap is. Left and right are as seen from the door, so y is 0 on the left.
type GapPlace string

// The places of a gap. The first three take the whole width.
const (
	GapFront   GapPlace = "front"   // between the front wall and the load
	GapBetween GapPlace = "between" // between two parts of the load, one behind the other
	GapDoor    GapPlace = "door"    // between the load and the door
	GapLeft    GapPlace = "left"
	GapMiddle  GapPlace = "middle" // between pieces that stand side by side
	GapRight   GapPlace = "right"
)

// Phrase returns the place for a sentence, such as "at the door".
func (p GapPlace) Phrase() string {
	switch p {
	case GapFront:
		return "at the front wall"
	case GapBetween:
		return "between parts of the load"
	case GapMiddle:
		return "between rows"
	case GapLeft, GapRight:
		return "on the " + string(p)
	default:
		return "at the " + string(p)
	}
}

// WarningKind names a warning about the loads of a plan. Its text starts with the kind and a colon.
type WarningKind string

// The kinds of warning about loads, the gravest first.
const (
	WarnTips        WarningKind = "does not stand"
	WarnNotShown    WarningKind = "not shown to stand"
	WarnAxleLifts   WarningKind = "axle lifts"
	WarnOffCentre   WarningKind = "off centre"
	WarnWeakSupport WarningKind = "weak support"
	WarnBracing     WarningKind = "needs bracing"
	WarnTipped      WarningKind = "pieces tipped"
	WarnNoWeights   WarningKind = "weights missing"
	WarnNotChecked  WarningKind = "not checked"
)

// KindOfWarning returns the kind of a warning about loads, and "" for any other warning.
func KindOfWarning(warning string) WarningKind {
	start, _, _ := strings.Cut(warning, ": ")
	switch kind := WarningKind(start); kind {
	case WarnTips, WarnNotShown, WarnAxleLifts, WarnOffCentre, WarnWeakSupport, WarnBracing, WarnTipped, WarnNoWeights, WarnNotChecked:
		return kind
	}
	return ""
}
