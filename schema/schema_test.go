package schema_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/jsonschema-go/jsonschema"
	"go.yaml.in/yaml/v3"

	"github.com/cubage/cubage"
	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/api/sheet"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins"
	"github.com/cubage/cubage/schema"
)

type object = map[string]any

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func load(name string) *jsonschema.Schema {
	var s jsonschema.Schema
	must(0, json.Unmarshal(must(schema.Files.ReadFile(name+".schema.json")), &s))
	return &s
}

// closed refuses fields that are not described, which the published schemas of answers allow.
func closed(s *jsonschema.Schema) *jsonschema.Resolved {
	for _, definition := range append(slices.Collect(maps.Values(s.Defs)), s) {
		if definition.Properties != nil {
			definition.AdditionalProperties = &jsonschema.Schema{Not: &jsonschema.Schema{}}
		}
	}
	return must(s.Resolve(nil))
}

func named(name string) *jsonschema.Schema {
	s := load("cubage")
	s.Ref = "#/$defs/" + name
	return s
}

func parse(data []byte) (value any) {
	must(0, json.Unmarshal(data, &value))
	return value
}

func read(value any) (*model.Problem, error) {
	reader := must(format.NewReader(bytes.NewReader(must(json.Marshal(value))), "problem", format.JSON))
	problem, err := must(reader.Next()).Problem()
	if err != nil {
		return nil, err
	}
	return problem, problem.Validate()
}

// examples returns the problems in the folder examples, as JSON values, by their places.
func examples(t *testing.T) map[string]any {
	all := map[string]any{}
	for _, name := range must(filepath.Glob("../examples/*.*")) {
		var texts [][]byte
		switch data := must(os.ReadFile(name)); filepath.Ext(name) {
		case ".json", ".yaml":
			texts = [][]byte{data}
		case ".jsonl":
			texts = slices.Collect(bytes.Lines(data))
		}
		for i, text := range texts {
			var value object
			if err := yaml.Unmarshal(text, &value); err != nil {
				t.Fatalf("%s: %v", name, err)
			}
			if value["items"] != nil {
				all[fmt.Sprintf("%s:%d", filepath.Base(name), i+1)] = parse(must(json.Marshal(value)))
			}
		}
	}
	if len(all) < 15 {
		t.Fatalf("found only %d examples", len(all))
	}
	return all
}

func TestEveryExampleAndItsSolutionFit(t *testing.T) {
	forEditors, inAPI, solutions := must(load("problem").Resolve(nil)), must(named("Problem").Resolve(nil)), closed(load("solution"))
	for name, example := range examples(t) {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			for _, problems := range []*jsonschema.Resolved{forEditors, inAPI} {
				if err := problems.Validate(example); err != nil {
					t.Error(err)
				}
			}
			solution := must(cubage.Solve(t.Context(), must(read(example)), engine.Options{Effort: 10}))
			var written bytes.Buffer
			must(0, format.WriteSolution(&written, solution, format.JSON))
			if err := solutions.Validate(parse(written.Bytes())); err != nil {
				t.Error(err)
			}
		})
	}
}

func TestEveryAlgorithmAndItsSolutionFit(t *testing.T) {
	algorithms, solutions := closed(named("Algorithm")), closed(named("Solution"))
	for _, algorithm := range plugins.Algorithms() {
		info := algorithm.Info()
		if err := algorithms.Validate(parse(must(json.Marshal(info)))); err != nil {
			t.Errorf("%s: %v", info.Name, err)
		}
		box := object{"length": 10, "width": 10, "height": 10}
		if info.Objectives[0] == model.Strip {
			delete(box, "height")
		}
		problem := must(read(object{
			"objective": info.Objectives[0], "containers": []any{box},
			"items": []any{object{"length": 4, "width": 4, "height": 4, "quantity": 5, "rotation": "none"}},
		}))
		solution, err := cubage.Solve(t.Context(), problem, engine.Options{Algorithm: info.Name, Effort: 10})
		if err != nil {
			t.Errorf("%s: %v", info.Name, err)
			continue
		}
		var written bytes.Buffer
		must(0, format.WriteSolution(&written, solution, format.JSON))
		if err := solutions.Validate(parse(written.Bytes())); err != nil {
			t.Errorf("%s: %v", info.Name, err)
		}
	}
}

func TestASpreadsheetsMappingFits(t *testing.T) {
	mappings := closed(named("Mapping"))
	for _, name := range []string{"packing-list.csv", "packing-list.xlsx"} {
		list := must(sheet.Read(bytes.NewReader(must(os.ReadFile("../examples/"+name))), name, sheet.Options{}))
		if len(list.Mappings) == 0 {
			t.Errorf("%s has no mapping", name)
		}
		for _, mapping := range list.Mappings {
			if err := mappings.Validate(parse(must(json.Marshal(mapping)))); err != nil {
				t.Errorf("%s: %v", name, err)
			}
		}
	}
}

// eachObject visits the objects in a value. Of a list it takes the first entry, as the others are alike.
func eachObject(path string, value any, visit func(path string, o object)) {
	switch value := value.(type) {
	case object:
		visit(path, value)
		for _, key := range slices.Sorted(maps.Keys(value)) {
			eachObject(path+"."+key, value[key], visit)
		}
	case []any:
		if len(value) > 0 {
			eachObject(path+"[0]", value[0], visit)
		}
	}
}

func TestTheSchemaAndTheReaderAgreeOnMissingAndUnknownFields(t *testing.T) {
	problems, all := must(load("problem").Resolve(nil)), examples(t)
	all["rare fields"] = parse([]byte(`{"$schema": "problem.schema.json", "items": [{"length": 1, "width": 1, "height": 1}],
		"containers": [{"length": 9, "width": 9, "height": 9, "outer": {"length": 10, "width": 10, "height": 10},
		"tariff": {"rates": [{"up_to": 5, "price": 1}]}, "door": {"width": 8}, "balance": {"width": 0.4},
		"axles": {"front": {"x": 1}, "rear": {"x": 8}, "tractor": {"wheelbase": 3, "fifth_wheel": 2, "steer": {"max": 9}}}}]}`))
	missing := 0
	for name, example := range all {
		eachObject(name, example, func(path string, o object) {
			o["colour"] = "red"
			if _, err := read(example); err == nil || problems.Validate(example) == nil {
				t.Errorf("%s: an unknown field passes the schema or the reader, which says %v", path, err)
			}
			delete(o, "colour")

			for key, value := range maps.Clone(o) {
				delete(o, key)
				_, readErr := read(example)
				isMissing := readErr != nil && key != "objective" && (strings.Contains(readErr.Error(), "is missing") || strings.Contains(readErr.Error(), "are left out"))
				if err := problems.Validate(example); err != nil && readErr == nil || err == nil && isMissing {
					t.Errorf("%s without %s: the schema says %v, and the reader %v", path, key, err, readErr)
				}
				if isMissing {
					missing++
					o[key] = nil
					if problems.Validate(example) == nil {
						t.Errorf("%s: %s may be null, though it is required", path, key)
					}
				}
				o[key] = value
			}
		})
	}
	if missing < 100 {
		t.Errorf("only %d fields were found to be required", missing)
	}
}

// The generator lists the orientations and the ranges by hand, so this holds them to the reader.
func TestTheSchemaAndTheReaderAgreeOnValues(t *testing.T) {
	s := load("problem")
	problems := must(s.Resolve(nil))
	item := object{"length": 1, "width": 1, "height": 1}
	container, rules := object{"length": 9, "width": 9, "height": 9}, object{}
	problem := object{"objective": "bins", "items": []any{item}, "containers": []any{container}, "rules": rules}
	try := func(o object, key string, value any, exactly bool) {
		before := maps.Clone(o)
		o[key] = value
		_, readErr := read(problem)
		if err := problems.Validate(parse(must(json.Marshal(problem)))); err != nil && readErr == nil || exactly && err == nil && readErr != nil {
			t.Errorf("%s = %v: the schema says %v, and the reader %v", key, value, err, readErr)
		}
		delete(o, key)
		maps.Copy(o, before)
	}
	for name, o := range map[string]object{"Item": item, "Container": container, "Rules": rules} {
		for key, property := range s.Defs[name].Properties {
			if property.Type == "number" || property.Type == "integer" {
				for _, value := range []float64{-1, 0, 0.5, 1, 2} {
					try(o, key, value, false)
				}
			}
		}
	}
	for n := range 27 {
		try(item, "orientations", []string{string([]byte{"lwh"[n/9], "lwh"[n/3%3], "lwh"[n%3]})}, true)
	}
	for _, rotation := range append(s.Defs["Rotation"].Enum, "sideways") {
		try(item, "rotation", rotation, true)
	}
	for _, preference := range append(s.Defs["Preference"].Enum, "high") {
		try(rules, "prefer", []any{preference}, true)
	}
	try(item, "height", 0, true)
	try(rules, "min_support", 75, true)
}
