//go:build unix

package deployment

import (
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/cubage/cubage/api/plugin"
	"github.com/cubage/cubage/api/plugin/host"
	"github.com/cubage/cubage/config"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/sample"
	"github.com/cubage/cubage/internal/testkit/testlp"
	"github.com/cubage/cubage/plugins"
)

// TestMain lets the test binary play cubage, a third party's plugin and the LP back ends.
func TestMain(m *testing.M) {
	switch append(os.Args, "")[1] {
	case "plugin":
		plugin.Serve(plugins.Algorithms()...)
	case "guest":
		var all []engine.Algorithm
		for _, name := range os.Args[2:] {
			all = append(all, rods(name))
		}
		plugin.Serve(all...)
	case "lp":
		all := testlp.All()
		plugin.ServeLP(all[slices.IndexFunc(all, func(lp engine.LPSolver) bool { return lp.Name() == os.Args[2] })])
	}
	os.Exit(m.Run())
}

// rods reports the optimum of the pattern LP for cutting its items from the container's
// length, and packs one piece to a container.
type rods string

func (r rods) Info() engine.Info {
	return engine.Info{Name: string(r), Objectives: []model.Objective{model.Bins}, UsesLP: true}
}

func (rods) Solve(ctx context.Context, req engine.Request, report func(engine.Update)) error {
	items, length := req.Instance.Items, req.Instance.Containers[0].Size[model.X]
	var demand []engine.Bounds
	var patterns []engine.Column
	plan := &model.Plan{}
	for i, item := range items {
		demand = append(demand, engine.AtLeast(float64(item.Quantity)))
		patterns = append(patterns, engine.Column{Cost: 1, Bounds: engine.AtLeast(0), Rows: []int{i}, Values: []float64{1}})
		plan.Loads = append(plan.Loads, slices.Repeat([]model.Load{{Boxes: []model.Box{{Item: i, Size: item.Size}}}}, item.Quantity)...)
	}
	lp, err := req.LP.Open(ctx, engine.Minimize, demand)
	if err != nil {
		return err
	}
	defer lp.Close()
	for {
		if err := lp.AddColumns(patterns...); err != nil {
			return err
		}
		solution, err := lp.Solve(ctx)
		if err != nil {
			return err
		}
		worth, counts := bestPattern(items, solution.Duals, length)
		if worth < 1+1e-7 {
			report(engine.Update{Plan: plan, Details: map[string]string{"optimum": fmt.Sprint(solution.Objective)}})
			return nil
		}
		patterns = []engine.Column{{Cost: 1, Bounds: engine.AtLeast(0), Rows: []int{0, 1, 2, 3}, Values: counts}}
	}
}

func bestPattern(items []model.ItemType, prices []float64, length int64) (worth float64, counts []float64) {
	counts = make([]float64, len(items))
	for i, item := range items {
		if item.Size[model.X] <= length {
			if w, c := bestPattern(items, prices, length-item.Size[model.X]); w+prices[i] > worth {
				c[i]++
				worth, counts = w+prices[i], c
			}
		}
	}
	return worth, counts
}

// folder is a plugin folder, and settings that use it and nothing else that is installed.
type folder struct {
	*config.Settings
	t *testing.T
}

func newFolder(t *testing.T) folder {
	t.Setenv("PATH", "")
	f := folder{config.Default(), t}
	f.Plugins.Dir = t.TempDir()
	return f
}

func (f folder) script(name, text string) (path string) {
	path = filepath.Join(f.Plugins.Dir, name)
	if err := os.WriteFile(path, []byte("#!/bin/sh\n"+text+"\n"), 0o700); err != nil {
		f.t.Fatal(err)
	}
	return path
}

func (f folder) self(name, args string) (path string) {
	self, _ := os.Executable()
	return f.script(name, fmt.Sprintf("exec '%s' %s", self, args))
}

func (f folder) open() (d *Deployment, warnings string) {
	f.t.Helper()
	d, err := Open(f.t.Context(), f.Settings, func(w string) { warnings += w + "\n" })
	if err != nil {
		f.t.Fatal(err)
	}
	f.t.Cleanup(d.Close)
	return d, warnings
}

func (f folder) requireRefusal(want string) {
	f.t.Helper()
	_, err := Open(f.t.Context(), f.Settings, nil)
	if _, invalid := errors.AsType[*model.InputError](err); !invalid || !strings.Contains(err.Error(), want) {
		f.t.Errorf("got %v, want an InputError with %q", err, want)
	}
}

// The prices 1/2, 1/2, 1/4 and 0, longest item first, prove the optimum of 452.25.
func TestPatternLPHasOneOptimumOnEveryBackEnd(t *testing.T) {
	problem := &model.Problem{Containers: []model.Container{sample.Container(model.Size{100, 1, 1})}}
	for length, quantity := range map[int64]int{45: 97, 36: 610, 31: 395, 14: 211} {
		item := sample.Item(model.Size{length, 1, 1}, model.RotateNone)
		item.Quantity = &quantity
		problem.Items = append(problem.Items, item)
	}
	testlp.Each(t, func(t *testing.T, lp engine.LPSolver) {
		f := newFolder(t)
		f.self("guest", "guest rods")
		f.self(LPPrefix+lp.Name(), "lp "+lp.Name())
		f.LP.Backend = lp.Name()
		d, _ := f.open()
		solution, err := d.Engine.Solve(t.Context(), problem, engine.Options{Algorithm: "rods", Time: time.Minute})
		if err != nil {
			t.Fatal(err)
		}
		run := solution.Runs[0]
		if optimum, _ := strconv.ParseFloat(run.Details["optimum"], 64); math.Abs(optimum-452.25) > 1e-6 || run.LPSolves < 2 || solution.LPBackend != lp.Name() {
			t.Errorf("got %+v on %s", run, solution.LPBackend)
		}
	})
}

func TestIsolationDoesNotChangeThePlan(t *testing.T) {
	var plans [][]model.LoadedContainer
	f := newFolder(t)
	for _, f.Plugins.Isolation = range []string{config.IsolationProcess, config.IsolationNone} {
		d, _ := f.open()
		problem := sample.Plant(1, sample.Cut{Pieces: 60, Bins: 3, Pinwheel: true}).Problem
		solution, err := d.Engine.Solve(t.Context(), problem, engine.Options{Effort: 200})
		if err != nil {
			t.Fatal(err)
		}
		plans = append(plans, solution.Containers)
	}
	if !reflect.DeepEqual(plans[0], plans[1]) {
		t.Error("the plans differ")
	}
}

func TestDiscovery(t *testing.T) {
	f := newFolder(t)
	taken := plugins.Algorithms()[0].Info().Name
	first := f.self("a.sh", "guest one "+taken)
	f.self("b", "guest one two")
	f.self("bad-name", "guest Three")
	f.script("broken", "echo no such library >&2; exit 1")
	for _, name := range []string{"cubage", ".hidden", LPPrefix + "other", "notes.txt"} {
		f.script(name, "exit 1")
	}
	if err := errors.Join(os.Chmod(filepath.Join(f.Plugins.Dir, "notes.txt"), 0o600), os.Mkdir(filepath.Join(f.Plugins.Dir, "lib"), 0o700)); err != nil {
		t.Fatal(err)
	}
	sum, _ := host.Command{Path: first}.Checksum()
	f.Plugins.Trusted, f.Plugins.SHA256 = []string{"b", "gone"}, map[string]string{"a.sh": sum}

	d, warnings := f.open()
	if want := (Plugin{"a.sh", first, sum, true, false, []string{"one"}}); len(d.Plugins) != 2 || !reflect.DeepEqual(d.Plugins[0], want) {
		t.Errorf("got the plugins %+v", d.Plugins)
	}
	trusted := map[string]bool{}
	for _, a := range d.Engine.Algorithms[len(plugins.Algorithms()):] {
		trusted[a.Info().Name] = a.Trusted
	}
	for i, a := range d.Engine.Algorithms {
		if a.Added != (i >= len(plugins.Algorithms())) {
			t.Errorf("%s has Added: %v", a.Info().Name, a.Added)
		}
	}
	if !reflect.DeepEqual(trusted, map[string]bool{"one": false, "two": true}) {
		t.Errorf("got the algorithms %v", trusted)
	}
	wanted := []string{`no executable "gone"`, "a built-in algorithm has that name", "one in a.sh has that name", "lower-case", "no such library"}
	for i, warning := range strings.Split(strings.TrimSpace(warnings), "\n") {
		if strings.Count(warnings, "\n") != len(wanted) || !strings.Contains(warning, wanted[i]) {
			t.Fatalf("got the warnings:\n%s", warnings)
		}
	}
}

func TestPluginThatHangsAtDiscoveryIsLeftOut(t *testing.T) {
	defer func(limit time.Duration) { describeLimit = limit }(describeLimit)
	describeLimit = 50 * time.Millisecond
	f := newFolder(t)
	f.script("sleeper", "read line")
	if d, warnings := f.open(); len(d.Plugins) != 0 || !strings.Contains(warnings, "sleeper is left out: it did not finish starting") {
		t.Errorf("got %v, and the warnings %q", d.Plugins, warnings)
	}
}

func TestNothingRunsAgainstAPinOrFromTheWorkingDirectory(t *testing.T) {
	f := newFolder(t)
	trace := filepath.Join(t.TempDir(), "ran")
	f.script("Guest", ": >'"+trace+"'")
	f.script(LPPrefix+"clp", ": >'"+trace+"'")
	f.LP.Backend = "clp"
	for name, want := range map[string]string{
		"guest": "checksum mismatch", "gust": `did you mean "Guest"?`,
		LPPrefix + "clp": "checksum mismatch", LPPrefix + "cpl": "holds no executable",
		LPPrefix + "clp.exe": "checksum mismatch", "Cubage-LP-CLP": "checksum mismatch",
	} {
		f.Plugins.SHA256 = map[string]string{name: strings.Repeat("0", 64)}
		f.requireRefusal(want)
	}
	t.Chdir(f.Plugins.Dir)
	t.Setenv("PATH", f.Plugins.Dir)
	f.Plugins.Dir = ""
	for name, want := range map[string]string{LPPrefix + "clp.exe": "checksum mismatch", LPPrefix + "cpl": "did you mean", "clp": "did you mean"} {
		f.Plugins.SHA256 = map[string]string{name: strings.Repeat("0", 64)}
		f.requireRefusal(want)
	}
	t.Setenv("PATH", ".")
	f.Plugins.SHA256 = nil
	f.requireRefusal("clp is not installed")
	f.LP.Backend = "auto"
	f.Plugins.SHA256 = map[string]string{"Guest": strings.Repeat("0", 64)}
	if _, warnings := f.open(); !strings.Contains(fmt.Sprint(warnings), "checks nothing") {
		t.Errorf("a pin without a plugin folder: %v", warnings)
	}
	if _, err := os.Stat(trace); err == nil {
		t.Error("a plugin ran")
	}
}

func TestChoiceOfLPBackEnd(t *testing.T) {
	f := newFolder(t)
	for backend, want := range map[string]string{
		"clp": "apt-get install coinor-libclp-dev", "lpsolve": "go install -tags lpsolve ./cmd/cubage-lp-lpsolve",
		"simplx": `did you mean "simplex"?`, "x/../../sh": "there is no program",
	} {
		f.LP.Backend = backend
		f.requireRefusal(want)
	}
	clp, acme := f.script(LPPrefix+"clp", ""), f.script(LPPrefix+"acme", "")
	t.Setenv("PATH", f.Plugins.Dir)
	f.Plugins.Dir = ""
	for backend, want := range map[string]string{"auto": "", "clp": clp, "acme": acme, "simplex": ""} {
		f.LP.Backend = backend
		if d, _ := f.open(); d.LPPath != want {
			t.Errorf("%s is %q, want %q", backend, d.LPPath, want)
		}
	}
	if got := LPBackends(""); !slices.Equal(got, []string{"simplex", "clp", "lpsolve", "acme"}) {
		t.Errorf("got the back ends %v", got)
	}
	f.Plugins.Dir = filepath.Join(t.TempDir(), "missing")
	f.requireRefusal("plugins.dir")
}

func TestIsolatedAlgorithmsAskForTurnsWithoutAProcess(t *testing.T) {
	d, _ := newFolder(t).open()
	d.Close() // no process can start from here on
	in := &model.Instance{Objective: model.Bins, Items: []model.ItemType{{Size: model.Size{1, 1, 1}, Quantity: 2}}}
	for _, a := range d.Engine.Algorithms {
		taker, takesTurns := a.Algorithm.(engine.TurnTaker)
		if _, starts := a.Algorithm.(engine.Starter); !starts || !takesTurns {
			t.Fatalf("%s: is a Starter: %v, is a TurnTaker: %v", a.Info().Name, starts, takesTurns)
		}
		if _, err := taker.Turn(t.Context(), engine.TurnRequest{Instance: in, Effort: 1}); err != nil {
			t.Errorf("%s: %v", a.Info().Name, err)
		}
	}
}
