package engine

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// groupFit says how near a container comes to taking a whole group. Below groupMayFit,
// it is proven that no plan has the group in that container.
type groupFit int

const (
	pieceMisfits groupFit = iota
	groupOverVolume
	groupOverFill
	groupOverWeight
	groupMayFit
)

// fitGroup judges a group by its totals and by each of its pieces alone. For pieceMisfits it also returns the item.
func (h *hold) fitGroup(in *model.Instance, g *model.Group) (f groupFit, item int) {
	if k := slices.IndexFunc(g.Items, func(i int) bool { return h.fit(&in.Items[i]) != notKnownToFail }); k >= 0 {
		return pieceMisfits, g.Items[k]
	}
	return h.fitTotals(g), 0
}

func (h *hold) fitTotals(g *model.Group) groupFit {
	closed := slices.Min(h.Size[:]) > 0
	switch {
	case closed && g.Volume.Cmp(h.Size.Volume()) > 0:
		return groupOverVolume
	case closed && g.Volume.Cmp(h.MaxVolume()) > 0:
		return groupOverFill
	case g.Weight > h.heaviestCargo():
		return groupOverWeight
	}
	return groupMayFit
}

// heaviestCargo returns the payload, or what the axles can carry if that is less.
func (h *hold) heaviestCargo() int64 {
	if h.Axles == nil {
		return h.MaxWeight
	}
	h.prepare()
	return min(h.MaxWeight, max(0, h.heaviest))
}

// overCount returns an item of the group with more pieces than may share a container, or -1.
func overCount(in *model.Instance, g *model.Group) int {
	for _, i := range g.Items {
		if it := &in.Items[i]; it.MaxPerContainer > 0 && it.Quantity > int(it.MaxPerContainer) {
			return i
		}
	}
	return -1
}

// stranded returns the groups that are proven to fit none of the holds, if they must go whole.
func stranded(in *model.Instance, holds []*hold, limit int) (map[int32]bool, error) {
	found, comparisonsLeft := map[int32]bool{}, limit
	if !in.WholeGroups {
		return found, nil
	}
	for _, g := range in.Groups() {
		mayFit := func(h *hold) bool {
			comparisonsLeft--
			if h.fitTotals(&g) != groupMayFit {
				return false
			}
			comparisonsLeft -= len(g.Items)
			f, _ := h.fitGroup(in, &g)
			return f == groupMayFit
		}
		if overCount(in, &g) >= 0 || !slices.ContainsFunc(holds, mayFit) {
			found[in.Items[g.Items[0]].Group] = true
		}
		if comparisonsLeft < 0 {
			return nil, model.Invalid("containers", "so many groups fit few of the %d container types, or none, that matching them is past the limit of %d comparisons; list fewer types",
				len(holds), limit)
		}
	}
	return found, nil
}

// groupReasons returns, by item, why the pieces of the whole groups that a plan leaves out stayed behind.
func (e *explainer) groupReasons(packed []int) map[int]string {
	if !e.WholeGroups {
		return nil
	}
	reasons := map[int]string{}
	for _, g := range e.Groups() {
		if packed[g.Items[0]] > 0 {
			continue
		}
		name := fmt.Sprintf("the group %q", e.GroupName(g.Items[0]))
		misfits := slices.DeleteFunc(slices.Clone(g.Items), func(i int) bool { return !e.fitsNowhere(&e.Items[i]) })
		var reason string
		if len(misfits) > 0 {
			reason = fmt.Sprintf("whole group: %s goes whole or not at all, and no container takes %s", name, e.listItems(misfits))
		} else {
			reason = e.groupReason(&g, name)
		}
		if e.minimums && e.Due(g.Items[0]) == 0 && forWantOfRoom(reason) {
			reason = "optional: the plan has no room for all of " + name + ", which goes whole or not at all"
		} else if e.minimums && e.Objective == model.Knapsack && e.Due(g.Items[0]) > 0 {
			reason += "; min_quantity asks for it"
		}
		for _, i := range g.Items {
			reasons[i] = reason
		}
		for _, i := range misfits {
			reasons[i] = e.reason(i) + "; so all of " + name + " stays behind"
		}
	}
	return reasons
}

// fitsNowhere reports whether it is proven that no container takes a piece, whatever the stock.
func (e *explainer) fitsNowhere(it *model.ItemType) bool {
	for t := range e.holds {
		e.comparisonsLeft--
		if e.comparisonsLeft <= 0 || e.holds[t].fit(it) == notKnownToFail {
			return !e.envelope.takes(it)
		}
	}
	return true
}

// listItems names the first few items.
func (e *explainer) listItems(items []int) string {
	const named = 3
	list := fmt.Sprintf("%q", e.ItemID(items[0]))
	for _, i := range items[1:min(named, len(items))] {
		list += fmt.Sprintf(", %q", e.ItemID(i))
	}
	if len(items) > named {
		list += fmt.Sprintf(" or %d more of its items", len(items)-named)
	}
	return list
}

// groupReason explains a group whose pieces each fit some container.
func (e *explainer) groupReason(g *model.Group, name string) string {
	if i := overCount(&e.Instance, g); i >= 0 {
		return fmt.Sprintf("whole group: %s has %d of %q, but max_per_container allows %d", name, e.Items[i].Quantity, e.ItemID(i), e.Items[i].MaxPerContainer)
	}
	if e.comparisonsLeft <= 0 {
		return "no room: the plan leaves out " + name + "; there are too many items and container types to say why"
	}
	best, nearest, misfits := pieceMisfits, 0, []int{}
	inStock, spare := false, false
	for t := 0; t < len(e.holds) && !spare; t++ {
		h := &e.holds[t]
		f, item := h.fitGroup(&e.Instance, g)
		e.comparisonsLeft -= len(g.Items)
		switch {
		case f == pieceMisfits && !slices.Contains(misfits, item):
			misfits = append(misfits, item)
		case f == groupMayFit:
			inStock, spare = inStock || h.Stock > 0, e.used[t] < h.Stock
		}
		if f > best || f == best && takesMore(f, h, &e.holds[nearest]) {
			best, nearest = f, t
		}
	}
	switch {
	case best == pieceMisfits:
		return fmt.Sprintf("whole group: no container takes all of %s, since each is unfit for one of %s", name, e.listItems(misfits))
	case best < groupMayFit:
		return e.groupOverLimit(g, name, best, nearest)
	case !inStock:
		return "out of stock: no container that could take all of " + name + " is in stock"
	case spare:
		return fmt.Sprintf("no room: no way was found to load the %d pieces of %s into one container; they may not fit together, or more time may place them", g.Pieces, name)
	case e.Objective == model.Bins:
		return "out of stock: every container that could take all of " + name + " is in use"
	}
	return fmt.Sprintf("no room: the %d pieces of %s go whole or not at all, and no room was found for all of them", g.Pieces, name)
}

// takesMore compares the limit by which two containers both refuse a group.
func takesMore(f groupFit, a, b *hold) bool {
	if f == groupOverWeight {
		return a.heaviestCargo() > b.heaviestCargo()
	}
	return a.MaxVolume().Cmp(b.MaxVolume()) > 0
}

// groupOverLimit gives the figure at fault in the container that comes nearest.
func (e *explainer) groupOverLimit(g *model.Group, name string, f groupFit, container int) string {
	h, id := &e.holds[container], e.ContainerID(container)
	if f == groupOverWeight {
		return fmt.Sprintf("too heavy: %s must go whole and weighs %s, but container %q can carry %s", name, e.weight(g.Weight), id, e.weight(h.heaviestCargo()))
	}
	// Rounding up keeps the figure above the limit that it breaks.
	fill := new(big.Rat).SetFrac(g.Volume.Big(), h.Size.Volume().Big())
	tenths := new(big.Int).Mul(fill.Num(), big.NewInt(1000))
	tenths.Add(tenths, fill.Denom()).Sub(tenths, big.NewInt(1)).Quo(tenths, fill.Denom())
	reason := fmt.Sprintf("too large: %s must go whole and has %s %% of the volume of container %q", name, model.Round(new(big.Rat).SetFrac(tenths, big.NewInt(10)), 1), id)
	if f == groupOverFill {
		reason += fmt.Sprintf(", whose max_fill is %v", float64(h.MaxFill.Num)/float64(h.MaxFill.Den))
	}
	return reason
}
