// Package blocksearch fills one container by beam search over blocks and maximal spaces.
//
// A Catalog holds blocks: cuboids of pieces that pack well together. A Loader ranks them
// for one set of profits. Its greedy rollout takes the free space nearest a corner of the
// container, puts the best-scoring block into it, and repeats; its beam search branches on
// that choice and judges each branch by a rollout. The scheme is BSG-VCS, of Araya,
// Guerrero and Nuñez (2017).
//
// Positions and sizes are exact. Coarse copies of them only rank blocks and skip tests
// that must fail.
package blocksearch

import (
	"math/bits"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/rules"
)

const (
	axisX = model.X
	axisY = model.Y
	axisZ = model.Z
)

// coarseBits is the resolution of the lengths that scores use.
const coarseBits = 12

// block is a legal block of pieces, with what it takes from the stock.
type block struct {
	rules.Block
	weight int64
	volume float64 // of the pieces
	boxes  int32
	hash   uint64 // of the contents; it adds up over blocks
	needs  []need // by item
}

type need struct{ item, count int32 }

// Catalog is the blocks of a set of items. It does not change once built.
type Catalog struct {
	items    []model.ItemType
	shapes   [][]model.Size // by item, those that fit
	sides    [3][]sides     // by axis and item
	unit     int64          // divides every side; all lengths here count in it
	limit    model.Size
	shift    [3]uint // from exact lengths to coarse ones
	rules    *rules.Set
	atRest   bool    // as the rules say
	overhang float64 // likewise
	blocks   []block
	cost     float64
}

// NewCatalog builds about maxBlocks blocks, and at least every single piece, for containers
// that are no larger than one of the sizes. It honours the instance's rules.
// If the instance has a fixed load, which must be its only one, every task adds pieces to that.
func NewCatalog(in *model.Instance, sizes []model.Size, maxBlocks int) *Catalog {
	c := &Catalog{shapes: make([][]model.Size, len(in.Items)), unit: rules.Unit(in)}
	c.rules = rules.CompileIn(in, c.unit)
	c.items, c.atRest, c.overhang = c.rules.Items(), c.rules.AtRest(), c.rules.Overhang()
	sizes = slices.Clone(sizes)
	for s := range sizes {
		sizes[s] = c.reduce(sizes[s])
		for a := range 3 {
			c.limit[a] = max(c.limit[a], sizes[s][a])
		}
	}
	for a := range 3 {
		c.shift[a] = uint(max(0, bits.Len64(uint64(c.limit[a]))-coarseBits))
	}
	shapes := 0
	for i := range in.Items {
		it := &c.items[i]
		if it.Quantity == 0 {
			continue
		}
		c.shapes[i] = slices.DeleteFunc(it.Orientations.AppendShapes(nil, c.reduce(it.Size)), func(s model.Size) bool { return !fits(s, c.limit) })
		shapes += len(c.shapes[i])
	}
	for a := range c.sides {
		c.sides[a] = make([]sides, len(in.Items))
		for i := range in.Items {
			c.sides[a][i] = sidesOf(c.shapes[i], a, c.shift[a])
		}
	}
	c.addGrids(sizes, max(1, maxBlocks-shapes))
	c.cost = 2e-7 * float64(len(c.blocks))
	c.addJoins(maxBlocks)
	return c
}

// Cost returns the nominal seconds that building the catalog took.
func (c *Catalog) Cost() float64 { return c.cost }

func fits(s, room model.Size) bool { return s[0] <= room[0] && s[1] <= room[1] && s[2] <= room[2] }

func volumeOf(s model.Size) float64 { return float64(s[0]) * float64(s[1]) * float64(s[2]) }

func (c *Catalog) reduce(s model.Size) model.Size {
	return model.Size{s[0] / c.unit, s[1] / c.unit, s[2] / c.unit}
}

// addGrids thins out the counts along each axis until there are at most about room grids of several pieces.
func (c *Catalog) addGrids(sizes []model.Size, room int) {
	growth := 1.0
	for ; growth < 64; growth *= 1.25 {
		n := 0
		for item := 0; item < len(c.items) && n <= room; item++ {
			c.eachGrid(item, sizes, growth, func(_, count model.Size) bool {
				if count != (model.Size{1, 1, 1}) {
					n++
				}
				return n <= room
			})
		}
		if n <= room {
			break
		}
	}
	for item := range c.items {
		it := &c.items[item]
		c.eachGrid(item, sizes, growth, func(shape, count model.Size) bool {
			n := count[0] * count[1] * count[2]
			c.blocks = append(c.blocks, block{
				Block:  c.rules.Grid(item, shape, count),
				weight: it.Weight * n, volume: volumeOf(shape) * float64(n), boxes: int32(n),
				hash: mix(uint64(item)+1) * uint64(n), needs: []need{{int32(item), int32(n)}},
			})
			return true
		})
	}
}

func (c *Catalog) eachGrid(item int, sizes []model.Size, growth float64, yield func(shape, count model.Size) bool) {
	quantity := int64(c.rules.MostPerLoad(item))
	tallest := min(quantity, c.rules.Tiers(item))
	var buffers [3][32]int64
	for _, shape := range c.shapes[item] {
		counts := func(axis int, most int64) []int64 {
			most = min(most, c.limit[axis]/shape[axis])
			list := buffers[axis][:0]
			for n := int64(1); n < most; n = max(n+1, int64(float64(n)*growth)) {
				list = append(list, n)
			}
			list = append(list, most)
			// A count that spans a container is worth keeping however thin the list.
			for _, size := range sizes[:min(len(sizes), 8)] {
				if n := size[axis] / shape[axis]; n > 1 && n < most && !slices.Contains(list, n) {
					list = append(list, n)
				}
			}
			return list
		}
		for _, nz := range counts(axisZ, tallest) {
			for _, ny := range counts(axisY, quantity/nz) {
				for _, nx := range counts(axisX, min(quantity/nz/ny, c.rules.Deepest(shape))) {
					if !yield(shape, model.Size{nx, ny, nz}) {
						return
					}
				}
			}
		}
	}
}

// mix is the finaliser of SplitMix64.
func mix(x uint64) uint64 {
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}
