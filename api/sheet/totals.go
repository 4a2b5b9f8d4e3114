package sheet

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"strings"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/unit"
)

// Totals sum up the items that were read, for a person to compare with what they expect.
type Totals struct {
	Lines      int           `json:"lines"`                 // the number of items
	Pieces     int           `json:"pieces"`                // the sum of their quantities
	Volume     model.Decimal `json:"volume,omitzero"`       // the volume of all pieces, rounded
	VolumeUnit string        `json:"volume_unit,omitempty"` // m3 or ft3; unset if the sides have no unit
	Weight     model.Decimal `json:"weight,omitzero"`       // the weight of all pieces, rounded; unset if nothing has a weight
	WeightUnit string        `json:"weight_unit,omitempty"` // the unit of Weight
}

// String spells the totals, as in "2 lines, 100 pieces, 5.625 m3, 1360 kg".
func (t Totals) String() string {
	parts := []string{counted(t.Lines, "line"), counted(t.Pieces, "piece")}
	measure := func(name string, d model.Decimal, symbol string) {
		if d.IsSet() && symbol == "" {
			parts = append(parts, name+" "+d.String())
		} else if d.IsSet() {
			parts = append(parts, d.String()+" "+symbol)
		}
	}
	measure("volume", t.Volume, t.VolumeUnit)
	measure("weight", t.Weight, t.WeightUnit)
	if !t.Weight.IsSet() {
		parts = append(parts, "no weight")
	}
	return strings.Join(parts, ", ")
}

func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// SumItems returns the totals of items that may be unfinished. A figure that is unset or negative counts as 0.
func SumItems(items []model.Item, units model.Units) Totals {
	figure := func(d model.Decimal) float64 { return max(0, d.Float64()) }
	lines := make([]line, len(items))
	for i := range items {
		it := &items[i]
		pieces := min(max(0, *cmp.Or(it.Quantity, new(1))), math.MaxInt32)
		lines[i] = line{pieces: float64(pieces), volume: figure(it.Length) * figure(it.Width) * figure(it.Height), weight: figure(it.Weight)}
	}
	var sum runningTotals
	sum.add([2]string{lengths: units.Length, weights: units.Weight}, lines)
	return *cmp.Or(sum.totals(), &Totals{})
}

// runningTotals adds up the items of a table, which may come order by order.
type runningTotals struct {
	units          [2]string
	mixed          bool // the orders differ in their units
	lines, pieces  int
	volume, weight float64
}

func (s *runningTotals) add(units [2]string, lines []line) {
	s.mixed = s.mixed || s.lines > 0 && units != s.units
	s.units, s.lines = units, s.lines+len(lines)
	for _, l := range lines {
		s.pieces += int(l.pieces)
		s.volume += l.pieces * l.volume
		s.weight += l.pieces * l.weight
	}
}

func (s *runningTotals) totals() *Totals {
	if s.lines == 0 || s.mixed {
		return nil
	}
	t := &Totals{Lines: s.lines, Pieces: s.pieces, Volume: shown(s.volume)}
	if u, ok := unit.Lengths.Find(s.units[lengths]); ok && s.units[lengths] != "" {
		side := "m"
		if u.Imperial {
			side = "ft"
		}
		t.Volume, t.VolumeUnit = shown(s.volume*cube(factor(lengths, u.Symbol, side))), side+"3"
	}
	if s.weight > 0 {
		t.Weight, t.WeightUnit = shown(s.weight), s.units[weights]
	}
	return t
}

// shown rounds a sum to three decimals, or to three digits if it is small.
func shown(value float64) model.Decimal {
	exact := new(big.Rat).SetFloat64(value)
	if exact == nil {
		return model.Decimal{}
	}
	decimals := 3
	for decimals < 12 && value > 0 && value < math.Pow10(2-decimals) {
		decimals++
	}
	return model.Round(exact, decimals)
}
