package cli

import (
	"slices"
	"strings"
	"testing"

	"github.com/cubage/cubage/engine/model"
)

func TestAnExportKeepsDangerousGoodsFromFood(t *testing.T) {
	t.Parallel()
	s := solveFreight(t, "export.csv --container-file testdata/freight/export-fleet.csv --profile freight --apart dangerous,FOOD*")
	if s.Status == model.Partial || s.Value.Cmp(model.Int(8850)) > 0 {
		t.Errorf("%s at a cost of %s, want all packed for at most 8850", s.Status, s.Value)
	}
	for l, c := range s.Containers {
		holds := func(prefix string) bool {
			return slices.ContainsFunc(c.Placements, func(p model.Placement) bool { return strings.HasPrefix(p.Item, prefix) })
		}
		if holds("DG ") && holds("FOOD ") {
			t.Errorf("container %d has dangerous goods and food", l+1)
		}
		for _, p := range c.Placements {
			if (strings.HasPrefix(p.Item, "PAL ") || strings.HasPrefix(p.Item, "MACHINE")) && p.Z.Sign() > 0 {
				t.Errorf("%s is off the floor", p.Item)
			}
		}
	}
}

func TestHowManyMoreFit(t *testing.T) {
	t.Parallel()
	s := solveFreight(t, "how-many-more.csv --container 20gp --objective knapsack --min-support 0.8 --filler extra --column value= --effort 30000")
	if len(s.Unpacked) != 1 || s.Unpacked[0].Item != "extra" || 500-s.Unpacked[0].Quantity < 50 {
		t.Errorf("left out %v, want all but 50 or more of the 500 extra", s.Unpacked)
	}
}
