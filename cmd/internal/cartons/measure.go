package cartons

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"time"
)

// maxExamples is how many of the orders that no longer fit are named.
const maxExamples = 10

// measure packs the orders into both catalogues. It starts at the end of the sequence, so if the
// time is too short for all, it takes those first that the sizes were not chosen on.
func (d *design) measure(p *Proposal, deadline time.Time) error {
	sequence := slices.Clone(d.sequence)
	slices.Reverse(sequence)
	catalogue := p.Catalogue()
	today, proposed := maps.Clone(d.today), map[*order]shipment{}
	var tasks []task
	for _, o := range distinct(sequence, len(sequence)) {
		tasks = append(tasks, func(ctx context.Context) func() error {
			before, known := d.today[o]
			if !known {
				before = shipmentOf(d.pack(ctx, o, nil))
			}
			after := shipmentOf(d.pack(ctx, o, catalogue))
			return func() error {
				today[o], proposed[o] = before, after
				return nil
			}
		})
	}
	if err := d.runTasks("packing the orders into the proposed cartons", tasks, deadline); err != nil {
		return err
	}
	var failures []error
	for _, o := range sequence {
		after, measured := proposed[o]
		if !measured {
			break
		}
		p.count(o, today[o], after)
		if err := cmp.Or(today[o].err, after.err); err != nil {
			failures = append(failures, err)
		}
	}
	if failures != nil {
		d.warn("the engine gave no plan for %s, counted as not fitting; for example %v", plural(len(failures), "order"), failures[0])
	}
	for _, t := range []*Totals{&p.Today, &p.Proposed} {
		if t.Volume > 0 {
			t.Volume, t.Void = rounded(t.Volume), rounded(max(0, 1-rounded(t.cargo)/rounded(t.Volume)))
		}
	}
	if p.Today.Volume > 0 {
		p.Saving = rounded(1 - p.Proposed.Volume/p.Today.Volume)
	}
	return nil
}

func (p *Proposal) count(o *order, before, after shipment) {
	p.Measured++
	if !before.complete {
		p.Today.Unfit++
	}
	if !after.complete {
		p.Proposed.Unfit++
	}
	if before.complete && !after.complete {
		p.NoLongerFit++
		if len(p.Examples) < maxExamples && !slices.Contains(p.Examples, o.problem.Name) {
			p.Examples = append(p.Examples, o.problem.Name)
		}
	}
	if !before.complete || !after.complete {
		return
	}
	p.Today.add(before)
	p.Proposed.add(after)
	for _, id := range after.cartons {
		p.Cartons[slices.IndexFunc(p.Cartons, func(c Carton) bool { return c.ID == id })].Parcels++
	}
}

func (t *Totals) add(s shipment) {
	t.Parcels += len(s.cartons)
	t.Volume += s.volume
	t.cargo += s.cargo
}
