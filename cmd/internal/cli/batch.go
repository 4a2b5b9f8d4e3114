package cli

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"strings"
	"time"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/api/report"
	"github.com/cubage/cubage/cmd/internal/ordered"
	"github.com/cubage/cubage/engine/model"
)

// outcome is what a batch prints about one problem.
type outcome struct {
	status     model.Status // empty if the problem failed
	containers int
	usage      *report.Usage // nil if it failed, or if no summary is printed
	json       bytes.Buffer
	text       bytes.Buffer
	messages   bytes.Buffer // for standard error
}

func (c *solveCommand) solveBatch(s *session, first *format.Document) error {
	var totals report.Totals
	var usage report.Usage
	var complete bool
	start := time.Now()
	run := func(file io.Writer) (err error) {
		complete, err = c.stream(s, first, file, &totals, &usage)
		return err
	}
	var err error
	if c.out == nil {
		err = run(io.Discard)
	} else {
		err = c.out.replace(s, run)
	}
	s.status.clear()
	if err != nil {
		return err
	}
	totals.Seconds = time.Since(start).Seconds()
	if !c.json {
		printLines(c.stdout, "", totals.String()+".")
		if err := usage.Write(c.stdout); err != nil {
			return err
		}
		if c.out != nil {
			printLines(c.stdout, "", fmt.Sprintf("Written to %s.", c.out.path))
		}
	}
	if !complete {
		s.warn(fmt.Sprintf("interrupted: the output ends after problem %d", totals.Problems()))
	}
	if !complete || totals.Failed+totals.Partial > 0 {
		return exitIncomplete
	}
	return nil
}

// stream solves the batch and prints each outcome in the order of the input.
// It reports whether it got to the end before an interrupt.
func (c *solveCommand) stream(s *session, first *format.Document, file io.Writer, totals *report.Totals, usage *report.Usage) (complete bool, err error) {
	saved, printed := bufio.NewWriterSize(file, 64<<10), bufio.NewWriterSize(c.stdout, 64<<10)
	// Lines on the screen are progress enough.
	listing := c.json || c.out == nil
	showStatus := !listing || !isTerminal(c.stdout)
	cores := cmp.Or(s.options.Threads, runtime.GOMAXPROCS(0))
	err = ordered.Stream[*format.Document, *outcome]{
		Workers: cores,
		Ahead:   cores * ordered.PerCore,
		Next: func() (doc *format.Document, err error) {
			if doc, first = first, nil; doc != nil {
				return doc, nil
			}
			return c.in.Next()
		},
		Work: func(ctx context.Context, doc *format.Document) *outcome { return c.solveLine(ctx, s, doc) },
		Emit: func(o *outcome) error {
			if o.status == "" {
				totals.Failed++
			} else {
				totals.Add(o.status, o.containers)
			}
			if o.usage != nil {
				usage.Add(o.usage)
			}
			if showStatus {
				s.status.set("%d problems done, %d failed", totals.Problems(), totals.Failed)
			}
			return c.emit(s, o, printed, saved)
		},
		// Whoever reads the output is never kept waiting by the buffer. An error stays, for the next write.
		Idle: func() { _ = printed.Flush() },
	}.Run(s.ctx)
	flushed := cmp.Or(printed.Flush(), saved.Flush())
	if errors.Is(err, context.Canceled) {
		return false, flushed
	}
	return true, cmp.Or(err, flushed)
}

func (c *solveCommand) emit(s *session, o *outcome, printed, saved *bufio.Writer) error {
	if o.messages.Len() > 0 {
		_ = printed.Flush() // the error stays, for the next write
		_, _ = o.messages.WriteTo(s.status)
	}
	line := o.text.Bytes()
	if c.json {
		line = o.json.Bytes()
	}
	_, printErr := printed.Write(line)
	_, saveErr := saved.Write(o.json.Bytes())
	return errors.Join(printErr, saveErr)
}

// solveLine ignores the errors of writers, since it writes only to memory.
func (c *solveCommand) solveLine(ctx context.Context, s *session, doc *format.Document) *outcome {
	o := &outcome{}
	place := fmt.Sprintf("%s:%d: ", c.in.name, doc.Line())
	var solution *model.Solution
	draft, err := c.problem(doc, "")
	if err == nil {
		options := s.options
		options.Threads = 1
		solution, err = s.engine.Solve(ctx, draft.Problem, options)
		err = c.locate(doc, err)
	}
	if err != nil {
		message := err.Error()
		_ = format.WriteFailure(&o.json, &format.Failure{Name: draft.Name, Line: doc.Line(), Message: message})
		if !strings.HasPrefix(message, c.in.name+":") {
			message = place + message
		}
		printLines(&o.messages, "cubage: ", message)
		return o
	}
	o.status, o.containers = solution.Status, len(solution.Containers)
	if !c.json {
		o.usage = report.UsageOf(solution)
	}
	draft.Annotate(solution)
	for _, warning := range c.warned.News(draft, solution) {
		printLines(&o.messages, "warning: ", place+warning)
	}
	if c.json || c.out != nil {
		_ = format.WriteSolution(&o.json, solution, format.JSONLines)
	}
	if !c.json && (c.out == nil || solution.Status == model.Partial) {
		_ = report.BatchLine(&o.text, doc.Line(), solution)
	}
	return o
}
