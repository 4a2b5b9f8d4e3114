package engine

import (
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strings"

	"github.com/cubage/cubage/engine/model"
)

// loadContents is what apart, max_per_container and max_fill look at in a load.
type loadContents struct {
	counts  map[int]int32 // of the items with a max_per_container
	classes []int         // the first item of each class, in order
	volume  model.Uint128
}

func (e *explainer) contentsOf(load *model.Load) loadContents {
	c, first := loadContents{counts: map[int]int32{}}, map[int32]int{}
	for _, box := range load.Boxes {
		it := &e.Items[box.Item]
		c.volume = c.volume.Add(box.Size.Volume())
		if it.MaxPerContainer > 0 {
			c.counts[box.Item]++
		}
		if known, seen := first[it.Class]; it.Class > 0 && (!seen || box.Item < known) {
			first[it.Class] = box.Item
		}
	}
	c.classes = slices.Sorted(maps.Values(first))
	return c
}

// keptOut names the rules on contents that keep an item out of every loaded container that it fits.
// It returns "" if some container has no such rule against it.
func (e *explainer) keptOut(item int) string {
	it := &e.Items[item]
	if it.Class == 0 && it.MaxPerContainer == 0 && !e.limitsFill {
		return ""
	}
	if e.contents == nil {
		for l := range e.loads {
			e.contents = append(e.contents, e.contentsOf(&e.loads[l]))
		}
	}
	var apart, count, fill string
	closed := e.Objective == model.Bins || e.Objective == model.Knapsack
	for l := range e.loads {
		h, c := &e.holds[e.loads[l].Container], &e.contents[l]
		e.comparisonsLeft -= 1 + len(c.classes)
		other := slices.IndexFunc(c.classes, func(j int) bool { return e.KeptApart(it.Class, e.Items[j].Class) })
		switch {
		case h.fit(it) != notKnownToFail:
		case other >= 0:
			if apart == "" {
				apart = e.mustStayApart(item, c.classes[other])
			}
		case it.MaxPerContainer > 0 && c.counts[item] >= it.MaxPerContainer:
			count = fmt.Sprintf("as many of it as max_per_container allows (%d)", it.MaxPerContainer)
		case closed && h.MaxFill.Num > 0 && c.volume.Add(it.Size.Volume()).Cmp(h.MaxVolume()) > 0:
			fill = "too much to take it within max_fill"
		default:
			return ""
		}
	}
	causes := slices.DeleteFunc([]string{apart, count, fill}, func(cause string) bool { return cause == "" })
	switch {
	case len(causes) == 0:
		return ""
	case e.Objective == model.Bins:
		return "out of stock: every container that it fits is in use, and holds " + strings.Join(causes, ", or ")
	case len(e.loads) == 1:
		return "no room: the container holds " + causes[0]
	}
	return "no room: every container that it fits holds " + strings.Join(causes, ", or ")
}

func (e *explainer) mustStayApart(item, other int) string {
	cause := fmt.Sprintf("cargo such as %q, from which it must stay apart", e.ItemID(other))
	if labels, found := e.WhyApart(item, other); found {
		cause += fmt.Sprintf(" (%q and %q)", labels[0], labels[1])
	}
	return cause
}

// overFill takes the container that allows most volume among those that the piece would otherwise fit.
func (e *explainer) overFill(it *model.ItemType, h *hold) string {
	share := new(big.Rat).SetFrac(it.Size.Volume().Big(), h.Size.Volume().Big())
	return fmt.Sprintf("too large: one piece fills %s of the container that allows most, whose max_fill is %s",
		model.Round(share, 6), model.Round(big.NewRat(h.MaxFill.Num, h.MaxFill.Den), 6))
}
