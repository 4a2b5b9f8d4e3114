package workspace

import (
	"strings"
	"testing"

	"github.com/cubage/cubage/api/sheet"
)

func TestPlainWords(t *testing.T) {
	for _, c := range [][2]string{
		{
			`a.csv: row 2, column B (L): "1.200" is ambiguous: give --decimal point to read it as 1.2, or --decimal comma to read it as 1200`,
			`a.csv: row 2, column B (L): "1.200" has two meanings; is it 1.2 or 1200?`,
		},
		{
			`column G (Stack): "?!" is neither yes nor no; --column stackable= leaves the column out; this cell was left out`,
			`column G (Stack): "?!" is neither yes nor no; this cell was left out`,
		},
		{
			`column F (Kg): is not used, but looks like a weight; --column weight="K g" reads it, and --column ignore="K g" leaves it out`,
			`column F (Kg): is not used, but looks like a weight`,
		},
		{"no column is the length; name one with --column length=HEADER (the headers are a; b, --c)", "no column is the length"},
		{"columns A (x) and B (y) could both be the max_weight; choose one, as in --column container.max_weight=A", "columns A (x) and B (y) could both be the payload"},
		{"the front_axle_min_share was left out", "the front axle's least share was left out"},
		{"applies to the objectives bins and knapsack only, not to strip", "applies to the goals “Fewest containers” and “Most cargo” only, not to the goal “Shortest load”"},
		{"applies to the objective bounding-box only, not to bins", "applies to the goal “Smallest box” only, not to the goal “Fewest containers”"},
		{"no room; min_quantity asks for 3, and 2 are packed", "no room; 3 must go, and 2 are packed"},
		{"as many of it as max_per_container allows (2)", "as many of it as the limit per container allows (2)"},
		{`containers[0].placements[11]: "a" rests on "b" at placements[2], which is more fragile`, `container 1, piece 12: "a" rests on "b" (piece 3), which is more fragile`},
		{"items[2].max_load: must not be negative", "cargo line 3, limit on the weight on top: must not be negative"},
		{"rules.apart[0]: no item has it", "pair kept apart 1: no item has it"},
		{"the server is busy: the request waited 1s for its turn (serve.max_wait)", "the server is busy: the request waited 1s for its turn"},
		{"it takes 32 MB (serve.max_memory); save it as .csv, or use cubage solve", "it takes 32 MB; save it as .csv"},

		// The user's own text stays as it is.
		{`max_load.csv: row 2, column C (max_load (kg)): "--unit items[0] objective" is not a number`, ""},
		{"my_own_name has a \x005\x01 in it", ""},
	} {
		message, want := c[0], c[1]
		if want == "" {
			want = message
		}
		if got := Plain(message); got != want || Plain(got) != got {
			t.Errorf("%s\n got %s\nthen %s\nwant %s", message, got, Plain(got), want)
		}
	}
}

// Messages of package sheet take the name of any field as a value, which the scan of the sources cannot see.
func TestEachFieldOfASpreadsheetHasPlainWords(t *testing.T) {
	for _, key := range sheet.Fields() {
		if got := Plain("the " + strings.TrimPrefix(key, "container.") + " was left out"); technical.MatchString(got) {
			t.Error(got)
		}
	}
}
