package search

import (
	"cmp"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/rules"
	"github.com/cubage/cubage/plugins/internal/subproblem"
)

// contents are the pieces of a load, by rising item.
type contents []lot

// lot is the pieces of one item in a load.
type lot struct {
	item, pieces int
	tipped       int // how many of them may be tipped, where that is not preferred
}

func isTipped(in *model.Instance, box *model.Box) bool {
	height := in.Items[box.Item].UprightHeight
	return height != 0 && box.Size[model.Z] != height
}

func (t *tidier) contentsOf(boxes []model.Box) (c contents) {
	index := map[int]int{}
	for i := range boxes {
		k, known := index[boxes[i].Item]
		if !known {
			k, c = len(c), append(c, lot{item: boxes[i].Item})
			index[boxes[i].Item] = k
		}
		c[k].pieces++
		if isTipped(t.in, &boxes[i]) {
			c[k].tipped++
		}
	}
	slices.SortFunc(c, func(a, b lot) int { return a.item - b.item })
	return c
}

// problem returns the contents as a problem in which no more pieces can be tipped than they allow.
func (c contents) problem(in *model.Instance) *subproblem.Problem {
	part := subproblem.Of(in)
	for _, l := range c {
		tipped := min(l.tipped, l.pieces)
		if it := &in.Items[l.item]; tipped > 0 && (it.MaxLayers > 0 || it.MaxPerContainer > 0 && l.pieces > int(it.MaxPerContainer)) {
			tipped = l.pieces // as two items, its layers or pieces would be counted apart
		}
		if tipped > 0 {
			part.Add(l.item, tipped)
		}
		if tipped < l.pieces {
			part.Add(l.item, l.pieces-tipped)
			keepUpright(&part.Items[len(part.Items)-1])
		}
	}
	return part
}

// keepUpright takes from an item the orientations that tip it, if it prefers not to be tipped.
func keepUpright(it *model.ItemType) {
	if it.UprightHeight != 0 {
		upright := slices.DeleteFunc(it.Shapes(), func(s model.Size) bool { return s[model.Z] != it.UprightHeight })
		it.Orientations &= model.OrientationsOf(it.Size, upright...)
	}
}

// standUp repacks a load with no piece tipped. Failing that, it goes item by item, the heaviest first.
func (t *tidier) standUp(l int, hold rules.Hold, b budget.Budget) {
	try := func(b budget.Budget, allow func(*lot)) bool {
		c := t.contentsOf(t.loads[l].Boxes)
		for k := range c {
			allow(&c[k])
		}
		boxes := t.newArranger(t.steadier, hold, c).layOut(b)
		return boxes != nil && t.adopt([]int{l}, boxes)
	}
	tipped := slices.DeleteFunc(t.contentsOf(t.loads[l].Boxes), func(c lot) bool { return c.tipped == 0 })
	if len(tipped) == 0 || try(b.Part(0.4), func(c *lot) { c.tipped = 0 }) {
		return
	}
	slices.SortStableFunc(tipped, func(p, q lot) int { return cmp.Compare(t.in.Items[q.item].Weight, t.in.Items[p.item].Weight) })
	for k := 0; k < len(tipped) && !b.Over(); k++ {
		part := b.Part(1 / float64(len(tipped)-k))
		for _, allowed := range slices.Compact([]int{0, tipped[k].tipped / 2, tipped[k].tipped * 3 / 4}) {
			if part.Over() || try(part.Part(0.5), func(c *lot) {
				if c.item == tipped[k].item {
					c.tipped = min(c.tipped, allowed)
				}
			}) {
				break
			}
		}
	}
}

// replanUpright solves the whole problem again with every piece upright that fits so, since
// another division among the containers may need no tipping.
func (t *tidier) replanUpright(b budget.Budget) {
	anyTipped := slices.ContainsFunc(t.loads, func(load model.Load) bool {
		return slices.ContainsFunc(load.Boxes, func(box model.Box) bool { return isTipped(t.in, &box) })
	})
	if !anyTipped || len(t.loads) < 2 || !t.complete() || b.Over() {
		return
	}
	upright := *t.steadier
	upright.Items = slices.Clone(upright.Items)
	for i := range upright.Items {
		it := upright.Items[i]
		keepUpright(&it)
		if slices.ContainsFunc(t.loads[:min(len(t.loads), 16)], func(load model.Load) bool { return it.Fits(&upright.Containers[load.Container]) }) {
			upright.Items[i] = it
		}
	}
	other := t.solveOther(&upright, t.score.Value, b)
	if other == nil {
		return
	}
	current := &model.Plan{Loads: t.loads}
	if other.score.Better(t.score) || !t.score.Better(other.score) && slices.Compare(t.in.Penalties(other.best), t.in.Penalties(current)) < 0 {
		t.loads, t.score, t.changed = slices.Clone(other.best.Loads), other.score, true
	}
}
