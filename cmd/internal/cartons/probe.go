package cartons

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/cubage/cubage/engine/model"
)

const (
	// layoutEffort is for the search for one layout.
	layoutEffort = 10
	// A parcel is tried on a size's footprint if it has at most so many times the size's volume.
	maxOverfill = 1.5
	// denseEnough is the fill at which a layout is not worth another search on the same footprint.
	denseEnough = 0.9
	// footprintsPerRound is how many sizes a parcel is tried on in one round.
	footprintsPerRound = 2
	// largeShare is the share of the orders, the largest, that are also split over smaller cartons.
	largeShare = 0.05
	// smallerShare is the volume of those cartons, over that of the order's carton so far.
	smallerShare = 0.65
)

// findSmallestBoxes gives each order a compact layout.
func (d *design) findSmallestBoxes(deadline time.Time) {
	var tasks []task
	for _, m := range d.demands {
		if m.order != nil && !m.whole.isOnePiece() {
			tasks = append(tasks, d.layoutTask(m.whole, model.BoundingBox, containerOf(d.limits.maxSize)))
		}
	}
	_ = d.runTasks("finding the smallest box for each order", tasks, deadline) // these tasks keep no error
}

// probe looks for the layouts and splits that would let the chosen sizes, or sizes near them, do better.
func (d *design) probe(chosen []*carton, round int, deadline time.Time) {
	if len(chosen) == 0 {
		return
	}
	chosen = byVolume(chosen)
	var catalogue []model.Container
	for _, c := range chosen {
		catalogue = append(catalogue, c.plain(c.size))
	}
	// Large orders come first, since they weigh the most if the time runs out.
	demands := slices.Clone(d.demands)
	slices.SortStableFunc(demands, func(a, b *demand) int { return cmp.Compare(b.count*b.whole.volume, a.count*a.whole.volume) })
	large := d.largeVolume()
	volumes := d.smallestVolumes(chosen)
	var urgent, tasks []task
	for _, m := range demands {
		if m.order == nil {
			continue
		}
		parcels, _ := m.ship(volumes.of)
		switch {
		case len(parcels) != 1:
			urgent = append(urgent, d.splitTask(m, catalogue))
			parcels = append(slices.Clone(parcels), m.whole)
		case m.whole.volume >= large:
			tasks = append(tasks, d.smallerSplitTasks(m, chosen)...)
		}
		for _, p := range parcels {
			tasks = append(tasks, d.footprintTasks(p, chosen, round)...)
		}
	}
	phase := fmt.Sprintf("round %d of %d: trying orders in the sizes so far", round+1, rounds)
	_ = d.runTasks(phase, append(urgent, tasks...), deadline) // these tasks keep no error
}

// largeVolume is that from which an order is among the largest.
func (d *design) largeVolume() float64 {
	var volumes []float64
	for _, m := range d.demands {
		volumes = append(volumes, m.whole.volume)
	}
	slices.Sort(volumes)
	return volumes[int((1-largeShare)*float64(len(volumes)))]
}

// footprintTasks pack a parcel on two sides of a size, with the third left open: on the smallest size
// that takes it, and on those just below. Each round opens another side, the shortest first.
func (d *design) footprintTasks(p *parcel, chosen []*carton, round int) (tasks []task) {
	if p.isOnePiece() {
		return nil
	}
	if taker := slices.IndexFunc(chosen, func(c *carton) bool { return c.takes[p.index] }); taker >= 0 {
		chosen = chosen[:taker+1]
	}
	for _, c := range slices.Backward(chosen) {
		open := shortestFirst(c.size)[[...]int{0, 0, 2, 1}[round%4]]
		footprint := c.size
		footprint[open] = 0
		dense := c.size
		dense[open] = int64(float64(dense[open]) * min(p.volume/c.volume, maxOverfill) / denseEnough)
		hopeless := p.weight > c.payload || p.volume > maxOverfill*c.volume || !p.eachPieceFits(footprint)
		if hopeless || len(tasks) == footprintsPerRound || slices.Contains(p.probed, footprint) || p.hasLayoutWithin(p.freedom.turn(dense)) {
			continue
		}
		p.probed = append(p.probed, footprint)
		container := containerOf(footprint)
		*[...]*model.Decimal{&container.Length, &container.Width, &container.Height}[open] = model.Decimal{}
		tasks = append(tasks, d.layoutTask(p, model.Strip, container))
	}
	return tasks
}

// smallerSplitTasks spread an order over cartons that are smaller than its own. Without such
// splits, the largest size could never shrink.
func (d *design) smallerSplitTasks(m *demand, chosen []*carton) []task {
	c := chosen[slices.IndexFunc(chosen, func(c *carton) bool { return c.takes[m.whole.index] })]
	for _, axis := range shortestFirst(c.size) {
		smaller := c.size
		smaller[axis] = d.limits.roundUp(int64(smallerShare * float64(smaller[axis])))
		if m.whole.eachPieceFits(smaller) {
			return []task{d.splitTask(m, []model.Container{c.plain(smaller)})}
		}
	}
	return nil
}

func (p *parcel) isOnePiece() bool {
	pieces := 0
	for _, n := range p.counts {
		pieces += n
	}
	return pieces == 1
}

// layoutTask finds nothing if the engine refuses or fails, as it does for a rule that needs a closed
// container. The parcel still has the layouts from packing its order into cartons.
func (d *design) layoutTask(p *parcel, objective model.Objective, container model.Container) task {
	return func(ctx context.Context) func() error {
		options := d.orderOptions()
		options.Algorithm, options.Effort = "search", layoutEffort
		s, err := d.engine.Solve(ctx, p.problem(objective, container), options)
		return func() error {
			if err == nil && s.Status != model.Partial && len(s.Containers) == 1 {
				p.addLayout(&s.Containers[0])
			}
			return nil
		}
	}
}

// splitTask leaves an error to the measurement, which packs the order in the same way.
func (d *design) splitTask(m *demand, catalogue []model.Container) task {
	return func(ctx context.Context) func() error {
		s, err := d.pack(ctx, m.order, catalogue)
		return func() error {
			if err == nil && s.Status != model.Partial {
				d.learn(m, s)
			}
			return nil
		}
	}
}
