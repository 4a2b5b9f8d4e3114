package groups

import "math"

// queue holds lots in the order in which they are offered, and finds the next one that is small and light enough.
type queue struct {
	*Cargo
	lots   []Lot
	place  map[int]int  // by unit
	least  [][2]float64 // a binary tree over the lots, with the least volume and weight below each node
	groups int          // that are left
}

func (c *Cargo) newQueue(lots []Lot) *queue {
	leaves := 1
	for leaves < len(lots) {
		leaves *= 2
	}
	q := &queue{Cargo: c, lots: lots, place: make(map[int]int, len(lots)), least: make([][2]float64, 2*leaves)}
	for node := len(q.least) - 1; node > 0; node-- {
		q.update(node)
	}
	for k, l := range lots {
		q.place[l.Unit] = k
		if c.Units[l.Unit].Grouped {
			q.groups++
		}
	}
	return q
}

func (q *queue) update(node int) {
	switch k := node - len(q.least)/2; {
	case k < 0:
		a, b := q.least[2*node], q.least[2*node+1]
		q.least[node] = [2]float64{min(a[0], b[0]), min(a[1], b[1])}
	case k < len(q.lots) && q.lots[k].Count > 0:
		u := &q.Units[q.lots[k].Unit]
		q.least[node] = [2]float64{u.Volume, u.Weight}
	default:
		q.least[node] = [2]float64{math.Inf(1), math.Inf(1)}
	}
}

func (q *queue) take(l Lot) {
	k := q.place[l.Unit]
	q.lots[k].Count -= l.Count
	if q.Units[l.Unit].Grouped {
		q.groups--
	}
	for node := k + len(q.least)/2; node > 0; node /= 2 {
		q.update(node)
	}
}

// next returns the first place from one on whose unit is within a volume and a weight, or -1.
// It may miss one, since it gives up after a number of steps.
func (q *queue) next(from int, volume, weight float64) int {
	if from >= len(q.lots) {
		return -1
	}
	const maxSteps = 256
	leaves := len(q.least) / 2
	volume = min(volume, math.MaxFloat64)
	for node, step := from+leaves, 0; step < maxSteps; step++ {
		if least := q.least[node]; least[0] <= volume && least[1] <= weight {
			if node >= leaves {
				return node - leaves
			}
			node *= 2
			continue
		}
		for node%2 == 1 {
			node /= 2
		}
		if node == 0 {
			break
		}
		node++
	}
	return -1
}
