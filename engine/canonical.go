package engine

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// canonical is a problem as algorithms get it: without what cannot be packed, with equal
// items merged, and in an order that depends neither on the order of the items nor on
// the order of their sides.
type canonical struct {
	model.Instance
	source     *model.Scaled
	pieces     int
	due        int     // the pieces that a complete plan has packed
	containers []int   // source index by container type
	members    []int32 // source items, grouped by the item that they became
	first      []int32 // where each item's group starts in members
}

func canonicalize(ctx context.Context, source *model.Scaled) (*canonical, error) {
	c := &canonical{source: source, Instance: source.Instance}
	c.Valued = c.Valued && c.Objective == model.Knapsack
	c.Containers, c.Items = nil, nil
	holds := holdsOf(&source.Instance)
	var roomiest []*hold
	for i := range holds {
		if h := &holds[i]; h.Stock > 0 {
			c.Containers, c.containers, roomiest = append(c.Containers, h.ContainerType), append(c.containers, i), append(roomiest, h)
		}
	}
	slices.SortFunc(roomiest, func(a, b *hold) int { return b.Size.Volume().Cmp(a.Size.Volume()) })

	finder := fitFinder{holds: roomiest, envelope: envelopeOf(holds), limit: comparisonsToSolve + comparisonsPerItem*len(source.Items)}
	items, origins := make([]model.ItemType, 0, len(source.Items)), make([]int32, 0, len(source.Items))
	setAside, err := stranded(&source.Instance, roomiest, finder.limit)
	if err != nil {
		return nil, err
	}
	for i := range source.Items {
		it := &source.Items[i]
		if it.Quantity <= 0 || setAside[it.Group] {
			continue
		}
		fits, err := finder.fitsAny(ctx, it)
		if err != nil {
			return nil, err
		}
		if fits {
			items, origins = append(items, c.normalize(*it)), append(origins, int32(i))
			c.pieces += it.Quantity
		}
	}
	c.members = sortItems(items)
	for m, i := range c.members {
		c.members[m] = origins[i]
	}
	c.merge(items)
	c.due = c.DuePieces()
	return c, c.adoptFixed(ctx)
}

// merge makes the sorted items the instance's, with equal neighbours as one.
func (c *canonical) merge(items []model.ItemType) {
	c.Items, c.first = items[:0], make([]int32, 0, len(items)+1)
	together, fixed := c.Prefers(model.PreferTogether), c.hasFixedPieces()
	for i := range items {
		// These rules count the pieces of one item, and so does the preference together.
		it := &items[i]
		apart := together || it.MaxLayers > 0 || it.MaxPerContainer > 0 || it.Fillers > 0 || it.Required > 0
		// A fixed piece must keep its id.
		apart = apart || fixed != nil && (fixed[i] || fixed[max(0, i-1)])
		if last := len(c.Items) - 1; last >= 0 && !apart && compareItems(&c.Items[last], &items[i]) == 0 {
			c.Items[last].Quantity += items[i].Quantity
		} else {
			c.Items, c.first = append(c.Items, items[i]), append(c.first, int32(i))
		}
	}
	c.first = append(c.first, int32(len(items)))
	if len(c.Items) < cap(items)/2 {
		c.Items = slices.Clone(c.Items) // frees the rest
	}
}

// reachableLimits lowers side limits to the aspect times the tightest of them.
func reachableLimits(limits model.Size, aspect model.Ratio) model.Size {
	tightest := int64(0)
	for _, limit := range limits {
		if limit > 0 && (tightest == 0 || limit < tightest) {
			tightest = limit
		}
	}
	if aspect.Num == 0 || tightest == 0 {
		return limits
	}
	longest := model.Product(tightest, aspect.Num).Big()
	longest.Quo(longest, big.NewInt(aspect.Den))
	reach := int64(model.MaxLength)
	if longest.IsInt64() {
		reach = min(reach, longest.Int64())
	}
	for axis, limit := range limits {
		if limit == 0 || limit > reach {
			limits[axis] = reach
		}
	}
	return limits
}

// normalize describes an item by the greatest of its shapes.
func (c *canonical) normalize(it model.ItemType) model.ItemType {
	var buf [6]model.Size
	shapes := it.Orientations.AppendShapes(buf[:0], it.Size)
	it.Size = slices.MaxFunc(shapes, func(a, b model.Size) int { return slices.Compare(a[:], b[:]) })
	it.Orientations = model.OrientationsOf(it.Size, shapes...)
	if !c.Valued {
		it.Value = 0
	}
	if !c.WholeGroups && !c.Prefers(model.PreferTogether) {
		it.Group = 0
	}
	return it
}

// compareItems puts larger items first and ignores quantities.
func compareItems(a, b *model.ItemType) int {
	if order := b.Size.Volume().Cmp(a.Size.Volume()); order != 0 {
		return order
	}
	if a.Size != b.Size {
		return slices.Compare(b.Size[:], a.Size[:])
	}
	return cmp.Or(compareFlags(a.Unstackable, b.Unstackable), cmp.Compare(a.Orientations, b.Orientations), cmp.Compare(b.Weight, a.Weight),
		cmp.Compare(b.Value, a.Value), cmp.Compare(b.MaxLoad, a.MaxLoad), cmp.Compare(b.Stop, a.Stop),
		compareFlags(b.FloorOnly, a.FloorOnly), cmp.Compare(a.Fragility, b.Fragility), cmp.Compare(a.MaxLayers, b.MaxLayers),
		cmp.Compare(a.UprightHeight, b.UprightHeight), cmp.Compare(a.Group, b.Group), cmp.Compare(a.Class, b.Class),
		cmp.Compare(a.MaxPerContainer, b.MaxPerContainer), cmp.Compare(a.Fillers, b.Fillers), cmp.Compare(b.Required, a.Required))
}

// compareFlags puts false first.
func compareFlags(a, b bool) int {
	switch {
	case a == b:
		return 0
	case a:
		return 1
	}
	return -1
}

// adopt copies an algorithm's plan, less its empty loads and their sizes. It refuses
// whatever would trip the arithmetic that comes before the verifier.
func (c *canonical) adopt(plan *model.Plan) (*model.Plan, error) {
	copied := &model.Plan{Loads: make([]model.Load, 0, len(plan.Loads))}
	left := make([]int32, len(c.Items))
	for i := range left {
		left[i] = int32(c.Items[i].Quantity)
	}
	for l, load := range plan.Loads {
		if len(load.Boxes) == 0 {
			continue
		}
		if load.Container < 0 || load.Container >= len(c.Containers) {
			return nil, fmt.Errorf("load %d names container type %d of %d", l, load.Container, len(c.Containers))
		}
		boxes := slices.Clone(load.Boxes)
		for b := range boxes {
			switch box := &boxes[b]; {
			case box.Item < 0 || box.Item >= len(c.Items):
				return nil, fmt.Errorf("load %d, box %d names item %d of %d", l, b, box.Item, len(c.Items))
			case left[box.Item] == 0:
				return nil, fmt.Errorf("load %d, box %d is past the quantity of item %d", l, b, box.Item)
			case slices.Min(box.Size[:]) <= 0 || slices.Max(box.Size[:]) > model.MaxLength:
				return nil, fmt.Errorf("load %d, box %d has the size %v", l, b, box.Size)
			case slices.Min(box.Pos[:]) < 0 || slices.Max(box.Pos[:]) > model.MaxLength*model.MaxPieces:
				return nil, fmt.Errorf("load %d, box %d is outside the container, at %v", l, b, box.Pos)
			default:
				left[box.Item]--
			}
		}
		copied.Loads = append(copied.Loads, model.Load{Container: load.Container, Boxes: boxes})
	}
	return copied, nil
}

// restore changes an adopted plan to the indices of the source.
func (c *canonical) restore(plan *model.Plan) {
	var member, taken []int32 // by item, if any stands for several of the source
	if len(c.members) > len(c.Items) {
		member, taken = slices.Clone(c.first), make([]int32, len(c.Items))
	}
	for l := range plan.Loads {
		load := &plan.Loads[l]
		load.Container = c.containers[load.Container]
		for b := range load.Boxes {
			box := &load.Boxes[b]
			item := box.Item
			if first := c.first[item]; c.first[item+1] == first+1 {
				box.Item = int(c.members[first])
				continue
			}
			box.Item = int(c.members[member[item]])
			if taken[item]++; int(taken[item]) == c.source.Items[box.Item].Quantity {
				member[item], taken[item] = member[item]+1, 0
			}
		}
	}
}

// canonicalCopy returns a restored plan in the indices that algorithms use.
func (c *canonical) canonicalCopy(restored *model.Plan) *model.Plan {
	itemOf := make([]int32, len(c.source.Items))
	for item := range c.Items {
		for _, i := range c.members[c.first[item]:c.first[item+1]] {
			itemOf[i] = int32(item)
		}
	}
	plan := &model.Plan{Loads: slices.Clone(restored.Loads)}
	for l := range plan.Loads {
		load := &plan.Loads[l]
		load.Container, _ = slices.BinarySearch(c.containers, load.Container)
		load.Boxes = slices.Clone(load.Boxes)
		for b := range load.Boxes {
			load.Boxes[b].Item = int(itemOf[load.Boxes[b].Item])
		}
	}
	return plan
}
