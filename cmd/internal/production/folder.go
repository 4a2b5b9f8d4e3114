package production

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"hash"
	"io"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/gofrs/flock"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/engine/model"
)

// The files of an output folder.
const (
	plansFile    = "plans.jsonl"
	summaryFile  = "summary.csv"
	manifestFile = "manifest.json"
	lockFile     = ".lock"
)

// checkpointInterval bounds what a power cut can cost. A kill costs only the orders in hand.
const checkpointInterval = 5 * time.Second

// lock keeps other runs out of the folder until this process unlocks it or ends.
func lock(dir string) (unlock func(), err error) {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, model.Invalid("run.output", "%v", err)
	}
	file := flock.New(filepath.Join(dir, lockFile), flock.SetPermissions(0o666))
	switch locked, err := file.TryLock(); {
	case err != nil:
		return nil, model.Invalid("run.output", "cannot lock the folder: %v", err)
	case !locked:
		return nil, fmt.Errorf("another run is writing to %s; wait for it, or set run.output to another folder", dir)
	}
	return func() { _ = file.Unlock() }, nil
}

// vacant checks a folder that has no manifest, and may not exist yet.
func vacant(dir string) error {
	for _, name := range []string{plansFile, summaryFile} {
		if _, err := os.Lstat(filepath.Join(dir, name)); err == nil {
			return model.Invalid(filepath.Join(dir, name), "has no manifest beside it, and stays as it is; move it away, or set run.output to another folder")
		}
	}
	return nil
}

func errForeign(path string) error {
	return model.Invalid(path, "is not as this run left it, and stays as it is; put it back as it was, or %s", startAnew)
}

// ledger is an output file, with the length and the checksum of what counts so far.
type ledger struct {
	path  string
	bytes int64
	sum   hash.Hash
	file  *os.File // nil until open
	w     *bufio.Writer
}

// verified returns the ledger of a file that starts as the manifest says, and a reader of the rest.
func verified(path string, known extent) (*ledger, io.ReadCloser, error) {
	l := &ledger{path: path, bytes: known.Bytes, sum: sha256.New()}
	info, err := os.Lstat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist) && known.Bytes == 0:
		return l, io.NopCloser(&bytes.Buffer{}), nil
	case errors.Is(err, fs.ErrNotExist):
		return nil, nil, model.Invalid(path, "is missing; put it back, or %s", startAnew)
	case err == nil && !info.Mode().IsRegular():
		return nil, nil, errForeign(path)
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, nil, err
	}
	if _, err = io.CopyN(l.sum, file, known.Bytes); errors.Is(err, io.EOF) || err == nil && known.Bytes > 0 && l.extent() != known {
		err = errForeign(path)
	}
	if err != nil {
		file.Close()
		return nil, nil, err
	}
	return l, file, nil
}

func (l *ledger) extent() extent { return extent{l.bytes, hex.EncodeToString(l.sum.Sum(nil))} }

// open drops whatever does not count, and makes add write.
func (l *ledger) open() (err error) {
	if l.file, err = os.OpenFile(l.path, os.O_WRONLY|os.O_CREATE, 0o666); err != nil {
		return err
	}
	l.w = bufio.NewWriterSize(l.file, 64<<10)
	if err := l.file.Truncate(l.bytes); err != nil {
		return err
	}
	_, err = l.file.Seek(l.bytes, io.SeekStart)
	return err
}

// add only counts the text, until the ledger is open.
func (l *ledger) add(text []byte) (err error) {
	l.bytes += int64(len(text))
	l.sum.Write(text)
	if l.w != nil {
		_, err = l.w.Write(text)
	}
	return err
}

func (l *ledger) sync() error {
	if err := l.w.Flush(); err != nil {
		return err
	}
	return l.file.Sync()
}

// folder is the output of a run. The plans are the record of which orders are done: a
// whole line is never taken back. The summary and the manifest follow from them.
type folder struct {
	*manifest
	dir            string
	plans, summary *ledger
	missingRows    bytes.Buffer // of the plans found after the checkpoint
	saved          time.Time
}

// readFolder checks the outputs against the manifest and counts the plans that came after
// its checkpoint, taking their orders from the reader. It writes nothing.
func readFolder(ctx context.Context, dir string, m *manifest, orders *orderReader) (*folder, error) {
	f := &folder{manifest: m, dir: dir}
	var plans, rows io.ReadCloser
	var err error
	if f.plans, plans, err = verified(filepath.Join(dir, plansFile), m.Plans); err != nil {
		return nil, err
	}
	defer plans.Close()
	if f.summary, rows, err = verified(filepath.Join(dir, summaryFile), m.Summary); err != nil {
		return nil, err
	}
	defer rows.Close()
	if m.Summary.Bytes == 0 {
		f.missingRows.WriteString(summaryHeader(m.columns()))
	}
	if m.Report == nil {
		if err := f.recount(ctx); err != nil {
			return nil, err
		}
	}
	if err := f.adopt(bufio.NewReader(plans), orders); err != nil {
		return nil, err
	}
	// The summary may be behind the plans or, after a power cut, ahead of them.
	want := f.missingRows.Bytes()
	got, err := io.ReadAll(io.LimitReader(rows, int64(max(len(want), 1))))
	if got, _, _ = bytes.Cut(got, []byte{0}); len(got) > 0 && (m.State == Finished || len(want) > 0 && !bytes.HasPrefix(want, got)) {
		return nil, errForeign(f.summary.path)
	}
	return f, err
}

func (f *folder) adopt(plans *bufio.Reader, orders *orderReader) error {
	for {
		line, err := plans.ReadBytes('\n')
		torn := errors.Is(err, io.EOF)
		switch {
		case err != nil && !torn:
			return err
		case len(line) == 0:
			return nil
		case f.Totals.Done() == f.Orders, line[0] != '{' && line[0] != 0:
			return errForeign(f.plans.path)
		case torn, bytes.IndexByte(line, 0) >= 0: // zeros are blocks that a power cut kept from the disk
			return nil
		}
		o, err := orders.next()
		if err != nil {
			return err
		}
		out := readOutcome(o, line)
		if out == nil {
			return errForeign(f.plans.path)
		}
		f.count(out)
		f.missingRows.Write(out.row(f.columns()))
		_ = f.plans.add(line) // it is not open yet
	}
}

// readPlan reads a line of the plans. For a failed order, the error is a *format.Failure.
func readPlan(line []byte) (*model.Solution, error) {
	reader, err := format.NewReader(bytes.NewReader(line), plansFile, format.JSONLines)
	if err != nil {
		return nil, err
	}
	doc, err := reader.Next()
	if err != nil {
		return nil, err
	}
	return doc.Solution()
}

// readOutcome returns nil unless the line answers the order.
func readOutcome(o *order, line []byte) *outcome {
	p, _ := o.Problem()
	solution, err := readPlan(line)
	if failure, ok := errors.AsType[*format.Failure](err); ok && failure.Name == p.Name {
		return failed(o, failure, line)
	}
	if err != nil || solution.Name != p.Name {
		return nil
	}
	return solved(o, solution, line)
}

func (f *folder) count(out *outcome) {
	f.Totals.add(out)
	if out.usage != nil {
		f.Report.Add(out.usage)
	}
	if out.backend != "" && !slices.Contains(f.LPBackends, out.backend) {
		f.LPBackends = append(f.LPBackends, out.backend)
	}
}

// claim writes the first manifest, which makes the other two names the run's own.
func (f *folder) claim() error {
	if err := f.write(f.dir); err != nil {
		return err
	}
	syncFolder(f.dir)
	return nil
}

func syncFolder(path string) {
	if dir, err := os.Open(path); err == nil {
		_ = dir.Sync() // not every system can
		dir.Close()
	}
}

// open makes the folder ready for keep. The caller must close it in any case.
func (f *folder) open() error {
	if err := cmp.Or(f.plans.open(), f.summary.open()); err != nil {
		return err
	}
	syncFolder(f.dir)
	if err := f.summary.add(f.missingRows.Bytes()); err != nil {
		return err
	}
	f.missingRows, f.saved = bytes.Buffer{}, time.Now()
	return f.checkpoint(Running)
}

func (f *folder) keep(out *outcome) error {
	f.count(out)
	if err := cmp.Or(f.plans.add(out.line), f.summary.add(out.row(f.columns()))); err != nil || time.Since(f.saved) < checkpointInterval {
		return err
	}
	return f.checkpoint(Running)
}

// flush leaves any error for the next write.
func (f *folder) flush() {
	_ = f.plans.w.Flush()
	_ = f.summary.w.Flush()
}

// checkpoint fails after any failed write, so the manifest never counts what was not stored.
func (f *folder) checkpoint(state State) error {
	if err := cmp.Or(f.plans.sync(), f.summary.sync()); err != nil {
		return err
	}
	now := time.Now()
	f.Totals.Seconds = math.Round((f.Totals.Seconds+now.Sub(f.saved).Seconds())*1000) / 1000
	f.State, f.Plans, f.Summary, f.saved = state, f.plans.extent(), f.summary.extent(), now
	return f.write(f.dir)
}

func (f *folder) close() {
	f.plans.file.Close()
	f.summary.file.Close()
}
