package cartons

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"time"

	"github.com/cubage/cubage/cmd/internal/ordered"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
)

const (
	// orderEffort is for packing an order into a catalogue. It is about 50 ms, of which most orders need 2.
	orderEffort = 500
	// orderShare is the most of the time limit that one order may take.
	orderShare = 0.01
)

// shipment is how one order is sent.
type shipment struct {
	complete      bool
	err           error    // why the engine gave no plan, if it gave none
	cartons       []string // their ids
	volume, cargo float64
}

func shipmentOf(s *model.Solution, err error) shipment {
	if err != nil {
		return shipment{err: err}
	}
	sent := shipment{complete: s.Status != model.Partial}
	for i := range s.Containers {
		c := &s.Containers[i]
		sent.cartons = append(sent.cartons, c.ID)
		sent.volume += volumeOf(sizeOf(c.Length, c.Width, c.Height))
		for j := range c.Placements {
			b := &c.Placements[j]
			sent.cargo += volumeOf(sizeOf(b.Length, b.Width, b.Height))
		}
	}
	return sent
}

// orderOptions are those for packing an order into a catalogue.
func (d *design) orderOptions() engine.Options {
	options := d.options.Solve
	options.Threads, options.Effort = 1, cmp.Or(options.Effort, orderEffort)
	if options.Time > 0 {
		options.Time = max(50*time.Millisecond, time.Duration(orderShare*float64(options.Time)))
	}
	return options
}

// pack packs an order into a catalogue, or into its own cartons if that is nil.
func (d *design) pack(ctx context.Context, o *order, catalogue []model.Container) (*model.Solution, error) {
	p := *o.problem
	if catalogue != nil {
		p.Containers = catalogue
	}
	s, err := d.engine.Solve(ctx, &p, d.orderOptions())
	if err != nil {
		return nil, fmt.Errorf("order %s: %w", p.Name, err)
	}
	return s, nil
}

// task is work for the engine. It runs beside other tasks, and returns a function that
// keeps its result. Those functions run one at a time.
type task func(context.Context) (keep func() error)

// runTasks runs tasks on all cores until the deadline, and keeps their results in order, so that
// nothing depends on the number of cores. The first task for each core runs even past the
// deadline. What an interrupt cuts short is not kept.
func (d *design) runTasks(phase string, tasks []task, deadline time.Time) error {
	cores, started, done := d.options.Solve.Threads, 0, 0
	err := ordered.Stream[task, func() error]{
		Workers: cores,
		Ahead:   cores * ordered.PerCore,
		Next: func() (task, error) {
			if started == len(tasks) || started >= cores && d.isOver(deadline) {
				return nil, io.EOF
			}
			started++
			return tasks[started-1], nil
		},
		Work: func(ctx context.Context, t task) func() error { return t(ctx) },
		Emit: func(keep func() error) error {
			if err := d.ctx.Err(); err != nil {
				return err
			}
			done++
			d.progress(phase, done, len(tasks))
			return keep()
		},
		Idle: func() {},
	}.Run(d.ctx)
	if d.ctx.Err() != nil {
		return nil
	}
	return err
}

// sample packs the start of the sequence into today's cartons, and makes demands of the orders that fit.
func (d *design) sample(deadline time.Time) error {
	demands := map[*order]*demand{}
	var tasks []task
	var failure error
	for _, o := range distinct(d.sequence, maxSample) {
		tasks = append(tasks, func(ctx context.Context) func() error {
			s, err := d.pack(ctx, o, nil)
			return func() error {
				sent := shipmentOf(s, err)
				d.today[o], failure = sent, cmp.Or(failure, err)
				if !sent.complete || len(sent.cartons) == 0 {
					return nil
				}
				demands[o], err = d.addDemand(o, sent)
				if err == nil {
					d.learn(demands[o], s)
				}
				return err
			}
		})
	}
	switch err := d.runTasks("packing orders into today's cartons", tasks, deadline); {
	case err != nil:
		return err
	case len(d.demands) == 0 && d.ctx.Err() != nil:
		return errInterrupted
	case len(d.demands) == 0 && failure != nil:
		return failure
	case len(d.demands) == 0:
		return model.Invalid("", "today's cartons take none of the %d orders tried, so there is nothing to compare with; check the units of both", len(d.today))
	}
	for _, o := range d.sequence {
		if _, packed := d.today[o]; !packed {
			break
		}
		d.sampled++
		if demands[o] != nil {
			demands[o].count++
		}
	}
	if len(d.today) < min(len(tasks), maxSample/10) && d.ctx.Err() == nil {
		d.warn("there was time to choose the sizes on only %d of the orders; give a longer --time", d.sampled)
	}
	for _, p := range d.history.awkward {
		d.addPieceDemand(p)
	}
	return nil
}

// distinct returns the first orders of a sequence, without repeats.
func distinct(sequence []*order, limit int) (orders []*order) {
	seen := map[*order]bool{}
	for _, o := range sequence {
		if !seen[o] && len(orders) < limit {
			seen[o], orders = true, append(orders, o)
		}
	}
	return orders
}

func (d *design) warn(format string, args ...any) {
	d.warnings = append(d.warnings, fmt.Sprintf(format, args...))
}
