package frontier

import (
	"math"

	"github.com/cubage/cubage/engine/model"
)

const (
	sideCells   = 40
	heightCells = 96
	maxSamples  = 1500
	outlookCost = 0.003 // seconds
)

// outlook estimates how much of some free room the pieces will fill.
type outlook struct {
	volume float64    // the mean of the pieces
	side   float64    // of a cube of the mean volume
	least  model.Size // the least extents of any shape

	perSide, perHeight float64 // cells to a unit of length
	fill               [heightCells][sideCells][sideCells]float32
	wellLoss           [sideCells]float64 // the share of a well in the floor that is lost, by its width
}

func newOutlook(pieces []piece, hold model.Size, mean float64) *outlook {
	o := &outlook{volume: mean, side: math.Cbrt(mean), least: hold}
	var shapes []model.Size
	var longest, tallest int64
	stride := 1 + 6*len(pieces)/maxSamples
	for i := range pieces {
		for _, shape := range pieces[i].shapes {
			o.least = model.Size{min(o.least[0], shape[0]), min(o.least[1], shape[1]), min(o.least[2], shape[2])}
			longest, tallest = max(longest, shape[model.X], shape[model.Y]), max(tallest, shape[model.Z])
			if i%stride == 0 {
				shapes = append(shapes, shape)
			}
		}
	}
	o.perSide = (sideCells - 1) / (1.1 * float64(longest))
	o.perHeight = (heightCells - 1) / float64(min(hold[model.Z], 6*tallest))
	o.rateTops(shapes, mean)
	for _, shape := range shapes {
		for cell := range o.sideCell(float64(shape[model.Y])) {
			o.wellLoss[cell] += 1 / float64(len(shapes))
		}
	}
	for cell, tooWide := range o.wellLoss {
		o.wellLoss[cell] = wellWeight * math.Pow(tooWide, wellPower)
	}
	return o
}

func (o *outlook) sideCell(length float64) int { return min(sideCells-1, int(length*o.perSide+0.5)) }

func (o *outlook) heightCell(length float64) int {
	return min(heightCells-1, int(length*o.perHeight+0.5))
}

// rateTops finds the fill to expect above a top of each size and headroom. It takes a soft maximum
// over all columns of the shapes, so a top that many columns fill well beats one that a single
// column fills exactly: the pieces of that column will hardly come in the right order.
func (o *outlook) rateTops(shapes []model.Size, mean float64) {
	cell := 1 / (o.perSide * o.perSide * o.perHeight)
	// The second term keeps the exponentials finite.
	softness := max(softMaximum*mean, cell*sideCells*sideCells*heightCells/400)
	type sample struct {
		x, y, z int
		weight  float64
	}
	samples := make([]sample, len(shapes))
	for i, shape := range shapes {
		x, y := float64(shape[model.X]), float64(shape[model.Y])
		samples[i] = sample{
			o.sideCell(x), o.sideCell(y), max(1, o.heightCell(float64(shape[model.Z]))),
			shapeChoices / float64(len(shapes)) * math.Exp(min(worthOf(shape, mean)/softness, 400)),
		}
	}
	sums := make([][sideCells][sideCells]float64, heightCells)
	for z := 1; z < heightCells; z++ {
		sum, fill := &sums[z], &o.fill[z]
		for _, p := range samples {
			if p.z <= z {
				sum[p.x][p.y] += p.weight * (1 + sums[z-p.z][p.x][p.y])
			}
		}
		for x := range sideCells {
			row := 0.0
			for y := range sideCells {
				row += sum[x][y]
				sum[x][y] = row
				if x > 0 {
					sum[x][y] += sum[x-1][y]
				}
				if sum[x][y] > 0 {
					single := min(1.2, softness*math.Log1p(sum[x][y])/(cell*float64(max(1, x*y)*z)))
					// A large top may carry two columns.
					fill[x][y] = max(float32(single), 0.95*fill[x/2][y], 0.95*fill[x][y/2])
				}
			}
		}
	}
}

// above returns the volume to expect on a top of this length and width, under this headroom.
func (o *outlook) above(x, y, z float64) float64 {
	return x * y * z * float64(o.fill[o.heightCell(z)][o.sideCell(x)][o.sideCell(y)])
}
