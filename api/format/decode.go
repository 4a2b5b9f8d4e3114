package format

import (
	"fmt"
	"math"
	"reflect"
	"strconv"
	"strings"
	"sync"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/suggest"
)

// decoder fills the model's structs from tokens, by their json tags. Unlike
// encoding/json it goes on after a fault, and knows where each one is.
// Its methods return an error only when nothing more can be read.
type decoder struct {
	doc     *Document
	src     source
	strict  bool // an unknown field is a fault
	path    []step
	faults  model.InputError
	entries int // objects in lists so far

	// The entries of a long list all have one type, whose fields are looked up once.
	lastType   reflect.Type
	lastFields *fields
}

// step leads to a field, or to an entry of a list if index is not negative.
type step struct {
	field string
	index int
}

const decimalPoint = "write decimals with a point, and no thousands separator"

func (d *decoder) pathText() string {
	var b strings.Builder
	for _, s := range d.path {
		if s.index >= 0 {
			b.WriteString("[" + strconv.Itoa(s.index) + "]")
		} else {
			b.WriteString("." + strings.Trim(strconv.Quote(clip(s.field)), `"`))
		}
	}
	return strings.TrimPrefix(b.String(), ".")
}

// fault takes its message as a function, since past the limit on faults it only counts them.
func (d *decoder) fault(at position, message func() string) {
	if d.faults.More > 0 {
		d.faults.More++
		return
	}
	d.faults.Add(strings.TrimSuffix(d.doc.place(at)+": "+d.pathText(), ": "), "%s", message())
}

func (d *decoder) faultf(at position, format string, args ...any) {
	d.fault(at, func() string { return fmt.Sprintf(format, args...) })
}

func (d *decoder) document(to reflect.Value) (err error) {
	if d.src, err = d.doc.source(); err != nil {
		return err
	}
	if d.doc.kind != YAML && len(d.doc.data) >= longText {
		ahead := newReadAhead(d.src)
		defer ahead.stop()
		d.src = ahead
	}
	first, err := d.src.next()
	switch {
	case err != nil:
		return err
	case first.kind == beginList:
		return stopAt(first.at, `expected one object with "containers" and "items", not a list; for several problems use JSON Lines`)
	case first.kind != beginObject:
		return stopAt(first.at, `expected a JSON or YAML object with fields such as "containers", not %s`, first)
	}
	if err := d.object(to); err != nil {
		return err
	}
	return d.src.finish()
}

// members calls visit for each field of the object that has just begun.
func (d *decoder) members(visit func(name, value token) error) error {
	for {
		name, err := d.src.next()
		if err != nil || name.kind == end {
			return err
		}
		if name.kind == beginObject || name.kind == beginList {
			return stopAt(name.at, "expected the name of a field, not %s", name)
		}
		value, err := d.src.next()
		if err != nil {
			return err
		}
		d.path = append(d.path, step{name.text, -1})
		if err := visit(name, value); err != nil {
			return err
		}
		d.path = d.path[:len(d.path)-1]
	}
}

// elements calls visit for each entry of the list that has just begun.
func (d *decoder) elements(visit func(first token) error) error {
	for index := 0; ; index++ {
		first, err := d.src.next()
		if err != nil || first.kind == end {
			return err
		}
		if index == model.MaxPieces {
			return stopAt(first.at, "%s: the list is past the limit of 2,000,000 entries", d.pathText())
		}
		if index%1024 == 1023 && d.doc.limits.err() != nil {
			return d.doc.limits.err()
		}
		d.path = append(d.path, step{index: index})
		if err := visit(first); err != nil {
			return err
		}
		d.path = d.path[:len(d.path)-1]
	}
}

// skip passes the value that starts with t.
func (d *decoder) skip(t token) (err error) {
	for depth := 0; err == nil; t, err = d.src.next() {
		depth += t.nesting()
		if depth == 0 {
			break
		}
	}
	return err
}

func (d *decoder) mismatch(t token, want string) error {
	hint := ""
	if t.kind == quoted && strings.HasSuffix(want, "number") {
		if _, err := model.ParseDecimal(t.text); err == nil {
			hint = "; remove the quotes"
		}
	}
	d.faultf(t.at, "expected %s, not %s%s", want, t, hint)
	return d.skip(t)
}

var (
	decimalType   = reflect.TypeFor[model.Decimal]()
	containerType = reflect.TypeFor[model.Container]()
	palletType    = reflect.TypeFor[model.Pallet]()
	itemType      = reflect.TypeFor[model.Item]()
)

// value decodes the value that starts with t. Null stands for a field left out.
func (d *decoder) value(to reflect.Value, t token) error {
	if t.kind == null {
		return nil
	}
	switch kind := to.Kind(); {
	case kind == reflect.Pointer:
		to.Set(reflect.New(to.Type().Elem()))
		return d.value(to.Elem(), t)
	case kind == reflect.String:
		if t.kind != quoted && t.kind != plain && t.kind != number {
			return d.mismatch(t, "text")
		}
		to.SetString(t.text)
		return nil
	case kind == reflect.Bool:
		return d.boolean(to, t)
	case kind == reflect.Slice:
		return d.list(to, t)
	case kind != reflect.Map && kind != reflect.Struct, to.Type() == decimalType:
		return d.number(to, t)
	case t.kind != beginObject:
		return d.mismatch(t, "an object")
	case kind == reflect.Map:
		return d.mapping(to)
	}
	return d.object(to)
}

func (d *decoder) boolean(to reflect.Value, t token) error {
	if t.kind == boolean || t.kind == plain {
		switch strings.ToLower(t.text) {
		case "true", "yes", "on":
			to.SetBool(true)
			return nil
		case "false", "no", "off":
			return nil
		}
	}
	return d.mismatch(t, "true or false")
}

func (d *decoder) number(to reflect.Value, t token) error {
	if t.kind != number && t.kind != plain {
		return d.mismatch(t, "a number")
	}
	n, err := model.ParseDecimal(t.text)
	switch {
	case err != nil && strings.Contains(t.text, ","):
		d.faultf(t.at, "%s is not a number; %s", t, decimalPoint)
	case err != nil:
		d.faultf(t.at, "%v", err)
	case to.Kind() == reflect.Struct:
		*to.Addr().Interface().(*model.Decimal) = n
	case to.CanFloat() && !math.IsInf(n.Float64(), 0):
		to.SetFloat(n.Float64())
	case n.Decimals() > 0:
		d.faultf(t.at, "%s is not a whole number", clip(t.text))
	default:
		if whole, ok := n.Scaled(0); ok && !to.OverflowInt(whole) {
			to.SetInt(whole)
		} else if d.path[len(d.path)-1].field == "quantity" && n.Sign() > 0 {
			d.faultf(t.at, "%s is past the limit of 2,000,000 pieces", clip(t.text))
		} else {
			d.faultf(t.at, "%s is out of range", clip(t.text))
		}
	}
	return nil
}

func (d *decoder) list(to reflect.Value, t token) error {
	if t.kind != beginList {
		return d.mismatch(t, "a list")
	}
	to.Set(reflect.MakeSlice(to.Type(), 0, 0))
	element := to.Type().Elem()
	return d.elements(func(first token) error {
		if first.kind == null {
			d.faultf(first.at, "the entry is empty")
		}
		n := to.Len()
		room := model.MaxPieces - n
		if element.Kind() == reflect.Struct {
			room = min(room, mostEntries(d.doc.data)-d.entries)
			d.entries++
		}
		switch {
		case room <= 0:
			return stopAt(first.at, "the lists are past the limit of %d entries for a text of this size; are the entries empty?", mostEntries(d.doc.data))
		case element == containerType && n == model.MaxContainerTypes:
			return stopAt(first.at, "containers: the list is past the limit of 10,000 container types")
		case element == palletType && n == model.MaxContainerTypes:
			return stopAt(first.at, "pallets: the list is far past the limit of 100 pallet types")
		case n == to.Cap() && n >= 4096 && element == itemType && first.at.end > 0:
			// Items fill the rest of a long text, so their number can be foreseen, which spares copying them.
			expected := int(int64(n) * int64(len(d.doc.data)) / int64(first.at.end))
			to.Grow(min(max(n/4, expected-n+expected/16), room))
		case n == to.Cap():
			to.Grow(max(1, min(n, room))) // append's smaller steps copy a long list five times over
		}
		to.SetLen(n + 1)
		return d.value(to.Index(n), first)
	})
}

func (d *decoder) mapping(to reflect.Value) error {
	to.Set(reflect.MakeMap(to.Type()))
	return d.members(func(name, value token) error {
		entry := reflect.New(to.Type().Elem()).Elem()
		err := d.value(entry, value)
		to.SetMapIndex(reflect.ValueOf(name.text), entry)
		return err
	})
}

func (d *decoder) object(to reflect.Value) error {
	if to.Type() != d.lastType {
		d.lastType, d.lastFields = to.Type(), fieldsOf(to.Type())
	}
	fields := d.lastFields
	var seen uint64
	return d.members(func(name, value token) error {
		f, known := fields.byName[name.text]
		switch {
		case known && seen&f.bit == 0:
			seen |= f.bit
			return d.value(to.FieldByIndex(f.index), value)
		case known:
			d.faultf(name.at, "the field is given twice")
		case name.text == "$schema" && len(d.path) == 1: // it tells an editor where the file's schema is
		case d.strict:
			d.fault(name.at, func() string { return "unknown field; " + fields.hint(name.text) })
		}
		return d.skip(value)
	})
}

type fields struct {
	names  []string
	byName map[string]field
}

type field struct {
	index []int
	bit   uint64
}

var fieldCache sync.Map // reflect.Type to *fields

func fieldsOf(t reflect.Type) *fields {
	if cached, ok := fieldCache.Load(t); ok {
		return cached.(*fields)
	}
	all := &fields{byName: map[string]field{}}
	for _, f := range reflect.VisibleFields(t) {
		if name, _, _ := strings.Cut(f.Tag.Get("json"), ","); name != "" {
			all.byName[name] = field{f.Index, 1 << len(all.names)}
			all.names = append(all.names, name)
		}
	}
	fieldCache.Store(t, all)
	return all
}

// synonyms are what other packers, and people, call our fields.
var synonyms = map[string]string{
	"qty": "quantity", "count": "quantity", "copies": "quantity", "amount": "quantity", "stock": "quantity",
	"name": "id", "sku": "id", "label": "id", "l": "length", "depth": "length", "w": "width", "h": "height",
	"mass": "weight", "payload": "max_weight", "capacity": "max_weight", "price": "cost", "profit": "value",
	"bins": "containers", "boxes": "items", "rotate": "rotation",
	"fragile": "fragility", "layers": "max_layers", "max_stack": "max_layers", "max_tiers": "max_layers", "bottom_only": "floor_only", "on_floor": "floor_only",
	"opening": "door", "door_opening": "door", "empty_weight": "tare", "tare_weight": "tare", "center_of_gravity": "balance", "centre_of_gravity": "balance", "cog": "balance",
	"axle_loads": "axles", "wheel_arches": "obstacles", "kingpin": "front", "limit": "max", "max_weight": "max", "max_load": "max", "tare": "empty",
	"position": "x", "steering": "steer", "driving": "drive", "stability": "stable", "preferences": "prefer", "preference": "prefer",
}

// nested shows how to write the fields that people put one level too high.
var nested = map[string]string{
	"door_width": `"door": {"width": ...}`, "door_height": `"door": {"height": ...}`,
	"front_axle": `"axles": {"front": ...}`, "rear_axle": `"axles": {"rear": ...}`, "tractor": `"axles": {"tractor": ...}`,
}

func (f *fields) has(name string) bool { return f.byName[name].bit != 0 }

func (f *fields) hint(name string) string {
	lower := strings.ToLower(name)
	if synonym := synonyms[lower]; f.has(synonym) {
		name = synonym
	}
	if _, err := strconv.Atoi(name); err == nil {
		return decimalPoint // YAML reads {length: 20,5} as two fields
	}
	isContainer, rules := f == fieldsOf(reflect.TypeFor[model.Container]()), fieldsOf(reflect.TypeFor[model.Rules]())
	switch {
	case f.has(name):
	case rules.has(name):
		return `it belongs under "rules"`
	case name == "profile":
		return `it belongs at the top, beside "items"`
	case isContainer && nested[lower] != "":
		return "write it as " + nested[lower]
	case isContainer && lower == "preset":
		return "a file gives the sides; --container takes a preset"
	case f == rules && fieldsOf(reflect.TypeFor[model.Item]()).has(name):
		return "it belongs to an item"
	case f == rules && fieldsOf(reflect.TypeFor[model.Container]()).has(name):
		return "it belongs to a container"
	}
	return suggest.Hint(name, f.names)
}
