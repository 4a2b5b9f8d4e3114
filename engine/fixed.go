package engine

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/cubage/cubage/engine/internal/meter"
	"github.com/cubage/cubage/engine/internal/settle"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
)

// checkFixed returns a *model.InputError if the fixed pieces break a rule in a way that no further cargo can mend.
func checkFixed(ctx context.Context, scaled *model.Scaled) error {
	if len(scaled.Fixed) == 0 {
		return nil
	}
	lenient := *scaled
	lenient.Containers = slices.Clone(scaled.Containers)
	for t := range lenient.Containers {
		lenient.Containers[t].Balance, lenient.Containers[t].Axles = nil, nil
	}
	// With only the fixed pieces to pack, no group lacks any.
	lenient.Items = slices.Clone(scaled.Items)
	for i, n := range scaled.FixedCounts() {
		lenient.Items[i].Quantity = n
	}
	return fixedFaults(ctx, &lenient, "")
}

// errNoPlan is the failure of an algorithm that ends without a plan, and without an error of its own.
var errNoPlan = errors.New("returned no plan")

// whyNoPlan returns the error of a solve that has found no plan.
func (s *solve) whyNoPlan(ctx context.Context) error {
	failures := errors.Join(s.failures...)
	if errors.Is(failures, errNoPlan) {
		return cmp.Or(unmended(ctx, s.source), failures)
	}
	return failures
}

// unmended returns a *model.InputError if the fixed pieces alone break any rule.
func unmended(ctx context.Context, scaled *model.Scaled) error {
	if len(scaled.Fixed) == 0 {
		return nil
	}
	return fixedFaults(ctx, scaled, "; no way was found to mend that with the other pieces")
}

// fixedFaults verifies the fixed pieces as a plan of their own, and gives each violation its place in the problem.
func fixedFaults(ctx context.Context, scaled *model.Scaled, remark string) error {
	alone := *scaled
	alone.Fixed = nil
	plan := &model.Plan{}
	for _, f := range scaled.Fixed {
		plan.Loads = append(plan.Loads, model.Load{Container: f.Container, Size: f.Size, Boxes: slices.Clone(f.Boxes)})
	}
	work := meter.New(ctx, plan)
	listed := make([][]int, len(plan.Loads))
	for l := range plan.Loads {
		if !scaled.Fixed[l].Loaded {
			listed[l] = inLoadingOrder(&scaled.Instance, &plan.Loads[l], work.Load())
		}
	}
	if err := work.Err(); err != nil {
		return err
	}
	violations, err := verify.PlanContext(ctx, &alone, plan)
	if err != nil {
		return err
	}
	var faults model.InputError
	for _, v := range violations {
		var l int
		if _, err := fmt.Sscanf(v.Path, "containers[%d]", &l); err == nil && listed[l] != nil {
			v.Path, v.Message = renumber(v.Path, listed[l]), renumber(v.Message, listed[l])
		}
		faults.Add(cmp.Or(strings.Replace(v.Path, "containers[", "fixed[", 1), "fixed"), "%s: %s%s",
			v.Rule, strings.ReplaceAll(v.Message, " containers[", " fixed["), remark)
	}
	return faults.Err()
}

// inLoadingOrder sorts pieces that may be listed in any order, and returns where each was listed. It moves none.
func inLoadingOrder(in *model.Instance, load *model.Load, work meter.Load) (listed []int) {
	given := slices.Clone(load.Boxes)
	index := make(map[model.Box]int, len(given))
	for b, box := range given {
		index[box] = b
	}
	sound := len(index) == len(given) && !slices.ContainsFunc(given, func(box model.Box) bool { return slices.Min(box.Pos[:]) < 0 })
	if sound {
		settle.Load(in, load, work)
		for _, box := range load.Boxes {
			if b, stayed := index[box]; stayed {
				listed = append(listed, b)
			}
		}
	}
	if len(listed) < len(given) {
		// The load is invalid in any order. With the lowest first, the verifier names the cause.
		listed = make([]int, len(given))
		for b := range listed {
			listed[b] = b
		}
		slices.SortStableFunc(listed, func(a, b int) int { return cmp.Compare(given[a].Pos[model.Z], given[b].Pos[model.Z]) })
	}
	for step, b := range listed {
		load.Boxes[step] = given[b]
	}
	return listed
}

var placementIndex = regexp.MustCompile(`placements\[(\d+)\]`)

// renumber replaces each placement's step in a text by its place in the list that the user gave.
func renumber(text string, listed []int) string {
	return placementIndex.ReplaceAllStringFunc(text, func(match string) string {
		step, err := strconv.Atoi(placementIndex.FindStringSubmatch(match)[1])
		if err != nil || step >= len(listed) {
			return match
		}
		return fmt.Sprintf("placements[%d]", listed[step])
	})
}

// hasFixedPieces returns, for each of the sorted items, whether the problem fixes one of its pieces.
// It returns nil if nothing is fixed.
func (c *canonical) hasFixedPieces() []bool {
	if len(c.source.Fixed) == 0 {
		return nil
	}
	counts, fixed := c.source.FixedCounts(), make([]bool, len(c.members))
	for m, i := range c.members {
		fixed[m] = counts[i] > 0
	}
	return fixed
}

// adoptFixed gives the fixed loads the indices that algorithms use. It fails if an item with a fixed piece was set aside.
func (c *canonical) adoptFixed(ctx context.Context) error {
	if len(c.source.Fixed) == 0 {
		return nil
	}
	setAside := c.source.FixedCounts()
	for _, i := range c.members {
		setAside[i] = 0
	}
	if i := slices.IndexFunc(setAside, func(n int) bool { return n > 0 }); i >= 0 {
		return cmp.Or(unmended(ctx, c.source), model.Invalid("fixed", "no valid plan has a piece of %q", c.source.ItemID(i)))
	}
	plan := &model.Plan{}
	for _, f := range c.source.Fixed {
		plan.Loads = append(plan.Loads, f.Load)
	}
	c.Fixed = slices.Clone(c.source.Fixed)
	for l, load := range c.canonicalCopy(plan).Loads {
		c.Fixed[l].Load = load
	}
	return nil
}

// loadedFirst moves the pieces that are in already to the start of a load, in their given order.
// The others keep theirs. A load that lacks one of them stays as it is, for the verifier to refuse.
func (c *canonical) loadedFirst(l int, load *model.Load) {
	if l >= len(c.Fixed) || !c.Fixed[l].Loaded {
		return
	}
	given := c.Fixed[l].Boxes
	waiting := make(map[model.Box]bool, len(given))
	for _, box := range given {
		waiting[box] = true
	}
	ordered := append(make([]model.Box, 0, len(load.Boxes)), given...)
	for _, box := range load.Boxes {
		if waiting[box] {
			delete(waiting, box)
		} else {
			ordered = append(ordered, box)
		}
	}
	if len(waiting) == 0 {
		load.Boxes = ordered
	}
}
