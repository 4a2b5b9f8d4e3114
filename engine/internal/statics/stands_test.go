package statics_test

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/internal/meter"
	"github.com/cubage/cubage/engine/internal/statics"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/lpbackend/simplex"
)

// corners returns those of the area on which one piece rests on another.
func corners(upper, lower *model.Box) [][2]int64 {
	x0, x1 := max(upper.Pos[0], lower.Pos[0]), min(upper.End()[0], lower.End()[0])
	y0, y1 := max(upper.Pos[1], lower.Pos[1]), min(upper.End()[1], lower.End()[1])
	if lower.End()[model.Z] != upper.Pos[model.Z] || x0 >= x1 || y0 >= y1 {
		return nil
	}
	return [][2]int64{{x0, y0}, {x0, y1}, {x1, y0}, {x1, y1}}
}

// balances asks an LP for upward forces at the corners of the contacts that balance the free
// pieces, each of the given weight. The other pieces are held fast.
func balances(t *testing.T, boxes []model.Box, free map[int]float64) bool {
	t.Helper()
	var rows []engine.Bounds
	first := map[int]int{}
	for i := range boxes {
		if weight, ok := free[i]; ok {
			first[i], rows = len(rows), append(rows, engine.Bounds{Lower: weight, Upper: weight}, engine.Bounds{}, engine.Bounds{})
		}
	}
	var columns []engine.Column
	for i := range boxes {
		if _, ok := free[i]; !ok {
			continue
		}
		for j := range boxes {
			for _, at := range corners(&boxes[i], &boxes[j]) {
				column := engine.Column{Bounds: engine.AtLeast(0)}
				for side, k := range []int{i, j} {
					if row, ok := first[k]; ok {
						sign := float64(1 - 2*side)
						arm := func(a int) float64 { return sign * (float64(at[a]-boxes[k].Pos[a])/float64(boxes[k].Size[a]) - 0.5) }
						column.Rows, column.Values = append(column.Rows, row, row+1, row+2), append(column.Values, sign, arm(0), arm(1))
					}
				}
				columns = append(columns, column)
			}
		}
	}
	lp, err := simplex.New().Open(t.Context(), engine.Minimize, rows)
	if err != nil {
		t.Fatal(err)
	}
	defer lp.Close()
	if err := lp.AddColumns(columns...); err != nil {
		t.Fatal(err)
	}
	solution, err := lp.Solve(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return solution.Status == engine.LPOptimal
}

func steady(t *testing.T, boxes []model.Box, i int) bool {
	t.Helper()
	return boxes[i].Pos[model.Z] == 0 || balances(t, boxes, map[int]float64{i: 1})
}

func inEquilibrium(t *testing.T, in *model.Instance, boxes []model.Box) bool {
	t.Helper()
	weighed := slices.ContainsFunc(boxes, func(b model.Box) bool { return in.Items[b.Item].Weight > 0 })
	free := map[int]float64{}
	for i, box := range boxes {
		switch {
		case box.Pos[model.Z] == 0:
		case weighed:
			free[i] = float64(in.Items[box.Item].Weight)
		default:
			free[i] = box.Size.Volume().Float64() / boxes[0].Size.Volume().Float64()
		}
	}
	return len(free) == 0 || balances(t, boxes, free)
}

// How much care goes into a stack.
const (
	careless = iota
	noneTips // a piece that would tip is left out
	standing // so is one that would bring the stack down
)

// randomStack drops pieces on a small floor.
// The grain is the number of lengths to a unit; a coarse one puts many centres right over an edge.
func randomStack(t *testing.T, r *rand.Rand, pieces int, grain int64, care int) (*model.Instance, []model.Box) {
	t.Helper()
	in := &model.Instance{Containers: make([]model.ContainerType, 1)}
	heaviest := []int64{0, 3, 1000}[r.IntN(3)]
	var boxes []model.Box
	for range 3 * pieces {
		box := model.Box{Item: len(boxes), Size: model.Size{2*grain + r.Int64N(5*grain), 2*grain + r.Int64N(5*grain), 1 + r.Int64N(2)}}
		box.Pos = model.Size{r.Int64N(9 * grain), r.Int64N(5 * grain), 0}
		for _, b := range boxes {
			above := box
			if above.Pos[model.Z] = b.End()[model.Z]; corners(&above, &b) != nil {
				box.Pos[model.Z] = max(box.Pos[model.Z], above.Pos[model.Z])
			}
		}
		boxes, in.Items = append(boxes, box), append(in.Items, model.ItemType{Weight: r.Int64N(heaviest + 1)})
		if len(boxes) > pieces || care >= noneTips && !steady(t, boxes, box.Item) || care == standing && !inEquilibrium(t, in, boxes) {
			boxes, in.Items = boxes[:box.Item], in.Items[:box.Item]
		}
	}
	return in, boxes
}

func TestVerdictsAgreeWithTheEquilibriumLP(t *testing.T) {
	verdicts, missed := map[statics.Verdict]int{}, 0
	for seed := range uint64(900) {
		r := rand.New(rand.NewPCG(seed, 0))
		in, boxes := randomStack(t, r, 3+r.IntN(14), []int64{1, 10}[seed%2], int(seed%3))
		verdict, piece := statics.Stands(in, &model.Load{Boxes: boxes})
		verdicts[verdict]++
		if verdict == statics.Tips {
			if steady(t, boxes, piece) {
				t.Fatalf("seed %d: piece %d does not tip in %v", seed, piece, boxes)
			}
			continue
		}
		for i := range boxes {
			if !steady(t, boxes, i) {
				t.Fatalf("seed %d: piece %d tips in %v", seed, i, boxes)
			}
		}
		switch stands := inEquilibrium(t, in, boxes); {
		case verdict == statics.Proven && !stands:
			t.Fatalf("seed %d: proven, but %v does not stand", seed, boxes)
		case verdict == statics.Unproven && stands:
			missed++
		}
	}
	if min(verdicts[statics.Proven], verdicts[statics.Tips], verdicts[statics.Unproven]) < 100 || missed > verdicts[statics.Proven]/50 {
		t.Errorf("the verdicts are %v, and %d unproven loads stand", verdicts, missed)
	}
}

func TestStandsGivesUpOnceTheContextHasEnded(t *testing.T) {
	tower := model.Load{Boxes: make([]model.Box, 10_000)}
	for i := range tower.Boxes {
		tower.Boxes[i] = model.Box{Pos: model.Size{model.Z: int64(i)}, Size: model.Size{1, 1, 1}}
	}
	in := &model.Instance{Containers: make([]model.ContainerType, 1), Items: make([]model.ItemType, 1)}
	ctx, cancel := context.WithCancel(t.Context())
	for _, want := range []statics.Verdict{statics.Proven, statics.Unproven} {
		work := meter.New(ctx, &model.Plan{}).Load()
		if got, _ := statics.StandsMetered(in, &tower, &work); got != want || work.Stopped() != (want == statics.Unproven) {
			t.Errorf("got the verdict %d, want %d; stopped is %t", got, want, work.Stopped())
		}
		cancel()
	}
	cancel()
}

// A plank rests on a shelf from x = 5 and on a post from x = 12, with its centre at 11, so the shelf takes at
// least a seventh of it. The shelf turns about x = 4, and can take its own weight at x = 5.
func TestWeightIsSteeredAwayFromAPieceThatWouldTipAtAnyScale(t *testing.T) {
	for _, unit := range []int64{1, 1e5, 1e10} {
		box := func(item int, x, z, length int64) model.Box {
			return model.Box{Item: item, Pos: model.Size{x * unit, 0, z * unit}, Size: model.Size{length * unit, 2 * unit, unit}}
		}
		load := &model.Load{Boxes: []model.Box{box(0, 0, 0, 4), box(1, 0, 1, 6), box(0, 12, 0, 2), box(0, 12, 1, 2), box(2, 5, 2, 12)}}
		for plank, want := range map[int64]statics.Verdict{690: statics.Proven, 701: statics.Unproven} {
			in := &model.Instance{Containers: make([]model.ContainerType, 1), Items: []model.ItemType{{}, {Weight: 100 * unit}, {Weight: plank * unit}}}
			if got, _ := statics.Stands(in, load); got != want {
				t.Errorf("unit %d, a plank of %d: got the verdict %d, want %d", unit, plank, got, want)
			}
		}
	}
}
