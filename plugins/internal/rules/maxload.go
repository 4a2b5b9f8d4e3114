package rules

import (
	"math"
	"math/bits"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// LoadLimits reports whether max_load is in force.
func (s *Set) LoadLimits() bool { return s.loadLimits }

// Bearing returns the weight that may rest on a column of so many pieces of an item.
func (s *Set) Bearing(item int, tiers int64) int64 {
	it := &s.items[item]
	return it.MaxLoad - (tiers-1)*it.Weight
}

// tiersBorne returns the most pieces in a column whose lowest bears the others.
func tiersBorne(it *model.ItemType) int64 {
	if it.Weight == 0 {
		return model.MaxPieces
	}
	return min(model.MaxPieces, it.MaxLoad/it.Weight) + 1
}

// loadShiftFor returns how many binary places a load can have, given the weight of all pieces.
func loadShiftFor(weight int64) uint { return uint(min(20, max(0, 60-bits.Len64(uint64(weight))))) }

// column is one stack of pieces in a grid. Whatever rests on it passes through all of
// them, so its lowest piece decides how much more it can take.
type column struct {
	spare    int64
	area     uint64 // of all its contacts
	from, to int32  // its contacts
}

// contact is where a column rests on one under it.
type contact struct {
	on   int32
	area uint64
}

// share returns the part of a column's load that goes through the contact. It rounds up,
// so that the verifier's exact load is never more than ours.
func (c contact) share(load int64, whole uint64) int64 {
	if c.area >= whole {
		return load
	}
	hi, lo := bits.Mul64(uint64(load), c.area)
	share, rest := bits.Div64(hi, lo, whole)
	return int64(share + min(rest, 1))
}

// capacity returns how much may rest on each column of a grid, in the unit of loads.
func (s *Set) capacity(grid *Block) int64 {
	spare := s.Bearing(int(grid.Item), grid.Size[axisZ]/grid.Shape[axisZ])
	if spare >= math.MaxInt64>>s.loadShift {
		return math.MaxInt64
	}
	return spare << s.loadShift
}

// passLoad passes a grid's weight down from the site's carriers, and reports whether every
// piece can bear it. With commit, it adds the grid's columns to the tally.
func (s *Set) passLoad(t *Tally, at *Site, p *Placement, commit bool) bool {
	grid := p.Block
	weight := s.items[grid.Item].Weight * (grid.Size[axisZ] / grid.Shape[axisZ]) << s.loadShift
	known := len(t.columns)
	at.pressing = slices.Grow(at.pressing[:0], known)[:known]
	clear(at.pressing)
	at.steps += int64(known / 8)
	highest := int32(-1)
	for x := p.Low[0]; x < p.High[0]; x += grid.Shape[0] {
		for y := p.Low[1]; y < p.High[1]; y += grid.Shape[1] {
			area := at.findContacts(t, &Rect{[2]int64{x, y}, [2]int64{x + grid.Shape[0], y + grid.Shape[1]}})
			for _, c := range at.contacts {
				at.pressing[c.on] += c.share(weight, area)
				if !commit && at.pressing[c.on] > t.columns[c.on].spare {
					return false
				}
				highest = max(highest, c.on)
			}
			if commit {
				t.columns = append(t.columns, column{s.capacity(grid), area, int32(len(t.contacts)), int32(len(t.contacts) + len(at.contacts))})
				t.contacts = append(t.contacts, at.contacts...)
			}
		}
	}
	at.Work += int64(known)
	for i := highest; i >= 0; i-- {
		load, col := at.pressing[i], &t.columns[i]
		switch {
		case load == 0:
			continue
		case commit:
			col.spare -= load
		case load > col.spare:
			return false
		}
		at.steps += int64(col.to - col.from)
		at.Work += 5 * int64(max(0, col.to-col.from-contactsPerColumn)) // the first few are counted with the column
		for _, c := range t.contacts[col.from:col.to] {
			at.pressing[c.on] += c.share(load, col.area)
		}
	}
	return true
}

// findContacts lists the columns under a base, and returns the area on which it rests.
// Areas past 64 bits lose their low bits, each rounded so that no share is too small.
func (at *Site) findContacts(t *Tally, base *Rect) (whole uint64) {
	at.contacts = at.contacts[:0]
	wide := base.area().Hi != 0
	for k := range at.carriers {
		c := &at.carriers[k]
		if !c.footprint.Meets(base) {
			continue
		}
		under, low, high := &t.placed[c.index], &c.footprint.Low, &c.footprint.High
		shape := &under.shape
		across := (high[1] - low[1]) / shape[1]
		for i := max(0, base.Low[0]-low[0]) / shape[0]; low[0]+i*shape[0] < min(base.High[0], high[0]); i++ {
			for j := max(0, base.Low[1]-low[1]) / shape[1]; low[1]+j*shape[1] < min(base.High[1], high[1]); j++ {
				x, y := low[0]+i*shape[0], low[1]+j*shape[1]
				area := base.shared(&Rect{[2]int64{x, y}, [2]int64{x + shape[0], y + shape[1]}})
				down, up := area.Lo, area.Lo
				if wide {
					down = area.Hi<<44 | area.Lo>>20
					up = down + 1
				}
				at.contacts, whole = append(at.contacts, contact{under.column + int32(i*across+j), up}), whole+down
			}
		}
	}
	at.steps += int64(len(at.contacts))
	at.Work += 20 + 15*int64(len(at.contacts))
	return whole
}
