package model_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/cubage/cubage/engine/model"
)

func TestShippingRulesThatCannotHoldAreNamed(t *testing.T) {
	for _, c := range []struct{ container, tea, lye, rules, want string }{
		{"", `"tags":["a","b"]`, "", `"apart":[["b","a"]]`, `items[0].tags: it is both "b" and "a"`},
		{"", `"tags":["food"],"group":"g"`, `"group":"g"`, `"whole_groups":true,"apart":[["lye","food"]]`, `the group "g" must travel whole, but rules.apart keeps "tea" (food) from "lye"`},
		{"", "", "", `"apart":[["tea"]]`, "rules.apart[0]: must be two"},
		{"", "", "", `"apart":[["tea","tea"]]`, "set max_per_container to 1"},
		{"", "", "", `"apart":[["tea","lie"]]`, `no item has the tag or id "lie"`},
		{"", `"min_quantity":2`, "", "", "items[0].min_quantity: 2 is not from 0 to the quantity, 1"},
		{"", `"max_per_container":0`, "", "", "items[0].max_per_container: must be at least 1"},
		{"", "", "", `"max_side_sum":9`, "rules.max_side_sum: applies to the objective bounding-box only"},
		{`"max_fill":85`, "", "", "", "containers[0].max_fill: 85 is not a share"},
		{`"outer":{"length":1,"width":2,"height":2}`, "", "", "", "outer.length: 1 is less than the inner length, 2"},
		{`"tariff":{"rates":[]}`, "", "", "", "tariff.rates: a tariff has from 1"},
		{`"tariff":{"rates":[{"up_to":2,"price":1},{"up_to":2,"price":3}]}`, "", "", "", "tariff.rates[1].up_to: 2 is not above"},
		{`"tariff":{"divisor":2,"rates":[{"up_to":3,"price":1}]}`, "", "", "", "even empty its billable weight is 4"},
	} {
		box := func(id, more string) string {
			return strings.Replace(`{"id":"`+id+`","length":2,"width":2,"height":2,`+more+`}`, ",}", "}", 1)
		}
		var p model.Problem
		text := `{"containers":[` + box("c", c.container) + `],"items":[` + box("tea", c.tea) + "," + box("lye", c.lye) + `],"rules":{` + c.rules + `}}`
		if err := json.Unmarshal([]byte(text), &p); err != nil {
			t.Fatal(err)
		}
		var got string
		if scaled, err := model.Scale(&p, 0); err != nil {
			got = err.Error()
		} else {
			got = strings.Join(scaled.Warnings, "\n")
		}
		if !strings.Contains(got, c.want) {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}
