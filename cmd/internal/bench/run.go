package bench

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
)

// runner solves a suite. What it leaves unset follows each set's protocol.
type runner struct {
	solve   func(context.Context, *model.Problem, engine.Options) (*model.Solution, error)
	engine  *engine.Engine
	options engine.Options
	jobs    int  // instances at once
	verbose bool // print a line for each instance
	out     io.Writer

	// solveFile takes the place of solve for a set of files, and measures the command itself.
	solveFile func(context.Context, *model.Problem, engine.Options) (*model.Solution, result)
}

// result is the outcome of one instance.
type result struct {
	*instance
	err     error
	figure  float64
	second  float64
	bound   float64
	optimal bool
	wall    time.Duration
	memory  int64  // peak bytes, or 0
	detail  string // for the verbose line
}

// run prints a table for each set. It fails if any plan is missing, incomplete or
// invalid, or if a bound passes a known plan.
func (r *runner) run(ctx context.Context, suite *suite) error {
	failed := 0
	for _, part := range suite.parts {
		options := r.options
		if options.Time == 0 && options.Effort == 0 {
			options.Time = part.time
		}
		options.Threads = cmp.Or(options.Threads, part.threads, 1)
		jobs := cmp.Or(r.jobs, part.jobs, 1)
		printHeading(r.out, &part.set, options, jobs)
		if part.whole != nil {
			if err := part.whole(ctx, r, &part, options); err != nil {
				fmt.Fprintf(r.out, "FAILED: %v\n\n", err)
				failed++
			}
			continue
		}
		start := time.Now()
		results := r.runAll(ctx, &part, options, jobs)
		if err := ctx.Err(); err != nil {
			return err
		}
		if err := printTable(r.out, &part, results, time.Since(start)); err != nil {
			return err
		}
		for _, res := range results {
			if res.err != nil {
				failed++
			}
		}
	}
	if failed > 0 {
		return fmt.Errorf("%d of the instances failed", failed)
	}
	return nil
}

func (r *runner) runAll(ctx context.Context, part *part, options engine.Options, jobs int) []result {
	results := make([]result, len(part.instances))
	var next atomic.Int64
	var printing sync.Mutex
	var workers sync.WaitGroup
	for range min(jobs, len(results)) {
		workers.Go(func() {
			for i := next.Add(1) - 1; int(i) < len(results) && ctx.Err() == nil; i = next.Add(1) - 1 {
				results[i] = r.runOne(ctx, &part.set, &part.instances[i], options)
				if ctx.Err() == nil && (r.verbose || results[i].err != nil) {
					printing.Lock()
					printResult(r.out, part.figure, &results[i])
					printing.Unlock()
				}
			}
		})
	}
	workers.Wait()
	return results
}

func (r *runner) runOne(ctx context.Context, s *set, in *instance, options engine.Options) result {
	p, known := in.build()
	options.Algorithm = cmp.Or(options.Algorithm, in.algorithm)
	solution, res := r.measure(ctx, s, p, options)
	res.instance = in
	if res.err == nil {
		res.err = check(p, solution, known, s.partial)
	}
	if res.err == nil && in.rival != nil {
		in.published, res.err = in.rival(p, func(p *model.Problem, o engine.Options) (*model.Solution, error) { return r.solve(ctx, p, o) }, options)
	}
	if res.err == nil && in.expect != nil {
		res.err = in.expect(solution)
	}
	if res.err != nil {
		return res
	}
	res.figure, res.bound = s.figure.of(solution, known), solution.Bound.Float64()
	res.optimal = solution.Status == model.Optimal
	details := []string{fmt.Sprintf("value %s, bound %s, by %s", solution.Value, solution.Bound, solution.Algorithm)}
	if s.second.name != "" {
		res.second = s.second.of(solution, known)
		details = append(details, s.second.name+" "+s.second.format(res.second))
	}
	for _, run := range solution.Runs {
		details = append(details, analysisOf(&run)...)
		if run.Error != "" {
			details = append(details, fmt.Sprintf("%s failed: %q", run.Algorithm, run.Error))
		}
	}
	res.detail = strings.Join(details, "; ")
	return res
}

// measure solves a problem. The result has the error, the time and the memory.
func (r *runner) measure(ctx context.Context, s *set, p *model.Problem, options engine.Options) (*model.Solution, result) {
	if s.files {
		return r.solveFile(ctx, p, options)
	}
	peak := func() int64 { return 0 }
	if s.memory {
		peak = watchMemory("self")
	}
	start := time.Now()
	solution, err := r.solve(ctx, p, options)
	return solution, result{err: err, wall: time.Since(start), memory: peak()}
}

func check(p *model.Problem, s *model.Solution, known model.Decimal, mayBePartial bool) error {
	violations, err := verify.Solution(p, s)
	switch {
	case err != nil:
		return err
	case len(violations) > 0:
		return fmt.Errorf("invalid plan, with %d violations; the first: %v", len(violations), violations[0])
	case s.Status == model.Partial && !mayBePartial:
		return fmt.Errorf("the plan leaves out pieces of %d items", len(s.Unpacked))
	case known.IsSet() && better(s.Objective, known, s.Bound):
		return fmt.Errorf("false bound %s: a plan of value %s is known", s.Bound, known)
	}
	return nil
}
