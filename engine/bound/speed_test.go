package bound

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/cubage/cubage/engine/model"
)

// BenchmarkLargeInstances shows how long a solve can be kept from seeing that its context has ended, since Of takes none.
func BenchmarkLargeInstances(b *testing.B) {
	for _, objective := range []model.Objective{model.Bins, model.Knapsack, model.Strip, model.BoundingBox} {
		for _, types := range []int{1, 16, model.MaxContainerTypes} {
			if types > 1 && (objective == model.Strip || objective == model.BoundingBox) {
				continue
			}
			for _, items := range []int{100, 4096, 100_000, 500_000} {
				b.Run(fmt.Sprintf("%s/types=%d/items=%d", objective, types, items), func(b *testing.B) {
					in := largeInstance(objective, types, items)
					for b.Loop() {
						Of(in)
					}
				})
			}
		}
	}
}

// largeInstance has items that all differ, and the rules that add bounds of their own.
func largeInstance(objective model.Objective, types, items int) *model.Instance {
	random := rand.New(rand.NewPCG(1, 2))
	size := func(least, most int64) (s model.Size) {
		for axis := range s {
			s[axis] = least + random.Int64N(most-least)
		}
		return s
	}
	in := &model.Instance{Objective: objective, Valued: objective == model.Knapsack, MinSupport: model.Ratio{Num: 1, Den: 1}}
	for range types {
		c := model.ContainerType{Size: size(1000, 2000), MaxWeight: 20_000, Cost: 1 + random.Int64N(1000), Stock: items}
		switch objective {
		case model.Bins:
			c.Door = model.Size{0, 900, 1000}
		case model.Knapsack:
			c.Stock = 1
		case model.Strip:
			c.Size[model.X], c.MaxWeight = 0, model.Unlimited
		default:
			c.Size, c.MaxWeight = model.Size{}, model.Unlimited
		}
		in.Containers = append(in.Containers, c)
	}
	for i := range items {
		in.Items = append(in.Items, model.ItemType{
			Size: size(100, 900), Quantity: 1, Weight: random.Int64N(1000), Value: 1 + random.Int64N(1000), MaxLoad: model.Unlimited,
			Orientations: model.AnyWay, FloorOnly: i%2 == 0, Unstackable: i%3 == 0,
		})
	}
	return in
}
