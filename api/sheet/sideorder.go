package sheet

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// sideInitials are the letters for length, width, height and depth in Portuguese, Polish, Vietnamese and Russian.
var sideInitials = [][]rune{[]rune("clap"), []rune("dswg"), []rune("drcs"), []rune("дшвг")}

// cutSideOrder takes an order of sides, such as "W x H x D", out of a header. It returns that as letters, such as "whd".
func (v *vocabulary) cutSideOrder(header string) (rest, order string) {
	if m := v.sideOrder.FindStringSubmatch(header); m != nil {
		for _, side := range m[1:] {
			if r, _ := utf8.DecodeRuneInString(strings.ToLower(side)); side != "" {
				order += string(r)
			}
		}
		return strings.Replace(header, m[0], " ", 1), order
	}
	if !strings.ContainsAny(header, "xX×*хХ") {
		return header, ""
	}
	if m := v.threeWords.FindStringSubmatch(header); m != nil {
		if order = orderOf(m[1:]); order != "" {
			return strings.Replace(header, m[0], " ", 1), order
		}
	}
	// A door has two sides.
	if m := v.twoWords.FindStringSubmatch(header); m != nil {
		if order = orderOf(m[1:]); order == "wh" || order == "hw" {
			rest = strings.Replace(header, m[0], " ", 1)
			if name, _ := v.cutUnit(rest); meaningOf(name) == "door" {
				return rest, order
			}
		}
	}
	return header, ""
}

// orderOf returns the letters of different sides that are named by the initials of one language, or by words. Otherwise it returns "".
func orderOf(names []string) string {
	spell := func(side func(key string) int) (order string) {
		for _, name := range names {
			i := side(fold(name))
			if i < 0 || strings.Contains(order, "lwhd"[i:i+1]) {
				return ""
			}
			order += "lwhd"[i : i+1]
		}
		return order
	}
	for _, initials := range sideInitials {
		if order := spell(func(key string) int { return slices.IndexFunc(initials, func(r rune) bool { return string(r) == key }) }); order != "" {
			return order
		}
	}
	return spell(func(key string) int {
		return slices.Index([]string{"length", "width", "height", "depth"}, meaningOf(key))
	})
}
