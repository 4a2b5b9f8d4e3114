package sheet

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/cubage/cubage/engine/model"
)

// factHeaders heads the columns that facts fills.
func (l *loadList) factHeaders() []any {
	length := func(name string) string { return withUnit(name, l.Units.Length) }
	return []any{
		"Warnings", "Stands", withUnit("Gross weight", l.Units.Weight), length("Length used"), "Loading metres", length("Height used"), length("Longest reach"),
		"Pieces tipped", "Full layers", "Pieces per layer", "Off centre along (%)", "Limit along (%)", "Off centre across (%)", "Limit across (%)",
		length("Gaps to brace"),
	}
}

// facts gives a container's report, without its axle loads.
func facts(r *model.LoadReport) []any {
	if r == nil {
		return nil
	}
	var offset, limit model.Balance
	if r.Offset != nil {
		offset = *r.Offset
	}
	if r.OffsetLimit != nil {
		limit = *r.OffsetLimit
	}
	var layers, perLayer any
	if r.Layers.Count > 0 {
		layers, perLayer = r.Layers.Count, r.Layers.PerLayer
	}
	stands := strings.ReplaceAll(string(r.Stands), "_", " ")
	if piece := r.UnstablePiece; piece != nil {
		stands += fmt.Sprintf(": step %d, %s", piece.Step, piece.Item)
	}
	return []any{
		listed(r.Warnings, func(kind model.WarningKind) string { return string(kind) }), stands,
		r.GrossWeight, r.LengthUsed, r.LoadingMetres, r.HeightUsed, r.LongestReach, r.Tipped, layers, perLayer,
		inPercent(offset.Length), inPercent(limit.Length), inPercent(offset.Width), inPercent(limit.Width), gapList(gapsText(r)),
	}
}

func listed[T any](all []T, text func(T) string) string {
	texts := make([]string, len(all))
	for i := range all {
		texts[i] = text(all[i])
	}
	return strings.Join(texts, "; ")
}

// inPercent rounds a share to a tenth of a percent. One that is unset stays so.
func inPercent(share model.Decimal) model.Decimal {
	if !share.IsSet() {
		return share
	}
	return model.Round(new(big.Rat).Mul(share.Rat(), big.NewRat(100, 1)), 1)
}

func gapsText(r *model.LoadReport) string {
	text := listed(r.Gaps, func(g model.Gap) string {
		return fmt.Sprintf("%s x %s %s, from x %s, y %s", g.Length, g.Width, g.Where.Phrase(), g.X, g.Y)
	})
	if r.MoreGaps > 0 {
		text += fmt.Sprintf("; and %d smaller", r.MoreGaps)
	}
	return text
}

func legName(leg model.Leg) string {
	if leg.AfterStop == nil {
		return "at departure"
	}
	return fmt.Sprint("after stop ", *leg.AfterStop)
}

func legs(c *model.LoadedContainer) []model.Leg {
	if c.Report == nil {
		return nil
	}
	return c.Report.Legs
}

// axlesText gives the axle loads of a container in one cell.
func axlesText(c *model.LoadedContainer) string {
	return listed(legs(c), func(leg model.Leg) string {
		loads := make([]string, len(leg.Axles))
		for i, axle := range leg.Axles {
			loads[i] = axle.Name + " " + axle.Load.String()
			if axle.Max.IsSet() {
				loads[i] += " of " + axle.Max.String()
			}
		}
		return legName(leg) + ": " + strings.Join(loads, ", ")
	})
}

// writeAxles adds a sheet with a row for each axle on each leg, if there are any.
func (l *loadList) writeAxles(out *bookWriter) {
	started := false
	for i := range l.Containers {
		for _, leg := range legs(&l.Containers[i]) {
			if !started {
				weight := l.Units.Weight
				out.start("Axle loads", []any{"Container", "Type", "When", "Axle", withUnit("Load", weight), withUnit("Limit", weight), "Share (%)", "Least share (%)"})
				started = true
			}
			for _, axle := range leg.Axles {
				out.row([]any{i + 1, l.Containers[i].ID, legName(leg), axle.Name, axle.Load, axle.Max, inPercent(axle.Share), inPercent(axle.MinShare)})
			}
		}
	}
}
