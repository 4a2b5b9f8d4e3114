package workspace

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/cubage/cubage/engine/model"
)

func pathsOf(faults []model.Fault) string {
	var paths []string
	for _, fault := range faults {
		paths = append(paths, fault.Path)
	}
	slices.Sort(paths)
	return strings.Join(paths, " ")
}

func TestEachFaultComesOnceAtItsPlace(t *testing.T) {
	const box = `"containers":[{"preset":"20gp"}]`
	for _, c := range []struct{ fields, errors, missing, notes string }{
		{fields: box},
		{fields: `"items":[]`, missing: "containers items"},
		{fields: `"items":[],"objective":"bounding-box"`, missing: "items"},
		{fields: `"containers":[{"length":"100"}]`, missing: "containers[0].height containers[0].width"},
		{fields: `"containers":[{"preset":"20gp"},{"preset":"40hc","cost":"5"},{"preset":"van"}]`, missing: "containers[0].cost containers[2].cost"},
		{fields: `"containers":[{"preset":"20gp","cost":"5"},{"preset":"40hc"}]`, missing: "containers[1].cost"},
		{fields: `"containers":[{"preset":"20gp","axles":{}}]`, missing: "containers[0].axles.front.x containers[0].axles.rear.x"},
		{fields: `"units":{},"containers":[{"preset":"20gp"},{"preset":"van"}]`, missing: "units.length"},
		{fields: `"units":{},"containers":[{"length":"90","width":"90","height":"90"}]`},
		{
			fields: `"items":[{"length":"1,200","width":"-1","quantity":"1.5"},{"length":"1","width":"1","height":"1","quantity":"1e30"}],` +
				`"containers":[{"preset":"20gp","door":{"height":"x"},"max_weight":"-1"},{"preset":"barge"}],` +
				`"pallets":[{"preset":"van"},{"preset":"eur","units":{"length":"ell"}}],"rules":{"min_support":"2","apart":[["a"],["a","A"]]}`,
			errors: "containers[0].door.height containers[0].max_weight containers[1].preset items[0].length items[0].quantity items[0].width " +
				"items[1].quantity pallets[0].preset pallets[1].units.length rules.apart[0] rules.apart[1] rules.min_support",
			missing: "items[0].height", notes: "containers",
		},
		{fields: `"containers":[{"preset":"20gp","id":"a"},{"preset":"van","id":"a"}]`, errors: "containers[1].id"},
		{fields: `"containers":[{"preset":"20gp","deck":"1","without":["roof"]}]`, errors: "containers[0] containers[0].without"},
		{fields: `"profile":"none","objective":"strip","containers":[{"preset":"20gp"},{"preset":"van"}],"pallets":[{"preset":"eur"}]`, errors: "containers pallets"},
		{fields: `"profile":"none","objective":"strip","containers":[{"preset":"20gp","length":"0"}]`, errors: "containers[0].length"},
		{fields: `"objective":"strip","containers":[{"width":"90"}]`, missing: "containers[0].height"},
		{fields: `"objective":"strip","containers":[{"width":"90","height":"90"}]`},
		{fields: `"objective":"strip",` + box, notes: "containers"},
		{fields: `"rules":{"max_side_sum":"300"},` + box, errors: "rules.max_side_sum"},
		{fields: `"rules":{"whole_groups":true,"apart":[["crate","food"]]},"warnings":["from the file"],` + box, notes: "rules rules"},
		{
			fields: `"items":[{"length":"1","width":"1","height":"1","max_load":"5","loose":true}],"containers":[{"preset":"20gp","max_weight":"9"}]`,
			notes:  "containers containers units",
		},
		{fields: `"containers":[` + strings.Repeat(`{"preset":"van"},`, maxPresets) + `{"preset":"van"}]`, errors: "containers"},
		{fields: `"objective":"bounding-box","rules":{"prefer":["even"]}`, notes: "rules"},
		{fields: `"units":{"length":"m","weight":"kg"},` + box, notes: "units"},
	} {
		in := stated(t, c.fields)
		check := CheckInputs(in, 1000)
		got, want := [3]string{pathsOf(check.Errors), pathsOf(check.Missing), pathsOf(check.Notes)}, [3]string{c.errors, c.missing, c.notes}
		if got != want {
			t.Errorf("%s:\ngot  %q\nwant %q\nin %+v", c.fields, got, want, check)
		}
		_, err := Compose(in)
		if ready := c.errors+c.missing == ""; check.Ready != ready || (err == nil) != ready {
			t.Errorf("%s: ready is %v, and Compose gives %v", c.fields, check.Ready, err)
		}
	}
}

func TestTotalsCountWhatCanBeRead(t *testing.T) {
	in := stated(t, `"items":[{"length":"100","width":"50","height":"20","quantity":"30","weight":"2.5"},`+
		`{"length":"x","width":"1","height":"1","weight":"5"},{"length":"100","width":"100","height":"100","quantity":"many"}]`)
	check := CheckInputs(in, 30)
	if got, want := check.Totals.String(), "3 lines, 31 pieces, 3 m3, 80 kg"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if got, want := pathsOf(check.Errors), "items items[1].length items[2].quantity"; got != want {
		t.Errorf("got faults at %s, want %s", got, want)
	}
}

func TestManyFaultsInTheCargoDoNotHideThoseInTheEquipment(t *testing.T) {
	in := stated(t, `"containers":[{"preset":"20gp","tare":"x","max_weight":"-1"}],"rules":{"reach":"x","apart":[["a"]]}`)
	in.Items = slices.Repeat([]Item{{Length: "x", Width: "1", Height: "1"}}, 500)
	check := CheckInputs(in, 1000)
	for _, path := range []string{"containers[0].tare", "containers[0].max_weight", "rules.reach", "rules.apart[0]"} {
		if !strings.Contains(pathsOf(check.Errors), path) {
			t.Errorf("there is no fault at %s", path)
		}
	}
	if check.MoreErrors < 450 {
		t.Errorf("only %d more faults are counted", check.MoreErrors)
	}
}

func TestTheWorkOfMatchingNamesIsBounded(t *testing.T) {
	in := stated(t, `"containers":[{"preset":"20gp"}]`)
	for i := range 2000 {
		in.Items = append(in.Items, Item{ID: fmt.Sprint("carton of article ", i), Length: "1", Width: "1", Height: "1"})
	}
	for pairs, want := range map[int]string{100: "", 1000: "rules.apart"} {
		in.Rules.Apart = nil
		for i := range pairs {
			in.Rules.Apart = append(in.Rules.Apart, []string{in.Items[2*i].ID, in.Items[2*i+1].ID})
		}
		if got := pathsOf(CheckInputs(in, 10_000).Errors); got != want {
			t.Errorf("%d pairs: got faults at %q, want %q", pairs, got, want)
		}
	}
}
