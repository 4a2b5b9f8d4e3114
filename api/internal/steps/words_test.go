package steps

import (
	"slices"
	"testing"

	"github.com/cubage/cubage/engine/model"
)

func TestTagsThatRepeatTheNameOrTheGroupAreNotShown(t *testing.T) {
	item := model.Item{ID: "FOOD pasta", Group: "A", Tags: []string{"food", "food*", "*URGENT*", "group A", "group B"}}
	if got, want := ShownTags(&item), []string{"food", "*URGENT*", "group B"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
