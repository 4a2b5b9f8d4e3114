package pallet

import (
	"cmp"
	"slices"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/plugins/internal/budget"
	"github.com/cubage/cubage/plugins/internal/rules"
)

// Loader loads holds with one item. It remembers the layers that it has searched.
type Loader struct {
	rules  *rules.Set
	index  int
	item   *model.ItemType
	layers map[[2]pair]layer // by floor and base
}

// NewLoader returns a loader for an item of an instance, under that instance's rules.
func NewLoader(in *model.Instance, set *rules.Set, item int) *Loader {
	return &Loader{rules: set, index: item, item: &in.Items[item], layers: map[[2]pair]layer{}}
}

// course is some equal layers, one on another.
type course struct {
	layer  layer
	shape  model.Size // of a piece that is not turned
	layers int64
}

// pile is courses from the floor up.
type pile []course

func (p pile) pieces() (n int64) {
	for _, c := range p {
		n += c.layers * c.layer.pieces()
	}
	return n
}

// Most returns how many pieces, up to a limit, go into a hold in layers. Load may find that the rules forbid some of them.
func (l *Loader) Most(h *rules.Hold, limit int, b budget.Budget) int {
	wanted := l.mostAllowed(h, limit)
	return int(min(wanted, l.bestPile(l.courses(h, wanted, b), h.Size[model.Z], wanted).pieces()))
}

// Load returns a legal load of as many pieces as it can, up to a limit.
func (l *Loader) Load(h *rules.Hold, limit int, b budget.Budget) []model.Box {
	wanted := l.mostAllowed(h, limit)
	courses := l.courses(h, wanted, b)
	mixed := l.bestPile(courses, h.Size[model.Z], wanted)
	best := l.legalPart(h, l.place(mixed, wanted), b)
	if int64(len(best)) == min(wanted, mixed.pieces()) {
		return best
	}
	// Equal layers stand in columns, which the rules on stacking object to least.
	for i := range courses {
		columns := l.bestPile(courses[i:i+1], h.Size[model.Z], wanted)
		if min(wanted, columns.pieces()) <= int64(len(best)) || len(mixed) == 1 && mixed[0].shape == courses[i].shape {
			continue
		}
		if boxes := l.legalPart(h, l.place(columns, wanted), b); len(boxes) > len(best) {
			best = boxes
		}
	}
	return best
}

// mostAllowed lowers a limit on the pieces to what the payload and the rules on contents allow.
func (l *Loader) mostAllowed(h *rules.Hold, limit int) int64 {
	var contents rules.Contents
	contents.Start(l.rules, h)
	limit = contents.Takes(l.index, limit)
	if l.item.Weight == 0 {
		return int64(limit)
	}
	return min(int64(limit), h.MaxWeight/l.item.Weight)
}

// courses returns a layer for each height that a piece can have in the hold, the densest first.
func (l *Loader) courses(h *rules.Hold, wanted int64, b budget.Budget) []course {
	if wanted == 0 {
		return nil
	}
	shapes := slices.DeleteFunc(l.item.Shapes(), func(s model.Size) bool { return !h.Fits(s) })
	turns := func(s model.Size) bool {
		return s[model.X] != s[model.Y] && slices.Contains(shapes, model.Size{s[model.Y], s[model.X], s[model.Z]})
	}
	var courses []course
	for _, s := range shapes {
		if !turns(s) || s[model.X] > s[model.Y] {
			courses = append(courses, course{shape: s})
		}
	}
	floor := pair(h.Size[:2])
	for i := range courses {
		c := &courses[i]
		base := pair(c.shape[:2])
		if !turns(c.shape) {
			c.layer = layer{gridIn(pair{}, floor, base, false)}
			continue
		}
		key := [2]pair{floor, base}
		if _, known := l.layers[key]; !known {
			l.layers[key] = fillLayer(floor, base, int64(l.item.Quantity), b.Part(1/float64(len(courses)-i)))
		}
		c.layer = l.layers[key]
	}
	slices.SortStableFunc(courses, func(p, q course) int {
		return model.Product(min(wanted, q.layer.pieces()), p.shape[model.Z]).Cmp(model.Product(min(wanted, p.layer.pieces()), q.shape[model.Z]))
	})
	return courses
}

// bestPile chooses how many layers of each course go under a height. Each course in turn is
// the main one, and takes what a few layers of the others leave. Ties go to the densest course alone.
func (l *Loader) bestPile(courses []course, height, wanted int64) (best pile) {
	const fewLayers = 24
	var most int64
	trial := pile(slices.Clone(courses))
	var choose func(main, next int, height, tiers int64)
	choose = func(main, next int, height, tiers int64) {
		room := func(c *course) int64 {
			return min(tiers, height/c.shape[model.Z], (wanted+c.layer.pieces()-1)/c.layer.pieces())
		}
		switch next {
		case len(trial):
			trial[main].layers = room(&trial[main])
			if n := min(wanted, trial.pieces()); n > most {
				best, most = slices.Clone(trial), n
			}
		case main:
			choose(main, next+1, height, tiers)
		default:
			for n := range min(fewLayers, room(&trial[next])) + 1 {
				trial[next].layers = n
				choose(main, next+1, height-n*trial[next].shape[model.Z], tiers-n)
			}
		}
	}
	for main := range trial {
		choose(main, 0, height, l.rules.Tiers(l.index))
	}
	return slices.DeleteFunc(best, func(c course) bool { return c.layers == 0 })
}

// place returns the lowest pieces of a pile, in an order in which they can be loaded.
func (l *Loader) place(p pile, wanted int64) []model.Box {
	boxes := make([]model.Box, 0, min(wanted, p.pieces()))
	var z int64
	for _, c := range p {
		for range c.layers {
			for _, g := range c.layer {
				box := model.Box{Item: l.index, Size: c.shape}
				if g.turned {
					box.Size[model.X], box.Size[model.Y] = c.shape[model.Y], c.shape[model.X]
				}
				for i := range min(g.count[0]*g.count[1], wanted-int64(len(boxes))) {
					box.Pos = model.Size{g.corner[0] + i/g.count[1]*box.Size[model.X], g.corner[1] + i%g.count[1]*box.Size[model.Y], z}
					boxes = append(boxes, box)
				}
			}
			z += c.shape[model.Z]
		}
	}
	if l.rules.Reach() && len(p) == 1 {
		// Column by column towards the door, nothing has to pass over anything.
		slices.SortStableFunc(boxes, func(a, b model.Box) int {
			return cmp.Or(cmp.Compare(a.Pos[model.X], b.Pos[model.X]), cmp.Compare(a.Pos[model.Y], b.Pos[model.Y]))
		})
	}
	return boxes
}

// legalPart leaves out the pieces that the rules forbid. Asking them takes quadratic time, so it
// gives up on a load that the budget cannot pay for.
func (l *Loader) legalPart(h *rules.Hold, boxes []model.Box, b budget.Budget) []model.Box {
	const trifle = 0.002 // seconds that are spent even past the budget, so that a search is not lost
	n := float64(len(boxes))
	if !l.rules.AtRest() {
		b.Spend(3e-8 * n)
		return boxes
	}
	seconds := n * (2e-7 + 2e-9*n)
	if seconds > max(trifle, b.Overtime().Left()) {
		return nil
	}
	b.Spend(seconds)
	var stack rules.Stack
	stack.Start(l.rules, h)
	kept := boxes[:0]
	for _, box := range boxes {
		lifted := box
		h.Lift(&lifted)
		if lifted != box {
			continue
		}
		if allowed, _ := stack.Allows(&box); allowed {
			stack.SetDown(&box)
			kept = append(kept, box)
		}
	}
	kept, _ = l.rules.Legalize(h, kept)
	return kept
}
