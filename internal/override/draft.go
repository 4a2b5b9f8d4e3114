package override

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/preset"
)

// Draft is a problem on its way to the engine, with what a problem cannot hold: which of its
// containers are presets, and the warnings so far. Call Finish once its profile is settled.
type Draft struct {
	*model.Problem
	Warnings []string
	// OpenLimit is, for Strip, the preset's real extent along the open side.
	OpenLimit model.Decimal

	presets      map[int]*Container // by position in Containers
	typedPallets []*Container       // by position in Pallets; nil for those of a file
}

// NewDraft starts with a problem as it was read. presets has, by position, the name of the
// preset that each container stands for, and may be shorter than the containers.
func NewDraft(p *model.Problem, presets, warnings []string) *Draft {
	d := &Draft{Problem: p, Warnings: slices.Clone(warnings)}
	own := p.Containers
	p.Containers = nil
	d.AddListed(own, presets)
	return d
}

// ClearContainers removes all containers.
func (d *Draft) ClearContainers() { d.Containers, d.presets = nil, nil }

// AddListed adds containers that are in the problem's units. presets is as for NewDraft.
func (d *Draft) AddListed(containers []model.Container, presets []string) {
	for i, name := range presets[:min(len(presets), len(containers))] {
		if standard, ok := preset.Find(name); ok {
			d.markPreset(len(d.Containers)+i, &Container{Preset: &standard})
		}
	}
	d.Containers = append(d.Containers, containers...)
}

func (d *Draft) markPreset(position int, c *Container) {
	if d.presets == nil {
		d.presets = map[int]*Container{}
	}
	d.presets[position] = c
}

// Add adds a typed container. Beside a preset, weights with no unit get the usual one, with a warning.
func (d *Draft) Add(c *Container) error {
	made, err := c.in(d.Units)
	if err != nil {
		return err
	}
	if c.Preset != nil {
		d.markPreset(len(d.Containers), c)
		d.AssumeWeightUnit()
	}
	d.Containers = append(d.Containers, made)
	return nil
}

// AssumeWeightUnit gives weights that have no unit the usual one, with a warning.
func (d *Draft) AssumeWeightUnit() {
	if d.Units.Weight == "" && HasWeights(d.Problem) {
		d.Units.Weight = preset.UsualWeightUnit(d.Units.Length)
		d.warn("the weights have no unit and are taken as %s against the payload; set the weight unit if that is wrong", d.Units.Weight)
	}
}

func (d *Draft) warn(format string, args ...any) {
	d.Warnings = append(d.Warnings, fmt.Sprintf(format, args...))
}

// OnlyPresets reports whether there are containers, and all of them are presets.
func (d *Draft) OnlyPresets() bool { return len(d.presets) > 0 && len(d.presets) == len(d.Containers) }

// Finish gives the presets their equipment under the freight profile, and their open side under Strip.
func (d *Draft) Finish() error {
	for i := range d.Containers {
		typed, c := d.presets[i], &d.Containers[i]
		if typed == nil {
			continue
		}
		if d.Profile == model.ProfileFreight {
			full, err := typed.Preset.Equipped(d.Units)
			if err != nil {
				return err
			}
			d.equip(c, typed, &full)
		}
		if sides := sidesOf(c); d.Objective == model.Strip && openAxis(c) < 0 {
			open := sides[typed.Preset.OpenAxis()]
			d.OpenLimit, *open = *open, model.Decimal{}
		}
	}
	return d.equipPallets()
}

func sidesOf(c *model.Container) []*model.Decimal {
	return []*model.Decimal{&c.Length, &c.Width, &c.Height}
}

// openAxis returns the first axis that has no side, or -1.
func openAxis(c *model.Container) int {
	return slices.IndexFunc(sidesOf(c), func(side *model.Decimal) bool { return !side.IsSet() })
}

// equip gives c the equipment of the real container, except what the user gave or turned off.
// It warns of what does not suit the objective, or the sides that the user gave.
func (d *Draft) equip(c *model.Container, typed *Container, full *model.Container) {
	wanted := func(name string) bool { return !slices.Contains(typed.without, name) }
	fill := func(field string, own *model.Decimal, usual model.Decimal) {
		if !own.IsSet() && !typed.gives(field) {
			*own = usual
		}
	}
	// change is above 0 for a side that the user made longer or open, and below 0 for a shorter one.
	var change [3]int
	for axis, side := range sidesOf(c) {
		if !side.IsSet() {
			change[axis] = 1
		} else if typed.gives(sideNames[axis]) {
			change[axis] = side.Cmp(*sidesOf(full)[axis])
		}
	}
	var unsuited, unfitting []string
	applies := func(name string, present, fits bool) bool {
		switch {
		case !present || !wanted(name):
		case name != "door" && (d.Objective == model.Strip || d.Objective == model.BoundingBox):
			unsuited = append(unsuited, name)
		case !fits:
			unfitting = append(unfitting, name)
		default:
			return true
		}
		return false
	}

	fill("tare", &c.Tare, full.Tare)
	doorFits := (change[model.Y] <= 0 || typed.gives("door.width")) && (change[model.Z] <= 0 || typed.gives("door.height"))
	if applies("door", full.Door != model.Door{}, doorFits) {
		fill("door.width", &c.Door.Width, full.Door.Width)
		fill("door.height", &c.Door.Height, full.Door.Height)
	}
	if applies("balance", true, true) {
		fill("balance.length", &c.Balance.Length, full.Balance.Length)
		fill("balance.width", &c.Balance.Width, full.Balance.Width)
	}
	if applies("axles", full.Axles != nil && c.Axles == nil, change[model.X] == 0) {
		c.Axles = full.Axles
	}
	if applies("obstacles", full.Obstacles != nil && c.Obstacles == nil, change[model.X] == 0 && change[model.Y] == 0 && belowRoof(full.Obstacles, c.Height)) {
		c.Obstacles = full.Obstacles
	}
	if unsuited != nil {
		d.warn("the freight profile cannot apply the %s of %s under the objective %s; bins and knapsack honour them", listed(unsuited), c.ID, d.Objective)
	}
	if unfitting != nil {
		d.warn("the freight profile cannot apply the %s of %s, since its sides are not the preset's; a problem file can describe the real ones", listed(unfitting), c.ID)
	}
}

// belowRoof takes the obstacles to stand on the floor, as those of presets do.
func belowRoof(obstacles *[]model.Obstacle, height model.Decimal) bool {
	return obstacles == nil || !slices.ContainsFunc(*obstacles, func(o model.Obstacle) bool { return o.Height.Cmp(height) > 0 })
}

func listed(names []string) string {
	last := len(names) - 1
	if last == 0 {
		return names[0]
	}
	return strings.Join(names[:last], ", ") + " and " + names[last]
}

// Annotate puts the draft's warnings first in a solution, and adds one if a strip outgrows its preset.
// It leaves out those that the solution has already.
func (d *Draft) Annotate(s *model.Solution) {
	isKnown := func(warning string) bool { return slices.Contains(s.Warnings, warning) }
	warnings := slices.Clone(d.Warnings)
	if d.OpenLimit.IsSet() && len(d.Containers) == 1 && len(s.Containers) == 1 {
		axis, used := max(0, openAxis(&d.Containers[0])), &s.Containers[0]
		if reached := [3]model.Decimal{used.Length, used.Width, used.Height}[axis]; reached.Cmp(d.OpenLimit) > 0 {
			warnings = append(warnings, fmt.Sprintf("the load needs a %s of %s %s, which passes the %s %[3]s of %[5]s; the objective bins spreads it over several",
				sideNames[axis], reached, d.Units.Length, d.OpenLimit, d.Containers[0].ID))
		}
	}
	if len(warnings) > 0 {
		s.Warnings = append(slices.DeleteFunc(warnings, isKnown), s.Warnings...)
	}
}
