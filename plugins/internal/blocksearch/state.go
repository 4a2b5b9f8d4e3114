package blocksearch

import (
	"math"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/rules"
)

// placed is a block in the container.
type placed struct {
	cuboid
	block    int32   // in the catalog
	rank     int32   // in the loader's order
	mirrored [3]bool // it was put against the high end of this axis
}

// state is a partly filled container. Copying into a used one allocates nothing.
type state struct {
	spaces   []space
	placed   []placed
	surfaces []surface
	stock    []int32
	alive    []uint64 // the blocks that the stock can supply
	singles  []uint64
	classes  []bool // whether each is aboard
	tally    rules.Tally
	totals
}

type totals struct {
	profit   int64
	payload  int64 // still free
	volume   float64
	contents uint64
	phase    int
	thinnest model.Size // no piece in stock is thinner

	spareVolume model.Uint128 // what max_fill still allows
}

func (s *state) copyFrom(t *state) {
	s.spaces = append(s.spaces[:0], t.spaces...)
	s.placed = append(s.placed[:0], t.placed...)
	s.surfaces = append(s.surfaces[:0], t.surfaces...)
	s.stock = append(s.stock[:0], t.stock...)
	s.alive = append(s.alive[:0], t.alive...)
	s.singles = append(s.singles[:0], t.singles...)
	s.classes = append(s.classes[:0], t.classes...)
	s.tally.CopyFrom(&t.tally)
	s.totals = t.totals
}

func (s *state) remove(space int) {
	last := len(s.spaces) - 1
	s.spaces[space] = s.spaces[last]
	s.spaces = s.spaces[:last]
}

// worker is one thread's scratch memory.
type worker struct {
	*Loader
	container *container
	trial     state
	site      site
	judge     judge
	sieve     sieve
	queue     [64 + 2*batch]int32 // blocks that wait to be scored
	picks     []pick
	work      int64 // in about nanoseconds

	entered, met, parts []cuboid
	near                []int32
	slabs               []uint8
	corners             []corners
	clips               [8]cuboid
	sums                []uint64

	best, unbalanced rollout
}

// begin returns the empty container of a task, shrunk to the lengths that pieces can add up to.
func (w *worker) begin(task *Task, s *state, waste *wasteTable) *container {
	l := w.Loader
	limits, obstacles := l.rules.WeightLimits(&task.hold), l.rules.Occupied(&task.hold)
	s.copyFrom(&state{totals: totals{payload: limits.Payload(task.hold.MaxWeight), spareVolume: task.hold.MaxVolume()}})
	s.classes = append(s.classes, make([]bool, l.rules.Classes())...)
	l.rules.Start(&s.tally, &task.hold)
	s.alive, s.singles = appendOnes(s.alive, l.all.words), appendOnes(s.singles, l.singles.words)
	var whole, goal int64
	for i := range l.items {
		quantity := int32(l.items[i].Quantity)
		s.stock = append(s.stock, quantity)
		if task.stock != nil {
			w.take(s, need{int32(i), quantity - int32(task.stock[i])})
		}
		whole += l.profit[i] * int64(s.stock[i])
		if surplus := s.stock[i] - int32(l.rules.MostPerLoad(i)); surplus > 0 {
			w.take(s, need{int32(i), surplus})
		}
		goal += l.profit[i] * int64(s.stock[i])
	}
	if l.rules.Doors() {
		for rank, b := range l.order {
			if !l.rules.Passes(&task.hold, &l.blocks[b].Block) {
				s.alive[rank/64] &^= 1 << (rank % 64)
			}
		}
	}
	size := task.hold.Size
	if task.Height > 0 {
		size[axisZ] = min(size[axisZ], task.Height)
	}
	size = l.reduce(size)
	w.tabulate(s, size, waste)
	for a := range 3 {
		if l.shift[a] == 0 && obstacles == nil && l.rules.Fixed() == nil {
			size[a] -= int64(waste[a][size[a]])
		}
	}
	h := l.newContainer(size)
	h.hold, h.limits, h.goal, h.whole = task.hold, limits, goal, whole
	if task.Enough > 0 {
		// Each piece's profit was rounded down, by less than 1 in 2^52 of the total.
		h.goal = int64(min(float64(goal), task.Enough/l.perUnit-model.MaxPieces))
	}
	w.container = &h
	w.addSpace(s, &cuboid{high: size})
	w.addWalls(s)
	if l.rules.Fixed() != nil {
		w.addFixed(s, task, obstacles)
	} else {
		w.addObstacles(s, obstacles)
	}
	return &h
}

func appendOnes(set []uint64, words int) []uint64 {
	for range words {
		set = append(set, math.MaxUint64)
	}
	return set
}

func (w *worker) take(s *state, n need) {
	before := s.stock[n.item]
	s.stock[n.item] -= n.count
	w.all.retire(s.alive, n.item, before, before-n.count)
	w.singles.retire(s.singles, n.item, before, before-n.count)
}

// place adds a block that fits and is allowed where it is.
func (w *worker) place(s *state, p placed) {
	b := &w.cargo[p.rank]
	for _, n := range w.needs[b.from:b.to] {
		w.take(s, n)
	}
	s.profit += b.gain
	s.payload -= b.weight
	s.volume += b.volume
	s.contents += b.hash
	p.tag = w.container.tagOf(&p.low, &p.high)
	if w.atRest {
		w.setDown(s, &p)
	} else {
		w.cut(s, &p.cuboid)
	}
	w.addSurface(s, &p.cuboid)
	s.placed = append(s.placed, p)
	if w.rules.LimitsContents() {
		w.addContents(s, p.rank)
	}
	w.work += 250 + 50*int64(len(w.entered)) + 3*int64(len(s.spaces)+len(s.placed))
}

// next finds the next space that takes a block, and the best blocks for it, up to n.
// It drops the spaces before that one, and returns none if the container is full.
func (w *worker) next(s *state, n int) []pick {
	for len(s.spaces) > 0 {
		first := nearest(s.spaces)
		sp := &s.spaces[first]
		switch {
		case w.rules.Stops() && w.nextPhase(s, sp.rank >= deferred):
			continue
		case !w.useful(s, &sp.cuboid) || !w.survey(s, sp):
		case len(w.scan(s, n)) > 0:
			return w.picks
		case s.phase+1 < len(w.phases):
			sp.rank |= deferred
			continue
		}
		s.remove(first)
	}
	return nil
}

// maxSteps bounds a rollout, whose steps get dearer as blocks and spaces pile up.
const maxSteps = 4096

// slowRollout is the work past which a rollout looks at the clock at every step. Under load limits a few steps can take that long.
const slowRollout = 50e6

// rollOut fills the container greedily. A long one ends early if it is late.
func (w *worker) rollOut(s *state, b *budget.Budget) {
	for step := 1; s.profit < w.container.goal && len(s.placed) < maxSteps && (step%256 != 0 && w.work < slowRollout || !b.Late()); step++ {
		picks := w.next(s, 1)
		if picks == nil {
			return
		}
		w.place(s, w.position(&w.site.corner, picks[0].rank))
	}
}
