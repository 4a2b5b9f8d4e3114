package verify_test

import (
	"strings"
	"testing"
)

func TestEachShippingRuleIsChecked(t *testing.T) {
	const (
		problem = `{"containers":[{"id":"c","length":4,"width":1,"height":1}],"rules":{},"items":[
			{"id":"tea","length":1,"width":1,"height":1,"weight":2,"quantity":3,"tags":["food"]},
			{"id":"lye","length":1,"width":1,"height":1,"weight":1}]}`
		cube     = `"y":0,"z":0,"length":1,"width":1,"height":1}`
		solution = `{"status":"partial","value":2,"unpacked":[{"item":"tea","quantity":1}],"containers":[
			{"id":"c","length":4,"width":1,"height":1,"placements":[{"item":"tea","x":0,` + cube + `,{"item":"tea","x":1,` + cube + `]},
			{"id":"c","length":4,"width":1,"height":1,"placements":[{"item":"lye","x":0,` + cube + `]}]}`
	)
	mixed := strings.NewReplacer(`"tea","x":1`, `"lye","x":1`, `"lye","x":0`, `"tea","x":0`).Replace(solution)
	for _, c := range []struct{ old, new, solution, want string }{
		{"", "", solution, ""},
		{`"rules":{}`, `"rules":{"apart":[["lye","food"]]}`, solution, ""},
		{`"rules":{}`, `"rules":{"apart":[["lye","food"]]}`, mixed, "apart"},
		{`"quantity":3`, `"quantity":3,"max_per_container":2`, solution, ""},
		{`"quantity":3`, `"quantity":3,"max_per_container":1`, solution, "max_per_container"},
		{`"id":"c",`, `"id":"c","max_fill":0.5,`, solution, ""},
		{`"id":"c",`, `"id":"c","max_fill":0.499999,`, solution, "max_fill"},
		{`"quantity":3`, `"quantity":3,"min_quantity":3`, solution, ""},
		{`"quantity":3`, `"quantity":3,"min_quantity":2`, solution, "claim"},
		{`{},"items":[` + "\n\t\t\t{", `{"whole_groups":true},"items":[{"group":"g",`, solution, "whole_groups"},
		{`{},"items":[` + "\n\t\t\t{", `{},"items":[{"group":"g",`, mixed, ""},
		{`"id":"c",`, `"id":"c","tariff":{"rates":[{"up_to":1,"price":0.5},{"up_to":4,"price":1.5}]},`, solution, ""},
		{`"id":"c",`, `"id":"c","tariff":{"divisor":2,"rates":[{"up_to":1,"price":0.5},{"up_to":4,"price":1.5}]},`, solution, "claim"},
	} {
		if got := strings.Join(brokenRules(t, strings.Replace(problem, c.old, c.new, 1), c.solution), " "); got != c.want {
			t.Errorf("with %s: got %q, want %q", c.new, got, c.want)
		}
	}
}

func TestLimitsOnTheSizeOfABox(t *testing.T) {
	const solution = `{"containers":[{"length":2,"width":5,"height":1,"placements":[{"item":"1","x":0,"y":0,"z":0,"length":2,"width":5,"height":1}]}]}`
	for rules, want := range map[string]string{
		`"max_side_sum":8,"max_length_and_girth":11`: "",
		`"max_side_sum":7.9`:                         "max_side_sum",
		`"max_length_and_girth":10.9`:                "max_length_and_girth",
	} {
		problem := `{"objective":"bounding-box","rules":{` + rules + `},"items":[{"length":2,"width":5,"height":1}]}`
		if got := strings.Join(brokenRules(t, problem, solution), " "); got != want {
			t.Errorf("%s: got %q, want %q", rules, got, want)
		}
	}
}
