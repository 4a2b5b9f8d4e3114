package cli

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
	"github.com/cubage/cubage/internal/override"
)

type renderCommand struct {
	*problemFlags
	outputPath string
	verdict    string
}

func newRenderCommand() *cobra.Command {
	c := &renderCommand{verdict: "The plan is valid."}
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
	c.lateRefusal = true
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
	out, err := checkOutput(c.outputPath, problems, args[1], c.keepPath, c.containerFile, c.itemFile)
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
	printLines(cmd.OutOrStdout(), "", fmt.Sprintf("%s Written to %s.", c.verdict, out.path))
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
	if solution == nil || err != nil && c.refusal == nil {
		return nil, nil, err
	}
	var restated *model.Solution
	var violations []verify.Violation
	if err == nil {
		restated, violations, err = engine.Restate(draft.Problem, solution)
		err = c.locate(problemDoc, err)
	}
	problem := draft.Problem
	if drawn := c.excuse(draft, solution, violations, err); drawn != nil {
		problem, restated, violations = drawn, verify.Describe(drawn, solution), nil
	} else if err != nil {
		return nil, nil, err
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

// excuse returns the problem with which to draw a plan of the first release that today's reading of its list
// would stop, and adds the cause to the draft's warnings. It returns nil for any other plan.
func (c *renderCommand) excuse(draft *override.Draft, s *model.Solution, violations []verify.Violation, refusal error) *model.Problem {
	p := draft.Problem
	switch {
	case refusal == nil && len(violations) == 0:
		return nil
	case refusal != nil && c.refusal == nil:
		return nil // the files were read, so the fault is in the flags
	case len(p.Items) == 0 && p.Name != s.Name:
		return nil // with nothing of the list to compare, the plan must bear the name of its file
	case len(p.Items) == 0:
		c.choices.Apply(p, &model.InputError{}) // the rules that flags set still hold
	}
	drawn := c.asReleased(p, s)
	if drawn == nil {
		return nil
	}
	c.verdict = "The plan breaks a rule that is only now read; solve again for one that keeps it."
	for _, violation := range violations {
		draft.Warnings = append(draft.Warnings, "the plan breaks a rule from a column that the first release of Cubage did not read, or read otherwise: "+violation.String())
	}
	if refusal != nil {
		c.verdict = "The plan is drawn as it was saved, and not checked against its list; settle the list and solve again."
		for fault := range strings.Lines(refusal.Error()) {
			draft.Warnings = append(draft.Warnings, "the plan is one of the first release of Cubage, and its list is now refused: "+strings.TrimSpace(fault))
		}
	}
	return drawn
}
