package sheet

import (
	"errors"
	"io"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

func rowsOf(rows []row) rowSource {
	return func() (r row, err error) {
		if len(rows) == 0 {
			return r, io.EOF
		}
		r, rows = rows[0], rows[1:]
		return r, nil
	}
}

// worksheet reads cells as they are stored, never as they are shown.
type worksheet struct {
	file  *excelize.File
	name  string
	dates map[int]bool // by style
}

func readWorksheet(file *excelize.File, name string, m *meter) (rows []row, err error) {
	if err := m.check(); err != nil {
		return nil, err
	}
	// This parses the whole sheet, and so finds the damage at which the iterator would just stop.
	merges, err := file.GetMergeCells(name, true)
	if err != nil {
		if strings.Contains(err.Error(), "not a worksheet") { // a chart
			err = nil
		}
		return nil, err
	}
	if err := m.check(); err != nil {
		return nil, err
	}
	iterator, err := file.Rows(name)
	if err != nil {
		return nil, err
	}
	defer iterator.Close()
	for iterator.Next() {
		texts, err := iterator.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return nil, err
		}
		r := row{number: len(rows) + 1, cells: make([]cell, min(len(texts), maxColumns))}
		for i := range r.cells {
			r.cells[i].text = trim(texts[i])
		}
		rows = append(rows, r)
		size := int64(0) // the cells are counted with the archive
		if !r.blank() {
			size = rowMemory
		}
		if err := m.use(size); err != nil {
			return nil, err
		}
	}
	if len(merges) > 0 {
		// With merges in place, excelize would search them all for each cell.
		if err := file.UnmergeCell(name, "A1", "XFD1048576"); err != nil {
			return nil, err
		}
	}
	w := worksheet{file, name, map[int]bool{}}
	for i := range rows {
		if err := m.check(); err != nil {
			return nil, err
		}
		w.describe(&rows[i])
	}
	filled := 0
	for _, merge := range merges {
		cells := fillDown(rows, merge, maxCells-filled)
		if filled += cells; filled > maxCells {
			return nil, errors.New("merged ranges span more than 5,000,000 cells")
		}
		if err := m.use(cellMemory * int64(cells)); err != nil {
			return nil, err
		}
	}
	return rows, iterator.Error()
}

// describe ignores the errors of excelize, which concern only names of sheets and cells.
func (w *worksheet) describe(r *row) {
	visible, _ := w.file.GetRowVisible(w.name, r.number)
	r.hidden = !visible
	for i := range r.cells {
		c := &r.cells[i]
		if c.text != "" && !isDigit(c.text[0]) && !strings.ContainsAny(c.text[:1], "#-+.") {
			continue
		}
		at := letter(i) + strconv.Itoa(r.number)
		switch kind, _ := w.file.GetCellType(w.name, at); {
		case kind == excelize.CellTypeError:
			c.flaw = "holds the error " + clip(c.text)
		case kind != excelize.CellTypeUnset && kind != excelize.CellTypeNumber:
			c.date = kind == excelize.CellTypeDate
		case c.text == "":
			if formula, _ := w.file.GetCellFormula(w.name, at); formula != "" {
				c.flaw = "is a formula with no saved result; open the workbook in a spreadsheet program and save it"
			}
		default:
			c.numeric, c.date = true, w.isDate(at)
			if d, err := raw(c.text); err == nil {
				c.text = d.String()
			}
		}
	}
}

func (w *worksheet) isDate(at string) bool {
	id, _ := w.file.GetCellStyle(w.name, at)
	date, known := w.dates[id]
	if !known {
		if style, err := w.file.GetStyle(id); err == nil && style.CustomNumFmt != nil {
			date = showsDate(*style.CustomNumFmt)
		} else if err == nil {
			n := style.NumFmt
			date = n >= 14 && n <= 22 || n >= 27 && n <= 36 || n >= 45 && n <= 47 || n >= 50 && n <= 58 || n >= 71 && n <= 81
		}
		w.dates[id] = date
	}
	return date
}

// showsDate reports whether a number format has a part of a date or a time, outside its literal text.
func showsDate(code string) bool {
	code = strings.ReplaceAll(strings.ToLower(code), "general", "")
	for i := 0; i < len(code); i++ {
		switch code[i] {
		case '\\', '_', '*':
			i++
		case '"':
			i += 1 + strings.IndexByte(code[i+1:], '"')
		case '[':
			i += 1 + strings.IndexByte(code[i+1:], ']')
		case '#', '?', '0':
			return false
		case 'd', 'm', 'y', 'h', 's':
			return true
		}
	}
	return false
}

// fillDown repeats a merged cell in the rows that it spans, if they hold anything else. It returns
// the cells that it has visited or added, and stops once those are past the limit.
func fillDown(rows []row, m excelize.MergeCell, limit int) (cells int) {
	col, top, _ := excelize.CellNameToCoordinates(m.GetStartAxis())
	_, bottom, _ := excelize.CellNameToCoordinates(m.GetEndAxis())
	if top < 1 || top > len(rows) || col < 1 || col > len(rows[top-1].cells) {
		return 0
	}
	first := rows[top-1].cells[col-1]
	first.merged = first.text != ""
	for i := top; i < min(bottom, len(rows)) && cells <= limit; i++ {
		cells++
		if r := &rows[i]; !r.blank() {
			cells += max(0, col-1-len(r.cells))
			r.cells = append(r.cells, make([]cell, max(0, col-len(r.cells)))...)
			r.cells[col-1] = first
		}
	}
	return cells
}
