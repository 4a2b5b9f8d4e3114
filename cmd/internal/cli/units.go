package cli

import (
	"fmt"
	"slices"

	"github.com/cubage/cubage/api/sheet"
	"github.com/cubage/cubage/internal/override"
	"github.com/cubage/cubage/internal/unit"
)

// ownUnitWarnings says where --unit or --weight-unit seems meant to replace the unit that a list's headers name.
// With containers other than presets, the flag has a use whatever the headers say: it is the unit of their numbers.
func (f *problemFlags) ownUnitWarnings() (warnings []string) {
	if len(f.mappings) != 1 || f.containerFile != "" || f.keepPath != "" || slices.ContainsFunc(f.containers, func(c *override.Container) bool { return c.Preset == nil }) {
		return nil
	}
	m := f.mappings[0]
	check := func(flag, given string, known unit.Table, fields ...string) {
		chosen, ok := known.Find(given)
		columns := slices.DeleteFunc(slices.Clone(m.Columns), func(col sheet.Column) bool { return !slices.Contains(fields, col.Field) })
		if ok && len(columns) > 0 && !slices.ContainsFunc(columns, func(col sheet.Column) bool { return col.Unit == "" || col.Unit == chosen.Symbol }) {
			warnings = append(warnings, fmt.Sprintf("%s: %s %s does not replace the unit of column %s (%s): its numbers are read in %s, and the plan gives them in %[3]s",
				m.Source, flag, chosen.Symbol, columns[0].Letter, columns[0].Header, columns[0].Unit))
		}
	}
	check("--unit", f.units.Length, unit.Lengths, "length", "width", "height", "size")
	check("--weight-unit", f.units.Weight, unit.Weights, "weight", "total_weight", "max_load")
	return warnings
}
