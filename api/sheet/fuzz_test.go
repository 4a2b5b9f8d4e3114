package sheet

import (
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/cubage/cubage/engine/model"
)

// checkAnyInput checks that each way of reading gives lists whose items have sides, or an InputError.
func checkAnyInput(t *testing.T, text string, o Options) {
	check := func(list *List, err error) {
		if err == nil {
			err = list.Err
		}
		if _, ok := errors.AsType[*model.InputError](err); !ok && err != nil {
			t.Fatalf("%T: %v", err, err)
		} else if ok {
			return
		}
		for _, it := range list.Problem.Items {
			if it.ID == "" || it.Length.Sign() <= 0 || it.Width.Sign() <= 0 || it.Height.Sign() <= 0 {
				t.Fatalf("got the item %+v", it)
			}
		}
		_ = list.Locate(list.Problem.Validate())
	}
	Detect("", []byte(text))
	check(Read(strings.NewReader(text), "f", o))
	check(ReadContainers(strings.NewReader(text), "f", o))
	orders, err := NewOrders(strings.NewReader(text), "f", o)
	for err == nil {
		var list *List
		if list, err = orders.Next(); !errors.Is(err, io.EOF) {
			check(list, err)
		}
	}
}

func FuzzText(f *testing.F) {
	for _, forms := range [][]form{goodForms, badForms} {
		for _, form := range forms {
			f.Add(form.text, form.options.Units.Length, form.options.Columns["length"])
		}
	}
	f.Add("order,l,w,h\na,1,2,3\n,1,2,3\nb,1,2,3", "in", "")
	f.Fuzz(func(t *testing.T, text, unit, length string) {
		o := Options{Units: model.Units{Length: unit}}
		if length != "" {
			o.Columns = map[string]string{"length": length}
		}
		checkAnyInput(t, text, o)
	})
}

// FuzzWorkbook changes the XML of a sheet, since the checksums of an archive stop changes to its bytes.
func FuzzWorkbook(f *testing.F) {
	f.Add(cells(header+"|order", `A|1.5|s="2"><v>2</v>|><f>1+2</f><v>3</v>|4|x`, "~|1|2|3|1|y") + merge("A2:A3"))
	f.Add(cells("name|size", `s="1"><v>1</v>|t="s"><v>9</v>`, `t="e"><v>#N/A</v>|t="b"><v>1</v>`))
	f.Fuzz(func(t *testing.T, sheet string) { checkAnyInput(t, workbookOf("List", sheet), Options{}) })
}

func FuzzNumberFormat(f *testing.F) {
	f.Add(`[>=1000]0.0," t";#,##0\ \k\g;[$lb-407]General_)`, "2500", `fullCalcOnLoad="1"`)
	f.Fuzz(func(t *testing.T, format, stored, calculation string) {
		c := `s="1"><v>` + stored + "</v>"
		checkAnyInput(t, oneSheet(cells("l|w|h|weight", c+"|2|><f>A2*2</f><v>0</v>|"+c), format, calculation), inCM)
	})
}

func FuzzODS(f *testing.F) {
	f.Add(odsInCM, odsList)
	f.Add(`<number-style name="N"><number display-factor="1000"/><text>m</text><map condition="value()&lt;9" apply-style-name="N"/></number-style><style name="s" family="table-cell" data-style-name="N"/>`,
		odsRow("", header)+odsRow("", `number-rows-spanned="2"><annotation><p>x</p></annotation><p>A<s c="2"/>B</p>|style-name="s" value="5">|2|3|number-matrix-rows-spanned="2" formula="of:=1" value="1">`)+odsRow("", "B|1|2|3|4"))
	f.Fuzz(func(t *testing.T, styles, table string) { checkAnyInput(t, odsOf(styles, table), Options{}) })
}
