// Package subproblem derives an instance with some of another's pieces. Everything else is
// copied whole, so a rule that is added to the model cannot be left behind.
package subproblem

import (
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// Problem is an instance with some of another's pieces.
type Problem struct {
	model.Instance
	Source []int // by item: its number in the whole instance

	whole *model.Instance
}

// Of returns a problem with the rules and the containers of an instance, and no items yet.
func Of(in *model.Instance) *Problem {
	p := &Problem{Instance: *in, whole: in}
	p.Items = nil
	return p
}

// Add appends so many pieces of an item of the whole instance, as a new item.
func (p *Problem) Add(item, quantity int) {
	it := p.whole.Items[item]
	it.Quantity = quantity
	p.Items, p.Source = append(p.Items, it), append(p.Source, item)
}

// SetStock changes the stock of each container type.
func (p *Problem) SetStock(stock []int) {
	p.Containers = slices.Clone(p.Containers)
	for t, n := range stock {
		p.Containers[t].Stock = n
	}
}

// Restore gives pieces the item numbers of the whole instance, in place, and returns them.
func (p *Problem) Restore(boxes []model.Box) []model.Box {
	for i := range boxes {
		boxes[i].Item = p.Source[boxes[i].Item]
	}
	return boxes
}

// RestorePlan returns a copy of a plan for this problem, in the item numbers of the whole instance.
func (p *Problem) RestorePlan(plan *model.Plan) *model.Plan {
	restored := &model.Plan{}
	for _, load := range plan.Loads {
		restored.Loads = append(restored.Loads, model.Load{Container: load.Container, Boxes: p.Restore(slices.Clone(load.Boxes))})
	}
	return restored
}
