package spreadsheet

import (
	"strconv"
	"strings"
)

const (
	maxSections = 3   // for numbers; a fourth is for text
	maxLiteral  = 255 // the length of the longest format that Excel takes
)

// Look is what a number format does to a number, as far as that changes its meaning.
type Look struct {
	// Date says that the number is shown as a date or a time.
	Date bool
	// Literal is the text that is shown beside the digits, such as a unit. A space stands for the digits.
	Literal string
	// Thousands is how many times the number is divided by 1,000 before it is shown.
	Thousands int
}

func (l *Look) addLiteral(text string) {
	if len(l.Literal)+len(text) <= maxLiteral {
		l.Literal += text
	}
}

// Format is a number format. The first section whose condition holds shows the number.
type Format struct{ sections []section }

type section struct {
	condition condition
	look      Look
}

// condition compares a number with a limit. Its zero value always holds.
type condition struct {
	operator string
	limit    float64
}

func parseCondition(text string) condition {
	number := strings.TrimLeft(text, "<>=! ")
	limit, _ := strconv.ParseFloat(strings.TrimSpace(number), 64)
	return condition{strings.Replace(strings.TrimSpace(text[:len(text)-len(number)]), "!=", "<>", 1), limit}
}

// holds reports whether a comparison such as <= is true of two values in this order: -1, 0 or 1.
func holds(operator string, order int) bool {
	return strings.Contains(operator, [...]string{"<", "=", ">"}[order+1])
}

// Look returns how the cell's number is shown.
func (c *Cell) Look() *Look {
	if c.Format == nil || c.Kind != Number {
		return nil
	}
	number, _ := strconv.ParseFloat(c.Text, 64)
	for i := range c.Format.sections {
		s := &c.Format.sections[i]
		// The section for zero often shows only a dash, so zero takes the unit of the first.
		if number == 0 || s.condition.operator == "" || holds(s.condition.operator, compareNumbers(number, s.condition.limit)) {
			return &s.look
		}
	}
	return nil
}

var dateFormat = &Format{[]section{{look: Look{Date: true}}}}

// builtInFormat returns a format that .xlsx files name only by its number. None of them has a unit.
func builtInFormat(n int) *Format {
	if n >= 14 && n <= 22 || n >= 27 && n <= 36 || n >= 45 && n <= 47 || n >= 50 && n <= 58 || n >= 71 && n <= 81 {
		return dateFormat
	}
	return nil
}

// parseFormat reads a format code such as [>=1000]0.0," t";0" kg".
func parseFormat(code string) *Format {
	f := &Format{}
	for more := true; more && len(f.sections) < maxSections; {
		var s section
		s, code, more = cutSection(code)
		if s.condition.operator != "" || !strings.Contains(s.look.Literal, "@") {
			f.sections = append(f.sections, s)
		}
	}
	// With no conditions, the sections are for positive numbers, negative ones and zero.
	usual := [maxSections + 1][]string{2: {">="}, 3: {">", "<"}}[len(f.sections)]
	for i, operator := range usual {
		if f.sections[i].condition.operator == "" {
			f.sections[i].condition.operator = operator
		}
	}
	return f
}

func cutSection(code string) (s section, rest string, more bool) {
	hasDigits := false
	for code != "" {
		first, after := code[:1], code[1:]
		var inner string
		switch {
		case first == ";":
			return s, after, true
		case first == `"`:
			inner, after, _ = strings.Cut(after, `"`)
			s.look.addLiteral(inner)
		case first == "[":
			inner, after, _ = strings.Cut(after, "]")
			s.readBracket(inner)
		case strings.ContainsAny(first, `\_*`):
			// The next character is shown, or gives the width of a space, or fills the cell.
			inner, after = cutCharacter(after)
			if first != `\` {
				inner = " "
			}
			s.look.addLiteral(inner)
		case len(code) >= 7 && strings.EqualFold(code[:7], "general"):
			hasDigits, after = true, code[7:]
			s.look.addLiteral(" ")
		case strings.ContainsAny(first, "#?0"):
			// Commas between digits only group them.
			hasDigits, s.look.Thousands = true, 0
			s.look.addLiteral(" ")
		case first == "," && hasDigits:
			s.look.Thousands++
		case first == ".":
		case strings.HasPrefix(code, "E+") || strings.HasPrefix(code, "E-"):
			after = code[2:]
		case !hasDigits && strings.ContainsAny(first, "dmyhsDMYHS"):
			s.look.Date = true
		default:
			inner, after = cutCharacter(code)
			s.look.addLiteral(inner)
		}
		code = after
	}
	return s, "", false
}

func cutCharacter(text string) (character, rest string) {
	for i := range text {
		if i > 0 {
			return text[:i], text[i:]
		}
	}
	return text, ""
}

// readBracket reads a condition, or a symbol as in [$kg-407]. Anything else is a colour or a language.
func (s *section) readBracket(inner string) {
	if symbol, ok := strings.CutPrefix(inner, "$"); ok {
		symbol, _, _ = strings.Cut(symbol, "-")
		s.look.addLiteral(symbol)
	} else if strings.IndexAny(inner, "<>=") == 0 {
		s.condition = parseCondition(inner)
	}
}
