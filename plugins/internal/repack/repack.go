// Package repack lowers the cost of a complete plan by moving boxes between containers.
//
// It picks a cheaper fleet, puts the boxes that lose their container into a pool, and swaps
// between pool and containers until the pool is empty. Boxes in a container are not fixed:
// they slide aside to let a new one in. It honours orientations, payloads, stock and the rules on
// what shares a container, and no rule on stacking or unloading. Boxes may hang in the air until the plan is settled.
//
// Floats rank the moves and skip tests that must fail. Whether a box fits is decided in integers.
package repack

import (
	"slices"
	"sync/atomic"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/bulk"
	"github.com/cubage/cubage/plugins/internal/rules"
)

const (
	unit           = 1 << 30 // the worth of a box that fills the largest container
	secondsPerWork = 3e-9
	roundUp        = 1.000001 // covers the error in a sum of volumes
	stride         = 40_000   // work between looks at the budget
)

type item struct {
	shapes []model.Size
	volume float64
	weight int64
	worth  int64 // before it has waited

	exactVolume model.Uint128
}

// problem is what all walkers share. It changes only while they rest.
type problem struct {
	rules  *rules.Set
	items  []item
	kinds  []kind
	frozen []model.Load // those of more than maxBoxes
	best   []bin
	cost   int64 // of best and frozen
	bound  int64
}

// Suits reports whether Improve honours all the rules of an instance.
func Suits(in *model.Instance) bool {
	return in.Objective == model.Bins && !rules.Compile(in).AtRest()
}

// Improve calls improved with ever cheaper plans for the same boxes. It returns when the budget
// is over, when the cost meets the request's bound, or when it sees no cheaper fleet to try.
// Under a deadline each thread has a walker of its own; under effort there is one.
func Improve(req *engine.Request, plan *model.Plan, b budget.Budget, improved func(*model.Plan)) {
	p := newProblem(req, plan)
	walkers := make([]*walker, req.Threads)
	if req.Effort > 0 {
		walkers = walkers[:1]
	}
	seeds := random(req.Seed)
	for k := range walkers {
		walkers[k] = &walker{problem: p, worth: make([]int64, len(p.items))}
		walkers[k].random = random(seeds.next())
	}
	for k := 0; k < len(p.best) && !b.Over(); k++ {
		walkers[0].loosen(&p.best[k])
		b.Spend(walkers[0].seconds())
	}
	// Laying out a plan takes time in proportion to its size, so some are passed over.
	pending, due, pause := false, 0.0, 2e-6*float64(req.Instance.Pieces())
	for p.cost > p.bound && !b.Over() {
		w := race(walkers, b)
		if w == nil {
			break
		}
		p.adopt(w)
		pending = b.Spent() < due
		if !pending {
			improved(p.plan())
			due = b.Spent() + pause
		}
	}
	if pending {
		improved(p.plan())
	}
}

func newProblem(req *engine.Request, plan *model.Plan) *problem {
	in := req.Instance
	p := &problem{rules: rules.Compile(in), items: make([]item, len(in.Items))}
	if req.Bound != nil {
		p.bound = req.Bound.Int64()
	}
	largest, cargo := kind{}, in.Weight()
	for t := range in.Containers {
		p.kinds = append(p.kinds, newKind(t, rules.HoldOf(in, t), cargo))
		if p.kinds[t].volume > largest.volume {
			largest = p.kinds[t]
		}
	}
	weightShare := bulk.WeightShare(in, largest.volume, largest.MaxWeight, 0.6)
	for i, share := range bulk.Of(in, weightShare, largest.volume, float64(largest.MaxWeight)) {
		it := &in.Items[i]
		// A piece may be too heavy for the largest container, and still fit another.
		p.items[i] = item{it.Shapes(), it.Size.Volume().Float64(), it.Weight, 1 + int64(unit*min(1, share)), it.Size.Volume()}
	}
	for _, load := range plan.Loads {
		p.cost += rules.Price(in, &load)
		if len(load.Boxes) > maxBoxes {
			p.frozen = append(p.frozen, load)
			continue
		}
		b := bin{kind: &p.kinds[load.Container], boxes: make([]box, 0, len(load.Boxes))}
		for _, bx := range load.Boxes {
			b.put(bx.Item, bx.Pos, bx.Size, p.items)
		}
		p.best = append(p.best, b)
	}
	return p
}

// race returns a walker that has packed a cheaper fleet, or nil.
func race(walkers []*walker, b budget.Budget) *walker {
	var winner atomic.Pointer[walker]
	spent := 0.0
	budget.NewTeam(len(walkers)).Run(len(walkers), func(_, k int) bool {
		w, own := walkers[k], b.Fork()
		for w.patience = 0; winner.Load() == nil && !own.Over(); own.Spend(w.seconds()) {
			if w.patience <= 0 && !w.aim() {
				break
			}
			w.patience--
			if w.walk(stride) {
				winner.CompareAndSwap(nil, w)
			}
		}
		if k == 0 {
			spent = own.Spent()
		}
		return true
	})
	b.Spend(spent)
	return winner.Load()
}

// adopt makes a walker's bins the best plan.
func (p *problem) adopt(w *walker) {
	w.bins = slices.DeleteFunc(w.bins, func(b bin) bool { return len(b.boxes) == 0 })
	for _, b := range p.best {
		p.cost -= b.kind.Cost
	}
	p.best, w.bins = w.bins, p.best
	for _, b := range p.best {
		p.cost += b.kind.Cost
	}
}

func (p *problem) plan() *model.Plan {
	plan := &model.Plan{Loads: slices.Clone(p.frozen)}
	for k := range p.best {
		plan.Loads = append(plan.Loads, p.best[k].load())
	}
	return plan
}
