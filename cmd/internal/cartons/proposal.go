package cartons

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"

	"github.com/cubage/cubage/engine/model"
)

// Proposal is a catalogue, and how it compares with today's. Volumes are inner ones, in the cube of the unit.
type Proposal struct {
	Units   model.Units `json:"units,omitzero"`
	Cartons []Carton    `json:"cartons"` // by rising volume

	Orders   int `json:"orders"`
	Distinct int `json:"distinct"`
	Sampled  int `json:"sampled"`  // orders that the sizes were chosen on
	Measured int `json:"measured"` // orders that were packed into both catalogues

	Today    Totals  `json:"today"`
	Proposed Totals  `json:"proposed"`
	Saving   float64 `json:"saving"` // the share of today's carton volume
	// NoLongerFit counts the measured orders that fit today's cartons, but not the proposed ones. Examples names the first.
	NoLongerFit int      `json:"no_longer_fit"`
	Examples    []string `json:"no_longer_fit_examples,omitempty"`

	Bound       *Bound   `json:"bound"` // nil if the LP gave none
	Interrupted bool     `json:"interrupted,omitempty"`
	Seconds     float64  `json:"seconds"`
	Warnings    []string `json:"warnings,omitempty"`
}

// Carton is a proposed size, with its use by the orders that Totals counts.
type Carton struct {
	model.Container
	Source  Source `json:"source"`
	Parcels int    `json:"parcels"`
}

// Totals add up the measured orders that fit both catalogues.
type Totals struct {
	Parcels int     `json:"parcels"`
	Volume  float64 `json:"volume"`
	Void    float64 `json:"void"` // the share of the volume that is empty
	// Unfit counts the measured orders that this catalogue does not take whole.
	Unfit int `json:"unfit"`

	cargo float64
}

// Bound is the LP's lower bound on the carton volume of the sample. It holds only over the candidate
// sizes, for the parcels into which the proposal splits the sample, and for the fits that were found.
type Bound struct {
	Volume     float64 `json:"volume"`
	Chosen     float64 `json:"chosen"` // the volume of the proposed sizes, on the same terms
	Candidates int     `json:"candidates"`
	LPBackend  string  `json:"lp_backend"`
}

// Catalogue returns the proposed cartons as the containers of a problem.
func (p *Proposal) Catalogue() (containers []model.Container) {
	for _, c := range p.Cartons {
		containers = append(containers, c.Container)
	}
	return containers
}

// describe keeps of each size just what a catalogue file holds, so that the measurement is of that file.
func (d *design) describe(chosen []*carton) *Proposal {
	p := &Proposal{Units: d.history.units, Orders: d.history.total, Distinct: len(d.history.orders), Sampled: d.sampled}
	hasCost := func(c *carton) bool { return c.container.Cost.IsSet() }
	priced := !slices.ContainsFunc(chosen, func(c *carton) bool { return !hasCost(c) })
	ids := uniqueIDs(chosen)
	for _, c := range byVolume(chosen) {
		from, container := &c.container, c.plain(c.size)
		container.ID, container.Tare = ids[c], from.Tare
		if c.source == sourceNew {
			container.Tare = d.tareOf(c.size)
		}
		if priced {
			container.Cost = from.Cost
		}
		p.Cartons = append(p.Cartons, Carton{Container: container, Source: c.source})
	}
	if !priced && (slices.ContainsFunc(chosen, hasCost) || slices.ContainsFunc(d.history.cartons, func(c model.Container) bool { return c.Cost.IsSet() })) {
		d.warn("not every proposed size has a cost, so the catalogue has none, and an order takes the fewest parcels; add your supplier's prices to it")
	}
	for _, c := range slices.Concat(d.history.cartons, d.options.From) {
		if c != (model.Container{ID: c.ID, Length: c.Length, Width: c.Width, Height: c.Height, MaxWeight: c.MaxWeight, Tare: c.Tare, Cost: c.Cost, MaxFill: c.MaxFill}) {
			d.warn("carton %q has more than sides, payload, tare and cost, such as a stock or a tariff; the proposed cartons have none of that, and are measured without it", c.ID)
			break
		}
	}
	if len(chosen) < d.options.Count {
		d.warn("only %d of the %d sizes are proposed, since no further one was found to save anything", len(chosen), d.options.Count)
	}
	return p
}

// uniqueIDs names a new size by its sides. Kept cartons come first in a choice, and so keep their names.
func uniqueIDs(chosen []*carton) map[*carton]string {
	ids, taken := map[*carton]string{}, map[string]bool{}
	for _, c := range chosen {
		name := cmp.Or(c.container.ID, nameOf(c.size))
		ids[c] = name
		for n := 2; taken[ids[c]]; n++ {
			ids[c] = fmt.Sprintf("%s (%d)", name, n)
		}
		taken[ids[c]] = true
	}
	return ids
}

// tareOf estimates the tare of a new size, to three digits, from the weight per area of today's cartons.
func (d *design) tareOf(size model.Size) model.Decimal {
	var weight, area float64
	for i := range d.history.cartons {
		if c := &d.history.cartons[i]; c.Tare.Sign() > 0 {
			weight, area = weight+c.Tare.Float64(), area+surfaceOf(insideOf(c))
		}
	}
	if area == 0 {
		return model.Decimal{}
	}
	tare := weight / area * surfaceOf(size)
	return model.Round(new(big.Rat).SetFloat64(tare), min(max(0, 2-int(math.Floor(math.Log10(tare)))), model.MaxDecimals))
}

// rounded drops the digits that sums of floats get wrong.
func rounded(x float64) float64 {
	short, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'g', 10, 64), 64) // it reads what it wrote
	return short
}
