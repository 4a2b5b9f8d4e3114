package override

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/cubage/cubage/engine/model"
)

// nameAt returns an id, or the position that stands for a missing one.
func nameAt(id string, i int) string { return cmp.Or(id, strconv.Itoa(i+1)) }

// WarnOfOwnRotation warns if some item states other turns than the user chose.
func (d *Draft) WarnOfOwnRotation(chosen model.Rotation) {
	i := slices.IndexFunc(d.Items, func(it model.Item) bool { return it.Orientations != nil || it.Rotation != "" && it.Rotation != chosen })
	if chosen == "" || i < 0 {
		return
	}
	own := "the rotation " + string(d.Items[i].Rotation)
	if d.Items[i].Orientations != nil {
		own = "a list of orientations"
	}
	d.warn("--rotation %s does not apply to items that state their own turns, such as %q with %s; empty those entries, or leave a spreadsheet's column out with --column FIELD=",
		chosen, nameAt(d.Items[i].ID, i), own)
}

// WarnOfOwnShipping warns of the choices that the problem's own figures override.
func (d *Draft) WarnOfOwnShipping(s *Shipping) {
	i := slices.IndexFunc(d.Containers, func(c model.Container) bool { return c.MaxFill.IsSet() && c.MaxFill.Cmp(s.MaxFill) != 0 })
	if s.MaxFill.IsSet() && i >= 0 {
		d.warn("--max-fill %s does not apply to containers that state their own, such as %q with %s", s.MaxFill, nameAt(d.Containers[i].ID, i), d.Containers[i].MaxFill)
	}
	for _, name := range s.Fillers {
		matches := matcher(name)
		i := slices.IndexFunc(d.Items, func(it model.Item) bool { return it.MinQuantity != nil && *it.MinQuantity > 0 && matches(&it) })
		if i >= 0 {
			d.warn("--filler %s does not apply to items that state their own min_quantity, such as %q, of which %d must go", name, nameAt(d.Items[i].ID, i), *d.Items[i].MinQuantity)
		}
	}
}
