package facts

import (
	"context"
	"slices"
	"strings"
	"testing"

	"github.com/cubage/cubage/engine/model"
)

func TestAnEndedContextStopsTheCostlyChecksOfALargePlanOnly(t *testing.T) {
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	p, scaled := scale(t, problem(inCm, trailer, `{"length": 10, "width": 10, "height": 10, "quantity": 99999}`))
	report := func(ctx context.Context, rows int64) (*model.LoadedContainer, bool) {
		boxes := grid(model.Size{10, 10, 10}, model.Size{rows, 20, 5})
		boxes[len(boxes)-1].Pos[model.X]++ // an overhang, so that support alone does not show that the load stands
		plan := &model.Plan{Loads: []model.Load{{Size: scaled.Containers[0].Size, Boxes: boxes}}}
		s := &model.Solution{Containers: make([]model.LoadedContainer, 1)}
		AddContext(ctx, s, p, scaled, plan, []float64{0.9})
		return &s.Containers[0], slices.ContainsFunc(s.Warnings, func(w string) bool {
			return strings.HasPrefix(w, "not checked: the solve was stopped before it could work out whether the load stands")
		})
	}
	for ctx, rows := range map[context.Context]int64{t.Context(): 100, ended: 2} {
		if c, warned := report(ctx, rows); c.Report.Stands != model.StandsProven || !c.Report.LongestReach.IsSet() || warned {
			t.Errorf("%d rows: got the report %+v, and warned is %t", rows, c.Report, warned)
		}
	}
	c, warned := report(ended, 100)
	if c.Report.Stands != model.StandsNotChecked || c.Report.LongestReach.IsSet() || !warned || c.Fill.Sign() == 0 {
		t.Errorf("got the fill %s and the report %+v, and warned is %t", c.Fill, c.Report, warned)
	}
}
