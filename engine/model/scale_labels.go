package model

import (
	"fmt"
	"slices"
	"strings"
)

// maxClassPairs bounds the pairs of classes that must stay apart, which can be quadratic in the items.
const maxClassPairs = 1_000_000

// groups numbers the groups in the order of their names, so that the order of the items does not matter.
func (s *scaler) groups() {
	items := s.problem.Items
	var names []string
	for i := range items {
		if items[i].Group != "" {
			names = append(names, items[i].Group)
		}
	}
	slices.Sort(names)
	names = slices.Compact(names)
	for i := range items {
		if rank, found := slices.BinarySearch(names, items[i].Group); found {
			s.Items[i].Group = int32(rank + 1)
		}
	}
}

// GroupName returns the name of an item's group, or "" if it has none.
func (s *Scaled) GroupName(item int) string {
	switch {
	case s.Items[item].Group == 0:
		return ""
	case s.problem == nil:
		return fmt.Sprint(s.Items[item].Group)
	}
	return s.problem.Items[item].Group
}

func (s *Scaled) labelsOf(item int) []string {
	return append(slices.Clip(s.problem.Items[item].Tags), s.ItemID(item))
}

// WhyApart returns the pair of rules.apart that keeps two items apart, with the first item's label first.
// It returns false if there is none.
func (s *Scaled) WhyApart(i, j int) (pair [2]string, found bool) {
	if s.problem == nil {
		return pair, false
	}
	first, second := s.labelsOf(i), s.labelsOf(j)
	for _, names := range s.problem.Rules.apart() {
		for k := range 2 {
			if slices.Contains(first, names[k]) && slices.Contains(second, names[1-k]) {
				return [2]string{names[k], names[1-k]}, true
			}
		}
	}
	return pair, false
}

// segregate gives a class to each set of labels that rules.apart names, and lists the classes that must stay apart.
func (s *scaler) segregate() {
	pairs := s.problem.Rules.apart()
	if len(pairs) == 0 {
		return
	}
	withLabel := s.classify(pairs)
	for n, pair := range pairs {
		first, second := withLabel[pair[0]], withLabel[pair[1]]
		if k := slices.IndexFunc(pair, func(label string) bool { return withLabel[label] == nil }); k >= 0 {
			s.notes = append(s.notes, fmt.Sprintf("rules.apart[%d]: no item has the tag or id %q, so this pair keeps nothing apart", n, pair[k]))
		}
		if len(s.Apart)+len(first)*len(second) > maxClassPairs {
			s.faults.Add("rules.apart", "the pairs keep more than 1,000,000 pairs of different items apart; use fewer tags, and no item ids")
			return
		}
		for _, a := range first {
			for _, b := range second {
				s.Apart = append(s.Apart, [2]int32{min(a, b), max(a, b)})
			}
		}
	}
	slices.SortFunc(s.Apart, compareClassPairs)
	s.Apart = slices.Compact(s.Apart)
	s.findContradictions()
}

func compareClassPairs(a, b [2]int32) int { return slices.Compare(a[:], b[:]) }

// classify sets the class of each item, and returns the classes that have each label.
func (s *scaler) classify(pairs [][]string) map[string][]int32 {
	named := map[string]bool{}
	for _, pair := range pairs {
		named[pair[0]], named[pair[1]] = true, true
	}
	keys, labels := make([]string, len(s.Items)), map[string][]string{}
	for i := range s.Items {
		own := slices.DeleteFunc(s.labelsOf(i), func(label string) bool { return !named[label] })
		if len(own) > 0 {
			slices.Sort(own)
			own = slices.Compact(own)
			keys[i] = fmt.Sprintf("%q", own)
			labels[keys[i]] = own
		}
	}
	classes, withLabel := slices.Compact(slices.Sorted(slices.Values(append(keys, "")))), map[string][]int32{}
	for class, key := range classes {
		for _, label := range labels[key] {
			withLabel[label] = append(withLabel[label], int32(class))
		}
	}
	for i := range s.Items {
		class, _ := slices.BinarySearch(classes, keys[i])
		s.Items[i].Class = int32(class)
	}
	return withLabel
}

// KeptApart reports whether pieces of two classes may never share a container.
func (in *Instance) KeptApart(a, b int32) bool {
	_, found := slices.BinarySearchFunc(in.Apart, [2]int32{min(a, b), max(a, b)}, compareClassPairs)
	return found
}

// findContradictions refuses an item, or a whole group, that would have to stay apart from itself.
func (s *scaler) findContradictions() {
	inGroup := map[int32][]int{} // one item of each class
	for i := range s.Items {
		it, at := &s.Items[i], entry{"items", i, s.problem.Items[i].ID}
		switch {
		case it.Class == 0 || it.Quantity == 0:
			continue
		case s.KeptApart(it.Class, it.Class):
			if s.faults.More > 0 {
				return
			}
			pair, _ := s.WhyApart(i, i)
			at.fault(&s.faults, "tags", "it is both %q and %q, which rules.apart keeps apart", pair[0], pair[1])
			continue
		case !s.WholeGroups || it.Group == 0:
			continue
		}
		earlier := inGroup[it.Group]
		if slices.ContainsFunc(earlier, func(j int) bool { return s.Items[j].Class == it.Class }) {
			continue
		}
		inGroup[it.Group] = append(earlier, i)
		if k := slices.IndexFunc(earlier, func(j int) bool { return s.KeptApart(s.Items[j].Class, it.Class) }); k >= 0 && s.faults.More == 0 {
			pair, _ := s.WhyApart(earlier[k], i)
			at.fault(&s.faults, "group", "the group %q must travel whole, but rules.apart keeps %s from %s",
				s.GroupName(i), s.withLabel(earlier[k], pair[0]), s.withLabel(i, pair[1]))
		}
	}
}

func (s *Scaled) withLabel(item int, label string) string {
	return strings.TrimSuffix(fmt.Sprintf("%q (%s)", s.ItemID(item), label), " ("+s.ItemID(item)+")")
}
