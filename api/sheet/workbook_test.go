package sheet

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
)

func zipped(parts ...string) string {
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	for part := range slices.Chunk(parts, 2) {
		file, _ := w.CreateHeader(&zip.FileHeader{Name: part[0]})
		_, _ = file.Write([]byte(part[1]))
	}
	_ = w.Close()
	return b.String()
}

// workbookOf takes the name and the XML of each sheet. Style 1 is a date, and 2 shows whole numbers.
func workbookOf(sheets ...string) string {
	const (
		main     = ` xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"`
		relation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	)
	var list, links string
	var parts []string
	for i := 0; i < len(sheets); i += 2 {
		list += fmt.Sprintf(`<sheet name="%s" sheetId="%d" r:id="s%[2]d"/>`, sheets[i], i+1)
		links += fmt.Sprintf(`<Relationship Id="s%d" Type="%s/worksheet" Target="worksheets/sheet%[1]d.xml"/>`, i+1, relation)
		parts = append(parts, fmt.Sprintf("xl/worksheets/sheet%d.xml", i+1), "<worksheet"+main+">"+sheets[i+1]+"</worksheet>")
	}
	const rels = `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">`
	return zipped(append(parts,
		"_rels/.rels", rels+`<Relationship Id="w" Type="`+relation+`/officeDocument" Target="xl/workbook.xml"/></Relationships>`,
		"xl/_rels/workbook.xml.rels", rels+links+"</Relationships>",
		"xl/workbook.xml", "<workbook"+main+` xmlns:r="`+relation+`"><sheets>`+list+"</sheets></workbook>",
		"xl/styles.xml", "<styleSheet"+main+`><numFmts><numFmt numFmtId="164" formatCode="#,##0"/></numFmts>`+
			`<cellXfs><xf numFmtId="0"/><xf numFmtId="16" applyNumberFormat="1"/><xf numFmtId="164" applyNumberFormat="1"/></cellXfs></styleSheet>`)...)
}

// cells makes a sheet of rows such as "A|1|2". A cell is text, a number, or the XML after its reference.
func cells(rows ...string) string {
	var text strings.Builder
	for i, r := range rows {
		r, hidden := strings.CutPrefix(r, "~")
		fmt.Fprintf(&text, `<row r="%d" hidden="%v">`, i+1, hidden)
		for j, c := range strings.Split(r, "|") {
			switch {
			case c == "":
				continue
			case isDigit(c[0]):
				c = "><v>" + c + "</v>"
			case !strings.Contains(c, ">"):
				c = `t="inlineStr"><is><t>` + c + "</t></is>"
			}
			fmt.Fprintf(&text, `<c r="%s%d" %s</c>`, letter(j), i+1, c)
		}
		text.WriteString("</row>")
	}
	return "<sheetData>" + text.String() + "</sheetData>"
}

const header = "name|l|w|h|qty"

func merge(ref string) string { return `<mergeCells><mergeCell ref="` + ref + `"/></mergeCells>` }

func TestWorkbookCells(t *testing.T) {
	list := wantList(t, workbookOf("List", `<cols><col min="5" max="5" hidden="1"/></cols>`+cells(header,
		`A|1.234|s="2"><v>2.5</v>|0.30000000000000004|><f>2*2</f><v>4</v>`, "~|1|2|3|1")+merge("A2:A3")),
		Options{}, "; A 1.234x2.5x0.3 n=4; A (row 3) 1x2x3 n=1")
	if notes := fmt.Sprint(list.Mappings[0].Notes); !strings.Contains(notes, "column E is hidden") || !strings.Contains(notes, "row 3: hidden") {
		t.Errorf("got %s", notes)
	}
	_, err := Read(strings.NewReader(workbookOf("List", cells(header,
		`A|s="1"><v>45000</v>|t="e"><v>#REF!</v>|><f>NOW()</f>|2`, "B| 1.200|2|3")+merge("E2:E3"))), "b.xlsx", Options{})
	wantFaults(t, err, "b.xlsx[List]: row 2, column B (l): is a date|#REF!|no saved result|row 3, column E (qty): is merged|ambiguous")
}

func TestWorkbookSheets(t *testing.T) {
	items, boxes := cells("name|l (cm)|w (cm)|h (cm)", "A|1|2|3"), cells("name|l (m)|w (m)|h (m)|payload (kg)|cost", "van|3|2|1.5|900|70")
	book := workbookOf("Notes", cells("hello"), "Containers", boxes, "Load", items)
	wantList(t, book, Options{}, "cm kg; A 1x2x3; [van 300x200x150] 900 70")
	wantList(t, book, Options{ItemsOnly: true}, "cm; A 1x2x3")
	wantList(t, workbookOf("Container", items), Options{}, "cm; A 1x2x3")
	if list, err := ReadContainers(strings.NewReader(book), "b.xlsx", Options{}); err != nil || brief(list.Problem) != "m kg; [van 3x2x1.5] 900 70" {
		t.Errorf("got %v, %v", list, err)
	}
	two := workbookOf("May", cells(header, "B|1|1|1|1"), "June", items)
	wantList(t, two, Options{Sheet: "june"}, "cm; A 1x2x3")
	_, err := Read(strings.NewReader(two), "b.xlsx", Options{})
	wantFaults(t, err, `"May" and "June"|--sheet`)
}

func TestWorkbooksRefused(t *testing.T) {
	var huge bytes.Buffer
	w := zip.NewWriter(&huge)
	if _, err := w.CreateRaw(&zip.FileHeader{Name: "xl/workbook.xml", Method: zip.Deflate, UncompressedSize64: 1 << 30}); err != nil || w.Close() != nil {
		t.Fatal(err)
	}
	good := workbookOf("List", cells(header, "A|1|2|3|4"))
	for want, text := range map[string]string{
		"limit of 512 MiB": huge.String(),
		"5,000,000 cells":  workbookOf("List", `<sheetData><row><c r="A5000001"><v>1</v></c></row></sheetData>`),
		"10,000 sheets":    zipped("xl/workbook.xml", strings.Repeat("<sheet/>", 10_001)),
		"merged ranges span": workbookOf("List", `<sheetData><row><c r="AMJ1"><v>1</v></c></row>`+strings.Repeat("<row><c><v>1</v></c></row>", 5000)+
			`</sheetData><mergeCells><mergeCell ref="AMJ1:AMJ5001"/></mergeCells>`),
		"OpenDocument":   zipped("content.xml", ""),
		"no .xlsx":       zipped("a.txt", ""),
		"damaged":        good[:len(good)/2],
		"[List]|damaged": workbookOf("List", strings.TrimSuffix(cells(header, "A|1|2|3|4"), "</sheetData>")),
	} {
		_, err := Read(strings.NewReader(text), "b.xlsx", Options{})
		wantFaults(t, err, want)
	}
}

func TestExamplesAgree(t *testing.T) {
	text, textErr := os.ReadFile("../../examples/packing-list.csv")
	book, bookErr := os.ReadFile("../../examples/packing-list.xlsx")
	list, err := Read(bytes.NewReader(text), "list.csv", Options{})
	if err = errors.Join(textErr, bookErr, err); err != nil {
		t.Fatal(err)
	}
	wantList(t, string(book), Options{}, brief(list.Problem))
}
