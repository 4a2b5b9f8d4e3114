package rules

import (
	"testing"

	"github.com/cubage/cubage/engine/model"
)

// overRods surveys the top of a layer of n rods, and returns a trial of so many rods across them.
func overRods(n, maxLoad int64) (at *Site, allows func(rods int64) bool) {
	along, across := model.Size{n, 1, 1}, model.Size{1, n, 1}
	s := &Set{atRest: true, loadLimits: true, loadShift: 20, reach: model.Unlimited, support: model.Ratio{Den: 1}, items: []model.ItemType{
		{Size: along, Weight: 1000, MaxLoad: maxLoad}, {Size: across, Weight: 1000},
	}}
	t, at, layer := &Tally{}, &Site{}, s.Grid(0, along, model.Size{1, n, 1})
	s.Place(t, at, &Placement{Region: Region{High: layer.Size}, Block: &layer})
	s.Survey(t, at, &Region{Low: model.Size{0, 0, 1}, High: model.Size{n, n, 2}})
	return at, func(rods int64) bool {
		grid := s.Grid(1, across, model.Size{rods, 1, 1})
		return s.Allows(t, at, &Placement{Region: Region{Low: model.Size{0, 0, 1}, High: model.Size{rods, n, 2}}, Block: &grid})
	}
}

func TestABlockWithMoreContactsThanAPlanMayHaveIsNotTried(t *testing.T) {
	at, allows := overRods(20_000, 1e9)
	if allows(20_000) || at.steps > 0 || !allows(50) {
		t.Errorf("after %d steps", at.steps)
	}
	if _, allows := overRods(1000, 1e9); !allows(1000) {
		t.Error("a million contacts are within the limit")
	}
}

func TestTheTrialsInOneSiteAreBoundedAndReachASmallBlock(t *testing.T) {
	at, allows := overRods(1000, 500) // the lower rods bear about half of the upper ones
	rods := int64(1000)
	for rods > 0 && !allows(rods) {
		rods--
	}
	if rods < 100 || rods > 500 || at.steps > siteSteps {
		t.Errorf("%d rods after %d steps", rods, at.steps)
	}
}
