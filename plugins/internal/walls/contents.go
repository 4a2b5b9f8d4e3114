package walls

import (
	"context"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/subproblem"
)

// packOneLoad returns the best plan of several for a single container, each of pieces that may share it.
func packOneLoad(ctx context.Context, in *model.Instance, parts []*subproblem.Problem) *model.Plan {
	best := champion{in: in}
	for _, part := range parts {
		best.offer(packPart(ctx, part))
	}
	return best.plan
}

// choicesFor returns how many choices of classes an instance is small enough for.
func choicesFor(in *model.Instance) int { return min(8, 1+20_000/(1+in.Pieces())) }

// available returns how many pieces of an item are left and may join the current load.
func (p *packer) available(item int32) int {
	if p.contents == nil {
		return int(p.left[item])
	}
	return p.contents.Takes(int(item), int(p.left[item]))
}

// barred reports whether the current load is known to take no shape of a node. Once so, it stays so for that load.
func (p *packer) barred(n *node) bool {
	return p.contents != nil && (n.barredFrom == p.loads || n.start == n.end || !p.contents.HasRoom(n.low))
}

// markIfBarred spares later searches a leaf of which the current load may take nothing.
func (p *packer) markIfBarred(n *node, shapes []shape) {
	for i := range shapes {
		if p.available(shapes[i].item) > 0 {
			return
		}
	}
	n.barredFrom = p.loads
}
