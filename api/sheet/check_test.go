package sheet

import (
	"strings"
	"testing"
)

// cartons has 30 pieces, 1.8 m3, 400 kg gross and 370 kg net.
const cartons = "Item;Cartons;L (cm);W (cm);H (cm);Gross weight (kg);Net weight (kg)\nA;20;50;40;30;12;11\nB;10;50;40;30;16;15\n"

func TestSkippedLines(t *testing.T) {
	outcomes := []outcome{{name: "footnote-not-stackable.csv", warning: `row 3: "Cargo is not stackable" looks like a rule`}}
	for line, warning := range map[string]string{
		"Do not double stack":             "a rule",
		"* pallets must not be tilted":    "a rule",
		"Ware nicht stapelbar":            "a rule",
		"注意：货物不可倒置":                       "a rule",
		"FRAGILE - handle with care":      "a rule",
		"Stack max 2 high":                "a rule",
		"Plus 3 pallets to follow":        "a count or a weight",
		"2 more crates to come":           "a count or a weight",
		"Add 250 kg of dunnage":           "a count or a weight",
		"All dimensions in mm":            "--unit mm",
		"Weights in lbs":                  "--weight-unit lb",
		"All dimensions in cm":            "",
		"Stacking chairs":                 "",
		"Non hazardous goods":             "",
		"Adr. 21 St James Road, Unit 5":   "",
		"PO 4500-12 of 2026-03-04":        "",
		"1 x 40HC, made in China":         "",
		"30 cartons, 400 kg, 1.8 CBM":     "",
		"Net weight: 370 kg":              "",
		"Gross weight (kg): 400":          "",
		"Say thirty cartons only, thanks": "",
	} {
		outcomes = append(outcomes, outcome{name: line + " above", text: line + "\n" + cartons, warning: warning},
			outcome{name: line + " below", text: cartons + line, warning: warning},
			outcome{name: line + " within", text: strings.Replace(cartons, "\nB", "\n"+line+"\nB", 1), warning: warning})
	}
	checkOutcomes(t, append(outcomes,
		outcome{name: "a row above the header", text: "C;5;50;40;30\n" + cartons, warning: "row 1|looks like cargo"},
		outcome{name: "a row of other units", text: cartons + ";;mm;mm;mm\nC;1;500;400;300", warning: "row 4|--unit mm"}))
}

func TestARuleAboveOrdersReachesEachOrder(t *testing.T) {
	orders, err := NewOrders(strings.NewReader("Do not stack\norder,l,w,h\na,1,2,3\nb,1,2,3"), "orders.csv", Options{})
	if err != nil {
		t.Fatal(err)
	}
	for range 2 {
		if list, err := orders.Next(); err != nil || len(list.Warnings) != 1 {
			t.Fatalf("got %v, %v", list, err)
		}
	}
	if got := orders.Mappings()[0].Totals.String(); got != "2 lines, 2 pieces, volume 12, no weight" {
		t.Errorf("got %s", got)
	}
}

func TestTotalsRows(t *testing.T) {
	checkOutcomes(t, []outcome{
		{name: "line-totals.csv", refusal: "row 4, column F|denser than steel|68800 kg|--column total_weight=F"},
		{name: "line-totals.csv for the row", options: columns("total_weight", "F"), items: "cm kg; Mugs 50x40x30 n=60 12; Plates 45x45x25 n=40 16"},
		{name: "line-totals.csv for a piece", options: columns("weight", "F"), items: "cm kg; Mugs 50x40x30 n=60 720; Plates 45x45x25 n=40 640"},
		{name: "agrees", text: cartons + "Total;30;;;;400;370"},
		{name: "rounded, in tonnes", text: cartons + "Total;30;;;;0,4 t"},
		{name: "on top", text: strings.Replace(cartons, "\nA", "\nTotal;30;;;;400\nA", 1)},
		{name: "with labels", text: cartons + "Total gross weight;400\nTotal net weight;370"},
		{name: "subtotals", text: cartons + "Subtotal;30;;;;400\nC;5;50;40;30;10\nSubtotal;5;;;;50\nTotal;35;;;;450"},
		{name: "a subtotal with sides", text: cartons + "Subtotal;30;100;80;60;28\nC;5;50;40;30;10", refusal: "row 4: adds up the rows above it"},
		{name: "a brand named Total", text: cartons + "Total;3;50;40;30;10\nC;5;50;40;30;10"},
		{name: "a wrong subtotal", text: cartons + "Subtotal;31\nC;5;50;40;30;10\nTotal;35", warning: "row 4, column B|31"},
		{name: "a missing row", text: cartons + "Total;45", warning: "row 4, column B|45|30 pieces|--column quantity="},
		{name: "another weight", text: cartons + "Total;30;;;;900", warning: "column F|900|400 kg"},
		{name: "another volume", text: cartons + "Total: 30 cartons, 5.4 CBM", warning: "5.4|1.8 m3"},
		{name: "fits both readings", text: cartons + "Total;30;;;;28", warning: "plain sum|400 kg|--column total_weight=F"},
		{name: "fits both, in a footnote", text: cartons + "Total gross weight: 28 kg", warning: "plain sum"},
		{name: "fits both, and the header says each", text: strings.Replace(cartons, "Gross weight", "Gross weight per carton", 1) + "Total;30;;;;28"},
		{name: "a total weight that is for a piece", text: strings.Replace(cartons, "Gross weight (kg);Net weight (kg)", "Total weight (kg);Shelf", 1) + "Total;30;;;;400", warning: "--column weight=F"},
	})
}

func TestVolumesAndDensities(t *testing.T) {
	const header = "Item;Qty;L (cm);W (cm);H (cm);"
	checkOutcomes(t, []outcome{
		{name: "each", text: header + "CBM\nA;20;50;40;30;0,06"},
		{name: "for the row", text: header + "Volume (m³)\nA;20;50;40;30;1.2\nTotal;20;;;;1.2"},
		{name: "cubic feet", text: header + "Cu ft\nA;20;50;40;30;2.1"},
		{name: "rounded", text: header + "CBM\nA;1;20;20;15;0.01"},
		{name: "litres", text: header + "Volume\nA;20;50;40;30;60"},
		{name: "a density", text: header + "Rate per CBM\nA;20;50;40;30;60"},
		{name: "a typing error", text: header + "CBM\nA;20;50;40;30;1.2\nB;20;50;4;30;1.2", warning: "row 3, column F|0.12 m3"},
		{name: "the wrong unit", text: header + "CBM\nA;20;500;400;300;1.2", warning: "sides are in mm"},
		{name: "an ignored column", text: header + "CBM\nA;20;500;400;300;1.2", options: columns("ignore", "F")},
		{name: "a lost quantity", text: header + "CBM\nA;1;50;40;30;1.2", warning: "20 pieces|--column quantity="},
		{name: "the row's weight agrees", text: header + "Weight (kg);Total weight (t)\nA;20;50;40;30;12;0.24"},
		{name: "the row's weight differs", text: header + "Weight (kg);Total weight (kg)\nA;20;50;40;30;1;240", warning: "row 2, column G|20 pieces of 1 kg|--column total_weight=G"},
		{name: "solid steel", text: header + "Weight (kg)\nA;2;100;100;1;78.5"},
		{name: "denser than steel", text: header + "Weight (kg)\nA;60;50;40;30;720", warning: "row 2, column F|denser than steel|--column total_weight=F"},
		{name: "lighter than air", text: header + "Weight (kg)\nA;2;1200;800;900;300", warning: "lighter than air|--unit"},
	})
}

func TestTotalsRead(t *testing.T) {
	for text, want := range map[string]string{
		cartons:                              "2 lines, 30 pieces, 1.8 m3, 400 kg",
		"size (in);weight (lb)\n12x12x24;10": "1 line, 1 piece, 2 ft3, 10 lb",
		"size (mm);weight\n10x20x30;0.5":     "1 line, 1 piece, 0.000006 m3, weight 0.5",
	} {
		list, err := Read(strings.NewReader(text), "list.csv", Options{})
		if err != nil {
			t.Fatal(err)
		}
		if got := list.Mappings[0].Totals.String(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
