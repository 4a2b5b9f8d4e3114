package sheet

import (
	"errors"
	"fmt"
	"io"
	"reflect"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"

	"github.com/cubage/cubage/engine/model"
)

// brief spells a problem on one line.
func brief(p *model.Problem) string {
	parts := []string{strings.TrimSpace(p.Units.Length + " " + p.Units.Weight)}
	for _, it := range p.Items {
		text := fmt.Sprintf("%s %sx%sx%s", it.ID, it.Length, it.Width, it.Height)
		if it.Quantity != nil {
			text += fmt.Sprintf(" n=%d", *it.Quantity)
		}
		if it.Stackable != nil {
			text += fmt.Sprintf(" stack=%v", *it.Stackable)
		}
		if it.Stop != nil {
			text += fmt.Sprintf(" stop=%d", *it.Stop)
		}
		parts = append(parts, strings.Join(strings.Fields(fmt.Sprint(text, " ", it.Weight, " ", it.Rotation, " ", it.MaxLoad, " ", it.Value)), " "))
	}
	for _, c := range p.Containers {
		parts = append(parts, strings.TrimSpace(fmt.Sprintf("[%s %sx%sx%s] %s %s", c.ID, c.Length, c.Width, c.Height, c.MaxWeight, c.Cost)))
	}
	return strings.Join(parts, "; ")
}

func encoded(e encoding.Encoding, text string) string {
	out, err := e.NewEncoder().String(text)
	if err != nil {
		panic(err)
	}
	return out
}

func columns(pairs ...string) Options {
	o := Options{Columns: map[string]string{}}
	for pair := range slices.Chunk(pairs, 2) {
		o.Columns[pair[0]] = pair[1]
	}
	return o
}

const lwh = "name;l;w;h\n"

var inCM = Options{Units: model.Units{Length: "cm"}}

type form struct {
	name, text string
	options    Options
	want       string
}

var goodForms = []form{
	{"mark and CRLF", "\ufeffName,Length,Width,Height\r\nA,1,2,3\r\n", Options{}, "; A 1x2x3"},
	{"UTF-16", encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "Name\tL\tW\tH\nÖl\t1\t2\t3"), Options{}, "; Öl 1x2x3"},
	{"German", encoded(charmap.Windows1252, "Liste 7;;;\n\nArtikel;Länge [mm];B [mm];Höhe in mm;Stück;Bruttogewicht kg;nicht stapelbar\nTür;1.200;80;5;2;7,5;x\nSumme;;;;2\n"), Options{}, "mm kg; Tür 1200x80x5 n=2 stack=false 7.5"},
	{"French", "Désignation;L (cm);l (cm);H (cm);Qté;Poids brut (kg);Poids net (kg);Gerbable\nA;1;2;3;4;1 200,5;1;oui", Options{}, "cm kg; A 1x2x3 n=4 stack=true 1200.5"},
	{"Spanish", "Nombre|Alto|Ancho|Largo|Cantidad|Peso neto|Apilable\nA|3|2|1|4|5|sí", Options{}, "; A 1x2x3 n=4 stack=true 5"},
	{"Chinese", encoded(simplifiedchinese.GBK, "品名,长cm,宽（厘米）,高 Height (cm),箱数,数量,净重(kg),毛重(kg),不可倒置\n椅子,１２,2,3,4,40,5,6,是"), Options{}, "cm kg; 椅子 12x2x3 n=4 6 upright"},
	{"Japanese", encoded(japanese.ShiftJIS, "貨物名,数量,長さ(cm),幅(cm),高さ(cm),重量(kg),回転可否,積み重ね可否,上積み許容(kg)\nいす,4,1,2,3,5,×,○,9"), Options{}, "cm kg; いす 1x2x3 n=4 stack=true 5 none 9"},
	{"Western name", encoded(charmap.Windows1252, lwh+"Kühlgröße;1;2;3"), Options{}, "; Kühlgröße 1x2x3"},
	{"Chinese name", encoded(simplifiedchinese.GBK, lwh+"椅子;1;2;3"), Options{}, "; 椅子 1x2x3"},
	{"given encoding", encoded(charmap.Windows1251, lwh+"Насос;1;2;3"), Options{Encoding: "windows-1251"}, "; Насос 1x2x3"},
	{"sep line", "sep=~\nname~l~w~h\na,b;c~1~2~3", Options{}, "; a,b;c 1x2x3"},
	{"quotes", "name,l,w,h\n\"a, \"\"b\"\"\nc\",\"1,5\",2,3\n\"Big\" 12\" box,1,2,3\n\"open,1,2,3\nz\",1,2,3", Options{}, "; a, \"b\" c 1.5x2x3; \"Big\" 12\" box 1x2x3; \"open 1x2x3; z\" 1x2x3"},
	{"thousands", lwh + "A;1,200.5;1'200;1,200", Options{}, "; A 1200.5x1200x1200"},
	{"given decimal", lwh + "A;1.200;1,200;1e3", Options{Decimal: "comma"}, "; A 1200x1.2x1000"},
	{"inches", lwh + "A;12 3/8\";5' 6\";1½ in", Options{}, "in; A 12.375x66x1.5"},
	{"exact", "name;l;w;h;weight\nA;12-1/2 in;0.1 m;3;2 lb 4 oz", Options{Units: model.Units{Length: "cm", Weight: "g"}}, "cm g; A 31.75x10x3 1020.5828325"},
	{"mixed systems", lwh + "A;1 in;1 m;1 cm", Options{}, "cm; A 2.54x100x1"},
	{"one cell", "sku;Size\nA;1 × 2 × 3 m\nB;5.7*4.3*4", inCM, "cm; A 100x200x300; B 5.7x4.3x4"},
	{"order of sides", "sku;Dimensions (W x H x D) mm\nA;2x3x1", Options{}, "mm; A 1x2x3"},
	{"depth", "name;width;height;depth\nA;2;3;1", Options{}, "; A 1x2x3"},
	{"two header rows", "Item;Carton size (cm);;;Weight (kg);\n;L;W;H;Net;Gross\nA;1;2;3;4;5", Options{}, "cm kg; A 1x2x3 5"},
	{"row of units", "Item;Length (mm);Width;Height\n;mm;mm;mm\nA;1;2;3", Options{}, "mm; A 1x2x3"},
	{"unit column", "name;l;w;h;unit\nA;1;2;3;cm\nB;1;2;3;mm", Options{}, "mm; A 10x20x30; B 1x2x3"},
	{"line total", "name;l;w;h;qty;pcs/ctn;N.W. (kg);Total G.W. (kg)\nA;1;2;3;3 pcs;9;1;10", Options{}, "kg; A 1x2x3 n=3 3.333334"},
	{"G.W. is no width in grams", "name;l;w;h;N.W.;G.W.\nA;1;2;3;4;5", Options{}, "; A 1x2x3 5"},
	{"G. Wt. is not in grams", "name;l;w;h;N. Wt.;G. Wt.\nA;1;2;3;4;5", Options{}, "; A 1x2x3 5"},
	{"G/W of a carton", "name;l;w;h;Carton G/W\nA;1;2;3;5", Options{}, "; A 1x2x3 5"},
	{"G. Weight in grams", "name;l;w;h;N. Weight (g);G. Weight (g)\nA;1;2;3;4;5", Options{}, "g; A 1x2x3 5"},
	{"T. Weight is not in tonnes", "name;l;w;h;T. Weight\nA;1;2;3;5", Options{}, "; A 1x2x3"},
	{"ordered", "name;l;w;h;Qty ordered\nA;1;2;3;5", Options{}, "; A 1x2x3 n=5"},
	{"shipped before ordered", "name;l;w;h;Order qty;Qty shipped\nA;1;2;3;5;4", Options{}, "; A 1x2x3 n=4"},
	{"same name", lwh + "A;1;2;3\nA;4;5;6\n;7;8;9", Options{}, "; A 1x2x3; A (row 3) 4x5x6; row 4 7x8x9"},
	{"ticks", "name;l;w;h;tiltable;stop\nA;1;2;3;x;2\nB;1;2;3;;", Options{}, "; A 1x2x3 stop=2 any; B 1x2x3 upright"},
	{"summed sides", lwh + "A;1;2;3\nB;1;2;3\nTotal;2;4;6", Options{}, "; A 1x2x3; B 1x2x3"},
	{"one item named Total", lwh + "Total;1;2;3", Options{}, "; Total 1x2x3"},
	{"overrides", "Wat;Lengte (cm);Breedte (cm);Hoogte (cm);Weight\nA;1;2;3;?", columns("id", "wat", "length", "Lengte", "width", "C", "height", "Hoogte (cm)", "weight", ""), "cm; A 1x2x3"},
	{"no header", "A;1;2;3\nB;4;5;6", columns("id", "A", "length", "B", "width", "C", "height", "D"), "; A 1x2x3; B 4x5x6"},
	{"value", "name;l;w;h;value\nA;1;2;3;€ 7,50", Options{Objective: model.Knapsack}, "; A 1x2x3 7.5"},
}

// The parts of want, between bars, must all be in the message.
var badForms = []form{
	{"ambiguous", lwh + "A;1.200;2;3", Options{}, `list.csv: row 2, column B (l): "1.200" is ambiguous|--decimal comma`},
	{"both separators", lwh + "A;1.200;2,5;3.5", Options{}, "ambiguous"},
	{"against the option", lwh + "A;1.5;2;3", Options{Decimal: "comma"}, "--decimal"},
	{"all at once", "name;l;w;qty\nA;1.200;-2;\nB;0;120/80;2 1/2", Options{NeedUnit: true}, "--column height=|--unit|--decimal|negative|row 2, column D (qty): is empty|greater than 0|row 3, column C|row 3, column D"},
	{"some units", "name;l (cm);w;h\nA;1;2;3", Options{}, "column C|--unit cm"},
	{"wrong unit", lwh + "A;1 kg;2;3²", Options{}, `unit "kg"|column D`},
	{"unknown unit", "name;l;w;h;weight (tons)\nA;1;2;3;4", Options{}, "(tons) is not understood|--column weight=E"},
	{"two candidates", "name;l;w;h;qty;quantity\nA;1;2;3;4;5", Options{}, "--column quantity=E"},
	{"unquoted comma", "name,l,w,h\nA,1,5,2,3", Options{}, "row 2: has 5 cells"},
	{"no sides", "name;l;w;h;qty\nA;1;2;3;1\nB;;;;4", Options{}, "row 3, column B (l): is empty"},
	{"flag", "name;l;w;h;stackable\nA;1;2;3;4", Options{}, "neither yes nor no|--column stackable="},
	{"unclear encoding", encoded(charmap.Windows1251, lwh+"Насос;1;2;3"), Options{}, "line 2|--encoding"},
	{"Cyrillic in pairs", encoded(charmap.Windows1251, lwh+"Стол;1;2;3"), Options{}, "--encoding"},
	{"Korean", encoded(korean.EUCKR, lwh+"의자;1;2;3"), Options{}, "--encoding"},
	{"stray byte", lwh + "Kühler \xeb;1;2;3", Options{}, "line 2 is not UTF-8, though"},
	{"unknown header", lwh + "A;1;2;3", columns("quantity", "nome"), `did you mean "name"`},
	{"unknown field", lwh, columns("lengthh", "l"), `did you mean "length"`},
	{"no items", lwh, Options{}, "no items"},
	{"empty", "", Options{}, "empty"},
	{"too large", lwh + "A;1;2;3", Options{MaxSize: 10}, "limit of 10 bytes"},
	{"xls", compoundMark + "\xa1\xb1\x1a\xe1", Options{}, ".xls workbook|save it as .xlsx"},
}

func wantFaults(t *testing.T, err error, want string) {
	t.Helper()
	if _, ok := errors.AsType[*model.InputError](err); !ok {
		t.Fatalf("got %v, want an InputError", err)
	}
	for part := range strings.SplitSeq(want, "|") {
		if !strings.Contains(err.Error(), part) {
			t.Errorf("%q is not in:\n%v", part, err)
		}
	}
}

func wantList(t *testing.T, text string, o Options, want string) *List {
	t.Helper()
	list, err := Read(strings.NewReader(text), "list.csv", o)
	if err != nil {
		t.Fatal(err)
	}
	if got := brief(list.Problem); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	return list
}

func TestForms(t *testing.T) {
	for _, f := range goodForms {
		t.Run(f.name, func(t *testing.T) { wantList(t, f.text, f.options, f.want) })
	}
	for _, f := range badForms {
		t.Run(f.name, func(t *testing.T) {
			_, err := Read(strings.NewReader(f.text), "list.csv", f.options)
			wantFaults(t, err, f.want)
		})
	}
}

func TestMappingAndLocate(t *testing.T) {
	list := wantList(t, "Title\nname;l;w;h;qty;colour\nA;1.200;2,5;3;1;red\n\nKitchen\nB;1;2;3;0\nname;l;w;h\nTotal;;;;1", inCM, "cm; A 1200x2.5x3 n=1")
	m := list.Mappings[0]
	want := []Skipped{{1, 1, "above the header"}, {4, 4, "blank"}, {5, 5, "no size and no quantity (Kitchen)"}, {6, 6, "quantity 0"}, {7, 7, "the header again"}, {8, 8, "totals"}}
	if !reflect.DeepEqual(m.Skipped, want) || m.Columns[5] != (Column{Letter: "F", Header: "colour"}) || !strings.Contains(fmt.Sprint(m.Notes), "comma, as in 2,5") {
		t.Errorf("got %+v", m)
	}
	wantFaults(t, list.Locate(model.Invalid("items[0].width", "bad")), "list.csv: row 3, column C (w): bad")
}

func TestDetect(t *testing.T) {
	for head, want := range map[string]bool{
		"Title\nl,w,h\n": true, "l\tw\th": true, zipMark: true, "": false, `{"a":1,"b":2}`: false, "# a, b\nitems:\n- {a: 1, b: 2}": false,
	} {
		if Detect("stdin", []byte(head)) != want {
			t.Errorf("%q: want %v", head, want)
		}
	}
}

func allOrders(t *testing.T, r io.Reader, o Options) (all []string) {
	t.Helper()
	orders, err := NewOrders(r, "orders.csv", o)
	for err == nil {
		var list *List
		if list, err = orders.Next(); err == nil {
			all = append(all, fmt.Sprint(list.Problem.Name, " ", len(list.Problem.Items), " ", list.Err))
		}
	}
	if !errors.Is(err, io.EOF) {
		t.Fatal(err)
	}
	return all
}

func TestABadRowFailsOnlyItsOrder(t *testing.T) {
	got := allOrders(t, strings.NewReader("order,l,w,h\na,1,2,3\nb,1,x,3\na,2,2,2\nc,1,1,1\n,1,1,1\nd,1,1,1\nd,,,\ne,1,1,1"), Options{})
	want := []string{"a 2 <nil>", `b 0 orders.csv: row 3, column C (w): "x" is not a number`, "c 0 orders.csv: row 6, column A (order): is empty", "d 0 orders.csv: row 8, column B (l): is empty\norders.csv: row 8, column C (w): is empty\norders.csv: row 8, column D (h): is empty", "e 1 <nil>"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestLongFilesOfOrdersStream(t *testing.T) {
	var text strings.Builder
	text.WriteString("order,l,w,h,remark\n")
	for i := range 15_000 {
		fmt.Fprintf(&text, "%d,1,2,3,%200s\n", i/3, "")
	}
	text.WriteString("7,1,2,3\n")
	r := strings.NewReader(text.String())
	if _, err := NewOrders(r, "orders.csv", Options{}); err != nil || r.Len() == 0 {
		t.Fatalf("%v, with %d bytes unread", err, r.Len())
	}
	got := allOrders(t, strings.NewReader(text.String()), Options{})
	for i, order := range got[:5000] {
		if order != fmt.Sprint(i, " 3 <nil>") {
			t.Fatalf("order %d is %s", i, order)
		}
	}
	if !strings.Contains(got[5000], "also has rows from row 23") {
		t.Errorf("got %s", got[5000])
	}
	if got = allOrders(t, strings.NewReader(text.String()), Options{Unsorted: true}); len(got) != 5000 || got[7] != "7 4 <nil>" {
		t.Errorf("got %d orders, with %s", len(got), got[7])
	}
}

func TestAnUnusedColumnThatMattersGetsANote(t *testing.T) {
	for header, want := range map[string]string{
		"Order no": "--column order=F",
		"Remark":   "",
	} {
		list := wantList(t, "name;l;w;h;qty;"+header+"\nA;1;2;3;1;5", Options{}, "; A 1x2x3 n=1")
		if got := strings.Join(list.Mappings[0].Notes, ""); !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("%s: got the notes %q, want %q", header, got, want)
		}
	}
}
