package override

import (
	"cmp"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/preset"
)

// Stated is ParseContainer and ParsePallet for a form, whose figures are in the problem's units already.
// They override those of standard, which may be nil. without names the preset's equipment that is turned off.
func Stated(standard *preset.Preset, form model.Pallet, without []string) *Container {
	c := &Container{
		Preset: standard, id: form.ID, quantity: form.Quantity, stackable: form.Stackable,
		amounts: map[string]amount{}, without: without, form: form.Container,
	}
	if standard != nil {
		c.id = cmp.Or(c.id, standard.Name)
	}
	fields := figuresOf(&form.Container)
	fields["deck"] = &form.Deck
	for key, value := range fields {
		if value.IsSet() {
			c.amounts[key] = amount{value: *value}
		}
	}
	return c
}

// figuresOf returns a container's figures by their keys.
func figuresOf(c *model.Container) map[string]*model.Decimal {
	return map[string]*model.Decimal{
		"length": &c.Length, "width": &c.Width, "height": &c.Height, "max_weight": &c.MaxWeight, "tare": &c.Tare, "cost": &c.Cost,
		"outer.length": &c.Outer.Length, "outer.width": &c.Outer.Width, "outer.height": &c.Outer.Height,
		"door.width": &c.Door.Width, "door.height": &c.Door.Height,
		"balance.length": &c.Balance.Length, "balance.width": &c.Balance.Width, "balance.height": &c.Balance.Height,
	}
}
