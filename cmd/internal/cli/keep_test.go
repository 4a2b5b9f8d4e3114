package cli

import (
	"path/filepath"
	"reflect"
	"slices"
	"testing"

	"github.com/cubage/cubage/engine/model"
)

func TestTenMoreCartonsMoveNothingThatIsKept(t *testing.T) {
	plan := filepath.Join(t.TempDir(), "plan.json")
	earlier := solveFreight(t, "half-loaded.csv --container 20gp -o "+plan).Containers[0].Placements
	again := "half-loaded-plus-ten.csv --container 20gp --keep " + plan

	s := solveFreight(t, again)
	first := &s.Containers[0]
	for _, p := range earlier {
		if !slices.Contains(first.Placements, p) {
			t.Fatalf("%v has moved", p)
		}
	}
	if len(s.Containers) > 1 && (hasRoom(first, 55, 45, 40) || hasRoom(first, 45, 55, 40)) {
		t.Errorf("only %d cartons joined the load, though it has room for more", len(first.Placements)-len(earlier))
	}

	s = solveFreight(t, again+" --keep-steps 166")
	if len(s.Containers) != 1 || !reflect.DeepEqual(s.Containers[0].Placements[:166], earlier[:166]) {
		t.Errorf("with half of it loaded: %s, want the same first steps and one container", contents(s))
	}
}

// hasRoom reports whether a carton could stand on a load with full support, at a multiple of 5 along x and y.
func hasRoom(c *model.LoadedContainer, length, width int, height float64) bool {
	const step = 5
	tops := map[[2]int]float64{}
	for _, p := range c.Placements {
		for x := p.X.Float64(); x < p.X.Float64()+p.Length.Float64(); x++ {
			for y := p.Y.Float64(); y < p.Y.Float64()+p.Width.Float64(); y++ {
				cell := [2]int{int(x), int(y)}
				tops[cell] = max(tops[cell], p.Z.Float64()+p.Height.Float64())
			}
		}
	}
	level := func(x, y int) bool {
		for n := range length * width {
			if tops[[2]int{x + n/width, y + n%width}] != tops[[2]int{x, y}] {
				return false
			}
		}
		return true
	}
	for x := 0; float64(x+length) <= c.Length.Float64(); x += step {
		for y := 0; float64(y+width) <= c.Width.Float64(); y += step {
			if tops[[2]int{x, y}]+height <= c.Height.Float64() && level(x, y) {
				return true
			}
		}
	}
	return false
}
