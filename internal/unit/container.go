package unit

import (
	"math/big"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// Conversion takes amounts from one unit to another. The zero value leaves them as they are.
type Conversion struct {
	From, To Unit
	Source   Source
}

func (c Conversion) down(d model.Decimal) model.Decimal {
	if c.From == c.To {
		return d
	}
	return ConvertLimit(d, c.From, c.To, c.Source)
}

// Up converts an amount that must not shrink.
func (c Conversion) Up(d model.Decimal) model.Decimal {
	lower := c.down(d)
	if c.From == c.To || !d.IsSet() || lower.Rat().Cmp(Convert(d.Rat(), c.From, c.To)) >= 0 {
		return lower
	}
	return add(lower, model.Fixed(1, c.Source.decimals()), 1)
}

// add returns a + sign * b.
func add(a, b model.Decimal, sign int64) model.Decimal {
	sum := new(big.Rat).Mul(b.Rat(), big.NewRat(sign, 1))
	return model.Round(sum.Add(sum, a.Rat()), max(a.Decimals(), b.Decimals()))
}

// ConvertContainer returns a copy of c in other units. Sides, doors and limits on weight never grow,
// and obstacles and empty axle loads never shrink. The tare, which helps the balance, never grows.
// An axle's position has no safe side, and is rounded towards the front wall.
func ConvertContainer(c model.Container, length, weight Conversion) model.Container {
	c.Length, c.Width, c.Height = length.down(c.Length), length.down(c.Width), length.down(c.Height)
	c.Door = model.Door{Width: length.down(c.Door.Width), Height: length.down(c.Door.Height)}
	c.MaxWeight, c.Tare = weight.down(c.MaxWeight), weight.down(c.Tare)
	c.Outer = model.Sides{Length: length.down(c.Outer.Length), Width: length.down(c.Outer.Width), Height: length.down(c.Outer.Height)}
	if t := c.Tariff; t != nil {
		c.Tariff = &model.Tariff{Divisor: ConvertDivisor(t.Divisor, length, weight), Rates: ConvertRates(t.Rates, weight)}
	}
	if c.Axles != nil {
		c.Axles = convertAxles(*c.Axles, length, weight)
	}
	if c.Obstacles != nil {
		c.Obstacles = new(convertObstacles(*c.Obstacles, &c, length))
	}
	return c
}

func convertAxles(a model.Axles, length, weight Conversion) *model.Axles {
	axles := []*model.Axle{&a.Front, &a.Rear}
	if a.Tractor != nil {
		t := *a.Tractor
		t.Wheelbase, t.FifthWheel = length.down(t.Wheelbase), length.down(t.FifthWheel)
		a.Tractor, axles = &t, append(axles, &t.Steer, &t.Drive)
	}
	for _, axle := range axles {
		axle.X, axle.Empty, axle.Max = length.down(axle.X), weight.Up(axle.Empty), weight.down(axle.Max)
	}
	return &a
}

// convertObstacles rounds outwards, as far as the walls of the converted container. Where one
// stackable obstacle starts at the end of another, both round that edge down, since their tops may not overlap.
func convertObstacles(obstacles []model.Obstacle, converted *model.Container, length Conversion) []model.Obstacle {
	result := slices.Clone(obstacles)
	if length.From == length.To {
		return result
	}
	for i := range result {
		for axis, wall := range [3]model.Decimal{converted.Length, converted.Width, converted.Height} {
			start, size := extent(&result[i], axis)
			end := add(*start, *size, 1)
			shared := axis != model.Z && result[i].Stackable && slices.ContainsFunc(obstacles, func(other model.Obstacle) bool {
				otherStart, _ := extent(&other, axis)
				return other.Stackable && otherStart.Cmp(end) == 0
			})
			if shared {
				end = length.down(end)
			} else {
				end = length.Up(end)
			}
			if wall.IsSet() && end.Cmp(wall) > 0 {
				end = wall
			}
			*start = length.down(*start)
			*size = add(end, *start, -1)
		}
	}
	return result
}

func extent(o *model.Obstacle, axis int) (start, size *model.Decimal) {
	return [3]*model.Decimal{&o.X, &o.Y, &o.Z}[axis], [3]*model.Decimal{&o.Length, &o.Width, &o.Height}[axis]
}
