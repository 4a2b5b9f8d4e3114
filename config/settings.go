// Package config gathers Cubage's settings into one typed, validated struct. Flags
// override CUBAGE_* variables, which override the file, which overrides the defaults.
package config

import (
	"slices"
	"time"

	"github.com/cubage/cubage/engine"
)

// Settings is everything that a deployment can configure.
type Settings struct {
	Algorithm string
	Params    map[string]engine.Params // by algorithm name
	Time      time.Duration            // 0 unless given: engine.DefaultTime, or no limit with Effort
	Effort    int64
	Threads   int // 0 for all cores
	Seed      int64
	LP        LP
	Plugins   Plugins
	Run       Run
	Serve     Serve
	Queue     Queue
	Worker    Worker
	Log       Log
	Grace     time.Duration // for work in hand when a server or a worker is told to stop

	File     string   // the config file that was read, if any
	Warnings []string // about settings that were ignored

	sources map[string]string // by key, for those not left at their default
}

// LP chooses the linear programming back end.
type LP struct {
	Backend string // "auto", or the name of a back end
}

// The values of Plugins.Isolation.
const (
	IsolationProcess = "process" // built-in algorithms run in plugin processes
	IsolationNone    = "none"    // they run in the calling process
)

// Plugins says where plugins are found and how far they are trusted.
// A plugin goes by the name of its file in Dir.
type Plugins struct {
	Dir       string // absolute, or empty for none
	Isolation string
	SHA256    map[string]string // by plugin: its checksum, in lower-case hexadecimal
	Trusted   []string          // plugins whose bounds and guarantees count
}

// Trusts reports whether the bounds and guarantees of the named plugin count.
func (p *Plugins) Trusts(plugin string) bool { return slices.Contains(p.Trusted, plugin) }

// Default returns the settings that apply when nothing is configured.
func Default() *Settings {
	s := &Settings{
		Algorithm: engine.Auto,
		LP:        LP{Backend: "auto"},
		Plugins:   Plugins{Isolation: IsolationProcess},
	}
	s.setServiceDefaults()
	return s
}

// Given reports whether a flag, a variable or the file set the key, such as "plugins.isolation".
func (s *Settings) Given(key string) bool { return s.sources[key] != "" }

// Options returns the settings of one solve.
func (s *Settings) Options() engine.Options {
	return engine.Options{
		Algorithm: s.Algorithm,
		Params:    s.Params,
		Time:      s.Time,
		Effort:    s.Effort,
		Threads:   s.Threads,
		Seed:      s.Seed,
	}
}
