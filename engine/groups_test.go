package engine

import (
	"encoding/json"
	"testing"

	"github.com/cubage/cubage/engine/model"
)

func TestAReasonNamesTheGroupAndOnlyHopelessGroupsAreWithheld(t *testing.T) {
	const (
		room   = `"id":"c","length":10,"width":10,"height":10`
		half   = `"group":"A","length":10,"width":10,"height":5`
		cube   = `"group":"A","length":1,"width":1,"height":1`
		unseen = `no room: no way was found to load the 2 pieces of the group "A" into one container; they may not fit together, or more time may place them`
	)
	for _, c := range []struct {
		containers, items, want string
		searched                bool
	}{
		{room, half + `,"quantity":2`, unseen, true},
		{room, half + `,"quantity":2},{` + cube, `too large: the group "A" must go whole and has 100.1 % of the volume of container "c"`, false},
		{room + `,"max_fill":0.501`, half + `},{` + cube, unseen, true},
		{room + `,"max_fill":0.5`, half + `},{` + cube, `too large: the group "A" must go whole and has 50.1 % of the volume of container "c", whose max_fill is 0.5`, false},
		{room + `,"max_weight":8`, cube + `,"quantity":2,"weight":4`, unseen, true},
		{room + `,"max_weight":7.9`, cube + `,"quantity":2,"weight":4`, `too heavy: the group "A" must go whole and weighs 8, but container "c" can carry 7.9`, false},
		{room, cube + `,"quantity":3,"max_per_container":2`, `whole group: the group "A" has 3 of "1", but max_per_container allows 2`, false},
		{room, cube + `},{"id":"pole","group":"A","length":11,"width":1,"height":1`, `whole group: the group "A" goes whole or not at all, and no container takes "pole"`, false},
		{room, `"group":"A","length":11,"width":1,"height":1},{` + cube, `too large: 1 over the length of container "c"; so all of the group "A" stays behind`, false},
		{room + `},{"length":20,"width":1,"height":1`, half + `},{"group":"A","length":11,"width":1,"height":1`,
			`whole group: no container takes all of the group "A", since each is unfit for one of "2", "1"`, false},
		{room + `,"quantity":0},{"length":1,"width":1,"height":1`, cube + `,"quantity":2`, `out of stock: no container that could take all of the group "A" is in stock`, false},
		{room, cube + `,"quantity":2,"min_quantity":0`, `optional: the plan has no room for all of the group "A", which goes whole or not at all`, true},
	} {
		var p model.Problem
		if err := json.Unmarshal([]byte(`{"rules":{"whole_groups":true},"containers":[{`+c.containers+`}],"items":[{`+c.items+`}]}`), &p); err != nil {
			t.Fatal(err)
		}
		scaled, err := model.Scale(&p, 0)
		if err != nil {
			t.Fatal(err)
		}
		canonical, _ := canonicalize(t.Context(), scaled)
		got, searched := unpacked(scaled, &model.Plan{}, p.Units)[0].Reason, canonical.pieces > 0
		if got != c.want || searched != c.searched {
			t.Errorf("%s in %s: got %q, searched %t", c.items, c.containers, got, searched)
		}
	}
}
