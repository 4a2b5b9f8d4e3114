package sheet

import (
	"cmp"
	"fmt"
	"slices"
	"sort"
	"strings"
)

type claimKind int

const (
	claimsPieces claimKind = iota
	claimsWeight
	claimsVolume
)

// claim is a count, a weight or a volume that a skipped row states.
type claim struct {
	figure
	kind claimKind
	unit string  // for a volume, that of its side
	col  *column // that it stands in, if that tells its kind
}

// weightShare is how far a total may be off because the weights of the rows are rounded.
const weightShare = 0.005

// countWords follow a count in a sentence, though not in a column of quantities.
var countWords = strings.Fields("more extra additional further crate crates drum drums bag bags skid skids bundle bundles rolls coils plts weitere kisten caisses")

// claimOf returns the claim of a figure whose own word says what it is.
func claimOf(f figure) (claim, bool) {
	if side := volumeSide(f.word); side != "" {
		return claim{figure: f, kind: claimsVolume, unit: side}, true
	}
	// The others occur in addresses and references, as in "21 St", "5G" and "1 x 40HC".
	if slices.Contains([]string{"", "x", "st", "g", "unit", "box"}, strings.ToLower(f.word)) || f.word == "T" {
		return claim{}, false
	}
	if factor(weights, f.word, "kg") > 0 {
		return claim{figure: f, kind: claimsWeight, unit: f.word}, true
	}
	return claim{figure: f}, slices.Contains(countWords, fold(f.word)) || says(f.word, "count") || words().headers[fold(f.word)].meaning == "quantity"
}

// labelledClaim returns the claim of a figure that follows a label such as "Gross weight (kg):".
func labelledClaim(label string, f figure) (claim, bool) {
	label = strings.TrimRight(label, ": =")
	if side, ok := volumeUnit(&column{header: label}); ok {
		return claim{figure: f, kind: claimsVolume, unit: cmp.Or(side, "m")}, true
	}
	switch s := understand(label); s.meaning {
	case "weight":
		return claim{figure: f, kind: claimsWeight, unit: s.unit}, true
	case "quantity":
		return claim{figure: f}, true
	}
	return claim{}, false
}

// claims finds the figures of a row: by their column if it is a row of totals, by their unit, or by their label.
func (k *checker) claims(r remark) (found []claim) {
	label := ""
	for i, c := range r.cells[:min(len(r.cells), maxColumns)] {
		f, isFigure := figureIn(c)
		if !isFigure || len(c.text) > len(f.text)+1 && !c.numeric {
			found = append(found, claimsInText(c.text)...)
			label = cmp.Or(c.text, label)
			continue
		}
		own, hasWord := claimOf(f)
		labelled, hasLabel := labelledClaim(label, f)
		inColumn, hasColumn := k.columnClaim(i, f)
		switch hasColumn = hasColumn && r.totals; {
		case hasColumn && (!hasWord || own.kind == inColumn.kind) && (!hasLabel || labelled.kind == inColumn.kind):
			inColumn.unit = cmp.Or(own.unit, labelled.unit, inColumn.unit)
			found = append(found, inColumn)
		case hasWord:
			found = append(found, own)
		case hasLabel && f.word == "":
			found = append(found, labelled)
		}
		label = ""
	}
	return found
}

func claimsInText(text string) (found []claim) {
	text = plain(text[:min(len(text), maxRemarkLength)])
	for {
		i := strings.IndexAny(text, "0123456789")
		if i < 0 {
			return found
		}
		f, rest := cutFigure(text[i:])
		// Digits that go on from letters are part of a code.
		inCode := i > 0 && (text[i-1] == '-' || text[i-1] >= 'A' && text[i-1] <= 'Z')
		c, ok := claimOf(f)
		if label := text[strings.LastIndexAny(text[:i], ",;")+1 : i]; !ok && f.word == "" && strings.Contains(label, ":") {
			c, ok = labelledClaim(strings.TrimSpace(label), f)
		}
		if ok && !inCode && len(f.readings) > 0 {
			found = append(found, c)
		}
		text = rest
	}
}

func (k *checker) columnClaim(index int, f figure) (claim, bool) {
	i := slices.IndexFunc(k.table.columns, func(col *column) bool { return col.index == index })
	if i < 0 {
		return claim{}, false
	}
	col := k.table.columns[i]
	if side, ok := k.table.volumeColumns()[col]; ok {
		return claim{f, claimsVolume, side, col}, side != ""
	}
	if col == k.weight {
		return claim{f, claimsWeight, col.unit, col}, true
	}
	return claim{f, claimsPieces, "", col}, col == k.table.byField[fieldQuantity]
}

// sumKey names a sum over the lines: of what was read of some kind, or of an unused column.
type sumKey struct {
	kind   claimKind
	col    *column
	pieces int // the power of each line's quantity
}

// sum returns the sums of the first 0, 1, 2... lines.
func (k *checker) sum(key sumKey) []float64 {
	if k.sums[key] != nil {
		return k.sums[key]
	}
	sums := make([]float64, 1, len(k.lines)+1)
	decimalComma := k.given == ',' || k.given == 0 && k.examples[1] != ""
	for i, l := range k.lines {
		value := [...]float64{1, l.weight, l.volume}[key.kind]
		if key.col != nil {
			value = 0
			if f, ok := figureIn(l.cell(key.col)); ok {
				value = f.readings[0].value
				if decimalComma {
					value = f.readings[len(f.readings)-1].value
				}
			}
		}
		for range key.pieces {
			value *= l.pieces
		}
		sums = append(sums, sums[i]+value)
	}
	if k.sums == nil {
		k.sums = map[sumKey][]float64{}
	}
	k.sums[key] = sums
	return sums
}

// linesBefore counts the lines above a row.
func (k *checker) linesBefore(number int) int {
	return sort.Search(len(k.lines), func(i int) bool { return k.lines[i].number >= number })
}

// scopes lists the runs of lines that a remark may sum up: all, or those from it to a nearby remark or blank row.
func (k *checker) scopes(at int) [][2]int {
	const nearby = 50
	remarks := k.table.remarks
	here := k.linesBefore(remarks[at].number)
	scopes := [][2]int{{0, len(k.lines)}, {0, here}, {here, len(k.lines)}}
	add := func(number int) {
		there := k.linesBefore(number)
		scopes = append(scopes, [2]int{min(here, there), max(here, there)})
	}
	for _, r := range remarks[max(0, at-nearby):min(len(remarks), at+nearby)] {
		add(r.number)
	}
	for _, s := range k.table.skipped {
		add(s.From)
	}
	return slices.DeleteFunc(scopes, func(s [2]int) bool { return s[0] == s[1] })
}

// agreesWith returns the first scope in which a sum is what a figure says.
func (k *checker) agreesWith(f figure, key sumKey, scopes [][2]int) (scope [2]int, ok bool) {
	sums, share := k.sum(key), [...]float64{0, weightShare, rowShare / 2}[key.kind]
	for _, s := range scopes {
		if sum := sums[s[1]] - sums[s[0]]; sum > 0 && f.agrees(sum, share) {
			return s, true
		}
	}
	return scope, false
}

// maxSummedColumns bounds the unused columns that are added up to explain a figure.
const maxSummedColumns = 20

// accountsFor reports whether the list explains a claim. If not, it spells what was read instead.
func (k *checker) accountsFor(c claim, r remark, scopes [][2]int) (read string, ok bool) {
	f, whole := c.figure, k.sum(sumKey{kind: c.kind, pieces: 1})[len(k.lines)]
	switch c.kind {
	case claimsPieces:
		read = counted(int(whole), "piece")
	case claimsWeight:
		f, read = f.times(cmp.Or(factor(weights, c.unit, k.weightUnit()), 1)), k.spellWeight(whole)
	case claimsVolume:
		scale := cube(factor(lengths, c.unit, k.plan[lengths]))
		if scale == 0 {
			return "", true
		}
		f, read = f.times(scale), fmt.Sprintf("%s %s3", shown(whole/scale), c.unit)
	}
	if _, ok := k.agreesWith(f, sumKey{kind: c.kind, pieces: 1}, scopes); ok {
		return "", true
	}
	if c.kind == claimsWeight && k.weight != nil && (c.col != nil || r.totals || strings.Contains(r.text(), ":")) && k.otherWeightReading(c, f, r, scopes) {
		return "", true
	}
	// The figure may be the sum of a column that is not read, such as the net weight or the pieces in the cartons.
	summed := 0
	for _, col := range k.table.columns {
		if col.used || c.col != nil && c.col != col || summed == maxSummedColumns || !slices.ContainsFunc(k.lines[:min(len(k.lines), headerWithin)], func(l line) bool { return startsWithDigit(l.cell(col)) }) {
			continue
		}
		summed++
		for pieces := range 2 {
			if _, ok := k.agreesWith(c.figure, sumKey{c.kind, col, pieces}, scopes); ok {
				return "", true
			}
		}
	}
	return read, false
}

// otherWeightReading deals with a total that fits if the weight column is taken the other way:
// for the row instead of one piece, or the reverse. It reports whether the total is such a one.
func (k *checker) otherWeightReading(c claim, f figure, r remark, scopes [][2]int) bool {
	t, key := k.table, sumKey{kind: claimsWeight}
	if k.weight.field == fieldTotalWeight {
		key.pieces = 2
	}
	scope, fits := k.agreesWith(f, key, scopes)
	if !fits || k.doubted || k.weightIsNamed() {
		return fits
	}
	handle, lines := t.handle(k.weight), k.lines[scope[0]:scope[1]]
	asRead := k.sum(sumKey{kind: claimsWeight, pieces: 1})
	read := k.spellWeight(asRead[scope[1]] - asRead[scope[0]])
	if k.weight.field == fieldTotalWeight {
		k.doubted = true
		k.warn(r.number, c.col, "the total is %s, but %s was read; the total fits if column %s has the weight of one piece, which --column weight=%[3]s says", c.text, read, handle)
		return true
	}
	some := func(test func(line) bool) bool { return k.toKgPerM > 0 && slices.ContainsFunc(lines, test) }
	tooDense := some(func(l line) bool { return k.density(l) > steel })
	rowsImpossible := some(func(l line) bool { d := k.density(l) / l.pieces; return d > steel || d > 0 && d < air })
	flags := fmt.Sprintf("give --column total_weight=%s if it has the weight of each row, or --column weight=%[1]s if of one piece", handle)
	switch {
	case k.saysOnePiece() || rowsImpossible && !tooDense:
	case tooDense && !rowsImpossible:
		k.doubted = true
		k.fault(t, r.row, c.col, "the total %s is the plain sum of column %s, and as weights of one piece they would be denser than steel and come to %s; %s", c.text, letter(k.weight.index), read, flags)
	default:
		k.doubted = true
		k.warn(r.number, c.col, "the total %s is the plain sum of column %s, which was read as the weight of one piece and so comes to %s; %s", c.text, letter(k.weight.index), read, flags)
	}
	return true
}

// saysOnePiece reports whether the headers leave no doubt that the weight is that of one piece.
func (k *checker) saysOnePiece() bool {
	return k.weight.rank > understand("weight").rank || slices.ContainsFunc(k.table.columns, k.isRowWeight)
}
