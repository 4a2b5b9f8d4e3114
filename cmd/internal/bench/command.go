package bench

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/pprof"
	"strings"

	"github.com/spf13/pflag"

	"github.com/cubage/cubage/cmd/internal/deployment"
	"github.com/cubage/cubage/config"
	"github.com/cubage/cubage/engine"
)

const usage = `Usage: cubage-bench [flags] [FOLDER]

Runs benchmark sets and verifies every plan. FOLDER holds the public instances in their
original formats; generated sets need none. Each set has a protocol, which flags override.

`

// The exit statuses besides 0.
const (
	exitFailure  = 1
	exitBadInput = 2
)

type command struct {
	selection selection
	runner    runner
	settings  *config.Settings
	params    []string
	numbers   string
	export    string
	profile   string
	program   string
	list      bool
	http      bool
	abuse     bool
}

// Main runs a command line and returns its exit status. Unless --isolation is none,
// the running program must answer to `plugin serve`.
func Main(ctx context.Context, args []string, stdout, stderr io.Writer) (int, error) {
	c := command{settings: config.Default(), runner: runner{out: stdout}}
	switch err := c.parse(args, stdout); {
	case errors.Is(err, pflag.ErrHelp):
		return 0, nil
	case err != nil:
		return exitBadInput, err
	case c.list:
		return status(list(stdout))
	case c.abuse:
		return status(c.abuseServer(ctx))
	}
	suite, err := c.selection.load()
	if err != nil {
		return exitBadInput, err
	}
	if c.export != "" {
		return status(suite.export(c.export))
	}
	if c.http {
		return status(c.loadServer(ctx, suite))
	}
	d, err := deployment.Open(ctx, c.settings, func(warning string) { fmt.Fprintln(stderr, "warning:", warning) })
	if err != nil {
		return exitBadInput, err
	}
	defer d.Close()
	if err := d.Engine.Validate(c.runner.options); err != nil {
		return exitBadInput, err
	}
	c.runner.engine, c.runner.solve, c.runner.solveFile = d.Engine, d.Engine.Solve, c.solveFile
	return status(profiled(c.profile, func() error { return c.runner.run(ctx, suite) }))
}

func status(err error) (int, error) {
	if err != nil {
		return exitFailure, err
	}
	return 0, nil
}

func (c *command) flags() *pflag.FlagSet {
	flags, options := pflag.NewFlagSet("cubage-bench", pflag.ContinueOnError), &c.runner.options
	flags.SortFlags = false
	flags.BoolVar(&c.list, "list", false, "list the sets")
	flags.StringSliceVar(&c.selection.names, "set", nil, "sets to run, or all (default: the quick ones)")
	flags.StringSliceVar(&c.selection.classes, "class", nil, "classes, such as BR1,BR7 or '*_50', or all")
	flags.StringVar(&c.numbers, "instances", "", "instances of each class, such as 1-5,21, or all")
	flags.StringVar(&options.Algorithm, "algorithm", "", "algorithm (default auto)")
	flags.StringArrayVar(&c.params, "param", nil, "`KEY=VALUE` for the algorithm, or ALGORITHM.KEY=VALUE; repeatable")
	flags.DurationVar(&options.Time, "time", 0, "time limit for each instance")
	flags.Int64Var(&options.Effort, "effort", 0, "limit on work instead of time")
	flags.IntVar(&options.Threads, "threads", 0, "threads for each instance (default 1, unless the set has more)")
	flags.Int64Var(&options.Seed, "seed", 0, "seed of the algorithms")
	flags.IntVar(&c.runner.jobs, "jobs", 0, "instances at once (default 1, unless the set has more)")
	flags.StringVar(&c.settings.LP.Backend, "lp", c.settings.LP.Backend, "LP back end")
	flags.StringVar(&c.settings.Plugins.Isolation, "isolation", config.IsolationProcess, "process, or none to run the algorithms in this process")
	flags.BoolVarP(&c.runner.verbose, "verbose", "v", false, "print a line for each instance")
	flags.StringVar(&c.profile, "cpuprofile", "", "write a CPU profile to `FILE`; implies --isolation none")
	flags.BoolVar(&c.http, "http", false, "send one set (default bookshop) through POST /v1/solve of the cubage beside this program")
	flags.BoolVar(&c.abuse, "abuse", false, "measure the cubage beside this program under abusive clients, on loopback; --class names some")
	flags.StringVar(&c.program, "cubage", "", "the `PROGRAM` that --http, --abuse and the sets from file to file run (default the cubage beside this one)")
	flags.StringVar(&c.export, "export", "", "write the problems to `DIR` as JSON and JSON Lines instead of solving them")
	return flags
}

func (c *command) parse(args []string, stdout io.Writer) (err error) {
	flags, options, isolation := c.flags(), &c.runner.options, &c.settings.Plugins.Isolation
	flags.Usage = func() { fmt.Fprint(stdout, usage, flags.FlagUsages()) }
	if err := flags.Parse(args); err != nil {
		return err
	}
	switch {
	case flags.NArg() > 1:
		return fmt.Errorf("expected one folder, not %q; name sets with --set", flags.Args())
	case options.Time < 0 || options.Effort < 0 || options.Threads < 0 || c.runner.jobs < 0:
		return errors.New("--time, --effort, --threads and --jobs must not be negative")
	case *isolation != config.IsolationProcess && *isolation != config.IsolationNone:
		return fmt.Errorf("--isolation: %q is neither process nor none", *isolation)
	case c.profile != "" && !flags.Changed("isolation"):
		*isolation = config.IsolationNone
	}
	if c.http && c.selection.names == nil {
		c.selection.names = []string{"bookshop"}
	}
	if flags.NArg() == 1 {
		c.selection.folder, c.selection.data = flags.Arg(0), os.DirFS(flags.Arg(0))
	}
	if flags.Changed("instances") {
		if c.selection.numbers, err = parseRanges(c.numbers); err != nil {
			return fmt.Errorf("--instances: %w", err)
		}
	}
	options.Params, err = parseParams(c.params, options.Algorithm)
	return err
}

func parseParams(texts []string, algorithm string) (map[string]engine.Params, error) {
	params := map[string]engine.Params{}
	for _, text := range texts {
		key, value, ok := strings.Cut(text, "=")
		owner, name, qualified := strings.Cut(key, ".")
		if !qualified {
			owner, name = algorithm, key
		}
		if !ok || owner == "" {
			return nil, fmt.Errorf("--param: %q is neither ALGORITHM.KEY=VALUE nor KEY=VALUE with --algorithm", text)
		}
		if params[owner] == nil {
			params[owner] = engine.Params{}
		}
		params[owner][name] = value
	}
	return params, nil
}

func profiled(path string, run func() error) error {
	if path == "" {
		return run()
	}
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	if err = pprof.StartCPUProfile(file); err == nil {
		err = run()
		pprof.StopCPUProfile()
	}
	return errors.Join(err, file.Close())
}
