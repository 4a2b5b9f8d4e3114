// Package verify checks plans against every rule of a problem, in exact arithmetic and
// with no geometry in common with the algorithms. It takes about n log n steps, plus
// one for each pair of boxes that rest on one another. A plan may have 1,000,000 such contacts, and 16 for each box.
package verify

import (
	"context"
	"fmt"
	"slices"

	"github.com/cubage/cubage/engine/internal/meter"
	"github.com/cubage/cubage/engine/internal/spread"
	"github.com/cubage/cubage/engine/model"
)

// maxViolations ends the check of a plan that is wrong throughout.
const maxViolations = 100

// maxCoordinate keeps the sum of a position and an extent within 63 bits.
const maxCoordinate = 1 << 62

// Violation is one broken rule.
type Violation struct {
	// Rule is the name of a rule, or one of: unknown, orientation, outside, overlap,
	// floating, order, container, stock, quantity, pallets, claim, limit.
	Rule    string `json:"rule"`
	Path    string `json:"path,omitempty"` // the place in the solution, such as containers[0].placements[3]
	Message string `json:"message"`        // what is wrong there
}

func (v Violation) String() string {
	if v.Path == "" {
		return v.Rule + ": " + v.Message
	}
	return v.Path + ": " + v.Rule + ": " + v.Message
}

// Plan returns the first 100 violations of a plan. Its loads must have their Size, and
// their boxes must be at rest and in loading order. It may leave pieces unpacked.
// A plan with too many contacts to check has the one violation "limit".
func Plan(problem *model.Scaled, plan *model.Plan) []Violation {
	violations, err := PlanContext(context.Background(), problem, plan)
	if err != nil {
		return []Violation{{Rule: "limit", Message: err.Error()}}
	}
	return violations
}

// PlanContext is Plan, but gives no verdict where it gives up: for too many contacts it returns
// a *model.InputError, and if ctx ends during the check of a large plan, the error of ctx.
func PlanContext(ctx context.Context, problem *model.Scaled, plan *model.Plan) ([]Violation, error) {
	c := checker{Scaled: problem}
	if err := c.plan(ctx, plan); err != nil {
		return nil, err
	}
	return c.violations, nil
}

type checker struct {
	*model.Scaled
	violations []Violation
	packed     []int // pieces by item
	work       meter.Load
}

func (c *checker) full() bool { return len(c.violations) >= maxViolations || c.work.Stopped() }

func (c *checker) report(rule, path, format string, args ...any) {
	if !c.full() {
		c.violations = append(c.violations, Violation{rule, path, fmt.Sprintf(format, args...)})
	}
}

func loadPath(load int) string { return fmt.Sprintf("containers[%d]", load) }

func boxPath(load, box int) string { return fmt.Sprintf("containers[%d].placements[%d]", load, box) }

func (c *checker) sides(s model.Size) string {
	return fmt.Sprintf("%s x %s x %s", c.UserLength(s[0]), c.UserLength(s[1]), c.UserLength(s[2]))
}

func (c *checker) plan(ctx context.Context, plan *model.Plan) error {
	c.packed = make([]int, len(c.Items))
	used, sound := make([]int, len(c.Containers)), make([]bool, len(plan.Loads))
	// The boxes are checked on all cores. Only a load with a violation is checked again below, to report in order.
	flawless := make([]bool, len(plan.Loads))
	spread.Loads(plan, func(l int, load *model.Load) {
		if own := (checker{Scaled: c.Scaled}); c.hasContainer(load) {
			flawless[l] = own.boxes(l, load) && len(own.violations) == 0
		}
	})
	for l := range plan.Loads {
		load := &plan.Loads[l]
		if !c.hasContainer(load) {
			c.report("unknown", loadPath(l), "there is no container type %d", load.Container)
			continue
		}
		used[load.Container]++
		c.container(l, load)
		c.count(load)
		sound[l] = (flawless[l] || c.boxes(l, load)) && !c.full()
	}
	found := make([][]Violation, len(plan.Loads))
	work := meter.New(ctx, plan)
	spread.Loads(plan, func(l int, load *model.Load) {
		own := checker{Scaled: c.Scaled, work: work.Load()}
		if sound[l] && !own.full() {
			defer own.work.Flush()
			own.stacking(l, load)
			own.balance(l, load)
			own.axles(l, load)
			own.contents(l, load)
			found[l] = own.violations
		}
	})
	for _, more := range found {
		c.violations = append(c.violations, more[:min(len(more), maxViolations-len(c.violations))]...)
	}
	c.wholeGroups(plan)
	c.fixed(plan)
	for t, n := range used {
		if stock := c.Containers[t].Stock; n > stock {
			c.report("stock", "", "%d of container %q are used, but the stock is %d", n, c.ContainerID(t), stock)
		}
	}
	c.quantities()
	return work.Err()
}

func (c *checker) quantities() {
	for i, n := range c.packed {
		if quantity := c.Items[i].Quantity; n > quantity {
			c.report("quantity", "", "%d of item %q are packed, but the quantity is %d", n, c.ItemID(i), quantity)
		}
	}
}

func (c *checker) hasContainer(load *model.Load) bool {
	return load.Container >= 0 && load.Container < len(c.Containers)
}

// count adds a load's pieces to those packed.
func (c *checker) count(load *model.Load) {
	for b := range load.Boxes {
		if item := load.Boxes[b].Item; item >= 0 && item < len(c.packed) {
			c.packed[item]++
		}
	}
}

func (c *checker) container(l int, load *model.Load) {
	if len(load.Boxes) == 0 {
		c.report("container", loadPath(l), "is empty")
	}
	for axis, given := range c.Containers[load.Container].Size {
		side, name := load.Size[axis], [3]string{"length", "width", "height"}[axis]
		switch {
		case side <= 0:
			c.report("container", loadPath(l), "has no %s", name)
			return
		case given == 0:
		case c.Objective == model.BoundingBox && side > given:
			c.report("container", loadPath(l), "its %s of %s is past the limit of %s", name, c.UserLength(side), c.UserLength(given))
		case c.Objective != model.BoundingBox && side != given:
			c.report("container", loadPath(l), "its %s is %s, but the problem says %s", name, c.UserLength(side), c.UserLength(given))
		}
	}
	c.sizeLimits(l, load.Size)
	if a := c.MaxAspect; a.Num > 0 && model.Product(slices.Max(load.Size[:]), a.Den).Cmp(model.Product(slices.Min(load.Size[:]), a.Num)) > 0 {
		c.report("max_aspect", loadPath(l), "%s is more than %v times as long as its shortest side", c.sides(load.Size), float64(a.Num)/float64(a.Den))
	}
}

// boxes checks each box alone, and reports whether all are sound enough to check together.
func (c *checker) boxes(l int, load *model.Load) (sound bool) {
	sound = true
	var weight model.Uint128
	for b := range load.Boxes {
		box := &load.Boxes[b]
		if box.Item < 0 || box.Item >= len(c.Items) {
			c.report("unknown", boxPath(l, b), "there is no item %d", box.Item)
			sound = false
			continue
		}
		item := &c.Items[box.Item]
		weight = weight.Add(model.Product(item.Weight, 1))
		if !allowed(item, box.Size) {
			c.report("orientation", boxPath(l, b), "%s is not an allowed orientation of %q (%s)", c.sides(box.Size), c.ItemID(box.Item), c.sides(item.Size))
			sound = sound && slices.Min(box.Size[:]) > 0 && slices.Max(box.Size[:]) <= model.MaxLength
		}
		if door := c.Containers[load.Container].Door; door[model.Y] > 0 && box.Size[model.Y] > door[model.Y] || door[model.Z] > 0 && box.Size[model.Z] > door[model.Z] {
			c.report("door", boxPath(l, b), "%q cannot pass the door: as placed it is %s wide and %s high",
				c.ItemID(box.Item), c.UserLength(box.Size[model.Y]), c.UserLength(box.Size[model.Z]))
		}
		if item.FloorOnly && box.Pos[model.Z] > 0 {
			c.report("floor_only", boxPath(l, b), "%q must stand on the floor, but is at a height of %s", c.ItemID(box.Item), c.UserLength(box.Pos[model.Z]))
		}
		for axis, at := range box.Pos {
			if far := at > maxCoordinate; at < 0 || far || at+box.Size[axis] > load.Size[axis] {
				c.report("outside", boxPath(l, b), "%q sticks out of the container along %c", c.ItemID(box.Item), "xyz"[axis])
				sound = sound && at >= 0 && !far
			}
		}
	}
	pastTariff := weight.Cmp(model.Product(model.Unlimited, 1)) <= 0 && !c.bill(l, load.Container, int64(weight.Lo))
	if limit := c.Containers[load.Container].MaxWeight; !pastTariff && weight.Cmp(model.Product(limit, 1)) > 0 {
		c.report("max_weight", loadPath(l), "holds a weight of %s, but its payload is %s", c.UserWeight(int64(weight.Lo)), c.UserWeight(limit))
	}
	return sound
}

// allowed spells the orientations out, so as not to rely on the code that algorithms use.
func allowed(item *model.ItemType, extent model.Size) bool {
	l, w, h := item.Size[0], item.Size[1], item.Size[2]
	is := func(o model.Orientations, x, y, z int64) bool {
		return item.Orientations&o != 0 && extent == model.Size{x, y, z}
	}
	return is(model.LWH, l, w, h) || is(model.WLH, w, l, h) || is(model.LHW, l, h, w) ||
		is(model.HLW, h, l, w) || is(model.WHL, w, h, l) || is(model.HWL, h, w, l)
}
