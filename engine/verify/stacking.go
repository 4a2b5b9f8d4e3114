package verify

import (
	"math"
	"math/big"

	"github.com/cubage/cubage/engine/internal/boxtree"
	"github.com/cubage/cubage/engine/internal/statics"
	"github.com/cubage/cubage/engine/model"
)

// contacts is what the checks of one container share.
type contacts struct {
	load      int
	boxes     []model.Box // the pieces, and then the obstacles
	pieces    int
	obstacles []model.ObstacleType
	tree      *boxtree.Tree
	stack     *stack  // nil unless a piece has a load limit
	layers    []int32 // by piece: its layer among pieces of its item; nil unless one has a limit
}

// stacking checks the rules that relate the pieces of one container to each other.
func (c *checker) stacking(l int, load *model.Load) {
	boxes, container := load.Boxes, &c.Containers[load.Container]
	all := boxtree.WithObstacles(boxes, container)
	k := contacts{load: l, boxes: all, pieces: len(boxes), obstacles: container.ObstacleList(), tree: boxtree.New(all)}
	defer k.tree.Release()
	for i := range boxes {
		item := &c.Items[boxes[i].Item]
		if k.stack == nil && item.MaxLoad != model.Unlimited {
			k.stack = newStack(c.Items, boxes, &c.work)
		}
		if k.layers == nil && item.MaxLayers > 0 {
			k.layers = make([]int32, len(boxes))
		}
	}
	for i := 0; i < len(boxes) && !c.full(); i++ {
		c.contacts(&k, i)
	}
	atRest := len(c.violations) == 0
	if k.stack != nil && !c.full() {
		for i, load := range k.stack.overloaded() {
			item := boxes[i].Item
			c.report("max_load", boxPath(l, i), "%q bears %.6g, but may bear only %s",
				c.ItemID(item), load*c.UserWeight(1).Float64(), c.UserWeight(c.Items[item].MaxLoad))
		}
	}
	c.stops(l, boxes, k.tree)
	if c.Reach != nil {
		k.tree.Reset()
		c.reach(l, boxes, k.tree)
	}
	if c.Stable && atRest && !c.work.Stopped() {
		c.stable(l, load)
	}
}

// contacts checks piece i against all that it overlaps or rests on.
func (c *checker) contacts(k *contacts, i int) {
	box := &k.boxes[i]
	report := func(rule, format string, args ...any) {
		c.report(rule, boxPath(k.load, i), "%q "+format, append([]any{c.ItemID(box.Item)}, args...)...)
	}
	z := box.Pos[model.Z]
	region := boxtree.Of(box)
	region.Low[model.Z]--
	var resting model.Uint128
	touched := 0
	k.tree.Search(region, 0, func(j int, _ int64) int64 {
		other, obstacle := boxtree.Of(&k.boxes[j]), j-k.pieces
		switch touches := other.High[model.Z] == z; {
		case !touches && obstacle >= 0:
			report("obstacles", "overlaps obstacles[%d]", obstacle)
		case !touches && j < i:
			report("overlap", "overlaps %q at placements[%d]", c.ItemID(k.boxes[j].Item), j)
		case touches:
			touched++
			area := region.Footprint(&other)
			resting = resting.Add(area)
			if obstacle < 0 {
				c.restsOn(k, i, j, area)
			} else if !k.obstacles[obstacle].Stackable {
				report("obstacles", "rests on obstacles[%d], which is not stackable", obstacle)
			}
		}
		return 0
	})
	c.work.Step(touched)
	if k.stack != nil {
		k.stack.resting[i] = resting
	}
	if limit := c.Items[box.Item].MaxLayers; limit > 0 {
		k.layers[i]++
		if k.layers[i] > limit {
			report("max_layers", "is in layer %d of its item, but %d are allowed", k.layers[i], limit)
		}
	}
	switch base := region.Footprint(&region); {
	case z == 0:
	case resting == model.Uint128{}:
		report("floating", "rests on nothing")
	case c.MinSupport.Num > 0 && resting.Cmp(base) < 0 && !c.plainlySupported(resting, base):
		share, need := new(big.Rat).SetFrac(resting.Big(), base.Big()), big.NewRat(c.MinSupport.Num, c.MinSupport.Den)
		if share.Cmp(need) < 0 {
			c.report("min_support", boxPath(k.load, i), "%s of the base of %q is supported, but %s is required", roundApart(share, need, 6), c.ItemID(box.Item), model.Round(need, 15))
		}
	}
}

// plainlySupported spares the fractions for an area that fits 63 bits. It is exact for those, and false for others.
func (c *checker) plainlySupported(resting, base model.Uint128) bool {
	return base.Hi == 0 && base.Lo <= math.MaxInt64 &&
		model.Product(int64(resting.Lo), c.MinSupport.Den).Cmp(model.Product(int64(base.Lo), c.MinSupport.Num)) >= 0
}

// restsOn checks that piece i may rest on piece j.
func (c *checker) restsOn(k *contacts, i, j int, area model.Uint128) {
	upper, lower := k.boxes[i].Item, k.boxes[j].Item
	report := func(rule, format string) {
		c.report(rule, boxPath(k.load, i), format, c.ItemID(upper), c.ItemID(lower), j)
	}
	if j > i {
		report("order", "%q is loaded before %q at placements[%d], which it rests on")
	} else if k.stack != nil {
		k.stack.above[j] = append(k.stack.above[j], contact{i, area})
	}
	if c.Items[lower].Unstackable {
		report("stackable", "%q rests on %q at placements[%d], which is not stackable")
	}
	if c.Items[upper].Fragility < c.Items[lower].Fragility {
		report("fragility", "%q rests on %q at placements[%d], which is more fragile")
	}
	if upper == lower && k.layers != nil {
		k.layers[i] = max(k.layers[i], k.layers[j])
	}
}

// stops looks for a later stop above each box, and between it and the door.
func (c *checker) stops(l int, boxes []model.Box, tree *boxtree.Tree) {
	for i := range boxes {
		if stop := c.Items[boxes[i].Item].Stop; stop > 0 {
			tree.Raise(i, int64(stop))
		}
	}
	for i := range boxes {
		stop := c.Items[boxes[i].Item].Stop
		if stop == 0 {
			continue
		}
		if !c.work.Step(0) {
			return
		}
		for _, way := range []struct {
			axis  int
			where string
		}{{model.Z, "above it"}, {model.X, "between it and the door"}} {
			region := boxtree.Of(&boxes[i])
			region.Low[way.axis], region.High[way.axis] = region.High[way.axis], math.MaxInt64
			tree.Search(region, int64(stop)+1, func(j int, _ int64) int64 {
				if boxes[j].Pos[way.axis] < region.Low[way.axis] {
					return int64(stop) + 1 // an overlap, and reported as one
				}
				c.report("stop", boxPath(l, i), "%q has %q at placements[%d], of a later stop, %s",
					c.ItemID(boxes[i].Item), c.ItemID(boxes[j].Item), j, way.where)
				return math.MaxInt64
			})
		}
	}
}

// reach checks that each piece can be brought to its place past those loaded before it.
// The key of a piece that is in is the x at which it ends.
func (c *checker) reach(l int, boxes []model.Box, tree *boxtree.Tree) {
	for i := 0; i < len(boxes) && c.work.Step(0); i++ {
		box := boxtree.Of(&boxes[i])
		end := box.High[model.X]
		ahead, below := box, box
		ahead.Low[model.X], ahead.High[model.X] = end, math.MaxInt64
		tree.Search(ahead, 1, func(j int, _ int64) int64 {
			c.report("reach", boxPath(l, i), "%q goes in after %q at placements[%d], which is between it and the door",
				c.ItemID(boxes[i].Item), c.ItemID(boxes[j].Item), j)
			return math.MaxInt64
		})
		below.High[model.X], below.Low[model.Z], below.High[model.Z] = math.MaxInt64, 0, box.Low[model.Z]
		tree.Search(below, end+*c.Reach+1, func(j int, far int64) int64 {
			c.report("reach", boxPath(l, i), "%q goes in over %q at placements[%d], which sticks out towards the door by %s; the reach is %s",
				c.ItemID(boxes[i].Item), c.ItemID(boxes[j].Item), j, c.UserLength(far-end), c.UserLength(*c.Reach))
			return math.MaxInt64
		})
		tree.Raise(i, end)
	}
}

func (c *checker) stable(l int, load *model.Load) {
	switch verdict, i := statics.StandsMetered(&c.Instance, load, &c.work); verdict {
	case statics.Tips:
		c.report("stable", boxPath(l, i), "%q tips when it is set down: its centre is not over what it rests on", c.ItemID(load.Boxes[i].Item))
	case statics.Unproven:
		c.report("stable", boxPath(l, i), "no forces were found that hold up %q together with what rests on it", c.ItemID(load.Boxes[i].Item))
	case statics.Proven:
	}
}
