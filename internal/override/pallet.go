package override

import (
	"fmt"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// palletKeys are the overrides of a pallet.
var palletKeys = []string{
	"id", "cost", "quantity", "length", "width", "height", "max_weight", "tare", "deck", "stackable",
	"balance", "balance.length", "balance.width", "balance.height",
}

// ParsePallet reads the text of a pallet type, as in eur,stackable=true,height=120cm. Its errors quote the text.
func ParsePallet(text string) (*Container, error) {
	c, err := parse(text, "--pallet", palletKeys)
	if err == nil && c.Preset != nil && !c.Preset.IsPallet() {
		return nil, fmt.Errorf("%q: %s is not a pallet; give it as --container", text, c.Preset.Name)
	}
	return c, err
}

// SetPallets replaces the pallet types by those of ParsePallet. A preset has its deck and tare under any profile.
func (d *Draft) SetPallets(all []*Container) error {
	d.Pallets, d.typedPallets = make([]model.Pallet, len(all)), slices.Clone(all)
	for i, c := range all {
		kind := &d.Pallets[i]
		var err error
		if kind.Container, err = c.in(d.Units); err != nil {
			return err
		}
		kind.Stackable = c.stackable
		if c.Preset != nil {
			usual, err := c.Preset.Pallet(d.Units)
			if err != nil {
				return err
			}
			if !c.gives("tare") {
				kind.Tare = usual.Tare
			}
			kind.Deck = usual.Deck
			d.AssumeWeightUnit()
		}
		if c.gives("deck") {
			if kind.Deck, err = c.convert(c.amounts["deck"], d.Units); err != nil {
				return err
			}
		}
	}
	return nil
}

// equipPallets gives the preset pallets their balance windows under the freight profile.
func (d *Draft) equipPallets() error {
	for i, typed := range d.typedPallets {
		if typed.Preset == nil || d.Profile != model.ProfileFreight {
			continue
		}
		full, err := typed.Preset.Equipped(d.Units)
		if err != nil {
			return err
		}
		d.equip(&d.Pallets[i].Container, typed, &full)
	}
	return nil
}
