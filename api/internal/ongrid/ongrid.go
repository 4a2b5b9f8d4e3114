// Package ongrid puts a solution's lengths and names into its problem's integers, whether or not the plan is valid.
// The verifier has its own reading, which shares nothing with this one.
package ongrid

import "github.com/cubage/cubage/engine/model"

// Problem is a scaled problem that can look up what a solution names.
type Problem struct {
	*model.Scaled
	ItemIndex, TypeIndex map[string]int // by id

	longest int64
}

// Decimals returns the most decimals that any length of these containers has.
func Decimals(containers []model.LoadedContainer) (n int) {
	for _, c := range containers {
		n = max(n, c.Length.Decimals(), c.Width.Decimals(), c.Height.Decimals())
		for i := range c.Placements {
			at := &c.Placements[i]
			n = max(n, at.X.Decimals(), at.Y.Decimals(), at.Z.Decimals(), at.Length.Decimals(), at.Width.Decimals(), at.Height.Decimals())
		}
	}
	return n
}

// Scale is model.Scale. Size will refuse a length past longest, which is in integers.
func Scale(p *model.Problem, decimals int, longest int64) (*Problem, error) {
	scaled, err := model.Scale(p, decimals)
	if err != nil {
		return nil, err
	}
	g := &Problem{Scaled: scaled, ItemIndex: make(map[string]int, len(scaled.Items)), TypeIndex: map[string]int{}, longest: longest}
	for i := range scaled.Items {
		g.ItemIndex[scaled.ItemID(i)] = i
	}
	for t := range scaled.Containers {
		g.TypeIndex[scaled.ContainerID(t)] = t
	}
	return g, nil
}

// Size returns three lengths as integers. It fails for one that is missing, negative, too long or too fine.
func (g *Problem) Size(x, y, z model.Decimal) (size model.Size, ok bool) {
	for axis, d := range [3]model.Decimal{x, y, z} {
		size[axis], ok = d.Scaled(g.LengthDecimals())
		if !ok || !d.IsSet() || size[axis] < 0 || size[axis] > g.longest {
			return size, false
		}
	}
	return size, true
}
