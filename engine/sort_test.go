package engine

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/cubage/cubage/engine/model"
)

func TestSortItemsAgreesWithAStableSort(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	// The volumes tie often, differ only in their last bits, or pass 64 bits.
	for _, least := range []int64{1, 2_642_243, model.MaxLength - 5} {
		items := make([]model.ItemType, 500)
		for i := range items {
			size := model.Size{least + random.Int64N(5), least + random.Int64N(5), least + random.Int64N(5)}
			items[i] = model.ItemType{Size: size, Weight: random.Int64N(2), Quantity: i}
		}
		want := slices.Clone(items)
		slices.SortStableFunc(want, func(a, b model.ItemType) int { return compareItems(&a, &b) })
		for k, from := range sortItems(items) {
			if items[k] != want[k] || int(from) != want[k].Quantity {
				t.Fatalf("sides from %d: place %d has %v from %d, want %v", least, k, items[k], from, want[k])
			}
		}
	}
}
