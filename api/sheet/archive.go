package sheet

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// excelize holds a sheet as a grid, so that a few cells far from A1 can cost gigabytes,
// and it compares every merged range with every other, and every sheet too.
const (
	maxCells  = 5_000_000
	maxMerges = 20_000
	maxSheets = 10_000
)

// inspectArchive refuses what is no .xlsx workbook, or is too large, before any of it is held in memory.
func inspectArchive(data []byte, limit int64, m *meter) error {
	if bytes.HasPrefix(data, []byte(compoundMark)) {
		return errors.New("is an old .xls workbook, or has a password; " + saveAs + ", with no password")
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return damaged(err)
	}
	left, isXLSX := uint64(limit), false
	for _, part := range archive.File {
		// Package zip stops at the size that a part declares.
		if part.UncompressedSize64 > left {
			return fmt.Errorf("the workbook unpacks to more than the limit of %s", byteCount(limit))
		}
		left -= part.UncompressedSize64
		switch name := strings.ToLower(part.Name); {
		case name == "content.xml":
			return errors.New("is an OpenDocument file; " + saveAs)
		case strings.HasSuffix(name, "workbook.bin"):
			return errors.New("is a binary .xlsb workbook; " + saveAs)
		case strings.Contains(name, "workbook") && strings.HasSuffix(name, ".xml"):
			isXLSX = true
		}
	}
	if !isXLSX {
		return errors.New("is an archive, but no .xlsx workbook; " + saveAs)
	}
	g := grid{meter: m}
	for _, part := range archive.File {
		r, err := part.Open()
		if err != nil {
			return damaged(err)
		}
		err = g.add(r)
		r.Close()
		if err != nil {
			return err
		}
	}
	return m.use(gridMemory*int64(g.cells) + unpackedMemory*(limit-int64(left)))
}

// grid counts the cells of a workbook, with the empty ones above and to the left of each.
type grid struct {
	meter                 *meter
	cells, merges, sheets int
}

func (g *grid) add(part io.Reader) error {
	decoder := xml.NewDecoder(part)
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	rows, columns := 0, 0
	reach := func(extent *int, to int) {
		to = min(to, maxCells+1)
		g.cells, *extent = g.cells+max(1, to-*extent), max(*extent+1, to)
	}
	for {
		if err := g.meter.check(); err != nil {
			return err
		}
		token, err := decoder.RawToken()
		if err != nil && rows > 0 && !errors.Is(err, io.EOF) {
			return damaged(err)
		} else if err != nil {
			return nil // the end, or a part such as a picture
		}
		element, _ := token.(xml.StartElement)
		switch element.Name.Local {
		case "row":
			number, _ := strconv.Atoi(strings.TrimSpace(reference(element)))
			reach(&rows, number)
			columns = 0
		case "c":
			column, number, _ := excelize.CellNameToCoordinates(reference(element))
			if reach(&columns, column); number > rows {
				reach(&rows, number)
			}
		case "mergeCell":
			g.merges++
		case "sheet":
			g.sheets++
		}
		if g.sheets > maxSheets {
			return errors.New("the workbook is past the limit of 10,000 sheets; save the list as .csv")
		}
		if g.cells > maxCells || g.merges > maxMerges {
			return errors.New("the workbook is past the limit of 5,000,000 cells or 20,000 merged ranges; save the list as .csv")
		}
	}
}

func reference(element xml.StartElement) (value string) {
	for _, a := range element.Attr {
		if a.Name.Local == "r" {
			value = a.Value
		}
	}
	return value
}
