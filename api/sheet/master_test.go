package sheet

import (
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"testing"
)

func readWithMaster(master, list string, o Options) (*List, error) {
	var err error
	if o.ItemMaster, err = ReadItemMaster(strings.NewReader(master), "items.csv", o); err != nil {
		return nil, err
	}
	return Read(strings.NewReader(list), "order.csv", o)
}

func TestOrderWithoutSizes(t *testing.T) {
	master, _ := os.ReadFile("testdata/lists/item-master.csv")
	order, _ := os.ReadFile("testdata/lists/order-without-sizes.csv")
	list, err := readWithMaster(string(master), string(order), Options{})
	if err != nil {
		t.Fatal(err)
	}
	items := list.Problem.Items
	if len(items) != 2 || *items[0].Quantity+*items[1].Quantity != 42 || items[1].Height.String() != "45" || list.Problem.Units.Length != "cm" || list.Warnings != nil {
		t.Errorf("read %+v with the warnings %q", list.Problem, list.Warnings)
	}
	if _, err := Read(strings.NewReader(string(order)), "order.csv", Options{}); err == nil || !strings.Contains(err.Error(), "--item-file") {
		t.Errorf("without the master: %v", err)
	}
}

func TestItemMaster(t *testing.T) {
	const master = `SKU,Description,Qty,Length (cm),Width (cm),Height (cm),Weight (kg),This way up,Fragile,Must go,Incompatible with
Lamp 1,Desk lamp,500,30,20,10,2,yes,yes,,
007,,1,7,7,7,1,,,yes,
7,,1,8,8,8,1,,,,
0042,,1,4,2,1,1,,,,
ab,,1,1,1,1,0.005,,,,Lamp 1
AB,,1,2,2,2,1,,,,
twin,,1,3,3,3,0.1,,,,
twin,,9,3.0,3,3,0.1,,,,
clash,,1,3,3,3,1,,,,
clash,,1,3,3,4,1,,,,
bad,,1,3,tall,3,1,,,,
empty,,,,,,,,,,
`
	for list, want := range map[string]string{
		"SKU,Qty\nLAMP1,3\nTotal,3": `[{"id":"LAMP1","length":30,"width":20,"height":10,"quantity":3,"weight":2,"rotation":"upright","fragility":1}]`,
		"SKU,Qty,Height (mm),Weight (g),This way up,Fragile\nLamp 1,1,125,,no,no": `"length":300,"width":200,"height":125,"quantity":1,"weight":2,"rotation":"any"}`,
		"SKU,Qty,This way up\n7,1,x\nLamp 1,1,":                                   `"rotation":"upright","fragility":1}`,
		"SKU\n7\n":                                                                `[{"id":"7","length":8,"width":8,"height":8,"weight":1}]`,
		"SKU,Qty\n007,5":                                                          `"length":7,"width":7,"height":7,"quantity":5,"weight":1,"min_quantity":5}`,
		"SKU,Qty\nab,1\nLamp 1,1":                                                 `"tags":["not with Lamp 1"]`,
		"SKU,Qty\ntwin,2":                                                         `"length":3`,
		"SKU,Qty,Width (cm)\nbad,1,5":                                             `"width":5`,
		"SKU,Qty\n42,1":                                                           `row 2, column A (SKU): the item "42" is not in items.csv; did you mean "0042"?`,
		"SKU,Qty\nLmap 1,1":                                                       `did you mean "Lamp 1"?`,
		"SKU,Qty\nDesk lamp,1":                                                    `--column item.id=B`,
		"SKU,Qty\nAb,1":                                                           `could be "ab" in row 6 or "AB" in row 7`,
		"SKU,Qty\nclash,1":                                                        `rows 10 and 11 of items.csv with different figures`,
		"SKU,Qty\nbad,1":                                                          `items.csv: row 12, column E (Width (cm)): "tall"`,
		"SKU,Qty\nempty,1":                                                        `items.csv: row 13, column D (Length (cm)): the length is missing`,
		"SKU,Qty\n7,1\n,2\n7,1":                                                   `row 3, column A (SKU): is empty`,
		"SKU,Qty\n7,\n":                                                           `column B (Qty): is empty`,
		"SKU,Qty,Size (cm)\nnew,1,1x2x3":                                          `"new" is not in items.csv, so it has only`,
	} {
		read, err := readWithMaster(master, list, Options{})
		got := fmt.Sprint(err)
		if err == nil {
			items, _ := json.Marshal(read.Problem.Items)
			got = string(items) + strings.Join(read.Warnings, "\n")
		}
		if !strings.Contains(got, want) || err == nil && read.Warnings != nil && !strings.Contains(list, "new") {
			t.Errorf("%q:\n got %s\nwant %s", list, got, want)
		}
	}
}

func TestItemMasterFaultsNameItsOwnFlags(t *testing.T) {
	const master, list = "SKU,Length,Width,Tall\nA,1,2,3", "SKU,Qty,Height (cm)\nA,1,"
	if _, err := readWithMaster(master, list, Options{}); err == nil || !strings.Contains(err.Error(), "--column item.height=") {
		t.Errorf("with no column for the height: %v", err)
	}
	o := Options{Columns: map[string]string{"item.height": "Tall"}}
	if _, err := readWithMaster(master, list+"5", o); err == nil || !strings.Contains(err.Error(), "items.csv: row 1, column B (Length): has no unit") {
		t.Errorf("with no unit: %v", err)
	}
	misspelt := Options{Columns: map[string]string{"item.lenght": "A", "item.ignore": "B"}}
	if err := misspelt.Validate(); err == nil || err.Error() != `--column: "item.lenght" is not a field; did you mean "item.length"?` {
		t.Errorf("with a misspelt field: %v", err)
	}
	o.Units.Length = "mm"
	if read, err := readWithMaster(master, list, o); err != nil || read.Problem.Items[0].Height.String() != "3" {
		t.Errorf("with both settled: %v", err)
	}
}
