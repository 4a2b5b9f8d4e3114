package bound

import (
	"math/big"

	"github.com/cubage/cubage/engine/model"
)

// byOpenFill bounds a strip or a bounding box by the volume that max_fill asks for. A lengthened
// side need not be whole, so the bound is rounded down. There is none for the other objectives.
func byOpenFill(in *model.Instance) []*big.Int {
	c := &in.Containers[0]
	if c.MaxFill.Num == 0 || in.Objective != model.Strip && in.Objective != model.BoundingBox {
		return nil
	}
	least := in.Volume().Big()
	least.Mul(least, big.NewInt(c.MaxFill.Den)).Quo(least, big.NewInt(c.MaxFill.Num))
	if in.Objective == model.Strip {
		axis := in.OpenAxis()
		least.Quo(least, model.Product(c.Size[(axis+1)%3], c.Size[(axis+2)%3]).Big())
	}
	return []*big.Int{least}
}
