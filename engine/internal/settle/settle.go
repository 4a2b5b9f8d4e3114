// Package settle lets the pieces of a load fall until they rest, and puts them in loading order.
package settle

import (
	"cmp"
	"slices"

	"github.com/cubage/cubage/engine/internal/boxtree"
	"github.com/cubage/cubage/engine/internal/meter"
	"github.com/cubage/cubage/engine/model"
)

// Load settles and reorders a load's pieces in place, and returns the least share of any base
// that rests on something. No piece ever rises, so an overlap stays for the verifier to find.
// If the meter stops, the load is left half done.
func Load(in *model.Instance, load *model.Load, work meter.Load) (weakestSupport float64) {
	if work.Stopped() {
		return 0
	}
	defer work.Flush()
	boxes := load.Boxes
	slices.SortFunc(boxes, func(a, b model.Box) int { return cmp.Compare(a.Pos[model.Z], b.Pos[model.Z]) })
	all := boxtree.WithObstacles(boxes, &in.Containers[load.Container])
	tree := boxtree.New(all)
	defer tree.Release()
	for j := len(boxes); j < len(all); j++ {
		tree.Raise(j, all[j].End()[model.Z])
	}
	carriers := carriers{pieces: make([]int32, 0, 2*len(boxes)), first: make([]int, 1, len(boxes)+1)}
	weakestSupport = 1
	var under []int
	for i := range boxes {
		box := &boxes[i]
		shaft := boxtree.Of(box)
		shaft.Low[model.Z], shaft.High[model.Z] = 0, box.Pos[model.Z]
		rest := int64(0)
		under = under[:0]
		// The key of a settled piece is its top; the others still have 0.
		tree.Search(shaft, 1, func(j int, top int64) int64 {
			if top > rest {
				rest, under = top, under[:0]
			}
			under = append(under, j)
			if top > box.Pos[model.Z] {
				return model.Unlimited
			}
			return top
		})
		if !work.Step(len(under)) {
			return 0
		}
		box.Pos[model.Z] = min(box.Pos[model.Z], rest)
		tree.Raise(i, box.End()[model.Z])
		var area model.Uint128
		for _, j := range under {
			carrier := boxtree.Of(&all[j])
			area = area.Add(shaft.Footprint(&carrier))
			if j < len(boxes) {
				carriers.pieces = append(carriers.pieces, int32(j))
			}
		}
		carriers.first = append(carriers.first, len(carriers.pieces))
		if rest > 0 {
			weakestSupport = min(weakestSupport, area.Float64()/shaft.Footprint(&shaft).Float64())
		}
	}
	order(in, load, &carriers, &work)
	return weakestSupport
}

// carriers lists the pieces on which each piece rests.
type carriers struct {
	pieces []int32
	first  []int // by piece: where its list starts
}

func (c *carriers) of(piece int32) []int32 { return c.pieces[c.first[piece]:c.first[piece+1]] }
