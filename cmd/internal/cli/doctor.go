package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"text/tabwriter"
	"time"

	"github.com/spf13/cobra"

	"github.com/cubage/cubage/cmd/internal/deployment"
	"github.com/cubage/cubage/config"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/plaintext"
	"github.com/cubage/cubage/internal/sample"
)

// finding is one line of the doctor's report.
type finding struct {
	Part   string `json:"part"`
	Status string `json:"status"` // ok, absent (and not needed), ignored or failed
	Detail string `json:"detail"`
}

func diagnosis(part, detail string, err error) finding {
	if err != nil {
		return finding{part, "failed", strings.ReplaceAll(err.Error(), "\n", "; ")}
	}
	return finding{part, "ok", detail}
}

func newDoctorCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "doctor",
		Short: "Say what is installed and working",
		Long: `Try each LP back end, the built-in algorithms and the plugin folder, and name the files
that are ignored because they are not executable. The exit status is 1 if something that is
installed or selected does not work. A back end in the folder lp/ beside cubage counts as
absent while it lacks its library.`,
		Args: arguments(),
	}
	config.AddFlags(cmd.Flags(), "lp", "plugin-dir", "config")
	wantsJSON := jsonFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		settings, err := loadSettings(cmd)
		if err != nil {
			return err
		}
		findings := slices.Concat([]finding{
			diagnosis("cubage", fmt.Sprintf("%s, %s/%s, %d threads", version(), runtime.GOOS, runtime.GOARCH, runtime.GOMAXPROCS(0)), nil),
			diagnosis("settings", cmp.Or(settings.File, "no config file"), nil),
		}, examineLPs(cmd.Context(), *settings), examineAlgorithms(cmd.Context(), *settings), examineFiles(settings))
		if err := printFindings(cmd.OutOrStdout(), findings, wantsJSON()); err != nil {
			return err
		}
		if slices.ContainsFunc(findings, func(f finding) bool { return f.Status == "failed" }) {
			return exitFailure
		}
		return nil
	}
	return cmd
}

func printFindings(w io.Writer, findings []finding, asJSON bool) error {
	if asJSON {
		return printJSON(w, findings, true)
	}
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	for _, f := range findings {
		fmt.Fprintf(table, "%s\t%s\t%s\n", f.Status, plaintext.Escape(f.Part), plaintext.Escape(f.Detail))
	}
	return table.Flush()
}

func examineLPs(ctx context.Context, settings config.Settings) []finding {
	selected, names := deployment.SelectedLP(&settings), deployment.LPBackends(settings.Plugins.Dir)
	if !slices.Contains(names, selected) {
		names = append(names, selected)
	}
	var findings []finding
	for _, name := range names {
		settings.LP.Backend = name
		where, err := tryLP(ctx, &settings)
		f := diagnosis("lp "+name, where, err)
		switch {
		case name == selected:
			f.Part += " (selected)"
		case !deployment.LPInstalled(name, settings.Plugins.Dir):
			f.Status = "absent"
		case err != nil && deployment.InArchive(where):
			f.Status = "absent" // nobody has installed it: it came with cubage, and its library did not
		}
		if err != nil && deployment.InArchive(where) {
			f.Detail = fmt.Sprintf("%s does not work%s: %s", where, deployment.LibraryHint(name), f.Detail)
		}
		f.Detail = strings.TrimPrefix(f.Detail, "lp.backend: ")
		findings = append(findings, f)
	}
	return findings
}

// tryLP solves a test LP with the selected back end, and says where that is.
func tryLP(ctx context.Context, settings *config.Settings) (string, error) {
	d, err := deployment.OpenLP(settings)
	if err != nil {
		return "", err
	}
	defer d.Close()
	where := cmp.Or(d.LPPath, "built in")
	switch right, err := solveTestLP(ctx, d.Engine.LP); {
	case errors.Is(err, errNoAnswer):
		return where, fmt.Errorf("%s: %w", where, err)
	case err != nil:
		return where, err
	case !right:
		return where, fmt.Errorf("%s got a test LP wrong", where)
	}
	return where, nil
}

var errNoAnswer = errors.New("it does not answer")

// solveTestLP minimises 3x with 2x >= 4, and reports whether the answer is right.
func solveTestLP(ctx context.Context, solver engine.LPSolver) (right bool, err error) {
	ctx, cancel := context.WithTimeout(ctx, 10*time.Second)
	defer cancel()
	lp, err := solver.Open(ctx, engine.Minimize, []engine.Bounds{engine.AtLeast(4)})
	if err != nil {
		return false, err
	}
	defer lp.Close()
	if err := lp.AddColumns(engine.Column{Cost: 3, Bounds: engine.AtLeast(0), Rows: []int{0}, Values: []float64{2}}); err != nil {
		return false, err
	}
	s, err := lp.Solve(ctx)
	if errors.Is(err, context.DeadlineExceeded) {
		return false, errNoAnswer
	} else if err != nil {
		return false, err
	}
	return s.Status == engine.LPOptimal && math.Abs(s.Objective-6) <= 1e-6 && math.Abs(s.Duals[0]-1.5) <= 1e-6, nil
}

// examineFiles finds the files that are passed over only because they are not executable.
func examineFiles(settings *config.Settings) []finding {
	var findings []finding
	for _, path := range deployment.NotExecutable(settings.Plugins.Dir) {
		detail := path + " is not executable; if it is a plugin, allow that with chmod +x"
		findings = append(findings, finding{"file " + filepath.Base(path), "ignored", detail})
	}
	return findings
}

func examineAlgorithms(ctx context.Context, settings config.Settings) []finding {
	settings.LP.Backend = "simplex" // the others have their own findings
	var findings []finding
	d, err := deployment.Open(ctx, &settings, func(warning string) {
		findings = append(findings, diagnosis("plugins", "", errors.New(warning)))
	})
	if err != nil {
		return append(findings, diagnosis("plugins", "", err))
	}
	defer d.Close()
	builtIn := len(d.Engine.Algorithms)
	for _, p := range d.Plugins {
		builtIn -= len(p.Algorithms)
		detail := fmt.Sprintf("%s; sha256 %s", strings.Join(p.Algorithms, ", "), p.SHA256)
		if p.Pinned {
			detail += "; pinned"
		}
		if p.Trusted {
			detail += "; trusted"
		}
		findings = append(findings, diagnosis("plugin "+p.Name, detail, nil))
	}
	if len(findings) == 0 {
		findings = append(findings, finding{"plugins", "absent", "none in " + cmp.Or(settings.Plugins.Dir, "use; --plugin-dir names a folder")})
	}
	start := time.Now()
	err = tryAlgorithms(ctx, &engine.Engine{Algorithms: d.Engine.Algorithms[:builtIn], LP: d.Engine.LP})
	detail := fmt.Sprintf("%d built in; a test problem took %d ms with plugins.isolation: %s", builtIn, time.Since(start).Milliseconds(), settings.Plugins.Isolation)
	return append([]finding{diagnosis("algorithms", detail, err)}, findings...)
}

func tryAlgorithms(ctx context.Context, e *engine.Engine) error {
	cube := sample.Item(model.Size{1, 1, 1}, model.RotateAny)
	cube.Quantity = new(8)
	problem := &model.Problem{Containers: []model.Container{sample.Container(model.Size{2, 2, 2})}, Items: []model.Item{cube}}
	solution, err := e.Solve(ctx, problem, engine.Options{Effort: 100})
	if err != nil {
		return err
	}
	for _, run := range solution.Runs {
		if run.Error != "" {
			return fmt.Errorf("%s: %s", run.Algorithm, run.Error)
		}
	}
	return nil
}
