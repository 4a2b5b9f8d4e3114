package production

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/cubage/cubage/api/sheet"
	"github.com/cubage/cubage/cmd/internal/deployment"
	"github.com/cubage/cubage/config"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/override"
	"github.com/cubage/cubage/plugins/layers"
)

const cube = `"items":[{"length":1,"width":1,"height":1,"quantity":9}]`

// site is a folder with seven orders in two files. The third is bad.
type site struct {
	*testing.T
	dir       string
	settings  *config.Settings
	algorithm engine.Algorithm
	progress  func(Totals)
	pluginSum string
}

func newSite(t *testing.T) *site {
	s := &site{T: t, dir: filepath.Join(t.TempDir(), "night [1]"), settings: config.Default(), algorithm: layers.Algorithms()[0], progress: func(Totals) {}}
	s.settings.File, s.settings.Algorithm, s.settings.Effort, s.settings.Threads = s.path("run.yaml"), "layers", 10, 1
	s.settings.Run = config.Run{Inputs: []string{"**/*.{csv,jsonl}"}, Containers: []string{"boxes.csv"}, Output: s.path("out")}
	s.write("boxes.csv", "id,length,width,height\nbox,2,2,2\n")
	s.write("a.jsonl", fmt.Sprintf("{\"name\":\"a\",%s}\n\n{%[1]s}\n{\"name\":\"bad\",\"items\":7}\n{\"name\":\"=d\",%[1]s}\n", cube))
	s.write("more/b.csv", "order,length,width,height\ne,1,1,1\ne,1,1,2\nf,3,3,3\ng,2,2,2\n")
	return s
}

func (s *site) path(name string) string { return filepath.Join(s.dir, name) }

func (s *site) write(name, text string) {
	if err := errors.Join(os.MkdirAll(filepath.Dir(s.path(name)), 0o700), os.WriteFile(s.path(name), []byte(text), 0o600)); err != nil {
		s.Fatal(err)
	}
}

func (s *site) read(name string) string {
	data, _ := os.ReadFile(s.path(name))
	return string(data)
}

func (s *site) outputs() [3]string {
	return [3]string{s.read("out/plans.jsonl"), s.read("out/summary.csv"), s.read("out/manifest.json")}
}

func (s *site) run() *Run {
	return &Run{
		Settings: s.settings,
		Deployment: &deployment.Deployment{
			Engine:  &engine.Engine{Algorithms: []engine.Installed{{Algorithm: s.algorithm, Trusted: true}}},
			Plugins: []deployment.Plugin{{Name: "acme", SHA256: s.pluginSum}},
		},
		Progress: func(_ int, totals Totals) { s.progress(totals) },
		Failed:   func(string) {}, Warn: func(string) {}, Mapped: func(sheet.Mapping) {},
	}
}

func (s *site) finish() *Result {
	s.Helper()
	result, err := s.run().Solve(s.Context())
	if err != nil || result.State != Finished {
		s.Fatalf("got %+v, %v", result, err)
	}
	return result
}

func (s *site) interruptAfter(orders int) {
	ctx, cancel := context.WithCancel(s.Context())
	defer cancel()
	s.progress = func(totals Totals) {
		if totals.Done() == orders {
			cancel()
		}
	}
	if result, err := s.run().Solve(ctx); err != nil || result.State != Interrupted || result.Totals.Done() != orders {
		s.Fatalf("got %+v, %v", result, err)
	}
	s.progress = func(Totals) {}
}

func (s *site) refuses(want string) {
	s.Helper()
	before := s.outputs()
	for _, task := range []func(*Run, context.Context) (*Result, error){(*Run).Check, (*Run).Solve} {
		_, err := task(s.run(), s.Context())
		if _, ok := errors.AsType[*model.InputError](err); !ok || !strings.Contains(err.Error(), want) {
			s.Errorf("got %v, want %s", err, want)
		}
	}
	if s.outputs() != before {
		s.Errorf("%s: the output has changed", want)
	}
}

var wantSummary = summaryHeader(len(summaryColumns)) + `a.jsonl,1,a,optimal,2,2,0.5625,2,2 x box,0,,0,,,16,7,
a.jsonl,3,,optimal,2,2,0.5625,2,2 x box,0,,0,,,16,7,
a.jsonl,4,bad,failed,,,,,,,"a.jsonl:4:23: items: expected a list, not 7",,,,,,
a.jsonl,5,'=d,optimal,2,2,0.5625,2,2 x box,0,,0,,,16,7,
more/b.csv,2,e,optimal,1,1,0.375,1,box,0,,0,,,8,5,
more/b.csv,4,f,partial,0,,0,0,,1,,,,,,,
more/b.csv,5,g,optimal,1,1,1,1,box,0,,0,,,8,0,
`

func TestResumesFromWhereverAKillLeftTheFiles(t *testing.T) {
	for _, checkpoint := range []int{0, 2} {
		s := newSite(t)
		s.interruptAfter(checkpoint)
		early := s.outputs()
		if checkpoint == 0 { // as claim leaves it
			m, _ := readManifest(s.path("out"))
			m.Plans, m.Summary = extent{}, extent{}
			if err := m.write(s.path("out")); err != nil {
				t.Fatal(err)
			}
			early = [3]string{"", "", s.read("out/manifest.json")}
		}
		want := s.finish().Totals
		plans := s.read("out/plans.jsonl")
		if got := s.read("out/summary.csv"); got != wantSummary {
			t.Fatalf("got\n%s", got)
		}
		cuts := []int{len(early[0])}
		for i := len(early[0]); i < len(plans); i++ {
			if plans[i] == '\n' {
				cuts = append(cuts, i-20, i, i+1)
			}
		}
		for i, cut := range cuts {
			zeros := strings.Repeat("\x00", i%2*9)
			if cut == len(plans) {
				zeros = ""
			}
			s.write("out/plans.jsonl", plans[:cut]+zeros)
			s.write("out/summary.csv", wantSummary[:len(early[1])+i*131%(len(wantSummary)-len(early[1]))])
			s.write("out/manifest.json", early[2])
			got, whole := s.finish(), plans[:strings.LastIndex(plans[:cut], "\n")+1]
			after := s.outputs()
			if got.Totals.Seconds = want.Seconds; got.Totals != want || got.Before != strings.Count(whole, "\n") || after[1] != wantSummary ||
				!strings.HasPrefix(after[0], whole) || strings.Count(after[0], "\n") != 7 || strings.Count(after[0], `{"version"`) != 6 {
				t.Fatalf("cut at %d: got %+v\n%s%s", cut, got, after[0], after[1])
			}
			if !s.finish().Idle || s.outputs() != after {
				t.Fatalf("cut at %d: the finished run did something", cut)
			}
		}
	}
}

// staller lets an algorithm report its plan, and in one solve then calls stall.
type staller struct {
	engine.Algorithm
	solves *atomic.Int32
	stall  func()
}

func (a staller) Solve(ctx context.Context, req engine.Request, report func(engine.Update)) error {
	err := a.Algorithm.Solve(ctx, req, report)
	if a.solves.Add(1) == 2 {
		a.stall()
	}
	return err
}

func TestAnOrderThatWasCutShortIsSolvedAgain(t *testing.T) {
	s := newSite(t)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var solves atomic.Int32
	s.algorithm = staller{s.algorithm, &solves, cancel}
	result, err := s.run().Solve(ctx)
	if err != nil || result.State != Interrupted || result.Totals.Done() > 1 {
		t.Fatalf("got %+v, %v", result, err)
	}
	if s.finish(); s.read("out/summary.csv") != wantSummary || solves.Load() < 6 {
		t.Errorf("%d solves gave\n%s", solves.Load(), s.read("out/summary.csv"))
	}
}

func TestChangesAreRefusedByName(t *testing.T) {
	for want, change := range map[string]func(*site){
		"the setting seed was 0 and is now 5":                  func(s *site) { s.settings.Seed = 5 },
		"the setting run.min_support was unset and is now 0.5": func(s *site) { s.settings.Run.Rules.MinSupport = model.Fixed(5, 1) },
		"the input a.jsonl has changed":                        func(s *site) { s.write("a.jsonl", strings.ToUpper(s.read("a.jsonl"))) },
		"the plugin acme has changed":                          func(s *site) { s.pluginSum = "ab" },
		"the input c.jsonl is new":                             func(s *site) { s.write("c.jsonl", "") },
		"the input a.jsonl is gone":                            func(s *site) { os.Remove(s.path("a.jsonl")) },
		"the inputs are in another order":                      func(s *site) { s.settings.Run.Inputs = []string{"more/*", "a.jsonl"} },
		"the catalogue boxes.csv has changed":                  func(s *site) { s.write("boxes.csv", "length,width,height\n3,3,3\n") },
		"plans.jsonl: is missing":                              func(s *site) { os.Remove(s.path("out/plans.jsonl")) },
		"plans.jsonl: is not as this run left it":              func(s *site) { s.write("out/plans.jsonl", strings.ToUpper(s.read("out/plans.jsonl"))) },
		"summary.csv: is not as this run left it":              func(s *site) { s.write("out/summary.csv", "mine") },
		"is not as this run left it": func(s *site) {
			s.write("out/plans.jsonl", s.read("out/plans.jsonl")+`{"name":"x","containers":[]}`+"\n")
		},
		"has no manifest beside it":    func(s *site) { os.Remove(s.path("out/manifest.json")) },
		"is not the manifest of a run": func(s *site) { s.write("out/manifest.json", `{"name":"my app"}`) },
		"has format version 2":         func(s *site) { s.write("out/manifest.json", `{"format":"cubage-run","version":2,"totals":[]}`) },
	} {
		for _, finished := range []bool{false, true} {
			s := newSite(t)
			if s.interruptAfter(2); finished {
				s.finish()
			}
			change(s)
			s.refuses(want)
		}
	}
}

func TestAMovedRunResumesOnMoreThreads(t *testing.T) {
	s := newSite(t)
	s.interruptAfter(5)
	if err := os.Rename(s.dir, s.dir+"b"); err != nil {
		t.Fatal(err)
	}
	s.dir += "b"
	s.settings.File, s.settings.Run.Output, s.settings.Threads = s.path("run.yaml"), s.path("out"), 3
	if got := s.finish(); got.Before != 5 || s.read("out/summary.csv") != wantSummary {
		t.Errorf("got %+v\n%s", got, s.read("out/summary.csv"))
	}
}

func TestTwoRunsCannotShareAnOutput(t *testing.T) {
	s := newSite(t)
	var second error
	s.progress = func(totals Totals) {
		if totals.Done() == 1 {
			_, second = s.run().Solve(t.Context())
		}
	}
	if s.finish(); second == nil || !strings.Contains(second.Error(), "another run is writing to") {
		t.Errorf("got %v", second)
	}
}

func TestAnInputThatChangesDuringTheRunStopsIt(t *testing.T) {
	s := newSite(t)
	original := s.read("more/b.csv")
	s.progress = func(totals Totals) {
		if totals.Done() == 0 {
			s.write("more/b.csv", original+"h,1,1,1\n")
		}
	}
	if _, err := s.run().Solve(t.Context()); err == nil || !strings.Contains(err.Error(), "more/b.csv: changed while the run was reading it") {
		t.Fatalf("got %v", err)
	}
	s.write("more/b.csv", original)
	if got := s.finish(); got.Before != 4 || s.read("out/summary.csv") != wantSummary {
		t.Errorf("got %+v\n%s", got, s.read("out/summary.csv"))
	}
}

func TestTheCatalogueIsConvertedAndNeverGrows(t *testing.T) {
	entry := catalogueEntry{file: &source{Name: "c.yaml"}, list: &model.Problem{
		Units:      model.Units{Length: "mm", Weight: "kg"},
		Containers: []model.Container{{Length: model.Int(254), Width: model.Int(100), MaxWeight: model.Int(1)}},
	}}
	p := &model.Problem{Units: model.Units{Length: "inches", Weight: "g"}}
	err := catalogue{entry}.fill(override.NewDraft(p, nil, nil))
	// 100 mm is 3.93700787 in.
	if c := p.Containers[0]; err != nil || c.Height.IsSet() || fmt.Sprint(c.Length, c.Width, c.MaxWeight) != "10 3.937007 1000" {
		t.Errorf("got %+v, %v", c, err)
	}
	for _, units := range []model.Units{{}, {Length: "cubits", Weight: "kg"}, {Length: "mm"}} {
		if err := (catalogue{entry}).fill(override.NewDraft(&model.Problem{Units: units, Items: []model.Item{{Weight: model.Int(1)}}}, nil, nil)); err == nil {
			t.Errorf("%+v: no error", units)
		}
	}
}

func TestTheSummaryKeepsTextAsText(t *testing.T) {
	got := strings.Split(string((&outcome{cells: []string{"=1+1", " @x", "a;-b", "\t=c", "a-b\n"}}).row(5)), ",")
	if want := []string{"'=1+1", "' @x", "a;'-b", `\t=c`, `a-b\n` + "\n"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestTheReportOfAResumedRunIsWhole(t *testing.T) {
	for _, stored := range []bool{true, false} {
		s := newSite(t)
		s.interruptAfter(4)
		if !stored {
			m, err := readManifest(s.path("out"))
			if err != nil {
				t.Fatal(err)
			}
			m.Report = nil
			if err := m.write(s.path("out")); err != nil {
				t.Fatal(err)
			}
		}
		got := s.finish().Report
		if text := fmt.Sprint(got.Cost, *got.Measures[0].ByType[0]); text != "8 {box {8 30 0 0 64 26}}" {
			t.Errorf("with a report in the manifest: %v; got %s", stored, text)
		}
	}
}
