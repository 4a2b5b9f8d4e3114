package sample

import (
	"fmt"
	"math/big"

	"github.com/cubage/cubage/engine/model"
)

// Palletised returns a random problem of Bins or Knapsack with pallets. The containers of Random become
// the pallet types, and each also gives a vehicle that takes a few such pallets, or sometimes none.
func Palletised(seed int64, spec Spec) *model.Problem {
	p, d := Random(seed, spec), newDice(seed^0x9a11e7)
	tenths := func(n model.Decimal, lo, hi int64) model.Decimal {
		if !n.IsSet() {
			return n
		}
		return model.Round(new(big.Rat).Mul(n.Rat(), big.NewRat(d.between(lo, hi), 10)), n.Decimals()+1)
	}
	for i := range p.Containers {
		c := &p.Containers[i]
		kind := model.Pallet{Container: *c, Deck: tenths(c.Height, 0, 2), Stackable: d.oneIn(2)}
		kind.ID, kind.Tariff, kind.Outer, kind.Cost, kind.Quantity = fmt.Sprint("pallet-", i), nil, model.Sides{}, model.Decimal{}, nil
		if d.oneIn(2) {
			kind.Tare = model.Fixed(d.between(0, 30), 1)
		}
		if spec.Scarce && d.oneIn(4) {
			kind.Quantity = new(d.IntN(4))
		}
		p.Pallets = append(p.Pallets, kind)

		c.Width, c.Height, c.MaxWeight = tenths(c.Width, 10, 25), tenths(c.Height, 10, 26), tenths(c.MaxWeight, 10, 40)
		c.Door = model.Door{Width: tenths(c.Door.Width, 10, 30), Height: tenths(c.Door.Height, 10, 20)}
		if c.Axles == nil {
			c.Length = tenths(c.Length, 10, 35)
		}
	}
	if d.oneIn(2) {
		for i := range p.Items {
			p.Items[i].Loose = d.oneIn(3)
		}
	}
	return p
}
