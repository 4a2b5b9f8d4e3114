package format

import (
	"cmp"
	"encoding/json"
	"strconv"

	"github.com/cubage/cubage/engine/model"
)

// report writes by hand the fields that most loads have, since a plan may have a million loads.
func (o *solutionWriter) report(r *model.LoadReport) {
	if r == nil {
		return
	}
	o.field("report")
	o.raw("{")
	o.text("stands", string(r.Stands))
	o.reflected("unstable_piece", r.UnstablePiece, r.UnstablePiece != nil)
	o.optional("gross_weight", r.GrossWeight)
	o.optional("length_used", r.LengthUsed)
	o.optional("loading_metres", r.LoadingMetres)
	o.optional("height_used", r.HeightUsed)
	o.optional("longest_reach", r.LongestReach)
	o.count("tipped", r.Tipped)
	if r.Layers != (model.Layers{}) {
		o.field("layers")
		o.raw("{")
		o.count("count", r.Layers.Count)
		o.count("per_layer", r.Layers.PerLayer)
		o.count("on_top", r.Layers.OnTop)
		o.raw("}")
	}
	o.count("fixed", r.Fixed)
	o.reflected("loaded", r.Loaded, r.Loaded)
	o.balance("offset", r.Offset)
	o.balance("offset_limit", r.OffsetLimit)
	o.reflected("legs", &r.Legs, len(r.Legs) > 0)
	o.reflected("gaps", &r.Gaps, len(r.Gaps) > 0)
	o.count("more_gaps", r.MoreGaps)
	o.reflected("warnings", &r.Warnings, len(r.Warnings) > 0)
	o.raw("}")
}

// count writes a number unless it is 0.
func (o *solutionWriter) count(name string, n int) {
	if n != 0 {
		o.field(name)
		o.buf = strconv.AppendInt(o.buf, int64(n), 10)
	}
}

func (o *solutionWriter) balance(name string, b *model.Balance) {
	if b != nil {
		o.field(name)
		o.raw("{")
		o.optional("length", b.Length)
		o.optional("width", b.Width)
		o.optional("height", b.Height)
		o.raw("}")
	}
}

// reflected leaves a field to encoding/json.
func (o *solutionWriter) reflected(name string, value any, present bool) {
	if present {
		o.field(name)
		text, err := json.Marshal(value)
		o.buf, o.err = append(o.buf, text...), cmp.Or(o.err, err)
	}
}
