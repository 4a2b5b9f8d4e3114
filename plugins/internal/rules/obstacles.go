package rules

import (
	"math"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// Obstacle is a part of a hold that is taken before loading starts.
type Obstacle struct {
	Region
	Stackable bool
}

// Occupied returns the obstacles of a hold, in the set's unit.
func (s *Set) Occupied(h *Hold) []Obstacle {
	var obstacles []Obstacle
	for _, o := range h.ObstacleList() {
		r := RegionOf(&model.Box{Pos: o.Pos, Size: o.Size})
		for a := range 3 {
			r.Low[a], r.High[a] = r.Low[a]/s.unit, r.High[a]/s.unit
		}
		obstacles = append(obstacles, Obstacle{r, o.Stackable})
	}
	return obstacles
}

// Top returns the part of the obstacle's top on which pieces may rest. It may be empty.
func (o *Obstacle) Top() Rect {
	if !o.Stackable {
		return Rect{}
	}
	return o.footprint()
}

// Start makes the tally that of a hold before loading.
func (s *Set) Start(t *Tally, h *Hold) {
	t.CopyFrom(&Tally{})
	for _, o := range s.Occupied(h) {
		p := t.add(&o.Region)
		p.top, p.item, p.column = o.Top(), noItem, int32(len(t.columns))
		p.shape = [2]int64{o.High[axisX] - o.Low[axisX], o.High[axisY] - o.Low[axisY]}
		t.columns = append(t.columns, column{spare: math.MaxInt64})
		if o.Stackable {
			p.firstCore, p.cores = int32(len(t.cores)), 1
			t.cores = append(t.cores, p.top)
		}
	}
	t.obstacles = len(t.placed)
	s.placeFixed(t)
}

// Lift raises a piece until it overlaps no obstacle.
func (h *Hold) Lift(box *model.Box) {
	for again := true; again; {
		again = false
		for _, o := range h.ObstacleList() {
			taken, piece := RegionOf(&model.Box{Pos: o.Pos, Size: o.Size}), RegionOf(box)
			if piece.overlaps(&taken) {
				box.Pos[axisZ], again = taken.High[axisZ], true
			}
		}
	}
}

// touchesObstacle reports whether a piece overlaps an obstacle or rests on one.
func (h *Hold) touchesObstacle(box *model.Box) bool {
	piece := RegionOf(box)
	piece.Low[axisZ]--
	return slices.ContainsFunc(h.ObstacleList(), func(o model.ObstacleType) bool {
		return piece.overlaps(new(RegionOf(&model.Box{Pos: o.Pos, Size: o.Size})))
	})
}

// Edges returns the coordinates along x or y at which something of this length lies against an obstacle.
func (h *Hold) Edges(axis int, length int64) (edges []int64) {
	for _, o := range h.ObstacleList() {
		edges = append(edges, o.Pos[axis]-length, o.Pos[axis]+o.Size[axis])
	}
	return edges
}
