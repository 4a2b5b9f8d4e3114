package sheet

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/cubage/cubage/engine/model"
)

// maxLabel is the longest group or tag that a problem may have, in bytes, less room for a prefix.
const maxLabel = 900

// shipping reads what an item travels with, and how many of its pieces must go.
func (e entry) shipping(optional *optionalReader, item *model.Item) {
	item.Group = readAdded(optional, e, fieldGroup, entry.label)
	item.Tags = append(readAdded(optional, e, fieldTags, entry.labels), readAdded(optional, e, fieldHazardClass, entry.hazardTags)...)
	item.MaxPerContainer = readAdded(optional, e, fieldMaxPerContainer, entry.countLimit)
	item.MinQuantity = readAdded(optional, e, fieldMinQuantity, func(e entry, f field) *int { return e.minQuantity(f, cmp.Or(e.row.ordered, item.Quantity)) })
}

func (e entry) label(f field) string {
	c, ok := e.get(f, false)
	if ok && len(c.text) > maxLabel {
		e.fail(f, "is longer than %d bytes", maxLabel)
	}
	if !ok {
		return ""
	}
	return strings.Clone(c.text)
}

// labels reads a cell that lists names.
func (e entry) labels(f field) []string { return splitNames(e.label(f)) }

func splitNames(text string) (names []string) {
	if says(text, "no") || says(text, "none") {
		return nil
	}
	for name := range strings.FieldsFuncSeq(text, func(r rune) bool { return strings.ContainsRune(",;|\n，；、", r) }) {
		if name = trim(name); name != "" {
			names = append(names, name)
		}
	}
	return names
}

// hazardWords name the classes and divisions of dangerous goods in the UN's scheme, which IMDG, ADR and IATA share.
var hazardWords = map[string]string{
	"1": "explosive", "2.1": "flammable", "2.3": "toxic", "3": "flammable", "4": "flammable", "5": "oxidizing",
	"6.1": "toxic", "6.2": "infectious", "7": "radioactive", "8": "corrosive",
}

var hazardClass = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\b([1-9])(?:[.,]([1-6])[A-S]?)?\b`) })

// hazardTags gives dangerous goods the tag "dangerous", and for each class its number and its word.
// Any other entry than a no is dangerous too, since leaving such goods untagged would be the worse mistake.
func (e entry) hazardTags(f field) []string {
	text := e.label(f)
	if text == "" || says(text, "no") || says(text, "none") || says(text, "harmless") {
		return nil
	}
	tags := []string{"dangerous"}
	if e.table.byField[f].meaning == "hazardous" {
		return tags // in a column of yes and no, 1 is no class
	}
	for _, m := range hazardClass().FindAllStringSubmatch(text, 4) {
		class := strings.TrimSuffix(m[1]+"."+m[2], ".")
		for _, tag := range []string{"class " + m[1], "class " + class, hazardWords[m[1]], hazardWords[class]} {
			if tag != "" && !slices.Contains(tags, tag) {
				tags = append(tags, tag)
			}
		}
	}
	return tags
}

// minQuantity reads a count, or yes for all pieces and no for none.
func (e entry) minQuantity(f field, quantity *int) *int {
	c, ok := e.get(f, false)
	all := 1
	if quantity != nil {
		all = *quantity
	}
	switch objective := e.options.Objective; {
	case !ok:
		return nil
	case objective == model.Strip || objective == model.BoundingBox:
		e.fail(f, "does not apply under the objective %s, which packs every piece", objective)
		return nil
	case !isDigit(c.text[0]) && e.yes(f):
		return &all
	case !isDigit(c.text[0]):
		return new(0)
	}
	least := e.whole(f, false)
	if least != nil && *least > all {
		e.fail(f, "%d is more than the quantity, %d", *least, all)
	}
	return least
}

// exclusions gathers the cells that say what an item must not travel with.
type exclusions struct {
	cells  []exclusion
	byName map[string][]int // the items of each name as the list gives it, folded
}

type exclusion struct {
	item       int
	text       string
	fromMaster bool
}

// add notes the row of the item that is about to be appended.
func (x *exclusions) add(optional *optionalReader, e entry, item int) {
	if e.table.byField[fieldIncompatible] == nil {
		return
	}
	if x.byName == nil {
		x.byName = map[string][]int{}
	}
	if name := fold(e.row.cell(e.table.byField[fieldID]).text); name != "" {
		x.byName[name] = append(x.byName[name], item)
	}
	if text := readAdded(optional, e, fieldIncompatible, entry.label); text != "" {
		x.cells = append(x.cells, exclusion{item: item, text: text})
	}
}

// apply turns the cells into pairs of rules.apart. The items that shun a name share a tag, so there is one pair for each name.
func (x *exclusions) apply(list *List) {
	if x.cells == nil {
		return
	}
	items, t := list.Problem.Items, list.items.table
	for i := range items {
		for _, tag := range items[i].Tags {
			x.byName[fold(tag)] = append(x.byName[fold(tag)], i)
		}
	}
	var pairs [][]string
	spelling := map[string]string{}
	warn := func(c exclusion, format string, args ...any) {
		if len(list.Warnings) < maxSkipped {
			list.Warnings = append(list.Warnings, t.place(list.items.rows[c.item], t.byField[fieldIncompatible])+": "+fmt.Sprintf(format, args...))
		}
	}
	for _, c := range x.cells {
		for _, name := range x.namesIn(c.text) {
			key := fold(name)
			switch named := x.byName[key]; {
			case named == nil && (t.kind == orderList || c.fromMaster):
				continue // another order may have it
			case named == nil:
				warn(c, "no row has the name or tag %q, so nothing is kept apart from it", clip(name))
				continue
			case slices.Contains(named, c.item):
				warn(c, "the item is itself %q, so this was left out", clip(name))
				continue
			case spelling[key] == "":
				spelling[key], pairs = name, append(pairs, []string{"not with " + name, name})
				for _, i := range named {
					addTag(&items[i], name)
				}
			}
			addTag(&items[c.item], "not with "+spelling[key])
		}
	}
	if pairs != nil {
		list.Problem.Rules.Apart = &pairs
	}
}

// namesIn allows for a name with a comma in it, and for a bare hazard class.
func (x *exclusions) namesIn(text string) []string {
	if x.byName[fold(text)] != nil {
		return []string{text}
	}
	names := splitNames(text)
	for i, name := range names {
		if x.byName[fold(name)] == nil && x.byName[fold("class "+name)] != nil {
			names[i] = "class " + name
		}
	}
	return names
}

func addTag(it *model.Item, tag string) {
	if it.ID != tag && !slices.Contains(it.Tags, tag) {
		it.Tags = append(it.Tags, tag)
	}
}
