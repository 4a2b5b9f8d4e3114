package unit

import (
	"math/big"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// ConvertRates returns a tariff's rates in another unit of weight. None comes to reach further.
func ConvertRates(rates []model.Rate, weight Conversion) []model.Rate {
	converted := slices.Clone(rates)
	for i := range converted {
		converted[i].UpTo = weight.down(converted[i].UpTo)
	}
	return converted
}

// ConvertDivisor returns a volume for each unit of weight in other units. An unset one stays unset.
func ConvertDivisor(divisor model.Decimal, length, weight Conversion) model.Decimal {
	if !divisor.IsSet() || length.From == length.To && weight.From == weight.To {
		return divisor
	}
	exact, side := divisor.Rat(), length.factor()
	for range 3 {
		exact.Mul(exact, side)
	}
	// Even in m³/g, this keeps 12 digits.
	return model.Round(exact.Quo(exact, weight.factor()), 18)
}

func (c Conversion) factor() *big.Rat {
	if c.From == c.To {
		return big.NewRat(1, 1)
	}
	return Convert(big.NewRat(1, 1), c.From, c.To)
}
