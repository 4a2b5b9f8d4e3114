package plugins_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/cubage/cubage"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
	"github.com/cubage/cubage/internal/sample"
)

var bruteSeeds = flag.Int64("brute-seeds", 150, "how many tiny problems are compared with a brute force")

// tinyProblem has a random problem's rules, on pieces and containers of a few unit cells.
func tinyProblem(seed int64) *model.Problem {
	needLengths := []model.Rule{model.RuleReach, model.RuleDoor, model.RuleAxles, model.RuleObstacles, model.RuleFixed}
	rules := slices.DeleteFunc(sample.SomeRules(seed, model.KnownRules()), func(r model.Rule) bool { return slices.Contains(needLengths, r) })
	p := sample.Random(seed, sample.Spec{Objective: sample.Objectives[seed%3%2], Rules: rules, Items: 3, Quantity: 2, Scarce: seed%5 == 0})
	random := rand.New(rand.NewPCG(uint64(seed), 1))
	side := func(least, most int64) model.Decimal { return model.Int(least + random.Int64N(most-least+1)) }
	for i := range p.Items {
		it := &p.Items[i]
		it.Length, it.Width, it.Height = side(1, 2), side(1, 2), side(1, 1+int64(i%2))
	}
	for i := range p.Containers {
		c := &p.Containers[i]
		c.Length, c.Width, c.Height = side(2, 3), side(2, 2), side(1, 2)
		if c.Tariff != nil && c.Tariff.Divisor.IsSet() {
			c.Tariff.Divisor = side(1, 4)
		}
	}
	return p
}

// bruteForce tries every plan on the unit grid. The verifier is its only knowledge of the rules.
type bruteForce struct {
	*model.Scaled
	perLoad model.Scaled // without the rules that span loads
	loads   []model.Load // a legal one for each container type and set of pieces
	known   map[string]bool
	left    []int
	best    model.Score
}

func bestOfAllPlans(scaled *model.Scaled) model.Score {
	b := &bruteForce{Scaled: scaled, perLoad: *scaled, known: map[string]bool{}}
	b.perLoad.WholeGroups, b.perLoad.Fixed = false, nil
	for i := range b.Items {
		b.left = append(b.left, b.Items[i].Quantity)
	}
	for t, c := range b.Containers {
		b.fill(model.Load{Container: t, Size: c.Size}, 0)
	}
	if len(b.Fixed) == 0 {
		b.combine(nil, 0)
	}
	for _, load := range b.loads {
		if b.hasFixed(&load) {
			b.count(&load, -1)
			b.combine([]model.Load{load}, 0)
			b.count(&load, 1)
		}
	}
	return b.best
}

// hasFixed reports whether a load could be the problem's one fixed container.
func (b *bruteForce) hasFixed(load *model.Load) bool {
	return len(b.Fixed) > 0 && load.Container == b.Fixed[0].Container &&
		!slices.ContainsFunc(b.Fixed[0].Boxes, func(box model.Box) bool { return !slices.Contains(load.Boxes, box) })
}

func (b *bruteForce) count(load *model.Load, change int) {
	for _, box := range load.Boxes {
		b.left[box.Item] += change
	}
}

// fill extends a load by pieces whose corners are at this cell or a later one. Lower cells come first.
func (b *bruteForce) fill(load model.Load, from int64) {
	key := fmt.Sprint(load.Container, b.left, b.hasFixed(&load))
	if len(load.Boxes) > 0 && !b.known[key] && len(verify.Plan(&b.perLoad, &model.Plan{Loads: []model.Load{load}})) == 0 {
		b.known[key] = true
		b.loads = append(b.loads, model.Load{Container: load.Container, Size: load.Size, Boxes: slices.Clone(load.Boxes)})
	}
	size, placed := load.Size, load.Boxes
	for cell := from; cell < size[0]*size[1]*size[2]; cell++ {
		for i := range b.Items {
			for _, shape := range b.Items[i].Shapes() {
				box := model.Box{Item: i, Pos: model.Size{cell % size[0], cell / size[0] % size[1], cell / size[0] / size[1]}, Size: shape}
				if b.left[i] == 0 || !box.End().Within(size) || slices.ContainsFunc(placed, func(other model.Box) bool { return overlap(box, other) }) {
					continue
				}
				sunk := box
				sunk.Pos[model.Z]--
				if box.Pos[model.Z] > 0 && !slices.ContainsFunc(placed, func(other model.Box) bool { return overlap(sunk, other) }) {
					continue // it would float
				}
				b.left[i]--
				load.Boxes = slices.Concat(placed, []model.Box{box})
				b.fill(load, cell+1)
				b.left[i]++
			}
		}
	}
}

func overlap(a, b model.Box) bool {
	return !slices.ContainsFunc([]int{0, 1, 2}, func(axis int) bool { return a.End()[axis] <= b.Pos[axis] || b.End()[axis] <= a.Pos[axis] })
}

// combine extends a plan by the loads from this one on.
func (b *bruteForce) combine(loads []model.Load, from int) {
	plan := &model.Plan{Loads: loads}
	if score := b.Score(plan); score.Better(b.best) && len(verify.Plan(b.Scaled, plan)) == 0 {
		b.best = score
	}
	for k := from; k < len(b.loads); k++ {
		b.count(&b.loads[k], -1)
		if slices.Min(b.left) >= 0 {
			b.combine(append(loads, b.loads[k]), k)
		}
		b.count(&b.loads[k], 1)
	}
}

func TestABruteForceAgreesWithEveryBoundAndEveryOptimal(t *testing.T) {
	t.Parallel()
	optimal, missed := 0, 0
	for seed := range *bruteSeeds {
		p := tinyProblem(seed)
		options := engine.Options{Effort: 200, Threads: 1}
		s, err := cubage.Solve(t.Context(), p, options)
		if err == nil && seed%4 == 0 && len(s.Containers) > 0 && !p.Rules.WholeGroups {
			last := &s.Containers[len(s.Containers)-1]
			p.Fixed = []model.FixedContainer{{ID: last.ID, Placements: last.Placements[:(1+len(last.Placements))/2]}}
			s, err = cubage.Solve(t.Context(), p, options)
		}
		if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		scaled, err := model.Scale(p, 0)
		if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		best := bestOfAllPlans(scaled)
		value, complete := scaled.UserValue(best.Value), best.Due == scaled.DuePieces()
		switch {
		case s.Status == model.Partial && complete:
			missed++
			t.Logf("seed %d: partial, but %s is possible under %v", seed, value, scaled.Rules())
		case s.Status == model.Partial:
		case !complete:
			t.Errorf("seed %d: the brute force misses a complete plan", seed)
		case s.Bound.Cmp(value) != 0 && (s.Bound.Cmp(value) < 0) == (p.Objective == model.Knapsack):
			t.Errorf("seed %d: the bound %s (%s) is false under %v: a plan has the value %s", seed, s.Bound, s.Status, scaled.Rules(), value)
		case s.Status == model.Optimal && s.Value.Cmp(value) != 0:
			t.Errorf("seed %d: the brute force reaches %s, and misses %s", seed, value, s.Value)
		case s.Status == model.Optimal:
			optimal++
		case s.Value.Cmp(value) != 0:
			missed++
			t.Logf("seed %d: %s, but %s is possible under %v", seed, s.Value, value, scaled.Rules())
		}
	}
	t.Logf("%d proven optimal, %d short of the best", optimal, missed)
	if n := int(*bruteSeeds); optimal < n/3 || missed > n/50 {
		t.Errorf("of %d problems, %d are proven optimal, and %d fall short of the best plan", n, optimal, missed)
	}
}
