package search

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
	"github.com/cubage/cubage/internal/sample"
	"github.com/cubage/cubage/plugins/internal/algotest"
)

func solveFixed(t *testing.T, p *model.Problem, effort int64) (*model.Solution, error) {
	t.Helper()
	e := engine.Engine{Algorithms: []engine.Installed{{Algorithm: algorithm{}, Trusted: true}}}
	s, err := e.Solve(t.Context(), p, engine.Options{Algorithm: "search", Effort: effort, Threads: 1})
	if err != nil {
		return nil, err
	}
	if violations, err := verify.Solution(p, s); err != nil || len(violations) > 0 || slices.ContainsFunc(s.Runs, func(r model.Run) bool { return r.Error != "" }) {
		t.Fatalf("%s: %v %v %v", p.Name, err, violations, s.Warnings)
	}
	return s, nil
}

func mustSolveFixed(t *testing.T, p *model.Problem, effort int64) *model.Solution {
	t.Helper()
	s, err := solveFixed(t, p, effort)
	if err != nil {
		t.Fatalf("%s: %v", p.Name, err)
	}
	return s
}

// The earlier plan answers the new problem too, so no bound may exclude it.
func TestPlansAroundFixedPiecesAreValidAndBoundsHold(t *testing.T) {
	unfinished, unmended := 0, 0
	for seed := range int64(300) {
		spec := sample.Spec{Objective: sample.Objectives[seed%2], Rules: sample.SomeRules(seed, algorithm{}.Info().Rules), Quantity: 8, Scarce: seed%5 == 0}
		if seed%7 == 0 {
			spec.Prefer = []model.Preference{model.PreferLow, model.PreferTogether}
		}
		p := sample.Random(seed, spec)
		earlier := algotest.SolveWith(t, algorithm{}, nil, p, engine.Options{Effort: 10, Threads: 1})
		mayFail := seed%3 == 0
		s, err := solveFixed(t, sample.Fixed(seed, p, earlier, mayFail), []int64{1, 60}[seed/2%2])
		if mayFail {
			unfinished++
		}
		if err != nil {
			if !mayFail || !strings.Contains(err.Error(), "no way was found to mend") {
				t.Errorf("seed %d: %v", seed, err)
			}
			unmended++
			continue
		}
		if slices.ContainsFunc(s.Warnings, func(w string) bool { return strings.Contains(w, "claimed the bound") }) {
			t.Errorf("seed %d: %v", seed, s.Warnings)
		}
		if earlier.Status == model.Partial || !s.Bound.IsSet() {
			continue
		}
		if order := s.Bound.Cmp(earlier.Value); order > 0 && p.Objective == model.Bins || order < 0 && p.Objective == model.Knapsack {
			t.Errorf("seed %d: the bound %s excludes a plan of value %s", seed, s.Bound, earlier.Value)
		}
	}
	t.Logf("%d of %d parts of loads were not mended", unmended, unfinished)
	if unmended*20 > unfinished {
		t.Errorf("%d of %d parts of loads were not mended", unmended, unfinished)
	}
}

func cubes(id string, side int64, quantity int) model.Item {
	it := sample.Item(model.Size{side, side, side}, model.RotateAny)
	it.ID, it.Quantity, it.Weight = id, &quantity, model.Int(1)
	return it
}

func cubeAt(id string, x, y, z int64) model.Placement {
	const side = 10
	return model.Placement{Item: id, X: model.Int(x), Y: model.Int(y), Z: model.Int(z), Length: model.Int(side), Width: model.Int(side), Height: model.Int(side)}
}

func withFixed(size model.Size, items []model.Item, loaded bool, placements ...model.Placement) *model.Problem {
	return &model.Problem{
		Containers: []model.Container{sample.Container(size)}, Items: items,
		Fixed: []model.FixedContainer{{ID: "1", Placements: placements, Loaded: loaded}},
	}
}

func TestThousandsOfFixedPiecesOffTheGridAreToppedUpAtOnce(t *testing.T) {
	var placements []model.Placement
	for n := range int64(4000) {
		at := cubeAt("a", 0, n%20*10, n/20%10*10)
		at.X = model.Fixed(n/200*100+25, 1)
		placements = append(placements, at)
	}
	p := withFixed(model.Size{303, 200, 100}, []model.Item{cubes("a", 10, 6000)}, true, placements...)
	p.Items[0].MaxLoad, p.Rules.MinSupport, p.Rules.Stable = model.Int(9), model.Int(1), new(true)
	if s := mustSolveFixed(t, p, 1); len(s.Containers) != 1 || s.Status != model.Optimal || s.Containers[0].Report.Fixed != 4000 {
		t.Errorf("%d containers, %s", len(s.Containers), s.Status)
	}
}

func TestSmallFixedPiecesCarryALargeOne(t *testing.T) {
	p := withFixed(model.Size{20, 20, 30}, []model.Item{cubes("a", 10, 2), cubes("b", 10, 2), cubes("large", 20, 1)}, false,
		cubeAt("a", 0, 0, 0), cubeAt("b", 10, 0, 0), cubeAt("b", 0, 10, 0), cubeAt("a", 10, 10, 0))
	p.Rules.MinSupport = model.Int(1)
	if s := mustSolveFixed(t, p, 1); len(s.Containers) != 1 {
		t.Errorf("%d containers, want 1", len(s.Containers))
	}
}

func TestNothingIsBuriedBehindLoadedCargo(t *testing.T) {
	for loaded, want := range map[bool]int{false: 1, true: 2} {
		p := withFixed(model.Size{40, 10, 10}, []model.Item{cubes("a", 10, 4)}, loaded, cubeAt("a", 10, 0, 0))
		if s := mustSolveFixed(t, p, 50); len(s.Containers) != want {
			t.Errorf("loaded %t: %d containers, want %d", loaded, len(s.Containers), want)
		}
	}
}

func TestOtherCargoBalancesFixedPieces(t *testing.T) {
	p := withFixed(model.Size{100, 10, 10}, []model.Item{cubes("a", 10, 4)}, true, cubeAt("a", 0, 0, 0), cubeAt("a", 10, 0, 0))
	p.Containers[0].Balance.Length = model.Fixed(5, 2)
	if s := mustSolveFixed(t, p, 1); len(s.Containers) != 1 {
		t.Errorf("%d containers, want 1", len(s.Containers))
	}
	p.Items[0].Quantity = new(2)
	_, err := solveFixed(t, p, 1)
	if invalid, ok := errors.AsType[*model.InputError](err); !ok || !strings.HasPrefix(invalid.Error(), "fixed[0]: balance: ") {
		t.Errorf("with no other cargo: %v", err)
	}
}

func TestFixedContainersAreSunkCost(t *testing.T) {
	p := withFixed(model.Size{20, 20, 20}, []model.Item{cubes("a", 10, 9)}, false, cubeAt("a", 0, 0, 0))
	p.Containers = append(p.Containers, sample.Container(model.Size{30, 30, 10}))
	p.Containers[0].Cost, p.Containers[1].Cost = model.Int(7), model.Int(2)
	if s := mustSolveFixed(t, p, 50); s.Value.String() != "9" || s.Status != model.Optimal {
		t.Errorf("value %s, bound %s, want 9", s.Value, s.Bound)
	}
}

func TestFixedPiecesKeepTheirIDsAmongEqualItems(t *testing.T) {
	p := withFixed(model.Size{30, 10, 10}, []model.Item{cubes("a", 10, 1), cubes("b", 10, 1), cubes("c", 10, 1)}, true, cubeAt("b", 0, 0, 0))
	if s := mustSolveFixed(t, p, 1); s.Containers[0].Placements[0].Item != "b" || len(s.Containers[0].Placements) != 3 {
		t.Errorf("%+v", s.Containers[0].Placements)
	}
}

func TestFixedPiecesThatBreakARuleAreNamed(t *testing.T) {
	low, high := cubeAt("a", 0, 0, 0), cubeAt("b", 0, 0, 10)
	for want, change := range map[string]func(p *model.Problem, f *model.FixedContainer){
		`fixed[0].placements[0]: overlap: "b" overlaps "a" at placements[1]`:   func(_ *model.Problem, f *model.FixedContainer) { f.Placements[0].Z = model.Int(9) },
		`fixed[0].placements[0]: floating: "b" rests on nothing`:               func(_ *model.Problem, f *model.FixedContainer) { f.Placements[0].Z = model.Int(11) },
		`fixed[0].placements[1]: outside: "a" sticks out`:                      func(_ *model.Problem, f *model.FixedContainer) { f.Placements[1].X = model.Int(-1) },
		`fixed[0].placements[0]: order: "b" is loaded before "a"`:              func(_ *model.Problem, f *model.FixedContainer) { f.Loaded = true },
		`fixed[0].placements[0]: stackable: "b" rests on "a" at placements[1]`: func(p *model.Problem, _ *model.FixedContainer) { p.Items[0].Stackable = new(false) },
		`fixed[0].placements[1]: max_load: "a" bears 1`:                        func(p *model.Problem, _ *model.FixedContainer) { p.Items[0].MaxLoad = model.Int(0) },
		`fixed[0]: max_weight: holds a weight of 2`:                            func(p *model.Problem, _ *model.FixedContainer) { p.Containers[0].MaxWeight = model.Int(1) },
		`fixed[0].placements[0].x: 0.0000001 has more than 6 decimals`:         func(_ *model.Problem, f *model.FixedContainer) { f.Placements[0].X = model.Fixed(1, 7) },
		`fixed[0].placements[0].y: is missing`:                                 func(_ *model.Problem, f *model.FixedContainer) { f.Placements[0].Y = model.Decimal{} },
		`fixed[0].placements: there is no piece`:                               func(_ *model.Problem, f *model.FixedContainer) { f.Placements = nil },
		`fixed: has 1 of container "1", but its quantity is 0`:                 func(p *model.Problem, _ *model.FixedContainer) { p.Containers[0].Quantity = new(0) },
		`fixed[1].placements[0]: whole_groups: "a" is of the group "g", which is also in fixed[0]`: func(p *model.Problem, _ *model.FixedContainer) {
			p.Rules.WholeGroups, p.Items[0].Group = true, "g"
			p.Fixed = append(p.Fixed, model.FixedContainer{ID: "1", Placements: []model.Placement{low}})
		},
		`fixed[0]: whole_groups: holds a part of the group "g"`: func(p *model.Problem, _ *model.FixedContainer) {
			p.Rules.WholeGroups, p.Items[0].Group, p.Items[0].Quantity = true, "g", new(27)
		},
	} {
		p := withFixed(model.Size{30, 30, 30}, []model.Item{cubes("a", 10, 2), cubes("b", 10, 2)}, false, high, low)
		change(p, &p.Fixed[0])
		_, err := solveFixed(t, p, 1)
		if invalid, ok := errors.AsType[*model.InputError](err); !ok || !strings.Contains(invalid.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
