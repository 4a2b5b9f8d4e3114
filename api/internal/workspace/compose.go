package workspace

import (
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/override"
)

// Compose makes a valid problem of the inputs. The error is a *model.InputError whose paths are those of Inputs.
// Call the draft's Annotate on each solution, for its warnings.
func Compose(in *Inputs) (*override.Draft, error) {
	var faults model.InputError
	var p model.Problem
	mirror(&p, in, "", &faults)
	if err := faults.Err(); err != nil {
		return nil, err
	}
	own := p.Containers
	p.Containers = nil
	draft := override.NewDraft(&p, nil, in.Warnings)
	for i, e := range in.Containers {
		if e.Preset == "" {
			draft.AddListed(own[i:i+1], nil)
			continue
		}
		typed, err := override.ParseContainer(e.Preset)
		if err == nil {
			err = draft.Add(typed)
		}
		if err != nil {
			return nil, err
		}
	}
	if err := draft.Finish(); err != nil {
		return nil, err
	}
	_, err := model.Scale(&p, 0)
	return draft, err
}

// FromProblem returns a problem that was read from a file as inputs. presets is as for override.NewDraft.
func FromProblem(p *model.Problem, presets []string) Inputs {
	in := Inputs{Items: []Item{}, Containers: []Equipment{}}
	mirror(&in, p, "", nil)
	for i, name := range presets[:min(len(presets), len(in.Containers))] {
		in.Containers[i].Preset = name
	}
	return in
}
