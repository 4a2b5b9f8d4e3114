package compat

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"testing"

	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/cubage/cubage/engine"
)

// names is a set of things that users' scripts and programs refer to, one to a line of names.txt.
type names map[string]bool

func (n names) add(format string, args ...any) { n[fmt.Sprintf(format, args...)] = true }

func todaysNames(t *testing.T, release string) names {
	n, dir := names{}, scratchCopy(t, release, "plans")
	n.addCommand(t, dir, "cubage")
	n.addOutputs(t, dir, release)
	n.addAlgorithms(t, dir)
	n.addPresets(t, dir)
	n.addHTTP(t)
	n.addProtocol(todaysProtocol(t))
	return n
}

func recordNames(t *testing.T, release string) {
	sorted := slices.Sorted(maps.Keys(todaysNames(t, release)))
	writeFile(t, []byte(strings.Join(sorted, "\n")+"\n"), release, "names.txt")
}

func TestReleasedNamesRemain(t *testing.T) {
	forEachRelease(t, func(t *testing.T, release string) {
		today := todaysNames(t, release)
		for name := range strings.SplitSeq(strings.TrimSpace(string(readFile(t, release, "names.txt"))), "\n") {
			if !today[name] {
				t.Errorf("gone or changed: %s", name)
			}
		}
	})
}

var (
	helpCommands = regexp.MustCompile(`(?s)Available Commands:\n(.*?)\n\n`)
	helpFlag     = regexp.MustCompile(`(?m)^ {2,6}(?:(-\w), )?(--[\w-]+)`)
)

func (n names) addCommand(t *testing.T, dir, path string) {
	n.add("command %s", path)
	help := string(cubage(t, 0, dir, append(strings.Fields(path)[1:], "--help")...))
	for _, match := range helpFlag.FindAllStringSubmatch(help, -1) {
		for _, flag := range strings.Fields(match[1] + " " + match[2]) {
			n.add("flag %s %s", path, flag)
		}
	}
	if list := helpCommands.FindStringSubmatch(help); list != nil {
		for line := range strings.Lines(list[1]) {
			n.addCommand(t, dir, path+" "+strings.Fields(line)[0])
		}
	}
}

func (n names) addOutputs(t *testing.T, dir, release string) {
	asJSON := func(dir string, args ...string) any {
		return parseJSON(t, cubage(t, 0, dir, append(args, "--format", "json")...))
	}
	n.addFields("setting ", asJSON(dir, "config", "show"))
	n.addFields("output of verify ", asJSON(dir, "verify", "cartons.json", "cartons.solution.json"))
	n.addFields("output of compare ", asJSON(dir, "compare", "cartons.json", "--effort", "10", "--lp", "simplex"))
	n.addFields("output of containers ", asJSON(dir, "containers"))

	run := scratchCopy(t, release, "runs", "interrupted")
	n.addFields("output of run ", asJSON(run, "run", "run.yaml", "--effort", "10", "--output-dir", "new"))
	n.addFields("manifest ", parseJSON(t, readFile(t, run, "new", "manifest.json")))

	cubage(t, 0, dir, "solve", "cartons.json", "--effort", "10", "--lp", "simplex", "-o", "loads.csv")
	header, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(string(readFile(t, dir, "loads.csv")), "\ufeff"))).Read()
	must(t, err)
	for _, column := range header {
		n.add("load list column %s", column)
	}
}

// addFields adds the path of each field of a JSON value.
func (n names) addFields(prefix string, value any) {
	switch value := value.(type) {
	case map[string]any:
		for key, field := range value {
			n.add("%s%s", prefix, key)
			n.addFields(prefix+key+".", field)
		}
	case []any:
		for _, entry := range value {
			n.addFields(prefix, entry)
		}
	}
}

func (n names) addAlgorithms(t *testing.T, dir string) {
	var infos []engine.Info
	must(t, json.Unmarshal(cubage(t, 0, dir, "algorithms", "--format", "json"), &infos))
	for _, info := range infos {
		for _, objective := range info.Objectives {
			n.add("algorithm %s solves %s", info.Name, objective)
		}
		for _, rule := range info.Rules {
			n.add("algorithm %s honours %s", info.Name, rule)
		}
		for _, param := range info.Params {
			n.add("algorithm %s takes %s", info.Name, param.Name)
		}
	}
}

func (n names) addPresets(t *testing.T, dir string) {
	var presets []struct {
		ID      string
		Aliases []string
	}
	must(t, json.Unmarshal(cubage(t, 0, dir, "containers", "--format", "json"), &presets))
	for _, preset := range presets {
		for _, name := range append(preset.Aliases, preset.ID) {
			n.add("preset %s is %s", name, preset.ID)
		}
	}
}

// schema is the part of a JSON schema that holds names.
type schema struct {
	Ref        string `json:"$ref"`
	Properties map[string]*schema
	Items      *schema
	Enum       []string
}

func (n names) addHTTP(t *testing.T) {
	var document struct {
		Paths map[string]map[string]struct {
			Parameters []struct{ Name string }
			Responses  map[string]any
		}
		Components struct{ Schemas map[string]*schema }
	}
	s := startServer(t, t.TempDir())
	must(t, json.Unmarshal(s.call(t, http.MethodGet, "/openapi.json", nil), &document))
	s.stop(t)
	for path, methods := range document.Paths {
		for method, operation := range methods {
			for status := range operation.Responses {
				n.add("route %s %s answers %s", strings.ToUpper(method), path, status)
			}
			for _, parameter := range operation.Parameters {
				n.add("route %s %s takes %s", strings.ToUpper(method), path, parameter.Name)
			}
		}
	}
	for name, schema := range document.Components.Schemas {
		n.addSchema(name, schema, document.Components.Schemas)
	}
}

func (n names) addSchema(path string, s *schema, components map[string]*schema) {
	if name, ok := strings.CutPrefix(s.Ref, "#/components/schemas/"); ok {
		s = components[name]
	}
	n.add("json %s", path)
	for _, value := range s.Enum {
		n.add("json %s = %s", path, value)
	}
	for name, property := range s.Properties {
		n.addSchema(path+"."+name, property, components)
	}
	if s.Items != nil {
		n.addSchema(path, s.Items, components)
	}
}

func (n names) addProtocol(file protoreflect.FileDescriptor) {
	for i := range file.Services().Len() {
		methods := file.Services().Get(i).Methods()
		for j := range methods.Len() {
			m := methods.Get(j)
			n.add("protocol %s(%s) %s", m.FullName(), m.Input().Name(), m.Output().Name())
		}
	}
	for i := range file.Messages().Len() {
		message := file.Messages().Get(i)
		for j := range message.Fields().Len() {
			f := message.Fields().Get(j)
			n.add("protocol %s.%s = %d, %s %s", message.Name(), f.Name(), f.Number(), f.Cardinality(), f.Kind())
		}
		for j := range message.Enums().Len() {
			values := message.Enums().Get(j).Values()
			for k := range values.Len() {
				n.add("protocol %s.%s = %d", message.Name(), values.Get(k).Name(), values.Get(k).Number())
			}
		}
	}
}
