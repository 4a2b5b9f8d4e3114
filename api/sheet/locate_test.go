package sheet

import (
	"bytes"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"github.com/cubage/cubage/engine/model"
)

// outcome is what reading a list must give. The parts of warning or refusal, between bars, must all be in the message.
type outcome struct {
	name, text string
	options    Options
	items      string // as brief spells them; not checked if empty
	warning    string // empty for none
	refusal    string
}

func checkOutcomes(t *testing.T, outcomes []outcome) {
	t.Helper()
	for _, want := range outcomes {
		t.Run(want.name, func(t *testing.T) {
			if want.text == "" {
				data, err := os.ReadFile("testdata/lists/" + strings.Fields(want.name)[0])
				if err != nil {
					t.Fatal(err)
				}
				want.text = string(data)
			}
			list, err := Read(strings.NewReader(want.text), "list.csv", want.options)
			if want.refusal != "" {
				wantFaults(t, err, want.refusal)
				return
			} else if err != nil {
				t.Fatal(err)
			}
			if got := brief(list.Problem); want.items != "" && got != want.items {
				t.Errorf("got  %s\nwant %s", got, want.items)
			}
			got := strings.Join(list.Warnings, "\n")
			for part := range strings.SplitSeq(want.warning, "|") {
				if !strings.Contains(got, part) || len(list.Warnings) != min(len(want.warning), 1) {
					t.Fatalf("got the warnings %q, want %q", got, want.warning)
				}
			}
		})
	}
}

func TestSeveralTables(t *testing.T) {
	const (
		cargo  = "Name,L (cm),W (cm),H (cm),Qty\nA,1,2,3,4\n"
		inMM   = "Name,L (mm),W (mm),H (mm),Qty\nB,5,6,7,8\n"
		trucks = "Truck,L (cm),W (cm),H (cm),Payload\nMega,1360,248,300,24000\n"
		a      = "cm; A 1x2x3 n=4"
		pumps  = "; Pump 100x80x90 n=2; Valve 40x30x30 n=5"
	)
	long := cargo + strings.Repeat("A,1,2,3,4\n", 80)
	checkOutcomes(t, []outcome{
		{name: "lookup-table-beside-list.csv", items: pumps},
		{name: "lookup-table-beside-list.csv by its row", options: Options{HeaderRow: 4}, items: pumps},
		{name: "space-separated.csv", refusal: "no separator was found"},
		{name: "space-separated.csv by letters", options: columns("length", "C", "width", "D", "height", "E"), refusal: "no separator was found"},
		{name: "own-load-list.csv", refusal: "a load list that Cubage wrote"},
		{name: "containers above", text: trucks + "\n" + cargo, items: a},
		{name: "containers below", text: cargo + "\n" + trucks, items: a},
		{name: "containers far below", text: long + trucks},
		{name: "containers below, under the same headers", text: cargo + "Type,L (cm),W (cm),H (cm)\n40' HC,1203,235,269\n", items: a},
		{name: "containers in the same rows", text: "Name,L,W,H,Qty,,Container,Length,Width,Height\nA,1,2,3,4,,20GP,589,235,239\n,,,,,,40HC,1203,235,269", items: "; A 1x2x3 n=4"},
		{name: "containers beside, from lower down", text: cargo + "B,1,2,3,4,,Type,L,W,H\nC,1,2,3,4,,20 ft,589,235,239", items: a + "; B 1x2x3 n=4; C 1x2x3 n=4"},
		{name: "containers beside, from higher up", text: ",,,,,,Type,L,W,H\n,,,,,,20 ft,589,235,239\nName,L,W,H,Qty,,40 ft,1203,235,239\nA,1,2,3,4,,45 ft,1355,235,269", items: "; A 1x2x3 n=4"},
		{name: "two lists in the same rows", text: "Name,L,W,H,,Item,Length,Width,Height\nA,1,2,3,,B,4,5,6", refusal: "row 1, columns A to D|row 1, columns F to I|--column length="},
		{name: "one of them by a column", text: "Name,L,W,H,,Item,Length,Width,Height\nA,1,2,3,,B,4,5,6", options: columns("length", "G"), items: "; B 4x5x6", warning: "columns A to D|is not read"},
		{name: "names under an unknown header", text: "Name,L,W,H,,Shelf,Length,Width,Height\nA,1,2,3,,S,4,5,6", refusal: "columns A to D|columns F to I"},
		{name: "a spacer column", text: "Name,Qty,L,W,H,,Carton L,Carton W,Carton H\nA,4,1,1,1,,1,2,3", items: "; A 1x2x3 n=4"},
		{name: "another unit", text: cargo + inMM, refusal: "row 1, columns A to E|row 3, columns A to E|--header-row 1"},
		{name: "another unit far below", text: long + inMM, refusal: "row 1, |row 83, |--header-row"},
		{name: "another unit of weight", text: "Name,L,W,H,kg\nA,1,2,3,4\nName,L,W,H,lb\nB,1,2,3,4", refusal: "different headers"},
		{name: "swapped columns", text: "Name,L,W,H,Qty,Weight\nA,1,2,3,4,5\nName,L,W,H,Weight,Qty\nB,1,2,3,4,5", refusal: "different headers"},
		{name: "another unit in two rows", text: "Item;Size (cm);;\n;L;W;H\nA;1;2;3\nItem;Size (mm);;\n;L;W;H\nB;1;2;3", refusal: "different headers"},
		{name: "the first by its row", text: cargo + inMM, options: Options{HeaderRow: 1}, items: a, warning: "row 3|is not read"},
		{name: "the second by its row", text: cargo + inMM, options: Options{HeaderRow: 3}, items: "mm; B 5x6x7 n=8", warning: "row 1|is not read"},
		{name: "a heading in the header", text: cargo + "Kitchen,L (cm),W (cm),H (cm),Qty\nB,1,2,3,4", items: a + "; B 1x2x3 n=4"},
		{name: "two rows again", text: "Item;Size (cm);;;Stackable\n;L;W;H;\nA;1;2;3;no\nItem;Size (cm);;;Stackable\n;L;W;H;\nB;1;2;3;no", items: "cm; A 1x2x3 stack=false; B 1x2x3 stack=false"},
		{name: "a header far down", text: strings.Repeat("Terms\n", 70) + cargo, options: Options{HeaderRow: 71}, items: a},
		{name: "a side in kilograms", text: "Name,Length (kg),W (mm),H (cm)\nA,1,2,3", refusal: "kg is no unit for the length"},
		{name: "a blank header row", text: "\n" + cargo, options: Options{HeaderRow: 1}, refusal: "--header-row 1: that row is blank"},
		{name: "a header row past the end", text: cargo, options: Options{HeaderRow: 9}, refusal: "past the last"},
		{name: "a negative header row", text: cargo, options: Options{HeaderRow: -1}, refusal: "--header-row"},
	})
}

func TestAChangedHeaderEndsAFileOfOrders(t *testing.T) {
	_, err := NewOrders(strings.NewReader("order,l (cm),w (cm),h (cm)\na,1,2,3\norder,l (mm),w (mm),h (mm)\nb,1,2,3"), "orders.csv", Options{})
	wantFaults(t, err, "different headers")
}

func TestOurOwnLoadListsAreNamed(t *testing.T) {
	one := model.Int(1)
	load := func(label, item string) []model.LoadedContainer {
		return []model.LoadedContainer{{ID: "c", Label: label, Length: one, Width: one, Height: one, Placements: []model.Placement{{Item: item, Length: one, Width: one, Height: one}}}}
	}
	p := &model.Problem{Items: []model.Item{{ID: "A", Length: one, Width: one, Height: one}}}
	for _, s := range []*model.Solution{{Containers: load("", "A")}, {Containers: load("", "P1"), Pallets: load("P1", "A")}} {
		var text, book bytes.Buffer
		if err := WriteCSV(&text, p, s); err != nil {
			t.Fatal(err)
		}
		if err := WriteXLSX(&book, p, s); err != nil {
			t.Fatal(err)
		}
		checkOutcomes(t, []outcome{
			{name: "CSV", text: text.String(), refusal: "a load list that Cubage wrote"},
			{name: "XLSX", text: book.String(), refusal: `a load list that Cubage wrote|--sheet "Load list"`},
			{name: "its pieces", text: book.String(), options: Options{Sheet: "Load list"}, warning: "as each piece was placed"},
		})
	}
}

// TestShuffledSheetsAreReadOrRefused puts parts of tables together at random.
func TestShuffledSheetsAreReadOrRefused(t *testing.T) {
	parts := []string{
		"Name,L,W,H,Qty", "Name,L (cm),W (cm),H (cm),Qty,Weight (kg),CBM", "Type,L,W,H", "Item,Size (mm),,", ",L,W,H", "order,Size", "A,1,2,3,4", "A,1,2,3,4,5,6",
		"20 ft,589,235,239", "a,1x2x3", "Total,,,,4,5,6", "Total,1,2,3,4", "Do not stack", "Weight: 5 kg", ",,,,,", "", "Record,Container,Type,Step,Item,Pieces",
	}
	random := rand.New(rand.NewPCG(1, 2))
	for range 50 {
		var text strings.Builder
		for range 1 + random.IntN(10) {
			text.WriteString(parts[random.IntN(len(parts))] + []string{"\n", "\n", "\n", ",,"}[random.IntN(4)])
		}
		o := []Options{{}, inCM, columns("length", "B"), columns("height", "")}[random.IntN(4)]
		o.HeaderRow = max(0, random.IntN(8)-4)
		checkAnyInput(t, text.String(), o)
	}
}
