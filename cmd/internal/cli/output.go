package cli

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/api/sheet"
	"github.com/cubage/cubage/api/viewer"
	"github.com/cubage/cubage/cmd/internal/atomicfile"
	"github.com/cubage/cubage/engine/model"
)

// planWriter writes the solution of one problem in some format.
type planWriter func(w io.Writer, p *model.Problem, s *model.Solution) error

func solutionAs(kind format.Kind) planWriter {
	return func(w io.Writer, _ *model.Problem, s *model.Solution) error { return format.WriteSolution(w, s, kind) }
}

// planWriters holds the formats of output files, by extension.
var planWriters = map[string]planWriter{
	".html":   viewer.Write,
	".csv":    sheet.WriteCSV,
	".xlsx":   sheet.WriteXLSX,
	".json":   solutionAs(format.JSON),
	".jsonl":  solutionAs(format.JSONLines),
	".ndjson": solutionAs(format.JSONLines),
}

// output is a file that is known to be writable. It changes only when a whole new version is ready.
type output struct {
	path  string
	write planWriter
}

// checkOutput finds, before any work is done, whatever would stop a plan from being written.
func checkOutput(path string, in *input, others ...string) (*output, error) {
	out, err := checkWritable(path, in, others...)
	if err != nil {
		return nil, err
	}
	out.write = planWriters[strings.ToLower(filepath.Ext(path))]
	switch {
	case in.isBatch() && format.KindOf(path) != format.JSONLines:
		return nil, model.Invalid(path, "a batch has one solution to a line, so its output must end in .jsonl")
	case out.write == nil:
		return nil, model.Invalid(path, "unknown output format; the name must end in one of %s", strings.Join(slices.Sorted(maps.Keys(planWriters)), ", "))
	}
	return out, nil
}

// checkWritable refuses a file that cannot be made, or that would replace the input or the other files named.
func checkWritable(path string, in *input, others ...string) (*output, error) {
	if old, err := os.Stat(path); err == nil {
		same := func(info fs.FileInfo, err error) bool { return err == nil && os.SameFile(old, info) }
		if same(in.file.Stat()) || slices.ContainsFunc(others, func(other string) bool { return same(os.Stat(other)) }) {
			return nil, model.Invalid(path, "is an input of this command; choose another name for the output")
		}
	}
	file, err := atomicfile.Create(path)
	if errors.Is(err, fs.ErrNotExist) {
		err = fmt.Errorf("there is no folder %s", filepath.Dir(path))
	}
	if err != nil {
		return nil, fileError(path, "cannot be written", err)
	}
	file.Discard()
	return &output{path: path}, nil
}

// replace puts what fill writes in the file's place.
func (o *output) replace(s *session, fill func(io.Writer) error) error {
	file, err := atomicfile.Create(o.path)
	if err == nil {
		s.unfinished.Store(file)
		defer file.Discard()
		if err := fill(file); err != nil {
			return err
		}
		err = file.Commit()
	}
	if err != nil {
		return fmt.Errorf("%s was not written: %w", o.path, err)
	}
	return nil
}
