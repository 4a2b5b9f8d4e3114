package frontier

import (
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// cutFloor sets the trial's floor to what a new piece leaves of a state's, and returns its cost.
func (s *search) cutFloor(st *state, sh *shadow) float64 {
	floor := s.trial.floor[:0]
	add := func(from, to, x int64) {
		if n := len(floor); n > 0 && floor[n-1].x == x {
			floor[n-1].y.to = to
		} else {
			floor = append(floor, edge{span{from, to}, x})
		}
	}
	for _, e := range st.floor {
		if e.x >= sh.x.to || !e.y.meets(sh.y) {
			add(e.y.from, e.y.to, e.x)
			continue
		}
		if e.y.from < sh.y.from {
			add(e.y.from, sh.y.from, e.x)
		}
		add(max(e.y.from, sh.y.from), min(e.y.to, sh.y.to), sh.x.to)
		if e.y.to > sh.y.to {
			add(sh.y.to, e.y.to, e.x)
		}
	}
	s.trial.floor = s.closeWells(floor)
	s.work += 20 + 14*int64(len(floor))
	return s.floorCost(s.trial.floor)
}

// rim returns the x of the nearer of an edge's neighbours. If that is past the edge, the floor between the neighbours is a well.
func rim(floor []edge, i int) int64 {
	x := int64(model.MaxLength)
	if i > 0 {
		x = floor[i-1].x
	}
	if i+1 < len(floor) {
		x = min(x, floor[i+1].x)
	}
	return x
}

// closeWells gives up the wells that are too narrow for any piece.
func (s *search) closeWells(floor []edge) []edge {
	for i := 0; i < len(floor) && len(floor) > 1; i++ {
		if floor[i].y.size() >= s.outlook.least[model.Y] || rim(floor, i) < floor[i].x {
			continue
		}
		floor[i].x = rim(floor, i)
		if i+1 < len(floor) && floor[i+1].x == floor[i].x {
			floor[i].y.to = floor[i+1].y.to
			floor = slices.Delete(floor, i+1, i+2)
		}
		if i > 0 && floor[i-1].x == floor[i].x {
			floor[i-1].y.to = floor[i].y.to
			floor = slices.Delete(floor, i, i+1)
			i--
		}
		i--
	}
	return floor
}

// floorCost returns the volume that could have stood on the floor that is used up or hard to use.
func (s *search) floorCost(floor []edge) float64 {
	o, area := s.outlook, 0.0
	var sum, squares float64
	for i, e := range floor {
		ahead := float64(e.x - floor[0].x)
		sum, squares = sum+ahead*float64(e.y.size()), squares+ahead*ahead*float64(e.y.size())
		x, width := e.x, float64(e.y.size())
		if s.hold.Size[model.X]-x < o.least[model.X] {
			x = s.hold.Size[model.X]
		}
		area += width * float64(x)
		if depth := rim(floor, i) - x; depth > 0 && len(floor) > 1 {
			area += width * float64(depth) * o.wellLoss[o.sideCell(width)]
		}
		if i > 0 {
			step := max(e.x-floor[i-1].x, floor[i-1].x-e.x)
			area += o.side * (shortStepWeight*float64(min(step, int64(shortStep*o.side))) + stepWeight*float64(step))
		}
	}
	area += varianceWeight * (squares - sum*sum/float64(s.hold.Size[model.Y])) / o.side
	return area * floorFill * float64(s.hold.Size[model.Z])
}
