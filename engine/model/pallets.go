package model

import (
	"math/big"
	"slices"
)

// Pallet is a type of pallet. Its sides and its payload are those of the load on its deck.
// Its stock is unlimited by default, and its cost only chooses among the types.
type Pallet struct {
	Container
	Deck      Decimal `json:"deck,omitzero"`       // the height of the empty pallet
	Stackable bool    `json:"stackable,omitempty"` // pieces and other pallets may rest on its load
}

// PalletStage returns the first stage of a problem with pallets: the problem of Bins that has
// the same items, and the pallet types as its containers. It leaves out what concerns the vehicles:
// values, min_quantity and whole_groups. It does not say that a pallet has one stop.
func (p *Problem) PalletStage() *Problem {
	stage := p.stage()
	stage.Objective, stage.Rules.WholeGroups = Bins, false
	stage.Containers = make([]Container, len(p.Pallets))
	for i := range p.Pallets {
		stage.Containers[i] = p.Pallets[i].Container
	}
	for i := range stage.Items {
		stage.Items[i].MinQuantity = nil
	}
	return stage
}

// VehicleStage returns the second stage of a problem with pallets. Its items are those of p, of which
// only the loose ones keep their quantity, and then one for each loaded pallet, with the label as its id.
// It has no values. A pallet has a group if all its cargo is of that group.
//
// A pallet of an unknown type has no length or width, so the problem is then invalid.
func (p *Problem) VehicleStage(pallets []LoadedContainer) *Problem {
	stage := p.stage()
	loader := palletLoader{items: make(map[string]*Item, len(p.Items)), types: map[string]Pallet{}, named: map[string]bool{}}
	for i := range p.Items {
		it := &stage.Items[i]
		loader.items[it.ID] = &p.Items[i]
		if !p.Items[i].Loose {
			it.Quantity, it.MinQuantity = new(0), nil
		}
	}
	for i, kind := range p.Pallets {
		loader.types[idOrPosition(kind.ID, i)] = kind
	}
	for _, pair := range p.Rules.apart() {
		for _, name := range pair {
			loader.named[name] = true
		}
	}
	for i := range pallets {
		stage.Items = append(stage.Items, loader.piece(&pallets[i]))
	}
	return stage
}

// stage returns a copy of p without pallets or values, in which every item has its id.
func (p *Problem) stage() *Problem {
	stage := *p
	stage.Pallets, stage.Items = nil, slices.Clone(p.Items)
	for i := range stage.Items {
		it := &stage.Items[i]
		it.ID, it.Loose, it.Value = idOrPosition(it.ID, i), false, Decimal{}
	}
	return &stage
}

// palletLoader turns loaded pallets into items.
type palletLoader struct {
	items map[string]*Item
	types map[string]Pallet
	named map[string]bool // the tags and ids that rules.apart names; no others matter
}

func (l *palletLoader) piece(pallet *LoadedContainer) Item {
	kind := l.types[pallet.ID]
	piece := Item{ID: pallet.Label, Length: kind.Length, Width: kind.Width, Rotation: RotateUpright, Stackable: &kind.Stackable}
	counts := map[string]int64{}
	for i := range pallet.Placements {
		counts[pallet.Placements[i].Item]++
	}
	weight, groups := kind.Tare.significant().Rat(), map[string]bool{}
	for id, n := range counts {
		it := l.items[id]
		if it == nil {
			continue
		}
		weight.Add(weight, new(big.Rat).Mul(it.Weight.significant().Rat(), big.NewRat(n, 1)))
		groups[it.Group], piece.Group = true, it.Group
		if it.Stop != nil && (piece.Stop == nil || *it.Stop < *piece.Stop) {
			piece.Stop = it.Stop
		}
		for _, name := range append(slices.Clip(it.Tags), id) {
			if l.named[name] {
				piece.Tags = append(piece.Tags, name)
			}
		}
	}
	if len(groups) > 1 {
		piece.Group = ""
	}
	slices.Sort(piece.Tags)
	piece.Tags = slices.Compact(piece.Tags)
	// Scale rounds what is finer than its grid against the plan, so these keep more decimals than that.
	if weight.Sign() > 0 {
		piece.Weight = Round(weight, 3*MaxDecimals)
	}
	piece.Height = Round(new(big.Rat).Add(kind.Deck.significant().Rat(), pallet.top().Rat()), 3*MaxDecimals)
	return piece
}

// top returns the height of the load. It passes over placements that are off the finest grid, which the verifier refuses.
func (c *LoadedContainer) top() Decimal {
	decimals := 0
	for i := range c.Placements {
		decimals = min(max(decimals, c.Placements[i].Z.Decimals(), c.Placements[i].Height.Decimals()), MaxDecimals)
	}
	var top int64
	for i := range c.Placements {
		z, _ := c.Placements[i].Z.Scaled(decimals)
		height, _ := c.Placements[i].Height.Scaled(decimals)
		top = max(top, z+height)
	}
	return Fixed(top, decimals)
}
