package sheet

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

func (c *converter) items(list *List, t *table, rows []row) {
	var excluded exclusions
	c.rowItems(list, t, rows, &excluded)
	excluded.apply(list)
	c.checkReading(list, t, rows)
}

// rowItems reads each row by itself, and leaves what keeps items apart in excluded.
func (c *converter) rowItems(list *List, t *table, rows []row, excluded *exclusions) {
	list.Problem.Items = slices.Grow(list.Problem.Items, len(rows))
	list.items.table = t
	taken := make(map[string]bool, len(rows))
	optional := newOptionalReader(c, t, rows)
	for _, r := range rows {
		if c.options.meter.check() != nil {
			return
		}
		e := entry{c, t, r}
		t.itemsRead = len(list.Problem.Items)
		if !e.usable() {
			continue
		}
		quantity := e.whole(fieldQuantity, true)
		if quantity != nil && *quantity == 0 {
			t.skip(r.number, r.number, "quantity 0")
			continue
		}
		sides := e.sides(true)
		item := model.Item{
			ID: e.id(taken, ""), Length: sides[0], Width: sides[1], Height: sides[2], Quantity: quantity, Weight: e.weight(quantity),
			Value: e.money(fieldValue), Stackable: e.stackable(optional),
		}
		item.MaxLoad = readAdded(optional, e, fieldMaxLoad, entry.optionalMeasure)
		item.Stop = readAdded(optional, e, fieldStop, func(e entry, f field) *int { return e.whole(f, false) })
		item.FloorOnly = readAdded(optional, e, fieldFloorOnly, entry.yes)
		item.Fragility = readAdded(optional, e, fieldFragility, entry.fragility)
		item.MaxLayers = readAdded(optional, e, fieldMaxLayers, entry.countLimit)
		item.Loose = readAdded(optional, e, fieldLoose, entry.yes)
		e.shipping(optional, &item)
		excluded.add(optional, e, len(list.Problem.Items))
		e.orient(optional, &item)
		list.Problem.Items, list.items.rows = append(list.Problem.Items, item), append(list.items.rows, r.number)
	}
	list.Warnings = append(list.Warnings, optional.warnings()...)
	list.Warnings = append(list.Warnings, t.workbookWarnings(rows)...)
	list.Warnings = append(list.Warnings, t.unusedWarnings(rows, c.options)...)
	if len(rows) > 0 {
		list.Row = rows[0].number
	}
}

func (c *converter) containers(list *List, t *table, rows []row) {
	list.containers.table = t
	taken := map[string]bool{}
	optional := newOptionalReader(c, t, rows)
	for _, r := range rows {
		if c.options.meter.check() != nil {
			return
		}
		e := entry{c, t, r}
		if !e.usable() {
			continue
		}
		container := e.shape()
		list.Presets = append(list.Presets, container.ID)
		container.ID = e.id(taken, container.ID)
		container.MaxWeight = cmp.Or(e.measured(fieldMaxWeight, false), container.MaxWeight)
		container.Cost, container.Quantity = e.money(fieldCost), e.whole(fieldQuantity, false)
		container.Tare = readAdded(optional, e, fieldTare, entry.optionalMeasure)
		container.Outer = e.outer(optional)
		e.equipment(optional, &container)
		list.Problem.Containers, list.containers.rows = append(list.Problem.Containers, container), append(list.containers.rows, r.number)
	}
	list.Warnings = append(list.Warnings, optional.warnings()...)
	list.Warnings = append(list.Warnings, t.workbookWarnings(rows)...)
	list.Warnings = append(list.Warnings, t.unusedWarnings(rows, c.options)...)
}

// shape returns the row's preset, or a container with the row's sides and no id.
func (e entry) shape() model.Container {
	if e.table.onlyPresets || e.table.namesPreset(e.row) {
		return e.preset()
	}
	if e.row.cell(e.table.byField[fieldPreset]).text != "" {
		e.table.count("the row gives sides, so its preset is not used", e.row.number)
	}
	sides := e.sides(false)
	return model.Container{Length: sides[0], Width: sides[1], Height: sides[2]}
}

func (e entry) optionalMeasure(f field) model.Decimal { return e.measured(f, false) }

// fragility reads a level, or yes for 1 and no for 0.
func (e entry) fragility(f field) int {
	if text := e.row.cell(e.table.byField[f]).text; text == "" || !isDigit(text[0]) {
		if e.yes(f) {
			return 1
		}
		return 0
	}
	level := *cmp.Or(e.whole(f, false), new(0))
	if level > maxFragility {
		e.fail(f, "%d is not from 0 to 1,000,000", level)
	}
	return level
}

const maxFragility = 1_000_000

func (e entry) countLimit(f field) *int {
	most := e.whole(f, false)
	if most != nil && *most < 1 {
		e.fail(f, "must be at least 1, or empty for no limit")
	}
	return most
}

func (e entry) weight(quantity *int) model.Decimal {
	f := fieldWeight
	if e.table.byField[f] == nil {
		f = fieldTotalWeight
	}
	weight := e.measured(f, false)
	switch {
	case e.table.byField[f] == nil:
	case !weight.IsSet():
		e.table.count("no weight, taken as 0", e.row.number)
	case f == fieldTotalWeight && quantity != nil:
		// Rounded up, so that the pieces never weigh less than the row.
		millionths := new(big.Rat).Mul(weight.Rat(), big.NewRat(1e6, int64(*quantity)))
		n, rest := new(big.Int).QuoRem(millionths.Num(), millionths.Denom(), new(big.Int))
		return model.Round(new(big.Rat).SetFrac(n.Add(n, big.NewInt(int64(rest.Sign()))), big.NewInt(1e6)), 6)
	}
	return weight
}
