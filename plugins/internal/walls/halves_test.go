package walls

import (
	"testing"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/sample"
)

func TestHalvesPackEveryPieceOnceWithinTheStock(t *testing.T) {
	cheap, dear := sample.Container(model.Size{100, 100, 100}), sample.Container(model.Size{100, 100, 110})
	cheap.Cost, cheap.Quantity, dear.Cost = model.Int(1), new(101), model.Int(5)
	in := scale(t, &model.Problem{Containers: []model.Container{cheap, dear}, Items: sample.Uniform(1, 3000, 30, 60)})
	if !fillsManyContainers(in) {
		t.Fatal("the load is too small to be halved")
	}
	packed, used := make([]int, len(in.Items)), [2]int{}
	for _, load := range packHalves(t.Context(), in, 2).Loads {
		used[load.Container]++
		for _, box := range load.Boxes {
			packed[box.Item]++
		}
	}
	for i := range packed {
		if packed[i] != in.Items[i].Quantity {
			t.Fatalf("item %d is packed %d times, want %d", i, packed[i], in.Items[i].Quantity)
		}
	}
	if used[0] != 101 {
		t.Errorf("%d of the 101 cheap containers are used", used[0])
	}
}
