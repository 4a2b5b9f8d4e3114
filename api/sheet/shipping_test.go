package sheet

import (
	"strings"
	"testing"

	"github.com/cubage/cubage/engine/model"
)

func TestShippingColumns(t *testing.T) {
	const sides = "length:1,width:1,height:1"
	row := func(header string, cells ...string) string {
		text := "name;l;w;h;" + header
		for i, cell := range cells {
			text += "\n" + string(rune('A'+i)) + ";1;1;1;" + cell
		}
		return text
	}
	for _, f := range []form{
		{"a consignee wins over a customer", row("Customer;Consignee", "X;Acme"), Options{}, "group:Acme}]}[] []"},
		{"tags", row("Tags", "food, cold | dry"), Options{}, "tags:[food,cold,dry]}]}[] []"},
		{"a division", row("IMDG class", "6.1"), Options{}, "tags:[dangerous,class 6,class 6.1,toxic]}]}[] []"},
		{"two classes", row("Hazard class", "Class 3 (8)"), Options{}, "tags:[dangerous,class 3,flammable,class 8,corrosive]}]}[] []"},
		{"an unknown hazard", row("Hazard class", "UN1263"), Options{}, "tags:[dangerous]}]}[] []"},
		{"no hazard", row("Hazard class", "non-DG"), Options{}, sides + "}]}[] []"},
		{"1 as yes", row("Dangerous goods", "1"), Options{}, "tags:[dangerous]}]}[] []"},
		{"incompatible names", row("Incompatible with", "", "a", "A, B"), Options{}, "rules:{apart:[[not with a,a],[not with B,B]]}}[] []"},
		{"an incompatible class", row("IMDG;Not with", "3;", ";3"), Options{}, "tags:[not with class 3]}],rules:{apart:[[not with class 3,class 3]]}}[] []"},
		{"an unknown name", row("Not with", "Glue"), Options{}, `column E (Not with): no row has the name or tag "Glue", so nothing is kept apart from it]`},
		{"itself", row("Not with", "A"), Options{}, `the item is itself "A", so this was left out]`},
		{"counts", row("Qty;Max per container;Min qty", "9;2;4"), Options{}, "max_per_container:2,min_quantity:4}]}[] []"},
		{"all or none must go", row("Qty;Must go", "9;yes", "5;no"), Options{}, "min_quantity:9},{id:B," + sides + ",quantity:5,min_quantity:0}]}[] []"},
		{"more than there are", row("Qty;Min qty", "9;10"), Options{}, "10 is more than the quantity, 9; this cell was left out]"},
		{"a strip", row("Must go", "no"), Options{Objective: model.Strip}, "which packs every piece; this cell was left out]"},
	} {
		if got := spelled(Read(strings.NewReader(f.text), "l.csv", f.options)); !strings.HasSuffix(got, f.want) {
			t.Errorf("%s: got %s", f.name, got)
		}
	}
}

func TestEveryRowOfARepeatedNameIsKeptApart(t *testing.T) {
	list, err := Read(strings.NewReader("name,l,w,h,Not with\nGlue,1,1,1,\nGlue,2,1,1,\nTea,1,1,1,Glue"), "l.csv", Options{Objective: model.BoundingBox})
	if err != nil {
		t.Fatal(err)
	}
	in, err := model.Scale(list.Problem, 0)
	if err != nil {
		t.Fatal(err)
	}
	for glue := range 2 {
		if !in.KeptApart(in.Items[glue].Class, in.Items[2].Class) {
			t.Errorf("%s may go with the tea", in.ItemID(glue))
		}
	}
}
