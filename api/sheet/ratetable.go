package sheet

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/suggest"
	"github.com/cubage/cubage/internal/textenc"
	"github.com/cubage/cubage/internal/unit"
)

const (
	maxRateRows = 100_000
	maxRates    = 1000 // of one container, as in a problem
)

// TariffOptions settle what a rate table leaves open.
type TariffOptions struct {
	// Divisor, such as "5000 cm3/kg", is for the rates that the table gives none.
	Divisor string
	// Column is the header or the letter of the prices, where the table has several zones or services.
	Column string
	// Decimal and Encoding are as in Options.
	Decimal, Encoding string
}

// ReadTariff reads a rate table: a column of weights, and one of prices for all containers or one for each.
// Further columns may name each row's container and divisor. Of a workbook it reads the sheet that has such a table.
func ReadTariff(r io.Reader, name string, o TariffOptions) (*Tariff, error) {
	options := Options{Decimal: o.Decimal, Encoding: o.Encoding}
	if err := options.Validate(); err != nil {
		return nil, err
	}
	var usual divisor
	if o.Divisor != "" {
		var err error
		// A comma here could as well mark thousands as decimals.
		if usual, err = new(numbers).divisor(cell{text: trim(o.Divisor)}, divisor{}); err != nil {
			return nil, model.Invalid("--divisor", "%q %v", o.Divisor, errDivisor)
		}
	}
	data, err := io.ReadAll(io.LimitReader(r, options.maxSize()+1))
	if err != nil {
		return nil, err
	}
	if int64(len(data)) > options.maxSize() {
		return nil, model.Invalid(name, "is past the limit of %s", byteCount(options.maxSize()))
	}
	open := ratesInText
	if isWorkbook(data) {
		open = ratesInWorkbook
	}
	t, err := open(data, name, options)
	switch {
	case err != nil:
		return nil, err
	case t == nil:
		return nil, model.Invalid(name, "has no rate table; that starts with a row of headers such as Up to (kg) and Price")
	case len(t.rows) > maxRateRows:
		return nil, model.Invalid(name, "is past the limit of 100,000 rows")
	}
	t.converter = newConverter(options)
	if t.choosePrices(o.Column); t.faults.Err() != nil {
		return nil, t.faults.Err()
	}
	return t.read(usual)
}

// rateTable is the header of a rate table and the rows below it.
type rateTable struct {
	*converter
	table *table // for places, notes and skipped rows
	rows  []row

	upTo, container, divisor *column
	prices                   []*column
	perContainer             bool // each of prices is headed by a container's name
}

func ratesInText(data []byte, name string, o Options) (best *rateTable, err error) {
	text, _ := io.ReadAll(textenc.NewReader(bytes.NewReader(data))) // memory cannot fail
	page, given := textenc.Named(o.Encoding)
	if utf8.Valid(text) {
		page = textenc.UTF8
	} else if !given {
		if page, err = chooseCodePage(text, name, o, containerList); err != nil {
			return nil, err
		}
	}
	for _, separator := range separators {
		rows, failed := rowSource(newSplitter(page.Reader(bytes.NewReader(text)), name, string(separator)).next).take(headerWithin + maxRateRows + 1)
		err = cmp.Or(err, failed)
		if t := findRates(name, rows); t != nil && (best == nil || len(t.table.columns) > len(best.table.columns)) {
			best, t.table.delimited = t, true
		}
	}
	if best != nil {
		return best, nil
	}
	return nil, err
}

func ratesInWorkbook(data []byte, name string, o Options) (*rateTable, error) {
	return inWorkbook(data, name, o, func(w *workbook) (found *rateTable, err error) {
		for _, sheet := range w.file.Sheets {
			if sheet.Hidden {
				continue
			}
			source := fmt.Sprintf("%s[%s]", name, clip(sheet.Name))
			rows, err := w.rows(sheet)
			if err != nil {
				return nil, model.Invalid(source, "%v", damaged(err))
			}
			t := findRates(source, slices.DeleteFunc(rows, row.blank))
			if t != nil && found != nil {
				return nil, model.Invalid(name, "%s and %s could both be the rate table; save the one that you mean by itself", found.table.source, source)
			}
			found = cmp.Or(found, t)
		}
		return found, nil
	})
}

// Headers of a rate table, folded and without their units. The weights are in order of preference.
var (
	upToHeaders = []string{
		"upto", "weightupto", "uptoweight", "notover", "weightnotover", "to", "weightto", "toweight", "bis", "gewichtbis",
		"jusqua", "poidsjusqua", "hasta", "pesohasta", "billableweight", "chargeableweight",
		"ate", "pesoate", "finoa", "pesofinoa", "tot", "gewichttot", "do", "wagado", "kadar", "до", "весдо", "까지", "이하", "den",
	}
	fromHeaders      = []string{"from", "weightfrom", "fromweight", "over", "minweight", "ab", "von", "gewichtab", "gewichtvon", "de", "desde", "od", "от", "tu"}
	containerHeaders = []string{"container", "carton", "box", "packaging", "containertype", "karton", "conteneur", "contenedor", "caja"}
	divisorHeaders   = []string{"divisor", "dimdivisor", "volumetricdivisor", "dimfactor", "volumendivisor", "diviseur"}
)

// headerKey returns a header without its unit and whatever is in brackets.
func headerKey(col *column) string {
	header := col.header
	if _, _, start, found := volumePerWeight(header); found {
		header = header[:start]
	}
	header, _ = words().cutUnit(clip(header))
	return fold(words().brackets.ReplaceAllString(header, ""))
}

// findRates takes the first row with a header for the weights, and another beside it. It returns nil if there is none.
func findRates(source string, rows []row) *rateTable {
	for i, r := range rows[:min(len(rows), headerWithin)] {
		l := &layout{width: len(r.cells)}
		for index, c := range r.cells[:min(len(r.cells), maxColumns)] {
			if c.text != "" {
				l.columns = append(l.columns, &column{sense: understand(c.text), index: index, header: strings.Join(strings.Fields(c.text), " ")})
			}
		}
		t := &rateTable{table: &table{layout: l, source: source, headerRow: r.number}, rows: rows[i+1:]}
		t.claim(fromHeaders)
		t.upTo, t.container, t.divisor = t.claim(upToHeaders), t.claim(containerHeaders), t.claim(divisorHeaders)
		// A list of items or of containers has weights too.
		if found := l.candidates("weight", "max_weight"); t.upTo == nil && found != nil && l.candidates("length", "size") == nil {
			t.upTo, found[0].used = found[0], true
		}
		if t.upTo != nil && len(l.columns) > 1 {
			t.takeUnitsRow()
			return t
		}
	}
	return nil
}

// takeUnitsRow reads a row of units below the header, such as "kg, $".
func (t *rateTable) takeUnitsRow() {
	if len(t.rows) == 0 || slices.ContainsFunc(t.rows[0].cells, startsWithDigit) {
		return
	}
	u, isWeight := unit.Weights.Find(strings.Trim(t.rows[0].cell(t.upTo).text, "()[]"))
	if isWeight && (t.upTo.unit == "" || t.upTo.unit == u.Symbol) {
		t.upTo.unit, t.rows = u.Symbol, t.rows[1:]
	}
}

// claim marks the column that has the earliest of some headers as used. It returns nil if there is none.
func (t *rateTable) claim(headers []string) (best *column) {
	rank := len(headers)
	for _, col := range t.table.columns {
		if at := slices.Index(headers, headerKey(col)); at >= 0 && at < rank && !col.used {
			best, rank = col, at
		}
	}
	if best != nil {
		best.used = true
	}
	return best
}

// choosePrices takes the named column, or the one column of prices, or else every column that has a number.
func (t *rateTable) choosePrices(named string) {
	l, header := t.table.layout, t.table.place(t.table.headerRow, nil)
	if named != "" {
		if t.prices = l.named(named); len(t.prices) != 1 || t.prices[0].used {
			t.faults.Add(header, "--tariff-column %s: there is not exactly one column of prices with this header or letter; %s", named, suggest.Hint(named, l.headers()))
		}
		return
	}
	if t.prices = l.candidates("cost"); len(t.prices) == 1 {
		return
	}
	t.prices = slices.DeleteFunc(slices.Clone(l.columns), func(col *column) bool {
		return col.used || !slices.ContainsFunc(t.rows, func(r row) bool {
			_, err := new(numbers{given: '.'}).bare(cell{text: strings.ReplaceAll(r.cell(col).text, ",", "")}, false)
			return err == nil
		})
	})
	t.perContainer = t.container == nil
	switch {
	case len(t.prices) == 0:
		t.faults.Add(header, "no column has prices; head one Price, or name it with --tariff-column (the headers are %s)", strings.Join(l.headers(), ", "))
	case len(t.prices) > 1 && !t.perContainer:
		t.faults.Add(header, "columns %s and %s could both be the price; choose one with --tariff-column", letter(t.prices[0].index), letter(t.prices[1].index))
	}
}

// survey learns the decimal separator and the unit of the weights.
func (t *rateTable) survey() (weight unit.Unit) {
	weight, _ = unit.Weights.Find(t.upTo.unit)
	for _, r := range t.rows {
		if c := r.cell(t.upTo); c.text != "" {
			a, _ := t.measure(c, unit.Weights)
			named, _ := unit.Weights.Find(a.unit)
			weight = cmp.Or(weight, named)
		}
		for _, col := range t.prices {
			if c := r.cell(col); c.text != "" {
				_, _ = t.bare(c, false)
			}
		}
	}
	return weight
}

func (t *rateTable) read(usual divisor) (*Tariff, error) {
	tariff := &Tariff{weight: t.survey()}
	if _, isWeight := unit.Weights.Find(t.upTo.unit); !isWeight && t.upTo.unit != "" {
		return nil, model.Invalid(t.table.place(t.table.headerRow, t.upTo), "%s is no unit of weight", t.upTo.unit)
	}
	lists := map[string]*rateList{}
	for _, r := range t.rows {
		hasPrice := slices.ContainsFunc(t.prices, func(col *column) bool { return r.cell(col).text != "" || r.cell(col).flaw != "" })
		if text := r.cell(t.upTo).text; !hasPrice && (text == "" || !isDigit(text[0])) {
			t.table.skip(r.number, r.number, "no rate")
			continue
		}
		upTo, ok := t.weightOf(r, tariff.weight)
		for _, col := range t.prices {
			// A container's column may end early, or leave out the rates that it never pays.
			if !ok || t.perContainer && strings.Trim(r.cell(col).text+r.cell(col).flaw, "-–—") == "" {
				continue
			}
			name := r.cell(t.container).text
			if t.perContainer {
				name = containerOf(col)
			}
			if lists[name] == nil {
				lists[name] = &rateList{container: name}
				tariff.lists = append(tariff.lists, lists[name])
			}
			t.addRate(lists[name], r, col, upTo)
			t.setDivisor(lists[name], r)
		}
	}
	if len(lists) == 0 && t.faults.Err() == nil {
		t.faults.Add(t.table.source, "there are no rates below the header in row %d", t.table.headerRow)
	}
	for _, list := range tariff.lists {
		list.divisor = cmp.Or(list.divisor, usual)
	}
	tariff.Mapping = t.mapping(tariff)
	if err := t.faults.Err(); err != nil {
		return nil, err
	}
	return tariff, nil
}

// containerOf returns the name in a header such as "small", "Price small" or "Price (small)".
func containerOf(col *column) string {
	if first, rest, _ := strings.Cut(col.header, " "); rest != "" && understand(first).meaning == "cost" {
		return strings.Trim(rest, "()[] ")
	}
	return col.header
}

// number reads a cell that must have one, and reports whether it does.
func (t *rateTable) number(r row, col *column, read func(cell) error) bool {
	switch c := r.cell(col); {
	case c.flaw != "":
		t.fault(t.table, r, col, "%s", c.flaw)
	case c.date:
		t.fault(t.table, r, col, "is a date; format the cell as a number and type it again")
	case c.text == "":
		t.fault(t.table, r, col, "is empty")
	default:
		err := read(c)
		if err != nil {
			t.fault(t.table, r, col, "%q %v", clip(c.text), err)
		}
		return err == nil
	}
	return false
}

// weightOf returns the weight up to which a row's rates go, in the given unit.
func (t *rateTable) weightOf(r row, in unit.Unit) (upTo model.Decimal, ok bool) {
	if !(entry{t.converter, t.table, r}).usable() {
		return upTo, false
	}
	ok = t.number(r, t.upTo, func(c cell) error {
		a, err := t.measure(c, unit.Weights)
		if err != nil {
			return err
		}
		from, named := unit.Weights.Find(cmp.Or(a.unit, t.upTo.unit))
		switch exact := a.rat(); {
		case exact.Sign() == 0:
			return errors.New("must be greater than 0: it is the weight up to which the rate goes")
		case named:
			upTo = model.Round(unit.Convert(exact, from, in), 12)
		case in.Symbol != "":
			return fmt.Errorf("has no unit, though other weights have; write it in the header, as in Up to (%s)", in.Symbol)
		default:
			upTo = model.Round(exact, 12)
		}
		return nil
	})
	return upTo, ok
}

func (t *rateTable) addRate(list *rateList, r row, col *column, upTo model.Decimal) {
	rate, last := model.Rate{UpTo: upTo}, len(list.rates)-1
	switch {
	case !t.number(r, col, func(c cell) (err error) { rate.Price, err = t.bare(c, false); return err }):
	case last >= 0 && upTo.Cmp(list.rates[last].UpTo) <= 0:
		t.fault(t.table, r, t.upTo, "%s is not above the weight of the rate before it, %s; list the rates by rising weight", upTo, list.rates[last].UpTo)
	case len(list.rates) == maxRates:
		t.fault(t.table, r, col, "is past the limit of 1,000 rates for a container")
	default:
		list.rates = append(list.rates, rate)
	}
}

// setDivisor takes the divisor that a row states, which then holds for all rates of its list.
func (t *rateTable) setDivisor(list *rateList, r row) {
	if c := r.cell(t.divisor); c.text == "" && c.flaw == "" {
		return
	}
	var d divisor
	if length, weight, _, found := volumePerWeight(t.divisor.header); found {
		d.length, d.weight = length, weight
	}
	switch was := list.divisor; {
	case !t.number(r, t.divisor, func(c cell) (err error) { d, err = t.numbers.divisor(c, d); return err }):
	case was.value.IsSet() && (was.value.Cmp(d.value) != 0 || was.length != d.length || was.weight != d.weight):
		t.fault(t.table, r, t.divisor, "differs from the divisor in an earlier row, %s; a container has one for all its rates", was.value)
	default:
		list.divisor = d
	}
}

func (t *rateTable) mapping(tariff *Tariff) Mapping {
	m := Mapping{Source: t.table.source, Skipped: t.table.skipped}
	for _, col := range t.table.columns {
		c := Column{Letter: letter(col.index), Header: col.header}
		switch {
		case col == t.upTo:
			c.Field, c.Unit = "up_to", col.unit
		case col == t.container:
			c.Field = "container"
		case col == t.divisor:
			c.Field = "divisor"
		case slices.Contains(t.prices, col):
			c.Field = "price"
		}
		m.Columns = append(m.Columns, c)
	}
	if !slices.ContainsFunc(tariff.lists, func(l *rateList) bool { return l.divisor.value.IsSet() }) {
		m.Notes = append(m.Notes, "there is no divisor, so only the real weight is billed; --divisor gives one, such as 5000cm3/kg")
	}
	return m
}
