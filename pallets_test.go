package cubage_test

import (
	"bytes"
	"context"
	"errors"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/cubage/cubage"
	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
	"github.com/cubage/cubage/internal/sample"
	"github.com/cubage/cubage/plugins"
)

func palletProblem(t *testing.T, yaml string) *model.Problem {
	t.Helper()
	reader, err := format.NewReader(strings.NewReader(yaml), "problem", format.YAML)
	if err != nil {
		t.Fatal(err)
	}
	doc, err := reader.Next()
	if err != nil {
		t.Fatal(err)
	}
	p, err := doc.Problem()
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// solvePallets also writes the solution, reads it back, and verifies that.
func solvePallets(t *testing.T, p *model.Problem, opts engine.Options) *model.Solution {
	t.Helper()
	s, err := cubage.Solve(t.Context(), p, opts)
	if err != nil {
		t.Fatalf("%s: %v", p.Name, err)
	}
	var text bytes.Buffer
	if err := format.WriteSolution(&text, s, format.JSON); err != nil {
		t.Fatal(err)
	}
	reader, _ := format.NewReader(&text, "solution", format.JSON)
	doc, _ := reader.Next()
	read, err := doc.Solution()
	if err != nil {
		t.Fatal(err)
	}
	if violations, err := verify.Solution(p, read); err != nil || len(violations) > 0 {
		t.Fatalf("%s: %v %v", p.Name, violations, err)
	}
	return s
}

func TestPalletsSuitTheirVehicles(t *testing.T) {
	const cubes = "items: [{id: cube, length: 5, width: 5, height: 5, weight: 1, quantity: 32}]\n"
	for name, c := range map[string]struct {
		problem        string
		value, pallets int64
		status         model.Status
		reason         string
	}{
		"the floor proves the bound": {
			cubes + "pallets: [{length: 10, width: 10, height: 10, deck: 1}]\ncontainers: [{length: 29, width: 19, height: 40}]", 2, 4, model.Optimal, "",
		},
		"the door lowers the pallets": {
			cubes + "pallets: [{length: 10, width: 10, height: 20, deck: 1}]\ncontainers: [{length: 40, width: 10, height: 30, door: {height: 15}}]", 1, 4, model.Optimal, "",
		},
		"the payload lightens them": {
			cubes + "pallets: [{length: 10, width: 10, height: 40, tare: 2}]\ncontainers: [{length: 10, width: 10, height: 40, max_weight: 18}]", 2, 2, model.Optimal, "",
		},
		"low pallets stack and save a vehicle": {
			cubes + "pallets: [{length: 10, width: 10, height: 15, deck: 1, stackable: true}]\ncontainers: [{length: 20, width: 10, height: 22}]", 1, 4, model.Optimal, "",
		},
		"nothing is stacked on fragile cartons": {
			strings.Replace(cubes, "weight: 1", "fragility: 1", 1) +
				"pallets: [{length: 10, width: 10, height: 15, deck: 1, stackable: true}]\ncontainers: [{length: 20, width: 10, height: 22}]", 2, 3, model.Feasible, "",
		},
		"they stay high where that saves nothing": {
			cubes + "pallets: [{length: 10, width: 10, height: 15, deck: 1, stackable: true}]\ncontainers: [{length: 30, width: 10, height: 22}]", 1, 3, model.Optimal, "",
		},
		"a pallet has one stop, and a loose piece needs none": {
			`{items: [{length: 1, width: 1, height: 1, stop: 1}, {length: 1, width: 1, height: 1, stop: 2}, {length: 1, width: 1, height: 1},
			{id: P1, length: 30, width: 2, height: 2, loose: true}], pallets: [{length: 10, width: 10, height: 10}], containers: [{length: 40, width: 12, height: 10}]}`,
			1, 3, model.Optimal, "",
		},
		"a knapsack gives the valuable pieces their own pallets": {
			`{objective: knapsack, items: [{length: 5, width: 10, height: 10, value: 9, quantity: 2}, {length: 4, width: 10, height: 10, value: 1, quantity: 9},
			{length: 1, width: 10, height: 10, value: 0, quantity: 9}], pallets: [{length: 10, width: 10, height: 10}], containers: [{length: 15, width: 10, height: 15}]}`,
			18, 1, model.Optimal, "no room: its pallet stays behind",
		},
		"no vehicle takes the pallet": {
			cubes + "pallets: [{length: 10, width: 10, height: 10}]\ncontainers: [{id: van, length: 9, width: 40, height: 40}]", 0, 0, model.Partial,
			`too large: its pallet stays behind: 1 over the length of container "van"`,
		},
		"no pallet is in stock": {
			cubes + "profile: freight\npallets: [{length: 10, width: 10, height: 10, quantity: 0}]\ncontainers: [{length: 40, width: 40, height: 40}]", 0, 0, model.Partial,
			"out of stock: no pallet that it fits",
		},
		"no pallet takes the piece": {
			cubes + "pallets: [{id: half, length: 4, width: 10, height: 10}]\ncontainers: [{length: 40, width: 40, height: 40}]", 0, 0, model.Partial,
			`too large: 1 over the length of pallet "half"`,
		},
	} {
		t.Run(name, func(t *testing.T) {
			s := solvePallets(t, palletProblem(t, strings.ReplaceAll(c.problem, "\t", " ")), engine.Options{Effort: 500})
			if s.Value != model.Int(c.value) || int64(len(s.Pallets)) != c.pallets || s.Status != c.status {
				t.Errorf("got the value %s, the bound %s, %d pallets and the status %s", s.Value, s.Bound, len(s.Pallets), s.Status)
			}
			if c.reason != "" && !strings.HasPrefix(s.Unpacked[0].Reason, c.reason) {
				t.Errorf("got the reason %q", s.Unpacked[0].Reason)
			}
		})
	}
}

func TestTogetherMixesGroupsOnAPalletOnlyToSaveAVehicle(t *testing.T) {
	for length, pallets := range map[string]int{"20": 2, "10": 1} {
		p := palletProblem(t, `{items: [{length: 5, width: 5, height: 5, group: a}, {length: 5, width: 5, height: 5, group: b}], rules: {prefer: [together]},
  pallets: [{length: 10, width: 10, height: 10}], containers: [{length: `+length+`, width: 10, height: 10}]}`)
		if s := solvePallets(t, p, engine.Options{Effort: 200}); len(s.Pallets) != pallets || len(s.Containers) != 1 {
			t.Errorf("length %s: got %d pallets in %d containers", length, len(s.Pallets), len(s.Containers))
		}
	}
}

// The verifier also holds each bound against its plan.
func TestRandomPalletProblemsGetValidPlansThatRepeat(t *testing.T) {
	var honoured []model.Rule
	for _, a := range plugins.Algorithms() {
		if a.Info().Name == "search" {
			honoured = a.Info().Rules
		}
	}
	complete := 0
	for seed := int64(1); seed <= 60; seed++ {
		objective := []model.Objective{model.Bins, model.Bins, model.Knapsack}[seed%3]
		p := sample.Palletised(seed, sample.Spec{Objective: objective, Rules: sample.SomeRules(seed, honoured), Prefer: sample.SomePreferences(seed), Scarce: seed%4 == 0})
		s := solvePallets(t, p, engine.Options{Effort: 30, Threads: 1})
		if len(s.Pallets) > 0 && len(s.Unpacked) == 0 {
			complete++
		}
		if slices.ContainsFunc(s.Unpacked, func(u model.Unpacked) bool { return u.Reason == "" }) {
			t.Errorf("%s: a reason is missing in %v", p.Name, s.Unpacked)
		}
		if seed%5 != 0 {
			continue
		}
		if again := solvePallets(t, p, engine.Options{Effort: 30, Threads: 2}); !reflect.DeepEqual(s.Containers, again.Containers) || !reflect.DeepEqual(s.Pallets, again.Pallets) {
			t.Errorf("%s: the same effort gave another plan", p.Name)
		}
	}
	if complete < 15 {
		t.Errorf("only %d of the plans have pallets and are complete", complete)
	}
}

func TestAnInterruptKeepsThePlanWithPallets(t *testing.T) {
	p := &model.Problem{
		Items:      sample.Cartons(1, 10, 200),
		Pallets:    []model.Pallet{{Container: sample.Container(model.Size{120, 100, 160}), Stackable: true}},
		Containers: []model.Container{sample.Container(model.Size{420, 210, 220})},
	}
	ctx, cancel := context.WithCancel(t.Context())
	s, err := cubage.Solve(ctx, p, engine.Options{Effort: 300, Progress: func(engine.Progress) { cancel() }})
	if err != nil || s.Stopped != model.StoppedByCaller || len(s.Unpacked) > 0 {
		t.Fatalf("got %+v, %v", s, err)
	}
	if _, err := cubage.Solve(ctx, p, engine.Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestFaultsOfPalletsAreNamed(t *testing.T) {
	const rest = "items: [{length: 1, width: 1, height: 1}]\ncontainers: [{length: 9, width: 9, height: 9}]\n"
	for text, want := range map[string]string{
		"pallets: [{length: 1, width: 1, height: 1}]\nfixed: [{id: 1, placements: [{item: 1, x: 0, y: 0, z: 0, length: 1, width: 1, height: 1}]}]": "fixed: cannot be combined with pallets",
		"pallets: [{length: 1, width: 1}]":                                     "pallets[0].height: is missing",
		"pallets: [{length: 1, width: 1, height: 1, deck: -1}]":                "pallets[0].deck: must not be negative",
		"pallets: [{length: 1, width: 1, height: 1e13}]":                       "pallets[0].height: 10000000000000 is past the limit",
		"pallets: [{length: 1, width: 1, height: 1, tariff: {rates: []}}]":     "pallets[0].tariff: does not apply",
		"pallets: [{length: 1, width: 1, height: 1}]\nobjective: bounding-box": "pallets: apply to the objectives bins and knapsack only",
	} {
		_, err := cubage.Solve(t.Context(), palletProblem(t, rest+text), engine.Options{Effort: 1})
		if _, invalid := errors.AsType[*model.InputError](err); !invalid || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", text, err)
		}
	}
}

func TestLimitsThatHoldOnlyOnAPalletAreWarnedOf(t *testing.T) {
	for _, limit := range []string{"max_load: 9", "max_per_container: 1", "floor_only: true"} {
		p := palletProblem(t, `{items: [{length: 5, width: 5, height: 5, quantity: 2, `+limit+`}],
  pallets: [{length: 5, width: 5, height: 5, stackable: true}], containers: [{length: 5, width: 5, height: 10}]}`)
		rule, _, _ := strings.Cut(limit, ":")
		if s := solvePallets(t, p, engine.Options{Effort: 20}); !strings.Contains(strings.Join(s.Warnings, " "), rule) {
			t.Errorf("%s: got the warnings %q", limit, s.Warnings)
		}
	}
}
