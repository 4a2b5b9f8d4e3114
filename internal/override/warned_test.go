package override

import (
	"slices"
	"testing"

	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
)

func TestABatchWarnsOnceOfASkippedPlugin(t *testing.T) {
	const own, support, stops = "about this order", engine.SkipWarning + "a: min_support", engine.SkipWarning + "a: stops"
	var w Warned
	for i, order := range []struct{ has, news []string }{
		{[]string{own, support}, []string{own, support}},
		{[]string{own, support}, []string{own}},
		{[]string{stops}, []string{stops}},
	} {
		if got := w.News(&Draft{}, &model.Solution{Warnings: order.has}); !slices.Equal(got, order.news) {
			t.Errorf("order %d: got %q, want %q", i, got, order.news)
		}
	}
}
