package search_test

import (
	"encoding/json"
	"testing"

	"github.com/cubage/cubage/engine/model"
)

func TestPiecesThatTheRulesOnContentsKeepOutAreChosenWellAndExplained(t *testing.T) {
	const (
		cube = `"length":1,"width":1,"height":1,`
		// The drum is the largest piece, but the food has more volume.
		mixed = `"rules":{"apart":[["food","drum"]]},"items":[{"id":"drum","length":2,"width":2,"height":2},
			{"id":"rice",` + cube + `"quantity":6,"tags":["food"]},{"id":"tea",` + cube + `"quantity":6,"weight":1,"tags":["food"]}]`
		capped = `"items":[{` + cube + `"quantity":9,"max_per_container":4}]`
		room   = `"length":3,"width":3,"height":3`
		apart  = `cargo such as "rice", from which it must stay apart ("drum" and "food")`
		count  = "as many of it as max_per_container allows (4)"
	)
	for _, c := range []struct{ problem, value, reason string }{
		{`"objective":"strip","containers":[{"width":2,"height":2}],` + mixed, "3", "no room: the container holds " + apart},
		{`"objective":"bounding-box",` + mixed, "12", "no room: the container holds " + apart},
		{`"objective":"knapsack","containers":[{` + room + `}],` + mixed, "12", "no room: the container holds " + apart},
		{`"objective":"strip","containers":[{"width":2,"height":1}],` + capped, "2", "no room: the container holds " + count},
		{`"objective":"knapsack","containers":[{"quantity":2,` + room + `}],` + capped, "8", "no room: every container that it fits holds " + count},
		{`"containers":[{"quantity":2,` + room + `}],` + capped, "2", "out of stock: every container that it fits is in use, and holds " + count},
		{`"objective":"knapsack","containers":[{"max_fill":0.3,` + room + `}],"items":[{` + cube + `"quantity":9}]`, "8",
			"no room: the container holds too much to take it within max_fill"},
	} {
		var p model.Problem
		if err := json.Unmarshal([]byte("{"+c.problem+"}"), &p); err != nil {
			t.Fatal(err)
		}
		if s := solve(t, &p, 100, 1); s.Value.String() != c.value || len(s.Unpacked) != 1 || s.Unpacked[0].Reason != c.reason {
			t.Errorf("%s: value %s, unpacked %v", c.problem, s.Value, s.Unpacked)
		}
	}
}
