package sheet

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/unit"
)

// converter turns cells into the numbers of a problem, and collects the faults.
type converter struct {
	numbers
	options Options
	stated  [2]string   // the units of the options
	plan    [2]string   // the units of the problem
	named   [2][]string // the units that the sheet names
	faults  model.InputError
	asked   []*column // have had the fault of a missing unit
}

func newConverter(o Options) *converter {
	c := &converter{options: o, numbers: numbers{given: map[string]byte{"point": '.', "comma": ','}[o.Decimal]}}
	for d, name := range [...]string{o.Units.Length, o.Units.Weight} {
		u, _ := dimension(d).units().Find(name)
		c.stated[d], c.plan[d] = u.Symbol, u.Symbol
	}
	return c
}

// fork returns a converter for one order, so that no order depends on the one before.
func (c *converter) fork() *converter {
	return &converter{numbers: c.numbers, options: c.options, stated: c.stated, plan: c.plan}
}

func (c *converter) planUnits() model.Units {
	return model.Units{Length: c.plan[lengths], Weight: c.plan[weights]}
}

func (c *converter) fault(t *table, r row, col *column, format string, args ...any) {
	c.faults.Add(t.place(r.number, col), format, args...)
}

// survey learns the decimal separator, the units and the style of flags. Faults wait for the conversion.
func (c *converter) survey(t *table, rows []row) { c.surveyColumns(t, rows, false) }

// surveyColumns surveys either the optional columns, or the others.
func (c *converter) surveyColumns(t *table, rows []row, optional bool) {
	for _, col := range t.byField {
		if col == nil || col.optional != optional {
			continue
		}
		d, measured := col.field.dimension()
		for _, r := range rows {
			var found [3]amount
			switch value := r.cell(col); {
			case value.text == "":
				continue
			case c.options.meter.check() != nil:
				return
			case col.field == fieldSize:
				found, _ = c.size(value)
			case measured:
				found[0], _ = c.measure(value, d.units())
			case col.field == fieldValue || col.field == fieldCost:
				_, _ = c.bare(value, false)
			default:
				col.noteMarks(value.text)
			}
			if symbol := t.unitOf(found[0], r, col); measured && symbol != "" && !slices.Contains(c.named[d], symbol) {
				c.named[d] = append(c.named[d], symbol)
			}
			for _, side := range found[1:] {
				if side.unit != "" && !slices.Contains(c.named[d], side.unit) {
					c.named[d] = append(c.named[d], side.unit)
				}
			}
		}
	}
	c.inferred = false
}

// chooseUnits takes, of several units, one that the others convert to exactly: the finest, and metric if any is.
func (c *converter) chooseUnits() {
	for d, named := range c.named {
		if c.plan[d] != "" || len(named) == 0 {
			continue
		}
		c.plan[d] = slices.MinFunc(named, func(x, y string) int {
			a, _ := dimension(d).units().Find(x)
			b, _ := dimension(d).units().Find(y)
			if a.Imperial != b.Imperial {
				return map[bool]int{true: 1, false: -1}[a.Imperial]
			}
			return unit.Convert(big.NewRat(1, 1), a, b).Cmp(big.NewRat(1, 1))
		})
	}
}

// unitOf returns the unit that the cell names, or its header, or the row's unit column.
func (t *table) unitOf(a amount, r row, col *column) string {
	if symbol := cmp.Or(a.unit, col.unit); symbol != "" {
		return symbol
	}
	d, _ := col.field.dimension()
	for _, f := range []field{fieldLengthUnit, fieldWeightUnit} {
		if text := r.cell(t.byField[f]).text; text != "" {
			if u, ok := d.units().Find(text); ok {
				return u.Symbol
			}
		}
	}
	return ""
}

// entry is a row being converted.
type entry struct {
	*converter
	table *table
	row   row
}

func (e entry) fail(f field, format string, args ...any) {
	if message := fmt.Sprintf(format, args...); !e.options.trace.takes(e, f, message) {
		e.fault(e.table, e.row, e.table.byField[f], "%s", message)
	}
}

// check reports whether a cell was read without fault.
func (e entry) check(f field, err error) bool {
	if err != nil {
		e.fail(f, "%q %v", clip(e.row.cell(e.table.byField[f]).text), err)
	}
	e.table.inferredDecimal = e.table.inferredDecimal || e.inferred
	return err == nil
}

// get returns a cell if it has something to read. If the field is required, an empty cell is a fault.
func (e entry) get(f field, required bool) (cell, bool) {
	col := e.table.byField[f]
	c := e.row.cell(col)
	if e.table.joined && f.isSide() {
		required = false
	}
	switch {
	case col == nil:
	case c.flaw != "":
		e.fail(f, "%s", c.flaw)
	case c.date && f != fieldID && f != fieldGroup:
		e.fail(f, "is a date, which a spreadsheet makes of entries such as 1.5 or 3/4; format the cell as a number and type it again")
	case c.merged && (f == fieldQuantity || f == fieldWeight || f == fieldTotalWeight):
		e.fail(f, "is merged with the row above, so it may count once or for each row; unmerge it")
	case c.text == "" && required:
		e.fail(f, "is empty")
	case required || f == fieldID || c.text != "" && isDigit(c.text[0]):
		return c, c.text != ""
	default:
		return c, isFilled(c.text)
	}
	return c, false
}

// inPlanUnit converts an amount. One that has no end in decimals keeps more of them than scaling does.
func (e entry) inPlanUnit(f field, a amount) model.Decimal {
	col := e.table.byField[f]
	d, _ := f.dimension()
	from := cmp.Or(e.table.unitOf(a, e.row, col), e.stated[d])
	if from == "" && e.plan[d] != "" && !slices.Contains(e.asked, col) {
		e.asked = append(e.asked, col)
		e.fail(f, "%q has no unit, though other numbers have; give %s, such as %[2]s %s", clip(e.row.cell(col).text), d.flag(), e.plan[d])
	}
	if from != "" && e.plan[d] == "" && col.optional {
		e.fail(f, "is in %s, but the other numbers have no unit; give %s", from, d.flag())
	}
	if from != "" && from != e.plan[d] {
		source, _ := d.units().Find(from)
		if target, ok := d.units().Find(e.plan[d]); ok {
			a.fraction = unit.Convert(a.rat(), source, target)
		}
	}
	if a.fraction != nil {
		return model.Round(a.fraction, 12)
	}
	return a.decimal
}

func (e entry) measured(f field, required bool) model.Decimal {
	if c, ok := e.get(f, required); ok {
		d, _ := f.dimension()
		if a, err := e.measure(c, d.units()); e.check(f, err) {
			return e.inPlanUnit(f, a)
		}
	}
	return model.Decimal{}
}

func (e entry) money(f field) model.Decimal {
	if c, ok := e.get(f, false); ok {
		if d, err := e.bare(c, false); e.check(f, err) {
			return d
		}
	}
	return model.Decimal{}
}

func (e entry) whole(f field, required bool) *int {
	c, ok := e.get(f, required)
	if !ok {
		return nil
	}
	d, err := e.bare(c, true)
	n, fits := d.Scaled(0)
	switch {
	case !e.check(f, err):
	case d.Decimals() > 0:
		e.fail(f, "%q is not a whole number", clip(c.text))
	case !fits || n > model.MaxPieces:
		e.fail(f, "%q is past the limit of 2,000,000", clip(c.text))
	default:
		return new(int(n))
	}
	return nil
}

func (e entry) sides(required bool) (sides [3]model.Decimal) {
	fields := sideFields
	if col := e.table.byField[fieldSize]; col == nil {
		for axis, f := range fields {
			sides[axis] = e.measured(f, required)
		}
	} else if c, ok := e.get(fieldSize, true); ok {
		fields = [3]field{fieldSize, fieldSize, fieldSize}
		if amounts, err := e.size(c); e.check(fieldSize, err) {
			for i, axis := range axes(col.order) {
				sides[axis] = e.inPlanUnit(fieldSize, amounts[i])
			}
		}
	}
	for axis, side := range sides {
		if side.IsSet() && side.Sign() == 0 {
			e.fail(fields[axis], "the %s must be greater than 0", sideFields[axis])
		}
	}
	return sides
}

// axes returns the axis of each side of a size such as W x H x D. A depth is the side that is not named.
func axes(order string) [3]int {
	found, taken := [3]int{-1, -1, -1}, [3]bool{}
	for i, r := range []rune(order) {
		axis := slices.IndexFunc([]string{"l长", "wb宽幅", "h高"}, func(names string) bool { return strings.ContainsRune(names, r) })
		if axis >= 0 && !taken[axis] {
			found[i], taken[axis] = axis, true
		}
	}
	for i := range found {
		if found[i] < 0 {
			found[i] = slices.Index(taken[:], false)
			taken[found[i]] = true
		}
	}
	return found
}

// usable reports whether the cells of a row stand under their headers.
func (e entry) usable() bool {
	if extra := e.row.cells[min(len(e.row.cells), e.table.width):]; e.table.delimited && !(row{cells: extra}).blank() {
		e.fail(noField, "has %d cells, but the header has %d; put quotes round a cell that holds the separator, such as a decimal comma", len(e.row.cells), e.table.width)
		return false
	}
	return true
}

// id keeps rows with the same name distinct. A row with no name gets the usual one, or else its number.
func (e entry) id(taken map[string]bool, usual string) string {
	c, _ := e.get(fieldID, false)
	id := cmp.Or(strings.Clone(c.text), usual)
	if c.date {
		e.table.count("the name is a date, and is read as it is stored", e.row.number)
	}
	if id == "" {
		id = fmt.Sprintf("row %d", e.row.number)
	}
	if taken[id] {
		e.table.count("the name is that of an earlier row, so the row number is added to it", e.row.number)
	}
	for taken[id] {
		id = fmt.Sprintf("%s (row %d)", id, e.row.number)
	}
	taken[id] = true
	return id
}
