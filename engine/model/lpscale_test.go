package model_test

import (
	"slices"
	"testing"

	"github.com/cubage/cubage/engine/model"
)

func TestScaledProfitsAndCostsAreSharesOfTheGreatest(t *testing.T) {
	const side = 1 << 30 // its cube passes 64 bits
	items := []model.ItemType{{Size: model.Size{side, side, side / 4}, Value: 8e17}, {Size: model.Size{side, side, side}, Value: 4e17}}
	for name, c := range map[string]struct{ got, want []float64 }{
		"volumes":  {(&model.Instance{Items: items}).ScaledProfits(), []float64{0.25, 1}},
		"values":   {(&model.Instance{Items: items, Valued: true}).ScaledProfits(), []float64{1, 0.5}},
		"costs":    {(&model.Instance{Containers: []model.ContainerType{{Cost: 3e16}, {}, {Cost: 4e16}}}).ScaledCosts(), []float64{0.75, 0, 1}},
		"all free": {(&model.Instance{Containers: []model.ContainerType{{}}}).ScaledCosts(), []float64{0}},
	} {
		if !slices.Equal(c.got, c.want) {
			t.Errorf("%s: got %v, want %v", name, c.got, c.want)
		}
	}
}
