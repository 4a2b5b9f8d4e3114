package report

import (
	"cmp"
	"io"
	"math/big"
	"slices"
	"strings"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/unit"
)

// Limits that keep the memory of a batch bounded, whatever its orders call their containers and units.
const (
	maxUsedTypes = 1000
	maxUnitSets  = 20
	otherTypes   = "(others)"
)

// Usage adds up what the solutions of a batch cost, weigh and leave empty. As JSON it can be stored and added to later.
type Usage struct {
	// Cost is the sum of the values under the objective bins, in which a container with no cost counts 1.
	Cost model.Decimal `json:"cost"`
	// Measures has one entry, in the units of the first solution, and one more for each set of units that does not convert to those.
	Measures []*Measures `json:"measures"`
}

// Measures are the totals of the solutions whose units convert to one another.
type Measures struct {
	Units model.Units `json:"units"`
	Use
	ByType []*TypeUse `json:"by_container"`
}

// TypeUse is the use of one type of container.
type TypeUse struct {
	ID string `json:"id"`
	Use
}

// Use sums up some loaded containers. Volumes are in the cube of the unit of length.
type Use struct {
	Containers     int           `json:"containers"`
	Pieces         int           `json:"pieces"`
	Weight         model.Decimal `json:"weight"`          // of the cargo
	BillableWeight model.Decimal `json:"billable_weight"` // of the containers that have a tariff
	Volume         model.Decimal `json:"volume"`          // inside the containers
	Void           model.Decimal `json:"void"`            // the part of Volume that no piece takes
}

// UsageOf sums up one solution.
func UsageOf(s *model.Solution) *Usage {
	u := &Usage{Cost: model.Int(0), Measures: []*Measures{{Units: s.Units}}}
	if s.Objective == model.Bins {
		u.Cost = s.Value
	}
	for i := range s.Containers {
		c := &s.Containers[i]
		volume := volumeOf(c.Length, c.Width, c.Height)
		void := new(big.Rat).Set(volume)
		var piece *big.Rat
		for p := range c.Placements {
			// Equal pieces mostly follow one another, and their product is the costly part.
			if at := &c.Placements[p]; p == 0 || at.Item != c.Placements[p-1].Item {
				piece = volumeOf(at.Length, at.Width, at.Height)
			}
			void.Sub(void, piece)
		}
		one := Use{1, len(c.Placements), c.Weight, c.BillableWeight, model.Round(volume, 3*model.MaxDecimals), model.Round(void, 3*model.MaxDecimals)}
		u.Measures[0].add(c.ID, &one, nil, nil)
	}
	return u
}

func volumeOf(length, width, height model.Decimal) *big.Rat {
	v := length.Rat()
	return v.Mul(v, width.Rat()).Mul(v, height.Rat())
}

// Add adds the solutions of another usage, which it leaves as it is.
func (u *Usage) Add(more *Usage) {
	u.Cost = sum(u.Cost, more.Cost, nil)
	for _, m := range more.Measures {
		if m.Containers > 0 {
			u.addMeasures(m)
		}
	}
}

func (u *Usage) addMeasures(more *Measures) {
	for _, m := range u.Measures {
		side, sameLength := factor(unit.Lengths, more.Units.Length, m.Units.Length)
		weight, sameWeight := factor(unit.Weights, more.Units.Weight, m.Units.Weight)
		if !sameLength || !sameWeight && more.weighs() && m.weighs() {
			continue
		}
		if !m.weighs() && more.weighs() {
			m.Units.Weight, weight = more.Units.Weight, nil
		}
		volume := side
		if side != nil {
			volume = new(big.Rat).Mul(side, side)
			volume.Mul(volume, side)
		}
		for _, t := range more.ByType {
			m.add(t.ID, &t.Use, volume, weight)
		}
		return
	}
	if len(u.Measures) < maxUnitSets {
		u.Measures = append(u.Measures, &Measures{Units: more.Units})
		u.addMeasures(more)
	}
}

func (u *Use) weighs() bool { return u.Weight.Sign() > 0 || u.BillableWeight.Sign() > 0 }

// factor returns what converts one unit to another, nil for 1, and whether there is a conversion.
func factor(known unit.Table, from, to string) (*big.Rat, bool) {
	if from == to {
		return nil, true
	}
	a, knowsFrom := known.Find(from)
	b, knowsTo := known.Find(to)
	if !knowsFrom || !knowsTo {
		return nil, false
	}
	return unit.Convert(big.NewRat(1, 1), a, b), true
}

// add counts containers of one type, with factors as for sum.
func (m *Measures) add(id string, more *Use, volume, weight *big.Rat) {
	find := func(id string) int { return slices.IndexFunc(m.ByType, func(t *TypeUse) bool { return t.ID == id }) }
	if len(m.ByType) >= maxUsedTypes && find(id) < 0 {
		id = otherTypes
	}
	if find(id) < 0 {
		m.ByType = append(m.ByType, &TypeUse{ID: id})
	}
	for _, u := range []*Use{&m.Use, &m.ByType[find(id)].Use} {
		u.Containers, u.Pieces = u.Containers+more.Containers, u.Pieces+more.Pieces
		u.Weight, u.BillableWeight = sum(u.Weight, more.Weight, weight), sum(u.BillableWeight, more.BillableWeight, weight)
		u.Volume, u.Void = sum(u.Volume, more.Volume, volume), sum(u.Void, more.Void, volume)
	}
}

// sum returns a + b * factor, in which a nil factor is 1. Only a converted b is rounded.
func sum(a, b model.Decimal, factor *big.Rat) model.Decimal {
	if factor != nil {
		b = model.Round(new(big.Rat).Mul(b.Rat(), factor), 9)
	}
	const half = 1 << 62
	decimals := max(a.Decimals(), b.Decimals())
	x, smallA := a.Scaled(decimals)
	y, smallB := b.Scaled(decimals)
	if smallA && smallB && max(x, y, -x, -y) < half {
		return model.Fixed(x+y, decimals)
	}
	return model.Round(new(big.Rat).Add(a.Rat(), b.Rat()), decimals)
}

// Write prints the use of each type of container, and the totals.
func (u *Usage) Write(w io.Writer) error {
	var out page
	containers := 0
	for _, m := range u.Measures {
		out.line("")
		out.measures(m)
		containers += m.Containers
	}
	// Where each container counts 1, the cost says nothing new.
	if u.Cost.Sign() > 0 && u.Cost.Cmp(model.Int(int64(containers))) != 0 {
		out.line("Total cost: %s.", amount(u.Cost, ""))
	}
	return out.writeTo(w)
}

func (p *page) measures(m *Measures) {
	weight := func(d model.Decimal) string {
		if d.Sign() == 0 {
			return ""
		}
		return amount(model.Round(d.Rat(), 3), m.Units.Weight)
	}
	row := func(label string, u *Use) []string {
		return []string{
			label, count(u.Containers), percent(float64(u.Containers) / float64(m.Containers)), count(u.Pieces),
			percent(1 - u.Void.Float64()/u.Volume.Float64()), readableVolume(u.Void, m.Units.Length), weight(u.Weight), weight(u.BillableWeight),
		}
	}
	types := slices.SortedStableFunc(slices.Values(m.ByType), func(a, b *TypeUse) int { return cmp.Compare(b.Containers, a.Containers) })
	rows := [][]string{{"container", "used", "share", "pieces", "fill", "void", "weight", "billable"}}
	const shown = 3 * maxRows
	for _, t := range types[:min(len(types), shown)] {
		rows = append(rows, row(name(t.ID), &t.Use))
	}
	if len(types) > shown {
		rows = append(rows, []string{"and " + counted(len(types)-shown, "more type")})
	}
	if len(types) > 1 {
		rows = append(rows, row("total", &m.Use))
	}
	p.table("lrrrrrrr", rows)
}

// readableVolume is in litres or cubic feet where the unit is known.
func readableVolume(volume model.Decimal, length string) string {
	from, known := unit.Lengths.Find(length)
	if !known {
		return strings.TrimSpace(amount(model.Round(volume.Rat(), 3), "") + " " + cubed(length))
	}
	side, label := "dm", "l"
	if from.Imperial {
		side, label = "ft", "ft³"
	}
	to, _ := unit.Lengths.Find(side)
	return amount(model.Round(unit.Convert(unit.Convert(unit.Convert(volume.Rat(), from, to), from, to), from, to), 1), label)
}

func cubed(length string) string {
	if length == "" {
		return ""
	}
	return name(length) + "³"
}
