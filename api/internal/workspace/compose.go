package workspace

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/override"
)

// Compose makes a valid problem of the inputs, which it does not change. The error is a *model.InputError whose
// paths are those of Inputs. Call the draft's Annotate on each solution, for its warnings.
func Compose(in *Inputs) (*Draft, error) {
	c := compose(in)
	all := model.InputError{Faults: slices.Concat(c.missing.Faults, c.faults.Faults), More: c.missing.More + c.faults.More}
	if err := all.Err(); err != nil {
		return nil, err
	}
	return &Draft{c.draft}, nil
}

// composer goes on past a fault, so that a planner sees them all at once.
type composer struct {
	in    *Inputs
	draft *override.Draft

	faults  model.InputError
	missing model.InputError // what has yet to be stated, and is no mistake
	notes   []model.Fault    // the warnings, each at the part of the inputs that it is about
	// unusable lists the paths below which the problem does not stand for the inputs, so that its faults there would mislead.
	unusable []string
	// reworded lists the paths at which the engine's faults are said in other words, or at another place.
	reworded []string
}

func compose(in *Inputs) *composer {
	c := &composer{in: in}
	var p model.Problem
	rest := *in
	rest.Items, rest.Containers, rest.Pallets, rest.Rules.Apart = nil, nil, nil, nil
	mirror(&p, &rest, "", &c.faults)
	var cargoFaults model.InputError // apart, so that they do not crowd out the others
	mirror(&p.Items, in.Items, "items", &cargoFaults)
	for i := range p.Items {
		if len(p.Items[i].Orientations) == 0 {
			p.Items[i].Orientations = nil
		}
	}
	if len(p.Items) == 0 {
		c.missing.Add("items", "There is no cargo yet.")
	}
	c.draft = override.NewDraft(&p, nil, in.Warnings)
	// This is the command line's order, and so that of its warnings.
	c.noting("containers", c.addEquipment)
	c.noting("rules", c.addShipping)
	if cmp.Or(cargoFaults.Err(), c.faults.Err(), c.missing.Err()) == nil {
		c.noting("units", c.draft.DoubtUnit)
	}
	c.noting("containers", c.finishEquipment)
	c.faults.Faults, c.faults.More = append(c.faults.Faults, cargoFaults.Faults...), c.faults.More+cargoFaults.More
	c.validate()
	return c
}

// noting runs a step, and notes its warnings at a path.
func (c *composer) noting(path string, step func()) {
	before := len(c.draft.Warnings)
	step()
	for _, warning := range c.draft.Warnings[before:] {
		c.notes = append(c.notes, model.Fault{Path: path, Message: warning})
	}
}

// fail records an error of a step at a path.
func (c *composer) fail(path string, err error) {
	if err != nil {
		c.faults.Add(path, "%v", err)
		c.unusable = append(c.unusable, path)
	}
}

// validate adds the engine's own faults, except at the places that have one already.
func (c *composer) validate() {
	scaled, err := model.Scale(c.draft.Problem, 0)
	invalid, ok := errors.AsType[*model.InputError](err)
	if !ok {
		for _, warning := range scaled.Warnings {
			c.notes = append(c.notes, model.Fault{Path: "units", Message: warning})
		}
		return
	}
	known := slices.Concat(c.faults.Faults, c.missing.Faults)
	for _, fault := range invalid.Faults {
		isKnown := slices.ContainsFunc(known, func(other model.Fault) bool { return other.Path == fault.Path })
		isUnusable := slices.ContainsFunc(c.unusable, func(path string) bool { return strings.HasPrefix(fault.Path, path) })
		list, _, _ := strings.Cut(fault.Path, "[")
		isEntry := list == "items" || list == "containers" || list == "pallets"
		switch {
		case isKnown || isUnusable || slices.Contains(c.reworded, fault.Path):
		case isEntry && strings.HasPrefix(fault.Message, "is missing"):
			c.missing.Faults = append(c.missing.Faults, fault)
		default:
			c.faults.Faults = append(c.faults.Faults, fault)
		}
	}
	if c.faults.Err() == nil && c.missing.Err() == nil {
		c.faults.Faults = invalid.Faults // an invalid problem never passes
	}
	c.faults.More = max(c.faults.More, invalid.More) // the two may count the same faults
}

// FromProblem returns a problem that was read from a file as inputs. presets is as for override.NewDraft.
func FromProblem(p *model.Problem, presets []string) Inputs {
	in := Inputs{Items: []Item{}, Containers: []Equipment{}}
	own := *p
	own.Objective, own.Containers = cmp.Or(p.Objective, model.Bins), slices.Clone(p.Containers)
	presets = presets[:min(len(presets), len(p.Containers))]
	for i, name := range presets {
		unsetUsual(&own.Containers[i], name, p.Units)
	}
	mirror(&in, &own, "", nil)
	for i, name := range presets {
		in.Containers[i].Preset = name
	}
	// The equipment keeps its size if the cargo is given other units.
	for _, list := range [][]Equipment{in.Containers, in.Pallets} {
		for i := range list {
			list[i].Units = p.Units
		}
	}
	return in
}
