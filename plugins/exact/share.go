package exact

import (
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/rules"
)

// sharing divides a lot among containers. It fills one at a time, the one with the largest
// piece that is left, so equal pieces and equal containers are never told apart.
type sharing struct {
	*solver
	types  []model.ContainerType
	level  int // the round whose work the present call may take
	limit  int64
	failed map[string]failure // by the pieces and containers that were left
	pricing
}

// failure is a no, or a maybe that stands up to some level of work.
type failure struct {
	verdict verdict
	level   int
}

// forGood is the level of a failure that no work will change.
const forGood = lastRound + 1

func (s *solver) newSharing(types []model.ContainerType) *sharing {
	return &sharing{solver: s, types: types, failed: map[string]failure{}}
}

func (h *sharing) hold(t int) rules.Hold { return rules.Hold{ContainerType: h.types[t]} }

// share packs a lot into so many containers of each type, or fewer, with the work of a round.
func (h *sharing) share(l, fleet lot, round int) (verdict, []model.Load) {
	h.level, h.limit = round, h.steps+16*allowance(round)
	return h.divide(slices.Clone(l), slices.Clone(fleet))
}

func (h *sharing) roomOfFleet(fleet lot) (room bulk) {
	for t, count := range fleet {
		room = room.plus(h.roomOfType(t, count))
	}
	return room
}

func (h *sharing) roomOfType(t, count int) (room bulk) {
	one := roomOf(&h.types[t])
	for range count {
		room = room.plus(one)
	}
	h.spend(1 + count/2)
	return room
}

func (h *sharing) divide(left, fleet lot) (verdict, []model.Load) {
	first := slices.IndexFunc(left, func(count int) bool { return count > 0 })
	h.spend(10 + len(left) + len(fleet))
	switch {
	case first < 0:
		return yes, nil
	case !h.bulkOf(left).within(h.roomOfFleet(fleet)) || fleet.pieces() == 0:
		return no, nil
	case fleet.pieces() == 1:
		t := slices.Index(fleet, 1)
		if h.tooLight(t, left) {
			return no, nil
		}
		a := h.fit(left, h.hold(t), h.level)
		return a.verdict, []model.Load{{Container: t, Boxes: a.boxes}}
	}
	key := left.key() + fleet.key()
	if old, ok := h.failed[key]; ok && old.level >= h.level {
		h.cutShort = h.cutShort || old.level != forGood
		return old.verdict, nil
	}
	if !h.housed(left, fleet) {
		return no, nil
	}
	outer := h.cutShort
	h.cutShort = false
	f := filling{sharing: h, left: left, fleet: fleet, first: first, taken: make(lot, len(left)), verdict: no}
	for f.container = range fleet {
		switch {
		case fleet[f.container] == 0 || f.verdict == yes:
		case h.past(h.limit):
			f.verdict, h.cutShort = maybe, true
		default:
			fleet[f.container]--
			f.room, f.rest = roomOf(&h.types[f.container]), h.roomOfFleet(fleet)
			f.pick(first, bulk{}, bulk{})
			fleet[f.container]++
		}
	}
	if f.verdict != yes && len(h.failed)*(50+len(key)) < 16*maxRemembered {
		level := forGood
		if f.verdict == maybe && h.cutShort {
			level = h.level
		}
		h.failed[key] = failure{f.verdict, level}
	}
	h.cutShort = h.cutShort || outer
	return f.verdict, f.loads
}

// housed reports whether each piece fits one of the containers, and each type has room for
// the pieces that fit no other.
func (h *sharing) housed(left, fleet lot) bool {
	tied := make([]bulk, len(fleet))
	for item, count := range left {
		homes, home := 0, 0
		for t := 0; t < len(fleet) && homes < 2 && count > 0; t++ {
			if fleet[t] > 0 && h.in.Items[item].Fits(&h.types[t]) {
				homes, home = homes+1, t
			}
		}
		if h.spend(3 + len(fleet)/4); homes == 0 && count > 0 {
			return false
		}
		if homes == 1 {
			if tied[home] = tied[home].plus(h.bulkOfItem(item, count)); !tied[home].within(h.roomOfType(home, fleet[home])) {
				return false
			}
		}
	}
	return true
}

// filling tries the subsets of what is left for one container.
type filling struct {
	*sharing
	left, fleet, taken lot
	first, container   int
	room, rest         bulk // of this container, and of the others

	verdict verdict
	loads   []model.Load
}

// pick chooses how many pieces to take of an item and of those after it.
func (f *filling) pick(item int, in, out bulk) {
	if f.spend(5); f.past(f.limit) {
		f.verdict, f.cutShort = maybe, true
		return
	}
	if item == len(f.left) {
		f.close()
		return
	}
	have, hold := f.left[item], f.hold(f.container)
	most := 0
	for ; most < have && in.plus(f.bulkOfItem(item, most+1)).within(f.room); most++ {
		f.taken[item] = most + 1
		if f.glance(f.taken, hold) == no {
			break
		}
	}
	for count := most; f.verdict != yes && (count > 0 || count == 0 && item != f.first); count-- {
		if !f.keepsWhole(item, count, have) {
			continue
		}
		passed := out.plus(f.bulkOfItem(item, have-count))
		if !passed.within(f.rest) {
			break
		}
		f.taken[item], f.left[item] = count, have-count
		if count < have && !f.othersTake(item) {
			break
		}
		f.pick(item+1, in.plus(f.bulkOfItem(item, count)), passed)
	}
	f.taken[item], f.left[item] = 0, have
}

// othersTake reports whether the other containers may hold the pieces passed over, up to an item.
func (f *filling) othersTake(item int) bool {
	passed := make(lot, len(f.left))
	copy(passed, f.left[:item+1])
	if f.fleet.pieces() != 1 {
		return f.housed(passed, f.fleet)
	}
	return f.glance(passed, f.hold(slices.Index(f.fleet, 1))) != no
}

// glance asks with little work whether a lot fits.
func (f *filling) glance(l lot, hold rules.Hold) verdict {
	cutShort := f.cutShort
	found := f.fit(l, hold, max(0, f.level-2)).verdict
	f.cutShort = cutShort
	return found
}

// close settles the container with the pieces taken, and goes on to the others.
func (f *filling) close() {
	if f.tooLight(f.container, f.taken) {
		return
	}
	hold, in := f.hold(f.container), f.bulkOf(f.taken)
	// If one more piece fits, that subset does at least as well. Under rules on stacking,
	// the piece may be missed as a support elsewhere, and where prices fall, as weight.
	for item, count := range f.left {
		if count > 0 && f.group[item] == nil && !f.rules.AtRest() && !f.pricesFall && in.plus(f.bulkOfItem(item, 1)).within(f.room) {
			f.taken[item]++
			fuller := f.glance(f.taken, hold)
			f.taken[item]--
			if fuller == yes {
				return
			}
		}
	}
	if f.verdict == maybe && f.fit(f.taken, hold, f.level).verdict != yes {
		return
	}
	others, loads := f.divide(f.left, f.fleet)
	if others == no {
		return
	}
	switch a := f.fit(f.taken, hold, f.level); {
	case a.verdict == yes && others == yes:
		f.verdict, f.loads = yes, append([]model.Load{{Container: f.container, Boxes: a.boxes}}, loads...)
	case a.verdict != no:
		f.verdict = maybe
	}
}
