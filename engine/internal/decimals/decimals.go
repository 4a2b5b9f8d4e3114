// Package decimals has the arithmetic on lengths and weights that is done before a problem is scaled.
package decimals

import (
	"math/big"

	"github.com/cubage/cubage/engine/model"
)

// Least returns the lesser of two numbers.
func Least(a, b model.Decimal) model.Decimal {
	if b.Cmp(a) < 0 {
		return b
	}
	return a
}

// Minus returns a - b, as RoundDown gives it.
func Minus(a, b model.Decimal) model.Decimal { return RoundDown(new(big.Rat).Sub(a.Rat(), b.Rat())) }

// RoundDown rounds to the finest grid of lengths and weights.
func RoundDown(r *big.Rat) model.Decimal {
	grid := model.Fixed(1, -model.MaxDecimals).Rat().Num()
	steps := new(big.Int).Mul(r.Num(), grid)
	return model.Round(new(big.Rat).SetFrac(steps.Div(steps, r.Denom()), grid), model.MaxDecimals)
}
