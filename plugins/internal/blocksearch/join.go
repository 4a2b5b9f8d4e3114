package blocksearch

import (
	"math"
	"math/bits"
	"slices"

	"github.com/cubage/cubage/plugins/internal/rules"
)

const (
	voidBuckets = 128  // joins wait in buckets by the share of them that is empty
	faceStep    = 0.04 // of the grid of faces, in the logarithm of a side
	faceCells   = 32
)

// looseness says how empty a join may be.
type looseness struct {
	void     float64 // the share of its bounding box, if all pieces differ
	power    float64 // of the mean number of pieces per item, by which that share is divided
	sideways float32 // how many times as much the void counts in a join along x or y
}

var (
	usualJoins = looseness{void: 0.06, power: 1, sideways: 1}
	// Under full support every stack narrows as it rises, so one that narrows a little is worth having.
	fullSupportJoins = looseness{void: 0.14, power: 1.7, sideways: 3}
)

// joiner adds the fullest joins first. Each block that it accepts is tried against the
// earlier ones whose faces are about as large, which it finds on a logarithmic grid.
type joiner struct {
	*Catalog
	looseness
	room    int
	faces   [3][faceCells][faceCells][]face // the grid wraps around
	seen    identities
	queue   [voidBuckets][]join
	waiting int
	worst   int // joins in later buckets would never be reached
	tried   int
	needs   []need // memory for those of new blocks
}

type face struct {
	length, volume float32
	u, v           uint32 // the bits of floats, whose maximum is quicker to take
	block          int32
}

type join struct {
	parts [2]int32
	axis  int8
}

func (c *Catalog) addJoins(maxBlocks int) {
	if len(c.blocks) >= maxBlocks || !c.rules.Joins() {
		return
	}
	j := &joiner{Catalog: c, looseness: usualJoins, room: maxBlocks - len(c.blocks)}
	if tuningFor(c.rules, Style{}).fullSupport {
		j.looseness, j.room = fullSupportJoins, (j.room+1)/2
	}
	j.worst = j.loosest()
	for b := range c.blocks {
		j.seen.add(identity(c.blocks[b].Size, c.blocks[b].hash))
	}
	for b := range len(c.blocks) {
		j.offer(int32(b))
	}
	for j.room > 0 && j.waiting > 0 && j.tried < 2000*maxBlocks {
		bucket := 0
		for len(j.queue[bucket]) == 0 {
			bucket++
		}
		next := j.queue[bucket][0]
		j.queue[bucket] = j.queue[bucket][1:]
		j.waiting--
		if len(c.blocks) == cap(c.blocks) {
			c.blocks = slices.Grow(c.blocks, min(j.room, max(j.waiting, len(c.blocks))))
		}
		j.room--
		c.blocks = append(c.blocks, j.build(next))
		j.offer(int32(len(c.blocks) - 1))
	}
	c.cost += 3e-5 + 5e-9*float64(j.tried) + 1e-6*float64(len(c.blocks))
}

// loosest returns the last bucket of joins worth making. Where items come in numbers, grids and tight
// joins are plenty, and looser ones only crowd the beam with near copies of them.
func (j *joiner) loosest() int {
	pieces := 0
	for i := range j.items {
		pieces += max(1, j.rules.MostPerLoad(i)) // an item whose pieces are all fixed has none
	}
	return int((voidBuckets - 1) * math.Pow(float64(len(j.items)), j.power) / math.Pow(float64(max(1, pieces)), j.power))
}

// offer queues the joins of a block with itself and with those offered before.
func (j *joiner) offer(index int32) {
	b := &j.blocks[index]
	if !j.rules.Joinable(&b.Block) || len(j.queue[0]) >= j.room {
		return
	}
	var logs [3]float64
	for a := range logs {
		logs[a] = math.Log(float64(b.Size[a])) / faceStep
	}
	for axis := range 3 {
		u, v := (axis+1)%3, (axis+2)%3
		own := face{float32(b.Size[axis]), float32(b.volume), math.Float32bits(float32(b.Size[u])), math.Float32bits(float32(b.Size[v])), index}
		home := &j.faces[axis][int32(logs[u])&(faceCells-1)][int32(logs[v])&(faceCells-1)]
		*home = append(*home, own)
		reach := j.void * float64(j.worst) / voidBuckets / faceStep
		for cu := int32(logs[u] - reach); cu <= int32(logs[u]+reach); cu++ {
			for cv := int32(logs[v] - reach); cv <= int32(logs[v]+reach); cv++ {
				j.pair(own, j.faces[axis][cu&(faceCells-1)][cv&(faceCells-1)], axis)
			}
		}
	}
}

// void returns the empty volume of a join times a scale, and its bounding volume.
func (f *face) void(g *face, scale float32) (void, bounding float32) {
	bounding = (f.length + g.length) * math.Float32frombits(max(f.u, g.u)) * math.Float32frombits(max(f.v, g.v))
	return (bounding - f.volume - g.volume) * scale, bounding
}

// snug returns the set of up to 64 faces that would make a join short and full enough.
//
//go:noinline
func (f face) snug(others []face, longest, worst, scale float32) (set uint64) {
	for i := len(others) - 1; i >= 0; i-- {
		void, bounding := f.void(&others[i], scale)
		set = set<<1 | uint64(one(void < worst*bounding)&one(f.length+others[i].length <= longest))
	}
	return set
}

func (j *joiner) pair(own face, others []face, axis int) {
	j.tried += len(others) + 1
	toBuckets := float32(voidBuckets / j.void)
	if axis != axisZ {
		toBuckets *= j.sideways
	}
	for ; len(others) > 0; others = others[min(64, len(others)):] {
		for set := own.snug(others[:min(64, len(others))], float32(j.limit[axis])*1.001, float32(j.worst)+0.01, toBuckets); set != 0; set &= set - 1 {
			other := &others[bits.TrailingZeros64(set)]
			j.tried += 4
			if next, ok := j.arrange(join{[2]int32{other.block, own.block}, int8(axis)}); ok {
				void, bounding := own.void(other, toBuckets)
				j.enqueue(next, min(j.worst, max(0, int(void/bounding+0.99))))
			}
		}
	}
}

func (j *joiner) enqueue(n join, bucket int) {
	j.queue[bucket] = append(j.queue[bucket], n)
	j.waiting++
	for j.worst > 0 && j.waiting-len(j.queue[j.worst]) >= j.room {
		j.waiting -= len(j.queue[j.worst])
		j.queue[j.worst] = nil
		j.worst--
	}
}

// arrange orders the parts of a join, and reports whether it is possible and new.
func (j *joiner) arrange(n join) (join, bool) {
	a, b := &j.blocks[n.parts[0]], &j.blocks[n.parts[1]]
	size := rules.JoinedSize(&a.Block, &b.Block, n.axis)
	if size[n.axis] > j.limit[n.axis] {
		return n, false
	}
	if !j.rules.MayJoin(&a.Block, &b.Block, n.axis) {
		if !j.rules.MayJoin(&b.Block, &a.Block, n.axis) {
			return n, false
		}
		n.parts[0], n.parts[1] = n.parts[1], n.parts[0]
	}
	return n, j.mayCombine(a, b) && j.seen.add(identity(size, a.hash+b.hash))
}

func (j *joiner) build(n join) block {
	a, b := &j.blocks[n.parts[0]], &j.blocks[n.parts[1]]
	if n := len(a.needs) + len(b.needs); cap(j.needs) < n {
		j.needs = make([]need, 0, max(n, len(j.blocks)))
	}
	joined := block{
		Block:  j.rules.Join(&a.Block, &b.Block, n.axis),
		weight: a.weight + b.weight, volume: a.volume + b.volume, boxes: a.boxes + b.boxes,
		hash: a.hash + b.hash, needs: append(j.needs, a.needs...),
	}
merge:
	for _, y := range b.needs {
		for i := range a.needs {
			if joined.needs[i].item == y.item {
				joined.needs[i].count += y.count
				continue merge
			}
		}
		joined.needs = append(joined.needs, y)
	}
	j.needs = joined.needs[len(joined.needs):]
	return joined
}
