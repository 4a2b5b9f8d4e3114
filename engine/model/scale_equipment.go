package model

import "fmt"

// equipmentNumbers visits the lengths and the weights of a container's equipment.
func (c *Container) equipmentNumbers(length, weight func(Decimal)) {
	length(c.Door.Width)
	length(c.Door.Height)
	weight(c.Tare)
	for _, axle := range c.Axles.all() {
		length(axle.X)
		weight(axle.Empty)
		weight(axle.Max)
	}
	if c.Axles != nil && c.Axles.Tractor != nil {
		length(c.Axles.Tractor.Wheelbase)
		length(c.Axles.Tractor.FifthWheel)
	}
	for _, o := range c.obstacles() {
		for axis := range 3 {
			length(o.corner()[axis])
			length(o.sides()[axis])
		}
	}
}

// equipment scales a container's door, tare, balance, axles and obstacles into t.
func (s *scaler) equipment(at entry, c *Container, t *ContainerType) {
	t.Door = Size{Y: s.side(at, "door.width", c.Door.Width, down), Z: s.side(at, "door.height", c.Door.Height, down)}
	t.Tare = s.fixedWeight(at, "tare", c.Tare, down)
	if c.Balance != (Balance{}) {
		t.Balance = &BalanceType{}
		for axis, limit := range c.Balance.limits() {
			if limit.IsSet() {
				t.Balance[axis] = ratio(limit, 15, down)
				t.Balance[axis].Den = max(1, t.Balance[axis].Den)
			}
		}
	}
	if c.Axles != nil {
		t.Axles = s.axles(at, c.Axles)
	}
	if len(c.obstacles()) > 0 {
		t.Obstacles = new(s.obstacles(at, c.obstacles(), t.Size))
	}
}

// fixedWeight scales a weight that is added to the cargo's, so it must leave room for that sum.
func (s *scaler) fixedWeight(at entry, field string, d Decimal, dir direction) int64 {
	n := s.number(at, field, d, s.weight, dir)
	if n > maxTotal/4 {
		at.fault(&s.faults, field, "%s is too large for weights with %d decimals; use a larger unit", d, s.weight)
	}
	return n
}

// position scales a length that may be zero or negative.
func (s *scaler) position(at entry, field string, d Decimal) int64 {
	n := s.number(at, field, d, s.length, down)
	if n > MaxLength || n < -MaxLength {
		s.tooLong(at, field, d)
	}
	return n
}

func (s *scaler) axles(at entry, a *Axles) *AxlesType {
	t := &AxlesType{FrontX: s.position(at, "axles.front.x", a.Front.X), RearX: s.position(at, "axles.rear.x", a.Rear.X)}
	if t.FrontX == t.RearX && t.RearX <= MaxLength {
		at.fault(&s.faults, "axles.rear.x", "is less than the finest length, 0.000001, behind the front")
	}
	scaled := []*AxleType{&t.Front, &t.Rear, &t.Steer, &t.Drive}
	for i, axle := range a.all() {
		*scaled[i] = AxleType{
			Empty: s.fixedWeight(at, axle.path+".empty", axle.Empty, up), Max: s.limit(at, axle.path+".max", axle.Max),
			MinShare: ratio(axle.MinShare, 15, up),
		}
	}
	if a.Tractor != nil {
		t.Wheelbase = s.side(at, "axles.tractor.wheelbase", a.Tractor.Wheelbase, down)
		t.FifthWheel = s.side(at, "axles.tractor.fifth_wheel", a.Tractor.FifthWheel, down)
	}
	return t
}

// obstacles rounds outwards, as far as the container goes. An obstacle that had to be
// rounded carries nothing, since its top is not where the plan would have it.
func (s *scaler) obstacles(at entry, obstacles []Obstacle, container Size) []ObstacleType {
	scaled := make([]ObstacleType, len(obstacles))
	for i := range obstacles {
		o, t, path := &obstacles[i], &scaled[i], fmt.Sprintf("obstacles[%d].", i)
		roundedBefore := s.rounded
		for axis := range 3 {
			rounded := s.rounded
			t.Pos[axis] = min(s.position(at, path+"xyz"[axis:axis+1], o.corner()[axis]), container[axis]-1)
			slack := int64(s.rounded - rounded)
			t.Size[axis] = min(s.side(at, path+sideNames[axis], o.sides()[axis], up)+slack, container[axis]-t.Pos[axis])
		}
		t.Stackable = o.Stackable && s.rounded == roundedBefore
		if o.Stackable && !t.Stackable {
			s.notes = append(s.notes, at.path(path+"stackable")+": nothing may rest on this obstacle, because its place or size was rounded")
		}
		for j := range i {
			if t.sharesTopWith(&scaled[j]) {
				at.fault(&s.faults, path+"stackable", "its top overlaps that of obstacles[%d], so the support that they give is unclear; make them meet edge to edge", j)
			}
		}
	}
	return scaled
}

func (o *ObstacleType) sharesTopWith(other *ObstacleType) bool {
	meets := func(axis int) bool {
		return o.Pos[axis] < other.Pos[axis]+other.Size[axis] && other.Pos[axis] < o.Pos[axis]+o.Size[axis]
	}
	return o.Stackable && other.Stackable && o.Pos[Z]+o.Size[Z] == other.Pos[Z]+other.Size[Z] && meets(X) && meets(Y)
}
