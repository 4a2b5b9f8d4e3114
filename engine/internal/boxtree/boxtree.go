// Package boxtree is a bounding volume hierarchy over placed boxes. Each box has a
// key, and searches skip subtrees whose keys are too low. It serves settling and
// verification; no algorithm can import it.
package boxtree

import (
	"slices"
	"sync"

	"github.com/cubage/cubage/engine/model"
)

const leafSize = 8

// Region is the cuboid from Low up to, but not including, High.
type Region struct{ Low, High model.Size }

// Of returns the region that a box takes.
func Of(b *model.Box) Region { return Region{b.Pos, b.End()} }

// meets takes one branch in place of six, which a processor could not predict.
func (r *Region) meets(s *Region) bool {
	return less(r.Low[0], s.High[0])&less(s.Low[0], r.High[0])&
		less(r.Low[1], s.High[1])&less(s.Low[1], r.High[1])&
		less(r.Low[2], s.High[2])&less(s.Low[2], r.High[2]) != 0
}

func less(a, b int64) (one uint8) {
	if a < b {
		one = 1
	}
	return one
}

// Footprint returns the area that r and s share when seen from above. They must share some.
func (r *Region) Footprint(s *Region) model.Uint128 {
	return model.Product(min(r.High[0], s.High[0])-max(r.Low[0], s.Low[0]), min(r.High[1], s.High[1])-max(r.Low[1], s.Low[1]))
}

func (r *Region) coordinate(c int) int64 {
	if c < 3 {
		return r.Low[c]
	}
	return r.High[c-3]
}

type entry struct {
	Region
	key int64 // of a node: the highest under it
	box int
}

// Tree holds boxes by their index. Node n has the children 2n and 2n+1, which halve its entries.
type Tree struct {
	nodes, entries []entry
	slot           []int // of each box in entries
}

// WithObstacles returns the pieces followed by a container's obstacles, whose Item is -1.
// Without obstacles it is the same slice.
func WithObstacles(boxes []model.Box, c *model.ContainerType) []model.Box {
	all := boxes[:len(boxes):len(boxes)]
	for _, o := range c.ObstacleList() {
		all = append(all, model.Box{Item: -1, Pos: o.Pos, Size: o.Size})
	}
	return all
}

// New builds a tree in which every key is 0.
func New(boxes []model.Box) *Tree {
	size := 2
	for n := len(boxes); n > leafSize; n = (n + 1) / 2 {
		size *= 2
	}
	t := released.Get().(*Tree)
	t.nodes, t.entries, t.slot = resized(t.nodes, size), resized(t.entries, len(boxes)), resized(t.slot, len(boxes))
	clear(t.nodes)
	for i := range boxes {
		t.entries[i] = entry{Region: Of(&boxes[i]), box: i}
	}
	if len(boxes) > 0 {
		t.build(1, t.entries)
	}
	for i := range t.entries {
		t.slot[t.entries[i].box] = i
	}
	return t
}

var released = sync.Pool{New: func() any { return new(Tree) }}

// Release lets a later tree use the memory of this one, which must not be used again.
func (t *Tree) Release() { released.Put(t) }

func resized[T any](list []T, n int) []T { return slices.Grow(list[:0], n)[:n] }

// build splits on the corner coordinate that spreads over the most box lengths.
// Taking both corners parts long boxes from short ones that start at the same wall.
func (t *Tree) build(node int, entries []entry) {
	least, most := entries[0].Region, entries[0].Region
	var length [3]float64
	for a := range 3 {
		// One axis at a time keeps the running values in registers.
		low0, low1, high0, high1, sum := least.Low[a], most.Low[a], least.High[a], most.High[a], 0.0
		for i := range entries {
			low, high := entries[i].Low[a], entries[i].High[a]
			low0, low1, high0, high1 = min(low0, low), max(low1, low), min(high0, high), max(high1, high)
			sum += float64(high - low)
		}
		least.Low[a], most.Low[a], least.High[a], most.High[a], length[a] = low0, low1, high0, high1, sum
	}
	t.nodes[node].Region = Region{least.Low, most.High}
	if len(entries) <= leafSize {
		return
	}
	split, widest := 0, 0.0
	for c := range 6 {
		if spread := float64(most.coordinate(c)-least.coordinate(c)) / length[c%3]; spread > widest {
			split, widest = c, spread
		}
	}
	half := len(entries) / 2
	partition(entries, half, split)
	t.build(2*node, entries[:half])
	t.build(2*node+1, entries[half:])
}

// partition moves the k entries that are lowest in coordinate c to the front.
func partition(entries []entry, k, c int) {
	random := uint64(len(entries))
	for lo, hi := 0, len(entries)-1; lo < hi; {
		random = random*6364136223846793005 + 1442695040888963407
		pivot := entries[lo+int(random>>33)%(hi-lo+1)].coordinate(c)
		i, j := lo, hi
		for i <= j {
			for entries[i].coordinate(c) < pivot {
				i++
			}
			for entries[j].coordinate(c) > pivot {
				j--
			}
			if i <= j {
				entries[i], entries[j] = entries[j], entries[i]
				i, j = i+1, j-1
			}
		}
		switch {
		case k <= j:
			hi = j
		case k >= i:
			lo = i
		default:
			return
		}
	}
}

// Key returns the key of a box.
func (t *Tree) Key(box int) int64 { return t.entries[t.slot[box]].key }

// Raise sets the key of a box, which must not fall.
func (t *Tree) Raise(box int, key int64) {
	slot := t.slot[box]
	t.entries[slot].key = key
	for node, n := 1, len(t.entries); ; {
		t.nodes[node].key = max(t.nodes[node].key, key)
		switch half := n / 2; {
		case n <= leafSize:
			return
		case slot < half:
			node, n = 2*node, half
		default:
			node, n, slot = 2*node+1, n-half, slot-half
		}
	}
}

// Clear sets the key of a box back to 0.
func (t *Tree) Clear(box int) {
	t.entries[t.slot[box]].key = 0
	t.refresh(1, t.entries, t.slot[box])
}

// refresh recomputes the keys of the nodes above a slot.
func (t *Tree) refresh(node int, entries []entry, slot int) {
	n, half := &t.nodes[node], len(entries)/2
	switch {
	case len(entries) <= leafSize:
		n.key = 0
		for i := range entries {
			n.key = max(n.key, entries[i].key)
		}
		return
	case slot < half:
		t.refresh(2*node, entries[:half], slot)
	default:
		t.refresh(2*node+1, entries[half:], slot-half)
	}
	n.key = max(t.nodes[2*node].key, t.nodes[2*node+1].key)
}

// Reset sets every key back to 0.
func (t *Tree) Reset() {
	for i := range t.entries {
		t.entries[i].key = 0
	}
	for i := range t.nodes {
		t.nodes[i].key = 0
	}
}

// Search visits the boxes that meet r and have a key of at least floor, higher keys tending
// to come first. The visitor returns the floor from then on, so it can raise it or end the search.
func (t *Tree) Search(r Region, floor int64, visit func(box int, key int64) int64) {
	t.search(1, t.entries, &r, floor, visit)
}

func (t *Tree) search(node int, entries []entry, r *Region, floor int64, visit func(int, int64) int64) int64 {
	if n := &t.nodes[node]; n.key < floor || !n.meets(r) {
		return floor
	}
	if len(entries) <= leafSize {
		for i := range entries {
			if e := &entries[i]; e.key >= floor && e.meets(r) {
				floor = visit(e.box, e.key)
			}
		}
		return floor
	}
	half := len(entries) / 2
	if t.nodes[2*node].key >= t.nodes[2*node+1].key {
		return t.search(2*node+1, entries[half:], r, t.search(2*node, entries[:half], r, floor, visit), visit)
	}
	return t.search(2*node, entries[:half], r, t.search(2*node+1, entries[half:], r, floor, visit), visit)
}
