package cartons

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// Orders differ in their decimals, so this package keeps all lengths and weights in millionths of the unit.
const (
	million = 1_000_000
	// largest stands for any amount beyond it. Twice as much still fits 64 bits.
	largest = model.MaxLength * million
)

// millionths rounds a limit down. One that is not set is the largest.
func millionths(d model.Decimal) int64 {
	if !d.IsSet() {
		return largest
	}
	if n, exact := d.Scaled(model.MaxDecimals); exact {
		return min(n, largest)
	}
	r := d.Rat()
	n := new(big.Int).Mul(r.Num(), big.NewInt(million))
	if n.Quo(n, r.Denom()); !n.IsInt64() {
		return largest
	}
	return min(n.Int64(), largest)
}

func decimal(millionths int64) model.Decimal { return model.Fixed(millionths, model.MaxDecimals) }

func sizeOf(length, width, height model.Decimal) model.Size {
	return model.Size{millionths(length), millionths(width), millionths(height)}
}

func insideOf(c *model.Container) model.Size { return sizeOf(c.Length, c.Width, c.Height) }

func containerOf(s model.Size) model.Container {
	return model.Container{Length: decimal(s[model.X]), Width: decimal(s[model.Y]), Height: decimal(s[model.Z])}
}

// volumeOf is in the cube of the unit.
func volumeOf(s model.Size) float64 {
	return float64(s[model.X]) / million * (float64(s[model.Y]) / million) * (float64(s[model.Z]) / million)
}

func surfaceOf(s model.Size) float64 {
	x, y, z := float64(s[model.X]), float64(s[model.Y]), float64(s[model.Z])
	return 2 * (x*y + y*z + z*x)
}

// join returns the smallest size around both.
func join(a, b model.Size) model.Size {
	return model.Size{max(a[model.X], b[model.X]), max(a[model.Y], b[model.Y]), max(a[model.Z], b[model.Z])}
}

// shortestFirst returns the axes in the order of the sides.
func shortestFirst(s model.Size) [3]int {
	axes := [3]int{model.Z, model.Y, model.X}
	slices.SortStableFunc(axes[:], func(a, b int) int { return cmp.Compare(s[a], s[b]) })
	return axes
}

// freedom says how a layout may be turned as a whole, and still keep its rules.
type freedom int

const (
	noTurns freedom = iota
	flatTurns
	allTurns
)

func freedomOf(in *model.Instance) freedom {
	rules := in.Rules()
	if slices.Contains(rules, model.RuleStop) || slices.Contains(rules, model.RuleReach) {
		return noTurns
	}
	free := allTurns
	if slices.ContainsFunc(rules, model.Rule.Stacking) {
		free = flatTurns
	}
	for i := range in.Items {
		shapes := in.Items[i].Shapes()
		for _, s := range shapes {
			if !slices.Contains(shapes, model.Size{s[model.Y], s[model.X], s[model.Z]}) {
				return noTurns
			}
			if !slices.Contains(shapes, model.Size{s[model.X], s[model.Z], s[model.Y]}) {
				free = flatTurns
			}
		}
	}
	return free
}

// turn puts the longer sides first, as far as it may. One size fits another in some
// allowed turn exactly if it does after both are turned.
func (f freedom) turn(s model.Size) model.Size {
	switch f {
	case allTurns:
		axes := shortestFirst(s)
		return model.Size{s[axes[2]], s[axes[1]], s[axes[0]]}
	case flatTurns:
		return model.Size{max(s[model.X], s[model.Y]), min(s[model.X], s[model.Y]), s[model.Z]}
	}
	return s
}
