package override

import (
	"cmp"
	"encoding/csv"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/cubage/cubage/engine/model"
)

// Shipping is the shipping rules that a user chose beside the file. Zero values leave the file's own.
type Shipping struct {
	WholeGroups *bool
	// Apart and Fillers name items by id, by tag, or by a pattern for ids in which * is any text.
	Apart   [][]string
	Fillers []string

	MaxFill, MaxSideSum, MaxLengthAndGirth model.Decimal
}

// ParsePair reads two names to keep apart, as in food,toxic. Its error quotes the text.
func ParsePair(text string) ([]string, error) {
	pair, err := csv.NewReader(strings.NewReader(text)).Read()
	for i := range pair {
		pair[i] = strings.TrimSpace(pair[i])
	}
	if err != nil || len(pair) != 2 || slices.Contains(pair, "") || strings.EqualFold(pair[0], pair[1]) {
		return nil, fmt.Errorf(`%q is not two different names with a comma between, such as food,toxic; put a name that has a comma in "quotes"`, text)
	}
	return pair, nil
}

// ApplyDefaults is ApplyShipping for one order of many. What the order states stands, and a
// rule that does not concern it is passed over in silence. rules has the pairs, whole groups and size limits.
func (d *Draft) ApplyDefaults(rules *model.Rules, maxFill model.Decimal) error {
	s := Shipping{MaxFill: maxFill}
	if rules.WholeGroups && slices.ContainsFunc(d.Items, func(it model.Item) bool { return it.Group != "" }) {
		s.WholeGroups = new(true)
	}
	if d.Objective == model.BoundingBox {
		s.MaxSideSum, s.MaxLengthAndGirth = cmp.Or(d.Rules.MaxSideSum, rules.MaxSideSum), cmp.Or(d.Rules.MaxLengthAndGirth, rules.MaxLengthAndGirth)
	}
	if rules.Apart != nil {
		s.Apart = slices.DeleteFunc(slices.Clone(*rules.Apart), func(pair []string) bool { return !d.tagWith(pair[0]) || !d.tagWith(pair[1]) })
	}
	return d.ApplyShipping(&s)
}

// ApplyShipping changes the draft, whose containers must be settled. It warns of what is stated but has no effect.
func (d *Draft) ApplyShipping(s *Shipping) error {
	if s.WholeGroups != nil {
		d.Rules.WholeGroups = *s.WholeGroups
	}
	if s.MaxSideSum.IsSet() {
		d.Rules.MaxSideSum = s.MaxSideSum
	}
	if s.MaxLengthAndGirth.IsSet() {
		d.Rules.MaxLengthAndGirth = s.MaxLengthAndGirth
	}
	if s.MaxFill.IsSet() {
		d.limitFill(s.MaxFill)
	}
	d.keepApart(s.Apart)
	if d.Rules.WholeGroups && !slices.ContainsFunc(d.Items, func(it model.Item) bool { return it.Group != "" }) {
		d.warn("whole groups are asked for, but no item has a group; in a spreadsheet, name its column with --column group=HEADER")
	}
	if d.Rules.Apart == nil && s.Apart == nil && slices.ContainsFunc(d.Items, func(it model.Item) bool { return slices.Contains(it.Tags, "dangerous") }) {
		d.warn("there are dangerous goods, but nothing is kept apart from them; say what must be, as in --apart 'dangerous,FOOD*'")
	}
	return d.markFillers(s.Fillers)
}

// limitFill sets the limit on the containers that have none of their own.
func (d *Draft) limitFill(share model.Decimal) {
	if len(d.Containers) == 0 && d.Objective == model.BoundingBox {
		d.Containers = []model.Container{{}}
	}
	for i := range d.Containers {
		if c := &d.Containers[i]; !c.MaxFill.IsSet() {
			c.MaxFill = share
		}
	}
}

// matcher returns a test of whether an item goes by a name. A spreadsheet adds the row to a name that repeats.
func matcher(name string) func(*model.Item) bool {
	id := regexp.MustCompile(`(?is)^` + strings.ReplaceAll(regexp.QuoteMeta(strings.ToValidUTF8(name, "")), `\*`, ".*") + `( \(row \d+\))*$`)
	return func(it *model.Item) bool {
		return id.MatchString(it.ID) || slices.ContainsFunc(it.Tags, func(tag string) bool { return strings.EqualFold(tag, name) })
	}
}

// keepApart adds the pairs that some items go by to the problem's.
func (d *Draft) keepApart(pairs [][]string) {
	found := map[string]bool{}
	isMissing := func(name string) bool {
		if _, seen := found[name]; !seen {
			found[name] = d.tagWith(name)
		}
		return !found[name]
	}
	all := slices.Clip(*cmp.Or(d.Rules.Apart, &[][]string{}))
	for _, pair := range pairs {
		if missing := slices.IndexFunc(pair, isMissing); missing >= 0 {
			d.warn("--apart: no item has the id or tag %q, so nothing is kept apart from %q", pair[missing], pair[1-missing])
			continue
		}
		all = append(all, pair)
		d.Rules.Apart = &all
	}
}

// tagWith gives a name as a tag to the items that go by it, and reports whether there are any.
func (d *Draft) tagWith(name string) (found bool) {
	matches := matcher(name)
	for i := range d.Items {
		it := &d.Items[i]
		if it.ID == "" && strconv.Itoa(i+1) == name || it.ID == name || slices.Contains(it.Tags, name) {
			found = true
		} else if matches(it) {
			it.Tags, found = append(slices.Clip(it.Tags), name), true
		}
	}
	return found
}

// markFillers lets the named items stay out, and makes every other piece due. An item's own min_quantity stands.
func (d *Draft) markFillers(names []string) error {
	if len(names) == 0 {
		return nil
	}
	if d.Objective == model.Strip || d.Objective == model.BoundingBox {
		return model.Invalid("--filler", "applies to the objectives bins and knapsack only, not to %s", d.Objective)
	}
	filler := make([]bool, len(d.Items))
	for _, name := range names {
		matches, found := matcher(name), false
		for i := range d.Items {
			if matches(&d.Items[i]) {
				filler[i], found = true, true
			}
		}
		if !found {
			d.warn("--filler: no item has the id or tag %q", name)
		}
	}
	for i := range d.Items {
		switch it := &d.Items[i]; {
		case it.MinQuantity != nil:
		case filler[i]:
			it.MinQuantity = new(0)
		case it.Quantity != nil:
			it.MinQuantity = new(*it.Quantity)
		default:
			it.MinQuantity = new(1)
		}
	}
	return nil
}
