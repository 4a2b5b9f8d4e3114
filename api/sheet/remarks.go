package sheet

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
)

const (
	maxRemarks        = 10_000 // further skipped rows are not looked at
	maxRemarkLength   = 1000
	maxRemarkWarnings = 10
	maxClaims         = 20 // of one row
)

// remark is a skipped row with something in it: a title, a heading, a footnote or totals.
type remark struct {
	row
	totals bool
}

func (r remark) text() string {
	var parts []string
	for _, c := range r.cells {
		if c.text != "" && len(parts) < 30 {
			parts = append(parts, c.text[:min(len(c.text), maxRemarkLength)])
		}
	}
	return strings.ToValidUTF8(strings.Join(parts, " "), "")
}

// remember keeps a skipped row for checkRemarks. What needs no items to be judged is judged at once.
func (t *table) remember(r row, totals bool) {
	if r.blank() || t.kind == containerList || t.remarksSeen == maxRemarks {
		return
	}
	t.remarksSeen++
	m := remark{r, totals}
	text := m.text()
	first, _, _ := strings.Cut(text, " ")
	m.totals = totals || says(first, "total")
	switch flag, symbol := t.otherUnit(m); {
	case looksLikeRule(text):
		t.warnOfRemark(m, "looks like a rule, but is not read; give the rule a column, such as Stackable or This way up (--column names one)")
	case flag != "":
		t.warnOfRemark(m, "names the unit "+symbol+", but is not read; put the unit in the header, or give "+flag+" "+symbol)
	case !m.totals && looksLikeEntry(r):
		t.warnOfRemark(m, "looks like cargo, but is not part of the table; --header-row chooses the table")
		return
	}
	// The totals of a file of orders may be those of any of them.
	if t.kind != orderList {
		t.remarks = append(t.remarks, m)
	} else if !m.totals && len(claimsInText(text)) > 0 {
		t.warnOfRemark(m, unreadFigure)
	}
}

const unreadFigure = "has a count or a weight that is not in the table; if it is cargo, give it a row with its sides"

func (t *table) warnOfRemark(r remark, what string) {
	text := clip(r.text())
	if len(t.warnedOf) > maxRemarkWarnings || slices.Contains(t.warnedOf, text) {
		return
	}
	t.warnedOf = append(t.warnedOf, text)
	if len(t.warnedOf) > maxRemarkWarnings {
		what += "; further such rows are not listed"
	}
	t.warnings = append(t.warnings, t.place(r.number, nil)+`: "`+text+`" `+what)
}

// checkRemarks compares the figures of the skipped rows with what was read.
func (k *checker) checkRemarks() {
	t, known, mismatches := k.table, len(k.table.warnings), 0
	for i, r := range t.remarks {
		if k.options.meter.check() != nil {
			return
		}
		claims := k.claims(r)
		if len(claims) == 0 {
			continue
		}
		scopes := k.scopes(i)
		for _, c := range claims[:min(len(claims), maxClaims)] {
			read, ok := k.accountsFor(c, r, scopes)
			switch {
			case ok || mismatches == maxRemarkWarnings:
			case r.totals:
				mismatches++
				k.warn(r.number, c.col, "the total is %s, but the whole list comes to %s; look for a missing row, or name the right column with --column %s=HEADER",
					c.text, read, [...]field{fieldQuantity, fieldWeight, fieldQuantity}[c.kind])
			case c.kind != claimsVolume:
				t.warnOfRemark(r, unreadFigure)
			}
		}
	}
	k.list.Warnings = append(k.list.Warnings, t.warnings[known:]...)
}

// looksLikeEntry reports whether a row has three numbers side by side.
func looksLikeEntry(r row) bool {
	run := 0
	for _, c := range r.cells {
		if f, ok := figureIn(c); !ok || !c.numeric && len(f.text) < len(c.text) {
			run = 0
			continue
		}
		if run++; run == 3 {
			// Some forms number their columns.
			return !strings.HasPrefix(remark{row: r}.text(), "1 2 3 4")
		}
	}
	return false
}

// otherUnit finds a unit that a remark gives to the sides or the weights, and that they are not read in.
func (t *table) otherUnit(r remark) (flag, symbol string) {
	text := r.text()
	if strings.ContainsFunc(text, unicode.IsDigit) {
		return "", ""
	}
	parts := remarkWords(text)
	for d, col := range [...]*column{cmp.Or(t.byField[fieldLength], t.byField[fieldSize]), cmp.Or(t.byField[fieldWeight], t.byField[fieldTotalWeight])} {
		if col == nil {
			continue
		}
		used := cmp.Or(col.unit, [...]string{t.options.Units.Length, t.options.Units.Weight}[d])
		var named []string
		for i, word := range parts {
			// "in" is mostly no unit, and a lone letter is one only after "in" or in the column itself.
			inColumn := strings.Trim(r.cell(col).text, "()[]") == word
			if u, ok := dimension(d).units().Find(word); ok && (inColumn || i > 0 && word != "in" && (parts[i-1] == "in" || parts[i-1] == "en" || len(word) > 1 && len(parts) < 5)) {
				named = append(named, u.Symbol)
			}
		}
		if named != nil && !slices.ContainsFunc(named, func(symbol string) bool { return factor(dimension(d), symbol, used) == 1 }) {
			return dimension(d).flag(), named[0]
		}
	}
	return "", ""
}

// remarkWords splits text into words in lower case. Each Chinese or Japanese character is one.
func remarkWords(text string) []string {
	var spaced strings.Builder
	for _, r := range strings.ToLower(text) {
		switch {
		case unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana):
			spaced.WriteString(" " + string(r) + " ")
		case unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r):
			spaced.WriteRune(r)
		default:
			spaced.WriteByte(' ')
		}
	}
	return strings.Fields(spaced.String())
}

// ruleSentence matches rules in the words of a sentence, which are not those of a header.
var ruleSentence = sync.OnceValue(func() *regexp.Regexp {
	const (
		limit = `(not|no|never|don t|cannot|nothing|only|must|max|maximum|keep|nicht|nichts|nur|kein|keine|ne|pas|nao|não|non|niet|nie)`
		verb  = `(\w*stack(ed|ing|able)?|tilt(ed|ing)?|tip(ped|ping)?|turn(ed)?|rotated?|on top|(on|at) the (floor|bottom)|(its|their) sides?|vertical(ly)?|apart|separate(d|ly)?|together|layers|tiers|` +
			`\w*stapel\w*|\w*kipp\w*|gerb\w+|empil\w+|apil\w+|impil\w+|sovrappon\w+)`
	)
	return regexp.MustCompile(` ` + limit + ` (\S+ ){0,4}` + verb + ` | stack(ed|ing)? (\S+ ){0,3}(high|only|not|no|prohibited|forbidden|limit|max) | (load|loaded|unload|unloaded) (first|last) | un ?\d{4} `)
})

var ruleFields = []field{
	fieldTiltable, fieldThisWayUp, fieldStackable, fieldNotStackable, fieldFloorOnly, fieldFragility, fieldMaxLayers, fieldMaxLoad,
	fieldHazardClass, fieldIncompatible, fieldMaxPerContainer,
}

// looksLikeRule reports whether text has the header of a rule's column in it, or a sentence that restricts the loading.
func looksLikeRule(text string) bool {
	const longest = 6 // words in a header
	parts := remarkWords(text)
	for i := 0; i < len(parts); i++ {
		for end := min(len(parts), i+longest); end > i; end-- {
			phrase := fold(strings.Join(parts[i:end], ""))
			if words().cells[[2]string{"harmless", phrase}] {
				i = end - 1
				break
			}
			// Short ones, such as ADR and DG, are as often part of an address.
			meaning := words().headers[phrase].meaning
			if words().headers[phrase].later && slices.Contains(permissions, fieldNamed(meaning)) {
				continue // as in "Stacking chairs"
			}
			if len(phrase) > 3 && (meaning == "hazardous" || slices.ContainsFunc(ruleFields, func(f field) bool { return f.String() == meaning })) {
				return true
			}
		}
	}
	return ruleSentence().MatchString(" " + strings.Join(parts, " ") + " ")
}
