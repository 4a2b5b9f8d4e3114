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
	boxes  []model.Box
	blocks []Placement // the lowest first
}

// fix makes the set that of an instance's fixed load. Which rules are in force has been decided with the fixed pieces counted.
func (s *Set) fix(in *model.Instance) {
	s.items = in.Unfixed().Items
	s.fixed = &fixedLoad{boxes: in.Fixed[0].Boxes}
	for _, g := range gridsOf(s.fixed.boxes) {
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
	for _, box := range s.fixed.boxes {
		weight, volume = weight+s.items[box.Item].Weight, volume.Add(box.Size.Volume())
	}
	return weight, volume
}

// Buried returns the regions that a crew cannot get to once the pieces of a fixed load are in: those behind them,
// or under them in a hold that is loaded from above. With a positive arm, they include what lies above a piece
// further than that from its end at the door. It returns none unless the pieces are loaded already.
func Buried(in *model.Instance, f *model.FixedLoad, arm int64) (regions []Region) {
	if !f.Loaded {
		return nil
	}
	way := axisX
	if in.LoadedFromAbove(f.Container) {
		way, arm = axisZ, 0
	}
	for _, g := range gridsOf(f.Boxes) {
		hidden := Region{Low: g.first.Pos}
		for a, n := range g.count {
			hidden.High[a] = hidden.Low[a] + n*g.first.Size[a]
		}
		hidden.Low[way] = 0
		regions = append(regions, hidden)
		if arm > 0 && hidden.High[axisX] > arm {
			hidden.High[axisX], hidden.High[axisZ] = hidden.High[axisX]-arm, model.MaxLength
			regions = append(regions, hidden)
		}
	}
	return regions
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
