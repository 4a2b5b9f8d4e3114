package cli

import (
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
)

type renderCommand struct {
	*problemFlags
	outputPath    string
	breaksNewRule bool
}

func newRenderCommand() *cobra.Command {
	c := &renderCommand{}
	cmd := &cobra.Command{
		Use:   "render PROBLEM SOLUTION -o FILE",
		Short: "Turn a saved plan into a 3D page or a load list",
		Long: `Verify a saved plan, whichever tool made it, and write it in any format that solve -o does.
The plan may have been edited: its value, its figures and the list of pieces left out are worked out again.
Give the same --container and similar flags as to solve.

Exit status: 0 written; 1 the plan is invalid; 2 a file cannot be read or written.`,
		Example: `  cubage render order.json plan.json -o plan.html
  cubage render order.json edited.json -o load-list.xlsx`,
		Args: arguments("PROBLEM", "SOLUTION"),
		RunE: c.run,
	}
	cmd.Flags().StringVarP(&c.outputPath, "output", "o", "", "write the plan to `FILE`: .html, .xlsx, .csv, .json or .jsonl")
	c.problemFlags = addProblemFlags(cmd)
	return cmd
}

func (c *renderCommand) run(cmd *cobra.Command, args []string) error {
	switch {
	case c.outputPath == "":
		return model.Invalid("--output", "must name a file, as in -o plan.html")
	case args[0] == "-" && args[1] == "-":
		return model.Invalid("", "only one of PROBLEM and SOLUTION can be standard input")
	}
	problems, err := c.open(args[0])
	if err != nil {
		return err
	}
	defer problems.close()
	if problems.isBatch() {
		return model.Invalid(problems.name, "is a batch, and render takes one plan; save one line of it as a .json file")
	}
	out, err := checkOutput(c.outputPath, problems, args[1], c.keepPath, c.containerFile)
	if err != nil {
		return err
	}
	problem, solution, err := c.readVerified(cmd.ErrOrStderr(), problems, args[1])
	if err != nil {
		return err
	}
	if err := out.replace(&session{}, func(w io.Writer) error { return out.write(w, problem, solution) }); err != nil {
		return err
	}
	verdict := "The plan is valid."
	if c.breaksNewRule {
		verdict = "The plan breaks a rule that is only now read; solve again for one that keeps it."
	}
	printLines(cmd.OutOrStdout(), "", fmt.Sprintf("%s Written to %s.", verdict, out.path))
	return nil
}

// readVerified reads a problem and its plan. It prints the violations of an invalid one.
func (c *renderCommand) readVerified(stderr io.Writer, problems *input, solutionPath string) (*model.Problem, *model.Solution, error) {
	solutions, err := openInput(solutionPath, "")
	if err != nil {
		return nil, nil, err
	}
	defer solutions.close()
	problemDoc, solutionDoc, err := nextPair(problems, solutions, 0)
	if err != nil {
		return nil, nil, err
	}
	if _, _, err := nextPair(problems, solutions, 1); !errors.Is(err, io.EOF) {
		return nil, nil, err
	}
	draft, solution, err := c.pair(problemDoc, solutionDoc)
	if err != nil {
		return nil, nil, err
	}
	problem := draft.Problem
	restated, violations, err := engine.Restate(problem, solution)
	if err != nil {
		return nil, nil, c.locate(problemDoc, err)
	}
	if len(violations) > 0 && c.breaksOnlyNewColumns(problem, solution) {
		for _, violation := range violations {
			draft.Warnings = append(draft.Warnings, "the plan breaks a rule from a column that the first release of Cubage did not read: "+violation.String())
		}
		restated, violations, c.breaksNewRule = verify.Describe(problem, solution), nil, true
	}
	if restated != nil {
		for _, warning := range restated.Warnings {
			if model.KindOfWarning(warning) == "" && !slices.Contains(solution.Warnings, warning) {
				c.warn(warning)
			}
		}
		solution = restated
	}
	for _, warning := range draftWarnings(draft, solution).Warnings {
		c.warn(warning)
	}
	draft.Annotate(solution)
	for _, violation := range violations {
		printLines(stderr, "", violation.String())
	}
	if len(violations) > 0 {
		return nil, nil, fmt.Errorf("the plan is invalid, so %s was not written", c.outputPath)
	}
	return problem, solution, nil
}
