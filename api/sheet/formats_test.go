package sheet

import (
	"fmt"
	"html"
	"os"
	"strings"
	"testing"

	"github.com/cubage/cubage/engine/model"
)

func workbookFile(t testing.TB, path string) string {
	data, err := os.ReadFile("testdata/" + path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// oneSheet makes a workbook whose parts have unusual names. Style 1 has the number format, and calculation is the attributes of calcPr.
func oneSheet(sheet, format, calculation string) string {
	link := func(kind, target string) string {
		return fmt.Sprintf(`<Relationship Id=%q Type="http://purl.oclc.org/ooxml/officeDocument/relationships/%[1]s" Target=%q/>`, kind, target)
	}
	return zipped(
		"_rels/.rels", "<Relationships>"+link("officeDocument", "/book/Main.xml")+"</Relationships>",
		"book/_rels/Main.xml.rels", "<Relationships>"+link("worksheet", "../my%20list.xml")+link("styles", "looks.xml")+link("sharedStrings", "/texts.xml")+"</Relationships>",
		"book/Main.xml", `<workbook><sheets><sheet name="List" r:id="worksheet"/></sheets><calcPr `+calculation+`/></workbook>`,
		"book/looks.xml", `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="`+html.EscapeString(format)+`"/></numFmts><cellXfs><xf/><xf numFmtId="164"/></cellXfs></styleSheet>`,
		"texts.xml", `<sst><si><r><t>Pu</t></r><r><t>mp_x0020_2</t></r><rPh><t>ポンプ</t></rPh></si></sst>`,
		"my list.xml", "<worksheet>"+sheet+"</worksheet>")
}

func odsOf(styles, table string) string {
	return zipped("content.xml", "<document-content><automatic-styles>"+styles+`</automatic-styles><body><spreadsheet><table name="List">`+table+"</table></spreadsheet></body></document-content>")
}

// odsRow makes a row of cells such as "A|1|2". A cell is text, a number, or the XML after its name.
func odsRow(attributes, cells string) string {
	text := "<table-row " + attributes + ">"
	for c := range strings.SplitSeq(cells, "|") {
		switch {
		case isDigit(c[0]):
			c = `value-type="float" value="` + c + `"><p>` + c + "</p>"
		case !strings.Contains(c, ">"):
			c = `value-type="string"><p>` + c + "</p>"
		}
		text += "<table-cell " + c + "</table-cell>"
	}
	return text + "</table-row>"
}

func wantWarning(t *testing.T, list *List, want string) {
	t.Helper()
	if got := strings.Join(list.Warnings, "\n"); (got == "") != (want == "") || !strings.Contains(got, want) {
		t.Errorf("got the warnings %q, want %q", got, want)
	}
}

func TestWorkbooksThatWereMisreadOrRefused(t *testing.T) {
	for _, name := range []string{"uncalculated-weight.xlsx", "formula-without-value.xlsx", "renamed-strings.xlsx"} {
		wantList(t, workbookFile(t, "lists/"+name), Options{}, "cm kg; Steel 100x100x50 n=20 2000; Foam 50x50x50 n=2 1")
	}
	wantList(t, workbookFile(t, "lists/old-format.ods"), Options{}, "cm; Box 40x30x20 n=5")
	inTonnes := workbookFile(t, "lists/unit-in-format.xlsx")
	wantList(t, inTonnes, Options{Units: model.Units{Weight: "kg"}}, "cm kg; Steel 100x100x50 n=20 2000; Foam 50x50x50 n=2 1")
	_, err := Read(strings.NewReader(inTonnes), "f", Options{})
	wantFaults(t, err, "row 3, column F|has no unit|--weight-unit")
	_, err = Read(strings.NewReader(workbookFile(t, "lists/old-format.xls")), "f", Options{})
	wantFaults(t, err, "old .xls workbook|save it as")
}

func TestWorkbooksOfOtherPrograms(t *testing.T) {
	for _, name := range []string{"xlsxwriter.xlsx", "libreoffice.xlsx", "libreoffice.ods"} {
		t.Run(name, func(t *testing.T) {
			text := workbookFile(t, "workbooks/"+name)
			list := wantList(t, text, Options{}, "cm kg; Steel 100x100x50 n=20 stop=1 2000; Foam 50x50x50 n=2 stop=1 1; Pump 2 120.5x80x95 n=1 stop=2 1200")
			wantWarning(t, list, "")
			wantList(t, text, Options{Sheet: "old list"}, "; Crate 7x7x7")
			if !Detect("", []byte(text)) {
				t.Error("not detected by its content")
			}
		})
	}
}

func TestWhichStoredResultsStand(t *testing.T) {
	const outdated = `fullCalcOnLoad="1"`
	for _, c := range []struct{ calculation, formula, want, warning string }{
		{"", "<f>B2*5</f><v>7</v>", "7", ""},
		{"", "<f>NOW()</f><v>7</v>", "7", ""},
		{"", "<f>B2*5</f><v/>", "5", ""},
		{"", "<f>B2*5</f><v>0</v>", "5", ""},
		{"", "<f>NOW()</f><v>0</v>", "0", "column E (weight): the formula's saved result"},
		{outdated, "<f>B2*5</f><v>7</v>", "5", ""},
		{`calcMode="manual" calcOnSave="0"`, "<f>B2*5</f><v>7</v>", "5", ""},
		{outdated, "<f>NOW()</f><v>7</v>", "7", "may be out of date"},
	} {
		list := wantList(t, oneSheet(cells("name|l|w|h|weight", "A|1|2|3|>"+c.formula), "", c.calculation), Options{}, "; A 1x2x3 "+c.want)
		wantWarning(t, list, c.warning)
	}
	wantList(t, oneSheet(cells(header, `A|1|2|><f t="shared" si="0" ref="D2:D3">B2+$C$2</f>|1`, `B|5|6|><f t="shared" si="0"/>|1`), "", ""), Options{}, "; A 1x2x3 n=1; B 5x6x7 n=1")
	wantList(t, oneSheet(cells("name|l|w|h|weight", `A|1|2|3|><f t="array" ref="E2:E3">X</f><v>7</v>`, `B|1|2|3|t="str"><v/>`), "", ""), Options{}, "; A 1x2x3 7; B 1x2x3")
	_, err := Read(strings.NewReader(oneSheet(cells("name|l|w|h|weight", `A|1|><f>NOW()</f><v>0</v>|><f>1/0</f>|><f t="array" ref="E2:E3">B2:B3*2</f><v>0</v>`, "B|1|2|3|0"), "", outdated)), "f", Options{})
	wantFaults(t, err, "row 2, column C (w): is a formula with no saved result, which uses the function NOW|#DIV/0!|row 3, column E (weight): is a formula")
}

func TestAFormulaThatIsNotNeededIsNoFault(t *testing.T) {
	const subtotal = "><f>SUBTOTAL(109,Parts[Qty])</f><v>0</v>"
	sheet := cells("Date|><f>TODAY()</f><v>0</v>", header+"|remark", "A|1|2|3|4|"+subtotal, "B|1|2|3|5", "Total||||"+subtotal)
	wantWarning(t, wantList(t, oneSheet(sheet, "", `fullCalcOnLoad="1"`), Options{}, "; A 1x2x3 n=4; B 1x2x3 n=5"), "")
}

func TestUnitsInNumberFormats(t *testing.T) {
	for _, c := range []struct{ format, header, stored, want, warning string }{
		{`0.0" t"`, "weight", "2", "t; A 1x2x3 2", ""},
		{`#,##0\ \k\g;[Red]\-#,##0\ \k\g`, "weight (kg)", "2", "kg; A 1x2x3 2", ""},
		{`General" lbs/ctn"`, "weight", "2", "lb; A 1x2x3 2", ""},
		{`0 [$kg-407]_);;"-";@`, "weight", "2", "kg; A 1x2x3 2", ""},
		{`0" kg";-0" kg";"-"`, "weight", "0", "kg; A 1x2x3 0", ""},
		{`0.0,"t"`, "weight (kg)", "2500", "kg; A 1x2x3 2500", ""},
		{`0.0,"lb"`, "weight", "2500", "lb; A 1x2x3 2.5", ""},
		{`#,##0,"k"`, "weight (kg)", "2500", "kg; A 1x2x3 2500", ""},
		{`[<1]0.000" g";0" kg"`, "weight", "0.5", "g; A 1x2x3 0.5", ""},
		{`[<1]0.000" g";0" kg"`, "weight", "5", "kg; A 1x2x3 5", ""},
		{`0.00E+00`, "weight", "5", "; A 1x2x3 5", ""},
		{`0" t"`, "weight (kg)", "2", "t; A 1x2x3 2", "read in t, not in kg"},
		{`0" stone"`, "weight (kg)", "2", "kg; A 1x2x3 2", `shows "stone"`},
	} {
		list := wantList(t, oneSheet(cells("name|l|w|h|"+c.header, `A|1|2|3|s="1"><v>`+c.stored+"</v>"), c.format, ""), Options{}, c.want)
		wantWarning(t, list, c.warning)
	}
	for format, want := range map[string]string{`0\"`: "cm; A 2.54x2x3", `0\'`: "cm; A 30.48x2x3", `#\'##0`: "cm; A 1x2x3"} {
		wantList(t, oneSheet(cells("name|l|w|h", `A|s="1"><v>1</v>|2|3`), format, ""), inCM, want)
	}
}

func TestCellsWithoutReferencesFollowOneAnother(t *testing.T) {
	sheet := strings.Replace(cells(header), "</sheetData>", `<row><c t="s"><v>0</v></c><c><v>1</v></c><c><v>2</v></c><c><f>B2+C2</f></c><c><v>4</v></c></row></sheetData>`, 1)
	wantList(t, oneSheet(sheet, "", ""), Options{}, "; Pump 2 1x2x3 n=4")
}

const odsInCM = `<number-style name="N1"><number/><text> cm</text></number-style><style name="base" family="table-cell" data-style-name="N1"/><style name="cm" family="table-cell" parent-style-name="base"/>`

var odsList = `<table-column/><table-column number-columns-repeated="3" default-cell-style-name="cm"/><table-column visibility="collapse" number-columns-repeated="16000"/>` +
	odsRow("", header) + odsRow(`number-rows-repeated="2" visibility="filter"`, `A|number-columns-repeated="3" value-type="float" value="2">|formula="of:=[.B2]*3">`) +
	odsRow(`number-rows-repeated="1048000"`, `number-columns-repeated="16384">`)

func TestODSRepeatsRowsAndCells(t *testing.T) {
	list := wantList(t, odsOf(odsInCM, odsList), Options{}, "cm; A 2x2x2 n=6; A (row 3) 2x2x2 n=6")
	if notes := fmt.Sprint(list.Mappings[0].Notes); !strings.Contains(notes, "column E is hidden") || !strings.Contains(notes, "row 2 and 1 more: hidden") {
		t.Errorf("got %s", notes)
	}
	for want, text := range map[string]string{
		"5,000,000 cells":   odsOf("", odsRow(`number-rows-repeated="99999999999999999999"`, `number-columns-repeated="99999" value-type="float" value="1">`)),
		"is a date|#REF!":   odsOf("", odsRow("", header)+odsRow("", `A|value-type="date" date-value="2026-03-04">|value-type="error"><p>#REF!</p>|3|4`)),
		"password":          zipped("content.xml", "?", "META-INF/manifest.xml", "<encryption-data/>"),
		"damaged":           odsOf("", "<table-row>"),
		"too long or too d": odsOf("", strings.Repeat("<a>", 1000)),
	} {
		_, err := Read(strings.NewReader(text), "f", Options{})
		wantFaults(t, err, want)
	}
}
