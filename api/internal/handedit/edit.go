// Package handedit makes a planner's changes to a solution. It moves pieces and keeps them in loading
// order, but judges nothing: the result may break any rule.
package handedit

import (
	"context"
	"fmt"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// Action is what an edit does.
type Action string

// The actions.
const (
	Move     Action = "move"     // gives Piece the Position and the Size
	Remove   Action = "remove"   // adds Piece to those not packed; a pallet goes with its cargo
	Transfer Action = "transfer" // takes Piece to a free place in Into
	PutBack  Action = "put-back" // takes a piece of Item that is not packed to a free place in Into
	LetDown  Action = "let-down" // lets all that hangs in the air come to rest
)

// Piece is a placed piece. Containers are counted from 0, and the pallets follow them.
type Piece struct {
	Container int `json:"container"` // the index of its container
	Index     int `json:"index"`     // its place in the loading order, from 0
}

// Target is a container of the plan or, if New is set, a new one of that type.
type Target struct {
	Container int    `json:"container,omitempty"` // the index of a container of the plan
	New       string `json:"new,omitempty"`       // the id of a container type
}

// Edit is one change. Each Action says which fields it reads.
type Edit struct {
	Action   Action           `json:"action"`            // what to do
	Piece    Piece            `json:"piece,omitzero"`    // the piece to move, remove or transfer
	Position [3]model.Decimal `json:"position,omitzero"` // its new corner
	Size     [3]model.Decimal `json:"size,omitzero"`     // its new extents along x, y and z
	Item     string           `json:"item,omitempty"`    // the id of the item to put back
	Into     Target           `json:"into,omitzero"`     // where the piece goes
}

// Effect tells the page how to follow an edit.
type Effect struct {
	Piece   *Piece `json:"piece,omitempty"`   // where the piece is now, unless it is out of the plan
	Emptied []int  `json:"emptied,omitempty"` // the containers that left the plan, by their old numbers
}

// Refusal is an edit that cannot be made, in words for the planner.
type Refusal string

func (r Refusal) Error() string { return string(r) }

func refuse(format string, args ...any) error { return Refusal(fmt.Sprintf(format, args...)) }

// takenOut starts as every reason for an unpacked piece must.
const takenOut = "no room is kept for it: it was taken out by hand"

// editor holds a solution while it is changed. Containers keep their numbers until the end.
type editor struct {
	problem   *model.Problem
	solution  *model.Solution
	openLimit model.Decimal
	touched   map[*model.LoadedContainer]bool
	// moved is the piece that the edit is about, and movedTo its container.
	moved   model.Placement
	movedTo *model.LoadedContainer
}

// Apply changes the placements of s and its list of unpacked pieces. Its other figures are then out of date.
// If openLimit is set, a strip does not grow past it. After an error s is of no use.
func Apply(ctx context.Context, p *model.Problem, s *model.Solution, edit Edit, openLimit model.Decimal) (Effect, error) {
	e := editor{problem: p, solution: s, openLimit: openLimit, touched: map[*model.LoadedContainer]bool{}}
	// Room for a new container, so that pointers to the others stay good.
	s.Containers = slices.Grow(s.Containers, 1)
	var err error
	switch edit.Action {
	case Move:
		err = e.move(edit)
	case Remove:
		err = e.remove(edit.Piece)
	case Transfer:
		err = e.transfer(ctx, edit)
	case PutBack:
		err = e.putBack(ctx, edit)
	case LetDown:
		err = e.letDown(ctx)
	default:
		err = model.Invalid("edit.action", "there is no action %.40q", edit.Action)
	}
	if err != nil {
		return Effect{}, err
	}
	return e.finish(ctx)
}

func (e *editor) container(index int) (c *model.LoadedContainer, isPallet bool, err error) {
	s := e.solution
	switch {
	case index < 0 || index >= len(s.Containers)+len(s.Pallets):
		return nil, false, refuse("The plan has no such container.")
	case index < len(s.Containers):
		return &s.Containers[index], false, nil
	}
	return &s.Pallets[index-len(s.Containers)], true, nil
}

// lift takes a piece out of its container.
func (e *editor) lift(piece Piece) (model.Placement, error) {
	c, _, err := e.container(piece.Container)
	if err != nil {
		return model.Placement{}, err
	}
	if piece.Index < 0 || piece.Index >= len(c.Placements) {
		return model.Placement{}, refuse("The container has no such piece.")
	}
	lifted := c.Placements[piece.Index]
	c.Placements = slices.Delete(c.Placements, piece.Index, piece.Index+1)
	e.touched[c] = true
	return lifted, nil
}

func (e *editor) setDown(c *model.LoadedContainer, placement model.Placement) {
	c.Placements = append(c.Placements, placement)
	e.touched[c], e.moved, e.movedTo = true, placement, c
}

func (e *editor) move(edit Edit) error {
	for axis, at := range edit.Position {
		side := edit.Size[axis]
		switch {
		case !at.IsSet() || at.Sign() < 0 || side.Sign() <= 0:
			return refuse("A piece needs a position of 0 or more, and sides above 0.")
		case max(at.Decimals(), side.Decimals()) > model.MaxDecimals:
			return refuse("A position may have %d decimals at most.", model.MaxDecimals)
		}
	}
	lifted, err := e.lift(edit.Piece)
	if err != nil {
		return err
	}
	c, _, _ := e.container(edit.Piece.Container)
	at, size := edit.Position, edit.Size
	e.setDown(c, model.Placement{Item: lifted.Item, X: at[0], Y: at[1], Z: at[2], Length: size[0], Width: size[1], Height: size[2]})
	return nil
}

func (e *editor) remove(piece Piece) error {
	lifted, err := e.lift(piece)
	if err != nil {
		return err
	}
	out := []model.Placement{lifted}
	if pallet := e.palletLabelled(lifted.Item); pallet != nil {
		out, pallet.Placements = pallet.Placements, nil
		e.touched[pallet] = true
	}
	s := e.solution
	for _, placement := range out {
		i := slices.IndexFunc(s.Unpacked, func(u model.Unpacked) bool { return u.Item == placement.Item && u.Reason == takenOut })
		if i < 0 {
			i, s.Unpacked = 0, slices.Insert(s.Unpacked, 0, model.Unpacked{Item: placement.Item, Reason: takenOut})
		}
		s.Unpacked[i].Quantity++
	}
	return nil
}

func (e *editor) transfer(ctx context.Context, edit Edit) error {
	lifted, err := e.lift(edit.Piece)
	if err != nil {
		return err
	}
	return e.stow(ctx, lifted.Item, edit.Into)
}

func (e *editor) putBack(ctx context.Context, edit Edit) error {
	s := e.solution
	// Those taken out by hand are listed first, so they go back first.
	i := slices.IndexFunc(s.Unpacked, func(u model.Unpacked) bool { return u.Item == edit.Item && u.Quantity > 0 })
	if i < 0 {
		return refuse("Every piece of “%.100s” is packed already.", edit.Item)
	}
	s.Unpacked[i].Quantity--
	if s.Unpacked[i].Quantity == 0 {
		s.Unpacked = slices.Delete(s.Unpacked, i, i+1)
	}
	return e.stow(ctx, edit.Item, edit.Into)
}

func (e *editor) letDown(ctx context.Context) error {
	for _, isPallet := range []bool{true, false} {
		err := e.eachHold(isPallet, everyContainer, func(h *hold) error {
			fallen, err := h.fallen(ctx)
			if err == nil && !slices.Equal(fallen, h.load.Boxes) {
				h.store(fallen)
				e.touched[h.container] = true
			}
			return err
		})
		if err != nil {
			return err
		}
		// What stands on a pallet comes down with that pallet's load.
		if err := e.restow(); err != nil {
			return err
		}
	}
	return nil
}

func everyContainer(*model.LoadedContainer) bool { return true }

func (e *editor) palletLabelled(label string) *model.LoadedContainer {
	pallets := e.solution.Pallets
	if i := slices.IndexFunc(pallets, func(c model.LoadedContainer) bool { return c.Label == label }); i >= 0 {
		return &pallets[i]
	}
	return nil
}
