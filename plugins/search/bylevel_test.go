package search_test

import (
	"reflect"
	"testing"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/sample"
	"github.com/cubage/cubage/plugins/internal/algotest"
)

// mixedPallets returns different cartons that may not turn, with the volume of so many pallets.
func mixedPallets(seed int, pallets float64) *model.Problem {
	random, pallet := algotest.Rand(seed), model.Size{1200, 800, 2000}
	p := &model.Problem{Containers: []model.Container{sample.Container(pallet)}, Rules: model.Rules{MinSupport: model.Fixed(7, 1)}}
	for room := pallets * pallet.Volume().Float64(); room > 0; {
		size := model.Size{200 + random.Int64N(220), 140 + random.Int64N(160), 90 + random.Int64N(170)}
		p.Items, room = append(p.Items, sample.Item(size, model.RotateNone)), room-size.Volume().Float64()
	}
	return p
}

func TestMixedPalletsAreFilledDensely(t *testing.T) {
	for seed := range 3 {
		if s := solve(t, mixedPallets(seed, 3.55), 3000, 1); len(s.Containers) != 4 || len(s.Unpacked) > 0 {
			t.Errorf("seed %d: %d pallets and %d items left out, want 4 and none", seed, len(s.Containers), len(s.Unpacked))
		}
	}
}

func TestMixedPalletsRepeatAtAnyThreadCount(t *testing.T) {
	p := mixedPallets(0, 2.7)
	if one, many := solve(t, p, 1000, 1), solve(t, p, 1000, 3); !reflect.DeepEqual(one.Containers, many.Containers) {
		t.Error("one thread and three gave different plans")
	}
}
