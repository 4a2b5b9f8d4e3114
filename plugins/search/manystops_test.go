package search_test

import (
	"testing"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/sample"
	"github.com/cubage/cubage/plugins/internal/algotest"
	"github.com/cubage/cubage/plugins/search"
)

// These loads fill 74 % of a truck, which blocks alone do not reach with two pieces to a stop.
func TestManyStopsFitOneTruck(t *testing.T) {
	const pieces, width, height = 120, 245, 270
	for _, objective := range []model.Objective{model.Strip, model.Knapsack, model.Bins} {
		items, volume := sample.Uniform(77, pieces, 30, 90), 0.0
		for i := range items {
			items[i].Stop = new(1 + i/2)
			volume += items[i].Length.Float64() * items[i].Width.Float64() * items[i].Height.Float64()
		}
		length := int64(volume / 0.74 / width / height)
		size := model.Size{length, width, height}
		if objective == model.Strip {
			size[model.X] = 0
		}
		p := &model.Problem{
			Objective: objective, Items: items, Containers: []model.Container{sample.Container(size)},
			Rules: model.Rules{MinSupport: model.Fixed(8, 1)},
		}
		solution := algotest.SolveWith(t, search.Algorithms()[0], nil, p, engine.Options{Effort: 3000, Threads: 1})
		if len(solution.Containers) != 1 || len(solution.Containers[0].Placements) != pieces {
			t.Errorf("%s: the pieces are not all in one truck", objective)
		}
		if objective == model.Strip && solution.Value.Float64() > float64(length) {
			t.Errorf("the strip is %s long, want at most %d", solution.Value, length)
		}
	}
}
