package verify

import (
	"fmt"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// Restate is for a plan that may have been edited. It returns the violations of its placements or, if there
// are none, a copy in which all that follows from them is worked out again: the pieces left out, the value,
// the status, and all that Describe does. If the solution had stated any of the first three wrongly,
// a warning says so, and the copy has no record of the runs, and a bound from newBound, as engine.Restate
// supplies it. The error is that of Solution.
func Restate(p *model.Problem, s *model.Solution, newBound func(*model.Scaled) model.Decimal) (*model.Solution, []Violation, error) {
	scaled, plan, value, err := cargoOf(p, s)
	if err != nil {
		violations, err := Solution(p, s)
		return nil, violations, err
	}
	out := *s
	out.Version, out.Value, out.Status, out.Bound, out.Gap = model.Version, model.Decimal{}, "", model.Decimal{}, model.Decimal{}
	var unlisted int
	out.Unpacked, unlisted = leftOut(scaled, plan, s.Unpacked)
	if violations, err := Solution(p, &out); err != nil || len(violations) > 0 {
		return nil, violations, err
	}
	score := scaled.Score(plan)
	complete := score.Due == scaled.DuePieces()
	out.Objective, out.Value = scaled.Objective, value
	out.Warnings = slices.Clone(s.Warnings)

	c := checker{Scaled: scaled}
	c.claims(s, out.Value, complete)
	switch {
	case unlisted > 0:
		out.Warnings = append(out.Warnings, fmt.Sprintf("the plan neither places nor lists %d of the problem's pieces; they now count as unpacked", unlisted))
	case len(c.violations) > 0:
		out.Warnings = append(out.Warnings, fmt.Sprintf("the plan's figures were worked out again, since its %s %s", c.violations[0].Path, c.violations[0].Message))
	}
	out.Bound = s.Bound
	if len(c.violations) > 0 || !slices.Equal(out.Unpacked, s.Unpacked) {
		out.Algorithm, out.Guarantee, out.Stopped, out.Runs, out.Bound = "", nil, "", nil, model.Decimal{}
		if complete {
			out.Bound = newBound(scaled)
		}
	}
	out.Status = model.Partial
	if complete {
		out.Status = model.Feasible
	}
	if out.Bound.IsSet() {
		out.Gap = gap(out.Value, out.Bound)
		if out.Value.Cmp(out.Bound) == 0 {
			out.Status = model.Optimal
		}
	}
	if out.Runs == nil {
		out.Runs = []model.Run{}
	}
	return Describe(p, &out), nil, nil
}

// cargoOf returns the problem's own pieces in each container, and the value of the plan. Its error is that of measurable.
func cargoOf(p *model.Problem, s *model.Solution) (*model.Scaled, *model.Plan, model.Decimal, error) {
	if len(p.Pallets) > 0 {
		return palletisedCargo(p, s)
	}
	scaled, plan, err := measurable(p, s)
	if err != nil {
		return nil, nil, model.Decimal{}, err
	}
	return scaled, plan, scaled.UserValue(scaled.Score(plan).Value), nil
}

// leftOut returns the list of unpacked pieces with its quantities corrected, and how many pieces it lacked.
// An entry for an unknown item stays, for the verifier to refuse.
func leftOut(scaled *model.Scaled, plan *model.Plan, stated []model.Unpacked) (list []model.Unpacked, unlisted int) {
	left := make([]int, len(scaled.Items))
	for i := range left {
		left[i] = scaled.Items[i].Quantity
	}
	for _, load := range plan.Loads {
		for _, box := range load.Boxes {
			left[box.Item]--
		}
	}
	list = []model.Unpacked{}
	items := indexByID(len(scaled.Items), scaled.ItemID)
	for _, entry := range stated {
		i, known := items[entry.Item]
		if known {
			entry.Quantity = max(0, min(entry.Quantity, left[i]))
			left[i] -= entry.Quantity
		}
		if !known || entry.Quantity > 0 {
			list = append(list, entry)
		}
	}
	for i, n := range left {
		if n > 0 {
			list, unlisted = append(list, model.Unpacked{Item: scaled.ItemID(i), Quantity: n, Reason: "no room: the plan has no place for it"}), unlisted+n
		}
	}
	return list, unlisted
}

func gap(value, bound model.Decimal) model.Decimal {
	low, high := value.Rat(), bound.Rat()
	switch low.Cmp(high) {
	case 0:
		return model.Int(0)
	case 1:
		low, high = high, low
	}
	return model.Round(low.Quo(low.Sub(high, low), high), 9)
}
