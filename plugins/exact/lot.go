package exact

import (
	"encoding/binary"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/rules"
)

// lot is a number of pieces of each item.
type lot []int

func (l lot) pieces() (n int) {
	for _, count := range l {
		n += count
	}
	return n
}

func (l lot) key() string {
	key := make([]byte, 0, 2*maxPieces)
	for _, count := range l {
		key = binary.AppendUvarint(key, uint64(count))
	}
	return string(key)
}

// list returns the item of each piece.
func (l lot) list() []int {
	items := make([]int, 0, l.pieces())
	for item, count := range l {
		for range count {
			items = append(items, item)
		}
	}
	return items
}

// bulk is what pieces take up, or containers offer.
type bulk struct {
	volume model.Uint128
	weight int64
}

// vast is more than all pieces of an instance, and can be doubled without overflow.
var vast = bulk{model.Uint128{Hi: 1 << 61}, 1<<62 - 1}

func (b bulk) within(room bulk) bool {
	return b.weight <= room.weight && b.volume.Cmp(room.volume) <= 0
}

// plus adds up to vast.
func (b bulk) plus(c bulk) bulk {
	sum := bulk{b.volume.Add(c.volume), min(b.weight+c.weight, vast.weight)}
	if sum.volume.Cmp(vast.volume) > 0 {
		sum.volume = vast.volume
	}
	return sum
}

func roomOf(c *model.ContainerType) bulk {
	room := bulk{capacity(c.Size), min(c.MaxWeight, vast.weight)}
	if c.MaxFill.Num > 0 {
		room.volume = c.MaxVolume()
	}
	return room
}

// capacity returns a volume, up to vast. Three open sides can pass 128 bits.
func capacity(size model.Size) model.Uint128 {
	if float64(size[0])*float64(size[1])*float64(size[2]) > vast.volume.Float64() {
		return vast.volume
	}
	return size.Volume()
}

func (s *solver) bulkOfItem(item, count int) bulk {
	return bulk{s.volume[item].Mul(int64(count)), min(s.in.Items[item].Weight*int64(count), vast.weight)}
}

func (s *solver) bulkOf(l lot) (b bulk) {
	for item, count := range l {
		b = b.plus(s.bulkOfItem(item, count))
	}
	return b
}

// kind is equal pieces, with the shapes in which they fit a container.
type kind struct {
	item, count int
	shapes      []model.Size
}

// kindsOf returns the kinds of a lot, or false if one of them does not fit.
func (s *solver) kindsOf(l lot, hold *rules.Hold) ([]kind, bool) {
	var kinds []kind
	misfit := func(shape model.Size) bool { return !hold.Fits(shape) }
	for item, count := range l {
		if count == 0 {
			continue
		}
		shapes := s.shapes[item]
		if slices.ContainsFunc(shapes, misfit) {
			if shapes = slices.DeleteFunc(slices.Clone(shapes), misfit); len(shapes) == 0 {
				return nil, false
			}
		}
		kinds = append(kinds, kind{item, count, shapes})
	}
	return kinds, true
}

// merged joins kinds that differ only in what geometry ignores, such as weight.
func merged(kinds []kind) []kind {
	var joined []kind
	for _, k := range kinds {
		if i := slices.IndexFunc(joined, func(j kind) bool { return slices.Equal(j.shapes, k.shapes) }); i >= 0 {
			joined[i].count += k.count
		} else {
			joined = append(joined, k)
		}
	}
	return joined
}

// relabel gives the boxes of merged kinds their own items again.
func relabel(boxes []model.Box, kinds []kind) {
	first := make([]int, len(boxes))
	for b := range boxes {
		first[b] = slices.IndexFunc(kinds, func(k kind) bool { return k.item == boxes[b].Item })
	}
	for _, k := range kinds {
		for b, left := 0, k.count; left > 0; b++ {
			if first[b] >= 0 && slices.Equal(kinds[first[b]].shapes, k.shapes) {
				boxes[b].Item, first[b] = k.item, -1
				left--
			}
		}
	}
}

// swappable reports whether every piece may trade its extents along two axes.
func swappable(kinds []kind, a, b int) bool {
	for _, k := range kinds {
		for _, shape := range k.shapes {
			if shape[a], shape[b] = shape[b], shape[a]; !slices.Contains(k.shapes, shape) {
				return false
			}
		}
	}
	return true
}

func extentOf(boxes []model.Box) model.Size { return (&model.Load{Boxes: boxes}).Extent() }
