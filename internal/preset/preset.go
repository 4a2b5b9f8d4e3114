// Package preset holds the standard containers, trailers and pallets.
package preset

import (
	"cmp"
	"math/big"
	"slices"
	"strings"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/unit"
)

// Preset is a standard load space. Real ones differ by maker; these are typical figures.
type Preset struct {
	Name, Description string
	Aliases           []string

	units   model.Units
	sides   [3]float64 // inner
	payload float64
	deck    float64 // the height of an empty pallet; 0 for any other preset
	open    int     // the axis that strip leaves open

	// The equipment, which only the freight profile applies.
	door      [2]float64 // width and height; 0 for a pallet
	tare      float64
	balance   model.Balance
	axles     *model.Axles
	obstacles []model.Obstacle
}

// Find returns the preset with this name or alias, in any case.
func Find(name string) (Preset, bool) {
	name = strings.ToLower(strings.NewReplacer(" ", "", "'", "").Replace(name))
	i := slices.IndexFunc(All, func(p Preset) bool { return p.Name == name || slices.Contains(p.Aliases, name) })
	if i < 0 {
		return Preset{}, false
	}
	return All[i], true
}

// Names lists the presets' names.
func Names() []string {
	names := make([]string, len(All))
	for i, p := range All {
		names[i] = p.Name
	}
	return names
}

// UsualWeightUnit returns the unit of weight that freight has alongside a unit of length.
func UsualWeightUnit(length string) string {
	if u, _ := unit.Lengths.Find(length); u.Imperial {
		return "lb"
	}
	return "kg"
}

// Units returns the units in which the preset's figures are exact.
func (p *Preset) Units() model.Units { return p.units }

// OpenAxis returns the axis that Strip leaves open: a vehicle's length, or a pallet's height.
func (p *Preset) OpenAxis() int { return p.open }

// Container returns the preset's sides and payload in the given units, rounded down where
// the conversion is not exact. For Strip, one side is open.
func (p *Preset) Container(units model.Units, objective model.Objective) (model.Container, error) {
	c := p.bare()
	if objective == model.Strip {
		*[3]*model.Decimal{&c.Length, &c.Width, &c.Height}[p.open] = model.Decimal{}
	}
	return p.convert(c, units)
}

// Equipped returns the preset in the given units, with its door, tare, balance, axles and obstacles.
func (p *Preset) Equipped(units model.Units) (model.Container, error) {
	c := p.bare()
	c.Tare, c.Balance, c.Axles = model.Float(p.tare), p.balance, p.axles
	if p.door != [2]float64{} {
		c.Door = model.Door{Width: model.Float(p.door[0]), Height: model.Float(p.door[1])}
	}
	if p.obstacles != nil {
		c.Obstacles = &p.obstacles
	}
	return p.convert(c, units)
}

// IsPallet reports whether the preset is the room on a pallet.
func (p *Preset) IsPallet() bool { return p.deck > 0 }

// Pallet returns a preset pallet in the given units, with its deck and its equipment.
func (p *Preset) Pallet(units model.Units) (model.Pallet, error) {
	c, err := p.Equipped(units)
	if err != nil {
		return model.Pallet{}, err
	}
	// The deck is what the load leaves of the whole height, so that the two are rounded down together.
	whole, err := p.convert(model.Container{Height: model.Float(p.sides[model.Z] + p.deck)}, units)
	deck := new(big.Rat).Sub(whole.Height.Rat(), c.Height.Rat())
	return model.Pallet{Container: c, Deck: model.Round(deck, model.MaxDecimals)}, err
}

func (p *Preset) bare() model.Container {
	return model.Container{
		ID: p.Name, Length: model.Float(p.sides[0]), Width: model.Float(p.sides[1]), Height: model.Float(p.sides[2]), MaxWeight: model.Float(p.payload),
	}
}

func (p *Preset) convert(c model.Container, units model.Units) (model.Container, error) {
	length, ok := unit.Lengths.Find(units.Length)
	if !ok {
		return model.Container{}, p.unknown("length", units.Length, unit.Lengths, "--unit")
	}
	weight, ok := unit.Weights.Find(cmp.Or(units.Weight, UsualWeightUnit(units.Length)))
	if !ok {
		return model.Container{}, p.unknown("weight", units.Weight, unit.Weights, "--weight-unit")
	}
	ownLength, _ := unit.Lengths.Find(p.units.Length)
	ownWeight, _ := unit.Weights.Find(p.units.Weight)
	return unit.ConvertContainer(c,
		unit.Conversion{From: ownLength, To: length, Source: unit.Typical},
		unit.Conversion{From: ownWeight, To: weight, Source: unit.Typical}), nil
}

func (p *Preset) unknown(quantity, given string, known unit.Table, flag string) error {
	if given == "" {
		return model.Invalid("units."+quantity, "the container %s needs to know the unit of %s; give %s with one of %s", p.Name, quantity, flag, known.Symbols())
	}
	return model.Invalid("units."+quantity, "the container %s cannot be converted to %q; the units known are %s", p.Name, given, known.Symbols())
}
