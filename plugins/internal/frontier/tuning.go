package frontier

import (
	"math"

	"github.com/cubage/cubage/engine/model"
)

// These weights were tuned on random boxes with 2 to 20 pieces to a stop. Volumes count in
// the mean volume of a piece, and lengths in the side of a cube of that volume.
const (
	// floorFill is the fill to expect above free floor.
	floorFill = 0.85
	// softMaximum is the volume by which a column must be fuller to count e times as much for a top.
	softMaximum = 0.06
	// shapeChoices is about how many shapes a top can choose from.
	shapeChoices = 4
	// roomShare is how much of the room for an overhang counts as part of a top.
	roomShare = 0.41
	// openTopBonus rewards each open top, for the choice that it gives the next piece.
	openTopBonus = 0.09
	// fadePerWall is the share of its value that an open top loses while a wall of pieces goes in.
	fadePerWall = 0.4

	// A well in the floor loses wellWeight times the share of shapes too wide for it, to the power wellPower.
	wellWeight, wellPower = 1.6, 2.6
	// These keep the edge of the floor straight. They weigh its steps up to shortStep, its whole steps, and its variance.
	shortStep, shortStepWeight, stepWeight, varianceWeight = 0.5, 0.025, 0.08, 0.145

	// estimateMargin is what a move's estimate must gain on the cutoff to be costed in full. Few others get in.
	estimateMargin = 0.15
	// usualStretch is about how much longer the sides of a new top count for the room around it.
	usualStretch = 1.02
)

// worthOf favours large pieces a little, since they are the hardest to place late.
func worthOf(shape model.Size, meanVolume float64) float64 {
	volume := shape.Volume().Float64()
	longest := float64(max(shape[0], shape[1], shape[2]))
	return volume * (1 + 0.02*math.Log(volume/meanVolume) - 0.03*math.Log(longest/math.Cbrt(volume)))
}
