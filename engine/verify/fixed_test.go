package verify_test

import (
	"fmt"
	"strings"
	"testing"
)

func TestFixedPiecesMustStay(t *testing.T) {
	load := func(id string, xs ...int) string {
		var placements []string
		for _, x := range xs {
			placements = append(placements, fmt.Sprintf(`{"item":"a","x":%d,"y":0,"z":0,"length":1,"width":1,"height":1}`, x))
		}
		return fmt.Sprintf(`{"id":%q,"length":4,"width":1,"height":1,"placements":[%s]}`, id, strings.Join(placements, ","))
	}
	loaded := func(load string) string { return `{"loaded":true,` + load[1:] }
	for _, c := range []struct{ name, fixed, plan, want string }{
		{"in any order", load("c", 0, 1), load("c", 2, 1, 0), ""},
		{"loaded first", loaded(load("c", 1, 0)), load("c", 1, 0, 2), ""},
		{"loaded in another order", loaded(load("c", 1, 0)), load("c", 0, 1, 2), "fixed"},
		{"loaded after a new piece", loaded(load("c", 1)), load("c", 0, 1, 2), "fixed"},
		{"moved", load("c", 3), load("c", 0, 1, 2), "fixed"},
		{"in another type", load("d", 0), load("c", 0, 1, 2), "fixed"},
		{"not the first container", load("c", 0), load("c", 1) + "," + load("c", 0, 2), "fixed"},
		{"a container is missing", load("c", 0) + "," + load("c", 1), load("c", 0, 1, 2), "fixed"},
	} {
		problem := `{"containers":[{"id":"c","length":4,"width":1,"height":1},{"id":"d","length":4,"width":1,"height":1}],
			"items":[{"id":"a","length":1,"width":1,"height":1,"quantity":3}],"fixed":[` + c.fixed + `]}`
		if got := strings.Join(brokenRules(t, problem, `{"containers":[`+c.plan+`]}`), " "); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}
