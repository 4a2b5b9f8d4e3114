package report

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/cubage/cubage/engine/model"
)

var standsWords = map[model.Stability]string{
	model.StandsProven: "yes", model.StandsTips: "no", model.StandsNotShown: "not shown", model.StandsNotChecked: "not checked",
}

// loads adds the facts of the first loads, if the solution has them.
func (p *page) loads(s *model.Solution) {
	rows := [][]string{{"load", "stands", "support", "gross weight", "length used", "height used", "longest reach", "off centre along", "across", "tipped", "layers", "fixed"}}
	for i, c := range s.Containers[:min(len(s.Containers), maxRows)] {
		r := c.Report
		if r == nil {
			continue
		}
		var support, along, across string
		if c.WeakestSupport.IsSet() && c.WeakestSupport.Float64() < 1 {
			tenThousandths, _ := c.WeakestSupport.Scaled(4)
			support = percent(float64(tenThousandths/10) / 1000)
		}
		if r.Offset != nil {
			var limit model.Balance
			if r.OffsetLimit != nil {
				limit = *r.OffsetLimit
			}
			along, across = offset(r.Offset.Length, limit.Length), offset(r.Offset.Width, limit.Width)
		}
		rows = append(rows, []string{
			count(i + 1), standsWords[r.Stands], support, unlessZero(r.GrossWeight, s.Units.Weight), amount(r.LengthUsed, s.Units.Length), amount(r.HeightUsed, s.Units.Length),
			unlessZero(r.LongestReach, s.Units.Length), along, across, unlessZero(model.Int(int64(r.Tipped)), ""), layers(r.Layers), fixed(r),
		})
	}
	if len(rows) == 1 {
		return
	}
	p.line("")
	p.table("llrrrrrrrrll", rows)
	if len(s.Containers) > maxRows {
		p.line("  and %s", counted(len(s.Containers)-maxRows, "more load"))
	}
}

func unlessZero(d model.Decimal, unit string) string {
	if d.Sign() == 0 {
		return ""
	}
	return amount(d, unit)
}

func offset(share, limit model.Decimal) string {
	text := percent(math.Abs(share.Float64()))
	if limit.IsSet() {
		text += " of " + percent(limit.Float64())
	}
	return text
}

func fixed(r *model.LoadReport) string {
	switch {
	case r.Fixed == 0:
		return ""
	case r.Loaded:
		return counted(r.Fixed, "piece") + ", loaded"
	}
	return counted(r.Fixed, "piece")
}

func layers(l model.Layers) string {
	if l.Count == 0 {
		return ""
	}
	text := count(l.Count) + " of " + counted(l.PerLayer, "piece")
	if l.OnTop > 0 {
		text += ", and " + count(l.OnTop) + " on top"
	}
	return text
}

// axles adds a row for each leg of the first loads.
func (p *page) axles(s *model.Solution) {
	names := []string{"steer", "drive", "kingpin", "front", "rear"}
	rows, legs := [][]string{append([]string{"load", "axle loads"}, names...)}, 0
	for i := range s.Containers {
		if s.Containers[i].Report == nil {
			continue
		}
		for _, leg := range s.Containers[i].Report.Legs {
			legs++
			if legs > maxRows {
				continue
			}
			row := []string{count(i + 1), "at departure"}
			if leg.AfterStop != nil {
				row[1] = fmt.Sprint("after stop ", *leg.AfterStop)
			}
			for _, name := range names {
				row = append(row, axleLoad(leg.Axles, name, s.Units))
			}
			rows = append(rows, row)
		}
	}
	if legs == 0 {
		return
	}
	p.line("")
	p.table("llrrrrr", rows)
	if legs > maxRows {
		p.line("  and %s", counted(legs-maxRows, "more row"))
	}
}

func axleLoad(axles []model.AxleLoad, name string, units model.Units) string {
	i := slices.IndexFunc(axles, func(a model.AxleLoad) bool { return a.Name == name })
	switch {
	case i < 0:
		return ""
	case axles[i].Max.IsSet():
		return amount(axles[i].Load, "") + " of " + amount(axles[i].Max, units.Weight)
	}
	return amount(axles[i].Load, units.Weight)
}

// warnings adds those about the loads. The others are about the solve, and are for the caller to show.
func (p *page) warnings(s *model.Solution) {
	first := true
	for _, warning := range s.Warnings {
		if model.KindOfWarning(warning) == "" {
			continue
		}
		if first {
			p.line("")
		}
		first = false
		p.line("Warning: %s.", warning)
	}
}

// standing counts the loads by what is known of whether they stand.
func standing(s *model.Solution) (tips, doubtful, proven int) {
	for _, loads := range [][]model.LoadedContainer{s.Containers, s.Pallets} {
		for i := range loads {
			switch r := loads[i].Report; {
			case r == nil:
			case r.Stands == model.StandsProven:
				proven++
			case r.Stands == model.StandsTips:
				tips++
			default:
				doubtful++
			}
		}
	}
	return tips, doubtful, proven
}

// stability says whether the loads stand, so that "verified" is never the last word on one that falls over.
func stability(s *model.Solution) string {
	subject := func(n int, one, many string) string {
		loads := len(s.Containers) + len(s.Pallets)
		if loads == 1 {
			return "The load " + one
		}
		if n > 1 {
			one = many
		}
		return fmt.Sprintf("%s of the %s loads %s", count(n), count(loads), one)
	}
	switch tips, doubtful, proven := standing(s); {
	case tips > 0:
		return subject(tips, "does", "do") + " not stand without help from the walls."
	case doubtful > 0:
		return subject(doubtful, "is", "are") + " not shown to stand without help from the walls."
	case proven == 1:
		return "The load is proven to stand."
	case proven > 1:
		return "Every load is proven to stand."
	}
	return ""
}

func advice(s *model.Solution) string {
	unsteady := slices.ContainsFunc(s.Warnings, func(warning string) bool {
		kind := model.KindOfWarning(warning)
		return kind == model.WarnTips || kind == model.WarnNotShown || kind == model.WarnWeakSupport
	})
	if !unsteady || s.Profile == model.ProfileFreight {
		return ""
	}
	return "For a steadier load, add --profile freight."
}

// checked names what the verifier held the plan to.
func checked(s *model.Solution) string {
	text := "Checked for fit and payload, with no further rules."
	if len(s.Rules) > 0 {
		text = "Rules checked: " + joined(s.Rules) + "."
	}
	if s.Profile != "" {
		text = fmt.Sprintf("Profile: %s. %s", s.Profile, text)
	}
	return text
}

func sentences(all ...string) string {
	return strings.Join(slices.DeleteFunc(all, func(s string) bool { return s == "" }), " ")
}
