package planview

import (
	"strings"
	"testing"

	"github.com/cubage/cubage/api/internal/plantest"
)

const (
	oneCube    = "items: [{id: a, length: 2, width: 2, height: 2}]\n"
	cubePlaced = "containers: [{id: c, length: 4, width: 2, height: 5, placements: [{item: a, x: 0, y: 0, z: 0, length: 2, width: 2, height: 2}]}]\n"
	crate      = "containers: [{id: c, length: 4, width: 2, height: 5}]\n"
)

func TestOutcomeOfEachObjective(t *testing.T) {
	for _, c := range []struct {
		problem, claims string
		want            outcome
	}{
		{oneCube + crate, "fill: 0.9", outcome{Measure: "containers", Value: "1"}},
		{oneCube + "containers: [{id: c, length: 4, width: 2, height: 5, cost: 2.5}]", "bound: 2", outcome{Measure: "cost", Value: "2.5", Bound: "2", Gap: 0.2}},
		{oneCube + crate + "objective: knapsack", "bound: 10", outcome{Measure: "packed volume", Value: "8", Bound: "10", Gap: 0.2, Maximized: true}},
		{"items: [{id: a, length: 2, width: 2, height: 2, value: 7}]\n" + crate + "objective: knapsack", "bound: 7", outcome{Measure: "packed value", Value: "7", Bound: "7", Gap: 0, Maximized: true}},
		{oneCube + "containers: [{width: 2, height: 5}]\nobjective: strip", "bound: 2", outcome{Measure: "length", Value: "4", Bound: "2", Gap: 0.5}},
		{oneCube + "objective: bounding-box", "bound: 8", outcome{Measure: "volume", Value: "40", Bound: "8", Gap: 0.8}},
	} {
		got, err := Describe(plantest.Read(t, c.problem, cubePlaced+c.claims))
		if err != nil {
			t.Fatal(err)
		}
		if got.Outcome != c.want || got.Fill != 0.2 {
			t.Errorf("got %+v and the fill %v, want %+v and 0.2", got.Outcome, got.Fill, c.want)
		}
	}
}

func TestOnlyVehiclesHaveDoors(t *testing.T) {
	for id, want := range map[string]bool{"40hc": true, "trailer": true, "eur": false, "carton": false} {
		if hasDoor(id) != want {
			t.Errorf("hasDoor(%q) is not %v", id, want)
		}
	}
}

func TestPlansThatCannotBeDrawn(t *testing.T) {
	const twoTypes = "containers: [{id: c, length: 4, width: 2, height: 5}, {length: 9, width: 9, height: 9}]"
	for _, c := range []struct{ old, fault, want string }{
		{"item: a", "item: b", `containers[0].placements[0]: the problem has no item "b"`},
		{"id: c", "id: d", `containers[0]: the problem has no container "d"`},
		{"x: 0", "x: -1", "containers[0].placements[0]: a length is"},
		{"x: 0, ", "", "containers[0].placements[0]: a length is"},
		{"z: 0", "z: 9223372036854775807", "containers[0].placements[0]: a length is"},
		{"height: 5", "height: 1e30", "containers[0]: a length is"},
	} {
		p, s := plantest.Read(t, oneCube+twoTypes, strings.Replace(cubePlaced, c.old, c.fault, 1))
		if _, err := Describe(p, s); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}
