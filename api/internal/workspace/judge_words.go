package workspace

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/cubage/cubage/api/internal/planview"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/engine/verify"
)

// violationWording puts a part of one of the verifier's messages in a planner's words. In its text, {1 share} stands
// for the first group as a percentage; {1 length} and {1 weight} add the unit, and {1 nth} counts from 1.
type violationWording struct {
	pattern *regexp.Regexp
	text    string
}

func wordAs(pattern, text string) violationWording {
	return violationWording{regexp.MustCompile(strings.ReplaceAll(pattern, "#", `(-?[\d.]+(?:e[+-]?\d+)?)`)), text}
}

// nameMark stands in for a user's name while a message is reworded, so that no name is taken for the verifier's words.
const nameMark = "\x00"

var violationWords = []violationWording{
	wordAs(`^# x # x # is not an allowed orientation of \x00 \(.*\)`, "\x00 may not stand this way, {1 plain} × {2 plain} × {3 length}"),
	wordAs(`as placed it is # wide and # high`, "as placed it is {1 length} wide and {2 length} high"),
	wordAs(`at a height of #`, "at a height of {1 length}"),
	wordAs(`sticks out of the container along x`, "sticks out at the end"),
	wordAs(`sticks out of the container along y`, "sticks out at the side"),
	wordAs(`sticks out of the container along z`, "sticks out at the top"),
	wordAs(`rests on nothing`, "hangs in the air"),
	wordAs(`^holds a weight of #, but its payload is #`, "The cargo weighs {1 weight}, but the payload is {2 weight}"),
	wordAs(`bears #, but may bear only #`, "bears {1 weight}, but may bear only {2 weight}"),
	wordAs(`^# of the base of \x00 is supported, but # is required`, "\x00 has {1 share} of its base supported, but needs {2 share}"),
	wordAs(`towards the door by #; the reach is #`, "towards the door by {1 length}; the crew can reach {2 length}"),
	wordAs(`^no forces were found that hold up \x00 together with what rests on it`, "\x00 may tip under what rests on it"),
	wordAs(`^its centre of gravity is # (of .*), but # is allowed`, "The centre of gravity is {1 share} {2 text}, but {3 share} is allowed"),
	wordAs(`carries # of the vehicle's weight (.*), but needs #`, "carries {1 share} of the vehicle's weight {2 text}, but needs {3 share}"),
	wordAs(`carries # (.*), but may carry only #`, "carries {1 weight} {2 text}, but may carry only {3 weight}"),
	wordAs(`^is filled to #, past the limit of #`, "It is filled to {1 share}, past the limit of {2 share}"),
	wordAs(`^its billable weight is #, but the last rate goes up to #`, "Its billable weight is {1 weight}, but the last rate goes up to {2 weight}"),
	wordAs(`^its (\w+) of # is past the limit of #`, "Its {1 text} of {2 length} is past the limit of {3 length}"),
	wordAs(`(add up|come) to more than #`, "{1 text} to more than {2 length}"),
	wordAs(`# x # x #`, "{1 plain} × {2 plain} × {3 length}"),
	wordAs(`^holds a part of`, "It holds a part of"),
	wordAs(`^(\d+) of container \x00 are used, but the stock is`, "The plan uses {1 text} of \x00, but the stock is"),
	wordAs(`^(\d+) of pallet \x00 are used, but the stock is`, "The plan uses {1 text} of \x00, but the stock is"),
	wordAs(` of fixed\[\d+\]\.placements\[\d+\] has moved: it must stand at x #, y #, z #`, " is fixed in place, but has moved: it must stand at x {1 plain}, y {2 plain}, z {3 length}"),
	wordAs(`the container of fixed\[\d+\]`, "the container with the fixed pieces"),
	wordAs(`must be placements\[(\d+)\]`, "must be piece {1 nth}"),
	wordAs(` at placements\[(\d+)\]`, " (piece {1 nth})"),
	wordAs(`obstacles\[\d+\], which is not stackable`, "an obstacle that may carry nothing"),
	wordAs(`obstacles\[\d+\]`, "an obstacle"),
	wordAs(`which is not stackable`, "which may carry nothing"),
	wordAs(`containers\[(\d+)\]`, "container {1 nth}"),
}

var (
	quotedName  = regexp.MustCompile(`"(?:[^"\\]|\\.)*"`)
	wordingSlot = regexp.MustCompile(`\{(\d) (\w+)\}`)
)

// explain words violations for a planner. Their rules and paths stay, so that the page can lead to each piece.
func explain(violations []verify.Violation, units model.Units) []verify.Violation {
	explained := make([]verify.Violation, len(violations))
	for i, v := range violations {
		v.Message = explainMessage(v.Message, units)
		explained[i] = v
	}
	return explained
}

// explainUnmeasured rewords the warning that a plan gets in place of its load reports while a piece sticks out.
func explainUnmeasured(plan *planview.Plan) {
	for i, w := range plan.Warnings {
		if w.Kind == model.WarnNotChecked && strings.HasPrefix(w.Message, "the plan cannot be measured") {
			plan.Warnings[i].Message = "balance, axle loads and gaps are worked out again once every piece is inside its container"
		}
	}
}

func explainMessage(message string, units model.Units) string {
	names := quotedName.FindAllString(message, -1)
	message = quotedName.ReplaceAllString(message, nameMark)
	for _, r := range violationWords {
		if groups := r.pattern.FindStringSubmatch(message); groups != nil {
			message = strings.Replace(message, groups[0], r.fill(groups, units), 1)
		}
	}
	message = Plain(message)
	var out strings.Builder
	for i, part := range strings.Split(strings.ToUpper(message[:1])+message[1:], nameMark) {
		if i > 0 && i <= len(names) {
			name, _ := strconv.Unquote(names[i-1])
			// The isolates keep a name from changing the direction of the text around it.
			out.WriteString("“\u2068" + name + "\u2069”")
		}
		out.WriteString(part)
	}
	return out.String() + "."
}

func (r violationWording) fill(groups []string, units model.Units) string {
	return wordingSlot.ReplaceAllStringFunc(r.text, func(slot string) string {
		parts := wordingSlot.FindStringSubmatch(slot)
		group := groups[parts[1][0]-'0']
		figure, _ := strconv.ParseFloat(group, 64)
		switch parts[2] {
		case "nth":
			return shortFigure(figure+1, "")
		case "share":
			return shortFigure(100*figure, "%")
		case "length":
			return shortFigure(figure, units.Length)
		case "weight":
			return shortFigure(figure, units.Weight)
		case "plain":
			return shortFigure(figure, "")
		}
		return group
	})
}

// shortFigure has two decimals at most, or three for a figure below 10.
func shortFigure(figure float64, unit string) string {
	decimals := 2
	if figure < 10 && unit != "%" {
		decimals = 3
	}
	digits := strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(figure, 'f', decimals, 64), "0"), ".")
	return strings.TrimSuffix(digits+"\u00a0"+unit, "\u00a0")
}
