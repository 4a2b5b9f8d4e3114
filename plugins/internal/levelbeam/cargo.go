package levelbeam

import (
	"cmp"
	"math"
	"math/bits"
	"slices"
	"sort"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/rules"
)

// shape is an item in one orientation. Its lengths count in the instance's unit.
type shape struct {
	length, width, height int32
	item                  int32   // in cargo.items
	area                  float64 // of the base
	bonus                 float64 // for placing it, as a volume
	onFloor               float64 // a further bonus for placing it on the floor
	outlook               float64 // the worth of its top to the pieces that are left, as a volume
	support               int64   // the least area that must carry it
	weight                int64
}

// cargo is the pieces on hand, measured against one hold.
type cargo struct {
	unit    int64
	plan    rect
	floor   float64 // its area
	height  int32
	payload int64

	items  []int // in the instance
	stock  []int32
	shapes []shape // by rising length

	volume, meanVolume float64
	meanHeight         float64  // geometric
	levelWorth         float64  // scales the bonuses for level tops
	openShare          float64  // of the usable area of the spaces, the share that gets covered
	least              [3]int32 // the least extents of any shape
	leastSupport       int64
	overhang           float64

	usable   [2]table // the part of a gap along x or y that pieces are likely to cover
	headroom table    // the height likely to be lost under the ceiling, by the height that is left
}

// table is a function of a length, on a coarse grid.
type table struct {
	shift  uint
	values [tableSize]float64
}

const tableSize = 1 << 10

func (t *table) at(length int32) float64 { return t.values[length>>(t.shift&31)&(tableSize-1)] }

func (t *table) fill(limit int32, f func(length float64) float64) {
	t.shift = uint(bits.Len32(uint32(limit / tableSize)))
	for i := range t.values {
		t.values[i] = f(float64(i << t.shift))
	}
}

func newCargo(in *model.Instance, hold *rules.Hold, left []int, urgency []float64) *cargo {
	set, unit := rules.Compile(in), rules.Unit(in)
	c := &cargo{
		unit: unit, plan: rect{0, 0, int32(hold.Size[model.X] / unit), int32(hold.Size[model.Y] / unit)}, height: int32(hold.Size[model.Z] / unit),
		payload: hold.MaxWeight, overhang: min(1, set.Overhang()), least: [3]int32{maxSide, maxSide, maxSide}, leastSupport: math.MaxInt64,
	}
	c.floor = float64(c.plan.area())
	pieces := 0
	for i, n := range left {
		if n == 0 || !in.Items[i].Fits(&hold.ContainerType) {
			continue
		}
		for _, size := range in.Items[i].Shapes() {
			if hold.Fits(size) {
				c.addShape(set, size, in.Items[i].Weight)
			}
		}
		c.items, c.stock = append(c.items, i), append(c.stock, int32(n))
		c.volume += in.Items[i].Size.Volume().Float64() * float64(n) / math.Pow(float64(unit), 3)
		pieces += n
	}
	if len(c.shapes) > 0 {
		c.meanVolume = c.volume / float64(pieces)
		slices.SortStableFunc(c.shapes, func(a, b shape) int { return cmp.Compare(a.length, b.length) })
		c.price(urgency)
		c.rateTops()
		c.rateLevels()
		c.tabulate()
	}
	return c
}

// addShape adds a shape of the next item.
func (c *cargo) addShape(set *rules.Set, size model.Size, weight int64) {
	sh := shape{length: int32(size[model.X] / c.unit), width: int32(size[model.Y] / c.unit), height: int32(size[model.Z] / c.unit), item: int32(len(c.items)), weight: weight}
	area := int64(sh.length) * int64(sh.width)
	sh.area, sh.support = float64(area), set.LeastSupport(area)
	c.least = [3]int32{min(c.least[0], sh.length), min(c.least[1], sh.width), min(c.least[2], sh.height)}
	c.leastSupport = min(c.leastSupport, sh.support)
	c.shapes = append(c.shapes, sh)
}

// price gives a bonus to the pieces that would be hard to place at the end: those with a large base.
func (c *cargo) price(urgency []float64) {
	var logArea, logHeight float64
	n := float64(len(c.shapes))
	for i := range c.shapes {
		logArea += math.Log(c.shapes[i].area) / n
		logHeight += math.Log(float64(c.shapes[i].height)) / n
	}
	c.meanHeight = math.Exp(logHeight)
	// The fewer containers are still to come, the fewer chances a large base has.
	late := lateBonus / max(1, c.volume/(c.floor*float64(c.height)))
	for i := range c.shapes {
		sh := &c.shapes[i]
		a, h := math.Log(sh.area)-logArea, math.Log(float64(sh.height))-logHeight
		a, h = max(-2, min(a, 2)), max(-2, min(h, 2))
		share := urgency[c.items[sh.item]] + volumeBonus + baseBonus*a + heightBonus*h
		sh.bonus = sh.area * (float64(sh.height)*share + c.meanHeight*a*(late+largeBonus*max(0, a)))
		sh.onFloor = sh.area * c.meanHeight * (floorBonus*a + floorLargeBonus*max(0, a-largeBase))
	}
}

// rateTops favours the tops that many other pieces would cover well.
func (c *cargo) rateTops() {
	const maxSample = 200
	for i := range c.shapes {
		sh := &c.shapes[i]
		from, to := c.shorterThan(int32(float64(sh.length)*matchFrom)), c.shorterThan(int32(float64(sh.length)*matchTo)+1)
		narrowest, widest := int32(float64(sh.width)*matchFrom), int32(float64(sh.width)*matchTo)
		stride, stack := 1+(to-from)/maxSample, 0.0
		for k := from; k < to; k += stride {
			if o := &c.shapes[k]; o.width >= narrowest && o.width <= widest {
				stack += float64(o.height) * float64(c.stock[o.item]) * float64(stride)
			}
		}
		rarity := 1 / math.Sqrt(1+stack/c.meanHeight/4)
		sh.outlook = -rareTopLoss * rarity * sh.area * c.meanHeight
	}
}

// rateLevels sets the worth of level tops by how rarely two shapes are of one height.
// Where that is common, sides come in round numbers, and spaces are filled better too.
func (c *cargo) rateLevels() {
	const common = 0.02 // the chance of that at which the worth is halved
	counts, pairs := map[int32]int{}, 0
	for i := range c.shapes {
		pairs += 2 * counts[c.shapes[i].height]
		counts[c.shapes[i].height]++
	}
	chance := float64(pairs) / float64(len(c.shapes)) / float64(len(c.shapes))
	c.levelWorth = 1 / (1 + chance*chance/(common*common))
	c.openShare = c.levelWorth*oddOpenShare + (1-c.levelWorth)*evenOpenShare
}

func (c *cargo) tabulate() {
	lengths := c.shareUpTo(func(sh *shape) int32 { return sh.length })
	widths := c.shareUpTo(func(sh *shape) int32 { return sh.width })
	heights := c.shareUpTo(func(sh *shape) int32 { return sh.height })
	c.usable[0].fill(c.plan.x1, func(gap float64) float64 { return gap * math.Pow(lengths(gap), gapPower) })
	c.usable[1].fill(c.plan.y1, func(gap float64) float64 { return gap * math.Pow(widths(gap), gapPower) })
	c.headroom.fill(c.height, func(room float64) float64 {
		fitting := math.Pow(heights(room), ceilingPower)
		return room*(1-fitting) + fitting*ceilingLoss*c.meanHeight
	})
}

// shareUpTo returns the distribution function of a side over the shapes.
func (c *cargo) shareUpTo(side func(*shape) int32) func(float64) float64 {
	sides := make([]int32, len(c.shapes))
	for i := range sides {
		sides[i] = side(&c.shapes[i])
	}
	slices.Sort(sides)
	return func(length float64) float64 {
		n, _ := slices.BinarySearch(sides, int32(length)+1)
		return float64(n) / float64(len(sides))
	}
}

// shorterThan returns the number of shapes below a length.
func (c *cargo) shorterThan(length int32) int {
	return sort.Search(len(c.shapes), func(i int) bool { return c.shapes[i].length >= length })
}
