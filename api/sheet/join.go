package sheet

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/cubage/cubage/engine/model"
)

// isSide reports whether a field gives one side or all three.
func (f field) isSide() bool { return f >= fieldLength && f <= fieldSize }

// whyNoLine is whyNoSizedEntry for a list whose sizes are in an item master.
func (t *table) whyNoLine(r row, m *ItemMaster) string {
	id, order := r.cell(t.byField[fieldID]).text, r.cell(t.byField[fieldOrder]).text
	label := cellAt(r.cells, max(0, slices.IndexFunc(r.cells, func(c cell) bool { return c.text != "" }))).text
	counted := t.hasDigits(r, fieldQuantity, fieldLength, fieldWidth, fieldHeight, fieldSize)
	switch {
	case m.byKey[idKey(id)] != nil:
		return ""
	case id != "" && id == cellAt(t.header, t.byField[fieldID].index).text && !counted:
		return "the header again"
	case says(label, "total") || says(id, "total"):
		return "totals"
	case counted, id != "" && (order != "" || t.byField[fieldQuantity] == nil || r.cell(t.byField[fieldQuantity]).text != ""):
		return ""
	}
	return fmt.Sprintf("no known item and no quantity (%s)", clip(label))
}

// surveyMaster gives the item master its say in the units of the problem.
func (c *converter) surveyMaster() {
	m := c.options.ItemMaster
	if m == nil {
		return
	}
	for d, named := range m.base.named {
		c.named[d] = append(c.named[d], named...)
	}
	c.chooseUnits()
	for d, named := range m.base.named {
		bare := slices.IndexFunc(m.table.byField[:], func(col *column) bool {
			if col == nil || col.optional {
				return false
			}
			of, measured := col.field.dimension()
			return measured && of == dimension(d)
		})
		if len(named) == 0 && bare >= 0 && c.plan[d] != "" && c.stated[d] == "" {
			c.faults.Add(m.table.place(m.table.headerRow, m.table.byField[bare]), "has no unit, though the orders have; give %s, such as %[1]s %s", dimension(d).flag(), c.plan[d])
		}
	}
}

// listed reads the items of a list, with what its item master adds, if it has one.
func (c *converter) listed(list *List, t *table, rows []row) {
	m := c.options.ItemMaster
	if m == nil {
		c.items(list, t, rows)
		return
	}
	for _, col := range t.columns {
		col.ticked = false // an empty cell leaves the matter to the master
	}
	var excluded exclusions
	c.rowItems(list, t, rows, &excluded)
	t.tallies = slices.DeleteFunc(t.tallies, func(n tally) bool {
		return strings.HasPrefix(n.what, "no weight") || strings.HasSuffix(n.what, "sets no rule")
	})
	j := &join{converter: c, master: m, list: list, excluded: &excluded}
	next := 0
	for i, number := range list.items.rows {
		for rows[next].number != number {
			next++
		}
		j.complete(entry{c, t, rows[next]}, i)
	}
	excluded.apply(list)
	c.checkReading(list, t, rows)
}

// join completes the items of one list from an item master.
type join struct {
	*converter
	master   *ItemMaster
	list     *List
	excluded *exclusions
}

func (j *join) warn(text string) {
	if len(j.list.Warnings) < maxSkipped && !slices.Contains(j.list.Warnings, text) {
		j.list.Warnings = append(j.list.Warnings, text)
	}
}

func (j *join) complete(line entry, at int) {
	item := &j.list.Problem.Items[at]
	id := line.row.cell(line.table.byField[fieldID])
	sized := item.Length.IsSet() && item.Width.IsSet() && item.Height.IsSet()
	if id.text == "" {
		if !sized {
			line.fail(fieldID, "is empty, so %s cannot give the sizes", j.master.table.source)
		}
		return
	}
	rows, err := j.master.find(id)
	if sized && errors.Is(err, errUnknownItem) {
		j.warn(fmt.Sprintf("%s: %q is not in %s, so it has only the weight and the rules of this row",
			line.table.place(line.row.number, line.table.byField[fieldID]), clip(id.text), j.master.table.source))
		return
	}
	if err != nil {
		line.fail(fieldID, "the item %q %v", clip(id.text), err)
		return
	}
	found, ok := j.read(line, rows[0], item)
	for _, other := range rows[1:] {
		if !ok || slices.Equal(other.cells, rows[0].cells) {
			continue
		}
		var again masterItem
		if again, ok = j.read(line, other, item); ok && !reflect.DeepEqual(found, again) {
			line.fail(fieldID, "the item %q is in rows %d and %d of %s with different figures; remove one of them", clip(id.text), rows[0].number, other.number, j.master.table.source)
			return
		}
	}
	if !ok {
		return
	}
	if !item.Weight.IsSet() && !found.Weight.IsSet() && j.master.table.byField[fieldWeight] != nil {
		j.warn(fmt.Sprintf("%s: the item %q has no weight, which is taken as 0", j.master.table.place(rows[0].number, j.master.table.byField[fieldWeight]), clip(id.text)))
	}
	fillIn(item, found.Item)
	j.excluded.addFromMaster(at, id.text, found.incompatible)
}

// masterItem is what a row of the master adds to a line of an order.
type masterItem struct {
	model.Item
	incompatible string
}

// read converts a row of the master, but for the cells that the order's own line replaces. Its faults become the line's.
func (j *join) read(line entry, r row, own *model.Item) (found masterItem, ok bool) {
	t := *j.master.table // a copy, since reading keeps tallies
	t.tallies, t.skipped, t.remarks = nil, nil, nil
	r.cells, r.ordered = slices.Clone(r.cells), own.Quantity
	whole := true
	for f, col := range t.byField {
		replaced := line.row.cell(line.table.byField[f]).text
		describesRow := slices.Contains([]field{fieldID, fieldQuantity, fieldLengthUnit, fieldWeightUnit}, field(f))
		if col != nil && col.index < len(r.cells) && !describesRow && strings.Trim(replaced, "-–—?") != "" && !says(replaced, "nothing") {
			r.cells[col.index], whole = cell{}, false
		}
	}
	c := j.master.base.fork()
	c.plan, c.stated, c.options.Objective = j.plan, j.stated, j.options.Objective
	list := &List{Problem: &model.Problem{}}
	var excluded exclusions
	c.rowItems(list, &t, []row{r}, &excluded)
	if len(list.Problem.Items) > 0 {
		found.Item = list.Problem.Items[0]
	}
	if len(excluded.cells) > 0 {
		found.incompatible = excluded.cells[0].text
	}
	found.ID, found.Quantity = "", nil
	given := [3]bool{own.Length.IsSet() || found.Length.IsSet(), own.Width.IsSet() || found.Width.IsSet(), own.Height.IsSet() || found.Height.IsSet()}
	if axis := slices.Index(given[:], false); axis >= 0 && c.faults.Err() == nil {
		c.fault(&t, r, t.byField[sideFields[axis]], "the %s is missing", sideFields[axis])
	}
	if whole && found.Length.IsSet() && found.Width.IsSet() && found.Height.IsSet() {
		c.checkReading(list, &t, []row{r})
	}
	for _, fault := range c.faults.Faults {
		line.fail(fieldID, "the item %q cannot be read: %s", clip(j.master.id(r)), inMasterFlags(fault.String()))
	}
	for _, warning := range list.Warnings {
		j.warn(inMasterFlags(warning))
	}
	return found, c.faults.Err() == nil
}

// fillIn gives an item each figure and rule of the master that it does not state itself.
func fillIn(item *model.Item, master model.Item) {
	if item.Rotation != "" || item.Orientations != nil {
		master.Rotation, master.Orientations = "", nil
	}
	for _, tag := range master.Tags {
		addTag(item, tag)
	}
	master.Tags = nil
	own, usual := reflect.ValueOf(item).Elem(), reflect.ValueOf(master)
	for i := range own.NumField() {
		if own.Field(i).IsZero() {
			own.Field(i).Set(usual.Field(i))
		}
	}
}

// addFromMaster notes the name of an item, and what its row in the master keeps it apart from.
func (x *exclusions) addFromMaster(item int, id, incompatible string) {
	if x.byName == nil {
		x.byName = map[string][]int{}
	}
	if name := fold(id); name != "" && !slices.Contains(x.byName[name], item) {
		x.byName[name] = append(x.byName[name], item)
	}
	if incompatible != "" {
		x.cells = append(x.cells, exclusion{item: item, text: incompatible, fromMaster: true})
	}
}
