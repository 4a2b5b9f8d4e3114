// Package facts works out what a planner must know about a plan, and warns of what would be
// unsafe. It runs after every solve, so a load pays only for the checks that apply to it.
package facts

import (
	"context"
	"math"
	"math/big"
	"slices"

	"github.com/cubage/cubage/engine/internal/meter"
	"github.com/cubage/cubage/engine/internal/spread"
	"github.com/cubage/cubage/engine/model"
)

// Add sets the figures, reports and rules of a solution from its plan, and appends the warnings
// about its loads. The solution must have a container for each load.
//
// A caller that has verified the plan passes the weakest support of each load, which saves
// work. With nil, nothing is taken on trust.
func Add(sol *model.Solution, p *model.Problem, scaled *model.Scaled, plan *model.Plan, support []float64) {
	AddContext(context.Background(), sol, p, scaled, plan, support)
}

// AddContext is Add, but leaves out the costly checks of a large plan once ctx has ended, and warns of that.
// It still works out the figures that take one pass over the pieces.
func AddContext(ctx context.Context, sol *model.Solution, p *model.Problem, scaled *model.Scaled, plan *model.Plan, support []float64) {
	work := meter.New(ctx, plan)
	s := survey{
		Scaled: scaled, units: p.Units, metre: unitsPerMetre(p.Units.Length, scaled.LengthDecimals()),
		supportChosen: p.Rules.MinSupport.IsSet() || scaled.MinSupport.Num > 0, verifiedSupport: support,
	}
	loads := make([]load, len(plan.Loads))
	spread.Loads(plan, func(l int, planned *model.Load) {
		loads[l] = load{survey: &s, Load: planned, index: l, out: &sol.Containers[l]}
		loads[l].metered(work, (*load).measure)
	})
	shareBudgets(loads)
	spread.Loads(plan, func(l int, _ *model.Load) { loads[l].metered(work, (*load).judge) })
	var weight int64
	for l := range loads {
		weight += loads[l].weight
	}
	sol.Weight = scaled.UserWeight(weight)
	sol.Rules = slices.DeleteFunc(scaled.Rules(), func(rule model.Rule) bool {
		// A choice of containers limits nothing, and axle limits mean nothing without weights.
		return rule == model.RuleContainerTypes || rule == model.RuleAxles && weight == 0
	})
	sol.Warnings = appendWarnings(sol.Warnings, loads)
}

// survey is what the loads of a plan share.
type survey struct {
	*model.Scaled
	units           model.Units
	metre           float64 // in the instance's lengths; 0 if the unit is unknown
	supportChosen   bool    // the problem or its profile sets a least support, if only 0
	verifiedSupport []float64
}

// load is one load while it is measured.
type load struct {
	*survey
	*model.Load
	index int
	out   *model.LoadedContainer
	work  meter.Load

	use         use
	weight      int64
	unweighed   int  // pieces without a weight
	needsForces bool // its support alone does not show that it stands
	gapsSkipped bool
	interrupted bool // a check was left out because the context had ended

	affordsStability, affordsReach bool
}

func (l *load) container() *model.ContainerType { return &l.Containers[l.Container] }

// metered runs one stage of the work on a load.
func (l *load) metered(work *meter.Plan, stage func(*load)) {
	l.work = work.Load()
	stage(l)
	l.work.Flush()
}

// goesOn counts a step of a costly check, and reports whether the check may continue.
func (l *load) goesOn() bool {
	if !l.work.Step(0) {
		l.interrupted = true
	}
	return !l.work.Stopped()
}

// measure does the work that every load gets.
func (l *load) measure() {
	out := l.out
	out.Fill, out.Weight, out.CenterOfGravity, out.WeakestSupport, out.Report = model.Int(0), model.Int(0), nil, model.Decimal{}, nil
	if len(l.Boxes) == 0 {
		return
	}
	l.use, out.Report = l.useOf(), &model.LoadReport{}
	if l.index < len(l.Fixed) {
		out.Report.Fixed, out.Report.Loaded = len(l.Fixed[l.index].Boxes), l.Fixed[l.index].Loaded
	}
	l.weigh()
	bill := l.Bill(l.Container, l.weight)
	out.Cost, out.BillableWeight = bill.Cost, bill.BillableWeight
	stacked := l.extents()
	l.support(stacked)
	if l.use == vehicle {
		l.gaps()
	}
}

// judge runs the costly checks that the load can afford, and lists its warnings.
func (l *load) judge() {
	r := l.out.Report
	if r == nil {
		return
	}
	r.Stands, r.UnstablePiece = l.stability()
	if l.affordsReach {
		r.LongestReach = l.longestReach()
	}
	for _, w := range warnings {
		if w.severity(l) > 0 {
			r.Warnings = append(r.Warnings, w.kind)
		}
	}
}

// extents measures the room that the load takes, and reports whether any piece is off the floor.
func (l *load) extents() (stacked bool) {
	r, start, end := l.out.Report, int64(math.MaxInt64), l.Extent()
	for i := range l.Boxes {
		box := &l.Boxes[i]
		start, stacked = min(start, box.Pos[model.X]), stacked || box.Pos[model.Z] > 0
		if l.tipped(box) {
			r.Tipped++
		}
	}
	r.LengthUsed, r.HeightUsed = l.UserLength(end[model.X]-start), l.UserLength(end[model.Z])
	if l.use == vehicle && l.metre > 0 {
		// Rounded up to the centimetre, past the float's own error.
		r.LoadingMetres = model.Float(math.Ceil(100*float64(end[model.X]-start)/l.metre-1e-6) / 100)
	}
	if stacked {
		r.Layers = layersOf(l.Boxes, end[model.Z])
	}
	return stacked
}

func (l *load) tipped(box *model.Box) bool {
	return box.Size[model.Z] != l.Items[box.Item].Size[model.Z]
}

// layersOf recognises one item in layers of equal count, of which the highest may have fewer.
func layersOf(boxes []model.Box, top int64) model.Layers {
	item, height := boxes[0].Item, boxes[0].Size[model.Z]
	outOfLayer := func(b model.Box) bool {
		return b.Item != item || b.Size[model.Z] != height || b.Pos[model.Z]%height != 0
	}
	if top/height > int64(len(boxes)) || slices.ContainsFunc(boxes, outOfLayer) {
		return model.Layers{}
	}
	counts := make([]int, top/height)
	for i := range boxes {
		counts[boxes[i].Pos[model.Z]/height]++
	}
	perLayer, last := counts[0], len(counts)-1
	if counts[last] > perLayer || slices.ContainsFunc(counts[:last], func(n int) bool { return n != perLayer }) {
		return model.Layers{}
	}
	return model.Layers{Count: len(boxes) / perLayer, PerLayer: perLayer, OnTop: len(boxes) % perLayer}
}

// Fill returns part over whole, rounded down to six decimals, and 0 for an empty whole.
func Fill(part, whole *big.Int) model.Decimal {
	if whole.Sign() == 0 {
		return model.Int(0)
	}
	millionths := new(big.Int).Mul(part, big.NewInt(1e6))
	return model.Fixed(millionths.Quo(millionths, whole).Int64(), 6)
}

// Gap returns the status of a complete plan, and the distance between its value and its bound as a share of the larger.
func Gap(value, bound *big.Rat) (model.Status, model.Decimal) {
	larger := bound
	switch bound.Cmp(value) {
	case 0:
		return model.Optimal, model.Int(0)
	case -1:
		larger = value
	}
	distance := new(big.Rat).Sub(bound, value)
	gap, _ := distance.Quo(distance.Abs(distance), larger).Float64()
	return model.Feasible, model.Round(new(big.Rat).SetFloat64(gap), 9-int(math.Floor(math.Log10(gap))))
}
