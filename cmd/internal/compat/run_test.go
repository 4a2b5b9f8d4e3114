package compat

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"testing"
)

// runEndings names the recorded runs. After a kill the plans are ahead of the manifest.
var runEndings = map[string]os.Signal{"interrupted": os.Interrupt, "killed": os.Kill}

func recordRuns(t *testing.T, release string) {
	for name, signal := range runEndings {
		dir := scratchCopy(t, "testdata/inputs/run")
		cmd := command(t, dir, "run", "run.yaml", "--threads", "1")
		must(t, cmd.Start())
		waitUntil(t, "two orders are done", func() bool {
			plans, _ := os.ReadFile(filepath.Join(dir, "results", "plans.jsonl")) // missing at first
			return bytes.Count(plans, []byte("\n")) >= 2
		})
		must(t, cmd.Process.Signal(signal))
		if cmd.Wait() == nil {
			t.Fatal("the run finished before the signal; give it more effort")
		}
		must(t, os.CopyFS(filepath.Join(release, "runs", name), os.DirFS(dir)))
	}
}

func orderNames(t *testing.T, jsonLines []byte) (names []string) {
	t.Helper()
	for _, line := range lines(jsonLines) {
		var order struct{ Name string }
		must(t, json.Unmarshal(line, &order))
		names = append(names, order.Name)
	}
	return names
}

func TestAStoppedRunResumes(t *testing.T) {
	forEachRelease(t, func(t *testing.T, release string) {
		for name := range runEndings {
			t.Run(name, func(t *testing.T) { checkResumes(t, scratchCopy(t, release, "runs", name)) })
		}
	})
}

func checkResumes(t *testing.T, dir string) {
	orders := orderNames(t, readFile(t, dir, "orders.jsonl"))
	oldPlans, oldSummary := readFile(t, dir, "results", "plans.jsonl"), readFile(t, dir, "results", "summary.csv")
	done := len(lines(oldPlans))
	if done == 0 || done >= len(orders) {
		t.Fatalf("the fixture has %d of %d orders done, so it is no stopped run", done, len(orders))
	}

	var result struct {
		State      string
		DoneBefore int `json:"done_before"`
		Totals     struct{ Optimal, Feasible, Containers int }
		Report     struct{ Measures []struct{ Containers int } }
	}
	must(t, json.Unmarshal(cubage(t, 0, dir, "run", "run.yaml", "--format", "json"), &result))
	if result.State != "finished" || result.DoneBefore != done || result.Totals.Optimal+result.Totals.Feasible != len(orders) {
		t.Errorf("got %+v, want all %d orders finished, %d of them before", result, len(orders), done)
	}

	if m := result.Report.Measures; len(m) != 1 || m[0].Containers != result.Totals.Containers {
		t.Errorf("the report counts %+v, want all %d containers of the run", m, result.Totals.Containers)
	}

	// A plan holds the seconds that it took, so one that was solved again would differ.
	plans, summary := readFile(t, dir, "results", "plans.jsonl"), readFile(t, dir, "results", "summary.csv")
	if !bytes.HasPrefix(plans, oldPlans) || !bytes.HasPrefix(summary, oldSummary) {
		t.Error("results that the release wrote have changed")
	}
	if got := orderNames(t, plans); !slices.Equal(got, orders) {
		t.Errorf("the plans are of %v, want %v", got, orders)
	}
	rows, err := csv.NewReader(bytes.NewReader(summary)).ReadAll() // which refuses rows of different lengths
	must(t, err)
	column := slices.Index(rows[0], "order")
	if column < 0 || !slices.EqualFunc(rows[1:], orders, func(row []string, order string) bool { return row[column] == order }) {
		t.Errorf("the summary is %v, want a row for each of %v", rows, orders)
	}
	cubage(t, 0, dir, "verify", "orders.jsonl", "results/plans.jsonl",
		"--container-file", "cartons.csv", "--unit", "cm", "--weight-unit", "kg", "--min-support", "0.5")
}
