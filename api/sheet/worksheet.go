package sheet

import (
	"errors"
	"fmt"
	"io"

	"github.com/cubage/cubage/api/sheet/internal/spreadsheet"
)

const recalculate = "open the workbook in a spreadsheet program, recalculate it and save it"

func rowsOf(rows []row) rowSource {
	return func() (r row, err error) {
		if len(rows) == 0 {
			return r, io.EOF
		}
		r, rows = rows[0], rows[1:]
		return r, nil
	}
}

// rows returns the cells of a worksheet as they are stored, with the results of its formulas.
func (w *workbook) rows(s *spreadsheet.Sheet) ([]row, error) {
	if s.Err != nil {
		return nil, s.Err
	}
	m := w.options.meter
	rows := make([]row, len(s.Rows))
	for i, stored := range s.Rows {
		r := row{number: i + 1, hidden: stored.Hidden, cells: make([]cell, len(stored.Cells))}
		for j := range stored.Cells {
			c := &stored.Cells[j]
			failed := w.file.Calculate(s, c)
			r.cells[j] = workbookCell(c, failed)
		}
		rows[i] = r
		size := int64(0) // the cells are counted with the workbook
		if !r.blank() {
			size = rowMemory
		}
		if err := m.use(size); err != nil {
			return nil, err
		}
	}
	filled := 0
	for _, merge := range s.Merges {
		cells := fillDown(rows, merge, spreadsheet.MaxCells-filled)
		if filled += cells; filled > spreadsheet.MaxCells {
			return nil, errors.New("merged ranges span more than 5,000,000 cells")
		}
		if err := m.use(cellMemory * int64(cells)); err != nil {
			return nil, err
		}
	}
	return rows, nil
}

func workbookCell(stored *spreadsheet.Cell, failed *spreadsheet.Uncalculated) cell {
	if failed != nil && !failed.Stored {
		return cell{flaw: fmt.Sprintf("is a formula with no saved result, which %v; %s", failed.Reason, recalculate)}
	}
	c := cell{text: trim(stored.Text), date: stored.Kind == spreadsheet.Date, unchecked: failed != nil}
	switch stored.Kind {
	case spreadsheet.Error:
		c.flaw = "holds the error " + clip(c.text)
	case spreadsheet.Number:
		c.numeric, c.look = true, stored.Look()
		c.date = c.look != nil && c.look.Date
		if d, err := raw(c.text); err == nil {
			c.text = d.String()
		}
	}
	return c
}

// fillDown repeats a merged cell in the rows that it spans, if they hold anything else. It returns
// the cells that it has visited or added, and stops once those are past the limit.
func fillDown(rows []row, m spreadsheet.Range, limit int) (cells int) {
	if m.Top >= len(rows) || m.Left >= len(rows[m.Top].cells) {
		return 0
	}
	first := rows[m.Top].cells[m.Left]
	first.merged = first.text != ""
	for i := m.Top + 1; i <= min(m.Bottom, len(rows)-1) && cells <= limit; i++ {
		cells++
		if r := &rows[i]; !r.blank() {
			cells += max(0, m.Left-len(r.cells))
			r.cells = append(r.cells, make([]cell, max(0, m.Left+1-len(r.cells)))...)
			r.cells[m.Left] = first
		}
	}
	return cells
}
