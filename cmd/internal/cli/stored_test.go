package cli

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// The first release wrote each plan in this folder from the list of the same name.
const releasedDir = "testdata/released"

func renderReleased(t *testing.T, list, plan string, flags ...string) (status int, output string) {
	t.Helper()
	cmd := exec.Command("cubage", append([]string{"render", list, plan, "-o", filepath.Join(t.TempDir(), "plan.html")}, flags...)...)
	cmd.Dir = releasedDir
	out, err := cmd.CombinedOutput()
	return statusOf(err), string(out)
}

func TestReleasedPlansRenderWithAWarning(t *testing.T) {
	for list, want := range map[string]string{
		"line-totals.csv":              "its list is now refused",
		"lookup-table-beside-list.csv": "warning: the plan",
		"rule-columns.csv":             "read otherwise",
		"orientation-column.csv":       ": orientation: ",
		"uncalculated-weight.xlsx":     "max_weight",
		"unit-in-format.xlsx":          "warning: the plan",
		"unknown-quantity.csv":         "neither places nor lists 58",
		"plain.csv":                    "read otherwise",
	} {
		flags := []string{"--container", "20gp"}
		if list == "plain.csv" {
			flags = []string{"--container-file", "inner-and-outer.csv"}
		}
		status, out := renderReleased(t, list, strings.TrimSuffix(list, filepath.Ext(list))+".json", flags...)
		if status != 0 || !strings.Contains(out, want) || strings.Contains(out, "cannot be measured") {
			t.Errorf("%s: exit status %d, want 0 and %q in:\n%s", list, status, want, out)
		}
	}
}

func TestOtherFaultsStillStopAReleasedPlan(t *testing.T) {
	edited := func(name, from, to string) string {
		data, err := os.ReadFile(filepath.Join(releasedDir, name))
		path := filepath.Join(t.TempDir(), name)
		if err != nil || !strings.Contains(string(data), from) || os.WriteFile(path, []byte(strings.Replace(string(data), from, to, 1)), 0o600) != nil {
			t.Fatalf("cannot replace %q in %s: %v", from, name, err)
		}
		return path
	}
	const fleet = "--container-file=inner-and-outer.csv"
	for name, c := range map[string]struct {
		list, plan, flag string
		status           int
	}{
		"a plain list that has changed": {edited("plain.csv", ",2,yes", ",1,yes"), "plain.json", fleet, 1},
		"a moved piece":                 {"plain.csv", edited("plain.json", `"x": 0, "y": 0, "z": 0`, `"x": 5, "y": 0, "z": 0`), fleet, 1},
		"another container":             {"rule-columns.csv", "rule-columns.json", "--container=40hc", 1},
		"no container":                  {"rule-columns.csv", "rule-columns.json", "--stable=false", 2},
		"the plan of another list":      {"rule-columns.csv", "orientation-column.json", "--container=20gp", 1},
		"another list that is refused":  {"line-totals.csv", "rule-columns.json", "--container=20gp", 2},
	} {
		if status, out := renderReleased(t, c.list, c.plan, c.flag); status != c.status {
			t.Errorf("%s: exit status %d, want %d:\n%s", name, status, c.status, out)
		}
	}
}
