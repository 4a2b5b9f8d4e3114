// Package cli is the cubage command line.
package cli

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/cubage/cubage/config"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/plaintext"
)

// The exit statuses besides 0.
const (
	exitFailure     exitStatus = 1
	exitBadInput    exitStatus = 2
	exitIncomplete  exitStatus = 3
	exitInterrupted exitStatus = 130
)

// exitStatus is the error of a command that has already said all there is to say.
type exitStatus int

func (s exitStatus) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

// Main runs the command line of this process and returns its exit status.
func Main() int {
	root := newRoot()
	started := false
	root.PersistentPreRun = func(*cobra.Command, []string) { started = true }
	cmd, err := root.ExecuteC()
	if err == nil {
		return 0
	}
	if status, ok := errors.AsType[exitStatus](err); ok {
		return int(status)
	}
	printLines(os.Stderr, "cubage: ", err.Error())
	if !started {
		fmt.Fprintf(os.Stderr, "Run \"%s --help\" for usage.\n", cmd.CommandPath())
	}
	if !started || isBadInput(err) {
		return int(exitBadInput)
	}
	return int(exitFailure)
}

func isBadInput(err error) bool {
	_, invalid := errors.AsType[*model.InputError](err)
	return invalid || errors.Is(err, engine.ErrNotApplicable)
}

func newRoot() *cobra.Command {
	cobra.EnableCommandSorting = false
	root := &cobra.Command{
		Use:   "cubage",
		Short: "Pack boxes into containers, with a verified plan and a proven bound",
		Example: `  cubage solve order.json
  cubage solve order.json --time 10s -o plan.json
  cubage verify order.json plan.json`,
		Version:       version(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetFlagErrorFunc(suggestFlag)
	root.AddCommand(
		newSolveCommand(),
		newVerifyCommand(),
		newRenderCommand(),
		newCompareCommand(),
		newCartonsCommand(),
		newRunCommand(),
		newServeCommand(),
		newWorkerCommand(),
		newAlgorithmsCommand(),
		newContainersCommand(),
		newSchemaCommand(),
		newConfigCommand(),
		newDoctorCommand(),
		newPluginCommand(),
		newPipeCommand(),
	)
	return root
}

// release is set by the linker, for `make dist VERSION=...`.
var release string

// version is by default the module's, which the Go tool derives from the tag or the commit.
func version() string {
	if release != "" {
		return release
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}

// loadSettings reads the settings of a command whose flags come from config.AddFlags.
func loadSettings(cmd *cobra.Command) (*config.Settings, error) {
	settings, err := config.Load(cmd.Flags())
	if err != nil {
		return nil, err
	}
	for _, warning := range settings.Warnings {
		warner(cmd)(warning)
	}
	return settings, nil
}

// warner returns a function that prints a warning on standard error.
func warner(cmd *cobra.Command) func(string) {
	return func(warning string) { printLines(cmd.ErrOrStderr(), "warning: ", warning) }
}

// printLines prints a message that may quote a user's text.
func printLines(w io.Writer, prefix, message string) {
	for line := range strings.Lines(message) {
		if line = strings.TrimRight(line, "\n"); line != "" {
			fmt.Fprintln(w, prefix+plaintext.Escape(strings.ReplaceAll(line, "\t", "  ")))
		}
	}
}

func printJSON(w io.Writer, value any, indented bool) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	if indented {
		encoder.SetIndent("", "  ")
	}
	return encoder.Encode(value)
}

// interruptible returns a context that the first Ctrl-C or SIGTERM cancels. The
// second runs abandon and ends the process.
func interruptible(parent context.Context, abandon func()) (ctx context.Context, stop func()) {
	ctx, cancel := context.WithCancel(parent)
	signals := make(chan os.Signal, 2)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	go func() {
		if _, ok := <-signals; !ok {
			return
		}
		cancel()
		if _, ok := <-signals; ok {
			abandon()
			os.Exit(int(exitInterrupted))
		}
	}()
	return ctx, func() {
		signal.Stop(signals)
		close(signals)
		cancel()
	}
}
