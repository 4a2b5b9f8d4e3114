package planview

import (
	"math/big"
	"slices"
	"strconv"

	"github.com/cubage/cubage/engine/model"
)

// pallet is what a pallet has beside the figures of any container.
type pallet struct {
	Label    string        `json:"label"`    // its name in the solution
	Deck     model.Decimal `json:"deck"`     // the height of the empty pallet
	Decimals int           `json:"decimals"` // the decimals of its boxes, in place of the plan's
	Carrier  int           `json:"carrier"`  // the container that it goes into, from 0
	Step     int           `json:"step"`     // its place in that one's loading order, from 1
}

// layOutStages gives the page the containers, and after them the pallets. Each pallet is an item too.
func layOutStages(p *model.Problem, s *model.Solution, containers, pallets detail) (*Plan, error) {
	vehicleStage := p.VehicleStage(s.Pallets)
	vehicleStage.Rules.WholeGroups = false
	out, err := layOutStage(vehicleStage, s, containers)
	if err != nil {
		return nil, err
	}
	first, err := layOutStage(p.PalletStage(), &model.Solution{Containers: s.Pallets}, pallets)
	if err != nil {
		return nil, err
	}
	byLabel := map[string]*pallet{}
	for i, c := range first.Containers {
		deck := p.Pallets[c.Type].Deck
		c.Pallet = &pallet{Label: s.Pallets[i].Label, Deck: model.Round(deck.Rat(), model.MaxDecimals), Decimals: first.Decimals}
		out.Equipment[strconv.Itoa(len(p.Containers)+c.Type)] = first.Equipment[strconv.Itoa(c.Type)]
		c.Type, c.Door, c.Cost = len(p.Containers)+c.Type, false, model.Decimal{}
		out.Items[len(p.Items)+i].Pallet = new(len(out.Containers))
		out.Containers, byLabel[c.Pallet.Label] = append(out.Containers, c), c.Pallet
	}
	for l := range s.Containers {
		for i, placed := range s.Containers[l].Placements {
			if stowed := byLabel[placed.Item]; stowed != nil {
				stowed.Carrier, stowed.Step = l, i+1
			}
		}
	}
	if p.Objective == model.Knapsack {
		out.Outcome, err = judgeCargo(p, s)
		out.Outcome.Partial = s.Status == model.Partial
	}
	return out, err
}

// judgeCargo values the pieces on the pallets and the loose ones.
func judgeCargo(p *model.Problem, s *model.Solution) (outcome, error) {
	scaled, err := model.Scale(p, 0)
	if err != nil {
		return outcome{}, err
	}
	counts := map[string]int64{}
	for _, c := range slices.Concat(s.Containers, s.Pallets) {
		for i := range c.Placements {
			counts[c.Placements[i].Item]++
		}
	}
	value := new(big.Int)
	for i := range scaled.Items {
		value.Add(value, scaled.Profit(i).Mul(counts[scaled.ItemID(i)]).Big())
	}
	return judge(p, scaled, scaled.UserValue(value), s.Bound), nil
}
