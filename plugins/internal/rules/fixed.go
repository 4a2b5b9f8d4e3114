package rules

import (
	"cmp"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// A set that is compiled for an instance with a fixed load is for adding pieces to that load.
// The instance must have no other. Its tallies start with the fixed pieces, and its loads list only the added ones.

// fixedLoad is what a set knows of the pieces that are in its hold from the start.
type fixedLoad struct {
	model.FixedLoad
	blocks    []Placement // the lowest first
	fromAbove bool
}

// fix makes the set that of an instance's fixed load. Which rules are in force has been decided with the fixed pieces counted.
func (s *Set) fix(in *model.Instance) {
	s.items = in.Unfixed().Items
	s.fixed = &fixedLoad{FixedLoad: in.Fixed[0], fromAbove: in.LoadedFromAbove(in.Fixed[0].Container)}
	for _, g := range gridsOf(s.fixed.Boxes) {
		first := model.Box{Pos: s.inUnits(g.first.Pos), Size: s.inUnits(g.first.Size)}
		block := s.Grid(g.first.Item, first.Size, g.count)
		first.Size = block.Size
		s.fixed.blocks = append(s.fixed.blocks, Placement{Region: RegionOf(&first), Block: &block})
	}
}

func (s *Set) inUnits(size model.Size) model.Size {
	return model.Size{size[0] / s.unit, size[1] / s.unit, size[2] / s.unit}
}

// grid is equal pieces side by side, so many along each axis.
type grid struct {
	first model.Box
	count model.Size
}

// gridsOf gathers pieces into grids, the lowest first. Thousands of pieces mostly come to a few dozen grids.
func gridsOf(boxes []model.Box) []grid {
	grids := make([]grid, len(boxes))
	for i, box := range boxes {
		grids[i] = grid{box, model.Size{1, 1, 1}}
	}
	for _, axis := range []int{axisZ, axisY, axisX} {
		slices.SortStableFunc(grids, func(a, b grid) int { return cmp.Compare(a.first.Pos[axis], b.first.Pos[axis]) })
		joined := grids[:0]
		continues := make(map[grid]int, len(grids)) // the grid that would continue each of those joined
		for _, g := range grids {
			k, found := continues[g]
			if found {
				joined[k].count[axis]++
			} else {
				k, joined = len(joined), append(joined, g)
			}
			g.first.Pos[axis] += g.first.Size[axis]
			continues[g] = k
		}
		grids = joined
	}
	slices.SortStableFunc(grids, func(a, b grid) int { return cmp.Compare(a.first.Pos[axisZ], b.first.Pos[axisZ]) })
	return grids
}

// Items returns the items, with the quantities that are not fixed. The caller must not change them.
func (s *Set) Items() []model.ItemType { return s.items }

// Fixed returns the fixed pieces as blocks, or nil if there are none. The caller must not change them.
func (s *Set) Fixed() []Placement {
	if s.fixed == nil {
		return nil
	}
	return s.fixed.blocks
}

// FixedCargo returns the weight and the volume of the fixed pieces.
func (s *Set) FixedCargo() (weight int64, volume model.Uint128) {
	for _, box := range s.fixed.Boxes {
		weight, volume = weight+s.items[box.Item].Weight, volume.Add(box.Size.Volume())
	}
	return weight, volume
}

// Barred returns the regions that a fixed block closes to other pieces. They may reach past the hold.
// Cargo that is loaded already also closes what lies behind it, and, if arm is positive, what lies above it
// further than that from its end at the door. In a hold that is loaded from above, it closes what lies under it.
func (s *Set) Barred(p *Placement, arm int64) []Region {
	taken := p.Region
	// A piece that touched it from below would come to carry it.
	taken.Low[axisZ] = max(0, taken.Low[axisZ]-1)
	switch {
	case !s.fixed.Loaded:
		return []Region{taken}
	case s.fixed.fromAbove:
		taken.Low[axisZ] = 0
		return []Region{taken}
	}
	taken.Low[axisX] = 0
	above := taken
	above.High[axisX], above.High[axisZ] = taken.High[axisX]-arm/s.unit, model.MaxLength
	if arm <= 0 || above.High[axisX] <= 0 {
		return []Region{taken}
	}
	return []Region{taken, above}
}

// placeFixed adds the fixed pieces to a tally that has only the obstacles.
func (s *Set) placeFixed(t *Tally) {
	var at Site
	for i := range s.Fixed() {
		s.Place(t, &at, &s.fixed.blocks[i])
	}
}

// Balanced reports whether pieces keep a hold's limits on balance and axles where they are.
func (s *Set) Balanced(h *Hold, boxes []model.Box) bool {
	l := s.WeightLimits(h)
	return l == nil || s.balanced(l, boxes)
}
