package cli

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/api/sheet"
	"github.com/cubage/cubage/cmd/internal/cartons"
	"github.com/cubage/cubage/config"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/override"
)

type cartonsCommand struct {
	*problemFlags
	options                              cartons.Options
	outputPath, fromPath                 string
	stepText, maxSizeText, maxWeightText string
	json                                 bool
	wantJSON                             func() bool

	maxSize *override.Container
	from    []byte // the supplier's list
	history cartons.History
	failed  int // orders that could not be read
}

func newCartonsCommand() *cobra.Command {
	c := &cartonsCommand{}
	cmd := &cobra.Command{
		Use:   "cartons ORDERS --count K",
		Short: "Propose the carton sizes to stock for an order history",
		Long: `Propose K sizes of carton that ship the orders in the least volume, in no more parcels than today.
ORDERS is a JSON Lines file of problems, or a spreadsheet with --column order=HEADER.
Today's cartons are the orders' own containers, or those of --container or --container-file.
The saving is measured by packing the orders again. Ctrl-C returns the best sizes so far.

Exit status: 0 done; 1 failure; 2 bad input or settings; 3 interrupted, or some orders
could not be read or would no longer fit.`,
		Example: `  cubage cartons orders.jsonl --count 5 -o cartons.csv
  cubage cartons orders.csv --column order='Order no' --container-file today.csv --count 4 --keep-size large
  cubage cartons orders.jsonl --count 4 --from supplier.csv`,
		Args: arguments("ORDERS"),
		RunE: c.run,
	}
	flags := cmd.Flags()
	flags.IntVar(&c.options.Count, "count", 0, "propose `K` sizes, with those kept")
	flags.StringArrayVar(&c.options.Keep, "keep-size", nil, "keep today's carton of this `NAME`; repeatable")
	flags.StringVar(&c.fromPath, "from", "", "choose among the sizes that this spreadsheet `FILE` lists, and make up none")
	flags.StringVar(&c.stepText, "step", "", "the sides of a new size are multiples of this `LENGTH`, in the orders' unit (default 1 cm, or half an inch)")
	flags.StringVar(&c.maxSizeText, "max-size", "", "propose no size beyond `LxWxH`, whichever way it is turned (default no side longer than today's longest)")
	flags.StringVar(&c.maxWeightText, "max-weight", "", "the payload of a new size and the most for any not kept, as a `WEIGHT` in the orders' unit (default today's greatest)")
	flags.StringVarP(&c.outputPath, "output", "o", "", "write the catalogue to `FILE`.csv, for --container-file")
	c.wantJSON = jsonFlag(cmd)
	flags.BoolVar(&c.json, "json", false, "the same as --format json")
	config.AddFlags(flags, "time", "effort", "threads", "seed", "lp", "plugin-dir", "config")
	flags.Lookup("time").Usage = "time `LIMIT` of the whole command, such as 20s (default 1m)"
	flags.Lookup("effort").Usage = "limit each packing of an order to `N` units of work instead, such as 500, for the same sizes on every run"
	complete(cmd, "lp", "auto", "clp", "lpsolve", "simplex")
	c.problemFlags = addProblemFlags(cmd)
	c.containersOptional = true
	// These change a problem in ways that an order of the history cannot take.
	for _, name := range []string{"objective", "max-side-sum", "max-length-and-girth", "keep", "keep-steps", "pallet"} {
		_ = flags.MarkHidden(name) // it fails only for a flag that is not there to hide
	}
	return cmd
}

func (c *cartonsCommand) run(cmd *cobra.Command, args []string) error {
	c.options.Start = time.Now()
	settings, err := loadSettings(cmd)
	if err != nil {
		return err
	}
	if !cmd.Flags().Changed("time") {
		settings.Time = 0 // the setting is the limit of one problem
	}
	if err := c.checkFlags(cmd); err != nil {
		return err
	}
	// Until there is something to solve, Ctrl-C just ends the process.
	out, err := c.read(cmd, args[0], settings)
	if err == nil {
		err = c.completeOptions()
	}
	if err != nil {
		return err
	}
	s, err := openSession(cmd, settings)
	if err != nil {
		return err
	}
	defer s.close()
	c.options.Solve = s.options
	c.options.Progress = func(phase string, done, total int) { s.status.set("%s, %d of %d", phase, done, total) }
	proposal, err := cartons.Propose(s.ctx, s.engine, &c.history, c.options)
	s.status.clear()
	if err != nil {
		return err
	}
	return c.report(cmd.OutOrStdout(), s, proposal, out)
}

func (c *cartonsCommand) checkFlags(cmd *cobra.Command) error {
	var faults model.InputError
	if !cmd.Flags().Changed("count") {
		faults.Add("--count", "is missing; say how many sizes to propose, as in --count 4")
	}
	if cmd.Flags().Changed("keep") {
		faults.Add("--keep", "is for the plans of solve; keep one of today's cartons with --keep-size NAME")
	}
	c.options.Step, c.options.MaxWeight = positiveFlag("--step", c.stepText, &faults), positiveFlag("--max-weight", c.maxWeightText, &faults)
	var err error
	if c.maxSizeText != "" {
		if c.maxSize, err = override.ParseContainer(c.maxSizeText); err != nil || c.maxSize.Preset != nil || strings.ContainsAny(c.maxSizeText, ",?") {
			faults.Add("--max-size", "%q is not LxWxH: three sides above 0, such as 60x40x40 or 60x40x40cm", c.maxSizeText)
		}
	}
	if c.fromPath != "" {
		if c.from, err = readFile(c.fromPath); err != nil {
			faults.Add("--from", "%v", err)
		}
	}
	if cmd.Flags().Changed("output") && !strings.EqualFold(filepath.Ext(c.outputPath), ".csv") {
		faults.Add("--output", "%q does not end in .csv, which is the format of the catalogue", c.outputPath)
	}
	return faults.Err()
}

// read fills the history, and returns the output file if there is one. A bad order costs only itself.
func (c *cartonsCommand) read(cmd *cobra.Command, path string, settings *config.Settings) (out *output, err error) {
	in, err := c.open(path)
	if err != nil {
		return nil, err
	}
	defer in.close()
	if c.isSheet && !in.isBatch() {
		return nil, model.Invalid(in.name, "would be read as one order; name the column that tells the orders apart, as in --column order='Order no'")
	}
	if c.outputPath != "" {
		if out, err = checkWritable(c.outputPath, in, settings.File, c.containerFile, c.fromPath, c.itemFile); err != nil {
			return nil, err
		}
	}
	status := newStatusLine(cmd.ErrOrStderr())
	defer status.clear()
	said := map[string]bool{}
	for {
		doc, err := in.Next()
		switch {
		case errors.Is(err, io.EOF) && c.history.Len()+c.failed == 0:
			return nil, in.errEmpty()
		case errors.Is(err, io.EOF) && c.history.Len() == 0:
			return nil, model.Invalid(in.name, "has no order that can be used")
		case errors.Is(err, io.EOF):
			return out, nil
		case err != nil:
			return nil, err
		}
		warnings, err := c.addOrder(doc)
		place := fmt.Sprintf("%s:%d: ", in.name, doc.Line())
		if err != nil {
			c.failed++
			if strings.HasPrefix(err.Error(), in.name+":") {
				place = ""
			}
			if c.failed <= maxOrderFaults {
				printLines(status, "cubage: ", place+err.Error())
			}
		}
		for _, warning := range warnings {
			if !said[warning] {
				said[warning] = true
				printLines(status, "warning: ", place+warning)
			}
		}
		status.set("%d orders read", c.history.Len())
	}
}

// maxOrderFaults is how many bad orders are described. A fault in a flag comes again with each order.
const maxOrderFaults = 20

func (c *cartonsCommand) addOrder(doc *format.Document) (warnings []string, err error) {
	draft, err := c.problem(doc, "")
	if err != nil {
		return nil, err
	}
	draft.Name = cmp.Or(draft.Name, fmt.Sprintf("line %d", doc.Line()))
	return draft.Warnings, c.locate(doc, c.history.Add(draft.Problem))
}

// completeOptions reads what depends on the units of the orders.
func (c *cartonsCommand) completeOptions() error {
	units := c.history.Units()
	if c.maxSize != nil {
		draft := override.NewDraft(&model.Problem{Units: units}, nil, nil)
		if draft.Add(c.maxSize) != nil {
			return model.Invalid("--max-size", "%s names a unit, but that of the orders is not known; give --unit", c.maxSizeText)
		}
		limit := draft.Containers[0]
		if !limit.Length.IsSet() || !limit.Width.IsSet() || !limit.Height.IsSet() {
			return model.Invalid("--max-size", "%q lacks a side", c.maxSizeText)
		}
		c.options.MaxSize = &model.Sides{Length: limit.Length, Width: limit.Width, Height: limit.Height}
	}
	if c.fromPath != "" {
		if err := c.readSupplier(units); err != nil {
			return err
		}
	}
	return c.options.Check(&c.history)
}

func (c *cartonsCommand) readSupplier(units model.Units) error {
	options := c.sheetOptions
	options.Units, options.Sheet, options.Columns = units, "", nil
	list, err := sheet.ReadContainers(bytes.NewReader(c.from), c.fromPath, options)
	if err != nil {
		return err
	}
	c.show(list.Mappings)
	for _, warning := range list.Warnings {
		c.warn(warning)
	}
	// One piece with a weight stands for the orders, so that the list is checked as --container-file is.
	one := model.Int(1)
	trial := &model.Problem{Units: units, Containers: list.Problem.Containers, Items: []model.Item{{Length: one, Width: one, Height: one}}}
	if c.history.HasWeights() {
		trial.Items[0].Weight = one
	}
	if err := checkListUnits(c.fromPath, list, trial); err != nil {
		return err
	}
	c.options.From = list.Problem.Containers
	return list.Locate(trial.Validate())
}

func (c *cartonsCommand) report(stdout io.Writer, s *session, p *cartons.Proposal, out *output) error {
	if c.failed > 0 {
		p.Warnings = append(p.Warnings, fmt.Sprintf("%d of the orders could not be used, and are left out", c.failed))
	}
	if p.Interrupted {
		p.Warnings = append(p.Warnings, "interrupted: these are the best sizes so far")
	}
	for _, warning := range p.Warnings {
		s.warn(warning)
	}
	// The file comes first: a closed pipe on standard output ends the process.
	var saved, printed error
	if out != nil {
		saved = out.replace(s, p.WriteCSV)
	}
	if c.json || c.wantJSON() {
		printed = printJSON(stdout, p, true)
	} else {
		printed = p.WriteSummary(stdout)
		if out != nil && saved == nil {
			printLines(stdout, "", fmt.Sprintf("Written to %s.", out.path))
		}
	}
	if err := errors.Join(saved, printed); err != nil {
		return err
	}
	if p.Interrupted || c.failed+p.NoLongerFit > 0 {
		return exitIncomplete
	}
	return nil
}
