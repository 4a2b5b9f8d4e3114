package released

import (
	"math"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

func weightsByID(p *model.Problem) map[string]float64 {
	weights := map[string]float64{}
	for _, it := range p.Items {
		weights[it.ID] = it.Weight.Float64()
	}
	return weights
}

// states reports whether a container states this weight, but for rounding.
func states(c *model.LoadedContainer, weight float64) bool {
	return math.Abs(weight-c.Weight.Float64()) <= 1e-6*weight
}

// weighsTheSame reports whether the plan's stated weights show that the release read the items' weights as they are read today.
func weighsTheSame(p *model.Problem, s *model.Solution) bool {
	weights := weightsByID(p)
	return !slices.ContainsFunc(s.Containers, func(c model.LoadedContainer) bool {
		var sum float64
		for _, at := range c.Placements {
			sum += weights[at.Item]
		}
		return !states(&c, sum)
	})
}

// moved reports whether a stated centre of gravity shows that pieces were moved after the plan was saved.
// It can tell where the release had the same weights as today, or none.
func moved(p *model.Problem, s *model.Solution) bool {
	weights := weightsByID(p)
	return slices.ContainsFunc(s.Containers, func(c model.LoadedContainer) bool {
		var mass float64
		var moment [3]float64
		for _, at := range c.Placements {
			length, width, height := at.Length.Float64(), at.Width.Float64(), at.Height.Float64()
			weight := weights[at.Item]
			if c.Weight.Sign() == 0 {
				weight = length * width * height
			}
			mass += weight
			for axis, centre := range [3]float64{at.X.Float64() + length/2, at.Y.Float64() + width/2, at.Z.Float64() + height/2} {
				moment[axis] += weight * centre
			}
		}
		if mass == 0 || c.Weight.Sign() != 0 && !states(&c, mass) {
			return false
		}
		for axis, stated := range [3]model.Decimal{c.CenterOfGravity.X, c.CenterOfGravity.Y, c.CenterOfGravity.Z} {
			if math.Abs(moment[axis]/mass-stated.Float64()) > math.Pow10(-stated.Decimals()) {
				return true
			}
		}
		return false
	})
}
