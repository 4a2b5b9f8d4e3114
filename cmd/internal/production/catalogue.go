package production

import (
	"cmp"
	"context"
	"errors"
	"os"
	"slices"
	"strings"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/api/sheet"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/override"
	"github.com/cubage/cubage/internal/preset"
	"github.com/cubage/cubage/internal/unit"
)

// catalogue holds the containers of the orders that have none of their own.
type catalogue []catalogueEntry

// catalogueEntry is a typed container, such as a preset, or a file of containers.
type catalogueEntry struct {
	typed *override.Container

	file     *source
	list     *model.Problem // the file's containers and units
	presets  []string       // that its containers stand for
	warnings []string
	mappings []sheet.Mapping
	// byWeightUnit has the file as read for the orders in each unit, if only its tares could name one.
	byWeightUnit map[string]*catalogueEntry
}

// firstPresets are those of the first release. Any other entry that is the name of a file means that file, as it did then.
var firstPresets = []string{"20gp", "40gp", "40hc", "45hc", "trailer", "eur", "gma"}

func (r *Run) readCatalogue(ctx context.Context) error {
	for _, name := range r.catalogueEntries() {
		entry, err := r.readEntry(ctx, name)
		if err != nil {
			return err
		}
		r.catalogue = append(r.catalogue, entry)
	}
	if r.catalogue == nil {
		return nil
	}
	// Each entry is sound. Together they may repeat an id, or give only some a cost.
	units := r.Settings.Run.Units
	all := &model.Problem{Objective: r.Settings.Run.Objective, Units: model.Units{Length: cmp.Or(units.Length, "mm"), Weight: units.Weight}}
	draft := override.NewDraft(all, nil, nil)
	err := r.catalogue.fill(draft)
	if err == nil {
		err = draft.Finish()
	}
	if err == nil {
		err = validContainers(all.Containers, all.Objective)
	}
	return inCatalogue(err)
}

// catalogueEntries puts overrides back on their container. The comma in 40hc,cost=3050 also
// separates the entries of a variable, and those of a YAML list in brackets.
func (r *Run) catalogueEntries() (entries []string) {
	for _, name := range r.Settings.Run.Containers {
		last := len(entries) - 1
		_, err := os.Stat(resolve(r.dir, name))
		if head, _, _ := strings.Cut(name, ","); last >= 0 && strings.Contains(head, "=") && err != nil {
			if _, err := override.ParseContainer(entries[last]); err == nil {
				entries[last] += "," + name
				continue
			}
		}
		entries = append(entries, name)
	}
	return entries
}

func (r *Run) readEntry(ctx context.Context, name string) (entry catalogueEntry, err error) {
	standard, _ := preset.Find(name)
	info, err := os.Stat(resolve(r.dir, name))
	typed, typedErr := override.ParseContainer(name)
	switch missing := errors.Is(err, os.ErrNotExist); {
	case typedErr == nil && (err != nil || info.IsDir() || slices.Contains(firstPresets, standard.Name)):
		return catalogueEntry{typed: typed}, nil
	case missing && errors.Is(typedErr, override.ErrUnknownContainer):
		return entry, model.Invalid("run.containers", "%q is neither a file in %s nor one of %s", name, r.dir, strings.Join(preset.Names(), ", "))
	case missing:
		return entry, model.Invalid("run.containers", "%v", typedErr)
	}
	if entry.file, err = newSource(r.dir, name); err != nil {
		return entry, err
	}
	if err := r.readList(ctx, &entry, r.sheet.Units); err != nil {
		return entry, err
	}
	r.catalogueMappings = append(r.catalogueMappings, entry.mappings...)
	if entry.list.Units.Weight != "" || !slices.ContainsFunc(entry.mappings, hasTare) {
		return entry, nil
	}
	// A column of tares has no say in the file's unit, so it can be read only into that of an order.
	entry.byWeightUnit = map[string]*catalogueEntry{}
	for _, u := range unit.Weights {
		inUnit := &catalogueEntry{file: entry.file}
		if r.readList(ctx, inUnit, model.Units{Length: r.sheet.Units.Length, Weight: u.Symbol}) == nil {
			entry.byWeightUnit[u.Symbol] = inUnit
		}
	}
	return entry, ctx.Err()
}

func hasTare(m sheet.Mapping) bool {
	return slices.ContainsFunc(m.Columns, func(col sheet.Column) bool { return col.Field == "tare" })
}

func (r *Run) readList(ctx context.Context, entry *catalogueEntry, units model.Units) error {
	doc, err := r.openContainers(ctx, entry, units)
	if err != nil {
		return err
	}
	entry.presets, entry.warnings = doc.Presets, doc.Warnings
	entry.list, err = r.containersOf(doc, entry.file)
	return err
}

func (r *Run) openContainers(ctx context.Context, entry *catalogueEntry, units model.Units) (*format.Document, error) {
	from := entry.file
	file, err := from.open(ctx)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	var doc *format.Document
	if kind := format.KindOf(from.Name); kind != "" {
		reader, err := format.NewReader(file, from.Name, kind)
		if kind == format.JSONLines {
			err = model.Invalid(from.Name, "a list of containers is a spreadsheet, JSON or YAML")
		}
		if err == nil {
			doc, err = reader.Next()
		}
		if err != nil {
			return nil, err
		}
	} else {
		// The columns and the worksheet that the settings name are those of the orders.
		read, err := sheet.ReadContainers(file, from.Name, sheet.Options{Units: units, Decimal: r.sheet.Decimal, Encoding: r.sheet.Encoding})
		if err != nil {
			return nil, err
		}
		entry.mappings, doc = read.Mappings, read.Document()
	}
	return doc, nil
}

func (r *Run) containersOf(doc *format.Document, from *source) (*model.Problem, error) {
	list, err := doc.Problem()
	if err != nil {
		return nil, err
	}
	switch {
	case len(list.Containers) == 0:
		return nil, model.Invalid(from.Name, "lists no containers")
	case list.Items != nil || list.Objective != "" || list.Profile != "" || list.Rules != model.Rules{}:
		return nil, model.Invalid(from.Name, "a list of containers has only units and containers; the objective, the profile and the rules are settings under run")
	}
	list.Units = orDefault(list.Units, r.sheet.Units)
	draft := override.NewDraft(&model.Problem{Objective: r.sheet.Objective, Containers: list.Containers}, doc.Presets, nil)
	if err := draft.Finish(); err != nil {
		return nil, err
	}
	return list, doc.Locate(validContainers(draft.Containers, draft.Objective))
}

func orDefault(own, others model.Units) model.Units {
	return model.Units{Length: cmp.Or(own.Length, others.Length), Weight: cmp.Or(own.Weight, others.Weight)}
}

func validContainers(containers []model.Container, objective model.Objective) error {
	one := model.Int(1)
	_, err := model.Scale(&model.Problem{Objective: objective, Containers: containers, Items: []model.Item{{Length: one, Width: one, Height: one}}}, 0)
	return err
}

// inCatalogue says that the faults in containers are not those of the order's file.
func inCatalogue(err error) error {
	if invalid, ok := errors.AsType[*model.InputError](err); ok {
		for i, fault := range invalid.Faults {
			if strings.HasPrefix(fault.Path, "containers") {
				invalid.Faults[i].Path = "run.containers: " + fault.Path
			}
		}
	}
	return err
}

// fill gives p the containers, in its own units.
func (c catalogue) fill(p *override.Draft) error {
	weighed := override.HasWeights(p.Problem)
	for _, entry := range c {
		if entry.file != nil {
			if err := entry.fill(p, weighed); err != nil {
				return err
			}
			continue
		}
		if entry.typed.Preset != nil && weighed && p.Units.Weight == "" {
			return model.Invalid("units.weight", "the payload of %s needs to know the unit of weight; set run.weight_unit", entry.typed.ID())
		}
		if err := p.Add(entry.typed); err != nil {
			return err
		}
	}
	return nil
}

func (e *catalogueEntry) fill(p *override.Draft, weighed bool) error {
	if u, _ := unit.Weights.Find(p.Units.Weight); e.byWeightUnit[u.Symbol] != nil {
		e = e.byWeightUnit[u.Symbol]
	}
	length, ok := conversion(unit.Lengths, e.list.Units.Length, p.Units.Length)
	if !ok {
		return e.mismatch("units.length", e.list.Units.Length, p.Units.Length, "run.unit")
	}
	weight, ok := conversion(unit.Weights, e.list.Units.Weight, p.Units.Weight)
	if !ok && weighed {
		return e.mismatch("units.weight", e.list.Units.Weight, p.Units.Weight, "run.weight_unit")
	}
	converted := make([]model.Container, len(e.list.Containers))
	for i, c := range e.list.Containers {
		converted[i] = unit.ConvertContainer(c, length, weight)
		if i >= len(e.presets) || e.presets[i] == "" {
			continue
		}
		// A preset's sides are rounded once, as its equipment is, so that the two fit together.
		standard, _ := preset.Find(e.presets[i])
		direct, err := standard.Container(model.Units{Length: p.Units.Length}, model.Bins)
		if err != nil {
			return err
		}
		converted[i].Length, converted[i].Width, converted[i].Height = direct.Length, direct.Width, direct.Height
	}
	p.AddListed(converted, e.presets)
	p.Warnings = append(p.Warnings, e.warnings...)
	return nil
}

func (e *catalogueEntry) mismatch(path, from, to, key string) error {
	if to == "" {
		return model.Invalid(path, "%s is in %s, but the order names no unit; set %s", e.file.Name, from, key)
	}
	return model.Invalid(path, "%s is in %q, which cannot be converted to %q", e.file.Name, from, to)
}

// conversion leaves numbers with no unit as they are.
func conversion(known unit.Table, fromName, toName string) (c unit.Conversion, ok bool) {
	from, knowsFrom := known.Find(fromName)
	to, knowsTo := known.Find(toName)
	if !knowsFrom || !knowsTo {
		return c, fromName == "" || strings.EqualFold(fromName, toName)
	}
	return unit.Conversion{From: from, To: to, Source: unit.Listed}, true
}
