package engine

import (
	"context"
	"slices"

	"github.com/cubage/cubage/engine/internal/meter"
	"github.com/cubage/cubage/engine/model"
)

// LoadingOrder returns the indices of a load's pieces in the order in which Solve would have them loaded, for a
// plan that was edited. If a piece is not at rest, the lowest come first. The error is that of PlanContext in verify.
func LoadingOrder(ctx context.Context, in *model.Instance, load model.Load) ([]int, error) {
	load.Boxes = slices.Clone(load.Boxes)
	work := meter.New(ctx, &model.Plan{Loads: []model.Load{load}})
	order := inLoadingOrder(in, &load, work.Load())
	return order, work.Err()
}
