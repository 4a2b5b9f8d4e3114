package model

import (
	"math"
	"slices"
)

// Preference chooses among plans of equal value. It never forbids one.
type Preference string

// The preferences.
const (
	PreferLow       Preference = "low"       // a low, flat load with the heavy pieces below
	PreferTogether  Preference = "together"  // few containers to each group, stop and item, and the pieces of each near one another
	PreferEven      Preference = "even"      // equal weights in containers of one type
	PreferInterlock Preference = "interlock" // layers that bond like bricks
	PreferUpright   Preference = "upright"   // pieces that may be tipped stand as given
)

var preferences = []Preference{PreferLow, PreferTogether, PreferEven, PreferInterlock, PreferUpright}

// Prefers reports whether the instance has a preference.
func (in *Instance) Prefers(p Preference) bool { return slices.Contains(in.Prefer, p) }

// Penalties measures how far a plan at rest is from the instance's preferences. Of two plans
// of equal value, the one whose penalties come first under slices.Compare is preferred.
//
// Each preference is first measured in coarse steps, so that a slight gain for one does not
// overrule the next. The finer measures follow, in the same order.
func (in *Instance) Penalties(plan *Plan) []float64 {
	var coarse, fine []float64
	for _, preference := range in.Prefer {
		switch preference {
		case PreferLow:
			height, length := in.heightUsed(plan)
			coarse, fine = append(coarse, math.Floor(math.Log1p(4*height)/0.03)), append(fine, height+length/100)
		case PreferTogether:
			stops, items, scatter := in.splits(plan)
			groups, mixing := in.groupSplits(plan)
			coarse, fine = append(coarse, groups, stops, items), append(fine, math.Round(10*mixing), scatter)
		case PreferEven:
			spread := in.weightSpread(plan)
			coarse, fine = append(coarse, math.Floor(100*spread)), append(fine, spread)
		case PreferInterlock:
			coarse = append(coarse, inColumns(plan))
		case PreferUpright:
			coarse = append(coarse, in.tipped(plan))
		}
	}
	return append(coarse, fine...)
}

// heightUsed adds up, over the loads, the top of the highest stacked piece and twice the mean
// height at which weight is set down. Pieces on the floor count nothing. It also adds up the
// lengths of the loads. Both are in sides of a cube as large as the first container, or the cargo.
func (in *Instance) heightUsed(plan *Plan) (height, length float64) {
	weighed := in.Weight() > 0
	var moment, mass float64
	for _, load := range plan.Loads {
		var top, end int64
		start := int64(math.MaxInt64)
		for i := range load.Boxes {
			box := &load.Boxes[i]
			m := float64(in.Items[box.Item].Weight)
			if !weighed {
				m = box.Size.Volume().Float64()
			}
			moment, mass = moment+m*float64(box.Pos[Z]), mass+m
			if box.Pos[Z] > 0 {
				top = max(top, box.Pos[Z]+box.Size[Z])
			}
			start, end = min(start, box.Pos[X]), max(end, box.Pos[X]+box.Size[X])
		}
		height, length = height+float64(top), length+float64(max(0, end-start))
	}
	height += 2 * float64(len(plan.Loads)) * moment / max(1, mass)
	side := math.Cbrt(max(1, in.Volume().Float64()))
	if (in.Objective == Bins || in.Objective == Knapsack) && len(in.Containers) > 0 {
		side = math.Cbrt(in.Containers[0].Size.Volume().Float64())
	}
	return height / side, length / side
}

// splits counts the stops and the items of each load. Scatter adds up the volume of the
// cuboid around the pieces of each item in each load.
func (in *Instance) splits(plan *Plan) (stops, items, scatter float64) {
	seen, around := map[int]bool{}, map[int][2]Size{}
	for _, load := range plan.Loads {
		clear(seen)
		clear(around)
		for i := range load.Boxes {
			box := &load.Boxes[i]
			corners, known := around[box.Item]
			if !known {
				corners[0] = box.Pos
				if stop := in.Items[box.Item].Stop; stop > 0 {
					seen[stop] = true
				}
			}
			for axis, end := range box.End() {
				corners[0][axis], corners[1][axis] = min(corners[0][axis], box.Pos[axis]), max(corners[1][axis], end)
			}
			around[box.Item] = corners
		}
		stops, items = stops+float64(len(seen)), items+float64(len(around))
		// Going by the pieces, not by the map, makes the float sum repeat.
		for i := range load.Boxes {
			if c, ok := around[load.Boxes[i].Item]; ok {
				scatter += float64(c[1][X]-c[0][X]) * float64(c[1][Y]-c[0][Y]) * float64(c[1][Z]-c[0][Z])
				delete(around, load.Boxes[i].Item)
			}
		}
	}
	return stops, items, scatter
}

// groupSplits counts the groups of each load. Mixing adds up the share of each load's length that each of
// its groups stretches over, which is least when they stand one behind the other.
func (in *Instance) groupSplits(plan *Plan) (groups, mixing float64) {
	stretch := map[int32][2]int64{}
	for _, load := range plan.Loads {
		clear(stretch)
		start, end := int64(math.MaxInt64), int64(0)
		for i := range load.Boxes {
			box := &load.Boxes[i]
			from, to := box.Pos[X], box.Pos[X]+box.Size[X]
			start, end = min(start, from), max(end, to)
			if group := in.Items[box.Item].Group; group > 0 {
				if s, known := stretch[group]; known {
					from, to = min(from, s[0]), max(to, s[1])
				}
				stretch[group] = [2]int64{from, to}
			}
		}
		var total Uint128
		for _, s := range stretch {
			total = total.Add(Product(s[1]-s[0], 1))
		}
		groups, mixing = groups+float64(len(stretch)), mixing+total.Float64()/float64(max(1, end-start))
	}
	return groups, mixing
}

// weightSpread returns the standard deviation of the loads' weights from the mean of their
// container type, over the mean weight of a load.
func (in *Instance) weightSpread(plan *Plan) float64 {
	type sum struct{ weight, loads float64 }
	byType, weights, total := map[int]sum{}, make([]float64, len(plan.Loads)), 0.0
	for l, load := range plan.Loads {
		var weight int64
		for i := range load.Boxes {
			weight += in.Items[load.Boxes[i].Item].Weight
		}
		weights[l], total = float64(weight), total+float64(weight)
		s := byType[load.Container]
		byType[load.Container] = sum{s.weight + weights[l], s.loads + 1}
	}
	squares := 0.0
	for l, load := range plan.Loads {
		s := byType[load.Container]
		deviation := weights[l] - s.weight/s.loads
		squares += deviation * deviation
	}
	return math.Sqrt(squares*float64(len(plan.Loads))) / max(1, total)
}

// inColumns counts the pieces that stand exactly on one with the same footprint.
func inColumns(plan *Plan) (n float64) {
	tops := map[[5]int64]bool{}
	for _, load := range plan.Loads {
		clear(tops)
		for _, b := range load.Boxes {
			tops[[5]int64{b.Pos[X], b.Pos[Y], b.Size[X], b.Size[Y], b.Pos[Z] + b.Size[Z]}] = true
		}
		for _, b := range load.Boxes {
			if tops[[5]int64{b.Pos[X], b.Pos[Y], b.Size[X], b.Size[Y], b.Pos[Z]}] {
				n++
			}
		}
	}
	return n
}

func (in *Instance) tipped(plan *Plan) (n float64) {
	for _, load := range plan.Loads {
		for i := range load.Boxes {
			box := &load.Boxes[i]
			if height := in.Items[box.Item].UprightHeight; height != 0 && box.Size[Z] != height {
				n++
			}
		}
	}
	return n
}
