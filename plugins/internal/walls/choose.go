package walls

import (
	"math"

	"github.com/cubage/cubage/engine/model"
)

const (
	noScore = -math.MaxFloat64

	// A score is the logarithm of a box's volume, plus and minus these.
	wastePenalty     = 16   // for wasting the whole of a space along one axis
	hugeWasteShare   = 0.25 // of that, for a huge item, whose gaps the others fill
	densityPenalty   = 200  // for adding to an imbalance as large as the payload
	gridBonus        = 0.5  // times the logarithm of the pieces in a grid
	skipPenalty      = 1    // for each stop passed over
	fragileLoss      = 0.3  // the share of the height above a more fragile piece that counts as lost
	hugeBonus        = 12   // so that a huge item goes wherever it fits
	unstackableBonus = 8    // it can only end a tower, so it takes any chance to
	floorOnlyBonus   = 8    // so that others do not use up the floor
	restrictedBonus  = 4    // pieces that go with anything are kept to fill up the last loads
)

// query looks for the best shape for a space: a large one that leaves no useless gap.
type query struct {
	*packer
	space    *space
	size     model.Size // of the space
	largest  model.Size // of a piece that passes the door too
	spare    int64      // weight that the space can take
	penalty  [3]float64 // for a unit of wasted length
	pool     *pool      // being searched
	patience int

	best  shape
	score float64
}

func (q *query) fits(size *model.Size, weight int64) bool {
	return (q.largest[0]-size[0])|(q.largest[1]-size[1])|(q.largest[2]-size[2])|(q.spare-weight) >= 0
}

// bound returns a score that no shape of the node exceeds.
func (q *query) bound(n *node) float64 {
	if !q.fits(&n.low, n.lightest) || n.fragility < q.space.base.Fragility || q.barred(n) {
		return noScore
	}
	score := float64(n.priority)
	if n.priority >= q.pool.hugeFrom {
		return score
	}
	for axis := range 3 {
		if gap := q.size[axis] - n.high[axis]; gap > 0 {
			m := &q.pool.gaps[axis]
			waste := m.waste(q.size[axis] - n.low[axis])
			if gap < m.thin && float64(gap) < waste {
				waste = float64(gap)
			}
			score -= q.penalty[axis] * waste
		}
	}
	return score
}

// consider scores a grid of the shape with the given extent and number of tiers.
func (q *query) consider(s *shape, extent *model.Size, tiers int64, score float64) {
	gaps := q.pool.gapsFor(s.priority)
	waste := q.penalty[0]*gaps[0].waste(q.size[0]-extent[0]) +
		q.penalty[1]*gaps[1].waste(q.size[1]-extent[1]) +
		q.penalty[2]*gaps[2].waste(q.size[2]-extent[2])
	if s.priority >= q.pool.hugeFrom {
		waste *= hugeWasteShare
	}
	score -= waste
	if score <= q.score {
		return
	}
	if q.excessPenalty > 0 {
		heavier := min(float64(s.weight)/(q.density*volume(s.size))-1, 1)
		score -= q.excessPenalty * max(0, q.excess*heavier)
	}
	if q.rules.Fragile() && q.rules.Fragility(int(s.item)) > max(0, q.space.base.Fragility) {
		// Fewer pieces may rest on it than on what is below, so some of the height above is lost.
		score -= fragileLoss * q.penalty[model.Z] * float64(q.size[model.Z]-extent[model.Z])
	}
	if q.bearing != nil {
		// The height above that the grid could not bear at the mean density is lost too.
		lost := float64(q.size[model.Z] - extent[model.Z])
		if bearing := q.bearing[s.item]; bearing != bearsNothing {
			if tiers > 1 {
				bearing = q.rules.Bearing(int(s.item), tiers)
			}
			borne := min(bearing, q.spare-tiers*s.weight)
			lost -= float64(borne) / (q.density * float64(s.size[model.X]) * float64(s.size[model.Y]))
		}
		if lost > 0 {
			score -= q.penalty[model.Z] * lost
		}
	}
	if score > q.score && (!q.rules.AtRest() || q.tiers(s) > 0) {
		q.best, q.score = *s, score
	}
}

// tiers returns the most pieces of a shape that may stand on one another in the space.
func (q *query) tiers(s *shape) int64 {
	return q.rules.TiersOn(&q.space.base, int(s.item), q.space.pos[model.X]+s.size[model.X])
}

// grid returns how many pieces of a shape that fits the space go along each axis.
func (q *query) grid(s *shape) model.Size {
	count := model.Size{1, 1, 1}
	pieces := int64(q.available(s.item))
	if pieces == 1 {
		return count
	}
	most := model.Size{q.rules.Deepest(s.size), pieces, max(1, q.tiers(s))}
	if s.weight > 0 {
		pieces = min(pieces, q.spare/s.weight)
	}
	if axis := q.growth[2]; q.excessPenalty > 0 {
		most[axis] = min(most[axis], max(1, q.stride/s.size[axis]))
	}
	for _, axis := range q.growth {
		room, side := q.size[axis], s.size[axis]
		if axis != model.Z {
			room = min(room, q.space.base.Solid[axis])
		}
		if room < 2*side {
			continue
		}
		n := min(room/side, pieces, most[axis])
		if m, gap := &q.pool.gapsFor(s.priority)[axis], q.size[axis]-n*side; !q.pool.few && n > 1 && m.waste(gap) > m.waste(gap+side)+m.floor {
			n--
		}
		count[axis], pieces = n, pieces/n
		if axis == model.Z && q.sharesLoad(s, n) {
			break
		}
	}
	if count[model.Z] == 1 && q.sharesLoad(s, 1) || q.style == oneTower {
		count[model.X], count[model.Y] = 1, 1
	}
	return count
}

// sharesLoad reports whether a column can bear more, up to a limit, and has room above it.
// It then stands alone, because a whole grid is given no more load than one column bears.
func (q *query) sharesLoad(s *shape, tiers int64) bool {
	item := int(s.item)
	return q.in.Items[item].MaxLoad != model.Unlimited && q.rules.Stackable(item) && q.rules.Bearing(item, tiers) >= q.lightest &&
		q.size[model.Z]-tiers*s.size[model.Z] >= q.thinnest[model.Z]
}

// offer lets the query choose from a pool.
func (q *query) offer(g *pool) {
	if g == nil || g.empty() {
		return
	}
	q.refresh(g)
	q.pool, q.patience = g, patience
	switch {
	case q.bound(&g.nodes[0]) == noScore:
	case g.few:
		for i := range g.shapes {
			q.considerGrid(&g.shapes[i])
		}
	default:
		g.search(q, 0)
	}
}

func (q *query) considerGrid(s *shape) {
	if q.left[s.item] == 0 || !q.fits(&s.size, s.weight) || q.available(s.item) == 0 {
		return
	}
	count, score := q.grid(s), float64(s.priority)
	if n := count[0] * count[1] * count[2]; n > 1 {
		score += gridBonus * math.Log(float64(n))
	}
	q.consider(s, &model.Size{count[0] * s.size[0], count[1] * s.size[1], count[2] * s.size[2]}, count[model.Z], score)
}

// offerItem lets the query choose from the shapes of one item.
func (q *query) offerItem(item int32) {
	it := &q.in.Items[item]
	q.pool = q.poolOf(int(item))
	var buf [6]model.Size
	for _, size := range it.Orientations.AppendShapes(buf[:0], it.Size) {
		q.considerGrid(&shape{size: size, weight: it.Weight, priority: q.priority(item), item: item})
	}
}
