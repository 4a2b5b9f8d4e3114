// Package planview lays out a plan as the data that the pages in api/web draw.
package planview

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/cubage/cubage/api/internal/ongrid"
	"github.com/cubage/cubage/api/internal/rounding"
	"github.com/cubage/cubage/api/internal/steps"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
	"github.com/cubage/cubage/internal/preset"
)

// Plan is a page's data. api/web/src/viewer/plan.ts has the same types.
type Plan struct {
	Name       string               `json:"name"`               // the plan's title
	Units      model.Units          `json:"units"`              // the units of its lengths and weights
	Decimals   int                  `json:"decimals"`           // the decimals of the whole numbers in a container's boxes
	Outcome    outcome              `json:"outcome"`            // the value against the bound
	Fill       float64              `json:"fill"`               // packed volume over container volume
	Weight     model.Decimal        `json:"weight"`             // the weight of all packed pieces
	Items      []item               `json:"items"`              // the items, to which the boxes refer by index
	Containers []container          `json:"containers"`         // the containers, and then the pallets
	Unpacked   []model.Unpacked     `json:"unpacked,omitempty"` // the pieces that were left out
	Equipment  map[string]equipment `json:"equipment"`          // the fittings, by a container's type
	Profile    model.Profile        `json:"profile,omitempty"`  // the profile that the plan was made under
	Rules      []model.Rule         `json:"rules,omitempty"`    // the rules in force
	Warnings   []warning            `json:"warnings,omitempty"` // the solution's warnings
	Caution    string               `json:"caution,omitempty"`  // a warning for the head of every sheet
}

// OutOfDate is the warning of a plan whose inputs have changed. Every dock sheet repeats it.
const OutOfDate = "this plan is out of date: the cargo, the equipment or the rules were changed after it was packed"

// warning is one of a solution's warnings.
type warning struct {
	Kind    model.WarningKind `json:"kind,omitempty"` // its kind, if it is about a load
	Message string            `json:"message"`        // the warning in words
}

// outcome is the value against the bound. Both are text, as they may pass what a float holds.
type outcome struct {
	Measure   string  `json:"measure"`         // what is measured, such as "cost"
	Value     string  `json:"value"`           // the plan's value
	Bound     string  `json:"bound,omitempty"` // a value that no plan can beat
	Gap       float64 `json:"gap"`             // the difference of the two over the larger
	Maximized bool    `json:"maximized"`       // a greater value is better
	Partial   bool    `json:"partial"`         // some pieces that must go are left out
}

// item is what the page tells of an item.
type item struct {
	ID          string        `json:"id"`                    // the item's id
	Weight      model.Decimal `json:"weight,omitzero"`       // the weight of one piece
	Stop        *int          `json:"stop,omitempty"`        // its place in the order of unloading
	MaxLoad     model.Decimal `json:"maxLoad,omitzero"`      // the weight that may rest on one piece
	Upright     bool          `json:"upright,omitempty"`     // it may not be tipped
	Unstackable bool          `json:"unstackable,omitempty"` // nothing may rest on it
	FloorOnly   bool          `json:"floorOnly,omitempty"`   // it must stand on the floor
	Fragility   int           `json:"fragility,omitempty"`   // nothing less fragile may rest directly on it
	MaxLayers   *int          `json:"maxLayers,omitempty"`   // the most of its pieces that may stand directly on one another
	Group       string        `json:"group,omitempty"`       // its shipment or consignee
	Tags        []string      `json:"tags,omitempty"`        // its tags
	Height      model.Decimal `json:"height"`                // its own height; a piece of another height is tipped
	Pallet      *int          `json:"pallet,omitempty"`      // if it is a pallet, its place in Containers
}

// container is a loaded container or pallet, as the page draws it.
type container struct {
	ID       string            `json:"id"`                // the id of its type
	Type     int               `json:"type"`              // the index of its type
	Size     [3]model.Decimal  `json:"size"`              // its inner sides
	Door     bool              `json:"door,omitempty"`    // it has a door, at the far end of x
	Fill     float64           `json:"fill"`              // packed volume over its volume
	Weight   model.Decimal     `json:"weight"`            // the weight of its cargo
	Payload  model.Decimal     `json:"payload,omitzero"`  // the most that its cargo may weigh
	Cost     model.Decimal     `json:"cost,omitzero"`     // its cost, where the problem has costs
	Billable model.Decimal     `json:"billable,omitzero"` // the weight that its tariff charges for
	Pieces   int               `json:"pieces"`            // how many pieces it holds
	Support  model.Decimal     `json:"support,omitzero"`  // the least share of any box's base that rests on something
	Report   *model.LoadReport `json:"report,omitempty"`  // its load report
	Fixed    []int             `json:"fixed,omitempty"`   // the boxes that the problem holds in place
	Boxes    []byte            `json:"boxes,omitempty"`   // its pieces, as encodeBoxes writes them
	Pallet   *pallet           `json:"pallet,omitempty"`  // set if it is a pallet

	FromAbove bool         `json:"fromAbove,omitempty"` // its steps are layers
	Steps     []steps.Step `json:"steps,omitempty"`     // the steps in which it is loaded
}

// Describe works out the value, the figures and the warnings about loads from the placements. It does not verify the plan.
func Describe(p *model.Problem, s *model.Solution) (*Plan, error) {
	return LayOut(p, verify.Describe(p, s))
}

// LayOut is Describe for a solution that verify.Describe has returned.
func LayOut(p *model.Problem, s *model.Solution) (*Plan, error) {
	containers, pallets := noSteps, noSteps
	if HasSteps(s) {
		containers, pallets = containerSteps, palletSteps
	}
	if len(p.Pallets) > 0 {
		return layOutStages(p, s, containers, pallets)
	}
	return layOutStage(p, s, containers)
}

// layOutStage takes a problem without pallets, and a solution that has its reports.
func layOutStage(p *model.Problem, s *model.Solution, wanted detail) (*Plan, error) {
	scaled, loads, err := toIntegers(p, s)
	if err != nil {
		return nil, err
	}
	score := scaled.Score(&model.Plan{Loads: loads})
	out := &Plan{
		Name:       cmp.Or(p.Name, s.Name),
		Units:      p.Units,
		Decimals:   scaled.LengthDecimals(),
		Outcome:    judge(p, scaled, scaled.UserValue(score.Value), s.Bound),
		Items:      make([]item, len(p.Items)),
		Containers: make([]container, len(loads)),
		Unpacked:   slices.Clone(s.Unpacked),
		Equipment:  map[string]equipment{},
		Profile:    s.Profile,
		Rules:      s.Rules,
	}
	out.Outcome.Partial = s.Status == model.Partial || s.Status == "" && score.Due < scaled.DuePieces()
	for _, text := range s.Warnings {
		if text == OutOfDate {
			out.Caution = "T" + OutOfDate[1:] + "."
		}
		w := warning{model.KindOfWarning(text), text}
		if w.Kind != "" {
			w.Message = strings.TrimPrefix(text, string(w.Kind)+": ")
		}
		w.Message = rounding.Shorten(w.Message)
		out.Warnings = append(out.Warnings, w)
	}
	for i := range out.Unpacked {
		out.Unpacked[i].Reason = rounding.Shorten(out.Unpacked[i].Reason)
	}
	stops := false
	for i := range p.Items {
		it := &p.Items[i]
		out.Items[i] = item{
			ID: scaled.ItemID(i), Weight: it.Weight, Stop: it.Stop, MaxLoad: it.MaxLoad,
			Upright:     scaled.Items[i].Orientations&^model.Upright == 0,
			Unstackable: scaled.Items[i].Unstackable,
			FloorOnly:   it.FloorOnly,
			Fragility:   it.Fragility,
			MaxLayers:   it.MaxLayers,
			Group:       it.Group,
			Tags:        steps.ShownTags(it),
			Height:      scaled.UserLength(scaled.Items[i].Size[model.Z]),
		}
		stops = stops || it.Stop != nil
	}
	var totalWeight int64
	var capacity float64
	for l, load := range loads {
		var weight int64
		var volume model.Uint128
		for _, box := range load.Boxes {
			weight, volume = weight+scaled.Items[box.Item].Weight, volume.Add(box.Size.Volume())
		}
		used, kind := &s.Containers[l], &scaled.Containers[load.Container]
		if _, known := out.Equipment[strconv.Itoa(load.Container)]; !known {
			out.Equipment[strconv.Itoa(load.Container)] = equipmentOf(scaled, kind)
		}
		room := float64(load.Size[model.X]) * float64(load.Size[model.Y]) * float64(load.Size[model.Z])
		out.Containers[l] = container{
			ID:       cmp.Or(used.ID, scaled.ContainerID(load.Container)),
			Type:     load.Container,
			Size:     [3]model.Decimal{used.Length, used.Width, used.Height},
			Door:     stops || kind.Door != (model.Size{}) || kind.Axles != nil || hasDoor(used.ID),
			Fill:     volume.Float64() / max(room, 1),
			Weight:   scaled.UserWeight(weight),
			Cost:     used.Cost,
			Billable: used.BillableWeight,
			Pieces:   len(load.Boxes),
			Support:  used.WeakestSupport,
			Report:   used.Report,
			Fixed:    p.FixedSteps(s, l),
			Boxes:    encodeBoxes(load.Boxes),
		}
		if wanted != noSteps {
			out.Containers[l].addSteps(p, scaled, &loads[l], wanted)
		}
		if load.Container < len(p.Containers) {
			out.Containers[l].Payload = p.Containers[load.Container].MaxWeight
		}
		totalWeight, capacity = totalWeight+weight, capacity+room
	}
	out.Fill, out.Weight = score.Packed.Float64()/max(capacity, 1), scaled.UserWeight(totalWeight)
	return out, nil
}

// hasDoor reports whether id is a preset vehicle or shipping container: one whose open side is its length.
func hasDoor(id string) bool {
	standard, ok := preset.Find(id)
	if !ok {
		return false
	}
	open, err := standard.Container(model.Units{Length: "mm", Weight: "kg"}, model.Strip)
	return err == nil && !open.Length.IsSet()
}

func judge(p *model.Problem, scaled *model.Scaled, value, bound model.Decimal) outcome {
	o := outcome{Value: value.String(), Bound: bound.String(), Maximized: scaled.Objective == model.Knapsack}
	switch scaled.Objective {
	case model.Strip:
		o.Measure = [...]string{"length", "width", "height"}[scaled.OpenAxis()]
	case model.BoundingBox:
		o.Measure = "volume"
	case model.Knapsack:
		if o.Measure = "packed volume"; scaled.Valued {
			o.Measure = "packed value"
		}
	default:
		if o.Measure = "containers"; p.HasCosts() {
			o.Measure = "cost"
		}
	}
	if o.Maximized {
		value, bound = bound, value
	}
	if o.Bound != "" && value.Sign() > 0 {
		distance := new(big.Rat).Sub(value.Rat(), bound.Rat())
		o.Gap, _ = distance.Quo(distance, value.Rat()).Float64()
	}
	return o
}

// longest is the verifier's own limit on a coordinate, so no valid plan passes it.
const longest = 1 << 62

// toIntegers puts the problem and the solution's loads on one grid.
func toIntegers(p *model.Problem, s *model.Solution) (*model.Scaled, []model.Load, error) {
	grid, err := ongrid.Scale(p, ongrid.Decimals(s.Containers), longest)
	if err != nil {
		return nil, nil, err
	}
	const offGrid = "a length is missing, negative, too large or too fine to draw"
	loads := make([]model.Load, len(s.Containers))
	for l, c := range s.Containers {
		size, ok := grid.Size(c.Length, c.Width, c.Height)
		if !ok {
			return nil, nil, model.Invalid(fmt.Sprintf("containers[%d]", l), offGrid)
		}
		// Where a problem has one container, a plan may give it any name.
		kind, known := grid.TypeIndex[c.ID]
		if !known && len(grid.TypeIndex) > 1 {
			return nil, nil, model.Invalid(fmt.Sprintf("containers[%d]", l), "the problem has no container %q", c.ID)
		}
		loads[l] = model.Load{Container: kind, Size: size, Boxes: make([]model.Box, len(c.Placements))}
		for b := range c.Placements {
			at := &c.Placements[b]
			index, known := grid.ItemIndex[at.Item]
			pos, posOK := grid.Size(at.X, at.Y, at.Z)
			size, sizeOK := grid.Size(at.Length, at.Width, at.Height)
			if !known || !posOK || !sizeOK {
				path := fmt.Sprintf("containers[%d].placements[%d]", l, b)
				if !known {
					return nil, nil, model.Invalid(path, "the problem has no item %q", at.Item)
				}
				return nil, nil, model.Invalid(path, offGrid)
			}
			loads[l].Boxes[b] = model.Box{Item: index, Pos: pos, Size: size}
		}
	}
	return grid.Scaled, loads, nil
}
