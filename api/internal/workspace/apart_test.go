package workspace

import (
	"fmt"
	"testing"

	"github.com/cubage/cubage/engine/model"
)

func withGroupsApart(t *testing.T, groups ...string) *Inputs {
	t.Helper()
	in := stated(t, `"containers":[{"preset":"20gp"}],"rules":{"groups_apart":true},"items":[]`)
	for i, group := range groups {
		in.Items = append(in.Items, Item{ID: fmt.Sprint("line ", i), Length: "50", Width: "40", Height: "30", Weight: "10", Group: group})
	}
	return in
}

func TestGroupsAreKeptApartBesideThePlannersOwnPairs(t *testing.T) {
	groups := []string{"A", "B", "A", "", "a", "B*"}
	in := withGroupsApart(t, groups...)
	in.Rules.Apart = [][]string{{"line 0", "line 3"}}
	scaled, err := model.Scale(composed(t, in).Problem, 0)
	if err != nil {
		t.Fatal(err)
	}
	for i, a := range groups {
		for j, b := range groups[:i] {
			want := a != "" && b != "" && a != b || i == 3 && j == 0
			if got := scaled.KeptApart(scaled.Items[i].Class, scaled.Items[j].Class); got != want {
				t.Errorf("lines %d and %d: kept apart is %v, want %v", j, i, got, want)
			}
		}
	}
}

func TestTooFewOrTooManyGroupsToKeepApartAreReported(t *testing.T) {
	for count, want := range map[int][2]string{1: {"", "rules"}, maxGroupsApart: {}, maxGroupsApart + 1: {"rules.groups_apart", ""}} {
		var groups []string
		for i := range count {
			groups = append(groups, fmt.Sprint(i))
		}
		check := CheckInputs(withGroupsApart(t, groups...), 1000)
		if got := [2]string{pathsOf(check.Errors), pathsOf(check.Notes)}; got != want {
			t.Errorf("%d groups: got faults and notes at %q, want %q", count, got, want)
		}
	}
}
