package viewer

import (
	"bytes"
	"strings"
	"testing"

	"github.com/cubage/cubage/engine/model"
)

// cubes returns a plan of full containers, each with side³ cubes.
func cubes(containers, side int) (*model.Problem, *model.Solution) {
	edge, outer, pieces := model.Int(100), model.Int(int64(100*side)), side*side*side
	p := &model.Problem{
		Containers: []model.Container{{ID: "crate", Length: outer, Width: outer, Height: outer}},
		Items:      []model.Item{{ID: "cube", Length: edge, Width: edge, Height: edge, Quantity: new(containers * pieces)}},
	}
	c := model.LoadedContainer{ID: "crate", Length: outer, Width: outer, Height: outer}
	for i := range pieces {
		at := func(stride int) model.Decimal { return model.Int(int64(i / stride % side * 100)) }
		c.Placements = append(c.Placements, model.Placement{Item: "cube", X: at(1), Y: at(side), Z: at(side * side), Length: edge, Width: edge, Height: edge})
	}
	s := &model.Solution{}
	for range containers {
		s.Containers = append(s.Containers, c)
	}
	return p, s
}

func TestPageIsCompactAndCarriesTheLicence(t *testing.T) {
	var page bytes.Buffer
	p, s := cubes(100, 10)
	if err := Write(&page, p, s); err != nil {
		t.Fatal(err)
	}
	if perPiece := float64(page.Len()-len(script)-len(style)) / 1e5; perPiece > 5 {
		t.Errorf("a piece takes %.1f bytes", perPiece)
	}
	if !strings.Contains(page.String(), "three.js authors") {
		t.Error("the licence of three.js is missing")
	}
}
