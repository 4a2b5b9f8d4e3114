package handedit

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
)

// The verifier is asked about as many places as make this many pieces in all, within these limits.
const (
	piecesToVerify = 8000
	fewestPlaces   = 2
	mostPlaces     = 200
)

// stow finds a free place for a piece, and sets it down there.
func (e *editor) stow(ctx context.Context, item string, into Target) error {
	target, isPallet, err := e.target(into)
	if err != nil {
		return err
	}
	if err := e.suits(item, isPallet); err != nil {
		return err
	}
	return e.eachHold(isPallet, func(c *model.LoadedContainer) bool { return c == target }, func(h *hold) error {
		index, known := h.ItemIndex[item]
		if !known {
			return refuse("The cargo has no item “%.100s”.", item)
		}
		places, err := h.freePlaces(ctx, index)
		switch {
		case err != nil:
			return err
		case len(places) == 0 && into.New != "":
			return refuse("“%.100s” does not fit into “%.100s” in any way that it may stand.", item, into.New)
		case len(places) == 0:
			return refuse("No free place was found there for “%.100s”. Make room, or choose another container.", item)
		}
		box, err := h.bestPlace(ctx, places)
		if err != nil {
			return err
		}
		if into.New != "" {
			h.resize(h.load.Size)
		}
		e.setDown(target, h.placement(box))
		return nil
	})
}

func (e *editor) target(into Target) (c *model.LoadedContainer, isPallet bool, err error) {
	s := e.solution
	if into.New == "" {
		return e.container(into.Container)
	}
	if objective := e.problem.Objective; (objective == model.Strip || objective == model.BoundingBox) && len(s.Containers) > 0 {
		return nil, false, refuse("With this goal a plan has one container only.")
	}
	s.Containers = append(s.Containers, model.LoadedContainer{ID: into.New})
	return &s.Containers[len(s.Containers)-1], false, nil
}

// suits refuses to put a pallet on a pallet, or into a vehicle what must go on a pallet.
func (e *editor) suits(item string, onPallet bool) error {
	if len(e.problem.Pallets) == 0 {
		return nil
	}
	// The stage has every item's id, also where the problem leaves it out.
	index := slices.IndexFunc(e.problem.PalletStage().Items, func(it model.Item) bool { return it.ID == item })
	switch needsPallet := index >= 0 && !e.problem.Items[index].Loose; {
	case needsPallet && !onPallet:
		return refuse("“%.100s” travels on a pallet. Choose a pallet for it.", item)
	case !needsPallet && onPallet:
		return refuse("“%.100s” does not go on a pallet. Choose a container for it.", item)
	}
	return nil
}

// place is where a piece overlaps nothing, and rests on something.
type place struct {
	box     model.Box
	support float64 // the share of its base
	growth  int64   // by how much it passes the open sides
	tipped  int     // 1 if it does not stand at its own height
}

// freePlaces returns the places for an item at the corners of what is loaded, the most promising first.
func (h *hold) freePlaces(ctx context.Context, item int) ([]place, error) {
	it, solids := &h.Items[item], slices.Concat(h.obstacles, h.load.Boxes)
	room := h.room()
	var places []place
	seen := map[model.Box]bool{}
	for _, corner := range corners(solids) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for _, shape := range it.Orientations.AppendShapes(nil, it.Size) {
			box := model.Box{Item: item, Pos: corner, Size: shape}
			box.Pos[model.Z] = restingHeight(&box, solids)
			if seen[box] || !box.End().Within(room) {
				continue
			}
			seen[box] = true
			if support, free := supportAt(&box, solids); free {
				places = append(places, h.rate(box, support))
			}
		}
	}
	slices.SortStableFunc(places, func(a, b place) int {
		return cmp.Or(cmp.Compare(b.support, a.support), cmp.Compare(a.growth, b.growth), a.tipped-b.tipped,
			cmp.Compare(a.box.Pos[model.Z], b.box.Pos[model.Z]), cmp.Compare(a.box.Pos[model.X], b.box.Pos[model.X]), cmp.Compare(a.box.Pos[model.Y], b.box.Pos[model.Y]))
	})
	return places, nil
}

func (h *hold) rate(box model.Box, support float64) place {
	rated := place{box: box, support: support}
	for axis, end := range box.End() {
		rated.growth += max(0, end-h.load.Size[axis])
	}
	if box.Size[model.Z] != h.Items[box.Item].Size[model.Z] {
		rated.tipped = 1
	}
	return rated
}

// corners returns the points beside and on top of each solid at which no other starts.
func corners(solids []model.Box) (points []model.Size) {
	taken := make(map[model.Size]bool, len(solids))
	for i := range solids {
		taken[solids[i].Pos] = true
	}
	add := func(point model.Size) {
		if !taken[point] {
			taken[point], points = true, append(points, point)
		}
	}
	add(model.Size{})
	for i := range solids {
		at, end := solids[i].Pos, solids[i].End()
		for _, point := range []model.Size{{end[0], at[1], at[2]}, {at[0], end[1], at[2]}, {at[0], at[1], end[2]}, {end[0], 0, at[2]}, {0, end[1], at[2]}} {
			add(point)
		}
	}
	return points
}

// supportAt returns the share of a box's base that rests on something, and whether the box overlaps nothing.
func supportAt(box *model.Box, solids []model.Box) (share float64, free bool) {
	var area float64
	for i := range solids {
		along, across := shared(box, &solids[i], model.X), shared(box, &solids[i], model.Y)
		switch {
		case along <= 0 || across <= 0:
		case shared(box, &solids[i], model.Z) > 0:
			return 0, false
		case solids[i].End()[model.Z] == box.Pos[model.Z]:
			area += float64(along) * float64(across)
		}
	}
	if box.Pos[model.Z] == 0 {
		return 1, true
	}
	return area / (float64(box.Size[model.X]) * float64(box.Size[model.Y])), true
}

// bestPlace returns the first of the places at which the load breaks the fewest rules, and those least often.
func (h *hold) bestPlace(ctx context.Context, places []place) (best model.Box, err error) {
	// Rules about several containers are the same wherever the piece goes in this one.
	alone := *h.Scaled
	alone.Fixed, alone.WholeGroups = nil, false
	tries := min(max(piecesToVerify/(len(h.load.Boxes)+1), fewestPlaces), mostPlaces, len(places))
	fewest := []int{math.MaxInt}
	for _, p := range places[:tries] {
		load := h.load
		load.Boxes = append(slices.Clip(load.Boxes), p.box)
		load.Size, _ = h.EncloseLoad(&load)
		order, err := engine.LoadingOrder(ctx, &h.Instance, load)
		if err != nil {
			return best, err
		}
		load.Boxes = h.inOrder(load.Boxes, order)
		violations, err := verify.PlanContext(ctx, &alone, &model.Plan{Loads: []model.Load{load}})
		if err != nil {
			return best, err
		}
		if len(violations) == 0 {
			return p.box, nil
		}
		rules := map[string]bool{}
		for _, v := range violations {
			rules[v.Rule] = true
		}
		if counts := []int{len(rules), len(violations)}; slices.Compare(counts, fewest) < 0 {
			best, fewest = p.box, counts
		}
	}
	return best, nil
}
