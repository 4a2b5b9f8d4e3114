package engine

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"time"

	"github.com/cubage/cubage/engine/internal/facts"
	"github.com/cubage/cubage/engine/internal/spread"
	"github.com/cubage/cubage/engine/model"
)

func (s *solve) partial() bool {
	return s.best.score.Due < s.source.DuePieces()
}

// solution describes the best plan in the user's names and units.
func (s *solve) solution() *model.Solution {
	score := s.best.score
	sol := &model.Solution{
		Version:    model.Version,
		Name:       s.problem.Name,
		Objective:  s.Objective,
		Status:     model.Partial,
		Value:      s.source.UserValue(score.Value),
		Units:      s.problem.Units,
		Profile:    s.profile(),
		Fill:       facts.Fill(score.Packed.Big(), score.Capacity),
		Containers: make([]model.LoadedContainer, len(s.best.restored.Loads)),
		Unpacked:   unpacked(s.source, s.best.restored, s.problem.Units),
		Algorithm:  s.best.algorithm,
		Seed:       s.opts.Seed,
		Stopped:    s.stopped,
		Warnings:   s.warnings(),
		Runs:       make([]model.Run, len(s.accounts)),
	}
	for i, a := range s.accounts {
		sol.Runs[i] = s.certify(a)
	}
	if !s.partial() {
		bound := s.bound()
		sol.Bound = s.source.UserValue(bound)
		sol.Status, sol.Gap = facts.Gap(new(big.Rat).SetInt(score.Value), new(big.Rat).SetInt(bound))
		sol.Guarantee = s.guarantee()
	}
	spread.Loads(s.best.restored, func(l int, load *model.Load) { sol.Containers[l] = s.loadedContainer(load) })
	facts.AddContext(s.verifying, sol, s.problem, s.source, s.best.restored, s.best.support)
	sol.LPBackend = s.engine.backendOf(sol.Runs)
	sol.Seconds = seconds(time.Since(s.start))
	return sol
}

// backendOf names the LP back end if any of the runs has used it.
func (e *Engine) backendOf(runs []model.Run) string {
	if e.LP != nil && slices.ContainsFunc(runs, func(r model.Run) bool { return r.LPSolves > 0 }) {
		return e.LP.Name()
	}
	return ""
}

func (s *solve) profile() model.Profile {
	if s.problem.Profile == model.ProfileNone {
		return ""
	}
	return s.problem.Profile
}

// guarantee returns the strongest of the runs' guarantees; the best plan is no worse than any run's.
func (s *solve) guarantee() (best *model.Guarantee) {
	for _, a := range s.accounts {
		switch g := a.record.Guarantee; {
		case g == nil:
		case best == nil, g.Additive == "" && (best.Additive != "" || g.Ratio < best.Ratio):
			best = g
		}
	}
	return best
}

func (s *solve) warnings() []string {
	warnings := slices.Concat(s.source.Warnings, s.quantityWarnings(), s.skipped)
	for _, c := range s.bounds {
		if s.contradicted(c) {
			warnings = append(warnings, fmt.Sprintf("%s claimed the bound %s, which a verified plan beats; it was ignored", c.by, s.source.UserValue(c.value)))
		}
	}
	for _, err := range s.failures {
		if !errors.Is(err, ErrNotApplicable) {
			warnings = append(warnings, err.Error())
		}
	}
	if columns, raised := s.inColumns(); 2*columns > raised {
		warnings = append(warnings, fmt.Sprintf("no plan of this value was found whose layers interlock: %d of the %d stacked pieces stand in columns", columns, raised))
	}
	return warnings
}

// inColumns counts the pieces off the floor, and those of them that fail a wish for interlocking layers.
func (s *solve) inColumns() (columns, raised int) {
	if !s.source.Prefers(model.PreferInterlock) {
		return 0, 0
	}
	for _, load := range s.best.restored.Loads {
		for i := range load.Boxes {
			if load.Boxes[i].Pos[model.Z] > 0 {
				raised++
			}
		}
	}
	only := model.Instance{Prefer: []model.Preference{model.PreferInterlock}}
	return int(only.Penalties(s.best.restored)[0]), raised
}

// loadedContainer gives a load in the user's names and units.
func (s *solve) loadedContainer(load *model.Load) model.LoadedContainer {
	length := s.source.UserLength
	c := model.LoadedContainer{
		ID:     s.source.ContainerID(load.Container),
		Length: length(load.Size[model.X]), Width: length(load.Size[model.Y]), Height: length(load.Size[model.Z]),
		Placements: make([]model.Placement, len(load.Boxes)),
	}
	for b := range load.Boxes {
		box := &load.Boxes[b]
		c.Placements[b] = model.Placement{
			Item: s.source.ItemID(box.Item),
			X:    length(box.Pos[model.X]), Y: length(box.Pos[model.Y]), Z: length(box.Pos[model.Z]),
			Length: length(box.Size[model.X]), Width: length(box.Size[model.Y]), Height: length(box.Size[model.Z]),
		}
	}
	return c
}
