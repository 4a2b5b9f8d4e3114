package engine

import (
	"encoding/json"
	"math/rand/v2"
	"testing"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
)

func TestAReasonNamesTheRuleAndOnlyHopelessPiecesAreWithheld(t *testing.T) {
	const (
		room     = `"id":"c","length":20,"width":10,"height":10,`
		arches   = room + `"obstacles":[{"x":8,"length":4,"width":2,"height":3},{"x":8,"y":8,"length":4,"width":2,"height":3}]`
		truck    = room + `"axles":{"front":{"x":0,"empty":10,"max":40},"rear":{"x":16,"empty":10,"max":80}}`
		cube     = `"length":2,"width":2,"height":2,`
		upright  = `"rotation":"upright",`
		leftOut  = "no room: the plan found leaves it out; another algorithm or more time may place it"
		alone    = "no legal place: wherever it stands alone, it breaks the limits on "
		mayMend  = "; other cargo might make up for that"
		turnable = "; it would fit if it could be turned freely"
	)
	for _, c := range []struct {
		containers, item, want string
		searched               bool
	}{
		{room + `"door":{"height":8}`, upright + `"length":2,"width":2,"height":8`, leftOut, true},
		{room + `"door":{"height":8}`, upright + `"length":2,"width":2,"height":8.5`, `too large: 0.5 over the height of the door of container "c"` + turnable, false},
		{room + `"door":{"width":7,"height":8}`, `"length":9,"width":9,"height":9`, `too large: 2 over the width and 1 over the height of the door of container "c"`, false},
		{room + `"door":{"height":8}`, `"length":11,"width":11,"height":11`, `too large: 1 over the width and 1 over the height of container "c"`, false},
		{room + `"max_fill":0.25`, `"length":10,"width":10,"height":5`, leftOut, true},
		{room + `"max_fill":0.2},{` + `"length":20,"width":10,"height":10,"max_fill":0.24`, `"length":10,"width":10,"height":5`,
			"too large: one piece fills 0.25 of the container that allows most, whose max_fill is 0.24", false},
		{arches, upright + `"length":13,"width":6,"height":8`, leftOut, true},
		{arches, upright + `"length":13,"width":7,"height":7`, leftOut, true},
		{arches, upright + `"length":13,"width":7,"height":8`, "no legal place: the obstacles leave no room for it", false},
		{arches, upright + `"length":13,"width":7,"height":7,"floor_only":true`, "no legal place: the obstacles leave no room for it", false},
		{truck, cube + `"weight":100`, leftOut, true},
		{truck, cube + `"weight":101`, "too heavy: it weighs 101, and the axles can carry at most 100 of cargo, wherever that stands", false},
		{truck + `},{"length":9,"width":9,"height":9,"quantity":0`, cube + `"weight":101`, "out of stock: no container that it fits is in stock", false},
		{truck, `"length":20,"width":1,"height":1,"weight":80`, leftOut, true},
		{truck, `"length":20,"width":1,"height":1,"weight":81`, alone + "axles" + mayMend, true},
		{truck + `},{"length":20,"width":9,"height":9`, `"length":20,"width":1,"height":1,"weight":81`, leftOut, true},
		{truck + `,"balance":{"length":0}`, cube + `"weight":90`, alone + "axles or balance" + mayMend, true},
		{room + `"balance":{"height":0.4}`, upright + `"length":2,"width":2,"height":8,"weight":1`, leftOut, true},
		{room + `"balance":{"height":0.4}`, upright + `"length":2,"width":2,"height":9,"weight":1`, alone + "balance" + mayMend, true},
		{arches + `,"balance":{"length":0.1}`, upright + `"length":8,"width":8,"height":8,"weight":1`, alone + "balance" + mayMend, true},
		{room + `"axles":{"front":{"x":0,"empty":90},"rear":{"x":20,"empty":10,"min_share":0.2}}`, cube + `"weight":12`,
			"no legal place: no load of this cargo keeps to the limits on axles", false},
	} {
		var p model.Problem
		if err := json.Unmarshal([]byte(`{"containers":[{`+c.containers+`}],"items":[{`+c.item+`}]}`), &p); err != nil {
			t.Fatal(err)
		}
		scaled, err := model.Scale(&p, 0)
		if err != nil {
			t.Fatal(err)
		}
		canonical, _ := canonicalize(t.Context(), scaled)
		got, searched := unpacked(scaled, &model.Plan{}, p.Units)[0].Reason, canonical.pieces > 0
		if got != c.want || searched != c.searched {
			t.Errorf("%s in %s: got %q, searched %t", c.item, c.containers, got, searched)
		}
	}
}

func randomlyEquipped(r *rand.Rand, room model.Size) model.ContainerType {
	c := model.ContainerType{Size: room, MaxWeight: model.Unlimited, Stock: 1, Tare: r.Int64N(20), Door: model.Size{0, r.Int64N(5), 0}}
	axle := func() model.AxleType {
		empty := r.Int64N(10)
		return model.AxleType{Empty: empty, Max: empty + r.Int64N(40), MinShare: model.Ratio{Num: r.Int64N(4), Den: 10}}
	}
	if r.IntN(3) > 0 {
		c.Axles = &model.AxlesType{FrontX: r.Int64N(5) - 2, RearX: 3 + r.Int64N(6), Front: axle(), Rear: axle(), Steer: axle(), Drive: axle()}
		if r.IntN(2) == 0 {
			c.Axles.Wheelbase, c.Axles.FifthWheel = 4, 1+r.Int64N(5)
		}
	}
	if r.IntN(2) == 0 {
		c.Balance = &model.BalanceType{{Num: r.Int64N(3), Den: 10}, {Num: r.Int64N(4), Den: 10}, {Num: 2 + r.Int64N(5), Den: 10}}
	}
	c.Obstacles = &[]model.ObstacleType{}
	for range r.IntN(4) {
		*c.Obstacles = append(*c.Obstacles, model.ObstacleType{
			Pos: model.Size{r.Int64N(room[0]), r.Int64N(room[1]), r.Int64N(room[2])}, Size: model.Size{1, 1, 1}, Stackable: true,
		})
	}
	return c
}

// Each claim is tried against the verifier, with the piece in every place, alone and beside a second piece.
func TestNoLegalPlanBeliesAReason(t *testing.T) {
	room, claims := model.Size{7, 3, 2}, map[fit]int{}
	for seed := range uint64(400) {
		r := rand.New(rand.NewPCG(seed, 0))
		in := model.Instance{Objective: model.Bins, Containers: []model.ContainerType{randomlyEquipped(r, room)}, Items: []model.ItemType{
			{Size: model.Size{1 + r.Int64N(7), 1 + r.Int64N(3), 1 + r.Int64N(2)}, Weight: r.Int64N(50), Quantity: 1, MaxLoad: model.Unlimited, Orientations: model.LWH},
			{Size: model.Size{1, 1, 1}, Weight: r.Int64N(30), Quantity: 1, MaxLoad: model.Unlimited, Orientations: model.LWH},
		}}
		places := func(item int) (boxes []model.Box) {
			size := in.Items[item].Size
			for n := range room[0] * room[1] * room[2] {
				if box := (model.Box{Item: item, Pos: model.Size{n / 6, n / 2 % 3, n % 2}, Size: size}); box.End().Within(room) {
					boxes = append(boxes, box)
				}
			}
			return boxes
		}
		h := &holdsOf(&in)[0]
		claim := h.fit(&in.Items[0])
		if claim == notKnownToFail && h.brokenAlone(&in.Items[0]) != nil {
			claim = illegalAlone
		}
		claims[claim]++
		var loads [][]model.Box
		for _, box := range places(0) {
			if claim <= illegalAlone {
				loads = append(loads, []model.Box{box})
			}
			for _, other := range places(1) {
				if claim < illegalAlone && other.Pos[model.Y] == 0 {
					loads = append(loads, []model.Box{box, other}, []model.Box{other, box})
				}
			}
		}
		for _, boxes := range loads {
			if len(verify.Plan(&model.Scaled{Instance: in}, &model.Plan{Loads: []model.Load{{Size: room, Boxes: boxes}}})) == 0 {
				t.Fatalf("seed %d: the fit is %d, but %v is legal", seed, claim, boxes)
			}
		}
	}
	if min(claims[obstructed], claims[overAxles], claims[illegalAlone], claims[notKnownToFail]) < 10 {
		t.Errorf("the cases are too much alike: %v", claims)
	}
}
