package suggest

import (
	"slices"
	"strings"

	"github.com/cubage/cubage/internal/unit"
)

var (
	// measures are whole fields by themselves, and other fields with a word added, as in door_height.
	measures = []string{"length", "width", "height", "depth", "weight", "volume", "quantity"}
	// qualifiers tell such fields apart.
	qualifiers = []string{"min", "max", "inner", "outer", "door", "total", "not", "non", "front", "rear"}
	// owners may be added to any name with no change of meaning.
	owners = []string{"item", "box", "piece", "carton", "container", "each", "gross", "the", "run", "use", "num"}
	// padding may be added to any name but a measure.
	padding = []string{
		"out", "limit", "name", "type", "file", "path", "dir", "list", "level", "mode", "count", "number", "seconds",
		"allowed", "ratio", "share", "backend", "solver", "default", "random", "config", "eter", "eters", "ing", "ion",
	}
)

// changesMeaning reports whether a known name that looks like a typed one stands for something else. Both are folded.
func changesMeaning(typed, known string) bool {
	inTypedOnly := func(word string) bool { return strings.Contains(typed, word) && !strings.Contains(known, word) }
	inKnownOnly := func(word string) bool { return strings.Contains(known, word) && !strings.Contains(typed, word) }
	isMeasure := slices.ContainsFunc(measures, func(word string) bool { return strings.HasSuffix(typed, word) && strings.Contains(known, word) })
	if slices.ContainsFunc(measures, inTypedOnly) || slices.ContainsFunc(qualifiers, inTypedOnly) {
		return true
	}
	if before, after, added := strings.Cut(typed, known); added {
		return !addsNothing(before, known) || !addsNothing(after, known)
	}
	// A name that is cut short lacks whole words. A slip of the finger may only damage one.
	lacksWords := len(known) >= len(typed)+3
	return lacksWords && (inKnownOnly("not") || isMeasure && (slices.ContainsFunc(qualifiers, inKnownOnly) || inKnownOnly("unit")))
}

// addsNothing reports whether a known name means the same with these letters before or after it.
func addsNothing(letters, known string) bool {
	_, isLength := unit.Lengths.Find(letters)
	_, isWeight := unit.Weights.Find(letters)
	if len(letters) <= 2 && letters != "un" && letters != "no" || isLength || isWeight || slices.Contains(owners, letters) {
		return true
	}
	return slices.Contains(padding, letters) && !slices.ContainsFunc(measures, func(word string) bool { return strings.HasSuffix(known, word) })
}
