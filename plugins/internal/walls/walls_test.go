package walls

import (
	"context"
	"reflect"
	"slices"
	"testing"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
	"github.com/cubage/cubage/internal/sample"
	"github.com/cubage/cubage/plugins/internal/algotest"
	"github.com/cubage/cubage/plugins/internal/rules"
	"github.com/cubage/cubage/plugins/internal/subproblem"
)

type algorithm struct{}

func (algorithm) Info() engine.Info {
	return engine.Info{Name: "walls", Summary: "test", Objectives: sample.Objectives, Rotation: true, Rules: sample.Rules}
}

func (algorithm) Solve(ctx context.Context, req engine.Request, report func(engine.Update)) error {
	report(engine.Update{Plan: Pack(ctx, req.Instance)})
	return nil
}

func solve(t testing.TB, p *model.Problem) *model.Solution {
	t.Helper()
	return algotest.Solve(t, algorithm{}, nil, p, nil)
}

func scale(t testing.TB, p *model.Problem) *model.Instance {
	t.Helper()
	s, err := model.Scale(p, 0)
	if err != nil {
		t.Fatal(err)
	}
	return &s.Instance
}

// completable reports whether sample.Random promises a complete plan.
func completable(in *model.Instance, spec sample.Spec) bool {
	has := func(r model.Rule) bool { return slices.Contains(spec.Rules, r) }
	switch {
	case has(model.RuleDoor), has(model.RuleBalance), has(model.RuleAxles), has(model.RuleObstacles):
		return false
	case spec.Scarce || in.Objective == model.Knapsack:
		return false
	case in.Objective == model.Bins:
		// Only max_fill can leave a piece without a container here.
		return !slices.ContainsFunc(in.Items, func(it model.ItemType) bool { return !fitsAny(&it, in.Containers) })
	case has(model.RuleMaxWeight), has(model.RuleMaxFill), subproblem.OneLoad(in, 1) != nil:
		return false
	}
	return in.Objective != model.Strip || in.OpenAxis() != model.Z ||
		!slices.ContainsFunc(spec.Rules, func(r model.Rule) bool { return r.Stacking() && r != model.RuleStop })
}

func randomSpec(seed int64) sample.Spec {
	spec := sample.Spec{Objective: sample.Objectives[seed%4], Rules: sample.SomeRules(seed, sample.Rules), Scarce: seed%3 == 0}
	switch {
	case seed%11 == 0:
		spec.Items, spec.Quantity = 150, 2
	case seed%13 == 0:
		spec.Items, spec.Quantity = 60, 6
	case seed%7 == 0:
		spec.Items, spec.Quantity = 4, 80
	}
	return spec
}

func TestPlansAreValidAndComplete(t *testing.T) {
	for seed := range int64(4000) {
		spec := randomSpec(seed)
		p := sample.Random(seed, spec)
		if s := solve(t, p); len(s.Unpacked) > 0 && completable(scale(t, p), spec) {
			t.Fatalf("seed %d, %+v: unpacked %v", seed, spec, s.Unpacked)
		}
	}
}

func TestLongestSides(t *testing.T) {
	for seed := range int64(40) {
		objective := sample.Objectives[seed%4]
		size := model.Size{model.MaxLength, model.MaxLength, model.MaxLength}
		p := sample.Plant(seed, sample.Cut{Objective: objective, Size: size, Pieces: 60, Open: int(seed % 3)}).Problem
		if seed%3 == 0 {
			p.Rules.MinSupport = model.Fixed(777_777_777_777_777, 15)
		}
		if s := solve(t, p); objective != model.Knapsack && len(s.Unpacked) > 0 {
			t.Fatalf("seed %d: unpacked %v", seed, s.Unpacked)
		}
	}
}

func TestMoreItemsThanTheWindowHolds(t *testing.T) {
	p := allRules(2*windowSize+2000, 2*windowSize+5000)
	for i := range p.Items {
		if p.Items[i].Stop = nil; i%2 == 0 {
			p.Items[i].Stop = new(1 + min(i%50, 1))
		}
	}
	p.Items = append(p.Items, sample.Item(model.Size{1300, 200, 100}, model.RotateNone))
	if s := solve(t, p); len(s.Unpacked) > 0 {
		t.Errorf("unpacked %v", s.Unpacked)
	}
}

func TestManyStops(t *testing.T) {
	for seed := range int64(40) {
		p := allRules(300, 400)
		for i, dice := 0, algotest.Rand(int(seed)); i < len(p.Items); i++ {
			if p.Items[i].Stop = new(1 + dice.IntN(100)); seed%2 == 0 && i%5 == 0 {
				p.Items[i].Stop = nil
			}
		}
		if s := solve(t, p); len(s.Unpacked) > 0 {
			t.Fatalf("seed %d: unpacked %v", seed, s.Unpacked)
		}
	}
}

func TestRemainders(t *testing.T) {
	for seed := range int64(2000) {
		spec := randomSpec(seed)
		spec.Scarce = true
		scaled, err := model.Scale(sample.Random(seed, spec), 0)
		if err != nil {
			t.Fatal(err)
		}
		in, dice := &scaled.Instance, algotest.Rand(int(seed))
		in.MaxAspect = model.Ratio{} // only the engine brings side limits in line with it
		for i := range in.Items {
			in.Items[i].Quantity *= min(1, dice.IntN(3))
		}
		for i := range in.Containers {
			in.Containers[i].Stock *= min(1, dice.IntN(4))
		}
		plan := Pack(t.Context(), in)
		if !reflect.DeepEqual(plan, Pack(t.Context(), in)) {
			t.Fatalf("seed %d does not repeat", seed)
		}
		for i := range plan.Loads {
			load := &plan.Loads[i]
			load.Size, _ = in.EncloseLoad(load)
		}
		equipped := slices.ContainsFunc(in.Containers, func(c model.ContainerType) bool { return c.Balance != nil || c.Axles != nil || c.Obstacles != nil })
		for _, v := range verify.Plan(scaled, plan) {
			// Without rules on stacking, pieces are left for the engine to settle. It also
			// finds the loading order again where balancing has reordered a load.
			unsettled, reordered := !rules.Compile(in).AtRest() && v.Rule == "floating", equipped && v.Rule == "reach"
			if !unsettled && !reordered {
				t.Fatalf("seed %d: %v", seed, v)
			}
		}
		fits := slices.ContainsFunc(in.Items, func(it model.ItemType) bool {
			return it.Quantity > 0 && slices.ContainsFunc(in.Containers, func(c model.ContainerType) bool { return c.Stock > 0 && it.Fits(&c) })
		})
		// A piece that fits may still have no legal place among equipment.
		if fits != (len(plan.Loads) > 0) && !equipped {
			t.Fatalf("seed %d: %d loads, but something fits: %v", seed, len(plan.Loads), fits)
		}
	}
}

func TestCancelledGivesNoPlan(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for seed := range int64(100) {
		if plan := Pack(ctx, scale(t, sample.Random(seed, randomSpec(seed)))); plan != nil {
			t.Fatalf("seed %d: got a plan", seed)
		}
	}
}

func TestKnownOptima(t *testing.T) {
	cube := func(quantity int, weight, value int64) model.Item {
		it := sample.Item(model.Size{10, 10, 10}, "")
		it.Quantity, it.Weight, it.Value = &quantity, model.Int(weight), model.Int(value)
		return it
	}
	carton := func(length, cost, payload int64) model.Container {
		c := sample.Container(model.Size{length, 20, 20})
		c.Cost, c.MaxWeight = model.Int(cost), model.Int(payload)
		return c
	}
	for name, c := range map[string]struct {
		objective  model.Objective
		containers []model.Container
		items      []model.Item
		want       int64
	}{
		"the last load moves down": {model.Bins, []model.Container{carton(100, 10, 99), carton(10, 3, 99), carton(20, 5, 99)}, []model.Item{cube(84, 1, 1)}, 23},
		"one large beats three":    {model.Bins, []model.Container{carton(100, 10, 99), carton(30, 4, 99)}, []model.Item{cube(25, 1, 1)}, 10},
		"heavy goes with light":    {model.Bins, []model.Container{carton(100, 1, 200)}, []model.Item{cube(200, 9, 1), cube(200, 1, 1)}, 10},
		"value for the room":       {model.Knapsack, []model.Container{carton(20, 1, 99)}, []model.Item{cube(50, 1, 1), cube(8, 1, 5)}, 40},
		"value for the payload":    {model.Knapsack, []model.Container{carton(100, 1, 20)}, []model.Item{cube(50, 10, 9), cube(50, 1, 2)}, 40},
		"a cube of cubes":          {model.BoundingBox, nil, []model.Item{cube(27, 1, 1)}, 27_000},
	} {
		s := solve(t, &model.Problem{Name: name, Objective: c.objective, Containers: c.containers, Items: c.items})
		if s.Value.Cmp(model.Int(c.want)) != 0 {
			t.Errorf("%s: value %s, want %d", name, s.Value, c.want)
		}
	}
}

func TestAValuedLoadIsDrawnWhereItJustFits(t *testing.T) {
	items := sample.Uniform(1, 2500, 20, 70)
	for i := range items {
		items[i].Value = model.Int(int64(1 + i*37%100))
	}
	s := solve(t, &model.Problem{Objective: model.Knapsack, Containers: []model.Container{sample.Container(model.Size{560, 560, 560})}, Items: items})
	if s.Fill.Float64() < 0.92 || s.Gap.Float64() > 0.02 {
		t.Errorf("fill %v, gap %v", s.Fill, s.Gap)
	}
}
