package repack

import (
	"math/bits"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/rules"
)

// maxBoxes is the most boxes in a load that is repacked: a set of them is one word.
const maxBoxes = 64

// span is a box along one axis. It may start anywhere from early to late, and pushes its
// neighbours along. Whatever it does, it covers [late, early+size): its core.
type span struct{ size, early, late int64 }

type box struct {
	span [3]span
	item int
}

// bin is a load whose boxes can slide. Along each axis, all boxes early is a valid layout,
// and so is all boxes late.
type bin struct {
	kind   *kind
	boxes  []box
	volume float64
	weight int64
}

// kind is a container type.
type kind struct {
	rules.Hold
	index     int
	maxVolume model.Uint128 // of the cargo
	volume    float64       // the same
	payload   float64       // no more than all pieces weigh, so that sums stay accurate
	scale     model.Size    // brings the three sides to about the same length
}

func newKind(index int, c rules.Hold, cargo int64) kind {
	k := kind{Hold: c, index: index, maxVolume: c.MaxVolume(), volume: max(1, c.MaxVolume().Float64()), payload: float64(min(c.MaxWeight, cargo))}
	for a, side := range c.Size {
		k.scale[a] = 1 << 50 / side
	}
	return k
}

func (b *bin) copyFrom(from *bin) {
	b.kind, b.volume, b.weight = from.kind, from.volume, from.weight
	b.boxes = append(b.boxes[:0], from.boxes...)
}

// remove takes out a set of boxes. The others gain their room at the next loosen.
func (b *bin) remove(set uint64, items []item) {
	for set != 0 {
		j, last := bits.Len64(set)-1, len(b.boxes)-1
		set &^= 1 << j
		it := &items[b.boxes[j].item]
		b.volume -= it.volume
		b.weight -= it.weight
		b.boxes[j] = b.boxes[last]
		b.boxes = b.boxes[:last]
	}
}

// add puts in a box that meets no core, and pushes the others aside. Along each axis, those
// that can end before it go early and the rest go late. No box of the second group has to
// precede one of the first, so they stay apart.
func (b *bin) add(i int, at *spot, items []item) {
	for j := range b.boxes {
		for a := range 3 {
			s := &b.boxes[j].span[a]
			pos := s.late
			if s.early+s.size <= at.pos[a] {
				pos = s.early
			}
			s.early, s.late = pos, pos
		}
	}
	b.put(i, at.pos, at.size, items)
}

// put appends a box where it is.
func (b *bin) put(i int, pos, size model.Size, items []item) {
	b.boxes = append(b.boxes, box{item: i, span: [3]span{{size[0], pos[0], pos[0]}, {size[1], pos[1], pos[1]}, {size[2], pos[2], pos[2]}}})
	b.volume += items[i].volume
	b.weight += items[i].weight
}

func (b *bin) load() model.Load {
	load := model.Load{Container: b.kind.index, Boxes: make([]model.Box, len(b.boxes))}
	for j, bx := range b.boxes {
		load.Boxes[j].Item = bx.item
		for a, s := range bx.span {
			load.Boxes[j].Pos[a], load.Boxes[j].Size[a] = s.early, s.size
		}
	}
	return load
}

// slider is scratch memory for loosen.
type slider struct {
	from, to [maxBoxes][3]int64
	apart    [maxBoxes][4]uint64 // by axis: the boxes that this one must stay clear of
}

// loosen works out how far each box can slide. It starts from the layout that lies mix[a]/2
// of the way from early to late, keeps each pair apart along the one axis where their gap is
// widest, and takes the longest paths through these precedences.
func (s *slider) loosen(b *bin, mix [3]int64) {
	boxes := b.boxes
	k0, k1, k2 := b.kind.scale[0], b.kind.scale[1], b.kind.scale[2]
	for i := range boxes {
		from, to := &s.from[i&63], &s.to[i&63]
		for a := range 3 {
			sp := &boxes[i].span[a]
			from[a] = sp.early + (sp.late-sp.early)*mix[a]>>1
			to[a] = from[a] + sp.size
		}
		s.apart[i&63] = [4]uint64{}
		for j := range i {
			f, t := &s.from[j&63], &s.to[j&63]
			// The low bits carry the axis. A gap that is no overlap comes out positive.
			g0 := (max(from[0]-t[0], f[0]-to[0]) + 1) * k0 &^ 3
			g1 := (max(from[1]-t[1], f[1]-to[1])+1)*k1&^3 | 1
			g2 := (max(from[2]-t[2], f[2]-to[2])+1)*k2&^3 | 2
			a := max(g0, g1, g2) & 3
			s.apart[i&63][a] |= 1 << (j & 63)
			s.apart[j&63][a] |= 1 << (i & 63)
		}
	}
	for a := range 3 {
		s.slide(boxes, a, b.kind.Size[a])
	}
}

func (s *slider) slide(boxes []box, a int, side int64) {
	var keys [maxBoxes]int64
	n := 0
	for i := range boxes {
		sp := &boxes[i].span[a]
		sp.early, sp.late = 0, side-sp.size
		if s.apart[i&63][a] != 0 {
			// Insertion by min and max has no branch to mispredict.
			key := s.from[i&63][a]<<6 | int64(i)
			for k, other := range keys[:n] {
				keys[k], key = min(key, other), max(key, other)
			}
			keys[n&63] = key
			n++
		}
	}
	var seen uint64
	for _, key := range keys[:n] {
		i, early := key&63, int64(0)
		for set := s.apart[i][a] & seen; set != 0; set &= set - 1 {
			early = max(early, s.to[bits.TrailingZeros64(set)&63][a])
		}
		sp := &boxes[i].span[a]
		sp.early, s.to[i][a] = early, early+sp.size
		seen |= 1 << i
	}
	for k := n - 1; k >= 0; k-- {
		i, end := keys[k&63]&63, side
		for set := s.apart[i][a] &^ seen; set != 0; set &= set - 1 {
			end = min(end, s.from[bits.TrailingZeros64(set)&63][a])
		}
		sp := &boxes[i].span[a]
		sp.late, s.from[i][a] = end-sp.size, end-sp.size
		seen &^= 1 << i
	}
}
