package workspace

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cubage/cubage/internal/override"
)

const (
	maxNameBytes = 1000
	// maxMatchWork bounds matchWork at about a second.
	maxMatchWork = 100_000_000
	// maxGroupsApart keeps the pairs of groups well within the engine's limit on pairs.
	maxGroupsApart = 100
)

// addShipping takes the names in the pairs as the command line does: in any case, and with * for any text.
func (c *composer) addShipping() {
	var shipping override.Shipping
	names := map[string]bool{}
	for i, pair := range c.in.Rules.Apart {
		path := fmt.Sprintf("rules.apart[%d]", i)
		switch {
		case len(pair) != 2 || slices.Contains(pair, ""):
			c.faults.Add(path, "needs two names")
		case strings.EqualFold(pair[0], pair[1]):
			c.faults.Add(path, "%.40q cannot be kept apart from itself", pair[0])
		case max(len(pair[0]), len(pair[1])) > maxNameBytes:
			c.faults.Add(path, "has a name that is too long")
		default:
			shipping.Apart = append(shipping.Apart, pair)
			names[pair[0]], names[pair[1]] = true, true
		}
	}
	if matchWork(names, c.in.Items) > maxMatchWork {
		c.faults.Add("rules.apart", "there are too many different names for so many lines of cargo; give the lines tags, and pair those")
		return
	}
	c.fail("rules", c.draft.ApplyShipping(&shipping))
	if c.in.Rules.GroupsApart {
		c.keepGroupsApart()
	}
}

// keepGroupsApart gives each group a tag, and keeps every two of those tags apart.
func (c *composer) keepGroupsApart() {
	p := c.draft.Problem
	tagOf := func(group string) string { return "group " + group }
	var groups []string
	for i := range p.Items {
		if group := p.Items[i].Group; group != "" {
			groups = append(groups, group)
		}
	}
	slices.Sort(groups)
	groups = slices.Compact(groups)
	switch {
	case len(groups) > maxGroupsApart:
		c.faults.Add("rules.groups_apart", "at most %d groups can be kept apart, and the cargo has %d; split it into several plans", maxGroupsApart, len(groups))
		return
	case len(groups) < 2:
		c.draft.Warnings = append(c.draft.Warnings, "groups are to be kept apart, but the cargo has fewer than two; fill in the groups on the Cargo tab")
		return
	}
	for i := range p.Items {
		if it := &p.Items[i]; it.Group != "" && !slices.Contains(it.Tags, tagOf(it.Group)) {
			it.Tags = append(slices.Clip(it.Tags), tagOf(it.Group))
		}
	}
	var pairs [][]string
	if p.Rules.Apart != nil {
		pairs = slices.Clip(*p.Rules.Apart)
	}
	for i, group := range groups {
		for _, earlier := range groups[:i] {
			pairs = append(pairs, []string{tagOf(earlier), tagOf(group)})
		}
	}
	p.Rules.Apart = &pairs
}

// matchWork estimates the steps that it takes to find the items that go by each name.
func matchWork(names map[string]bool, items []Item) (work float64) {
	// Each name is compiled, is tried on every item, and may become a tag of it.
	perName, idBytes := 10_000, 0
	for i := range items {
		perName += 50 + len(items[i].Tags) + len(names)/10
		idBytes += len(items[i].ID)
	}
	for name := range names {
		work += float64(perName)
		if strings.Contains(name, "*") {
			work += float64(len(name)) * float64(idBytes)
		}
	}
	return work
}
