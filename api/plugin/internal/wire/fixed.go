package wire

import (
	"errors"
	"fmt"

	"github.com/cubage/cubage/api/plugin/internal/pb"
	"github.com/cubage/cubage/engine/model"
)

func encodeFixed(fixed []model.FixedLoad) *pb.Fixed {
	if len(fixed) == 0 {
		return nil
	}
	var plan model.Plan
	var loaded []bool
	for _, f := range fixed {
		plan.Loads, loaded = append(plan.Loads, f.Load), append(loaded, f.Loaded)
	}
	return &pb.Fixed{Plan: encodePlan(&plan), Loaded: loaded}
}

// decodeFixed gives an instance its fixed loads.
func decodeFixed(in *pb.Fixed, to *model.Instance) error {
	plan, err := decodePlan(in.GetPlan(), len(to.Containers), len(to.Items))
	switch {
	case err != nil:
		return fmt.Errorf("fixed: %w", err)
	case plan == nil:
		return nil
	case len(in.Loaded) != len(plan.Loads):
		return errors.New("the columns of the fixed loads differ in length")
	}
	for l, load := range plan.Loads {
		to.Fixed = append(to.Fixed, model.FixedLoad{Load: load, Loaded: in.Loaded[l]})
	}
	return nil
}
