package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/api/sheet"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
)

// reading is the result of the call read.
type reading struct {
	Problems []readProblem   `json:"problems"`
	Mappings []sheet.Mapping `json:"mappings"`
}

// readProblem has a problem that needs no flags any more, or an error.
type readProblem struct {
	Problem  *model.Problem `json:"problem,omitempty"`
	Warnings []string       `json:"warnings,omitempty"`
	Error    *pipeError     `json:"error,omitempty"`
}

// read takes a file, or the request's own problem, through the steps by which solve applies its flags.
func (p *pipe) read(ctx context.Context, r *pipeRequest, w io.Writer) error {
	cmd := &cobra.Command{}
	f := addProblemFlags(cmd)
	if err := parseFlags(cmd, r.Flags); err != nil {
		return err
	}
	result := reading{Problems: []readProblem{}, Mappings: []sheet.Mapping{}}
	f.onMappings = func(mappings []sheet.Mapping) { result.Mappings = append(result.Mappings, mappings...) }
	f.freightByDefault = p.settings.Algorithm == "" || p.settings.Algorithm == engine.Auto
	in, err := f.openRequest(r)
	if err != nil {
		return err
	}
	result.Problems, err = f.readAll(ctx, in, r.Batch)
	in.close() // a batch gives its mappings now
	if err != nil {
		return err
	}
	return printJSON(w, result, false)
}

func (f *problemFlags) openRequest(r *pipeRequest) (*input, error) {
	// Reading standard input, under any name, would swallow the requests that follow.
	for _, path := range []string{r.File, f.keepPath, f.containerFile, f.itemFile, f.tariffFile} {
		if info, err := os.Stat(path); path == "-" || err == nil && !info.IsDir() && !info.Mode().IsRegular() {
			return nil, model.Invalid(path, "is not a regular file")
		}
	}
	if r.File != "" {
		return f.open(r.File)
	}
	return f.openInline(inlineName, r.Problem)
}

func (f *problemFlags) readAll(ctx context.Context, in *input, batch bool) ([]readProblem, error) {
	if in.isBatch() && !batch {
		return nil, model.Invalid(in.name, "is a batch of problems; read_many reads those")
	}
	problems := []readProblem{}
	for ctx.Err() == nil {
		doc, err := in.Next()
		if errors.Is(err, io.EOF) {
			return problems, nil
		} else if err != nil {
			return nil, err
		}
		problem, err := f.readOne(doc)
		if err != nil {
			problem.Error = newPipeError(err)
		}
		problems = append(problems, problem)
	}
	return nil, ctx.Err()
}

func (f *problemFlags) readOne(doc *format.Document) (readProblem, error) {
	draft, err := f.problem(doc, "")
	if err != nil {
		return readProblem{}, err
	}
	// Faults are found now, while they can be given their cells. The caller may yet add the containers.
	if len(draft.Containers) > 0 || draft.Objective == model.BoundingBox {
		if _, err := model.Scale(draft.Problem, 0); err != nil {
			return readProblem{}, f.locate(doc, err)
		}
	}
	// A problem cannot hold this limit, so the solve could not warn of a load that passes it.
	if draft.OpenLimit.IsSet() && len(draft.Containers) == 1 {
		draft.Warnings = append(draft.Warnings, fmt.Sprintf("the objective strip leaves a side of %s open; the load fits only if the plan's value is at most %s %s",
			draft.Containers[0].ID, draft.OpenLimit, draft.Units.Length))
	}
	return readProblem{Problem: draft.Problem, Warnings: draft.Warnings}, nil
}
