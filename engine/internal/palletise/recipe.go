package palletise

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/cubage/cubage/engine/internal/decimals"
	"github.com/cubage/cubage/engine/model"
)

// These keep the recipes few enough for each to get a useful trial.
const (
	maxVehicles    = 3   // those that lead to different pallets
	maxCompared    = 100 // vehicles looked at to find those
	maxTiers       = 3
	maxSingleTypes = 3 // pallet types that are also tried alone
)

// recipe is one way to build the pallets.
type recipe struct {
	// choices are the pallet types to use, as cut down for a vehicle. Pieces that one choice leaves over go to the next.
	choices [][]model.Container
	tiers   int  // how many pallets of the first choice are meant to stand on one another
	mixed   bool // groups may share a pallet
	// bestShare, under Knapsack, gives pallets of their own to the most valuable pieces, up to this share of the vehicles' volume.
	bestShare float64
}

// recipes returns at least one. Those that a crew would rather build come first.
func (j *Job) recipes() []recipe {
	vehicles := j.vehicles()
	var fullHeight [][]model.Container
	for _, v := range vehicles {
		fullHeight = append(fullHeight, j.typesFor(v, 1))
	}
	if fullHeight == nil {
		// No vehicle takes any pallet. The second stage will say why.
		fullHeight = append(fullHeight, j.stage.Containers)
	}
	all := []recipe{{choices: fullHeight, tiers: 1}}
	add := func(types []model.Container, tiers int) {
		if len(types) > 0 && !slices.ContainsFunc(all, func(r recipe) bool { return sameTypes(r.choices[0], types) }) {
			all = append(all, recipe{choices: append([][]model.Container{types}, fullHeight...), tiers: tiers})
		}
	}
	for tiers := 1; tiers <= maxTiers; tiers++ {
		for _, v := range vehicles {
			types := j.typesFor(v, tiers)
			add(types, tiers)
			for t := range min(len(types), maxSingleTypes) {
				add(types[t:t+1], tiers)
			}
		}
	}
	return j.withVariants(all)
}

// withVariants adds the ways to divide the cargo among the pallets.
func (j *Job) withVariants(recipes []recipe) []recipe {
	vary := func(change func(*recipe)) {
		for _, r := range recipes {
			change(&r)
			recipes = append(recipes, r)
		}
	}
	grouped := slices.ContainsFunc(j.Problem.Items, func(it model.Item) bool { return it.Group != "" && !it.Loose })
	if grouped && (j.Scaled.WholeGroups || j.Scaled.Prefers(model.PreferTogether)) {
		vary(func(r *recipe) { r.mixed = true })
	} else {
		for i := range recipes {
			recipes[i].mixed = true
		}
	}
	if j.Scaled.Objective == model.Knapsack && j.Scaled.Valued {
		plain := slices.Clone(recipes)
		for _, share := range []float64{0.3, 0.5, 0.7} {
			for _, r := range plain {
				r.bestShare = share
				recipes = append(recipes, r)
			}
		}
	}
	return recipes
}

func sameTypes(a, b []model.Container) bool {
	return slices.EqualFunc(a, b, func(c, d model.Container) bool {
		return c.ID == d.ID && c.Height.Cmp(d.Height) == 0 && c.MaxWeight.Cmp(d.MaxWeight) == 0
	})
}

// vehicles returns some that are in stock and take a pallet, the one with the most headroom first.
func (j *Job) vehicles() (chosen []int) {
	var stocked []int
	for v := range j.Scaled.Containers {
		if j.Scaled.Containers[v].Stock > 0 {
			stocked = append(stocked, v)
		}
	}
	slices.SortStableFunc(stocked, func(a, b int) int {
		c, d := &j.Scaled.Containers[a], &j.Scaled.Containers[b]
		return cmp.Or(cmp.Compare(d.Clearance(model.Z), c.Clearance(model.Z)), cmp.Compare(d.MaxWeight, c.MaxWeight))
	})
	var known [][]model.Container // for each one chosen, its pallets at full and at half height
	compared := 0
	for _, v := range stocked {
		types := j.typesFor(v, 1)
		if len(types) == 0 {
			continue
		}
		types = append(types, j.typesFor(v, 2)...)
		if !slices.ContainsFunc(known, func(others []model.Container) bool { return sameTypes(types, others) }) {
			chosen, known = append(chosen, v), append(known, types)
		}
		compared++
		if len(chosen) == maxVehicles || compared == maxCompared {
			break
		}
	}
	return chosen
}

// typesFor returns the pallet types that a vehicle takes so many high, each with no more height and payload than that allows.
func (j *Job) typesFor(vehicle, tiers int) (types []model.Container) {
	v, length := &j.Scaled.Containers[vehicle], j.Scaled.UserLength
	headroom := length(min(v.Clearance(model.Z), v.Size[model.Z]/int64(tiers)))
	takes := func(x, y model.Decimal) bool {
		return x.Cmp(length(v.Size[model.X])) <= 0 && y.Cmp(length(v.Clearance(model.Y))) <= 0
	}
	for t, kind := range j.Problem.Pallets {
		c, height := kind.Container, decimals.Minus(headroom, kind.Deck)
		if height.Sign() <= 0 || tiers > 1 && !kind.Stackable || !takes(c.Length, c.Width) && !takes(c.Width, c.Length) {
			continue
		}
		if v.MaxWeight != model.Unlimited {
			payload := decimals.Minus(j.Scaled.UserWeight(v.MaxWeight), c.Tare)
			if payload.Sign() < 0 {
				continue
			}
			if !c.MaxWeight.IsSet() || payload.Cmp(c.MaxWeight) < 0 {
				c.MaxWeight = payload
			}
		}
		if height.Cmp(c.Height) < 0 {
			lower(&c, height)
		}
		c.ID = palletID(j.Problem, t)
		types = append(types, c)
	}
	return types
}

// lower cuts a pallet type down to a height, so that any load of the result is a valid one of the original.
func lower(c *model.Container, height model.Decimal) {
	factor := new(big.Rat).Quo(c.Height.Rat(), height.Rat())
	for _, share := range []*model.Decimal{&c.MaxFill, &c.Balance.Height} {
		if raised := decimals.RoundDown(new(big.Rat).Mul(share.Rat(), factor)); share.IsSet() && raised.Cmp(*share) > 0 {
			*share = decimals.Least(raised, model.Int(1))
		}
	}
	c.Height = height
	if c.Obstacles == nil {
		return
	}
	var kept []model.Obstacle
	for _, o := range *c.Obstacles {
		if room := decimals.Minus(height, o.Z); room.Sign() > 0 {
			o.Height = decimals.Least(o.Height, room)
			kept = append(kept, o)
		}
	}
	c.Obstacles = &kept
}
