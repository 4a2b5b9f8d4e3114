package blocksearch

import "math"

// batch is the number of blocks that are scored together.
const batch = 8

// judge is all that the score of a block depends on: the site on the coarse grid, and its surroundings.
type judge struct {
	weights
	room       [3]int32
	anchor     [3]int32 // the corner
	flip       [3]int32 // all ones on the axes where the corner is at the high end
	face       [3]float32
	perRoom    float32
	waste      *wasteTable
	ranked     []ranked
	neighbours []pair

	scores [batch]float32
}

// score returns the logarithm of a block's score, or minus infinity if it does not fit or
// cannot beat the floor. The conversions of products stop them from being fused with a sum.
func (j *judge) score(rank int32, floor float32) float32 {
	r := &j.ranked[rank]
	bx, by, bz := int32(r.size[0]), int32(r.size[1]), int32(r.size[2])
	rx, ry, rz := j.room[0]-bx, j.room[1]-by, j.room[2]-bz
	if rx|ry|rz < 0 {
		return lowest
	}
	gx, gy, gz := bx*j.slack>>slackBits, by*j.slack>>slackBits, bz*j.slack>>slackBits
	ax, ay, az := uint32(by*bz*(2+(gx-rx)>>31)), uint32(bx*bz*(2+(gy-ry)>>31)), uint32(bx*by*(2+(gz-rz)>>31))
	usable := (float32(j.room[0]-int32(j.waste[0][rx])) + tiny) * (float32(j.room[1]-int32(j.waste[1][ry])) + tiny) *
		(float32(bz+min(int32(r.bears), rz-int32(j.waste[2][rz]))) + tiny) * j.perRoom
	base := r.merit + float32(j.usable*log2(usable))
	if base+j.contact*log2Above(j.share(r, ax, ay, az)) <= floor {
		return lowest
	}
	lx, ly, lz := j.anchor[0]-bx&j.flip[0], j.anchor[1]-by&j.flip[1], j.anchor[2]-bz&j.flip[2]
	var cx, cy, cz int32
	for i := range j.neighbours {
		o := &j.neighbours[i]
		for half := range 2 {
			// A negative overlap is a gap.
			x := min(lx+bx, int32(o.high[0][half])) - max(lx, int32(o.low[0][half]))
			y := min(ly+by, int32(o.high[1][half])) - max(ly, int32(o.low[1][half]))
			z := min(lz+bz, int32(o.high[2][half])) - max(lz, int32(o.low[2][half]))
			cx += max(0, y) * max(0, z) &^ ((x + gx) >> 31)
			cy += max(0, x) * max(0, z) &^ ((y + gy) >> 31)
			cz += max(0, x) * max(0, y) &^ ((z + gz) >> 31)
		}
	}
	return base + float32(j.contact*log2(j.share(r, min(uint32(cx), ax), min(uint32(cy), ay), min(uint32(cz), az))))
}

// share returns the part of a block's surface that the areas across each axis make up.
func (j *judge) share(r *ranked, x, y, z uint32) float32 {
	return float32((float32(x)*j.face[0]+float32(y)*j.face[1]+float32(z)*j.face[2])*r.perSurface) + tiny
}

var lowest = float32(math.Inf(-1))

// log2 is a quick logarithm, good to 0.005, for scores.
func log2(x float32) float32 {
	b := math.Float32bits(x)
	m := math.Float32frombits(b&0x7fffff | 0x3f800000)
	return float32(int32(b>>23)-128) + (float32(m*(2-float32(m*(1.0/3)))) - 2.0/3)
}

// log2Above is a still quicker logarithm, above log2 by up to 0.1.
func log2Above(x float32) float32 { return float32(int32(math.Float32bits(x)))*0x1p-23 - 126.91 }
