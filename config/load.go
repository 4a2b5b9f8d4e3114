package config

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/pflag"
	"github.com/spf13/viper"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/suggest"
)

const (
	envPrefix    = "CUBAGE_"
	fileVariable = envPrefix + "CONFIG"
	fileFlag     = "config"
)

// Load reads the settings from the flags that AddFlags defined, the environment, and the
// file that --config or CUBAGE_CONFIG names. flags may be nil. Errors are of type *model.InputError.
func Load(flags *pflag.FlagSet) (*Settings, error) {
	l := loader{Settings: Default(), viper: viper.New(), flags: flags, file: map[string][]string{}}
	l.sources = map[string]string{}
	l.checkEnvironment()
	l.File = os.Getenv(fileVariable)
	if flag := l.given(fileFlag); flag != nil {
		l.File = flag.Value.String()
	}
	if l.File != "" {
		l.readFile()
	}
	for i := range keys {
		l.resolve(&keys[i])
	}
	if err := l.faults.Err(); err != nil {
		return nil, err
	}
	return l.Settings, nil
}

type loader struct {
	*Settings
	viper  *viper.Viper
	flags  *pflag.FlagSet
	file   map[string][]string // the file's values, by key
	faults model.InputError
}

// given returns the named flag if it is on the command line.
func (l *loader) given(name string) *pflag.Flag {
	if l.flags == nil || !l.flags.Changed(name) {
		return nil
	}
	return l.flags.Lookup(name)
}

func (l *loader) resolve(k *key) {
	inFile, inEnv, flag := l.file[k.name], os.Getenv(k.variable()), l.given(k.flag)
	fromFile := l.File + ": " + k.name
	switch k.kind {
	case table:
		// viper would replace a whole table, and change the case of its names.
		l.apply(k, fromFile, inFile...)
		l.apply(k, k.variable(), splitList(inEnv)...)
		if flag != nil {
			pairs, _ := l.flags.GetStringArray(k.flag)
			l.apply(k, "--"+k.flag, pairs...)
		}
	case list:
		switch {
		case inEnv != "" && k.ofPairs:
			l.apply(k, k.variable(), strings.Split(inEnv, ";")...)
		case inEnv != "":
			l.apply(k, k.variable(), splitList(inEnv)...)
		default:
			l.apply(k, fromFile, inFile...)
		}
	case scalar, pathname:
		// None of these calls fails once it is given a key and a flag.
		source := fromFile
		if inFile != nil {
			_ = l.viper.MergeConfigMap(map[string]any{k.name: inFile[0]})
		}
		if _ = l.viper.BindEnv(k.name, k.variable()); inEnv != "" {
			source = k.variable()
		}
		if flag != nil {
			_ = l.viper.BindPFlag(k.name, flag)
			source = "--" + k.flag
		}
		if l.viper.IsSet(k.name) {
			l.apply(k, source, l.viper.GetString(k.name))
		}
	}
}

func (l *loader) apply(k *key, source string, values ...string) {
	for _, text := range values {
		if err := k.set(l.Settings, strings.TrimSpace(text)); err != nil {
			l.faults.Add(source, "%v", err)
		}
	}
	if len(values) > 0 {
		source = strings.TrimSuffix(source, ": "+k.name)
		l.sources[k.name] = strings.TrimPrefix(l.sources[k.name]+", "+source, ", ")
	}
}

func splitList(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return r == ',' })
}

// foreignVariables are not settings: the plugin handshake's own, the Python package's, and those that
// Kubernetes sets for a service whose name starts with cubage.
var foreignVariables = regexp.MustCompile(`^CUBAGE_(PLUGIN_COOKIE|BINARY|(.+_)?(SERVICE_HOST|SERVICE_PORT.*|PORT|PORT_\d.*))$`)

// checkEnvironment refuses a variable that looks like a misspelt setting. Any other with
// the prefix may belong to a user's own script, so it gets only a warning.
func (l *loader) checkEnvironment() {
	known := []string{strings.TrimPrefix(fileVariable, envPrefix)}
	for i := range keys {
		known = append(known, strings.TrimPrefix(keys[i].variable(), envPrefix))
	}
	for _, pair := range slices.Sorted(slices.Values(os.Environ())) {
		variable, value, _ := strings.Cut(pair, "=")
		name, ours := strings.CutPrefix(variable, envPrefix)
		if !ours || value == "" || slices.Contains(known, name) || foreignVariables.MatchString(variable) {
			continue
		}
		if hint := variableHint(name, known); hint != "" {
			l.faults.Add(variable, "unknown variable; %s", hint)
		} else {
			l.Warnings = append(l.Warnings, fmt.Sprintf("%s is not a setting and is ignored", variable))
		}
	}
}

// variableHint returns the known variable that is nearest, or else those of the same section, as LP_BACKEND for LP.
func variableHint(name string, known []string) string {
	if nearest := suggest.Nearest(name, known); nearest != "" {
		return "did you mean " + envPrefix + nearest + "?"
	}
	section, _, _ := strings.Cut(name, "_")
	inSection := slices.DeleteFunc(slices.Clone(known), func(k string) bool { return !strings.HasPrefix(k, section+"_") })
	switch {
	case len(inSection) == 0:
		return ""
	case len(inSection) == 1 && name == section:
		return "did you mean " + envPrefix + inSection[0] + "?"
	}
	return "expected one of " + envPrefix + strings.Join(inSection, ", "+envPrefix)
}
