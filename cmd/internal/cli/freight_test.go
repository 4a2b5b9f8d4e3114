package cli

import (
	"encoding/json"
	"fmt"
	"math"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/cubage/cubage/engine/model"
)

// solveFreight solves a file of testdata/freight at a fixed effort, which the line may replace.
func solveFreight(t *testing.T, line string) *model.Solution {
	t.Helper()
	args := strings.Fields("solve --effort 3000 --lp simplex --format json testdata/freight/" + line)
	out, err := exec.Command("cubage", args...).Output()
	var s model.Solution
	if err == nil {
		err = json.Unmarshal(out, &s)
	}
	if err != nil {
		t.Fatal(err)
	}
	return &s
}

// contents describes each container by its id and its number of pieces of each item, in a fixed order.
func contents(s *model.Solution) string {
	var loads []string
	for _, c := range s.Containers {
		counts := map[string]int{}
		for _, p := range c.Placements {
			counts[p.Item]++
		}
		loads = append(loads, c.ID+strings.TrimPrefix(fmt.Sprint(counts), "map"))
	}
	slices.Sort(loads)
	return strings.Join(loads, " ")
}

// levels returns the heights at which the first container's pieces of an item stand, in loading order.
func levels(s *model.Solution, item string) (zs []float64) {
	for _, p := range s.Containers[0].Placements {
		if item == "" || p.Item == item {
			zs = append(zs, p.Z.Float64())
		}
	}
	return slices.Compact(zs)
}

func warns(s *model.Solution, text string) bool {
	return slices.ContainsFunc(s.Warnings, func(w string) bool { return strings.Contains(w, text) })
}

func TestFreightCasesGiveWhatACrewNeeds(t *testing.T) {
	centre := func(s *model.Solution) (x, y float64) {
		return s.Containers[0].CenterOfGravity.X.Float64(), s.Containers[0].CenterOfGravity.Y.Float64()
	}
	onFloor := func(s *model.Solution) bool { return slices.Equal(levels(s, ""), []float64{0}) }
	for _, c := range []struct {
		line, want string
		holds      func(*model.Solution) bool
	}{
		{"heavy-part-load.csv --container trailer", "at most 11.5 t on the drive axle, and a word on bracing", func(s *model.Solution) bool {
			x, _ := centre(s)
			return 4106+21996*(930-x)/763*333/380 <= 11500 && warns(s, "brac")
		}},
		{"one-side.csv --container trailer", "centred, on the floor", func(s *model.Solution) bool {
			_, y := centre(s)
			return math.Abs(y-122.5) < 5 && onFloor(s)
		}},
		{"machine.csv --container 40gp", "in the middle", func(s *model.Solution) bool {
			x, y := centre(s)
			return math.Abs(x-601.6) < 60 && math.Abs(y-117.6) < 12
		}},
		{"tall-crate.csv --container 40gp --container 40hc", "the higher door", func(s *model.Solution) bool { return contents(s) == "40hc[cabinet:1]" }},
		{"floor-only.csv --container 40hc", "both on the floor", onFloor},
		{"one-pallet-over.csv --container 40gp --prefer even", "level weights", func(s *model.Solution) bool {
			return contents(s) == "40gp[pallet:12] 40gp[pallet:13]"
		}},
		{"no-rotation-column.csv --container 20gp", "nothing tipped", func(s *model.Solution) bool {
			return !slices.ContainsFunc(s.Containers[0].Placements, func(p model.Placement) bool { return p.Height.String() != "88" && p.Height.String() != "150" })
		}},
		{"no-rotation-column.csv --container 600x235x130", "a note of the two pallets that must be tipped", func(s *model.Solution) bool { return warns(s, "tipped") }},
		{"too-long.csv --container trailer --objective strip", "a warning on the length", func(s *model.Solution) bool { return warns(s, "passes the 1360 cm") }},
		{"top-heavy-pallet.csv --container eur", "the dense cases below the light ones", func(s *model.Solution) bool {
			return slices.Max(levels(s, "sauce")) < slices.Min(levels(s, "toilet roll"))
		}},
		{"heavy-on-top.json --prefer low", "the motors on the floor", func(s *model.Solution) bool { return slices.Equal(levels(s, "motor"), []float64{0}) }},
		{"pallet-tower.json --prefer low", "three layers", func(s *model.Solution) bool { return slices.Equal(levels(s, ""), []float64{0, 200, 400}) }},
		// Eight cases cover this pallet in one way only, so bonding would cost value.
		{"one-product.csv --container eur --objective knapsack --prefer interlock", "48 cases layer by layer, and a word on the columns", func(s *model.Solution) bool {
			return contents(s) == "eur[case:48]" && slices.Equal(levels(s, ""), []float64{0, 25, 50, 75, 100, 125}) && warns(s, "interlock")
		}},
		{"one-product.csv --container eur3 --objective knapsack --prefer interlock", "60 cases, none exactly on another", func(s *model.Solution) bool {
			cases := s.Containers[0].Placements
			return len(cases) == 60 && !slices.ContainsFunc(cases, func(upper model.Placement) bool {
				upper.Z = model.Float(upper.Z.Float64() - 25)
				return slices.Contains(cases, upper)
			})
		}},
		{"five-drops.csv --container trailer", "whole drops", func(s *model.Solution) bool {
			return len(s.Containers) == 2 && strings.Count(contents(s), ":10") == 5
		}},
		{"like-items.json --prefer together", "one mixed box", func(s *model.Solution) bool { return contents(s) == "1[blue:5] 1[green:3 red:1] 1[red:5]" }},
		{"uneven-weight.json --prefer even", "six and six", func(s *model.Solution) bool { return contents(s) == "1[battery:6] 1[battery:6]" }},
	} {
		t.Run(c.line, func(t *testing.T) {
			t.Parallel()
			if s := solveFreight(t, c.line); s.Status == model.Partial || !c.holds(s) {
				t.Errorf("want %s; got %s with the warnings %q", c.want, contents(s), s.Warnings)
			}
		})
	}
}
