package report_test

import (
	"encoding/json"
	"fmt"
	"testing"

	"github.com/cubage/cubage/api/report"
	"github.com/cubage/cubage/engine/model"
)

// halfFull returns a solution of one cube that costs 2.5.
func halfFull(units model.Units, side, weight int64) *model.Solution {
	s := model.Int(side)
	return &model.Solution{Objective: model.Bins, Value: model.Fixed(25, 1), Units: units, Containers: []model.LoadedContainer{{
		ID: "cube", Length: s, Width: s, Height: s, Weight: model.Int(weight), BillableWeight: model.Int(2 * weight),
		Placements: []model.Placement{{Length: s, Width: s, Height: model.Int(side / 2)}},
	}}}
}

func TestUsageConvertsUnitsAndSurvivesStorage(t *testing.T) {
	usage := &report.Usage{}
	for _, s := range []*model.Solution{
		halfFull(model.Units{Length: "cm"}, 10, 0),
		halfFull(model.Units{Length: "cm", Weight: "kg"}, 10, 1),
		halfFull(model.Units{Length: "mm", Weight: "g"}, 100, 500),
		halfFull(model.Units{}, 2, 7),
	} {
		usage.Add(report.UsageOf(s))
		stored, err := json.Marshal(usage)
		if err != nil {
			t.Fatal(err)
		}
		usage = &report.Usage{}
		if err := json.Unmarshal(stored, usage); err != nil {
			t.Fatal(err)
		}
	}
	got := usage.Cost.String()
	for _, m := range usage.Measures {
		got += fmt.Sprint("; ", m.Units, m.Use, *m.ByType[0])
	}
	const want = "10; {cm kg} {3 3 1.5 3 3000 1500} {cube {3 3 1.5 3 3000 1500}}; { } {1 1 7 14 8 4} {cube {1 1 7 14 8 4}}"
	if got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}
