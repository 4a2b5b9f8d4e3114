package verify

import (
	"context"
	"fmt"
	"math"
	"math/big"

	"github.com/cubage/cubage/engine/model"
)

// Solution returns the first 100 violations of a solution, whoever made it: those of its
// plan, and any value, status, gap or check that the plan belies. Claims that are left out
// are not checked, and a bound is only checked against this plan. A profile that the solution
// names applies too. The error is a
// *model.InputError, for a problem that is itself invalid, or a plan with too many contacts to check.
func Solution(p *model.Problem, s *model.Solution) ([]Violation, error) {
	return SolutionContext(context.Background(), p, s)
}

// SolutionContext is Solution, but gives up on a large plan if ctx ends, and returns its error.
func SolutionContext(ctx context.Context, p *model.Problem, s *model.Solution) ([]Violation, error) {
	scaled, err := scaleFor(p, s)
	if err != nil {
		return nil, err
	}
	c := checker{Scaled: scaled}
	if inTwoStages(p, s) {
		err = c.twoStages(ctx, p, s)
		return c.violations, err
	}
	items := indexByID(len(scaled.Items), scaled.ItemID)
	plan := c.read(s, items)
	if len(c.violations) > 0 {
		return c.violations, nil
	}
	if err := c.plan(ctx, plan); err != nil {
		return nil, err
	}
	complete := c.unpacked(s, items)
	if len(c.violations) == 0 {
		c.claims(s, c.UserValue(c.Score(plan).Value), complete)
	}
	return c.violations, nil
}

// scaleFor scales a problem to the grid of its solution, and under the solution's profile.
func scaleFor(p *model.Problem, s *model.Solution) (*model.Scaled, error) {
	if s.Profile != "" && p.Profile != model.ProfileFreight {
		underProfile := *p
		underProfile.Profile = s.Profile
		p = &underProfile
	}
	return model.Scale(p, decimalsOf(s))
}

// decimalsOf allows for plans that use a finer grid than their problem.
func decimalsOf(s *model.Solution) (n int) {
	for i := range s.Containers {
		c := &s.Containers[i]
		n = max(n, c.Length.Decimals(), c.Width.Decimals(), c.Height.Decimals())
		for j := range c.Placements {
			p := &c.Placements[j]
			n = max(n, p.X.Decimals(), p.Y.Decimals(), p.Z.Decimals(), p.Length.Decimals(), p.Width.Decimals(), p.Height.Decimals())
		}
	}
	return n
}

func indexByID(n int, id func(int) string) map[string]int {
	index := make(map[string]int, n)
	for i := range n {
		index[id(i)] = i
	}
	return index
}

func (c *checker) read(s *model.Solution, items map[string]int) *model.Plan {
	containers := indexByID(len(c.Containers), c.ContainerID)
	plan := &model.Plan{Loads: make([]model.Load, len(s.Containers))}
	const unreadable = "a length is missing, too large, or has more than 6 decimals"
	for l := range s.Containers {
		used, load := &s.Containers[l], &plan.Loads[l]
		var ok bool
		if load.Container, ok = containers[used.ID]; !ok && (c.Objective == model.Bins || c.Objective == model.Knapsack) {
			c.report("unknown", loadPath(l), "the problem has no container %q", used.ID)
		}
		if load.Size, ok = c.size(used.Length, used.Width, used.Height); !ok {
			c.report("container", loadPath(l), unreadable)
		}
		load.Boxes = make([]model.Box, len(used.Placements))
		for b := range used.Placements {
			p, box := &used.Placements[b], &load.Boxes[b]
			if box.Item, ok = items[p.Item]; !ok {
				c.report("unknown", boxPath(l, b), "the problem has no item %q", p.Item)
			}
			if box.Pos, ok = c.size(p.X, p.Y, p.Z); ok {
				box.Size, ok = c.size(p.Length, p.Width, p.Height)
			}
			if !ok {
				c.report("outside", boxPath(l, b), unreadable)
			}
		}
	}
	return plan
}

func (c *checker) size(x, y, z model.Decimal) (size model.Size, ok bool) {
	for axis, d := range [3]model.Decimal{x, y, z} {
		if size[axis], ok = d.Scaled(c.LengthDecimals()); !ok || !d.IsSet() {
			return size, false
		}
	}
	return size, true
}

// unpacked checks that every piece is accounted for, and reports whether all that must go are packed.
func (c *checker) unpacked(s *model.Solution, items map[string]int) (complete bool) {
	listed := make([]int, len(c.Items))
	for u, entry := range s.Unpacked {
		i, ok := items[entry.Item]
		switch {
		case !ok:
			c.report("unknown", fmt.Sprintf("unpacked[%d]", u), "the problem has no item %q", entry.Item)
		case entry.Quantity < 0 || entry.Quantity > model.MaxPieces:
			c.report("quantity", fmt.Sprintf("unpacked[%d]", u), "%d is not a count of pieces", entry.Quantity)
		default:
			listed[i] += entry.Quantity
		}
	}
	complete = true
	for i, packed := range c.packed {
		quantity := c.Items[i].Quantity
		complete = complete && packed >= c.Due(i)
		if packed <= quantity && packed+listed[i] != quantity {
			c.report("quantity", "", "item %q has %d pieces, but %d are packed and %d listed as unpacked", c.ItemID(i), quantity, packed, listed[i])
		}
	}
	return complete
}

func (c *checker) claims(s *model.Solution, value model.Decimal, complete bool) {
	if s.Objective != "" && s.Objective != c.Objective {
		c.report("claim", "objective", "is %q, but the problem's is %q", s.Objective, c.Objective)
	}
	if s.Value.IsSet() && s.Value.Cmp(value) != 0 {
		c.report("claim", "value", "is %s, but the plan's value is %s", s.Value, value)
	}
	status := model.Feasible
	switch {
	case !complete:
		status = model.Partial
		if s.Bound.IsSet() || s.Gap.IsSet() {
			c.report("claim", "bound", "a partial plan has no bound and no gap")
		}
	case s.Bound.IsSet():
		c.bound(s, value)
		if s.Bound.Cmp(value) == 0 {
			status = model.Optimal
		}
	}
	if s.Status != "" && s.Status != status {
		c.report("claim", "status", "is %q, but the plan and its bound make it %q", s.Status, status)
	}
	for r, run := range s.Runs {
		for _, check := range run.Checks {
			if check.Left.Cmp(check.Right) > 0 {
				c.report("claim", fmt.Sprintf("runs[%d]", r), "the check %q fails: %s > %s", check.Name, check.Left, check.Right)
			}
		}
	}
}

func (c *checker) bound(s *model.Solution, value model.Decimal) {
	low, high := s.Bound, value
	if c.Objective == model.Knapsack {
		low, high = value, s.Bound
	}
	if low.Cmp(high) > 0 {
		c.report("claim", "bound", "%s is no bound: this plan has the value %s", s.Bound, value)
		return
	}
	gap := 0.0
	if high.Sign() > 0 {
		share, _ := new(big.Rat).Quo(low.Rat(), high.Rat()).Float64()
		gap = 1 - share
	}
	// A gap is printed rounded, so it is held to four decimals.
	if s.Gap.IsSet() && math.Abs(s.Gap.Float64()-gap) > 1e-4 {
		c.report("claim", "gap", "is %s, but the value and the bound give %.6f", s.Gap, gap)
	}
}
