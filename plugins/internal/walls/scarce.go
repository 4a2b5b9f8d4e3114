package walls

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/subproblem"
)

// packChoosyFirst improves on a plan in which items that could have gone elsewhere used up
// the only containers that others fit. It packs those others first, by themselves.
func packChoosyFirst(ctx context.Context, in *model.Instance, plan *model.Plan) *model.Plan {
	ample := ampleTypes(in)
	choosy, easy := subproblem.Of(in), subproblem.Of(in)
	for i := range in.Items {
		switch it := &in.Items[i]; {
		case it.Quantity == 0:
		case fitsAny(it, ample):
			easy.Add(i, it.Quantity)
		default:
			choosy.Add(i, it.Quantity)
		}
	}
	if len(choosy.Items) == 0 || len(easy.Items) == 0 {
		return plan
	}
	both := packPart(ctx, choosy)
	if len(both.Loads) == 0 {
		return plan
	}
	easy.Containers = slices.Clone(in.Containers)
	for _, load := range both.Loads {
		easy.Containers[load.Container].Stock--
	}
	both.Loads = append(both.Loads, packPart(ctx, easy).Loads...)
	best := champion{in: in, plan: plan}
	best.offer(both)
	return best.plan
}

// ampleTypes returns the types that cannot run out, or else the one with the most room in stock.
func ampleTypes(in *model.Instance) []model.ContainerType {
	n := in.Pieces()
	ample := slices.DeleteFunc(slices.Clone(in.Containers), func(c model.ContainerType) bool { return c.Stock < n })
	if len(ample) > 0 {
		return ample
	}
	return append(ample, slices.MaxFunc(in.Containers, func(a, b model.ContainerType) int {
		return cmp.Compare(float64(a.Stock)*volume(a.Size), float64(b.Stock)*volume(b.Size))
	}))
}

func fitsAny(it *model.ItemType, types []model.ContainerType) bool {
	for t := range types {
		if types[t].Stock > 0 && it.Fits(&types[t]) {
			return true
		}
	}
	return false
}

// packBest improves on a plan that leaves pieces out. It packs only those that are worth
// most for the room and the payload that they take, and tries several places to draw the line.
func packBest(ctx context.Context, in *model.Instance, plan *model.Plan) *model.Plan {
	room, payload := supply(in)
	valued := in.Valued && in.Objective == model.Knapsack
	heavy := float64(in.Weight()) > payload
	if !valued && !heavy && !slices.Contains(in.Rules(), model.RuleStop) || len(plan.Loads) == 0 {
		return plan
	}
	order := ranking(in, valued, room, payload)
	best := champion{in: in, plan: plan}
	// The best line is usually the last one at which all the chosen pieces go in.
	whole, partial := 0.0, math.Inf(1)
	complete := map[int]bool{in.Pieces(): false} // by the number chosen
	tries := 1 + 100_000/pieces(plan)
	try := func(share float64) {
		tries--
		if tries < 0 || ctx.Err() != nil {
			return
		}
		chosen := choose(in, order, share*room, max(share*0.85, 1)*payload)
		n := chosen.Pieces()
		if _, tried := complete[n]; !tried {
			packed := packPart(ctx, chosen)
			complete[n] = pieces(packed) == n
			best.offer(packed)
		}
		if complete[n] {
			whole = max(whole, share)
		} else {
			partial = min(partial, share)
		}
	}
	try(1)
	try(0.85)
	if whole == 0 {
		try(0.7)
	}
	for i := 0; i < 4 && 0 < whole && whole < partial && partial <= 1; i++ {
		try((whole + partial) / 2)
	}
	try(1.3)
	try(2)
	return best.plan
}

// supply returns the volume and the payload of all containers together.
func supply(in *model.Instance) (room, payload float64) {
	for _, c := range in.Containers {
		stock := float64(c.Stock)
		if in.Objective == model.Strip || in.Objective == model.BoundingBox {
			stock = min(stock, 1)
		}
		each := volume(closed(c.Size))
		if c.MaxFill.Num > 0 && slices.Min(c.Size[:]) > 0 {
			each = c.MaxVolume().Float64()
		}
		room += stock * each
		payload += stock * float64(c.MaxWeight)
	}
	return room, payload
}

type ranked struct {
	item                   int
	volume, weight, profit float64 // of one piece
	merit                  float64
}

// ranking orders the items that fit by profit over a blend of volume and weight. The blend
// is the one under which the best items use up the room and the payload together.
func ranking(in *model.Instance, valued bool, room, payload float64) []ranked {
	var order []ranked
	for i := range in.Items {
		it := &in.Items[i]
		if it.Quantity == 0 || !fitsAny(it, in.Containers) {
			continue
		}
		r := ranked{item: i, volume: volume(it.Size), weight: float64(it.Weight), profit: volume(it.Size)}
		if valued {
			r.profit = float64(it.Value)
		}
		order = append(order, r)
	}
	room, payload = hopedFill*room, max(payload, 1)
	rank := func(order []ranked, blend float64) {
		for i := range order {
			r := &order[i]
			r.merit = r.profit / r.volume / ((1-blend)/room + blend*r.weight/r.volume/payload)
		}
		// Equal merits are shuffled, so that any cut leaves items of all sizes.
		shuffled := func(r ranked) uint32 { return uint32(r.item) * 2654435761 }
		slices.SortFunc(order, func(a, b ranked) int {
			if a.merit != b.merit {
				return cmp.Compare(b.merit, a.merit)
			}
			return cmp.Compare(shuffled(a), shuffled(b))
		})
	}
	low, high := 0.0, 0.0
	if float64(in.Weight()) > payload {
		high = 1
		stride := len(order)/4096 + 1
		var some []ranked
		for i := 0; i < len(order); i += stride {
			some = append(some, order[i])
		}
		for range 7 {
			blend := (low + high) / 2
			rank(some, blend)
			if weightBinds(in, some, room/float64(stride), payload/float64(stride)) {
				low = blend
			} else {
				high = blend
			}
		}
	}
	rank(order, min(high, 1-1e-6))
	return order
}

// weightBinds reports whether the payload runs out before the room, for items taken in order.
func weightBinds(in *model.Instance, order []ranked, room, payload float64) bool {
	for _, r := range order {
		n := float64(in.Items[r.item].Quantity)
		if n*r.volume > room || n*r.weight > payload {
			return r.weight*room > r.volume*payload
		}
		room, payload = room-n*r.volume, payload-n*r.weight
	}
	return false
}

// choose takes pieces in order for as long as they stay within the room and the payload.
func choose(in *model.Instance, order []ranked, room, payload float64) *subproblem.Problem {
	chosen := subproblem.Of(in)
	for _, r := range order {
		n := min(float64(in.Items[r.item].Quantity), math.Floor(room/r.volume))
		if r.weight > 0 {
			n = min(n, math.Floor(payload/r.weight))
		}
		if n >= 1 {
			chosen.Add(r.item, int(n))
			room, payload = room-n*r.volume, payload-n*r.weight
		}
	}
	return chosen
}
