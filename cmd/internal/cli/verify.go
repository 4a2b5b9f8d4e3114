package cli

import (
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
	"github.com/cubage/cubage/internal/override"
)

type verifyCommand struct {
	*problemFlags
	wantJSON func() bool
	warned   override.Warned
}

// verdict is what verify --format json prints for each plan.
type verdict struct {
	Name       string             `json:"name,omitempty"`
	Valid      bool               `json:"valid"`
	Violations []verify.Violation `json:"violations"`
}

func newVerifyCommand() *cobra.Command {
	c := &verifyCommand{}
	cmd := &cobra.Command{
		Use:   "verify PROBLEM SOLUTION",
		Short: "Check a plan against its problem, and name each violation",
		Long: `Check a plan, whichever tool made it, against every rule of its problem. Two JSON Lines
files are checked line by line. Give the same --container and similar flags as to solve.
The profile that the plan names applies, with the equipment that it gives to presets.

Exit status: 0 valid; 1 invalid; 2 a file cannot be read.`,
		Args: arguments("PROBLEM", "SOLUTION"),
		RunE: c.run,
	}
	c.wantJSON = jsonFlag(cmd)
	c.problemFlags = addProblemFlags(cmd)
	return cmd
}

func (c *verifyCommand) run(cmd *cobra.Command, args []string) error {
	if args[0] == "-" && args[1] == "-" {
		return model.Invalid("", "only one of PROBLEM and SOLUTION can be standard input")
	}
	problems, err := c.open(args[0])
	if err != nil {
		return err
	}
	defer problems.close()
	solutions, err := openInput(args[1], "")
	if err != nil {
		return err
	}
	defer solutions.close()

	checked, invalid := 0, 0
	for ; ; checked++ {
		problem, solution, err := nextPair(problems, solutions, checked)
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return err
		}
		v, err := c.check(problem, solution, problems.isBatch())
		if err != nil {
			return err
		}
		if !v.Valid {
			invalid++
		}
		if err := c.print(cmd.OutOrStdout(), v, solutions, solution); err != nil {
			return err
		}
	}
	if !c.wantJSON() {
		fmt.Fprintln(cmd.OutOrStdout(), conclusion(checked, invalid))
	}
	if invalid > 0 {
		return exitFailure
	}
	return nil
}

// nextPair returns io.EOF only if both inputs end together, after at least one pair.
func nextPair(problems, solutions *input, checked int) (problem, solution *format.Document, err error) {
	problem, problemErr := problems.Next()
	solution, solutionErr := solutions.Next()
	noProblem, noSolution := errors.Is(problemErr, io.EOF), errors.Is(solutionErr, io.EOF)
	switch {
	case noProblem && checked == 0:
		err = problems.errEmpty()
	case noProblem && solutionErr == nil:
		err = model.Invalid(solutions.name, "has more solutions than the %d that %s calls for", checked, problems.name)
	case noSolution && problemErr == nil:
		err = model.Invalid(solutions.name, "has no solution for line %d of %s", problem.Line(), problems.name)
	case problemErr != nil && !noProblem:
		err = problemErr
	default:
		err = solutionErr
	}
	return problem, solution, err
}

// check counts a batch's line that has no plan as invalid, so that the rest are still checked.
func (c *verifyCommand) check(problemDoc, solutionDoc *format.Document, batch bool) (*verdict, error) {
	v := &verdict{Violations: []verify.Violation{}}
	draft, solution, err := c.pair(problemDoc, solutionDoc)
	v.Name = draft.Name
	if err == nil {
		var violations []verify.Violation
		violations, err = verify.Solution(draft.Problem, solution)
		v.Violations, err = append(v.Violations, violations...), c.locate(problemDoc, err)
		for _, warning := range c.warned.News(draft, draftWarnings(draft, solution)) {
			c.warn(warning)
		}
		if len(violations) > 0 && c.asReleased(draft.Problem, solution) != nil {
			c.warn("the plan breaks only what the first release of Cubage may have read otherwise in the list; render still draws it")
		}
	}
	if _, failed := errors.AsType[*format.Failure](err); failed || batch && err != nil {
		v.Violations, err = []verify.Violation{{Rule: "no_plan", Message: "there is no plan to check: " + err.Error()}}, nil
	}
	v.Valid = len(v.Violations) == 0
	return v, err
}

// draftWarnings returns a copy of a solution that has only the warnings of the draft.
func draftWarnings(draft *override.Draft, s *model.Solution) *model.Solution {
	bare := *s
	bare.Warnings = nil
	draft.Annotate(&bare)
	return &bare
}

func (c *verifyCommand) print(w io.Writer, v *verdict, solutions *input, doc *format.Document) error {
	if c.wantJSON() {
		return printJSON(w, v, !solutions.isBatch())
	}
	place := ""
	if solutions.isBatch() {
		place = fmt.Sprintf("%s:%d: ", solutions.name, doc.Line())
	}
	for _, violation := range v.Violations {
		printLines(w, "", place+violation.String())
	}
	return nil
}

func conclusion(checked, invalid int) string {
	switch {
	case checked == 1 && invalid == 0:
		return "The plan is valid."
	case checked == 1:
		return "The plan is invalid."
	case invalid == 0:
		return fmt.Sprintf("All %d plans are valid.", checked)
	}
	return fmt.Sprintf("Invalid: %d of %d plans.", invalid, checked)
}
