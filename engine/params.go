package engine

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cubage/cubage/engine/model"
)

// ParamType is the type of a parameter.
type ParamType string

// The types of parameters.
const (
	ParamInt    ParamType = "int"
	ParamFloat  ParamType = "float"
	ParamBool   ParamType = "bool"
	ParamString ParamType = "string"
)

// Param declares a parameter of an algorithm.
type Param struct {
	Name    string    `json:"name"`              // its name, in lower snake_case
	Type    ParamType `json:"type"`              // the type of its value
	Doc     string    `json:"doc"`               // what it does
	Default string    `json:"default,omitempty"` // its value if none is given; unset if the algorithm chooses one from the instance
	Min     *float64  `json:"min,omitempty"`     // the least value allowed
	Max     *float64  `json:"max,omitempty"`     // the greatest value allowed
	Choices []string  `json:"choices,omitempty"` // the values allowed, if they are few
}

// Params holds parameter values as text. The getters return the zero value for
// a parameter that was not given and has no default.
type Params map[string]string

// Int returns a ParamInt parameter.
func (p Params) Int(name string) int {
	n, _ := strconv.Atoi(p[name])
	return n
}

// Float returns a ParamFloat parameter.
func (p Params) Float(name string) float64 {
	f, _ := strconv.ParseFloat(p[name], 64)
	return f
}

// Bool returns a ParamBool parameter.
func (p Params) Bool(name string) bool {
	b, _ := strconv.ParseBool(p[name])
	return b
}

// Resolve checks the given values against the declared parameters and adds the
// defaults. Errors are of type *model.InputError.
func (info *Info) Resolve(given Params) (Params, error) {
	params := Params{}
	var names []string
	for _, p := range info.Params {
		names = append(names, p.Name)
		if p.Default != "" {
			params[p.Name] = p.Default
		}
	}
	maps.Copy(params, given)
	var faults model.InputError
	for _, name := range slices.Sorted(maps.Keys(params)) {
		path := "parameter " + info.Name + "." + name
		switch i := slices.Index(names, name); {
		case len(names) == 0:
			faults.Add(path, "%s has no parameters", info.Name)
		case i < 0:
			faults.Add(path, "unknown; %s takes %s", info.Name, strings.Join(names, ", "))
		default:
			if err := info.Params[i].check(params[name]); err != nil {
				faults.Add(path, "%v", err)
			}
		}
	}
	return params, faults.Err()
}

func (p *Param) check(text string) error {
	if len(p.Choices) > 0 && !slices.Contains(p.Choices, text) {
		return fmt.Errorf("%q is not one of %s", text, strings.Join(p.Choices, ", "))
	}
	switch p.Type {
	case ParamString:
		return nil
	case ParamBool:
		if _, err := strconv.ParseBool(text); err != nil {
			return fmt.Errorf("%q is not true or false", text)
		}
		return nil
	case ParamInt:
		if _, err := strconv.Atoi(text); err != nil {
			return fmt.Errorf("%q is not a whole number", text)
		}
	case ParamFloat:
	default:
		return fmt.Errorf("is declared with the unknown type %q", p.Type)
	}
	switch f, err := strconv.ParseFloat(text, 64); {
	case err != nil || math.IsNaN(f) || math.IsInf(f, 0):
		return fmt.Errorf("%q is not a number", text)
	case p.Min != nil && f < *p.Min:
		return fmt.Errorf("%s is below the minimum, %v", text, *p.Min)
	case p.Max != nil && f > *p.Max:
		return fmt.Errorf("%s is above the maximum, %v", text, *p.Max)
	}
	return nil
}
