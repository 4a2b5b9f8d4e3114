// Command slabs is an example plugin. It fills a container with slabs, each a grid of one
// type of item, and lets an LP choose the mix that makes the most of height and payload.
package main

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/cubage/cubage/api/plugin"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
)

func main() { plugin.Serve(slabs{}) }

type slabs struct{}

func (slabs) Info() engine.Info {
	return engine.Info{
		Name:       "slabs",
		Summary:    "Slabs of one item each, mixed by a linear program",
		Objectives: []model.Objective{model.Knapsack},
		Rules:      []model.Rule{model.RuleMaxWeight},
		Rotation:   true,
		UsesLP:     true,
		Params: []engine.Param{{
			Name: "min_fill", Type: engine.ParamFloat, Default: "0", Min: new(0.0), Max: new(1.0),
			Doc: "leave out a slab with less than this share of its places taken",
		}},
	}
}

// slab is a grid of one item that covers the floor.
type slab struct {
	item          int
	shape         model.Size
	columns, rows int64
	left          int64   // pieces not yet packed
	wanted        float64 // pieces that the LP would pack
}

func (s *slab) places() int64 { return s.columns * s.rows }

// height is what one piece takes of the container's height.
func (s *slab) height() float64 { return float64(s.shape[model.Z]) / float64(s.places()) }

func (slabs) Solve(ctx context.Context, req engine.Request, report func(engine.Update)) error {
	in := req.Instance
	container := in.Containers[0] // there is one type, as Info does not list RuleContainerTypes
	var all []*slab
	for i := range in.Items {
		all = append(all, thinnest(i, &in.Items[i], container.Size))
	}
	plan := &model.Plan{}
	for len(plan.Loads) < container.Stock && ctx.Err() == nil {
		if err := mix(ctx, req, all); err != nil {
			return err
		}
		boxes := stack(in, all, req.Params.Float("min_fill"))
		if len(boxes) == 0 {
			break
		}
		plan.Loads = append(plan.Loads, model.Load{Boxes: boxes})
	}
	report(engine.Update{Plan: plan})
	return nil
}

// thinnest turns an item so that a piece takes the least height.
func thinnest(index int, item *model.ItemType, space model.Size) *slab {
	var options []*slab
	for _, shape := range item.Shapes() {
		if shape.Within(space) {
			n := int64(item.Quantity)
			options = append(options, &slab{
				item: index, shape: shape, left: n,
				columns: min(n, space[model.X]/shape[model.X]), rows: min(n, space[model.Y]/shape[model.Y]),
			})
		}
	}
	return slices.MinFunc(options, func(a, b *slab) int { return cmp.Compare(a.height(), b.height()) })
}

// mix asks the host's LP back end how many pieces of each item the next container should take.
func mix(ctx context.Context, req engine.Request, all []*slab) error {
	in, container := req.Instance, req.Instance.Containers[0]
	lp, err := req.LP.Open(ctx, engine.Maximize, []engine.Bounds{engine.AtMost(1), engine.AtMost(1)})
	if err != nil {
		return err
	}
	defer lp.Close()
	// Volumes can pass engine.MaxLPNumber, so everything is scaled to about 1.
	profits := in.ScaledProfits()
	for _, s := range all {
		height := s.height() / float64(container.Size[model.Z])
		weight := float64(in.Items[s.item].Weight) / float64(max(1, container.MaxWeight))
		if err := lp.AddColumns(engine.Column{
			Cost: profits[s.item], Bounds: engine.Bounds{Upper: float64(s.left)},
			Rows: []int{0, 1}, Values: []float64{height, weight},
		}); err != nil {
			return err
		}
	}
	solution, err := lp.Solve(ctx)
	if err != nil {
		return err
	}
	if solution.Status != engine.LPOptimal {
		return fmt.Errorf("the LP is %s", solution.Status)
	}
	for i, s := range all {
		s.wanted = solution.Values[i]
	}
	return nil
}

// stack packs what the LP wants, and then whatever still fits. The LP only advises:
// what fits is decided in integers.
func stack(in *model.Instance, all []*slab, minFill float64) (boxes []model.Box) {
	z, height, payload := int64(0), in.Containers[0].Size[model.Z], in.Containers[0].MaxWeight
	add := func(s *slab, pieces int64) {
		weight := in.Items[s.item].Weight
		for z+s.shape[model.Z] <= height {
			n := min(pieces, s.left, s.places())
			if weight > 0 {
				n = min(n, payload/weight)
			}
			if n <= 0 || float64(n) < minFill*float64(s.places()) {
				return
			}
			for i := range n {
				pos := model.Size{i % s.columns * s.shape[model.X], i / s.columns * s.shape[model.Y], z}
				boxes = append(boxes, model.Box{Item: s.item, Pos: pos, Size: s.shape})
			}
			z, payload, pieces, s.left = z+s.shape[model.Z], payload-n*weight, pieces-n, s.left-n
		}
	}
	for _, s := range all {
		add(s, int64(s.wanted+0.5))
	}
	for _, s := range all {
		add(s, s.left)
	}
	return boxes
}
