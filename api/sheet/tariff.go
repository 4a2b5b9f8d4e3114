package sheet

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/override"
	"github.com/cubage/cubage/internal/suggest"
	"github.com/cubage/cubage/internal/unit"
)

// Tariff is a carrier's rate table, ready to be given to the containers of any number of problems.
type Tariff struct {
	// Mapping says how the table was read.
	Mapping Mapping

	weight unit.Unit // of the rates; zero if the table names none
	lists  []*rateList
}

// rateList is the rates for one container, or for all that have no list of their own.
type rateList struct {
	container string // empty for all
	rates     []model.Rate
	divisor   divisor
}

// divisor is a volume for each unit of weight. Its units are zero if it names none.
type divisor struct {
	value          model.Decimal
	length, weight unit.Unit
}

// Apply gives the containers of p their rates, in p's units, in place of any tariff that they have.
// It does not change t, and may be called from several goroutines. The error is a *model.InputError.
func (t *Tariff) Apply(p *model.Problem) (warnings []string, err error) {
	source := t.Mapping.Source
	if p.Units.Weight == "" && !override.HasWeights(p) {
		p.Units.Weight = t.weight.Symbol
	}
	weight, known := unit.Weights.Find(p.Units.Weight)
	switch {
	case t.weight.Symbol != "" && !known:
		return nil, model.Invalid(source, "is in %s, but the items have no known unit of weight; give --weight-unit with one of %s", t.weight.Symbol, unit.Weights.Symbols())
	case t.weight.Symbol == "" && known:
		warnings = append(warnings, fmt.Sprintf("%s: the weights name no unit and are taken as %s; if that is wrong, write the unit in the header, as in Up to (kg)", source, weight.Symbol))
	}
	tariffs := map[*rateList]*model.Tariff{}
	for i := range p.Containers {
		c := &p.Containers[i]
		id := cmp.Or(c.ID, fmt.Sprint(i+1))
		list := cmp.Or(t.listFor(id), t.listFor(""))
		switch {
		case list == nil && c.Tariff == nil:
			// Without rates it would travel for nothing, and so be chosen.
			return nil, model.Invalid(source, "has no rates for the container %q; %s. If the columns are zones or services, choose one with --tariff-column",
				id, suggest.Hint(id, t.containers()))
		case list == nil:
			continue
		case tariffs[list] == nil:
			if tariffs[list], err = t.convert(list, p.Units); err != nil {
				return nil, err
			}
		}
		c.Tariff = tariffs[list]
	}
	for _, list := range t.lists {
		if tariffs[list] == nil && list.container != "" {
			warnings = append(warnings, fmt.Sprintf("%s: the rates for %q are not used, since no container has that name", source, clip(list.container)))
		}
	}
	return warnings, nil
}

// listFor finds a container's own list. Case and punctuation count only where they tell two lists apart.
func (t *Tariff) listFor(container string) *rateList {
	at := slices.IndexFunc(t.lists, func(l *rateList) bool { return l.container == container })
	if key := fold(container); at < 0 && key != "" {
		at = slices.IndexFunc(t.lists, func(l *rateList) bool { return fold(l.container) == key })
	}
	if at < 0 {
		return nil
	}
	return t.lists[at]
}

func (t *Tariff) containers() (names []string) {
	for _, list := range t.lists {
		names = append(names, list.container)
	}
	return names
}

func (t *Tariff) convert(list *rateList, units model.Units) (*model.Tariff, error) {
	weight, knowsWeight := unit.Weights.Find(units.Weight)
	length, knowsLength := unit.Lengths.Find(units.Length)
	d := list.divisor
	made := &model.Tariff{Divisor: d.value, Rates: unit.ConvertRates(list.rates, unit.Conversion{From: cmp.Or(t.weight, weight), To: weight, Source: unit.Listed})}
	switch named := d.length.Symbol != ""; {
	case !d.value.IsSet():
	case named && knowsLength && knowsWeight:
		made.Divisor = unit.ConvertDivisor(d.value, unit.Conversion{From: d.length, To: length}, unit.Conversion{From: d.weight, To: weight})
	case named:
		return nil, model.Invalid(t.Mapping.Source, "the divisor is in %s3/%s, but the units of the items are not known; give --unit and --weight-unit", d.length.Symbol, d.weight.Symbol)
	case knowsLength || knowsWeight:
		return nil, model.Invalid(t.Mapping.Source, "the divisor %s needs its unit, as in %[1]s cm3/kg or %[1]s in3/lb", d.value)
	}
	return made, nil
}

var errDivisor = errors.New("is not a volume for each unit of weight, such as 5000 cm3/kg or 139 in3/lb")

// divisor reads a text such as 5000 cm3/kg. usual has the units of one that names none.
func (n *numbers) divisor(c cell, usual divisor) (divisor, error) {
	d := usual
	if length, weight, start, found := volumePerWeight(c.text); found {
		d.length, d.weight, c.text = length, weight, trim(c.text[:start])
	}
	var err error
	if d.value, err = n.bare(c, false); errors.Is(err, errNotNumber) || err == nil && d.value.Sign() <= 0 {
		err = errDivisor
	}
	return d, err
}

// volumePerWeight finds units such as cm3/kg or in³/lb at the end of a text, and where they start.
func volumePerWeight(text string) (length, weight unit.Unit, start int, found bool) {
	volume, per, _ := strings.Cut(strings.TrimRight(text, ")] "), "/")
	volume = strings.TrimRight(volume, " ")
	side := strings.TrimSuffix(strings.TrimSuffix(strings.TrimSuffix(volume, "³"), "3"), "^")
	start = len(strings.TrimRight(side, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"))
	length, isLength := unit.Lengths.Find(side[start:])
	weight, isWeight := unit.Weights.Find(per)
	return length, weight, start, isLength && isWeight && side != volume
}
