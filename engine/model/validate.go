package model

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Validate returns an *InputError that lists what is wrong with p, or nil.
func (p *Problem) Validate() error {
	v := validator{}
	if !v.labels(p) {
		return v.Err()
	}
	if p.Version != 0 && p.Version != Version {
		v.Add("version", "%d is not a known format version; this program reads version %d", p.Version, Version)
	}
	switch p.objective() {
	case Bins, Knapsack, Strip, BoundingBox:
		v.containers(p)
	default:
		v.Add("objective", "%q is not one of bins, knapsack, strip, bounding-box", p.Objective)
	}
	v.items(p.Items, p.objective())
	v.rules(p)
	v.shippingRules(p)
	v.fixed(p)
	v.pallets(p)
	return v.Err()
}

const maxFragility = 1_000_000

type validator struct{ InputError }

// entry is a place in a list. Its path is built only when there is a fault to report.
type entry struct {
	list  string
	index int
	id    string
}

// noIndex marks an entry that is an object rather than a place in a list.
const noIndex = -1

func (at entry) path(field string) string {
	if at.index == noIndex {
		return at.list + "." + field
	}
	return strings.TrimSuffix(fmt.Sprintf("%s[%d].%s", at.list, at.index, field), ".")
}

func (at entry) fault(e *InputError, field, format string, args ...any) {
	if at.id != "" {
		format, args = format+" (id %q)", append(args, at.id)
	}
	e.Add(at.path(field), format, args...)
}

func (v *validator) fault(at entry, field, format string, args ...any) {
	at.fault(&v.InputError, field, format, args...)
}

func (v *validator) containers(p *Problem) {
	objective, n := p.objective(), len(p.Containers)
	switch {
	case n > MaxContainerTypes:
		v.Add("containers", "%d container types are past the limit of 10,000", n)
		return
	case n == 0 && objective != BoundingBox:
		v.Add("containers", "the objective %s needs a container", objective)
	case n > 1 && (objective == Strip || objective == BoundingBox):
		v.Add("containers", "the objective %s takes one container, not %d", objective, n)
	}
	ids, tariffed := make(map[string]int, n), p.hasTariff()
	for i := range p.Containers {
		c := &p.Containers[i]
		at := entry{"containers", i, c.ID}
		v.unique(at, ids)
		open := v.sides(at, c.sides(), objective == Bins || objective == Knapsack)
		if objective == Strip && open != 1 {
			v.fault(at, "", "for strip, leave out exactly one side, the open one; %d are left out", open)
		}
		v.notNegative(at, "max_weight", c.MaxWeight)
		v.notNegative(at, "cost", c.Cost)
		if !tariffed {
			v.allOrNone(at, "cost", c.Cost, p.Containers[0].Cost)
		}
		v.count(at, c.Quantity)
		v.equipment(at, c, objective)
		v.shippedContainer(at, c)
	}
}

func (v *validator) items(items []Item, objective Objective) {
	if len(items) == 0 {
		v.Add("items", "there are no items to pack")
	}
	var ids map[string]int // positions alone cannot clash
	if slices.ContainsFunc(items, func(it Item) bool { return it.ID != "" }) {
		ids = make(map[string]int, len(items))
	}
	pieces := 0
	for i := range items {
		it := &items[i]
		at := entry{"items", i, it.ID}
		if ids != nil {
			v.unique(at, ids)
		}
		v.sides(at, it.sides(), true)
		v.count(at, it.Quantity)
		v.notNegative(at, "weight", it.Weight)
		v.notNegative(at, "value", it.Value)
		v.notNegative(at, "max_load", it.MaxLoad)
		v.allOrNone(at, "value", it.Value, items[0].Value)
		v.turns(at, it)
		v.shippedItem(at, it, objective)
		if it.Fragility < 0 || it.Fragility > maxFragility {
			v.fault(at, "fragility", "%d is not from 0 to 1,000,000", it.Fragility)
		}
		if it.MaxLayers != nil && *it.MaxLayers < 1 {
			v.fault(at, "max_layers", "must be at least 1, not %d; leave it out for no limit", *it.MaxLayers)
		}
		if q := it.quantity(); pieces <= MaxPieces && q > 0 {
			if pieces += min(q, MaxPieces+1); pieces > MaxPieces {
				v.fault(at, "quantity", "%d takes the problem past the limit of 2,000,000 pieces", q)
			}
		}
	}
}

func (v *validator) turns(at entry, it *Item) {
	if _, ok := rotations[it.Rotation]; !ok {
		v.fault(at, "rotation", "%q is not one of any, upright, none", it.Rotation)
	}
	if it.Orientations == nil {
		return
	}
	if it.Rotation != "" {
		v.fault(at, "orientations", "give rotation or orientations, not both")
	}
	if len(it.Orientations) == 0 {
		v.fault(at, "orientations", "the list is empty; leave it out to allow all six")
	}
	for _, name := range it.Orientations {
		if !slices.Contains(orientationNames, name) {
			v.fault(at, "orientations", "%q is not one of %s", name, strings.Join(orientationNames, ", "))
		}
	}
}

func (v *validator) share(path string, s Decimal) {
	if s.Sign() < 0 || s.Sign() > 0 && s.significant().Cmp(Int(1)) > 0 {
		v.Add(path, "%s is not a share from 0 to 1 (75 %% is 0.75)", s)
	}
}

func (v *validator) rules(p *Problem) {
	if p.Profile != "" && p.Profile != ProfileNone && p.Profile != ProfileFreight {
		v.Add("profile", "%q is not one of freight, none", p.Profile)
	}
	v.share("rules.min_support", p.Rules.MinSupport)
	v.notNegative(entry{list: "rules", index: noIndex}, "reach", p.Rules.Reach)
	for i, preference := range p.Rules.preferences() {
		if !slices.Contains(preferences, preference) {
			v.Add(fmt.Sprintf("rules.prefer[%d]", i), "%q is not one of low, together, even, interlock, upright", preference)
		} else if slices.Index(*p.Rules.Prefer, preference) < i {
			v.Add(fmt.Sprintf("rules.prefer[%d]", i), "%s is listed twice", preference)
		}
	}
	if a := p.Rules.MaxAspect; a.IsSet() {
		if a.significant().Cmp(Int(1)) < 0 {
			v.Add("rules.max_aspect", "%s is below 1, the aspect of a cube", a)
		}
		if p.objective() != BoundingBox {
			v.Add("rules.max_aspect", "applies to the objective bounding-box only, not to %s", p.objective())
		}
	}
}

// sides returns how many sides are left out.
func (v *validator) sides(at entry, sides [3]Decimal, required bool) (open int) {
	for axis, side := range sides {
		switch {
		case !side.IsSet():
			open++
			if required {
				v.fault(at, sideNames[axis], "is missing")
			}
		case side.Sign() <= 0:
			v.fault(at, sideNames[axis], "must be greater than 0, not %s", side)
		}
	}
	return open
}

func (v *validator) unique(at entry, seen map[string]int) {
	id := idOrPosition(at.id, at.index)
	if first, ok := seen[id]; ok {
		v.Add(at.path("id"), "%q is also the id of %s[%d]; an entry without an id has its position, from \"1\"", id, at.list, first)
		return
	}
	seen[id] = at.index
}

func (v *validator) notNegative(at entry, field string, d Decimal) {
	if d.Sign() < 0 {
		v.fault(at, field, "must not be negative, but is %s", d)
	}
}

func (v *validator) count(at entry, quantity *int) {
	if quantity != nil && *quantity < 0 {
		v.fault(at, "quantity", "must not be negative, but is %d", *quantity)
	}
}

func (v *validator) allOrNone(at entry, field string, d, first Decimal) {
	if d.IsSet() != first.IsSet() {
		v.fault(at, field, "give %s for all %s or for none; this one and %s[0] differ", field, at.list, at.list)
	}
}

func idOrPosition(id string, index int) string {
	if id == "" {
		return strconv.Itoa(index + 1)
	}
	return id
}
