package plugintest_test

import (
	"context"
	"errors"
	"strings"
	"testing"

	"github.com/cubage/cubage/api/plugin/plugintest"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/lpbackend/simplex"
)

// pricing solves an LP with the costs that it is given, and then packs as flawed does.
type pricing struct {
	objective model.Objective
	costs     func(*model.Instance) []float64
}

func (p pricing) Info() engine.Info {
	return engine.Info{Name: "pricing", Objectives: []model.Objective{p.objective}, UsesLP: true}
}

func (p pricing) Solve(ctx context.Context, req engine.Request, report func(engine.Update)) error {
	lp, err := req.LP.Open(ctx, engine.Maximize, nil)
	if err != nil {
		return err
	}
	defer lp.Close()
	for _, cost := range p.costs(req.Instance) {
		if err := lp.AddColumns(engine.Column{Cost: cost, Bounds: engine.Bounds{Upper: 1}}); err != nil {
			return err
		}
	}
	if _, err := lp.Solve(ctx); err != nil {
		return err
	}
	return flawed((*scene).finish).Solve(ctx, req, report)
}

func TestLargeNumbersFailWithTheCure(t *testing.T) {
	rawProfit := func(in *model.Instance) []float64 { return []float64{in.Profit(0).Float64()} }
	rawCost := func(in *model.Instance) []float64 { return []float64{float64(in.Containers[0].Cost)} }
	rawValue := func(in *model.Instance) []float64 { return []float64{float64(in.Items[0].Value)} }
	narrowVolume := flawed(func(s *scene) error {
		if s.Instance.Containers[0].Size.Volume().Hi > 0 {
			return errors.New("no room")
		}
		return s.finish()
	})
	for name, c := range map[string]struct {
		algorithm   engine.Algorithm
		trial, cure string
	}{
		"raw profits":    {pricing{model.Knapsack, rawProfit}, "a 40 ft container in micrometres", "ScaledProfits"},
		"raw values":     {pricing{model.Knapsack, rawValue}, "large costs", "ScaledProfits"},
		"raw costs":      {pricing{model.Bins, rawCost}, "large costs", "ScaledCosts"},
		"64-bit volumes": {narrowVolume, "a 40 ft container in micrometres", "overflow"},
		"scaled profits": {algorithm: pricing{model.Knapsack, (*model.Instance).ScaledProfits}},
		"scaled costs":   {algorithm: pricing{model.Bins, (*model.Instance).ScaledCosts}},
	} {
		t.Run(name, func(t *testing.T) {
			failed := false
			for result := range plugintest.Check(t.Context(), c.algorithm, simplex.New()) {
				if result.Err == nil {
					continue
				}
				failed = true
				text := result.Err.Error()
				if !strings.HasPrefix(result.Name, "large numbers") || !strings.HasPrefix(text, c.trial) || !strings.Contains(text, c.cure) {
					t.Errorf("%s: %s", result.Name, text)
				}
			}
			if failed != (c.trial != "") {
				t.Errorf("failed: %v, want a failure on %q", failed, c.trial)
			}
		})
	}
}
