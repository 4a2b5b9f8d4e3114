package main

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"path"
	"path/filepath"
	"reflect"
	"strconv"
	"strings"
)

const modulePrefix = "github.com/cubage/cubage/"

// source reads the module's packages as they are asked for.
type source struct {
	root     string
	packages map[string]*goPackage // by folder
}

type goPackage struct {
	types     map[string]*goType
	constants []constant
}

// constant is a string constant that has a named type.
type constant struct {
	name, typeName, value, comment string
}

type goType struct {
	folder, name, comment string
	definition            ast.Expr
	file                  *ast.File
	pkg                   *goPackage
}

// id names a type as the tables do, such as engine/model.Item.
func (t *goType) id() string { return t.folder + "." + t.name }

// goField is a field that is written to JSON.
type goField struct {
	owner             *goType // the struct that declares it, which may be an embedded one
	name, key         string
	comment           string
	definition        ast.Expr
	omittedWhenUnused bool
}

func (s *source) lookUp(id string) (*goType, error) {
	folder, name, _ := strings.Cut(id, ".")
	if s.packages[folder] == nil {
		if err := s.read(folder); err != nil {
			return nil, err
		}
	}
	if t := s.packages[folder].types[name]; t != nil {
		return t, nil
	}
	return nil, fmt.Errorf("there is no type %s", id)
}

func (s *source) read(folder string) error {
	names, err := filepath.Glob(filepath.Join(s.root, folder, "*.go"))
	if err != nil {
		return err
	}
	pkg := &goPackage{types: map[string]*goType{}}
	for _, name := range names {
		if strings.HasSuffix(name, "_test.go") {
			continue
		}
		file, err := parser.ParseFile(token.NewFileSet(), name, nil, parser.ParseComments|parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		for _, declaration := range file.Decls {
			if group, ok := declaration.(*ast.GenDecl); ok {
				pkg.add(folder, file, group)
			}
		}
	}
	s.packages[folder] = pkg
	return nil
}

func (p *goPackage) add(folder string, file *ast.File, group *ast.GenDecl) {
	for _, spec := range group.Specs {
		switch spec := spec.(type) {
		case *ast.TypeSpec:
			p.types[spec.Name.Name] = &goType{folder, spec.Name.Name, firstComment(spec.Doc, group.Doc), spec.Type, file, p}
		case *ast.ValueSpec:
			typeName, named := spec.Type.(*ast.Ident)
			if group.Tok != token.CONST || !named || len(spec.Values) != 1 {
				continue
			}
			if literal, ok := spec.Values[0].(*ast.BasicLit); ok && literal.Kind == token.STRING {
				p.constants = append(p.constants, constant{spec.Names[0].Name, typeName.Name, unquote(literal), firstComment(spec.Comment, spec.Doc)})
			}
		}
	}
}

func firstComment(groups ...*ast.CommentGroup) string {
	for _, group := range groups {
		if group != nil {
			return strings.Join(strings.Fields(group.Text()), " ")
		}
	}
	return ""
}

func unquote(literal *ast.BasicLit) string {
	text, _ := strconv.Unquote(literal.Value) // the parser has checked it
	return text
}

// idOf returns the id of the type that a name in t's declaration stands for.
func (t *goType) idOf(name ast.Expr) string {
	selector, ok := name.(*ast.SelectorExpr)
	if !ok {
		return fmt.Sprintf("%s.%s", t.folder, name)
	}
	for _, spec := range t.file.Imports {
		if imported := unquote(spec.Path); path.Base(imported) == fmt.Sprint(selector.X) {
			return strings.TrimPrefix(imported, modulePrefix) + "." + selector.Sel.Name
		}
	}
	return fmt.Sprintf("%s.%s", selector.X, selector.Sel)
}

// fields lists a struct's fields with those of the structs that it embeds.
func (s *source) fields(t *goType) (all []goField, _ error) {
	structure, ok := t.definition.(*ast.StructType)
	if !ok {
		return nil, nil
	}
	for _, f := range structure.Fields.List {
		if len(f.Names) == 0 {
			embedded, err := s.lookUp(t.idOf(f.Type))
			if err != nil {
				return nil, err
			}
			inner, err := s.fields(embedded)
			if err != nil {
				return nil, err
			}
			all = append(all, inner...)
			continue
		}
		if !f.Names[0].IsExported() {
			continue
		}
		if f.Tag == nil {
			return nil, fmt.Errorf("%s.%s has no json tag", t.id(), f.Names[0])
		}
		if key, options, _ := strings.Cut(reflect.StructTag(unquote(f.Tag)).Get("json"), ","); key != "-" {
			all = append(all, goField{t, f.Names[0].Name, key, firstComment(f.Comment, f.Doc), f.Type, strings.Contains(options, "omit")})
		}
	}
	return all, nil
}
