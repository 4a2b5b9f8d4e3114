package cli

import (
	"fmt"
	"io"
	"path/filepath"
	"time"

	"github.com/spf13/cobra"

	"github.com/cubage/cubage/api/report"
	"github.com/cubage/cubage/api/sheet"
	"github.com/cubage/cubage/cmd/internal/production"
	"github.com/cubage/cubage/config"
	"github.com/cubage/cubage/engine/model"
)

type runCommand struct {
	dryRun   bool
	wantJSON func() bool
}

func newRunCommand() *cobra.Command {
	c := &runCommand{}
	cmd := &cobra.Command{
		Use:   "run CONFIG",
		Short: "Solve all the orders that a config file describes, or resume doing so",
		Long: `Solve every order in the files of run.inputs, and write plans.jsonl, summary.csv and
manifest.json into the folder run.output. After a kill or Ctrl-C, the same command resumes.

Exit status: 0 done; 1 failure; 2 bad input or settings; 3 interrupted, or some orders
failed or have a partial plan.`,
		Example: `  cubage run nightly.yaml --dry-run
  cubage run nightly.yaml
  cubage run nightly.yaml --output-dir results/monday`,
		Args: arguments("CONFIG"),
		RunE: c.run,
	}
	cmd.Flags().BoolVar(&c.dryRun, "dry-run", false, "validate the settings and every order, and write nothing")
	c.wantJSON = jsonFlag(cmd)
	config.AddFlags(cmd.Flags(), "output-dir", "algorithm", "param", "time", "effort", "threads", "seed", "lp", "plugin-dir", "queue-url", "config")
	_ = cmd.Flags().MarkHidden("config") // AddFlags has defined it
	return cmd
}

func (c *runCommand) run(cmd *cobra.Command, args []string) error {
	if cmd.Flags().Changed("config") || args[0] == "" {
		return model.Invalid("", "run takes one config file, as its argument: cubage run CONFIG")
	}
	if err := cmd.Flags().Set("config", args[0]); err != nil {
		return err
	}
	settings, err := loadSettings(cmd)
	if err != nil {
		return err
	}
	if cmd.Flags().Changed("queue-url") && !settings.Run.Queue {
		return model.Invalid("--queue-url", "has no effect unless run.queue is true")
	}
	production.KeepLP(settings)
	s, err := openSession(cmd, settings)
	if err != nil {
		return err
	}
	defer s.close()
	run := &production.Run{
		Settings: settings, Deployment: s.deployment, Version: version(),
		Queue:    queueConfig(settings, newLog(cmd, settings)),
		Progress: (&runProgress{status: s.status}).show,
		Failed:   func(message string) { printLines(s.status, "cubage: ", message) },
		Warn:     s.warn,
		Mapped:   func(m sheet.Mapping) { _ = report.Mapping(s.status, m) },
	}
	run.Queue.Listen = "" // a server that shares the config file listens there
	carryOut := run.Solve
	if c.dryRun {
		carryOut = run.Check
	}
	result, err := carryOut(s.ctx)
	s.status.clear()
	if err != nil {
		return err
	}
	if c.wantJSON() {
		err = printJSON(cmd.OutOrStdout(), result, true)
	} else {
		c.print(cmd.OutOrStdout(), result)
	}
	if err == nil && (result.State == production.Interrupted || result.Totals.Failed+result.Totals.Partial > 0) {
		return exitIncomplete
	}
	return err
}

func (c *runCommand) print(w io.Writer, r *production.Result) {
	say := func(format string, args ...any) { printLines(w, "", fmt.Sprintf(format, args...)) }
	switch {
	case r.State == production.Interrupted && (c.dryRun || r.Orders == 0):
		say("Interrupted while reading the inputs; nothing was written.")
	case r.State == production.Interrupted:
		say("Interrupted with %d of %d orders done. Run the same command to resume.", r.Totals.Done(), r.Orders)
	case c.dryRun:
		say("Orders: %d valid, %d not. Nothing was written.", r.Orders-r.Totals.Failed, r.Totals.Failed)
		if r.Before > 0 {
			say("%s already has %d of them.", r.Output, r.Before)
		}
	case r.Idle:
		say("Nothing to do: the run in %s has already finished.\n%s.", r.Output, &r.Totals)
		_ = r.Report.Write(w) // like say, it has nowhere to report an error
	default:
		if r.Before > 0 {
			say("Resumed after order %d.", r.Before)
		}
		say("%s.", &r.Totals)
		_ = r.Report.Write(w)
		say("Written to %s.", filepath.Clean(r.Output))
	}
}

// logInterval is the time between lines of progress where standard error is not a terminal.
const logInterval = 10 * time.Second

type runProgress struct {
	status        *statusLine
	start, logged time.Time
	first         int // orders done at the start
}

func (p *runProgress) show(orders int, totals production.Totals) {
	done, now := totals.Done(), time.Now()
	if p.start.IsZero() {
		p.start, p.logged, p.first = now, now, done
	}
	if p.status.terminal == nil && now.Sub(p.logged) < logInterval {
		return
	}
	text := fmt.Sprintf("%d of %d orders done, %d failed", done, orders, totals.Failed)
	if elapsed := now.Sub(p.start).Seconds(); elapsed >= 1 && done > p.first {
		rate := float64(done-p.first) / elapsed
		text += fmt.Sprintf(", %.1f a second, about %s left", rate, time.Duration(float64(orders-done)/rate)*time.Second)
	}
	if p.status.set("%s", text); p.status.terminal == nil {
		p.logged = now
		fmt.Fprintln(p.status, text)
	}
}
