package verify

import (
	"fmt"

	"github.com/cubage/cubage/engine/model"
)

// fixed checks that the fixed containers come first, with each of their pieces in its place.
func (c *checker) fixed(plan *model.Plan) {
	for l := range c.Fixed {
		given := &c.Fixed[l]
		switch {
		case l >= len(plan.Loads):
			c.report("fixed", "", "the plan lacks the container of fixed[%d], %q", l, c.ContainerID(given.Container))
		case plan.Loads[l].Container != given.Container:
			c.report("fixed", loadPath(l), "must be the container of fixed[%d], %q", l, c.ContainerID(given.Container))
		default:
			c.fixedPieces(l, given, &plan.Loads[l])
		}
	}
}

func (c *checker) fixedPieces(l int, given *model.FixedLoad, load *model.Load) {
	steps := make(map[model.Box]int, len(load.Boxes))
	for b, box := range load.Boxes {
		steps[box] = b
	}
	inOrder := given.Loaded // only the first piece out of order is reported, since it shifts the rest
	for b, box := range given.Boxes {
		step, found := steps[box]
		switch {
		case !found:
			at := fmt.Sprintf("x %s, y %s, z %s", c.UserLength(box.Pos[model.X]), c.UserLength(box.Pos[model.Y]), c.UserLength(box.Pos[model.Z]))
			c.report("fixed", loadPath(l), "%q of fixed[%d].placements[%d] has moved: it must stand at %s, as %s", c.ItemID(box.Item), l, b, at, c.sides(box.Size))
			inOrder = false
		case inOrder && step != b:
			c.report("fixed", boxPath(l, step), "%q is loaded already, so it must be placements[%d]", c.ItemID(box.Item), b)
			inOrder = false
		}
	}
}
