package planstore

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/cubage/cubage/api/internal/workspace"
	"github.com/cubage/cubage/engine/model"
)

const (
	maxName = 200 // characters
	// maxListed bounds the types of container that an entry names, and so its size.
	maxListed = 4
)

// Figures tell one plan from another in the list.
type Figures struct {
	Lines        int      `json:"lines"`             // the number of lines of cargo
	Pieces       int64    `json:"pieces"`            // the sum of their quantities
	Alternatives int      `json:"alternatives"`      // the number of alternatives
	Packing      *Packing `json:"packing,omitempty"` // the gist of the alternative that is shown
}

// Packing is the gist of a workspace.Summary.
type Packing struct {
	Containers     []workspace.ContainerCount `json:"containers"`                // the containers used, by type
	MoreContainers int                        `json:"more_containers,omitempty"` // how many are of types that are not listed
	Fill           float64                    `json:"fill"`                      // packed volume over container volume
	Unpacked       int                        `json:"unpacked"`                  // how many pieces are left out
	Violations     int                        `json:"violations"`                // how many rules are broken
}

// readDocument checks that the page can open a plan. Its inputs may be unfinished or wrong.
func readDocument(document []byte) (*workspace.Workspace, error) {
	var plan workspace.Workspace
	err := json.Unmarshal(document, &plan) // reads the other fields too if one has the wrong type
	syntax, badSyntax := errors.AsType[*json.SyntaxError](err)
	wrong, wrongType := errors.AsType[*json.UnmarshalTypeError](err)
	switch {
	case badSyntax:
		return nil, model.Invalid("", "this is not a whole plan as Cubage exports it: at %s, %v", placeOf(document, syntax.Offset), err)
	case plan.Format != workspace.Format:
		return nil, model.Invalid("", "this is not a whole plan as Cubage exports it")
	case plan.Version > workspace.Version:
		return nil, ErrNewer
	case wrongType:
		return nil, model.Invalid("", "this plan is damaged: at %s, %q has the wrong kind of value", placeOf(document, wrong.Offset), wrong.Field)
	case err != nil, plan.Version < 1, !isWhole(&plan):
		return nil, model.Invalid("", "this plan is damaged: parts of it are missing, or are not as Cubage wrote them")
	case strings.TrimSpace(plan.Name) == "":
		return nil, model.Invalid("", "a plan needs a name")
	}
	plan.Name = shorten(plan.Name)
	return &plan, nil
}

// placeOf names the last character that the decoder has read.
func placeOf(document []byte, offset int64) string {
	read := document[:offset]
	line := read[bytes.LastIndexByte(read, '\n')+1:]
	return fmt.Sprintf("line %d, character %d", 1+bytes.Count(read, []byte("\n")), max(1, utf8.RuneCount(line)))
}

func isWhole(plan *workspace.Workspace) bool {
	hasLists := func(in *workspace.Inputs) bool { return in.Items != nil && in.Containers != nil }
	ids := map[string]bool{}
	for i := range plan.Alternatives {
		one := &plan.Alternatives[i]
		if one.ID == "" || ids[one.ID] || one.Problem == "" || one.Solution == "" || !hasLists(&one.Inputs) {
			return false
		}
		ids[one.ID] = true
	}
	return plan.Alternatives != nil && hasLists(&plan.Inputs)
}

func shorten(name string) string {
	if utf8.RuneCountInString(name) <= maxName {
		return name
	}
	return string([]rune(name[:min(len(name), utf8.UTFMax*maxName)])[:maxName-1]) + "…"
}

func figuresOf(plan *workspace.Workspace) Figures {
	f := Figures{Lines: len(plan.Inputs.Items), Alternatives: len(plan.Alternatives)}
	for i := range plan.Inputs.Items {
		quantity, err := strconv.ParseUint(string(cmp.Or(plan.Inputs.Items[i].Quantity, "1")), 10, 32)
		if err == nil {
			f.Pieces += int64(quantity)
		}
	}
	if len(plan.Alternatives) == 0 {
		return f
	}
	shown := slices.IndexFunc(plan.Alternatives, func(a workspace.Alternative) bool { return a.ID == plan.Chosen })
	if shown < 0 {
		shown = len(plan.Alternatives) - 1
	}
	summary := &plan.Alternatives[shown].Summary
	f.Packing = &Packing{Containers: []workspace.ContainerCount{}, Fill: summary.Fill, Unpacked: summary.Unpacked, Violations: summary.Violations}
	for i, used := range summary.Containers {
		if i >= maxListed {
			f.Packing.MoreContainers += used.Count
			continue
		}
		used.ID = shorten(used.ID)
		f.Packing.Containers = append(f.Packing.Containers, used)
	}
	return f
}

// Memory estimates the bytes that it takes to check and store a document. An element of a list may be
// two bytes long and yet become a large struct, so those are counted.
func Memory(document []byte) int64 {
	const elementMemory = 1500
	var elements int64
	inString := false
	for i := 0; i < len(document); i++ {
		switch c := document[i]; {
		case c == '"':
			inString = !inString
		case inString && c == '\\':
			i++
		case inString:
		case c == '[', c == '{', c == ',':
			elements++
		case c == ':': // a member of an object is no element
			elements--
		}
	}
	return 4*int64(len(document)) + elementMemory*max(0, elements)
}
