package settle

import (
	"cmp"
	"math"
	"slices"
	"sync"

	"github.com/cubage/cubage/engine/internal/boxtree"
	"github.com/cubage/cubage/engine/internal/meter"
	"github.com/cubage/cubage/engine/model"
)

// copies spares each load of a large plan a new copy of its pieces.
var copies = sync.Pool{New: func() any { return new([]model.Box) }}

// order sorts the pieces of a settled load as a crew would load them. A pallet or a carton
// grows layer by layer. Anything else grows wall by wall from the front wall to the door, the
// last stop first, and a piece comes earlier than that only because another needs it in.
func order(in *model.Instance, load *model.Load, under *carriers, work *meter.Load) {
	boxes := load.Boxes
	first, last := math.MaxInt, 0
	for i := range boxes {
		stop := in.Items[boxes[i].Item].Stop
		first, last = min(first, stop), max(last, stop)
	}
	if first == last && in.Reach == nil && in.LoadedFromAbove(load.Container) {
		slices.SortFunc(boxes, func(a, b model.Box) int {
			return cmp.Or(cmp.Compare(a.Pos[model.Z], b.Pos[model.Z]), cmp.Compare(a.Pos[model.X], b.Pos[model.X]), cmp.Compare(a.Pos[model.Y], b.Pos[model.Y]))
		})
		return
	}
	// A piece without a stop may stand anywhere, so then only position is a safe guide.
	unordered := copies.Get().(*[]model.Box)
	defer copies.Put(unordered)
	*unordered = append((*unordered)[:0], boxes...)
	l := loader{items: in.Items, boxes: *unordered, under: under, work: work, byStop: first > 0 && first < last}
	wanted := make([]int32, len(boxes))
	for i := range wanted {
		wanted[i] = int32(i)
	}
	slices.SortFunc(wanted, l.compare)
	switch {
	case in.Reach != nil:
		wanted = l.loadWithin(*in.Reach, wanted)
	case l.byStop:
		// Without a rule, half the height of a container is about as far as an arm goes.
		wanted = l.loadWithin(load.Extent()[model.Z]/2, wanted)
	default:
		// Most loads need no more than their carriers first, which takes no search.
		wanted = l.loadAll(wanted)
	}
	if l.cyclic || l.farAhead {
		wanted = l.loadWithin(model.Unlimited, wanted)
	}
	if l.cyclic {
		// Some piece is walled in whatever the order, but carriers must still come first.
		wanted = l.loadAll(wanted)
	}
	for n, i := range wanted {
		boxes[n] = l.boxes[i]
	}
}

// loader puts each piece in after those that must come before it, by a depth-first search.
// If some order keeps every piece within reach, it finds one.
type loader struct {
	items  []model.ItemType
	boxes  []model.Box
	under  *carriers
	work   *meter.Load
	byStop bool

	reach   int64
	waiting *boxtree.Tree // the pieces not yet in, by nearness; nil if only carriers must come first

	taken    []bool // by piece: it is in, or waits for those that must come before it
	order    []int32
	face     int64 // the x at which the piece whose turn it is ends
	cyclic   bool  // some pieces must each come before the other, so the order breaks a demand
	farAhead bool  // a carrier went in wholly past the face, unchecked, so it may wall a piece in
}

// nearness is the higher, the nearer to the front wall a piece ends. It is positive.
func nearness(end int64) int64 { return math.MaxInt64 - end }

func (l *loader) compare(i, j int32) int {
	a, b := &l.boxes[i], &l.boxes[j]
	if l.byStop && l.items[a.Item].Stop != l.items[b.Item].Stop {
		return l.items[b.Item].Stop - l.items[a.Item].Stop
	}
	if endA, endB := a.Pos[model.X]+a.Size[model.X], b.Pos[model.X]+b.Size[model.X]; endA != endB {
		return cmp.Compare(endA, endB)
	}
	return cmp.Or(cmp.Compare(a.Pos[model.Z], b.Pos[model.Z]), cmp.Compare(a.Pos[model.Y], b.Pos[model.Y]), int(i-j))
}

// loadWithin is loadAll for an order in which no piece is walled in or out of reach.
func (l *loader) loadWithin(reach int64, wanted []int32) []int32 {
	l.reach, l.waiting = reach, boxtree.New(l.boxes)
	for i := range l.boxes {
		l.waiting.Raise(i, nearness(l.boxes[i].End()[model.X]))
	}
	order := l.loadAll(wanted)
	l.waiting.Release()
	l.waiting = nil
	return order
}

// loadAll returns the pieces in the wanted order, except that each follows those that must come before it.
func (l *loader) loadAll(wanted []int32) []int32 {
	l.taken, l.order = make([]bool, len(wanted)), make([]int32, 0, len(wanted))
	l.cyclic, l.farAhead = false, false
	for _, i := range wanted {
		l.face = l.boxes[i].End()[model.X]
		l.load(i)
	}
	return l.order
}

func (l *loader) load(i int32) {
	if l.taken[i] || !l.work.Step(0) {
		return
	}
	l.taken[i] = true
	before := l.under.of(i)
	if l.waiting != nil {
		before = append(l.shutIn(i), before...)
		l.cyclic = l.cyclic || slices.ContainsFunc(before, func(j int32) bool { return l.taken[j] && l.waiting.Key(int(j)) > 0 })
	} else if l.boxes[i].Pos[model.X] >= l.face {
		l.farAhead = true
	}
	if slices.ContainsFunc(before, func(j int32) bool { return !l.taken[j] }) {
		slices.SortFunc(before, l.compare)
		for _, j := range before {
			l.load(j)
		}
	}
	if l.waiting != nil {
		l.waiting.Clear(int(i))
	}
	l.order = append(l.order, i)
}

// shutIn returns the waiting pieces that piece i would cut off: those behind it, and those
// higher in its lane that end more than the reach before it does.
func (l *loader) shutIn(i int32) (pieces []int32) {
	box := boxtree.Of(&l.boxes[i])
	collect := func(r boxtree.Region, floor int64) {
		l.waiting.Search(r, floor, func(j int, _ int64) int64 {
			pieces = append(pieces, int32(j))
			return floor
		})
	}
	behind, higher := box, box
	behind.Low[model.X], behind.High[model.X] = 0, box.Low[model.X]
	collect(behind, 1)
	if limit := box.High[model.X] - l.reach; limit > 1 {
		higher.Low[model.X], higher.Low[model.Z], higher.High[model.Z] = 0, box.High[model.Z], math.MaxInt64
		collect(higher, nearness(limit-1))
	}
	return pieces
}
