package report

import (
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// missing returns how many of the unpacked pieces must go. The others are optional.
func missing(p *model.Problem, s *model.Solution) (n int) {
	scaled, err := model.Scale(p, 0)
	if err != nil {
		_, n = pieces(s)
		return n
	}
	optional := map[string]int{}
	for i := range scaled.Items {
		optional[scaled.ItemID(i)] = scaled.Items[i].Quantity - scaled.Due(i)
	}
	for _, u := range s.Unpacked {
		n += max(0, u.Quantity-optional[u.Item])
	}
	return n
}

// leftOut says what makes a plan partial.
func leftOut(p *model.Problem, s *model.Solution) string {
	_, unpacked := pieces(s)
	if !slices.ContainsFunc(p.Items, func(it model.Item) bool { return it.MinQuantity != nil }) {
		return counted(unpacked, "piece")
	}
	return counted(missing(p, s), "piece") + " that must go"
}
