package blocksearch

import "github.com/cubage/cubage/plugins/internal/rules"

// addFixed gives a state the spaces that the obstacles and the fixed pieces leave.
//
// Setting the fixed blocks down one by one would lose the top of any that stands in a space too small
// for the pieces in stock. So all free spaces are found first, and then cut down to the tops that carry.
func (w *worker) addFixed(s *state, task *Task, obstacles []rules.Obstacle) {
	weight, volume := w.rules.FixedCargo()
	s.payload, s.spareVolume = s.payload-weight, s.spareVolume.Sub(volume)

	catalog, loader := *w.Catalog, *w.Loader
	catalog.atRest, loader.Catalog = false, &catalog
	cutter := &worker{Loader: &loader, container: w.container, clips: halfSpaces()}
	bar := func(r rules.Region) {
		if c, inside := w.container.clip(r); inside {
			cutter.cut(s, &c)
			w.work += 100 + 50*int64(len(cutter.entered)) + 3*int64(len(s.spaces))
		}
	}
	for _, r := range task.Closed {
		bar(rules.Region{Low: w.reduce(r.Low), High: w.reduce(r.High)})
	}
	type carrier struct {
		rules.Region
		top rules.Rect
	}
	var carriers []carrier
	for _, o := range obstacles {
		bar(o.Region)
		carriers = append(carriers, carrier{o.Region, o.Top()})
	}
	for _, p := range w.rules.Fixed() {
		// A piece that touched it from below would come to carry it.
		taken := p.Region
		taken.Low[axisZ] = max(0, taken.Low[axisZ]-1)
		bar(taken)
		carriers = append(carriers, carrier{p.Region, p.Top()})
	}

	raised, onFloor := map[int64][]cuboid{}, s.spaces[:0]
	for _, sp := range s.spaces {
		if z := sp.low[axisZ]; z > 0 {
			raised[z] = append(raised[z], sp.cuboid)
		} else {
			onFloor = append(onFloor, sp)
		}
	}
	s.spaces = onFloor
	// Tops that are each too narrow for any piece in stock may carry one together.
	thinnest := s.thinnest
	defer func() { s.thinnest = thinnest }()
	s.thinnest[axisX], s.thinnest[axisY] = 1, 1
	for _, c := range carriers {
		if body, inside := w.container.clip(c.Region); inside {
			w.addSurface(s, &body)
			w.addSpacesOver(s, raised[c.High[axisZ]], c.High[axisZ], c.top)
		}
	}
}

// clip returns the part of a region that is in the container, and whether there is one.
func (h *container) clip(r rules.Region) (cuboid, bool) {
	c := cuboid{low: r.Low}
	for a := range 3 {
		c.high[a] = min(r.High[a], h.size[a])
		if c.low[a] >= c.high[a] {
			return c, false
		}
	}
	c.tag = h.tagOf(&c.low, &c.high)
	return c, true
}
