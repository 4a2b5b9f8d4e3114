package report

import (
	"cmp"
	"fmt"
	"io"
	"math/big"
	"slices"
	"strings"

	"github.com/cubage/cubage/engine/model"
)

// maxRows keeps a summary on one screen, however large the plan.
const maxRows = 10

// Summary writes what a planner wants to know about a solution of p: the containers by
// type, the loads' reports and the warnings about them, what is left out and why, how far
// the plan can be from the best, and the rules that it was held to.
func Summary(w io.Writer, p *model.Problem, s *model.Solution) error {
	var out page
	if s.Name == "" {
		out.line("%s", Headline(s))
	} else {
		out.line("%s: %s", name(s.Name), Headline(s))
	}
	if len(s.Containers) > 0 {
		out.line("")
		out.pallets(s)
		out.containers("container", s)
		out.loads(s)
		out.axles(s)
		out.shipments(p, s)
	}
	if len(s.Unpacked) > 0 {
		out.line("")
		out.unpacked(s.Unpacked)
	}
	out.warnings(s)
	out.line("")
	out.line("%s", quality(p, s))
	_, unit := measure(p, s)
	out.analysis(s, unit)
	if text := sentences(stability(s), advice(s)); text != "" {
		out.line("%s", text)
	}
	if s.Algorithm != "" {
		out.line("Found by %s in %s%s. The plan is verified.", s.Algorithm, seconds(s.Seconds), stopReasons[s.Stopped])
		out.line("%s", checked(s))
	}
	return out.writeTo(w)
}

var stopReasons = map[model.StopReason]string{
	model.StoppedAtTime:   ", when the time was up",
	model.StoppedAtEffort: ", within the effort given",
	model.StoppedByCaller: ", when interrupted",
}

func pieces(s *model.Solution) (packed, unpacked int) {
	for i := range s.Containers {
		packed += len(s.Containers[i].Placements)
	}
	for i := range s.Pallets {
		packed += len(s.Pallets[i].Placements) - 1 // the pallet itself was counted above
	}
	for _, u := range s.Unpacked {
		unpacked += u.Quantity
	}
	return packed, unpacked
}

// Headline sums up a solution in a few words, without its name.
func Headline(s *model.Solution) string {
	packed, unpacked := pieces(s)
	text := counted(packed, "piece")
	if unpacked > 0 {
		text = count(packed) + " of " + counted(packed+unpacked, "piece")
	}
	if len(s.Containers) == 0 {
		return text + " packed"
	}
	text += onPallets(s, packed) + " in " + counted(len(s.Containers), "container") + ", " + percent(s.Fill.Float64()) + " full"
	if s.Weight.Sign() > 0 {
		text += ", " + weight(s.Weight, s.Units)
	}
	return text
}

func weight(d model.Decimal, units model.Units) string {
	if units.Weight == "" {
		return "weight " + amount(d, "")
	}
	return amount(d, units.Weight)
}

// group is the containers of one type.
type group struct {
	first                  *model.LoadedContainer
	count, pieces          int
	fill, least, most      float64
	heaviest               model.Decimal
	weight, billable, cost big.Rat
}

func groups(s *model.Solution) []*group {
	var all []*group
	byID := map[string]*group{}
	for i := range s.Containers {
		c := &s.Containers[i]
		g, fill := byID[c.ID], c.Fill.Float64()
		if g == nil {
			g = &group{first: c, least: fill}
			all, byID[c.ID] = append(all, g), g
		}
		g.count++
		g.pieces += len(c.Placements)
		g.fill, g.least, g.most = g.fill+fill, min(g.least, fill), max(g.most, fill)
		g.billable.Add(&g.billable, c.BillableWeight.Rat())
		g.cost.Add(&g.cost, c.Cost.Rat())
		if c.Weight.Sign() > 0 {
			g.weight.Add(&g.weight, c.Weight.Rat())
			if c.Weight.Float64() > g.heaviest.Float64() {
				g.heaviest = c.Weight
			}
		}
	}
	slices.SortStableFunc(all, func(a, b *group) int { return b.count - a.count })
	return all
}

func (p *page) containers(noun string, s *model.Solution) {
	all := groups(s)
	rows := [][]string{{noun, "size", "used", "pieces", "fill", "emptiest", "fullest", "weight", "heaviest", "billable", "cost"}}
	for _, g := range all[:min(len(all), maxRows)] {
		c := g.first
		var least, most, total, heaviest string
		if g.weight.Sign() > 0 {
			total = amount(model.Round(&g.weight, model.MaxDecimals), s.Units.Weight)
		}
		if g.count > 1 {
			least, most = percent(g.least), percent(g.most)
			if total != "" {
				heaviest = amount(g.heaviest, s.Units.Weight)
			}
		}
		var billable, cost string
		if c.BillableWeight.IsSet() {
			billable = amount(model.Round(&g.billable, 3), s.Units.Weight)
		}
		if c.Cost.IsSet() {
			cost = amount(model.Round(&g.cost, model.MaxDecimals), "")
		}
		size := strings.TrimSpace(fmt.Sprintf("%s x %s x %s %s", c.Length, c.Width, c.Height, name(s.Units.Length)))
		rows = append(rows, []string{name(c.ID), size, count(g.count), count(g.pieces), percent(g.fill / float64(g.count)), least, most, total, heaviest, billable, cost})
	}
	p.table("llrrrrrrrrr", rows)
	if len(all) > maxRows {
		p.line("  and %s", counted(len(all)-maxRows, "more type"))
	}
}

func (p *page) unpacked(all []model.Unpacked) {
	rows := [][]string{{"not packed", "pieces", "why"}}
	for _, u := range all[:min(len(all), maxRows)] {
		rows = append(rows, []string{name(u.Item), count(u.Quantity), u.Reason})
	}
	p.table("lrl", rows)
	if len(all) <= maxRows {
		return
	}
	var reasons []string
	byReason := map[string]int{}
	for _, u := range all[maxRows:] {
		// The first two or three words are the kind of reason; the rest is about the item.
		reason := u.Reason
		for _, kind := range []string{"too large", "too heavy", "out of stock", "no room", "no legal place", "optional"} {
			if strings.HasPrefix(reason, kind) {
				reason = kind
			}
		}
		if _, ok := byReason[reason]; !ok {
			reasons = append(reasons, reason)
		}
		byReason[reason] += u.Quantity
	}
	for i, reason := range reasons {
		reasons[i] = counted(byReason[reason], "piece") + " " + reason
	}
	p.line("  and %s: %s", counted(len(all)-maxRows, "more item"), strings.Join(reasons, ", "))
}

// measure names what the objective counts, and gives its unit.
func measure(p *model.Problem, s *model.Solution) (label, unit string) {
	cubic := ""
	if s.Units.Length != "" {
		cubic = s.Units.Length + "³"
	}
	var c model.Container
	if len(p.Containers) > 0 {
		c = p.Containers[0]
	}
	switch {
	case s.Objective == model.BoundingBox:
		return "Volume", cubic
	case s.Objective == model.Knapsack && len(p.Items) > 0 && p.Items[0].Value.IsSet():
		return "Packed value", ""
	case s.Objective == model.Knapsack:
		return "Packed volume", cubic
	case s.Objective == model.Strip && !c.Length.IsSet():
		return "Length", s.Units.Length
	case s.Objective == model.Strip && !c.Width.IsSet():
		return "Width", s.Units.Length
	case s.Objective == model.Strip:
		return "Height", s.Units.Length
	case p.HasCosts():
		return "Cost", ""
	}
	return "Containers", ""
}

func quality(p *model.Problem, s *model.Solution) string {
	label, unit := measure(p, s)
	value := label + ": " + amount(s.Value, unit) + "."
	switch s.Status {
	case model.Partial:
		return fmt.Sprintf("%s The plan is partial: it leaves out %s.", value, leftOut(p, s))
	case model.Optimal:
		return value + " This is the best possible."
	}
	// The gap is a share of the larger number: the bound for Knapsack, otherwise the value.
	bound, gap := amount(s.Bound, unit), gapText(s.Gap)
	if s.Objective == model.Knapsack {
		return fmt.Sprintf("%s No plan can get above %s, so this is within %s of the best possible.", value, bound, gap)
	}
	return fmt.Sprintf("%s No plan can get below %s, so the best possible saves at most %s.", value, bound, gap)
}

// BatchLine writes one line about the solution of the problem on the given line of a batch.
func BatchLine(w io.Writer, line int, s *model.Solution) error {
	verdict := string(s.Status)
	if s.Status == model.Feasible {
		verdict = "gap " + gapText(s.Gap)
	}
	if tips, doubtful, _ := standing(s); tips > 0 {
		verdict += "; " + string(model.WarnTips)
	} else if doubtful > 0 {
		verdict += "; " + string(model.WarnNotShown)
	}
	var out page
	out.line("%s: %s; %s", cmp.Or(name(s.Name), fmt.Sprint("line ", line)), Headline(s), verdict)
	return out.writeTo(w)
}

// Totals adds up a batch.
type Totals struct {
	Optimal, Feasible, Partial, Failed int // problems
	Containers                         int
	Seconds                            float64
}

// Problems returns the number of problems counted.
func (t *Totals) Problems() int { return t.Optimal + t.Feasible + t.Partial + t.Failed }

// Add counts a solution with this status and so many containers.
func (t *Totals) Add(status model.Status, containers int) {
	switch status {
	case model.Optimal:
		t.Optimal++
	case model.Partial:
		t.Partial++
	default:
		t.Feasible++
	}
	t.Containers += containers
}

func (t *Totals) String() string {
	var parts []string
	labels := []string{"optimal", "feasible", "partial", "failed"}
	for i, n := range []int{t.Optimal, t.Feasible, t.Partial, t.Failed} {
		if n > 0 {
			parts = append(parts, count(n)+" "+labels[i])
		}
	}
	parts = append(parts, counted(t.Containers, "container")+" used")
	return fmt.Sprintf("%s in %s: %s", counted(t.Problems(), "problem"), seconds(t.Seconds), strings.Join(parts, ", "))
}
