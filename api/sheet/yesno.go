package sheet

import (
	"slices"
	"strings"
	"unicode"
)

// permissions are the columns in which yes allows something. In the other columns of yes and no, it forbids.
var permissions = []field{
	fieldRotation, fieldTiltable, fieldStackable, fieldLengthVertical, fieldWidthVertical, fieldHeightVertical,
	fieldLWH, fieldWLH, fieldLHW, fieldHLW, fieldWHL, fieldHWL,
}

var opposites = map[field]field{
	fieldStackable: fieldNotStackable, fieldNotStackable: fieldStackable, fieldTiltable: fieldThisWayUp, fieldThisWayUp: fieldTiltable,
}

// isFilled reports whether a cell says more than a dash or "n/a".
func isFilled(text string) bool {
	return strings.Trim(text, "-–—?") != "" && !says(text, "nothing")
}

// noteMarks learns from a cell how its column marks yes and no.
func (col *column) noteMarks(text string) {
	if len(text) > len("✓") || isDigit(text[0]) {
		return
	}
	// Only a change is written, since the columns of an item master are shared by goroutines.
	if !col.circled && says(text, "circle") {
		col.circled = true
	}
	if !col.ticked && col.field >= fieldRotation && col.field <= fieldStackable && says(text, "tick") {
		col.ticked = true
	}
}

// flag reads yes or no. In a column of ticks, an empty cell is no.
func (e entry) flag(f field) (yes, set bool) {
	col := e.table.byField[f]
	c, ok := e.get(f, false)
	switch {
	case col == nil:
		return false, false
	case !ok && col.ticked:
		return false, true
	case !ok:
		if f == fieldRotation || f == fieldTiltable || f == fieldStackable || f == fieldMinQuantity {
			e.table.count("column "+letter(col.index)+" is empty, which sets no rule", e.row.number)
		}
		return false, false
	}
	yes, set = col.answer(c.text)
	switch {
	case set:
	case f == fieldRotation:
		e.fail(f, "%q is not any, upright, none, yes or no; --column %s= leaves the column out", clip(c.text), f)
	default:
		e.fail(f, "%q is neither yes nor no; --column %s= leaves the column out", clip(c.text), f)
	}
	return yes, set
}

// answer reads yes or no from a mark, a word, a word in two languages, or the rule's own name, as in "non_stackable".
func (col *column) answer(text string) (yes, known bool) {
	switch {
	case text == "×", strings.EqualFold(text, "x") && (col.circled || strings.ContainsFunc(col.header, isHangul)):
		return false, true // beside a circle, and in Korean, a cross is no
	case says(text, "yes") || says(text, "tick") || says(text, "circle"):
		return true, true
	case says(text, "no"):
		return false, true
	case len(text) > 60:
		return false, false
	}
	key := fold(text)
	if yes, known = col.answerByName(key); known {
		return yes, true
	}
	for i := range key {
		if says(key[:i], "not") {
			if yes, known = col.answerByName(key[i:]); known {
				return !yes, true
			}
		}
	}
	parts := strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) })
	for _, word := range []string{"yes", "no"} {
		if len(parts) == 2 && says(parts[0], word) && says(parts[1], word) {
			return word == "yes", true
		}
	}
	return false, false
}

func (col *column) answerByName(key string) (yes, known bool) {
	switch meaning := meaningOf(key); {
	case meaning == "":
		allowed := says(key, "allowed")
		return allowed, slices.Contains(permissions, col.field) && (allowed || says(key, "forbidden"))
	case meaning == col.field.String():
		return true, true
	default:
		return false, meaning == opposites[col.field].String()
	}
}

func isHangul(r rune) bool { return unicode.Is(unicode.Hangul, r) }

func (e entry) yes(f field) bool {
	yes, _ := e.flag(f)
	return yes
}

// stackable is false if either of its two columns says so, and nil if neither says anything.
func (e entry) stackable(optional *optionalReader) (can *bool) {
	for _, f := range []field{fieldStackable, fieldNotStackable} {
		said := readAdded(optional, e, f, func(e entry, f field) *bool {
			if yes, set := e.flag(f); set {
				return new(yes == (f == fieldStackable))
			}
			return nil
		})
		if said != nil && (can == nil || *can) {
			can = said
		}
	}
	return can
}
