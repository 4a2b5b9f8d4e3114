// Package steps divides a load into the steps that a crew follows: walls where it goes in through
// a door, and layers where it goes in from above.
//
// The steps need not keep the plan's own order of pieces. Taken line by line, they are as valid an order as that is.
package steps

import (
	"encoding/json"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// MaxPieces is the size of the largest plan that gets steps.
const MaxPieces = 100_000

// Step is a wall or a layer. Seen from the door or from above, none of its pieces covers another,
// except in a short row of like pieces of one line.
type Step struct {
	Title  string        `json:"title"`            // its heading
	Times  int           `json:"times"`            // how often the wall or layer is built, each time against the last
	Repeat string        `json:"repeat,omitempty"` // says how often, if that is more than once
	Lines  []Line        `json:"lines"`            // the pieces that it puts in
	Weight model.Decimal `json:"weight,omitzero"`  // the weight of those pieces
	Total  model.Decimal `json:"total,omitzero"`   // the weight of all that is in after the step
	Before []string      `json:"before,omitempty"` // bracing to do before the lines
	After  []string      `json:"after,omitempty"`  // bracing to do with or after the lines
	Gaps   []int         `json:"gaps,omitempty"`   // the gaps of the load's report that this bracing is for
}

// Line is pieces of one item that lie the same way. Its letter is its place in the step.
type Line struct {
	Boxes   Boxes    `json:"ranges"`            // its pieces, written as pairs of a first index and a count; an equal share for each of the step's times
	Words   string   `json:"words"`             // such as "upright, along the left wall, on the floor"
	Pattern string   `json:"pattern,omitempty"` // such as "3 across, 2 high"
	Sides   string   `json:"sides,omitempty"`   // enough to tell which way a piece is turned
	Marks   []Mark   `json:"marks,omitempty"`   // what the crew must not overlook
	Notes   []string `json:"notes,omitempty"`   // remarks, which may hold a user's text
}

// Boxes are pieces, by their places in the plan's own order, from 0.
type Boxes []int32

// MarshalJSON writes the first and the count of each range of neighbours, as most pieces follow one another.
func (b Boxes) MarshalJSON() ([]byte, error) {
	var ranges []int32
	for n, i := range b {
		if n == 0 || i != b[n-1]+1 {
			ranges = append(ranges, i, 0)
		}
		ranges[len(ranges)-1]++
	}
	return json.Marshal(ranges)
}

// Mark is something that a crew must not overlook.
type Mark string

// The marks.
const (
	Tipped  Mark = "tipped"
	Fragile Mark = "fragile"
	Heavy   Mark = "heavy"
)

// Letter names a step's line, counted from 0.
func Letter(line int) string { return string(rune('A' + line)) }

// Load is one container or pallet of a plan, with the problem that it answers.
type Load struct {
	*model.Load
	Problem   *model.Problem
	Scaled    *model.Scaled
	Report    *model.LoadReport // may be nil
	FromAbove bool
}

// Steps returns the steps, which leave out the pieces that are loaded already.
// It returns none for a load in which nearly every piece is in line with every other, which would take too long.
func (l Load) Steps() []Step {
	b := newBuilder(l)
	if !b.relate() {
		return nil
	}
	runs := b.runs(b.divide(b.order()))
	b.number(runs)
	b.findBlocked()
	steps := make([]Step, len(runs))
	total := b.weightOf(b.loadedAlready())
	for s, r := range runs {
		for n, boxes := range r[0] {
			steps[s].Lines = append(steps[s].Lines, b.line(boxes, r.line(n), r[0][:n]))
		}
		pieces := r.pieces()
		weight := b.weightOf(pieces)
		total += weight
		steps[s].Title, steps[s].Times, steps[s].Repeat = b.title(pieces, len(r)), len(r), b.repeat(len(r))
		if total > 0 {
			steps[s].Weight, steps[s].Total = l.Scaled.UserWeight(weight), l.Scaled.UserWeight(total)
		}
	}
	b.brace(steps)
	return steps
}

// builder holds what is known of a load's pieces, by their places in the plan's order.
type builder struct {
	Load
	depth  int    // the axis along which pieces go in
	face   [2]int // the axes of the picture
	loaded int    // the first pieces, which are in already
	// armsLength limits how deep a step is. It comes from the container's sides, since the unit may be unknown.
	armsLength    int64
	severalGroups bool
	heavy         float64 // in the problem's unit

	under, behind [][]int32 // the nearest pieces in line with each; behind is nil for layers
	spots         []spot
	blocked       []string // how a piece gets past one that is in before it, where no order avoids that
}

// spot is where a piece stands in the steps.
type spot struct{ step, line, turn int }

func newBuilder(l Load) *builder {
	b := &builder{Load: l, depth: model.X, face: [2]int{model.Y, model.Z}, heavy: heavyIn(l.Problem.Units.Weight)}
	if l.FromAbove {
		b.depth, b.face = model.Z, [2]int{model.X, model.Y}
	}
	b.armsLength = min(l.Size[b.face[0]], l.Size[b.face[1]]) / 3
	group := func(box model.Box) string { return l.Problem.Items[box.Item].Group }
	b.severalGroups = slices.ContainsFunc(l.Boxes, func(box model.Box) bool { return group(box) != group(l.Boxes[0]) })
	if l.Report != nil && l.Report.Loaded {
		b.loaded = min(l.Report.Fixed, len(l.Boxes))
	}
	return b
}

func (b *builder) loadedAlready() []int32 {
	boxes := make([]int32, b.loaded)
	for i := range boxes {
		boxes[i] = int32(i)
	}
	return boxes
}

func (b *builder) weightOf(boxes []int32) (weight int64) {
	for _, i := range boxes {
		weight += b.Scaled.Items[b.Boxes[i].Item].Weight
	}
	return weight
}

func end(box *model.Box, axis int) int64 { return box.Pos[axis] + box.Size[axis] }

// share reports whether two pieces overlap along an axis.
func share(a, b *model.Box, axis int) bool {
	return a.Pos[axis] < end(b, axis) && b.Pos[axis] < end(a, axis)
}
