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
	n, fits := d.Scaled(0)
	switch {
	case fits:
		to.SetInt(n)
	case d.Rat().IsInt():
		faults.Add(path, "%.40q is too large", text)
	default:
		faults.Add(path, "%.40q is not a whole number", text)
	}
}

// eachFigure calls visit with every pair of decimals that stand at the same place in a and b, which
// point to values of one type. It passes over lists, and over what either of the two leaves out.
func eachFigure(a, b any, visit func(a, b *model.Decimal)) {
	x, y := reflect.ValueOf(a), reflect.ValueOf(b)
	if x.IsNil() || y.IsNil() {
		return
	}
	if figure, ok := a.(*model.Decimal); ok {
		visit(figure, b.(*model.Decimal))
		return
	}
	x, y = x.Elem(), y.Elem()
	switch x.Kind() {
	case reflect.Pointer:
		eachFigure(x.Interface(), y.Interface(), visit)
	case reflect.Struct:
		for i := range x.NumField() {
			eachFigure(x.Field(i).Addr().Interface(), y.Field(i).Addr().Interface(), visit)
		}
	}
}
