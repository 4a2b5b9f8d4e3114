package search_test

import (
	"testing"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/sample"
)

func TestAStripOfThousandsOfItemsBeatsItsFirstPlan(t *testing.T) {
	t.Parallel()
	p := &model.Problem{
		Objective: model.Strip, Containers: []model.Container{sample.Container(model.Size{0, 245, 260})},
		Items: sample.Cartons(1, 2100, 2100), Rules: model.Rules{MinSupport: model.Fixed(75, 2)},
	}
	for i := range p.Items {
		p.Items[i].MaxLoad, p.Items[i].Stop = model.Decimal{}, new(1+i%20)
	}
	first, searched := solve(t, p, 1, 1), solve(t, p, 8000, 1)
	if searched.Status == model.Partial || searched.Fill.Float64() < first.Fill.Float64()+0.02 {
		t.Errorf("the first plan fills %s, and the search %s (%s)", first.Fill, searched.Fill, searched.Status)
	}
}
