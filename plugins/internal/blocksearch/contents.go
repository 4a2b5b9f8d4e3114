package blocksearch

import "github.com/cubage/cubage/engine/model"

// mayCombine reports whether the pieces of two blocks may be in one load.
func (c *Catalog) mayCombine(a, b *block) bool {
	segregated := c.rules.Classes() > 0
	for _, x := range a.needs {
		for _, y := range b.needs {
			if x.item == y.item && int(x.count+y.count) > c.rules.MostPerLoad(int(x.item)) || segregated && c.rules.Apart(int(x.item), int(y.item)) {
				return false
			}
		}
	}
	return true
}

// measureVolumes notes the exact volume of each ranked block, for max_fill.
func (l *Loader) measureVolumes() {
	l.volumes = make([]model.Uint128, len(l.order))
	for rank, b := range l.order {
		for _, n := range l.blocks[b].needs {
			l.volumes[rank] = l.volumes[rank].Add(l.items[n.item].Size.Volume().Mul(int64(n.count)))
		}
		if rank == 0 || l.volumes[rank].Cmp(l.leastVolume) < 0 {
			l.leastVolume = l.volumes[rank]
		}
	}
}

// withinFill reports whether max_fill leaves room for a block.
func (l *Loader) withinFill(s *state, rank int32) bool {
	return l.volumes == nil || l.volumes[rank].Cmp(s.spareVolume) <= 0
}

// addContents takes from a state what a block that has just been placed rules out.
func (w *worker) addContents(s *state, rank int32) {
	if w.volumes != nil {
		s.spareVolume = s.spareVolume.Sub(w.volumes[rank])
		if s.spareVolume.Cmp(w.leastVolume) < 0 {
			s.spaces = s.spaces[:0]
		}
	}
	b := &w.cargo[rank]
	for _, n := range w.needs[b.from:b.to] {
		if class := w.rules.Class(int(n.item)); class > 0 && !s.classes[class] {
			s.classes[class] = true
			w.retireExcluded(s, class)
		}
	}
}

// retireExcluded empties the stock of the items that must stay apart from a class.
func (w *worker) retireExcluded(s *state, class int32) {
	for _, other := range w.rules.Excluded(class) {
		for _, item := range w.rules.Members(other) {
			if s.stock[item] > 0 {
				w.take(s, need{item, s.stock[item]})
				w.work += 30
			}
		}
	}
}
