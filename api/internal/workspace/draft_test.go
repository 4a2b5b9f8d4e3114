package workspace

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
	"github.com/cubage/cubage/plugins"
)

// shortestLoad packs the inputs, and checks that the annotated plan is valid and within a limit along an axis.
func shortestLoad(t *testing.T, in *Inputs, axis int, limit float64) *model.Solution {
	t.Helper()
	in.Objective = model.Strip
	draft := composed(t, in)
	var packer engine.Engine
	for _, algorithm := range plugins.Algorithms() {
		packer.Algorithms = append(packer.Algorithms, engine.Installed{Algorithm: algorithm, Trusted: true})
	}
	s, err := packer.Solve(t.Context(), draft.Problem, engine.Options{Algorithm: "search", Effort: 1})
	if err != nil {
		t.Fatal(err)
	}
	draft.Annotate(s)
	if violations, err := verify.Solution(draft.Problem, s); err != nil || len(violations) > 0 {
		t.Fatal(violations, err)
	}
	if len(s.Containers) > 0 && sideOf(&s.Containers[0], axis).Float64() > limit {
		t.Fatalf("the container has grown to %s, past %v", sideOf(&s.Containers[0], axis), limit)
	}
	return s
}

func TestAShortestLoadNeverStretchesItsContainer(t *testing.T) {
	const cubes = `"items":[{"id":"cube","length":"%[1]d","width":"%[1]d","height":"%[1]d","quantity":"%d"}],"containers":[%s]`
	for _, c := range []struct {
		side, quantity int
		container      string
		axis           int
		limit          float64
		unpacked       int
	}{
		{100, 44, `{"preset":"20gp"}`, model.X, 589.8, 24},
		{100, 20, `{"preset":"20gp"}`, model.X, 500, 0},
		{100, 44, `{"preset":"20gp","length":"300"}`, model.X, 300, 32},
		{100, 5, `{"length":"250","width":"100","height":"100"}`, model.X, 250, 3},
		{100, 5, `{"length":"99","width":"100","height":"100"}`, model.X, 99, 5},
		{100, 5, `{"width":"100","height":"100"}`, model.X, 500, 0},
		{40, 30, `{"preset":"eur"}`, model.Z, 165.6, 6},
	} {
		s := shortestLoad(t, stated(t, fmt.Sprintf(cubes, c.side, c.quantity, c.container)), c.axis, c.limit)
		unpacked := 0
		for _, entry := range s.Unpacked {
			unpacked += entry.Quantity
		}
		said := slices.ContainsFunc(s.Warnings, func(text string) bool {
			return strings.Contains(text, fmt.Sprintf("leaves out %d of %d pieces", c.unpacked, c.quantity))
		})
		if cut := c.unpacked > 0; unpacked != c.unpacked || said != cut || (s.Status == model.Partial) != cut {
			t.Errorf("%+v: the plan is %s, leaves out %d and says %q", c, s.Status, unpacked, s.Warnings)
		}
		if text := strings.Join(s.Warnings, "\n"); strings.Contains(text, "neither places") || strings.Contains(text, "worked out again") {
			t.Errorf("%+v: the plan is taken for an edited one: %s", c, text)
		}
	}
}

func TestAMixedLoadThatIsCutStillStands(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	figure := func(least, most int) Number { return Number(strconv.Itoa(least + random.IntN(most-least+1))) }
	for range 12 {
		in := stated(t, `"items":[],"containers":[{"length":"200","width":"120","height":"150"}]`)
		for range 6 {
			in.Items = append(in.Items, Item{
				Length: figure(30, 100), Width: figure(30, 70), Height: figure(25, 60), Quantity: figure(8, 12), Weight: figure(1, 40), Stop: figure(1, 2),
			})
		}
		if s := shortestLoad(t, in, model.X, 200); len(s.Containers) == 0 || s.Fill.Float64() < 0.3 {
			t.Errorf("the cut leaves a fill of %s", s.Fill)
		}
	}
}

func TestACutPlanSaysFirstThatItIsCutAndDoesNotBlameThePayload(t *testing.T) {
	in := stated(t, `"warnings":["from the file"],"containers":[{"length":"20","width":"10","height":"10","max_weight":"5"}],`+
		`"items":[{"length":"10","width":"10","height":"10","weight":"1","quantity":"9"}]`)
	s := shortestLoad(t, in, model.X, 20)
	if !strings.Contains(s.Warnings[0], "leaves out 7 of 9 pieces") || s.Unpacked[0].Reason != "no room: the container is full" {
		t.Errorf("got %q and %+v", s.Warnings, s.Unpacked)
	}
}
