package model

import (
	"fmt"
	"math/big"
)

// maxObstacles bounds the obstacles of one container, each of which is compared with every piece.
const maxObstacles = 100

// equipment checks a container's door, tare, balance, axles and obstacles.
func (v *validator) equipment(at entry, c *Container, objective Objective) {
	v.positive(at, "door.width", c.Door.Width)
	v.positive(at, "door.height", c.Door.Height)
	v.notNegative(at, "tare", c.Tare)
	for axis, limit := range c.Balance.limits() {
		if limit.IsSet() {
			v.share(at.path("balance."+sideNames[axis]), limit)
		}
	}
	if objective == Strip || objective == BoundingBox {
		refuse := func(field string, given bool) {
			if given {
				v.refuseOpen(at, field, objective)
			}
		}
		refuse("balance", c.Balance != Balance{})
		refuse("axles", c.Axles != nil)
		refuse("obstacles", len(c.obstacles()) > 0)
		return
	}
	if c.Axles != nil {
		v.axles(at, c.Axles)
	}
	v.obstacles(at, c)
}

func (v *validator) positive(at entry, field string, d Decimal) {
	if d.IsSet() && d.Sign() <= 0 {
		v.fault(at, field, "must be greater than 0, not %s", d)
	}
}

func (v *validator) required(at entry, field string, d Decimal) {
	if !d.IsSet() {
		v.fault(at, field, "is missing")
	}
}

func (v *validator) axles(at entry, a *Axles) {
	shares := new(big.Rat)
	for i, axle := range a.all() {
		if ofTractor := i >= 2; !ofTractor {
			v.required(at, axle.path+".x", axle.X)
		} else if axle.X.IsSet() {
			v.fault(at, axle.path+".x", "does not apply: wheelbase and fifth_wheel place a tractor's axles")
		}
		v.notNegative(at, axle.path+".empty", axle.Empty)
		if axle.Max.IsSet() && axle.Max.Cmp(axle.Empty) < 0 {
			v.fault(at, axle.path+".max", "%s is below the axle's load when empty, %s", axle.Max, Round(axle.Empty.Rat(), MaxDecimals))
		}
		v.share(at.path(axle.path+".min_share"), axle.MinShare)
		shares.Add(shares, axle.MinShare.significant().Rat())
	}
	if shares.Cmp(big.NewRat(1, 1)) > 0 {
		v.fault(at, "axles", "the values of min_share add up to more than 1")
	}
	if a.Front.X.IsSet() && a.Rear.X.IsSet() && a.Rear.X.Cmp(a.Front.X) <= 0 {
		v.fault(at, "axles.rear.x", "%s is not behind the front, at %s; x runs from the front wall to the door", a.Rear.X, a.Front.X)
	}
	t := a.Tractor
	if t == nil {
		return
	}
	if a.Front.MinShare.IsSet() {
		v.fault(at, "axles.front.min_share", "does not apply to a kingpin; set it on one of the tractor's axles")
	}
	v.required(at, "axles.tractor.wheelbase", t.Wheelbase)
	v.positive(at, "axles.tractor.wheelbase", t.Wheelbase)
	v.required(at, "axles.tractor.fifth_wheel", t.FifthWheel)
	v.positive(at, "axles.tractor.fifth_wheel", t.FifthWheel)
}

func (v *validator) obstacles(at entry, c *Container) {
	obstacles := c.obstacles()
	if len(obstacles) > maxObstacles {
		v.fault(at, "obstacles", "%d are past the limit of %d", len(obstacles), maxObstacles)
		return
	}
	for i := range obstacles {
		path := fmt.Sprintf("obstacles[%d].", i)
		corner, sides := obstacles[i].corner(), obstacles[i].sides()
		for axis, limit := range c.sides() {
			coordinate, side := path+"xyz"[axis:axis+1], path+sideNames[axis]
			v.notNegative(at, coordinate, corner[axis])
			v.required(at, side, sides[axis])
			v.positive(at, side, sides[axis])
			end := new(big.Rat).Add(corner[axis].significant().Rat(), sides[axis].significant().Rat())
			if limit.IsSet() && end.Cmp(limit.significant().Rat()) > 0 {
				v.fault(at, coordinate, "the obstacle ends at %s, outside the container's %s of %s", Round(end, 2*MaxDecimals), sideNames[axis], limit)
			}
		}
	}
}
