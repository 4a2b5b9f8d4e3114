package cli

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/unit"
)

// keepFlags fix the pieces of an earlier plan.
type keepFlags struct {
	keepPath  string
	keepSteps int
	changed   func(flag string) bool

	kept *model.Solution // nil without --keep
}

func (k *keepFlags) addKeep(cmd *cobra.Command) {
	cmd.Flags().StringVar(&k.keepPath, "keep", "", "keep the containers and pieces of the earlier plan in `FILE` where they are, and pack the rest around them")
	cmd.Flags().IntVar(&k.keepSteps, "keep-steps", 0, "keep only that plan's first `N` loading steps, as loaded already; steps count on from container to container")
	k.changed = cmd.Flags().Changed
}

// readKept reads the plan that --keep names, and cuts it down to the steps that are to be kept.
func (k *keepFlags) readKept(problems *input) error {
	switch {
	case !k.changed("keep") && k.changed("keep-steps"):
		return model.Invalid("--keep-steps", "needs --keep, which names the plan")
	case !k.changed("keep"):
		return nil
	case k.keepPath == "" || k.keepPath == "-":
		return model.Invalid("--keep", "must name a file, as in --keep plan.json")
	case problems.isBatch():
		return model.Invalid("--keep", `is for one problem, and %s is a batch; give each of its problems a "fixed" list`, problems.name)
	}
	plan, err := readOnePlan(k.keepPath)
	if err != nil {
		return err
	}
	steps := 0
	for _, c := range plan.Containers {
		steps += len(c.Placements)
	}
	switch {
	case steps == 0:
		return model.Invalid(k.keepPath, "places no pieces, so there is nothing to keep; --keep takes a plan that solve -o plan.json wrote")
	case !k.changed("keep-steps"):
	case k.keepSteps < 1 || k.keepSteps > steps:
		return model.Invalid("--keep-steps", "%d is not from 1 to %d, the number of steps in %s", k.keepSteps, steps, k.keepPath)
	default:
		plan.Containers = firstSteps(plan.Containers, k.keepSteps)
	}
	k.kept = plan
	return nil
}

func readOnePlan(path string) (*model.Solution, error) {
	in, err := openInput(path, "")
	if err != nil {
		return nil, err
	}
	defer in.close()
	doc, err := in.Next()
	if errors.Is(err, io.EOF) {
		return nil, in.errEmpty()
	} else if err != nil {
		return nil, err
	}
	plan, err := doc.Solution()
	if err != nil {
		return nil, err
	}
	if _, err := in.Next(); !errors.Is(err, io.EOF) {
		return nil, model.Invalid(path, "has more than one plan; save one line of it as a .json file")
	}
	return plan, nil
}

// firstSteps cuts the containers down to their first n placements, of which there must be as many.
func firstSteps(containers []model.LoadedContainer, n int) []model.LoadedContainer {
	last := 0
	for n > len(containers[last].Placements) {
		n -= len(containers[last].Placements)
		last++
	}
	containers[last].Placements = containers[last].Placements[:n]
	return containers[:last+1]
}

// fix gives a problem the kept pieces.
func (k *keepFlags) fix(p *model.Problem) error {
	if k.kept == nil {
		return nil
	}
	if len(p.Fixed) > 0 {
		return model.Invalid("--keep", `the problem has a "fixed" list of its own; give that or --keep, not both`)
	}
	if from, to := k.kept.Units.Length, p.Units.Length; from != "" && to != "" && !sameLengthUnit(from, to) {
		return model.Invalid("--keep", "%s has its lengths in %q, but the problem has them in %q; --unit converts a spreadsheet to the plan's unit", k.keepPath, from, to)
	}
	for _, c := range k.kept.Containers {
		p.Fixed = append(p.Fixed, model.FixedContainer{
			ID: c.ID, Length: c.Length, Width: c.Width, Height: c.Height, Placements: c.Placements, Loaded: k.changed("keep-steps"),
		})
	}
	return nil
}

func sameLengthUnit(a, b string) bool {
	first, knownA := unit.Lengths.Find(a)
	second, knownB := unit.Lengths.Find(b)
	return a == b || knownA && knownB && first.Symbol == second.Symbol
}

// locateKept gives a fault among the fixed pieces its place in the kept plan.
func (k *keepFlags) locateKept(fault *model.Fault) {
	rest, found := strings.CutPrefix(fault.Path, "fixed")
	if k.kept == nil || !found {
		return
	}
	fault.Path = "--keep " + k.keepPath
	if rest != "" {
		fault.Path += fmt.Sprint(": containers", rest)
	}
}
