package workspace

import (
	"fmt"
	"reflect"
	"strconv"
	"strings"

	"github.com/cubage/cubage/engine/model"
)

// mirror copies between one of this package's types and its counterpart in model, in either direction.
// Fields are matched by name, and a Number that cannot be read is a fault at its path.
func mirror(to, from any, path string, faults *model.InputError) {
	copyValue(reflect.ValueOf(to).Elem(), reflect.ValueOf(from), path, faults)
}

func copyValue(to, from reflect.Value, path string, faults *model.InputError) {
	switch {
	case from.IsZero():
	case from.Kind() == reflect.Pointer:
		copySet(to, from.Elem(), path, faults)
	default:
		copySet(to, from, path, faults)
	}
}

// copySet copies a value that is set, even if it is 0 or false.
func copySet(to, from reflect.Value, path string, faults *model.InputError) {
	if to.Kind() == reflect.Pointer {
		to.Set(reflect.New(to.Type().Elem()))
		to = to.Elem()
	}
	switch {
	case to.Type() == from.Type():
		to.Set(from)
	case to.Type() == reflect.TypeFor[Number]():
		to.SetString(fmt.Sprint(from.Interface()))
	case from.Type() == reflect.TypeFor[Number]():
		parseNumber(to, from.String(), path, faults)
	case from.Kind() == reflect.Slice:
		to.Set(reflect.MakeSlice(to.Type(), from.Len(), from.Len()))
		for i := range from.Len() {
			copyValue(to.Index(i), from.Index(i), path+"["+strconv.Itoa(i)+"]", faults)
		}
	default:
		for _, field := range reflect.VisibleFields(from.Type()) {
			if target := to.FieldByName(field.Name); target.IsValid() && !field.Anonymous {
				name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
				copyValue(target, from.FieldByIndex(field.Index), strings.TrimPrefix(path+"."+name, "."), faults)
			}
		}
	}
}

func parseNumber(to reflect.Value, text, path string, faults *model.InputError) {
	d, err := model.ParseDecimal(text)
	if err != nil {
		faults.Add(path, "%.40q is not a number", text)
		return
	}
	if to.Kind() != reflect.Int {
		to.Set(reflect.ValueOf(d))
		return
	}
	n, whole := d.Scaled(0)
	if !whole {
		faults.Add(path, "%.40q is not a whole number", text)
	}
	to.SetInt(n)
}
