package cli

import (
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/api/report"
	"github.com/cubage/cubage/config"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/override"
)

type solveCommand struct {
	*problemFlags
	outputPath string
	wantJSON   func() bool

	stdout io.Writer
	json   bool
	in     *input
	out    *output // nil without -o
	warned override.Warned
}

func newSolveCommand() *cobra.Command {
	c := &solveCommand{}
	cmd := &cobra.Command{
		Use:   "solve FILE",
		Short: "Pack a problem, or a batch of them",
		Long: `Pack the problem in FILE (a CSV, TSV, XLSX or ODS item list, JSON or YAML), or each problem
of a JSON Lines file. FILE may be - for standard input.
Ctrl-C returns the best plan so far.

A spreadsheet that auto packs into presets gets the freight profile, unless --profile none is given.

Exit status: 0 done; 1 failure; 2 bad input or settings; 3 a partial plan, or a
batch in which some problems failed.`,
		Example: `  cubage solve packing-list.xlsx --container 40hc -o plan.html
  cubage solve packing-list.csv --container 20gp,cost=1900 --container 40hc,cost=3050
  cubage solve longer-list.csv --container 20gp --keep plan.json --keep-steps 120
  cubage solve order.json
  cubage solve order.json --time 10s -o plan.json
  cubage solve items.yaml --objective strip --container '?x245x270'
  cubage solve orders.jsonl --time 50ms -o plans.jsonl`,
		Args: arguments("FILE"),
		RunE: c.run,
	}
	cmd.Flags().StringVarP(&c.outputPath, "output", "o", "", "write the solution to `FILE`: .html, .xlsx, .csv, .json or .jsonl")
	c.wantJSON = jsonFlag(cmd)
	config.AddFlags(cmd.Flags())
	complete(cmd, "lp", "auto", "clp", "lpsolve", "simplex")
	_ = cmd.RegisterFlagCompletionFunc("algorithm", completeAlgorithms) // AddFlags has defined it
	c.problemFlags = addProblemFlags(cmd)
	return cmd
}

func (c *solveCommand) run(cmd *cobra.Command, args []string) error {
	settings, err := loadSettings(cmd)
	if err != nil {
		return err
	}
	c.freightByDefault = settings.Algorithm == "" || settings.Algorithm == engine.Auto
	c.stdout, c.json = cmd.OutOrStdout(), c.wantJSON() || c.outputPath == "-"
	if !c.json {
		c.mappingOut = c.stdout
	}
	if c.in, err = c.open(args[0]); err != nil {
		return err
	}
	defer c.in.close()
	if cmd.Flags().Changed("output") && c.outputPath != "-" {
		if c.out, err = checkOutput(c.outputPath, c.in, settings.File, c.keepPath, c.containerFile, c.itemFile); err != nil {
			return err
		}
	}
	// Until there is something to solve, Ctrl-C just ends the process.
	doc, err := c.in.Next()
	if errors.Is(err, io.EOF) {
		return c.in.errEmpty()
	} else if err != nil {
		return err
	}
	var draft *override.Draft
	if !c.in.isBatch() {
		if draft, err = c.problem(doc, ""); err != nil {
			return err
		}
	}
	s, err := openSession(cmd, settings)
	if err != nil {
		return err
	}
	defer s.close()
	if c.in.isBatch() {
		return c.solveBatch(s, doc)
	}
	return c.solveOne(s, doc, draft)
}

func (c *solveCommand) solveOne(s *session, doc *format.Document, draft *override.Draft) error {
	problem, options := draft.Problem, s.options
	if s.status.terminal != nil {
		s.status.set("looking for a first plan")
		options.Progress = s.status.progress
	}
	solution, err := s.engine.Solve(s.ctx, problem, options)
	s.status.clear()
	if err != nil {
		return c.locate(doc, err)
	}
	draft.Annotate(solution)
	for _, warning := range solution.Warnings {
		// A summary has the warnings about loads.
		if c.json || model.KindOfWarning(warning) == "" {
			s.warn(warning)
		}
	}
	// The file comes first: a closed pipe on standard output ends the process.
	var saved error
	if c.out != nil {
		saved = c.out.replace(s, func(w io.Writer) error { return c.out.write(w, problem, solution) })
	}
	if err := errors.Join(saved, c.print(doc, problem, solution, saved == nil)); err != nil {
		return err
	}
	if solution.Status == model.Partial {
		return exitIncomplete
	}
	return nil
}

func (c *solveCommand) print(doc *format.Document, problem *model.Problem, solution *model.Solution, saved bool) error {
	switch {
	case c.json && c.in.sniffed && doc.OneLine():
		// This may be a batch of one, whose reader expects one line.
		return format.WriteSolution(c.stdout, solution, format.JSONLines)
	case c.json:
		return format.WriteSolution(c.stdout, solution, format.JSON)
	}
	err := report.Summary(c.stdout, problem, solution)
	if c.out != nil && saved {
		printLines(c.stdout, "", fmt.Sprintf("Written to %s.", c.out.path))
	}
	return err
}
