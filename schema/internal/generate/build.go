package main

import (
	"cmp"
	"errors"
	"fmt"
	"go/ast"
	"slices"
	"strconv"
	"strings"

	"github.com/google/jsonschema-go/jsonschema"
)

const definitionsPath = "#/$defs/"

type definitions = map[string]*jsonschema.Schema

// builder makes a definition of each struct and enumeration that it reaches.
type builder struct {
	source
	definitions definitions
	origins     map[string]string // the Go type of each definition
	errs        []error
}

func reference(name string) *jsonschema.Schema {
	return &jsonschema.Schema{Ref: definitionsPath + name}
}

func (b *builder) fail(err error) *jsonschema.Schema {
	b.errs = append(b.errs, err)
	return &jsonschema.Schema{}
}

func (b *builder) err() error { return errors.Join(b.errs...) }

// named returns the schema of the type with this id, which for most is a reference.
func (b *builder) named(id string) *jsonschema.Schema {
	if schema := writtenAs(id); schema != nil {
		return schema
	}
	t, err := b.lookUp(id)
	if err != nil {
		return b.fail(err)
	}
	name := nameOf(t)
	if origin, ok := b.origins[name]; ok {
		if origin != id {
			return b.fail(fmt.Errorf("%s and %s are both named %s; rename one in the table of names", origin, id, name))
		}
		return reference(name)
	}
	if _, ok := t.definition.(*ast.StructType); ok {
		b.origins[name] = id
		b.definitions[name] = b.object(t)
		return reference(name)
	}
	if schema := enumeration(t); schema != nil {
		b.origins[name], b.definitions[name] = id, schema
		return reference(name)
	}
	return b.schemaOf(t, t.definition)
}

// schemaOf returns the schema of a type that is written in the declaration of t.
func (b *builder) schemaOf(t *goType, definition ast.Expr) *jsonschema.Schema {
	switch d := definition.(type) {
	case *ast.StarExpr:
		return b.schemaOf(t, d.X)
	case *ast.MapType:
		return &jsonschema.Schema{Type: "object", AdditionalProperties: b.schemaOf(t, d.Value)}
	case *ast.ArrayType:
		if fmt.Sprint(d.Elt) == "byte" {
			return &jsonschema.Schema{Type: "string", ContentEncoding: "base64"}
		}
		list := &jsonschema.Schema{Type: "array", Items: b.schemaOf(t, d.Elt)}
		if length, ok := d.Len.(*ast.BasicLit); ok {
			n, _ := strconv.Atoi(length.Value)
			list.MinItems, list.MaxItems = &n, &n
		}
		return list
	case *ast.Ident:
		switch d.Name {
		case "string":
			return &jsonschema.Schema{Type: "string"}
		case "bool":
			return &jsonschema.Schema{Type: "boolean"}
		case "int":
			return &jsonschema.Schema{Type: "integer"}
		case "int32", "int64":
			return &jsonschema.Schema{Type: "integer", Format: d.Name}
		case "float64":
			return &jsonschema.Schema{Type: "number", Format: "double"}
		}
	}
	id := t.idOf(definition)
	return b.named(cmp.Or(typeArguments[id], id))
}

func (b *builder) object(t *goType) *jsonschema.Schema {
	fields, err := b.fields(t)
	if err != nil {
		return b.fail(err)
	}
	object := &jsonschema.Schema{Type: "object", Description: describe(t.comment, t.name, t.pkg, fields), Properties: definitions{}}
	for _, f := range fields {
		property := b.schemaOf(f.owner, f.definition)
		property.Description = cmp.Or(describe(f.comment, f.name, f.owner.pkg, fields), b.twinDescription(f))
		object.Properties[f.key] = property
		object.PropertyOrder = append(object.PropertyOrder, f.key)
		if !f.omittedWhenUnused {
			object.Required = append(object.Required, f.key)
		}
	}
	return object
}

// twinDescription serves the workspace's copies of the model's types, whose fields mean what the model's do.
func (b *builder) twinDescription(f goField) string {
	if f.owner.folder != workspaceFolder {
		return ""
	}
	twin := b.definitions[cmp.Or(twins[f.owner.name], f.owner.name)]
	if twin == nil || twin.Properties[f.key] == nil {
		return ""
	}
	return twin.Properties[f.key].Description
}

// enumeration returns nil for a type that has no string constants.
func enumeration(t *goType) *jsonschema.Schema {
	schema := &jsonschema.Schema{Type: "string"}
	var meanings []string
	for _, c := range t.pkg.constants {
		if c.typeName != t.name {
			continue
		}
		schema.Enum = append(schema.Enum, c.value)
		if c.comment != "" {
			meanings = append(meanings, "- `"+c.value+"`: "+describe(strings.TrimPrefix(c.comment, c.name+" "), c.name, t.pkg, nil))
		}
	}
	if schema.Enum == nil {
		return nil
	}
	schema.Description = strings.TrimSpace(describe(t.comment, t.name, t.pkg, nil) + "\n\n" + strings.Join(meanings, "\n"))
	return schema
}

// reachable returns the named definitions, and all that they refer to.
func reachable(all definitions, names ...string) definitions {
	found := definitions{}
	var visit func(*jsonschema.Schema)
	visit = func(s *jsonschema.Schema) {
		if s == nil {
			return
		}
		if name, ok := strings.CutPrefix(s.Ref, definitionsPath); ok && found[name] == nil {
			found[name] = all[name]
			visit(all[name])
		}
		for _, property := range s.Properties {
			visit(property)
		}
		for _, inner := range slices.Concat(s.AnyOf, []*jsonschema.Schema{s.Items, s.AdditionalProperties}) {
			visit(inner)
		}
	}
	for _, name := range names {
		visit(reference(name))
	}
	return found
}
