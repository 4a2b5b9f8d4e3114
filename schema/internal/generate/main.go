// Command generate writes the JSON Schemas from the Go types, their json tags and their comments.
// It runs in the root of the repository.
package main

import (
	"encoding/json"
	"log"
	"maps"
	"os"

	"github.com/google/jsonschema-go/jsonschema"
)

const (
	dialect = "https://json-schema.org/draft/2020-12/schema"
	notice  = "Generated from the Go types by `make generate-schema`. Do not edit."
)

func main() {
	log.SetFlags(0)
	files, err := generate(".")
	if err != nil {
		log.Fatal(err)
	}
	for name, schema := range files {
		data, err := encode(schema)
		if err == nil {
			err = os.WriteFile(name, data, 0o644)
		}
		if err != nil {
			log.Fatal(err)
		}
	}
}

func encode(schema *jsonschema.Schema) ([]byte, error) {
	data, err := json.MarshalIndent(schema, "", "  ")
	return append(data, '\n'), err
}

// generate returns each schema by the path of its file.
func generate(root string) (map[string]*jsonschema.Schema, error) {
	b := &builder{source: source{root, map[string]*goPackage{}}, definitions: definitions{}, origins: map[string]string{}}
	for _, id := range answerRoots {
		b.named(id)
	}
	inAnswers := maps.Clone(b.definitions)
	b.named(problemRoot)
	b.named(planRoot)
	if err := b.err(); err != nil {
		return nil, err
	}
	// Answers may gain fields, so a type that one holds stays open.
	for name, definition := range b.definitions {
		if inAnswers[name] == nil {
			refuseUnknownFields(definition)
		}
	}
	b.refineProblem()
	b.refineAnswers()
	b.addProposed()
	api := maps.Clone(b.definitions)

	for _, id := range workspaceRoots {
		b.named(id)
	}
	workspace := maps.Clone(b.definitions)
	maps.DeleteFunc(workspace, func(name string, _ *jsonschema.Schema) bool { return api[name] != nil })
	b.refineWorkspace(workspace)

	problem := forEditors(api, "Problem", "Cubage problem")
	refuseUnknownFields(problem)
	for _, definition := range problem.Defs {
		refuseUnknownFields(definition)
	}
	return map[string]*jsonschema.Schema{
		"schema/cubage.schema.json":   {Schema: dialect, Comment: notice, Title: "Cubage", Description: "The types of Cubage's files and of its HTTP API.", Defs: api},
		"schema/problem.schema.json":  problem,
		"schema/solution.schema.json": forEditors(api, "Solution", "Cubage solution"),
		// These refer to the types of cubage.schema.json, and only the OpenAPI document joins the two.
		"api/httpapi/workspace_types.json": {Comment: notice, Defs: workspace},
	}, b.err()
}

// forEditors returns a schema that stands alone, for a file that holds one value of the named type.
func forEditors(all definitions, name, title string) *jsonschema.Schema {
	root := all[name].CloneSchemas()
	root.Schema, root.Comment, root.Title, root.Defs = dialect, notice, title, definitions{}
	for inner, definition := range reachable(all, name) {
		if inner != name {
			root.Defs[inner] = definition.CloneSchemas()
		}
	}
	root.Properties["$schema"] = &jsonschema.Schema{Type: "string", Description: "Where an editor finds this schema. Cubage ignores it."}
	return root
}
