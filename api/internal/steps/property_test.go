package steps_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/cubage/cubage"
	"github.com/cubage/cubage/api/internal/planview"
	"github.com/cubage/cubage/api/internal/steps"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
	"github.com/cubage/cubage/internal/sample"
)

// piece is a placement in whole millionths, with its place in the steps.
type piece struct {
	model.Box
	index, step, time, line int // step is -1 for a piece that is loaded already
	notes                   string
}

// inStepOrder lists the pieces of a load as a crew would take them.
func inStepOrder(c *model.LoadedContainer, all []steps.Step) (pieces []piece) {
	add := func(p piece) {
		at := &c.Placements[p.index]
		for axis, pair := range [][2]model.Decimal{{at.X, at.Length}, {at.Y, at.Width}, {at.Z, at.Height}} {
			p.Pos[axis], _ = pair[0].Scaled(6)
			p.Size[axis], _ = pair[1].Scaled(6)
		}
		pieces = append(pieces, p)
	}
	for i := 0; c.Report.Loaded && i < c.Report.Fixed; i++ {
		add(piece{index: i, step: -1})
	}
	for s, step := range all {
		for time := range step.Times {
			for n, line := range step.Lines {
				share := len(line.Boxes) / step.Times
				for _, i := range line.Boxes[time*share : (time+1)*share] {
					add(piece{index: int(i), step: s, time: time, line: n, notes: strings.Join(line.Notes, " ")})
				}
			}
		}
	}
	return pieces
}

func overlap(a, b *piece, axes ...int) bool {
	return !slices.ContainsFunc(axes, func(axis int) bool { return a.Pos[axis] >= b.End()[axis] || b.Pos[axis] >= a.End()[axis] })
}

// inTheWay reports whether a piece that is in lies over the next one's place, or between it and the door.
func inTheWay(in, next *piece, fromAbove bool) bool {
	return overlap(in, next, model.X, model.Y) && in.Pos[model.Z] > next.Pos[model.Z] ||
		!fromAbove && overlap(in, next, model.Y, model.Z) && in.Pos[model.X] > next.Pos[model.X]
}

// hasClearOrder takes out one piece after another that nothing is in the way of.
func hasClearOrder(pieces []piece, fromAbove bool) bool {
	for left := slices.Clone(pieces); ; {
		free := slices.IndexFunc(left, func(p piece) bool {
			return p.step >= 0 && !slices.ContainsFunc(left, func(other piece) bool { return inTheWay(&other, &p, fromAbove) })
		})
		if free < 0 {
			return !slices.ContainsFunc(left, func(p piece) bool { return p.step >= 0 })
		}
		left = slices.Delete(left, free, free+1)
	}
}

// checkSteps holds the steps of a plan to all that they promise, and counts the cases that it met.
func checkSteps(t *testing.T, p *model.Problem, s *model.Solution, met map[string]int) {
	t.Helper()
	plan, err := planview.Describe(p, s)
	if err != nil {
		t.Fatalf("%s: %v", p.Name, err)
	}
	again := verify.Describe(p, s)
	loads := slices.Concat(again.Containers, again.Pallets)
	for l := range loads {
		c, laid := &loads[l], &plan.Containers[l]
		pieces := inStepOrder(c, laid.Steps)
		if len(pieces) != len(c.Placements) {
			t.Fatalf("%s: the steps have %d of %d pieces", p.Name, len(pieces), len(c.Placements))
		}
		if fault := faultOf(pieces, laid.FromAbove, p.Rules.Reach.IsSet(), met); fault != "" {
			t.Fatalf("%s, load %d: %s", p.Name, l, fault)
		}
		reordered := make([]model.Placement, len(pieces))
		for n, one := range pieces {
			reordered[n] = c.Placements[one.index]
		}
		if !slices.Equal(reordered, c.Placements) {
			met[fmt.Sprint("regrouped, reach ", p.Rules.Reach.IsSet())]++
		}
		if c.Report.Loaded {
			met["loaded already"]++
		}
		for g := range c.Report.Gaps {
			if len(laid.Steps) > 0 && !slices.ContainsFunc(laid.Steps, func(step steps.Step) bool { return slices.Contains(step.Gaps, g) }) {
				t.Fatalf("%s, load %d: no step braces gap %d", p.Name, l, g)
			}
			met["gap"]++
		}
		if n := len(laid.Steps); n > 0 && laid.Weight.Sign() > 0 && laid.Steps[n-1].Total.Cmp(laid.Weight) != 0 {
			t.Fatalf("%s, load %d: the steps weigh %s of %s", p.Name, l, laid.Steps[n-1].Total, laid.Weight)
		}
		c.Placements = reordered
	}
	// The figures that s claims are partly those of its own order.
	reloaded := *s
	reloaded.Containers, reloaded.Pallets = loads[:len(s.Containers)], loads[len(s.Containers):]
	if violations, err := verify.Solution(p, verify.Describe(p, &reloaded)); err != nil || len(violations) > 0 {
		t.Fatalf("%s: in the order of the steps: %v %v", p.Name, violations, err)
	}
}

func faultOf(pieces []piece, fromAbove, underReach bool, met map[string]int) string {
	face := []int{model.Y, model.Z}
	if fromAbove {
		face = []int{model.X, model.Y}
	}
	for n := range pieces {
		next := &pieces[n]
		for m := 0; m < n && next.step >= 0; m++ {
			in := &pieces[m]
			if in.step == next.step && in.time == next.time && overlap(in, next, face...) {
				if in.line != next.line || in.Pos[face[0]] != next.Pos[face[0]] || in.Pos[face[1]] != next.Pos[face[1]] {
					return fmt.Sprintf("%v hides %v", next, in)
				}
				met["row"]++
			}
			if inTheWay(in, next, fromAbove) {
				if !strings.Contains(next.notes, "cargo that is in already") || !underReach && hasClearOrder(pieces, fromAbove) {
					return fmt.Sprintf("%v is in the way of %v", in, next)
				}
				met["in the way"]++
			}
		}
		if next.time > 0 {
			met["repeat"]++
		}
	}
	return ""
}

func solve(t *testing.T, p *model.Problem) *model.Solution {
	t.Helper()
	s, err := cubage.Solve(t.Context(), p, engine.Options{Effort: 1, Threads: 1})
	if err != nil {
		t.Fatalf("%s: %v", p.Name, err)
	}
	return s
}

func wantMet(t *testing.T, met map[string]int, cases ...string) {
	t.Helper()
	for _, name := range cases {
		if met[name] < 3 {
			t.Errorf("too few loads have the case %q: %v", name, met)
		}
	}
}

func TestStepsOfRandomProblemsCanBeLoaded(t *testing.T) {
	met := map[string]int{}
	for seed := range int64(60) {
		spec := sample.Spec{Rules: sample.SomeRules(seed, model.KnownRules()), Quantity: 12}
		p := sample.Random(seed, spec)
		if seed%5 == 0 {
			p = sample.Palletised(seed, spec)
		}
		s := solve(t, p)
		checkSteps(t, p, s, met)
		if seed%5 == 1 || seed%5 == 2 {
			p = sample.Fixed(seed, p, s, false)
			checkSteps(t, p, solve(t, p), met)
		}
	}
	wantMet(t, met, "loaded already", "gap", "repeat", "regrouped, reach false")
}

func TestStepsOfMixedFreightCanBeLoaded(t *testing.T) {
	met := map[string]int{}
	for seed := range int64(48) {
		r := rand.New(rand.NewPCG(uint64(seed), 0))
		side := func() model.Decimal { return model.Int(15 + r.Int64N(70)) }
		p := &model.Problem{Name: fmt.Sprint("freight-", seed), Units: model.Units{Length: "cm"}, Containers: []model.Container{sample.Container(model.Size{590, 235, 239})}}
		for range 3 + r.IntN(20) {
			item := model.Item{Length: side(), Width: side(), Height: side(), Weight: side(), Quantity: new(1 + r.IntN(20))}
			if seed%3 == 0 {
				item.Stop = new(1 + r.IntN(3))
			}
			p.Items = append(p.Items, item)
		}
		if seed%2 == 0 {
			p.Rules.Reach = model.Int(r.Int64N(100))
		}
		if seed%4 < 2 {
			p.Rules.Stable = new(true)
		}
		checkSteps(t, p, solve(t, p), met)
	}
	wantMet(t, met, "row", "gap", "regrouped, reach false", "regrouped, reach true")
}

// Boxes that are dropped at random overhang and wall one another in, as after careless editing.
func TestStepsOfHeapsCanBeLoaded(t *testing.T) {
	met := map[string]int{}
	for seed := range uint64(400) {
		r := rand.New(rand.NewPCG(seed, 1))
		room := model.Container{ID: "c", Length: model.Int(400), Width: model.Int(12), Height: model.Int(200)}
		p := &model.Problem{Name: fmt.Sprint("heap-", seed), Containers: []model.Container{room}}
		c := model.LoadedContainer{ID: "c", Length: room.Length, Width: room.Width, Height: room.Height}
		var heap []piece
		for i := range 3 + r.IntN(25) {
			one := piece{Box: model.Box{Pos: model.Size{r.Int64N(16), r.Int64N(6)}, Size: model.Size{1 + r.Int64N(7), 1 + r.Int64N(6), 1 + r.Int64N(4)}}}
			for n := range heap {
				if overlap(&one, &heap[n], model.X, model.Y) {
					one.Pos[model.Z] = max(one.Pos[model.Z], heap[n].End()[model.Z])
				}
			}
			heap = append(heap, one)
			item := sample.Item(one.Size, model.RotateUpright)
			item.ID = fmt.Sprint("box", i)
			p.Items = append(p.Items, item)
			c.Placements = append(c.Placements, model.Placement{
				Item: item.ID, X: model.Int(one.Pos[0]), Y: model.Int(one.Pos[1]), Z: model.Int(one.Pos[2]), Length: item.Length, Width: item.Width, Height: item.Height,
			})
		}
		checkSteps(t, p, &model.Solution{Containers: []model.LoadedContainer{c}}, met)
	}
	wantMet(t, met, "regrouped, reach false")
}
