package blocksearch

import (
	"math"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/rules"
)

// Loader fills containers from a Catalog. It is not safe for concurrent use.
type Loader struct {
	*Catalog
	tuning    *tuning
	style     Style
	profit    []int64 // by item, scaled so that the total is about 2^52
	perUnit   float64 // of the caller's profit
	order     []int32 // the blocks worth placing, by falling merit
	ranked    []ranked
	cargo     []cargo
	needs     []need
	merits    []float32            // by word of the bit sets, the highest
	firstWord [volumeClasses]int32 // the first with a block no larger than this class
	all       index
	singles   index      // of single boxes alone, which decide whether a space is of any use
	phases    [][]uint64 // the blocks that may go in while a stop is loaded, last stop first
	face      [3]float32 // area of a coarse unit square across each axis
	cost      float64

	volumes     []model.Uint128 // by rank; nil without max_fill
	leastVolume model.Uint128

	team    *budget.Team
	workers []*worker
	spare   []*node
}

// ranked is what the scan needs of a block, kept small.
type ranked struct {
	merit      float32 // log2 of the part of the score that does not depend on the space
	perSurface float32
	size       [3]uint16 // coarse
	bears      uint16    // the coarse height of typical cargo that it can carry
}

// cargo is what placing a block needs of it, in one cache line.
type cargo struct {
	size         model.Size
	weight, gain int64
	volume       float64
	hash         uint64
	from, to     int32 // in needs
}

// volumeClasses divide the coarse volumes by eighths of an octave.
const volumeClasses = 8*3*coarseBits + 1

func volumeClass(x, y, z int32) uint32 {
	return (math.Float32bits(float32(1+int64(x)*int64(y)*int64(z))) - math.Float32bits(1)) >> 20
}

// NewLoader ranks the blocks. It maximises the total profit of the pieces loaded, and leaves
// out items without one. Appeal, if not nil, stands in for profit in the greedy choice of a block.
func (c *Catalog) NewLoader(profit, appeal []float64, threads int) *Loader {
	return c.NewStyledLoader(profit, appeal, threads, Style{})
}

// Style steers a search whose blocks go in at rest towards a tidy load, at some cost in fill.
type Style struct {
	FromFront bool // the load grows from the front wall alone, and so leaves no gap in its middle
	Flat      bool // it grows layer by layer
}

// NewStyledLoader is NewLoader with a style.
func (c *Catalog) NewStyledLoader(profit, appeal []float64, threads int, style Style) *Loader {
	l := &Loader{Catalog: c, tuning: tuningFor(c.rules, style), style: style, profit: make([]int64, len(c.items))}
	if appeal == nil {
		appeal = profit
	}
	total := 0.0
	for i, p := range profit {
		total += max(0, p) * float64(c.items[i].Quantity)
	}
	l.perUnit = total / (1 << 52)
	for i, p := range profit {
		if p > 0 {
			l.profit[i] = max(1, int64(p/l.perUnit))
		}
	}
	l.rank(appeal)
	l.all = c.newIndex(l.order, 256)
	l.singles = c.newIndex(slices.DeleteFunc(slices.Clone(l.order), func(b int32) bool { return c.blocks[b].boxes > 1 }), 512)
	l.addPhases()
	if c.rules.LimitsFill() {
		l.measureVolumes()
	}
	l.team = budget.NewTeam(threads)
	l.workers = make([]*worker, l.team.Size())
	for i := range l.workers {
		l.workers[i] = &worker{Loader: l, clips: halfSpaces(), judge: judge{face: l.face, ranked: l.ranked}}
	}
	l.cost = 1e-5 + 5e-7*float64(len(l.order))
	return l
}

// Cost returns the nominal seconds that building the loader took.
func (l *Loader) Cost() float64 { return l.cost }

func (l *Loader) rank(appeal []float64) {
	urgency := make([]float64, len(appeal))
	for item := range urgency {
		urgency[item] = l.urgency(item, appeal[item])
	}
	merit, keys, needs := make([]float32, len(l.blocks)), make([]uint64, 0, len(l.blocks)), 0
	for i := range l.blocks {
		b := &l.blocks[i]
		sum, wanted := 0.0, true
		for _, n := range b.needs {
			sum += urgency[n.item] * float64(n.count)
			wanted = wanted && l.profit[n.item] > 0
		}
		if wanted {
			merit[i] = l.tuning.merit(b, sum)
			keys, needs = append(keys, uint64(falling(merit[i]))<<32|uint64(i)), needs+len(b.needs)
		}
	}
	slices.Sort(keys)
	l.order, l.needs = make([]int32, len(keys)), make([]need, 0, needs)
	for i, key := range keys {
		l.order[i] = int32(key)
	}
	for a := range 3 {
		l.face[a] = float32(math.Ldexp(1, -int(l.shift[a])))
	}
	density, welcome := l.density(), l.welcome()
	l.ranked, l.cargo = make([]ranked, len(l.order)), make([]cargo, len(l.order))
	least := uint32(volumeClasses)
	for i, index := range l.order {
		b, r := &l.blocks[index], &l.ranked[i]
		l.cargo[i] = cargo{size: b.Size, weight: b.weight, volume: b.volume, hash: b.hash, from: int32(len(l.needs)), to: int32(len(l.needs) + len(b.needs))}
		l.needs = append(l.needs, b.needs...)
		for _, n := range b.needs {
			l.cargo[i].gain += l.profit[n.item] * int64(n.count)
		}
		for a := range 3 {
			r.size[a] = uint16(b.Size[a] >> l.shift[a])
		}
		x, y, z := float32(r.size[0])+tiny, float32(r.size[1])+tiny, float32(r.size[2])+tiny
		r.merit, r.perSurface, r.bears = merit[index], 0.5/(y*z*l.face[0]+x*z*l.face[1]+x*y*l.face[2]), l.bears(b, density, welcome)
		if i%64 == 0 {
			l.merits = append(l.merits, r.merit)
		}
		for class := volumeClass(int32(r.size[0]), int32(r.size[1]), int32(r.size[2])); least > class; least-- {
			l.firstWord[least-1] = int32(i / 64 / stride * stride)
		}
	}
}

// falling maps floats to integers in the opposite order, which sort faster.
func falling(x float32) uint32 {
	b := math.Float32bits(x)
	return b ^ (^uint32(int32(b)>>31) >> 1)
}

// tiny keeps the score finite for a side that is 0 on the coarse grid.
const tiny = 1.0 / 1024

// Task is a container to fill.
type Task struct {
	hold  rules.Hold
	stock []int
	// Enough, if positive, is a profit at which to stop. Packing everything always is.
	Enough float64
	// Height, if positive, is a height that no piece may pass.
	Height int64
	// Closed lists regions to leave empty, in a hold with fixed pieces.
	Closed []rules.Region
}

// NewTask returns the task of filling a hold that is within one of the catalog's sizes.
// The stock is the pieces on hand by item, up to its quantity, or nil for all.
func NewTask(hold rules.Hold, stock []int) Task { return Task{hold: hold, stock: stock} }
