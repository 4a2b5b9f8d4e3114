// Package sample generates problems for tests and benchmarks: random ones that use
// every field, and planted ones whose optimum is known. The same seed always gives
// the same problem.
package sample

import (
	"math/rand/v2"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// Objectives lists the four objectives, for tests that go through them.
var Objectives = []model.Objective{model.Bins, model.Knapsack, model.Strip, model.BoundingBox}

// Rules lists the rules on one container's load, which every placement method honours.
var Rules = append(model.KnownRules()[:slices.Index(model.KnownRules(), model.RuleWholeGroups)],
	model.RuleApart, model.RuleMaxPerContainer, model.RuleMaxFill)

// Item returns one piece of the given sides.
func Item(size model.Size, rotation model.Rotation) model.Item {
	return model.Item{Length: model.Int(size[model.X]), Width: model.Int(size[model.Y]), Height: model.Int(size[model.Z]), Rotation: rotation}
}

// Container returns a container of the given sides. A side of 0 is left out.
func Container(size model.Size) model.Container { return container(size, model.Int) }

func container(size model.Size, length func(int64) model.Decimal) model.Container {
	var sides [3]model.Decimal
	for axis, side := range size {
		if side > 0 {
			sides[axis] = length(side)
		}
	}
	return model.Container{Length: sides[model.X], Width: sides[model.Y], Height: sides[model.Z]}
}

type dice struct{ *rand.Rand }

func newDice(seed int64) dice { return dice{rand.New(rand.NewPCG(uint64(seed), 0x9e3779b97f4a7c15))} }

// between includes both ends.
func (d dice) between(lo, hi int64) int64 { return lo + d.Int64N(hi-lo+1) }

func (d dice) oneIn(n int) bool { return d.IntN(n) == 0 }

func pick[T any](d dice, choices ...T) T { return choices[d.IntN(len(choices))] }

// turn returns sides from which the rotation leads back to size.
func (d dice) turn(size model.Size, rotation model.Rotation) model.Size {
	free := 3
	switch rotation {
	case model.RotateNone:
		return size
	case model.RotateUpright:
		free = 2
	}
	for i := 1; i < free; i++ {
		j := d.IntN(i + 1)
		size[i], size[j] = size[j], size[i]
	}
	return size
}
