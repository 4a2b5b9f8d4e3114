package sheet

import (
	"encoding/csv"
	"fmt"
	"os"
	"strings"
	"testing"

	"golang.org/x/text/encoding/htmlindex"

	"github.com/cubage/cubage/engine/model"
)

func inCodePage(t *testing.T, name, text string) string {
	t.Helper()
	page, err := htmlindex.Get(name)
	if err != nil {
		t.Fatal(err)
	}
	return encoded(page, text)
}

func listFile(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile("testdata/lists/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestListsWithUnusualColumns(t *testing.T) {
	for name, want := range map[string]string{
		"orientation-column.csv":  "cm kg; fridge 60x65x250 n=4 70 upright",
		"unknown-quantity.csv":    "cm; A 120x80x100 n=10 2000; B 60x40x40 n=50 1200",
		"estimated-weight.csv":    "cm kg; Press 300x200x200 15000; Lathe 300x200x200 15000",
		"empty-inner-columns.csv": "mm; Shelf 900x400x300; Stool 400x400x500",
		"bilingual-header.csv":    "kg; 机架 Frame 2400x1100x1300 900; 水箱 Tank 1800x900x900 450",
		"portuguese.csv":          "m; Banheira 1.8x0.9x0.6 n=4",
		"stackable-words.csv":     "mm; Table 1200x800x700 n=2 stack=true; Cabinet 1200x800x700 n=2 stack=false",
	} {
		t.Run(name, func(t *testing.T) {
			if list := wantList(t, listFile(t, name), Options{}, want); list.Warnings != nil {
				t.Errorf("got the warnings %q", list.Warnings)
			}
		})
	}
}

func TestEveryRuleColumnIsHonoured(t *testing.T) {
	got := spelled(Read(strings.NewReader(listFile(t, "rule-columns.csv")), "l.csv", Options{}))
	for _, want := range []string{
		"max_load:0,fragility:1,max_layers:1,group:A}", "max_load:500,floor_only:true,group:B,tags:[not with Glassware]}", "apart:[[not with Glassware,Glassware]]}}[] []",
	} {
		if !strings.Contains(got, want) {
			t.Errorf("%s is not in %s", want, got)
		}
	}
}

func TestWMayBeTheWeight(t *testing.T) {
	text := listFile(t, "w-is-weight.csv")
	_, err := Read(strings.NewReader(text), "l.csv", Options{})
	wantFaults(t, err, "four columns could be sides|--column weight=E|--column width=E")
	wantList(t, text, columns("weight", "E"), "; kettle 30x20x25 2; toaster 35x22x20 3")
	wantList(t, text, columns("width", "E"), "; kettle 30x2x25; toaster 35x3x20")
}

func TestACrateTooLargeForTheDoor(t *testing.T) {
	list := wantList(t, listFile(t, "door-crate.csv"), Options{}, "mm; Tall crate 2000x1000x2650 upright")
	containers, err := ReadContainers(strings.NewReader(listFile(t, "door-containers.csv")), "c.csv", Options{})
	if err != nil {
		t.Fatal(err)
	}
	list.Problem.Containers = containers.Problem.Containers
	for _, fits := range []bool{false, true} {
		in, err := model.Scale(list.Problem, 0)
		if err != nil {
			t.Fatal(err)
		}
		if in.Items[0].Fits(&in.Containers[0]) != fits {
			t.Errorf("with the door %v, want fits = %v", list.Problem.Containers[0].Door, fits)
		}
		list.Problem.Containers[0].Door = model.Door{}
	}
}

// withColumns makes a list of unit cubes that has further columns.
func withColumns(header string, rows ...string) string {
	text := "name;l;w;h;" + header
	for i, r := range rows {
		text += fmt.Sprintf("\n%c;1;1;1;%s", 'A'+i, r)
	}
	return text
}

func TestOrientationAndYesNoCells(t *testing.T) {
	for _, c := range [][3]string{
		{"Orientation", "This side up", "rotation:upright}]}[] []"},
		{"Orientation", "fixed", "rotation:none}]}[] []"},
		{"Orientation", "HWL, lwh", "orientations:[hwl,lwh]}]}[] []"},
		{"Orientation", "none", `may mean no turning or no limit; write fixed or any; this cell was left out]`},
		{"Orientation", "north", "--column orientations= leaves the column out; this cell was left out]"},
		{"Orientations;This way up", "lwh hwl;yes", "orientations:[lwh]}]}[] []"},
		{"Length vertical;Width vertical;Height vertical", "1;0;1", "orientations:[lwh,wlh,whl,hwl]}]}[] []"},
		{"Length vertical;Width vertical;Height vertical", ";x;", "orientations:[lhw,hlw]}]}[] []"},
		{"Length vertical;Width vertical;Height vertical", ";;", "height:1}]}[] []"},
		{"Length vertical;Width vertical;Height vertical", "0;0;0", "no orientation, together with the row's other cells; this cell was left out]"},
		{"On side", "no", "orientations:[lwh,wlh]}]}[] []"},
		{"LWH;WLH;LHW;HLW;WHL;HWL", "y;n;n;y;n;n", "orientations:[lwh,hlw]}]}[] []"},
		{"ROTATION_XYZ;ROTATION_YZX", "0;1", "orientations:[whl]}]}[] []"},
		{"Stackable", "Not stackable", "stackable:false}]}[] []"},
		{"Stacking", "not allowed", "stackable:false}]}[] []"},
		{"Do not stack", "stackable", "stackable:true}]}[] []"},
		{"Fragile", "non_fragile", "height:1}]}[] []"},
		{"Fragile", "FRAGILE", "fragility:1}]}[] []"},
		{"Stacking", "3", "this cell was left out]"},
		{"Do not stack", "allowed", "is neither yes nor no; --column not_stackable= leaves the column out"},
	} {
		if got := spelled(Read(strings.NewReader(withColumns(c[0], c[1])), "l.csv", Options{})); !strings.HasSuffix(got, c[2]) {
			t.Errorf("%s = %s: got %s", c[0], c[1], got)
		}
	}
}

func TestEquipmentColumns(t *testing.T) {
	const axles = "Kingpin position;Rear axle position;Rear axle empty;Rear axle max (t)"
	metric := Options{Units: model.Units{Length: "cm", Weight: "kg"}}
	for _, c := range [][3]string{
		{"Door opening", "2.3 x 2.2 m", "door:{width:230,height:220}}],items:null}[] []"},
		{"Door (H x W) mm", "2200×2300", "door:{width:230,height:220}}],items:null}[] []"},
		{"Door", "rear", "leaves the column out; this cell was left out]"},
		{"Max fill (%)", "85", "max_fill:0.85}],items:null}[] []"},
		{"Max fill", "0.125", "max_fill:0.125}],items:null}[] []"},
		{"Max fill", "120%", "is more than 100%; this cell was left out]"},
		{"Balance length;Balance width;Max CoG height", "±5 %;0.1;50%", "balance:{length:0.05,width:0.1,height:0.5}}],items:null}[] []"},
		{"Max CoG height (m)", "1", "such as 5%; this cell was left out]"},
		{axles, "-50;900;500;24", "axles:{front:{x:-50},rear:{x:900,empty:500,max:24000}}}],items:null}[] []"},
		{axles + ";Wheelbase;Fifth wheel;Drive axle min share", "160;900;;;380;333;25%", "tractor:{wheelbase:380,fifth_wheel:333,drive:{min_share:0.25}}}}],items:null}[] []"},
		{axles, "(50);900;;", "axles:{front:{x:-50},rear:{x:900}}}],items:null}[] []"},
		{axles, "900;50;;", "x runs from the front wall to the door; the axles of 1 of the containers were left out]"},
		{"Rear axle max", "9", "measured from the front wall; the axles of 1 of the containers were left out]"},
		{"Wheelbase", "9", "height:1}],items:null}[] []"},
		{"Wheel arch width", "9", "only a problem file can hold; --column container.ignore=E leaves it out]"},
		{"Max stacking weight", "9", "--column container.max_weight=E reads it, and --column container.ignore=E leaves it out]"},
	} {
		if got := spelled(ReadContainers(strings.NewReader(withColumns(c[0], c[1])), "c.csv", metric)); !strings.HasSuffix(got, c[2]) {
			t.Errorf("%s = %s: got %s", c[0], c[1], got)
		}
	}
}

func TestAnUnusedColumnThatMattersIsAWarning(t *testing.T) {
	for _, c := range []struct{ header, rows, want string }{
		{"Totes", "10|50", "--column quantity=E"},
		{"Qty to send", "1|1", "--column quantity=E"},
		{"Qty;Skids", "40;2", "--column quantity=F"},
		{"Qty;Qty of master cartons", "40;2", "--column quantity=F"},
		{"Qty;Qty per ctn", "40;2", ""},
		{"Weight/pallet", "5", "--column weight=E"},
		{"Pallet (kg)", "5", "--column weight=E"},
		{"Heft", "5 kg", "--column weight=E"},
		{"Net weight;Gross as declared", "5;6", "--column weight=F"},
		{"Stack height class", "B", "--column stackable=E"},
		{"Remarks", "blue|Glass - do not stack!", `row 3, column E (Remarks): is not used, but "Glass - do not stack!" looks like a rule; --column not_stackable=E`},
		{"Keep dry", "yes|no", "holds yes and no"},
		{"Depth", "4", "--column width=E"},
		{"Row", "1|2|3", ""},
		{"HS code;CBM;Year;Unit price", "8418;2;2024;15", ""},
		{"Description", "Upright piano|Not fragile|Floor lamp", ""},
		{"Cartons;Qty;Pcs per carton;Gross weight;Net weight;Total weight;Volumetric weight", "2;20;10;5;4;10;7", ""},
		{"Stack height class", "|-", ""},
		{"Insured", "yes", ""},
	} {
		text := withColumns(c.header, strings.Split(c.rows, "|")...)
		for _, o := range []Options{{}, columns("ignore", strings.ReplaceAll(c.header, ";", ","))} {
			list, err := Read(strings.NewReader(text), "l.csv", o)
			if err != nil {
				t.Fatal(err)
			}
			got := strings.Join(list.Warnings, "\n")
			if silent := c.want == "" || o.Columns != nil; silent != (got == "") || !silent && !strings.Contains(got, c.want) {
				t.Errorf("%s with %v: got the warnings %q", c.header, o.Columns, got)
			}
		}
	}
}

func TestAListReadsTheSameHoweverItIsSaved(t *testing.T) {
	for name, read := range map[string]func(string) (*List, error){
		"all-columns.csv":           func(text string) (*List, error) { return Read(strings.NewReader(text), "l", Options{}) },
		"all-container-columns.csv": func(text string) (*List, error) { return ReadContainers(strings.NewReader(text), "l", Options{}) },
	} {
		rows, err := csv.NewReader(strings.NewReader(listFile(t, name))).ReadAll()
		if err != nil {
			t.Fatal(err)
		}
		plain, err := read(listFile(t, name))
		if err != nil || plain.Warnings != nil {
			t.Fatalf("%s: %s", name, spelled(plain, err))
		}
		for _, col := range plain.Mappings[0].Columns {
			if col.Field == "" {
				t.Errorf("%s: %s is not used", name, col.Header)
			}
		}
		// Names keep the case in which they are typed.
		want := strings.ToLower(spelled(plain, nil))
		for form, text := range savedForms(t, rows) {
			if got := strings.ToLower(spelled(read(text))); got != want {
				t.Errorf("%s, %s:\ngot  %s\nwant %s", name, form, got, want)
			}
		}
	}
}

func savedForms(t *testing.T, rows [][]string) map[string]string {
	forms := map[string]string{}
	for title, above := range map[string][][]string{"no title": nil, "a title": {{"Packing list 7"}, {"Customer", "Müller"}, {""}}} {
		for letters, recase := range map[string]func(string) string{"as typed": strings.Clone, "upper": strings.ToUpper, "lower": strings.ToLower} {
			var lines []string
			for _, r := range append(above, rows...) {
				lines = append(lines, recase(strings.Join(r, "|")))
			}
			for _, separator := range ",;\t|" {
				var text strings.Builder
				w := csv.NewWriter(&text)
				w.Comma, w.UseCRLF = separator, separator == ';'
				for _, line := range lines {
					_ = w.Write(strings.Split(line, "|"))
				}
				w.Flush()
				for page, mark := range map[string]string{"utf-8": "", "utf-16le": "\ufeff", "windows-1252": ""} {
					forms[fmt.Sprintf("%s, %s, %q, %s", title, letters, separator, page)] = inCodePage(t, page, mark+text.String())
				}
			}
			forms[title+", "+letters+", xlsx"] = workbookOf("List", cells(asCells(lines)...))
		}
	}
	return forms
}

// asCells marks the cells that only start like a number as text.
func asCells(lines []string) (rows []string) {
	for _, line := range lines {
		parts := strings.Split(line, "|")
		for i, part := range parts {
			if strings.Trim(part, "-0123456789.") != "" {
				parts[i] = `t="inlineStr"><is><t>` + part + "</t></is>"
			} else if part != "" {
				parts[i] = "><v>" + part + "</v>"
			}
		}
		rows = append(rows, strings.Join(parts, "|"))
	}
	return rows
}
