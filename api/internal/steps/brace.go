package steps

import (
	"fmt"
	"math"
	"slices"

	"github.com/cubage/cubage/api/internal/rounding"
	"github.com/cubage/cubage/engine/model"
)

// brace gives each gap of the load report to the steps at which a crew can still get at it.
func (b *builder) brace(steps []Step) {
	if b.Report == nil || len(steps) == 0 {
		return
	}
	last := &steps[len(steps)-1]
	for g, gap := range b.Report.Gaps {
		area, length := b.floorOf(gap), b.measure(gap.Length.Float64())
		switch gap.Where {
		case model.GapDoor:
			last.After = append(last.After, fmt.Sprintf("Brace the end of the load: %s of floor stays free up to the door.", length))
			last.Gaps = append(last.Gaps, g)
		case model.GapFront, model.GapBetween:
			step := &steps[b.firstPast(&area)]
			step.Before = append(step.Before, fmt.Sprintf("Leave %s free %s, and brace that gap. The next cargo starts %s from the front.",
				length, gap.Where.Phrase(), b.length(end(&area, model.X))))
			step.Gaps = append(step.Gaps, g)
		default:
			for n, s := range b.stepsBeside(&area) {
				words := fmt.Sprintf("Brace the gap %s: %s wide, %s to %s from the front.",
					gap.Where.Phrase(), b.measure(gap.Width.Float64()), rounding.Grouped(gap.X.Float64()), b.length(end(&area, model.X)))
				if n > 0 {
					words = fmt.Sprintf("Go on bracing the gap %s, %s wide.", gap.Where.Phrase(), b.measure(gap.Width.Float64()))
				}
				steps[s].After, steps[s].Gaps = append(steps[s].After, words), append(steps[s].Gaps, g)
			}
		}
	}
	if more := b.Report.MoreGaps; more > 0 {
		steps[0].Before = append(steps[0].Before, fmt.Sprintf("The steps name the %d largest gaps on the floor. Brace the smaller ones too as you go: %d in all.", len(b.Report.Gaps), more))
	}
}

func (b *builder) floorOf(gap model.Gap) model.Box {
	scaled := func(d model.Decimal) int64 {
		n, _ := d.Scaled(b.Scaled.LengthDecimals())
		return n
	}
	return model.Box{Pos: model.Size{scaled(gap.X), scaled(gap.Y)}, Size: model.Size{scaled(gap.Length), scaled(gap.Width)}}
}

// firstPast returns the first step with a piece between a gap and the door. If that piece is in already, it is the first of all.
func (b *builder) firstPast(gap *model.Box) int {
	first := math.MaxInt
	for i := range b.Boxes {
		if b.Boxes[i].Pos[model.X] >= end(gap, model.X) {
			first = min(first, b.spots[i].step)
		}
	}
	if first == math.MaxInt {
		return 0
	}
	return max(first-1, 0)
}

// stepsBeside returns the steps that set a piece on the floor at the side of a gap, and at least one.
func (b *builder) stepsBeside(gap *model.Box) (steps []int) {
	// The side of a gap may be ragged.
	wider := *gap
	wider.Pos[model.Y], wider.Size[model.Y] = gap.Pos[model.Y]-3*b.slack()-1, gap.Size[model.Y]+6*b.slack()+2
	for i := b.loaded; i < len(b.Boxes); i++ {
		if box := &b.Boxes[i]; box.Pos[model.Z] == 0 && share(box, gap, model.X) && share(box, &wider, model.Y) {
			steps = append(steps, b.spots[i].step-1)
		}
	}
	if len(steps) == 0 {
		return []int{b.firstPast(gap)}
	}
	slices.Sort(steps)
	return slices.Compact(steps)
}
