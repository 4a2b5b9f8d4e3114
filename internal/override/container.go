package override

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/preset"
	"github.com/cubage/cubage/internal/suggest"
	"github.com/cubage/cubage/internal/unit"
)

// Container is a container as a user types it: a preset or LxWxH, and then any overrides,
// as in 40hc,cost=3050,max_weight=21t.
type Container struct {
	Preset *preset.Preset // nil for LxWxH

	text      string
	flag      string // that it was typed for
	stackable bool   // of a pallet
	id        string
	quantity  *int
	amounts   map[string]amount // by the name of the field
	without   []string          // the preset's equipment that the user turned off
	form      model.Container   // for what a form can state and a text cannot
}

// amount is a number as typed. It is unset for an open side, and has no unit if it is in the plan's.
type amount struct {
	value model.Decimal
	unit  unit.Unit
}

var (
	sideNames = []string{"length", "width", "height"}
	keys      = []string{
		"id", "cost", "quantity", "length", "width", "height", "max_weight", "tare",
		"door", "door.width", "door.height", "balance", "balance.length", "balance.width", "balance.height", "axles", "obstacles",
		"outer", "outer.length", "outer.width", "outer.height",
	}
	keySynonyms = map[string]string{"name": "id", "price": "cost", "qty": "quantity", "stock": "quantity", "payload": "max_weight", "weight": "max_weight"}
)

// ErrUnknownContainer is the error of a text that starts with neither a preset nor LxWxH.
var ErrUnknownContainer = errors.New("is not LxWxH: three sides above 0, such as 120x80x95.5 or 120x80x95.5cm, or 120x80x? with one open; nor is it one of " +
	strings.Join(preset.Names(), ", "))

// ParseContainer reads the text of a container. Its errors quote the text.
func ParseContainer(text string) (*Container, error) { return parse(text, "--container", keys) }

func parse(text, flag string, keys []string) (*Container, error) {
	parts := strings.Split(text, ",")
	c := &Container{text: text, flag: flag, amounts: map[string]amount{}}
	if standard, ok := preset.Find(parts[0]); ok {
		c.Preset, c.id = &standard, standard.Name
	} else if sides, ok := parseSides(parts[0], 3); ok {
		c.amounts = map[string]amount{"length": sides[0], "width": sides[1], "height": sides[2]}
	} else {
		return nil, fmt.Errorf("%q %w", text, ErrUnknownContainer)
	}
	var seen []string
	for _, part := range parts[1:] {
		key, value, ok := strings.Cut(part, "=")
		key, value = strings.ToLower(strings.TrimSpace(key)), strings.TrimSpace(value)
		switch {
		case !ok || value == "":
			return nil, fmt.Errorf("%q: %q is not KEY=VALUE, such as cost=3050; write numbers with no comma in them", text, part)
		case !slices.Contains(keys, key):
			return nil, fmt.Errorf("%q: there is no key %q; %s", text, key, suggest.Hint(cmp.Or(keySynonyms[key], key), keys))
		case slices.Contains(seen, key):
			return nil, fmt.Errorf("%q: %s is given twice", text, key)
		}
		seen = append(seen, key)
		if want := c.set(key, value); want != "" {
			return nil, fmt.Errorf("%q: %s must be %s, not %q", text, key, want, value)
		}
	}
	return c, nil
}

// set applies one override. If the value does not suit the key, it says what would.
func (c *Container) set(key, value string) (want string) {
	a, ok := parseAmount(value, unitsOf(key))
	ok = ok && a.value.IsSet() && a.value.Sign() >= 0
	isShare := ok && a.value.Cmp(model.Int(1)) <= 0
	switch key {
	case "id":
		c.id = value
		return ""
	case "quantity":
		n, err := strconv.Atoi(value)
		c.quantity = &n
		return unless(err == nil && n >= 0, "a whole number of 0 or more")
	case "stackable":
		value = strings.ToLower(value)
		c.stackable = value == "true" || value == "yes"
		return unless(c.stackable || value == "false" || value == "no", "true or false")
	case "axles", "obstacles":
		c.without = append(c.without, key)
		return unless(value == "none", "none (a problem file can describe others)")
	case "door", "balance":
		if value == "none" {
			c.without = append(c.without, key)
			return ""
		}
	}
	switch key {
	case "door":
		sides, ok := parseSides(value, 2)
		c.amounts["door.width"], c.amounts["door.height"] = sides[0], sides[1]
		return unless(ok, "WIDTHxHEIGHT, such as 234x228cm, or none")
	case "outer":
		sides, ok := parseSides(value, 3)
		c.amounts["outer.length"], c.amounts["outer.width"], c.amounts["outer.height"] = sides[0], sides[1], sides[2]
		return unless(ok, "LxWxH, such as 31x22x11cm")
	case "balance":
		c.amounts["balance.length"], c.amounts["balance.width"] = a, a
		return unless(isShare, "a share from 0 to 1 (5 % is 0.05), or none")
	}
	c.amounts[key] = a
	switch key {
	case "cost":
		return unless(ok, "a number of 0 or more, with no currency")
	case "deck":
		return unless(ok, "a length of 0 or more, such as 144mm")
	case "max_weight", "tare":
		return unless(ok, "a weight of 0 or more, such as 21000 or 21t")
	case "balance.length", "balance.width", "balance.height":
		return unless(isShare, "a share from 0 to 1 (5 % is 0.05)")
	}
	return unless(ok && a.value.Sign() > 0 || value == "?", "a length above 0, such as 250 or 2.5m, or ? for no limit")
}

func unless(ok bool, want string) string {
	if ok {
		return ""
	}
	return want
}

// unitsOf returns the units that a key takes, which may be none.
func unitsOf(key string) unit.Table {
	switch {
	case key == "max_weight" || key == "tare":
		return unit.Weights
	case key == "deck" || slices.Contains(sideNames, strings.TrimPrefix(strings.TrimPrefix(key, "door."), "outer.")):
		return unit.Lengths
	}
	return nil
}

// parseAmount reads a number, a ? or nothing, and then one of the known units or none.
func parseAmount(text string, known unit.Table) (a amount, ok bool) {
	end := strings.LastIndexAny(text, "0123456789?") + 1
	number, name := strings.TrimSpace(text[:end]), strings.TrimSpace(text[end:])
	if name != "" {
		if a.unit, ok = known.Find(name); !ok {
			return a, false
		}
	}
	if number == "" || number == "?" {
		return a, true
	}
	var err error
	a.value, err = model.ParseDecimal(number)
	return a, err == nil
}

// parseSides reads n lengths with an x between them. A unit after the last stands for all that have none.
func parseSides(text string, n int) (sides []amount, ok bool) {
	parts := strings.Split(strings.NewReplacer("X", "x", "×", "x", "*", "x").Replace(text), "x")
	sides = make([]amount, n)
	if len(parts) != n {
		return sides, false
	}
	for i := n - 1; i >= 0; i-- {
		side, ok := parseAmount(parts[i], unit.Lengths)
		if !ok || side.value.IsSet() && side.value.Sign() <= 0 {
			return sides, false
		}
		sides[i] = amount{side.value, cmp.Or(side.unit, sides[n-1].unit)}
	}
	// In 120cmx80x? the unit of the 80 would be a guess.
	named := slices.ContainsFunc(sides, func(a amount) bool { return a.unit.Symbol != "" })
	bare := slices.ContainsFunc(sides, func(a amount) bool { return a.value.IsSet() && a.unit.Symbol == "" })
	return sides, !named || !bare
}

// ID returns the id that the container will have, or "" if that is its position.
func (c *Container) ID() string { return c.id }

// NeedsUnit reports whether the container can be used only with items whose unit of length is known.
func (c *Container) NeedsUnit() bool {
	for _, a := range c.amounts {
		if _, isLength := unit.Lengths.Find(a.unit.Symbol); isLength {
			return true
		}
	}
	return c.Preset != nil
}

func (c *Container) gives(field string) bool {
	_, given := c.amounts[field]
	return given
}

// in returns the container in the given units, without the equipment that a profile adds.
func (c *Container) in(units model.Units) (made model.Container, err error) {
	if c.Preset != nil {
		if made, err = c.Preset.Container(units, model.Bins); err != nil {
			return made, err
		}
		units.Weight = cmp.Or(units.Weight, preset.UsualWeightUnit(units.Length))
	}
	made.ID, made.Quantity = c.id, c.quantity
	made.Axles, made.Obstacles, made.MaxFill, made.Tariff = c.form.Axles, c.form.Obstacles, c.form.MaxFill, c.form.Tariff
	fields := figuresOf(&made)
	for _, key := range keys {
		if c.gives(key) {
			if *fields[key], err = c.convert(c.amounts[key], units); err != nil {
				return made, err
			}
		}
	}
	return made, nil
}

func (c *Container) convert(a amount, units model.Units) (model.Decimal, error) {
	if a.unit.Symbol == "" || !a.value.IsSet() {
		return a.value, nil
	}
	known, name, flag := unit.Lengths, units.Length, "--unit"
	if slices.Contains(unit.Weights, a.unit) {
		known, name, flag = unit.Weights, units.Weight, "--weight-unit"
	}
	to, ok := known.Find(name)
	if !ok {
		return a.value, model.Invalid(c.flag, "%s is in %s, but the unit of the items is not known; give %s with one of %s", c.text, a.unit.Symbol, flag, known.Symbols())
	}
	return unit.ConvertLimit(a.value, a.unit, to, unit.Typed), nil
}
