package cartons

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"math/big"
	"slices"

	"github.com/cubage/cubage/engine"
)

const (
	clientGroups = 24
	maxCutRounds = 80
	// closeEnough is the share of the choice's volume by which the bound may stay below the LP's optimum.
	closeEnough = 5e-4
)

// relaxation is the linear relaxation of a p-median problem: open some candidates, so that the parcels
// of a choice take the least volume.
//
// If y says which candidates are open, then for any level c a parcel costs at least
// c - Σ y[j] (c - cost[j]), over the candidates j that take it and cost less than c. These are Benders
// cuts. They are added up over groups of parcels to keep the LP small, and since a back end adds
// columns, it is given the dual: a cut is a column, and y is the duals of the candidates' rows.
type relaxation struct {
	candidates []*carton // by rising volume, without those that another makes useless
	considered int       // with those
	open       int       // how many may be open beside the kept cartons
	groups     [][]client
	volume     float64   // of the choice; costs are shares of it
	incumbent  []float64 // y of the choice
	y          []float64 // of the last solve
	cuts       []cut
}

// client is a parcel as the LP sees it.
type client struct {
	scale   float64 // times a carton's volume, its cost
	takers  []int   // candidates, by rising volume
	ceiling float64 // its cost in a kept carton, or else a high level, which asks for some taker to be open
}

// cut says that a group costs at least level - Σ y[j] savings[j].
type cut struct {
	group   int
	level   float64
	savings []float64
}

func (s *search) newRelaxation(chosen []*carton) *relaxation {
	r := &relaxation{open: s.options.Count - len(s.kept), volume: s.scoreOf(chosen).volume}
	volumes, keptVolumes := s.smallestVolumes(chosen), s.smallestVolumes(s.kept)
	var parcels []*parcel
	for _, m := range s.demands {
		sent, _ := m.ship(volumes.of)
		parcels = append(parcels, sent...)
	}
	slices.SortStableFunc(parcels, func(a, b *parcel) int { return cmp.Compare(a.volume, b.volume) })
	all := byVolume(s.candidatesNear(chosen))
	r.considered = len(all) + len(s.kept)
	r.addCandidates(all, chosen, parcels)
	r.groups = make([][]client, clientGroups+1)
	share := 0.0
	for _, p := range parcels {
		c := client{scale: p.demand.count / max(r.volume, math.SmallestNonzeroFloat64), ceiling: 1}
		if volume := keptVolumes.of(p); !math.IsInf(volume, 1) {
			c.ceiling = c.scale * volume
		}
		for j, candidate := range r.candidates {
			if candidate.takes[p.index] {
				c.takers = append(c.takers, j)
			}
		}
		group := min(int(share*clientGroups), clientGroups)
		r.groups[group] = append(r.groups[group], c)
		share += c.scale * volumes.of(p)
	}
	return r
}

// addCandidates leaves out each carton whose parcels all fit an earlier one, which is no larger.
func (r *relaxation) addCandidates(all, chosen []*carton, parcels []*parcel) {
	var taken []*big.Int // by candidate, a bit for each parcel
	var rest big.Int
	for _, c := range all {
		own := new(big.Int)
		for i, p := range parcels {
			if c.takes[p.index] {
				own.SetBit(own, i, 1)
			}
		}
		standIn := slices.IndexFunc(taken, func(other *big.Int) bool {
			return own.BitLen() <= other.BitLen() && rest.AndNot(own, other).Sign() == 0
		})
		if standIn < 0 {
			standIn = len(taken)
			taken, r.candidates, r.incumbent = append(taken, own), append(r.candidates, c), append(r.incumbent, 0)
		}
		if slices.Contains(chosen, c) {
			r.incumbent[standIn] = 1
		}
	}
}

// cutAt returns the cut of a group that is tight at y.
func (r *relaxation) cutAt(group int, y []float64) cut {
	k := cut{group: group, savings: make([]float64, len(r.candidates))}
	for _, c := range r.groups[group] {
		level, opened := c.ceiling, 0.0
		for _, j := range c.takers {
			opened += y[j]
			if opened > 1-1e-7 {
				level = min(level, c.scale*r.candidates[j].volume)
				break
			}
		}
		k.level += level
		for _, j := range c.takers {
			saving := level - c.scale*r.candidates[j].volume
			if saving <= 0 {
				break
			}
			k.savings[j] += saving
		}
	}
	return k
}

func (k *cut) at(y []float64) float64 {
	cost := k.level
	for j, saving := range k.savings {
		cost -= y[j] * saving
	}
	return cost
}

// solve returns the best bound that it has when ctx ends, and an error if it has none.
func (r *relaxation) solve(ctx context.Context, lp engine.LPSolver) (*Bound, error) {
	// The rows are the candidates, and then the groups. The first column is the price of opening one.
	rows := slices.Concat(slices.Repeat([]engine.Bounds{engine.AtMost(0)}, len(r.candidates)), slices.Repeat([]engine.Bounds{engine.AtMost(1)}, len(r.groups)))
	program, err := lp.Open(ctx, engine.Maximize, rows)
	if err != nil {
		return nil, err
	}
	defer program.Close()
	price := engine.Column{Cost: -float64(r.open), Bounds: engine.AtLeast(0)}
	for j := range r.candidates {
		price.Rows, price.Values = append(price.Rows, j), append(price.Values, -1)
	}
	columns := []engine.Column{price}
	// Cuts are taken between the LP's answer and the best point so far, which keeps the answers from jumping about.
	center, point, upper := r.incumbent, r.incumbent, math.Inf(1)
	var bound *Bound
	for range maxCutRounds {
		cost := 0.0
		for group := range r.groups {
			k := r.cutAt(group, point)
			r.cuts, columns, cost = append(r.cuts, k), append(columns, r.column(&k)), cost+k.at(point)
		}
		if cost < upper {
			center, upper = point, cost
		}
		solution, err := addAndSolve(ctx, program, columns)
		if err != nil && bound != nil && ctx.Err() != nil {
			break
		} else if err != nil {
			return nil, err
		}
		lower := r.proven(solution.Values[1:])
		bound = &Bound{Volume: rounded(lower * r.volume), Chosen: rounded(r.volume), Candidates: r.considered, LPBackend: lp.Name()}
		columns, r.y = nil, solution.Duals[:len(r.candidates)]
		if upper-lower < closeEnough {
			break
		}
		point = make([]float64, len(r.y))
		for j := range point {
			point[j] = 0.7*center[j] + 0.3*max(0, r.y[j])
		}
	}
	return bound, nil
}

func addAndSolve(ctx context.Context, program engine.LPModel, columns []engine.Column) (*engine.LPSolution, error) {
	if err := program.AddColumns(columns...); err != nil {
		return nil, err
	}
	solution, err := program.Solve(ctx)
	if err == nil && solution.Status != engine.LPOptimal {
		err = fmt.Errorf("it calls a program %s that has an optimum", solution.Status)
	}
	return solution, err
}

func (r *relaxation) column(k *cut) engine.Column {
	column := engine.Column{Cost: k.level, Bounds: engine.AtLeast(0)}
	for j, saving := range k.savings {
		if saving > 1e-9 {
			column.Rows, column.Values = append(column.Rows, j), append(column.Values, saving)
		}
	}
	column.Rows, column.Values = append(column.Rows, len(r.candidates)+k.group), append(column.Values, 1)
	return column
}

// proven returns the bound that follows from a weight for each cut. It holds for any weights, so it
// does not rest on the back end's accuracy.
func (r *relaxation) proven(weights []float64) float64 {
	sums := make([]float64, len(r.groups))
	for i, k := range r.cuts {
		sums[k.group] += max(0, weights[i])
	}
	level, savings := 0.0, make([]float64, len(r.candidates))
	for i, k := range r.cuts {
		if weights[i] > 0 {
			weight := weights[i] / max(1, sums[k.group])
			level += weight * k.level
			for j, saving := range k.savings {
				savings[j] += weight * saving
			}
		}
	}
	slices.Sort(savings)
	for _, saving := range savings[max(0, len(savings)-r.open):] {
		level -= saving
	}
	return max(0, level)
}

// favourites rounds the LP's answer: it returns the candidates that are open the most.
func (r *relaxation) favourites() []*carton {
	opened := map[*carton]float64{}
	for j, c := range r.candidates {
		opened[c] = r.y[j]
	}
	ranked := slices.SortedStableFunc(slices.Values(r.candidates), func(a, b *carton) int { return cmp.Compare(opened[b], opened[a]) })
	return ranked[:min(r.open, len(ranked))]
}
