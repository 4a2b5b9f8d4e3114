package sheet

import (
	"errors"
	"math/big"
	"slices"
	"strings"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/unit"
)

// equipment reads a container's door, its limits on fill and balance, and its axles.
func (e entry) equipment(optional *optionalReader, c *model.Container) {
	c.Door = readAdded(optional, e, fieldDoor, entry.door)
	if width := readAdded(optional, e, fieldDoorWidth, entry.doorSide); width.IsSet() {
		c.Door.Width = width
	}
	if height := readAdded(optional, e, fieldDoorHeight, entry.doorSide); height.IsSet() {
		c.Door.Height = height
	}
	c.MaxFill = readAdded(optional, e, fieldMaxFill, entry.maxFill)
	c.Balance = model.Balance{
		Length: readAdded(optional, e, fieldBalanceLength, entry.balance),
		Width:  readAdded(optional, e, fieldBalanceWidth, entry.balance),
		Height: readAdded(optional, e, fieldBalanceHeight, entry.balance),
	}
	for f := fieldFrontAxleX; f <= fieldDriveAxleMinShare; f++ {
		// A wheelbase alone is a fact about the vehicle, and no limit.
		if f != fieldWheelbase && isFilled(e.row.cell(e.table.byField[f]).text) {
			c.Axles = readAdded(optional, e, f, entry.axles)
			break
		}
	}
}

func (e entry) doorSide(f field) model.Decimal {
	side := e.measured(f, false)
	if side.IsSet() && side.Sign() <= 0 {
		e.fail(f, "must be greater than 0, or empty for no limit")
	}
	return side
}

// door reads a width and a height in one cell. A unit after the second stands for both.
func (e entry) door(f field) model.Door {
	c, ok := e.get(f, false)
	if !ok {
		return model.Door{}
	}
	parts := splitSides(c.text)
	if len(parts) != 2 {
		e.fail(f, "%q is not a width and a height, such as 234 x 228; --column container.door= leaves the column out", clip(c.text))
		return model.Door{}
	}
	var sides [2]model.Decimal
	symbol := ""
	for i, part := range slices.Backward(parts) {
		a, err := e.measure(cell{text: strings.TrimSpace(part)}, unit.Lengths)
		if err == nil && a.rat().Sign() == 0 {
			err = errors.New("has a side of 0")
		}
		if !e.check(f, err) {
			return model.Door{}
		}
		if a.unit == "" {
			a.unit = symbol
		}
		sides[i], symbol = e.inPlanUnit(f, a), a.unit
	}
	if e.table.byField[f].order == "hw" {
		return model.Door{Width: sides[1], Height: sides[0]}
	}
	return model.Door{Width: sides[0], Height: sides[1]}
}

// share reads 0.85 or 85%. A bare number above 1 is a percentage too.
func (e entry) share(f field) model.Decimal {
	c, ok := e.get(f, false)
	if !ok {
		return model.Decimal{}
	}
	percent := strings.ContainsAny(c.text, "%％")
	c.text = strings.Trim(plain(c.text), "%± ")
	d, err := e.bare(c, false)
	if !e.check(f, err) {
		return model.Decimal{}
	}
	if percent || d.Cmp(model.Int(1)) > 0 {
		d = model.Round(new(big.Rat).Quo(d.Rat(), big.NewRat(100, 1)), model.MaxDecimals)
	}
	if d.Cmp(model.Int(1)) > 0 {
		e.fail(f, "is more than 100%%")
	}
	return d
}

func (e entry) maxFill(f field) model.Decimal {
	share := e.share(f)
	if share.IsSet() && share.Sign() == 0 {
		e.fail(f, "must be greater than 0, or empty for no limit")
	}
	return share
}

func (e entry) balance(f field) model.Decimal {
	if col := e.table.byField[f]; col != nil && col.namesLength && isFilled(e.row.cell(col).text) {
		e.fail(f, "is a length, but the limit is a share of the container's side, such as 5%%")
		return model.Decimal{}
	}
	share := e.share(f)
	switch {
	case !share.IsSet():
	case f != fieldBalanceHeight && share.Cmp(model.Fixed(5, 1)) > 0:
		e.fail(f, "is more than half of the side, and so no limit on the distance from the middle; write a percentage with its sign, such as 1%%")
	default:
		e.validate(f, model.Container{Balance: model.Balance{Height: share}})
	}
	return share
}

// axles reads all the columns of the axles, which are of use only together. first is one that the row fills in.
func (e entry) axles(first field) *model.Axles {
	axle := func(empty, most, minShare field) model.Axle {
		return model.Axle{Empty: e.measured(empty, false), Max: e.measured(most, false), MinShare: e.share(minShare)}
	}
	axles := &model.Axles{
		Front: axle(fieldFrontAxleEmpty, fieldFrontAxleMax, fieldFrontAxleMinShare),
		Rear:  axle(fieldRearAxleEmpty, fieldRearAxleMax, fieldRearAxleMinShare),
	}
	axles.Front.X, axles.Rear.X = e.position(fieldFrontAxleX), e.position(fieldRearAxleX)
	tractor := model.Tractor{
		FifthWheel: e.measured(fieldFifthWheel, false),
		Steer:      axle(fieldSteerAxleEmpty, fieldSteerAxleMax, fieldSteerAxleMinShare),
		Drive:      axle(fieldDriveAxleEmpty, fieldDriveAxleMax, fieldDriveAxleMinShare),
	}
	if tractor != (model.Tractor{}) {
		tractor.Wheelbase, axles.Tractor = e.measured(fieldWheelbase, false), &tractor
	}
	if !axles.Front.X.IsSet() || !axles.Rear.X.IsSet() {
		e.fail(first, "axle loads need the columns Front axle position and Rear axle position, measured from the front wall")
		return nil
	}
	e.validate(first, model.Container{Axles: axles})
	return axles
}

// position reads a length that may be negative, as that of an axle under the cab.
func (e entry) position(f field) model.Decimal {
	c, ok := e.get(f, false)
	if !ok {
		return model.Decimal{}
	}
	text := plain(c.text)
	// Accounts write a negative number in brackets, or with the sign after it.
	c.text = strings.Trim(text, "-()")
	negative := c.text != text
	a, err := e.measure(c, unit.Lengths)
	if !e.check(f, err) {
		return model.Decimal{}
	}
	if negative {
		a.fraction = new(big.Rat).Neg(a.rat())
	}
	return e.inPlanUnit(f, a)
}

// validate has the model check a container's equipment now, while an optional column can still be left out.
func (e entry) validate(f field, c model.Container) {
	one := model.Int(1)
	p := model.Problem{Objective: e.options.Objective, Items: []model.Item{{Length: one, Width: one, Height: one}}, Containers: []model.Container{c}}
	invalid, ok := errors.AsType[*model.InputError](p.Validate())
	if !ok {
		return
	}
	for _, fault := range invalid.Faults {
		if _, path, _ := strings.Cut(fault.Path, "]."); strings.HasPrefix(path, "axles") || strings.HasPrefix(path, "balance") {
			e.fail(f, "%s: %s", path, fault.Message)
		}
	}
}
