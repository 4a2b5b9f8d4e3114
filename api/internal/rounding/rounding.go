// Package rounding rounds numbers for people to read. api/web/src/viewer/text.ts rounds in the same way.
package rounding

import (
	"math"
	"regexp"
	"strconv"
	"strings"
)

// Decimals returns how many decimals of n are worth showing, and whether that rounds it.
// Up to three are taken to be meant. More come from a change of unit, and are cut to two,
// or for a small number to its first two digits.
func Decimals(n float64) (decimals int, rounded bool) {
	thousandths := math.Abs(n) * 1000
	if math.Abs(thousandths-math.Round(thousandths)) < 1e-4 {
		return 3, false
	}
	return max(2, 1-int(math.Floor(math.Log10(math.Abs(n))))), true
}

// Short writes n with those decimals, less any zeros at the end.
func Short(n float64) string {
	decimals, _ := Decimals(n)
	return strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(n, 'f', decimals, 64), "0"), ".")
}

// Grouped is Short with commas between the thousands.
func Grouped(n float64) string {
	text := Short(n)
	whole, _, _ := strings.Cut(text, ".")
	for at := len(whole) - 3; at > strings.Count(whole, "-"); at -= 3 {
		text = text[:at] + "," + text[at:]
	}
	return text
}

// aboutDecimals is the engine's warning of a rounded number. Its two numbers would look alike.
var aboutDecimals = regexp.MustCompile(`[\d.]+( has more than \d+ decimals and was rounded) to [\d.]+`)

var nameOrLongNumber = regexp.MustCompile(`"(?:[^"\\]|\\.)*"|\b\d+\.\d{4,}\b`)

// Shorten rounds the long numbers in a message. Names, which are in quotes, stay as they are.
func Shorten(message string) string {
	message = aboutDecimals.ReplaceAllString(message, "a number$1")
	return nameOrLongNumber.ReplaceAllStringFunc(message, func(found string) string {
		n, err := strconv.ParseFloat(found, 64)
		if err != nil {
			return found
		}
		return Short(n)
	})
}
