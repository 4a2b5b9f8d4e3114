package spreadsheet

import (
	"math"
	"strconv"
	"strings"
)

// odsStyles gathers the number formats of an OpenDocument file, and the styles that hide a sheet.
type odsStyles struct {
	use     func(bytes int64) error
	cells   map[string]odsCellStyle
	numbers map[string]*odsNumberStyle
	hidden  map[string]bool
	formats map[string]*Format // by the name of a cell's style, once asked for

	style     string          // being read
	number    *odsNumberStyle // being read
	inLiteral bool
}

type odsCellStyle struct{ parent, numberStyle string }

// odsNumberStyle shows the numbers that none of its cases takes. Each case names another style.
type odsNumberStyle struct {
	look  Look
	cases []odsCase
}

type odsCase struct {
	condition condition
	style     string
}

func newODSStyles(use func(int64) error) *odsStyles {
	return &odsStyles{use: use, cells: map[string]odsCellStyle{}, numbers: map[string]*odsNumberStyle{}, hidden: map[string]bool{}, formats: map[string]*Format{}}
}

func isNumberStyle(name string) bool {
	return name == "number-style" || name == "currency-style" || name == "percentage-style" || name == "text-style"
}

func (s *odsStyles) start(e element) error {
	switch {
	case e.name == "style":
		s.style = e.get("name")
		if e.get("family") == "table-cell" {
			s.cells[s.style] = odsCellStyle{e.get("parent-style-name"), e.get("data-style-name")}
		}
	case e.name == "table-properties" && e.isNot("display"):
		s.hidden[s.style] = true
	case isNumberStyle(e.name):
		s.number = &odsNumberStyle{}
		s.numbers[e.get("name")] = s.number
	case s.number == nil:
		return nil
	case e.name == "text" || e.name == "currency-symbol" || e.name == "embedded-text":
		s.inLiteral = true
	case e.name == "number":
		s.number.look.addLiteral(" ")
		if factor, _ := strconv.ParseFloat(e.get("display-factor"), 64); factor >= 1000 && factor <= 1e12 {
			s.number.look.Thousands = int(math.Round(math.Log10(factor) / 3))
		}
	case e.name == "map" && len(s.number.cases) < maxSections:
		s.number.cases = append(s.number.cases, odsCase{parseCondition(strings.TrimPrefix(e.get("condition"), "value()")), e.get("apply-style-name")})
	}
	return s.use(cellMemory)
}

func (s *odsStyles) text(text []byte) {
	if s.inLiteral && s.number != nil {
		s.number.look.addLiteral(string(text))
	}
}

func (s *odsStyles) end(name string) error {
	s.inLiteral = false
	if isNumberStyle(name) {
		s.number = nil
	}
	return nil
}

// format returns the number format of a cell's style, which may inherit it, or nil.
func (s *odsStyles) format(name string) *Format {
	f, known := s.formats[name]
	if known {
		return f
	}
	style := s.cells[name]
	for i := 0; i < 16 && style.numberStyle == "" && style.parent != ""; i++ { // parents may form a circle
		style = s.cells[style.parent]
	}
	if number := s.numbers[style.numberStyle]; number != nil {
		f = &Format{}
		for _, c := range number.cases {
			if other := s.numbers[c.style]; other != nil {
				f.sections = append(f.sections, section{c.condition, other.look})
			}
		}
		f.sections = append(f.sections, section{look: number.look})
	}
	s.formats[name] = f
	return f
}
