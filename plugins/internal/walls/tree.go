package walls

import (
	"math"

	"github.com/cubage/cubage/engine/model"
)

const (
	leafSize = 24
	// patience is how many leaves a search opens once it has a candidate.
	patience = 16
)

// shape is an item in one orientation.
type shape struct {
	size     model.Size
	weight   int64
	priority float32
	item     int32
}

// node bounds a range of shapes. Its children, if any, are nodes child and child+1.
type node struct {
	low, high  model.Size
	lightest   int64
	priority   float32 // the highest
	fragility  int32   // the highest
	child      int32
	start, end int32
	barredFrom int32 // the number of a load that may take none of its shapes
}

// tree is a k-d tree of shapes. One whose item is used up is dropped when a search meets it.
type tree struct {
	shapes    []shape
	nodes     []node
	fragility []int32 // by item, as the rules give it; nil where no base refuses any
}

func (t *tree) build() {
	t.nodes = append(t.nodes[:0], node{end: int32(len(t.shapes))})
	t.split(0)
}

func (t *tree) split(at int32) {
	n := &t.nodes[at]
	t.fitLeaf(n)
	shapes := t.shapes[n.start:n.end]
	if len(shapes) <= leafSize {
		return
	}
	axis := 0
	for a := range n.low {
		if n.high[a]-n.low[a] > n.high[axis]-n.low[axis] {
			axis = a
		}
	}
	below := len(shapes) / 2
	if n.low[axis] < n.high[axis] {
		below = partition(shapes, axis, (n.low[axis]+n.high[axis])/2)
	}
	child, middle := int32(len(t.nodes)), n.start+int32(below)
	n.child = child
	t.nodes = append(t.nodes, node{start: n.start, end: middle}, node{start: middle, end: n.end})
	t.split(child)
	t.split(child + 1)
}

// partition moves the shapes whose side is at most limit to the front, and counts them.
func partition(shapes []shape, axis int, limit int64) (below int) {
	for i := range shapes {
		// Always swapping is quicker than a branch that cannot be predicted.
		step := int(uint64(shapes[i].size[axis]-limit-1) >> 63)
		shapes[i], shapes[below] = shapes[below], shapes[i]
		below += step
	}
	return below
}

func (t *tree) fitLeaf(n *node) {
	var x0, y0, z0, lightest int64 = math.MaxInt64, math.MaxInt64, math.MaxInt64, math.MaxInt64
	var x1, y1, z1 int64
	priority := float32(-math.MaxFloat32)
	shapes := t.shapes[n.start:n.end]
	for i := range shapes {
		s := &shapes[i]
		x0, y0, z0 = min(x0, s.size[0]), min(y0, s.size[1]), min(z0, s.size[2])
		x1, y1, z1 = max(x1, s.size[0]), max(y1, s.size[1]), max(z1, s.size[2])
		lightest = min(lightest, s.weight)
		if s.priority > priority {
			priority = s.priority
		}
	}
	n.fragility = math.MaxInt32
	if t.fragility != nil {
		n.fragility = math.MinInt32
		for i := range shapes {
			n.fragility = max(n.fragility, t.fragility[shapes[i].item])
		}
	}
	n.low, n.high, n.lightest, n.priority = model.Size{x0, y0, z0}, model.Size{x1, y1, z1}, lightest, priority
}

func (t *tree) fitParent(n *node) {
	a, b := &t.nodes[n.child], &t.nodes[n.child+1]
	for axis := range n.low {
		n.low[axis], n.high[axis] = min(a.low[axis], b.low[axis]), max(a.high[axis], b.high[axis])
	}
	n.lightest, n.priority, n.fragility = min(a.lightest, b.lightest), max(a.priority, b.priority), max(a.fragility, b.fragility)
}

// search improves on the query's choice by branch and bound, and reports whether the node shrank.
func (t *tree) search(q *query, at int32) (shrank bool) {
	n := &t.nodes[at]
	if n.child == 0 {
		return t.searchLeaf(q, n)
	}
	first, second := n.child, n.child+1
	high, low := q.bound(&t.nodes[first]), q.bound(&t.nodes[second])
	if low > high {
		first, second, high, low = second, first, low, high
	}
	if high > q.score {
		shrank = t.search(q, first)
	}
	if low > q.score && q.patience > 0 && t.search(q, second) {
		shrank = true
	}
	if shrank {
		t.fitParent(n)
	}
	if q.contents != nil && q.barred(&t.nodes[first]) && q.barred(&t.nodes[second]) {
		n.barredFrom = q.loads
	}
	return shrank
}

func (t *tree) searchLeaf(q *query, n *node) (shrank bool) {
	for i := n.start; i < n.end; i++ {
		s := &t.shapes[i]
		if q.left[s.item] == 0 {
			n.end--
			*s, shrank = t.shapes[n.end], true
			i--
		} else if float64(s.priority) > q.score && q.fits(&s.size, s.weight) && q.available(s.item) > 0 {
			q.consider(s, &s.size, 1, float64(s.priority))
		}
	}
	if q.contents != nil {
		q.markIfBarred(n, t.shapes[n.start:n.end])
	}
	if q.score > noScore {
		q.patience--
	}
	if shrank {
		t.fitLeaf(n)
	}
	return shrank
}
