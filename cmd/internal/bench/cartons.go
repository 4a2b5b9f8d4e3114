package bench

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/cubage/cubage/cmd/internal/cartons"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
)

// cartonSaving is the least share of the carton volume that designed cartons must save.
const cartonSaving = 0.30

func init() {
	register(set{name: "cartons", about: "as many cartons as the bookshop has, designed on half of its orders and measured on the other half",
		figure: containers, second: cartonVolume, load: loadBookshop(model.RotateAny, 4, nil), time: time.Minute, threads: 2, whole: designCartons})
}

var cartonVolume = figure{"carton volume", true, 0, func(s *model.Solution, _ model.Decimal) (volume float64) {
	for _, c := range s.Containers {
		volume += c.Length.Float64() * c.Width.Float64() * c.Height.Float64()
	}
	return volume
}}

// designCartons lets each half have its turn as the history.
func designCartons(ctx context.Context, r *runner, p *part, options engine.Options) error {
	middle := len(p.instances) / 2
	if middle == 0 {
		return errors.New("the set cartons needs at least two orders")
	}
	first, second := p.instances[:middle], p.instances[middle:]
	fmt.Fprintln(r.out, "designed on the first half, measured on the second:")
	errFirst := designAndMeasure(ctx, r, &p.set, first, second, options)
	fmt.Fprintln(r.out, "designed on the second half, measured on the first:")
	return errors.Join(errFirst, designAndMeasure(ctx, r, &p.set, second, first, options))
}

func designAndMeasure(ctx context.Context, r *runner, s *set, seen, heldOut []instance, options engine.Options) error {
	start := time.Now()
	var history cartons.History
	var today []model.Container
	for _, in := range seen {
		problem, _ := in.build()
		today = problem.Containers
		if err := history.Add(problem); err != nil {
			return err
		}
	}
	proposal, err := cartons.Propose(ctx, r.engine, &history, cartons.Options{Count: len(today), Solve: options, Start: start})
	if err != nil {
		return err
	}
	took := time.Since(start)
	for _, c := range proposal.Cartons {
		fmt.Fprintf(r.out, "  %s (%s)\n", c.ID, c.Source)
	}
	fmt.Fprintf(r.out, "  in %.1f s, on %d orders; there %.1f %% less volume, in %d parcels for %d\n",
		took.Seconds(), proposal.Sampled, 100*proposal.Saving, proposal.Proposed.Parcels, proposal.Today.Parcels)
	if b := proposal.Bound; b != nil {
		fmt.Fprintf(r.out, "  %.1f %% above the bound of %s over %d candidates\n", 100*(b.Chosen/b.Volume-1), b.LPBackend, b.Candidates)
	}
	before, errBefore := packInto(ctx, r, s, heldOut, today, options)
	after, errAfter := packInto(ctx, r, s, heldOut, proposal.Catalogue(), options)
	if err := cmp.Or(errBefore, errAfter); err != nil {
		return err
	}
	saving := 1 - after.second/before.second
	fmt.Fprintf(r.out, "  on the %d other orders %.1f %% less volume, in %.0f parcels for %.0f\n\n", after.passed, 100*saving, after.figure, before.figure)
	if saving < cartonSaving || after.figure > before.figure || options.Time > 0 && took > options.Time {
		return fmt.Errorf("the target is %.0f %% less volume in no more parcels, within the time limit", 100*cartonSaving)
	}
	return nil
}

// packInto packs each order into the catalogue, as the set bookshop does but by effort, and adds up.
func packInto(ctx context.Context, r *runner, s *set, orders []instance, catalogue []model.Container, options engine.Options) (tally, error) {
	p := part{set: *s}
	for _, in := range orders {
		problem, _ := in.build()
		changed := *problem
		changed.Containers = catalogue
		in.build = given(&changed, model.Decimal{})
		p.instances = append(p.instances, in)
	}
	jobs := options.Threads
	options.Time, options.Effort, options.Threads = 0, cmp.Or(options.Effort, 500), 1
	results := r.runAll(ctx, &p, options, jobs)
	if err := ctx.Err(); err != nil {
		return tally{}, err
	}
	t := tallyOf(results, func(*result) bool { return true })
	if t.failed > 0 {
		return t, fmt.Errorf("%d of the orders failed", t.failed)
	}
	return t, nil
}
