package palletise

import (
	"cmp"
	"fmt"
	"iter"
	"math"
	"slices"
	"strconv"

	"github.com/cubage/cubage/engine/model"
)

// attempt is the outcome of both stages under one recipe.
type attempt struct {
	pallets  []pallet
	vehicles *model.Solution // its pallets are labelled by their place in pallets
	reasons  map[int]string  // by item: why pieces got no pallet
	proven   bool            // more time would build no fewer pallets
	floor    float64         // the area that the pallets need, if they stack as the recipe means them to

	packed                  []int // by item
	value                   model.Decimal
	maximised, complete     bool
	dueVolume, packedVolume float64
	shipped, mixed          int // pallets in the vehicles; those of them on which a preference would keep the groups apart
}

type pallet struct {
	model.LoadedContainer
	optional bool
}

// compareValue is above 0 if a ships more of what must go than b, or has the better value.
func (a *attempt) compareValue(b *attempt) int {
	value := b.value.Cmp(a.value)
	if a.maximised {
		value = -value
	}
	return cmp.Or(cmp.Compare(a.dueVolume, b.dueVolume), value, cmp.Compare(a.packedVolume, b.packedVolume))
}

func (a *attempt) better(b *attempt) bool {
	return cmp.Or(a.compareValue(b), b.mixed-a.mixed, b.shipped-a.shipped) > 0
}

// promisesMore reports whether a's recipe is likelier than b's to save a vehicle, given more time.
func (a *attempt) promisesMore(b *attempt) bool {
	return cmp.Or(a.compareValue(b), cmp.Compare(b.floor, a.floor)) > 0
}

func (j *Job) attempt(r recipe, b *budget) (*attempt, error) {
	a := &attempt{reasons: map[int]string{}, proven: true}
	share := palletShare
	if r.tiers > 1 || slices.ContainsFunc(j.Problem.Items, func(it model.Item) bool { return it.Loose }) {
		share = stackedShare
	}
	if err := j.buildPallets(a, r, b.take(share)); err != nil {
		return nil, fmt.Errorf("onto pallets: %w", err)
	}
	var err error
	if a.vehicles, err = j.solveStage("vehicles", j.vehicleProblem(a), b); err != nil {
		return nil, fmt.Errorf("pallets into containers: %w", err)
	}
	j.measure(a)
	return a, nil
}

func (j *Job) buildPallets(a *attempt, r recipe, b *budget) error {
	lots, used := j.lots(r), map[string]int{}
	volumeLeft := 0.0
	for _, l := range lots {
		volumeLeft += j.volumeOf(l.parts)
	}
	for _, l := range lots {
		volume := j.volumeOf(l.parts)
		own, parts := b.take(volume/max(volume, volumeLeft)), l.parts
		volumeLeft -= volume
		for c := 0; c < len(r.choices) && len(parts) > 0; c++ {
			s, err := j.solveStage("pallets", j.problemOf(l, parts, offered(r.choices[c], used)), own.take(1))
			if err != nil {
				return err
			}
			a.proven = a.proven && s.Status != model.Feasible
			for _, load := range s.Containers {
				used[load.ID]++
				a.floor += load.Length.Float64() * load.Width.Float64() / float64(r.tiersOf(c))
				a.pallets = append(a.pallets, pallet{load, l.optional})
			}
			parts = nil
			for _, u := range s.Unpacked {
				parts = append(parts, part{j.index[u.Item], u.Quantity})
				if c == len(r.choices)-1 {
					a.reasons[j.index[u.Item]] = noPallet(u.Reason)
				}
			}
		}
	}
	return nil
}

func (r *recipe) tiersOf(choice int) int {
	if choice > 0 {
		return 1
	}
	return r.tiers
}

// offered returns the types with the stock that is left. If they have no costs, each costs the floor that it takes.
func offered(types []model.Container, used map[string]int) []model.Container {
	types = slices.Clone(types)
	area := func(c *model.Container) float64 { return c.Length.Float64() * c.Width.Float64() }
	for t := range types {
		c := &types[t]
		if c.Quantity != nil {
			c.Quantity = new(*c.Quantity - used[cmp.Or(c.ID, strconv.Itoa(t+1))])
		}
		if !c.Cost.IsSet() && len(types) > 1 {
			c.Cost = model.Int(int64(max(1, min(1e9, 100*area(c)/area(&types[0])+0.5))))
		}
	}
	return types
}

// vehicleProblem returns the second stage. It first drops the whole groups of which some pieces got no pallet.
func (j *Job) vehicleProblem(a *attempt) *model.Problem {
	broken := j.dropBrokenGroups(a)
	loads := make([]model.LoadedContainer, len(a.pallets))
	for i := range a.pallets {
		a.pallets[i].Label = j.label(i)
		loads[i] = a.pallets[i].LoadedContainer
	}
	p, items := j.Problem.VehicleStage(loads), len(j.Problem.Items)
	for _, i := range broken {
		p.Items[i].Quantity, p.Items[i].MinQuantity = new(0), nil
	}
	knapsack := j.Scaled.Objective == model.Knapsack
	for i := range a.pallets {
		if slices.ContainsFunc(a.pallets[i].Placements, j.isDelicate) {
			p.Items[items+i].Stackable = new(false)
		}
		if optional := a.pallets[i].optional; optional && !knapsack {
			p.Items[items+i].MinQuantity = new(0)
		} else if !optional && knapsack {
			p.Items[items+i].MinQuantity = new(1)
		}
	}
	if knapsack {
		j.setValues(p, a.pallets)
	}
	if p.Rules.Prefer != nil {
		// Cartons interlock, but pallets do not.
		p.Rules.Prefer = new(slices.DeleteFunc(slices.Clone(*p.Rules.Prefer), func(p model.Preference) bool { return p == model.PreferInterlock }))
	}
	return p
}

// isDelicate reports whether a carton should have no pallet above it, even if its own is stackable.
func (j *Job) isDelicate(placed model.Placement) bool {
	it := &j.Scaled.Items[j.index[placed.Item]]
	return it.Unstackable || it.Fragility > 0
}

// dropBrokenGroups returns the items of the groups that it drops.
func (j *Job) dropBrokenGroups(a *attempt) (items []int) {
	if !j.Scaled.WholeGroups {
		return nil
	}
	culprits := map[int32]int{}
	for i := range j.Scaled.Items {
		if group := j.Scaled.Items[i].Group; group > 0 && a.reasons[i] != "" {
			culprits[group] = i
		}
	}
	for i := range j.Scaled.Items {
		if culprit, broken := culprits[j.Scaled.Items[i].Group]; broken {
			items = append(items, i)
			a.reasons[i] = cmp.Or(a.reasons[i], fmt.Sprintf("no legal place: the group %q must travel whole, and %q gets no pallet", j.Scaled.GroupName(i), j.Scaled.ItemID(culprit)))
		}
	}
	a.pallets = slices.DeleteFunc(a.pallets, func(p pallet) bool {
		_, broken := culprits[j.Scaled.Items[j.index[p.Placements[0].Item]].Group]
		return broken
	})
	return items
}

// setValues makes a pallet worth its cargo. The values only steer the second stage, so they are shares of the total, which always fit.
func (j *Job) setValues(p *model.Problem, pallets []pallet) {
	const whole = 1e12
	total := 1.0
	for i := range j.Scaled.Items {
		total += float64(max(1, j.Scaled.Items[i].Quantity)) * j.Scaled.Profit(i).Float64()
	}
	factor := min(1, whole/total)
	for i := range j.Scaled.Items {
		p.Items[i].Value = model.Int(int64(math.Ceil(factor * j.Scaled.Profit(i).Float64())))
	}
	for i := range pallets {
		worth := 0.0
		for _, placed := range pallets[i].Placements {
			worth += j.Scaled.Profit(j.index[placed.Item]).Float64()
		}
		p.Items[len(j.Scaled.Items)+i].Value = model.Int(int64(math.Ceil(factor * worth)))
	}
}

// cargo yields the item of each piece that a name in a vehicle stands for: a loose one, or those on a pallet.
func (j *Job) cargo(a *attempt, name string) iter.Seq[int] {
	return func(yield func(int) bool) {
		if i, loose := j.index[name]; loose {
			yield(i)
			return
		}
		for _, placed := range a.pallets[j.labelled(name)].Placements {
			if !yield(j.index[placed.Item]) {
				return
			}
		}
	}
}

func (j *Job) measure(a *attempt) {
	a.packed = make([]int, len(j.Scaled.Items))
	for _, vehicle := range a.vehicles.Containers {
		for _, placed := range vehicle.Placements {
			groups := map[int32]bool{}
			for i := range j.cargo(a, placed.Item) {
				a.packed[i]++
				groups[j.Scaled.Items[i].Group] = true
			}
			if _, loose := j.index[placed.Item]; !loose {
				a.shipped++
			}
			if len(groups) > 1 && j.Scaled.Prefers(model.PreferTogether) {
				a.mixed++
			}
		}
	}
	var profit model.Uint128
	a.complete = true
	for i, n := range a.packed {
		a.complete = a.complete && n >= j.Scaled.Due(i)
		a.dueVolume += float64(min(n, j.Scaled.Due(i))) * j.volume(i)
		a.packedVolume += float64(n) * j.volume(i)
		profit = profit.Add(j.Scaled.Profit(i).Mul(int64(n)))
	}
	a.value, a.maximised = a.vehicles.Value, j.Scaled.Objective == model.Knapsack
	if a.maximised {
		a.value = j.Scaled.UserValue(profit.Big())
	}
}
