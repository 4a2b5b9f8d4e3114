package sheet

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// ignoreKey is the key of Options.Columns that lists the columns to leave unread without a warning.
const ignoreKey = "ignore"

func (k listKind) ignoreKey() string { return k.key(noField) + ignoreKey }

// ignore takes the meaning from the columns that the options list, with commas between them.
func (l *layout) ignore(o Options) {
	names := []string{o.Columns[l.kind.ignoreKey()]}
	if names[0] == "" {
		return
	}
	if l.named(names[0]) == nil {
		names = strings.Split(names[0], ",")
	}
	for _, name := range names {
		found := l.named(trim(name))
		if found == nil && !l.byLetter { // a letter may be that of a column with no header
			l.faultf("--column %s=%s: no column has this header or letter", l.kind.ignoreKey(), name)
		}
		for _, col := range found {
			col.ignored = true
			if !col.used {
				col.sense = sense{}
			}
		}
	}
}

// suspicion is what an unused column may hold.
type suspicion struct {
	field field  // or noField, if none can be suggested
	what  string // follows "is not used, but"
	row   int    // that shows it, or 0 for the header
}

// unusedWarnings has a warning for each unused column that looks like a rule, a count or a weight.
func (t *table) unusedWarnings(rows []row, o Options) (warnings []string) {
	for _, col := range t.columns {
		if col.used || col.ignored || col.optional || len(warnings) == maxSkipped || o.meter.check() != nil {
			continue
		}
		if !slices.ContainsFunc(rows, func(r row) bool { return isFilled(r.cell(col).text) }) {
			continue
		}
		s := t.suspect(col, rows)
		if _, given := o.Columns[t.kind.key(s.field)]; given || s.what == "" {
			continue
		}
		advice := fmt.Sprintf("--column %s=%s", t.kind.ignoreKey(), t.handle(col))
		if s.field != noField {
			advice = fmt.Sprintf("--column %s=%s reads it, and %s", t.kind.key(s.field), t.handle(col), advice)
		}
		if s.row == 0 {
			s.row = t.headerRow
		}
		warnings = append(warnings, fmt.Sprintf("%s: is not used, but %s; %s leaves it out", t.place(s.row, col), s.what, advice))
	}
	return warnings
}

func (t *table) suspect(col *column, rows []row) suspicion {
	f := fieldNamed(col.meaning)
	switch {
	case col.empty && t.byField[f] != nil:
		return suspicion{field: f, what: fmt.Sprintf("is filled in further down, and may be the %s", f)}
	case col.meaning == "depth" && col.key != "t" && col.key != "p" && t.byField[fieldSize] == nil && !col.yields:
		return suspicion{field: fieldWidth, what: "may be a side"}
	case t.kind == containerList:
		return t.suspectOfContainers(col)
	case f == fieldQuantity && col.rank == 0 && t.byField[f] != nil:
		return suspicion{field: f, what: "is the quantity if the sides are those of what it counts"}
	case f == fieldMaxWeight && t.byField[fieldMaxLoad] == nil && t.hasWeight():
		return suspicion{field: fieldMaxLoad, what: "may limit the load on top"}
	case col.meaning != "" && f != fieldID && f != fieldMaxWeight && !t.mayBeWeightInitial(col):
		return suspicion{}
	}
	looks := col.resembles()
	if looks == "unrelated" {
		return suspicion{}
	}
	if f = fieldNamed(looks); t.kind.has(f) && f != fieldWeight && f != fieldQuantity {
		return suspicion{field: f, what: "looks like a rule"}
	}
	if s := t.suspectMeasure(col, rows); s.what != "" {
		return s
	}
	return t.suspectCells(col, rows)
}

// mayBeWeightInitial reports whether a column is headed W, and is not one of a second set of sides.
func (t *table) mayBeWeightInitial(col *column) bool {
	return col.key == "w" && col.unit == "" && t.keyed("h") == nil
}

// mayCountCartons reports whether a column seems to count cartons, in a list whose quantity may be of the pieces in them.
func (t *table) mayCountCartons(col *column) bool {
	countsCartons := func(s sense) bool { return s.meaning == "quantity" && s.rank == 3 }
	quantity := t.byField[fieldQuantity]
	isRatio := strings.Contains(col.header, "/") || strings.Contains(col.key, "per")
	return quantity != nil && !countsCartons(quantity.sense) && !isRatio && col.resembles() == "quantity" && col.hasWord(countsCartons)
}

func (t *table) hasWeight() bool {
	return t.byField[fieldWeight] != nil || t.byField[fieldTotalWeight] != nil
}

func (t *table) suspectOfContainers(col *column) suspicion {
	looks := col.resembles()
	switch f := fieldNamed(looks); {
	case col.meaning != "" && col.meaning != "weight":
	case looks == "obstacles":
		return suspicion{what: "looks like an obstacle, which only a problem file can hold"}
	case f > fieldOrder:
		return suspicion{field: f, what: "looks like a limit"}
	case col.looksLikeWeight() && looks != "unrelated" && t.byField[fieldMaxWeight] == nil && !t.onlyPresets:
		return suspicion{field: fieldMaxWeight, what: "looks like a weight, and no column is the payload"}
	}
	return suspicion{}
}

// suspectMeasure looks for the weight and the quantity, where the list has none.
func (t *table) suspectMeasure(col *column, rows []row) suspicion {
	weight := t.byField[fieldWeight]
	switch weighs := col.looksLikeWeight() || t.mayBeWeightInitial(col) || holdsWeights(col, rows); {
	case weighs && !t.hasWeight():
		return suspicion{field: fieldWeight, what: "looks like a weight, and with no weights no payload is checked"}
	case weighs && weight != nil && weight.net && col.hasWord(func(s sense) bool { return s.gross }):
		return suspicion{field: fieldWeight, what: "looks like a gross weight, and the net weight is read"}
	case !weighs && t.mayCountCartons(col):
		return suspicion{field: fieldQuantity, what: "is the quantity if the sides are those of what it counts"}
	case weighs, t.byField[fieldQuantity] != nil, col.meaning != "", col.unit != "":
	case col.resembles() == "quantity" || holdsCounts(col, rows):
		return suspicion{field: fieldQuantity, what: "looks like a count, and with no quantity each row is one piece"}
	}
	return suspicion{}
}

// suspectCells looks for remarks such as "Do not stack", and for a column of yes and no.
func (t *table) suspectCells(col *column, rows []row) suspicion {
	answers, previous := col.meaning == "", ""
	for _, r := range rows {
		text := r.cell(col).text
		if text == previous || text == "" {
			continue
		}
		previous = text
		if isDigit(text[0]) && !strings.Contains(text, " ") {
			answers = false
			continue
		}
		answers = answers && (says(text, "yes") || says(text, "no") || says(text, "tick") || !isFilled(text))
		if f := ruleIn(text); f != noField && t.byField[f] == nil && t.byField[opposites[f]] == nil {
			return suspicion{field: f, what: fmt.Sprintf("%q looks like a rule", clip(text)), row: r.number}
		}
	}
	if answers {
		return suspicion{what: fmt.Sprintf("holds yes and no, as a rule does; name the rule as in --column stackable=%s", t.handle(col))}
	}
	return suspicion{}
}

// restrictionsIn makes vocabulary.restrictions.
func restrictionsIn(headers map[string]sense) map[string]field {
	found := map[string]field{}
	for word, s := range headers {
		if f := fieldNamed(s.meaning); f == fieldNotStackable || f == fieldThisWayUp || f == fieldFragility || f == fieldFloorOnly {
			for end := range word {
				found[word[:end]] = cmp.Or(found[word[:end]], noField)
			}
			found[word] = f
		}
	}
	return found
}

// ruleIn returns the field of a restriction that a remark states. Of single words, only "fragile" counts
// within a longer clause, since an upright piano is a kind of piano.
func ruleIn(text string) field {
	for clause := range strings.FieldsFuncSeq(text[:min(len(text), 500)], func(r rune) bool { return strings.ContainsRune(",;./!()|\n，；、。", r) }) {
		parts := strings.FieldsFunc(clause, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsMark(r) })
		for i := range parts {
			parts[i] = fold(parts[i])
		}
		for start := range parts {
			key := ""
			for i, part := range parts[start:] {
				key += part
				f, begun := words().restrictions[key]
				if !begun || start > 0 && says(parts[start-1], "not") {
					break
				}
				if f != noField && (i > 0 || len(parts) == 1 || f == fieldFragility) {
					return f
				}
			}
		}
	}
	return noField
}

// resembles returns the meaning of the first stem that the header has in it, or "".
func (col *column) resembles() string {
	for _, stem := range words().stems {
		if strings.Contains(col.key, stem.word) {
			return stem.meaning
		}
	}
	return ""
}

func (col *column) hasWord(is func(sense) bool) bool {
	parts := strings.FieldsFunc(clip(col.header), func(r rune) bool { return !unicode.IsLetter(r) })
	return slices.ContainsFunc(parts, func(word string) bool { return is(words().headers[fold(word)]) })
}

func (col *column) looksLikeWeight() bool {
	_, inWeightUnit := weights.units().Find(col.unit)
	return inWeightUnit || col.resembles() == "weight" || col.hasWord(func(s sense) bool { return s.meaning == "weight" })
}

// holdsWeights reports whether the first entry of a column is a weight with its unit.
func holdsWeights(col *column, rows []row) bool {
	first := slices.IndexFunc(rows, func(r row) bool { return isFilled(r.cell(col).text) })
	if c := rows[first].cell(col); isDigit(c.text[0]) && col.meaning == "" {
		a, err := (&numbers{}).measure(c, weights.units())
		return err == nil && a.unit != ""
	}
	return false
}

// holdsCounts reports whether a column has small whole numbers that are not all 1, and do not number the rows.
func holdsCounts(col *column, rows []row) bool {
	const largest = 99_999 // above it are codes
	numbering, ones, previous := len(rows) > 1, true, 0
	for _, r := range rows {
		c := r.cell(col)
		if !isFilled(c.text) {
			continue
		}
		end := digits(c.text)
		n, err := strconv.Atoi(c.text[:end])
		if err != nil || c.date || n > largest || end > 1 && c.text[0] == '0' || end < len(c.text) && !says(c.text[end:], "count") {
			return false
		}
		numbering, ones, previous = numbering && n == previous+1, ones && n <= 1, n
	}
	// 1 and 2 are as likely to be counts.
	return !ones && (!numbering || len(rows) < 3)
}
