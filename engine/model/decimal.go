package model

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"
)

// Decimal is an exact decimal number. The zero value is unset: a field that was
// left out, or null in JSON. Arithmetic reads it as 0.
type Decimal struct {
	coef int64 // the number is coef * 10^exp, and coef has no trailing zero
	form *form // nil if unset
}

// form is the part of a Decimal that most numbers share, which keeps a million items small. It is never modified.
type form struct {
	wide *big.Int // replaces coef where that would overflow
	exp  int
}

// maxSharedExp is beyond the exponent of any number that can be read.
const maxSharedExp = 1024

// sharedForms has one form for each exponent, so that equal numbers compare equal with ==.
var sharedForms [2*maxSharedExp + 1]form

func init() {
	for i := range sharedForms {
		sharedForms[i].exp = i - maxSharedExp
	}
}

func formOf(exp int) *form {
	if exp < -maxSharedExp || exp > maxSharedExp {
		return &form{exp: exp}
	}
	return &sharedForms[exp+maxSharedExp]
}

func (d Decimal) exp() int {
	if d.form == nil {
		return 0
	}
	return d.form.exp
}

func (d Decimal) wide() *big.Int {
	if d.form == nil {
		return nil
	}
	return d.form.wide
}

// maxDigits bounds the text and the exponent of a number, so that 1e999999999 costs nothing.
const maxDigits = 400

// Int returns n as a Decimal.
func Int(n int64) Decimal { return Fixed(n, 0) }

// Float returns the shortest decimal that identifies f. It is unset if f is NaN or infinite.
func Float(f float64) Decimal {
	d, _ := ParseDecimal(strconv.FormatFloat(f, 'e', -1, 64))
	return d
}

// Fixed returns n / 10^decimals.
func Fixed(n int64, decimals int) Decimal {
	if n == 0 {
		return Decimal{form: formOf(0)}
	}
	for n%10 == 0 {
		n /= 10
		decimals--
	}
	return Decimal{n, formOf(-decimals)}
}

func fixedBig(n *big.Int, decimals int) Decimal {
	for !n.IsInt64() {
		q, r := new(big.Int).QuoRem(n, big.NewInt(10), new(big.Int))
		if r.Sign() != 0 {
			return Decimal{form: &form{new(big.Int).Set(n), -decimals}}
		}
		n = q
		decimals--
	}
	return Fixed(n.Int64(), decimals)
}

// Round returns r rounded to the given number of decimals, halves away from zero.
func Round(r *big.Rat, decimals int) Decimal {
	scaled := new(big.Rat).Mul(r, Fixed(1, -decimals).Rat())
	n, _ := new(big.Int).SetString(scaled.FloatString(0), 10)
	return fixedBig(n, decimals)
}

// ParseDecimal reads a number such as 12, -0.75 or 1.2e3, without rounding.
func ParseDecimal(text string) (Decimal, error) {
	if len(text) > maxDigits {
		return Decimal{}, fmt.Errorf("a number of %d characters is too long", len(text))
	}
	if n, decimals, ok := parsePlain(text); ok {
		return Fixed(n, decimals), nil
	}
	mantissa, exp := text, 0
	if i := strings.IndexAny(text, "eE"); i >= 0 {
		var err error
		mantissa = text[:i]
		exp, err = strconv.Atoi(text[i+1:])
		if errors.Is(err, strconv.ErrSyntax) {
			return Decimal{}, fmt.Errorf("%q is not a number", text)
		}
	}
	whole, fraction, _ := strings.Cut(mantissa, ".")
	n, ok := new(big.Int).SetString(whole+fraction, 10)
	if !ok || strings.ContainsAny(fraction, "+-") {
		return Decimal{}, fmt.Errorf("%q is not a number", text)
	}
	if exp < -maxDigits || exp > maxDigits {
		return Decimal{}, fmt.Errorf("%s is out of range", text)
	}
	return fixedBig(n, len(fraction)-exp), nil
}

// parsePlain reads the common case, a short unsigned number, without allocating.
func parsePlain(text string) (n int64, decimals int, ok bool) {
	if len(text) > 18 {
		return 0, 0, false
	}
	point := false
	for i := range len(text) {
		switch c := text[i]; {
		case c >= '0' && c <= '9':
			n, ok = n*10+int64(c-'0'), true
			if point {
				decimals++
			}
		case c == '.' && !point:
			point = true
		default:
			return 0, 0, false
		}
	}
	return n, decimals, ok
}

// IsSet reports whether d holds a number.
func (d Decimal) IsSet() bool { return d.form != nil }

// Sign returns -1, 0 or 1.
func (d Decimal) Sign() int {
	switch {
	case d.wide() != nil:
		return d.wide().Sign()
	case d.coef < 0:
		return -1
	case d.coef > 0:
		return 1
	}
	return 0
}

// Cmp returns -1, 0 or 1 as d is less than, equal to or greater than e.
func (d Decimal) Cmp(e Decimal) int { return d.Rat().Cmp(e.Rat()) }

// Decimals returns the number of digits that d needs after the point.
func (d Decimal) Decimals() int { return max(0, -d.exp()) }

// Rat returns d as a new fraction.
func (d Decimal) Rat() *big.Rat {
	n := d.wide()
	if n == nil {
		n = big.NewInt(d.coef)
	}
	if d.exp() < 0 {
		return new(big.Rat).SetFrac(n, pow10(-d.exp()))
	}
	return new(big.Rat).SetInt(new(big.Int).Mul(n, pow10(d.exp())))
}

// Float64 returns the nearest float, for display and for statistics.
func (d Decimal) Float64() float64 {
	// Both parts are then exact as floats, so one operation rounds correctly.
	if exp := d.exp(); d.wide() == nil && -1<<53 < d.coef && d.coef < 1<<53 && -22 <= exp && exp <= 22 {
		if exp < 0 {
			return float64(d.coef) / math.Pow10(-exp)
		}
		return float64(d.coef) * math.Pow10(exp)
	}
	var buf [32]byte
	f, _ := strconv.ParseFloat(string(d.appendDigits(buf[:0])), 64)
	return f
}

// String returns d without an exponent, or "" if it is unset.
func (d Decimal) String() string {
	if !d.IsSet() {
		return ""
	}
	var buf [32]byte
	return string(d.appendDigits(buf[:0]))
}

// AppendText appends what String returns.
func (d Decimal) AppendText(b []byte) ([]byte, error) {
	if !d.IsSet() {
		return b, nil
	}
	return d.appendDigits(b), nil
}

func (d Decimal) appendDigits(b []byte) []byte {
	if d.wide() == nil && d.exp() >= 0 {
		return appendZeros(strconv.AppendInt(b, d.coef, 10), d.exp())
	}
	var buf [24]byte
	digits := strconv.AppendInt(buf[:0], d.coef, 10)
	if d.wide() != nil {
		digits = d.wide().Append(nil, 10)
	}
	if digits[0] == '-' {
		b, digits = append(b, '-'), digits[1:]
	}
	switch point := len(digits) + d.exp(); {
	case d.exp() >= 0:
		return appendZeros(append(b, digits...), d.exp())
	case point > 0:
		return append(append(append(b, digits[:point]...), '.'), digits[point:]...)
	default:
		return append(appendZeros(append(b, "0."...), -point), digits...)
	}
}

func appendZeros(b []byte, n int) []byte {
	for range n {
		b = append(b, '0')
	}
	return b
}

// MarshalJSON writes a JSON number, or null if d is unset.
func (d Decimal) MarshalJSON() ([]byte, error) {
	if !d.IsSet() {
		return []byte("null"), nil
	}
	return d.appendDigits(make([]byte, 0, 16)), nil
}

// UnmarshalJSON reads a JSON number or null.
func (d *Decimal) UnmarshalJSON(data []byte) (err error) {
	if string(data) == "null" {
		*d = Decimal{}
		return nil
	}
	if len(data) > 0 && data[0] == '"' {
		return fmt.Errorf("%.40s is text, not a number", data)
	}
	*d, err = ParseDecimal(string(data))
	return err
}

// significant rounds d to 15 significant digits, which removes the noise of binary floats.
func (d Decimal) significant() Decimal {
	if d.wide() == nil && -1e15 < d.coef && d.coef < 1e15 {
		return d
	}
	digits := len(strings.TrimPrefix(Decimal{d.coef, &form{wide: d.wide()}}.String(), "-"))
	return Round(d.Rat(), 15-digits-d.exp())
}

// Scaled returns d * 10^decimals, and whether that is an integer that fits 64 bits.
func (d Decimal) Scaled(decimals int) (int64, bool) {
	shift := d.exp() + decimals
	if d.wide() != nil || shift < 0 {
		return 0, false
	}
	n := d.coef
	for ; shift > 0 && n != 0; shift-- {
		if n > math.MaxInt64/10 || n < math.MinInt64/10 {
			return 0, false
		}
		n *= 10
	}
	return n, true
}

func pow10(n int) *big.Int {
	return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(n)), nil)
}
