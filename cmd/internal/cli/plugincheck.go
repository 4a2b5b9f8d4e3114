package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"sync"
	"time"

	"github.com/spf13/cobra"

	"github.com/cubage/cubage/api/plugin/host"
	"github.com/cubage/cubage/api/plugin/plugintest"
	"github.com/cubage/cubage/cmd/internal/deployment"
	"github.com/cubage/cubage/config"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/plaintext"
	"github.com/cubage/cubage/lpbackend/lptest"
)

func newPluginCheckCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check PATH",
		Short: "Run the conformance kit on an algorithm plugin or an LP back end",
		Long: `Run the conformance kit on each algorithm of a plugin: its description, its plans for
every objective and rule that it lists, its bounds, repeatability, deadlines and
cancellation. What the plugin prints goes to standard error.

A file named cubage-lp-NAME is checked as an LP back end instead: known and random
programs, the proof of each optimum by its duals, warm starts and cancellation.`,
		Example: "  cubage plugin check plugins/slabs\n  cubage plugin check bin/cubage-lp-clp",
		Args:    arguments("PATH"),
		RunE:    func(cmd *cobra.Command, args []string) error { return checkPlugin(cmd, args[0]) },
	}
	config.AddFlags(cmd.Flags(), "lp", "plugin-dir", "config")
	return cmd
}

func checkPlugin(cmd *cobra.Command, path string) error {
	if _, err := os.Stat(path); err != nil {
		return model.Invalid("", "%v", err)
	}
	settings, err := loadSettings(cmd)
	if err != nil {
		return err
	}
	command := deployment.Command(&settings.Plugins, path)
	var printing sync.Mutex
	command.Log = func(line string) {
		printing.Lock()
		defer printing.Unlock()
		printLines(cmd.ErrOrStderr(), "plugin: ", line)
	}
	if name, isLP := deployment.LPName(filepath.Base(path)); isLP {
		return checkLP(cmd, name, command)
	}
	return checkAlgorithms(cmd, settings, command)
}

// lpCheckLimit ends a check of a back end that hangs. Each takes ours a few seconds at most.
const lpCheckLimit = 2 * time.Minute

func checkLP(cmd *cobra.Command, name string, command host.Command) error {
	if _, err := command.Checksum(); errors.Is(err, host.ErrChecksum) {
		return model.Invalid("plugins.sha256", "%v", err)
	}
	lp := host.NewLP(name, command)
	defer lp.Close()
	// A program that does not start would fail every check in the same way.
	if _, err := solveTestLP(cmd.Context(), lp); err != nil {
		return fmt.Errorf("plugin %s: %w", command.Path, err)
	}
	ctx, cancel := context.WithCancelCause(cmd.Context())
	defer cancel(nil)
	overdue := time.AfterFunc(lpCheckLimit, func() { cancel(fmt.Errorf("no end after %s; the later checks were not run", lpCheckLimit)) })
	defer overdue.Stop()
	fmt.Fprintln(cmd.OutOrStdout(), "LP back end", plaintext.Escape(name))
	failed := 0
	for result := range lptest.Check(ctx, lp) {
		overdue.Reset(lpCheckLimit)
		if !printResult(cmd.OutOrStdout(), plugintest.Result{Name: result.Name, Err: result.Err}) {
			failed++
		}
	}
	return failedChecks(command.Path, failed)
}

func checkAlgorithms(cmd *cobra.Command, settings *config.Settings, command host.Command) error {
	d, err := deployment.OpenLP(settings)
	if err != nil {
		return err
	}
	defer d.Close()
	plugin := host.NewPlugin(command)
	defer plugin.Close()

	starting, cancel := context.WithTimeout(cmd.Context(), 10*time.Second)
	defer cancel()
	algorithms, err := plugin.Algorithms(starting)
	if errors.Is(err, host.ErrChecksum) {
		return model.Invalid("plugins.sha256", "%v", err)
	} else if err != nil {
		return fmt.Errorf("plugin %s: %w", command.Path, err)
	}
	failed := 0
	for _, a := range algorithms {
		fmt.Fprintln(cmd.OutOrStdout(), a.Info().Name)
		for result := range plugintest.Check(cmd.Context(), a, d.Engine.LP) {
			if !printResult(cmd.OutOrStdout(), result) {
				failed++
			}
		}
	}
	return failedChecks(command.Path, failed)
}

func failedChecks(path string, failed int) error {
	if failed > 0 {
		return fmt.Errorf("%s failed %d of its checks", path, failed)
	}
	return nil
}

func printResult(w io.Writer, result plugintest.Result) (ok bool) {
	if result.Err == nil {
		fmt.Fprintf(w, "  ok    %s\n", result.Name)
		return true
	}
	verdict := "FAIL"
	if ok = errors.Is(result.Err, engine.ErrNotApplicable); ok {
		verdict = "skip"
	}
	fmt.Fprintf(w, "  %s  %s: %s\n", verdict, result.Name, plaintext.Escape(result.Err.Error()))
	return ok
}
