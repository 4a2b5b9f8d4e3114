package importer

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/cubage/cubage/api/internal/preview"
	"github.com/cubage/cubage/api/internal/workspace"
	"github.com/cubage/cubage/api/sheet"
	"github.com/cubage/cubage/engine/model"
)

const header = "Item,Length (cm),Width (cm),Height (cm),Qty"

func read(t *testing.T, name, content string, c Choices) *Reading {
	t.Helper()
	r, err := ReadSheet(t.Context(), []byte(content), name, c, func(*model.Problem) error { return nil })
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// spell gives JSON without its quotes, which is shorter to compare with.
func spell(t *testing.T, value any) string {
	t.Helper()
	data, err := json.Marshal(value)
	if err != nil {
		t.Fatal(err)
	}
	return strings.NewReplacer(`\"`, "'", `"`, "").Replace(string(data))
}

func columns(pairs ...string) (c Choices) {
	c.Columns = map[string]string{}
	for _, pair := range pairs {
		field, letter, _ := strings.Cut(pair, "=")
		c.Columns[field] = letter
	}
	return c
}

func inCentimetres(c Choices) Choices {
	c.Units.Length = "cm"
	return c
}

func workbook(t *testing.T, namesAndTables ...string) string {
	t.Helper()
	book := excelize.NewFile()
	for i := 0; i < len(namesAndTables); i += 2 {
		_, err := book.NewSheet(namesAndTables[i])
		for n, line := range strings.Split(namesAndTables[i+1], "\n") {
			if err == nil {
				err = book.SetSheetRow(namesAndTables[i], fmt.Sprint("A", n+1), new(strings.Split(line, ",")))
			}
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	data, err := book.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	return data.String()
}

func TestEachQuestionHasAnAnswerThatSettlesIt(t *testing.T) {
	for _, c := range []struct {
		name, file, question string
		answer               Choices
		result               string
	}{
		{
			"decimal", header + "\na,1.200,80,90,1\nb,1.300,80,90,1",
			"is it 1.2 or 1200?,offers:[{setting:decimal,value:point,gives:1.2},{setting:decimal,value:comma,gives:1200}]}]",
			Choices{Options: sheet.Options{Decimal: "comma"}}, "length:1300",
		},
		{"unit", "L,W,H,Qty\n1,2,3,4", "offers:[{setting:unit}]", inCentimetres(Choices{}), "units:{length:cm}"},
		{
			"weight unit", header + ",Weight\na,100,80,90,1,5", "offers:[{setting:weight_unit}]",
			Choices{Options: sheet.Options{Units: model.Units{Weight: "lb"}}}, "weight:lb",
		},
		{
			"encoding", header + "\nü,1,2,3,4\n\xe4\xf6,1,2,3,4", "offers:[{setting:encoding}]",
			Choices{Options: sheet.Options{Encoding: "windows-1252"}}, "id:äö",
		},
		{
			"two columns", header + ",Qty\na,1,2,3,4,5", "offers:[{setting:column,field:quantity,value:E},{setting:column,field:quantity,value:F}]",
			columns("quantity=F"), "quantity:5",
		},
		{
			// H is the header of column B, and the letter of another.
			"missing column", "L,H,Qty,,,,,\n1,2,3,,,,,9", "Which column has the width?,offers:[{setting:column,field:width}]",
			inCentimetres(columns("width=H")), "length:1,width:9,height:2",
		},
		{
			"no header", "Crate,1,2,3\nDrum,4,5,6", "Which column has the length?",
			inCentimetres(columns("id=A", "length=B", "width=C", "height=D")), "items:[{id:Crate,length:1,width:2,height:3},{id:Drum,",
		},
		{"no header and one size", "Crate,1x2x3\nDrum,4x5x6", "header_row:0", inCentimetres(columns("id=A", "size=B")), "items:[{id:Crate,length:1,"},
		{
			"two tables", header + "\na,1,2,3,4\n\nQty,Name,H (mm),L (mm),W (mm)\n5,b,6,7,8", "offers:[{setting:header_row,value:1},{setting:header_row,value:4}]",
			Choices{Options: sheet.Options{HeaderRow: 4}}, "items:[{id:b,length:7",
		},
		{
			"two worksheets", workbook(t, "May", header+"\na,1,2,3,4", "June", header+"\nb,1,2,3,4"), "which one is the cargo?,offers:[{setting:sheet}]",
			Choices{Options: sheet.Options{Sheet: "June"}}, "items:[{id:b,",
		},
		{
			"unclear rule", header + ",Stackable\na,1,2,3,4,maybe\nb,1,2,3,4,no", "offers:[{setting:leave_out,value:true}]",
			Choices{LeaveOut: true}, "stackable:false}],containers:[],rules:{},profile:,warnings:[a.csv: row 2, column F (Stackable): 'maybe' is neither yes nor no; this cell was left out]",
		},
		{"row too long", header + "\na,1,5,2,3,4\nb,1,2,3,4", "setting:leave_out", Choices{LeaveOut: true}, "this row was left out"},
	} {
		t.Run(c.name, func(t *testing.T) {
			if r := read(t, "a.csv", c.file, Choices{}); r.Inputs != nil || !strings.Contains(spell(t, r), c.question) {
				t.Errorf("asked %s", spell(t, r))
			}
			if r := read(t, "a.csv", c.file, c.answer); !strings.Contains(spell(t, r.Inputs), c.result) {
				t.Errorf("answered %s", spell(t, r))
			}
		})
	}
}

func TestBadCellsComeInAsTextThatIsNoNumber(t *testing.T) {
	r := read(t, "a.csv", header+",Total weight (kg)\ngood,100,80,50,2,30\nnone,tbc,2,3,0,\nbad,tbc,,0,1.5,60\n", Choices{})
	if got := spell(t, r.Inputs.Items); got != "[{id:good,length:100,width:80,height:50,quantity:2,weight:15},{id:bad,length:tbc,width:?,height:0?,quantity:1.5?,weight:60 in all}]" {
		t.Error(got)
	}
	if got := fmt.Sprint(r.BadCells, r.Totals, r.Tables[0].Rows[3].Bad); got != "4 1 line, 2 pieces, 0.8 m3, 30 kg [E B C D]" {
		t.Error(got)
	}
	if check := workspace.CheckInputs(r.Inputs, 100); len(check.Errors) != 5 {
		t.Errorf("the table marks %v", check.Errors)
	}
}

func TestABadCellFarDownIsShown(t *testing.T) {
	r := read(t, "a.csv", header+"\n"+strings.Repeat("a,1,2,3,4\n", 500)+"b,1,x,3,4\n", Choices{})
	rows := r.Tables[0].Rows
	if got := spell(t, rows[len(rows)-1]); len(rows) > 60 || got != "{number:502,cells:[b,1,x,3,4],body:true,entry:500,bad:[C]}" {
		t.Error(len(rows), got)
	}
}

func TestTheFileTellsWhatItLists(t *testing.T) {
	const fleet = "Name,Length (m),Width (m),Height (m),Payload (t)\nTruck,7,2.4,2.5,8"
	for file, want := range map[string]string{
		fleet:                     "containers 0 [{id:Truck,units:{length:m,weight:t},length:7,width:2.4,height:2.5,max_weight:8}]",
		"Type,Cost\n40hc,3050":    "containers 0 [{id:40hc,preset:40hc,units:{length:mm,weight:kg},cost:3050}]",
		header + "\n20gp,1,2,3,4": "cargo 1 []",
		workbook(t, "Cargo", header+"\na,1,2,3,4", "Containers", fleet): "cargo 1 [{id:Truck,units:{length:cm,weight:t},length:700,width:240,height:250,max_weight:8}]",
	} {
		r := read(t, "a", file, Choices{})
		if r.Inputs == nil {
			t.Errorf("want %s, got %s", want, spell(t, r))
		} else if got := fmt.Sprint(r.Kind, " ", len(r.Inputs.Items), " ", spell(t, r.Inputs.Containers)); got != want {
			t.Errorf("want %s, got %s", want, got)
		}
	}
}

func TestHazardsAndIncompatibleGoodsComeIn(t *testing.T) {
	r := read(t, "a.csv", header+",IMDG class,Incompatible with\nPaint,1,2,3,4,3,\nRice,1,2,3,4,,class 3", Choices{})
	for _, want := range []string{"tags:[dangerous,class 3,flammable]", "tags:[not with class 3]", "apart:[[not with class 3,class 3]]"} {
		if got := spell(t, r.Inputs); !strings.Contains(got, want) {
			t.Errorf("no %s in %s", want, got)
		}
	}
}

func TestListsAreReadAsOnTheCommandLineButInPlainWords(t *testing.T) {
	technical := regexp.MustCompile(`--[a-z]|\b[a-z]+_[a-z]+\b|HEADER`)
	alike := 0
	for _, pattern := range []string{"../../sheet/testdata/lists/*", "../../../examples/*.csv", "../../../examples/*.xlsx", "../../../examples/*/*.csv"} {
		paths, _ := filepath.Glob(pattern)
		for _, path := range paths {
			data, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			c := Choices{Kind: Cargo, Options: sheet.Options{Units: model.Units{Length: "cm", Weight: "kg"}}}
			r := read(t, "list", string(data), c)
			for _, d := range r.Doubts {
				if technical.MatchString(regexp.MustCompile(`\(.*\)|".*"`).ReplaceAllString(d.Text, "")) {
					t.Errorf("%s: %s", path, d.Text)
				}
			}
			list, err := sheet.Read(bytes.NewReader(data), "list", c.Options)
			if err != nil {
				if r.Inputs != nil && r.BadCells == 0 {
					t.Errorf("%s came in without a word, despite: %v", path, err)
				}
				continue
			}
			alike++
			if want := inputsOf(list.Problem, list.Presets, list.Warnings); !reflect.DeepEqual(r.Inputs, want) {
				t.Errorf("%s:\n got %s\nwant %s", path, spell(t, r.Inputs), spell(t, want))
			}
		}
	}
	if alike < 20 {
		t.Errorf("only %d lists were compared", alike)
	}
}

func TestAnyTableWithAnyChoicesComesInOrAsksAQuestion(t *testing.T) {
	headers := strings.Split("Item|Qty|Total weight|Weight|Size|Stackable|Stop|Max load|Cost|Payload|Type|Incompatible with||?", "|")
	cells := strings.Split("1|2|30|40|5|6|0|-1|1.5|1.200|2 kg|1x2x3|x|yes|Total|40hc|cm||", "|")
	random := rand.New(rand.NewPCG(1, 2))
	pick := func(from []string, n int) (picked []string) {
		for range n {
			picked = append(picked, from[random.IntN(len(from))])
		}
		return picked
	}
	marked := 0
	for range 600 {
		lines := []string{strings.Join(append([]string{"Length", "Width", "Height"}[random.IntN(8)/6:], pick(headers, 3)...), ";")}
		for range 1 + random.IntN(3) {
			lines = append(lines, strings.Join(pick(cells, 4+random.IntN(7)/2), ";"))
		}
		content := strings.Join(lines[random.IntN(8)/7:], "\n")
		c := inCentimetres(columns(pick(sheet.Fields()[:12], 1)[0] + "=" + pick([]string{"", "A", "D", "E", "Z"}, 1)[0]))
		c.NoHeader, c.LeaveOut, c.HeaderRow, c.Units.Weight = random.IntN(8) == 0, random.IntN(2) == 0, random.IntN(8)/6, "kg"
		r := read(t, "a.csv", content, c)
		for _, table := range r.Tables {
			if slices.ContainsFunc(table.Rows, func(row preview.Row) bool { return len(row.Cells) != len(table.Columns) }) {
				t.Fatalf("%s\nhas cells and columns that differ: %s", content, spell(t, table))
			}
		}
		if r.Inputs == nil && (len(r.Doubts) == 0 || r.Doubts[0].Level != Question) {
			t.Fatalf("%s\nis held back without a question", content)
		}
		for _, d := range r.Doubts {
			if strings.Contains(d.Text, "--") || strings.Contains(d.Text, "_") || strings.Contains(d.Text, "row 0") {
				t.Fatalf("%s\ngives: %s", content, d.Text)
			}
		}
		if r.Inputs != nil && r.BadCells > 0 {
			marked++
			if len(workspace.CheckInputs(r.Inputs, model.MaxPieces).Errors) == 0 {
				t.Fatalf("%s\nhas a bad cell that passes for a number: %s", content, spell(t, r.Inputs))
			}
		}
	}
	if marked < 40 {
		t.Errorf("only %d tables came in with bad cells", marked)
	}
}
