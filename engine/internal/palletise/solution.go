package palletise

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/cubage/cubage/engine/internal/decimals"
	"github.com/cubage/cubage/engine/internal/facts"
	"github.com/cubage/cubage/engine/model"
)

func palletID(p *model.Problem, t int) string { return cmp.Or(p.Pallets[t].ID, strconv.Itoa(t+1)) }

// labelPrefix returns a start for labels with which none is an item's id, or a name in rules.apart.
func labelPrefix(p *model.Problem) string {
	taken := map[string]bool{}
	note := func(name string) {
		if start := strings.TrimRight(name, "0123456789"); start != name {
			taken[start] = true
		}
	}
	for i := range p.Items {
		note(p.Items[i].ID)
	}
	if p.Rules.Apart != nil {
		for _, name := range slices.Concat(*p.Rules.Apart...) {
			note(name)
		}
	}
	prefix := "P"
	for n := 0; taken[prefix]; n++ {
		prefix = "PAL"
		if n > 0 {
			prefix = fmt.Sprintf("PAL%d-", n)
		}
	}
	return prefix
}

func (j *Job) label(pallet int) string { return j.prefix + strconv.Itoa(pallet+1) }

// labelled is the inverse of label.
func (j *Job) labelled(label string) int {
	n, _ := strconv.Atoi(strings.TrimPrefix(label, j.prefix))
	return n - 1
}

// solveStage solves a part of a stage, and notes its runs and what went wrong in them.
func (j *Job) solveStage(stage string, p *model.Problem, b *budget) (*model.Solution, error) {
	s, err := j.Solve(p, b.limit())
	if err != nil {
		return nil, err
	}
	// A run's value, checks and guarantee are about its own part, so only its work is added up.
	for _, run := range s.Runs {
		at := slices.IndexFunc(j.runs, func(r model.Run) bool { return r.Algorithm == run.Algorithm && r.Details["stage"] == stage })
		if at < 0 {
			at = len(j.runs)
			j.runs = append(j.runs, model.Run{Algorithm: run.Algorithm, Checks: []model.Check{}, Details: map[string]string{"stage": stage}})
		}
		total := &j.runs[at]
		total.Seconds, total.LPSolves = model.Round(model.Float(total.Seconds+run.Seconds).Rat(), 6).Float64(), total.LPSolves+run.LPSolves
		if total.Error == "" && run.Error != "" {
			total.Error = run.Error
			j.warnings = append(j.warnings, fmt.Sprintf("in the stage of the %s, %s failed: %s", stage, run.Algorithm, run.Error))
		}
	}
	return s, nil
}

// assemble returns the solution of an attempt. Its pallets are numbered in the order in which they are loaded.
func (j *Job) assemble(a *attempt) *model.Solution {
	s := *a.vehicles
	s.Containers, s.Value, s.Guarantee, s.Stopped = slices.Clone(s.Containers), a.value, nil, model.StoppedFinished
	s.Runs, s.Unpacked = append([]model.Run{}, j.runs...), j.unpacked(a)
	s.Warnings = slices.Concat(j.warnings, j.countWarnings(a), j.stackWarnings(a))
	heights := map[string]model.Decimal{}
	for t := range j.Problem.Pallets {
		heights[palletID(j.Problem, t)] = decimals.RoundDown(j.Problem.Pallets[t].Height.Rat())
	}
	for v := range s.Containers {
		placements := slices.Clone(s.Containers[v].Placements)
		for i := range placements {
			if _, loose := j.index[placements[i].Item]; loose {
				continue
			}
			load := a.pallets[j.labelled(placements[i].Item)].LoadedContainer
			load.Label, load.Height = j.label(len(s.Pallets)), heights[load.ID]
			placements[i].Item = load.Label
			s.Pallets = append(s.Pallets, load)
		}
		s.Containers[v].Placements = placements
	}
	s.Status, s.Bound, s.Gap = model.Partial, model.Decimal{}, model.Decimal{}
	if a.complete {
		s.Bound = j.bound
		s.Status, s.Gap = facts.Gap(a.value.Rat(), j.bound.Rat())
	}
	return &s
}

// attemptOf is the inverse of assemble.
func (j *Job) attemptOf(s *model.Solution) *attempt {
	vehicles := *s
	vehicles.Pallets, vehicles.Containers = nil, slices.Clone(s.Containers)
	a := &attempt{vehicles: &vehicles}
	labels := map[string]string{}
	for i, load := range s.Pallets {
		labels[load.Label] = j.label(i)
		a.pallets = append(a.pallets, pallet{LoadedContainer: load})
	}
	for v := range vehicles.Containers {
		placements := slices.Clone(vehicles.Containers[v].Placements)
		for i := range placements {
			placements[i].Item = cmp.Or(labels[placements[i].Item], placements[i].Item)
		}
		vehicles.Containers[v].Placements = placements
	}
	j.measure(a)
	return a
}

func (j *Job) unpacked(a *attempt) []model.Unpacked {
	reasons := map[int]string{}
	for _, u := range a.vehicles.Unpacked {
		reason := u.Reason
		if _, loose := j.index[u.Item]; !loose {
			kind, cause, _ := strings.Cut(reason, ": ")
			reason = kind + ": its pallet stays behind: " + cause
		}
		for i := range j.cargo(a, u.Item) {
			reasons[i] = cmp.Or(reasons[i], reason)
		}
	}
	list := []model.Unpacked{}
	for i, n := range a.packed {
		if left := j.Scaled.Items[i].Quantity - n; left > 0 {
			list = append(list, model.Unpacked{Item: j.Scaled.ItemID(i), Quantity: left, Reason: cmp.Or(a.reasons[i], reasons[i])})
		}
	}
	return list
}

var palletWords = strings.NewReplacer(`of container "`, `of pallet "`, " a container ", " a pallet ", " no container ", " no pallet ", " every container ", " every pallet ")

// noPallet turns a reason of the first stage into one of the whole problem.
func noPallet(reason string) string {
	reason = palletWords.Replace(reason)
	if strings.HasPrefix(reason, "too ") {
		reason += "; a pallet must suit the container too, and a loose item needs none"
	}
	return reason
}

// countWarnings tells of the first item whose max_per_container holds on each pallet, but not in a whole vehicle.
func (j *Job) countWarnings(a *attempt) []string {
	for v, vehicle := range a.vehicles.Containers {
		counts := map[int]int32{}
		for _, placed := range vehicle.Placements {
			for i := range j.cargo(a, placed.Item) {
				counts[i]++
				if limit := j.Scaled.Items[i].MaxPerContainer; limit > 0 && counts[i] > limit {
					return []string{fmt.Sprintf("max_per_container limits each pallet, so container %d holds more than %d of %q; to limit the container, make the item loose",
						v+1, limit, j.Scaled.ItemID(i))}
				}
			}
		}
	}
	return nil
}

// stackWarnings tells of the first item whose limit holds on its pallet, but takes no account of stacked pallets.
func (j *Job) stackWarnings(a *attempt) []string {
	for _, vehicle := range a.vehicles.Containers {
		stacked := slices.ContainsFunc(vehicle.Placements, func(p model.Placement) bool { return p.Z.Sign() > 0 })
		for _, placed := range vehicle.Placements {
			if _, loose := j.index[placed.Item]; loose || !stacked {
				continue
			}
			stackable := j.Problem.Pallets[j.typeOf(a.pallets[j.labelled(placed.Item)].ID)].Stackable
			for i := range j.cargo(a, placed.Item) {
				switch it := &j.Scaled.Items[i]; {
				case it.FloorOnly && placed.Z.Sign() > 0:
					return []string{fmt.Sprintf("floor_only puts %q on the deck of its pallet, but that pallet is off the floor", j.Scaled.ItemID(i))}
				case it.MaxLoad != model.Unlimited && stackable:
					return []string{fmt.Sprintf("the max_load of %q counts the cartons on its own pallet, but not what is stacked on that pallet", j.Scaled.ItemID(i))}
				}
			}
		}
	}
	return nil
}

func (j *Job) typeOf(id string) (t int) {
	for palletID(j.Problem, t) != id {
		t++
	}
	return t
}
