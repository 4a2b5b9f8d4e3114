package sheet

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/cubage/cubage/internal/preset"
)

// Densities, in kg/m3.
const (
	air          = 1.2
	steel        = 8100   // a little above the densest steels
	densestMetal = 22_600 // osmium
)

// line is an item with its row. Its volume and weight are those of one piece, in the plan's units.
type line struct {
	row
	pieces, volume, weight float64
}

// checker compares what was read with what else the file says, and with plain sense.
type checker struct {
	*converter
	table    *table
	list     *List
	lines    []line
	weight   *column // whichever gives the weight, or nil
	toKgPerM float64 // turns a weight over a volume into kg/m3; 0 if a unit is unknown
	doubted  bool    // the weight column has had its warning

	sums map[sumKey][]float64
}

// checkReading adds the warnings and faults that only a whole list shows, and counts its totals.
func (c *converter) checkReading(list *List, t *table, rows []row) {
	list.Warnings = append(list.Warnings, t.warnings...)
	if c.faults.Err() != nil || len(list.Problem.Items) == 0 {
		return
	}
	k := &checker{converter: c, table: t, list: list, weight: t.byField[fieldWeight], lines: make([]line, 0, len(list.Problem.Items))}
	if k.weight == nil {
		k.weight = t.byField[fieldTotalWeight]
	}
	for _, r := range rows {
		if i := len(k.lines); i < len(list.items.rows) && list.items.rows[i] == r.number {
			it := &list.Problem.Items[i]
			l := line{r, 1, it.Length.Float64() * it.Width.Float64() * it.Height.Float64(), it.Weight.Float64()}
			if it.Quantity != nil {
				l.pieces = float64(*it.Quantity)
			}
			k.lines = append(k.lines, l)
		}
	}
	if metres := factor(lengths, c.plan[lengths], "m"); metres > 0 && k.weight != nil {
		k.toKgPerM = factor(weights, k.weightUnit(), "kg") / cube(metres)
	}
	k.checkSubtotalsWithSides()
	k.lines = c.options.trace.soundLines(k.lines)
	t.read.add(c.plan, k.lines)
	if len(k.lines) == len(list.Problem.Items) {
		k.checkRemarks() // no total agrees with a part of the list
	}
	k.checkRowWeights()
	k.checkVolumes()
	k.checkDensities()
}

// weightUnit is that of the plan, or the one that a standard container will give it.
func (k *checker) weightUnit() string {
	if k.plan[weights] == "" && k.options.NeedUnit {
		return preset.UsualWeightUnit(k.plan[lengths])
	}
	return k.plan[weights]
}

func (k *checker) warn(row int, col *column, format string, args ...any) {
	k.list.Warnings = append(k.list.Warnings, k.table.place(row, col)+": "+fmt.Sprintf(format, args...))
}

func (k *checker) spellWeight(weight float64) string {
	return strings.TrimSpace(shown(weight).String() + " " + k.weightUnit())
}

// density is 0 where it is not known.
func (k *checker) density(l line) float64 { return l.weight / l.volume * k.toKgPerM }

func (k *checker) weightIsNamed() bool {
	return k.weight != nil && k.options.Columns[k.weight.field.String()] != ""
}

// linesWhere returns the first line that passes a test, and how many do.
func (k *checker) linesWhere(test func(line) bool) (first line, count int) {
	for _, l := range slices.Backward(k.lines) {
		if test(l) {
			first, count = l, count+1
		}
	}
	return first, count
}

func likewise(count int) string {
	if count == 1 {
		return ""
	}
	return fmt.Sprintf(" (likewise in %s)", counted(count-1, "more row"))
}

func (k *checker) checkDensities() {
	if k.weight == nil || k.toKgPerM == 0 || k.doubted {
		return
	}
	const units = "check the units of the sides and the weight (--unit, --weight-unit)"
	limit := float64(steel)
	if k.weightIsNamed() {
		limit = densestMetal
	}
	if l, count := k.linesWhere(func(l line) bool { return k.density(l) > limit }); count > 0 {
		advice := units
		if k.weight.field == fieldWeight && !k.weightIsNamed() && k.density(l)/l.pieces <= steel {
			advice = fmt.Sprintf("if that is the weight of the whole row, give --column total_weight=%s; or else %s", k.table.handle(k.weight), units)
		}
		k.warn(l.number, k.weight, "a piece of %s would be denser than steel, at %.0f kg/m3%s; %s", k.spellWeight(l.weight), k.density(l), likewise(count), advice)
	}
	if l, count := k.linesWhere(func(l line) bool { return l.weight > 0 && k.density(l) < air }); count > 0 {
		advice := units
		if k.weight.field == fieldTotalWeight && !k.weightIsNamed() && k.density(l)*l.pieces >= air {
			advice = fmt.Sprintf("if the column has the weight of one piece, give --column weight=%s; or else %s", k.table.handle(k.weight), units)
		}
		k.warn(l.number, k.weight, "a piece of %s would be lighter than air, at %.2g kg/m3%s; %s", k.spellWeight(l.weight), k.density(l), likewise(count), advice)
	}
}

// checkSubtotalsWithSides looks at the items that are named like totals. Total may be a brand, but not if it adds up the rows above it.
func (k *checker) checkSubtotalsWithSides() {
	var pieces, length float64
	for i, l := range k.lines {
		own := k.list.Problem.Items[i].Length.Float64()
		if i == 0 || !says(l.cell(k.table.byField[fieldID]).text, "total") {
			pieces, length = pieces+l.pieces, length+own
			continue
		}
		if math.Abs(own-length) < 1e-9*own && (l.pieces == pieces || k.table.byField[fieldQuantity] == nil) {
			k.fault(k.table, l.row, nil, "adds up the rows above it, sides too, and would be packed as cargo; empty its sides")
		}
		pieces, length = 0, 0
	}
}

// checkRowWeights compares the weight of one piece with an unused column that has the row's.
func (k *checker) checkRowWeights() {
	if k.weight == nil || k.weight.field != fieldWeight || k.weightIsNamed() || k.doubted {
		return
	}
	i := slices.IndexFunc(k.table.columns, k.isRowWeight)
	if i < 0 {
		return
	}
	col := k.table.columns[i]
	l, count := k.linesWhere(func(l line) bool {
		f, ok := figureIn(l.cell(col))
		return ok && !f.times(cmp.Or(factor(weights, cmp.Or(f.word, col.unit), k.plan[weights]), 1)).agrees(l.pieces*l.weight, rowShare)
	})
	if count > 0 {
		k.doubted = true
		k.warn(l.number, col, "is %s, but the row was read as %s of %s%s; --column total_weight=%s reads this column, and --column weight=%s keeps the other",
			clip(l.cell(col).text), counted(int(l.pieces), "piece"), k.spellWeight(l.weight), likewise(count), k.table.handle(col), k.table.handle(k.weight))
	}
}

// isRowWeight reports whether an unused column has, for the whole row, the weight that is read for one piece.
func (k *checker) isRowWeight(col *column) bool {
	return !col.used && col.meaning == "weight" && col.total && col.net == k.weight.net
}

// rowShare is how far a row's stated volume or weight may be off: cartons bulge, packaging counts, and planners round.
const rowShare = 0.1

// volumeSide returns the unit of length whose cube a word names, or "".
func volumeSide(word string) string {
	switch fold(word) {
	case "cbm", "m3", "cum", "立方", "立方米", "方", "м3":
		return "m"
	case "ft3", "cft", "cuft", "cbf":
		return "ft"
	case "dm3", "cm3", "mm3", "in3":
		return fold(word)[:2]
	}
	return ""
}

var volumeSpellings = strings.NewReplacer("cu ft", "cuft", "cu.ft", "cuft", "cu. ft", "cuft", "cubic f", "cuft ", "cubic m", "cbm ", "^", "")

// volumeColumns returns the columns of volumes, each with what volumeUnit says. It looks once for all orders.
func (t *table) volumeColumns() map[*column]string {
	if t.volumes == nil {
		t.volumes = map[*column]string{}
		for _, col := range t.columns {
			if side, ok := volumeUnit(col); ok {
				t.volumes[col] = side
			}
		}
	}
	return t.volumes
}

// volumeUnit reports whether a column holds volumes, and returns the side of their unit if the header gives it.
func volumeUnit(col *column) (side string, ok bool) {
	header := volumeSpellings.Replace(strings.ToLower(plain(clip(col.header))))
	parts := strings.FieldsFunc(header, func(r rune) bool { return strings.ContainsRune(" ()[]/_.,-\n", r) })
	// A density, a price or a volumetric weight names a volume too.
	other := func(word string) bool {
		return factor(weights, word, "kg") > 0 || slices.Contains([]string{"weight", "cost", "value"}, words().headers[fold(word)].meaning) || strings.ContainsAny(word, "$€£")
	}
	if col.used || col.ignored || slices.ContainsFunc(parts, other) {
		return "", false
	}
	for _, word := range parts {
		if side := volumeSide(word); side != "" {
			return side, true
		}
	}
	return "", slices.ContainsFunc(parts, func(word string) bool {
		return slices.Contains([]string{"volume", "volumen", "vol", "cube", "meas", "measurement", "体积", "总体积", "體積", "容積"}, word)
	})
}

// checkVolumes compares each column of volumes, of one piece or of the row, with the sides.
func (k *checker) checkVolumes() {
	for _, col := range k.table.columns {
		side, isVolume := k.table.volumeColumns()[col]
		if !isVolume || k.plan[lengths] == "" || k.options.meter.check() != nil {
			continue
		}
		differs := func(sidesIn, volumeIn string) func(line) bool {
			scale := cube(factor(lengths, sidesIn, volumeIn))
			return func(l line) bool {
				f, ok := figureIn(l.cell(col))
				return ok && !f.agrees(l.volume*scale, rowShare) && !f.agrees(l.volume*scale*l.pieces, rowShare)
			}
		}
		named := side != ""
		if !named {
			side = "m"
		}
		l, count := k.linesWhere(differs(k.plan[lengths], side))
		if count == 0 {
			continue
		}
		advice, explained := "check the sides and the quantity", false
		for _, other := range []string{"mm", "cm", "m", "in"} {
			if differs(other, side)(l) {
				continue
			}
			if _, left := k.linesWhere(differs(other, side)); left == 0 {
				advice, explained = fmt.Sprintf("it agrees if the sides are in %s, so correct their header, or give --unit %[1]s if that names no unit", other), true
			}
		}
		// A column with no unit counts only if it is in cubic metres for the most part. It might be in litres, which look like sides in another unit.
		if _, stated := k.linesWhere(func(l line) bool { _, ok := figureIn(l.cell(col)); return ok }); !named && 2*count >= stated {
			continue
		}
		f, _ := figureIn(l.cell(col))
		volume := l.volume * cube(factor(lengths, k.plan[lengths], side))
		if times := math.Round(f.readings[0].value / volume); !explained && times > 1 && f.agrees(times*volume, 0.01) {
			advice = fmt.Sprintf("that is the volume of %.0f pieces; --column quantity=HEADER names the column that counts them", times)
		}
		k.warn(l.number, col, "the volume is %s, but the sides give %s %s3 for one piece and %s %[3]s3 for the row%[5]s; %[6]s",
			f.text, shown(volume), side, shown(volume*l.pieces), likewise(count), advice)
	}
}
