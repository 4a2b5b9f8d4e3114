package sheet

import (
	"context"
	"iter"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// stowedPallet is a pallet with its place in the containers.
type stowedPallet struct {
	*model.LoadedContainer
	container, step int // from 1
}

// pallets yields the pallets in the order in which they are loaded.
func (l *loadList) pallets() iter.Seq[stowedPallet] {
	return func(yield func(stowedPallet) bool) {
		byLabel := make(map[string]*model.LoadedContainer, len(l.Pallets))
		for i := range l.Pallets {
			byLabel[l.Pallets[i].Label] = &l.Pallets[i]
		}
		for c := 0; c < len(l.Containers) && len(byLabel) > 0; c++ {
			for i, placed := range l.Containers[c].Placements {
				if pallet := byLabel[placed.Item]; pallet != nil && !yield(stowedPallet{pallet, c + 1, i + 1}) {
					return
				}
			}
		}
	}
}

// palletRecords yields the CSV records of the first stage, with the pallet's label in the given column.
func (l *loadList) palletRecords(labelColumn int) iter.Seq[[]any] {
	labelled := func(label string, parts ...[]any) []any {
		record := make([]any, labelColumn+1)
		copy(record, slices.Concat(parts...))
		record[labelColumn] = label
		return record
	}
	return func(yield func([]any) bool) {
		for p := range l.pallets() {
			sum := summary(p.LoadedContainer)
			note := []any{nil, "x, y and z are the centre of gravity; z is from the top of the deck", sum[8]}
			if !yield(labelled(p.Label, []any{"pallet", p.container, p.ID, p.step, nil}, sum[:8], note, facts(p.Report))) {
				return
			}
			for step, piece := range l.piecesOf(p.LoadedContainer, nil, nil) {
				if !yield(labelled(p.Label, []any{"on pallet", p.container, p.ID, step, piece[0], 1}, piece[1:])) {
					return
				}
			}
		}
	}
}

// writePallets adds a sheet with a row for each pallet, and one with the pieces on them.
func (l *loadList) writePallets(ctx context.Context, out *bookWriter) error {
	if len(l.Pallets) == 0 {
		return nil
	}
	out.start("Pallets", slices.Concat([]any{"Pallet", "Type", "Container", "Step", "Pieces"}, l.measureHeaders("Centre of gravity "), []any{"Fill (%)"}, l.factHeaders()))
	for p := range l.pallets() {
		out.row(slices.Concat([]any{p.Label, p.ID, p.container, p.step}, summary(p.LoadedContainer), facts(p.Report)))
	}
	out.start("Pallet load list", slices.Concat([]any{"Pallet", "Type", "Step", "Item"}, l.measureHeaders(""), []any{"Stop", "Note"}))
	for p := range l.pallets() {
		for step, piece := range l.piecesOf(p.LoadedContainer, nil, nil) {
			if err := ctx.Err(); err != nil {
				return err
			}
			out.row(append([]any{p.Label, p.ID, step}, piece...))
		}
	}
	return nil
}
