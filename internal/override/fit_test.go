package override

import (
	"strings"
	"testing"

	"github.com/cubage/cubage/engine/model"
)

func TestDoubtUnitNamesTheUnitThatFits(t *testing.T) {
	item := func(l, w, h int64) model.Item {
		return model.Item{Length: model.Int(l), Width: model.Int(w), Height: model.Int(h)}
	}
	for name, c := range map[string]struct {
		items []model.Item
		want  string
	}{
		"millimetres":    {[]model.Item{item(1200, 800, 900), item(400, 300, 300)}, "--unit mm"},
		"one fits":       {[]model.Item{item(1200, 800, 900), item(40, 30, 30)}, ""},
		"just too long":  {[]model.Item{item(700, 30, 30)}, ""},
		"no unit serves": {[]model.Item{item(90_000, 800, 900)}, ""},
	} {
		d := NewDraft(&model.Problem{
			Units: model.Units{Length: "cm"}, Items: c.items,
			Containers: []model.Container{{Length: model.Int(589), Width: model.Int(235), Height: model.Int(239)}},
		}, nil, nil)
		d.DoubtUnit()
		if got := strings.Join(d.Warnings, ""); !strings.Contains(got, c.want) || c.want == "" && got != "" {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}
