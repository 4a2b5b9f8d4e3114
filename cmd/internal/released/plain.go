package released

import (
	"slices"
	"strings"

	"github.com/cubage/cubage/api/sheet"
)

// plainHeaders are common headers that the release read as today's reader does. The list describes the release, so it need not grow.
var plainHeaders = []string{
	"id", "sku", "item", "name", "length", "width", "height", "l", "w", "h", "quantity", "qty", "cartons", "weight", "gross weight",
	"value", "rotation", "this way up", "tiltable", "stackable", "max load", "stop", "payload", "max weight", "cost",
}

// MayReadOtherwise is false only for a table that the release is known to have read as it is read today:
// a text file with nothing but plain headers, in which no row is skipped.
func MayReadOtherwise(m sheet.Mapping) bool {
	isWorksheet := strings.HasSuffix(m.Source, "]")
	return isWorksheet || len(m.Skipped) > 0 || slices.ContainsFunc(m.Columns, func(col sheet.Column) bool {
		header := strings.TrimSuffix(strings.ToLower(col.Header), " ("+col.Unit+")")
		return col.Field == "" || !slices.Contains(plainHeaders, strings.ReplaceAll(header, "_", " "))
	})
}
