// Package engine defines the Algorithm and LPSolver interfaces, and the pipeline that
// joins them: validate, scale to integers, bound, run algorithms, settle, verify,
// keep the best. It trusts no algorithm: every plan passes the verifier.
package engine

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"time"

	"github.com/cubage/cubage/engine/model"
)

// Algorithm is a packing method. Its methods may be called from several goroutines.
// It may also be a [TurnTaker].
type Algorithm interface {
	// Info describes the algorithm. The engine sends it no problem that Info rules out.
	Info() Info

	// Solve reports plans, each better than the last, and returns nil when it has no more
	// to offer or its limits are reached. Once ctx is cancelled it returns at once. It
	// must not change req.Instance, nor anything that it has reported.
	//
	// A plan need not be settled or in loading order. If stock, side limits or payload
	// leave no room for everything, it packs as much volume as it can.
	Solve(ctx context.Context, req Request, report func(Update)) error
}

// Info says what an algorithm supports.
type Info struct {
	Name       string            `json:"name"`                 // lower-case letters, digits and hyphens
	Summary    string            `json:"summary"`              // what it does, in a line
	Objectives []model.Objective `json:"objectives"`           // the objectives that it solves
	Rotation   bool              `json:"rotation"`             // it searches among an item's orientations; otherwise it settles on an allowed one for each item
	Rules      []model.Rule      `json:"rules"`                // the rules that it honours; null if there are none
	UsesLP     bool              `json:"uses_lp"`              // it needs an LP back end
	Params     []Param           `json:"params,omitempty"`     // the parameters that it takes
	Guarantees []model.Guarantee `json:"guarantees,omitempty"` // the worst cases that are proven for the code as written
	// Caveat says what a reader of the source paper might expect, but is not proven here.
	Caveat string `json:"caveat,omitempty"`
}

// ErrNotApplicable is wrapped by the error of an algorithm that refuses a problem.
var ErrNotApplicable = errors.New("does not apply")

// Accepts returns nil if the algorithm supports the instance. Otherwise its error wraps
// ErrNotApplicable and names the objective or the rules at fault.
func (info *Info) Accepts(in *model.Instance) error {
	return info.accepts(in.Objective, in.Rules())
}

func (info *Info) accepts(objective model.Objective, rules []model.Rule) error {
	if reason := info.whyNot(objective, rules); reason != "" {
		return fmt.Errorf("%s %w: %s", info.Name, ErrNotApplicable, reason)
	}
	return nil
}

// whyNot names the objective or the rules that the algorithm lacks, or returns "".
func (info *Info) whyNot(objective model.Objective, rules []model.Rule) string {
	if !slices.Contains(info.Objectives, objective) {
		return "it does not solve the objective " + string(objective)
	}
	var refused []string
	for _, rule := range rules {
		if !slices.Contains(info.Rules, rule) {
			refused = append(refused, string(rule))
		}
	}
	if len(refused) > 0 {
		return "it cannot honour " + strings.Join(refused, ", ")
	}
	return ""
}

// Request is one run's task.
type Request struct {
	// Instance has at least one piece, every item fits some container, and every
	// container is in stock. Equal items are merged, and their order is canonical. The side
	// limits of a BoundingBox are such that Enclose can always meet MaxAspect within them.
	Instance *model.Instance
	Params   Params // validated, with defaults filled in
	LP       LPSolver
	Threads  int // at least 1
	Seed     int64

	// Deadline is when to stop improving; zero means never. An algorithm that has no
	// plan by then finishes its first one by the shortest way.
	Deadline time.Time
	// Effort, if positive, limits work instead: a unit is roughly what one core does in
	// 0.1 ms, counted so that equal requests give equal plans at any number of threads.
	Effort int64

	// Bound is a value that no complete plan can beat. Reaching it ends the search.
	Bound *big.Int
	// Incumbent is the best plan of earlier algorithms under auto, or nil. It may also be nil
	// where the deadline has passed and the plan is very large.
	Incumbent *model.Plan
}

// Expired reports whether the deadline has passed.
func (r *Request) Expired() bool { return !r.Deadline.IsZero() && !time.Now().Before(r.Deadline) }

// Update is news from a running algorithm. Every field is optional.
type Update struct {
	Plan *model.Plan
	// Checks, Guarantee, Target and Baseline describe Plan, and count only along with it.
	// A check that fails, fails the run and discards the plan.
	Checks    []Check
	Guarantee *model.Guarantee // only if its conditions hold for this instance
	Target    *Target          // stands for later plans too, until another is reported
	Baseline  *Baseline        // only if a baseline made Plan
	// Bound is a proven bound on the optimum, in the units of model.Score.
	Bound *big.Int
	// Details are facts about the run for people to read, such as parameters chosen.
	Details map[string]string
}

// Check is an inequality Left <= Right that an algorithm's analysis promises.
type Check struct {
	Name        string
	Left, Right *big.Rat
	Unit        Unit
}

// Unit tells the engine how to bring the numbers of a Check back to the user's units.
type Unit int

// The units of a Check.
const (
	UnitNumber Unit = iota // a count or a ratio
	UnitLength
	UnitVolume
	UnitObjective // as the value of the objective
)
