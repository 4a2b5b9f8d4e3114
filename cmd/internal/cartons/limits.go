package cartons

import (
	"cmp"
	"math"
	"math/big"
	"slices"
	"strings"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/suggest"
	"github.com/cubage/cubage/internal/unit"
)

// Source says where a proposed size comes from.
type Source string

// The sources of a size.
const (
	sourceNew      Source = "new"
	sourceKept     Source = "kept"
	sourceToday    Source = "today"
	sourceSupplier Source = "supplier"
)

// offer is a size that may be chosen.
type offer struct {
	container model.Container
	source    Source
}

// limits say which sizes may be chosen.
type limits struct {
	kept   []offer
	listed []offer // today's other cartons, or the supplier's
	// maxFill is the least of today's. It leaves room for padding, which every size needs.
	maxFill model.Decimal

	// The rest is about new sizes, of which there are none beside a supplier's list.
	allowsNew bool
	step      int64
	maxSize   model.Size // longest side first
	payload   model.Decimal
}

// Check returns a *model.InputError if the options do not suit the history.
func (o *Options) Check(h *History) error {
	_, err := newLimits(h, o)
	return err
}

func newLimits(h *History, o *Options) (*limits, error) {
	if h.total == 0 {
		return nil, model.Invalid("", "there are no orders to choose cartons for")
	}
	var faults model.InputError
	l := &limits{allowsNew: o.From == nil, payload: o.MaxWeight}
	if o.Count < 1 || o.Count > MaxCount {
		faults.Add("--count", "%d is not from 1 to %d", o.Count, MaxCount)
	}
	l.keep(h, o.Keep, &faults)
	if o.Count > 0 && len(l.kept) > o.Count {
		faults.Add("--keep-size", "keeps %d cartons, but --count is %d; the count includes those kept", len(l.kept), o.Count)
	}
	var longest int64
	for i := range h.cartons {
		inside := insideOf(&h.cartons[i])
		longest = max(longest, slices.Max(inside[:]))
		if fill := h.cartons[i].MaxFill; millionths(fill) < millionths(l.maxFill) {
			l.maxFill = fill
		}
	}
	l.step = usualStep(h.units.Length, longest)
	if o.Step.IsSet() {
		l.step = millionths(o.Step)
		if l.step <= 0 || o.Step.Decimals() > model.MaxDecimals {
			faults.Add("--step", "%s is not a length above 0 with at most %d decimals", o.Step, model.MaxDecimals)
		} else if l.step > longest {
			faults.Add("--step", "%s is longer than any side of today's cartons; give it in the unit of the orders", o.Step)
		}
		if !l.allowsNew {
			faults.Add("--step", "is for new sizes, and --from allows none")
		}
	}
	if err := faults.Err(); err != nil {
		return nil, err
	}
	side := l.roundUp(longest)
	l.maxSize = model.Size{side, side, side}
	if o.MaxSize != nil {
		l.maxSize = allTurns.turn(sizeOf(o.MaxSize.Length, o.MaxSize.Width, o.MaxSize.Height))
	}
	if !l.payload.IsSet() {
		l.payload = slices.MaxFunc(h.cartons, func(a, b model.Container) int {
			return cmp.Compare(millionths(a.MaxWeight), millionths(b.MaxWeight))
		}).MaxWeight
	}
	l.list(h, o)
	if !l.allowsNew && len(l.listed)+len(l.kept) == 0 {
		return nil, model.Invalid("--max-size", "leaves none of the sizes of --from")
	}
	return l, nil
}

func (l *limits) keep(h *History, ids []string, faults *model.InputError) {
	var known []string
	for i := range h.cartons {
		known = append(known, h.cartons[i].ID)
	}
	for _, id := range slices.Compact(slices.Sorted(slices.Values(ids))) {
		i := slices.Index(known, id)
		if i < 0 {
			faults.Add("--keep-size", "none of today's cartons is named %q; %s", id, suggest.Hint(id, slices.Compact(slices.Sorted(slices.Values(known)))))
			continue
		}
		c := h.cartons[i]
		if slices.ContainsFunc(h.cartons, func(other model.Container) bool { return other.ID == id && insideOf(&other) != insideOf(&c) }) {
			faults.Add("--keep-size", "the orders have cartons of several sizes named %q; give today's with --container-file", id)
		}
		l.kept = append(l.kept, offer{c, sourceKept})
	}
}

func (l *limits) list(h *History, o *Options) {
	containers, source := h.cartons, sourceToday
	if o.From != nil {
		containers, source = o.From, sourceSupplier
	}
	for _, c := range containers {
		if source == sourceSupplier && !c.MaxWeight.IsSet() || millionths(c.MaxWeight) > millionths(o.MaxWeight) {
			c.MaxWeight = l.payload
		}
		isKept := slices.ContainsFunc(l.kept, func(k offer) bool { return k.container.ID == c.ID && insideOf(&k.container) == insideOf(&c) })
		if !isKept && (o.MaxSize == nil || allTurns.turn(insideOf(&c)).Within(l.maxSize)) {
			l.listed = append(l.listed, offer{c, source})
		}
	}
}

// usualStep is 1 cm or half an inch. In any other unit it is a power of ten that gives the longest side 20 to 200 steps.
func usualStep(unitName string, longest int64) int64 {
	u, known := unit.Lengths.Find(unitName)
	switch {
	case u.Symbol == "in":
		return million / 2
	case known && !u.Imperial:
		cm, _ := unit.Lengths.Find("cm")
		return millionths(model.Round(unit.Convert(big.NewRat(1, 1), cm, u), model.MaxDecimals))
	}
	return max(1, int64(math.Pow10(int(math.Log10(max(1, float64(longest)/20))))))
}

func (l *limits) roundUp(side int64) int64 { return max(1, (side+l.step-1)/l.step) * l.step }

// round returns the next size in whole steps, cut to the greatest that is allowed.
func (l *limits) round(s model.Size) model.Size {
	for rank, axis := range shortestFirst(s) {
		s[axis] = min(l.roundUp(s[axis]), l.maxSize[2-rank])
	}
	return s
}

func nameOf(s model.Size) string {
	return strings.Join([]string{decimal(s[model.X]).String(), decimal(s[model.Y]).String(), decimal(s[model.Z]).String()}, "x")
}
