package planview

import (
	"encoding/binary"

	"github.com/cubage/cubage/engine/model"
)

// encodeBoxes takes about three bytes a box, since a box mostly repeats the one before it.
// Each has seven fields: x, y, z, length, width, height and item. One byte has a bit for each
// field that changes, and the changes follow as signed varints. web/src/load.ts decodes them.
func encodeBoxes(boxes []model.Box) []byte {
	var data []byte
	var last [7]int64
	for _, b := range boxes {
		fields := [7]int64{b.Pos[0], b.Pos[1], b.Pos[2], b.Size[0], b.Size[1], b.Size[2], int64(b.Item)}
		mask := len(data)
		data = append(data, 0)
		for f, n := range fields {
			if n != last[f] {
				data[mask] |= 1 << f
				data = binary.AppendVarint(data, n-last[f])
			}
		}
		last = fields
	}
	return data
}
