package engine

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/cubage/cubage/engine/internal/meter"
	"github.com/cubage/cubage/engine/internal/settle"
	"github.com/cubage/cubage/engine/internal/spread"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
)

// candidate is a plan that passed the verifier.
type candidate struct {
	algorithm string
	own       model.Score // as the algorithm left it
	score     model.Score // once settled
	restored  *model.Plan // in the problem's indices, as verified
	support   []float64   // the weakest of each load
	penalties []float64   // against the preferences
}

// totalSupport adds up the weakest support of each load.
func (c *candidate) totalSupport() (sum float64) {
	for _, support := range c.support {
		sum += support
	}
	return sum
}

// better breaks ties in score by the preferences, and then by support.
func (c *candidate) better(than *candidate) bool {
	switch {
	case than == nil || c.score.Better(than.score):
		return true
	case than.score.Better(c.score):
		return false
	}
	return cmp.Or(slices.Compare(c.penalties, than.penalties), cmp.Compare(than.totalSupport(), c.totalSupport())) < 0
}

// verify settles a copy of the plan and verifies it against the problem as the user gave it.
func (c *canonical) verify(ctx context.Context, reported *model.Plan) (*candidate, error) {
	plan, err := c.adopt(reported)
	if err != nil {
		return nil, fmt.Errorf("invalid plan: %w", err)
	}
	return c.verifyAdopted(ctx, plan, c.Score(plan))
}

// verifyAdopted is verify for a plan that is already a copy, with its score.
func (c *canonical) verifyAdopted(ctx context.Context, plan *model.Plan, own model.Score) (*candidate, error) {
	verified := &candidate{own: own, restored: plan, support: make([]float64, len(plan.Loads))}
	work := meter.New(ctx, plan)
	spread.Loads(plan, func(l int, load *model.Load) {
		c.enclose(load, func() { verified.support[l] = settle.Load(&c.Instance, load, work.Load()) })
		c.loadedFirst(l, load)
	})
	if err := work.Err(); err != nil {
		return nil, err
	}
	verified.penalties = c.Penalties(plan)
	verified.score = c.Score(plan)
	c.restore(plan)
	violations, err := verify.PlanContext(ctx, c.source, verified.restored)
	if err != nil {
		return nil, err
	}
	if len(violations) > 0 {
		return nil, fmt.Errorf("invalid plan: %s", violations[0])
	}
	return verified, nil
}
