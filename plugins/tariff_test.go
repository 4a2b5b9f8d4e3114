package plugins_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
	"github.com/cubage/cubage/internal/sample"
	"github.com/cubage/cubage/lpbackend/simplex"
	"github.com/cubage/cubage/plugins"
	"github.com/cubage/cubage/plugins/internal/algotest"
)

var pricingAlgorithms = []string{"search", "exact", "colgen"}

func solveUnderTariff(t *testing.T, name string, p *model.Problem, effort int64) *model.Solution {
	t.Helper()
	s := algotest.SolveWith(t, algotest.Named(t, plugins.Algorithms(), name), simplex.New(), p, engine.Options{Effort: effort, Threads: 1})
	if violations, err := verify.Solution(p, s); err != nil || violations != nil {
		t.Fatalf("%s on %s: %v %v", name, p.Name, violations, err)
	}
	for _, warning := range s.Warnings {
		if strings.Contains(warning, "claimed the bound") {
			t.Fatalf("%s on %s: %s", name, p.Name, warning)
		}
	}
	return s
}

// parcels returns so many cubes of weight 1, and a carton for eight of them. rates are pairs of a weight and a price.
func parcels(pieces int, rates ...int64) *model.Problem {
	carton, cube := sample.Container(model.Size{20, 20, 20}), sample.Item(model.Size{10, 10, 10}, model.RotateAny)
	carton.Tariff, cube.Quantity, cube.Weight = &model.Tariff{}, &pieces, model.Int(1)
	for i := 0; i < len(rates); i += 2 {
		carton.Tariff.Rates = append(carton.Tariff.Rates, model.Rate{UpTo: model.Int(rates[i]), Price: model.Int(rates[i+1])})
	}
	return &model.Problem{Containers: []model.Container{carton}, Items: []model.Item{cube}}
}

func TestTheCheapestParcelsAreFound(t *testing.T) {
	short, even := parcels(6, 2, 3, 4, 8, 8, 20), parcels(6, 2, 3, 4, 4, 8, 20)
	short.Containers[0].Quantity = new(2)
	even.Rules.Prefer = &[]model.Preference{model.PreferEven}
	for name, c := range map[string]struct {
		problem *model.Problem
		cost    int64
	}{
		"two light parcels":                       {parcels(4, 2, 3, 8, 10), 6},
		"one heavy parcel":                        {parcels(4, 2, 3, 8, 5), 5},
		"a light parcel cannot buy a heavy rate":  {parcels(9, 3, 10, 8, 4), 8},
		"the rates share the stock":               {short, 11},
		"a preference does not cross a rate":      {even, 7},
		"many parcels, each well short of filled": {parcels(200, 1, 3, 5, 4, 8, 9), 160},
	} {
		for _, algorithm := range pricingAlgorithms {
			if algorithm == "colgen" && (c.problem == short || c.problem.Containers[0].Tariff.Rates[0].Price.Cmp(model.Int(10)) == 0) {
				continue // its LP sees neither
			}
			if s := solveUnderTariff(t, algorithm, c.problem, 300); s.Value.Cmp(model.Int(c.cost)) != 0 {
				t.Errorf("%s: %s costs %s, want %d", name, algorithm, s.Value, c.cost)
			}
		}
	}
}

func TestPlansUnderTariffsAreValidAndNoneBeatsABound(t *testing.T) {
	for seed := range int64(60) {
		spec := sample.Spec{Rules: append(sample.SomeRules(seed, model.KnownRules()), model.RuleTariff), Items: 5, Scarce: seed%3 == 0}
		if seed%4 == 0 {
			spec.Prefer = []model.Preference{model.PreferEven, model.PreferLow}
		}
		p := sample.Random(seed, spec)
		var solutions []*model.Solution
		scaled, err := model.Scale(p, 0)
		if err != nil {
			t.Fatal(err)
		}
		for _, name := range pricingAlgorithms {
			honoured := algotest.Named(t, plugins.Algorithms(), name).Info().Rules
			if name != "search" && slices.ContainsFunc(scaled.Rules(), func(r model.Rule) bool { return !slices.Contains(honoured, r) }) {
				continue
			}
			solutions = append(solutions, solveUnderTariff(t, name, p, 1), solveUnderTariff(t, name, p, 60))
		}
		for _, a := range solutions {
			for _, b := range solutions {
				if a.Bound.IsSet() && b.Status != model.Partial && b.Value.Cmp(a.Bound) < 0 {
					t.Fatalf("seed %d: %s reaches %s, below the bound %s", seed, b.Algorithm, b.Value, a.Bound)
				}
			}
		}
	}
}

func TestContainersReportTheirBill(t *testing.T) {
	p := parcels(4, 3, 5, 4, 6, 10, 9)
	c := &p.Containers[0]
	c.Cost, c.Tare, c.Tariff.Divisor = model.Fixed(5, 1), model.Fixed(25, 2), model.Int(2000)
	c.Outer = model.Sides{Length: model.Int(21), Width: model.Int(21), Height: model.Int(21)}
	got := solveUnderTariff(t, "exact", p, 300).Containers
	if len(got) != 1 || got[0].Cost.String() != "9.5" || got[0].BillableWeight.String() != "4.6305" {
		t.Errorf("got %+v, want one carton at 9.5, billed by its outer volume", got)
	}
}

func TestReasonsNameTheLastRate(t *testing.T) {
	heavy, bulky := parcels(1, 2, 3), parcels(1, 2, 3)
	heavy.Containers[0].Tare, bulky.Containers[0].Tariff.Divisor = model.Fixed(15, 1), model.Int(1000)
	for p, want := range map[*model.Problem]string{
		heavy: `too heavy: in container "1" its billable weight is 2.5, and the last rate of the tariff goes up to 2`,
		bulky: `too large: in container "1" its billable weight is 8, and the last rate of the tariff goes up to 2`,
	} {
		if got := solveUnderTariff(t, "search", p, 1).Unpacked; len(got) != 1 || got[0].Reason != want {
			t.Errorf("got %v, want %s", got, want)
		}
	}
}
