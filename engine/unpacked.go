package engine

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/cubage/cubage/engine/model"
)

// unpacked lists the pieces that a plan leaves out, each with a reason that a person can act on.
func unpacked(s *model.Scaled, plan *model.Plan, units model.Units) []model.Unpacked {
	e := explainer{Scaled: s, units: units, holds: holdsOf(&s.Instance), used: make([]int, len(s.Containers)), loads: plan.Loads}
	e.envelope, e.comparisonsLeft = envelopeOf(e.holds), comparisonsToExplain+comparisonsPerItem*len(s.Items)
	e.minimums = slices.ContainsFunc(s.Items, func(it model.ItemType) bool { return it.Fillers > 0 || it.Required > 0 })
	e.limitsFill = slices.ContainsFunc(s.Containers, func(c model.ContainerType) bool { return c.MaxFill.Num > 0 })
	packed := make([]int, len(s.Items))
	for _, load := range plan.Loads {
		e.used[load.Container]++
		payload := s.Containers[load.Container].MaxWeight
		for _, box := range load.Boxes {
			packed[box.Item]++
			payload -= s.Items[box.Item].Weight
		}
		e.sparePayload = max(e.sparePayload, payload)
	}
	list, ofGroups := []model.Unpacked{}, e.groupReasons(packed)
	for i := range s.Items {
		if left := s.Items[i].Quantity - packed[i]; left > 0 {
			reason, inGroup := ofGroups[i]
			if !inGroup {
				reason = e.reasonWithMinimum(i, packed[i])
			}
			list = append(list, model.Unpacked{Item: s.ItemID(i), Quantity: left, Reason: reason})
		}
	}
	return list
}

// maxTriedAlone bounds the time spent on the limits that pieces break alone. Past it, reasons say less.
const maxTriedAlone = 100_000

type explainer struct {
	*model.Scaled
	units        model.Units
	holds        []hold
	used         []int
	sparePayload int64 // the most that any loaded container could still take
	loads        []model.Load
	contents     []loadContents // of each load; made when first needed
	limitsFill   bool           // some container has a max_fill
	triedAlone   int            // pairs of an item and a container
	minimums     bool           // min_quantity is in force

	envelope        envelope
	comparisonsLeft int
}

func withUnit(d model.Decimal, unit string) string { return strings.TrimSpace(d.String() + " " + unit) }

func (e *explainer) weight(n int64) string { return withUnit(e.UserWeight(n), e.units.Weight) }

func (e *explainer) reason(item int) string {
	it := &e.Items[item]
	switch {
	case e.comparisonsLeft > 0:
	case !e.envelope.takes(it):
		return "too large: no container takes it, however it is turned"
	default:
		return "no room: the plan leaves it out; there are too many items and container types to say why"
	}
	best, nearest := tooLarge, 0 // the container that comes nearest to taking it
	var broken []model.Rule
	inStock, spare := tooLarge, false // the best fit among those in stock; one that it fits is unused
	for t := range e.holds {
		if inStock == notKnownToFail && spare {
			break
		}
		h := &e.holds[t]
		f := h.fit(it)
		e.comparisonsLeft--
		if f > best || f == best && carriesMore(f, h, &e.holds[nearest]) {
			best, nearest = f, t
		}
		if f < notKnownToFail || h.Stock == 0 {
			continue
		}
		spare = spare || e.used[t] < h.Stock
		if inStock == notKnownToFail {
			continue
		}
		inStock = notKnownToFail
		if (h.Axles != nil || h.Balance != nil) && e.triedAlone < maxTriedAlone {
			e.triedAlone++
			if rules := h.brokenAlone(it); rules != nil {
				inStock, broken = illegalAlone, slices.Compact(slices.Sorted(slices.Values(append(broken, rules...))))
			}
		}
	}
	switch {
	case best < illegalAlone:
		return e.impossible(it, best, nearest)
	case inStock < illegalAlone && e.Bill(nearest, 0).PastTariff:
		return "too large: " + e.pastTariff(nearest, e.Bill(nearest, it.Weight))
	case inStock < illegalAlone:
		return "out of stock: no container that it fits is in stock"
	case inStock == illegalAlone:
		limits := string(broken[0])
		if len(broken) > 1 {
			limits += " or " + string(broken[1])
		}
		return "no legal place: wherever it stands alone, it breaks the limits on " + limits + "; other cargo might make up for that"
	case spare:
		return "no room: the plan found leaves it out; another algorithm or more time may place it"
	}
	return e.crowdedOut(item)
}

// crowdedOut says why the containers in use do not take a piece that would fit one of them alone.
func (e *explainer) crowdedOut(item int) string {
	it := &e.Items[item]
	if reason := e.keptOut(item); reason != "" {
		return reason
	}
	switch {
	case e.Objective == model.Bins:
		return "out of stock: every container that it fits is in use"
	case it.Weight > e.sparePayload:
		return "no room: the payload is used up"
	case e.boxLimit() != "":
		return "no room: no box within " + e.boxLimit() + " was found that takes it with the rest"
	}
	return "no room: the space is taken by the rest of the load"
}

func (e *explainer) pastTariff(container int, bill model.Bill) string {
	return fmt.Sprintf("in container %q its billable weight is %s, and the last rate of the tariff goes up to %s",
		e.ContainerID(container), withUnit(bill.BillableWeight, e.units.Weight), withUnit(bill.LastRate, e.units.Weight))
}

// carriesMore compares the limit on weight or fill by which two containers both refuse a piece.
func carriesMore(f fit, a, b *hold) bool {
	return f == overFill && a.MaxVolume().Cmp(b.MaxVolume()) > 0 || f == overPayload && a.MaxWeight > b.MaxWeight || f == overAxles && a.heaviest > b.heaviest
}

// impossible says why no container can take a piece, by the one that comes nearest.
func (e *explainer) impossible(it *model.ItemType, f fit, container int) string {
	nearest, bill := &e.holds[container], e.Bill(container, it.Weight)
	switch {
	case f == tooLarge:
		return e.tooLarge(it)
	case f == overSizeLimit:
		return e.overSizeLimit(it, nearest)
	case f == obstructed:
		return "no legal place: the obstacles leave no room for it"
	case f == overFill:
		return e.overFill(it, nearest)
	case f == overPayload && bill.PastTariff:
		return "too heavy: " + e.pastTariff(container, bill)
	case f == overPayload:
		return fmt.Sprintf("too heavy: it weighs %s, and the greatest payload of a container that it fits is %s", e.weight(it.Weight), e.weight(nearest.MaxWeight))
	case f == overAxles && nearest.heaviest >= nearest.lightest:
		return fmt.Sprintf("too heavy: it weighs %s, and the axles can carry at most %s of cargo, wherever that stands", e.weight(it.Weight), e.weight(nearest.heaviest))
	}
	return "no legal place: no load of this cargo keeps to the limits on axles"
}

// tooLarge names the sides at fault where the item comes nearest to fitting. A container
// whose inside would take it comes nearer than any other, and then the door is at fault.
func (e *explainer) tooLarge(it *model.ItemType) string {
	var nearest int
	var excess, placed model.Size
	least, turnable, byDoor := int64(math.MaxInt64), false, false
	shapes, free := it.Shapes(), *it
	free.Orientations = model.AnyWay
	for t := range e.holds {
		h := &e.holds[t]
		turnable = turnable || h.fit(&free) > obstructed
		for _, shape := range shapes {
			limits, inside := h.Size, shape.Within(h.Size)
			if inside {
				limits = h.Door
			}
			var over model.Size
			for axis, limit := range limits {
				if limit > 0 {
					over[axis] = max(0, shape[axis]-limit)
				}
			}
			if sum := over[0] + over[1] + over[2]; inside && !byDoor || inside == byDoor && sum < least {
				nearest, excess, placed, least, byDoor = t, over, shape, sum, inside
			}
		}
	}
	sides, turned := e.sidesOver(it.Size, placed, excess)
	limit := fmt.Sprintf("container %q", e.ContainerID(nearest))
	if byDoor {
		limit = "the door of " + limit
	} else if e.holds[nearest].Size != e.Containers[nearest].Size {
		limit += " as max_aspect limits it"
	}
	reason := "too large: " + sides + " of " + limit
	if turned {
		reason += ", even when turned"
	}
	if turnable {
		reason += "; it would fit if it could be turned freely"
	}
	return reason
}

// sidesOver words the excess of a piece as placed. If turning has moved a side at fault, it names
// the sides as the user gave them, since a plate on its edge is still not 4 m high to its owner.
func (e *explainer) sidesOver(given, placed, excess model.Size) (text string, turned bool) {
	names := [3]string{"length", "width", "height"}
	length := func(n int64) string { return withUnit(e.UserLength(n), e.units.Length) }
	var asGiven, asTurned []string
	unnamed := given
	for axis, over := range excess {
		if over == 0 {
			continue
		}
		own := axis
		if unnamed[axis] != placed[axis] {
			own, turned = slices.Index(unnamed[:], placed[axis]), turned || given[axis] != placed[axis]
		}
		unnamed[own] = 0
		asGiven = append(asGiven, length(over)+" over the "+names[axis])
		asTurned = append(asTurned, fmt.Sprintf("its %s of %s is more than the %s %s", names[own], length(placed[axis]), length(placed[axis]-over), names[axis]))
	}
	if turned {
		return strings.Join(asTurned, " and "), true
	}
	return strings.Join(asGiven, " and "), false
}
