// Package frontier loads a long hold for many stops, where pieces need support. It is a beam
// search that sets down one piece at a time, the last stop first.
//
// No piece goes behind or below an earlier one, which keeps the stops in order. So a state needs
// only the frontier of its load: the edge of the free floor, and the tops that are still open.
// States are ranked by the floor that they have used, less what their tops can be expected to carry.
package frontier

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/rules"
)

// MaxPieces is the most pieces that a search takes. The final check of a load takes quadratic time.
const MaxPieces = 5000

// piece is one piece to load.
type piece struct {
	item     int
	shapes   []model.Size // those that fit the hold
	volume   float64
	volumeOn float64 // of this piece and all after it
	worth    float64 // the reward for placing it
	carries  float64 // the share of the pieces that may rest on it
	stopEnd  int     // the first piece of the next stop
}

// search is the work on one hold.
type search struct {
	in      *model.Instance
	rules   *rules.Set
	hold    rules.Hold
	pieces  []piece // in loading order
	outlook *outlook
	support float64 // the least share of a base that must rest
	fade    float64 // the share of its value that an open top loses with each piece
	density float64 // the mean weight of a unit of volume

	mayLeaveOut   bool
	leaveOutShare float64

	beam, next []state
	moves      []move
	cutoff     float64 // the cost from which a move cannot get into the next beam
	width      int
	seen       map[uint64]int // the index in moves, by hash
	trial      state
	places     []place
	work       int64 // in about nanoseconds
	allWork    float64
	expanded   float64 // states, in allWork
}

// CompareItems orders items as they are loaded. Those without a stop stay aboard to the end, so they go first.
func CompareItems(a, b *model.ItemType) int {
	return cmp.Compare(cmp.Or(b.Stop, math.MaxInt), cmp.Or(a.Stop, math.MaxInt))
}

func newSearch(in *model.Instance, hold rules.Hold, b budget.Budget, seed uint64) *search {
	s := &search{in: in, rules: rules.Compile(in), hold: hold, seen: map[uint64]int{}}
	s.support = max(0.6, float64(in.MinSupport.Num)/float64(max(1, in.MinSupport.Den)))
	s.density = float64(in.Weight()) / in.Volume().Float64()
	mean := in.Volume().Float64() / float64(in.Pieces())
	s.listPieces(mean, rand.New(rand.NewPCG(seed, 0)))
	if len(s.pieces) > 0 {
		s.outlook = newOutlook(s.pieces, hold.Size, mean)
		s.fade = min(0.1, fadePerWall/s.piecesToAWall())
		b.Spend(outlookCost)
	}
	return s
}

// piecesToAWall returns how many pieces of the mean volume cover the cross-section.
func (s *search) piecesToAWall() float64 {
	return float64(s.hold.Size[model.Y]) * float64(s.hold.Size[model.Z]) / (s.outlook.side * s.outlook.side)
}

// listPieces lists the pieces that fit the hold, with a little noise on their worth.
func (s *search) listPieces(meanVolume float64, random *rand.Rand) {
	items := s.in.Items
	var levels []int32
	for i := range items {
		shapes := slices.DeleteFunc(items[i].Shapes(), func(shape model.Size) bool { return !s.hold.Fits(shape) })
		if len(shapes) == 0 {
			continue
		}
		p := piece{item: i, shapes: shapes, volume: shapes[0].Volume().Float64()}
		p.worth = worthOf(shapes[0], meanVolume) * (1 + 0.002*random.NormFloat64())
		for range items[i].Quantity {
			s.pieces, levels = append(s.pieces, p), append(levels, s.rules.Fragility(i))
		}
	}
	slices.Sort(levels)
	slices.SortStableFunc(s.pieces, func(a, b piece) int { return CompareItems(&items[a.item], &items[b.item]) })
	after := &piece{}
	for i := len(s.pieces) - 1; i >= 0; i-- {
		p := &s.pieces[i]
		p.stopEnd, p.volumeOn = i+1, p.volume+after.volumeOn
		if i+1 < len(s.pieces) && items[p.item].Stop == items[after.item].Stop {
			p.stopEnd = after.stopEnd
		}
		if s.rules.Stackable(p.item) {
			sturdier, _ := slices.BinarySearch(levels, items[p.item].Fragility)
			p.carries = 1 - float64(sturdier)/float64(len(levels))
		}
		after = p
	}
}

// firstLegal returns the first load at the head of the beam that the rules accept, or nil.
// The search itself does not look at balance or axles.
func (s *search) firstLegal(b budget.Budget) []model.Box {
	for k := range s.beam[:min(len(s.beam), 3)] {
		boxes := s.beam[k].boxes()
		b.Spend(float64(len(boxes)) * (3e-7 + 2e-9*float64(len(boxes))))
		if finished, legal := s.rules.Replay(&s.hold, boxes); legal {
			return finished
		}
	}
	return nil
}
