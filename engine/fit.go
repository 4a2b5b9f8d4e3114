package engine

import (
	"slices"

	"github.com/cubage/cubage/engine/internal/statics"
	"github.com/cubage/cubage/engine/model"
)

// fit says how near a container comes to taking a piece. Below illegalAlone, it is proven
// that no plan has the piece in that container.
type fit int

const (
	tooLarge       fit = iota // for the inside or the door
	overSizeLimit             // the box around it passes a limit on the sum of its sides
	obstructed                // no room among the obstacles
	overFill                  // more volume than max_fill allows
	overPayload               // heavier than the payload
	overAxles                 // heavier than any cargo that the axles can carry
	underAxles                // the limits on the axles need more weight than all cargo has
	illegalAlone              // other cargo might make up for it
	notKnownToFail            // none of the above
)

// maxSpaces ends the cutting of a hold into spaces. The obstacles that are then left out only make it prove less.
const maxSpaces = 256

// space is a cuboid that no obstacle reaches into.
type space struct{ low, high model.Size }

func (s *space) takes(shape model.Size) bool {
	return shape[0] <= s.high[0]-s.low[0] && shape[1] <= s.high[1]-s.low[1] && shape[2] <= s.high[2]-s.low[2]
}

func (s *space) contains(t *space) bool {
	for axis := range 3 {
		if t.low[axis] < s.low[axis] || t.high[axis] > s.high[axis] {
			return false
		}
	}
	return true
}

// hold is a container type with what is worked out once to judge many pieces against it.
type hold struct {
	model.ContainerType
	allCargo   int64           // the weight of all pieces
	sizeLimits *model.Instance // the problem, if it limits the sum of the sides

	spaces             []space // any piece in the container is within one of them; nil until they are needed
	axles              statics.Limits
	balance            [3]statics.Limits
	lightest, heaviest int64 // cargo that the axles allow
}

// holdsOf returns the container types of a problem, with their side limits as max_aspect lowers them.
func holdsOf(in *model.Instance) []hold {
	holds, allCargo := make([]hold, len(in.Containers)), in.Weight()
	for t, c := range in.Containers {
		c.Size = reachableLimits(c.Size, in.MaxAspect)
		holds[t] = hold{ContainerType: c, allCargo: allCargo}
		if in.MaxSideSum > 0 || in.MaxLengthAndGirth > 0 {
			holds[t].sizeLimits = in
		}
	}
	return holds
}

func (h *hold) equipped() bool { return h.Axles != nil || h.Balance != nil || h.Obstacles != nil }

func (h *hold) prepare() {
	if h.spaces != nil {
		return
	}
	h.spaces = []space{{high: h.Size}}
	for _, o := range h.ObstacleList() {
		if len(h.spaces) <= maxSpaces {
			h.spaces = cutOut(h.spaces, &o)
		}
	}
	h.axles = statics.AxleLimits(&h.ContainerType)
	h.lightest, h.heaviest = h.axles.Weights(h.Size[model.X])
	for axis := range h.balance {
		h.balance[axis] = statics.BalanceLimits(&h.ContainerType, axis)
	}
}

// cutOut returns the maximal spaces that are left around an obstacle.
func cutOut(spaces []space, o *model.ObstacleType) []space {
	end := (&model.Box{Pos: o.Pos, Size: o.Size}).End()
	kept := make([]space, 0, len(spaces))
	var parts []space
	for _, s := range spaces {
		if slices.ContainsFunc([]int{0, 1, 2}, func(a int) bool { return end[a] <= s.low[a] || s.high[a] <= o.Pos[a] }) {
			kept = append(kept, s)
			continue
		}
		for axis := range 3 {
			before, after := s, s
			before.high[axis], after.low[axis] = o.Pos[axis], end[axis]
			parts = append(parts, before, after)
		}
	}
	for i, part := range parts {
		holdsIt := func(s space) bool { return s.contains(&part) }
		if part.takes(model.Size{1, 1, 1}) && !slices.ContainsFunc(kept, holdsIt) && !slices.ContainsFunc(parts[i+1:], holdsIt) {
			kept = append(kept, part)
		}
	}
	return kept
}

// anyPlace reports whether some shape of a piece passes the door and has a space in which it is allowed.
func (h *hold) anyPlace(it *model.ItemType, allowed func(s *space, shape model.Size) bool) bool {
	var buf [6]model.Size
	for _, shape := range it.Orientations.AppendShapes(buf[:0], it.Size) {
		if !shape.Within(h.Door) {
			continue
		}
		for i := range h.spaces {
			if s := &h.spaces[i]; s.takes(shape) && (!it.FloorOnly || s.low[model.Z] == 0) && allowed(s, shape) {
				return true
			}
		}
	}
	return false
}

// fit judges a piece by what no other cargo can change, so it never returns illegalAlone.
func (h *hold) fit(it *model.ItemType) fit {
	weightless := model.ItemType{Size: it.Size, Orientations: it.Orientations}
	if !weightless.Fits(&model.ContainerType{Size: h.Size, Door: h.Door}) {
		return tooLarge
	}
	if _, allowed := h.smallestBox(it); !allowed {
		return overSizeLimit
	}
	if h.equipped() {
		h.prepare()
	}
	switch {
	case h.Obstacles != nil && !h.anyPlace(it, func(*space, model.Size) bool { return true }):
		return obstructed
	case h.MaxFill.Num > 0 && !weightless.Fits(&h.ContainerType):
		return overFill
	case it.Weight > h.MaxWeight:
		return overPayload
	case h.Axles != nil && it.Weight > h.heaviest:
		return overAxles
	case h.Axles != nil && min(h.allCargo, h.MaxWeight) < h.lightest:
		return underAxles
	}
	return notKnownToFail
}

// brokenAlone returns the rules that together forbid every place for a piece that has the
// container to itself, or nothing if that is not proven. The piece must fit.
func (h *hold) brokenAlone(it *model.ItemType) []model.Rule {
	forbids := func(limits [3]statics.Limits) bool {
		windows := [3]statics.Window{limits[0].Window(it.Weight), limits[1].Window(it.Weight), limits[2].Window(it.Weight)}
		return !h.anyPlace(it, func(s *space, shape model.Size) bool {
			return !slices.ContainsFunc([]int{0, 1, 2}, func(a int) bool { return windows[a].Excludes(s.low[a], s.high[a], shape[a]) })
		})
	}
	switch both := [3]statics.Limits{slices.Concat(h.axles, h.balance[model.X]), h.balance[model.Y], h.balance[model.Z]}; {
	case !forbids(both):
		return nil
	case forbids([3]statics.Limits{h.axles}):
		return []model.Rule{model.RuleAxles}
	case forbids(h.balance):
		return []model.Rule{model.RuleBalance}
	}
	return []model.Rule{model.RuleBalance, model.RuleAxles}
}
