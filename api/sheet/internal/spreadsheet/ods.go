package spreadsheet

import (
	"cmp"
	"regexp"
	"strings"
)

// odsReader reads the content of an OpenDocument spreadsheet, in which equal rows and cells are written once with a count.
type odsReader struct {
	*Book
	styles        *odsStyles
	isSpreadsheet bool
	skipping      int // the depth within a comment or a drawing, whose text is not the cell's

	sheet        *Sheet
	columnStyles []string
	arrays       []Range
	row, column  int
	rowTag       element
	rowCells     []odsCell

	cellTag     element
	text        []byte
	paragraphs  int
	inParagraph bool
}

// odsCell is a cell of the row being read.
type odsCell struct {
	Cell
	column int
}

func readODS(b *Book, a *archive) error {
	const manifest = "META-INF/manifest.xml"
	if a.has(manifest) {
		err := a.walk(manifest, visitor{start: func(e element) error {
			if e.name == "encryption-data" {
				return Refusal("has a password; " + SaveAs + ", with no password")
			}
			return nil
		}})
		if err != nil {
			return err
		}
	}
	r := &odsReader{Book: b, styles: newODSStyles(b.use)}
	if a.has("styles.xml") {
		if err := a.walk("styles.xml", visitor{r.styles.start, r.styles.text, r.styles.end}); err != nil {
			return err
		}
	}
	err := a.walk("content.xml", visitor{r.start, r.addText, r.end})
	if err == nil && len(b.Sheets) == 0 {
		return Refusal("is an OpenDocument file, but no spreadsheet; " + SaveAs)
	}
	return err
}

func (r *odsReader) start(e element) (err error) {
	switch {
	case !r.isSpreadsheet:
		r.isSpreadsheet = e.name == "spreadsheet"
		return r.styles.start(e)
	case r.skipping > 0, r.cellTag.name != "" && !r.inParagraph && e.name != "p" && e.name != "h",
		e.name == "annotation", e.name == "shapes", e.name == "tracked-changes", e.name == "dde-links":
		r.skipping++
	case r.cellTag.name != "":
		return r.startInCell(e)
	case e.name == "table":
		r.row, r.columnStyles, r.arrays = 0, nil, nil
		r.sheet, err = r.addSheet(e.get("name"), r.styles.hidden[e.get("style-name")])
	case r.sheet == nil:
	case e.name == "table-column":
		for range min(e.count("number-columns-repeated", 1), MaxColumns-len(r.columnStyles)) {
			r.sheet.HiddenColumns[len(r.columnStyles)] = isCollapsed(e)
			r.columnStyles = append(r.columnStyles, e.get("default-cell-style-name"))
		}
	case e.name == "table-row":
		r.rowTag, r.column, r.rowCells = e, 0, r.rowCells[:0]
	case e.name == "table-cell" || e.name == "covered-table-cell":
		r.cellTag, r.text, r.paragraphs = e, r.text[:0], 0
	}
	return err
}

func isCollapsed(e element) bool { return cmp.Or(e.get("visibility"), "visible") != "visible" }

func (r *odsReader) startInCell(e element) error {
	switch e.name {
	case "p", "h":
		if r.paragraphs > 0 {
			r.text = append(r.text, '\n')
		}
		r.paragraphs, r.inParagraph = r.paragraphs+1, true
	case "s":
		// A longer run of spaces says nothing more, and would let a small file fill the memory.
		r.text = append(r.text, strings.Repeat(" ", min(e.count("c", 1), 16))...)
	case "tab":
		r.text = append(r.text, '\t')
	case "line-break":
		r.text = append(r.text, '\n')
	}
	return nil
}

func (r *odsReader) addText(text []byte) {
	if !r.isSpreadsheet {
		r.styles.text(text)
	} else if r.inParagraph && r.skipping == 0 {
		r.text = append(r.text, text...)
	}
}

func (r *odsReader) end(name string) error {
	switch {
	case !r.isSpreadsheet:
		return r.styles.end(name)
	case r.skipping > 0:
		r.skipping--
	case r.inParagraph:
		r.inParagraph = name != "p" && name != "h"
	case r.cellTag.name != "":
		return r.endCell()
	case r.sheet == nil:
	case name == "table-row":
		return r.endRow()
	case name == "table":
		for _, array := range r.arrays {
			if err := r.markArray(r.sheet, array); err != nil {
				return err
			}
		}
		r.sheet = nil
	}
	return nil
}

func (r *odsReader) endCell() error {
	e, first := r.cellTag, r.column
	r.cellTag, r.column = element{}, min(first+max(1, e.count("number-columns-repeated", 1)), MaxColumns)
	c := odsValue(e, string(r.text), r.paragraphs > 0)
	if source := e.get("formula"); source != "" {
		c.formula = &formula{source: fromOpenFormula(source)}
	}
	// A covered cell may keep a value from before it was merged, which nobody sees.
	if e.name == "covered-table-cell" || c.Text == "" && c.formula == nil {
		return nil
	}
	for column := first; column < r.column; column++ {
		style := cmp.Or(e.get("style-name"), r.rowTag.get("default-cell-style-name"))
		if style == "" && column < len(r.columnStyles) {
			style = r.columnStyles[column]
		}
		c.Format = r.styles.format(style)
		r.rowCells = append(r.rowCells, odsCell{c, column})
	}
	span := func(kind string) Range {
		return Range{r.row, first, r.row + e.count("number-"+kind+"rows-spanned", 1) - 1, first + e.count("number-"+kind+"columns-spanned", 1) - 1}
	}
	if e.get("number-matrix-rows-spanned") != "" {
		r.arrays = append(r.arrays, span("matrix-"))
	}
	if e.count("number-rows-spanned", 1) > 1 || e.count("number-columns-spanned", 1) > 1 {
		return r.merge(r.sheet, span(""))
	}
	return nil
}

func odsValue(e element, shown string, hasText bool) Cell {
	// LibreOffice adds a second value-type, which alone tells an error from text.
	switch kind := e.get("value-type"); {
	case kind == "error":
		return Cell{Kind: Error, Text: cmp.Or(shown, "#VALUE!")}
	case kind == "boolean" && e.is("boolean-value"):
		return Cell{Kind: Boolean, Text: "1"}
	case kind == "boolean" && e.isNot("boolean-value"):
		return Cell{Kind: Boolean, Text: "0"}
	case kind == "date" || kind == "time":
		return Cell{Kind: Date, Text: cmp.Or(e.get("date-value"), e.get("time-value"), shown)}
	case kind != "string" && e.get("value") != "":
		return Cell{Kind: Number, Text: strings.TrimSpace(e.get("value"))}
	case shown != "" || e.get("string-value") != "" || hasText && (kind == "" || kind == "string"):
		return Cell{Kind: Text, Text: cmp.Or(e.get("string-value"), shown)}
	}
	return Cell{}
}

// endRow repeats only a row that holds something, so the million empty rows that end many sheets cost nothing.
func (r *odsReader) endRow() error {
	first, hidden := r.row, isCollapsed(r.rowTag)
	repeats := max(1, r.rowTag.count("number-rows-repeated", 1))
	r.row = min(first+repeats, MaxCells+1)
	if int64(repeats)*int64(len(r.rowCells)) > MaxCells {
		return errTooLarge
	}
	for i := 0; i < repeats && len(r.rowCells) > 0; i++ {
		for _, c := range r.rowCells {
			if err := r.put(r.sheet, first+i, c.column, c.Cell, hidden); err != nil {
				return err
			}
		}
	}
	r.rowCells = r.rowCells[:0]
	return nil
}

var (
	openFormulaPart      = regexp.MustCompile(`"[^"]*"|\[[^\]]*\]|;|COM\.MICROSOFT\.`)
	openFormulaReference = regexp.MustCompile(`^\[\$?('.*'|[^.':]*)\.([$\w]+)(?:(:)\.([$\w]+))?\]$`)
)

// fromOpenFormula rewrites a formula such as of:=SUM([$Parts.A1:.A9];2) as SUM(Parts!A1:A9,2).
// A reference that has no such form is left as it is, and then is not calculated.
func fromOpenFormula(source string) string {
	_, source, _ = strings.Cut(source, "=")
	return openFormulaPart.ReplaceAllStringFunc(source, func(part string) string {
		switch part[0] {
		case ';':
			return ","
		case 'C':
			return ""
		}
		m := openFormulaReference.FindStringSubmatch(part)
		if m == nil {
			return part
		}
		return strings.TrimPrefix(m[1]+"!", "!") + m[2] + m[3] + m[4]
	})
}
