package httpapi

import (
	"cmp"
	"context"
	"errors"
	"net/http"
	"net/url"
	"strconv"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/api/internal/importer"
	"github.com/cubage/cubage/api/sheet"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/override"
)

func (s *server) readRoutes() []route {
	return []route{{
		method: http.MethodPost, path: "/page/read", handle: s.through(s.solves, s.readFile),
		id: "readFile", summary: "Read the spreadsheet or problem that is the body into a planner's inputs", query: readParameters(), answer: "Reading",
		requestTypes: []string{"application/octet-stream"},
	}}
}

func readParameters() []parameter {
	return []parameter{
		{name: "name", doc: "The file's name, which tells its format and stands in messages"},
		{name: "kind", doc: "cargo or containers; by default the file decides"},
		{name: "column", doc: "FIELD=LETTER, or FIELD= to read no column as that field", repeat: true},
		{name: "unit", doc: "The unit of the sides that name none, and of the result"},
		{name: "weight_unit", doc: "The same for weights"},
		{name: "decimal", doc: "point or comma"},
		{name: "encoding", doc: "That of a text file, such as windows-1252"},
		{name: "sheet", doc: "The worksheet that has the cargo"},
		{name: "header_row", doc: "The row of the header, from 1, or none"},
		{name: "values", doc: "true reads a column of values"},
		{name: "items_only", doc: "true leaves a worksheet of containers unread"},
		{name: "leave_out", doc: "true passes over unclear cells of rules, with a warning"},
	}
}

func (s *server) readFile(w http.ResponseWriter, r *http.Request, body []byte) error {
	var faults model.InputError
	query := readQuery(r, readParameters(), &faults)
	choices := readChoices(query, &faults)
	if err := cmp.Or(faults.Err(), choices.Validate()); err != nil {
		return err
	}
	ctx, cancel := s.withinTime(r)
	defer cancel()
	name := cmp.Or(query.Get("name"), bodyName)
	var reading *importer.Reading
	var err error
	if isSpreadsheet(query, body) {
		choices.MaxSize = min(4*s.Limits.Body, format.MaxSize)
		choices.Reserve = func(size int64) error { return s.reserveForList(w, 3*int64(len(body))+size) } // the reader copies the body
		reading, err = importer.ReadSheet(ctx, body, name, choices, s.checkLines)
	} else {
		reading, err = s.readProblemFile(ctx, name, body, func(p *model.Problem) error {
			if err := s.checkLines(p); err != nil {
				return err
			}
			return exchangeOf(w).claim.need(s.readingMemory(r, body) + inputsMemory(p))
		})
	}
	if err != nil {
		return err
	}
	return writeJSON(w, http.StatusOK, reading)
}

// checkLines lets a list with too many pieces in, since its quantities can be corrected. A line is at least one piece.
func (s *server) checkLines(p *model.Problem) error {
	if len(p.Items) > s.Limits.Pieces {
		return refuse(http.StatusRequestEntityTooLarge, "the file has %d lines, and this server packs at most %d pieces at once", len(p.Items), s.Limits.Pieces)
	}
	return nil
}

// inputsMemory estimates what it takes to answer with a problem as inputs.
func inputsMemory(p *model.Problem) int64 {
	const perEntry = 1000
	entries := len(p.Items) + len(p.Containers) + len(p.Pallets)
	for _, fixed := range p.Fixed {
		entries += 1 + len(fixed.Placements)
	}
	return perEntry * int64(entries)
}

func readChoices(query url.Values, faults *model.InputError) importer.Choices {
	isSet := func(name string) bool { return query.Get(name) == "true" }
	c := importer.Choices{Kind: importer.Kind(query.Get("kind")), NoHeader: query.Get("header_row") == "none", LeaveOut: isSet("leave_out")}
	c.Options = sheet.Options{
		Units: model.Units{Length: query.Get("unit"), Weight: query.Get("weight_unit")}, Columns: override.Columns(query["column"], faults),
		Decimal: query.Get("decimal"), Encoding: query.Get("encoding"), Sheet: query.Get("sheet"), ItemsOnly: isSet("items_only"),
	}
	if isSet("values") {
		c.Objective = model.Knapsack
	}
	if c.Kind != "" && c.Kind != importer.Cargo && c.Kind != importer.Containers {
		faults.Add("kind", "%q is neither cargo nor containers", c.Kind)
	}
	if text := query.Get("header_row"); text != "" && !c.NoHeader {
		var err error
		if c.HeaderRow, err = strconv.Atoi(text); err != nil {
			faults.Add("--header-row", "%q is not the number of a row", text)
		}
	}
	return c
}

func (s *server) readProblemFile(ctx context.Context, name string, body []byte, admit importer.Admit) (reading *importer.Reading, err error) {
	doc, err := s.readDocument(ctx, name, format.KindOf(name), body)
	if err == nil {
		reading, err = importer.ReadProblem(doc, admit)
	}
	if invalid, ok := errors.AsType[*model.InputError](err); ok {
		return importer.Unreadable(name, invalid), nil
	}
	return reading, err
}

func (s *server) reserveForList(w http.ResponseWriter, size int64) error {
	if size > s.budget.workSize {
		return refuse(http.StatusRequestEntityTooLarge, "reading the list takes more than the %d MiB of memory that a request may have (serve.max_memory); "+
			"save a workbook as .csv, which takes far less, or use cubage solve", s.budget.workSize>>20)
	}
	err := exchangeOf(w).claim.need(size)
	if _, short := errors.AsType[shortage](err); short {
		// The reading starts again and will go further, so it waits for more. Two lists could otherwise take turns at starting again.
		return shortage{min(size+size/2, s.budget.workSize)}
	}
	return err
}

func isSpreadsheet(query url.Values, body []byte) bool {
	return sheet.Detect(query.Get("name"), body[:min(len(body), 4096)])
}
