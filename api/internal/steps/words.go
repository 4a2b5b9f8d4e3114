package steps

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/cubage/cubage/api/internal/rounding"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/unit"
)

// heavyKilograms is the weight above which a piece is marked as too heavy for one person.
const heavyKilograms = 25

// heavyIn converts that weight. In an unknown unit nothing is heavy.
func heavyIn(weightUnit string) float64 {
	to, known := unit.Weights.Find(weightUnit)
	if !known {
		return math.Inf(1)
	}
	kg, _ := unit.Weights.Find("kg")
	limit, _ := unit.Convert(big.NewRat(heavyKilograms, 1), kg, to).Float64()
	return limit
}

func (b *builder) length(n int64) string { return b.measure(b.Scaled.UserLength(n).Float64()) }

func (b *builder) measure(n float64) string {
	return strings.TrimSpace(rounding.Grouped(n) + " " + b.Problem.Units.Length)
}

// bounds returns the smallest cuboid around some pieces.
func (b *builder) bounds(boxes []int32) (low, high model.Size) {
	low, high = b.Boxes[boxes[0]].Pos, b.Boxes[boxes[0]].End()
	for _, i := range boxes {
		for axis := range low {
			low[axis], high[axis] = min(low[axis], b.Boxes[i].Pos[axis]), max(high[axis], end(&b.Boxes[i], axis))
		}
	}
	return low, high
}

// slack is the distance up to which things count as touching: about 5 cm in a shipping container.
func (b *builder) slack() int64 { return b.armsLength / 16 }

func (b *builder) title(pieces []int32, times int) string {
	low, high := b.bounds(pieces)
	kind, origin := "Wall", "from the front"
	if b.FromAbove {
		kind, origin = "Layer", "up"
	}
	if times > 1 {
		kind = fmt.Sprintf("%d %ss", times, strings.ToLower(kind))
	}
	return fmt.Sprintf("%s, %s to %s %s", kind, rounding.Grouped(b.Scaled.UserLength(low[b.depth]).Float64()), b.length(high[b.depth]), origin)
}

func (b *builder) repeat(times int) string {
	switch {
	case times == 1:
		return ""
	case b.FromAbove:
		return fmt.Sprintf("Build this layer %d times, each on top of the last.", times)
	default:
		return fmt.Sprintf("Build this wall %d times, each against the last.", times)
	}
}

// line describes the pieces of a line as they go in the first time, after the earlier lines of their step.
func (b *builder) line(boxes, everyTime []int32, earlier [][]int32) Line {
	box := &b.Boxes[boxes[0]]
	item, sides := &b.Problem.Items[box.Item], b.Scaled.Items[box.Item].Size
	words := []string{pose(box.Size[model.Z], sides)}
	if b.FromAbove {
		words = append(words, b.placeInLayer(boxes))
	} else {
		words = append(words, b.placeInWall(boxes, earlier), b.level(boxes))
		words = append(words, b.setOff(boxes)...)
	}
	line := Line{Boxes: everyTime, Words: strings.Join(words, ", "), Pattern: b.pattern(boxes), Sides: b.sides(box.Size, sides), Notes: b.notes(item, everyTime)}
	if box.Size[model.Z] != sides[model.Z] {
		line.Marks = append(line.Marks, Tipped)
	}
	if item.Fragility > 0 {
		line.Marks = append(line.Marks, Fragile)
	}
	if item.Weight.Float64() > b.heavy {
		line.Marks = append(line.Marks, Heavy)
	}
	return line
}

// sides says how a piece is turned, unless it is upright on a square base.
func (b *builder) sides(placed, item model.Size) string {
	facing := b.length(placed[b.face[0]])
	switch {
	case placed[model.Z] != item[model.Z]:
		return facing + " wide, " + b.length(placed[model.Z]) + " high"
	case placed[model.X] != placed[model.Y]:
		return facing + " wide as you face it"
	}
	return ""
}

// pose says how a piece of these sides lies if it is this high.
func pose(height int64, sides model.Size) string {
	switch {
	case height == sides[model.Z]:
		return "upright"
	case height == slices.Max(sides[:]) && sides[model.X] != sides[model.Y]:
		return "on its end"
	default:
		return "on its side"
	}
}

func (b *builder) notes(item *model.Item, boxes []int32) (notes []string) {
	for _, i := range boxes {
		if note := b.blocked[i]; note != "" && !slices.Contains(notes, note) {
			notes = append(notes, note)
		}
	}
	if item.Stackable != nil && !*item.Stackable {
		notes = append(notes, "nothing on top")
	}
	if item.Stop != nil {
		notes = append(notes, "stop "+strconv.Itoa(*item.Stop))
	}
	if item.Group != "" && b.severalGroups {
		notes = append(notes, "group "+item.Group)
	}
	return append(notes, ShownTags(item)...)
}

// ShownTags leaves out the tags that only serve a rule to keep cargo apart, and tell a crew nothing: a pattern
// for names such as FOOD*, and one that repeats the item's group.
func ShownTags(item *model.Item) []string {
	return slices.DeleteFunc(slices.Clone(item.Tags), func(tag string) bool {
		return repeatsName(tag, item.ID) || tag == "group "+item.Group
	})
}

// repeatsName reports whether a tag is a pattern whose text is all in the name. A tag such as *URGENT* is not.
func repeatsName(tag, name string) bool {
	parts := strings.Split(strings.ToLower(tag), "*")
	name = strings.ToLower(name)
	return len(parts) > 1 && !slices.ContainsFunc(parts, func(part string) bool { return !strings.Contains(name, part) })
}

// placeInWall has left and right as seen from the door, so y is 0 on the left.
func (b *builder) placeInWall(boxes []int32, earlier [][]int32) string {
	low, high := b.bounds(boxes)
	left, right := low[model.Y], b.Size[model.Y]-high[model.Y]
	switch {
	case max(left, right) <= b.slack() && b.unbroken(boxes, model.Y):
		return "from wall to wall"
	case max(left, right) <= b.slack():
		return "along both side walls"
	case min(left, right) <= b.slack():
		wall := "left"
		if right < left {
			wall = "right"
		}
		if 2*(high[model.Y]-low[model.Y]) > b.Size[model.Y] && len(b.starts(boxes, model.Y)) > 2 {
			return "starting at the " + wall + " wall"
		}
		return "along the " + wall + " wall"
	}
	if beside := b.beside(boxes, earlier); beside != "" {
		return beside
	}
	if left <= right {
		return b.length(left) + " from the left wall"
	}
	return b.length(right) + " from the right wall"
}

// beside names an earlier line that the first piece of this one touches, at the left or right end of the line.
func (b *builder) beside(boxes []int32, earlier [][]int32) string {
	low, high := b.bounds(boxes)
	box := &b.Boxes[boxes[0]]
	touch := func(left, right *model.Box) bool {
		gap := right.Pos[model.Y] - end(left, model.Y)
		return gap >= 0 && gap <= b.slack() && share(left, right, model.X) && share(left, right, model.Z)
	}
	for n, line := range earlier {
		for _, j := range line {
			switch other := &b.Boxes[j]; {
			case box.Pos[model.Y] == low[model.Y] && touch(other, box):
				return "to the right of " + Letter(n)
			case end(box, model.Y) == high[model.Y] && touch(box, other):
				return "to the left of " + Letter(n)
			}
		}
	}
	return ""
}

// placeInLayer is for someone who stands at the side where y is 0, so x is 0 on the left.
func (b *builder) placeInLayer(boxes []int32) string {
	low, high := b.bounds(boxes)
	side := func(axis int, first, last string) string {
		before, after := low[axis], b.Size[axis]-high[axis]
		switch {
		case before+after < min(b.Boxes[boxes[0]].Size[axis], b.Size[axis]/4):
			return ""
		case max(before-after, after-before) <= b.slack():
			return "middle"
		case before < after:
			return first
		default:
			return last
		}
	}
	across, away := side(model.X, "left", "right"), side(model.Y, "near", "far")
	switch {
	case across == "" && away == "":
		return "from side to side"
	case across == "" && away != "middle":
		return "along the " + away + " side"
	case across == "" || across == "middle" && (away == "" || away == "middle"):
		return "in the middle"
	case across == "middle":
		return "in the middle of the " + away + " side"
	case away == "" || away == "middle":
		return "on the " + across
	default:
		return "at the " + away + " " + across
	}
}

// starts returns the different places along an axis at which the pieces start, in order.
func (b *builder) starts(boxes []int32, axis int) []int64 {
	all := make([]int64, len(boxes))
	for n, i := range boxes {
		all[n] = b.Boxes[i].Pos[axis]
	}
	slices.Sort(all)
	return slices.Compact(all)
}

// unbroken reports whether like pieces leave no gap along an axis.
func (b *builder) unbroken(boxes []int32, axis int) bool {
	starts := b.starts(boxes, axis)
	for n := 1; n < len(starts); n++ {
		if starts[n]-starts[n-1] > b.Boxes[boxes[0]].Size[axis]+b.slack() {
			return false
		}
	}
	return true
}

// pattern describes pieces that form a full grid, as in "3 across, 2 high".
func (b *builder) pattern(boxes []int32) string {
	axes := [3]int{model.Y, model.Z, model.X}
	names := [3]string{"across", "high", "deep"}
	if b.FromAbove {
		axes, names = [3]int{model.X, model.Y, model.Z}, [3]string{"across", "deep", "high"}
	}
	var parts []string
	cells := 1
	for n, axis := range axes {
		count := len(b.starts(boxes, axis))
		cells *= count
		if count > 1 {
			parts = append(parts, strconv.Itoa(count)+" "+names[n])
		}
	}
	if cells != len(boxes) {
		return ""
	}
	return strings.Join(parts, ", ")
}

// level says what the pieces of a line stand on, or else how high.
func (b *builder) level(boxes []int32) string {
	own := b.spots[boxes[0]]
	var letters []string
	onEarlierStep := false
	for _, i := range boxes {
		for _, j := range b.under[i] {
			switch at := b.spots[j]; {
			case end(&b.Boxes[j], model.Z) != b.Boxes[i].Pos[model.Z]:
			case at.step != own.step:
				onEarlierStep = true
			case at.line != own.line:
				letters = append(letters, Letter(at.line))
			}
		}
	}
	slices.Sort(letters)
	letters = slices.Compact(letters)
	low, _ := b.bounds(boxes)
	switch {
	case low[model.Z] == 0 && len(b.starts(boxes, model.Z)) == 1:
		return "on the floor"
	case low[model.Z] == 0:
		return "from the floor up"
	case !onEarlierStep && len(letters) > 0 && len(letters) <= 2:
		return "on top of " + strings.Join(letters, " and ")
	default:
		return b.length(low[model.Z]) + " up"
	}
}

// setOff says where a line starts, if it is not pushed up against what is behind it.
func (b *builder) setOff(boxes []int32) []string {
	low, _ := b.bounds(boxes)
	start := low[model.X]
	if start <= b.slack() {
		return nil
	}
	for _, i := range boxes {
		if b.Boxes[i].Pos[model.X] == start && slices.ContainsFunc(b.behind[i], func(j int32) bool { return start-end(&b.Boxes[j], model.X) <= b.slack() }) {
			return nil
		}
	}
	return []string{"set " + b.length(start) + " from the front"}
}
