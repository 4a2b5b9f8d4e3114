package viewer

import (
	"bytes"
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/engine/model"
)

// read decodes a problem and a solution from YAML.
func read(t *testing.T, problem, solution string) (*model.Problem, *model.Solution) {
	t.Helper()
	var docs [2]*format.Document
	for i, text := range []string{problem, solution} {
		reader, err := format.NewReader(strings.NewReader(text), "test", format.YAML)
		if err == nil {
			docs[i], err = reader.Next()
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	p, problemErr := docs[0].Problem()
	s, solutionErr := docs[1].Solution()
	if err := errors.Join(problemErr, solutionErr); err != nil {
		t.Fatal(err)
	}
	return p, s
}

// cubes returns a plan of full containers, each with side³ cubes.
func cubes(containers, side int) (*model.Problem, *model.Solution) {
	edge, outer, pieces := model.Int(100), model.Int(int64(100*side)), side*side*side
	p := &model.Problem{
		Containers: []model.Container{{ID: "crate", Length: outer, Width: outer, Height: outer}},
		Items:      []model.Item{{ID: "cube", Length: edge, Width: edge, Height: edge, Quantity: new(containers * pieces)}},
	}
	c := model.LoadedContainer{ID: "crate", Length: outer, Width: outer, Height: outer}
	for i := range pieces {
		at := func(stride int) model.Decimal { return model.Int(int64(i / stride % side * 100)) }
		c.Placements = append(c.Placements, model.Placement{Item: "cube", X: at(1), Y: at(side), Z: at(side * side), Length: edge, Width: edge, Height: edge})
	}
	s := &model.Solution{}
	for range containers {
		s.Containers = append(s.Containers, c)
	}
	return p, s
}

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
		got, err := describe(read(t, c.problem, cubePlaced+c.claims))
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
		{"height: 5", "height: 1e30", "containers[0]: a length is"},
	} {
		p, s := read(t, oneCube+twoTypes, strings.Replace(cubePlaced, c.old, c.fault, 1))
		if err := Write(io.Discard, p, s); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

func TestPageIsCompactAndCarriesTheLicence(t *testing.T) {
	var page bytes.Buffer
	p, s := cubes(100, 10)
	if err := Write(&page, p, s); err != nil {
		t.Fatal(err)
	}
	if perPiece := float64(page.Len()-len(script)) / 1e5; perPiece > 5 {
		t.Errorf("a piece takes %.1f bytes", perPiece)
	}
	if !strings.Contains(page.String(), "three.js authors") {
		t.Error("the licence of three.js is missing")
	}
}
