package facts

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cubage/cubage/engine/internal/statics"
	"github.com/cubage/cubage/engine/model"
)

const (
	// poorSupport is the share of its base below which a piece is likely to tip or sag.
	poorSupport = 0.7
	// farOff is the share of a side by which a centre of gravity may miss the middle, if no rule says otherwise.
	farOff = 0.1
	// lightCargo is the share of the payload below which cargo hardly moves the centre of a container of unknown tare.
	lightCargo = 0.1
	// maxNamed is how many further containers a warning names.
	maxNamed = 5
)

// warning is one kind of warning. A plan gets one of each at most, which describes the worst load.
type warning struct {
	kind     model.WarningKind
	severity func(l *load) float64 // 0 if there is nothing to warn of
	describe func(l *load) string
}

var warnings = []warning{
	{model.WarnTips, standing(model.StandsTips), func(l *load) string {
		return l.piece(l.out.Report.UnstablePiece.Step-1) + " tips, as its centre is not over what it rests on"
	}},
	{model.WarnNotShown, standing(model.StandsNotShown), func(l *load) string {
		return l.piece(l.out.Report.UnstablePiece.Step-1) + " may tip under what rests on it"
	}},
	{model.WarnAxleLifts, (*load).lift, (*load).describeLift},
	{model.WarnOffCentre, (*load).offCentre, (*load).describeOffCentre},
	{model.WarnWeakSupport, (*load).lackOfSupport, (*load).describeSupport},
	{model.WarnBracing, (*load).freeFloor, (*load).describeGaps},
	{model.WarnTipped, (*load).tippedFreight, (*load).describeTipped},
	{model.WarnNoWeights, (*load).missingWeights, (*load).describeMissingWeights},
	{model.WarnNotChecked, func(l *load) float64 { return float64(len(l.skipped())) }, func(l *load) string {
		cause := "the plan is too large to work out "
		if l.interrupted {
			cause = "the solve was stopped before it could work out "
		}
		return cause + strings.Join(l.skipped(), " or ")
	}},
}

func appendWarnings(list []string, loads []load) []string {
	for _, w := range warnings {
		var concerned []*load
		var worst *load
		highest := 0.0
		for l := range loads {
			if r := loads[l].out.Report; r == nil || !slices.Contains(r.Warnings, w.kind) {
				continue
			}
			concerned = append(concerned, &loads[l])
			if severity := w.severity(&loads[l]); severity > highest {
				worst, highest = &loads[l], severity
			}
		}
		if worst == nil {
			continue
		}
		text := w.describe(worst)
		if worst.out.Label != "" {
			text = fmt.Sprintf("on pallet %s, %s", worst.out.Label, text)
		} else if len(loads) > 1 {
			text = fmt.Sprintf("in container %d, %s", worst.index+1, text)
		}
		if others := slices.DeleteFunc(concerned, func(l *load) bool { return l == worst }); len(others) > 0 {
			text += "; this warning also concerns " + containerList(others)
			if w.kind == model.WarnTipped {
				text += fmt.Sprintf(", %d pieces in all", tippedIn(others)+worst.out.Report.Tipped)
			}
		}
		list = append(list, string(w.kind)+": "+text)
	}
	return list
}

func containerList(loads []*load) string {
	var numbers []string
	noun := "container"
	if loads[0].out.Label != "" {
		noun = "pallet"
	}
	for _, l := range loads[:min(len(loads), maxNamed)] {
		numbers = append(numbers, cmp.Or(l.out.Label, strconv.Itoa(l.index+1)))
	}
	switch {
	case len(loads) == 1:
		return noun + " " + numbers[0]
	case len(loads) > maxNamed:
		numbers = append(numbers, fmt.Sprintf("%d more", len(loads)-maxNamed))
	}
	return noun + "s " + enumerate(numbers)
}

// enumerate joins words as "a, b and c".
func enumerate(words []string) string {
	last := len(words) - 1
	if last == 0 {
		return words[0]
	}
	return strings.Join(words[:last], ", ") + " and " + words[last]
}

func percent(share float64) string { return fmt.Sprintf("%.1f %%", 100*share) }

func withUnit(d model.Decimal, unit string) string { return strings.TrimSpace(d.String() + " " + unit) }

func (l *load) piece(i int) string {
	return fmt.Sprintf("piece %d (%.48q)", i+1, l.ItemID(l.Boxes[i].Item))
}

func standing(verdict model.Stability) func(*load) float64 {
	return func(l *load) float64 {
		if l.out.Report.Stands == verdict {
			return 1
		}
		return 0
	}
}

// lifted returns the axle with the lowest load below zero, if there is one.
func (l *load) lifted() (leg *model.Leg, lowest *model.AxleLoad) {
	for i := range l.out.Report.Legs {
		at := &l.out.Report.Legs[i]
		for a := range at.Axles {
			if axle := &at.Axles[a]; axle.Load.Sign() < 0 && (lowest == nil || axle.Load.Cmp(lowest.Load) < 0) {
				leg, lowest = at, axle
			}
		}
	}
	return leg, lowest
}

func (l *load) lift() float64 {
	if _, axle := l.lifted(); axle != nil {
		return -axle.Load.Float64()
	}
	return 0
}

func (l *load) describeLift() string {
	leg, axle := l.lifted()
	when := "at departure"
	if leg.AfterStop != nil {
		when = fmt.Sprintf("after stop %d", *leg.AfterStop)
	}
	return fmt.Sprintf("the load on the %s is %s %s", (&statics.Axle{Name: axle.Name}).Title(), withUnit(axle.Load, l.units.Weight), when)
}

// farOffsets returns the offsets from the middle that are large and that no rule limits, and 0 for the others.
func (l *load) farOffsets() (offsets [3]float64) {
	c, offset := l.container(), l.out.Report.Offset
	light := c.Tare == 0 && c.MaxWeight != model.Unlimited && float64(l.weight) < lightCargo*float64(c.MaxWeight)
	if offset == nil || l.use < pallet || light {
		return offsets
	}
	offsets = [3]float64{offset.Length.Float64(), offset.Width.Float64(), max(0, offset.Height.Float64()-0.5)}
	for axis := range offsets {
		limited := c.Balance != nil && c.Balance[axis].Den > 0 || axis == model.X && c.Axles != nil
		if limited || math.Abs(offsets[axis]) <= farOff {
			offsets[axis] = 0
		}
	}
	return offsets
}

func (l *load) offCentre() float64 {
	o := l.farOffsets()
	return max(math.Abs(o[model.X]), math.Abs(o[model.Y]), o[model.Z])
}

func (l *load) describeOffCentre() string {
	directions := [3][2]string{{"length to the front", "length to the rear"}, {"width to the left", "width to the right"}, {"", "height upwards"}}
	var parts []string
	for axis, offset := range l.farOffsets() {
		if offset < 0 {
			parts = append(parts, percent(-offset)+" of the "+directions[axis][0])
		} else if offset > 0 {
			parts = append(parts, percent(offset)+" of the "+directions[axis][1])
		}
	}
	return "the centre of gravity misses the middle by " + enumerate(parts)
}

// lackOfSupport leaves alone a support that the problem or its profile allows, and parcels, whose walls hold their contents.
func (l *load) lackOfSupport() float64 {
	if l.supportChosen || l.use == parcel || !l.out.WeakestSupport.IsSet() {
		return 0
	}
	return max(0, poorSupport-l.roundedSupport())
}

func (l *load) describeSupport() string {
	piece := "a piece"
	if len(l.Boxes) <= stabilityBudget {
		if _, i, counted := l.weakestSupport(); counted {
			piece = l.piece(i)
		}
	}
	return fmt.Sprintf("%s rests on only %s of its base", piece, percent(math.Floor(1000*l.roundedSupport()+1e-6)/1000))
}

func (l *load) freeFloor() (area float64) {
	for _, gap := range l.out.Report.Gaps {
		area += gap.Length.Float64() * gap.Width.Float64()
	}
	return area
}

// slide returns how far cargo could move into a gap.
func slide(g *model.Gap) model.Decimal {
	if g.Where == model.GapFront || g.Where == model.GapBetween || g.Where == model.GapDoor {
		return g.Length
	}
	return g.Width
}

// describeGaps gives the widest gap in each place.
func (l *load) describeGaps() string {
	var parts []string
	for _, place := range []model.GapPlace{model.GapFront, model.GapBetween, model.GapDoor, model.GapLeft, model.GapMiddle, model.GapRight} {
		var widest *model.Gap
		for i := range l.out.Report.Gaps {
			if gap := &l.out.Report.Gaps[i]; gap.Where == place && (widest == nil || slide(gap).Cmp(slide(widest)) > 0) {
				widest = gap
			}
		}
		if widest != nil {
			parts = append(parts, withUnit(slide(widest), l.units.Length)+" "+place.Phrase())
		}
	}
	return "the floor is free for " + enumerate(parts)
}

func (l *load) tippedFreight() float64 {
	if l.use < pallet {
		return 0
	}
	return float64(l.out.Report.Tipped)
}

func tippedIn(loads []*load) (pieces int) {
	for _, l := range loads {
		pieces += l.out.Report.Tipped
	}
	return pieces
}

func (l *load) describeTipped() string {
	first := l.piece(slices.IndexFunc(l.Boxes, func(b model.Box) bool { return l.tipped(&b) }))
	if n := l.out.Report.Tipped; n > 1 {
		return fmt.Sprintf("%d pieces lie on a side or an end, such as %s", n, first)
	}
	return first + " lies on a side or an end"
}

func (l *load) missingWeights() float64 {
	if c := l.container(); c.Balance == nil && c.Axles == nil {
		return 0
	}
	return float64(l.unweighed) / float64(len(l.Boxes))
}

func (l *load) describeMissingWeights() string {
	c, what, verb := l.container(), "balance and axle loads", "were"
	if c.Axles == nil {
		what, verb = "balance", "was"
	} else if c.Balance == nil {
		what = "axle loads"
	}
	if l.weight == 0 {
		return fmt.Sprintf("no piece has a weight, so %s %s not checked", what, verb)
	}
	return fmt.Sprintf("%s %s checked without %d of the %d pieces, for lack of a weight", what, verb, l.unweighed, len(l.Boxes))
}

// skipped lists what the limits on work left out.
func (l *load) skipped() (checks []string) {
	if l.out.Report.Stands == model.StandsNotChecked {
		checks = append(checks, "whether the load stands")
	}
	if l.gapsSkipped {
		checks = append(checks, "the gaps that need bracing")
	}
	if l.needsReach() && !l.out.Report.LongestReach.IsSet() {
		checks = append(checks, "the longest reach")
	}
	return checks
}
