package steps_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/cubage/cubage/api/internal/plantest"
	"github.com/cubage/cubage/api/internal/planview"
	"github.com/cubage/cubage/api/internal/steps"
	"github.com/cubage/cubage/engine/model"
)

// wantSteps compares the steps of one container with their text. Each placement is "item x y z length width height".
func wantSteps(t *testing.T, problem, container string, placements []string, want string) {
	t.Helper()
	var placed []string
	for _, text := range placements {
		f := strings.Fields(text)
		placed = append(placed, fmt.Sprintf("{item: %s, x: %s, y: %s, z: %s, length: %s, width: %s, height: %s}", f[0], f[1], f[2], f[3], f[4], f[5], f[6]))
	}
	p, s := plantest.Read(t, problem+"\ncontainers: [{"+container+"}]", "containers: [{"+container+", placements: ["+strings.Join(placed, ", ")+"]}]")
	plan, err := planview.Describe(p, s)
	if err != nil {
		t.Fatal(err)
	}
	var rows []string
	row := func(parts ...string) {
		rows = append(rows, strings.Join(strings.Fields(strings.Join(parts, " ")), " "))
	}
	for _, step := range plan.Containers[0].Steps {
		row(step.Title, step.Repeat, step.Weight.String(), step.Total.String())
		rows = append(rows, step.Before...)
		for n, line := range step.Lines {
			row(steps.Letter(n), fmt.Sprint(line.Boxes), line.Words, "|", line.Pattern, "|", line.Sides, fmt.Sprint(line.Marks, line.Notes))
		}
		rows = append(rows, step.After...)
	}
	if got := strings.Join(rows, "\n"); got != strings.TrimSpace(want) {
		t.Errorf("got\n%s\nwant%s", got, want)
	}
}

func TestWallsInWords(t *testing.T) {
	wantSteps(t, `
units: {length: cm, weight: kg}
items:
  - {id: washer, length: 100, width: 60, height: 90, weight: 42, quantity: 4, stop: 2}
  - {id: mirror, length: 100, width: 120, height: 20, weight: 25, fragility: 1, stackable: false}
  - {id: drum, length: 60, width: 60, height: 90, weight: 10, tags: [toxic]}`,
		"id: van, length: 1200, width: 240, height: 240", []string{
			"washer 0 0 0 100 60 90", "washer 0 0 90 100 60 90", "washer 100 0 0 100 60 90", "washer 100 0 90 100 60 90",
			"mirror 1000 220 0 100 20 120", "drum 1000 160 0 60 60 90",
		}, `
2 walls, 0 to 200 cm from the front Build this wall 2 times, each against the last. 168 168
A [0 1 2 3] upright, along the left wall, from the floor up | 2 high | 60 cm wide as you face it [heavy] [stop 2]
Brace the gap on the right: 180 cm wide, 0 to 200 cm from the front.
Wall, 1,000 to 1,100 cm from the front 35 203
Leave 800 cm free between parts of the load, and brace that gap. The next cargo starts 1,000 cm from the front.
A [4] on its end, along the right wall, on the floor, set 1,000 cm from the front | | 20 cm wide, 120 cm high [tipped fragile] [nothing on top]
B [5] upright, to the left of A, on the floor, set 1,000 cm from the front | | [] [toxic]
Brace the gap on the left: 160 cm wide, 1,000 to 1,060 cm from the front.
Brace the gap on the left: 220 cm wide, 1,060 to 1,100 cm from the front.
Brace the end of the load: 100 cm of floor stays free up to the door.
`)
}

func TestLayersInWords(t *testing.T) {
	wantSteps(t, "units: {length: in}\nitems: [{id: a, length: 23.622047, width: 20, height: 15.748031, quantity: 5}]",
		"id: crate, length: 47.244094, width: 40, height: 60", []string{
			"a 0 0 0 23.622047 20 15.748031", "a 23.622047 0 0 23.622047 20 15.748031", "a 0 20 0 23.622047 20 15.748031", "a 23.622047 20 0 23.622047 20 15.748031",
			"a 0 20 15.748031 23.622047 20 15.748031",
		}, `
Layer, 0 to 15.75 in up
A [0 1 2 3] upright, from side to side | 2 across, 2 deep | 23.62 in wide as you face it [] []
Layer, 15.75 to 31.5 in up
A [4] upright, at the far left | | 23.62 in wide as you face it [] []
`)
}

func TestWhatIsLoadedAlreadyIsInNoStep(t *testing.T) {
	wantSteps(t, `
items: [{id: a, length: 10, width: 10, height: 10, weight: 3, quantity: 2}]
fixed: [{id: c, loaded: true, placements: [{item: a, x: 10, y: 0, z: 0, length: 10, width: 10, height: 10}]}]`,
		"id: c, length: 20, width: 10, height: 10", []string{"a 10 0 0 10 10 10", "a 0 0 0 10 10 10"}, `
Wall, 0 to 10 from the front 3 6
A [1] upright, from wall to wall, on the floor | | [] [goes behind cargo that is in already]
`)
}

func TestAVeryLargePlanHasNoSteps(t *testing.T) {
	s := &model.Solution{Containers: []model.LoadedContainer{{Placements: make([]model.Placement, steps.MaxPieces)}}}
	if !planview.HasSteps(s) {
		t.Error("a plan at the limit has none")
	}
	s.Containers = append(s.Containers, model.LoadedContainer{Placements: make([]model.Placement, 1)})
	if planview.HasSteps(s) {
		t.Error("a plan over the limit has them")
	}
}
