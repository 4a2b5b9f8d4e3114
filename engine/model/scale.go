package model

import (
	"fmt"
	"math"
	"math/big"
	"slices"
)

// MaxDecimals is the finest resolution of lengths and weights.
const MaxDecimals = 6

// maxTotal bounds sums of weights, costs and values, with room for the float that estimates them.
const maxTotal = 4e18

// Scaled is an Instance together with the way back to the user's names and units.
// Its lists are in the order of the Problem.
type Scaled struct {
	Instance
	Warnings []string

	problem                     *Problem
	stops                       []int // by rank, from 0
	length, weight, cost, value int   // decimals of each kind of number
	billed                      bool  // the containers have costs or tariffs that apply
}

// Scale validates p and turns its decimals into integers, keeping at least
// lengthDecimals decimals of each length. Errors are of type *InputError.
func Scale(p *Problem, lengthDecimals int) (*Scaled, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	s := scaler{Scaled: &Scaled{problem: p}}
	s.Objective = p.objective()
	s.billed = p.HasCosts() && (s.Objective == Bins || s.Objective == Knapsack)
	s.Valued = p.Items[0].Value.IsSet()
	rules := p.rules()
	s.Prefer = slices.Clone(rules.preferences())
	s.chooseDecimals(max(lengthDecimals, p.fixedDecimals()))
	s.containers()
	s.items()
	s.MinSupport = ratio(rules.MinSupport, 15, up)
	s.Stable = rules.Stable != nil && *rules.Stable
	if rules.Reach.IsSet() {
		s.Reach = new(min(s.number(entry{list: "rules", index: noIndex}, "reach", rules.Reach, s.length, down), MaxLength*MaxPieces))
	}
	if a := p.Rules.MaxAspect; a.IsSet() && a.Cmp(Int(math.MaxInt64)) < 0 {
		s.MaxAspect = ratio(a, a.significant().Decimals(), down)
	}
	s.WholeGroups = rules.WholeGroups
	s.MaxSideSum, s.MaxLengthAndGirth = s.sizeLimit("max_side_sum", rules.MaxSideSum), s.sizeLimit("max_length_and_girth", rules.MaxLengthAndGirth)
	s.groups()
	s.dueAsWholes()
	s.segregate()
	s.fixed()
	if s.rounded > 1 {
		s.Warnings[0] += fmt.Sprintf("; %d more numbers were rounded too", s.rounded-1)
	}
	if s.rounded > 0 {
		s.Warnings[0] += "; the value, the bound and the status are those of the rounded problem"
	}
	if err := s.faults.Err(); err != nil {
		return nil, err
	}
	s.Warnings = append(s.Warnings, s.notes...)
	return s.Scaled, nil
}

// ItemID returns the id of an item.
func (s *Scaled) ItemID(i int) string {
	if s.problem == nil {
		return idOrPosition("", i)
	}
	return idOrPosition(s.problem.Items[i].ID, i)
}

// ContainerID returns the id of a container type.
func (s *Scaled) ContainerID(i int) string {
	if s.problem == nil || len(s.problem.Containers) == 0 {
		return idOrPosition("", i)
	}
	return idOrPosition(s.problem.Containers[i].ID, i)
}

// LengthDecimals returns the number of decimals that the unit of length resolves.
func (s *Scaled) LengthDecimals() int { return s.length }

// UserLength returns a length in the problem's unit.
func (s *Scaled) UserLength(n int64) Decimal { return Fixed(n, s.length) }

// UserWeight returns a weight in the problem's unit.
func (s *Scaled) UserWeight(n int64) Decimal { return Fixed(n, s.weight) }

// UserStop returns the number that the problem gives to the stop of this rank.
func (s *Scaled) UserStop(rank int) int {
	if rank > len(s.stops) {
		return rank
	}
	return s.stops[rank-1]
}

// UserValue returns a value or a bound of the objective in the problem's unit.
func (s *Scaled) UserValue(n *big.Int) Decimal {
	switch {
	case s.Objective == Bins:
		return fixedBig(n, s.cost)
	case s.Objective == Strip:
		return fixedBig(n, s.length)
	case s.Objective == Knapsack && s.Valued:
		return fixedBig(n, s.value)
	}
	return fixedBig(n, 3*s.length)
}

type scaler struct {
	*Scaled
	faults  InputError
	rounded int
	notes   []string // the warnings that follow the one on rounding
}

type direction bool

const (
	up   direction = true
	down direction = false
)

func (s *scaler) chooseDecimals(length int) {
	p := s.problem
	var pieces, longest, weight, cost, value float64
	need := func(decimals *int, d Decimal) { *decimals = max(*decimals, d.significant().Decimals()) }
	for i := range p.Items {
		it := &p.Items[i]
		for _, side := range it.sides() {
			need(&length, side)
		}
		need(&s.weight, it.Weight)
		need(&s.weight, it.MaxLoad)
		need(&s.value, it.Value)
		n := float64(max(1, it.quantity()))
		pieces += n
		if it.Weight.IsSet() {
			weight += n * it.Weight.Float64()
		}
		if it.Value.IsSet() {
			value += n * it.Value.Float64()
		}
		if p.Rules.MaxAspect.IsSet() {
			longest = max(longest, it.Length.Float64(), it.Width.Float64(), it.Height.Float64())
		}
	}
	for i := range p.Containers {
		c := &p.Containers[i]
		for _, side := range c.sides() {
			need(&length, side)
			longest = max(longest, side.Float64())
		}
		need(&s.weight, c.MaxWeight)
		need(&s.cost, c.Cost)
		c.equipmentNumbers(func(d Decimal) { need(&length, d) }, func(d Decimal) { need(&s.weight, d) })
		cost = max(cost, pieces*c.Cost.Float64())
		for _, rate := range c.rates() {
			need(&s.cost, rate.Price)
			cost = max(cost, pieces*(c.Cost.Float64()+rate.Price.Float64()))
		}
	}
	need(&length, p.Rules.Reach)
	need(&length, p.Rules.MaxSideSum)
	need(&length, p.Rules.MaxLengthAndGirth)
	longest = max(longest, p.Rules.MaxSideSum.Float64(), p.Rules.MaxLengthAndGirth.Float64())
	open := s.Objective == Strip || s.Objective == BoundingBox
	openFill := open && len(p.Containers) > 0 && p.Containers[0].MaxFill.IsSet() && p.Containers[0].MaxFill.Cmp(Int(1)) < 0
	if (p.Rules.MaxAspect.IsSet() || openFill) && longest < MaxLength/1e6 {
		// A side that the aspect or the fill lengthens is no sum of item sides, so it gets a finer grid.
		length = max(length, 3)
	}
	s.length = min(length, MaxDecimals)
	s.weight = s.decimalsFor(weight, min(s.weight, MaxDecimals), "items", "weights")
	s.value = s.decimalsFor(value, s.value, "items", "values")
	s.cost = s.decimalsFor(cost, s.cost, "containers", "costs")
}

// decimalsFor gives up decimals until the total fits 62 bits.
func (s *scaler) decimalsFor(total float64, decimals int, path, what string) int {
	if total > maxTotal {
		s.faults.Add(path, "the %s could add up to more than 4e18; use a larger unit", what)
	}
	decimals = min(decimals, 30)
	for decimals > 0 && total*math.Pow10(decimals) > maxTotal {
		decimals--
	}
	return decimals
}

// integer returns d * 10^decimals, rounded as asked and capped at Unlimited.
func integer(d Decimal, decimals int, dir direction) (n int64, exact bool) {
	d = d.significant()
	if n, ok := d.Scaled(decimals); ok {
		return n, true
	}
	r := d.Rat()
	q, rest := new(big.Int).QuoRem(new(big.Int).Mul(r.Num(), pow10(decimals)), r.Denom(), new(big.Int))
	if rest.Sign() != 0 && dir == up {
		q.Add(q, big.NewInt(1))
	}
	if !q.IsInt64() {
		return Unlimited, true
	}
	return q.Int64(), rest.Sign() == 0
}

func ratio(d Decimal, decimals int, dir direction) Ratio {
	if d.Sign() == 0 {
		return Ratio{}
	}
	decimals = min(decimals, d.significant().Decimals())
	n, _ := integer(d, decimals, dir)
	return Ratio{n, pow10(decimals).Int64()}
}

func (s *scaler) number(at entry, field string, d Decimal, decimals int, dir direction) int64 {
	n, exact := integer(d, decimals, dir)
	if !exact {
		if s.rounded++; s.rounded == 1 {
			s.Warnings = append(s.Warnings,
				fmt.Sprintf("%s: %s has more than %d decimals and was rounded to %s", at.path(field), d, decimals, Fixed(n, decimals)))
		}
	}
	return n
}

func (s *scaler) limit(at entry, field string, d Decimal) int64 {
	if !d.IsSet() {
		return Unlimited
	}
	return s.number(at, field, d, s.weight, down)
}

func (s *scaler) size(at entry, sides [3]Decimal, dir direction) (size Size) {
	for axis, side := range sides {
		size[axis] = s.side(at, sideNames[axis], side, dir)
	}
	return size
}

// side scales a positive length. One that is not set gives 0.
func (s *scaler) side(at entry, field string, d Decimal, dir direction) int64 {
	if !d.IsSet() {
		return 0
	}
	n := s.number(at, field, d, s.length, dir)
	switch {
	case n == 0:
		at.fault(&s.faults, field, "%s is below the finest length, 0.000001", d)
	case n > MaxLength:
		s.tooLong(at, field, d)
	}
	return n
}

// sizeLimit scales a limit on a sum of sides. One that is not set gives 0.
func (s *scaler) sizeLimit(field string, d Decimal) int64 {
	return s.side(entry{list: "rules", index: noIndex}, field, d, down)
}

func (s *scaler) tooLong(at entry, field string, d Decimal) {
	at.fault(&s.faults, field, "%s is past the limit of %s for lengths with %d decimals; use a larger unit or fewer decimals",
		d, s.UserLength(MaxLength), s.length)
}

func (s *scaler) containers() {
	containers := s.problem.Containers
	if len(containers) == 0 {
		containers = []Container{{}}
	}
	s.Containers = make([]ContainerType, len(containers))
	tariffed := s.problem.hasTariff()
	for i := range containers {
		c, at := &containers[i], entry{"containers", i, containers[i].ID}
		t := ContainerType{Size: s.size(at, c.sides(), down), MaxWeight: s.limit(at, "max_weight", c.MaxWeight), Cost: 1, Stock: c.stock(s.Objective)}
		if c.Cost.IsSet() || tariffed {
			t.Cost = s.number(at, "cost", c.Cost, s.cost, up)
		}
		s.equipment(at, c, &t)
		if c.MaxFill.IsSet() && c.MaxFill.Cmp(Int(1)) < 0 {
			t.MaxFill = ratio(c.MaxFill, 15, down)
			t.MaxFill.Num = max(1, t.MaxFill.Num)
		}
		if c.Tariff != nil {
			s.tariff(at, c, &t)
		}
		s.Containers[i] = t
	}
}

func (s *scaler) items() {
	items := s.problem.Items
	var stops []int
	for i := range items {
		if items[i].Stop != nil {
			stops = append(stops, *items[i].Stop)
		}
	}
	slices.Sort(stops)
	stops = slices.Compact(stops)
	s.stops = stops

	s.Items = make([]ItemType, len(items))
	volume, upright := 0.0, s.Prefers(PreferUpright)
	for i := range items {
		it, at := &items[i], entry{"items", i, items[i].ID}
		t := ItemType{
			Size:         s.size(at, it.sides(), up),
			Quantity:     it.quantity(),
			Weight:       s.number(at, "weight", it.Weight, s.weight, up),
			Value:        s.number(at, "value", it.Value, s.value, down),
			MaxLoad:      s.limit(at, "max_load", it.MaxLoad),
			Orientations: it.orientations(),
			Unstackable:  it.Stackable != nil && !*it.Stackable,
			FloorOnly:    it.FloorOnly,
			Fragility:    int32(it.Fragility),
		}
		if it.MaxLayers != nil && *it.MaxLayers < t.Quantity {
			t.MaxLayers = int32(*it.MaxLayers)
		}
		if it.MaxPerContainer != nil && *it.MaxPerContainer < t.Quantity {
			t.MaxPerContainer = int32(*it.MaxPerContainer)
		}
		if it.MinQuantity != nil && s.Objective == Knapsack {
			t.Required = int32(*it.MinQuantity)
		} else if it.MinQuantity != nil {
			t.Fillers = int32(t.Quantity - *it.MinQuantity)
		}
		if upright && t.mayTip() {
			t.UprightHeight = t.Size[Z]
		}
		if it.Stop != nil {
			rank, _ := slices.BinarySearch(stops, *it.Stop)
			t.Stop = rank + 1
		}
		s.Items[i] = t
		volume += t.Size.Volume().Float64() * float64(t.Quantity)
	}
	if volume > 1e37 && s.faults.Err() == nil {
		s.faults.Add("items", "the total volume has more than 37 digits; use a larger unit or fewer decimals")
	}
}
