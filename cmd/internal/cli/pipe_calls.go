package cli

import (
	"bytes"
	"context"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/config"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
)

// inlineName stands in errors for a document that is part of a request. The HTTP API uses the same word.
const inlineName = "body"

// call writes the result of a request as JSON.
func (p *pipe) call(ctx context.Context, r *pipeRequest, w io.Writer) error {
	switch r.Call {
	case "solve":
		return p.solve(ctx, r, w)
	case "verify":
		return r.verify(ctx, w)
	case "render":
		return r.render(w)
	case "read":
		return p.read(ctx, r, w)
	}
	return model.Invalid("call", "%q is not one that cubage %s knows", r.Call, version())
}

func (p *pipe) solve(ctx context.Context, r *pipeRequest, w io.Writer) error {
	options, err := p.options(r.Flags)
	if err != nil {
		return err
	}
	switch {
	case r.Batch:
		select {
		case p.cores <- struct{}{}:
			defer func() { <-p.cores }()
		case <-ctx.Done():
		}
		options.Threads = 1
	case options.Threads == 0:
		options.Threads = max(1, cap(p.cores)/int(p.solving.Add(1)))
		defer p.solving.Add(-1)
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	problem, err := r.problem()
	if err != nil {
		return err
	}
	solution, err := p.engine.Solve(ctx, problem, options)
	if err != nil {
		return err
	}
	return format.WriteSolution(w, solution, format.JSONLines)
}

// parsedOptions spares a run of solves with the same flags from reading the settings again.
type parsedOptions struct {
	flags   []string
	options engine.Options
}

// options lays a request's flags over the variables and the config file, as the command line does.
func (p *pipe) options(flags []string) (engine.Options, error) {
	if latest := p.latest.Load(); latest != nil && slices.Equal(latest.flags, flags) {
		return latest.options, nil
	}
	cmd := &cobra.Command{}
	config.AddFlags(cmd.Flags(), "algorithm", "time", "effort", "threads", "seed", "param", "config")
	if err := parseFlags(cmd, append([]string{"--config=" + p.settings.File}, flags...)); err != nil {
		return engine.Options{}, err
	}
	settings, err := config.Load(cmd.Flags())
	if err != nil {
		return engine.Options{}, err
	}
	options := settings.Options()
	if options.Threads == 0 {
		options.Threads = p.settings.Threads
	}
	p.latest.Store(&parsedOptions{flags, options})
	return options, nil
}

func parseFlags(cmd *cobra.Command, flags []string) error {
	if err := cmd.Flags().Parse(flags); err != nil {
		return model.Invalid("", "%v", suggestFlag(cmd, err))
	}
	return nil
}

func inlineDocument(data []byte) (*format.Document, error) {
	reader, err := format.NewReader(bytes.NewReader(data), inlineName, format.JSON)
	if err != nil {
		return nil, err
	}
	return reader.Next()
}

func (r *pipeRequest) problem() (*model.Problem, error) {
	doc, err := inlineDocument(r.Problem)
	if err != nil {
		return nil, err
	}
	return doc.Problem()
}

func (r *pipeRequest) plan() (*model.Problem, *model.Solution, error) {
	problem, err := r.problem()
	if err != nil {
		return nil, nil, err
	}
	doc, err := inlineDocument(r.Solution)
	if err != nil {
		return nil, nil, err
	}
	solution, err := doc.Solution()
	return problem, solution, err
}

func (r *pipeRequest) verify(ctx context.Context, w io.Writer) error {
	problem, solution, err := r.plan()
	if err != nil {
		return err
	}
	violations, err := verify.SolutionContext(ctx, problem, solution)
	if err != nil {
		return err
	}
	return printJSON(w, verdict{problem.Name, len(violations) == 0, append([]verify.Violation{}, violations...)}, false)
}

// render gives a valid plan as the bytes of a file, in base64.
func (r *pipeRequest) render(w io.Writer) error {
	write := planWriters["."+r.Format]
	if write == nil {
		return model.Invalid("format", "a plan cannot be written as %q", r.Format)
	}
	problem, solution, err := r.plan()
	if err != nil {
		return err
	}
	restated, violations, err := engine.Restate(problem, solution)
	if err != nil {
		return err
	}
	if len(violations) > 0 {
		return model.Invalid("solution", "is invalid: %s", violations[0])
	}
	var file bytes.Buffer
	if err := write(&file, problem, restated); err != nil {
		return err
	}
	return printJSON(w, file.Bytes(), false)
}
