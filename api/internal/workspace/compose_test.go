package workspace

import (
	"bytes"
	"cmp"
	"encoding/json"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/api/sheet"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/override"
	"github.com/cubage/cubage/internal/preset"
)

// stated returns inputs for one crate under the freight profile, with some fields replaced.
func stated(t *testing.T, fields string) *Inputs {
	t.Helper()
	in := &Inputs{Objective: model.Bins, Profile: model.ProfileFreight}
	if err := json.Unmarshal([]byte("{"+fields+"}"), in); err != nil {
		t.Fatal(err)
	}
	if !strings.Contains(fields, `"units":{}`) {
		in.Units = cmp.Or(in.Units, model.Units{Length: "cm", Weight: "kg"})
	}
	if in.Items == nil {
		in.Items = []Item{{ID: "crate", Length: "50", Width: "40", Height: "30", Weight: "10"}}
	}
	return in
}

func asJSON(t *testing.T, value any) string {
	t.Helper()
	data, err := json.Marshal(value)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func composed(t *testing.T, in *Inputs) *Draft {
	t.Helper()
	before := asJSON(t, in)
	draft, err := Compose(in)
	if err != nil {
		t.Fatal(err)
	}
	if after := asJSON(t, in); after != before {
		t.Errorf("Compose changed its inputs to %s", after)
	}
	return draft
}

// wantAsCommandLine takes a draft through the last steps of `cubage solve`, and compares the inputs' problem with it.
func wantAsCommandLine(t *testing.T, in *Inputs, want *override.Draft, shipping *override.Shipping) {
	t.Helper()
	got := composed(t, in)
	if err := want.ApplyShipping(shipping); err != nil {
		t.Fatal(err)
	}
	want.DoubtUnit()
	if err := want.Finish(); err != nil {
		t.Fatal(err)
	}
	want.Version, want.Name, want.Objective = 0, "", cmp.Or(want.Objective, model.Bins)
	if a, b := asJSON(t, got.Problem), asJSON(t, want.Problem); a != b {
		t.Errorf("got  %s\nwant %s", a, b)
	}
	if !slices.Equal(got.Warnings, want.Warnings) || got.OpenLimit.Cmp(want.OpenLimit) != 0 {
		t.Errorf("got %q and a limit of %s, want %q and %s", got.Warnings, got.OpenLimit, want.Warnings, want.OpenLimit)
	}
}

func TestEveryFieldOfAProblemHasItsCounterpart(t *testing.T) {
	// A fixed container has these only so that it can be copied from a solution.
	unread := strings.Fields("length width height fill weight cost billable_weight center_of_gravity weakest_support report")
	var compare func(path string, theirs, ours reflect.Type)
	compare = func(path string, theirs, ours reflect.Type) {
		switch {
		case theirs.Kind() == reflect.Pointer:
			compare(path, theirs.Elem(), ours)
		case ours.Kind() == reflect.Pointer:
			compare(path, theirs, ours.Elem())
		case theirs == ours:
		case ours == reflect.TypeFor[Number]() && (theirs == reflect.TypeFor[model.Decimal]() || theirs.Kind() == reflect.Int):
		case theirs.Kind() == reflect.Slice && ours.Kind() == reflect.Slice:
			compare(path, theirs.Elem(), ours.Elem())
		case theirs.Kind() == reflect.Struct && ours.Kind() == reflect.Struct:
			for _, field := range reflect.VisibleFields(theirs) {
				name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
				own, found := ours.FieldByName(field.Name)
				ownName, _, _ := strings.Cut(own.Tag.Get("json"), ",")
				switch at := path + "." + name; {
				case field.Anonymous || at == ".version" || at == ".name": // a Workspace has those two
				case !found && path == ".fixed" && slices.Contains(unread, name):
				case !found || ownName != name:
					t.Errorf("Inputs lack %s", at)
				default:
					compare(at, field.Type, own.Type)
				}
			}
		default:
			t.Errorf("%s is a %s, and in Inputs a %s", path, theirs, ours)
		}
	}
	compare("", reflect.TypeFor[model.Problem](), reflect.TypeFor[Inputs]())
}

func TestTheExamplesGiveTheCommandLinesProblems(t *testing.T) {
	paths, _ := filepath.Glob("../../../examples/*.*")
	paths = slices.DeleteFunc(paths, func(path string) bool { return filepath.Base(path) == "config.yaml" })
	if len(paths) < 10 {
		t.Fatalf("found only %v", paths)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			doc, p := exampleAt(t, path)
			var in Inputs
			// As on its way through the browser.
			if err := json.Unmarshal([]byte(asJSON(t, FromProblem(p, doc.Presets))), &in); err != nil {
				t.Fatal(err)
			}
			in.Warnings = doc.Warnings
			want := override.NewDraft(p, doc.Presets, doc.Warnings)
			if len(p.Containers) == 0 && p.Objective != model.BoundingBox {
				in.Containers, in.Profile, p.Profile = []Equipment{{Preset: "40hc"}}, model.ProfileFreight, model.ProfileFreight
				addTyped(t, want, "40hc")
			}
			wantAsCommandLine(t, &in, want, &override.Shipping{})
		})
	}
}

func exampleAt(t *testing.T, path string) (*format.Document, *model.Problem) {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	var doc *format.Document
	if sheet.Detect(path, data) {
		list, err := sheet.Read(bytes.NewReader(data), path, sheet.Options{})
		if err != nil {
			t.Fatal(err)
		}
		doc = list.Document()
	} else {
		reader, err := format.NewReader(bytes.NewReader(data), path, format.KindOf(path))
		if err == nil {
			doc, err = reader.Next()
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	p, err := doc.Problem()
	if err != nil {
		t.Fatal(err)
	}
	return doc, p
}

func addTyped(t *testing.T, draft *override.Draft, texts ...string) {
	t.Helper()
	for _, text := range texts {
		typed, err := override.ParseContainer(text)
		if err == nil {
			err = draft.Add(typed)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
}

func TestFormsMeanWhatFlagsMean(t *testing.T) {
	const hazards = `"items":[{"id":"FOOD 1","length":"1","width":"1","height":"1"},{"id":"acid","length":"1","width":"1","height":"1","tags":["dangerous"]}],`
	cases := []struct{ fields, containers, pallet string }{
		{`"containers":[{"preset":"20gp","cost":"1900"},{"preset":"40hc","cost":"3050","quantity":"2","max_weight":"21","units":{"weight":"t"}}]`,
			"20gp,cost=1900 40hc,cost=3050,quantity=2,max_weight=21t", ""},
		{`"containers":[{"preset":"trailer","length":"12","door":{"height":"2.4"},"units":{"length":"m"}}]`, "trailer,length=12m,door.height=2.4m", ""},
		{`"containers":[{"preset":"van","id":"ours","without":["door","balance","axles","obstacles"]}]`, "van,id=ours,door=none,balance=none,axles=none,obstacles=none", ""},
		{`"containers":[{"preset":"20gp","height":"300","tare":"2000","balance":{"height":"0.5"}}]`, "20gp,height=300,tare=2000,balance.height=0.5", ""},
		{`"containers":[{"length":"100","width":"50","height":"40","max_weight":"100","units":{"length":"in","weight":"lb"}}]`, "100x50x40in,max_weight=100lb", ""},
		{`"profile":"none","containers":[{"preset":"trailer"}]`, "trailer", ""},
		{`"objective":"strip","containers":[{"preset":"trailer"}]`, "trailer", ""},
		{`"objective":"strip","containers":[{"preset":"eur"}]`, "eur", ""},
		{`"objective":"bounding-box"`, "", ""},
		{`"units":{"length":"in"},"containers":[{"preset":"53ft"}]`, "53ft", ""},
		{`"units":{"length":"m","weight":"kg"},"containers":[{"preset":"20gp"}]`, "20gp", ""}, // the unit is doubted
		{`"containers":[{"preset":"rigid"}],"pallets":[{"preset":"eur","height":"1200","stackable":true,"units":{"length":"mm"}}]`, "rigid", "eur,height=1200mm,stackable=true"},
		{`"containers":[{"preset":"rigid"}],"pallets":[{"length":"110","width":"110","height":"150","deck":"12","tare":"20"}]`, "rigid", "110x110x150,deck=12,tare=20"},
		{hazards + `"containers":[{"preset":"20gp"}],"rules":{"whole_groups":true}`, "20gp", ""},
		{hazards + `"containers":[{"preset":"20gp"}],"rules":{"apart":[["Dangerous","food*"],["acid","toys"]]}`, "20gp", ""},
	}
	for _, name := range preset.Names() {
		cases = append(cases, struct{ fields, containers, pallet string }{`"units":{"length":"in","weight":"kg"},"containers":[{"preset":"` + name + `"}]`, name, ""})
	}
	for _, c := range cases {
		t.Run(c.containers, func(t *testing.T) {
			in := stated(t, c.fields)
			p := &model.Problem{Objective: in.Objective, Units: in.Units, Profile: in.Profile, Rules: model.Rules{WholeGroups: in.Rules.WholeGroups}}
			mirror(&p.Items, in.Items, "", nil)
			want := override.NewDraft(p, nil, nil)
			addTyped(t, want, strings.Fields(c.containers)...)
			if c.pallet != "" {
				typed, err := override.ParsePallet(c.pallet)
				if err != nil || want.SetPallets([]*override.Container{typed}) != nil {
					t.Fatal("the pallet is refused: ", err)
				}
			}
			wantAsCommandLine(t, in, want, &override.Shipping{Apart: in.Rules.Apart})
		})
	}
}

func TestWhatOnlyAFormCanState(t *testing.T) {
	for fields, wants := range map[string][]string{
		`"containers":[{"preset":"40hc"},{"preset":"40hc"},{"preset":"20gp","id":"40hc (2)"},{"preset":"40hc"}]`: {`[{"id":"40hc",`, `"40hc (3)"`, `"40hc (4)"`},
		`"containers":[{"preset":"trailer","units":{"weight":"t"},"axles":{"rear":{"max":"21"}}}]`: {
			`"rear":{"x":930,"empty":5052,"max":21000}`, `"drive":{"empty":4106,"max":11500,"min_share":0.25}`,
		},
		`"profile":"none","containers":[{"preset":"rigid","axles":{}}]`:                                       {`"front":{"x":-70,"empty":4700,"max":7500}`},
		`"containers":[{"preset":"van","obstacles":[{"length":"1","width":"2","height":"3"}]}]`:               {`"obstacles":[{"length":1,"width":2,"height":3}]`},
		`"containers":[{"preset":"20gp","max_fill":"0.9","tariff":{"rates":[{"up_to":"9000","price":"5"}]}}]`: {`"max_fill":0.9,"tariff":{"rates":[{"up_to":9000,"price":5}]}`},
		// In inches, 2352 mm is a little more than the preset's rounded width, which would lose the door.
		`"units":{"length":"in","weight":"lb"},"containers":[{"preset":"20gp","width":"2352","units":{"length":"mm"}}]`: {`"width":92.59,`, `"door":`},
		`"containers":[{"preset":"20gp"}],"rules":{"min_support":"0","stable":false,"prefer":[]}`:                       {`"min_support":0,"stable":false,"prefer":[]`},
	} {
		got := asJSON(t, composed(t, stated(t, fields)).Problem)
		for _, want := range wants {
			if !strings.Contains(got, want) {
				t.Errorf("%s: got %s, want it to have %s", fields, got, want)
			}
		}
	}
}

func TestAPresetFromAFileKeepsOnlyWhatDiffers(t *testing.T) {
	units := model.Units{Length: "cm", Weight: "kg"}
	standard, _ := preset.Find("20gp")
	listed, _ := standard.Container(units, model.Bins)
	listed.MaxWeight = model.Int(21000)
	got := FromProblem(&model.Problem{Units: units, Containers: []model.Container{listed}}, []string{"20gp"}).Containers
	if want := []Equipment{{ID: "20gp", Preset: "20gp", Units: units, MaxWeight: "21000"}}; !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v", got)
	}
}
