package workspace

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/override"
	"github.com/cubage/cubage/internal/preset"
	"github.com/cubage/cubage/internal/unit"
)

// maxPresets bounds the work of a check, since a few bytes name a preset and all its figures are converted.
const maxPresets = 500

// fittings are the parts of a preset that can be turned off.
var fittings = []string{"door", "balance", "axles", "obstacles"}

// Preset is a standard container, vehicle or pallet, as the page offers it.
type Preset struct {
	Name        string    `json:"name"`        // the name by which it is chosen
	Description string    `json:"description"` // what it is, in words
	Figures     Equipment `json:"figures"`     // its figures in its own units, with the fittings that the freight profile adds
}

// Presets lists them all.
func Presets() ([]Preset, error) {
	all := make([]Preset, len(preset.All))
	for i, standard := range preset.All {
		full, err := standard.Pallet(standard.Units())
		if err != nil {
			return nil, err
		}
		if !standard.IsPallet() {
			full.Deck = model.Decimal{}
		}
		all[i] = Preset{Name: standard.Name, Description: standard.Description, Figures: Equipment{Units: standard.Units()}}
		mirror(&all[i].Figures, &full, "", nil)
	}
	return all, nil
}

func (c *composer) addEquipment() {
	d := c.draft
	switch n := len(c.in.Containers); {
	case n > model.MaxContainerTypes || len(c.in.Pallets) > model.MaxContainerTypes:
		c.faults.Add("containers", "there are more than 10,000 types of equipment")
		c.unusable = append(c.unusable, "containers")
		return
	case countPresets(c.in.Containers)+countPresets(c.in.Pallets) > maxPresets:
		c.faults.Add("containers", "there are more than %d standard types; remove some", maxPresets)
		c.unusable = append(c.unusable, "containers")
		return
	case n == 0 && d.Objective != model.BoundingBox:
		c.missing.Add("containers", "There is no container or vehicle to load yet.")
	case n > 1 && hasOpenGoal(c.in):
		c.faults.Add("containers", "This goal is for one type of container, and there are %d. Keep one of them, or choose another goal.", n)
		c.unusable = append(c.unusable, "containers")
	}
	if len(c.in.Pallets) > 0 && hasOpenGoal(c.in) {
		c.faults.Add("pallets", "This goal cannot build pallets first. Remove the pallets, or choose another goal.")
	}
	for _, typed := range c.readList("containers", c.in.Containers) {
		c.fail("containers", d.Add(typed))
	}
	if len(c.in.Pallets) > 0 {
		c.fail("pallets", d.SetPallets(c.readList("pallets", c.in.Pallets)))
	}
}

func countPresets(list []Equipment) (n int) {
	for i := range list {
		if list[i].Preset != "" {
			n++
		}
	}
	return n
}

// hasOpenGoal reports whether the goal is the size of one load.
func hasOpenGoal(in *Inputs) bool {
	return in.Objective == model.Strip || in.Objective == model.BoundingBox
}

// readList returns one container for each of the list, even for those that have faults.
func (c *composer) readList(name string, list []Equipment) []*override.Container {
	priced := slices.ContainsFunc(list, func(e Equipment) bool { return e.Cost != "" }) &&
		!slices.ContainsFunc(list, func(e Equipment) bool { return e.Tariff != nil })
	all, ids := make([]*override.Container, len(list)), idsOf(list)
	for i, e := range list {
		path := fmt.Sprintf("%s[%d]", name, i)
		e.ID = ids[i]
		all[i] = c.read(path, &e, name == "pallets")
		if priced && e.Cost == "" {
			c.missing.Add(path+".cost", "give a price for every type, or for none")
		}
		if priced && list[0].Cost == "" && !strings.HasPrefix(string(e.Cost), "-") {
			c.reworded = append(c.reworded, path+".cost") // the engine would blame those that differ from the first
		}
	}
	return all
}

// idsOf names a preset that has no name of its own after the preset, with a number if that is taken.
func idsOf(list []Equipment) []string {
	ids, taken, last := make([]string, len(list)), map[string]bool{}, map[string]int{}
	for i := range list {
		ids[i], taken[list[i].ID] = list[i].ID, true
	}
	for i := range list {
		name := list[i].Preset
		if ids[i] != "" || name == "" {
			continue
		}
		for taken[ids[i]] {
			last[name]++
			ids[i] = name
			if last[name] > 1 {
				ids[i] = fmt.Sprintf("%s (%d)", name, last[name])
			}
		}
		taken[ids[i]] = true
	}
	return ids
}

// read returns the equipment in the cargo's units.
func (c *composer) read(path string, e *Equipment, isPallet bool) *override.Container {
	var form model.Pallet
	mirror(&form, e, path, &c.faults)
	if len(e.Obstacles) == 0 {
		form.Obstacles = nil
	}
	if !isPallet && (e.Deck != "" || e.Stackable) {
		c.faults.Add(path, "only a pallet has a deck, or can be stacked")
	}
	if slices.ContainsFunc(e.Without, func(name string) bool { return !slices.Contains(fittings, name) }) {
		c.faults.Add(path+".without", "only the door, the balance, the axles and the obstacles can be turned off")
	}
	standard, known := preset.Find(e.Preset)
	switch {
	case e.Preset != "" && !known:
		c.faults.Add(path+".preset", "%.40q is not a standard type that this server knows", e.Preset)
	case known && isPallet && !standard.IsPallet():
		c.faults.Add(path+".preset", "%s is not a pallet", standard.Name)
	case !c.convert(path, &form, e, known):
	case !known:
		return override.Stated(nil, form, nil)
	default:
		c.completeAxles(form.Axles, &standard)
		return override.Stated(&standard, form, e.Without)
	}
	c.unusable = append(c.unusable, path)
	return override.Stated(nil, form, nil)
}

// convert takes a form's figures to the cargo's units, and reports whether it could.
func (c *composer) convert(path string, form *model.Pallet, e *Equipment, isPreset bool) bool {
	d := c.draft
	length, ok := c.conversion(path, "length", unit.Lengths, e.Units.Length, d.Units.Length, isPreset)
	if !ok {
		return false
	}
	if e.Units.Weight != "" {
		d.AssumeWeightUnit()
	}
	to := cmp.Or(d.Units.Weight, preset.UsualWeightUnit(d.Units.Length))
	weight, ok := c.conversion(path, "weight", unit.Weights, e.Units.Weight, to, isPreset)
	if !ok {
		return false
	}
	// Rounding would make a figure that repeats the preset's differ from it.
	unsetUsual(&form.Container, e.Preset, model.Units{Length: cmp.Or(e.Units.Length, d.Units.Length), Weight: cmp.Or(e.Units.Weight, to)})
	form.Container = unit.ConvertContainer(form.Container, length, weight)
	form.Deck = length.Up(form.Deck)
	return true
}

// conversion leads from the unit of some equipment to the cargo's. A preset needs that to be a known one.
func (c *composer) conversion(path, quantity string, known unit.Table, from, to string, isPreset bool) (unit.Conversion, bool) {
	from = cmp.Or(from, to)
	if from == to && !isPreset {
		return unit.Conversion{}, true
	}
	target, ok := known.Find(to)
	if to == "" || !ok {
		at := "units." + quantity
		if !slices.ContainsFunc(c.missing.Faults, func(fault model.Fault) bool { return fault.Path == at }) {
			c.missing.Add(at, "Choose the cargo's unit of %s, so that it can be compared with the equipment.", quantity)
		}
		return unit.Conversion{}, false
	}
	source, ok := known.Find(from)
	if !ok {
		c.faults.Add(path+".units."+quantity, "%.40q is not one of %s", from, known.Symbols())
	}
	return unit.Conversion{From: source, To: target, Source: unit.Listed}, ok
}

// unsetUsual unsets the sides and the payload that are those of the named preset, if there is one.
func unsetUsual(c *model.Container, name string, units model.Units) {
	standard, known := preset.Find(name)
	if !known {
		return
	}
	usual, err := standard.Container(units, model.Bins)
	if err != nil {
		return
	}
	eachFigure(c, &usual, func(own, usual *model.Decimal) {
		if usual.IsSet() && own.Cmp(*usual) == 0 {
			*own = model.Decimal{}
		}
	})
}

// completeAxles gives axles that are stated in part the rest of their figures from the preset.
func (c *composer) completeAxles(axles *model.Axles, standard *preset.Preset) {
	full, err := standard.Equipped(c.draft.Units)
	if err != nil || axles == nil || full.Axles == nil {
		return
	}
	if full.Axles.Tractor != nil && axles.Tractor == nil {
		axles.Tractor = &model.Tractor{}
	}
	eachFigure(axles, full.Axles, func(own, usual *model.Decimal) { *own = cmp.Or(*own, *usual) })
}

// finishEquipment fits out the presets. Under Strip it opens the length of a container that has all its sides.
func (c *composer) finishEquipment() {
	d := c.draft
	c.fail("containers", d.Finish())
	if d.Objective != model.Strip || len(d.Containers) != 1 {
		return
	}
	only := &d.Containers[0]
	if only.Length.Sign() > 0 && only.Width.IsSet() && only.Height.IsSet() {
		d.OpenLimit, only.Length = only.Length, model.Decimal{}
	}
	if d.OpenLimit.IsSet() && d.OpenLimit.Sign() <= 0 {
		c.faults.Add("containers[0]."+sideNames[openAxis(only)], "must be greater than 0, not %s", d.OpenLimit)
	}
	open := 0
	for axis, side := range []model.Decimal{only.Length, only.Width, only.Height} {
		if side.IsSet() {
			continue
		}
		open++
		if open > 1 {
			c.missing.Add("containers[0]."+sideNames[axis], "is missing")
		}
	}
	c.reworded = append(c.reworded, "containers[0]")
}
