// Package bands turns an instance with tariffs into one with fixed prices, for the methods that choose
// among container types by their Cost. Each rate of a type becomes a type of its own: a band.
package bands

import (
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// Problem is an instance whose container types are the bands of another's.
// A plan costs no more in that other instance than it does here.
type Problem struct {
	model.Instance
	sources []int // by band: its type in the whole instance, in rising order
}

// Of divides every type. Each band has the whole stock of its type, so a plan may use too many of it.
func Of(in *model.Instance) *Problem {
	p := &Problem{Instance: *in}
	p.Containers, p.sources = in.Bands()
	return p
}

// OfAmple divides only the types whose stock no plan can use up, so that every plan is legal.
func OfAmple(in *model.Instance) *Problem {
	all, pieces := Of(in), in.Pieces()
	p := &Problem{Instance: *in}
	p.Containers = nil
	for b, t := range all.sources {
		if in.Containers[t].Stock >= pieces {
			p.Containers, p.sources = append(p.Containers, all.Containers[b]), append(p.sources, t)
		} else if b == 0 || all.sources[b-1] != t {
			p.Containers, p.sources = append(p.Containers, in.Containers[t]), append(p.sources, t)
		}
	}
	return p
}

// Assign returns a plan of the whole instance with each load in the band that its weight falls in. nil stays nil.
func (p *Problem) Assign(plan *model.Plan) *model.Plan {
	return relabel(plan, func(load *model.Load) int {
		var weight int64
		for i := range load.Boxes {
			weight += p.Items[load.Boxes[i].Item].Weight
		}
		band, _ := slices.BinarySearch(p.sources, load.Container)
		for p.Containers[band].MaxWeight < weight && band+1 < len(p.sources) && p.sources[band+1] == load.Container {
			band++
		}
		return band
	})
}

// Restore returns a plan of this problem with the container types of the whole instance. nil stays nil.
func (p *Problem) Restore(plan *model.Plan) *model.Plan {
	return relabel(plan, func(load *model.Load) int { return p.sources[load.Container] })
}

func relabel(plan *model.Plan, container func(*model.Load) int) *model.Plan {
	if plan == nil {
		return nil
	}
	loads := slices.Clone(plan.Loads)
	for l := range loads {
		loads[l].Container = container(&loads[l])
	}
	return &model.Plan{Loads: loads}
}
