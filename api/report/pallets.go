package report

import (
	"cmp"
	"iter"

	"github.com/cubage/cubage/engine/model"
)

// cargo yields each piece in the containers, with the index of its container. A pallet gives the pieces on it.
func cargo(s *model.Solution) iter.Seq2[int, *model.Placement] {
	return func(yield func(int, *model.Placement) bool) {
		onPallet := make(map[string][]model.Placement, len(s.Pallets))
		for i := range s.Pallets {
			onPallet[s.Pallets[i].Label] = s.Pallets[i].Placements
		}
		for l := range s.Containers {
			placed := s.Containers[l].Placements
			for i := range placed {
				pieces, isPallet := onPallet[placed[i].Item]
				if !isPallet {
					pieces = placed[i : i+1]
				}
				for k := range pieces {
					if !yield(l, &pieces[k]) {
						return
					}
				}
			}
		}
	}
}

// onPallets continues "so many pieces" in a headline.
func onPallets(s *model.Solution, packed int) string {
	if len(s.Pallets) == 0 {
		return ""
	}
	text := " on " + counted(len(s.Pallets), "pallet")
	for i := range s.Pallets {
		packed -= len(s.Pallets[i].Placements)
	}
	if packed > 0 {
		text = " (" + count(packed) + " loose)" + text
	}
	return text
}

// pallets adds the first stage: the pallets by type, and which of them each container takes.
func (p *page) pallets(s *model.Solution) {
	if len(s.Pallets) == 0 {
		return
	}
	p.containers("pallet", &model.Solution{Units: s.Units, Containers: s.Pallets})
	p.line("")

	byLabel := map[string]*model.LoadedContainer{}
	for i := range s.Pallets {
		byLabel[s.Pallets[i].Label] = &s.Pallets[i]
	}
	rows := [][]string{{"load", "first pallet", "last", "pallets", "stacked", "highest", "pieces on them", "loose"}}
	for l, c := range s.Containers[:min(len(s.Containers), maxRows)] {
		var first, last string
		var highest model.Decimal
		var pallets, stacked, pieces int
		for _, placed := range c.Placements {
			pallet := byLabel[placed.Item]
			if pallet == nil {
				continue
			}
			first, last = cmp.Or(first, placed.Item), placed.Item
			pallets, pieces = pallets+1, pieces+len(pallet.Placements)
			if placed.Z.Sign() > 0 {
				stacked++
			}
			if placed.Height.Cmp(highest) > 0 {
				highest = placed.Height
			}
		}
		rows = append(rows, []string{
			count(l + 1), name(first), name(last), count(pallets), unlessZero(model.Int(int64(stacked)), ""), unlessZero(highest, s.Units.Length),
			count(pieces), unlessZero(model.Int(int64(len(c.Placements)-pallets)), ""),
		})
	}
	p.table("lllrrrrr", rows)
	if len(s.Containers) > maxRows {
		p.line("  and %s", counted(len(s.Containers)-maxRows, "more load"))
	}
	p.line("")
}
