package handedit

import (
	"cmp"
	"context"
	"slices"

	"github.com/cubage/cubage/api/internal/ongrid"
	"github.com/cubage/cubage/engine/model"
)

// stage is the problem of the containers or that of the pallets, in integers on the solution's grid.
type stage struct {
	*ongrid.Problem
	openLimit int64 // the most that an open side may be
}

func (e *editor) containersOf(isPallet bool) []model.LoadedContainer {
	if isPallet {
		return e.solution.Pallets
	}
	return e.solution.Containers
}

func (e *editor) stage(isPallet bool) (*stage, error) {
	p := *e.problem
	if isPallet {
		p = *p.PalletStage()
	} else if len(p.Pallets) > 0 {
		p = *p.VehicleStage(slices.DeleteFunc(slices.Clone(e.solution.Pallets), isEmpty))
		p.Rules.WholeGroups = false
	}
	if e.solution.Profile == model.ProfileFreight {
		p.Profile = model.ProfileFreight
	}
	decimals := max(ongrid.Decimals(e.containersOf(isPallet)), e.openLimit.Decimals())
	scaled, err := ongrid.Scale(&p, min(decimals, model.MaxDecimals), longest)
	if err != nil {
		return nil, err
	}
	st := &stage{Problem: scaled, openLimit: longest}
	if limit, ok := model.Round(e.openLimit.Rat(), scaled.LengthDecimals()).Scaled(scaled.LengthDecimals()); ok && limit > 0 {
		st.openLimit = limit
	}
	return st, nil
}

// hold is one container of the solution, with its pieces in integers.
type hold struct {
	*stage
	container *model.LoadedContainer
	load      model.Load
	obstacles []model.Box
	loaded    []model.Box // the pieces that are in already
}

// eachHold visits the wanted containers, or the wanted pallets.
func (e *editor) eachHold(isPallet bool, wanted func(*model.LoadedContainer) bool, visit func(*hold) error) (err error) {
	var st *stage
	containers := e.containersOf(isPallet)
	for i := range containers {
		if !wanted(&containers[i]) {
			continue
		}
		if st == nil {
			if st, err = e.stage(isPallet); err != nil {
				return err
			}
		}
		h, err := st.open(&containers[i])
		if err != nil {
			return err
		}
		if i < len(st.Fixed) && st.Fixed[i].Loaded {
			h.loaded = st.Fixed[i].Boxes
		}
		if err := visit(h); err != nil {
			return err
		}
	}
	return nil
}

func (st *stage) open(c *model.LoadedContainer) (*hold, error) {
	kind, known := st.TypeIndex[c.ID]
	if !known && (st.Objective == model.Bins || st.Objective == model.Knapsack) {
		return nil, refuse("The equipment has no container “%.100s”.", c.ID)
	}
	h := &hold{stage: st, container: c, load: model.Load{Container: kind, Size: st.Containers[kind].Size}}
	if size, ok := st.Size(c.Length, c.Width, c.Height); ok {
		h.load.Size = size
	}
	for _, obstacle := range st.Containers[kind].ObstacleList() {
		h.obstacles = append(h.obstacles, model.Box{Item: -1, Pos: obstacle.Pos, Size: obstacle.Size})
	}
	h.load.Boxes = make([]model.Box, len(c.Placements))
	for b := range c.Placements {
		at := &c.Placements[b]
		item, known := st.ItemIndex[at.Item]
		if !known {
			return nil, refuse("The cargo has no item “%.100s”.", at.Item)
		}
		pos, posOK := st.Size(at.X, at.Y, at.Z)
		size, sizeOK := st.Size(at.Length, at.Width, at.Height)
		if !posOK || !sizeOK || slices.Min(size[:]) == 0 || slices.Max(size[:]) > model.MaxLength {
			return nil, refuse("“%.100s” cannot go there: a figure is too large or too fine.", at.Item)
		}
		h.load.Boxes[b] = model.Box{Item: item, Pos: pos, Size: size}
	}
	return h, nil
}

// longest keeps the sum of a position and a side within 63 bits.
const longest = 1 << 60

func (st *stage) placement(box model.Box) model.Placement {
	return model.Placement{
		Item: st.ItemID(box.Item),
		X:    st.UserLength(box.Pos[model.X]), Y: st.UserLength(box.Pos[model.Y]), Z: st.UserLength(box.Pos[model.Z]),
		Length: st.UserLength(box.Size[model.X]), Width: st.UserLength(box.Size[model.Y]), Height: st.UserLength(box.Size[model.Z]),
	}
}

// store gives the container these pieces.
func (h *hold) store(boxes []model.Box) {
	h.load.Boxes, h.container.Placements = boxes, make([]model.Placement, len(boxes))
	for b, box := range boxes {
		h.container.Placements[b] = h.placement(box)
	}
}

func (h *hold) resize(size model.Size) {
	c := h.container
	h.load.Size, c.Length, c.Width, c.Height = size, h.UserLength(size[model.X]), h.UserLength(size[model.Y]), h.UserLength(size[model.Z])
}

// room is the most that the container's sides can be.
func (h *hold) room() model.Size {
	room := h.Containers[h.load.Container].Size
	for axis := range room {
		room[axis] = cmp.Or(room[axis], h.openLimit)
	}
	return room
}

// fallen returns the pieces, in the same order, as they lie once each has come down on what is below it.
func (h *hold) fallen(ctx context.Context) ([]model.Box, error) {
	boxes := slices.Clone(h.load.Boxes)
	lowestFirst := make([]int, len(boxes))
	for b := range lowestFirst {
		lowestFirst[b] = b
	}
	slices.SortStableFunc(lowestFirst, func(a, b int) int { return cmp.Compare(boxes[a].Pos[model.Z], boxes[b].Pos[model.Z]) })
	settled := slices.Clone(h.obstacles)
	for _, b := range lowestFirst {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		boxes[b].Pos[model.Z] = restingHeight(&boxes[b], settled)
		settled = append(settled, boxes[b])
	}
	return boxes, nil
}

// restingHeight is the highest top under a box, and never more than the height that it has.
// It looks at the last of the others first, where the carrier of a box that is at rest is soon found.
func restingHeight(box *model.Box, others []model.Box) (height int64) {
	z := box.Pos[model.Z]
	for i := len(others) - 1; i >= 0 && height < z; i-- {
		if other := &others[i]; other.Pos[model.Z] < z && shareFootprint(box, other) {
			height = max(height, other.Pos[model.Z]+other.Size[model.Z])
		}
	}
	return min(height, z)
}

func shareFootprint(a, b *model.Box) bool {
	return shared(a, b, model.X) > 0 && shared(a, b, model.Y) > 0
}

// shared is the length that two boxes have in common along an axis. It is negative if they are apart.
func shared(a, b *model.Box, axis int) int64 {
	return min(a.Pos[axis]+a.Size[axis], b.Pos[axis]+b.Size[axis]) - max(a.Pos[axis], b.Pos[axis])
}
