package model

// Door is the opening through which every piece must pass. A side left unset is no limit.
type Door struct {
	Width  Decimal `json:"width,omitzero"`  // no piece, as placed, is wider
	Height Decimal `json:"height,omitzero"` // no piece, as placed, is higher
}

// Balance is a position of the centre of gravity, or a limit on it. Each figure is a share of that side of the container.
type Balance struct {
	Length Decimal `json:"length,omitzero"` // its distance from the middle along x, with the tare counted at the middle
	Width  Decimal `json:"width,omitzero"`  // its distance from the middle along y, with the tare counted at the middle
	Height Decimal `json:"height,omitzero"` // the height of the cargo's own centre of gravity
}

// Axles are the two supports of a vehicle's cargo space.
type Axles struct {
	Front   Axle     `json:"front"`             // a rigid truck's front axle, or a semi-trailer's kingpin
	Rear    Axle     `json:"rear"`              // the rear axle, or group of axles
	Tractor *Tractor `json:"tractor,omitempty"` // the vehicle under the kingpin; only for a semi-trailer
}

// Tractor passes the load on a kingpin to its two axles.
type Tractor struct {
	Wheelbase  Decimal `json:"wheelbase"`      // the distance from the steering axle to the drive axle
	FifthWheel Decimal `json:"fifth_wheel"`    // how far the kingpin is behind the steering axle
	Steer      Axle    `json:"steer,omitzero"` // the steering axle
	Drive      Axle    `json:"drive,omitzero"` // the drive axle
}

// Axle is one axle, or a group of them that acts at its centre.
type Axle struct {
	X        Decimal `json:"x,omitzero"`         // its distance behind the front wall, negative if it is ahead; not for a tractor's axles
	Empty    Decimal `json:"empty,omitzero"`     // its load with no cargo; default 0
	Max      Decimal `json:"max,omitzero"`       // the most that it may carry, with its empty load; default unlimited
	MinShare Decimal `json:"min_share,omitzero"` // the least share that it must carry of the weight on all road axles
}

// Obstacle is a part of a container that cargo cannot take, such as a wheel arch.
type Obstacle struct {
	X         Decimal `json:"x,omitzero"`          // the x of its corner nearest the origin; default 0
	Y         Decimal `json:"y,omitzero"`          // the y of its corner nearest the origin; default 0
	Z         Decimal `json:"z,omitzero"`          // the z of its corner nearest the origin; default 0
	Length    Decimal `json:"length"`              // its extent along x
	Width     Decimal `json:"width"`               // its extent along y
	Height    Decimal `json:"height"`              // its extent along z
	Stackable bool    `json:"stackable,omitempty"` // pieces may rest on it
}

// BalanceType is a Balance in integers, by axis. A limit with a Den of 0 is not set.
type BalanceType [3]Ratio

// AxlesType is Axles in integers.
type AxlesType struct {
	FrontX, RearX         int64
	Wheelbase, FifthWheel int64 // 0 without a tractor
	Front, Rear           AxleType
	Steer, Drive          AxleType // of the tractor
}

// AxleType is an Axle in integers.
type AxleType struct {
	Empty    int64
	Max      int64 // or Unlimited
	MinShare Ratio
}

// ObstacleType is an Obstacle in integers.
type ObstacleType struct {
	Pos, Size Size
	Stackable bool
}

// ObstacleList returns the container's obstacles, which may be none.
func (c *ContainerType) ObstacleList() []ObstacleType {
	if c.Obstacles == nil {
		return nil
	}
	return *c.Obstacles
}

// Clearance returns the greatest extent along an axis that passes the door and fits the inside.
func (c *ContainerType) Clearance(axis int) int64 {
	if c.Door[axis] > 0 && (c.Size[axis] == 0 || c.Door[axis] < c.Size[axis]) {
		return c.Door[axis]
	}
	return c.Size[axis]
}

func (c *Container) obstacles() []Obstacle {
	if c.Obstacles == nil {
		return nil
	}
	return *c.Obstacles
}

func (b *Balance) limits() [3]Decimal { return [3]Decimal{b.Length, b.Width, b.Height} }

func (o *Obstacle) corner() [3]Decimal { return [3]Decimal{o.X, o.Y, o.Z} }

func (o *Obstacle) sides() [3]Decimal { return [3]Decimal{o.Length, o.Width, o.Height} }

// namedAxle is an axle with its path within a container.
type namedAxle struct {
	path string
	*Axle
}

// all lists the front and rear axles, and then the tractor's.
func (a *Axles) all() []namedAxle {
	if a == nil {
		return nil
	}
	all := []namedAxle{{"axles.front", &a.Front}, {"axles.rear", &a.Rear}}
	if t := a.Tractor; t != nil {
		all = append(all, namedAxle{"axles.tractor.steer", &t.Steer}, namedAxle{"axles.tractor.drive", &t.Drive})
	}
	return all
}
