package planview

import "github.com/cubage/cubage/engine/model"

// equipment is what the page draws of a container type besides its walls.
type equipment struct {
	Opening   model.Door    `json:"opening,omitzero"`    // the opening of its door
	Tare      model.Decimal `json:"tare,omitzero"`       // its weight when empty
	Obstacles []obstacle    `json:"obstacles,omitempty"` // the parts that cargo cannot take
	Axles     []axle        `json:"axles,omitempty"`     // its axles
}

// obstacle is a part of a container that cargo cannot take.
type obstacle struct {
	Position [3]model.Decimal `json:"position"` // its corner nearest the origin
	Size     [3]model.Decimal `json:"size"`     // its extents along x, y and z
}

// axle has the name that the load report gives it.
type axle struct {
	Name string        `json:"name"` // which axle it is
	X    model.Decimal `json:"x"`    // its distance behind the front wall
}

func equipmentOf(scaled *model.Scaled, c *model.ContainerType) equipment {
	length := scaled.UserLength
	triple := func(s model.Size) [3]model.Decimal {
		return [3]model.Decimal{length(s[model.X]), length(s[model.Y]), length(s[model.Z])}
	}
	var e equipment
	if c.Door[model.Y] > 0 {
		e.Opening.Width = length(c.Door[model.Y])
	}
	if c.Door[model.Z] > 0 {
		e.Opening.Height = length(c.Door[model.Z])
	}
	if c.Tare > 0 {
		e.Tare = scaled.UserWeight(c.Tare)
	}
	for _, o := range c.ObstacleList() {
		e.Obstacles = append(e.Obstacles, obstacle{triple(o.Pos), triple(o.Size)})
	}
	switch a := c.Axles; {
	case a == nil:
	case a.Wheelbase == 0:
		e.Axles = []axle{{"front", length(a.FrontX)}, {"rear", length(a.RearX)}}
	default:
		steer := a.FrontX - a.FifthWheel
		e.Axles = []axle{{"steer", length(steer)}, {"drive", length(steer + a.Wheelbase)}, {"kingpin", length(a.FrontX)}, {"rear", length(a.RearX)}}
	}
	return e
}
