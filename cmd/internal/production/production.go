// Package production carries out the run that a config file describes: it solves every
// order of the inputs once, into an output folder from which a killed run resumes.
package production

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"

	"github.com/cubage/cubage/api/queue"
	"github.com/cubage/cubage/api/report"
	"github.com/cubage/cubage/api/sheet"
	"github.com/cubage/cubage/cmd/internal/deployment"
	"github.com/cubage/cubage/config"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/override"
)

// Run is one call of Solve or Check. All its fields must be set, and its
// functions are called one at a time.
type Run struct {
	Settings   *config.Settings // from a file
	Deployment *deployment.Deployment
	Queue      queue.Config // used only with run.queue
	Version    string       // of Cubage

	Progress func(orders int, totals Totals)
	Failed   func(message string) // of one order
	Warn     func(message string)
	Mapped   func(sheet.Mapping)

	dir       string // of the config file
	sheet     sheet.Options
	catalogue catalogue
	inputs    []*source

	tariff     *sheet.Tariff // nil without run.tariff
	tariffFile *source
	masterFile *source // nil without run.item_file

	warned            override.Warned
	catalogueMappings []sheet.Mapping
}

// State is how far a run has come.
type State string

// The states of a run. One that was killed stays Running.
const (
	Running     State = "running"
	Interrupted State = "interrupted"
	Finished    State = "finished"
	Checked     State = "checked" // by Check; never in a manifest
)

// Totals counts the orders that are done.
type Totals struct {
	Optimal    int     `json:"optimal"`
	Feasible   int     `json:"feasible"`
	Partial    int     `json:"partial"`
	Failed     int     `json:"failed"`
	Containers int     `json:"containers"`
	Seconds    float64 `json:"seconds"`
}

// Done returns the number of orders counted.
func (t *Totals) Done() int { return (*report.Totals)(t).Problems() }

func (t *Totals) String() string { return (*report.Totals)(t).String() }

func (t *Totals) add(out *outcome) {
	if out.failure != "" {
		t.Failed++
	} else {
		(*report.Totals)(t).Add(out.status, out.used)
	}
}

// Result says where a run stands.
type Result struct {
	State  State  `json:"state"`
	Output string `json:"output"`
	Orders int    `json:"orders"`           // in the inputs
	Before int    `json:"done_before"`      // orders that the output already had
	Totals Totals `json:"totals"`           // of the whole run; from Check, only Failed
	Idle   bool   `json:"already_finished"` // so nothing was done
	// Report is of the whole run. Check has none.
	Report *report.Usage `json:"report,omitempty"`
}

// Solve begins or resumes the run. If ctx ends, the state is Interrupted. What the user
// has to correct is a *model.InputError.
func (r *Run) Solve(ctx context.Context) (*Result, error) { return r.carryOut(ctx, r.solve) }

// Check validates the settings, the output folder and every order, and writes nothing.
func (r *Run) Check(ctx context.Context) (*Result, error) { return r.carryOut(ctx, r.check) }

func (r *Run) carryOut(ctx context.Context, task func(context.Context, *Result) error) (*Result, error) {
	result := &Result{Output: r.Settings.Run.Output}
	err := r.findFiles(ctx)
	if err == nil {
		err = task(ctx, result)
	}
	if errors.Is(err, context.Canceled) {
		result.State, err = Interrupted, nil
	}
	if err != nil {
		return nil, reworded(err)
	}
	return result, nil
}

func (r *Run) findFiles(ctx context.Context) error {
	run := &r.Settings.Run
	var faults model.InputError
	if run.Inputs == nil {
		faults.Add(r.Settings.File+": run.inputs", "is missing; list the files of orders, such as [orders/*.jsonl]")
	}
	if run.Output == "" {
		faults.Add(r.Settings.File+": run.output", "is missing; name a folder for the results")
	}
	if run.Queue && r.Queue.URL == "" {
		faults.Add(r.Settings.File+": run.queue", "needs queue.url, the NATS server from which the workers take their jobs")
	}
	if err := faults.Err(); err != nil {
		return err
	}
	file, err := filepath.Abs(r.Settings.File)
	if err != nil {
		return err
	}
	r.dir, r.sheet = filepath.Dir(file), sheetOptions(run)
	if err := r.sheet.Validate(); err != nil {
		return err
	}
	if err := r.readCatalogue(ctx); err != nil {
		return err
	}
	if err := r.readTariff(ctx); err != nil {
		return err
	}
	if err := r.readMaster(ctx); err != nil {
		return err
	}
	reserved := []string{file}
	for _, name := range []string{plansFile, summaryFile, manifestFile} {
		reserved = append(reserved, filepath.Join(run.Output, name))
	}
	for _, file := range r.catalogueFiles() {
		if file != r.masterFile || run.ItemSheet == "" { // one workbook may hold both the orders and the master
			reserved = append(reserved, file.path)
		}
	}
	r.inputs, err = findInputs(r.dir, run.Inputs, reserved)
	return err
}

// survey returns the output folder as it stands, and a reader of the orders that it lacks.
func (r *Run) survey(ctx context.Context) (*folder, *orderReader, error) {
	dir, m := r.Settings.Run.Output, r.describe()
	stored, err := readManifest(dir)
	if err == nil && stored == nil {
		err = vacant(dir)
	}
	if err != nil {
		return nil, nil, err
	}
	for _, file := range slices.Concat(m.Containers, m.Inputs) {
		if err := file.checksum(ctx); err != nil {
			return nil, nil, err
		}
	}
	if stored == nil {
		err = r.countAll(ctx, m)
	} else if err = stored.admits(m, dir); err == nil {
		for i, input := range r.inputs {
			input.Orders = stored.Inputs[i].Orders
		}
		m = stored
	}
	if err != nil {
		return nil, nil, err
	}
	orders := r.orders(ctx, m.Totals.Done())
	f, err := readFolder(ctx, dir, m, orders)
	return f, orders, err
}

func (r *Run) countAll(ctx context.Context, m *manifest) error {
	r.show(r.catalogueMappings)
	if err := r.checkShared(); err != nil {
		return err
	}
	for _, input := range r.inputs {
		if err := r.count(ctx, input); err != nil {
			return err
		}
		m.Orders += input.Orders
	}
	if m.Orders == 0 {
		return model.Invalid("run.inputs", "there are no orders in these files")
	}
	return nil
}

func (r *Run) solve(ctx context.Context, result *Result) error {
	unlock, err := lock(result.Output)
	if err != nil {
		return err
	}
	defer unlock()
	f, orders, err := r.survey(ctx)
	if err != nil {
		return err
	}
	result.Orders, result.Before = f.Orders, f.Totals.Done()
	if result.Idle = f.State == Finished; !result.Idle {
		err = r.advance(ctx, f, orders)
	}
	result.State, result.Totals, result.Report = f.State, f.Totals, f.Report
	return err
}

func (r *Run) advance(ctx context.Context, f *folder, orders *orderReader) error {
	solve := r.solveHere
	if r.Settings.Run.Queue {
		q, err := queue.Open(ctx, r.Queue)
		if err != nil {
			return err
		}
		defer q.Close()
		solve = r.solveInQueue(q, f.ID)
	}
	f.Starts = append(f.Starts, r.newStart(f.Totals.Done()))
	if len(f.Starts) == 1 {
		if err := f.claim(); err != nil {
			return err
		}
	} else if last := f.Starts[len(f.Starts)-2].Cubage; last != r.Version {
		r.Warn(fmt.Sprintf("Cubage %s solved the orders so far, and %s solves the rest; the manifest records both", last, r.Version))
	}
	defer f.close()
	if err := f.open(); err != nil {
		return err
	}
	r.Progress(f.Orders, f.Totals)
	err := r.stream(ctx, orders, solve, func(out *outcome) error {
		err := f.keep(out)
		r.Progress(f.Orders, f.Totals)
		return err
	}, f.flush)
	state := Finished
	if err != nil {
		state = Interrupted
	}
	if err := f.checkpoint(state); err != nil {
		return fmt.Errorf("%w; once that is put right, run again to resume", err)
	}
	return err
}

func (r *Run) check(ctx context.Context, result *Result) error {
	f, _, err := r.survey(ctx)
	if err != nil {
		return err
	}
	result.State, result.Orders, result.Before = Checked, f.Orders, f.Totals.Done()
	var seen Totals
	err = r.stream(ctx, r.orders(ctx, 0), r.validate, func(out *outcome) error {
		seen.add(out)
		r.Progress(f.Orders, seen)
		return nil
	}, func() {})
	result.Totals.Failed = seen.Failed
	return err
}
