package model

import "slices"

// Profile names a set of rules and preferences.
type Profile string

// The profiles.
const (
	ProfileNone Profile = "none"
	// ProfileFreight asks for a load that a dock crew can use: it sets stable, a min_support of
	// 0.75, and the preferences upright, low and together, the last two swapped if there are groups.
	// What the problem itself sets comes first.
	ProfileFreight Profile = "freight"
)

// rules returns the problem's rules with those of its profile.
func (p *Problem) rules() Rules {
	r := p.Rules
	if p.Profile != ProfileFreight {
		return r
	}
	if r.Stable == nil {
		r.Stable = new(true)
	}
	if !r.MinSupport.IsSet() {
		r.MinSupport = Fixed(75, 2)
	}
	prefer := slices.Clone(r.preferences())
	if !slices.Contains(prefer, PreferUpright) {
		prefer = slices.Insert(prefer, 0, PreferUpright)
	}
	usual := []Preference{PreferLow, PreferTogether}
	if slices.ContainsFunc(p.Items, func(it Item) bool { return it.Group != "" }) {
		// A split shipment costs more than a slightly higher load.
		slices.Reverse(usual)
	}
	for _, preference := range usual {
		if !slices.Contains(prefer, preference) {
			prefer = append(prefer, preference)
		}
	}
	r.Prefer = &prefer
	return r
}

func (r *Rules) preferences() []Preference {
	if r.Prefer == nil {
		return nil
	}
	return *r.Prefer
}
