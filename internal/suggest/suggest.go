// Package suggest finds the name that a user probably meant.
package suggest

import (
	"strings"

	"github.com/agnivade/levenshtein"
)

// Nearest returns the known name closest to a mistyped one, or "" if none is close.
// It passes over those that look alike and mean something else, as height does beside door_height.
func Nearest(name string, known []string) string {
	if name == "" || len(name) > 100 {
		return ""
	}
	name = fold(name)
	best, least := "", 0
	for _, candidate := range known {
		folded := fold(candidate)
		if d, near := distance(name, folded); near && (best == "" || d < least) && !changesMeaning(name, folded) {
			best, least = candidate, d
		}
	}
	return best
}

// Hint ends a message about an unknown name: with the nearest known one, or else with all of them.
func Hint(name string, known []string) string {
	if nearest := Nearest(name, known); nearest != "" {
		return `did you mean "` + nearest + `"?`
	}
	return "expected one of " + strings.Join(known, ", ")
}

var separators = strings.NewReplacer("_", "", "-", "", ".", "", " ", "")

func fold(name string) string { return separators.Replace(strings.ToLower(name)) }

// distance counts slips of the finger. It takes a name that is cut short, or has a
// word added, as near, but ranks it after every plain slip.
func distance(a, b string) (d int, near bool) {
	d = levenshtein.ComputeDistance(a, b)
	if d == 2 && len(a) == len(b) && swapped(a, b) {
		d = 1
	}
	if d <= min(3, (max(len(a), len(b))+1)/4) {
		return d, true
	}
	return 4 + d, min(len(a), len(b)) >= 3 && (strings.Contains(a, b) || strings.Contains(b, a))
}

// swapped reports whether a is b with two neighbours exchanged. They differ, and are equally long.
func swapped(a, b string) bool {
	i := 0
	for a[i] == b[i] {
		i++
	}
	return i+1 < len(a) && a[i] == b[i+1] && a[i+1] == b[i] && a[i+2:] == b[i+2:]
}
