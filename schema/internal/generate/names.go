package main

import (
	"cmp"
	"strings"

	"github.com/google/jsonschema-go/jsonschema"
)

const workspaceFolder = "api/internal/workspace"

// The types from which all others are reached.
var (
	problemRoot = "engine/model.Problem"
	answerRoots = []string{
		"engine/model.Solution", "engine.Info", "api/queue.Job", "api/format.Failure", "api/sheet.Mapping",
		"api/httpapi.verdict", "api/httpapi.health", "api/httpapi.refusal",
	}
	planRoot       = "api/httpapi.plan"
	workspaceRoots = []string{
		"api/httpapi.setup", "api/httpapi.planList", "api/httpapi.equipmentList", "api/httpapi.planEdit",
		"api/httpapi.packNews", "api/httpapi.packStop", "api/internal/importer.Reading",
		workspaceFolder + ".Workspace", workspaceFolder + ".Check", workspaceFolder + ".Judgement", workspaceFolder + ".PackRequest",
	}
)

// names has the types whose Go names would clash or say too little. Clients depend on the names of /v1.
var names = map[string]string{
	"engine.Info":         "Algorithm",
	"api/queue.State":     "JobState",
	"api/httpapi.refusal": "Error",

	workspaceFolder + ".Workspace":   "Workspace",
	workspaceFolder + ".Inputs":      "Inputs",
	workspaceFolder + ".Check":       "InputCheck",
	workspaceFolder + ".Equipment":   "Equipment",
	workspaceFolder + ".Judgement":   "Judgement",
	workspaceFolder + ".PackRequest": "PackRequest",
	workspaceFolder + ".View":        "View",
	"api/internal/importer.Reading":  "Reading",
	"api/internal/handedit.Edit":     "Edit",
	"api/internal/steps.Step":        "Step",
}

// prefixes keep the workspace's other types apart from those of /v1, by folder.
var prefixes = map[string]string{
	workspaceFolder:          "Workspace",
	"api/internal/handedit":  "Edit",
	"api/internal/importer":  "Reading",
	"api/internal/planstore": "Plan",
	"api/internal/planview":  "View",
	"api/internal/preview":   "Preview",
	"api/internal/steps":     "Step",
}

// twins has the model's types for those of the workspace's copies that have another name.
var twins = map[string]string{"Inputs": "Problem", "Equipment": "Pallet", "Cuboid": "Placement"}

// typeArguments has the types that the parameters of generic types stand for.
var typeArguments = map[string]string{"api/httpapi.Problem": "engine/model.Problem", "api/httpapi.Solution": "engine/model.Solution"}

func nameOf(t *goType) string {
	return cmp.Or(names[t.id()], prefixes[t.folder]+strings.ToUpper(t.name[:1])+t.name[1:])
}

// writtenAs returns the schema of a type that writes its own JSON, or else nil.
func writtenAs(id string) *jsonschema.Schema {
	switch id {
	case "engine/model.Decimal":
		return &jsonschema.Schema{Type: "number", Format: "decimal"}
	case "time.Time":
		return &jsonschema.Schema{Type: "string", Format: "date-time"}
	}
	return nil
}
