package sheet

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/width"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/unit"
)

// amount is a number as typed, with the symbol of its unit if it names one.
type amount struct {
	decimal  model.Decimal
	fraction *big.Rat // stands in for decimal, if not nil
	unit     string
}

func (a amount) rat() *big.Rat {
	if a.fraction != nil {
		return new(big.Rat).Set(a.fraction)
	}
	return a.decimal.Rat()
}

// numbers reads numbers that are text. It learns the decimal separator from those that leave no doubt.
type numbers struct {
	given    byte      // '.' or ',' by the options, or 0
	examples [2]string // numbers that show a decimal point, and a decimal comma
	inferred bool      // the examples have settled some number
}

var errNotNumber = errors.New("is not a number")

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

func digits(text string) (n int) {
	for n < len(text) && isDigit(text[n]) {
		n++
	}
	return n
}

// plain spells digits, spaces, quotes and fractions in ASCII.
func plain(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII }) {
		return text
	}
	var b strings.Builder
	for _, r := range width.Fold.String(text) {
		switch decomposed := norm.NFKC.String(string(r)); {
		case unicode.IsSpace(r):
			b.WriteByte(' ')
		case strings.ContainsRune("’‘′", r):
			b.WriteByte('\'')
		case strings.ContainsRune("”“″", r):
			b.WriteByte('"')
		case r == '−':
			b.WriteByte('-')
		case r == '⁄':
			b.WriteByte('/')
		case strings.ContainsRune(decomposed, '⁄'):
			b.WriteString(" " + strings.Replace(decomposed, "⁄", "/", 1))
		case unicode.IsNumber(r): // a raised 2 is no digit
			b.WriteRune(r)
		case !unicode.Is(unicode.Cf, r):
			b.WriteString(decomposed)
		}
	}
	return strings.TrimSpace(b.String())
}

// cutNumber splits text after its leading digits and their separators.
func cutNumber(text string) (number, rest string) {
	i := 0
	for i < len(text) {
		switch c, run := text[i], digits(text[i+1:]); {
		case isDigit(c), (c == '.' || c == ',') && run > 0:
		case (c == ' ' || c == '\'') && i > 0 && run == 3 && !strings.HasPrefix(text[i+4:], "/"):
		default:
			return text[:i], text[i:]
		}
		i++
	}
	return text, ""
}

// reading returns a number in plain form, if it is well formed with this decimal separator.
func reading(number string, separator byte) (string, bool) {
	whole, decimals, _ := strings.Cut(number, string(separator))
	if digits(decimals) != len(decimals) {
		return "", false
	}
	if n := digits(whole); n < len(whole) {
		groups := strings.Split(whole, whole[n:n+1])
		for i, g := range groups[1:] {
			// India writes 1,20,000.
			if digits(g) != len(g) || len(g) != 3 && (len(g) != 2 || i == len(groups)-2 || whole[n] != ',') {
				return "", false
			}
		}
		if n == 0 || n > 3 || whole[0] == '0' {
			return "", false
		}
		whole = strings.Join(groups, "")
	}
	return whole + "." + decimals, true
}

// decimal reads the digits and separators of one number. For a count, only a whole number is a reading.
func (n *numbers) decimal(number string, count bool) (model.Decimal, error) {
	if digits(number) == len(number) {
		return model.ParseDecimal(number)
	}
	point, withPoint := reading(number, '.')
	comma, withComma := reading(number, ',')
	a, _ := model.ParseDecimal(point)
	b, _ := model.ParseDecimal(comma)
	switch {
	case !withPoint && !withComma:
		return a, errNotNumber
	case n.given == '.' && !withPoint, n.given == ',' && !withComma:
		return a, errors.New("does not fit the separator that --decimal gives")
	case n.given == '.', point == comma:
		return a, nil
	case n.given == ',':
		return b, nil
	case !withComma:
		n.examples[0] = firstOf(n.examples[0], number)
		return a, nil
	case !withPoint:
		n.examples[1] = firstOf(n.examples[1], number)
		return b, nil
	case n.examples[0] != "" && n.examples[1] == "":
		n.inferred = true
		return a, nil
	case n.examples[1] != "" && n.examples[0] == "":
		n.inferred = true
		return b, nil
	case count && a.Decimals() > 0:
		return b, nil
	case count && b.Decimals() > 0:
		return a, nil
	}
	return a, fmt.Errorf("is ambiguous: give --decimal point to read it as %s, or --decimal comma to read it as %s", a, b)
}

func firstOf(old, number string) string {
	if old == "" {
		return strings.Clone(number)
	}
	return old
}

func (n *numbers) decimalNote() string {
	name, example := "point", n.examples[0]
	if example == "" {
		name, example = "comma", n.examples[1]
	}
	if example == "" {
		return "the decimal separator was taken from the other numbers of each order; --decimal sets it"
	}
	return fmt.Sprintf("the decimal separator is a %s, as in %s; --decimal sets another", name, clip(example))
}

// cutFraction reads a fraction of an inch, such as 3/8. Others, such as 120/80, are not numbers.
func cutFraction(text string) (fraction *big.Rat, rest string) {
	i := digits(text)
	if i == 0 || !strings.HasPrefix(text[i:], "/") {
		return nil, text
	}
	end := i + 1 + digits(text[i+1:])
	above, _ := strconv.Atoi(text[:i])
	below, _ := strconv.Atoi(text[i+1 : end])
	if above >= below || !slices.Contains([]int{2, 3, 4, 8, 16, 32, 64}, below) {
		return nil, text
	}
	return big.NewRat(int64(above), int64(below)), text[end:]
}

// term reads a number with any fraction or exponent, and returns the word after it and the rest.
func (n *numbers) term(text string, count bool) (a amount, word, rest string, err error) {
	if a.fraction, rest = cutFraction(text); a.fraction == nil {
		var number string
		if number, rest = cutNumber(text); number == "" {
			return a, "", "", errNotNumber
		}
		if exponent := exponentLength(rest); exponent > 0 {
			a.decimal, err = model.ParseDecimal(strings.Replace(number, ",", ".", 1) + rest[:exponent])
			rest = rest[exponent:]
		} else {
			a.decimal, err = n.decimal(number, count)
		}
		if fraction, after := cutFraction(strings.TrimLeft(rest, " -")); fraction != nil && a.decimal.Decimals() == 0 {
			a.fraction, rest = fraction.Add(fraction, a.decimal.Rat()), after
		}
	}
	end := strings.IndexAny(rest, "0123456789")
	if end < 0 {
		end = len(rest)
	}
	return a, strings.Trim(rest[:end], " .-"), rest[end:], err
}

func exponentLength(text string) int {
	if len(text) < 2 || text[0] != 'e' && text[0] != 'E' {
		return 0
	}
	start := 1
	if text[1] == '+' || text[1] == '-' {
		start++
	}
	if n := digits(text[start:]); n > 0 {
		return start + n
	}
	return 0
}

// unsigned prepares a cell's text for term.
func unsigned(text string) (string, error) {
	if len(text) > 100 {
		return "", errNotNumber
	}
	text = strings.TrimLeft(plain(text), "'+ ")
	if len(text) > 1 && text[0] == '-' && isDigit(text[1]) || strings.HasSuffix(text, "-") && isDigit(text[0]) {
		return "", errors.New("must not be negative")
	}
	return text, nil
}

// raw reads a workbook's number, without the noise past the 15 digits that a spreadsheet keeps.
func raw(text string) (model.Decimal, error) {
	f, err := strconv.ParseFloat(text, 64)
	if err != nil {
		return model.Decimal{}, errNotNumber
	}
	if f < 0 {
		return model.Decimal{}, errors.New("must not be negative")
	}
	return model.ParseDecimal(strconv.FormatFloat(f, 'e', 14, 64))
}

// measure reads a length or a weight, such as 95.5, 1,2 m, 12 3/8" or 5 ft 6 in.
func (n *numbers) measure(c cell, units unit.Table) (amount, error) {
	if c.numeric {
		d, err := raw(c.text)
		if err != nil {
			return amount{}, err
		}
		return withShownUnit(amount{decimal: d}, c, units)
	}
	text, err := unsigned(c.text)
	if err != nil {
		return amount{}, err
	}
	a, word, rest, err := n.term(text, false)
	if word == "" && rest == "" || errors.Is(err, errNotNumber) {
		return a, err
	}
	large, ok := units.Find(word)
	switch a.unit = large.Symbol; {
	case !ok && rest == "":
		return a, fmt.Errorf("has the unit %q, which is not one of %s", word, units.Symbols())
	case !ok:
		return a, errNotNumber
	case rest == "" || err != nil:
		return a, err
	}
	b, word, rest, err := n.term(rest, false)
	if word == "" && large.Symbol == "ft" {
		word = "in"
	}
	small, _ := units.Find(word)
	if pair := large.Symbol + " " + small.Symbol; rest != "" || pair != "ft in" && pair != "lb oz" {
		return amount{}, errNotNumber
	}
	sum := unit.Convert(a.rat(), large, small)
	return amount{fraction: sum.Add(sum, b.rat()), unit: small.Symbol}, err
}

func splitSides(text string) []string {
	text = strings.ReplaceAll(strings.ToLower(plain(text)), " by ", "x")
	return strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune("x×*✕х", r) })
}

// size reads three sides in one cell. A unit after the last stands for all that have none.
func (n *numbers) size(c cell) (sides [3]amount, err error) {
	parts := splitSides(c.text)
	if len(parts) != 3 {
		return sides, errors.New("is not three sides, such as 120 x 80 x 95")
	}
	for i := 2; i >= 0; i-- {
		var partErr error
		if sides[i], partErr = n.measure(cell{text: strings.TrimSpace(parts[i])}, unit.Lengths); partErr != nil {
			err = fmt.Errorf("has the side %q, which %w", strings.TrimSpace(parts[i]), partErr)
		}
		if sides[i].unit == "" {
			sides[i].unit = sides[2].unit
		}
	}
	return sides, err
}

// bare reads a count, which may be followed by a word such as pcs, or else a sum of money.
func (n *numbers) bare(c cell, count bool) (model.Decimal, error) {
	if c.numeric {
		return raw(c.text)
	}
	text := c.text
	if !count {
		text = strings.TrimFunc(text, func(r rune) bool { return unicode.In(r, unicode.Sc, unicode.Zs) })
	}
	text, err := unsigned(text)
	if err != nil {
		return model.Decimal{}, err
	}
	a, word, rest, err := n.term(text, count)
	if rest != "" || a.fraction != nil || word != "" && (!count || !says(word, "count")) {
		err = errNotNumber
	}
	return a.decimal, err
}
