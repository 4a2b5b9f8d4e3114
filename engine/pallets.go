package engine

import (
	"context"
	"slices"
	"strings"
	"time"

	"github.com/cubage/cubage/engine/internal/palletise"
	"github.com/cubage/cubage/engine/model"
)

// solveWithPallets solves each stage as a problem of its own, so that no algorithm has to know of pallets.
func (e *Engine) solveWithPallets(ctx context.Context, p *model.Problem, scaled *model.Scaled, opts Options) (*model.Solution, error) {
	start := time.Now()
	if opts.Time == 0 && opts.Effort == 0 {
		opts.Time = DefaultTime
	}
	verifying, release := withGrace(ctx)
	defer release()
	job := palletise.Job{Problem: p, Scaled: scaled, Start: opts.Start, Limit: palletise.Limit{Time: opts.Time, Effort: opts.Effort}}
	var skipped []string
	job.Solve = func(stage *model.Problem, limit palletise.Limit) (solution *model.Solution, err error) {
		own := opts
		own.Time, own.Effort = limit.Time, limit.Effort
		own.Progress, own.Preview, own.Start = nil, nil, nil
		if ctx.Err() == nil {
			solution, err = e.Solve(ctx, stage, own)
		} else {
			// Pallets without vehicles are no plan, so after an interrupt the stages that are left get a first plan each.
			own.Time = time.Nanosecond
			solution, err = e.Solve(verifying, stage, own)
		}
		if err == nil {
			skipped = union(skipped, skipWarnings(solution))
		}
		return solution, err
	}
	if opts.Progress != nil || opts.Preview != nil {
		job.Improved = func(s *model.Solution) {
			if opts.Progress != nil {
				opts.Progress(progressOf(s, time.Since(start)))
			}
			if opts.Preview != nil {
				s.Runs, s.Stopped = []model.Run{}, ""
				opts.Preview(func() (*model.Solution, error) { return palletise.Verified(p, s) })
			}
		}
	}
	if ctx.Err() != nil {
		return nil, stoppedEarly(ctx)
	}
	solution, err := job.Run(ctx)
	if err != nil {
		return nil, err
	}
	solution.Warnings, solution.LPBackend = union(solution.Warnings, skipped), e.backendOf(solution.Runs)
	solution.Seconds = seconds(time.Since(start))
	return solution, nil
}

func skipWarnings(s *model.Solution) []string {
	return slices.DeleteFunc(slices.Clone(s.Warnings), func(warning string) bool { return !strings.HasPrefix(warning, SkipWarning) })
}

func progressOf(s *model.Solution, elapsed time.Duration) Progress {
	progress := Progress{Algorithm: s.Algorithm, Elapsed: elapsed, Value: s.Value, Bound: s.Bound, Containers: len(s.Containers), Fill: s.Fill.Float64()}
	for _, u := range s.Unpacked {
		progress.Unpacked += u.Quantity
	}
	return progress
}
