package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/google/jsonschema-go/jsonschema"
)

var sides = []string{"length", "width", "height"}

// field returns the property at a path such as Item.length. It fails for one that is gone, so no refinement outlives its field.
func (b *builder) field(path string) *jsonschema.Schema {
	name, key, _ := strings.Cut(path, ".")
	if definition := b.definitions[name]; definition != nil && definition.Properties[key] != nil {
		return definition.Properties[key]
	}
	return b.fail(fmt.Errorf("there is no field %s to refine", path))
}

func (b *builder) each(paths string, refine func(*jsonschema.Schema)) {
	for path := range strings.FieldsSeq(paths) {
		refine(b.field(path))
	}
}

func allowNull(s *jsonschema.Schema) { s.Type, s.Types = "", []string{s.Type, "null"} }

// alsoAllow widens a field that refers to a named type.
func alsoAllow(other *jsonschema.Schema) func(*jsonschema.Schema) {
	return func(s *jsonschema.Schema) {
		s.Ref, s.AnyOf = "", []*jsonschema.Schema{{Ref: s.Ref}, other.CloneSchemas()}
	}
}

// refineProblem adds what model.Problem.Validate asks of single fields, and the Go types cannot say.
func (b *builder) refineProblem() {
	b.each(`Item.length Item.width Item.height Container.length Container.width Container.height
		Pallet.length Pallet.width Pallet.height Door.width Door.height`,
		func(s *jsonschema.Schema) { s.ExclusiveMinimum = new(0.0) })
	b.each(`Item.quantity Item.weight Item.value Item.max_load Item.fragility Item.min_quantity
		Container.quantity Container.max_weight Container.cost Container.tare Rules.reach`,
		func(s *jsonschema.Schema) { s.Minimum = new(0.0) })
	b.each("Item.max_layers Item.max_per_container Rules.max_aspect", func(s *jsonschema.Schema) { s.Minimum = new(1.0) })
	b.each("Rules.min_support Container.max_fill Axle.min_share", func(s *jsonschema.Schema) { s.Minimum, s.Maximum = new(0.0), new(1.0) })
	b.each("Axles.front Axles.rear", func(s *jsonschema.Schema) { s.Required = []string{"x"} })
	b.field("Rules.apart").Items = &jsonschema.Schema{Type: "array", Items: &jsonschema.Schema{Type: "string"}, MinItems: new(2), MaxItems: new(2)}

	b.definitions["Orientation"] = &jsonschema.Schema{
		Type: "string", Enum: []any{"lwh", "wlh", "lhw", "hlw", "whl", "hwl"},
		Description: "An item's sides along x, y and z, by their first letters.",
	}
	b.field("Item.orientations").Items = reference("Orientation")
	b.definitions["Pallet"].Required = sides
	// A pallet has a container's fields, but these two differ.
	b.field("Pallet.quantity").Description = "How many are in stock; default unlimited."
	b.field("Pallet.tariff").Description = "Refused for a pallet, since a plan's value is the cost of its containers."

	// Which sides a container needs depends on the objective. An absent objective passes the first test, as it is bins.
	containers := func(each *jsonschema.Schema) *jsonschema.Schema {
		return &jsonschema.Schema{Properties: definitions{"containers": {Items: each}}}
	}
	objective := func(values ...any) *jsonschema.Schema {
		return &jsonschema.Schema{Properties: definitions{"objective": {Enum: values}}}
	}
	twoSides := &jsonschema.Schema{}
	for open := range sides {
		twoSides.OneOf = append(twoSides.OneOf, &jsonschema.Schema{Required: slices.Concat(sides[:open], sides[open+1:])})
	}
	problem := b.definitions["Problem"]
	problem.If, problem.Then = objective("bins", "knapsack"), containers(&jsonschema.Schema{Required: sides})
	problem.Else = &jsonschema.Schema{If: objective("strip"), Then: containers(twoSides)}
}

func (b *builder) refineAnswers() {
	b.each("Solution.bound Solution.gap Algorithm.rules", allowNull)
	b.field("Health.status").Enum = []any{"ok", "degraded"}
	b.field("AxleLoad.name").Enum = []any{"front", "steer", "drive", "kingpin", "rear"}
	b.definitions["Algorithms"] = &jsonschema.Schema{Type: "array", Items: reference("Algorithm"), Description: "The algorithms that are installed."}
}

// addProposed adds the forms in which the verifier takes a solution: the same fields, with few of them required.
func (b *builder) addProposed() {
	relax := func(name, from, description string, required ...string) {
		relaxed := b.definitions[from].CloneSchemas()
		relaxed.Description, relaxed.Required = description, required
		b.definitions[name] = relaxed
	}
	relax("ProposedSolution", "Solution", "A solution to check, from any tool. Pieces that are not placed must be listed in `unpacked`.", "containers")
	relax("ProposedContainer", "LoadedContainer", "A container of a solution to check. It needs its `id` for `bins` and `knapsack`.", sides...)
	relax("ProposedUnpacked", "Unpacked", "Pieces that a solution to check leaves out.", "item", "quantity")
	b.each("ProposedSolution.containers ProposedSolution.pallets", func(s *jsonschema.Schema) { s.Items = reference("ProposedContainer") })
	b.field("ProposedSolution.unpacked").Items = reference("ProposedUnpacked")
	b.field("Plan.solution").Ref = definitionsPath + "ProposedSolution"
}

// refineWorkspace allows null for the lists that are always written, since Go writes one that is nil so.
func (b *builder) refineWorkspace(own definitions) {
	for _, definition := range own {
		for _, key := range definition.Required {
			if property := definition.Properties[key]; property.Type == "array" && property.MinItems == nil || property.Type == "object" {
				allowNull(property)
			}
		}
	}
	b.each("Judgement.view", alsoAllow(&jsonschema.Schema{Type: "null"}))
	b.each("Inputs.objective Inputs.profile", alsoAllow(&jsonschema.Schema{Type: "string", Enum: []any{""}})) // not chosen yet
	b.field("PlanEdit.solution").Ref = definitionsPath + "ProposedSolution"
}

func refuseUnknownFields(s *jsonschema.Schema) {
	if s.Properties != nil {
		s.AdditionalProperties = &jsonschema.Schema{Not: &jsonschema.Schema{}}
	}
}
