// Package palletise puts cartons onto pallets, and the pallets into vehicles. Each stage is solved as
// an ordinary problem. It tries several recipes for the pallets briefly, and gives the rest of the
// time to the most promising one.
package palletise

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/cubage/cubage/engine/internal/palletbound"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
)

// Shares of the time or effort that is left.
const (
	trialShare   = 0.3  // for the trials of all recipes together
	palletShare  = 0.98 // of an attempt, for its first stage: pallets on a floor are quickly placed
	stackedShare = 0.7  // the same, where the second stage has to stack
	closingShare = 0.01 // for verifying and describing the plan
)

// Job is one solve of a problem with pallets.
type Job struct {
	Problem *model.Problem
	Scaled  *model.Scaled // of Problem
	Limit   Limit
	// Start, if set, is a valid solution with its value, which an attempt has to beat.
	Start *model.Solution
	// Solve solves a problem without pallets.
	Solve func(*model.Problem, Limit) (*model.Solution, error)
	// Improved, if set, hears of each better plan. Its loads have no reports yet.
	Improved func(*model.Solution)

	stage     *model.Problem // the first
	index     map[string]int // of the items, by id
	prefix    string         // of the labels
	dueGroups map[int32]bool // those with a piece that must go; nil until it is needed
	bound     model.Decimal
	runs      []model.Run
	warnings  []string
}

// Run returns the best verified plan that it finds. Once ctx has ended, it starts no further attempt.
func (j *Job) Run(ctx context.Context) (*model.Solution, error) {
	whole := j.Limit.start()
	if err := j.prepare(); err != nil {
		return nil, err
	}
	recipes, left := j.recipes(), whole.take(1-closingShare)
	var best, promising *attempt
	keep := func(a *attempt) {
		if best == nil || a.better(best) {
			best = a
			if j.Improved != nil {
				j.Improved(j.assemble(a))
			}
		}
	}
	if j.Start != nil {
		keep(j.attemptOf(j.Start))
	}
	chosen := recipes[0]
	if len(recipes) > 1 {
		trials := left.take(trialShare)
		for i, r := range recipes {
			if best != nil && (ctx.Err() != nil || left.spent() || j.atBound(best)) {
				break
			}
			a, err := j.attempt(r, trials.take(1/float64(len(recipes)-i)))
			if err != nil && best == nil {
				return nil, err
			}
			// A later recipe may need a rule that the algorithm refuses, and then the earlier ones have to do.
			if err != nil {
				continue
			}
			keep(a)
			if promising == nil || j.atBound(a) || a.promisesMore(promising) {
				promising, chosen = a, r
			}
		}
	}
	settled := best != nil && (ctx.Err() != nil || left.spent() || j.atBound(best) && best.proven)
	if !settled {
		a, err := j.attempt(chosen, left)
		if err == nil {
			keep(a)
		} else if best == nil {
			return nil, err
		}
	}
	return j.finish(ctx, best, whole)
}

func (j *Job) prepare() error {
	j.stage = j.Problem.PalletStage()
	// The verifier names the faults of the pallet types as such, and those of an empty plan are of no interest.
	if _, err := verify.Solution(j.Problem, &model.Solution{}); err != nil {
		return err
	}
	j.index = make(map[string]int, len(j.stage.Items))
	for i := range j.stage.Items {
		j.index[j.stage.Items[i].ID] = i
	}
	j.prefix, j.bound = labelPrefix(j.stage), palletbound.Of(j.Problem, j.Scaled)
	j.warnings = slices.Clone(j.Scaled.Warnings)
	return nil
}

func (j *Job) atBound(a *attempt) bool { return a.complete && a.value.Cmp(j.bound) == 0 }

// finish verifies the plan against the problem as the user gave it, and adds the reports.
func (j *Job) finish(ctx context.Context, best *attempt, whole *budget) (*model.Solution, error) {
	s := j.assemble(best)
	switch {
	case s.Status == model.Optimal:
		s.Stopped = model.StoppedAtBound
	case ctx.Err() != nil:
		s.Stopped = model.StoppedByCaller
	case j.Limit.Time > 0 && time.Until(whole.deadline) < j.Limit.Time/10:
		s.Stopped = model.StoppedAtTime
	case j.Limit.Effort > 0:
		s.Stopped = model.StoppedAtEffort
	}
	return Verified(j.Problem, s)
}

// Verified verifies a plan of both stages, and returns a copy with the reports.
func Verified(p *model.Problem, s *model.Solution) (*model.Solution, error) {
	violations, err := verify.Solution(p, s)
	if err != nil {
		return nil, err
	}
	if len(violations) > 0 {
		return nil, fmt.Errorf("the two stages make an invalid plan: %s", violations[0])
	}
	return verify.Describe(p, s), nil
}
