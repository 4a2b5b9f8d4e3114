package sample

import (
	"reflect"
	"slices"
	"testing"

	"github.com/cubage/cubage/engine/model"
)

func scale(t *testing.T, p *model.Problem) *model.Instance {
	t.Helper()
	s, err := model.Scale(p, 0)
	if err != nil {
		t.Fatalf("%s: %v", p.Name, err)
	}
	return &s.Instance
}

func TestRandomHasExactlyTheRulesAskedFor(t *testing.T) {
	for seed := range int64(4000) {
		spec := Spec{Objective: Objectives[seed%4], Rules: SomeRules(seed, Rules), Scarce: seed%3 == 0}
		p := Random(seed, spec)
		if !reflect.DeepEqual(p, Random(seed, spec)) {
			t.Fatalf("seed %d does not repeat", seed)
		}
		in := scale(t, p)
		want := slices.DeleteFunc(slices.Clone(spec.Rules), func(r model.Rule) bool {
			return r == model.RuleMaxAspect && in.Objective != model.BoundingBox ||
				slices.Contains([]model.Rule{model.RuleContainerTypes, model.RuleBalance, model.RuleAxles, model.RuleObstacles}, r) && in.Objective != model.Bins && in.Objective != model.Knapsack
		})
		if got := in.Rules(); !slices.Equal(got, want) {
			t.Fatalf("seed %d: rules %v, want %v", seed, got, want)
		}
		for i, it := range in.Items {
			if !spec.Scarce && !slices.Contains(want, model.RuleDoor) && !slices.Contains(want, model.RuleMaxFill) && !slices.ContainsFunc(in.Containers, func(c model.ContainerType) bool { return it.Fits(&c) }) {
				t.Fatalf("seed %d: item %d fits nowhere", seed, i)
			}
		}
	}
}

func overlap(a, b model.Box) bool {
	for axis := range 3 {
		if a.End()[axis] <= b.Pos[axis] || b.End()[axis] <= a.Pos[axis] {
			return false
		}
	}
	return true
}

func checkPerfect(t *testing.T, p Planted) *model.Instance {
	t.Helper()
	in := scale(t, p.Problem)
	if s := in.Score(p.Plan); s.Value.Cmp(p.Optimum) != 0 || s.Packed.Big().Cmp(s.Capacity) != 0 {
		t.Fatalf("%s: score %+v, want %v with no waste", p.Problem.Name, s, p.Optimum)
	}
	used := map[int]bool{}
	for _, load := range p.Plan.Loads {
		for i, b := range load.Boxes {
			if used[b.Item] || !b.End().Within(load.Size) || !slices.Contains(in.Items[b.Item].Shapes(), b.Size) ||
				slices.ContainsFunc(load.Boxes[:i], func(o model.Box) bool { return overlap(b, o) }) {
				t.Fatalf("%s: box %+v is misplaced", p.Problem.Name, b)
			}
			used[b.Item] = true
		}
	}
	return in
}

func TestPlantedPlansArePerfect(t *testing.T) {
	for seed := range int64(1000) {
		d := newDice(seed)
		c := Cut{
			Objective: Objectives[seed%4], Size: pick(d, model.Size{}, model.Size{3, 4, 5}, model.Size{1, 70, 1}),
			Pieces: 3 + d.IntN(58), Bins: d.IntN(4), Pinwheel: d.oneIn(2), Open: d.IntN(3), Valued: d.oneIn(2),
			Rotation: pick(d, model.RotateAny, model.RotateUpright, model.RotateNone),
		}
		if c.Objective == model.Knapsack {
			c.Decoys = d.IntN(9)
		}
		if n := checkPerfect(t, Plant(seed, c)).Pieces(); n != c.Pieces+c.Decoys {
			t.Fatalf("seed %d: %d pieces from %+v", seed, n, c)
		}
	}
	checkPerfect(t, Plant(1, Cut{Size: model.Size{1e12, 1e12, 1e12}, Pieces: 200, Pinwheel: true}))
}

func TestTowers(t *testing.T) {
	for seed := range int64(10) {
		for _, it := range checkPerfect(t, SquareBases(seed, Tower{Pieces: 300, MaxHeight: 50})).Items {
			if it.Size[model.X] != it.Size[model.Y] || it.Size[model.Z] > 50 {
				t.Fatalf("seed %d: piece %v", seed, it.Size)
			}
		}
		bases := map[[2]int64]bool{}
		for _, it := range checkPerfect(t, RepeatedBases(seed, Tower{Pieces: 600})).Items {
			bases[[2]int64(it.Size[:2])] = true
		}
		if len(bases) < 12 || len(bases) > 36 {
			t.Fatalf("seed %d: %d base shapes", seed, len(bases))
		}
	}
}

func TestLoads(t *testing.T) {
	in := scale(t, &model.Problem{Objective: model.BoundingBox, Items: Uniform(1, 1000, 10, 50)})
	if in.Items[0].Size != (model.Size{24, 45, 20}) || in.Volume().Lo != 26_792_766 {
		t.Errorf("first box %v, volume %v", in.Items[0].Size, in.Volume())
	}
	in = scale(t, &model.Problem{Objective: model.BoundingBox, Items: Cartons(1, 30, 200)})
	if want := []model.Rule{model.RuleMaxLoad, model.RuleStop}; in.Pieces() != 200 || !slices.Equal(in.Rules(), want) {
		t.Errorf("%d cartons with rules %v", in.Pieces(), in.Rules())
	}
}
