package sheet

import (
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/cubage/cubage/internal/unit"
)

// figure is a number that is only compared with what was read, so it need not be exact or unambiguous.
type figure struct {
	text     string
	readings []rounded // with either decimal separator
	word     string    // that follows it
}

type rounded struct {
	value float64
	slack float64 // half of the last decimal place
}

// cutFigure reads the number that text starts with.
func cutFigure(text string) (f figure, rest string) {
	number, rest := cutNumber(text)
	for _, separator := range []byte{'.', ','} {
		if spelled, ok := reading(number, separator); ok && number != "" {
			f.add(spelled)
		}
	}
	after := strings.TrimLeft(rest, " ")
	end := strings.IndexFunc(after, func(r rune) bool { return !unicode.IsLetter(r) && r != '³' })
	if end < 0 {
		end = len(after)
	} else if end > 0 && after[end] == '3' {
		end++ // m3
	}
	f.word = after[:end]
	f.text = strings.TrimSpace(number + " " + f.word)
	return f, rest
}

func (f *figure) add(spelled string) {
	if value, err := strconv.ParseFloat(spelled, 64); err == nil {
		_, decimals, _ := strings.Cut(spelled, ".")
		f.readings = append(f.readings, rounded{value, 0.5 * math.Pow10(-len(decimals))})
	}
}

// figureIn reads a cell that starts with a number above 0.
func figureIn(c cell) (f figure, ok bool) {
	if c.flaw != "" || c.date || c.text == "" || len(c.text) > 100 {
		return f, false
	}
	if !c.numeric {
		f, _ = cutFigure(plain(c.text))
	} else if d, err := raw(c.text); err == nil {
		f.text = d.String()
		f.add(f.text)
	}
	return f, len(f.readings) > 0 && f.readings[0].value > 0
}

// times returns the figure in another unit.
func (f figure) times(factor float64) figure {
	f.readings = slices.Clone(f.readings)
	for i, r := range f.readings {
		f.readings[i] = rounded{r.value * factor, r.slack * factor}
	}
	return f
}

// agrees reports whether the figure could be this value, rounded, and off by a share of it.
func (f figure) agrees(value, share float64) bool {
	return slices.ContainsFunc(f.readings, func(r rounded) bool { return math.Abs(r.value-value) <= r.slack+share*value })
}

// factor converts between two units. It is 0 if either is unknown.
func factor(d dimension, from, to string) float64 {
	if from == "" || to == "" {
		return 0
	}
	source, knownSource := d.units().Find(from)
	target, knownTarget := d.units().Find(to)
	if !knownSource || !knownTarget {
		return 0
	}
	f, _ := unit.Convert(big.NewRat(1, 1), source, target).Float64()
	return f
}

func cube(side float64) float64 { return side * side * side }
