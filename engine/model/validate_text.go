package model

// A solution repeats ids and units for every piece, so without these limits a few bytes could ask for gigabytes.
const (
	maxLabel  = 1000      // bytes of one id or unit
	maxIDText = 256 << 20 // bytes of the ids of all pieces and their containers: 134 for each of MaxPieces
)

// labels reports whether the ids and units are short enough for other faults to quote them.
func (v *validator) labels(p *Problem) bool {
	check := func(at entry, field, text string) int64 {
		if len(text) > maxLabel {
			v.fault(at, field, "has %d bytes, past the limit of 1,000", len(text))
		}
		return int64(len(text))
	}
	check(entry{list: "units", index: noIndex}, "length", p.Units.Length)
	check(entry{list: "units", index: noIndex}, "weight", p.Units.Weight)
	var longestContainer, pieces, total int64
	for i := range p.Containers {
		longestContainer = max(longestContainer, check(entry{list: "containers", index: i}, "id", p.Containers[i].ID))
	}
	for i := range p.Pallets {
		longestContainer = max(longestContainer, check(entry{list: "pallets", index: i}, "id", p.Pallets[i].ID))
	}
	for i := range p.Items {
		quantity := int64(min(max(0, p.Items[i].quantity()), MaxPieces+1))
		pieces += quantity
		total += quantity * (check(entry{list: "items", index: i}, "id", p.Items[i].ID) + longestContainer)
		check(entry{list: "items", index: i}, "group", p.Items[i].Group)
		for _, tag := range p.Items[i].Tags {
			check(entry{list: "items", index: i}, "tags", tag)
		}
	}
	if v.Err() == nil && pieces <= MaxPieces && total > maxIDText {
		v.Add("items", "the ids of all pieces and their containers could come to %d MiB, past the limit of 256 MiB; use shorter ids", total>>20)
	}
	return v.Err() == nil
}
