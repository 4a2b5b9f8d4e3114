package cli

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/api/sheet"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/override"
	"github.com/cubage/cubage/internal/preset"
)

// problemFlags say how to read a problem, and give the parts that an item list lacks.
type problemFlags struct {
	sheetFlags
	ruleFlags
	keepFlags
	shippingFlags
	palletFlags
	tariffFlags
	masterFlags
	kind, objective, rotation *string
	units                     model.Units
	containerTexts            []string
	warn                      func(string)
	// freightByDefault makes freight the profile of a spreadsheet that is packed into presets.
	freightByDefault bool
	// containersOptional lets the orders of a batch have no container.
	containersOptional bool

	containers []*override.Container
	isSheet    bool
}

func addProblemFlags(cmd *cobra.Command) *problemFlags {
	f := &problemFlags{warn: warner(cmd)}
	flags := cmd.Flags()
	flags.SortFlags = false
	f.objective = choiceFlag(cmd, "objective", "", "the `GOAL`: bins, knapsack, strip or bounding-box (default the file's, or bins)",
		string(model.Bins), string(model.Knapsack), string(model.Strip), string(model.BoundingBox))
	flags.StringArrayVar(&f.containerTexts, "container", nil, "use this `CONTAINER`, not the file's: LxWxH in the plan's unit or as 120x80x100cm, with ? for an open side, or a preset such as 40hc; then any overrides, as in 40hc,cost=3050,max_weight=21t; repeatable")
	complete(cmd, "container", preset.Names()...)
	f.addPallets(cmd)
	flags.StringVar(&f.units.Length, "unit", "", "the `UNIT` of lengths that name none; a spreadsheet is converted to it")
	flags.StringVar(&f.units.Weight, "weight-unit", "", "the `UNIT` of weights that name none; a spreadsheet is converted to it")
	f.rotation = choiceFlag(cmd, "rotation", "", "the `TURNS` of items that state none: any, upright or none",
		string(model.RotateAny), string(model.RotateUpright), string(model.RotateNone))
	f.addRules(cmd)
	f.addKeep(cmd)
	f.addShipping(flags)
	f.addTariff(flags)
	f.addMaster(flags)
	f.kind = choiceFlag(cmd, "input-format", "", "read the problem as `FORMAT`: json, yaml, jsonl, csv, tsv, xlsx or ods (default by extension or content)",
		string(format.JSON), string(format.YAML), string(format.JSONLines), "csv", "tsv", "xlsx", "ods")
	f.add(cmd)
	return f
}

// checkFlags also reads the files that flags name.
func (f *problemFlags) checkFlags() error {
	var faults model.InputError
	seen := map[string]bool{}
	for _, text := range f.containerTexts {
		c, err := override.ParseContainer(text)
		if err != nil {
			faults.Add("--container", "%v", err)
			continue
		}
		if c.ID() != "" && seen[c.ID()] {
			faults.Add("--container", "%s is given twice; it names a type, so give a number of them with ,quantity=N, or another type with ,id=NAME", c.ID())
		}
		seen[c.ID()], f.containers = true, append(f.containers, c)
	}
	f.checkRules(&faults)
	f.checkPallets(&faults)
	f.checkShipping(f.flags, &faults)
	if f.containerTexts != nil && f.containerFile != "" {
		faults.Add("--container-file", "give this or --container, not both")
	}
	f.check(&faults)
	f.checkMaster(&faults)
	f.readTariff(&faults)
	return faults.Err()
}

// open checks the flags, and opens the file of problems that they apply to.
func (f *problemFlags) open(path string) (*input, error) {
	if err := f.checkFlags(); err != nil {
		return nil, err
	}
	return openWith(path, func(in *input) error {
		if err := f.start(in); err != nil {
			return err
		}
		if err := f.readKept(in); err != nil || !in.isBatch() {
			return err
		}
		err := f.checkShared()
		if err != nil {
			in.closed = nil // no order is read, so how they were read is of no use
		}
		return err
	})
}

// openInline is open for a problem that is at hand as JSON.
func (f *problemFlags) openInline(name string, data []byte) (*input, error) {
	if err := f.checkFlags(); err != nil {
		return nil, err
	}
	in := &input{name: name}
	*f.kind = string(format.JSON)
	if err := f.startDocuments(in, bytes.NewReader(data)); err != nil {
		return nil, err
	}
	return in, f.readKept(in)
}

func (f *problemFlags) start(in *input) error {
	var r io.Reader = in.file
	f.isSheet = slices.Contains([]string{"csv", "tsv", "xlsx", "ods"}, *f.kind)
	if *f.kind == "" {
		var head []byte
		head, r = in.peek()
		f.isSheet = sheet.Detect(in.name, head)
	}
	if f.isSheet {
		f.sheetOptions.Units, f.sheetOptions.Objective = f.units, model.Objective(*f.objective)
		f.sheetOptions.ItemsOnly = f.containerTexts != nil || f.containerFile != ""
		f.sheetOptions.NeedUnit = slices.ContainsFunc(slices.Concat(f.containers, f.pallets), (*override.Container).NeedsUnit)
		if err := f.readMaster(); err != nil {
			return err
		}
		return f.readSheet(in, r)
	}
	return f.startDocuments(in, r)
}

// startDocuments reads JSON or YAML, and refuses the flags that are for spreadsheets.
func (f *problemFlags) startDocuments(in *input, r io.Reader) error {
	switch {
	case f.itemFile != "":
		return model.Invalid(in.name, "is not read as a spreadsheet, so --item-file does not apply; if it is one, give --input-format csv")
	case f.given(f.tariffFile != ""):
		return model.Invalid(in.name, "is not read as a spreadsheet, so --column, --decimal, --encoding, --header-row and --sheet do not apply; if it is one, give --input-format csv")
	}
	return in.readDocuments(r, format.Kind(*f.kind))
}

// problem decodes a document and applies the flags. named is the profile of the solution that is
// to be checked, if any. With an error, the result still has the name.
func (f *problemFlags) problem(doc *format.Document, named model.Profile) (*override.Draft, error) {
	p, err := doc.Problem()
	draft := override.NewDraft(p, doc.Presets, doc.Warnings)
	if err != nil {
		return draft, err
	}
	var faults model.InputError
	choices := f.choices
	choices.Objective, choices.Units, choices.Rotation = model.Objective(*f.objective), f.units, model.Rotation(*f.rotation)
	draft.WarnOfOwnRotation(choices.Rotation)
	draft.Warnings = append(draft.Warnings, f.ownUnitWarnings()...)
	choices.Apply(p, &faults)
	if err = faults.Err(); err == nil && (f.containerTexts != nil || f.containerFile != "") {
		err = f.replaceContainers(draft)
	}
	if err == nil && f.pallets != nil {
		err = draft.SetPallets(f.pallets)
	}
	if err == nil {
		draft.WarnOfOwnShipping(&f.shipping)
		err = draft.ApplyShipping(&f.shipping)
	}
	if err == nil {
		err = f.applyTariff(draft)
	}
	if err != nil {
		return draft, doc.Locate(err)
	}
	if err := f.fix(p); err != nil {
		return draft, err
	}
	usual := f.freightByDefault && f.isSheet && draft.OnlyPresets()
	if f.kept != nil {
		// The kept pieces were placed under their plan's profile, and may break the rules of another.
		usual = f.kept.Profile == model.ProfileFreight && f.freightByDefault
	}
	if named == model.ProfileFreight || p.Profile == "" && usual {
		p.Profile = model.ProfileFreight
	}
	if f.isSheet {
		draft.DoubtUnit()
	}
	return draft, doc.Locate(draft.Finish())
}

// replaceContainers gives the draft those of --container or of --container-file, in its units.
func (f *problemFlags) replaceContainers(draft *override.Draft) error {
	draft.ClearContainers()
	if f.containerFile != "" {
		return f.addFileContainers(draft)
	}
	for _, c := range f.containers {
		if err := draft.Add(c); err != nil {
			return err
		}
	}
	return nil
}

// locate gives the faults of a problem their places: in the document, or among the flags.
func (f *problemFlags) locate(doc *format.Document, err error) error {
	invalid, ok := errors.AsType[*model.InputError](err)
	if !ok {
		return err
	}
	for i := range invalid.Faults {
		fault := &invalid.Faults[i]
		f.locateKept(fault)
		switch {
		case f.containerTexts != nil && strings.HasPrefix(fault.Path, "containers"):
			fault.Path = "--container: " + fault.Path
			if strings.HasPrefix(fault.Message, "is missing") {
				fault.Message += "; an open side needs --objective strip or bounding-box"
			} else if strings.HasPrefix(fault.Message, "for strip, leave out") {
				fault.Message += "; write ? for it, as in '?x245x270'"
			}
		case f.pallets != nil && strings.HasPrefix(fault.Path, "pallets"):
			fault.Path = "--pallet: " + fault.Path
		case f.choices.Prefer != nil && strings.HasPrefix(fault.Path, "rules.prefer"):
			fault.Path = "--prefer"
		case fault.Path == "containers" && strings.HasSuffix(fault.Message, "needs a container"):
			fault.Message += "; add one to the file, or give --container LxWxH or a preset such as 40hc"
		}
	}
	return doc.Locate(f.locateContainers(invalid))
}
