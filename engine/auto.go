package engine

import (
	"errors"
	"fmt"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// mainSearch takes any problem, and knows to spend little on ties.
const mainSearch = "search"

func autoInfo(others []Info) Info {
	auto := Info{
		Name:    Auto,
		Summary: "A quick plan with a guarantee, then the algorithms likeliest to beat it",
		Rules:   []model.Rule{},
	}
	for _, info := range others {
		auto.Objectives = union(auto.Objectives, info.Objectives)
		auto.Rules = union(auto.Rules, info.Rules)
		auto.Rotation = auto.Rotation || info.Rotation
		auto.UsesLP = auto.UsesLP || info.UsesLP
		if info.Name == "layers" {
			auto.Guarantees = info.Guarantees
		}
	}
	return auto
}

func union[T comparable](set, more []T) []T {
	for _, x := range more {
		if !slices.Contains(set, x) {
			set = append(set, x)
		}
	}
	return set
}

// scheduled names the algorithms whose turn under auto is decided here. Any other is a
// third party's, of unknown strength, and gets a fair share.
var scheduled = []string{
	"layers", "search", "exact", "colgen",
	"harmonic-strip", "harmonic-square", "jansen-pradel-strip", "miyazawa-strip", "miyazawa-bins",
	"kkr-bins", "kkr-bins-asymptotic", "kkr-bins-rotation", "kkr-strip", "kkr-box", "kkr-box-asymptotic",
	"caprara-bins", "harren-knapsack",
}

// autoStages orders the algorithms that apply: the guarantee first, the main search last,
// so that it inherits whatever time the others leave.
func (s *solve) autoStages() ([]stage, error) {
	applicable := map[string]stage{}
	var guests []string
	var refusals []error
	rules := s.Rules()
	for _, a := range s.engine.Algorithms {
		info := a.Info()
		if err := info.accepts(s.Objective, rules); err != nil {
			refusals = append(refusals, err)
			continue
		}
		applicable[info.Name] = stage{Installed: a, info: info}
		if !slices.Contains(scheduled, info.Name) {
			guests = append(guests, info.Name)
		}
	}
	var stages []stage
	add := func(name string, turn stage) {
		if st, ok := applicable[name]; ok {
			turn.Installed, turn.info = st.Installed, st.info
			stages = append(stages, turn)
		}
	}
	add("layers", stage{share: 0.1, quick: true, essential: true})
	for i, name := range guests {
		// Together they get half.
		add(name, stage{share: 1 / float64(2*len(guests)-i)})
	}
	if name, share := s.specialist(); s.engine.LP != nil {
		add(name, stage{share: share})
	}
	if _, ok := applicable["exact"]; ok && s.exactShare(rules) > 0 {
		// A good plan to beat spares the complete search most of its work.
		add(mainSearch, stage{share: 0.05, essential: true, ties: smaller | steadier})
		exact := stage{share: s.exactShare(rules)}
		if s.pieces <= 10 {
			exact.ties = smaller
		}
		add("exact", exact)
	}
	add(mainSearch, stage{share: 1, essential: true, ties: smaller | steadier})
	if len(stages) == 0 {
		for _, name := range scheduled {
			add(name, stage{share: 0.5})
		}
	}
	if len(stages) == 0 {
		return nil, errors.Join(append([]error{fmt.Errorf("%s %w: no installed algorithm takes this problem", Auto, ErrNotApplicable)}, refusals...)...)
	}
	stages[len(stages)-1].share = 1
	return stages, nil
}

// repetitive reports whether there are few items for the containers that they fill. Only
// then does the pattern LP settle soon, and lose little when it is rounded.
func (s *solve) repetitive() bool {
	stock := 0.0
	for _, c := range s.Containers {
		stock += float64(c.Stock)
	}
	items, loads := len(s.Items), min(stock, s.loadsByVolume())
	return s.pieces > 30 && (items <= 8 && loads > 1 || items <= 50 && loads >= float64(items))
}

// loadsByVolume returns how many of the largest container the pieces would fill.
func (s *solve) loadsByVolume() float64 {
	largest := 1.0
	for _, c := range s.Containers {
		largest = max(largest, c.Size.Volume().Float64())
	}
	return s.Volume().Float64() / largest
}

// fewInEach reports whether the containers of a larger order can be searched completely one by
// one. A knapsack with a hundred mixed boxes in it cannot.
func (s *solve) fewInEach() bool {
	return s.Objective == model.Bins ||
		s.Objective == model.Knapsack && (len(s.Items) <= 2 || float64(s.pieces) <= 64*s.loadsByVolume())
}

// specialist names the LP algorithm, if any, that tends to beat the search on this kind of load.
func (s *solve) specialist() (name string, share float64) {
	if s.Objective == model.Bins || s.Objective == model.Knapsack {
		if s.repetitive() {
			return "colgen", 0.6
		}
		return "", 0
	}
	// The papers' additive terms fade on thousands of pieces, given time to place them all.
	limit := float64(s.opts.Effort) * 1e-4
	if s.opts.Time > 0 {
		limit = s.opts.Time.Seconds()
	}
	switch {
	case s.pieces < 2000 || 4e-5*float64(s.pieces) > limit:
		return "", 0
	case s.Objective == model.BoundingBox:
		return "kkr-box-asymptotic", 0.5
	}
	return "jansen-pradel-strip", 0.5
}

// exactShare is large where a complete search may well finish, and 0 where exact would refuse.
func (s *solve) exactShare(rules []model.Rule) float64 {
	stacking := slices.ContainsFunc(rules, model.Rule.Stacking)
	switch {
	case s.pieces <= 12, s.pieces <= 25 && !stacking:
		return 0.6
	case len(s.Items) <= 8 && (s.pieces <= 64 || s.pieces <= 256 && s.fewInEach()):
		return 0.2
	case s.pieces <= 64:
		return 0.05
	}
	return 0
}
