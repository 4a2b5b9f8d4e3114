package verify_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
)

// twoPallets has the items a and b on a pallet each, side by side in one van, and a loose piece behind them.
func twoPallets() (*model.Problem, *model.Solution) {
	n := model.Int
	item := func(id string) model.Item {
		return model.Item{ID: id, Length: n(5), Width: n(5), Height: n(5), Weight: n(10), Loose: id == "loose"}
	}
	at := func(id string, x, side, height int64) model.Placement {
		return model.Placement{Item: id, X: n(x), Y: n(0), Z: n(0), Length: n(side), Width: n(side), Height: n(height)}
	}
	pallet := func(label, id string) model.LoadedContainer {
		return model.LoadedContainer{ID: "eur", Label: label, Length: n(10), Width: n(10), Height: n(10), Placements: []model.Placement{at(id, 0, 5, 5)}}
	}
	p := &model.Problem{
		Items:      []model.Item{item("a"), item("b"), item("loose")},
		Pallets:    []model.Pallet{{Container: model.Container{ID: "eur", Length: n(10), Width: n(10), Height: n(10), Tare: n(3)}, Deck: n(1)}},
		Containers: []model.Container{{ID: "van", Length: n(30), Width: n(10), Height: n(20), MaxWeight: n(36)}},
	}
	van := model.LoadedContainer{ID: "van", Length: n(30), Width: n(10), Height: n(20), Placements: []model.Placement{at("P1", 0, 10, 6), at("P2", 10, 10, 6), at("loose", 20, 5, 5)}}
	return p, &model.Solution{Value: n(1), Containers: []model.LoadedContainer{van}, Pallets: []model.LoadedContainer{pallet("P1", "a"), pallet("P2", "b")}}
}

func TestBothStagesAreChecked(t *testing.T) {
	type problem = *model.Problem
	type solution = *model.Solution
	n := model.Int
	stack := func(s solution) { s.Containers[0].Placements[1].X, s.Containers[0].Placements[1].Z = n(0), n(6) }
	share := func(s solution) {
		second := s.Pallets[1].Placements[0]
		second.X = n(5)
		s.Pallets[0].Placements, s.Pallets = append(s.Pallets[0].Placements, second), s.Pallets[:1]
		s.Containers[0].Placements = append(s.Containers[0].Placements[:1], s.Containers[0].Placements[2])
	}
	for _, c := range []struct {
		want   string // empty for a valid plan
		change func(problem, solution)
	}{
		{"", func(problem, solution) {}},
		{"", func(_ problem, s solution) { share(s) }},
		{"", func(p problem, s solution) { p.Pallets[0].Stackable = true; stack(s) }},
		{"", func(p problem, s solution) { p.Objective, s.Value = model.Knapsack, n(375) }},
		{"", func(p problem, _ solution) { p.Rules.WholeGroups, p.Items[0].Group, p.Items[1].Group = true, "g", "g" }},
		{"stackable", func(_ problem, s solution) { stack(s) }},
		{"pallets[1].placements[0]: outside", func(_ problem, s solution) { s.Pallets[1].Placements[0].X = n(6) }},
		{"pallets[0]: max_weight", func(p problem, _ solution) { p.Pallets[0].MaxWeight = n(9) }},
		{"containers[0]: max_weight", func(p problem, _ solution) { p.Pallets[0].Tare = n(4) }},
		{"containers[0].placements[0]: orientation", func(p problem, _ solution) { p.Pallets[0].Deck = n(2) }},
		{`2 of pallet "eur" are used`, func(p problem, _ solution) { p.Pallets[0].Quantity = new(1) }},
		{"a pallet has one stop", func(p problem, s solution) { p.Items[0].Stop = new(1); share(s) }},
		{"containers[0].placements[0]: stop", func(p problem, _ solution) { p.Items[0].Stop, p.Items[1].Stop = new(1), new(2) }},
		{"containers[0].placements[1]: apart", func(p problem, _ solution) {
			p.Items[0].Tags, p.Rules.Apart = []string{"food"}, &[][]string{{"food", "b"}}
		}},
		{"is the id of an item", func(_ problem, s solution) { s.Pallets[0].Label = "b" }},
		{"that of an earlier pallet", func(_ problem, s solution) { s.Pallets[1].Label = "P1" }},
		{"0 times, not once", func(_ problem, s solution) { s.Containers[0].Placements = s.Containers[0].Placements[1:] }},
		{"must be on a pallet", func(p problem, _ solution) { p.Items[2].Loose = false }},
		{`2 of item "loose" are packed`, func(_ problem, s solution) { s.Pallets[0].Placements[0].Item = "loose" }},
		{"the problem has no pallets", func(p problem, _ solution) { p.Pallets = nil }},
		{"value: claim", func(_ problem, s solution) { s.Value = n(3) }},
		{"containers[1]: whole_groups", func(p problem, s solution) {
			p.Rules.WholeGroups, p.Items[0].Group, p.Items[1].Group = true, "g", "g"
			second := s.Containers[0]
			s.Containers[0].Placements, second.Placements = second.Placements[:1], second.Placements[1:]
			s.Containers = append(s.Containers, second)
		}},
	} {
		p, s := twoPallets()
		c.change(p, s)
		violations, err := verify.Solution(p, s)
		if err != nil || (c.want == "") != (len(violations) == 0) || !strings.Contains(fmt.Sprint(violations), c.want) {
			t.Errorf("want %q, got %v, %v", c.want, violations, err)
		}
	}
}

func TestDescribeMeasuresBothStages(t *testing.T) {
	s := verify.Describe(twoPallets())
	if s.Weight != model.Int(36) || s.Pallets[1].Weight != model.Int(10) || s.Pallets[1].Report.GrossWeight != model.Int(13) {
		t.Errorf("got %+v", s)
	}
}

func TestRestateCountsTheCargoOfAPalletThatWasTakenOut(t *testing.T) {
	p, s := twoPallets()
	s.Value = model.Int(7)
	if out, violations, err := engine.Restate(p, s); err != nil || violations != nil || out.Status != model.Optimal || out.Value != model.Int(1) {
		t.Fatalf("got %+v, %v, %v", out, violations, err)
	}
	s.Pallets, s.Containers[0].Placements = s.Pallets[1:], s.Containers[0].Placements[1:]
	out, violations, err := engine.Restate(p, s)
	if err != nil || violations != nil || out.Status != model.Partial || len(out.Unpacked) != 1 || out.Unpacked[0].Item != "a" {
		t.Errorf("got %+v, %v, %v", out, violations, err)
	}
}
