package production

import (
	"cmp"
	"crypto/rand"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"

	"github.com/cubage/cubage/api/plugin/host"
	"github.com/cubage/cubage/api/report"
	"github.com/cubage/cubage/cmd/internal/atomicfile"
	"github.com/cubage/cubage/cmd/internal/deployment"
	"github.com/cubage/cubage/config"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
)

const (
	manifestFormat  = "cubage-run"
	manifestVersion = 1
)

// manifest describes a run. It is also the checkpoint: its totals count exactly the
// orders in the stated lengths of the outputs, and those are on the disk.
type manifest struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
	ID      string `json:"id"`
	State   State  `json:"state"`
	Orders  int    `json:"orders"`
	Totals  Totals `json:"totals"`
	// Report counts the same orders as Totals. The first release wrote none.
	Report *report.Usage `json:"report"`
	// Columns is the number of columns of the summary. A run of the first release states none, and keeps its own.
	Columns int `json:"summary_columns,omitempty"`
	// Settings holds, by key, those that decide the results.
	Settings   map[string]json.RawMessage `json:"settings"`
	LPBackends []string                   `json:"lp_backends"` // that the solutions name
	Plugins    []deployment.Plugin        `json:"plugins"`
	Containers []*source                  `json:"containers"`
	Inputs     []*source                  `json:"inputs"`
	Plans      extent                     `json:"plans"`
	Summary    extent                     `json:"summary"`
	Starts     []start                    `json:"starts"`
}

// extent is the start of an output file.
type extent struct {
	Bytes  int64  `json:"bytes"`
	SHA256 string `json:"sha256"`
}

// start is one process that worked on the run. What it records may differ from one to the next.
type start struct {
	Time      time.Time `json:"time"`
	After     int       `json:"after"` // orders done before it
	Cubage    string    `json:"cubage"`
	Go        string    `json:"go"`
	Platform  string    `json:"platform"`
	Threads   int       `json:"threads"`
	LPProgram string    `json:"lp_program,omitempty"`
	LPSHA256  string    `json:"lp_sha256,omitempty"`
}

// describe returns the manifest of a run that begins now, before its orders are counted.
func (r *Run) describe() *manifest {
	s, run := r.Settings, &r.Settings.Run
	limit := s.Time
	if limit == 0 && s.Effort == 0 {
		limit = engine.DefaultTime
	}
	m := &manifest{
		Format: manifestFormat, Version: manifestVersion, ID: rand.Text(), State: Running, Report: newReport(), Columns: len(summaryColumns),
		Settings: map[string]json.RawMessage{}, LPBackends: []string{}, Plugins: []deployment.Plugin{}, Containers: r.catalogueFiles(), Inputs: r.inputs,
	}
	settings := map[string]any{
		"algorithm": s.Algorithm, "params": s.Params, "time": limit.String(), "effort": s.Effort, "seed": s.Seed,
		"run.containers": run.Containers, "run.queue": run.Queue,
		"run.objective": run.Objective, "run.unit": run.Units.Length, "run.weight_unit": run.Units.Weight,
		"run.rotation": run.Rotation, "run.min_support": run.Rules.MinSupport, "run.max_aspect": run.Rules.MaxAspect,
		"run.profile": run.Profile, "run.prefer": run.Rules.Prefer,
		"run.whole_groups": run.Rules.WholeGroups, "run.apart": run.Rules.Apart, "run.max_fill": run.MaxFill,
		"run.max_side_sum": run.Rules.MaxSideSum, "run.max_length_and_girth": run.Rules.MaxLengthAndGirth,
		"run.tariff": run.Tariff, "run.divisor": run.Divisor, "run.tariff_column": run.TariffColumn,
		"run.item_file": run.ItemFile, "run.item_sheet": run.ItemSheet,
		"run.columns": run.Columns, "run.decimal": run.Decimal, "run.encoding": run.Encoding, "run.sheet": run.Sheet, "run.unsorted": run.Unsorted,
	}
	if run.HeaderRow > 0 {
		settings["run.header_row"] = run.HeaderRow
	}
	if !run.Queue { // workers have their own
		settings["lp.backend"] = deployment.SelectedLP(s)
		m.Plugins = append(m.Plugins, r.Deployment.Plugins...)
	}
	for key, value := range settings {
		// Leaving out what is unset lets a later version add settings and still resume this run.
		if text, _ := json.Marshal(value); !slices.Contains([]string{`null`, `""`, `"0s"`, `false`}, string(text)) {
			m.Settings[key] = text
		}
	}
	return m
}

func newReport() *report.Usage {
	return &report.Usage{Cost: model.Int(0), Measures: []*report.Measures{}}
}

// columns returns how many of summaryColumns the run's summary has.
func (m *manifest) columns() int { return cmp.Or(m.Columns, firstColumns) }

// damaged reports whether the manifest has values that no run writes.
func (m *manifest) damaged() bool {
	if m.Report != nil && slices.ContainsFunc(m.Report.Measures, func(x *report.Measures) bool { return x == nil || slices.Contains(x.ByType, nil) }) {
		return true
	}
	return len(m.Starts) == 0 || slices.Contains(m.Inputs, nil) || slices.Contains(m.Containers, nil) || m.Columns < 0 || m.Columns > len(summaryColumns)
}

func (r *Run) newStart(after int) start {
	s := start{
		Time: time.Now().UTC().Truncate(time.Second), After: after, Cubage: r.Version, Go: runtime.Version(),
		Platform: runtime.GOOS + "/" + runtime.GOARCH, Threads: cmp.Or(r.Settings.Threads, runtime.GOMAXPROCS(0)),
	}
	if path := r.Deployment.LPPath; path != "" && !r.Settings.Run.Queue {
		s.LPProgram = path
		s.LPSHA256, _ = host.Command{Path: path}.Checksum() // a program may be runnable and not readable
	}
	return s
}

// KeepLP makes auto stand for the back end with which the run in run.output began, if that is still
// installed. The run then resumes even if an earlier Cubage made another choice.
func KeepLP(settings *config.Settings) {
	if !deployment.LeavesLPOpen(settings) || settings.Run.Queue {
		return
	}
	m, _ := readManifest(settings.Run.Output) // the run itself reports a damaged one
	var backend string
	if m != nil && json.Unmarshal(m.Settings["lp.backend"], &backend) == nil && deployment.LPInstalled(backend, settings.Plugins.Dir) {
		settings.LP.Backend = backend
	}
}

// readManifest returns nil if there is none.
func readManifest(dir string) (*manifest, error) {
	path := filepath.Join(dir, manifestFile)
	if _, err := os.Lstat(path); errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, model.Invalid("run.output", "%v", err)
	}
	m := &manifest{}
	err = json.Unmarshal(data, m)
	switch {
	case m.Format == manifestFormat && m.Version != manifestVersion:
		return nil, model.Invalid(path, "has format version %d, and this Cubage reads version %d; use the Cubage that wrote it, or %s", m.Version, manifestVersion, startAnew)
	case err != nil || m.Format != manifestFormat || m.damaged():
		return nil, model.Invalid(path, "is not the manifest of a run, or is damaged, and stays as it is; %s", startAnew)
	}
	return m, nil
}

func (m *manifest) write(dir string) error {
	file, err := atomicfile.Create(filepath.Join(dir, manifestFile))
	if err != nil {
		return err
	}
	defer file.Discard()
	encoder := json.NewEncoder(file)
	encoder.SetIndent("", "  ")
	if err := encoder.Encode(m); err != nil {
		return err
	}
	return file.Commit()
}

// facts lists all that must stay the same for results to belong together. A checksum starts with #.
func (m *manifest) facts() map[string]string {
	facts := map[string]string{}
	for key, value := range m.Settings {
		text, _ := json.Marshal(value) // without the indentation of the file
		facts["the setting "+key] = string(text)
	}
	for _, p := range m.Plugins {
		facts["the plugin "+p.Name] = fmt.Sprint("#", p.SHA256, p.Trusted)
	}
	for _, file := range m.Containers {
		facts["the catalogue "+file.Name] = "#" + file.SHA256
	}
	for _, file := range m.Inputs {
		facts["the input "+file.Name] = "#" + file.SHA256
	}
	return facts
}

const startAnew = "to start anew, set run.output to another folder or move this one away"

// admits returns an error that lists the differences, unless now describes the same run.
func (m *manifest) admits(now *manifest, dir string) error {
	var changes []string
	was, is := m.facts(), now.facts()
	all := maps.Clone(was)
	maps.Copy(all, is)
	for _, name := range slices.Sorted(maps.Keys(all)) {
		switch {
		case was[name] == is[name]:
		case all[name][0] != '#':
			changes = append(changes, fmt.Sprintf("%s was %s and is now %s", name, cmp.Or(was[name], "unset"), cmp.Or(is[name], "unset")))
		case was[name] == "":
			changes = append(changes, name+" is new")
		case is[name] == "":
			changes = append(changes, name+" is gone")
		default:
			changes = append(changes, name+" has changed")
		}
	}
	if changes == nil && !slices.EqualFunc(m.Inputs, now.Inputs, func(a, b *source) bool { return a.Name == b.Name }) {
		changes = []string{"the inputs are in another order"}
	}
	if changes == nil {
		return nil
	}
	const shown = 20
	if len(changes) > shown {
		changes = append(changes[:shown], fmt.Sprintf("and %d more", len(changes)-shown))
	}
	advice := "to resume it, undo these changes; "
	if m.State == Finished {
		advice = "that run has finished; "
	}
	return model.Invalid("", "%s holds a run with other inputs or settings:\n  %s\n%s", dir, strings.Join(changes, "\n  "), advice+startAnew)
}
