package engine_test

import (
	"context"
	"slices"
	"testing"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/lpbackend/simplex"
	"github.com/cubage/cubage/plugins"
)

// narrow solves only bins, without any rule.
type narrow struct{ fake }

func (n narrow) Info() engine.Info {
	return engine.Info{Name: n.name, Objectives: []model.Objective{model.Bins}}
}

const (
	cubes          = `"containers":[{"length":6,"width":2,"height":3}],"items":[{"length":1,"width":1,"height":1,"quantity":6}]`
	cubesOnPallets = cubes + `,"pallets":[{"length":2,"width":2,"height":2,"deck":0.5}]`
)

func TestAutoSaysWhatAnAddedAlgorithmLacks(t *testing.T) {
	installed := []engine.Installed{
		{Algorithm: narrow{fake{"mine", packs(6, nil)}}, Added: true},
		{Algorithm: narrow{fake{"quiet", packs(6, nil)}}},
	}
	for _, a := range plugins.Algorithms() {
		installed = append(installed, engine.Installed{Algorithm: a, Trusted: true})
	}
	for _, c := range []struct {
		problem, algorithm string
		want               []string
	}{
		{cubes, "", nil},
		{cubes + `,"objective":"knapsack"`, "", []string{"auto skipped mine: it does not solve the objective knapsack"}},
		{cubes + `,"objective":"knapsack"`, "search", nil},
		{cubes + `,"rules":{"min_support":0.5}`, "", []string{"auto skipped mine: it cannot honour min_support"}},
		{cubesOnPallets + `,"rules":{"min_support":0.5}`, "", []string{"auto skipped mine: it cannot honour min_support"}},
	} {
		s := solve(t.Context(), t, parse(t, "{"+c.problem+"}"), engine.Options{Algorithm: c.algorithm, Effort: 20}, installed...)
		got := slices.DeleteFunc(s.Warnings, func(w string) bool { return model.KindOfWarning(w) != "" })
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: got the warnings %q, want %q", c.problem, got, c.want)
		}
	}
}

func TestASolutionNamesTheBackEndOnlyIfItRan(t *testing.T) {
	for _, problem := range []string{cubes, cubesOnPallets} {
		for _, want := range []string{"", "simplex"} {
			solves := want != ""
			// It makes no plan, and only its first run solves an LP: with pallets, that is not the last stage.
			first := inRole(engine.RoleOpener, "first", func(ctx context.Context, req engine.Request, _ func(engine.Update)) error {
				m, err := req.LP.Open(ctx, engine.Minimize, nil)
				if err != nil {
					return err
				}
				defer m.Close()
				if solves {
					solves = false
					_, err = m.Solve(ctx)
				}
				return err
			})
			e := &engine.Engine{Algorithms: []engine.Installed{first}, LP: simplex.New()}
			for _, a := range plugins.Algorithms() {
				e.Algorithms = append(e.Algorithms, engine.Installed{Algorithm: a, Trusted: true})
			}
			s, err := e.Solve(t.Context(), parse(t, "{"+problem+"}"), engine.Options{Effort: 20})
			if err != nil {
				t.Fatal(err)
			}
			if s.LPBackend != want {
				t.Errorf("%s: got the back end %q, want %q", problem, s.LPBackend, want)
			}
		}
	}
}
