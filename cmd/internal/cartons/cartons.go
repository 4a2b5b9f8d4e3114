// Package cartons proposes the sizes of carton to stock for a history of orders.
//
// It is a facility-location problem: the sizes are the facilities, the parcels are the clients,
// and a parcel costs the volume of its carton. A parcel counts as fitting a size only if the
// engine has verified a layout of it that lies within that size. Rounds of finding layouts take
// turns with rounds of choosing sizes, by local search and from the linear relaxation.
// docs/cartons.md describes the method.
package cartons

import (
	"cmp"
	"context"
	"errors"
	"math/rand/v2"
	"runtime"
	"time"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
)

// DefaultTime is the time limit of a proposal that sets no limit.
const DefaultTime = time.Minute

// MaxCount is the most sizes that a proposal may have.
const MaxCount = 100

const (
	maxSample = 3000 // distinct orders that the sizes are chosen on
	rounds    = 4

	// The shares of the time after reading by which each phase ends.
	sampleShare, designShare, measureShare = 0.08, 0.7, 0.97
)

// Options say what to propose. Lengths and weights are in the units of the history.
type Options struct {
	Count int
	// Keep names cartons of today that stay. They are part of Count.
	Keep []string
	// From, if not nil, is a supplier's list. No other size is proposed, apart from those kept.
	From []model.Container
	// Step divides the sides of a new size. The default is 1 cm, or half an inch.
	Step model.Decimal
	// MaxSize limits a size, whichever way it is turned. By default no side of a new size passes today's longest.
	MaxSize *model.Sides
	// MaxWeight is the payload of a size that has none of its own. The default is today's greatest.
	MaxWeight model.Decimal
	// Solve is for each packing of an order, except that Time limits the whole proposal,
	// from Start, and that Threads is how many orders are packed at once.
	Solve engine.Options
	Start time.Time // default now
	// Progress, if set, hears of the phase and of how many of its steps are done.
	Progress func(phase string, done, total int)
}

// design is the state of one call of Propose.
type design struct {
	ctx     context.Context
	engine  *engine.Engine
	history *History
	options Options
	limits  *limits
	random  *rand.Rand
	begun   time.Time     // after the history was read
	left    time.Duration // of the time limit, then

	// sequence is the history in random order, with its repeats, so either end of it is a fair sample.
	sequence []*order
	today    map[*order]shipment
	sampled  int // how much of the sequence the demands stand for
	demands  []*demand
	parcels  []*parcel
	// margin is the most parcels that a choice has to save; see parcelsOver.
	margin float64

	warnings []string
}

// Propose chooses the sizes, and measures them against today's by packing the orders into both.
// If ctx ends first, it returns the best sizes so far, with the orders that it has measured.
// Options that the user must correct give a *model.InputError, which names the flag.
func Propose(ctx context.Context, e *engine.Engine, h *History, o Options) (*Proposal, error) {
	d, err := newDesign(ctx, e, h, o)
	if err != nil {
		return nil, err
	}
	if err := d.sample(d.deadline(sampleShare)); err != nil {
		return nil, err
	}
	chosen, bound := d.findSizes(d.deadline(designShare))
	if len(chosen) == 0 {
		return nil, model.Invalid("", "none of the sizes that may be chosen takes any of the orders")
	}
	p := d.describe(chosen)
	p.Bound = bound
	if err := d.measure(p, d.deadline(measureShare)); err != nil {
		return nil, err
	}
	p.Warnings, p.Interrupted = d.warnings, ctx.Err() != nil
	p.Seconds = time.Since(d.options.Start).Round(time.Millisecond).Seconds()
	return p, nil
}

func newDesign(ctx context.Context, e *engine.Engine, h *History, o Options) (*design, error) {
	limits, err := newLimits(h, &o)
	if err != nil {
		return nil, err
	}
	if o.Start.IsZero() {
		o.Start = time.Now()
	}
	if o.Solve.Time == 0 && o.Solve.Effort == 0 {
		o.Solve.Time = DefaultTime
	}
	// Sizes from a handful of orders would be of no use, so a long read still leaves half of the time.
	left := max(o.Solve.Time-time.Since(o.Start), o.Solve.Time/2)
	o.Solve.Threads = cmp.Or(o.Solve.Threads, runtime.GOMAXPROCS(0))
	d := &design{
		ctx: ctx, engine: e, history: h, options: o, limits: limits, begun: time.Now(), left: left,
		random: rand.New(rand.NewPCG(uint64(o.Solve.Seed), 0)), today: map[*order]shipment{},
	}
	d.sequence = h.shuffled(d.random)
	return d, nil
}

// findSizes alternates between finding layouts that suit the sizes so far, and choosing again.
func (d *design) findSizes(end time.Time) (chosen []*carton, bound *Bound) {
	start := time.Now()
	d.findSmallestBoxes(partWay(start, end, 0.3))
	for round := 0; ; round++ {
		// A round that the clock cuts short still leaves time to choose.
		now := time.Now()
		last := round == rounds || d.isOver(partWay(start, end, 0.75))
		until := end
		if !last {
			until = partWay(now, end, 0.15)
		}
		s := d.newSearch(until)
		chosen = s.choose(chosen)
		if last {
			return s.finish(chosen)
		}
		d.probe(chosen, round, partWay(time.Now(), end, 0.5))
	}
}

// deadline returns when a share of the time that reading has left is over, or zero if there is no limit.
func (d *design) deadline(share float64) time.Time {
	if d.options.Solve.Time == 0 {
		return time.Time{}
	}
	return partWay(d.begun, d.begun.Add(d.left), share)
}

func partWay(start, end time.Time, share float64) time.Time {
	if end.IsZero() {
		return end
	}
	return start.Add(time.Duration(share * float64(end.Sub(start))))
}

func (d *design) isOver(deadline time.Time) bool {
	return d.ctx.Err() != nil || !deadline.IsZero() && !time.Now().Before(deadline)
}

func (d *design) progress(phase string, done, total int) {
	if d.options.Progress != nil {
		d.options.Progress(phase, done, total)
	}
}

var errInterrupted = errors.New("interrupted before the first order was packed")
