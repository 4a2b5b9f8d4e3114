package handedit

import (
	"context"
	"slices"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
)

// finish puts each changed container in order, and takes those that are empty out of the plan.
func (e *editor) finish(ctx context.Context) (Effect, error) {
	if err := e.restow(); err != nil {
		return Effect{}, err
	}
	changed := func(c *model.LoadedContainer) bool { return e.touched[c] && len(c.Placements) > 0 }
	for _, isPallet := range []bool{true, false} {
		if err := e.eachHold(isPallet, changed, func(h *hold) error { return h.tidy(ctx) }); err != nil {
			return Effect{}, err
		}
	}
	var effect Effect
	s := e.solution
	for index := range len(s.Containers) + len(s.Pallets) {
		c, _, _ := e.container(index)
		if len(c.Placements) == 0 {
			effect.Emptied = append(effect.Emptied, index)
		} else if c == e.movedTo {
			effect.Piece = &Piece{index - len(effect.Emptied), slices.IndexFunc(c.Placements, e.isMoved)}
		}
	}
	s.Containers, s.Pallets = slices.DeleteFunc(s.Containers, isEmpty), slices.DeleteFunc(s.Pallets, isEmpty)
	return effect, nil
}

func isEmpty(c model.LoadedContainer) bool { return len(c.Placements) == 0 }

func (e *editor) isMoved(p model.Placement) bool {
	return p.Item == e.moved.Item && p.X.Cmp(e.moved.X) == 0 && p.Y.Cmp(e.moved.Y) == 0 && p.Z.Cmp(e.moved.Z) == 0
}

// restow gives each changed pallet its new height in its vehicle, and takes it out if it is empty.
func (e *editor) restow() error {
	changed := map[string]*model.LoadedContainer{}
	for i := range e.solution.Pallets {
		if pallet := &e.solution.Pallets[i]; e.touched[pallet] {
			changed[pallet.Label] = pallet
		}
	}
	if len(changed) == 0 {
		return nil
	}
	vehicles, err := e.stage(false)
	if err != nil {
		return err
	}
	for i := range e.solution.Containers {
		vehicle := &e.solution.Containers[i]
		var kept []model.Placement
		for _, placement := range vehicle.Placements {
			if pallet := changed[placement.Item]; pallet != nil {
				e.touched[vehicle] = true
				if isEmpty(*pallet) {
					continue
				}
				placement.Height = vehicles.UserLength(vehicles.Items[vehicles.ItemIndex[pallet.Label]].Size[model.Z])
			}
			kept = append(kept, placement)
		}
		vehicle.Placements = kept
	}
	return nil
}

// tidy puts the pieces in loading order, and fits the open sides of a strip or a bounding box to them.
func (h *hold) tidy(ctx context.Context) error {
	// A load with pieces in the air is ordered as it will be once they rest, so that it has no faults of order besides.
	fallen, err := h.fallen(ctx)
	if err != nil {
		return err
	}
	order, err := engine.LoadingOrder(ctx, &h.Instance, model.Load{Container: h.load.Container, Size: h.load.Size, Boxes: fallen})
	if err != nil {
		return err
	}
	if !slices.Equal(fallen, h.load.Boxes) {
		order = carriersFirst(h.load.Boxes, order)
	}
	h.store(h.inOrder(h.load.Boxes, order))
	if h.Objective == model.Strip || h.Objective == model.BoundingBox {
		size, _ := h.EncloseLoad(&h.load)
		for axis, most := range h.room() {
			size[axis] = min(size[axis], most)
		}
		h.resize(size)
	}
	return nil
}

// carriersFirst keeps an order, except that it brings forward whatever a piece rests on.
func carriersFirst(boxes []model.Box, order []int) []int {
	byTop := map[int64][]int{}
	for _, b := range order {
		top := boxes[b].End()[model.Z]
		byTop[top] = append(byTop[top], b)
	}
	taken, mended := make([]bool, len(boxes)), make([]int, 0, len(boxes))
	var take func(b int)
	take = func(b int) {
		if taken[b] {
			return
		}
		taken[b] = true
		for _, under := range byTop[boxes[b].Pos[model.Z]] {
			if !taken[under] && shareFootprint(&boxes[b], &boxes[under]) {
				take(under)
			}
		}
		mended = append(mended, b)
	}
	for _, b := range order {
		take(b)
	}
	return mended
}

// inOrder returns the pieces in the given order, except that those which are in already come first, in their own.
func (h *hold) inOrder(boxes []model.Box, order []int) []model.Box {
	ordered := make([]model.Box, len(order))
	for step, b := range order {
		ordered[step] = boxes[b]
	}
	if len(h.loaded) == 0 {
		return ordered
	}
	steps := make(map[model.Box]int, len(h.loaded))
	for i, box := range h.loaded {
		steps[box] = i - len(h.loaded) // below the 0 of any other piece
	}
	slices.SortStableFunc(ordered, func(a, b model.Box) int { return steps[a] - steps[b] })
	return ordered
}
