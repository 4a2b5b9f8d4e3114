package model

import "math/bits"

// MaxVolume returns the most volume of cargo that MaxFill allows. It is 0 if a side is open.
func (c *ContainerType) MaxVolume() Uint128 {
	v := c.Size.Volume()
	if c.MaxFill.Num == 0 {
		return v
	}
	// The product takes three words. The share is at most 1, so the quotient takes two.
	num, den := uint64(c.MaxFill.Num), uint64(c.MaxFill.Den)
	carried, low := bits.Mul64(v.Lo, num)
	high, middle := bits.Mul64(v.Hi, num)
	middle, carry := bits.Add64(middle, carried, 0)
	var rest uint64
	v.Hi, rest = bits.Div64(high+carry, middle, den)
	v.Lo, _ = bits.Div64(rest, low, den)
	return v
}

// overfills reports whether one piece is more than MaxFill allows, in a container with no open side.
func (it *ItemType) overfills(c *ContainerType) bool {
	return c.MaxFill.Num > 0 && min(c.Size[X], c.Size[Y], c.Size[Z]) > 0 && it.Size.Volume().Cmp(c.MaxVolume()) > 0
}
