package blocksearch

import (
	"maps"
	"math"
	"slices"

	"github.com/cubage/cubage/plugins/internal/rules"
)

// tuning shapes the greedy choice. A block's score is its merit, times
//
//	contact^weights.contact * usable^weights.usable
//
// where contact is the share of its surface that lies against something, and usable is the
// share of the space that can still be filled with the block in it.
//
// The merit is the urgency of its pieces, summed, times boxes^-count * fill^fill * height^tall.
// A piece's urgency is appeal^appeal * thickness^-slim * orientations^-rigid. Height and thickness
// are relative to a cube. So small, cubic pieces that can turn are saved for the last gaps.
type tuning struct {
	count, fill, tall   float64
	appeal, slim, rigid float64
	stages              [2]weights // early and late
	axes                [3]int64   // what each counts in a space's distance from a corner
	// fullSupport is set where each block rests wholly on others, and no rule depends on which those are.
	fullSupport bool
}

type weights struct {
	contact, usable float32
	slack           int32 // a gap of up to this share of the block's side counts as contact
}

const (
	slackBits = 12    // slack is in units of 2^-12
	lateFill  = 0.674 // the late weights apply from this fill on
	// extreme bounds a shape's ratio to a cube, so that sheets and rods do not outrank everything else.
	extreme = 3.0
	// floorOnlyAppeal lets floor-only pieces take the floor before others use it up.
	floorOnlyAppeal = 4
)

// The first two were fitted by simultaneous perturbation on instances 1-20 of the BR classes, starting from
// the weights published with Fontan's packingsolver. The others were chosen on random truck loads.
var (
	freeTuning = tuning{
		count: 0.58, fill: 4, appeal: 1.12, slim: 0.5, rigid: 0.15,
		stages: [2]weights{{3.7, 3.2, 68}, {2.35, 1.3, 200}}, axes: [3]int64{1, 1, 1},
	}
	// Tops shrink with every storey, so the floor comes first, and tall blocks on it.
	supportTuning = tuning{
		count: 0.36, fill: 4.5, tall: 0.3, appeal: 1.2, slim: 0.75, rigid: 0.2,
		stages: [2]weights{{2.6, 2.9, 100}, {1.3, 1.3, 350}}, axes: [3]int64{1, 1, 12},
	}
	// Fitted likewise, on instances 4-20 and 51-100.
	fullSupportTuning = tuning{
		count: 0.36, fill: 5, tall: 0.33, appeal: 1.18, slim: 0.52, rigid: 0.23,
		stages: [2]weights{{2, 3, 108}, {1.4, 1.6, 445}}, axes: [3]int64{1, 1, 30}, fullSupport: true,
	}
	// Chosen on instances 1-10 of six BR classes. With overhang allowed, the floor need not come first.
	stableTuning = tuning{
		count: 0.36, fill: 4.5, tall: 0.25, appeal: 1.08, slim: 0.75, rigid: 0.2,
		stages: [2]weights{{2.6, 2.9, 100}, {2, 2, 350}}, axes: [3]int64{1, 1, 3},
	}
	// A tall block has used up what its lowest boxes can bear.
	bearingTuning = tuning{
		count: 0.1, fill: 4.5, tall: -0.1, appeal: 1.1, slim: 0.3, rigid: 0.2,
		stages: [2]weights{{1.1, 1.8, 350}, {1.1, 1.8, 350}}, axes: [3]int64{1, 1, 4},
	}
	// What goes in first lies lowest only if each layer is finished before the next.
	flatTuning = tuning{
		count: 0.36, fill: 4.5, tall: -0.5, appeal: 1.2, slim: 0.3, rigid: 0.2,
		stages: [2]weights{{2.6, 2.9, 100}, {1.3, 1.3, 350}}, axes: [3]int64{1, 1, 24},
	}
	// A stop spread over the floor walls off the room behind it, so the load rises from the far wall.
	stopTuning = tuning{
		fill: 4.5, tall: 0.3, appeal: 1.2, slim: 0.3, rigid: 0.2,
		stages: [2]weights{{1.3, 1.3, 350}, {1.3, 1.3, 350}}, axes: [3]int64{3, 1, 1},
	}
)

func tuningFor(r *rules.Set, style Style) *tuning {
	switch {
	case r.Stops(), r.Reach():
		return &stopTuning
	case style.Flat:
		return &flatTuning
	case r.ContactsMatter():
		return &bearingTuning
	case r.AtRest() && r.Overhang() == 0:
		return &fullSupportTuning
	case r.Stable():
		return &stableTuning
	case r.AtRest():
		return &supportTuning
	}
	return &freeTuning
}

func (l *Loader) urgency(item int, appeal float64) float64 {
	size, t := l.items[item].Size, l.tuning
	thickness := max(1/extreme, float64(slices.Min(size[:]))/math.Cbrt(volumeOf(size)))
	if !(appeal > 1e-200) { // or NaN
		appeal = 1e-200
	}
	if l.rules.FloorOnly(item) {
		appeal *= floorOnlyAppeal
	}
	return math.Exp(t.appeal*math.Log(appeal) - t.slim*math.Log(thickness) - t.rigid*math.Log(float64(max(1, len(l.shapes[item])))))
}

// merit returns the logarithm of a block's merit.
func (t *tuning) merit(b *block, urgency float64) float32 {
	bounding := volumeOf(b.Size)
	merit := math.Log2(urgency)
	if b.boxes > 1 {
		merit += t.fill*math.Log2(b.volume/bounding) - t.count*math.Log2(float64(b.boxes))
	}
	if t.tall != 0 {
		merit += t.tall * math.Log2(min(extreme, max(1/extreme, float64(b.Size[axisZ])/math.Cbrt(bounding))))
	}
	return float32(merit)
}

// density is the weight of typical cargo by volume.
func (c *Catalog) density() float64 {
	var weight, volume float64
	for i := range c.items {
		it := &c.items[i]
		weight += float64(it.Weight) * float64(it.Quantity)
		volume += volumeOf(c.reduce(it.Size)) * float64(it.Quantity)
	}
	return weight / volume
}

// bears returns the coarse height of typical cargo that a block can carry. The score counts
// the space above that as lost, which steers weak, fragile and unstackable blocks to the top.
func (c *Catalog) bears(b *block, density float64, welcome map[int32]float64) uint16 {
	height := float64(math.MaxUint16)
	switch {
	case c.rules.ContactsMatter() && b.Top[0] == 0:
		return 0
	case c.rules.LoadLimits():
		spare := math.Ldexp(float64(c.rules.Bearing(int(b.Item), b.Size[axisZ]/b.Shape[axisZ])), -int(c.shift[axisZ]))
		height = min(height, spare/(density*float64(b.Shape[0])*float64(b.Shape[1])))
	}
	if share, fragile := welcome[b.Fragility()]; fragile {
		height = min(height, share*float64(c.limit[axisZ]>>c.shift[axisZ]))
	}
	return uint16(height)
}

// welcome returns, for each fragility but the least, a share of the container's height that the
// cargo which may rest on such a piece can be expected to fill.
func (c *Catalog) welcome() map[int32]float64 {
	if !c.rules.Fragile() {
		return nil
	}
	volumes, total := map[int32]float64{}, 0.0
	for i := range c.items {
		it := &c.items[i]
		volume := volumeOf(it.Size) * float64(it.Quantity)
		volumes[it.Fragility], total = volumes[it.Fragility]+volume, total+volume
	}
	shares, above := map[int32]float64{}, total
	for i, fragility := range slices.Sorted(maps.Keys(volumes)) {
		if i > 0 {
			shares[fragility] = above / total
		}
		above -= volumes[fragility]
	}
	return shares
}
