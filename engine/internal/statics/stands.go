// Package statics works out whether a load stands, where its centre of gravity is, and what
// its axles carry. Every verdict rests on exact arithmetic. It serves the verifier and the
// reports; no algorithm can import it.
package statics

import (
	"cmp"
	"slices"

	"github.com/cubage/cubage/engine/internal/boxtree"
	"github.com/cubage/cubage/engine/internal/meter"
	"github.com/cubage/cubage/engine/model"
)

// Verdict says whether a load stands with no help from the walls or from friction.
type Verdict int

// The verdicts.
const (
	Proven   Verdict = iota // upward forces at the contacts balance every piece
	Tips                    // the centre of a piece is not over the convex hull of its contacts
	Unproven                // no such forces were found, though they may exist
)

// structure is a load with its contacts.
type structure struct {
	boxes  []model.Box // the pieces, and then the obstacles
	rising []int       // the pieces off the floor, the lowest first
	under  [][]patch   // by piece: its contacts
	cores  [][]patch   // by piece or obstacle; nil for its whole top
	meter  *meter.Load
}

// Stands judges a load whose pieces are at rest and do not overlap. Unless it is proven to
// stand, the second result is the piece at fault. It takes about n log n steps, plus the contacts.
//
// The first argument needs no weights. The core of a piece is the part of its top that can
// carry any force. For a piece on the floor that is all of it. For another, it is what lies
// between its contacts with the cores below, since a force there splits into forces on those.
// If each piece has its centre over such contacts, every weight has a way down, and the ways add up.
//
// A load that needs counterweights fails that test. Forces are then estimated in floats, and built
// exactly from the top down.
func Stands(in *model.Instance, load *model.Load) (Verdict, int) {
	return StandsMetered(in, load, new(meter.Load))
}

// StandsMetered is Stands, but gives up with Unproven once the meter stops. It counts no contacts, which its callers have done.
func StandsMetered(in *model.Instance, load *model.Load, work *meter.Load) (Verdict, int) {
	if !slices.ContainsFunc(load.Boxes, func(b model.Box) bool { return b.Pos[model.Z] > 0 }) {
		return Proven, 0
	}
	s := newStructure(load.Boxes, &in.Containers[load.Container], work)
	if work.Stopped() {
		return Unproven, 0
	}
	selfSupporting := true
	var sure []patch
	for _, i := range s.rising {
		if !work.Step(0) {
			return Unproven, i
		}
		base := baseOf(&s.boxes[i])
		sure = s.onCores(sure[:0], i)
		if !overCentre(&base, sure) {
			if !overCentre(&base, s.under[i]) {
				return Tips, i
			}
			selfSupporting = false
		}
		if len(sure) != 1 || sure[0].low != base.low || sure[0].high != base.high {
			s.cores[i] = append([]patch{}, between(sure)...)
		}
	}
	if selfSupporting {
		return Proven, 0
	}
	return s.findForces(in.Items)
}

func newStructure(pieces []model.Box, container *model.ContainerType, work *meter.Load) *structure {
	all := boxtree.WithObstacles(pieces, container)
	s := &structure{boxes: all, under: make([][]patch, len(pieces)), cores: make([][]patch, len(all)), meter: work}
	tree := boxtree.New(all)
	defer tree.Release()
	var contacts []patch
	for i := 0; i < len(pieces) && work.Step(0); i++ {
		z := all[i].Pos[model.Z]
		if z == 0 {
			continue
		}
		base, below, first := baseOf(&all[i]), boxtree.Of(&all[i]), len(contacts)
		below.Low[model.Z], below.High[model.Z] = z-1, z
		tree.Search(below, 0, func(j int, _ int64) int64 {
			if contact, ok := baseOf(&all[j]).within(&base); ok && all[j].End()[model.Z] == z {
				contact.on = int32(j)
				contacts = append(contacts, contact)
			}
			return 0
		})
		s.under[i], s.rising = contacts[first:len(contacts):len(contacts)], append(s.rising, i)
	}
	slices.SortFunc(s.rising, func(i, j int) int { return cmp.Or(cmp.Compare(all[i].Pos[model.Z], all[j].Pos[model.Z]), i-j) })
	return s
}

// onCores appends the parts of a piece's contacts that lie on the cores below.
func (s *structure) onCores(parts []patch, i int) []patch {
	for _, contact := range s.under[i] {
		core := s.cores[contact.on]
		if core == nil {
			parts = append(parts, contact)
		}
		for c := range core {
			if part, ok := contact.within(&core[c]); ok {
				parts = append(parts, part)
			}
		}
	}
	return parts
}
