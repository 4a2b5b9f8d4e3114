package cubage_test

import (
	"encoding/json"
	"slices"
	"testing"

	"github.com/cubage/cubage"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
	"github.com/cubage/cubage/internal/sample"
)

// A solve takes shortcuts that Describe may not, and both must say the same.
func TestDescribeRestoresWhatASolveReports(t *testing.T) {
	objectives := []model.Objective{model.Bins, model.Knapsack, model.Strip, model.BoundingBox}
	seen := map[model.WarningKind]bool{}
	for seed := range int64(120) {
		p := sample.Random(seed, sample.Spec{Objective: objectives[seed%4], Rules: sample.SomeRules(seed, sample.Rules)})
		p.Units.Length = []string{"", "mm", "cm", "m", "ft"}[seed%5]
		solved, err := cubage.Solve(t.Context(), p, engine.Options{Effort: 2, Threads: 1})
		if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		wrong := *solved
		wrong.Fill, wrong.Weight, wrong.Rules = model.Int(9), model.Int(9), []model.Rule{"none"}
		wrong.Warnings = append(slices.Clone(solved.Warnings), "axle lifts: made up")
		wrong.Containers = nil
		for _, c := range solved.Containers {
			wrong.Containers = append(wrong.Containers, model.LoadedContainer{
				ID: c.ID, Length: c.Length, Width: c.Width, Height: c.Height, Placements: c.Placements, Report: &model.LoadReport{Tipped: 99},
			})
		}
		described := verify.Describe(p, &wrong)
		if len(solved.Containers) == 0 {
			continue
		}
		got, _ := json.Marshal(described)
		if want, _ := json.Marshal(solved); string(got) != string(want) {
			t.Fatalf("seed %d:\n got %s\nwant %s", seed, got, want)
		}
		if wrong.Containers[0].Report.Tipped != 99 {
			t.Fatalf("seed %d: Describe changed its argument", seed)
		}
		for _, warning := range solved.Warnings {
			seen[model.KindOfWarning(warning)] = true
		}
	}
	for _, kind := range []model.WarningKind{model.WarnTips, model.WarnOffCentre, model.WarnWeakSupport, model.WarnBracing, model.WarnTipped} {
		if !seen[kind] {
			t.Errorf("no problem was warned of %q", kind)
		}
	}
}
