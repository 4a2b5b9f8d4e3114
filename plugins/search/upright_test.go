package search

import (
	"testing"

	"github.com/cubage/cubage/engine/model"
)

// The pieces of several loads are laid out together when groups are gathered.
func TestTippedPiecesStayOneItemWhereARuleCountsThem(t *testing.T) {
	for want, items := range map[int][]model.ItemType{2: {{}, {MaxPerContainer: 4}}, 1: {{MaxPerContainer: 3}, {MaxLayers: 2}}} {
		for _, it := range items {
			part := contents{{item: 0, pieces: 4, tipped: 1}}.problem(&model.Instance{Items: []model.ItemType{it}})
			if len(part.Items) != want {
				t.Errorf("%+v becomes %d items, want %d", it, len(part.Items), want)
			}
		}
	}
}
