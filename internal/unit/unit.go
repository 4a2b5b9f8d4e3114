// Package unit knows the units of length and weight, by their exact sizes.
package unit

import (
	"math/big"
	"slices"
	"strings"
)

// Unit is a unit of length or of weight.
type Unit struct {
	Symbol   string
	Imperial bool
	size     string // in millimetres or grams
	names    string
}

// Table is the units of one quantity.
type Table []Unit

// The units known.
var (
	Lengths = Table{
		{"mm", false, "1", "millimeter millimetre millimeters millimetres millimètres milímetros 毫米 ミリ millimetri milimetry milimetre мм 밀리미터"},
		{"cm", false, "10", "centimeter centimetre centimeters centimetres cms zentimeter centimètres centímetros 厘米 公分 センチ centimetri centymetry santimetre см 센티미터 센티"},
		{"dm", false, "100", "decimeter decimetre decimeters decimetres дм"},
		{"m", false, "1000", "meter metre meters metres mètres metros 米 メートル metri metry м 미터 mét"},
		{"um", false, "0.001", "µm μm micrometer micrometre micrometers micrometres"},
		{"in", true, "25.4", `inch inches ins " '' zoll pouce pouces pulgada pulgadas 英寸 インチ polegadas pollici cale inç дюйм дюймы 인치`},
		{"ft", true, "304.8", "foot feet ' fuß pieds pies 英尺"},
		{"yd", true, "914.4", "yard yards"},
	}
	Weights = Table{
		{"g", false, "1", "gram grams gr gramm grammes gramos 克 グラム gramas grammi gramy г гр 그램"},
		{"kg", false, "1000", "kgs kilo kilos kilogram kilograms kilogramm kilogrammes kilogramos 千克 公斤 キロ quilos quilogramas chili chilogrammi kilogramy кг 킬로그램 킬로"},
		{"t", false, "1000000", "tonne tonnes tonnen toneladas 吨 トン tonnellate tony т тонн тонны 톤 tấn"},
		{"oz", true, "28.349523125", "ounce ounces"},
		{"lb", true, "453.59237", "lbs pound pounds libras 磅 ポンド"},
	}
)

// Find returns the unit with this symbol or name, in any case.
func (t Table) Find(name string) (Unit, bool) {
	name = strings.ToLower(strings.TrimSpace(name))
	for _, u := range t {
		if name == u.Symbol {
			return u, true
		}
	}
	for _, u := range t {
		if strings.Contains(u.names, name) && slices.Contains(strings.Fields(u.names), name) {
			return u, true
		}
	}
	return Unit{}, false
}

// Symbols lists the units for a message.
func (t Table) Symbols() string {
	symbols := make([]string, len(t))
	for i, u := range t {
		symbols[i] = u.Symbol
	}
	return strings.Join(symbols, ", ")
}

// Convert returns an amount of one unit in another unit of the same quantity.
func Convert(amount *big.Rat, from, to Unit) *big.Rat {
	a, _ := new(big.Rat).SetString(from.size)
	b, _ := new(big.Rat).SetString(to.size)
	return a.Mul(a, amount).Quo(a, b)
}
