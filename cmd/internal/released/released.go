// Package released keeps the plans that the first release saved from spreadsheets usable. Today's reader finds rules,
// weights and quantities that the release passed over, and refuses some lists that it took, so such a plan may not
// answer today's problem. The plan itself shows the pieces and containers that it was made for, and is checked against those.
package released

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
)

// Reread says which parts of a problem come from a spreadsheet that the release may have read otherwise.
type Reread struct {
	Items, Containers bool
	Apart             bool // the pairs to keep apart come with the items
}

// Problem returns today's problem p with the pieces and containers of the plan, for drawing it.
// It returns nil unless the release saved the plan, nobody has moved a piece since, and the plan is valid but for what is reread.
func Problem(p *model.Problem, s *model.Solution, reread Reread) *model.Problem {
	if !reread.Items && !reread.Containers || !saved(s) {
		return nil
	}
	drawn := *p
	drawn.Objective = cmp.Or(p.Objective, s.Objective)
	if len(p.Items) == 0 || reread.Items && s.Units.Length != "" {
		drawn.Units = model.Units{Length: s.Units.Length, Weight: cmp.Or(p.Units.Weight, s.Units.Weight)}
	}
	if reread.Items {
		drawn.Items = itemsOf(p, s)
	}
	if reread.Containers {
		drawn.Containers = containersOf(p, s, drawn.Objective)
	}
	bare := withoutRules(drawn, reread, weighsTheSame(&drawn, s))
	// The value and the reasons depend on costs and quantities that the plan does not show.
	measured, violations, err := verify.Restate(bare, &model.Solution{Objective: s.Objective, Containers: s.Containers}, func(*model.Scaled) model.Decimal { return model.Decimal{} })
	if len(drawn.Items) == 0 || err != nil || len(violations) > 0 || measured == nil || moved(&drawn, s) {
		return nil
	}
	return &drawn
}

// saved reports whether a plan has the figures that the release wrote, and nothing that came later.
func saved(s *model.Solution) bool {
	return s.Profile == "" && s.Rules == nil && s.Pallets == nil &&
		!slices.ContainsFunc(s.Containers, func(c model.LoadedContainer) bool { return c.Report != nil || c.CenterOfGravity == nil })
}

func sortedSides(length, width, height model.Decimal) []model.Decimal {
	return slices.SortedFunc(slices.Values([]model.Decimal{length, width, height}), model.Decimal.Cmp)
}

func sameSides(it *model.Item, at *model.Placement) bool {
	return slices.EqualFunc(sortedSides(it.Length, it.Width, it.Height), sortedSides(at.Length, at.Width, at.Height), func(a, b model.Decimal) bool { return a.Cmp(b) == 0 })
}

// itemsOf returns the items that a plan places or lists, with today's weights and rules where their ids and sides
// are still the same. Any of them may be turned, so that the plan can be measured. It returns nil for the plan of another list.
func itemsOf(p *model.Problem, s *model.Solution) []model.Item {
	today := map[string]model.Item{}
	for _, it := range p.Items {
		today[it.ID] = it
	}
	var items []model.Item
	position, related := map[string]int{}, len(p.Items) == 0 || p.Name == s.Name
	count := func(it model.Item, n int) {
		if _, seen := position[it.ID]; !seen {
			it.Quantity, it.MinQuantity, it.Rotation, it.Orientations = new(0), nil, "", nil
			position[it.ID], items = len(items), append(items, it)
		}
		*items[position[it.ID]].Quantity += n
	}
	for _, c := range s.Containers {
		for _, at := range c.Placements {
			it, known := today[at.Item]
			if !known || !sameSides(&it, &at) {
				it = model.Item{ID: at.Item, Length: at.Length, Width: at.Width, Height: at.Height}
			}
			related = related || known
			count(it, 1)
		}
	}
	for _, left := range s.Unpacked {
		it, known := today[left.Item]
		if _, placed := position[left.Item]; known || placed {
			it.ID = left.Item
			count(it, left.Quantity)
		}
	}
	if !related {
		return nil
	}
	if slices.ContainsFunc(items, func(it model.Item) bool { return !it.Value.IsSet() }) {
		for i := range items {
			items[i].Value = model.Decimal{} // values are for all items or for none
		}
	}
	return items
}

// containersOf returns the containers that a plan uses, with today's equipment where their ids are still the same.
func containersOf(p *model.Problem, s *model.Solution, objective model.Objective) (containers []model.Container) {
	if objective == model.BoundingBox {
		return nil
	}
	today := map[string]model.Container{}
	for i, c := range p.Containers {
		today[cmp.Or(c.ID, strconv.Itoa(i+1))] = c
	}
	seen := map[string]bool{}
	for _, used := range s.Containers {
		if seen[used.ID] {
			continue
		}
		seen[used.ID] = true
		now := today[used.ID]
		c := model.Container{ID: used.ID, Length: used.Length, Width: used.Width, Height: used.Height, MaxWeight: now.MaxWeight, Tare: now.Tare, Quantity: new(len(s.Containers))}
		if now.Width.Cmp(c.Width) == 0 && now.Height.Cmp(c.Height) == 0 {
			c.Door = now.Door
		}
		if objective == model.Strip {
			c.Quantity = nil
			sides := []*model.Decimal{&c.Height, &c.Length, &c.Width}
			*sides[max(0, slices.Index([]model.Decimal{now.Height, now.Length, now.Width}, model.Decimal{}))] = model.Decimal{}
		}
		containers = append(containers, c)
	}
	return containers
}

// withoutRules leaves only the sides and the quantities of what is reread, and the items' weights if asked.
func withoutRules(p model.Problem, reread Reread, keepWeights bool) *model.Problem {
	p.Items, p.Containers = slices.Clone(p.Items), slices.Clone(p.Containers)
	if reread.Items {
		for i, it := range p.Items {
			p.Items[i] = model.Item{ID: it.ID, Length: it.Length, Width: it.Width, Height: it.Height, Quantity: it.Quantity, Tags: it.Tags}
			if keepWeights {
				p.Items[i].Weight = it.Weight
			}
		}
		if reread.Apart {
			p.Rules.Apart = nil
		}
	}
	if reread.Containers {
		for i, c := range p.Containers {
			p.Containers[i] = model.Container{ID: c.ID, Length: c.Length, Width: c.Width, Height: c.Height, Quantity: c.Quantity}
		}
	}
	return &p
}
