package config

import (
	"errors"
	"fmt"
	"math"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/pflag"

	"github.com/cubage/cubage/engine"
)

// key is one setting. Every value reaches set as text, whatever its source,
// because viper's own conversions read 30 as 30 ns and 2.9 as 2.
type key struct {
	name  string
	flag  string
	usage string // a word in backquotes names the flag's argument
	kind  kind
	set   func(s *Settings, text string) error
	get   func(s *Settings) any

	onRequest bool // AddFlags defines the flag only if it is named

	ofPairs bool // a list whose entries are lists of two in a file, and are separated by semicolons elsewhere
}

type kind int

const (
	scalar   kind = iota
	pathname      // in a file, relative to that file
	list          // a list in a file, separated by commas elsewhere
	table         // a map in a file, NAME=VALUE pairs elsewhere; the sources are merged by name
)

const maxThreads = 1024

// keys is in the order of evaluation: params needs algorithm.
var keys = slices.Concat(solveKeys, runKeys, serveKeys(), queueKeys())

var solveKeys = []key{
	{
		name: "algorithm", flag: "algorithm", usage: "`NAME` of the algorithm; see \"cubage algorithms\" (default auto)",
		set: func(s *Settings, text string) error { return setName(&s.Algorithm, text) },
		get: func(s *Settings) any { return s.Algorithm },
	},
	{
		name: "time", flag: "time", usage: "time `LIMIT` per problem, such as 500ms or 1m (default 2s)",
		set: func(s *Settings, text string) error { return setDuration(&s.Time, text) },
		get: effectiveTime,
	},
	{
		name: "effort", flag: "effort", usage: "limit the work to `N` units instead of the time, for the same plan on every run",
		set: func(s *Settings, text string) error { return setInt(&s.Effort, text, 0, math.MaxInt64) },
		get: func(s *Settings) any { return s.Effort },
	},
	{
		name: "threads", flag: "threads", usage: "use `N` cores (default all)",
		set: func(s *Settings, text string) error { return setInt(&s.Threads, text, 0, maxThreads) },
		get: func(s *Settings) any { return s.Threads },
	},
	{
		name: "seed", flag: "seed", usage: "seed the random choices with `N` (default 0)",
		set: func(s *Settings, text string) error { return setInt(&s.Seed, text, math.MinInt64, math.MaxInt64) },
		get: func(s *Settings) any { return s.Seed },
	},
	{
		name: "params", flag: "param", kind: table,
		usage: "`KEY=VALUE` for the chosen algorithm, or ALGORITHM.KEY=VALUE; repeatable",
		set:   setParam,
		get:   func(s *Settings) any { return orEmpty(s.Params) },
	},
	{
		name: "lp.backend", flag: "lp", usage: "LP `BACKEND`: auto, simplex, or the NAME of an installed cubage-lp-NAME (default auto)",
		set: func(s *Settings, text string) error { return setName(&s.LP.Backend, text) },
		get: func(s *Settings) any { return s.LP.Backend },
	},
	{
		name: "plugins.dir", flag: "plugin-dir", usage: "load plugins from the folder `DIR`", kind: pathname,
		set: func(s *Settings, text string) (err error) {
			if text != "" {
				s.Plugins.Dir, err = filepath.Abs(text)
			}
			return err
		},
		get: func(s *Settings) any { return s.Plugins.Dir },
	},
	{
		name: "plugins.isolation",
		set: func(s *Settings, text string) error {
			s.Plugins.Isolation = text
			return checkChoice(text, IsolationProcess, IsolationNone)
		},
		get: func(s *Settings) any { return s.Plugins.Isolation },
	},
	{
		name: "plugins.trusted", kind: list,
		set: func(s *Settings, text string) error {
			s.Plugins.Trusted = append(s.Plugins.Trusted, text)
			return nil
		},
		get: func(s *Settings) any { return append([]string{}, s.Plugins.Trusted...) },
	},
	{
		name: "plugins.sha256", kind: table,
		set: setPin,
		get: func(s *Settings) any { return orEmpty(s.Plugins.SHA256) },
	},
}

func (k *key) variable() string {
	return envPrefix + strings.ToUpper(strings.ReplaceAll(k.name, ".", "_"))
}

// AddFlags defines the flags that Load reads: those named, or all that concern a solve.
func AddFlags(flags *pflag.FlagSet, names ...string) {
	wanted := func(name string) bool { return name != "" && (len(names) == 0 || slices.Contains(names, name)) }
	for _, k := range keys {
		switch {
		case !wanted(k.flag), k.onRequest && len(names) == 0:
		case k.kind == table:
			flags.StringArray(k.flag, nil, k.usage)
		default:
			flags.String(k.flag, "", k.usage)
		}
	}
	if wanted(fileFlag) {
		flags.String(fileFlag, "", "read settings from `FILE` (YAML, TOML or JSON)")
	}
}

func effectiveTime(s *Settings) any {
	switch {
	case s.Time > 0:
		return s.Time.String()
	case s.Effort > 0:
		return nil
	}
	return engine.DefaultTime.String()
}

func orEmpty[V any](m map[string]V) map[string]V {
	if m == nil {
		return map[string]V{}
	}
	return m
}

func setName(to *string, text string) error {
	if text == "" || strings.Trim(text, "abcdefghijklmnopqrstuvwxyz0123456789-") != "" {
		return fmt.Errorf("%q is not a name of lower-case letters, digits and hyphens", text)
	}
	*to = text
	return nil
}

func setInt[T int | int64](to *T, text string, least, most int64) error {
	switch n, err := strconv.ParseInt(text, 10, 64); {
	case errors.Is(err, strconv.ErrSyntax):
		return fmt.Errorf("%q is not a whole number", text)
	case err != nil || n < least || n > most:
		return fmt.Errorf("%s is not in the range from %d to %d", text, least, most)
	default:
		*to = T(n)
		return nil
	}
}

func setDuration(to *time.Duration, text string) error {
	d, err := time.ParseDuration(strings.ReplaceAll(text, " ", ""))
	switch number, notNumber := strconv.ParseFloat(text, 64); {
	case notNumber == nil && number > 0:
		return fmt.Errorf("%s has no unit; write %[1]ss for seconds or %[1]sms for milliseconds", text)
	case notNumber != nil && err != nil:
		return fmt.Errorf("%q is not a duration such as 500ms, 2s or 1m30s", text)
	case d <= 0:
		return fmt.Errorf("must be greater than 0, not %s; 1ms gives the first plan found", text)
	}
	*to = d
	return nil
}

func setParam(s *Settings, text string) error {
	name, value, ok := strings.Cut(text, "=")
	algorithm, param, qualified := strings.Cut(strings.TrimSpace(name), ".")
	if !qualified {
		algorithm, param = s.Algorithm, algorithm
	}
	switch {
	case !ok || algorithm == "" || param == "":
		return fmt.Errorf("%q is not KEY=VALUE or ALGORITHM.KEY=VALUE", text)
	case !qualified && algorithm == engine.Auto:
		return fmt.Errorf("%q names no algorithm; choose one with --algorithm, or write ALGORITHM.%s", text, text)
	}
	s.Params = orEmpty(s.Params)
	s.Params[algorithm] = orEmpty(s.Params[algorithm])
	s.Params[algorithm][param] = strings.TrimSpace(value)
	return nil
}

func setPin(s *Settings, text string) error {
	plugin, sum, _ := strings.Cut(text, "=")
	if ok, _ := regexp.MatchString(`^[0-9a-fA-F]{64}$`, sum); !ok || plugin == "" {
		return fmt.Errorf("the checksum of %q must be 64 hexadecimal digits, as sha256sum prints them", plugin)
	}
	s.Plugins.SHA256 = orEmpty(s.Plugins.SHA256)
	s.Plugins.SHA256[plugin] = strings.ToLower(sum)
	return nil
}
