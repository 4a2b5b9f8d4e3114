package rules

import (
	"cmp"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// segregation is the rule apart, among the classes that have pieces. It numbers them anew,
// from 1, and gives class 0 to each item that goes with all the others.
type segregation struct {
	class    []int32   // by item; nil if the rule is not in force
	members  [][]int32 // by class: its items
	excluded [][]int32 // by class: those that it must stay apart from, in order
}

func segregationOf(in *model.Instance) segregation {
	numbers := map[int32]int32{}
	for i := range in.Items {
		if it := &in.Items[i]; it.Quantity > 0 {
			numbers[it.Class] = 0
		}
	}
	g := segregation{class: make([]int32, len(in.Items)), excluded: [][]int32{nil}}
	number := func(class int32) int32 {
		if numbers[class] == 0 {
			numbers[class], g.excluded = int32(len(g.excluded)), append(g.excluded, nil)
		}
		return numbers[class]
	}
	for _, pair := range in.Apart {
		_, hasFirst := numbers[pair[0]]
		if _, hasSecond := numbers[pair[1]]; hasFirst && hasSecond {
			a, b := number(pair[0]), number(pair[1])
			g.excluded[a], g.excluded[b] = append(g.excluded[a], b), append(g.excluded[b], a)
		}
	}
	g.members = make([][]int32, len(g.excluded))
	for i := range in.Items {
		if class := numbers[in.Items[i].Class]; class > 0 {
			g.class[i], g.members[class] = class, append(g.members[class], int32(i))
		}
	}
	for _, others := range g.excluded {
		slices.Sort(others)
	}
	return g
}

// Classes returns how many values Class can have, or 0 if no pieces must stay apart.
func (s *Set) Classes() int { return len(s.excluded) }

// Class returns a number that is equal for items which must stay apart from the same others. It is 0 if there are none.
func (s *Set) Class(item int) int32 {
	if s.class == nil {
		return 0
	}
	return s.class[item]
}

// Excluded returns the classes that may not share a container with a class. The caller must not change the list.
func (s *Set) Excluded(class int32) []int32 { return s.excluded[class] }

// Members returns the items of a class other than 0. The caller must not change the list.
func (s *Set) Members(class int32) []int32 { return s.members[class] }

// Apart reports whether two items may never share a container.
func (s *Set) Apart(i, j int) bool {
	if s.class == nil {
		return false
	}
	_, found := slices.BinarySearch(s.excluded[s.class[i]], s.class[j])
	return found
}

// Compatible returns up to so many choices of classes that may share a container, the one of most worth first.
// Each is a flag by class, and no class can be added to it. The search for them is greedy, from several starts.
func (s *Set) Compatible(worth func(item int) float64, most int) [][]bool {
	own, order := make([]float64, s.Classes()), make([]int32, s.Classes())
	for class, items := range s.members {
		order[class] = int32(class)
		for _, item := range items {
			own[class] += worth(int(item))
		}
	}
	share, work := make([]float64, len(own)), len(own)
	for class, others := range s.excluded {
		atStake := own[class]
		for _, other := range others {
			atStake += own[other]
		}
		share[class], work = own[class]/(atStake+1e-300), work+len(others)
	}
	slices.SortStableFunc(order, func(a, b int32) int { return cmp.Compare(share[b], share[a]) })

	type choice struct {
		taken []bool
		worth float64
	}
	const maxStarts, maxWork = 64, 1 << 22
	var choices []choice
	for _, first := range order[:min(len(order), maxStarts, 1+maxWork/work)] {
		c := choice{taken: make([]bool, len(own))}
		for _, class := range slices.Concat([]int32{first}, order) {
			if !c.taken[class] && !slices.ContainsFunc(s.excluded[class], func(other int32) bool { return c.taken[other] }) {
				c.taken[class], c.worth = true, c.worth+own[class]
			}
		}
		if !slices.ContainsFunc(choices, func(known choice) bool { return slices.Equal(known.taken, c.taken) }) {
			choices = append(choices, c)
		}
	}
	slices.SortStableFunc(choices, func(a, b choice) int { return cmp.Compare(b.worth, a.worth) })
	best := make([][]bool, min(most, len(choices)))
	for k := range best {
		best[k] = choices[k].taken
	}
	return best
}
