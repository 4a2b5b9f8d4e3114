package workspace

import (
	"context"
	"errors"
	"math/big"
	"slices"
	"strings"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
)

// PackRequest asks for a plan.
type PackRequest struct {
	Inputs   Inputs `json:"inputs"`             // what to pack
	Problem  string `json:"problem,omitempty"`  // the problem of an alternative with these inputs, to go on from
	Solution string `json:"solution,omitempty"` // that alternative's solution; the two come together
	// Fixed stand in for the problem's fixed containers during this search alone.
	Fixed []FixedContainer `json:"fixed,omitempty"`
}

// Search is a PackRequest that has been read.
type Search struct {
	// Problem is what the engine solves.
	Problem *model.Problem

	draft   *Draft          // with the planner's own problem, which lacks the request's fixed pieces
	earlier *model.Solution // nil for a first search
}

// NewSearch returns a *model.InputError if the request has faults.
func NewSearch(request *PackRequest) (*Search, error) {
	draft, err := Compose(&request.Inputs)
	if err != nil {
		return nil, err
	}
	s := &Search{draft: draft}
	if request.Problem != "" || request.Solution != "" {
		// The stored problem counts, since a preset's figures may have changed since.
		if draft.Problem, err = readText("problem", request.Problem, (*format.Document).Problem); err != nil {
			return nil, err
		}
		if s.earlier, err = readText("solution", request.Solution, (*format.Document).Solution); err != nil {
			return nil, err
		}
	}
	s.Problem = draft.Problem
	if len(request.Fixed) == 0 {
		return s, nil
	}
	var faults model.InputError
	s.Problem = new(*draft.Problem)
	s.Problem.Fixed = nil
	mirror(&s.Problem.Fixed, request.Fixed, "fixed", &faults)
	return s, faults.Err()
}

func readText[T any](name, text string, decode func(*format.Document) (*T, error)) (*T, error) {
	reader, err := format.NewReader(strings.NewReader(text), name, format.JSON)
	if err != nil {
		return nil, err
	}
	doc, err := reader.Next()
	if err != nil {
		return nil, err
	}
	value, err := decode(doc)
	if _, failed := errors.AsType[*format.Failure](err); failed {
		err = model.Invalid(name, "is no plan: %v", err)
	}
	return value, err
}

// hasPins reports whether the engine's problem is narrower than the planner's.
func (s *Search) hasPins() bool { return s.Problem != s.draft.Problem }

// Run solves the problem, and goes on from the earlier plan if there is one. Pass its solution to Result.
func (s *Search) Run(ctx context.Context, e *engine.Engine, options engine.Options) (*model.Solution, error) {
	if s.earlier != nil {
		options.Start = s.earlier
		options.Seed = s.earlier.Seed + 1 // the same seed would try the same things again
	}
	if s.earlier != nil && s.hasPins() {
		// Pieces are also packed around pins to mend a plan that breaks a rule. Such a search starts afresh.
		options.Start = pinnedFirst(s.earlier, s.Problem.Fixed)
		violations, err := verify.SolutionContext(ctx, s.Problem, options.Start)
		if err != nil || len(violations) > 0 {
			options.Start = nil
		}
	}
	return e.Solve(ctx, s.Problem, options)
}

// Result returns a solution of Run as the page keeps it.
func (s *Search) Result(solution *model.Solution) (*Result, error) {
	solution, err := s.finish(solution)
	if err != nil {
		return nil, err
	}
	return NewResult(s.draft.Problem, solution, nil)
}

// Preview returns a solution that the engine offers during Run as the page draws it.
func (s *Search) Preview(solution *model.Solution) (*View, error) {
	solution, err := s.finish(solution)
	if err != nil {
		return nil, err
	}
	return NewView(s.draft.Problem, solution, nil)
}

// finish makes a solution of the engine's problem one of the planner's, with the warnings about the inputs.
func (s *Search) finish(solution *model.Solution) (_ *model.Solution, err error) {
	if s.hasPins() {
		if solution, err = s.unpinned(solution); err != nil {
			return nil, err
		}
	}
	s.draft.Annotate(solution)
	// A shorter strip may still hold less once it is cut to its real container.
	if s.earlier != nil && !s.hasPins() && s.draft.OpenLimit.IsSet() && packsMore(s.earlier, solution) {
		kept := *s.earlier
		kept.Seed, kept.Stopped = solution.Seed, solution.Stopped
		return &kept, nil
	}
	return solution, nil
}

// packsMore reports whether a has a greater volume of cargo than b. Neither has pallets.
func packsMore(a, b *model.Solution) bool {
	volume := func(solution *model.Solution) *big.Rat {
		total := new(big.Rat)
		for i := range solution.Containers {
			for _, p := range solution.Containers[i].Placements {
				piece := new(big.Rat).Mul(p.Length.Rat(), p.Width.Rat())
				total.Add(total, piece.Mul(piece, p.Height.Rat()))
			}
		}
		return total
	}
	return volume(a).Cmp(volume(b)) > 0
}

// unpinned verifies a plan against the planner's own problem. A bound that was proven with the pieces pinned does not hold there.
func (s *Search) unpinned(solution *model.Solution) (*model.Solution, error) {
	bare := *solution
	bare.Bound = model.Decimal{}
	if s.earlier != nil {
		bare.Bound = s.earlier.Bound
	}
	// A search that was stopped still owes its plan, so this outlasts the request's context.
	restated, violations, err := restateEdited(context.Background(), s.draft.Problem, &bare)
	if err != nil {
		return nil, err
	}
	if len(violations) > 0 {
		return nil, model.Invalid("fixed", "the pinned pieces do not suit the cargo that is loaded already: %s", violations[0].Message)
	}
	restated.Seed, restated.Stopped = solution.Seed, solution.Stopped
	if solution.Stopped == model.StoppedAtBound && restated.Status != model.Optimal {
		restated.Stopped = model.StoppedFinished
	}
	return restated, nil
}

// pinnedFirst returns a copy of a solution that starts with the containers of the fixed pieces, as a plan around them must.
// It takes them to be listed in the solution's order.
func pinnedFirst(s *model.Solution, fixed []model.FixedContainer) *model.Solution {
	var first, rest []model.LoadedContainer
	for _, c := range s.Containers {
		if len(first) < len(fixed) && holds(&c, &fixed[len(first)]) {
			first = append(first, c)
		} else {
			rest = append(rest, c)
		}
	}
	out := *s
	out.Containers = slices.Concat(first, rest)
	return &out
}

// holds reports whether a container has a piece of the same item at the corner of each fixed one.
func holds(c *model.LoadedContainer, fixed *model.FixedContainer) bool {
	type spot struct {
		item    string
		x, y, z float64
	}
	spotOf := func(p model.Placement) spot { return spot{p.Item, p.X.Float64(), p.Y.Float64(), p.Z.Float64()} }
	taken := make(map[spot]bool, len(c.Placements))
	for _, p := range c.Placements {
		taken[spotOf(p)] = true
	}
	return c.ID == fixed.ID && !slices.ContainsFunc(fixed.Placements, func(p model.Placement) bool { return !taken[spotOf(p)] })
}
